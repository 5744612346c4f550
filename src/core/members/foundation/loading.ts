// What a column hands to its foundation: its section, its bars and the forces of each combination.
import { combine, designValue, PERMANENT, RARE, ULTIMATE, type ByCase } from '../../actions/combinations.js';
import type { Bars } from '../../catalogue/bars.js';
import type { Optional } from '../../given.js';
import { AXES, byAxis, type ByAxis } from '../../mechanics/geometry.js';
import { Refusal, refuseUnless } from '../../refusal.js';
import { refuseWholeWithParts, type AxialInput } from '../common/axial-force.js';

/** A column's side b lies along x, and its side h along y. */
export const SIDE_ALONG: ByAxis<'b' | 'h'> = { x: 'b', y: 'h' };

/** What one column puts on the top of its foundation in one combination, along the plan's axes. */
export interface BaseForces {
  /** As it follows "combinação". */
  readonly combination: string;
  /** Compression is positive. */
  readonly N: number;
  /** Each is positive when it presses the edge that lies further along that axis. */
  readonly moments: ByAxis<number>;
  /** Each is positive when it pushes the foundation along that axis. */
  readonly shear: ByAxis<number>;
  /** Wind is the leading variable action, which lets the soil take more. */
  readonly isWindLeading: boolean;
}

/** The column's bars, which the foundation must anchor. */
interface ColumnBars extends Bars {
  /** How far they stand above the foundation. Left out, it is worked out. */
  readonly lap?: number | undefined;
}

export interface FoundationLoading {
  readonly sides: ByAxis<number>;
  /** Unknown, if a user left them out. */
  readonly bars: ColumnBars | undefined;
  /** Characteristic, from gravity alone. */
  readonly load: ByCase<number>;
  /** For the soil. It includes dead load alone with wind, which lifts and slides. */
  readonly characteristic: readonly BaseForces[];
  /** For the concrete. */
  readonly ultimate: readonly BaseForces[];
}

/** The foot of one of a building's columns. */
export interface ColumnBase extends FoundationLoading {
  readonly mark: string;
  /** From the top left of the plan. */
  readonly at: ByAxis<number>;
  readonly bars: Bars & { readonly lap: number };
}

/** A column's foot as a user gives it. Forces are characteristic, and act at the top of the foundation. */
export type BaseInput = AxialInput & { readonly column: ByAxis<number> } & Optional<{
    momentB: number;
    momentH: number;
    shearB: number;
    shearH: number;
    isWindLeading: boolean;
    starters: Bars;
    lap: number;
  }>;

/** A force that came whole cannot be split, so it counts as permanent. */
export function givenLoad({ Nk, dead, live }: AxialInput): ByCase<number> {
  refuseWholeWithParts({ Nk, dead, live });
  const permanent = Nk ?? dead;
  if (permanent !== undefined) return { dead: permanent, live: live ?? 0 };
  throw live === undefined
    ? new Refusal('missing_option', 'falta a carga característica, em kN (ou as parcelas ng e nq).', { option: 'nk' })
    : new Refusal('missing_option', 'falta a parcela permanente, que acompanha nq.', { option: 'ng' });
}

/** Whether anything but the axial force acts. */
export const isEccentric = ({ moments, shear }: Pick<BaseForces, 'moments' | 'shear'>): boolean =>
  AXES.some((axis) => moments[axis] !== 0 || shear[axis] !== 0);

/** The extremes of the characteristic combinations, which need not act together. Moments and shears are magnitudes. */
export function envelopeOf({ load, characteristic }: FoundationLoading) {
  const axial = [load.dead, ...characteristic.map(({ N }) => N)];
  const largest = (kind: 'moments' | 'shear'): ByAxis<number> =>
    byAxis((axis) => Math.max(...characteristic.map((forces) => Math.abs(forces[kind][axis]))));
  return { least: Math.min(...axial), most: Math.max(...axial), moments: largest('moments'), shear: largest('shear') };
}

/** About a plane `depth` under the top of the foundation, where the horizontal forces have added their own. */
export const momentsAtDepth = ({ moments, shear }: BaseForces, depth: number): ByAxis<number> => ({
  x: moments.x + shear.x * depth,
  y: moments.y + shear.y * depth,
});

/**
 * Nothing says which load the moments come from, so they also act with the dead load alone. Their signs are dropped:
 * a moment and the horizontal force along the same side always add up.
 */
export function givenLoading(input: BaseInput): FoundationLoading {
  const { momentB = 0, momentH = 0, shearB = 0, shearH = 0, isWindLeading = false, starters, lap } = input;
  const load = givenLoad(input);
  const acting = (combination: string, N: number, factored = (force: number): number => force): BaseForces => ({
    combination,
    N,
    moments: { x: factored(Math.abs(momentB)), y: factored(Math.abs(momentH)) },
    shear: { x: factored(Math.abs(shearB)), y: factored(Math.abs(shearH)) },
    isWindLeading,
  });
  const whole = acting(RARE.name, combine(RARE, load));
  refuseUnless(isEccentric(whole), 'um momento ou uma força horizontal', { vento: isWindLeading || undefined });
  refuseUnless(starters !== undefined, 'as barras do pilar, em arranque', { espera: lap });
  const mayBeLighter = isEccentric(whole);
  const withoutWind = { ...acting('sem vento', whole.N, () => 0), isWindLeading: false };
  return {
    sides: input.column,
    bars: starters && { ...starters, lap },
    load,
    characteristic: [
      whole,
      ...(mayBeLighter && load.live > 0 ? [acting(PERMANENT.name, load.dead)] : []),
      ...(isWindLeading ? [withoutWind] : []),
    ],
    ultimate: [
      acting(ULTIMATE.name, combine(ULTIMATE, load), designValue),
      ...(mayBeLighter ? [acting('última, com a menor normal', ULTIMATE.relievingDead * load.dead, designValue)] : []),
    ],
  };
}
