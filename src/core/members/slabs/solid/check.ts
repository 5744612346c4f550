// The checks of a solid panel with its layers of bars, under effects that come from any analysis.
import { atLeast, atMost, worstOfEach, type Check } from '../../../check.js';
import { OPENING_RULES } from '../../../concrete/holes.js';
import { durabilityChecks } from '../../../concrete/materials.js';
import { RULES } from '../../../concrete/rules.js';
import { checkSlabShear, type UnreinforcedShear } from '../../../concrete/shear.js';
import { impliedCover, layersFit } from '../../../concrete/slab-depths.js';
import { THINNEST_BAR } from '../../../concrete/spaced-bars.js';
import { extended } from '../../../extended.js';
import type { Optional } from '../../../given.js';
import { flatMapped, largestBy } from '../../../lists.js';
import { across, AXES, type ByAxis } from '../../../mechanics/geometry.js';
import { axisInto, ENDS, shorterSide, sidesThatAre, spanAlong } from '../../../mechanics/plate/plate.js';
import type { Outline, Spread } from '../../../mechanics/plate/plate.js';
import {
  largestExemptOpening,
  leastOpeningDistance,
  leastOpeningGap,
  leastSlabDepth,
} from '../../../standards/slabs.js';
import { concentratedLoads, gapBetween, worstPunching, type SlabPunching } from '../concentrated-loads.js';
import { refuseIfOutside, type PanelTerms } from '../input.js';
import { redistributionChecks } from '../layers.js';
import { checkService, type SlabService } from '../service.js';
import { hasFreeEdge, isCantilever, oneWayAxis } from '../spanning.js';
import { checkAnchorage, shearSections, type EdgeAnchorage, type ShearSection } from '../supports.js';
import { everyLayer, nominalSides, type SolidLayers, type SolidSection } from './layers.js';

export type Opening = ByAxis<Spread>;

export const OPENING_CHECKS = Object.values(OPENING_RULES).map(({ id }) => id);

/** Only a two-way slab on four supports can. */
export const exemptsOpenings = (outline: Outline): boolean =>
  oneWayAxis(outline) === undefined && !hasFreeEdge(outline);

/** Whether the openings are exempt from a check of their own. */
function openingChecks(outline: Outline, openings: readonly Opening[]): Check[] {
  const short = shorterSide(outline);
  return openings.flatMap((opening, index) => {
    refuseIfOutside(outline, opening, 'abertura');
    const ofItself = AXES.flatMap((axis) => {
      const { from, to } = opening[axis];
      const span = spanAlong(outline, axis);
      return [
        atMost(OPENING_RULES.size, to - from, exemptsOpenings(outline) ? largestExemptOpening(short) : 0),
        atLeast(OPENING_RULES.place, Math.min(from, span - to), leastOpeningDistance(span)),
      ];
    });
    const gaps = openings.slice(0, index).map((other) => gapBetween(opening, other));
    return [...ofItself, ...gaps.map((gap) => atLeast(OPENING_RULES.gap, gap, leastOpeningGap(short)))];
  });
}

/** Vd and VRd1 are those of a metre of slab. */
export type SolidShear = ShearSection & UnreinforcedShear;

const SHEAR_PER_METRE = { ...RULES.slabShear, unit: 'kN/m' } as const;

export const worstShear = (sections: readonly ShearSection[]): SolidShear =>
  largestBy(
    sections.map((section) => extended(section, checkSlabShear(section.layer, section.Vd, SHEAR_PER_METRE))),
    ({ check }) => check.ratio,
  );

export interface CheckedPanel {
  readonly layers: SolidLayers;
  readonly shear: SolidShear;
  readonly punching: SlabPunching | undefined;
  readonly anchorage: EdgeAnchorage;
  readonly service: SlabService;
  /** What a given `d` leaves under the bars. */
  readonly impliedCover: number | undefined;
  readonly checks: readonly Check[];
}

/** From the outer bottom bar up. On top, two cross: those of neighbouring edges, a mesh, or the lightest distribution bar. */
function stackedBars({ forces }: SolidSection, { bottom, outer, top, nominal, twisting }: SolidLayers): number[] {
  const onTop = AXES.map((axis) => {
    const atEdges = ENDS[axis].map((side) => (nominalSides(forces).includes(side) ? nominal : top[side]));
    return Math.max(THINNEST_BAR, ...[twisting, ...atEdges].flatMap((layer) => layer?.bars.diameter ?? []));
  });
  return [bottom[outer].bars.diameter, bottom[across(outer)].bars.diameter, ...onTop];
}

function punchingUnder(
  { materials, forces }: SolidSection,
  { bottom: { x, y } }: SolidLayers,
  openings: readonly Opening[],
): SlabPunching | undefined {
  const slab = { concrete: materials.concrete, d: (x.d + y.d) / 2, ratio: Math.sqrt((x.area / x.d) * (y.area / y.d)) };
  return worstPunching(slab, forces.outline, concentratedLoads(forces.loading), openings);
}

export function checkSolidPanel(
  section: SolidSection,
  layers: SolidLayers,
  terms: PanelTerms & Optional<{ openings: readonly Opening[] }>,
): CheckedPanel {
  const { forces, materials, depths } = section;
  const { outline } = forces;
  const { bottom, top } = layers;
  const { openings = [] } = terms;
  const sections = shearSections(
    section,
    (side) => top[side] ?? bottom[axisInto(side)],
    // A load at d from the support spreads at 45°, and to one side only if it can stand at a free edge.
    (loadSide, { d }) => (hasFreeEdge(outline) ? 1.5 * loadSide + d : 2 * (loadSide + d)),
  );
  const shear = worstShear(sections);
  const punching = punchingUnder(section, layers, openings);
  const anchorage = checkAnchorage(section, sections, 'slab');
  const roots = isCantilever(outline) ? sidesThatAre(outline.edges, 'fixed').flatMap((side) => top[side] ?? []) : [];
  const service = checkService(forces, [bottom.x, bottom.y, ...roots], terms);
  const cover = impliedCover(depths, bottom[layers.outer].bars.diameter);
  const all = everyLayer(layers);
  const ofLayers = flatMapped(all, ({ checks }) => checks).filter(
    ({ kind, demand }) => kind !== 'strength' || demand > 0,
  );
  const checks = worstOfEach([
    ...ofLayers.filter(({ kind }) => kind === 'strength'),
    shear.check,
    ...(punching ? [punching.check] : []),
    ...service.checks,
    ...ofLayers,
    ...anchorage.checks,
    atLeast(RULES.slabDepth, depths.h, leastSlabDepth(forces.loading.use, isCantilever(outline))),
    layersFit(depths, stackedBars(section, layers)),
    ...redistributionChecks(all),
    ...openingChecks(outline, openings),
    ...durabilityChecks(materials, cover),
  ]);
  return { layers, shear, punching, anchorage, service, impliedCover: cover, checks };
}
