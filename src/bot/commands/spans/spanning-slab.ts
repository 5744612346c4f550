// A slab's own command, run at one span after another.
import type { Report } from '../../../core/report.js';
import { mm } from '../../../core/units.js';
import type { Values } from '../../syntax/read-options.js';
import { attempt, passes } from '../attempt.js';
import type { LoadedCommand, Result, SpanControls } from '../command.js';
import { longestSpanWhere } from '../span-search.js';

export type SpanningSlab = LoadedCommand & { readonly span: SpanControls };

export const withSpan = (slab: SpanningSlab, values: Values, span: number): Values => ({
  ...values,
  ...slab.span.at(span, values),
});

export type SpanRunner = (span: number) => Result | undefined;

/** Runs each span once, however many searches ask for it. */
export function runner(slab: SpanningSlab, values: Values): SpanRunner {
  const known = new Map<number, Result | undefined>();
  return (span) => {
    const key = Math.round(span / mm);
    if (!known.has(key)) known.set(key, attempt(slab, withSpan(slab, values, span)));
    return known.get(key);
  };
}

export interface Longest {
  readonly span: number;
  readonly result: Result;
}

export function longestOf(slab: SpanningSlab, run: SpanRunner, guess?: number): Longest | undefined {
  const span = longestSpanWhere(slab.span, (length) => passes(run(length)), guess);
  const result = span === undefined ? undefined : run(span);
  return span === undefined || !result ? undefined : { span, result };
}

/** For when no span passes: a short one, whose failure shows why. If the slab refuses every span, so does this. */
export function shortSpanResult(slab: SpanningSlab, values: Values): Result {
  const { shortest, longest } = slab.span;
  const atPart = (part: number): Values =>
    withSpan(slab, values, Math.ceil(2 * (shortest + part * (longest - shortest))) / 2);
  return attempt(slab, atPart(0.1)) ?? attempt(slab, atPart(0.5)) ?? slab.run(atPart(0.25));
}

/** "laje treliçada", from "laje treliçada, vão 4,25 m". */
export const kindOf = ({ title }: Report): string => title.replace(/,? (?:vãos? )?\d.*$|, .*$/, '');
