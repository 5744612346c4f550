// The largest load that a member carries, found by running the member's own command.
import { lastStepWhere } from '../../../core/search.js';
import type { Values } from '../../syntax/read-options.js';
import { attempt, passes } from '../attempt.js';
import type { LoadedCommand, Result } from '../command.js';

/** A member under a load that is counted in whole steps, so that whatever is found has been run and is rounded down. */
export interface LoadScale {
  readonly member: LoadedCommand;
  /** The member's values with that many steps of load. */
  readonly at: (steps: number) => Values;
  readonly least: number;
  readonly most: number;
}

export interface Capacity {
  readonly steps: number;
  readonly result: Result;
  /** Choices that lighter loads need, which `result` takes as given. */
  readonly kept: Values;
  /** The same member under one step more, where that fails. */
  readonly beyond: Result | undefined;
}

const EVEN_PARTS = 8;
const MOST_RETRIES = 2;

/** Lighter loads to try, lightest first: evenly spread, and ever closer to the top. */
function loadsBelow(least: number, top: number): number[] {
  const even = Array.from({ length: EVEN_PARTS }, (_, part) => part / EVEN_PARTS);
  const loads = [...even, 0.94, 0.97, 0.99].map((part) => least + Math.floor(part * (top - least)));
  return [...new Set(loads)].filter((steps) => steps < top);
}

/** The one choice of Prumo's that, made again for a lighter load, lets the member as `built` carry it. */
function choiceFor({ member, at }: LoadScale, steps: number, built: Values): Values | undefined {
  const given = at(steps);
  const open = Object.keys(built).filter((name) => given[name] === undefined && built[name] !== undefined);
  const rankOf = (name: string): number => member.options[name]?.sizingRank ?? Infinity;
  for (const name of open.sort((a, b) => rankOf(a) - rankOf(b))) {
    const result = attempt(member, { ...given, ...built, [name]: undefined });
    if (passes(result)) return { [name]: result.asBuilt()[name] };
  }
  return undefined;
}

/**
 * Passing is not always monotonic in the load: a bent column needs longer laps with less compression, and steel chosen
 * for a heavy load can be too much for a light one. So the member found is built, and tried under lighter loads. If
 * one fails, the search starts again below it, and also with what that load needs. Nothing if the least load fails.
 */
export function capacityOf(scale: LoadScale, kept: Values = {}, retries = MOST_RETRIES): Capacity | undefined {
  const { member, least, most } = scale;
  const runs = new Map<number, Result | undefined>();
  const under = (steps: number, choices = kept) => attempt(member, { ...scale.at(steps), ...choices });
  const run = (steps: number) => (runs.has(steps) ? runs : runs.set(steps, under(steps))).get(steps);
  if (!passes(run(least))) return undefined;
  let other: Capacity | undefined;
  for (let ceiling = most + 1; ;) {
    const steps = lastStepWhere(least, ceiling, (load) => passes(run(load)));
    const result = run(steps);
    if (!result || (other && other.steps >= steps)) return other;
    const built = result.asBuilt();
    const gap = loadsBelow(least, steps).find((load) => !passes(under(load, built)));
    if (gap === undefined) {
      const next = steps < most ? [under(steps + 1, built), run(steps + 1)] : [];
      return { steps, result, kept, beyond: next.find((each) => each && !passes(each)) };
    }
    const needed = retries === 0 || other ? undefined : choiceFor(scale, gap, built);
    if (needed) other = capacityOf(scale, { ...kept, ...needed }, retries - 1);
    ceiling = gap > least ? gap : Math.ceil((least + steps) / 2);
  }
}

/** For a member that fails under the least load: the heavier loads, if any, under which it passes. */
export function passingRange({ member, at, least, most }: LoadScale): readonly [number, number] | undefined {
  const holds = (steps: number): boolean => passes(attempt(member, at(steps)));
  for (let inside = most; inside > 20 * least; inside = Math.floor(inside / 1.6)) {
    if (!holds(inside)) continue;
    return [lastStepWhere(least, inside, (steps) => !holds(steps)) + 1, lastStepWhere(inside, most + 1, holds)];
  }
  return undefined;
}
