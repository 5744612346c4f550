// The bottom steel of a rigid footing, by CEB-70: the moment each way, and the two layers of bars with their anchorage.
import { barArea, CA50, groupOf, type SpacedBars } from '../../catalogue/bars.js';
import { allPass, atLeast, atMost, rule, type Check } from '../../check.js';
import { straightAnchorage, type StraightAnchorage } from '../../concrete/anchorage.js';
import type { Materials } from '../../concrete/materials.js';
import { RULES } from '../../concrete/rules.js';
import { largestBy } from '../../lists.js';
import { contactUnder, momentBeyond, type Contact } from '../../mechanics/contact.js';
import { across, byAxis, type Axis, type ByAxis } from '../../mechanics/geometry.js';
import { firstPassing } from '../../search.js';
import { hookLength } from '../../standards/anchorage.js';
import { leastHorizontalGap, WIDEST_SECONDARY_SPACING, widestMainSpacing } from '../../standards/bar-spacing.js';
import { nbr6118, OWN_CRITERION } from '../../standards/clause.js';
import {
  cantileverLength,
  FOOTING_BENDING,
  footingSteel,
  leastFootingSteel,
  lengthwiseSteel,
  LEVER_ARM,
  tieSteel,
} from '../../standards/footings.js';
import { designYield } from '../../standards/safety.js';
import { cm, EPSILON, roundUpTo } from '../../units.js';
import { SIDE_ALONG, type BaseForces } from '../foundation/index.js';
import { momentsOnBase } from './bearing.js';
import { FOOTING_DIAMETERS } from './limits.js';
import { overhangOf, sectionIntegral, type Pad } from './pad.js';

export const FOOTING_FYD = designYield(CA50);

const DETAILING = nbr6118('22.6.4.1.1');
const ANCHORAGE = rule('strength', 'anchorage', 'Ancoragem das barras', 'cm', DETAILING);
const HOOK = rule('detailing', 'hook_fit', 'Altura para o gancho', 'cm', DETAILING);
const BLOCK = rule('detailing', 'compression_zone', 'Banzo comprimido', 'kN·m', FOOTING_BENDING);
const LEAST_STEEL = { ...RULES.leastSteel, clause: OWN_CRITERION };
const DISTRIBUTION = rule('detailing', 'steel_distribution', 'Distribuição', 'cm²', lengthwiseSteel.source);

export const bendingId = (axis: Axis): string => `bending_${SIDE_ALONG[axis]}`;

/** The worst combination for the bars along one axis. The footing's own weight bends nothing, and is left out. */
export interface Bending {
  readonly forces: BaseForces;
  readonly contact: Contact | undefined;
  /** From the edge to the section. */
  readonly length: number;
  readonly Md: number;
}

export interface DesignPressure {
  readonly bending: ByAxis<Bending | undefined>;
  /** The greatest of any combination. It has no bound if one of them stands only by the footing's weight. */
  readonly peak: number;
  readonly Nd: number;
  /** Whether part of the base may hang from the rest. */
  readonly lifts: boolean;
}

/** Where only the footing's weight keeps it down, the moment is bounded by that of a reaction at its very edge. */
function momentWithoutContact(pad: Pad, axis: Axis, forces: BaseForces, length: number): number {
  const side = pad.sides[axis];
  const M = Math.abs(momentsOnBase(pad, forces)[axis]);
  return Math.max(M - forces.N * (side / 2 - length), (Math.max(0, forces.N) * length ** 2) / (2 * side) + M / 2);
}

export function designPressure(pad: Pad, ultimate: readonly BaseForces[]): DesignPressure {
  const cases = ultimate.map((forces) => ({
    forces,
    contact: contactUnder(pad.sides, forces.N, momentsOnBase(pad, forces)),
  }));
  const worstAlong = (axis: Axis): Bending => {
    const length = cantileverLength(pad.sides[axis], pad.support[axis]);
    const each = cases.map(({ forces, contact }) => {
      const offset = pad.sides[axis] / 2 - length;
      const Md = contact ? momentBeyond(contact, axis, offset) : momentWithoutContact(pad, axis, forces, length);
      return { forces, contact, length, Md };
    });
    return largestBy(each, ({ Md }) => Md);
  };
  return {
    bending: byAxis((axis) => (pad.axes.includes(axis) ? worstAlong(axis) : undefined)),
    peak: Math.max(...cases.map(({ contact }) => contact?.peak ?? Infinity)),
    Nd: Math.max(...ultimate.map(({ N }) => N)),
    lifts: cases.some(({ contact }) => !contact || contact.share < 1 - EPSILON),
  };
}

export interface Reinforced {
  readonly pad: Pad;
  readonly materials: Materials;
  readonly pressure: DesignPressure;
  /** The effective depth of both layers, if it was given. */
  readonly d: number | undefined;
}

/** The bars along one axis. */
export interface Layer {
  readonly axis: Axis;
  readonly bars: SpacedBars;
  /** Across the footing. In a strip, the bars of one metre, which need not be a whole number. */
  readonly count: number;
  readonly area: number;
  /** The thickness of the layer under it. */
  readonly raised: number;
  readonly d: number;
  /** By bending, before minimums; and whether the strut method set it. */
  readonly required: number;
  readonly isByStruts: boolean;
  readonly least: number;
  /** None for bars that only tie a strip together. */
  readonly end: BarEnd | undefined;
  readonly checks: readonly Check[];
}

interface BarEnd extends StraightAnchorage {
  /** From the edge to where the bars are anchored from. */
  readonly reach: number;
  /** The leg that turns up, and the longest that fits. */
  readonly leg: number;
  readonly longestLeg: number;
  readonly available: number;
}

/** What a layer knows of the one under it. */
type Below = Pick<Layer, 'bars' | 'area' | 'required'> | undefined;

const isAlongWall = ({ axes }: Pad, axis: Axis): boolean => axis === 'x' && !axes.includes('y');

function countOf({ pad, materials }: Reinforced, axis: Axis, { diameter, spacing }: SpacedBars): number {
  const width = pad.sides[across(axis)];
  if (isAlongWall(pad, axis)) return width / spacing;
  return Math.max(2, Math.floor((width - 2 * materials.cover - diameter) / spacing + EPSILON) + 1);
}

/** A slab that works both ways needs this part of ρmín; and its lighter direction, this part of the other's steel. */
export const TWO_WAY_SHARE = 0.67;
const LIGHTER_SHARE = 1 / 5;

function leastArea({ pad, materials: { concrete } }: Reinforced, axis: Axis, below: Below): number {
  const width = pad.sides[across(axis)];
  if (below && !pad.axes.includes(axis)) return width * lengthwiseSteel(below.area / pad.sides[axis]);
  const section = sectionIntegral(pad, axis, 0);
  const mainPerMetre = below ? below.required / pad.sides[axis] : 0;
  const share = pad.axes.length > 1 ? TWO_WAY_SHARE : 1;
  return Math.max(leastFootingSteel(concrete, section, share), LIGHTER_SHARE * mainPerMetre * width);
}

/** The last strut comes down h/2 from the edge, so the bars anchor there the pull of the soil beyond it. */
function endOf({ pad, materials, pressure }: Reinforced, layer: Omit<Layer, 'end' | 'checks'>, length: number): BarEnd {
  const { axis, bars, count, d, raised, required } = layer;
  const { concrete, cover } = materials;
  const overhang = overhangOf(pad, axis);
  const reach = Math.min(pad.h / 2, overhang);
  const whole = required * FOOTING_FYD;
  const outer = (pressure.peak * pad.sides[across(axis)] * reach * (length - reach / 2)) / (LEVER_ARM * d);
  const groups = [groupOf({ count, diameter: bars.diameter })];
  const anchorage = straightAnchorage(
    { concrete, groups, bond: 'good' },
    reach < overhang ? Math.min(whole, outer) : whole,
  );
  const straight = Math.max(0, reach - cover);
  const longestLeg = Math.max(0, pad.edge - 2 * cover - raised);
  const wanted = roundUpTo(Math.max(hookLength(CA50, bars.diameter), anchorage.straight - straight), cm);
  return { reach, leg: Math.min(longestLeg, wanted), longestLeg, available: straight + longestLeg, ...anchorage };
}

/** What the concrete gives with the lever arm that CEB-70 counts on. A section that narrows upwards takes 10% off (17.2.2). */
function blockResistance({ pad, materials }: Reinforced, axis: Axis, d: number): number {
  const block = sectionIntegral(pad, axis, 0, 2 * (1 - LEVER_ARM) * d);
  return (pad.edge < pad.h ? 0.9 : 1) * materials.concrete.blockStress * block * LEVER_ARM * d;
}

const widestSpacing = ({ h, axes }: Pad, axis: Axis): number =>
  axes.includes(axis) ? widestMainSpacing(h) : WIDEST_SECONDARY_SPACING;

function demandOf(footing: Reinforced, axis: Axis, diameter: number, below: Below) {
  const { pad, materials, pressure } = footing;
  const raised = below?.bars.diameter ?? 0;
  const d = footing.d ?? pad.h - materials.cover - raised - diameter / 2;
  const bending = pressure.bending[axis];
  const byBending = bending ? footingSteel(bending.Md, d, FOOTING_FYD) : 0;
  const isStubby = bending && overhangOf(pad, axis) < pad.h / 2 - EPSILON;
  const byStruts = isStubby ? tieSteel(pressure.Nd, pad.sides[axis], pad.support[axis], d, FOOTING_FYD) : 0;
  const required = Math.max(byBending, byStruts);
  return { raised, d, required, isByStruts: byStruts > byBending, least: leastArea(footing, axis, below) };
}

function checkLayer(footing: Reinforced, axis: Axis, bars: SpacedBars, below: Below): Layer {
  const { diameter, spacing } = bars;
  const count = countOf(footing, axis, bars);
  const layer = { axis, bars, count, area: count * barArea(diameter), ...demandOf(footing, axis, diameter, below) };
  const placing = [
    atMost(RULES.barSpacing, spacing, widestSpacing(footing.pad, axis)),
    atLeast(RULES.barsFit, spacing - diameter, leastHorizontalGap(diameter)),
  ];
  const bending = footing.pressure.bending[axis];
  if (!bending)
    return { end: undefined, checks: [atLeast(DISTRIBUTION, layer.area, layer.least), ...placing], ...layer };
  const end = endOf(footing, layer, bending.length);
  const unit = isAlongWall(footing.pad, axis) ? 'cm²/m' : 'cm²';
  const checks = [
    atMost(
      rule(
        'strength',
        bendingId(axis),
        footing.pad.axes.length > 1 ? `Flexão ao longo de ${SIDE_ALONG[axis]}` : 'Flexão da sapata',
        unit,
        FOOTING_BENDING,
      ),
      layer.required,
      layer.area,
    ),
    atMost(ANCHORAGE, end.straight, end.available),
    atMost(HOOK, hookLength(CA50, diameter), end.longestLeg),
    atMost(BLOCK, bending.Md, blockResistance(footing, axis, layer.d)),
    atLeast({ ...LEAST_STEEL, unit }, layer.area, layer.least),
    ...placing,
  ];
  return { end, checks, ...layer };
}

/** In centimetres: the closest spacing that is ever chosen, and the closest that is easy to pour through. */
const CLOSEST_SPACING = 7;
const EASY_SPACING = 10 * cm;

/** The widest spacing that gives the area. */
function widestLayer(footing: Reinforced, axis: Axis, diameter: number, below: Below): Layer {
  const { required, least } = demandOf(footing, axis, diameter, below);
  const isEnough = (spacing: number): boolean =>
    countOf(footing, axis, { diameter, spacing }) * barArea(diameter) >= Math.max(required, least);
  let centimetres = Math.round(widestSpacing(footing.pad, axis) / cm);
  while (centimetres > CLOSEST_SPACING && !isEnough(centimetres * cm)) centimetres--;
  return checkLayer(footing, axis, { diameter, spacing: centimetres * cm }, below);
}

/** The least steel that passes and is easy to place; one size both ways is worth a little more. Bars that carry a moment start at 8 mm, since they lie in the soil's damp. */
function chooseLayer(footing: Reinforced, axis: Axis, below: Below): Layer {
  const cost = ({ area, bars }: Layer): number =>
    area * (bars.spacing < EASY_SPACING - EPSILON ? 1.3 : 1) * (bars.diameter === below?.bars.diameter ? 0.85 : 1);
  const layers = FOOTING_DIAMETERS.slice(footing.pad.axes.includes(axis) ? 1 : 0)
    .map((diameter) => widestLayer(footing, axis, diameter, below))
    .sort((one, other) => cost(one) - cost(other));
  return layers.find(({ checks }) => allPass(checks)) ?? firstPassing(layers, (layer) => layer);
}

/** The bars that carry more per metre go underneath. */
export function reinforce(footing: Reinforced, given: ByAxis<SpacedBars | undefined>): ByAxis<Layer> {
  const { pad, pressure } = footing;
  const layerAlong = (axis: Axis, below: Below): Layer => {
    const bars = given[axis];
    return bars ? checkLayer(footing, axis, bars, below) : chooseLayer(footing, axis, below);
  };
  const perMetre = (axis: Axis): number => (pressure.bending[axis]?.Md ?? 0) / pad.sides[across(axis)];
  const first = largestBy(pad.axes, (axis) => Number(perMetre(axis).toFixed(6)));
  const lower = layerAlong(first, undefined);
  const upper = layerAlong(across(first), lower);
  return first === 'x' ? { x: lower, y: upper } : { x: upper, y: lower };
}
