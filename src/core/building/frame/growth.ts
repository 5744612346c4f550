// How sizes grow, and what keeps them few: beams over one another stay alike, and columns share their sections.
import { allPass } from '../../check.js';
import type { Size } from '../../concrete/beam-sizes.js';
import { flatMapped, groupsOf, itemAt, largestBy, sum } from '../../lists.js';
import { across, AXES, byAxis, type ByAxis } from '../../mechanics/geometry.js';
import { cm, EPSILON } from '../../units.js';
import type { Stop } from '../structure.js';
import type { PlacedBeam } from './beam-demand.js';
import type { DesignedBeam } from './beams.js';
import type { Freedom } from './bracing.js';
import {
  byArea,
  firstColumn,
  greatestDepth,
  isSame,
  laid,
  largerBeams,
  largerColumns,
  lieOf,
  sectionOf,
  spanning,
} from './ladders.js';
import type { Sizes } from './model.js';
import { crossingAt, type BeamPath, type Skeleton } from './skeleton.js';

/** The free beams that lie over one another share a size, and so their formwork. Ground beams and the roof go apart. */
const stacksOf = ({ beams, storeys }: Skeleton, free: Freedom): BeamPath[][] =>
  groupsOf(
    beams.filter(({ index }) => free.beams[index]),
    ({ planned: { axis, start, stops, size }, level: { storey } }) =>
      JSON.stringify((free.keepsAlike && size) || [axis, start, stops, storey === 0, storey === storeys.length]),
  );

/** The sizes that the members ask for. */
export class Growth implements Sizes {
  readonly beams: Size[];
  readonly columns: ByAxis<number>[];
  readonly stacks: readonly BeamPath[][];

  constructor(
    private readonly skeleton: Skeleton,
    private readonly start: Sizes,
    private readonly free: Freedom,
  ) {
    this.beams = [...start.beams];
    this.columns = [...start.columns];
    this.stacks = stacksOf(skeleton, free);
  }

  growBeam({ index }: BeamPath, size: Size | undefined): void {
    if (size && this.free.beams[index]) this.beams[index] = spanning(itemAt(this.beams, index), size);
  }

  growColumn(index: number, sides: ByAxis<number> | undefined): void {
    const known = itemAt(this.columns, index);
    if (sides && this.free.columns[index]) this.columns[index] = byAxis((axis) => Math.max(known[axis], sides[axis]));
  }

  growAll({ beams, columns }: Sizes): this {
    beams.forEach((size, index) => this.growBeam(itemAt(this.skeleton.beams, index), size));
    columns.forEach((sides, index) => this.growColumn(index, sides));
    return this;
  }

  /** With each stack at one size, and no beam wider than a column under it. Nothing, if no size has changed. */
  result(): Sizes | undefined {
    for (const stack of this.stacks) {
      const size = stack.map(({ index }) => itemAt(this.beams, index)).reduce(spanning);
      for (const path of stack) this.growBeam(path, size);
    }
    for (const { index, lifts } of this.skeleton.columns) {
      if (!this.free.columns[index]) continue;
      const held = flatMapped(lifts, ({ top }) => itemAt(this.skeleton.joints, top).beams);
      const isWideEnough = (sides: ByAxis<number>): boolean =>
        held.every((path) => itemAt(this.beams, path.index).b < sides[across(path.planned.axis)] + 1.5 * cm);
      this.growColumn(index, firstColumn(itemAt(this.columns, index), isWideEnough));
    }
    const given = this.skeleton.columns.filter(({ planned }) => this.free.keepsAlike && planned.sides);
    for (const alike of groupsOf(given, ({ planned }) => JSON.stringify(planned.sides))) {
      const sides = byAxis((axis) => Math.max(...alike.map(({ index }) => itemAt(this.columns, index)[axis])));
      for (const { index } of alike) this.growColumn(index, sides);
    }
    const isUnchanged =
      this.beams.every((size, index) => isSame(size, itemAt(this.start.beams, index))) &&
      this.columns.every((sides, index) =>
        AXES.every((axis) => sides[axis] === itemAt(this.start.columns, index)[axis]),
      );
    return isUnchanged ? undefined : { beams: this.beams, columns: this.columns };
  }
}

/** Between the columns on either side of a stop; without end, if one side has none. */
function bayAround({ planned: { stops } }: BeamPath, stop: number): number {
  const isColumn = ({ column }: Stop): boolean => column !== undefined;
  return (
    (stops.slice(stop).find(isColumn)?.at ?? Infinity) - (stops.slice(0, stop).findLast(isColumn)?.at ?? -Infinity)
  );
}

/** A crossing beam up to this many times as long as another can take a fair share of its load. */
const GRID_RATIO = 1.25;

/** A beam that grew alone would draw the load off those that cross it, and have to grow again. So they grow with it. */
export function growWithCrossing(
  { analysis: { skeleton }, path, supports }: PlacedBeam,
  size: Size,
  growth: Growth,
): void {
  growth.growBeam(path, size);
  path.nodes.forEach((node, stop) => {
    const other = supports.includes(stop) ? undefined : crossingAt(skeleton, path, stop);
    if (!other) return;
    const ratio = bayAround(other, other.nodes.indexOf(node)) / bayAround(path, stop);
    if (ratio > 0 && ratio < GRID_RATIO + EPSILON)
      growth.growBeam(other, { b: size.b, h: Math.min(size.h, greatestDepth(other)) });
  });
}

/** Whether the column at a stop, or else the beam under it, could be made longer along this beam. */
function widenSupport({ analysis: { skeleton, sizes }, path }: PlacedBeam, stop: number, growth: Growth): boolean {
  const { axis } = path.planned;
  const { column } = itemAt(skeleton.joints, itemAt(path.nodes, stop));
  if (column !== undefined) {
    const sides = itemAt(sizes.columns, column);
    growth.growColumn(
      column,
      largerColumns(sides).find((larger) => larger[axis] > sides[axis]),
    );
    return itemAt(growth.columns, column)[axis] > sides[axis];
  }
  const carrier = crossingAt(skeleton, path, stop);
  if (!carrier) return false;
  const size = itemAt(sizes.beams, carrier.index);
  const wider = largerBeams(carrier, size).find(({ b }) => b > size.b);
  growth.growBeam(carrier, wider && { b: wider.b, h: size.h });
  return itemAt(growth.beams, carrier.index).b > size.b;
}

/** A support too narrow to anchor a beam's bars grows. Says whether any did. */
export const widenCramped = ({ placed, twin }: DesignedBeam, growth: Growth): boolean =>
  twin.crampedEnds.map((node) => widenSupport(placed, node === 0 ? 0 : placed.path.bars.length, growth)).includes(true);

/** A cantilever with no span behind it goes down as its root turns, which no depth of its own can stop. */
export const stiffenRoot = ({ placed, twin }: DesignedBeam, growth: Growth): boolean =>
  placed.supports.length === 1 &&
  !allPass(twin.service.checks) &&
  twin.checks.every(({ pass, kind }) => pass || kind !== 'strength') &&
  widenSupport(placed, itemAt(placed.supports, 0), growth);

const MOST_SECTIONS = 3;

/** Of the columns' concrete: more than this is not worth one section fewer. */
const MOST_WASTE = 0.1;

/** Columns take on a neighbouring section, the cheapest first, until few are left. */
export function withFewSections(sizes: Sizes, free: Freedom): ByAxis<number>[] {
  let columns = [...sizes.columns];
  const total = (all: readonly ByAxis<number>[]): number => sum(all.map(({ x, y }) => x * y));
  for (;;) {
    const current = columns;
    const sections = groupsOf(current.filter((_, index) => free.columns[index]).map(sectionOf), JSON.stringify)
      .map((alike) => itemAt(alike, 0))
      .sort(byArea);
    if (sections.length <= MOST_SECTIONS) return columns;
    const merged = (one: Size, other: Size): ByAxis<number>[] =>
      current.map((sides, index) =>
        free.columns[index] && [one, other].some((size) => isSame(size, sectionOf(sides)))
          ? laid(spanning(one, other), lieOf(sides))
          : sides,
      );
    const choices = sections.flatMap((one, index) => sections.slice(index + 1).map((other) => merged(one, other)));
    const cheapest = largestBy(choices, (choice) => -Math.round(1e6 * total(choice)));
    if (total(cheapest) > (1 + MOST_WASTE) * total(current)) return columns;
    columns = cheapest;
  }
}
