// What a joist floor is told, what follows from that whatever its size, and the line of spans that it makes.
import type { Bars, SpacedBars } from '../../catalogue/bars.js';
import type { Filler } from '../../catalogue/fillers.js';
import type { Mesh } from '../../catalogue/meshes.js';
import type { Truss } from '../../catalogue/trusses.js';
import { HOME_BALCONY } from '../../catalogue/uses.js';
import { partitionAllowance, type WallWeight } from '../../catalogue/walls.js';
import { resolveMaterials, type Materials } from '../../concrete/materials.js';
import type { Optional } from '../../given.js';
import { itemAt, sum } from '../../lists.js';
import { isStable, nodesOf, type SupportKind } from '../../mechanics/beam/index.js';
import { sharedLength, type Stretch } from '../../mechanics/geometry.js';
import { impossible } from '../../refusal.js';
import { EXPOSURES } from '../../standards/durability.js';
import { BALCONY_EDGE } from '../../standards/slabs.js';
import type { WalkedFloor } from '../../standards/walking.js';
import { EPSILON } from '../../units.js';
import { DEFAULTS, type SlabInput } from '../common/basis.js';
import { faceOf, ribLine, type RibLine, type RibTerms, type SpanEnd } from '../ribs/index.js';
import { joistCover, type Joist, type RailKind } from './joist.js';
import { resolveSpanLoads, type SpanLoads, type SpanLoadsInput } from './span-loads.js';

export type Wall = WallWeight & Optional<{ at: number }>;

export interface PointLoad {
  readonly value: number;
  readonly nature: 'dead' | 'live';
  readonly at?: number | undefined;
}

/** Positions along the joists run from the left end of the effective spans. A load with none takes the worst. */
export type SharedJoistInput = { readonly span: number | readonly number[] } & SlabInput &
  SpanLoadsInput &
  Optional<{
    /** One for each end of each span. */
    supports: readonly SupportKind[];
    /** One for all supports, or one for each. */
    supportWidths: readonly number[];
    /** The spans are measured between the supports' faces. */
    spansAreClear: boolean;
    /** Or between their axes, and analysed whole. */
    spansAreOnCentres: boolean;
    /** Across the joists, for the order list. */
    width: number;
    crossWalls: readonly Wall[];
    /** Its position runs across the joists. */
    parallelWall: Wall;
    /** Where it stands along the joists, if not all the way. */
    wallStretches: readonly Stretch[];
    /** The limit that masonry puts on deflection holds only for the spans under a wall. */
    wallsLimitOwnSpans: boolean;
    /** The walls stand on beams of their own, and one that crosses the joists supports them. */
    wallsOnBeams: boolean;
    partitions: WallWeight;
    pointLoads: readonly PointLoad[];
    edgeLoad: number;
    guardPush: number;
    topping: number;
    spacing: number;
    ribWidth: number;
    filler: Filler;
    added: Bars;
    /** Over the supports, for each joist. */
    topBars: Bars;
    /** The length of solid slab on each side of a support that takes moment, from its axis. */
    solidStrip: number;
    /** Under the parallel wall: how many joists lie side by side, and the steel of each. */
    wallJoists: number;
    wallBars: Bars;
    wallTopBars: Bars;
    mesh: Mesh;
    propSpacing: number;
    /** One for each span, in place of `camber`. */
    spanCambers: readonly number[];
  }>;

export type LatticeInput = SharedJoistInput & Optional<{ truss: Truss; stirrups: SpacedBars }>;

export type RailInput = SharedJoistInput &
  Optional<{
    kind: RailKind;
    /** The rail's own bars or prestressing wires. */
    bars: Bars;
    /** A fixed share of Ecs·Ic, in place of Branson's stiffness. */
    stiffnessShare: number;
    Ecs: number;
    /** Makes the walking criterion a check. */
    walkedFloor: WalkedFloor;
  }>;

export type JoistInput = LatticeInput & Omit<RailInput, 'kind'> & { readonly kind: 'lattice' | RailKind };

/** What other joists of the same floor need, so that nothing less is worth trying. The steel is that of this depth. */
export interface LeastJoists extends Optional<{ joist: Joist; topBars: Bars; solidStrip: number }> {
  readonly h: number;
}

/** What holds whatever the size. */
export interface JoistBasis extends SpanLoads {
  readonly input: JoistInput;
  readonly least: LeastJoists | undefined;
  /** As given, clear or effective. */
  readonly spans: readonly number[];
  readonly supports: readonly SupportKind[];
  readonly materials: Materials;
  /** Over the top bars, which are placed on site and get no precast tolerance. */
  readonly topCover: number;
  readonly loadingAge: number;
  /** Live load per m², with the allowance for partitions. */
  readonly live: number;
  readonly cantileverLive: number;
  readonly edge: { readonly load: number; readonly push: number };
  /** What the slab itself carries: none of the walls that stand on beams. */
  readonly crossWalls: readonly Wall[];
  readonly parallelWall: Wall | undefined;
  readonly pointLoads: readonly PointLoad[];
  /** What the slab's later deflection can damage. Partitions count as masonry when given by their blocks. */
  readonly brittle: RibTerms['brittle'];
}

export function resolveBasis(input: JoistInput, least?: LeastJoists): JoistBasis {
  const spans = typeof input.span === 'number' ? [input.span] : input.span;
  const supports = input.supports ?? [0, ...spans].map((): SupportKind => 'pinned');
  if (supports.length !== spans.length + 1 || !isStable(supports) || supports.slice(1, -1).includes('free')) {
    throw impossible('apoios', 'esses apoios não sustentam esses vãos.');
  }
  const materials = resolveMaterials(input, (exposure) => joistCover(input.kind, exposure));
  const { loads, spanLoads } = resolveSpanLoads(
    input,
    spans.length === 1 && supports.includes('free') ? HOME_BALCONY : undefined,
  );
  const allowance = input.partitions ? partitionAllowance(input.partitions.weight) : 0;
  const isBalcony = (input.use ?? input.live ?? input.spanUses ?? input.spanLive) === undefined;
  const guarded = loads.use.isRoof ? 0 : 1;
  const crossWalls = input.wallsOnBeams ? [] : (input.crossWalls ?? []);
  const parallelWall = input.wallsOnBeams ? undefined : input.parallelWall;
  const hasMasonry =
    Boolean(input.partitions?.masonry?.thickness) ||
    [parallelWall, ...crossWalls].some((wall) => wall && wall.weight > 0);
  return {
    input,
    least,
    spans,
    supports,
    materials:
      input.Ecs === undefined ? materials : { ...materials, concrete: { ...materials.concrete, Ecs: input.Ecs } },
    topCover: Math.max(materials.cover, EXPOSURES[materials.exposure].slabCover),
    loads,
    spanLoads,
    loadingAge: input.loadingAge ?? DEFAULTS.loadingAge,
    live: loads.live + allowance,
    cantileverLive: (isBalcony ? HOME_BALCONY.live : loads.live) + allowance,
    edge: {
      load: input.edgeLoad ?? guarded * BALCONY_EDGE.downward,
      push: input.guardPush ?? guarded * BALCONY_EDGE.sideways,
    },
    crossWalls,
    parallelWall,
    pointLoads: input.pointLoads ?? [],
    brittle: hasMasonry ? 'masonry' : allowance > 0 ? 'partitions' : undefined,
  };
}

/** The given supports, at the ends of the effective spans, which depend on the depth when clear ones were given. */
export function givenEnds({ input, spans, supports }: JoistBasis, h: number): SpanEnd[] {
  const { supportWidths, spansAreClear } = input;
  const unsupported = supports[0] === 'free' ? 1 : 0;
  const widths = supports.map((kind, node) =>
    kind === 'free' ? undefined : supportWidths?.[supportWidths.length === 1 ? 0 : node - unsupported],
  );
  const lengths = spansAreClear
    ? spans.map((span, node) => span + faceOf(widths[node], h) + faceOf(widths[node + 1], h))
    : spans;
  return nodesOf(lengths).map((x, node) => ({
    x,
    kind: itemAt(supports, node),
    width: widths[node],
    isOnCentre: input.spansAreOnCentres,
  }));
}

/** The beams that cross the joists under walls. A wall with no position stands midway between the two supports. */
export function wallBeamsOf(basis: JoistBasis, h: number): { wall: Wall; x: number }[] {
  const { wallsOnBeams, crossWalls } = basis.input;
  if (!wallsOnBeams || !crossWalls) return [];
  const held = givenEnds(basis, h).filter(({ kind }) => kind !== 'free');
  return crossWalls.map((wall) => ({ wall, x: wall.at ?? sum(held.map(({ x }) => x)) / held.length }));
}

export function lineOf(basis: JoistBasis, h: number): RibLine {
  const beams = wallBeamsOf(basis, h).map(({ x }): SpanEnd => ({ x, kind: 'pinned', width: undefined }));
  const ends = givenEnds(basis, h);
  return ribLine(beams.length === 0 ? ends : [...ends, ...beams].sort((a, b) => a.x - b.x), h);
}

/** For each span, whether a wall stands on it, or may. Nothing if all are held to the limit of masonry. */
export function walledSpans({ input, crossWalls, parallelWall }: JoistBasis, line: RibLine): boolean[] | undefined {
  if (!input.wallsLimitOwnSpans) return undefined;
  const along = parallelWall ? (input.wallStretches ?? [{ from: 0, to: line.length }]) : [];
  return line.spans.map(
    ({ left, right }) =>
      crossWalls.some(({ at }) => at === undefined || (at > left.x - EPSILON && at < right.x + EPSILON)) ||
      along.some((stretch) => sharedLength(stretch, { from: left.x, to: right.x }) > EPSILON),
  );
}
