// The part of a panel that each edge carries.
import { axisInto, bySide, edgePosition, ENDS, SIDES } from './plate.js';
import type { BySide, Outline } from './plate.js';

type Point = readonly [x: number, y: number];

/** A fixed edge reaches √3 times as far as a simple one: the line between them leaves the corner at 60°. */
const REACH = { simple: 1, fixed: Math.sqrt(3), free: 0 } as const;

/** The part of a convex polygon where a linear function is not positive. */
function clip(polygon: readonly Point[], excess: (point: Point) => number): Point[] {
  const kept: Point[] = [];
  const excesses = polygon.map(excess);
  polygon.forEach((point, index) => {
    const next = polygon[(index + 1) % polygon.length] ?? point;
    const here = excesses[index] ?? NaN;
    const there = excesses[(index + 1) % polygon.length] ?? NaN;
    if (here <= 0) kept.push(point);
    if (here * there >= 0) return;
    const part = here / (here - there);
    kept.push([point[0] + part * (next[0] - point[0]), point[1] + part * (next[1] - point[1])]);
  });
  return kept;
}

/** The region whose load goes to each edge, bounded by lines at 45°, 60° or 90° from the corners. */
export function tributaryRegions(outline: Outline): BySide<readonly Point[]> {
  const { lx, ly, edges } = outline;
  const remoteness = bySide((side) => {
    const axis = axisInto(side);
    const edge = edgePosition(outline, side);
    const reach = (side === ENDS[axis][0] ? 1 : -1) * REACH[edges[side]];
    return (point: Point): number => (point[axis === 'x' ? 0 : 1] - edge) / reach;
  });
  const supports = SIDES.filter((side) => edges[side] !== 'free');
  const panel: Point[] = [
    [0, 0],
    [lx, 0],
    [lx, ly],
    [0, ly],
  ];
  return bySide((side) =>
    edges[side] === 'free'
      ? []
      : supports.reduce(
          (region, rival) =>
            rival === side ? region : clip(region, (point) => remoteness[side](point) - remoteness[rival](point)),
          panel,
        ),
  );
}

const polygonArea = (polygon: readonly Point[]): number =>
  polygon.reduce((sum, [x, y], index) => {
    const [nextX, nextY] = polygon[(index + 1) % polygon.length] ?? [x, y];
    return sum + (x * nextY - nextX * y) / 2;
  }, 0);

export function tributaryAreas(outline: Outline): BySide<number> {
  const regions = tributaryRegions(outline);
  return bySide((side) => polygonArea(regions[side]));
}
