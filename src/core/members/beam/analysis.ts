// The analysis of a beam as a line on rigid supports, with the corrections of NBR 6118, 14.6.6.1: loads in, effects out.
import {
  combineLoads,
  frequent,
  PERMANENT,
  quasiPermanent,
  RARE,
  ULTIMATE,
  type ByCase,
  type Combination,
} from '../../actions/combinations.js';
import {
  effectsUnder,
  withMovingLoad,
  placesAlong,
  type LineEffects,
  type LineEnvelope,
  type LineLoads,
} from '../../actions/line-effects.js';
import type { Size } from '../../concrete/beam-sizes.js';
import { sectionWeight } from '../../concrete/self-weight.js';
import { itemAt, largestBy } from '../../lists.js';
import {
  appliedMoment,
  Extremes,
  firstFrequency,
  solveBeam,
  spreadLoad,
  type BeamLine,
  type Load,
} from '../../mechanics/beam/index.js';
import { grossSection, rectangle } from '../../mechanics/tee-section.js';
import { endMomentShares, heldEndMoment, isWideSupport, type JointStiffness } from '../../standards/beam-detailing.js';
import { lineWith, pointsOf, type BeamEffects, type DeflectionEffects, type ServiceEffects } from './effects.js';
import type { EndColumns, LoadedLine, SpanLoads } from './input.js';
import type { ColumnSize } from './limits.js';
import { carriedBeams, designTorque } from './line-torsion.js';
import { sectionOf, type Node } from './spec.js';

interface BeamLoads extends ByCase<readonly Load[]> {
  readonly selfWeight: number;
  /** They are in `dead` too, as the self weight is. */
  readonly walls: readonly Load[];
}

function loadsOn({ input, spec, spanLoads, placed }: LoadedLine, size: Size): BeamLoads {
  const selfWeight = input.selfWeight ?? sectionWeight(size);
  const along = (name: keyof SpanLoads): Load[] =>
    spec.spans
      .map(({ index, from, to }) => spreadLoad(itemAt(spanLoads, index)[name], from, to))
      .filter(({ value }) => value > 0);
  const walls = along('wall');
  const dead = [spreadLoad(selfWeight), ...along('dead'), ...walls, ...placed.dead];
  return { selfWeight, dead, walls, live: [...along('live'), ...placed.live] };
}

/** A use's concentrated load cannot govern between supports that share three times as much spread live load. */
function movingLoads({ spec, spanLoads }: LoadedLine, line: BeamLine, dead: readonly Load[]): LineLoads[] {
  const force = spec.use.concentrated?.force;
  if (force === undefined) return [];
  const spans = spec.spans.filter(
    (span) => span.isCantilever || itemAt(spanLoads, span.index).live * span.length < 3 * force,
  );
  const places = placesAlong(
    line,
    spans.map(({ index }) => index),
  );
  // Only a cantilever can lift a support, and there the dead load relieves.
  const isPatterned = spans.some((span) => span.isCantilever);
  return withMovingLoad(line, dead, { force, side: 0 }, places).map((loads) => ({ ...loads, isPatterned }));
}

/** An end of the beam that columns hold. */
export interface EndRestraint {
  readonly node: Node;
  readonly columns: EndColumns;
  readonly stiffness: JointStiffness;
  /** Characteristic. */
  readonly fixedEnd: ByCase<number>;
}

const inertia = (width: number, depth: number): number =>
  depth > 0 ? grossSection(rectangle(width, depth)).inertia : 0;

/** I / l, of the web alone. */
const beamStiffness = ({ b, h }: Size, length: number): number => inertia(b, h) / length;

/** I / l, of half the storey. */
const columnStiffness = ({ along, across }: ColumnSize, height: number): number =>
  inertia(across, along) / (height / 2);

function fixedEndMoment(line: BeamLine, loads: readonly Load[], node: Node): number {
  const allFixed: BeamLine = { ...line, supports: line.supports.map(() => 'fixed') };
  return loads.length === 0 ? 0 : Math.abs(itemAt(solveBeam(allFixed, loads).supportMoments, node.index));
}

/** The span next to an end. */
const spanAt = ({ spans }: BeamLine, end: Node) => itemAt(spans, end.index === 0 ? 0 : -1);

function restraintsOf(loaded: LoadedLine, size: Size, line: BeamLine, loads: BeamLoads): EndRestraint[] {
  return loaded.spec.nodes.flatMap((node) => {
    const columns = loaded.columns[node.index];
    if (!columns) return [];
    const stiffness = {
      beam: beamStiffness(size, spanAt(line, node).length),
      below: columnStiffness(columns.below, loaded.storeyHeight),
      above: columnStiffness(columns.above, loaded.storeyHeight),
    };
    const fixedEnd = { dead: fixedEndMoment(line, loads.dead, node), live: fixedEndMoment(line, loads.live, node) };
    return { node, columns, stiffness, fixedEnd };
  });
}

/** A hogging moment on an end of the beam, as a load. */
const endMoment = (node: Node, hogging: number): Load => appliedMoment(node.index === 0 ? -hogging : hogging, node.x);

/** The loads, with the moments that the joints are designed to hold. */
function withHeldMoments(loads: BeamLoads, restraints: readonly EndRestraint[]): ByCase<Load[]> {
  const held = (part: keyof ByCase<unknown>): Load[] =>
    restraints.map(({ node, fixedEnd, stiffness }) => endMoment(node, heldEndMoment(fixedEnd[part], stiffness)));
  return { dead: [...loads.dead, ...held('dead')], live: [...loads.live, ...held('live')] };
}

/** One size of the beam under its loads. */
interface Model {
  readonly line: BeamLine;
  readonly loads: BeamLoads;
  readonly restraints: readonly EndRestraint[];
}

/** Each column is a spring of 3 EI / H, since its far end may stand on a footing that turns. It cracks as much as the span. */
function onColumns(line: BeamLine, restraints: readonly EndRestraint[], grossInertia: number): BeamLine {
  const supports = line.supports.map((support, index) => {
    const restraint = restraints.find(({ node }) => node.index === index);
    if (!restraint) return support;
    const modulus = spanAt(line, restraint.node).stiffness / grossInertia;
    return { spring: 1.5 * modulus * (restraint.stiffness.below + restraint.stiffness.above) };
  });
  return { ...line, supports };
}

function deflectionEffects({ spec }: LoadedLine, size: Size, { line, loads, restraints }: Model): DeflectionEffects {
  const grossInertia = grossSection(sectionOf(spec, size)).inertia;
  // Columns hold the ends with their elastic moments, but never with more than the joints were designed for.
  const held = (some: readonly Load[]): readonly Load[] => {
    if (restraints.length === 0 || some.length === 0) return some;
    const elastic = solveBeam(onColumns(line, restraints, grossInertia), some).supportMoments;
    const moments = restraints.map(({ node, stiffness }) => {
      const designed = heldEndMoment(fixedEndMoment(line, some, node), stiffness);
      return endMoment(node, Math.min(designed, -itemAt(elastic, node.index)));
    });
    return [...some, ...moments];
  };
  const under = (combination: Combination, cases: ByCase<readonly Load[]>): ServiceEffects => {
    const on = (model: BeamLine): LineEnvelope => effectsUnder(model, combination, [{ isPatterned: true, ...cases }]);
    return { moment: on(line).moment, deflection: (EI) => itemAt(on(lineWith(spec, EI)).deflection.upper, 0) };
  };
  const all = { dead: held(loads.dead), live: held(loads.live) };
  const withoutWalls = loads.dead.filter((load) => !loads.walls.includes(load));
  // A self weight given as zero still leaves the beam its mass.
  const ownMass = loads.selfWeight > 0 ? [] : [spreadLoad(sectionWeight(size))];
  const weights = [...ownMass, ...combineLoads(quasiPermanent(spec.use), loads)];
  return {
    quasiPermanent: under(quasiPermanent(spec.use), all),
    live: loads.live.length > 0 ? { rare: under(RARE, all), permanent: under(PERMANENT, all) } : undefined,
    beforeWalls: loads.walls.length > 0 ? under(PERMANENT, { dead: held(withoutWalls), live: [] }) : undefined,
    frequency: (EI) => firstFrequency(onColumns(lineWith(spec, EI), restraints, grossInertia), weights),
  };
}

export interface LineAnalysis extends BeamEffects, Model {
  /** Each place of the use's concentrated load, where it may govern. */
  readonly moving: readonly LineLoads[];
  /** The design moments with the inner supports fixed, which are a floor for the spans. */
  readonly withInnerFixed: Extremes | undefined;
  /** The least design reaction of each support: negative if it lifts. */
  readonly leastReactions: readonly number[];
}

const widened = (one: Extremes, upper: Extremes | undefined, lower: Extremes | undefined): Extremes =>
  new Extremes([...one.upper, ...(upper?.upper ?? [])], [...one.lower, ...(lower?.lower ?? [])]);

export function analyseLine(loaded: LoadedLine, size: Size): LineAnalysis {
  const { input, spec, storeyHeight } = loaded;
  const line = lineWith(
    spec,
    spec.spans.map(() => 1),
  );
  const loads = loadsOn(loaded, size);
  const restraints = restraintsOf(loaded, size, line, loads);
  const moving = movingLoads(loaded, line, loads.dead);
  const patterned = { isPatterned: true, ...loads };
  const restrained = restraints.length > 0 ? [{ isPatterned: false, ...withHeldMoments(loads, restraints) }] : [];
  const onSupports = effectsUnder(line, ULTIMATE, [patterned, ...restrained, ...moving]);

  const innerFixed: BeamLine = { ...line, supports: spec.nodes.map((node) => (node.isEnd ? node.kind : 'fixed')) };
  const fixed =
    spec.spans.length > 1 ? effectsUnder(innerFixed, ULTIMATE, [{ isPatterned: false, ...loads }]) : undefined;
  const clamped =
    input.supportWidth !== undefined && isWideSupport(input.supportWidth, storeyHeight) ? fixed : undefined;
  const ultimate: LineEffects = {
    moment: widened(onSupports.moment, fixed?.moment, clamped?.moment),
    shear: widened(onSupports.shear, clamped?.shear, clamped?.shear),
  };
  const model = { line, loads, restraints };
  return {
    ultimate,
    ...model,
    frequent: effectsUnder(line, frequent(spec.use), [patterned, ...restrained]).moment,
    service: () => deflectionEffects(loaded, size, model),
    pointLoads: [
      ...pointsOf([...loads.dead, ...loads.live]),
      ...(moving.length > 0 ? spec.nodes.map(({ x }) => x) : []),
    ],
    torque: designTorque(loaded),
    carried: carriedBeams(loaded),
    moving,
    withInnerFixed: fixed?.moment,
    leastReactions: onSupports.reactions.lower.map((least, node) =>
      Math.min(least, clamped?.reactions.lower[node] ?? least),
    ),
  };
}

/** What the beam hands to its supports. All is characteristic. */
export interface Statics {
  /** With every span loaded and no columns, so that they add up to the load. One for each node. */
  readonly reactions: readonly ByCase<number>[];
  /** Each under the live load that is worst for it, with the columns' restraint where that adds to it. */
  readonly largestReactions: readonly ByCase<number>[];
  /** With every span loaded, as magnitudes: one for each span, and one for each node. */
  readonly sagging: readonly number[];
  readonly hogging: readonly number[];
}

function largestReactions({ line, loads, restraints, moving }: LineAnalysis): ByCase<number>[] {
  const models = (restraints.length > 0 ? [loads, withHeldMoments(loads, restraints)] : [loads]).map((cases) => {
    const liveAlone = [cases, ...moving].map(({ live }) => ({ dead: [], live, isPatterned: true }));
    const { upper } = effectsUnder(line, RARE, liveAlone).reactions;
    return solveBeam(line, cases.dead).reactions.map((dead, node) => ({ dead, live: itemAt(upper, node) }));
  });
  return line.supports.map((_, node) =>
    largestBy(
      models.map((reactions) => itemAt(reactions, node)),
      ({ dead, live }) => dead + live,
    ),
  );
}

export function staticsOf({ spec }: LoadedLine, analysis: LineAnalysis): Statics {
  const { line, loads } = analysis;
  const live = solveBeam(line, loads.live).reactions;
  const { moment, supportMoments } = solveBeam(line, combineLoads(RARE, loads));
  return {
    reactions: solveBeam(line, loads.dead).reactions.map((dead, node) => ({ dead, live: itemAt(live, node) })),
    largestReactions: largestReactions(analysis),
    sagging: spec.spans.map((span) => (span.isCantilever ? 0 : Math.max(0, moment.max(span.from, span.to).value))),
    hogging: supportMoments.map((value) => 0 - value),
  };
}

/** The characteristic moments that one end of the beam puts on the columns under and over it, as magnitudes. */
export interface ColumnMoments {
  readonly node: number;
  readonly below: ByCase<number>;
  readonly above: ByCase<number>;
}

export const columnMomentsOf = ({ restraints }: LineAnalysis): ColumnMoments[] =>
  restraints.map(({ node, fixedEnd, stiffness }) => {
    const shares = endMomentShares(stiffness.beam, stiffness.below, stiffness.above);
    const share = (part: number): ByCase<number> => ({ dead: part * fixedEnd.dead, live: part * fixedEnd.live });
    return { node: node.index, below: share(shares.below), above: share(shares.above) };
  });
