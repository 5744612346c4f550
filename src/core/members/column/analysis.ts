// The combinations of a column alone, from the forces that a user gives.
import { designValue, ULTIMATE } from '../../actions/combinations.js';
import { Refusal } from '../../refusal.js';
import { refuseWholeWithParts } from '../common/axial-force.js';
import type { ColumnInput } from './input.js';
import { bySide, type BySide, type ColumnLoading, type EndMoments } from './loading.js';
import { LEAST_AXIAL_FORCE } from './limits.js';

/** In the values in which it was given: design for `Nd`, characteristic otherwise. */
export function givenAxialForce({ Nk, dead, live, Nd }: ColumnInput): number {
  if (Nd !== undefined) {
    if ((Nk ?? dead ?? live) === undefined) return Nd;
    const message = 'informe a força de cálculo em nd, ou a característica em nk (ou ng e nq), mas não ambas.';
    throw new Refusal('conflicting_options', message, { option: 'nd' });
  }
  refuseWholeWithParts({ Nk, dead, live });
  if (Nk !== undefined) return Nk;
  if (dead !== undefined) {
    if (dead + (live ?? 0) >= LEAST_AXIAL_FORCE) return dead + (live ?? 0);
    throw new Refusal('out_of_range', 'um pilar precisa estar comprimido, e ng + nq dá zero.', {
      option: 'ng',
      suggestion: '100',
    });
  }
  throw live === undefined
    ? new Refusal(
        'missing_option',
        'falta a força normal característica, em kN (ou as parcelas ng e nq, ou a de cálculo, nd).',
        {
          option: 'nk',
        },
      )
    : new Refusal('missing_option', 'falta a parcela permanente, que acompanha nq.', { option: 'ng' });
}

const endMoments = (top: number | undefined, base: number | undefined): EndMoments => ({
  top: top ?? base ?? 0,
  base: base ?? top ?? 0,
});

export const givenMoments = (input: ColumnInput): BySide<EndMoments> => ({
  b: endMoments(input.topB, input.baseB),
  h: endMoments(input.topH, input.baseH),
});

/** One combination; and with a pull, a second that has the same moments. */
export function loadingOf(input: ColumnInput): ColumnLoading {
  const { length, lengthH = length, height, pull, shearB = 0, shearH = 0 } = input;
  const factored = input.Nd === undefined ? designValue : (design: number): number => design;
  const lengths = { b: length, h: lengthH };
  const ends = givenMoments(input);
  const given = { b: shearB, h: shearH };
  const moments = bySide((side) => ({ top: factored(ends[side].top), base: factored(ends[side].base) }));
  const shear = bySide((side) =>
    factored(Math.max(given[side], Math.abs(ends[side].top - ends[side].base) / (height ?? lengths[side]))),
  );
  return {
    effects: [
      { combination: ULTIMATE.name, N: factored(givenAxialForce(input)), moments, shear },
      ...(pull === undefined ? [] : [{ combination: 'com tração', N: -pull, moments, shear }]),
    ],
    lengths,
    height: height ?? Math.max(length, lengthH),
    method: input.method ?? 'curvature',
    minimums: input.minimums ?? 'envelope',
  };
}
