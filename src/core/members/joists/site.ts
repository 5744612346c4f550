// What the site adds to the joists: bars over the supports, cross ribs, stirrups, props, and ties against lifting.
import { diameters, type Bars } from '../../catalogue/bars.js';
import { fixedEndAnchorage } from '../../concrete/anchorage.js';
import { lapOf } from '../../concrete/laps.js';
import { looseGroup, rowsAt } from '../../concrete/rib.js';
import { measure } from '../../format.js';
import { itemAt } from '../../lists.js';
import { NO_MOMENT } from '../../mechanics/beam/index.js';
import { bendingResistance, yieldForce } from '../../standards/bending.js';
import { cm, EPSILON, roundUpTo } from '../../units.js';
import {
  bentEnd,
  bottomAnchorage,
  cantileverDeadMoment,
  crossRibsIn,
  CUT_STEP,
  supportBars,
  topBarsOf,
  type RibSpan,
  type RibSupport,
  type SupportBars,
} from '../ribs/index.js';
import type { FloorCheck, JoistCheck } from './check.js';
import { barSets } from './choices.js';
import { walledSpans } from './input.js';
import { soleDepth } from './joist.js';
import type { JoistSlab } from './loads.js';
import { pourOf, propLinesOf, type Pour } from './propping.js';

/** Bars laid on the soles, where joists stop at a support that needs bottom steel. */
export interface Tie extends SupportBars {
  /** With the joist's steel, from the support's face. */
  readonly lap: number;
}

const TIE_BARS = barSets([1, 2, 3, 4], diameters(6.3, 8, 10, 12.5));

/** A support that sags only under unbalanced loads, and by less than this part of the cracking moment, needs no tie. */
const HARMLESS_SAGGING = 0.5;

/** What the bottom steel must carry across a support: sagging, or a lone cantilever's own weight (NBR 6118, 20.6). */
function tieMoment({ effects, bottom }: JoistCheck, support: RibSupport): number {
  const { spans } = effects.rib.line;
  const holdsCantilever = spans.some((span) => span.isCantilever && (span.left === support || span.right === support));
  if (holdsCantilever) return spans.length === 1 ? cantileverDeadMoment(effects) : 0;
  const unbalancedSagging = effects.unbalanced.at('moment', support.x).upper;
  const cracks = unbalancedSagging > HARMLESS_SAGGING * bottom.critical.flexure.section.Mr;
  return Math.max(effects.ultimateEnvelope.at('moment', support.x).upper, cracks ? unbalancedSagging : 0);
}

function tiesOf({ basis, line, rib }: JoistSlab, joist: JoistCheck): Tie[] {
  const { bottom, top, effects } = joist;
  if (!top) return [];
  const { materials } = basis;
  const { concrete } = materials;
  const { tee } = bottom.critical.flexure.section;
  const ofOneJoist = { ...tee, flangeWidth: Math.min(tee.flangeWidth, rib.spacing), webWidth: rib.width };
  const onSole = rib.h - soleDepth(bottom.steel.joist, materials.cover);
  const resistance = (bars: Bars): number =>
    bendingResistance(concrete, ofOneJoist, rowsAt([looseGroup(bars)], onSole - bars.diameter / 2)).MRd;
  // No thicker than the top bars, whose hooks are known to fit in a fixed end.
  const candidates = TIE_BARS.filter(({ diameter }) => diameter < top.bars.diameter + EPSILON);
  return top.anchorages.flatMap(({ support, inSupport, room }) => {
    const moment = tieMoment(joist, support) / effects.rib.ribs;
    if (moment < NO_MOMENT) return [];
    const bars = candidates.find((tried) => resistance(tried) >= moment) ?? top.bars;
    const groups = [looseGroup(bars)];
    const usage = Math.min(1, moment / resistance(bars));
    const force = usage * yieldForce(groups);
    const own = lapOf({ concrete, diameter: bars.diameter, bond: 'good', stress: 'tension', usage });
    const ofJoist = own.factor * bottomAnchorage(materials, bottom.steel, force).straight;
    const lap = roundUpTo(Math.max(own.exact, ofJoist), CUT_STEP);
    const fixedEnd =
      inSupport && bentEnd(fixedEndAnchorage({ concrete, groups, bond: 'good' }, force, 'rib', room), room);
    const reach = lap + (fixedEnd ? support.face : (support.width ?? rib.h) / 2);
    const from = Math.max(0, support.x - reach);
    const to = Math.min(line.length, support.x + reach);
    return { ...supportBars(line, { support, bars, from, to, fixedEnd }, 0), lap };
  });
}

/** Of an ordinary joist, or of each of those under a wall. */
export interface OverSupports {
  readonly topBars: readonly SupportBars[];
  readonly ties: readonly Tie[];
  /** The design force per metre that lifts each support. */
  readonly lifting: readonly number[];
}

function overSupports(slab: JoistSlab, joist: JoistCheck | undefined): OverSupports {
  if (!joist?.top) return { topBars: [], ties: [], lifting: slab.line.supports.map(() => 0) };
  const { effects, top } = joist;
  return {
    topBars: topBarsOf(top),
    ties: tiesOf(slab, joist),
    lifting: slab.line.supports.map((_, node) => -effects.unbalanced.reaction(node).lower / effects.rib.shape.spacing),
  };
}

function crossRibsOf({ basis, line }: JoistSlab): number[] {
  const walled = walledSpans(basis, line);
  const isUneven = (span: number): boolean =>
    (basis.brittle === 'masonry' && walled?.[span] !== false) ||
    basis.pointLoads.length > 0 ||
    basis.loads.use.takesVehicles === true;
  return line.spans.flatMap((span, index) =>
    span.isCantilever ? [] : crossRibsIn(span.length, isUneven(index)).map((x) => span.left.x + x),
  );
}

/** How far from each support the stirrups run: wherever the concrete alone falls short, or the whole span. */
function stirrupReach({ slab, main: { effects, shear }, wall }: FloorCheck, { left, right, length }: RibSpan): number {
  if (!slab.stirrups) return 0;
  if (!effects.isPlain || effects.moving || wall) return length / 2;
  const load = shear.Vd / (length / 2 - Math.min(left.face, right.face));
  const short = Math.max(0, length / 2 - shear.unreinforced.VRd1 / load);
  return Math.min(length / 2, roundUpTo(short + shear.unreinforced.d, 10 * cm));
}

/** Positions run along the joists. */
export interface Site {
  readonly pour: Pour;
  readonly propLines: readonly number[];
  readonly crossRibs: readonly number[];
  readonly ordinary: OverSupports;
  readonly underWall: OverSupports;
  /** From each support, for each span. */
  readonly stirrupReaches: readonly number[];
  /** Design forces per metre on the supports that the slab can lift. */
  readonly uplifts: readonly { readonly support: RibSupport; readonly force: number }[];
}

/** Less than this would be printed as nothing. */
const LEAST_UPLIFT = 0.005;

export function siteOf(floor: FloorCheck): Site {
  const { slab, main, wall, cambers } = floor;
  const pour = pourOf(slab, main.bottom.steel);
  const ordinary = overSupports(slab, main);
  const underWall = overSupports(slab, wall);
  const uplifts = slab.line.supports.map((support, node) => ({
    support,
    force: Math.max(itemAt(ordinary.lifting, node), itemAt(underWall.lifting, node)),
  }));
  return {
    pour,
    propLines: propLinesOf(slab, cambers, pour.spacing),
    crossRibs: crossRibsOf(slab),
    ordinary,
    underWall,
    stirrupReaches: slab.line.spans.map((span) => stirrupReach(floor, span)),
    uplifts: uplifts.filter(({ force }) => force > LEAST_UPLIFT),
  };
}

export function describeStirrups(slab: JoistSlab, { stirrupReaches }: Site): string[] {
  const reach = itemAt(stirrupReaches, 0);
  const isPartial = slab.line.isSimple && reach < slab.line.length / 2;
  return slab.stirrups
    ? [`Estribos de 2 ramos ${isPartial ? `em ${measure(reach, 'm')} de cada ponta` : 'em toda a vigota'}`]
    : [];
}
