// The layers of a solid slab: what each must do in a metre of slab, and the bars that are given or chosen for it.
import { describeSpaced, steelOf, type SpacedBars } from '../../../catalogue/bars.js';
import { demandSteps, PER_METRE, resistanceSteps } from '../../../concrete/flexure.js';
import { depthOfBars, type SolidDepths } from '../../../concrete/slab-depths.js';
import { checkSpacedBars, chooseSpacedBars, LIGHT_BARS, stacks, STURDY_BARS } from '../../../concrete/spaced-bars.js';
import type { LayerToReinforce, SpacedFlexure } from '../../../concrete/spaced-bars.js';
import { extended } from '../../../extended.js';
import type { Optional } from '../../../given.js';
import { across, type Axis, type ByAxis } from '../../../mechanics/geometry.js';
import { axisInto, bySide, ENDS, SIDES } from '../../../mechanics/plate/plate.js';
import type { BySide, Side } from '../../../mechanics/plate/plate.js';
import { rectangle } from '../../../mechanics/tee-section.js';
import { Refusal } from '../../../refusal.js';
import { basicAnchorage, topBond } from '../../../standards/anchorage.js';
import { WIDEST_SECONDARY_SPACING, widestMainSpacing } from '../../../standards/bar-spacing.js';
import { leastMainSteel, leastReducedSteel } from '../../../standards/slabs.js';
import { secondarySteel } from '../../../standards/steel-limits.js';
import type { Step } from '../../../steps.js';
import { EPSILON } from '../../../units.js';
import { hogs, PLACES, type Place, type SlabForces } from '../forces.js';
import { bendingRule, depthStep, designMomentStep, momentDemand, type Layer } from '../layers.js';
import { allPlaced } from '../loads.js';
import { isCantilever, oneWayAxis, twistingCorners } from '../spanning.js';
import { canHook, roomForTopBars, type SupportedSlab } from '../supports.js';

/** Bottom bars along each axis, top bars along each axis over the edges that hog, and the mesh for twisting. */
export type GivenBars = Optional<{
  bottom: Optional<ByAxis<SpacedBars>>;
  top: Optional<ByAxis<SpacedBars>>;
  twisting: SpacedBars;
}>;

export interface SolidSection extends SupportedSlab {
  readonly depths: SolidDepths;
}

/** Which least steel of Table 19.1 a layer takes. Distribution bars take theirs from the main layer that they cross. */
type LeastSteel = 'main' | 'reduced' | { readonly crosses: Layer };

export interface SpacedLayer extends Layer, SpacedFlexure {
  readonly least: LeastSteel;
}

interface LayerNeeds extends Omit<LayerToReinforce, 'leastArea'> {
  readonly place: Place;
  readonly least: LeastSteel;
}

/** Main bars against the cover, for the moment of their place. */
export const mainNeeds = ({ materials, depths, forces }: SolidSection, place: Place, isMain = false): LayerNeeds => ({
  place,
  materials,
  tee: rectangle(1, depths.h),
  demand: momentDemand(forces, place),
  rules: { ...PER_METRE, bending: bendingRule(PER_METRE.bending, place, isMain) },
  least: 'main',
  widestSpacing: widestMainSpacing(depths.h),
  depthFor: depthOfBars(depths),
});

/** Distribution bars, which lie on the main ones. */
export const asDistribution = (needs: LayerNeeds, depths: SolidDepths, main: SpacedLayer): LayerNeeds => ({
  ...needs,
  least: { crosses: main },
  widestSpacing: WIDEST_SECONDARY_SPACING,
  depthFor: depthOfBars(depths, main.bars.diameter),
});

/** Top bars are preferred so thin that their whole lb fits in `room`. */
export const anchoredWithin = (needs: LayerNeeds, room: number): LayerNeeds =>
  extended(needs, {
    canAnchor: (diameter: number) =>
      basicAnchorage(needs.materials.concrete, steelOf(diameter), diameter, topBond(needs.tee.height)) <= room,
  });

const LEAST_STEEL = { main: leastMainSteel, reduced: leastReducedSteel };

/** The given bars, or the least of the `sizes` that pass. */
export function reinforceLayer(
  needs: LayerNeeds,
  given: SpacedBars | undefined,
  sizes: readonly number[],
  surplus = 1,
): SpacedLayer {
  const { place, least } = needs;
  const { concrete } = needs.materials;
  const h = needs.tee.height;
  const leastArea =
    typeof least === 'string' ? LEAST_STEEL[least](concrete, h) : secondarySteel(concrete, least.crosses.area, h);
  const layer = extended(needs, { leastArea });
  const flexure = given ? checkSpacedBars(layer, given) : chooseSpacedBars(layer, sizes, surplus);
  return extended(flexure, { place, width: 1, least });
}

export function spacedLayerSteps(forces: SlabForces, layer: SpacedLayer): Step[] {
  const { least, bars, area } = layer;
  const { concrete, tee } = layer.section;
  const sizing: Step[] = [
    typeof least === 'string'
      ? LEAST_STEEL[least].step(concrete, tee.height)
      : secondarySteel.step(concrete, least.crosses.area, tee.height),
    {
      purpose: 'Área das barras em um metro.',
      symbol: 'As',
      formula: 'π · {Ø}² / 4 · 100 / {s}',
      terms: { Ø: [bars.diameter, 'cm'], s: [bars.spacing, 'cm'] },
      result: [area, 'cm²/m'],
      remark: describeSpaced(bars),
    },
  ];
  if (layer.demand.Md < 1e3 * EPSILON) return sizing;
  return [
    depthStep(layer),
    designMomentStep(forces, layer),
    ...demandSteps(layer),
    ...sizing,
    ...resistanceSteps(layer),
  ];
}

export interface SolidLayers {
  readonly bottom: ByAxis<SpacedLayer>;
  /** The direction of the bottom bars that lie lowest. */
  readonly outer: Axis;
  /** Over each edge that hogs. */
  readonly top: BySide<SpacedLayer | undefined>;
  /** The top bars of all the other supported edges, if there are any. */
  readonly nominal: SpacedLayer | undefined;
  /** A mesh for twisting: in the corners between simple edges, or over the whole top. */
  readonly twisting: SpacedLayer | undefined;
}

function bottomLayers(section: SolidSection, given: GivenBars, surplus: number): Pick<SolidLayers, 'bottom' | 'outer'> {
  const { depths, forces } = section;
  const { outline, loading } = forces;
  const { rare, permanent } = forces.effects;
  const oneWay = oneWayAxis(outline);
  const outer = oneWay ?? (rare.x >= rare.y * (1 - 1e-6) ? 'x' : 'y');
  const needsAlong = (axis: Axis): LayerNeeds => {
    const needs = mainNeeds(section, axis, axis === outer);
    // A cantilever's bottom bars must carry the permanent load alone (NBR 6118, 20.6).
    const roots = isCantilever(outline) ? ENDS[axis].map((side) => permanent[side]) : [];
    return extended(needs, {
      demand: { ...needs.demand, Md: Math.max(needs.demand.Md, ...roots) },
      least: oneWay ? 'main' : 'reduced',
      canAnchor: (diameter: number) => canHook(section, axis, diameter),
    } as const);
  };
  const first = reinforceLayer(needsAlong(outer), given.bottom?.[outer], LIGHT_BARS, surplus);
  const crossing = { ...needsAlong(across(outer)), depthFor: depthOfBars(depths, first.bars.diameter) };
  // Bars that spread a wall or a wheel are more than distribution steel, and keep the spacing of main bars.
  const spreadsLoads = allPlaced(loading.placed).length > 0 || loading.use.takesVehicles;
  const distribution = {
    ...asDistribution(crossing, depths, first),
    ...(spreadsLoads && { widestSpacing: crossing.widestSpacing }),
  };
  const second = oneWay
    ? reinforceLayer(distribution, given.bottom?.[across(outer)], LIGHT_BARS)
    : reinforceLayer(crossing, given.bottom?.[across(outer)], LIGHT_BARS, surplus);
  return { outer, bottom: outer === 'x' ? { x: first, y: second } : { x: second, y: first } };
}

function topLayer(section: SolidSection, side: Side, given: SpacedBars | undefined, surplus: number): SpacedLayer {
  const needs = anchoredWithin(mainNeeds(section, side), roomForTopBars(section, side));
  const sizes = STURDY_BARS.some((diameter) => stacks(needs, diameter)) ? STURDY_BARS : LIGHT_BARS;
  return reinforceLayer(needs, given, sizes, isCantilever(section.forces.outline) ? surplus : 1);
}

/** The supported edges on which nothing hogs. */
export const nominalSides = (forces: SlabForces): Side[] =>
  SIDES.filter((side) => forces.outline.edges[side] !== 'free' && !hogs(forces, side));

/** Hogging away from the edges is left to the concrete while it is under this part of the panel's largest moment. */
const NEGLIGIBLE_HOGGING = 0.15;

function twistingLayer(section: SolidSection, given: SpacedBars | undefined): SpacedLayer | undefined {
  const { forces, depths } = section;
  const { rare, ultimate, frequent } = forces.effects;
  const throughout = rare.field > NEGLIGIBLE_HOGGING * Math.max(...PLACES.map((place) => rare[place]));
  if (!throughout && twistingCorners(forces.outline).length === 0) {
    if (!given) return undefined;
    const message = 'esta laje não tem canto entre duas bordas apoiadas.';
    throw new Refusal('conflicting_options', message, { option: 'canto' });
  }
  const place = throughout ? 'field' : 'corner';
  const needs: LayerNeeds = {
    ...mainNeeds(section, place),
    // A mesh over the whole top serves the corners too.
    demand: {
      Md: Math.max(ultimate[place], ultimate.corner),
      frequent: Math.max(frequent[place], frequent.corner),
      hogging: true,
    },
    least: 'reduced',
    depthFor: (diameter) => depthOfBars(depths, diameter)(diameter),
  };
  return reinforceLayer(needs, given, LIGHT_BARS);
}

/** `surplus` asks for more steel than strength needs, in the layers that stiffen the slab. */
export function solidLayers(section: SolidSection, given: GivenBars, surplus: number): SolidLayers {
  const { forces } = section;
  const [nominalSide] = nominalSides(forces);
  const { bottom, outer } = bottomLayers(section, given, surplus);
  return {
    bottom,
    outer,
    top: bySide((side) =>
      hogs(forces, side) ? topLayer(section, side, given.top?.[axisInto(side)], surplus) : undefined,
    ),
    nominal:
      nominalSide && reinforceLayer({ ...mainNeeds(section, nominalSide), least: 'reduced' }, undefined, LIGHT_BARS),
    twisting: twistingLayer(section, given.twisting),
  };
}

export const everyLayer = ({ bottom, top, nominal, twisting }: SolidLayers): SpacedLayer[] =>
  [bottom.x, bottom.y, ...SIDES.map((side) => top[side]), nominal, twisting].filter((layer) => layer !== undefined);
