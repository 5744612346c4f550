// Panels of precast joists: each field of them is designed line by line, and then set out and measured panel by panel.
import { soleWidth } from '../../catalogue/trusses.js';
import { governing } from '../../check.js';
import { solidWeight } from '../../concrete/self-weight.js';
import { measure } from '../../format.js';
import { itemAt, largestBy, sum, when } from '../../lists.js';
import { spreadLoad } from '../../mechanics/beam/index.js';
import type { Stretch } from '../../mechanics/geometry.js';
import { at } from '../../mechanics/plate/plate.js';
import { quantitiesPerArea } from '../../members/common/quantities.js';
import { centredOn, type Area } from '../../members/common/slab-layout.js';
import { axesUnderWall, joistPanel, joistsAlike, ordinaryAxes, pricedJoistItems } from '../../members/joists/index.js';
import type { JoistInput, JoistPanel, Lane } from '../../members/joists/index.js';
import { solidStretches } from '../../members/ribs/index.js';
import { EPSILON } from '../../units.js';
import { designer, sizeFailures } from '../member.js';
import { narrowestBeamUnder, type Brief } from '../plan/brief.js';
import { lengthOf, PLAN_ENDS, shifted, tidy } from '../plan/geometry.js';
import { clashingWalls, fieldOf, fieldsOf, isUnderWall, WALL_LANE, type Field } from './joist-lines.js';
import { acrossPanel, alongOf, borneBy, evenLoads, loadsOfPanel, spansOf, startOf } from './one-way-loads.js';
import { wallLoads, widthOf, type BandLoads } from './one-way-loads.js';
import { overArea, slabBasis, unsupportedWall } from './slab.js';
import type { DesignedLine, JoistLine, LeastBearing, OneWayPanel, Run, Slab } from './slab.js';

/** The loads that all the spans share, and a list of each that they do not. */
function loadsAlong(run: Run): Partial<JoistInput> {
  const each = run.map(({ loads }) => loads);
  const { use, live, finishes } = itemAt(each, 0);
  const hasOneUse = each.every((own) => own.use === use);
  return {
    ...(hasOneUse ? { use } : { spanUses: each.map((own) => own.use) }),
    ...(hasOneUse && each.every((own) => own.live === live) ? { live } : { spanLive: each.map((own) => own.live) }),
    ...(each.every((own) => own.finishes === finishes)
      ? { finishes }
      : { spanFinishes: each.map((own) => own.finishes) }),
  };
}

/** On a simple span, the heaviest part of a parallel wall is taken all along, which is on the safe side. */
function wallsAlong({ run, crossWalls, parallelWalls }: JoistLine, width: number | undefined): Partial<JoistInput> {
  const start = startOf(run);
  const weightOver = ({ from, to }: Stretch): number =>
    sum(parallelWalls.filter((wall) => wall.from < to && wall.to > from).map(({ weight }) => weight));
  const [parallel] = parallelWalls;
  const isContinuous = run.length > 1;
  const hasBareSpans = run.some(({ walls }) => ![...crossWalls, ...parallelWalls].some((wall) => walls.includes(wall)));
  return {
    crossWalls:
      crossWalls.length > 0
        ? crossWalls.map((wall) => ({ weight: wall.weight, at: tidy(wall.at - start) }))
        : undefined,
    parallelWall: parallel && {
      weight: isContinuous ? parallel.weight : Math.max(...parallelWalls.map(weightOver)),
      at: width === undefined ? undefined : acrossPanel(itemAt(run, 0), parallel.at),
    },
    wallStretches: parallel && isContinuous ? parallelWalls.map((wall) => shifted(wall, -start)) : undefined,
    wallsLimitOwnSpans: hasBareSpans && crossWalls.length + parallelWalls.length > 0 ? true : undefined,
  };
}

/** A line has an order of its own only if it is the whole of its field, which then gives it a width. */
function inputOf(brief: Brief, line: JoistLine, isWholeField: boolean): JoistInput {
  const { run } = line;
  const first = itemAt(run, 0);
  const width = isWholeField ? lengthOf(widthOf(first)) : undefined;
  return {
    ...slabBasis(brief, loadsAlong(run), first.h),
    kind: first.system === 'rail' ? 'reinforced' : 'lattice',
    filler: brief.input.filler,
    span: spansOf(run),
    width,
    supportWidths: [Math.min(...run.map(({ supportWidth }) => supportWidth))],
    spansAreOnCentres: true,
    ...wallsAlong(line, width),
  };
}

const areSame = <Item>(one: readonly Item[], other: readonly Item[]): boolean =>
  one.length === other.length && one.every((item) => other.includes(item));

/** The check of the joists under a wall takes in the ordinary ones beside them. */
const checkedBy = ({ lines }: Field, line: JoistLine): JoistLine =>
  (isUnderWall(line)
    ? undefined
    : lines.find(
        (other) => isUnderWall(other) && areSame(other.run, line.run) && areSame(other.crossWalls, line.crossWalls),
      )) ?? line;

/** A beam along the joists takes the place of one that would lie in it. */
function isClearOfBeams(panel: OneWayPanel, axis: number): boolean {
  const { from, to } = widthOf(panel);
  return Math.min(axis - from, to - axis) > narrowestBeamUnder(panel.bay.area, panel.direction) / 2 + EPSILON;
}

/** The axes of a field's joists across the plan, which are the same in all its panels so that they line up. */
function settingOut({ panels }: Field, lines: readonly DesignedLine[]) {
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

function inPanel(panel: OneWayPanel, { from, to }: Stretch): Stretch {
  const ends = [acrossPanel(panel, from), acrossPanel(panel, to)];
  return { from: Math.min(...ends), to: Math.max(...ends) };
}

const wallsIn = (panel: OneWayPanel): Area[] =>
  panel.walls.map((wall) =>
    wall.axis === panel.direction
      ? { x: shifted(wall, -alongOf(panel).from), y: at(acrossPanel(panel, wall.at)) }
      : { x: at(wall.at - alongOf(panel).from), y: inPanel(panel, wall) },
  );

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

/** With the concrete that fills the gaps between the ribs: beside the supports, and under a wall. */
function loadsOn(line: DesignedLine): BandLoads[] {
  const { run, band, crossWalls, parallelWalls, report } = line;
  const { slab, main, wall, selfWeight } = report.detail;
  const filling = solidWeight(slab.rib.h) - selfWeight;
  if (isUnderWall(line)) {
    const widening = ((wall?.effects.rib.ribs ?? 1) - 1) * soleWidth(slab.rib.width);
    return [
      { run, band, dead: [spreadLoad(filling * widening)] },
      ...parallelWalls.map((one) => wallLoads(run, band, one)),
    ];
  }
  const even = evenLoads(run, band, selfWeight);
  const solids = solidStretches(slab.line, slab.solidStrip).map(({ from, to }) => spreadLoad(filling, from, to));
  return [
    { ...even, dead: [...even.dead, ...solids], isPatterned: main.effects.rib.isPatterned },
    ...crossWalls.map((one) => wallLoads(run, band, one)),
  ];
}

/** On the panel's far beam, and on its near one if the line starts there. */
function leastBearingsOf(panel: OneWayPanel, line: DesignedLine): LeastBearing[] {
  const { site, wall } = line.report.detail;
  const span = line.run.indexOf(panel);
  const [{ lifting }, width] =
    wall && isUnderWall(line) ? [site.underWall, wall.effects.rib.shape.spacing] : [site.ordinary, 1];
  return PLAN_ENDS[panel.direction]
    .map((side, end) => ({
      beam: panel.bay.edges[side].beam,
      ...line.band,
      value: -width * itemAt(lifting, span + end),
    }))
    .slice(span === 0 ? 0 : 1);
}

/** One that fails, or else the nearest to failing. Of equal ones, that under a wall. */
const governingLine = (lines: readonly DesignedLine[]): DesignedLine =>
  largestBy(lines.toReversed(), ({ report }) => {
    const { pass, ratio } = governing(report.checks);
    return ratio + (pass ? 0 : 1);
  });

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

function slabsOf(field: Field, lines: readonly DesignedLine[]): Slab[] {
  const axesOf = settingOut(field, lines);
  const borne = lines.flatMap(loadsOn).flatMap(borneBy);
  return field.panels.map((panel) => {
    const crossing = lines.filter(({ run }) => run.includes(panel));
    const lanes = crossing.map((line) => laneOf(panel, line, axesOf));
    const laid = joistPanel(lanes, lengthOf(widthOf(panel)), wallsIn(panel));
    const fullest = governingLine(crossing);
    const { report, alone } = fullest;
    const { slab, selfWeight } = report.detail;
    const quantities = quantitiesPerArea(laid.order, laid.order.area);
    const notes = [...laid.layout.notes, ...holdDownNotes(panel, laid)];
    if (slab.basis.input.width === undefined) notes.push(firstJoistNote(panel, lanes));
    return {
      ...overArea({ quantities, bill: pricedJoistItems(report.detail, quantities) }, laid.order.area),
      ...loadsOfPanel(panel, selfWeight, borne),
      leastBearings: crossing.flatMap((line) => leastBearingsOf(panel, line)),
      report,
      alone,
      h: slab.rib.h,
      selfWeight,
      mark: panel.bay.mark,
      area: panel.bay.area,
      panel,
      loads: panel.loads,
      joists: {
        ...laid,
        layout: { ...laid.layout, notes },
        lines: crossing,
        governing: fullest,
      },
    };
  });
}

const fails = (lines: readonly DesignedLine[]): boolean => lines.some(({ report }) => sizeFailures(report).length > 0);

/** Designs the joist panels of any storey. Joists run on, unless they fail so and pass as simple spans. */
export function joistDesigner(brief: Brief): (panels: Run) => Slab[] {
  const design = designer('h', joistsAlike);
  function designed(field: Field): { field: Field; lines: DesignedLine[] } {
    const { mark } = itemAt(field.panels, 0).bay;
    if (clashingWalls(field).length > 0) {
      const message = `as paredes paralelas às vigotas de ${mark} precisam de ${measure(WALL_LANE, 'cm')} entre si.`;
      throw unsupportedWall(mark, message);
    }
    const checked = [...new Set(field.lines.map((line) => checkedBy(field, line)))];
    const reports = design(
      mark,
      checked.map((line) => ({
        input: inputOf(brief, line, checked.length === 1),
        panels: line.run.map((panel) => field.panels.indexOf(panel)),
      })),
    );
    const lines = field.lines.map((line): DesignedLine => {
      const report = itemAt(reports, checked.indexOf(checkedBy(field, line)));
      const { input } = report.detail.slab.basis;
      return { ...line, report, alone: { type: input.kind === 'lattice' ? 'lattice' : 'rail', input } };
    });
    return { field, lines };
  }
  const apart = (panels: Run) => panels.map((panel) => designed(fieldOf([panel])));
  const runningOn = (field: Field) => {
    const whole = designed(field);
    if (field.panels.length === 1 || !fails(whole.lines)) return [whole];
    const simple = apart(field.panels);
    return simple.some(({ lines }) => fails(lines)) ? [whole] : simple;
  };
  return (panels) =>
    (brief.input.areJoistsContinuous === false ? apart(panels) : fieldsOf(panels).flatMap(runningOn)).flatMap(
      ({ field, lines }) => slabsOf(field, lines),
    );
}
