// The frame with its sizes: gross rectangles between axes, and the share of their stiffness that each analysis counts on.
import type { Size } from '../../concrete/beam-sizes.js';
import { itemAt } from '../../lists.js';
import { Frame, Mechanism, type FrameBar } from '../../mechanics/frame/index.js';
import type { ByAxis } from '../../mechanics/geometry.js';
import { inertiaOf, torsionConstant } from '../../mechanics/tee-section.js';
import { Refusal } from '../../refusal.js';
import { POISSON, type Concrete } from '../../standards/concrete.js';
import {
  CRACKED_SHARES,
  CRACKED_TORSION,
  LOW_RISE_SHARES,
  MODULUS_RISE,
  type CrackedShares,
} from '../../standards/stability.js';
import type { Skeleton } from './skeleton.js';

/** In the order of the skeleton's beams and columns. */
export interface Sizes {
  readonly beams: readonly Size[];
  readonly columns: readonly ByAxis<number>[];
}

export interface Stiffness extends CrackedShares {
  readonly modulus: number;
}

export const crackedStiffness = ({ Ecs }: Concrete): Stiffness => ({ modulus: MODULUS_RISE * Ecs, ...CRACKED_SHARES });
export const grossStiffness = ({ Ecs }: Concrete): Stiffness => ({ modulus: Ecs, beams: 1, columns: 1 });

export function lowRiseStiffness({ Eci }: Concrete, storeys: number): Stiffness | undefined {
  const shares = LOW_RISE_SHARES[storeys - 1];
  return shares && { modulus: Eci, ...shares };
}

/** On the columns' EA under gravity. Each floor is cast level, so loading the finished frame overstates their shortening. */
export const STAGED_CASTING = 3;

function mechanismAt({ joints, columns }: Skeleton, node: number): Refusal {
  const { beams, column } = itemAt(joints, node);
  const mark = column === undefined ? itemAt(beams, 0).planned.mark : itemAt(columns, column).planned.mark;
  const message = `a estrutura gira livre junto de ${mark}: é um mecanismo. Devolva um pilar ali, ou engaste as bases.`;
  return new Refusal('impossible_geometry', message, { option: 'sem' });
}

export function frameOf(skeleton: Skeleton, sizes: Sizes, stiffness: Stiffness, loads: 'gravity' | 'lateral'): Frame {
  const { modulus } = stiffness;
  const shearModulus = modulus / (2 * (1 + POISSON));
  const bars = new Array<FrameBar>(skeleton.bars.length);
  const addBars = (indices: readonly number[], width: number, depth: number, kind: keyof CrackedShares): void => {
    const isColumn = kind === 'columns';
    const EA = (isColumn && loads === 'gravity' ? STAGED_CASTING : 1) * modulus * width * depth;
    const EIy = stiffness[kind] * modulus * inertiaOf(width, depth);
    const EIz = stiffness[kind] * modulus * inertiaOf(depth, width);
    const GJ = (isColumn ? 1 : CRACKED_TORSION) * shearModulus * torsionConstant(width, depth);
    for (const bar of indices) {
      const { from, to } = itemAt(skeleton.bars, bar);
      bars[bar] = { from, to, EA, EIy, EIz, GJ };
    }
  };
  sizes.beams.forEach(({ b, h }, beam) => addBars(itemAt(skeleton.beams, beam).bars, b, h, 'beams'));
  sizes.columns.forEach(({ x, y }, column) => {
    const lifts = itemAt(skeleton.columns, column).lifts.map(({ bar }) => bar);
    addBars(lifts, x, y, 'columns');
  });
  try {
    return new Frame({ nodes: skeleton.joints, bars }, skeleton.equations);
  } catch (error) {
    throw error instanceof Mechanism ? mechanismAt(skeleton, error.node) : error;
  }
}
