// Where stiffness against sway is best added. A storey's stiffness is estimated as Muto did, from each column and the
// beams at its top; the estimate only ranks the choices, and the frame is analysed again with whatever is chosen.
import { flatMapped, groupsOf, itemAt, largestBy, sum } from '../../lists.js';
import { across, AXES, byAxis, middleOf, type Axis, type ByAxis } from '../../mechanics/geometry.js';
import { inertiaOf } from '../../mechanics/tee-section.js';
import { cm, EPSILON } from '../../units.js';
import type { Setting } from './analysis.js';
import { areaOf, laid, largerBeams, largerColumns, lieOf, sectionOf } from './ladders.js';
import type { Sizes } from './model.js';
import { beamsAlong, type BeamPath, type ColumnPath, type Lift, type Skeleton } from './skeleton.js';
import { LEAST_BUCKLING_FACTOR, type Stability } from './stability.js';

/** Which sizes Prumo may change. */
export interface Freedom {
  readonly beams: readonly boolean[];
  readonly columns: readonly boolean[];
  /** Whether members that were given one size must end with one size. */
  readonly keepsAlike?: boolean;
}

/** How far a beam runs each way from a node, to the next column or to a beam under its end. */
function baysFrom({ planned: { stops }, nodes }: BeamPath, node: number): number[] {
  const stop = nodes.indexOf(node);
  const { at } = itemAt(stops, stop);
  const bayTo = (end: number, step: number): number[] => {
    if (stop === end) return [];
    let next = stop + step;
    while (next !== end && itemAt(stops, next).column === undefined) next += step;
    const far = itemAt(stops, next);
    // An end with no column holds the beam far less.
    return [(far.column === undefined ? 4 : 1) * Math.abs(far.at - at)];
  };
  return [...bayTo(0, -1), ...bayTo(stops.length - 1, 1)];
}

/** Of one lift along an axis, up to a constant. */
function liftStiffness({ skeleton, site }: Setting, sizes: Sizes, lift: Lift, axis: Axis): number {
  const sides = itemAt(sizes.columns, lift.column);
  const own = inertiaOf(sides[across(axis)], sides[axis]) / lift.height;
  const heldAt = (node: number): number => {
    let held = 0;
    for (const path of beamsAlong(skeleton, node, axis)) {
      const { b, h } = itemAt(sizes.beams, path.index);
      for (const bay of baysFrom(path, node)) held += inertiaOf(b, h) / bay / own;
    }
    return held;
  };
  const top = heldAt(lift.top);
  const mean = (top + heldAt(lift.foot)) / 2;
  const onFoundation = site.base === 'fixed' ? (0.5 + top) / (2 + top) : top / (2 + 4 * top);
  return ((itemAt(skeleton.joints, lift.foot).support ? onFoundation : mean / (2 + mean)) * own) / lift.height ** 2;
}

const liftsByLevel = ({ columns }: Skeleton): Lift[][] =>
  groupsOf(
    flatMapped(columns, ({ lifts }) => lifts),
    ({ level }) => level.storey,
  );

/** The sway of the top under equal forces on the storeys, up to a constant. */
const swayOf = ({ storeys }: Skeleton, byLevel: readonly Lift[][], stiffnessOf: (lift: Lift) => number): number =>
  sum(
    byLevel.map((lifts) => {
      const shear = storeys.length + 1 - Math.max(1, itemAt(lifts, 0).level.storey);
      return shear / sum(lifts.map(stiffnessOf));
    }),
  );

const flexibility = (setting: Setting, sizes: Sizes, axis: Axis): number =>
  swayOf(setting.skeleton, liftsByLevel(setting.skeleton), (lift) => liftStiffness(setting, sizes, lift, axis));

/**
 * Turns the free columns so that the two directions sway alike for their wind. Mirror images turn together: each set in
 * turn goes to the direction that is then the weaker, starting with those that its beams hold best and that lie furthest out.
 */
export function turned(setting: Setting, start: Sizes, free: Freedom): Sizes {
  const { skeleton, winds } = setting;
  const { bounds } = itemAt(skeleton.storeys, 0).level;
  const offset = ({ planned }: ColumnPath, axis: Axis): number =>
    Math.round(1e4 * Math.abs(planned.at[axis] - middleOf(bounds[axis]))) / 1e4;
  const held = ({ lifts }: ColumnPath, axis: Axis): number => {
    const { top } = itemAt(lifts, -1);
    return beamsAlong(skeleton, top, axis).flatMap((path) => baysFrom(path, top)).length;
  };
  const chosen = skeleton.columns.filter(({ index }) => free.columns[index]);
  const merit = (column: ColumnPath, axis: Axis): number =>
    1e3 * (held(column, axis) - held(column, across(axis))) +
    offset(column, across(axis)) -
    1e-3 * offset(column, axis);
  const waiting = new Set(
    groupsOf(chosen, (column) => `${offset(column, 'x')} ${offset(column, 'y')}`).map((set) => ({
      set,
      merits: byAxis((axis) => sum(set.map((column) => merit(column, axis))) / set.length),
    })),
  );
  const columns = start.columns.map((sides, index) => (free.columns[index] ? byAxis(() => sectionOf(sides).b) : sides));
  const sizes = { beams: start.beams, columns };
  const byLevel = liftsByLevel(skeleton);
  // A lift's estimate changes only when its own column turns.
  const stiffnesses = byAxis(() => new Map<Lift, number>());
  const estimate = ({ lifts }: ColumnPath): void => {
    for (const axis of AXES)
      for (const lift of lifts) stiffnesses[axis].set(lift, liftStiffness(setting, sizes, lift, axis));
  };
  skeleton.columns.forEach(estimate);
  while (waiting.size > 0) {
    const need = byAxis(
      (axis) =>
        swayOf(skeleton, byLevel, (lift) => stiffnesses[axis].get(lift) ?? NaN) *
        winds[axis].box.width *
        winds[axis].drag,
    );
    const axis = need.y > need.x * (1 + 1e-6) ? 'y' : 'x';
    const next = largestBy([...waiting], ({ merits }) => merits[axis]);
    for (const column of next.set) {
      columns[column.index] = laid(sectionOf(itemAt(start.columns, column.index)), axis);
      estimate(column);
    }
    waiting.delete(next);
  }
  return sizes;
}

/** Chosen sizes stop short of the limit of 1.3, where second order would add a third to the wind. */
const ORDINARY_GAMMA_Z = 1.2;

/** By how many times the frame is too flexible along each axis. */
export function excessSway(stability: Stability): ByAxis<number> {
  const share = byAxis((axis) => stability[axis].added / stability[axis].overturning);
  return byAxis((axis) =>
    Math.max(
      share[axis] / (1 - 1 / ORDINARY_GAMMA_Z),
      ((LEAST_BUCKLING_FACTOR / stability.buckling.limit) * share[axis]) / Math.max(share.x, share.y),
      ...stability[axis].checks.drifts.map(({ ratio }) => ratio),
    ),
  );
}

/** Only the least of the members grow, which leaves few different sections. */
function growingLeast<Item>(
  items: readonly Item[],
  next: (item: Item, index: number) => Item | undefined,
  size: (item: Item) => number,
): Item[] {
  const grown = items.map(next);
  const least = Math.min(...items.filter((_, index) => grown[index]).map(size));
  return items.map((item, index) => (size(item) < least + EPSILON ? (grown[index] ?? item) : item));
}

/** Deeper beams along the axis, longer columns along it, or thicker ones across it. */
function movesAlong({ skeleton, site }: Setting, sizes: Sizes, free: Freedom, axis: Axis): Sizes[] {
  const beams = (onGround: boolean): Sizes['beams'] =>
    growingLeast(
      sizes.beams,
      (size, index) => {
        const path = itemAt(skeleton.beams, index);
        const { planned, level } = path;
        const isInFrame = planned.axis === axis && planned.stops.filter(({ column }) => column).length > 1;
        return free.beams[index] && isInFrame && (level.storey === 0) === onGround
          ? largerBeams(path, size)[0]
          : undefined;
      },
      areaOf,
    );
  const columns = (lie: Axis): Sizes['columns'] =>
    growingLeast(
      sizes.columns,
      (sides, index) =>
        free.columns[index] && lieOf(sides) === lie
          ? largerColumns(sides).find((larger) => larger[axis] > sides[axis] + EPSILON)
          : undefined,
      (sides) => sides[axis],
    );
  return [
    ...[false, ...(site.base === 'pinned' ? [true] : [])].map((onGround) => ({ ...sizes, beams: beams(onGround) })),
    ...AXES.map((lie) => ({ ...sizes, columns: columns(lie) })),
  ];
}

const WALL_THICKNESS = 19 * cm;
const USUAL_DEPTH = 60 * cm;

/** Its concrete, counted several times over where it sticks out of a wall or takes headroom. */
function burdenOf({ skeleton }: Setting, sizes: Sizes): number {
  const weighed = ({ b, h }: { b: number; h: number }): number =>
    b * h + 2 * (h * Math.max(0, b - WALL_THICKNESS) + b * Math.max(0, h - USUAL_DEPTH));
  return (
    sum(skeleton.beams.map(({ index, length }) => length * weighed(itemAt(sizes.beams, index)))) +
    sum(
      skeleton.columns.map(
        ({ index, lifts }) => sum(lifts.map(({ height }) => height)) * weighed(sectionOf(itemAt(sizes.columns, index))),
      ),
    )
  );
}

/** A move that takes less than this part off the sway is not worth its concrete. */
const LEAST_GAIN = 0.005;

/** In one go. The estimate is rough, and sizes never shrink. */
const MOST_STIFFENING = 2;

/** The sizes grown, by the moves that do most for their concrete, until the estimate says that the excess is gone. */
export function braced(setting: Setting, start: Sizes, free: Freedom, excess: ByAxis<number>): Sizes {
  const open = new Set(AXES.filter((axis) => excess[axis] > 1));
  if (open.size === 0) return start;
  const goal = byAxis((axis) => flexibility(setting, start, axis) / Math.min(MOST_STIFFENING, excess[axis]));
  let sizes = start;
  while (open.size > 0) {
    const current = sizes;
    const left = byAxis((axis) => flexibility(setting, current, axis) / goal[axis]);
    const axis = largestBy([...open], (each) => left[each] + (each === 'x' ? 1e-6 : 0));
    if (left[axis] <= 1) break;
    const burden = burdenOf(setting, current);
    const moves = movesAlong(setting, current, free, axis)
      .map((moved) => ({ moved, gain: 1 - flexibility(setting, moved, axis) / goal[axis] / left[axis] }))
      .filter(({ gain }) => gain > LEAST_GAIN);
    if (moves.length === 0) open.delete(axis);
    else sizes = largestBy(moves, ({ moved, gain }) => gain / (burdenOf(setting, moved) - burden)).moved;
  }
  return sizes;
}
