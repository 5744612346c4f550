// From each combination's forces to those that a section of given sides must resist: γn, minimum moments, local second order.
import type { Forces } from '../../mechanics/biaxial/section.js';
import {
  approximateCurvature,
  firstOrderMoment,
  leastFirstOrderMoment,
  momentShapeFactor,
  relativeAxialForce,
  secondOrderMoment,
  slenderness,
  slendernessLimit,
  totalByCurvature,
  totalByStiffness,
  type BentColumn,
} from '../../standards/columns.js';
import { thinMemberFactor } from '../../standards/safety.js';
import { EPSILON } from '../../units.js';
import { LEAST_AXIAL_FORCE } from './limits.js';
import type { BySide, ColumnEffects, ColumnLoading, EndMoments, SecondOrderMethod } from './loading.js';

export type Station = 'top' | 'middle' | 'base';
export const STATIONS: readonly Station[] = ['top', 'middle', 'base'];

/** One first-order moment, with the local second order that it calls for. */
export interface Amplified extends BentColumn {
  readonly lambda1: number;
  readonly isSlender: boolean;
  /** Between the ends: Md,tot if slender, else αb M1. */
  readonly between: number;
}

export interface Bending {
  readonly side: number;
  readonly length: number;
  readonly lambda: number;
  readonly curvature: number;
  readonly M2: number;
  readonly ends: EndMoments;
  /** The minimum moment, which always holds; and the applied one, unless that minimum takes its place. */
  readonly least: Amplified;
  readonly applied: Amplified | undefined;
  /** The design moment at each section. Its sign only places it in a drawing, since the bars are symmetric. */
  readonly at: Readonly<Record<Station, number>>;
  /** The largest that the column is checked for, and whether it has second order in it. */
  readonly total: number;
  readonly hasSecondOrder: boolean;
}

/** One combination that compresses the column. */
export interface Compression extends BySide<Bending> {
  readonly combination: string;
  readonly Nd: number;
  readonly nu: number;
}

export interface DesignForces {
  readonly gammaN: number;
  /** Every combination, times γn. */
  readonly effects: readonly ColumnEffects[];
  readonly compressions: readonly Compression[];
  readonly tensions: readonly ColumnEffects[];
  readonly leastNd: number;
  readonly greatestNd: number;
}

const largerEnd = ({ top, base }: EndMoments): number => (Math.abs(top) >= Math.abs(base) ? top : base);

/** The end moments as MA, the larger in size, and MB, negative in double curvature. */
export function largerAndSmaller(ends: EndMoments): { MA: number; MB: number } {
  const larger = largerEnd(ends);
  const smaller = larger === ends.top ? ends.base : ends.top;
  return { MA: Math.abs(larger), MB: larger < 0 ? -smaller : smaller };
}

const signedAs = (model: number, size: number): number => (model < 0 ? -size : size);

function amplified(column: BentColumn, lambda: number, M2: number, method: SecondOrderMethod): Amplified {
  const { Nd, side, length, M1, alphaB } = column;
  const lambda1 = slendernessLimit(column);
  const isSlender = lambda > lambda1 + EPSILON;
  const withSecondOrder = method === 'curvature' ? totalByCurvature : totalByStiffness;
  const between = isSlender ? withSecondOrder(column, M2) : firstOrderMoment(column);
  return { Nd, side, length, M1, alphaB, lambda1, isSlender, between };
}

const atLeastAsLarge = (moment: number, least: number): number => signedAs(moment, Math.max(Math.abs(moment), least));

function bendingOf(
  { side, length, Nd, nu }: Record<'side' | 'length' | 'Nd' | 'nu', number>,
  ends: EndMoments,
  { method, minimums }: ColumnLoading,
): Bending {
  const lambda = slenderness(length, side);
  const curvature = approximateCurvature(side, nu);
  const M2 = secondOrderMoment(Nd, length, curvature);

  // A small moment in double curvature has a high λ1. It must not spare the column the minimum's second order.
  const least = amplified({ Nd, side, length, M1: leastFirstOrderMoment(Nd, side), alphaB: 1 }, lambda, M2, method);
  const { MA, MB } = largerAndSmaller(ends);
  const isTogether = minimums === 'together';
  const isSmall = MA < least.M1;
  const alphaB = isSmall ? 1 : momentShapeFactor(MA, MB);
  const applied =
    isSmall && isTogether ? undefined : amplified({ Nd, side, length, M1: MA, alphaB }, lambda, M2, method);
  const atEnds = isTogether ? least.M1 : 0;
  const middle = applied && !(isTogether && least.between > applied.between) ? applied : least;
  const greatest = least.between > middle.between ? least : middle;
  return {
    side,
    length,
    lambda,
    curvature,
    M2,
    ends,
    least,
    applied,
    at: {
      top: atLeastAsLarge(ends.top, atEnds),
      middle: signedAs(largerEnd(ends), middle.between),
      base: atLeastAsLarge(ends.base, atEnds),
    },
    total: Math.max(MA, greatest.between),
    hasSecondOrder: greatest.isSlender,
  };
}

const scaled = ({ combination, N, moments: { b, h }, shear }: ColumnEffects, factor: number): ColumnEffects => ({
  combination,
  N: factor * N,
  moments: { b: { top: factor * b.top, base: factor * b.base }, h: { top: factor * h.top, base: factor * h.base } },
  shear: { b: factor * shear.b, h: factor * shear.h },
});

const isComplete = ({ N, moments: { b, h }, shear }: ColumnEffects): boolean =>
  Number.isFinite(N + b.top + b.base + h.top + h.base + shear.b + shear.h);

export function designForces(loading: ColumnLoading, sides: BySide<number>, fcd: number): DesignForces {
  if (loading.effects.length === 0 || !loading.effects.every(isComplete))
    throw new RangeError('A column lacks a force');
  const gammaN = thinMemberFactor(Math.min(sides.b, sides.h));
  const effects = gammaN === 1 ? loading.effects : loading.effects.map((each) => scaled(each, gammaN));
  const pressing = effects.filter(({ N }) => N > 0);
  const compressed = pressing.length > 0 ? pressing : effects.map((each) => ({ ...each, N: LEAST_AXIAL_FORCE }));
  const compressions = compressed.map(({ combination, N: Nd, moments }): Compression => {
    const nu = relativeAxialForce(Nd, sides.b * sides.h, fcd);
    const b = bendingOf({ side: sides.b, length: loading.lengths.b, Nd, nu }, moments.b, loading);
    const h = bendingOf({ side: sides.h, length: loading.lengths.h, Nd, nu }, moments.h, loading);
    return { combination, Nd, nu, b, h };
  });
  const axial = compressions.map(({ Nd }) => Nd);
  const tensions = effects.filter(({ N }) => N <= 0);
  return { gammaN, effects, compressions, tensions, leastNd: Math.min(...axial), greatestNd: Math.max(...axial) };
}

/** The moments of both directions act together. */
export const forcesAt = ({ Nd, b, h }: Compression, station: Station): Forces => ({
  N: Nd,
  Mx: b.at[station],
  My: h.at[station],
});

/** The semi-axes of the ellipse of minimum moments. */
export const leastEllipse = ({ Nd, b, h }: Compression): Forces => ({
  N: Nd,
  Mx: b.least.between,
  My: h.least.between,
});
