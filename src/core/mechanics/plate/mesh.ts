// Where a plate's splines break: closer at its edges and its loads.
import { across, type Axis } from '../geometry.js';
import { ENDS, isConcentrated, shorterSide, spanAlong } from './plate.js';
import type { Outline, PlateLoad } from './plate.js';

/** A point at which two pieces of a spline meet. */
export interface Break {
  readonly position: number;
  /** The highest derivative of w that stays continuous here, where a load makes it lower than the spline's own. */
  readonly smoothness?: number;
}

/** A place that needs pieces no longer than `size`. */
interface Feature extends Break {
  readonly size: number;
  /** How much longer they may be for each unit of distance; 1 if left out. */
  readonly growth?: number;
}

/** Sizes of pieces, as parts of the shorter side. */
const AT_EDGE = 1 / 4;
const AT_FIXED_EDGE = 1 / 8;
const AT_SINGULAR_CORNER = 1 / 32;
const AT_LINE = 1 / 8;
const AT_END_OF_LINE = 1 / 16;

/** Breaks closer than this part of the shorter side would spoil the conditioning. The loads keep their true places. */
const LEAST_GAP = 1 / 250;

function edgeFeatures(plate: Outline, axis: Axis): Feature[] {
  const flanks = ENDS[across(axis)].map((side) => plate.edges[side]);
  return ENDS[axis].map((side, index) => {
    const support = plate.edges[side];
    const singular = support !== 'simple' && flanks.includes(support === 'fixed' ? 'free' : 'fixed');
    return {
      position: index * spanAlong(plate, axis),
      size:
        shorterSide(plate) *
        (singular ? AT_SINGULAR_CORNER : [support, ...flanks].includes('fixed') ? AT_FIXED_EDGE : AT_EDGE),
      growth: singular ? 1 : 0.5,
    };
  });
}

/** The shear jumps under a line load, and the pressure at the rim of a patch. */
function loadFeatures(plate: Outline, axis: Axis, load: PlateLoad): Feature[] {
  const spread = load[axis];
  const other = load[across(axis)];
  const short = shorterSide(plate);
  if (isConcentrated(spread)) {
    const size = Math.min(short * AT_LINE, Math.max(other.to - other.from, short * AT_END_OF_LINE) / 2);
    return [{ position: spread.from, size, smoothness: 2 }];
  }
  const size = Math.min(spread.to - spread.from, short * (isConcentrated(other) ? AT_END_OF_LINE : AT_EDGE));
  const [start, end] = ENDS[axis];
  const endsOnSimpleEdge = (position: number): boolean =>
    (position <= 0 && plate.edges[start] === 'simple') ||
    (position >= spanAlong(plate, axis) && plate.edges[end] === 'simple');
  return [spread.from, spread.to]
    .filter((position) => !endsOnSimpleEdge(position))
    .map((position) => ({ position, size, smoothness: 3 }));
}

/** The features that get a break of their own: the ends, then lines, then rims, each if there is room. */
function distinct(features: readonly Feature[], gap: number): Feature[] {
  const kept: Feature[] = [];
  for (const feature of features.toSorted((a, b) => (a.smoothness ?? 0) - (b.smoothness ?? 0))) {
    if (kept.every(({ position }) => Math.abs(position - feature.position) >= gap)) kept.push(feature);
  }
  return kept.sort((a, b) => a.position - b.position);
}

/** Pieces are halved until they are small near each feature. */
function halvedMesh(plate: Outline, axis: Axis, loads: readonly PlateLoad[], fineness: number): Break[] {
  const features = [...edgeFeatures(plate, axis), ...loads.flatMap((load) => loadFeatures(plate, axis, load))];
  const gap = LEAST_GAP * shorterSide(plate);
  const inside = (from: number, to: number): Break[] => {
    const sizes = features.map(
      ({ position, size, growth = 1 }) => size + growth * Math.max(0, from - position, position - to),
    );
    if (to - from <= Math.max(2 * gap, Math.min(...sizes) / fineness) * (1 + 1e-9)) return [];
    const position = (from + to) / 2;
    return [...inside(from, position), { position }, ...inside(position, to)];
  };
  return distinct(features, gap).flatMap((feature, index, all) => {
    const next = all[index + 1];
    return next ? [feature, ...inside(feature.position, next.position)] : [feature];
  });
}

/** Only many loads on a very slender plate ask for more, and more would take seconds to solve. */
const MOST_PIECES = 64;

/** The breaks along one axis, ends included. Past the limit the mesh is coarser, but still breaks at every load. */
export function meshAlong(plate: Outline, axis: Axis, loads: readonly PlateLoad[], fineness: number): Break[] {
  let mesh: Break[] = [];
  for (const part of [1, 1 / 2, 1 / 4]) {
    mesh = halvedMesh(plate, axis, loads, part * fineness);
    if (mesh.length - 1 <= MOST_PIECES * fineness) break;
  }
  return mesh;
}
