// The critical sections, which are the bottom of each span and the top over each support: their moments and their bars.
import { BEAM_BAR_DIAMETERS, groupOf, type Bars } from '../../catalogue/bars.js';
import { leastEntry, straightAnchorage, type EndingBars, type StraightAnchorage } from '../../concrete/anchorage.js';
import { chooseBars, idleBars } from '../../concrete/beam-bars.js';
import { BEAM_FYD, steelUsage, type BeamDemand, type BeamSection } from '../../concrete/beam-section.js';
import { placeBars, type Cage, type PlacedBars } from '../../concrete/cage.js';
import type { MomentDemand } from '../../concrete/flexure.js';
import type { Twist } from '../../concrete/torsion.js';
import { flatMapped, itemAt, largestBy } from '../../lists.js';
import { NO_MOMENT, type Extremes } from '../../mechanics/beam/index.js';
import type { Bond } from '../../standards/anchorage.js';
import { bondAt, SUPPORT_STEEL_SHARE } from '../../standards/beam-detailing.js';
import type { Concrete } from '../../standards/concrete.js';
import { cm, EPSILON } from '../../units.js';
import type { BeamEffects } from './effects.js';
import { besideNode, besideSpan, spanName, type BeamSpec, type Node, type Span } from './spec.js';

export const saggingIn = (moment: Extremes, { from, to }: Span): number => Math.max(0, moment.highest(from, to).value);

export const hoggingAt = (moment: Extremes, { x }: Node): number =>
  Math.max(0, -moment.lowerAt(x, 'left'), -moment.lowerAt(x, 'right'));

/** For each node. A span that an upward load makes hog more than its ends do is covered by the top bars of both. */
function hoggingMoments({ spans, nodes }: BeamSpec, moment: Extremes): number[] {
  const atNodes = nodes.map((node) => hoggingAt(moment, node));
  const inSpans = spans.map(({ index, from, to }) => {
    const hogging = -moment.lowest(from, to).value;
    return hogging > Math.max(...besideSpan(atNodes, index)) + NO_MOMENT ? hogging : 0;
  });
  return atNodes.map((hogging, node) => Math.max(hogging > NO_MOMENT ? hogging : 0, ...besideNode(inSpans, node)));
}

export interface Demands {
  /** With the place of the peak. */
  readonly spans: readonly (MomentDemand & { readonly x: number })[];
  readonly nodes: readonly MomentDemand[];
}

export function demandsOf(spec: BeamSpec, { ultimate, frequent }: BeamEffects): Demands {
  const frequentHogging = hoggingMoments(spec, frequent);
  return {
    spans: spec.spans.map((span) => {
      const { x, value } = ultimate.moment.highest(span.from, span.to);
      return { x, Md: Math.max(0, value), hogging: false, frequent: saggingIn(frequent, span) };
    }),
    nodes: hoggingMoments(spec, ultimate.moment).map((Md, node) => ({
      Md,
      hogging: true,
      frequent: itemAt(frequentHogging, node),
    })),
  };
}

/** Whether the bottom of a span carries any moment. A cantilever's does only if something lifts it. */
export const sags = (span: Span, { Md }: MomentDemand): boolean => !span.isCantilever || Md > NO_MOMENT;

/** Whether the beam can sag at an end that holds a moment, as under wind. */
export const reverses = (moment: Extremes, node: Node): boolean => node.isEnd && moment.at(node.x).upper > NO_MOMENT;

export const endingBars = (concrete: Concrete, bars: Bars, bond: Bond = 'good'): EndingBars => ({
  concrete,
  groups: [groupOf(bars)],
  bond,
});

/** The highest row decides. */
export const bondOf = ({ rows }: PlacedBars, isTop: boolean, h: number): Bond =>
  bondAt(isTop ? h - itemAt(rows, 0).offset : itemAt(rows, -1).offset, h);

const anchorageFor = (
  { section }: BeamSection,
  placed: PlacedBars,
  isTop: boolean,
  stress: number,
): StraightAnchorage =>
  straightAnchorage(
    endingBars(section.concrete, placed.bars, bondOf(placed, isTop, section.tee.height)),
    placed.area * stress,
  );

export const tensionAnchorage = (section: BeamSection): StraightAnchorage =>
  anchorageFor(section, section.tension, section.demand.hogging, steelUsage(section) * BEAM_FYD);

/** Ductility rests on compression steel, so it is anchored for its stress at failure, whatever the moment. */
export function compressionAnchorage(section: BeamSection): StraightAnchorage | undefined {
  const { compression, demand, resistance } = section;
  return (
    compression && anchorageFor(section, compression, !demand.hogging, Math.max(0, -Math.min(...resistance.stresses)))
  );
}

export interface Sections {
  readonly bottoms: readonly BeamSection[];
  /** One for each node; none where the beam does not hog. */
  readonly tops: readonly (BeamSection | undefined)[];
  /** The top bars of each span, between those of its supports. */
  readonly hangers: readonly PlacedBars[];
  readonly twists: Twists;
}

/** One for each span; none where there is no torque. */
export type Twists = readonly (Twist | undefined)[];

/** The one that asks most of the top and bottom bars. */
function heaviestTwist(twists: Twists): Twist | undefined {
  const present = twists.filter((twist) => twist !== undefined);
  return present.length > 0 ? largestBy(present, ({ faceArea }) => faceArea) : undefined;
}

/** Steel beyond what strength asks for, to stiffen a beam whose size is fixed. */
export interface LeastAreas {
  readonly spans: readonly number[];
  readonly nodes: readonly number[];
}

export const noExtraSteel = ({ spans, nodes }: BeamSpec): LeastAreas => ({
  spans: spans.map(() => 0),
  nodes: nodes.map(() => 0),
});

const USUAL_SUPPORT_WIDTH = 20 * cm;

/** The thickest bar whose hook fits in all these supports, of which those of unknown width are taken at `otherwise`. */
function thickestHooked({ materials }: BeamSpec, ends: readonly Node[], otherwise: number): number {
  const room = Math.min(...ends.map(({ width = otherwise }) => width)) - materials.cover;
  if (room === Infinity) return Infinity;
  const fits = (diameter: number): boolean =>
    leastEntry(endingBars(materials.concrete, { count: 1, diameter }), 'beam') <= room + EPSILON;
  return BEAM_BAR_DIAMETERS.findLast(fits) ?? 0;
}

const twisted = (demand: MomentDemand, twist: Twist | undefined): BeamDemand => (twist ? { ...demand, twist } : demand);

/** Over a support, the compression steel is the bottom steel of the spans, so the two are chosen in turn. */
export function chooseSections(
  spec: BeamSpec,
  cage: Cage,
  moment: Extremes,
  demands: Demands,
  least: LeastAreas,
  twists: Twists,
): Sections {
  const topOver = (node: Node, compression?: Bars): BeamSection =>
    chooseBars(cage, twisted(itemAt(demands.nodes, node.index), heaviestTwist(besideNode(twists, node.index))), {
      tension: node.top,
      compression,
      leastArea: itemAt(least.nodes, node.index),
      thickestAnchored: thickestHooked(spec, node.isEnd ? [node] : [], Infinity),
    });
  const drafts = spec.nodes.map((node) =>
    node.hogs || (node.kind !== 'free' && itemAt(demands.nodes, node.index).Md > 0) ? topOver(node) : undefined,
  );
  const bottoms = spec.spans.map((span) => {
    const demand = itemAt(demands.spans, span.index);
    const ends = besideSpan(spec.nodes, span.index).filter(({ isEnd }) => isEnd);
    const asCompression = flatMapped(besideSpan(drafts, span.index), (top) =>
      top?.compression ? [top.compression.area] : [],
    );
    const onlyHoldsStirrups = !sags(span, demand) && asCompression.length === 0;
    return chooseBars(cage, twisted(demand, twists[span.index]), {
      tension: span.bottom ?? (onlyHoldsStirrups ? idleBars(cage, twists[span.index]) : undefined),
      compression: span.hangers,
      counts: span.isCantilever ? 'never' : undefined,
      leastArea: Math.max(itemAt(least.spans, span.index), ...asCompression),
      thickest: thickestHooked(
        spec,
        ends.filter(({ kind }) => kind === 'pinned'),
        USUAL_SUPPORT_WIDTH,
      ),
      thickestAnchored: thickestHooked(
        spec,
        ends.filter((end) => reverses(moment, end)),
        Infinity,
      ),
    });
  });
  const tops = spec.nodes.map((node) => {
    if (!drafts[node.index]?.compression) return drafts[node.index];
    return topOver(node, largestBy(besideNode(bottoms, node.index), ({ area }) => -area).tension.bars);
  });
  const hangers = spec.spans.map(
    (span) =>
      itemAt(bottoms, span.index).compression ?? placeBars(cage, span.hangers ?? idleBars(cage, twists[span.index])),
  );
  return { bottoms, tops, hangers, twists };
}

/** How many bars run the full length: those of the corners and the outer row, and at least the third of 18.3.2.4. Torsion needs them all. */
export const longCountOf = ({ stirrup }: Cage, { demand, tension: { bars, rows } }: BeamSection): number =>
  demand.twist
    ? bars.count
    : Math.min(
        bars.count,
        Math.max(
          stirrup.legs,
          rows.length > 1 ? itemAt(rows, 0).count : Math.ceil(bars.count / 2),
          Math.ceil(bars.count * SUPPORT_STEEL_SHARE - EPSILON),
        ),
      );

/** The least effective depth along a span, for its shear. */
export const shearDepth = ({ bottoms, tops }: Sections, span: Span): number =>
  Math.min(
    sags(span, itemAt(bottoms, span.index).demand) ? itemAt(bottoms, span.index).d : Infinity,
    ...besideSpan(tops, span.index).map((top) => top?.d ?? Infinity),
  );

export interface NamedSection {
  /** "vão 2", "apoio B" */
  readonly name: string;
  readonly flexure: BeamSection;
  /** The span that it is in, or next to. */
  readonly span: number;
  /** The support that it is over. */
  readonly node?: number;
}

/** The sections that carry a moment, from left to right. */
export const namedSections = ({ spans, nodes }: BeamSpec, { bottoms, tops }: Sections): NamedSection[] =>
  flatMapped(nodes, ({ index, name }) => {
    const top = tops[index];
    const span = spans[index];
    const bottom = bottoms[index];
    return [
      ...(top ? [{ name: `apoio ${name}`, flexure: top, span: span ? index : index - 1, node: index }] : []),
      ...(span && bottom && sags(span, bottom.demand) ? [{ name: spanName(span), flexure: bottom, span: index }] : []),
    ];
  });
