// A check is one inequality of the standard. Here they are built, and ranked for every view.
import { largestBy } from './lists.js';
import { EPSILON, type Unit } from './units.js';
import { spend } from './work.js';

export interface CheckRule {
  /** Stable English id, public in the JSON: `bending`, `shear`, `deflection_total`. Unique in a report. */
  readonly id: string;
  /** Short Portuguese name, about 20 characters at most. */
  readonly label: string;
  readonly unit: Unit;
  /** Such as "NBR 6118, 17.2.2". A rule of Prumo's own says "critério adotado". */
  readonly clause: string;
  /** Strength and service checks are always shown; detailing rules are named only when they fail. */
  readonly kind: 'strength' | 'service' | 'detailing';
  /** For a limit that is looked up and not worked out: its symbol and origin, which a lesson gives as a step. */
  readonly bound?: { readonly symbol: string; readonly purpose: string } | undefined;
}

export const rule = (kind: CheckRule['kind'], id: string, label: string, unit: Unit, clause: string): CheckRule => ({
  kind,
  id,
  label,
  unit,
  clause,
});

/** One inequality, `demand ≤ limit`, in core units. Build it with `atMost` or `atLeast`. */
export interface Check extends CheckRule {
  readonly demand: number;
  readonly limit: number;
  readonly ratio: number;
  readonly pass: boolean;
  /** A minimum reads the other way round: "limit ≥ demand". */
  readonly isMinimum: boolean;
}

/** The ratio of a check with no capacity, or with a figure that is not a number. It stays finite for JSON. */
export const UNBOUNDED_RATIO = 999;

function compare(rule: CheckRule, demand: number, limit: number, isMinimum: boolean): Check {
  spend(8);
  const comparable = Number.isFinite(demand) && Number.isFinite(limit);
  const ratio = comparable && limit > 0 ? demand / limit : comparable && demand <= limit ? 0 : UNBOUNDED_RATIO;
  const { id, label, unit, clause, kind, bound } = rule;
  return { id, label, unit, clause, kind, bound, demand, limit, ratio, pass: ratio <= 1 + EPSILON, isMinimum };
}

export const atMost = (rule: CheckRule, demand: number, limit: number): Check => compare(rule, demand, limit, false);

export const atLeast = (rule: CheckRule, provided: number, required: number): Check =>
  compare(rule, required, provided, true);

/** Spelt out, since a spread would give the copy another hidden class, and slow down all that reads checks. */
export function relabelled(check: Check, label: string, id = check.id): Check {
  const { unit, clause, kind, bound, demand, limit, ratio, pass, isMinimum } = check;
  return { id, label, unit, clause, kind, bound, demand, limit, ratio, pass, isMinimum };
}

export const allPass = (checks: readonly Check[]): boolean => checks.length > 0 && checks.every((check) => check.pass);

/** The check with the highest ratio, such as the worst of one rule over several sections. */
export const worst = (checks: readonly Check[]): Check => largestBy(checks, (check) => check.ratio);

/** One check for each id: its worst case, in the order of first appearance. */
export function worstOfEach(checks: readonly Check[]): Check[] {
  const byId = new Map<string, Check>();
  for (const check of checks) if (check.ratio > (byId.get(check.id)?.ratio ?? -Infinity)) byId.set(check.id, check);
  return [...byId.values()];
}

/** What breaks is worse than what sags, by however much it sags. */
const GRAVITY_OF: Readonly<Record<Check['kind'], number>> = { strength: 3, service: 2, detailing: 1 };

/** The checks that fail: those of strength, then of service, then of detailing, and the worst of each kind first. */
export const failures = <Item extends Check>(checks: readonly Item[]): Item[] =>
  checks.filter((check) => !check.pass).sort((a, b) => GRAVITY_OF[b.kind] - GRAVITY_OF[a.kind] || b.ratio - a.ratio);

/** The order of every list that a person reads: the failures, and then the rest as they came. */
export const failuresFirst = <Item extends Check>(checks: readonly Item[]): Item[] => [
  ...failures(checks),
  ...checks.filter((check) => check.pass),
];

/**
 * The check that decides the verdict: the gravest failure, or else the one nearest to failing.
 * A detailing rule met exactly (4 cm of topping) is at 100% without being close to failure, so it is passed over.
 */
export function governing(checks: readonly Check[]): Check {
  const structural = checks.filter((check) => check.kind !== 'detailing');
  return failures(checks)[0] ?? worst(structural.length > 0 ? structural : checks);
}

/** What a short view lists: the failures, and in the room that they leave, the fullest of the main checks. */
export function prominent(checks: readonly Check[], most: number): Check[] {
  const failing = failures(checks).slice(0, most);
  const main = checks.filter((check) => check.pass && check.kind !== 'detailing');
  const fullest = main.toSorted((a, b) => b.ratio - a.ratio).slice(0, most - failing.length);
  return [...failing, ...main.filter((check) => fullest.includes(check))];
}
