// One section of a beam with its bars placed in the cage: its flexure, their fit, and the cover that a given d leaves.
import { CA50, describeBars } from '../catalogue/bars.js';
import { designYield } from '../standards/safety.js';
import type { Step } from '../steps.js';
import { mm } from '../units.js';
import { describeRows, fitChecks, type Cage, type PlacedBars } from './cage.js';
import {
  areaForMoment,
  checkFlexure,
  flexureSteps,
  usageOf,
  type Flexure,
  type MomentDemand,
  type SteelRow,
} from './flexure.js';
import { faceChecks, type Twist } from './torsion.js';

/** The longitudinal bars of beams are CA-50. */
export const BEAM_FYD = designYield(CA50);

export interface BeamDemand extends MomentDemand {
  /** The tension bars take their face's share of it too. */
  readonly twist?: Twist | undefined;
}

export interface BeamSection extends Flexure {
  readonly demand: BeamDemand;
  readonly tension: PlacedBars;
  /** Only steel that the resistance counts on. */
  readonly compression: PlacedBars | undefined;
}

/** Each row of real bars has its own strain; an area acts at its centroid. */
function rowsOf({ bars, area, rows, offset }: PlacedBars, depthOf: (offset: number) => number): SteelRow[] {
  const { diameter } = bars;
  if (bars.area !== undefined) return [{ area, diameter, steel: CA50, depth: depthOf(offset) }];
  return rows.map((row) => ({
    area: (area * row.count) / bars.count,
    diameter,
    steel: CA50,
    depth: depthOf(row.offset),
  }));
}

/** How much of the tension steel the moment takes. In proportion to MRd it is never too little, whatever else resists. */
export const bendingArea = (cage: Cage, flexure: Flexure): number =>
  Math.min(usageOf(flexure) * flexure.area, areaForMoment(cage, flexure.demand, flexure.d, BEAM_FYD));

/** As,calc / As,ef of the tension steel, torsion included. */
export const steelUsage = (section: BeamSection): number =>
  Math.min(1, usageOf(section) + (section.demand.twist ? section.demand.twist.faceArea / section.area : 0));

export function checkBeamSection(
  cage: Cage,
  demand: BeamDemand,
  tension: PlacedBars,
  compression?: PlacedBars,
): BeamSection {
  const flexure = checkFlexure(cage, demand, {
    tension: rowsOf(tension, (offset) => cage.tee.height - offset),
    compression: compression && rowsOf(compression, (offset) => offset),
  });
  const checks = [...flexure.checks];
  for (const placed of [tension, compression]) {
    if (placed && placed.bars.area === undefined) checks.push(...fitChecks(cage, placed));
  }
  if (demand.twist) checks.push(...faceChecks(demand.twist, tension, bendingArea(cage, flexure)));
  return Object.assign(flexure, { demand, tension, compression, checks });
}

/** An area says nothing of rows, so it is taken as one row of 10 mm bars. */
const coverLeftBy = (cage: Cage, placed: PlacedBars): number =>
  placed.bars.area === undefined ? placed.cover : placed.offset - cage.stirrup.diameter - 5 * mm;

/** The least cover that a given d or d2 leaves in these sections. */
export function impliedCover(cage: Cage, sections: readonly BeamSection[]): number | undefined {
  if (cage.d === undefined && cage.d2 === undefined) return undefined;
  const fixed = sections.flatMap(({ tension, compression }) => [
    ...(cage.d === undefined ? [] : [tension]),
    ...(cage.d2 === undefined || !compression ? [] : [compression]),
  ]);
  return fixed.length > 0 ? Math.min(...fixed.map((placed) => coverLeftBy(cage, placed))) : undefined;
}

function depthStep({ tee, materials, stirrup, d: given }: Cage, { tension, d }: BeamSection): Step {
  if (given !== undefined) return { purpose: 'Altura útil informada.', symbol: 'd', result: [d, 'cm'] };
  const inset = tension.offset - materials.cover - stirrup.diameter;
  return {
    purpose: `Altura útil, com ${describeBars(tension.bars)}${describeRows(tension)}; e vai do estribo ao centro das barras.`,
    symbol: 'd',
    formula: '{h} − {c} − {Øt} − {e}',
    terms: { h: [tee.height, 'cm'], c: [materials.cover, 'cm'], Øt: [stirrup.diameter, 'cm'], e: [inset, 'cm'] },
    result: [d, 'cm'],
  };
}

/** From d to MRd. `d2` is the depth at which any compression steel that the moment asks for is worked out. */
export const beamSectionSteps = (cage: Cage, section: BeamSection, d2: number): Step[] => [
  depthStep(cage, section),
  ...flexureSteps(section, d2),
];

/** The checks that those steps lead to, besides bending. */
export const SECTION_CHECKS = ['ductility', 'steel_min', 'steel_max', 'bars_fit', 'bar_layers'];
