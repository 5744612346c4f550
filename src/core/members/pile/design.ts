// A pile's checks, and the search for the thinnest and then the shortest one that passes.
import { allPass, atMost, rule, worstOfEach, type Check } from '../../check.js';
import { extended } from '../../extended.js';
import { firstPassing } from '../../search.js';
import { OWN_CRITERION } from '../../standards/clause.js';
import { WIND_ALLOWANCE } from '../../standards/foundations.js';
import { allowableLoad, SHAFT_TABLE } from '../../standards/piles.js';
import { EPSILON } from '../../units.js';
import { capacityOf, type Capacity, type PileInSoil } from './capacity.js';
import { settingOf, tipsToTry, type PileChoices, type PileLoad } from './input.js';
import { checkCage, shaftLimit, type Cage } from './shaft.js';

export const PILE_RULES = {
  soil: rule('strength', 'pile_capacity', 'Carga no solo', 'kN', allowableLoad.source),
  shaft: rule('strength', 'pile_shaft', 'Carga no fuste', 'kN', SHAFT_TABLE),
  rating: rule('strength', 'pile_shaft', 'Carga no fuste', 'kN', 'catálogo do fabricante'),
  water: rule('detailing', 'water_table', 'Ponta acima da água', 'm', OWN_CRITERION),
  driving: rule('detailing', 'driving', 'SPT a atravessar', '', OWN_CRITERION),
} as const;

/** A precast pile stops, or breaks, in a layer harder than this. */
const HARDEST_DRIVEN_LAYER = 40;

export interface CheckedPile extends PileInSoil {
  readonly loads: readonly PileLoad[];
  readonly water: number | undefined;
  readonly capacity: Capacity;
  readonly shaftLimit: number;
  /** What both the soil and the shaft allow. */
  readonly allowable: number;
  /** A precast pile has none. */
  readonly cage: Cage | undefined;
  readonly checks: readonly Check[];
}

/** What the soil takes under this load, given what it takes under any. */
export const soilLimit = (allowable: number, { isWindLeading }: PileLoad): number =>
  isWindLeading ? WIND_ALLOWANCE * allowable : allowable;

function shaftRule({ rating }: PileChoices, { type }: PileInSoil, limit: number) {
  if (rating !== undefined) return PILE_RULES.rating;
  const isByTable = type.casting !== undefined && limit !== type.byHand?.mostLoad;
  return isByTable ? PILE_RULES.shaft : { ...PILE_RULES.shaft, clause: OWN_CRITERION };
}

function checkPile(choices: PileChoices, pile: PileInSoil, loads: readonly PileLoad[]): CheckedPile {
  const { type, diameter, head, tip, boring } = pile;
  const { water } = choices;
  const capacity = capacityOf(pile);
  const limit = shaftLimit(choices, type, diameter);
  const cage = type.casting && checkCage(choices, type.casting, diameter, tip - head);
  const crossed = boring.filter(({ depth }) => depth > head && depth < tip - EPSILON).map(({ blows }) => blows);
  const checks = worstOfEach([
    ...loads.map((load) => atMost(PILE_RULES.soil, load.N, soilLimit(capacity.allowable, load))),
    ...loads.map(({ N }) => atMost(shaftRule(choices, pile, limit), N, limit)),
    ...(type.isDry && water !== undefined ? [atMost(PILE_RULES.water, tip, water)] : []),
    ...(cage?.checks ?? [atMost(PILE_RULES.driving, Math.max(0, ...crossed), HARDEST_DRIVEN_LAYER)]),
  ]);
  return extended(pile, {
    loads,
    water,
    capacity,
    shaftLimit: limit,
    allowable: Math.min(capacity.allowable, limit),
    cage,
    checks,
  });
}

export function designPile(choices: PileChoices, loads: readonly PileLoad[]): CheckedPile {
  const setting = settingOf(choices);
  const tips = tipsToTry(choices, setting);
  const holdingCage = tips.filter((tip) => tip - setting.head > (choices.cageLength ?? 0) - EPSILON);
  const sizes = choices.diameter === undefined ? setting.type.diameters : [choices.diameter];
  return firstPassing(sizes, (diameter) =>
    firstPassing(holdingCage.length > 0 ? holdingCage : tips.slice(-1), (tip) =>
      checkPile(choices, extended(setting, { diameter, tip }), loads),
    ),
  );
}

/** The most that this pile may carry, at the best length that can be built. */
export function mostAllowableLoad(choices: PileChoices & { readonly diameter: number }): number {
  const setting = settingOf(choices);
  const piles = tipsToTry(choices, setting).map((tip) =>
    checkPile(choices, extended(setting, { diameter: choices.diameter, tip }), []),
  );
  const buildable = piles.filter(({ checks }) => allPass(checks));
  return Math.max(...(buildable.length > 0 ? buildable : piles).map(({ allowable }) => allowable));
}
