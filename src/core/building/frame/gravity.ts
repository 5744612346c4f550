// The gravity load cases of a frame, and the weight of each level.
import type { ByCase } from '../../actions/combinations.js';
import { LIVE_PATTERNS } from '../../actions/frame-combinations.js';
import type { Size } from '../../concrete/beam-sizes.js';
import { sectionWeight } from '../../concrete/self-weight.js';
import { flatMapped, itemAt, sum } from '../../lists.js';
import { SAME_PLACE, spreadLoad, type Load } from '../../mechanics/beam/index.js';
import type { BarLoad, FrameLoads } from '../../mechanics/frame/index.js';
import { byAxis, middleOf, sharedLength, type ByAxis, type Stretch } from '../../mechanics/geometry.js';
import type { PlannedBeam, PlannedLevel, PlanPoint } from '../structure.js';
import type { Sizes } from './model.js';
import { pointOn, type BeamPath, type Lift, type Skeleton } from './skeleton.js';

export const stretchOf = ({ stops }: PlannedBeam, bar: number): Stretch => ({
  from: itemAt(stops, bar).at,
  to: itemAt(stops, bar + 1).at,
});

/** What lies on a stretch, measured from `origin`. A load on its far end belongs to the next, unless it is the last. */
function loadsOn(loads: readonly Load[], { from, to }: Stretch, origin: number, isLast: boolean): Load[] {
  const within: Load[] = [];
  for (const load of loads) {
    if (load.kind === 'spread') {
      const start = Math.max(from, load.from);
      const end = Math.min(to, load.to);
      if (end - start > SAME_PLACE) within.push(spreadLoad(load.value, start - origin, end - origin));
    } else if (load.at > from - SAME_PLACE && load.at < to + (isLast ? SAME_PLACE : -SAME_PLACE)) {
      within.push({ ...load, at: load.at - origin });
    }
  }
  return within;
}

export const deadLoadsOf = ({ planned, length }: BeamPath, size: Size): Load[] => [
  spreadLoad(sectionWeight(size), 0, length),
  ...planned.loads.dead,
  ...planned.walls,
];

/** Whether a bar has its live load in a pattern. Spans are counted from column to column. */
function isLoaded({ planned, level }: BeamPath, bar: number, pattern: number | undefined): boolean {
  if (pattern === undefined || !level.isPatterned) return true;
  const span = planned.stops.slice(1, bar + 1).filter(({ column }) => column !== undefined).length;
  return itemAt(LIVE_PATTERNS, pattern)(span, level.storey);
}

export const liveLoadsOf = (path: BeamPath, pattern: number | undefined): readonly Load[] =>
  pattern === undefined
    ? path.planned.loads.live
    : path.bars.flatMap((_, bar) =>
        isLoaded(path, bar, pattern)
          ? loadsOn(path.planned.loads.live, stretchOf(path.planned, bar), 0, bar === path.bars.length - 1)
          : [],
      );

/** About the bar's own axis, by the right hand. */
function twistOn({ twists = [], axis }: PlannedBeam, { from, to }: Stretch, part: keyof ByCase<number>): number {
  const total = sum(twists.map((each) => each[part] * sharedLength({ from, to }, each)));
  return ((axis === 'x' ? -1 : 1) * total) / (to - from);
}

/** These loads of each beam, dealt among its bars, with one `twists` part of its balconies' couples. */
export const barLoads = (
  { beams }: Skeleton,
  of: (path: BeamPath) => readonly Load[],
  twists?: keyof ByCase<number>,
): BarLoad[] =>
  flatMapped(beams, (path) => {
    const loads = of(path);
    return path.bars.map((bar, place) => {
      const stretch = stretchOf(path.planned, place);
      const torque = twists ? twistOn(path.planned, stretch, twists) : 0;
      return { bar, loads: loadsOn(loads, stretch, stretch.from, place === path.bars.length - 1), torque };
    });
  });

export const liftWeight = ({ height }: Lift, { x, y }: ByAxis<number>): number =>
  sectionWeight({ b: x, h: y }) * height;

/** A lift's weight stands on its top, so its axial force is that at its foot. */
export const deadCase = (skeleton: Skeleton, sizes: Sizes): FrameLoads => ({
  bars: barLoads(skeleton, (path) => deadLoadsOf(path, itemAt(sizes.beams, path.index)), 'dead'),
  nodes: skeleton.columns.flatMap(({ index, lifts }) =>
    lifts.map((lift) => ({ node: lift.top, force: [0, 0, -liftWeight(lift, itemAt(sizes.columns, index))] as const })),
  ),
});

export const liveCase = (skeleton: Skeleton, pattern?: number): FrameLoads => ({
  bars: barLoads(skeleton, (path) => liveLoadsOf(path, pattern), 'live'),
});

export interface Weight {
  readonly force: number;
  readonly at: PlanPoint;
}

export const weightsOf = ({ planned, length }: BeamPath, loads: readonly Load[]): Weight[] =>
  flatMapped(loadsOn(loads, { from: 0, to: length }, 0, true), (load) => {
    if (load.kind === 'spread')
      return [{ force: load.value * (load.to - load.from), at: pointOn(planned, middleOf(load)) }];
    return load.kind === 'point' ? [{ force: load.value, at: pointOn(planned, load.at) }] : [];
  });

/** Characteristic G + Q of a level, with the lifts under it, and where it acts. */
export function levelWeight({ beams, columns }: Skeleton, sizes: Sizes, level: PlannedLevel): Weight {
  const weights = [
    ...flatMapped(
      beams.filter((path) => path.level === level),
      (path) => weightsOf(path, [...deadLoadsOf(path, itemAt(sizes.beams, path.index)), ...path.planned.loads.live]),
    ),
    ...flatMapped(columns, ({ index, planned, lifts }) =>
      lifts
        .filter((lift) => lift.level === level)
        .map((lift) => ({ force: liftWeight(lift, itemAt(sizes.columns, index)), at: planned.at })),
    ),
  ];
  const force = sum(weights.map((weight) => weight.force));
  return { force, at: byAxis((axis) => sum(weights.map((weight) => weight.force * weight.at[axis])) / force) };
}
