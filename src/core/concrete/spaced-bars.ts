// A layer of bars at a spacing, in a metre of slab, stair or footing: its check, and the lightest that passes.
import { areaPerMetre, barArea, diameters, steelOf, type SpacedBars } from '../catalogue/bars.js';
import { allPass, atLeast, atMost, type Check } from '../check.js';
import { extended } from '../extended.js';
import { firstPassing } from '../search.js';
import { largestSlabBar, leastHorizontalGap } from '../standards/bar-spacing.js';
import { designYield } from '../standards/safety.js';
import { cm, EPSILON, roundDownTo } from '../units.js';
import {
  areaForMoment,
  checkFlexure,
  PER_METRE,
  type Flexure,
  type FlexureRules,
  type MomentDemand,
  type Shape,
} from './flexure.js';
import { RULES } from './rules.js';

/** What one layer must do, and where it lies. */
export interface LayerToReinforce extends Shape {
  readonly demand: MomentDemand;
  /** Left out, `PER_METRE`. */
  readonly rules?: FlexureRules;
  readonly leastArea: number;
  readonly widestSpacing: number;
  /** The effective depth that bars of this diameter would have. */
  readonly depthFor: (diameter: number) => number;
  /** Whether bars of this diameter can be anchored. Those that can are preferred; the member checks it. */
  readonly canAnchor?: (diameter: number) => boolean;
}

export interface SpacedFlexure extends Flexure {
  readonly bars: SpacedBars;
}

/** Close bars are hard to tie and to pour through: the first is the closest ever chosen, and only for want of a better. */
const CLOSEST_ORDINARY_SPACING = 7 * cm;
const CLOSEST_EASY_SPACING = 8 * cm;

/** Top bars that carry a support are walked on before the pour, so they start at 6.3 mm. */
export const LIGHT_BARS = diameters(5, 6.3, 8, 10, 12.5, 16);
export const STURDY_BARS = LIGHT_BARS.slice(1);
export const THINNEST_BAR = Math.min(...LIGHT_BARS);

/** The size and spacing of a layer in a slab of depth `h`. */
export const spacedBarChecks = ({ diameter, spacing }: SpacedBars, h: number, widestSpacing: number): Check[] => [
  atMost(RULES.slabBarSize, diameter, largestSlabBar(h)),
  atMost(RULES.barSpacing, spacing, widestSpacing),
  atLeast(RULES.barsFit, spacing - diameter, leastHorizontalGap(diameter)),
];

/** Whether four such bars, two crossing on each face, fit between the covers. */
export const stacks = ({ tee, materials }: Shape, diameter: number): boolean =>
  4 * diameter + 2 * materials.cover <= tee.height + EPSILON;

/** Those of the rising `sizes` that a slab of depth `h` may take, and always the first. */
export const sizesFor = (sizes: readonly number[], h: number): number[] =>
  sizes.filter((diameter, index) => index === 0 || diameter <= largestSlabBar(h) + EPSILON);

/** The widest spacing, in whole centimetres, that gives this area per metre. */
export const spacingFor = (area: number, diameter: number, widest: number): number =>
  roundDownTo(Math.min(widest, barArea(diameter) / area), cm);

export function checkSpacedBars(layer: LayerToReinforce, bars: SpacedBars): SpacedFlexure {
  const { diameter } = bars;
  const { rules = PER_METRE, leastArea } = layer;
  const row = { area: areaPerMetre(bars), diameter, steel: steelOf(diameter), depth: layer.depthFor(diameter) };
  const flexure = checkFlexure(layer, layer.demand, { tension: [row] }, { rules, leastArea });
  const checks = [...flexure.checks, ...spacedBarChecks(bars, layer.tee.height, layer.widestSpacing)];
  return extended(flexure, { bars, checks });
}

const areaForStrength = (layer: LayerToReinforce, diameter: number): number =>
  areaForMoment(layer, layer.demand, layer.depthFor(diameter), designYield(steelOf(diameter)));

/** At the spacing that strength needs. */
function widestBars(layer: LayerToReinforce, diameter: number, surplus: number): SpacedBars {
  const area = Math.max(layer.leastArea, surplus * areaForStrength(layer, diameter));
  const widest = Math.max(CLOSEST_ORDINARY_SPACING, spacingFor(area, diameter, layer.widestSpacing));
  return { diameter, spacing: Math.round(widest / cm) * cm };
}

/** Closer while only the cracks are too wide. */
function closedUp(layer: LayerToReinforce, { diameter, spacing: widest }: SpacedBars): SpacedFlexure {
  const cracks = (layer.rules ?? PER_METRE).crackWidth.id;
  for (let centimetres = Math.round(widest / cm); ; centimetres--) {
    const spacing = centimetres * cm;
    const checked = checkSpacedBars(layer, { diameter, spacing });
    const failing = checked.checks.filter((check) => !check.pass);
    const onlyCracks = failing.length > 0 && failing.every(({ id }) => id === cracks);
    if (!onlyCracks || spacing <= CLOSEST_ORDINARY_SPACING + EPSILON) return checked;
  }
}

/** Bars that cannot be anchored are the worst choice, then bars that do not stack, then crowded ones. */
const awkwardness = (layer: LayerToReinforce, { diameter, spacing }: SpacedBars): number =>
  (layer.canAnchor?.(diameter) === false ? 4 : 0) +
  (stacks(layer, diameter) ? 0 : 2) +
  (spacing < CLOSEST_EASY_SPACING - EPSILON ? 1 : 0);

/** The least steel that passes and is easy to place. `surplus` asks for more than strength needs, to stiffen a cracked slab. */
export function chooseSpacedBars(layer: LayerToReinforce, sizes: readonly number[], surplus = 1): SpacedFlexure {
  const bestFirst = (a: SpacedBars, b: SpacedBars): number =>
    awkwardness(layer, a) - awkwardness(layer, b) || areaPerMetre(a) - areaPerMetre(b);
  const serves = ({ checks, area, bars }: SpacedFlexure): boolean =>
    allPass(checks) && area >= surplus * areaForStrength(layer, bars.diameter);
  const widest = sizesFor(sizes, layer.tee.height).map((diameter) => widestBars(layer, diameter, surplus));
  // Closing up only makes bars worse, so if the best serve as they are, the others need no check.
  const best = checkSpacedBars(
    layer,
    widest.reduce((one, other) => (bestFirst(one, other) > 0 ? other : one)),
  );
  if (serves(best)) return best;
  const candidates = widest.map((bars) => closedUp(layer, bars)).sort((a, b) => bestFirst(a.bars, b.bars));
  return candidates.find(serves) ?? firstPassing(candidates, (candidate) => candidate);
}
