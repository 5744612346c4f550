// A pile's shaft: the load that its concrete takes and, if it is cast in place, the cage at its top.
import { designValue } from '../../actions/combinations.js';
import { areaOf, barArea, diameters, steelOf, type Bars, type SpacedBars } from '../../catalogue/bars.js';
import type { Casting, PileType, ShaftConcrete } from '../../catalogue/piles.js';
import { atLeast, atMost, rule, type Check } from '../../check.js';
import { lappedPieces, straightBar, withMarks, type Bar } from '../../concrete/bar.js';
import { lapOf } from '../../concrete/laps.js';
import { resolveMaterials, USUAL_MATERIALS, type Materials } from '../../concrete/materials.js';
import { RULES } from '../../concrete/rules.js';
import { measure } from '../../format.js';
import { largestBy } from '../../lists.js';
import { impossible } from '../../refusal.js';
import { basicAnchorage, leastAnchorage } from '../../standards/anchorage.js';
import { OWN_CRITERION } from '../../standards/clause.js';
import type { Exposure } from '../../standards/durability.js';
import { soilCover } from '../../standards/foundations.js';
import {
  leastPileSteel,
  pileArea,
  plainShaftStress,
  SHAFT_TABLE,
  UNRATED_PRECAST_STRESS,
} from '../../standards/piles.js';
import { cm, EPSILON, roundUpTo } from '../../units.js';
import { tieDiameterFor } from '../foundation/index.js';
import type { PileChoices } from './input.js';

/** The bars that Prumo chooses are stiff enough to be pushed into the hole. */
const CHOSEN_DIAMETERS = diameters(10, 12.5, 16);

/** A cage hung in a hole wanders more than one tied in a form. */
const USUAL_COVER = 5 * cm;

/** Concrete falls down the hole, or the cage is pushed through it, so bars keep further apart than in a column. */
const LEAST_GAP = 4 * cm;
const WIDEST_TIE_SPACING = 20 * cm;
const LEAST_PROJECTION = 30 * cm;

const CAGE_RULES = {
  concreteClass: { ...RULES.concreteClass, clause: SHAFT_TABLE },
  leastSteel: { ...RULES.leastSteel, id: 'steel_min_pile', clause: SHAFT_TABLE },
  length: rule('detailing', 'cage_length', 'Comprimento armado', 'm', SHAFT_TABLE),
  barsFit: { ...RULES.barsFit, clause: OWN_CRITERION },
  tieSpacing: { ...RULES.stirrupSpacing, clause: OWN_CRITERION },
} as const;

export interface Cage {
  readonly materials: Materials;
  readonly bars: Bars;
  readonly tie: SpacedBars;
  /** Under the pile's head, and above it, inside the cap. */
  readonly length: number;
  readonly projection: number;
  /** The ties' outer diameter, and the radius on which the bars' axes lie. */
  readonly ring: number;
  readonly radius: number;
  readonly checks: readonly Check[];
}

const shaftConcrete = (casting: Casting, exposure: Exposure = USUAL_MATERIALS.exposure): ShaftConcrete =>
  exposure === 'I' || exposure === 'II' ? casting.mild : casting.harsh;

/** Left out, the concrete is the least that this kind of pile may have. */
function materialsOf(choices: PileChoices, casting: Casting): Materials {
  const { exposure, fck = shaftConcrete(casting, exposure).leastFck, cover = USUAL_COVER } = choices;
  return resolveMaterials({ exposure, fck, cover }, soilCover);
}

/** The arguments of `plainShaftStress`. */
export function plainShaft(choices: PileChoices, casting: Casting): Parameters<typeof plainShaftStress> {
  const { concrete, exposure } = materialsOf(choices, casting);
  return [concrete, shaftConcrete(casting, exposure).gammaC, designValue(1), casting.plainStress];
}

/** The most service load that the pile itself takes, whatever the soil. */
export function shaftLimit(choices: PileChoices, { casting, byHand }: PileType, diameter: number): number {
  if (!casting) return choices.rating ?? UNRATED_PRECAST_STRESS * pileArea(diameter);
  return Math.min(plainShaftStress(...plainShaft(choices, casting)) * pileArea(diameter), byHand?.mostLoad ?? Infinity);
}

/** The least steel, in an even number of bars: at least four, or six in a pile over 30 cm, and if possible at most eight. */
function leastBars(diameter: number): Bars {
  const fewest = diameter > 30 * cm + EPSILON ? 6 : 4;
  const sets = CHOSEN_DIAMETERS.map((size) => ({
    diameter: size,
    count: Math.max(fewest, roundUpTo(leastPileSteel(diameter) / barArea(size), 2)),
  }));
  return largestBy(sets, (bars) => (bars.count > 8 ? -bars.count : -areaOf(bars)));
}

export function checkCage(choices: PileChoices, casting: Casting, diameter: number, pileLength: number): Cage {
  const materials = materialsOf(choices, casting);
  const { concrete, exposure, cover, leastCover } = materials;
  const leastLength = Math.min(casting.cageLength, pileLength);
  const { bars = leastBars(diameter), cageLength: length = leastLength } = choices;
  if (length > pileLength + EPSILON) {
    throw impossible('gaiola', `a gaiola não cabe numa estaca de ${measure(pileLength, 'm')}.`);
  }
  const tie = choices.tie ?? {
    diameter: tieDiameterFor(bars.diameter),
    spacing: WIDEST_TIE_SPACING,
  };
  const ring = diameter - 2 * cover;
  const radius = ring / 2 - tie.diameter - bars.diameter / 2;
  const gap = 2 * radius * Math.sin(Math.PI / bars.count) - bars.diameter;
  const basic = basicAnchorage(concrete, steelOf(bars.diameter), bars.diameter);
  return {
    materials,
    bars,
    tie,
    length,
    // The steel is not counted in the shaft's strength, so the least anchorage holds it.
    projection: Math.max(LEAST_PROJECTION, roundUpTo(leastAnchorage(basic, bars.diameter), 5 * cm)),
    ring,
    radius,
    checks: [
      atLeast(CAGE_RULES.concreteClass, concrete.fck, shaftConcrete(casting, exposure).leastFck),
      atLeast(RULES.cover, cover, leastCover),
      atLeast(CAGE_RULES.leastSteel, areaOf(bars), leastPileSteel(diameter)),
      atLeast(CAGE_RULES.length, length, leastLength),
      atLeast(CAGE_RULES.barsFit, Math.max(0, gap), LEAST_GAP),
      atMost(CAGE_RULES.tieSpacing, tie.spacing, WIDEST_TIE_SPACING),
    ],
  };
}

/** A ring's ends overlap by this many diameters. */
const RING_OVERLAP = 30;

export function cageBars({ materials: { concrete }, bars, tie, length, projection, ring }: Cage): Bar[] {
  const lap = lapOf({ concrete, diameter: bars.diameter, bond: 'good', stress: 'compression' }).length;
  const pieces = lappedPieces(length + projection, lap);
  const lapped = pieces.count > 1 ? `, em ${pieces.count} trechos com traspasse de ${measure(lap, 'cm')}` : '';
  return withMarks([
    {
      role: `longitudinal, com ${measure(projection, 'cm')} dentro do bloco${lapped}`,
      diameter: bars.diameter,
      count: bars.count * pieces.count,
      shape: straightBar(pieces.length),
    },
    {
      ...tie,
      role: `estribo circular, com ${measure(ring, 'cm', 1)} por fora`,
      count: Math.ceil(length / tie.spacing - EPSILON) + 1,
      shape: straightBar(Math.PI * ring + RING_OVERLAP * tie.diameter),
      ring,
    },
  ]);
}
