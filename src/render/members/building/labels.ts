// The names and sizes on a formwork plan. A slab's name is framed; a size with no room goes to the notes underneath.
import {
  decisiveCheck,
  GROUND,
  lengthOf,
  nameOf,
  overlaps,
  passes,
  SYSTEM_NAMES,
} from '../../../core/building/index.js';
import type {
  BeamMember,
  Building,
  BuildingMember,
  ColumnMember,
  Level,
  PlanRectangle,
} from '../../../core/building/index.js';
import { describeSize } from '../../../core/concrete/beam-sizes.js';
import { decimal, figure, listed } from '../../../core/format.js';
import { groupedBy, itemAt, largestBy, when } from '../../../core/lists.js';
import { AXES, middleOf } from '../../../core/mechanics/geometry.js';
import { printCheck } from '../../../core/print.js';
import type { Point } from '../../geometry.js';
import type { Lettering, Pen } from '../../scene/scene.js';
import { COLOURS } from '../../theme.js';
import { beamArea, centreOf, columnArea, cornersOf, onScene, SLAB_FILL } from './outline.js';

const LEADING = 1.15;

/** A plan whose usual bay is this many text heights across has room for sizes beside the names. */
const ROOMY_BAY = 7.5;

/** The sign says what the colour does. */
const signed = (member: BuildingMember, name: string): string => (passes(member) ? name : `✗ ${name}`);
const usage = (member: BuildingMember): string[] => when(!passes(member), printCheck(decisiveCheck(member)).percent);
const emphasis = (member: BuildingMember): Lettering =>
  passes(member) ? {} : { bold: true, backing: COLOURS.failFill };

/** Writes the first of the texts that finds a place, and says whether that was the fullest. With none, the scene takes smaller text. */
function write(
  pen: Pen,
  texts: readonly string[],
  placesFor: (width: number) => Point[],
  lettering: Lettering,
): boolean {
  const written = texts.find((text) => pen.tryLabel(placesFor(pen.widthOf(text, lettering.bold)), text, lettering));
  if (written === undefined) pen.clashes++;
  return written === texts[0];
}

/** The first block of lines that fits, in a frame, as near the middle of its area as walls and other labels allow. */
function writeFramed(pen: Pen, area: PlanRectangle, blocks: readonly (readonly string[])[], fill: string): number {
  const { em } = pen;
  const [x, y] = centreOf(area);
  const roomX = lengthOf(area.x);
  const roomY = lengthOf(area.y);
  for (const [rank, lines] of blocks.entries()) {
    const width = Math.max(...lines.map((line, index) => pen.widthOf(line, index === 0))) + 0.6 * em;
    const height = (lines.length * LEADING + 0.2) * em;
    const isLast = rank === blocks.length - 1;
    if (!isLast && (width > roomX - 0.5 * em || height > roomY - 0.5 * em)) continue;
    const shifts = [0, -0.5, 0.5, -1, 1].flatMap((down) =>
      [0, -0.5, 0.5, -1, 1].map((aside) => [aside, down] as const),
    );
    const boxes = shifts
      .sort((one, other) => Math.hypot(...one) - Math.hypot(...other))
      .map(([aside, down]) => ({
        x: x - width / 2 + (aside * Math.max(0, roomX - width - 0.6 * em)) / 2,
        y: y - height / 2 + (down * Math.max(0, roomY - height - 0.6 * em)) / 2,
        width,
        height,
      }));
    const box = pen.freeBox(boxes);
    if (!box) continue;
    const corners: [Point, Point] = [
      [box.x, box.y],
      [box.x + width, box.y + height],
    ];
    pen.rect(...corners, 'dimension', fill);
    lines.forEach((line, index) =>
      pen.text([box.x + width / 2, box.y + height - (0.1 + (index + 0.5) * LEADING) * em], line, {
        anchor: 'middle',
        bold: index === 0,
      }),
    );
    pen.reserve(...corners);
    return rank;
  }
  pen.clashes++;
  return blocks.length;
}

/** A member whose size is not on the plan. */
interface Unsized {
  readonly name: string;
  readonly size: string;
}

function labelSlabs(pen: Pen, { slabs, stairs }: Level): Unsized[] {
  const isMixed = new Set(slabs.map(({ slab }) => slab.panel.system)).size > 1;
  const label = (member: BuildingMember, mark: string, area: PlanRectangle, h: number, notes: string[]): Unsized[] => {
    const name = signed(member, mark);
    const size = `h ${figure(h, 'cm')}`;
    const blocks = [
      [name, size, ...usage(member), ...notes],
      [name, size, ...usage(member)],
      [`${name} ${size}`],
      [name],
    ];
    const rank = writeFramed(pen, area, blocks, passes(member) ? COLOURS.paper : COLOURS.failFill);
    const said = [size, ...notes].join(', ');
    return rank > 2 || (rank > 0 && notes.length > 0) ? [{ name: mark, size: said }] : [];
  };
  return [
    ...slabs.flatMap((member) => {
      const { mark, area, balcony, panel, h } = member.slab;
      const { system, isLowered, tank } = panel;
      const notes = [
        ...when(isMixed, SYSTEM_NAMES[system]),
        ...when(isLowered, 'rebaixada'),
        ...when(tank !== undefined, `caixa ${decimal(tank ?? 0)} kN`),
      ];
      return label(member, mark, area, h, balcony ? [] : notes);
    }),
    ...stairs.flatMap((member) =>
      label(member, member.mark, member.stair.well.area, member.stair.report.detail.depths.h, []),
    ),
  ];
}

/** To the right of the column, so that no name can be taken for a neighbour's: above it on the top edge, and else below. */
function columnPlaces(pen: Pen, { brief }: Level, area: PlanRectangle, width: number): Point[] {
  const { em } = pen;
  const [[left, top], [right, bottom]] = cornersOf(area);
  const justAbove = { x: area.x, y: { from: area.y.from - 0.01, to: area.y.from } };
  const isOnTopEdge = !brief.bays.some((bay) => overlaps(bay.area, justAbove));
  const rows = (further: number): number[] => {
    const both = [bottom - (0.65 + further) * em, top + (0.65 + further) * em];
    return isOnTopEdge ? both.reverse() : both;
  };
  return [0, 1.2].flatMap((further) =>
    [right + 0.2 * em + width / 2, left - 0.2 * em - width / 2].flatMap((x) => rows(further).map((y): Point => [x, y])),
  );
}

const columnSize = ({ lift: { sides } }: ColumnMember): string => describeSize({ b: sides.x, h: sides.y });

/** Over joists, a label takes a patch of the slab's colour. */
const backingOn = ({ brief }: Level): Lettering =>
  brief.panels.some(({ direction }) => direction) ? { backing: SLAB_FILL } : {};

function labelColumns(pen: Pen, level: Level, isRoomy: boolean): Unsized[] {
  return level.columns.flatMap((member) => {
    const name = signed(member, member.mark);
    const size = columnSize(member);
    const places = (width: number): Point[] => columnPlaces(pen, level, columnArea(member), width);
    const lettering: Lettering = {
      layer: 'column',
      anchor: 'middle',
      bold: true,
      ...backingOn(level),
      ...emphasis(member),
    };
    const texts = [...when(isRoomy, `${name} ${size}`), name];
    const isWhole = write(pen, texts, places, lettering);
    return isWhole && isRoomy ? [] : { name: member.mark, size };
  });
}

/** Along the beam, above it or to its left if it can be, at the middle of a span, the longest first. */
function beamPlaces(pen: Pen, { line, beam }: BeamMember, width: number): Point[] {
  const stops = beam.planned.stops.map((stop) => line.from + stop.at);
  const spans = stops.slice(1).map((to, index) => ({ from: itemAt(stops, index), to }));
  const offset = beam.size.b / 2 + 0.65 * pen.em;
  return spans
    .filter((span, _, all) => lengthOf(span) > width || span === largestBy(all, lengthOf))
    .sort((one, other) => lengthOf(other) - lengthOf(one))
    .flatMap((span) =>
      [0, 0.4, -0.4].flatMap((shift) =>
        [line.at - offset, line.at + offset].map((aside) => {
          const along = middleOf(span) + shift * Math.max(0, lengthOf(span) - width);
          return onScene(line.axis === 'x' ? { x: along, y: aside } : { x: aside, y: along });
        }),
      ),
    );
}

function labelBeams(pen: Pen, level: Level): Unsized[] {
  const { beams } = level;
  for (const member of beams) pen.reserve(...cornersOf(beamArea(member)));
  return beams.flatMap((member) => {
    const plain = member.storey === GROUND ? nameOf(member) : member.mark;
    const name = signed(member, plain);
    const size = describeSize(member.beam.size);
    const lettering: Lettering = {
      anchor: 'middle',
      vertical: member.line.axis === 'y',
      ...backingOn(level),
      ...emphasis(member),
    };
    const texts = [`${name} ${size}`, name];
    return write(pen, texts, (width) => beamPlaces(pen, member, width), lettering) ? [] : { name: plain, size };
  });
}

/** "Pilares: P2 e P5 19×40. Pilares sem medida: 14×30." */
function sizeNote(kind: string, unsized: readonly Unsized[]): string[] {
  if (unsized.length === 0) return [];
  const groups = [...groupedBy(unsized, ({ size }) => size)];
  const commonest = largestBy(groups, ([, alike]) => alike.length);
  const isWorthLeaving = commonest[1].length > 3;
  const named = groups
    .filter((group) => !isWorthLeaving || group !== commonest)
    .map(([size, alike]) => `${listed(alike.map(({ name }) => name))} ${size}`);
  return [
    ...when(named.length > 0, `${kind}: ${named.join('; ')}.`),
    ...when(isWorthLeaving, `${kind} sem medida: ${commonest[0]}.`),
  ];
}

/** Its weight, if the same wall stands on the whole of every beam. The plan then says so, and does not draw it. */
export function wallOnEveryBeam({ brief: { beams } }: Level): number | undefined {
  const weight = beams[0]?.walls[0]?.weight;
  const isWalled = (beam: (typeof beams)[number]): boolean =>
    beam.walls.some((wall) => wall.weight === weight && lengthOf(wall) === lengthOf(beam));
  return beams.every(isWalled) ? weight : undefined;
}

/** Writes every name, and gives the notes that go under the plan. */
export function labelPlan(pen: Pen, building: Building, level: Level, voids: Level['brief']['bays']): string[] {
  const { bays, columns, panels } = level.brief;
  const everywhere = wallOnEveryBeam(level);
  const sides = bays.flatMap(({ area }) => AXES.map((axis) => lengthOf(area[axis]))).sort((one, other) => one - other);
  const isRoomy = itemAt(sides, Math.floor(sides.length / 4)) > ROOMY_BAY * pen.em;
  const unsizedColumns = labelColumns(pen, level, isRoomy);
  const unsizedBeams = labelBeams(pen, level);
  const unsizedSlabs = labelSlabs(pen, level);
  for (const { mark, area } of voids) writeFramed(pen, area, [[mark, 'vazio'], [mark]], COLOURS.paper);
  const missing = building.brief.crossings.filter(
    (crossing) =>
      !columns.includes(crossing) && building.input.missingColumns?.some(({ mark }) => mark === crossing.mark),
  );
  for (const { mark, at } of missing) {
    const around = { x: { from: at.x - 0.1, to: at.x + 0.1 }, y: { from: at.y - 0.1, to: at.y + 0.1 } };
    const text = `sem ${mark}`;
    pen.tryLabel(columnPlaces(pen, level, around, pen.widthOf(text)), text, { layer: 'hidden', anchor: 'middle' });
  }
  const legend = [
    'Em cm, entre eixos; pilares: lado em x × lado em y.',
    ...when(everywhere, `Parede de ${decimal(everywhere ?? 0)} kN/m sobre toda viga.`),
    ...when(
      [...panels, ...(everywhere ? [] : level.brief.beams)].some(({ walls }) => walls.length > 0),
      'Em laranja, paredes.',
    ),
    ...when(
      panels.some(({ direction }) => direction),
      'Traços no sentido do vão.',
    ),
  ];
  return [
    [sizeNote('Pilares', unsizedColumns), sizeNote('Vigas', unsizedBeams), sizeNote('Lajes', unsizedSlabs)]
      .flat()
      .join(' '),
    legend.join(' '),
  ].filter(Boolean);
}
