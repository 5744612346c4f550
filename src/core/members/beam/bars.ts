// Every bar of a beam as it is cut and bent, and what the beam consumes.
import { CA50, type Bars } from '../../catalogue/bars.js';
import {
  closedStirrup,
  hairpin,
  scheduleMass,
  withMarks,
  type Bar,
  type BarShape,
  type Point,
  type SettingOut,
  type UnmarkedBar,
} from '../../concrete/bar.js';
import { stirrupBars } from '../../concrete/beam-stirrups.js';
import { innerWidth, skinBars } from '../../concrete/cage.js';
import type { Suspension } from '../../concrete/suspension.js';
import { sideBars } from '../../concrete/torsion.js';
import { flatMapped, itemAt, sum } from '../../lists.js';
import type { Stretch } from '../../mechanics/geometry.js';
import type { Quantities } from '../../report.js';
import { basicAnchorage } from '../../standards/anchorage.js';
import { cm, EPSILON, roundDownTo, roundUpTo } from '../../units.js';
import { barLimits, concreteExtent, supportStretch, type EndAnchorage } from './anchorage.js';
import type { BeamStrength } from './check.js';
import {
  bottomRuns,
  CUTTING_STEP,
  divideOf,
  hangerRuns,
  sideRun,
  topRuns,
  type BarRun,
  type Bend,
} from './curtailment.js';
import type { Node, Span } from './spec.js';
import { spliced, type Splice } from './splices.js';
import type { StirrupZone } from './stirrups.js';

export interface MarkedRun extends BarRun {
  readonly bar: Bar;
}

/** The stirrups of one zone as they are tied: between the faces of the supports. */
interface StirrupRun extends StirrupZone {
  readonly span: Span;
  readonly count: number;
}

export interface Detailing {
  /** The longitudinal bars, in their places along the beam. */
  readonly runs: readonly MarkedRun[];
  /** On each side of each span: skin steel, or bars against torsion. */
  readonly sides: readonly (Bars | undefined)[];
  readonly splices: readonly Splice[];
  /** One for each node. */
  readonly supports: readonly Stretch[];
  readonly stirrupRuns: readonly StirrupRun[];
  readonly stirrup: Bar;
  readonly hairpins: readonly { readonly node: Node; readonly bar: Bar }[];
  /** With the bar that each takes some of. */
  readonly suspensions: readonly (Suspension & { readonly bar: Bar })[];
  /** Those runs in the same order, then the hairpins and the stirrups. */
  readonly bars: readonly Bar[];
}

function shapeOf({ face, from, to, bends }: BarRun): BarShape {
  const inward = face === 'top' ? -1 : 1;
  const fromCorner = ({ leg, fold }: Bend, x: number, back: number): Point[] => [
    [x, 0],
    ...(leg > 0 ? [[x, inward * leg] as const] : []),
    ...(fold > 0 ? [[x + back * fold, inward * leg] as const] : []),
  ];
  return [...fromCorner(bends[0], 0, 1).reverse(), ...fromCorner(bends[1], to - from, -1)];
}

/** Distances grow to the right. An inner support of unknown width has only its axis to go by. */
function settingOut(beam: BeamStrength, { index, name, isEnd, kind, width, x }: Node, start: number): SettingOut {
  if (isEnd) {
    const extent = concreteExtent(beam);
    const from = kind === 'free' ? `ponta ${name}` : `face externa do apoio ${name}`;
    return { from, distance: start - (index === 0 ? extent.from : extent.to) };
  }
  if (width === undefined) return { from: `eixo do apoio ${name}`, distance: start - x };
  return start < x - width / 2
    ? { from: `face esquerda do apoio ${name}`, distance: start - (x - width / 2) }
    : { from: `face direita do apoio ${name}`, distance: start - (x + width / 2) };
}

const barOf = (beam: BeamStrength, run: BarRun): UnmarkedBar => ({
  role: run.role,
  count: run.bars.count,
  diameter: run.bars.diameter,
  shape: shapeOf(run),
  start: settingOut(beam, run.node, run.from),
});

/** Each leg fills the support, and laps with the bottom bars for a whole lb past its face. */
function hairpinBar({ cage }: BeamStrength, { node, hairpins, room }: EndAnchorage): UnmarkedBar {
  const leg = roundUpTo(room + basicAnchorage(cage.materials.concrete, CA50, hairpins.diameter), CUTTING_STEP);
  return {
    ...hairpins,
    role: `grampo deitado, apoio ${node.name}`,
    shape: hairpin(leg, roundDownTo(innerWidth(cage), cm)),
    start: { from: `face externa do apoio ${node.name}`, distance: cage.materials.cover },
  };
}

/** Each zone starts with a stirrup, and the last also ends with one. */
function stirrupRunsIn(beam: BeamStrength, span: Span, supports: readonly Stretch[]): StirrupRun[] {
  const limits = barLimits(beam);
  const faces = {
    from: Math.max(limits.from, itemAt(supports, span.index).to),
    to: Math.min(limits.to, itemAt(supports, span.index + 1).from),
  };
  // Supports so wide that they meet leave the stirrups from axis to axis.
  const clear = faces.to - faces.from > CUTTING_STEP ? faces : span;
  return flatMapped(itemAt(beam.shears, span.index).zones, (zone) => {
    const { shear } = zone;
    const from = Math.max(clear.from, zone.from);
    const to = Math.min(clear.to, zone.to);
    const count = Math.ceil((to - from) / shear.stirrups.spacing - EPSILON) + (to === clear.to ? 1 : 0);
    return to - from > EPSILON ? [{ span, from, to, shear, count }] : [];
  });
}

/** They have a spacing if all the zones share it. */
function allStirrups({ cage }: BeamStrength, runs: readonly StirrupRun[], splices: readonly Splice[]): UnmarkedBar[] {
  const count = sum(runs.map((run) => run.count)) + sum(splices.map(({ stirrups }) => stirrups));
  const spacings = [...new Set(runs.map(({ shear }) => shear.stirrups.spacing))];
  return stirrupBars(cage, count, spacings.length === 1 ? spacings[0] : undefined);
}

/** Those that hang from stirrups of one shape. */
function alike(suspensions: readonly Suspension[]): Suspension[][] {
  const isLike = (one: Suspension) => (other: Suspension) =>
    one.depth === other.depth && one.stirrups.diameter === other.stirrups.diameter;
  return suspensions
    .filter((one) => suspensions.find(isLike(one)) === one)
    .map((one) => suspensions.filter(isLike(one)));
}

function suspensionBar({ cage, size }: BeamStrength, group: readonly Suspension[]): UnmarkedBar {
  const {
    depth,
    stirrups: { diameter },
  } = itemAt(group, 0);
  const { cover } = cage.materials;
  return {
    role: 'estribo de suspensão',
    diameter,
    count: sum(group.map(({ stirrups }) => stirrups.count)),
    shape: closedStirrup(size.b - 2 * cover, depth - 2 * cover, diameter),
  };
}

export function detailBeam(beam: BeamStrength): Detailing {
  const { spans, nodes } = beam.spec;
  const divides = spans.map((span) => divideOf(beam.effects.ultimate.moment, span));
  const tops = nodes.map((node) => topRuns(beam, node, divides));
  const longestTops = tops.map(([longest]) => longest);
  const skin = skinBars(beam.cage, Math.min(...beam.shears.map(({ web }) => web.d)));
  const sides = beam.twists.map((twist) => sideBars(skin, twist));
  const sets = [
    ...spans.map((span) => bottomRuns(beam, span)),
    ...tops,
    ...spans.map((span) => hangerRuns(beam, span, longestTops)),
    ...sides.map((side, span) => (side ? [sideRun(beam, itemAt(spans, span), side)] : [])),
  ].map((set) => spliced(beam.cage, set));
  const runs = flatMapped(sets, (set) => set.runs);
  const splices = flatMapped(sets, (set) => set.splices);
  const supports = nodes.map((node) => supportStretch(beam, node));
  const stirrupRuns = flatMapped(spans, (span) => stirrupRunsIn(beam, span, supports));
  const pinned = beam.anchorages.filter(({ hairpins }) => hairpins.count > 0);
  const hung = alike(beam.suspensions);
  const bars = withMarks([
    ...runs.map((run) => barOf(beam, run)),
    ...pinned.map((end) => hairpinBar(beam, end)),
    ...allStirrups(beam, stirrupRuns, splices),
    ...hung.map((group) => suspensionBar(beam, group)),
  ]);
  return {
    runs: runs.map((run, index) => ({ bar: itemAt(bars, index), ...run })),
    sides,
    splices,
    supports,
    stirrupRuns,
    stirrup: itemAt(bars, runs.length + pinned.length),
    hairpins: pinned.map(({ node }, index) => ({ node, bar: itemAt(bars, runs.length + index) })),
    suspensions: hung.flatMap((group, index) =>
      group.map((one) => ({ ...one, bar: itemAt(bars, index - hung.length) })),
    ),
    bars,
  };
}

/** Of the web between the end nodes, with no deduction for slabs or columns. Formwork is the soffit and both sides. */
export function quantitiesOf({ spec, size: { b, h } }: BeamStrength, { bars }: Detailing): Quantities {
  const length = itemAt(spec.nodes, -1).x;
  return { concrete: b * h * length, steel: scheduleMass(bars), formwork: (b + 2 * h) * length };
}
