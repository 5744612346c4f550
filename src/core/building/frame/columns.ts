// The columns of the frame: the forces of each combination on each lift, their design from the top down, and their feet.
import type { ByCase } from '../../actions/combinations.js';
import type { FrameCombination } from '../../actions/frame-combinations.js';
import { extended } from '../../extended.js';
import { itemAt, sum } from '../../lists.js';
import type { Axis, ByAxis } from '../../mechanics/geometry.js';
import { checkColumn, columnDetail, designColumn, starterRise } from '../../members/column/index.js';
import type {
  CheckedColumn,
  ColumnChoices,
  ColumnDetail,
  ColumnEffects,
  ColumnLoading,
  Side,
} from '../../members/column/index.js';
import type { BaseForces, ColumnBase } from '../../members/foundation/index.js';
import { EPSILON } from '../../units.js';
import { asMember } from '../member.js';
import type { Analysis, Factored, Setting } from './analysis.js';
import { onCap } from './cap-moments.js';
import { liftWeight } from './gravity.js';
import { beamsAlong, type ColumnPath, type Lift, type Skeleton } from './skeleton.js';

/** The lifts between the levels that hold a column along an axis, by a slab or by a beam, and whether its top is held. */
function unbracedRun(skeleton: Skeleton, lift: Lift, axis: Axis): { run: Lift[]; isHeld: boolean } {
  const holds = (node: number): boolean => {
    const { support, floor } = itemAt(skeleton.joints, node);
    return support !== undefined || floor !== undefined || beamsAlong(skeleton, node, axis).length > 0;
  };
  const { lifts } = itemAt(skeleton.columns, lift.column);
  const place = lifts.indexOf(lift);
  const first = lifts.findLastIndex(({ foot }, index) => index <= place && holds(foot));
  const last = lifts.findIndex(({ top }, index) => index >= place && holds(top));
  return { run: lifts.slice(first, last < 0 ? undefined : last + 1), isHeld: last >= 0 };
}

const lengthOf = ({ run, isHeld }: ReturnType<typeof unbracedRun>): number =>
  (isHeld ? 1 : 2) * sum(run.map(({ height }) => height));

/** l, from axis to axis; twice that, if nothing holds its top. */
export const unbracedLength = ({ skeleton }: Setting, lift: Lift, axis: Axis): number =>
  lengthOf(unbracedRun(skeleton, lift, axis));

/** le = mín(l0 + h; l), where l0 is the clear height under the beam (15.6). */
function effectiveLength({ skeleton, sizes }: Analysis, lift: Lift, axis: Axis): number {
  const unbraced = unbracedRun(skeleton, lift, axis);
  const length = lengthOf(unbraced);
  const depths = beamsAlong(skeleton, itemAt(unbraced.run, -1).top, axis).map(
    ({ index }) => itemAt(sizes.beams, index).h,
  );
  const clear = Math.max(0, length - (depths.length > 0 ? Math.min(...depths) : 0));
  return Math.min(length, clear + itemAt(sizes.columns, lift.column)[axis]);
}

/** Side b lies along x. */
export function loadingOn(analysis: Analysis, lift: Lift): ColumnLoading {
  const weight = liftWeight(lift, itemAt(analysis.sizes.columns, lift.column));
  const effects = analysis.ultimate().map(({ combination, response }): ColumnEffects => {
    const base = response.forcesAt(lift.bar, 'start');
    const top = response.forcesAt(lift.bar, 'end');
    return {
      combination: combination.name,
      // Where dead load relieves, the least force counts: that at the top.
      N: -base.N - (combination.dead === 1 ? weight : 0),
      moments: { b: { top: top.Mz, base: base.Mz }, h: { top: top.My, base: base.My } },
      shear: { b: base.Vy, h: base.Vz },
    };
  });
  return {
    effects: onCap(analysis.skeleton, lift, effects),
    lengths: { b: effectiveLength(analysis, lift, 'x'), h: effectiveLength(analysis, lift, 'y') },
    height: lift.height,
    method: 'curvature',
    minimums: analysis.site.input.minimums ?? 'envelope',
  };
}

/** The same for a lift and for its mirror images, in whatever order their combinations come. */
export function signatureOf({ effects, lengths, height }: ColumnLoading, { x, y }: ByAxis<number>): string {
  const bending = (side: Side): number[] => {
    let squares = 0;
    let products = 0;
    let withAxial = 0;
    for (const { N, moments } of effects) {
      const { top, base } = side === 'b' ? moments.b : moments.h;
      squares += top * top;
      products += top * base;
      withAxial += N * Math.abs(base);
    }
    return [squares, products, withAxial];
  };
  const sums = [effects.reduce((total, { N }) => total + N, 0), ...bending('b'), ...bending('h')];
  return [x, y, lengths.b, lengths.h, height, ...sums].map((figure) => Math.round(figure * 1e3)).join();
}

/** What a building keeps of a lift's design. The figures of each combination are many, and are found again if it is opened. */
interface LiftDesign extends Pick<ColumnDetail, 'materials' | 'cage' | 'lap' | 'checks' | 'quantities'> {
  readonly starterRise: number;
}

function designLift(choices: ColumnChoices, loading: ColumnLoading): LiftDesign {
  const column = designColumn(choices, loading);
  const { materials, cage, lap, checks, quantities } = columnDetail(choices, column);
  return { materials, cage, lap, checks, quantities, starterRise: starterRise(choices, column) };
}

export interface DesignedLift {
  readonly lift: Lift;
  readonly choices: ColumnChoices;
  /** Its own, or that of a mirror image: the same steel and ratios, with other names for the combinations. */
  readonly twin: LiftDesign;
}

/** The whole check, under the names of its own combinations. */
export const ownCheck = (
  analysis: Analysis,
  { lift, choices, twin: { materials, cage } }: DesignedLift,
): CheckedColumn => checkColumn({ loading: loadingOn(analysis, lift), materials, cage }, choices);

/** Under the ground beams, a shorter length has no room for a lap of its own below that of the storey above. */
const LONGEST_STUB = 2;

const isStub = ({ level, height }: Lift): boolean => level.storey === 0 && height < LONGEST_STUB + EPSILON;

/** Designs any column of one analysis, each lift to serve the one above. The lowest comes first. */
export function columnDesigner(analysis: Analysis): (column: ColumnPath) => DesignedLift[] {
  const known = new Map<string, LiftDesign>();
  return ({ index, planned, lifts }) => {
    const sides = itemAt(analysis.sizes.columns, index);
    const section = extended(analysis.skeleton.structure.materials, { b: sides.x, h: sides.y, prefersFewBars: true });
    let key = '';
    return lifts.reduceRight<DesignedLift[]>((higher, lift) => {
      const above = higher[0]?.twin;
      const top = !above ? 'bent' : isStub(lift) ? 'through' : 'lapped';
      const choices: ColumnChoices = extended(section, { top, above } as const);
      const loading = loadingOn(analysis, lift);
      key += `/${signatureOf(loading, sides)}`;
      const twin = known.get(key) ?? asMember(planned.mark, 'pilares', () => designLift(choices, loading));
      known.set(key, twin);
      return [{ lift, choices, twin }, ...higher];
    }, []);
  };
}

/** Characteristic, at its foot. */
export const loadOn = ({ cracked }: Analysis, { bar }: Lift): ByCase<number> => ({
  dead: -cracked.dead().forcesAt(bar, 'start').N,
  live: -cracked.live().forcesAt(bar, 'start').N,
});

function baseForces(node: number, { name, isWindLeading }: FrameCombination, parts: readonly Factored[]): BaseForces {
  let N = 0;
  const moments = { x: 0, y: 0 };
  const shear = { x: 0, y: 0 };
  for (const [factor, response] of parts) {
    const { force, moment } = response.reaction(node);
    N += factor * force[2];
    moments.x -= factor * moment[1];
    moments.y += factor * moment[0];
    shear.x -= factor * force[0];
    shear.y -= factor * force[1];
  }
  return { combination: name, N, moments, shear, isWindLeading };
}

export const ultimateAtBase = ({ ultimate }: Analysis, { foot }: Lift): BaseForces[] =>
  ultimate().map(({ combination, response }) => baseForces(foot, combination, [[1, response]]));

export function baseOf(analysis: Analysis, { lift, twin }: DesignedLift): ColumnBase {
  const { mark, at } = itemAt(analysis.skeleton.columns, lift.column).planned;
  const characteristic = analysis
    .characteristic()
    .map(({ combination, parts }) => baseForces(lift.foot, combination, parts));
  return {
    mark,
    at,
    sides: itemAt(analysis.sizes.columns, lift.column),
    bars: { ...twin.cage.bars, lap: twin.starterRise },
    load: loadOn(analysis, lift),
    characteristic,
    ultimate: ultimateAtBase(analysis, lift),
  };
}
