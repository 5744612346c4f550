// Where the joists of a field lie, so that they line up, and how each panel of it is then laid.
import { soleWidth } from '../../catalogue/trusses.js';
import { measure } from '../../format.js';
import { itemAt, largestBy, when } from '../../lists.js';
import { centredOn } from '../../members/common/slab-layout.js';
import { axesUnderWall, joistPanel, ordinaryAxes, type JoistPanel, type Lane } from '../../members/joists/index.js';
import { EPSILON } from '../../units.js';
import { narrowestBeamUnder } from '../plan/brief.js';
import { lengthOf, PLAN_ENDS } from '../plan/geometry.js';
import { isUnderWall, type Field } from './joist-lines.js';
import { acrossPanel, inPanel, wallsIn, widthOf } from './one-way-loads.js';
import type { DesignedLine, OneWayPanel, Run } from './slab.js';

/** A beam along the joists takes the place of one that would lie in it. */
function isClearOfBeams(panel: OneWayPanel, axis: number): boolean {
  const { from, to } = widthOf(panel);
  return Math.min(axis - from, to - axis) > narrowestBeamUnder(panel.bay.area, panel.direction) / 2 + EPSILON;
}

/** The axes of a field's joists across the plan, which are the same in all its panels so that they line up. */
export function settingOut({ panels }: Field, lines: readonly DesignedLine[]) {
  const { rib, basis } = itemAt(lines, 0).report.detail.slab;
  const underWalls = lines.flatMap((line) => {
    const { wall } = line.report.detail;
    if (!isUnderWall(line) || !wall) return [];
    const room = widthOf(largestBy(line.run, (panel) => -lengthOf(widthOf(panel))));
    return { line, axes: axesUnderWall(rib, wall.effects.rib.ribs, line.band.from, room) };
  });
  const sides = panels.flatMap((panel) => [widthOf(panel).from, widthOf(panel).to]);
  const whole = { from: Math.min(...sides), to: Math.max(...sides) };
  const sideBySide = underWalls.map(({ axes }) => axes);
  const usual = ordinaryAxes(rib, whole, sideBySide);
  // The whole of a field is laid as its own command lays it, so that both order the same joists.
  const isWhole = basis.input.width !== undefined;
  const inTheWayOfBeams = (axes: readonly number[]): number =>
    axes.filter((axis) => sides.some((side) => Math.abs(axis - side) < soleWidth(rib.width))).length;
  const halfOver = isWhole || underWalls.length > 0 ? [] : [centredOn(whole, usual.length - 1, rib.spacing)];
  const grid = largestBy([usual, ...halfOver], (axes) => -inTheWayOfBeams(axes));
  /** Of a line's joists in a panel, or over the joint of two. In line with a wall that is elsewhere, ordinary ones close the gap. */
  return (line: DesignedLine, within: Run): number[] => {
    const own = underWalls.find((one) => one.line === line);
    if (own) return own.axes;
    const closing = underWalls
      .filter((one) => !within.every((panel) => one.line.run.includes(panel)))
      .flatMap(({ axes }) => [...new Set([itemAt(axes, 0), itemAt(axes, -1)])]);
    return [...grid, ...closing]
      .filter((axis) => axis > line.band.from - EPSILON && axis < line.band.to + EPSILON)
      .filter((axis) => isWhole || within.some((panel) => isClearOfBeams(panel, axis)));
  };
}

function laneOf(panel: OneWayPanel, line: DesignedLine, axesOf: ReturnType<typeof settingOut>): Lane {
  const span = line.run.indexOf(panel);
  const next = line.run[span + 1];
  const placesIn = (...within: Run): number[] => axesOf(line, within).map((axis) => acrossPanel(panel, axis));
  return {
    floor: line.report.detail,
    span,
    band: inPanel(panel, line.band),
    places: placesIn(panel),
    isUnderWall: isUnderWall(line),
    next: next && { name: next.bay.mark, places: placesIn(panel, next) },
  };
}

/** Where joists must line up with those of other panels, the first one places them all. */
function firstJoistNote({ bay, direction }: OneWayPanel, lanes: readonly Lane[]): string {
  const axes = lanes.flatMap(({ places }) => places);
  const { beam } = bay.edges[direction === 'x' ? 'bottom' : 'left'];
  return `Primeira vigota a ${measure(Math.min(...axes), 'cm', 0)} do eixo de ${beam}, em linha com as vizinhas.`;
}

/** A short span beside a long one pulls on its far beam, which holds it only if the two are cast as one. */
const holdDownNotes = ({ bay, direction }: OneWayPanel, { uplifts }: JoistPanel): string[] =>
  PLAN_ENDS[direction].flatMap((side, end) => {
    const force = itemAt(uplifts, end);
    const pull = `As vigotas podem puxar ${bay.edges[side].beam} para cima, com ${measure(force, 'kN/m')} de cálculo`;
    return when(force > 0, `${pull}: passe-as sob as barras superiores da viga e concrete tudo junto.`);
  });

/** With the lines that cross it, at the axes of its field. */
export function laidPanel(
  panel: OneWayPanel,
  crossing: readonly DesignedLine[],
  axesOf: ReturnType<typeof settingOut>,
): JoistPanel {
  const lanes = crossing.map((line) => laneOf(panel, line, axesOf));
  const laid = joistPanel(lanes, lengthOf(widthOf(panel)), wallsIn(panel));
  const isWholeField = itemAt(lanes, 0).floor.slab.basis.input.width !== undefined;
  const notes = [
    ...laid.layout.notes,
    ...holdDownNotes(panel, laid),
    ...when(!isWholeField, firstJoistNote(panel, lanes)),
  ];
  return { ...laid, layout: { ...laid.layout, notes } };
}
