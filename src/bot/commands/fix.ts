// The nearest change that makes a failure pass, found by running the command again.
import type { Report } from '../../core/report.js';
import { writeCommand } from '../syntax/command-spec.js';
import type { Values } from '../syntax/read-options.js';
import { attempt, passes } from './attempt.js';
import type { LoadedCommand, Result } from './command.js';
import { longestPassingSpan } from './span-search.js';

/** A change that was recomputed and passes. */
export interface Fix {
  /** The options that change, as typed: "h:16". */
  readonly changes: string;
  readonly values: Values;
  readonly commandText: string;
  readonly report: Report;
}

/** Failures that no size can mend. */
function repairs(report: Report): Values {
  const failing = report.checks.filter((check) => !check.pass);
  // A comparison puts its system's name before each id.
  const concreteClass = failing.find((check) => check.id.endsWith('concrete_class'));
  return {
    ...(concreteClass && { fck: concreteClass.demand }),
    ...(failing.some((check) => check.id === 'cover') && { cobrimento: undefined, d: undefined, d2: undefined }),
  };
}

function* candidates(command: LoadedCommand, values: Values, failure: Result): Generator<Values> {
  const repaired = repairs(failure.report);
  if (Object.keys(repaired).length > 0) yield repaired;
  const sizing = Object.entries(command.options)
    .filter(([name, option]) => option.sizingRank !== undefined && values[name] !== undefined)
    .sort(([, a], [, b]) => (a.sizingRank ?? 0) - (b.sizingRank ?? 0));
  let released = repaired;
  for (const [name] of sizing) {
    released = { ...released, [name]: undefined };
    yield released;
  }
  for (const changes of failure.lastResorts()) yield { ...released, ...changes };
  if (command.span?.mayShorten?.(values) === false) return;
  // The user's own sizes over a shorter span; failing that, Prumo's.
  for (const changes of sizing.length > 0 ? [repaired, released] : [repaired]) {
    const span = longestPassingSpan(command, { ...values, ...changes });
    if (span !== undefined) yield { ...changes, ...command.span?.at(span, values) };
  }
}

/** The repairs and the first of the last resorts, at once. */
function onlyTry(failure: Result): Values[] {
  const [resort] = failure.lastResorts();
  const changes = { ...repairs(failure.report), ...resort };
  return Object.keys(changes).length > 0 ? [changes] : [];
}

function describe(command: LoadedCommand, before: Values, after: Values): string {
  return Object.entries(command.options)
    .flatMap(([name, option]) => {
      const [was, is] = [before[name], after[name]].map((value) =>
        value === undefined ? 'auto' : option.write(value),
      );
      return was === is ? [] : [`${name}:${is}`];
    })
    .join(' ');
}

/** A given `d` belongs to the `h` that came with it. */
const leavesStaleD = (before: Values, after: Values): boolean => after['d'] !== undefined && after['h'] !== before['h'];

/** A size that the user already had is never held against a fix. */
const spoilsShape = (result: Result, failure: Result): boolean =>
  result.isMisshapen === true && result.report.size !== failure.report.size;

/** The first change that passes in good shape; failing that, the first that passes. */
function firstPassingChange(command: LoadedCommand, values: Values, failure: Result) {
  let misshapen: { changes: Values; found: Result } | undefined;
  for (const candidate of failure.isCostly ? onlyTry(failure) : candidates(command, values, failure)) {
    const changes = leavesStaleD(values, { ...values, ...candidate }) ? { ...candidate, d: undefined } : candidate;
    const found = attempt(command, { ...values, ...changes });
    if (!passes(found)) continue;
    if (!spoilsShape(found, failure)) return { changes, found };
    misshapen ??= { changes, found };
  }
  return misshapen;
}

/** Hands the given sizes back to Prumo, cheapest first, until it passes; then keeps all that the user can keep. */
export function nearestFix(command: LoadedCommand, values: Values, failure: Result): Fix | undefined {
  const first = firstPassingChange(command, values, failure);
  if (!first) return undefined;
  const { changes, found } = first;
  let best = { values: { ...values, ...changes }, report: found.report };
  const adopt = (more: Values): void => {
    const tried = { ...best.values, ...more };
    if (failure.isCostly || describe(command, best.values, tried) === '') return;
    if (leavesStaleD(values, tried)) return;
    const result = attempt(command, tried);
    if (!passes(result) || (spoilsShape(result, failure) && !spoilsShape(found, failure))) return;
    best = { values: tried, report: result.report };
  };
  const built = found.asBuilt();
  const released = Object.keys(changes).filter((name) => changes[name] === undefined && values[name] !== undefined);
  if (released.length > 0) adopt(Object.fromEntries(released.map((name) => [name, built[name]])));
  if (Object.keys(changes).length > 1) for (const name of released.toReversed()) adopt({ [name]: values[name] });
  return { ...best, changes: describe(command, values, best.values), commandText: writeCommand(command, best.values) };
}
