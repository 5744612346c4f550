// Reinforcing steels, the bars that are sold, and their areas and masses.
import { figure } from '../format.js';
import { EPSILON, mm, MPa } from '../units.js';

export interface Steel {
  readonly name: 'CA-50' | 'CA-60';
  readonly fyk: number;
  /** Bond coefficient, which goes by grade since the 2023 edition (NBR 6118, Table 8.2). */
  readonly eta1: number;
}

export const CA50: Steel = { name: 'CA-50', fyk: 500 * MPa, eta1: 2.25 };
export const CA60: Steel = { name: 'CA-60', fyk: 600 * MPa, eta1: 1 };

export const STEEL_MODULUS = 210_000 * MPa;
const STEEL_DENSITY = 7850;

/** Diameters in core units, from millimetres. */
export const diameters = (...millimetres: number[]): number[] => millimetres.map((size) => size * mm);

const WIRE_DIAMETERS = diameters(4.2, 5, 6, 7);
export const BAR_DIAMETERS = diameters(4.2, 5, 6, 6.3, 7, 8, 10, 12.5, 16, 20, 25, 32);

/** The grade in which a loose bar of this diameter is sold. Truss and mesh wires are CA-60 at any size. */
export const steelOf = (diameter: number): Steel =>
  WIRE_DIAMETERS.some((wire) => Math.abs(wire - diameter) < EPSILON) ? CA60 : CA50;

export const barArea = (diameter: number): number => (Math.PI * diameter ** 2) / 4;

/** In kg. */
export const steelMass = (area: number, length: number): number => area * length * STEEL_DENSITY;

export interface Bars {
  readonly count: number;
  readonly diameter: number;
}

/** Bars or wires of one size and grade, by their whole area. */
export interface BarGroup {
  readonly area: number;
  readonly diameter: number;
  readonly steel: Steel;
}

export const groupOf = (bars: Bars): BarGroup => ({
  area: areaOf(bars),
  diameter: bars.diameter,
  steel: steelOf(bars.diameter),
});

export const NO_BARS: Bars = { count: 0, diameter: 0 };

export const areaOf = (bars: Bars): number => bars.count * barArea(bars.diameter);

/** "2 Ø6,3" */
export const describeBars = (bars: Bars): string => `${bars.count} Ø${figure(bars.diameter, 'mm')}`;

/** Bars at a spacing, as in a slab or a run of stirrups. */
export interface SpacedBars {
  readonly diameter: number;
  readonly spacing: number;
}

export const areaPerMetre = (bars: SpacedBars): number => barArea(bars.diameter) / bars.spacing;

/** "Ø8 c/15" */
export const describeSpaced = (bars: SpacedBars): string =>
  `Ø${figure(bars.diameter, 'mm')} c/${figure(bars.spacing, 'cm', 1)}`;

export const BEAM_BAR_DIAMETERS = diameters(6.3, 8, 10, 12.5, 16, 20, 25, 32);
