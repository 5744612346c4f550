// A cap's steel: the ties over the piles, the cage of upright stirrups, and the level hoops round it.
import { areaOf, areaPerMetre, barArea, CA50, type Bars, type SpacedBars } from '../../catalogue/bars.js';
import { atLeast, atMost, rule, type Check } from '../../check.js';
import type { Materials } from '../../concrete/materials.js';
import { RULES } from '../../concrete/rules.js';
import { spacingFor } from '../../concrete/spaced-bars.js';
import { itemAt } from '../../lists.js';
import { firstPassing } from '../../search.js';
import { basicAnchorage, hookLength, neededAnchorage } from '../../standards/anchorage.js';
import { leastHorizontalGap } from '../../standards/bar-spacing.js';
import {
  BAND_WIDTH,
  BLEVOT,
  CAP_DETAILING,
  CAP_PRACTICE,
  MESH_SHARE,
  sideSteel,
  skinSteel,
  splittingSteel,
  strutRun,
  suspensionSteel,
  tieSteel,
  type Truss,
} from '../../standards/caps.js';
import { cm, EPSILON, roundDownTo } from '../../units.js';
import type { CapChoices } from './input.js';
import { TIE_DIAMETERS, CAGE_DIAMETERS } from './limits.js';
import { onTie, reachOf, tieLinesOf, type CapPlan } from './plan.js';

/** The piles' heads go this far into the cap, and the cage rests on them. */
export const PILE_EMBEDMENT = 5 * cm;

/** The ties never lie higher than this above the cage's underside. */
const HIGHEST_STACK = 7 * cm;

const SPACINGS = { closest: 5 * cm, closestChosen: 10 * cm, widest: 20 * cm } as const;
const FEWEST_CHOSEN_BARS = 3;

export const STEEL_RULES = {
  tie: rule('strength', 'cap_tie', 'Tirante', 'cm²', BLEVOT),
  splitting: rule('strength', 'cap_tie', 'Fendilhamento', 'cm²', CAP_PRACTICE),
  anchorage: rule('strength', 'anchorage_tie', 'Ancoragem do tirante', 'cm', CAP_DETAILING),
  band: rule('detailing', 'bars_fit', 'Faixa do tirante', 'cm', CAP_DETAILING),
  cage: rule('detailing', 'cap_mesh', 'Malha e suspensão', 'cm²/m', CAP_DETAILING),
  skin: rule('detailing', 'cap_skin', 'Armadura de pele', 'cm²/m', CAP_PRACTICE),
  spacing: { ...RULES.barSpacing, clause: CAP_PRACTICE },
} as const;

export interface CapToReinforce {
  readonly choices: CapChoices;
  readonly materials: Materials;
  readonly plan: CapPlan;
  /** One pile has none. */
  readonly truss: Truss | undefined;
  readonly narrowestColumnSide: number;
  readonly h: number;
  /** The design load of the most loaded pile. */
  readonly Rd: number;
}

interface Tie extends Bars {
  /** Between the axes of its outer bars. */
  readonly band: number;
  /** From end to end, and the leg that turns up at each. */
  readonly length: number;
  readonly hook: number;
  /** From the pile's inner face. */
  readonly room: number;
}

export interface CapSteel {
  readonly d: number;
  /** The concrete under the cage, and the cage's own height. */
  readonly under: number;
  readonly height: number;
  /** What one tie needs; on one pile, what the hoops do. */
  readonly needed: number;
  readonly tie: Tie | undefined;
  readonly cage: SpacedBars;
  readonly skin: SpacedBars;
  readonly checks: readonly Check[];
}

export const leastUnder = ({ cover }: Materials): number => Math.max(PILE_EMBEDMENT, cover);

/** The least h that holds a given d, whatever the bars. */
export const heightFor = (d: number, materials: Materials): number => d + leastUnder(materials) + HIGHEST_STACK;

/** A long column taken as a square leaves the ties across it short, and the mesh makes that up. */
export function meshShare({ truss, narrowestColumnSide: side }: CapToReinforce): number {
  if (!truss || truss.count === 2) return MESH_SHARE;
  return Math.max(MESH_SHARE, strutRun({ ...truss, side }) / strutRun(truss) - 1);
}

export const capWidth = ({ sides, along }: CapPlan): number => (along === 'x' ? sides.y : sides.x);

const neededAt = ({ truss, Rd }: CapToReinforce, d: number): number =>
  truss ? tieSteel(truss, Rd, d) : splittingSteel(Rd);

/** Per metre, of the cage's legs and of the hoops, where a tie needs `tie` and the cage has this height. */
export function secondaryNeeds(cap: CapToReinforce, tie: number, height: number): { cage: number; skin: number } {
  const { plan, materials, Rd } = cap;
  const { count, spacing, sides } = plan;
  if (count === 1) return { cage: 0, skin: tie / 2 / height };
  const mesh = (meshShare(cap) * Math.min(2, count - 1) * tie) / (Math.min(sides.x, sides.y) - 2 * materials.cover);
  if (count > 2) {
    return { cage: Math.max(mesh, suspensionSteel(Rd) / count / spacing), skin: skinSteel(count, tie, height) };
  }
  const side = sideSteel(capWidth(plan));
  return { cage: Math.max(mesh, side), skin: side };
}

/** The thinnest bars that need not be crowded. */
function spacedFor(area: number): SpacedBars {
  const sets = CAGE_DIAMETERS.map((diameter) => ({
    diameter,
    spacing: Math.max(SPACINGS.closest, spacingFor(area, diameter, SPACINGS.widest)),
  }));
  return sets.find(({ spacing }) => spacing > SPACINGS.closestChosen - EPSILON) ?? itemAt(sets, -1);
}

/** `inset` is from the cap's faces to the ends of the bars. */
function tieOf(plan: CapPlan, bars: Bars, inset: number): Tie {
  const { diameter: pile, spacing, faces } = plan;
  const packed = (bars.count - 1) * (bars.diameter + leastHorizontalGap(bars.diameter));
  const band = Math.max(packed, Math.min(pile - PILE_EMBEDMENT, (bars.count - 1) * SPACINGS.closestChosen));
  const reaches = tieLinesOf(plan).flatMap((line) =>
    [-band / 2, band / 2].map((aside) => reachOf(faces, inset, onTie(line, 0, aside), line.towards)),
  );
  const length = Math.max(spacing, roundDownTo(2 * Math.min(...reaches), cm));
  return { ...bars, band, length, hook: hookLength(CA50, bars.diameter), room: (length - spacing + pile) / 2 };
}

/** The arguments of `neededAnchorage`. Bars that are too few are held to their whole strength. */
export const tieAnchorage = (
  { concrete }: Materials,
  tie: Bars,
  needed: number,
): Parameters<typeof neededAnchorage> => [
  basicAnchorage(concrete, CA50, tie.diameter),
  tie.diameter,
  Math.min(1, needed / areaOf(tie)),
  'hooked',
];

function tieChecks({ plan, materials }: CapToReinforce, tie: Tie, needed: number, inset: number): Check[] {
  const widestBand = Math.min(BAND_WIDTH * plan.diameter, plan.diameter + 2 * (plan.edge - inset));
  return [
    atMost(STEEL_RULES.tie, needed, areaOf(tie)),
    atMost(STEEL_RULES.anchorage, neededAnchorage(...tieAnchorage(materials, tie, needed)), tie.room),
    atMost(STEEL_RULES.band, tie.band + tie.diameter, widestBand),
  ];
}

/** Each bar to cut, bend and tie counts as 4% more steel, or a tie would be a crowd of thin bars. */
const costOf = (bars: Bars): number => areaOf(bars) * (1 + 0.04 * bars.count);

export function reinforce(cap: CapToReinforce): CapSteel {
  const { choices, materials, plan, truss, h } = cap;
  // The cage lies under the ties and so sets d: it is chosen first, for the least d that they could have.
  const leastD = choices.d ?? h - leastUnder(materials) - HIGHEST_STACK;
  const estimate = secondaryNeeds(cap, neededAt(cap, leastD), Math.max(cm, leastD - materials.cover));
  const { cage = spacedFor(estimate.cage), skin = spacedFor(estimate.skin) } = choices;
  const inset = materials.cover + skin.diameter + cage.diameter;

  const levelsWith = (bar: number): Pick<CapSteel, 'd' | 'under' | 'height' | 'needed'> => {
    // Ties that cross are all taken at the level of the upper one.
    const stack = 2 * cage.diameter + (plan.count > 2 ? 1.5 : 0.5) * bar;
    const d = choices.d ?? h - leastUnder(materials) - stack;
    const under = h - d - stack;
    return { d, under, height: h - under - materials.cover, needed: neededAt(cap, d) };
  };
  const withTie = (bars: Bars | undefined): CapSteel => {
    const levels = levelsWith(bars?.diameter ?? 0);
    const { needed, height } = levels;
    const tie = bars && tieOf(plan, bars, inset);
    const needs = secondaryNeeds(cap, needed, height);
    const checks = [
      ...(tie
        ? [
            ...tieChecks(cap, tie, needed, inset),
            atLeast(STEEL_RULES.cage, areaPerMetre(cage), needs.cage),
            atLeast(STEEL_RULES.skin, areaPerMetre(skin), needs.skin),
          ]
        : [atMost(STEEL_RULES.splitting, needed, 2 * height * areaPerMetre(skin))]),
      atMost(STEEL_RULES.spacing, Math.max(cage.spacing, skin.spacing), SPACINGS.widest),
    ];
    return { ...levels, tie, cage, skin, checks };
  };
  if (!truss || choices.tie) return withTie(choices.tie);

  // One bar more than strength asks for eases the anchorage.
  const sets = TIE_DIAMETERS.slice(1).flatMap((diameter) => {
    const count = Math.max(FEWEST_CHOSEN_BARS, Math.ceil(levelsWith(diameter).needed / barArea(diameter) - EPSILON));
    return [count, count + 1].map((each) => ({ count: each, diameter }));
  });
  return firstPassing(
    sets.sort((a, b) => costOf(a) - costOf(b)),
    withTie,
  );
}
