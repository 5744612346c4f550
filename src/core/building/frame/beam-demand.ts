// What a beam of the frame is designed for: its spans and supports, and its effects in every combination.
import { PERMANENT, quasiPermanent, RARE, type ByCase, type Combination } from '../../actions/combinations.js';
import { ALTERNATE_PATTERNS, type FrameCombination } from '../../actions/frame-combinations.js';
import { DWELLING } from '../../catalogue/uses.js';
import type { Flange, Size } from '../../concrete/beam-sizes.js';
import { sectionWeight } from '../../concrete/self-weight.js';
import { extended } from '../../extended.js';
import { flatMapped, itemAt, largestBy, sum } from '../../lists.js';
import {
  appliedMoment,
  Diagram,
  Extremes,
  pointLoad,
  scaled,
  solveBeam,
  spreadLoad,
  uniformLine,
} from '../../mechanics/beam/index.js';
import type { Load } from '../../mechanics/beam/index.js';
import { sharedLength } from '../../mechanics/geometry.js';
import { beamSpec, effectsInFrame, flangeReach } from '../../members/beam/index.js';
import type { BeamEffects, BeamSpec, FrameCase } from '../../members/beam/index.js';
import { DEFAULTS } from '../../members/common/basis.js';
import { effectiveFlange } from '../../standards/beam-detailing.js';
import { EPSILON } from '../../units.js';
import type { PlannedBeam } from '../structure.js';
import type { Analysis, Factored, LoadCases } from './analysis.js';
import { BeamForces, freeBody, onEnvelope, spanEndsOf, supportsOf } from './beam-forces.js';
import { withCapMoments } from './cap-moments.js';
import { deadLoadsOf, liveLoadsOf, stretchOf } from './gravity.js';
import { crossingAt, type BeamPath } from './skeleton.js';

interface Combined {
  readonly combination: FrameCombination;
  readonly forces: BeamForces;
}

/** A beam in one analysis of the frame. */
export interface PlacedBeam {
  readonly analysis: Analysis;
  readonly path: BeamPath;
  readonly size: Size;
  /** The stops that hold it up. */
  readonly supports: readonly number[];
  /** Whether it stands only by the torsion of the beam that it springs from. */
  readonly isHung: boolean;
  readonly ultimate: readonly Combined[];
}

/** An allowance acts on the beams that have one, and on nothing else. */
function withAllowances({ planned }: BeamPath, cases: LoadCases, factors: ByCase<number>, parts: readonly Factored[]) {
  const { dead, live } = planned.allowances;
  if (dead.length + live.length === 0) return parts;
  const added = (loads: readonly Load[], part: keyof ByCase<number>): Factored[] =>
    loads.length === 0 ? [] : [[factors[part], cases.allowances[part]()]];
  return [...parts, ...added(dead, 'dead'), ...added(live, 'live')];
}

export function placeBeam(analysis: Analysis, path: BeamPath): PlacedBeam {
  const { skeleton, cracked, sizes } = analysis;
  const supports = supportsOf(skeleton, path, new BeamForces(path, [[1, cracked.dead()]]));
  return {
    analysis,
    path,
    size: itemAt(sizes.beams, path.index),
    supports,
    isHung: supports.length === 1 && itemAt(path.planned.stops, itemAt(supports, 0)).column === undefined,
    ultimate: analysis.ultimate().map(({ combination, response }) => ({
      combination,
      forces: new BeamForces(path, withAllowances(path, cracked, combination, [[1, response]])),
    })),
  };
}

/** One flange serves the whole beam, so a side counts only if cast slabs lie along every span that sags. */
function flangeOf({ flanges }: PlannedBeam, spec: BeamSpec, { b, h }: Size): Flange | undefined {
  const sagging = spec.spans.filter(({ isCantilever }) => !isCantilever);
  const sides = (['before', 'after'] as const)
    .map((side) => flanges.filter((slab) => slab.side === side && slab.thickness < h - EPSILON))
    .filter((slabs) =>
      sagging.every(({ from, to, length }) => {
        const covered = slabs.map((slab) => sharedLength({ from, to }, slab));
        return sum(covered) > length - 1e-6;
      }),
    );
  if (sagging.length === 0 || sides.length === 0) return undefined;
  const overhangs = sides.map((slabs) => {
    const room = Math.min(...slabs.map(({ width, isCantilever }) => (isCantilever ? width - b / 2 : (width - b) / 2)));
    return effectiveFlange(2 * Math.max(0, room), 0, flangeReach(spec)) / 2;
  });
  // So narrow a flange is not worth asking for.
  if (sum(overhangs) < b / 2) return undefined;
  return { width: b + sum(overhangs), depth: Math.min(...sides.flat().map(({ thickness }) => thickness)) };
}

export function specOf({ analysis, path, size, supports }: PlacedBeam): BeamSpec {
  const { skeleton, sizes, site } = analysis;
  const { planned, level } = path;
  const materials = analysis.beamMaterials[level.storey > 0 ? 'inAir' : 'inSoil'];
  const ends = spanEndsOf(path, supports);
  const spans = ends.slice(1).map((end, span) => {
    const from = itemAt(planned.stops, itemAt(ends, span)).at;
    const to = itemAt(planned.stops, end).at;
    const isUnder = (wall: Load): boolean =>
      wall.kind === 'spread' ? sharedLength({ from, to }, wall) > 1e-6 : wall.at > from && wall.at < to;
    return { length: to - from, carriesWall: planned.walls.some(isUnder), camber: site.input.camber };
  });
  const nodes = ends.map((stop) => {
    const { column } = itemAt(skeleton.joints, itemAt(path.nodes, stop));
    const other = crossingAt(skeleton, path, stop);
    if (!supports.includes(stop)) return { kind: 'free', name: other?.planned.mark ?? 'ponta' } as const;
    const kind = supports.length === 1 ? 'fixed' : 'pinned';
    if (column === undefined)
      return { kind, name: other?.planned.mark, width: other && itemAt(sizes.beams, other.index).b } as const;
    const width = itemAt(sizes.columns, column)[planned.axis];
    return { kind, name: itemAt(planned.stops, stop).column, isRestrained: true, width, directWidth: width } as const;
  });
  const { loadingAge = DEFAULTS.loadingAge } = site.input;
  const bare = beamSpec({ materials, use: planned.uses[0] ?? DWELLING, loadingAge, given: {} }, spans, nodes);
  return { ...bare, given: { flange: flangeOf(planned, bare, size), ...planned.size } };
}

type Factors = Pick<FrameCombination, 'dead' | 'live' | 'pattern' | 'lateral'>;

export const gravityAlone = ({ dead, live }: ByCase<number>, pattern?: number): Factors => ({
  dead,
  live,
  pattern,
  lateral: undefined,
});

function ownLoads({ path, size }: PlacedBeam, factors: Factors): Load[] {
  const { allowances } = path.planned;
  const dead = scaled([...deadLoadsOf(path, size), ...allowances.dead], factors.dead);
  const live =
    factors.live === 0 ? [] : scaled([...liveLoadsOf(path, factors.pattern), ...allowances.live], factors.live);
  return dead.concat(live);
}

const caseOf = (beam: PlacedBeam, factors: Factors, forces: BeamForces): FrameCase =>
  freeBody(beam.path, beam.supports, ownLoads(beam, factors), forces);

const firstOrder = ({ path }: PlacedBeam, cases: LoadCases, factors: Factors): BeamForces =>
  new BeamForces(path, withAllowances(path, cases, factors, cases.partsOf(factors)));

/** In service, in the gross frame. */
export const serviceCase = (beam: PlacedBeam, factors: Factors): FrameCase =>
  caseOf(beam, factors, firstOrder(beam, beam.analysis.gross, factors));

const hasSameGravity = (one: Factors, other: Factors): boolean =>
  one.dead === other.dead && one.live === other.live && one.pattern === other.pattern;

function envelopeCases(beam: PlacedBeam, all: readonly Combined[]): FrameCase[] {
  const groups: [Combined, ...Combined[]][] = [];
  for (const each of all) {
    const alike = groups.find((group) => hasSameGravity(group[0].combination, each.combination));
    if (alike) alike.push(each);
    else groups.push([each]);
  }
  return flatMapped(groups, (alike) => {
    const own = ownLoads(beam, alike[0].combination);
    return onEnvelope(alike).map(({ forces }) => freeBody(beam.path, beam.supports, own, forces));
  });
}

/** Compatibility torsion is not designed for, so the beam must also stand without the couples that it gives (17.5.1.2). */
function releasedCase({ path, supports }: PlacedBeam, { loads, endMoments }: FrameCase): FrameCase[] {
  const { stops } = path.planned;
  const isOnStop = (at: number): boolean => stops.some((stop) => stop.at === at);
  const kept = loads.filter((load) => load.kind !== 'moment' || !isOnStop(load.at));
  const isOnBeam = (stop: number): boolean => supports.includes(stop) && itemAt(stops, stop).column === undefined;
  const first = isOnBeam(0);
  const last = isOnBeam(stops.length - 1);
  if (!first && !last && kept.length === loads.length) return [];
  const released = endMoments.map(([left, right], span) => {
    const freesLeft = first && span === 0;
    const freesRight = last && span === endMoments.length - 1;
    return [
      freesLeft ? 0 : left + (freesRight ? right / 2 : 0),
      freesRight ? 0 : right + (freesLeft ? left / 2 : 0),
    ] as const;
  });
  return [{ loads: kept, endMoments: released }];
}

/** A wheel in the middle of each span, or on each tip, in place of the spread live load. */
function wheelCase(beam: PlacedBeam, { use, spans }: BeamSpec, heaviest: Factors): FrameCase[] {
  if (!use.takesVehicles || !use.concentrated) return [];
  const factors = gravityAlone({ dead: heaviest.dead, live: 0 });
  const { loads, endMoments } = caseOf(beam, factors, firstOrder(beam, beam.analysis.cracked, factors));
  const force = heaviest.live * use.concentrated.force;
  const wheels = spans.map(({ index, from, to, isCantilever }) =>
    pointLoad(force, isCantilever ? (index === 0 && !beam.supports.includes(0) ? from : to) : (from + to) / 2),
  );
  return [{ loads: [...loads, ...wheels], endMoments }];
}

const withoutWalls = (path: BeamPath, size: Size): Load[] => [
  ...deadLoadsOf(path, size),
  ...scaled(path.planned.walls, -1),
];

/** Joists or a balcony may pull a beam up. Its allowances and its wall would hide that, so it must also stand without them. */
function liftedCase({ analysis: { cracked }, path, size, supports }: PlacedBeam, heaviest: Factors): FrameCase[] {
  const { dead, live } = path.planned.loads;
  if ([...dead, ...live].every(({ value }) => value >= 0)) return [];
  const factors = gravityAlone(heaviest);
  const own = [...scaled(withoutWalls(path, size), factors.dead), ...scaled(live, factors.live)];
  const forces = new BeamForces(path, [...cracked.partsOf(factors), [-factors.dead, cracked.walls()]]);
  return [freeBody(path, supports, own, forces)];
}

/** Joists pull hardest when loaded unevenly. Only the beam's own weight is counted against that, with no help from columns. */
function pulledCase({ path, size }: PlacedBeam, { spans, nodes }: BeamSpec): FrameCase[] {
  const { pulls } = path.planned;
  if (!pulls) return [];
  const loads = [spreadLoad(sectionWeight(size), 0, path.length), ...pulls];
  const lengths = spans.map(({ length }) => length);
  const supports = nodes.map(({ kind }) => kind);
  const { supportMoments } = solveBeam(uniformLine(lengths, 1, supports), loads);
  const endMoments = spans.map(
    ({ index }) => [itemAt(supportMoments, index), itemAt(supportMoments, index + 1)] as const,
  );
  return [{ loads, endMoments }];
}

/** With the inner supports fixed, and the ends held as the frame holds them (14.6.6.1). */
function leastSagging({ spans, nodes }: BeamSpec, { loads, endMoments }: FrameCase): Diagram[] {
  if (spans.length === 1) return [];
  const supports = nodes.map(({ kind, isEnd }) => (isEnd ? kind : 'fixed'));
  const atEnds = [
    ...(supports[0] === 'pinned' ? [appliedMoment(itemAt(endMoments, 0)[0], 0)] : []),
    ...(supports.at(-1) === 'pinned' ? [appliedMoment(-itemAt(endMoments, -1)[1], itemAt(nodes, -1).x)] : []),
  ];
  const lengths = spans.map(({ length }) => length);
  return [solveBeam(uniformLine(lengths, 1, supports), [...loads, ...atEnds]).moment];
}

/** Where live load goes span by span, each span sags most under the arrangement that holds its ends least. */
function saggingCase(beam: PlacedBeam, combination: Combination): FrameCase {
  const whole = serviceCase(beam, gravityAlone(combination));
  if (!beam.path.level.isPatterned) return whole;
  const all = [whole, ...ALTERNATE_PATTERNS.map((pattern) => serviceCase(beam, gravityAlone(combination, pattern)))];
  const endMoments = whole.endMoments.map((_, span) =>
    largestBy(
      all.map((each) => itemAt(each.endMoments, span)),
      sum,
    ),
  );
  return { ...whole, endMoments };
}

function bareCase({ analysis: { gross }, path, size, supports }: PlacedBeam): FrameCase {
  const forces = new BeamForces(path, [
    [1, gross.dead()],
    [-1, gross.walls()],
  ]);
  return freeBody(path, supports, withoutWalls(path, size), forces);
}

/** A cantilever with no span behind it also turns with its root, by as much as the cracked frame lets it. */
function withTurningRoot({ analysis, path, supports }: PlacedBeam, spec: BeamSpec, effects: BeamEffects): BeamEffects {
  if (supports.length > 1) return effects;
  const root = itemAt(supports, 0);
  const node = itemAt(path.nodes, root);
  const turning = <Service extends { readonly deflection: (stiffnesses: readonly number[]) => Diagram }>(
    own: Service,
    parts: readonly Factored[],
  ): Service => {
    const slopes = parts.map(([factor, response]) => {
      const [aboutX, aboutY] = response.rotation(node);
      return factor * (path.planned.axis === 'x' ? aboutY : -aboutX);
    });
    const origin = itemAt(path.planned.stops, root).at;
    const line = new Diagram([{ from: 0, to: path.length, origin, polynomial: [0, sum(slopes)] }]);
    return { ...own, deflection: (stiffnesses) => own.deflection(stiffnesses).plus(line, 1) };
  };
  const under = (combination: Combination): Factored[] => analysis.cracked.partsOf(gravityAlone(combination));
  return {
    ...effects,
    service: () => {
      const { live, beforeWalls, ...rest } = effects.service();
      return {
        ...rest,
        quasiPermanent: turning(rest.quasiPermanent, under(quasiPermanent(spec.use))),
        live: live && { rare: turning(live.rare, under(RARE)), permanent: turning(live.permanent, under(PERMANENT)) },
        beforeWalls: beforeWalls && turning(beforeWalls, [...under(PERMANENT), [-1, analysis.cracked.walls()]]),
      };
    },
  };
}

/** A lighter push needs no hanger steel. */
const LEAST_CARRIED = 0.5;

export function carriedBy({ analysis, path, supports, ultimate }: PlacedBeam) {
  return flatMapped(path.planned.stops, ({ at }, stop) => {
    const other = supports.includes(stop) ? undefined : crossingAt(analysis.skeleton, path, stop);
    if (!other) return [];
    const Fd = Math.max(...ultimate.map(({ forces }) => forces.pushAt(stop)));
    return Fd < LEAST_CARRIED
      ? []
      : [{ at, Fd, name: other.planned.mark, size: itemAt(analysis.sizes.beams, other.index) }];
  });
}

const torquesIn = ({ path, ultimate }: PlacedBeam) =>
  path.bars.map((_, bar) => ({
    ...stretchOf(path.planned, bar),
    Td: Math.max(
      ...ultimate.flatMap(({ forces }) => [forces.after(bar), forces.before(bar + 1)].map(({ T }) => Math.abs(T))),
    ),
  }));

export interface FrameEffects extends BeamEffects {
  /** The moments with the inner supports fixed, if it has any. */
  readonly leastSagging: readonly Diagram[];
}

/** `needsTorsion` says whether equilibrium rests on it. */
export function effectsOn(beam: PlacedBeam, spec: BeamSpec, needsTorsion: boolean): FrameEffects {
  const { analysis, path, ultimate } = beam;
  const { combination: heaviest, forces } = itemAt(ultimate, 0);
  const gravity = caseOf(beam, heaviest, forces);
  const inService = analysis
    .frequentFor(spec.use)
    .map((combination) => ({ combination, forces: firstOrder(beam, analysis.gross, combination) }));
  const carried = carriedBy(beam);
  const hasLive = path.planned.loads.live.length > 0 || path.planned.stops.some(({ column }) => column === undefined);
  const effects = effectsInFrame(spec, {
    ultimate: [
      ...withCapMoments(analysis.skeleton, beam, spec, envelopeCases(beam, ultimate)),
      ...releasedCase(beam, gravity),
      ...wheelCase(beam, spec, heaviest),
      ...liftedCase(beam, heaviest),
      ...pulledCase(beam, spec),
    ],
    frequent: envelopeCases(beam, inService),
    quasiPermanent: saggingCase(beam, quasiPermanent(spec.use)),
    live: hasLive
      ? { rare: saggingCase(beam, RARE), permanent: serviceCase(beam, gravityAlone(PERMANENT)) }
      : undefined,
    beforeWalls: path.planned.walls.length > 0 ? bareCase(beam) : undefined,
    torques: needsTorsion ? torquesIn(beam) : undefined,
    carried: carried.length > 0 ? carried : undefined,
  });
  const least = leastSagging(spec, gravity);
  const { moment, shear } = effects.ultimate;
  return extended(withTurningRoot(beam, spec, effects), {
    ultimate: { moment: new Extremes([...moment.upper, ...least], moment.lower), shear },
    leastSagging: least,
  });
}
