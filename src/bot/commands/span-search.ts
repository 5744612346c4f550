// The search for the longest span at which something holds.
import { lastStepWhere } from '../../core/search.js';
import { cm, EPSILON } from '../../core/units.js';
import type { Values } from '../syntax/read-options.js';
import { attempt, passes } from './attempt.js';
import type { LoadedCommand, SpanControls } from './command.js';

export type SpanRange = Pick<SpanControls, 'shortest' | 'longest'>;

const STEP_CM = 5;
export const SPAN_STEP = STEP_CM * cm;

/** Very short spans can fail for their own reasons, such as too much camber, so a search starts from any that holds. */
const STARTING_FRACTIONS = [0.3, 0.15, 0.05, 0, 0.45, 0.6, 0.8];

/** A design that passes has searched all its steel and costs most, so a guess that fails is left by small steps. */
const STEPS_BACK = [0, 1, 2, 3, 4, 5, 6, 8, 10, 13, 17, 24];

/** The span, in steps of 5 cm, that holds while 5 cm more does not; or the longest allowed. A good guess saves runs. */
export function longestSpanWhere(
  { shortest, longest }: SpanRange,
  holds: (span: number) => boolean,
  guess?: number,
): number | undefined {
  const spanAt = (steps: number): number => (steps * STEP_CM) / 100;
  const stepsIn = (span: number): number => Math.round(span / SPAN_STEP);
  const first = Math.ceil(shortest / SPAN_STEP - EPSILON);
  const last = Math.floor(longest / SPAN_STEP + EPSILON);
  const guesses = guess === undefined ? [] : STEPS_BACK.map((back) => Math.min(stepsIn(guess), last) - back);
  const starts = [...guesses, ...STARTING_FRACTIONS.map((part) => Math.round(first + part * (last - first)))].filter(
    (steps) => steps >= first && steps <= last,
  );
  const found = starts.findIndex((steps) => holds(spanAt(steps)));
  const start = starts[found];
  if (start === undefined) return undefined;
  let low = start;
  let high = Math.min(last + 1, ...starts.slice(0, found).filter((steps) => steps > start));
  const holdsAt = (steps: number): boolean => holds(spanAt(steps));
  // A guess that holds is near, so strides grow from it until one fails.
  for (let stride = 1; guess !== undefined && found === 0 && low + stride < high; stride *= 2) {
    if (holdsAt(low + stride)) low += stride;
    else high = low + stride;
  }
  return spanAt(lastStepWhere(low, high, holdsAt));
}

export function longestPassingSpan(command: LoadedCommand, values: Values): number | undefined {
  const { span } = command;
  return (
    span && longestSpanWhere(span, (length) => passes(attempt(command, { ...values, ...span.at(length, values) })))
  );
}
