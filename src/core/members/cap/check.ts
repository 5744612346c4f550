// One cap of known size under its column: the loads on its piles, its struts, its steel and its starter bars.
import { designValue } from '../../actions/combinations.js';
import { BORED, PRECAST } from '../../catalogue/piles.js';
import { atLeast, atMost, rule, worstOfEach, type Check, type CheckRule } from '../../check.js';
import { durabilityChecks, type Materials } from '../../concrete/materials.js';
import {
  bearingFactor,
  BLEVOT,
  CAP_PRACTICE,
  NODE_FACTORS,
  STRUT_ANGLES,
  strutLimit,
  strutRun,
  strutStress,
  USUAL_SUSTAINED_FACTOR,
  type Truss,
} from '../../standards/caps.js';
import { OWN_CRITERION } from '../../standards/clause.js';
import { CONCRETE_UNIT_WEIGHT } from '../../standards/concrete.js';
import { nbr6122 } from '../../standards/foundations.js';
import { allowableLoad, pileArea } from '../../standards/piles.js';
import { clamp, cm } from '../../units.js';
import { spend } from '../../work.js';
import {
  BACKFILL_UNIT_WEIGHT,
  checkStarters,
  ownWeight,
  type FoundationLoading,
  type OwnWeight,
  type Starters,
} from '../foundation/index.js';
import { shaftLimit, soilLimit } from '../pile/index.js';
import type { CapChoices } from './input.js';
import type { CapPlan, PileLayout } from './plan.js';
import { reactionsOf, type Reactions } from './reactions.js';
import { PILE_EMBEDMENT, reinforce, type CapSteel, type CapToReinforce } from './steel.js';

export const CAP_RULES = {
  soil: {
    ...rule('strength', 'pile_capacity', 'Carga por estaca', 'kN', allowableLoad.source),
    bound: { symbol: 'Padm', purpose: 'Carga admissível de uma estaca; com o vento como ação principal, 15% a mais.' },
  },
  shaft: {
    ...rule('strength', 'pile_shaft', 'Fuste da estaca', 'kN', OWN_CRITERION),
    bound: { symbol: 'Pfuste', purpose: 'O máximo que o fuste de uma estaca desse diâmetro aceita, em qualquer solo.' },
  },
  column: rule('strength', 'strut_column', 'Biela no pilar', 'MPa', BLEVOT),
  pile: rule('strength', 'strut_pile', 'Biela na estaca', 'MPa', BLEVOT),
  flattest: rule('detailing', 'strut_angle_min', 'Inclinação mínima', '°', BLEVOT),
  steepest: rule('detailing', 'strut_angle_max', 'Inclinação máxima', '°', BLEVOT),
  depth: rule('detailing', 'cap_depth', 'Altura útil mínima', 'cm', CAP_PRACTICE),
  height: rule('detailing', 'cap_height', 'Altura mínima', 'cm', OWN_CRITERION),
  spacing: rule('detailing', 'pile_spacing', 'Distância das estacas', 'cm', CAP_PRACTICE),
  tieBeams: rule('detailing', 'tie_beams', 'Momento sem travamento', 'kN·m', nbr6122('8.5.6')),
} as const;

/** Between axes, in diameters. */
export const LEAST_SPACINGS = { precast: 2.5, cast: 3 } as const;

/** How far from its place a pile may be set before it is rechecked, in diameters (NBR 6122, 8.5.6). */
const SETTING_OUT_ERROR = 0.1;

/** Holds the bars that stand up from a cast pile. */
export const LEAST_CAP_HEIGHT = 40 * cm;

export interface CapSetting {
  readonly choices: CapChoices;
  readonly materials: Materials;
  readonly loading: FoundationLoading;
}

export interface Struts {
  readonly angle: number;
  /** The design force at the column, and the stresses there and at a pile. */
  readonly columnForce: number;
  readonly atColumn: number;
  readonly atPile: number;
  /** The arguments of `strutLimit`. */
  readonly limit: Parameters<typeof strutLimit>;
}

/** A cap on its piles, before it has any steel. */
export interface LoadedCap extends CapSetting, CapToReinforce {
  readonly weight: OwnWeight;
  readonly reactions: Reactions;
  /** Characteristic: what beams must take where the piles have no lever arm. Three or four piles need none. */
  readonly tieBeamMoment: number;
  readonly checks: readonly Check[];
}

export interface CheckedCap extends LoadedCap {
  readonly struts: Struts;
  readonly steel: CapSteel;
  readonly starters: Starters;
}

export const fails = ({ checks }: LoadedCap, { id }: CheckRule): boolean =>
  checks.some((check) => check.id === id && !check.pass);

/** A given d may leave the piles less room than is usual. */
export const embedmentOf = ({ steel }: CheckedCap): number => clamp(steel.under, 0, PILE_EMBEDMENT);

/** Under the ground. */
export const pileHeadOf = (cap: CheckedCap): number => (cap.choices.topDepth ?? 0) + cap.h - embedmentOf(cap);

export function trussOf({ count, spacing, along }: PileLayout, { sides }: FoundationLoading): Truss | undefined {
  if (count === 1) return undefined;
  return { count, spacing, side: count === 2 ? sides[along] : Math.sqrt(sides.x * sides.y) };
}

/** On one pile the load spreads or narrows over at least the pile's diameter, and no flatter than 2 in 1. */
export function leastDepth(layout: PileLayout, loading: FoundationLoading): number {
  const truss = trussOf(layout, loading);
  if (truss) return strutRun(truss) * Math.tan(STRUT_ANGLES.least);
  return Math.max(layout.diameter, Math.max(loading.sides.x, loading.sides.y) - layout.diameter);
}

/**
 * What one pile's shaft takes. Piles of no stated kind are chosen as the weakest kind, and checked as the strongest,
 * unless their allowable load speaks for them.
 */
export function shaftLimitOf({ type, count, diameter: given, allowable, exposure }: CapChoices, diameter: number) {
  if (!type && allowable !== undefined) return undefined;
  const kind = type ?? (count !== undefined && given !== undefined ? PRECAST : BORED);
  return shaftLimit({ exposure, rating: allowable }, kind, diameter);
}

/** On one pile the load goes straight down, whatever the `slope`. */
export function strutsOf(
  { choices, materials, loading, plan, truss, weight, Rd }: LoadedCap,
  slope: (truss: Truss) => number,
): Struts {
  const { sides } = loading;
  const angle = truss ? slope(truss) : Math.PI / 2;
  // The cap's weight does not pass through the column. The published examples count it there on two piles alone.
  const columnForce = plan.count * Rd - (plan.count === 2 ? 0 : designValue(weight.pressing));
  const widening = Math.min(
    plan.sides.x / Math.max(sides.x, plan.diameter),
    plan.sides.y / Math.max(sides.y, plan.diameter),
  );
  const factor = truss ? NODE_FACTORS[truss.count] : bearingFactor(widening);
  return {
    angle,
    columnForce,
    atColumn: strutStress('column', columnForce, sides.x * sides.y, angle),
    atPile: strutStress('pile', Rd, pileArea(plan.diameter), angle),
    limit: [factor, choices.sustainedFactor ?? USUAL_SUSTAINED_FACTOR, materials.concrete],
  };
}

export const stressChecks = ({ atColumn, atPile, limit }: Struts): Check[] => [
  atMost(CAP_RULES.column, atColumn, strutLimit(...limit)),
  atMost(CAP_RULES.pile, atPile, strutLimit(...limit)),
];

function pileChecks(choices: CapChoices, plan: CapPlan, { characteristic, heaviest }: Reactions): Check[] {
  const { allowable, type } = choices;
  const shaft = shaftLimitOf(choices, plan.diameter);
  const spacing = (type?.casting ? LEAST_SPACINGS.cast : LEAST_SPACINGS.precast) * plan.diameter;
  return [
    ...worstOfEach(
      allowable === undefined
        ? []
        : characteristic.map(({ most, forces }) => atMost(CAP_RULES.soil, most, soilLimit(allowable, forces))),
    ),
    ...(shaft === undefined ? [] : [atMost(CAP_RULES.shaft, heaviest.most, shaft)]),
    ...(plan.count > 1 ? [atLeast(CAP_RULES.spacing, plan.spacing, spacing)] : []),
  ];
}

export function loadCap(setting: CapSetting, plan: CapPlan, h: number): LoadedCap {
  const { choices, loading } = setting;
  const { topDepth = 0, hasTieBeams } = choices;
  spend(20 + 2 * (loading.characteristic.length + loading.ultimate.length));
  const backfill = BACKFILL_UNIT_WEIGHT * topDepth * (plan.area - loading.sides.x * loading.sides.y);
  const weight = ownWeight(loading.load, CONCRETE_UNIT_WEIGHT * plan.area * h + backfill, choices.weightShare);
  const reactions = reactionsOf(plan, loading, weight, h);
  const needsTieBeams = reactions.unbraced.length > 0;
  const outOfPlace = Math.max(...loading.characteristic.map(({ N }) => N)) * SETTING_OUT_ERROR * plan.diameter;
  const tieBeamMoment = needsTieBeams ? reactions.unbracedMoment + outOfPlace : 0;
  // Beams for the setting-out error are simply required. A column's own moment is not handed to them unasked.
  const unheld = hasTieBeams ? 0 : hasTieBeams === false ? tieBeamMoment : reactions.unbracedMoment;
  return {
    choices,
    loading,
    materials: setting.materials,
    plan,
    h,
    truss: trussOf(plan, loading),
    narrowestColumnSide: Math.min(loading.sides.x, loading.sides.y),
    weight,
    reactions,
    Rd: reactions.design.most,
    tieBeamMoment,
    checks: [
      ...pileChecks(choices, plan, reactions),
      ...(needsTieBeams ? [atMost(CAP_RULES.tieBeams, unheld, 0)] : []),
    ],
  };
}

export function checkCap(cap: LoadedCap): CheckedCap {
  const { choices, materials, loading, plan, h } = cap;
  spend(100);
  const steel = reinforce(cap);
  const struts = strutsOf(cap, (truss) => Math.atan2(steel.d, strutRun(truss)));
  const starters = checkStarters(loading, materials, steel.d - (steel.tie?.diameter ?? 0) / 2);
  return {
    ...cap,
    struts,
    steel,
    starters,
    checks: [
      ...cap.checks,
      ...stressChecks(struts),
      ...(cap.truss
        ? [
            atLeast(CAP_RULES.flattest, struts.angle, STRUT_ANGLES.least),
            atMost(CAP_RULES.steepest, struts.angle, STRUT_ANGLES.most),
          ]
        : [atLeast(CAP_RULES.depth, steel.d, leastDepth(plan, loading))]),
      atLeast(CAP_RULES.height, h, LEAST_CAP_HEIGHT),
      ...steel.checks,
      ...starters.checks,
      ...durabilityChecks(materials, choices.d === undefined ? undefined : steel.under),
    ],
  };
}
