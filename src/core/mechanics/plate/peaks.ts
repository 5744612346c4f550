// The largest moments, deflection and reactions of a solved plate.
import { largestBy } from '../../lists.js';
import { clamp } from '../../units.js';
import { spend } from '../../work.js';
import { across, byAxis, type ByAxis } from '../geometry.js';
import { valueAt, type EdgeForces, type PlateField } from './field.js';
import {
  axisInto,
  bySide,
  CORNERS,
  edgeLength,
  edgePosition,
  ENDS,
  shorterSide,
  sidesThatAre,
  type BySide,
  type Corner,
  type Outline,
  type Side,
} from './plate.js';
import { piecesOf } from './spline.js';

export interface Peak {
  readonly value: number;
  readonly x: number;
  readonly y: number;
}

/**
 * Where a fixed edge meets a free one, thin-plate moments swing ever faster towards the corner and no mesh settles
 * them. Their mean over a band does settle, and is what the bars there carry. The band is this part of the shorter side.
 */
const SINGULAR_BAND = 1 / 8;

/** Whether a point is within `reach` of a corner, both ways. */
export const isNearCorner = (
  outline: Outline,
  [vertical, horizontal]: Corner,
  reach: number,
  x: number,
  y: number,
): boolean =>
  Math.max(Math.abs(x - edgePosition(outline, vertical)), Math.abs(y - edgePosition(outline, horizontal))) <
  reach * (1 - 1e-9);

const ANYWHERE = (): boolean => true;

/** The test for a point that is clear of every such corner. */
function regularPoints(outline: Outline): (x: number, y: number) => boolean {
  if (sidesThatAre(outline.edges, 'free').length === 0) return ANYWHERE;
  const band = SINGULAR_BAND * shorterSide(outline);
  const singular = CORNERS.filter((corner) =>
    (['fixed', 'free'] as const).every((support) => corner.some((side) => outline.edges[side] === support)),
  );
  return (x, y) => !singular.some((corner) => isNearCorner(outline, corner, band, x, y));
}

/** The largest positive value outside the singular corners, and where it is. `counts` narrows the search further. */
export function peakOf(
  { outline, grid }: Pick<PlateField, 'outline' | 'grid'>,
  values: Float64Array,
  counts: (x: number, y: number) => boolean = ANYWHERE,
): Peak {
  spend(0.01 * values.length);
  const isRegular = regularPoints(outline);
  let value = 0;
  let peakX = outline.lx / 2;
  let peakY = outline.ly / 2;
  for (let i = 0, index = 0; i < grid.x.length; i++) {
    for (let j = 0; j < grid.y.length; j++, index++) {
      if ((values[index] ?? 0) <= value) continue;
      const x = grid.x[i] ?? 0;
      const y = grid.y[j] ?? 0;
      if (!counts(x, y) || !isRegular(x, y)) continue;
      value = values[index] ?? 0;
      peakX = x;
      peakY = y;
    }
  }
  return { value, x: peakX, y: peakY };
}

/** The mean, between two positions, of the broken line through the samples. */
function meanOver(positions: readonly number[], values: readonly number[], from: number, to: number): number {
  const integral = piecesOf(positions).reduce((sum, [start, end], index) => {
    const low = Math.max(start, from);
    const high = Math.min(end, to);
    if (high <= low) return sum;
    const [first = 0, second = 0] = [values[index], values[index + 1]];
    return sum + (high - low) * (first + ((second - first) * ((low + high) / 2 - start)) / (end - start));
  }, 0);
  return integral / (to - from);
}

/** The largest hogging moment along an edge, as a positive number. */
function hoggingOn(field: PlateField, side: Side): Peak {
  const { outline, grid, moment } = field;
  const axis = axisInto(side);
  const positions = grid[across(axis)];
  const length = edgeLength(outline, side);
  const point = (value: number, along: number): Peak =>
    axis === 'x'
      ? { value, x: edgePosition(outline, side), y: along }
      : { value, x: along, y: edgePosition(outline, side) };
  if (outline.edges[side] !== 'fixed') return point(0, length / 2);

  const line = side === ENDS[axis][0] ? 0 : grid[axis].length - 1;
  const indexOf = (along: number): number =>
    axis === 'x' ? line * grid.y.length + along : along * grid.y.length + line;
  const values = positions.map((_, along) => -(moment[axis][indexOf(along)] ?? 0));
  const band = SINGULAR_BAND * shorterSide(outline);
  const bands = ENDS[across(axis)].flatMap((flank, end) =>
    outline.edges[flank] === 'free' ? [{ from: end * (length - band), to: end * (length - band) + band }] : [],
  );
  const isRegular = regularPoints(outline);
  const regular = positions
    .map((along, index) => point(values[index] ?? 0, along))
    .filter(({ x, y }) => isRegular(x, y));
  const averaged = bands.map(({ from, to }) => point(meanOver(positions, values, from, to), (from + to) / 2));
  return largestBy([point(0, length / 2), ...regular, ...averaged], ({ value }) => value);
}

interface PlatePeaks {
  readonly sagging: ByAxis<Peak>;
  readonly hogging: BySide<Peak>;
  readonly deflection: Peak;
  /** At the centre, as printed tables give them. */
  readonly centre: ByAxis<number> & { readonly deflection: number };
}

export function peaksOf(field: PlateField): PlatePeaks {
  const atCentre = (values: Float64Array): number => valueAt(field, values, field.outline.lx / 2, field.outline.ly / 2);
  return {
    sagging: byAxis((axis) => peakOf(field, field.moment[axis])),
    hogging: bySide((side) => hoggingOn(field, side)),
    deflection: peakOf(field, field.deflection),
    centre: { ...byAxis((axis) => atCentre(field.moment[axis])), deflection: atCentre(field.deflection) },
  };
}

export const totalReaction = ({ forces }: EdgeForces): number => forces.reduce((sum, force) => sum + force, 0);

/** The largest reaction per unit length, as a mean over about `width` of the edge, so that a corner's force stays finite. */
export function peakReaction({ positions, lengths, forces }: EdgeForces, width: number): number {
  const edge = positions.at(-1) ?? 0;
  // The window is flat over four fifths of the width and fades beyond, and its flat part never leaves the edge.
  const flat = Math.min(0.4 * width, edge / 2);
  const meanAround = (station: number): number => {
    const centre = clamp(station, flat, edge - flat);
    let force = 0;
    let length = 0;
    for (let index = 0; index < positions.length; index++) {
      const weight = clamp(3 - (2 * Math.abs((positions[index] ?? 0) - centre)) / flat, 0, 1);
      force += weight * (forces[index] ?? 0);
      length += weight * (lengths[index] ?? 0);
    }
    return force / length;
  };
  return Math.max(...positions.map(meanAround));
}
