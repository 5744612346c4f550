/**
 * A rule may take a figure with the words around it and then make no use of it. So, whatever the rules did, each size
 * and load must leave a trace in the command, a note or a question: as itself, in another unit, or as part of a sum.
 */
import { quoted } from '../../syntax/words.js';
import { amountIn, amountsOf, numberOf, type Amount } from '../language/numbers.js';
import type { Match } from '../language/sentence.js';
import type { Reading } from '../reading.js';

/** A place is measured from either end, and a storey's height is nothing to a slab. */
const MAY_LEAVE_NONE = '(a|faltando|ultimo|cota mais?|pe-direito (de|=|e)?|predio (tem|de|com))';
const MEASURE = `(?<!${MAY_LEAVE_NONE})(#m|#cm|#size|#force|#line|#area|#moment) (?!de pe-direito)`;

const numbersIn = (text: string): number[] => (text.match(/\d+(?:,\d+)?/g) ?? []).map(numberOf);

/** Units differ by powers of ten, which leave these alone. */
const digitsOf = (value: number): string =>
  Math.abs(value)
    .toPrecision(4)
    .replace(/e.*|\D/g, '')
    .replace(/^0+|0+$/g, '');

const isSame = (trace: number, { value }: Amount): boolean => digitsOf(trace) === digitsOf(value);

const BASE_UNITS = ['m', 'kN', 'kN/m', 'kN/m²'] as const;

/** What two amounts can come to: a sum or a difference if they are of one kind, and a product in any case. */
function joined(first: Amount, second: Amount): number[] {
  const valuesOf = (amount: Amount) => BASE_UNITS.map((unit) => amountIn(amount, unit) ?? Number.NaN);
  const others = valuesOf(second);
  return valuesOf(first).flatMap((value, kind) => {
    const alike = others[kind] ?? Number.NaN;
    return [value + alike, Math.abs(value - alike), ...others.map((other) => value * other)];
  });
}

/** `options` are those of the command, as they would be typed. */
export function askAboutLostFigure(reading: Reading, options: readonly string[]): void {
  const lists = options.map(numbersIn);
  const sums = lists.map((list) => list.reduce((sum, each) => sum + each, 0));
  const told = [...reading.notes, JSON.stringify(reading.doubts)].flatMap(numbersIn);
  const values = lists.flat();
  const totals = values.flatMap((value, place) => values.slice(0, place).map((other) => value + other));
  const traces = [...values, ...sums, ...told];
  const said = reading.figures.flatMap(amountsOf);
  const unsaid = traces.filter((trace) => !said.some((amount) => isSame(trace, amount)));
  const isTraced = (amount: Amount): boolean => {
    if (amount.value === 0) return true;
    const derived = said.filter(({ value }) => value !== amount.value).flatMap((other) => joined(amount, other));
    const isATotal = /^(?:kn|tf|kg)/.test(amount.unit) && totals.some((total) => isSame(total, amount));
    const isDerived = (trace: number): boolean => derived.some((each) => Math.abs(each - trace) < 1e-3);
    return traces.some((trace) => isSame(trace, amount)) || unsaid.some(isDerived) || isATotal;
  };
  const isAskedAbout = (match: Match): boolean =>
    reading.doubts.some(({ text }) => text.includes(reading.whole.quote(match)));
  const lost = reading.whole
    .findAll(MEASURE)
    .find((match) => !amountsOf(match.text).every(isTraced) && !isAskedAbout(match));
  if (!lost) return;
  reading.quoting = reading.whole.quote(lost);
  reading.ask(`A que se refere ${quoted(reading.quoting)}?`, {
    options: Object.keys(reading.command.options),
    frame: `{} = ${lost.text}`,
  });
}
