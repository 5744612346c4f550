// What a rigid cap puts on its piles, in each combination.
import { designValue } from '../../actions/combinations.js';
import { flatMapped, largestBy, sum } from '../../lists.js';
import { AXES, byAxis, type Axis } from '../../mechanics/geometry.js';
import { EPSILON } from '../../units.js';
import { momentsAtDepth, type BaseForces, type FoundationLoading, type OwnWeight } from '../foundation/index.js';
import { onAxis, type CapPlan } from './plan.js';

export interface PileReaction {
  readonly forces: BaseForces;
  /** What the moments add to the furthest pile, or take from it. */
  readonly swing: number;
  readonly most: number;
  readonly least: number;
}

export interface Reactions {
  readonly characteristic: readonly PileReaction[];
  /** Those with the most loaded pile. */
  readonly heaviest: PileReaction;
  readonly design: PileReaction;
  /** That with the least loaded pile, of any combination. */
  readonly lightest: PileReaction;
  /** The axes along which the piles have no lever arm. */
  readonly unbraced: readonly Axis[];
  /** Characteristic: the largest moment along those, and the largest horizontal force on the whole cap. */
  readonly unbracedMoment: number;
  readonly horizontal: number;
}

/** Piles with no lever arm along an axis take none of its moment. */
const share = (momentByArm: number, inertia: number): number =>
  inertia > EPSILON ? Math.abs(momentByArm) / inertia : 0;

/** A moment counts with either sign, so that a cap on three piles may be set out with its apex either way. */
export function reactionsOf(plan: CapPlan, loading: FoundationLoading, weight: OwnWeight, h: number): Reactions {
  const { piles, count } = plan;
  const inertia = byAxis((axis) => sum(piles.map((pile) => onAxis(pile, axis) ** 2)));
  const unbraced = AXES.filter((axis) => inertia[axis] <= EPSILON);
  const arms = piles.map((pile) => byAxis((axis) => onAxis(pile, axis)));
  const reaction = (forces: BaseForces, pressing: number): PileReaction => {
    const moments = momentsAtDepth(forces, h);
    let swing = 0;
    for (const { x, y } of arms)
      swing = Math.max(swing, share(moments.x * x, inertia.x) + share(moments.y * y, inertia.y));
    return {
      forces,
      swing,
      most: (forces.N + pressing) / count + swing,
      least: (forces.N + weight.holding) / count - swing,
    };
  };
  const characteristic = loading.characteristic.map((forces) => reaction(forces, weight.pressing));
  const ultimate = loading.ultimate.map((forces) => reaction(forces, designValue(weight.pressing)));
  return {
    characteristic,
    heaviest: largestBy(characteristic, ({ most }) => most),
    design: largestBy(ultimate, ({ most }) => most),
    lightest: largestBy([...characteristic, ...ultimate], ({ least }) => -least),
    unbraced,
    unbracedMoment: Math.max(
      0,
      ...flatMapped(unbraced, (axis) =>
        loading.characteristic.map((forces) => Math.abs(momentsAtDepth(forces, h)[axis])),
      ),
    ),
    horizontal: Math.max(...loading.characteristic.map(({ shear }) => Math.hypot(shear.x, shear.y))),
  };
}
