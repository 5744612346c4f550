/**
 * The core works in kN, m and s, so stresses are in kN/m². Multiply by a constant to enter
 * (`12 * cm`, `25 * MPa`) and divide by it to leave. Ages are in days and angles in radians.
 */
export const cm = 0.01;
export const mm = 0.001;
export const cm2 = cm ** 2;
export const MPa = 1000;
export const perMille = 0.001;
export const GRAVITY = 9.81;

/** The size of each display unit, in core units. */
const UNIT_SIZES = {
  '': 1,
  '%': 0.01,
  '‰': perMille,
  '°': Math.PI / 180,
  m: 1,
  cm,
  mm,
  'm²': 1,
  'cm²': cm2,
  'mm²': mm ** 2,
  'm³': 1,
  'cm³': cm ** 3,
  'cm⁴': cm ** 4,
  'cm²/m': cm2,
  'mm²/m': mm ** 2,
  'cm³/m': cm ** 3,
  'cm⁴/m': cm ** 4,
  'm³/m²': 1,
  '1/m': 1,
  '1/cm': 1 / cm,
  kN: 1,
  'kN/m': 1,
  'kN/cm': 1 / cm,
  'kN/m²': 1,
  'kN/m³': 1,
  'kN/cm²': 1 / cm2,
  kPa: 1,
  MPa,
  GPa: 1000 * MPa,
  'N/mm': 1,
  'kN·m': 1,
  'kN·cm': cm,
  'kN·m/m': 1,
  'kN·cm/m': cm,
  'kN·m²': 1,
  'kN·cm²': cm2,
  'm/s': 1,
  Hz: 1,
  kg: 1,
  'kg/m': 1,
  'kg/m²': 1,
  dias: 1,
  meses: 30,
} as const;

export type Unit = keyof typeof UNIT_SIZES;

export const fromUnit = (value: number, unit: Unit): number => value * UNIT_SIZES[unit];

/** Drops the binary noise of the conversion, so that 0.07 m is 7 cm and not 7.000000000000001. */
export function inUnit(value: number, unit: Unit): number {
  const converted = value / UNIT_SIZES[unit];
  // Most sizes are whole, and are spared the slow way through text.
  const whole = Math.round(converted) + 0;
  return Math.abs(converted - whole) <= 1e-13 * Math.abs(whole) ? whole : Number(converted.toPrecision(12));
}

/** Slack for comparing figures that are equal on paper. */
export const EPSILON = 1e-9;

export const roundUpTo = (value: number, step: number): number => Math.ceil(value / step - EPSILON) * step + 0;
export const roundDownTo = (value: number, step: number): number => Math.floor(value / step + EPSILON) * step;

/** The value, kept between two bounds. Where they cross, `most` holds. */
export const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));
