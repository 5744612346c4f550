// A storey's solid panels, designed together since they share their edge moments.
import { refuseImpossibleDepths, solidDepthsFrom } from '../../concrete/slab-depths.js';
import { extended } from '../../extended.js';
import { lazy } from '../../lazy.js';
import { sum } from '../../lists.js';
import { byAxis, type Stretch } from '../../mechanics/geometry.js';
import { axisInto, bySide, OPPOSITE, SIDES, type BySide, type Side } from '../../mechanics/plate/plate.js';
import { castInPlace } from '../../members/comparison/index.js';
import {
  decisiveCracking,
  ownReactions,
  possibleDepths,
  slabMaterials,
  solidSlab,
  unbalancedMoments,
} from '../../members/slabs/index.js';
import type { ImposedMoments, SolidDetail, SolidInput } from '../../members/slabs/index.js';
import { balancedMoment, leastSlabDepth } from '../../standards/slabs.js';
import { cm, EPSILON, roundDownTo } from '../../units.js';
import { asTyped, designer, sizeFailures, totalOf } from '../member.js';
import type { Brief, PanelBrief } from '../plan/brief.js';
import { axisAlong, lengthOf } from '../plan/geometry.js';
import { onBeams, overArea, slabBasis, type SharedEdge, type Slab } from './slab.js';
import { plateInput, twoWaySlab, type PlateDesign } from './two-way.js';

const DEEPEST = 30 * cm;

/**
 * By custom, an edge is fixed if the slab runs on over two thirds of it. From one third up it is simple for the span,
 * but still hogs as a fixed one does.
 */
const CONTINUOUS_SHARE = { fixed: 2 / 3, hogging: 1 / 3 } as const;

interface SolidDesign extends PlateDesign {
  readonly solid: SolidDetail;
}

/** A solid panel at the same level, over the stretch that it shares with another. */
interface Partner extends Stretch {
  readonly panel: PanelBrief;
}

interface JoinedPanel {
  readonly panel: PanelBrief;
  readonly partners: BySide<readonly Partner[]>;
  /** The moments that its balconies put on its edges. */
  readonly overhanging: ImposedMoments;
  h: number;
}

/** A narrower strip would hold its neighbour's edge only by prising its own two beams apart. */
const NARROWEST_CONTINUOUS = 1;

const partnersOf = (panels: readonly PanelBrief[], own: PanelBrief, side: Side): Partner[] =>
  own.bay.edges[side].neighbours.flatMap(({ mark, from, to }) => {
    const panel = panels.find((other) => other.bay.mark === mark);
    if (panel?.isLowered !== own.isLowered) return [];
    const spans = [own, panel].map(({ bay }) => lengthOf(bay.area[axisInto(side)]));
    return Math.min(...spans) < NARROWEST_CONTINUOUS ? [] : { panel, from, to };
  });

const runsOn = ({ panel, partners }: JoinedPanel, side: Side, share: number): boolean =>
  sum(partners[side].map(lengthOf)) > share * lengthOf(panel.bay.area[axisAlong(side)]) - EPSILON;

const sharedEdgesOf = (
  { panel, partners }: JoinedPanel,
  alone: (panel: PanelBrief, side: Side) => number,
): SharedEdge[] =>
  SIDES.flatMap((side) =>
    partners[side].map((partner) => {
      const own = alone(panel, side);
      const other = alone(partner.panel, OPPOSITE[side]);
      const neighbour = partner.panel.bay.mark;
      return { side, neighbour, length: lengthOf(partner), own, other, balanced: balancedMoment(own, other) };
    }),
  );

function leastDepth({ materials }: Brief, { loads }: PanelBrief): number {
  const { cover } = slabMaterials(materials);
  const depths = solidDepthsFrom(leastSlabDepth(loads.use, false));
  return asTyped(Math.min(...possibleDepths(depths, (h) => refuseImpossibleDepths({ h, cover, d: undefined }))));
}

/**
 * The depth to try next: a centimetre more, or several where the panel is far from passing.
 * A pass that counts on uncracked supports is not kept.
 */
function deeper(design: SolidDesign): number {
  const { h, outline, solid } = design;
  const failures = sizeFailures(design.report);
  if (failures.length === 0 && !decisiveCracking(solid.forces, solid.service, solid.layers.top)) return h;
  const shortfall = Math.min(2, Math.max(1, ...failures.map(({ ratio }) => ratio)));
  const deepest = Math.min(DEEPEST, roundDownTo(Math.min(outline.lx, outline.ly) / 3, cm));
  return asTyped(Math.min(deepest, Math.max(h + 1 * cm, roundDownTo(h * shortfall ** 0.2, cm))));
}

function designSolid(input: SolidInput): SolidDesign {
  const report = solidSlab(input);
  const solid = report.detail;
  const { h, selfWeight, area, outline, forces } = solid;
  const { quantities, priced } = overArea(castInPlace(report, false), area);
  return {
    quantities,
    priced,
    report,
    alone: { type: 'solid', input },
    h,
    selfWeight,
    outline,
    reactions: ownReactions(forces),
    solid,
  };
}

/**
 * A moment imposed on an edge presses its beam and lifts the far one. Custom leaves that out, but on a short panel it
 * outweighs the reaction itself, and the beam is then designed for it.
 */
function withPrising(slab: Slab, { solid, reactions }: SolidDesign): Slab {
  const { bay, balconies } = slab.panel;
  const { couple } = solid.forces;
  const pressed = SIDES.filter(
    (side) => totalOf(couple[side]) > totalOf(reactions[side]) && !balconies.some((balcony) => balcony.side === side),
  );
  const allowances = pressed.map((side) => ({
    beam: bay.edges[side].beam,
    ...bay.area[axisAlong(side)],
    ...couple[side],
    isAllowance: true,
  }));
  return { ...slab, bearings: [...slab.bearings, ...allowances] };
}

/** Designs the solid panels of any storey, given the moments of each one's balconies. */
export function solidDesigner(brief: Brief) {
  const design = designer('h', designSolid);
  const analyse = designer('h', ([input, h]: [SolidInput, number]) => unbalancedMoments(input, h));

  const inputOf = (joined: JoinedPanel, alsoFixed?: Side): SolidInput => ({
    poisson: brief.input.poisson,
    ...slabBasis(brief, joined.panel.loads, joined.h),
    ...plateInput(joined.panel),
    ...onBeams(joined.panel),
    edges: bySide((side) => (side === alsoFixed || runsOn(joined, side, CONTINUOUS_SHARE.fixed) ? 'fixed' : 'simple')),
  });

  /** What a panel alone gives each edge. */
  function ownMoments(joined: JoinedPanel): BySide<number> {
    const moments = (alsoFixed?: Side) => analyse(joined.panel.bay.mark, [inputOf(joined, alsoFixed), joined.h]);
    const asHeld = lazy(moments);
    return bySide((side) => {
      if (runsOn(joined, side, CONTINUOUS_SHARE.fixed)) return asHeld()[side];
      return runsOn(joined, side, CONTINUOUS_SHARE.hogging) ? moments(side)[side] : 0;
    });
  }

  /** An edge with several neighbours takes top bars for the largest of its moments, and its span is corrected for their mean. */
  function balanced(joined: JoinedPanel, edges: readonly SharedEdge[]): SolidDesign {
    const { panel, overhanging } = joined;
    const input = inputOf(joined);
    const on = bySide((side) => edges.filter((edge) => edge.side === side));
    const largest = bySide(
      (side) => asTyped(Math.max(0, ...on[side].map((edge) => edge.balanced))) || overhanging[side],
    );
    const mean = bySide((side) => {
      if (input.edges?.[side] !== 'fixed') return largest[side];
      const total = sum(on[side].map((edge) => edge.length * edge.balanced));
      return asTyped(total / sum(on[side].map((edge) => edge.length)));
    });
    const hogged = design(panel.bay.mark, { imposed: largest, ...input });
    const sagsMore = edges.some(({ side, own }) => mean[side] !== largest[side] && Number(mean[side]) < own);
    if (!sagsMore || sizeFailures(hogged.report).length > 0) return hogged;
    const sagged = design(panel.bay.mark, { ...input, imposed: mean });
    if (sizeFailures(sagged.report).length > 0) return sagged;
    const { layers, service } = sagged.solid;
    const bars = { bottom: byAxis((axis) => layers.bottom[axis].bars) };
    const camber = service.deflection.camber || input.camber;
    return design(panel.bay.mark, { ...input, imposed: largest, bars, camber });
  }

  /** A deeper panel is heavier, and changes the moments that it shares, so they are balanced again until no depth grows. */
  return (panels: readonly PanelBrief[], overhangingOf: (panel: PanelBrief) => ImposedMoments): Slab[] => {
    const all = panels.map((panel): JoinedPanel => ({
      panel,
      partners: bySide((side) => partnersOf(panels, panel, side)),
      overhanging: overhangingOf(panel),
      h: panel.h ?? leastDepth(brief, panel),
    }));
    for (;;) {
      const own = new Map(all.map((joined) => [joined.panel, ownMoments(joined)]));
      const designs = all.map((joined) => {
        const sharedEdges = sharedEdgesOf(joined, (panel, side) => own.get(panel)?.[side] ?? NaN);
        return { joined, slab: extended(balanced(joined, sharedEdges), { sharedEdges }) };
      });
      const growing = designs.filter(
        ({ joined, slab }) => joined.panel.h === undefined && deeper(slab) > slab.h + EPSILON,
      );
      if (growing.length === 0)
        return designs.map(({ joined, slab }) => withPrising(twoWaySlab(joined.panel, slab), slab));
      for (const { joined, slab } of growing) joined.h = deeper(slab);
    }
  };
}
