// Figures as Brazilian text: decimal commas, sensible digits and units.
import { inUnit, type Unit } from './units.js';

/** A number as Brazilians write it, with exactly `digits` decimals. */
export function fixed(value: number, digits: number): string {
  if (!Number.isFinite(value)) return value === Infinity ? '∞' : '—';
  const text = value.toFixed(digits);
  return (value < 0 && Number(text) === 0 ? text.replace('-', '') : text).replace('.', ',');
}

/** The same with at most `digits` decimals: 4,25, 12 or 6,3. */
export function decimal(value: number, digits = 2): string {
  if (Number.isSafeInteger(value)) return String(value);
  const text = fixed(value, digits);
  return text.includes(',') ? text.replace(/,?0+$/, '') : text;
}

/** At least `figures` significant figures, never in exponent form. */
export function significant(value: number, figures = 4): string {
  if (value === 0 || !Number.isFinite(value)) return decimal(value);
  return decimal(value, Math.min(20, Math.max(0, figures - 1 - Math.floor(Math.log10(Math.abs(value))))));
}

export const withUnit = (text: string, unit: Unit): string =>
  unit === '' || unit === '%' || unit === '‰' || unit === '°' ? text + unit : `${text} ${unit}`;

/** A core value in a display unit, without the unit's name: `figure(0.12, 'cm')` is "12". */
export const figure = (value: number, unit: Unit, digits = 2): string => decimal(inUnit(value, unit), digits);

/** A core value with its display unit: `measure(0.12, 'cm')` is "12 cm". */
export const measure = (value: number, unit: Unit, digits = 2): string => withUnit(figure(value, unit, digits), unit);

/** "a, b e c", or "a, b ou c". */
export function listed(items: readonly string[], conjunction: 'e' | 'ou' = 'e'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

export const counted = (count: number, one: string, many: string): string => `${count} ${count === 1 ? one : many}`;

/** Supports are lettered from the left: A, B, C. */
export const supportLetter = (index: number): string => String.fromCharCode(65 + index);
