// Combinations of actions (NBR 6118, 11.7 and 11.8): the only place that knows γf and ψ.
import type { Use } from '../catalogue/uses.js';
import { decimal } from '../format.js';
import { scaled, type Load } from '../mechanics/beam/index.js';
import { nbr6118 } from '../standards/clause.js';
import type { Step, Term } from '../steps.js';
import type { Unit } from '../units.js';

/** The same thing for each load case, in characteristic values: a load, a list of loads, a moment. */
export interface ByCase<Value> {
  readonly dead: Value;
  readonly live: Value;
}

/** The factor on each load case. */
export interface Combination extends ByCase<number> {
  /** As it follows "combinação". */
  readonly name: string;
  /** The factor on the dead load where it relieves. */
  readonly relievingDead: number;
}

/** γf of a normal combination (Table 11.1). It is exported to be quoted; nothing else multiplies by it. */
export const LOAD_FACTOR = 1.4;

export const ULTIMATE: Combination = { name: 'última', dead: LOAD_FACTOR, relievingDead: 1, live: LOAD_FACTOR };

const inService = (name: string, live: number): Combination => ({ name, dead: 1, relievingDead: 1, live });

/** All the loads, unfactored. */
export const RARE = inService('rara', 1);
export const PERMANENT = inService('só com a carga permanente', 0);
export const frequent = (use: Use): Combination => inService('frequente', use.psi1);
export const quasiPermanent = (use: Use): Combination => inService('quase permanente', use.psi2);

/** For a member that serves several uses at once. */
export const largestFactors = (uses: readonly Use[]): Pick<Use, 'psi0' | 'psi1' | 'psi2'> => ({
  psi0: Math.max(...uses.map(({ psi0 }) => psi0)),
  psi1: Math.max(...uses.map(({ psi1 }) => psi1)),
  psi2: Math.max(...uses.map(({ psi2 }) => psi2)),
});

/** With an extra factor on everything, such as γn. What relieves gets none. */
export const amplified = (combination: Combination, factor: number): Combination => ({
  ...combination,
  dead: combination.dead * factor,
  live: combination.live * factor,
});

/** The same thing for each combination that a member is checked under. */
export interface ByCombination<Value> {
  /** Strength. */
  readonly ultimate: Value;
  /** The deflection that live load adds, against `permanent`. */
  readonly rare: Value;
  /** Cracks. */
  readonly frequent: Value;
  /** Long-term deflection, and the mass that vibrates. */
  readonly quasiPermanent: Value;
  readonly permanent: Value;
}

export const byCombination = <Value>(use: Use, under: (combination: Combination) => Value): ByCombination<Value> => ({
  ultimate: under(ULTIMATE),
  rare: under(RARE),
  frequent: under(frequent(use)),
  quasiPermanent: under(quasiPermanent(use)),
  permanent: under(PERMANENT),
});

/** How a combined figure is printed: `Md` from `Mg` and `Mq`. */
export interface Naming {
  /** "Momento no meio do vão" */
  readonly what: string;
  readonly symbol: string;
  readonly unit: Unit;
  /** Left out, g and q. */
  readonly terms?: ByCase<string>;
}

const times = (factor: number, term: string): string =>
  factor === 1 ? `{${term}}` : `${decimal(factor, 4)} · {${term}}`;

/** One figure under a combination, where both its parts do harm. */
export const combine = (combination: Combination, { dead, live }: ByCase<number>): number =>
  combination.dead * dead + combination.live * live;

export function combinationStep(combination: Combination, parts: ByCase<number>, naming: Naming): Step {
  const { what, symbol, unit, terms = { dead: 'g', live: 'q' } } = naming;
  const live = combination.live === 0 ? '' : ` + ${times(combination.live, terms.live)}`;
  return {
    purpose: `${what}, na combinação ${combination.name}.`,
    symbol,
    formula: times(combination.dead, terms.dead) + live,
    terms: { [terms.dead]: [parts.dead, unit], [terms.live]: [parts.live, unit] },
    result: [combine(combination, parts), unit],
    clause: nbr6118('11.8'),
  };
}

/** The design value of a figure that comes whole, as a given Nk does: its dead and live parts take the same γf. */
export const designValue = (characteristic: number): number => LOAD_FACTOR * characteristic;

/** The other way: the characteristic figure that uses up a design resistance. */
export const characteristicValue = (design: number): number => design / LOAD_FACTOR;

/** From `Vk` to `Vd`, for the `letter` V. `gammaN` is the extra factor of a thin member. */
export const designValueStep = (letter: string, [characteristic, unit]: Term, gammaN = 1): Step => ({
  purpose: `Valor de cálculo: o característico vezes γf${gammaN === 1 ? '' : ' e γn'}.`,
  symbol: `${letter}d`,
  formula: (gammaN === 1 ? '' : '{γn} · ') + times(LOAD_FACTOR, `${letter}k`),
  terms: { γn: [gammaN, ''], [`${letter}k`]: [characteristic, unit] },
  result: [gammaN * designValue(characteristic), unit],
  clause: nbr6118('11.7.1'),
});

/** The loads of a beam line under a combination, with every span loaded. */
export const combineLoads = (combination: Combination, { dead, live }: ByCase<readonly Load[]>): Load[] => [
  ...scaled(dead, combination.dead),
  ...(combination.live === 0 ? [] : scaled(live, combination.live)),
];
