// Where each bar starts and ends, by the shifted moment diagram, and how it is bent where the concrete ends first.
import { CA50, type Bars } from '../../catalogue/bars.js';
import type { BeamSection } from '../../concrete/beam-section.js';
import { innerWidth, type PlacedBars } from '../../concrete/cage.js';
import { lapOf } from '../../concrete/laps.js';
import { onceEach } from '../../lazy.js';
import { itemAt, largestBy } from '../../lists.js';
import { NO_MOMENT, type Extremes } from '../../mechanics/beam/index.js';
import type { Stretch } from '../../mechanics/geometry.js';
import {
  basicAnchorage,
  cutOffReach,
  hookLength,
  hookRadius,
  leastOverrun,
  type Bond,
} from '../../standards/anchorage.js';
import { bondAt } from '../../standards/beam-detailing.js';
import { cm, EPSILON, roundDownTo, roundUpTo } from '../../units.js';
import { barLimits, roomIn } from './anchorage.js';
import type { BeamStrength } from './check.js';
import { hullOf, peakStretch } from './effects.js';
import { bondOf, compressionAnchorage, longCountOf, tensionAnchorage } from './sections.js';
import { besideNode, besideSpan, spanName, type Node, type Span } from './spec.js';
import { torsionAnchorage } from './torsion.js';

/** How a bar ends: a leg towards the other face and, where that needs more than the depth, a fold back along it. */
export interface Bend {
  readonly leg: number;
  readonly fold: number;
}

export const STRAIGHT: Bend = { leg: 0, fold: 0 };

interface BentStretch extends Stretch {
  readonly bends: readonly [left: Bend, right: Bend];
}

/** Bars of one shape along the beam. */
export interface BarRun extends BentStretch {
  readonly face: 'bottom' | 'top' | 'side';
  readonly kind: 'long' | 'short' | 'constructive';
  /** The span that it belongs to; none for the bars over a support. */
  readonly span: number | undefined;
  /** The support from which it is set out. */
  readonly node: Node;
  /** "inferior, vão 1" */
  readonly role: string;
  readonly bars: Bars;
  /** The whole set that it is part of, row by row. Side bars have none. */
  readonly placed: PlacedBars | undefined;
  readonly bond: Bond;
  /** Whether it is in tension anywhere, so that a lap in it must pass that force. */
  readonly isPulled: boolean;
  /** Set on each piece of a bar that is too long to be bought whole. */
  readonly isLapped?: true;
}

/** Cutting some bars short must save at least this much of each. */
const LEAST_SAVING = 80 * cm;
export const CUTTING_STEP = 5 * cm;

/** The longest leg that stays within the beam. */
export const innerDepth = ({ size, spec }: BeamStrength): number => roundUpTo(size.h - 2 * spec.materials.cover, cm);

/** At least `length` of bar, bent within the beam. The shortest fold makes a semicircular hook. */
function bendWithin(beam: BeamStrength, diameter: number, length: number, leg = innerDepth(beam)): Bend {
  if (length <= leg + EPSILON) return { leg: roundUpTo(length, cm), fold: 0 };
  return { leg, fold: roundUpTo(Math.max(length - leg, hookRadius(CA50, diameter) + 3 * diameter), cm) };
}

/** What bars that take `area` of the torsion must bend at an end to have their whole length. Where it dies out, a hook will do. */
function bentForTorsion(beam: BeamStrength, end: Node, bars: Bars, area: number | undefined): number {
  const { torque } = beam.effects;
  if (area === undefined || !torque) return 0;
  const isTip = end.kind === 'free';
  const hook = hookLength(CA50, bars.diameter);
  if (isTip && torque.largest(end.x - A_HAIR, end.x + A_HAIR) < 1000 * NO_MOMENT) return hook;
  const missing = torsionAnchorage(beam.cage, bars, area).straight - (isTip ? 0 : roomIn(beam, end));
  return missing > EPSILON ? Math.max(missing, hook) : 0;
}

const faceAreaAt = ({ twists }: BeamStrength, end: Node): number | undefined =>
  twists.at(end.index === 0 ? 0 : -1)?.faceArea;

/** Between a span's top bars and a support's, where both take torsion. The thicker bar and its share of the force set it. */
function torsionLap({ cage, hangers, tops, twists, size }: BeamStrength, span: Span): number {
  const twist = twists[span.index];
  if (!twist || span.isCantilever) return 0;
  const sets = [itemAt(hangers, span.index), ...besideSpan(tops, span.index).flatMap((top) => top?.tension ?? [])];
  const lapFor = (placed: PlacedBars): number =>
    lapOf({
      concrete: cage.materials.concrete,
      diameter: placed.bars.diameter,
      bond: bondOf(placed, true, size.h),
      stress: 'tension',
      usage: Math.min(1, twist.faceArea / placed.area),
    }).length;
  return Math.max(...sets.map(lapFor));
}

/** Rounds a stretch outwards and keeps it in the concrete. A bar that reaches an end is bent there. */
function runOver(beam: BeamStrength, stretch: Stretch, bendAt: (end: Node) => Bend = () => STRAIGHT): BentStretch {
  const limits = barLimits(beam);
  const from = Math.max(limits.from, roundDownTo(stretch.from, CUTTING_STEP));
  const to = Math.min(limits.to, roundUpTo(stretch.to, CUTTING_STEP));
  const bend = (reaches: boolean, end: number): Bend => (reaches ? bendAt(itemAt(beam.spec.nodes, end)) : STRAIGHT);
  return { from, to, bends: [bend(from === limits.from, 0), bend(to === limits.to, -1)] };
}

/** The part of the moment envelope that the bars of one section answer for. */
interface Tension {
  readonly section: BeamSection;
  readonly within: Stretch;
  readonly peak: number;
  readonly shift: number;
  /** The straight length that its bars need. */
  readonly anchorage: number;
  /** Where the moment's magnitude passes a level. */
  readonly beyond: (moment: number) => Stretch[];
}

/** Where the moment asks for more than this many of the bars. */
function needingMoreThan({ section, peak, beyond }: Tension, bars: number): Stretch {
  return hullOf(beyond((section.demand.Md * bars) / section.tension.bars.count)) ?? { from: peak, to: peak };
}

const A_HAIR = 1e-6;

/** Where the bars past the first `others` must be. Each takes a slice of the diagram, and the lowest reaches furthest. */
function coverage(tension: Tension, others: number): Stretch {
  const { section, within, shift, anchorage } = tension;
  const { diameter } = section.tension.bars;
  const full = needingMoreThan(tension, others + 1 - A_HAIR);
  const some = needingMoreThan(tension, others);
  const reach = (side: keyof Stretch, sign: number): number => {
    // A slice that is cut off while still in tension is anchored in full from there.
    const toFullStress = sign * (Math.abs(some[side] - within[side]) < A_HAIR ? some : full)[side];
    return sign * cutOffReach({ toFullStress, toNoStress: sign * some[side], shift, anchorage, diameter });
  };
  return { from: reach('from', -1), to: reach('to', 1) };
}

const isWorthCutting = (whole: Stretch, short: Stretch): boolean =>
  whole.to - whole.from - (short.to - short.from) >= LEAST_SAVING;

/** The first `longCount` bars run as `long`, and the rest stop `short`. */
const inTwoLengths = (long: BarRun, longCount: number, short: BentStretch): BarRun[] => [
  { ...long, bars: { ...long.bars, count: longCount } },
  { ...long, ...short, kind: 'short', bars: { ...long.bars, count: long.bars.count - longCount } },
];

/** The longer of the shifts of a span's two ends. */
const shiftIn = ({ shears }: BeamStrength, span: Span): number =>
  Math.max(...itemAt(shears, span.index).ends.map(({ shift }) => shift));

const bentAt = ({ bentAnchorages }: BeamStrength, end: Node, face: BarRun['face']): number | undefined =>
  bentAnchorages.find((anchorage) => anchorage.node === end && anchorage.face === face)?.leg;

/** Longest first. */
export function bottomRuns(beam: BeamStrength, span: Span): BarRun[] {
  const { moment } = beam.effects.ultimate;
  const section = itemAt(beam.bottoms, span.index);
  const { bars } = section.tension;
  const anchorage = tensionAnchorage(section);
  const shift = shiftIn(beam, span);
  const left = itemAt(beam.spec.nodes, span.index);
  const right = itemAt(beam.spec.nodes, span.index + 1);
  // Where the bars work at an inner support, those of its two spans overlap by a whole lap.
  const past = (node: Node): number => {
    if (node.isEnd) return Infinity;
    const sags = moment.highest(node.x - shift, node.x + shift).value > NO_MOMENT;
    const works = sags || section.demand.twist || beam.tops[node.index]?.compression;
    return works ? anchorage.basic : leastOverrun(bars.diameter);
  };
  const hook = (end: Node): Bend =>
    bendWithin(
      beam,
      bars.diameter,
      end.kind === 'free'
        ? bentForTorsion(beam, end, bars, faceAreaAt(beam, end))
        : Math.max(hookLength(CA50, bars.diameter), bentAt(beam, end, 'bottom') ?? -Infinity),
    );
  const whole: BarRun = {
    face: 'bottom',
    kind: 'long',
    span: span.index,
    node: left,
    role: `inferior, ${spanName(span)}`,
    bars,
    placed: section.tension,
    bond: anchorage.bars.bond,
    isPulled: true,
    ...runOver(beam, { from: span.from - past(left), to: span.to + past(right) }, hook),
  };
  const longCount = longCountOf(beam.cage, section);
  if (span.isCantilever || longCount === bars.count) return [whole];

  const peak = itemAt(beam.demands.spans, span.index).x;
  const beyond = (level: number): Stretch[] => moment.above(level, span.from, span.to);
  const needed = coverage({ section, within: span, peak, shift, anchorage: anchorage.straight, beyond }, longCount);
  // All the bars go to a support that counts on them: as compression steel, or to anchor its pull or its moment.
  const takesAll = (node: Node): boolean =>
    beam.tops[node.index]?.compression !== undefined ||
    bentAt(beam, node, 'bottom') !== undefined ||
    beam.anchorages.some((end) => end.node === node && end.bars.count > longCount);
  const from = takesAll(left) || needed.from < span.from ? whole.from : needed.from;
  const to = takesAll(right) || needed.to > span.to ? whole.to : needed.to;
  const short = runOver(beam, { from, to }, hook);
  return isWorthCutting(whole, short) ? inTwoLengths(whole, longCount, short) : [whole];
}

const DIVIDE_STEPS = 40;
const DIVIDE_PARTS = Array.from({ length: DIVIDE_STEPS + 1 }, (_, step) => step);

/** Where a span hogs least. The top bars of each of its supports answer for the moment on their side of it. */
export function divideOf(moment: Extremes, { from, to, length }: Span): number {
  if (moment.lower.length === 1) return itemAt(moment.lower, 0).max(from, to).x;
  const places = DIVIDE_PARTS.map((step) => from + (length * step) / DIVIDE_STEPS);
  return largestBy(places, (x) => moment.lowerAt(x, x === from ? 'right' : 'left'));
}

/** Some of a support's top bars, counted from the longest: those after the first `others`, up to `last`. */
interface Group {
  readonly others: number;
  readonly last: number;
}

/**
 * What a group must bend at an end that it reaches from an inner support or a cantilever's root: enough for its full force
 * where the shifted diagram asks for it, and for the force that it still has at the bend.
 */
function bentAtFarEnd(beam: BeamStrength, tension: Tension, { others, last }: Group, end: Node): number {
  const { section, shift, anchorage: needed } = tension;
  const limits = barLimits(beam);
  const full = needingMoreThan(tension, last - A_HAIR);
  const straight = (end.index === 0 ? full.from - limits.from : limits.to - full.to) - shift;
  const { moment } = beam.effects.ultimate;
  const atBend = -(end.index === 0 ? moment.lowest(0, limits.from + shift) : moment.lowest(limits.to - shift, end.x))
    .value;
  const barsAtWork = section.demand.Md > 0 ? (section.tension.bars.count * atBend) / section.demand.Md : 0;
  return Math.max(needed - Math.max(0, straight), needed * Math.min(1, (barsAtWork - others) / (last - others)));
}

/** At a tip the leg goes down the whole depth. In a support that holds the beam's end, it goes as far as it must. */
function topBend(beam: BeamStrength, end: Node, diameter: number, needed: number): Bend {
  const length = Math.max(needed, hookLength(CA50, diameter), end.kind === 'free' ? innerDepth(beam) : 0);
  return end.hogs ? { leg: roundUpTo(length, cm), fold: 0 } : bendWithin(beam, diameter, length);
}

/** Longest first. `divides` has that of each span. */
export function topRuns(beam: BeamStrength, node: Node, divides: readonly number[]): BarRun[] {
  const section = beam.tops[node.index];
  if (!section) return [];
  const { moment } = beam.effects.ultimate;
  const { bars } = section.tension;
  const spans = besideNode(beam.spec.spans, node.index);
  const bounds = [node.x, ...besideNode(divides, node.index)];
  const within = { from: Math.min(...bounds), to: Math.max(...bounds) };
  const shift = Math.max(...spans.map((span) => shiftIn(beam, span)));
  const beyond = (level: number): Stretch[] => moment.below(-level, within.from, within.to);
  const tension = { section, within, peak: node.x, shift, anchorage: tensionAnchorage(section).straight, beyond };
  const coverageOf = onceEach((others: number) => coverage(tension, others));
  const runOf = (group: Group): BentStretch => {
    const needed = coverageOf(group.others);
    // The bars over an end cross it, and the longest over a cantilever's root go on to its tip.
    const reaches = ({ index, kind }: Node): boolean =>
      index === node.index || (group.others === 0 && kind === 'free' && Math.abs(index - node.index) === 1);
    // Torsion is handed over to other top bars only past the point where bending is done with these.
    const lapFrom = Math.max(needed.from, within.from) - torsionLap(beam, itemAt(spans, 0));
    const lapTo = Math.min(needed.to, within.to) + torsionLap(beam, itemAt(spans, -1));
    const from = reaches(itemAt(beam.spec.nodes, 0)) ? -Infinity : Math.min(needed.from, lapFrom);
    const to = reaches(itemAt(beam.spec.nodes, -1)) ? Infinity : Math.max(needed.to, lapTo);
    return runOver(beam, { from, to }, (end) => {
      const own = end === node ? bentAt(beam, end, 'top') : undefined;
      const twisted = bentForTorsion(beam, end, bars, faceAreaAt(beam, end));
      return topBend(beam, end, bars.diameter, own ?? Math.max(twisted, bentAtFarEnd(beam, tension, group, end)));
    });
  };
  const whole: BarRun = {
    face: 'top',
    kind: 'long',
    span: undefined,
    node,
    role: `superior, apoio ${node.name}`,
    bars,
    placed: section.tension,
    bond: bondOf(section.tension, true, beam.size.h),
    isPulled: true,
    ...runOf({ others: 0, last: bars.count }),
  };
  const longCount = longCountOf(beam.cage, section);
  if (longCount === bars.count) return [whole];
  const short = runOf({ others: longCount, last: bars.count });
  return isWorthCutting(whole, short)
    ? inTwoLengths({ ...whole, ...runOf({ others: 0, last: longCount }) }, longCount, short)
    : [whole];
}

/** They lap with the top bars of the supports, of which `longestTops` has each one's longest. As compression steel, they run the whole span. */
export function hangerRuns(beam: BeamStrength, span: Span, longestTops: readonly (BarRun | undefined)[]): BarRun[] {
  const hangers = itemAt(beam.hangers, span.index);
  const { bars } = hangers;
  const twist = beam.twists[span.index];
  const [left, right] = besideSpan(longestTops, span.index);
  const gap = { from: left?.to ?? -Infinity, to: right?.from ?? Infinity };
  const lap = torsionLap(beam, span);
  const runOf = (kind: BarRun['kind'], role: string, stretch: Stretch): BarRun[] => [
    {
      face: 'top',
      kind,
      span: span.index,
      node: itemAt(beam.spec.nodes, span.index),
      role: `${role}, ${spanName(span)}`,
      bars,
      placed: hangers,
      bond: bondOf(hangers, true, beam.size.h),
      isPulled: twist !== undefined,
      ...runOver(beam, stretch, (end) =>
        bendWithin(beam, bars.diameter, bentForTorsion(beam, end, bars, twist?.faceArea)),
      ),
    },
  ];
  const compressed = compressionAnchorage(itemAt(beam.bottoms, span.index));
  if (compressed) {
    const peak = peakStretch(beam.effects.ultimate.moment, span);
    const from = Math.min(span.from, gap.from - lap, peak.from - compressed.straight);
    const to = Math.max(span.to, gap.to + lap, peak.to + compressed.straight);
    return runOf('long', 'comprimida', { from, to });
  }
  const limits = barLimits(beam);
  const isCovered = gap.from - lap >= gap.to - EPSILON || gap.from >= limits.to - EPSILON || gap.to <= limits.from;
  if (span.isCantilever || isCovered) return [];
  if (twist) return runOf('long', 'superior de torção', { from: gap.from - lap, to: gap.to + lap });
  const tied = basicAnchorage(beam.spec.materials.concrete, CA50, bars.diameter);
  return runOf('constructive', 'montagem', { from: gap.from - tied, to: gap.to + tied });
}

/** Skin steel only passes its supports. Under torsion it is anchored past them, and at an end it turns across the web. */
export function sideRun(beam: BeamStrength, span: Span, perFace: Bars): BarRun {
  const { diameter } = perFace;
  const twist = beam.twists[span.index];
  const area = twist?.side && twist.side.count * twist.sideArea;
  const past = ({ isEnd }: Node): number => {
    if (area === undefined) return leastOverrun(diameter);
    return isEnd ? Infinity : torsionAnchorage(beam.cage, perFace, area).basic;
  };
  const left = itemAt(beam.spec.nodes, span.index);
  const right = itemAt(beam.spec.nodes, span.index + 1);
  const across = roundDownTo(innerWidth(beam.cage), cm);
  return {
    face: 'side',
    kind: area === undefined ? 'constructive' : 'long',
    span: span.index,
    node: left,
    role: `${area === undefined ? 'pele' : 'lateral de torção'}, ${spanName(span)}`,
    bars: { diameter, count: 2 * perFace.count },
    placed: undefined,
    bond: bondAt(beam.size.h, beam.size.h),
    isPulled: area !== undefined,
    ...runOver(beam, { from: span.from - past(left), to: span.to + past(right) }, (end) =>
      bendWithin(beam, diameter, bentForTorsion(beam, end, perFace, area), across),
    ),
  };
}
