// What a rectangle resists under an axial force and moments about both axes: its envelope, and points on it.
import { itemAt } from '../../lists.js';
import { clamp } from '../../units.js';
import { falsePosition } from './false-position.js';
import { cornerReach, resultant } from './resultant.js';
import type { BiaxialSection, Forces, Point, StrainPlane } from './section.js';

/** The section at failure: its forces, and the strains that give them. */
export interface Failure extends Forces {
  readonly towards: Point;
  readonly plane: StrainPlane;
}

const FORCE_TOLERANCE = 1e-9;
const ANGLE_TOLERANCE = 1e-6;

/** The forces of failure under uniform tension (negative) and uniform compression. */
export function axialLimits({ width, height, bars, laws }: BiaxialSection): { tension: number; compression: number } {
  const steel = bars.reduce((sum, bar) => sum + bar.area, 0);
  const force = (stage: number): number => {
    const { top } = laws.failurePlane(stage, height, height);
    return width * height * laws.concreteStress(top) + steel * laws.steelStress(top);
  };
  return { tension: force(0), compression: force(1) };
}

/** Failure under `N` as the strain turns from the x axis (0) to the y axis (1). Nothing if `N` alone is too much. */
function failuresUnder(
  section: BiaxialSection,
  N: number,
  precision = FORCE_TOLERANCE,
): ((turn: number) => Failure) | undefined {
  const { tension, compression } = axialLimits(section);
  if (!(N > tension && N < compression)) return undefined;
  const short = { at: 0, miss: tension - N };
  const over = { at: 1, miss: compression - N };
  const tolerance = precision * Math.min(-short.miss, over.miss) + 1e-13 * compression;

  // Failures under one force have nearly the same stage, so each search starts from the last one's.
  let lastStage = 0.5;

  return (turn) => {
    // Weighted by the sides, so that a long section turns as evenly as a square one.
    const x = (1 - turn) / section.width;
    const y = turn / section.height;
    const length = Math.sqrt(x * x + y * y);
    const towards = { x: x / length, y: y / length };
    const reach = cornerReach(section, towards);
    let barReach = 0;
    for (const bar of section.bars) barReach = Math.max(barReach, -bar.x * towards.x - bar.y * towards.y);
    const failureAt = (stage: number): Failure => {
      lastStage = stage;
      const plane = section.laws.failurePlane(stage, 2 * reach, reach + barReach);
      const forces = resultant(section, towards, plane);
      return { N: forces.N, Mx: forces.Mx, My: forces.My, towards, plane };
    };
    const guess = failureAt(lastStage);
    const start = { at: lastStage, miss: guess.N - N };
    if (Math.abs(start.miss) <= tolerance) return guess;
    return falsePosition(failureAt, (failure) => failure.N - N, start.miss < 0 ? over : short, start, tolerance);
  };
}

/** Failure under the same axial force, with moments in the same proportion and of the same signs as the demand's. */
export function resistanceAlong(section: BiaxialSection, demand: Forces): Failure | undefined {
  const failureAt = failuresUnder(section, demand.N);
  if (!failureAt) return undefined;
  const bearing = ({ Mx, My }: Forces): number =>
    Math.atan2(Math.abs(My) / section.height, Math.abs(Mx) / section.width);
  const aim = bearing(demand);
  const short = { at: 0, miss: -aim };
  const over = { at: 1, miss: Math.PI / 2 - aim };
  const found = falsePosition(failureAt, (failure) => bearing(failure) - aim, short, over, ANGLE_TOLERANCE);

  const signX = demand.Mx < 0 ? -1 : 1;
  const signY = demand.My < 0 ? -1 : 1;
  const towards = { x: signX * found.towards.x, y: signY * found.towards.y };
  return { N: found.N, Mx: signX * found.Mx, My: signY * found.My, towards, plane: found.plane };
}

/** The quarter of the envelope of moments under `N` where both are positive, from the x axis to the y axis. */
export function envelopeQuarter(
  section: BiaxialSection,
  N: number,
  segments: number,
  precision = FORCE_TOLERANCE,
): Forces[] {
  const failureAt = failuresUnder(section, N, precision);
  // Closer together near the axes, where the moment swings fastest.
  const turn = (index: number): number => Math.sin((Math.PI / 2) * (index / segments)) ** 2;
  const points: Forces[] = [];
  for (let index = 0; failureAt && index <= segments; index++) points.push(failureAt(turn(index)));
  return points;
}

/** The search below stops once no point of the envelope can be nearer than this share of the nearest found. */
const ELLIPSE_TOLERANCE = 2e-4;

/**
 * The failure that comes nearest to the ellipse with the semi-axes of `ellipse`, or lies deepest inside it. Scaled so that
 * the ellipse is a circle, the envelope is still convex, so an arc of it is never nearer than its chord: only arcs whose
 * chord is nearer than the best point need halving. With `stopAtVerdict`, it stops on knowing whether the ellipse fits.
 */
export function failureNearestTo(section: BiaxialSection, ellipse: Forces, stopAtVerdict = false): Failure | undefined {
  const failureAt = failuresUnder(section, ellipse.N);
  if (!failureAt) return undefined;
  const pointAt = (turn: number) => {
    const failure = failureAt(turn);
    const x = failure.Mx / ellipse.Mx;
    const y = failure.My / ellipse.My;
    return { turn, failure, x, y, radius: Math.sqrt(x * x + y * y) };
  };
  const first = pointAt(0);
  const last = pointAt(1);
  let nearest = last.radius < first.radius ? last : first;
  const arcs = [{ from: first, to: last }];
  for (const { from, to } of arcs) {
    if (stopAtVerdict && nearest.radius < 1) break;
    const clear = nearest.radius * (1 - ELLIPSE_TOLERANCE);
    if (distanceToChord(from, to) >= (stopAtVerdict ? Math.min(1, clear) : clear)) continue;
    const middle = pointAt((from.turn + to.turn) / 2);
    if (middle.radius < nearest.radius) nearest = middle;
    arcs.push({ from, to: middle }, { from: middle, to });
  }
  return nearest.failure;
}

/** From the origin to the nearest point of the segment. */
function distanceToChord(from: Point, to: Point): number {
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const squared = dx * dx + dy * dy;
  const along = squared > 0 ? clamp(-(from.x * dx + from.y * dy) / squared, 0, 1) : 0;
  return Math.sqrt((from.x + along * dx) ** 2 + (from.y + along * dy) ** 2);
}

/** Covers the slight hollows of the surface of failure, which is only very nearly convex. */
const CONVEXITY_MARGIN = 1.01;
/** On the axial force of the polygon's corners: a fiftieth of that margin. */
const INNER_TOLERANCE = 2e-4;
const INNER_SEGMENTS = 4;

/**
 * A quick upper bound on utilisation under any axial force from `low` to `high`, of a point or, with `isEllipse`, of the
 * whole ellipse with those semi-axes. It takes the polygon between the envelopes at the two ends, which lies inside the
 * surface of failure. Nothing, if `high` alone crushes the section.
 */
export function utilisationCeiling(section: BiaxialSection, low: number, high: number) {
  const upper = envelopeQuarter(section, high, INNER_SEGMENTS, INNER_TOLERANCE);
  if (upper.length === 0) return undefined;
  const lower = low === high ? upper : envelopeQuarter(section, low, INNER_SEGMENTS, INNER_TOLERANCE);
  const corners = upper.map(({ Mx, My }, index) => {
    const { Mx: x, My: y } = itemAt(lower, index);
    return { x, y, dx: Mx - x, dy: My - y };
  });
  const first = itemAt(corners, 0);
  const others = corners.slice(1);
  return ({ N, Mx, My }: Forces, isEllipse: boolean): number => {
    const share = low === high ? 0 : (N - low) / (high - low);
    let ceiling = 0;
    let fromX = first.x + share * first.dx;
    let fromY = first.y + share * first.dy;
    for (const { x, y, dx, dy } of others) {
      const toX = x + share * dx;
      const toY = y + share * dy;
      const alongX = Math.abs(Mx * (toY - fromY));
      const alongY = Math.abs(My * (toX - fromX));
      const reach = isEllipse ? Math.sqrt(alongX * alongX + alongY * alongY) : alongX + alongY;
      ceiling = Math.max(ceiling, reach / (fromX * toY - fromY * toX));
      fromX = toX;
      fromY = toY;
    }
    return CONVEXITY_MARGIN * ceiling;
  };
}
