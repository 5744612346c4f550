// The design of an isolated or a strip footing: the smallest plan that the soil takes, then the least height that passes.
import { allPass, type Check } from '../../check.js';
import { resolveMaterials } from '../../concrete/materials.js';
import { itemAt } from '../../lists.js';
import { across, AXES, byAxis, type Axis, type ByAxis } from '../../mechanics/geometry.js';
import { shortfall } from '../../search.js';
import { LEAST_FOOTING_SIDE, rigidHeight } from '../../standards/footings.js';
import { soilCover } from '../../standards/foundations.js';
import { cm, EPSILON, roundDownTo, roundUpTo } from '../../units.js';
import {
  checkStarters,
  isEccentric,
  starterDepth,
  type FoundationLoading,
  type Starters,
} from '../foundation/index.js';
import { checkPad, soilHolds, type Brief, type CheckedPad } from './check.js';
import { refuseUnknownGround, whyUnfit } from './ground.js';
import { refuseImpossibleSizes, STRIP_RUN, type FootingChoices } from './input.js';
import { areaOfBase, usualEdge, widthOf, type Pad } from './pad.js';

export const SIZE_STEP = 5 * cm;
export const LONGEST_SIDE = 8;

/** A longer footing no longer presses the soil evenly along its length. */
export const MOST_ASPECT = 2.5;

/** Of the base, if it is left out. */
const USUAL_DEPTH = 1;

const LEAST_HEIGHT = 20 * cm;

/** What two layers of ordinary bars take, before they are chosen. */
const USUAL_MESH = 1.6 * cm;

/** How many steps of height, and of plan, are tried past the first that could pass. */
const SPARE = { heights: 10, plans: 4 } as const;

export interface Footing extends CheckedPad {
  /** None under a wall. */
  readonly starters: Starters | undefined;
  readonly checks: readonly Check[];
}

export function briefOf(choices: FootingChoices, loading: FoundationLoading): Brief {
  const materials = resolveMaterials(choices, soilCover);
  refuseUnknownGround(choices);
  refuseImpossibleSizes(choices, loading, materials.cover);
  return { choices, materials, loading };
}

/** A footing before its heights are known. */
export interface Plan extends Pick<Pad, 'sides' | 'support' | 'axes'> {
  /** The height that whatever stands on it asks for. */
  readonly leastHeight: number;
  readonly usualDepth: number;
}

function firstHeight({ choices: { h, d, edge = 0 }, materials }: Brief, plan: Plan): number {
  if (h !== undefined) return h;
  if (d !== undefined) return roundUpTo(Math.max(edge, d + materials.cover + USUAL_MESH / 2), SIZE_STEP);
  const rigid = plan.axes.map((axis) => rigidHeight(plan.sides[axis], plan.support[axis]));
  return roundUpTo(Math.max(LEAST_HEIGHT, edge, plan.leastHeight, ...rigid), SIZE_STEP);
}

export function padOf(brief: Brief, plan: Plan, h = firstHeight(brief, plan)): Pad {
  const { choices } = brief;
  const { sides, support, axes } = plan;
  const depth = choices.depth ?? (choices.topDepth === undefined ? Math.max(plan.usualDepth, h) : choices.topDepth + h);
  const flat = { sides, support, axes, h, depth };
  // Whoever gives all the sizes and no edge has a flat top in mind.
  const isAllGiven = choices.sides !== undefined && choices.h !== undefined;
  return { edge: choices.edge ?? (isAllGiven ? h : usualEdge(flat)), ...flat };
}

/** Each height in turn: with its usual slope, and then flat, which leaves more room for hooks and more concrete on top. */
function* padsOf(brief: Brief, plan: Plan): Generator<Pad> {
  const { h, d, edge } = brief.choices;
  const first = firstHeight(brief, plan);
  for (let step = 0; step <= ((h ?? d) === undefined ? SPARE.heights : 0); step++) {
    const pad = padOf(brief, plan, step === 0 ? first : roundUpTo(first + step * SIZE_STEP, SIZE_STEP));
    yield pad;
    if (edge === undefined && pad.edge < pad.h) yield { ...pad, edge: pad.h };
  }
}

/** From the least, with overhangs that are equal but for the `stretch` of one side, and never past `most`. */
function* growingSides(
  column: ByAxis<number>,
  stretch: ByAxis<number>,
  most: ByAxis<number>,
): Generator<ByAxis<number>> {
  const narrowest = Math.min(column.x, column.y);
  const bounded = (axis: Axis): number => Math.min(most[axis], LONGEST_SIDE, MOST_ASPECT * most[across(axis)]);
  const longest = byAxis((axis) => Math.max(column[axis], roundDownTo(bounded(axis), SIZE_STEP)));
  for (let steps = Math.round(LEAST_FOOTING_SIDE / SIZE_STEP); steps * SIZE_STEP <= LONGEST_SIDE + EPSILON; steps++) {
    const even = byAxis((axis) => Math.max(column[axis], steps * SIZE_STEP + column[axis] - narrowest));
    const sides = byAxis((axis) => Math.min(longest[axis], roundUpTo(even[axis] * stretch[axis], SIZE_STEP)));
    const shortest = roundUpTo(Math.max(sides.x, sides.y) / MOST_ASPECT, SIZE_STEP);
    yield byAxis((axis) => Math.min(longest[axis], Math.max(sides[axis], shortest)));
    if (AXES.every((axis) => sides[axis] === longest[axis])) return;
  }
}

/** The first that the soil takes and the next few; or, if it takes none, the last. */
export function firstHeld<Tried>(candidates: Iterable<Tried>, holds: (candidate: Tried) => boolean): Tried[] {
  const held: Tried[] = [];
  let last: Tried[] = [];
  for (const candidate of candidates) {
    last = [candidate];
    if (held.length > 0 || holds(candidate)) held.push(candidate);
    if (held.length > SPARE.plans) break;
  }
  return held.length > 0 ? held : last;
}

function planOf({ loading, materials }: Brief, axes: readonly Axis[], sides: ByAxis<number>): Plan {
  const leastHeight = axes.includes('y') ? starterDepth(loading, materials.concrete) + materials.cover + USUAL_MESH : 0;
  return { sides, support: loading.sides, axes, leastHeight, usualDepth: USUAL_DEPTH };
}

const holdsPlan = (brief: Brief, plan: Plan): boolean => soilHolds(brief, padOf(brief, plan));

/** A footing is stretched along a moment only where that saves both this part of its area and this many m². */
const WORTH_STRETCHING = { share: 0.12, area: 0.3 } as const;
const STRETCHES = AXES.flatMap((long) => [1.3, 1.7].map((ratio) => byAxis((axis) => (axis === long ? ratio : 1))));
const EVEN = { x: 1, y: 1 };

function isolatedPlans(brief: Brief, most: ByAxis<number>): Plan[] {
  const planWith = (sides: ByAxis<number>): Plan => planOf(brief, AXES, sides);
  const { sides: column, characteristic } = brief.loading;
  const holds = (sides: ByAxis<number>): boolean => holdsPlan(brief, planWith(sides));
  const even = firstHeld(growingSides(column, EVEN, most), holds);
  const areaOf = (family: readonly ByAxis<number>[]): number =>
    family[0] && holds(family[0]) ? areaOfBase({ sides: family[0] }) : Infinity;
  const plain = areaOf(even);
  let best = { family: even, area: Math.min(plain * (1 - WORTH_STRETCHING.share), plain - WORTH_STRETCHING.area) };
  for (const stretch of characteristic.some(isEccentric) ? STRETCHES : []) {
    const isSettled = (sides: ByAxis<number>): boolean => areaOfBase({ sides }) >= best.area || holds(sides);
    const family = firstHeld(growingSides(column, stretch, most), isSettled);
    if (areaOf(family) < best.area) best = { family, area: areaOf(family) };
  }
  return best.family.map(planWith);
}

function stripPlans(brief: Brief): Plan[] {
  const wall = brief.loading.sides.x;
  const plans = Array.from({ length: LONGEST_SIDE / SIZE_STEP }, (_, step) => (step + 1) * SIZE_STEP)
    .filter((width) => width > Math.max(LEAST_FOOTING_SIDE, wall) - EPSILON)
    .map((width) => planOf(brief, ['x'], { x: width, y: STRIP_RUN }));
  return firstHeld(plans, (plan) => holdsPlan(brief, plan));
}

/** With starter bars, unless it lies under a wall. */
function checkFooting(brief: Brief, pad: Pad): Footing {
  const checked = checkPad(brief, pad);
  if (!pad.axes.includes('y')) return { ...checked, starters: undefined };
  const starters = checkStarters(brief.loading, brief.materials, pad.h - checked.meshTop);
  return { ...checked, starters, checks: [...checked.checks, ...starters.checks] };
}

/** No size mends these, so a search leaves them out. */
const BEYOND_SIZE = ['concrete_class', 'cover', 'starter_lap', 'depth_min', 'uplift_inner'];

/** A search along one dimension gives up after this many tries that come no closer. */
const PATIENCE = { heights: 2, plans: 1 } as const;

interface Miss<Outcome> {
  readonly outcome: Outcome;
  readonly miss: number;
}

function closestOf<Tried, Outcome>(
  candidates: Iterable<Tried>,
  patience: number,
  check: (one: Tried) => Miss<Outcome>,
): Miss<Outcome> {
  let closest: Miss<Outcome> | undefined;
  let idle = 0;
  for (const candidate of candidates) {
    const tried = check(candidate);
    if (tried.miss === 0) return tried;
    if (!closest || tried.miss < closest.miss - EPSILON) [closest, idle] = [tried, 0];
    else if (++idle >= patience) break;
  }
  if (!closest) throw new RangeError('A footing needs a size to try');
  return closest;
}

/** Of each plan in turn, each height: the first that passes, or else the closest. The soil under it is then judged. */
export function firstSound<Outcome extends CheckedPad>(
  brief: Brief,
  plans: readonly Plan[],
  check: (pad: Pad) => Outcome,
): Outcome {
  const tried = (pad: Pad): Miss<Outcome> => {
    const outcome = check(pad);
    return { outcome, miss: shortfall({ checks: outcome.checks.filter(({ id }) => !BEYOND_SIZE.includes(id)) }) };
  };
  const { outcome } = closestOf(plans, PATIENCE.plans, (plan) =>
    closestOf(padsOf(brief, plan), PATIENCE.heights, tried),
  );
  const unfit = whyUnfit(brief.choices, outcome.pad.depth, widthOf(outcome.pad));
  if (unfit) throw unfit;
  return outcome;
}

const UNBOUNDED = { x: Infinity, y: Infinity };

/**
 * Where the soil takes no size, the largest would tell nothing. The one to show is then the one that it would take but
 * for sliding; or else but for the footing's own weight.
 */
export function plansOrClosest(brief: Brief, plansFor: (brief: Brief) => Plan[], holds = holdsPlan): Plan[] {
  const tied = { ...brief.choices, isTied: true };
  let plans: Plan[] = [];
  for (const choices of [brief.choices, tied, { ...tied, weightShare: 0 }]) {
    const eased = { ...brief, choices };
    plans = plansFor(eased);
    if (holds(eased, itemAt(plans, 0))) break;
  }
  return plans;
}

function designAlong(brief: Brief, axes: readonly Axis[], most: ByAxis<number>): Footing {
  const { sides } = brief.choices;
  const plansFor = (eased: Brief): Plan[] => (axes.includes('y') ? isolatedPlans(eased, most) : stripPlans(eased));
  const plans = sides ? [planOf(brief, axes, sides)] : plansOrClosest(brief, plansFor);
  return firstSound(brief, plans, (pad) => checkFooting(brief, pad));
}

/** `most` bounds the sides that are chosen, where a neighbour is near. */
export const designIsolated = (brief: Brief, most: ByAxis<number> = UNBOUNDED): Footing =>
  designAlong(brief, AXES, most);

/** The plan of an isolated footing, with its heights if they are to be kept too. */
export type PadSize = Pick<Pad, 'sides'> & Partial<Pick<Pad, 'h' | 'edge'>>;

/** The same column on a footing of another size, if that passes and its soil is known. */
export function footingAs(brief: Brief, { sides, h, edge }: PadSize): Footing | undefined {
  const plan = planOf(brief, AXES, sides);
  const usual = padOf(brief, plan, h);
  const pad = { ...usual, edge: edge ?? usual.edge };
  if (AXES.some((axis) => sides[axis] < plan.support[axis]) || !soilHolds(brief, pad)) return undefined;
  if (whyUnfit(brief.choices, pad.depth, widthOf(pad))) return undefined;
  const footing = checkFooting(brief, pad);
  return allPass(footing.checks) ? footing : undefined;
}

export const designStrip = (brief: Brief): Footing => designAlong(brief, ['x'], UNBOUNDED);
