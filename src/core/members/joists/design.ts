// The search for a joist floor: its depth, its solid strips, the joists under a wall, and stirrups as a last thing.
import type { Bars } from '../../catalogue/bars.js';
import { allPass, type Check } from '../../check.js';
import type { Rib } from '../../concrete/rib.js';
import { RULES } from '../../concrete/rules.js';
import { lazy } from '../../lazy.js';
import { itemAt } from '../../lists.js';
import { Refusal } from '../../refusal.js';
import { firstPassing } from '../../search.js';
import { cm, EPSILON } from '../../units.js';
import { isAnchorageLength, isLoneCantilever, RibDesign, RibEffects, type RibTerms } from '../ribs/index.js';
import { checkFloor, walkingChecks, type FloorCheck } from './check.js';
import {
  joistsFor,
  ordinaryTopBarsFor,
  ribsFor,
  solidStripsFor,
  topBarsFor,
  usualStirrups,
  wallJoistsFor,
} from './choices.js';
import { lineOf, resolveBasis, walledSpans, type JoistBasis, type JoistInput, type LeastJoists } from './input.js';
import { JoistSteel, type Joist } from './joist.js';
import { loadedJoist, type JoistSlab } from './loads.js';
import { refuseContradictions } from './refusals.js';

type JoistDesign = RibDesign<JoistSteel>;

/** With `wallJoists`, of those under the parallel wall. */
function designJoist(
  slab: JoistSlab,
  joists: readonly Joist[],
  tops: readonly Bars[],
  wallJoists?: number,
): JoistDesign {
  const { basis, line, rib, stirrups } = slab;
  const { materials, topCover, loadingAge, brittle, input } = basis;
  const { d, camber, spanCambers, stiffnessShare } = input;
  const terms: RibTerms = {
    materials,
    topCover,
    d,
    stirrups,
    loadingAge,
    camber,
    spanCambers,
    brittle,
    brittleSpans: walledSpans(basis, line),
    stiffnessShare,
  };
  return new RibDesign(terms, new RibEffects(loadedJoist(slab, wallJoists)), {
    bottoms: joists.map((joist) => new JoistSteel(joist, rib, materials, d)),
    tops,
    moreChecks: wallJoists === undefined ? (main) => walkingChecks(slab, main) : undefined,
  });
}

const MOST_WALL_JOISTS = 3;

/** The fewest joists that pass. Where the rest of the floor has failed, only the most are worth reporting. */
function designUnderWall(slab: JoistSlab, main: JoistDesign): JoistDesign {
  const { wallJoists, wallTopBars } = slab.basis.input;
  const joists = wallJoistsFor(slab, main.rib.bottom.steel.joist);
  const withCount = (count: number): JoistDesign => designJoist(slab, joists, topBarsFor(slab, wallTopBars), count);
  if (wallJoists !== undefined) return withCount(wallJoists);
  for (let count = main.passes ? 1 : MOST_WALL_JOISTS; count < MOST_WALL_JOISTS; count++) {
    const wall = withCount(count);
    if (wall.passes) return wall;
  }
  return withCount(MOST_WALL_JOISTS);
}

const isShear = ({ id }: Check): boolean => id.startsWith(RULES.slabShear.id);

export const failsInShear = (checks: readonly Check[]): boolean =>
  checks.some((check) => !check.pass && isShear(check));

/** So far off that nothing smaller can pass, whatever it saves in weight. */
const isFarOff = (checks: readonly Check[]): boolean =>
  checks.some((check) => check.kind !== 'detailing' && !isAnchorageLength(check) && check.ratio > 1.25);

/** One slab with the least steel that it passes with. It does only as much as is asked of it. */
class Attempt {
  readonly main: JoistDesign;
  private readonly wall: () => JoistDesign | undefined;
  readonly floor: () => FloorCheck;

  constructor(readonly slab: JoistSlab) {
    this.main = designJoist(slab, joistsFor(slab), ordinaryTopBarsFor(slab));
    this.wall = lazy(() => slab.basis.parallelWall && designUnderWall(slab, this.main));
    this.floor = lazy(() => checkFloor(slab, this.main.rib, this.wall()?.rib));
  }

  get checks(): readonly Check[] {
    return this.floor().checks;
  }

  get passes(): boolean {
    return this.main.passes && (this.wall()?.passes ?? true) && allPass(this.checks);
  }

  /** Whether a longer solid strip could mend one of its failures. A lone cantilever's hogging has the plain id. */
  get failsAtSupports(): boolean {
    const isAtSupport = (check: Check): boolean =>
      isShear(check) ||
      check.id.includes('hogging') ||
      (isLoneCantilever(this.slab.line) && check.id.startsWith(RULES.bending.id));
    return this.checks.some((check) => !check.pass && isAtSupport(check));
  }

  /** The search leaves the unplaced loads of a failing joist short of their worst, which only a report needs. */
  finished(): FloorCheck {
    const { main, slab } = this;
    const wall = this.wall();
    const mainRib = main.passes ? main.rib : main.rib.withWorstPlaces();
    const wallRib = wall?.passes === false ? wall.rib.withWorstPlaces() : wall?.rib;
    return mainRib === main.rib && wallRib === wall?.rib ? this.floor() : checkFloor(slab, mainRib, wallRib);
  }
}

/** The attempts at one depth, one for each length of solid strip. */
class Depth {
  private readonly attempts: readonly (() => Attempt)[];

  constructor(basis: JoistBasis, rib: Rib, addsStirrups: boolean) {
    const line = lineOf(basis, rib.h);
    const stirrups = addsStirrups ? usualStirrups({ basis, line, rib }) : basis.input.stirrups;
    this.attempts = solidStripsFor(basis, line, rib).map((solidStrip) =>
      lazy(() => new Attempt({ basis, line, rib, solidStrip, stirrups })),
    );
  }

  /** The first strip is tried for any failure, since it also admits heavier top bars; longer ones only for the rib's sake. */
  private *worthTrying(): Generator<Attempt> {
    const { attempts } = this;
    for (const [index, attempt] of attempts.entries()) {
      yield attempt();
      if (index === 0 || index === attempts.length - 1) continue;
      if (!attempt().failsAtSupports) return;
      const longest = isFarOff(attempt().checks) ? itemAt(attempts, -1)() : undefined;
      if (!longest?.failsAtSupports || !isFarOff(longest.checks)) continue;
      yield longest;
      return;
    }
  }

  passing(): Attempt | undefined {
    if (this.attempts.slice(0, 2).every((attempt) => attempt().main.sagsWithAnySteel)) return undefined;
    for (const attempt of this.worthTrying()) if (attempt.passes) return attempt;
    return undefined;
  }

  /** Of a depth that has no passing attempt. */
  closest(): Attempt {
    return firstPassing(
      [...this.worthTrying()].filter((attempt) => !attempt.passes),
      (attempt) => attempt,
    );
  }
}

function firstThatPasses(depths: readonly Depth[]): Attempt | undefined {
  for (const depth of depths) {
    const passing = depth.passing();
    if (passing) return passing;
  }
  return undefined;
}

/**
 * Several spans cost enough to be worth a look at the deepest slab before the others. With the effective depth or the
 * props fixed, a deeper slab may only be a heavier one.
 */
function closestAmong({ input, spans }: JoistBasis, depths: readonly Depth[]): Attempt {
  const deeperIsBetter = input.d === undefined && input.propSpacing === undefined;
  const deepest = spans.length > 1 && deeperIsBetter ? itemAt(depths, -1).closest() : undefined;
  return deepest && isFarOff(deepest.checks) ? deepest : firstPassing(depths, (depth) => depth.closest());
}

export interface FloorDesign {
  readonly basis: JoistBasis;
  readonly passes: boolean;
  /** The floor that passes, or else the one that comes closest, which a search seldom asks for. */
  readonly floor: () => FloorCheck;
}

/**
 * Keeps what was given and chooses the rest: the smallest ordinary depth that passes, then the shortest solid strip,
 * the fewest joists under a wall and the least steel. Stirrups are cast into the joist, so they are chosen only with
 * its depth and bars, and only when no depth does without them.
 */
export function designFloor(input: JoistInput, least?: LeastJoists): FloorDesign {
  const basis = resolveBasis(input, least);
  refuseContradictions(basis);
  const ribs = ribsFor(basis);
  const depthsWith = (stirrups: boolean): Depth[] => ribs.map((rib) => new Depth(basis, rib, stirrups));
  const plain = depthsWith(false);
  const closest = lazy(() => closestAmong(basis, plain));
  const stirrupsMayHelp = (): boolean =>
    input.kind === 'lattice' &&
    [input.h, input.added, input.stirrups].every((given) => given === undefined) &&
    failsInShear(closest().checks) &&
    !isFarOff(closest().checks.filter((check) => !isShear(check)));
  const found = firstThatPasses(plain) ?? (stirrupsMayHelp() ? firstThatPasses(depthsWith(true)) : undefined);
  return found
    ? { basis, passes: true, floor: found.floor }
    : { basis, passes: false, floor: lazy(() => closest().finished()) };
}

/** From this depth up, a beam under the wall is worth a thought. */
const DEEP_SLAB = 20 * cm;

/** The slab that beams under its walls allow, if they make a chosen depth shallower or mend a given one. */
export function slabOnWallBeams({ slab, checks }: FloorCheck): Rib | undefined {
  const { input, crossWalls, parallelWall } = slab.basis;
  const isWanted = input.h === undefined ? allPass(checks) && slab.rib.h > DEEP_SLAB - EPSILON : !allPass(checks);
  if (!isWanted || (crossWalls.length === 0 && !parallelWall)) return undefined;
  try {
    const other = designFloor({
      ...input,
      wallsOnBeams: true,
      wallJoists: undefined,
      wallBars: undefined,
      wallTopBars: undefined,
      wallStretches: undefined,
      wallsLimitOwnSpans: undefined,
      spanCambers: undefined,
    });
    const rib = other.passes ? other.floor().slab.rib : undefined;
    return rib && (input.h !== undefined || rib.h < slab.rib.h) ? rib : undefined;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
