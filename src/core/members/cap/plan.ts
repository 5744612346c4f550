// A cap in plan: where its piles stand and the faces around them, about the column's axis.
import type { Point } from '../../concrete/bar.js';
import { extended } from '../../extended.js';
import { itemAt, sum } from '../../lists.js';
import type { Axis, ByAxis } from '../../mechanics/geometry.js';
import type { PileCount } from '../../standards/caps.js';
import { cm, EPSILON, roundUpTo } from '../../units.js';

export interface PileLayout {
  readonly count: PileCount;
  readonly diameter: number;
  /** Between the piles' axes; 0 for one pile. */
  readonly spacing: number;
  /** The axis along which two piles lie, or one side of three. */
  readonly along: Axis;
  /** The least from a pile's face to the cap's. */
  readonly edge: number;
}

/** `normal` points outwards, and `distance` is from the column's axis. */
export interface Face {
  readonly normal: Point;
  readonly distance: number;
}

export interface CapPlan extends PileLayout {
  /** In order round the cap. */
  readonly piles: readonly Point[];
  readonly faces: readonly Face[];
  readonly outline: readonly Point[];
  /** Overall. */
  readonly sides: ByAxis<number>;
  readonly area: number;
  readonly perimeter: number;
}

/** The column's form stands on this much of the cap all round. */
const LEDGE = 5 * cm;

/** In spacings, along and across. */
const PILE_PLACES: Readonly<Record<PileCount, readonly Point[]>> = {
  1: [[0, 0]],
  2: [
    [-0.5, 0],
    [0.5, 0],
  ],
  3: [
    [-0.5, -0.5 / Math.sqrt(3)],
    [0.5, -0.5 / Math.sqrt(3)],
    [0, 1 / Math.sqrt(3)],
  ],
  4: [
    [-0.5, -0.5],
    [0.5, -0.5],
    [0.5, 0.5],
    [-0.5, 0.5],
  ],
};

const direction = (degrees: number): Point => [
  Math.cos((degrees * Math.PI) / 180),
  Math.sin((degrees * Math.PI) / 180),
];
const RECTANGLE: readonly Point[] = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** A triangle with its corners cut off. The even faces are its long ones. */
const HEXAGON = [30, 90, 150, 210, 270, 330].map(direction);

/** A point's coordinate on an axis. */
export const onAxis = ([x, y]: Point, axis: Axis): number => (axis === 'x' ? x : y);

/** The point that lies `along` an axis and `across` it. */
export const pointOn = (axis: Axis, [along, across]: Point): Point =>
  axis === 'x' ? [along, across] : [across, along];

const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];

export const distanceBetween = (a: Point, b: Point): number => Math.hypot(b[0] - a[0], b[1] - a[1]);

/** The corners of the faces, moved in by `inset`. Each is where a face meets the next. */
export const cornersOf = (faces: readonly Face[], inset = 0): Point[] =>
  faces.map(({ normal: [ax, ay], distance }, index) => {
    const next = itemAt(faces, (index + 1) % faces.length);
    const [bx, by] = next.normal;
    const determinant = ax * by - ay * bx;
    const a = distance - inset;
    const b = next.distance - inset;
    return [(a * by - b * ay) / determinant, (b * ax - a * bx) / determinant];
  });

/** How far a bar can run from a point, and stay `inset` inside the faces. */
export const reachOf = (faces: readonly Face[], inset: number, from: Point, towards: Point): number =>
  Math.min(
    ...faces
      .filter(({ normal }) => dot(normal, towards) > EPSILON)
      .map(({ normal, distance }) => (distance - inset - dot(normal, from)) / dot(normal, towards)),
  );

/** The least and the greatest coordinate of some points. */
export function extentOn(points: readonly Point[], axis: Axis): [from: number, to: number] {
  const places = points.map((point) => onAxis(point, axis));
  return [Math.min(...places), Math.max(...places)];
}

/** The cap grows past its least edge where the column needs it to. */
function facesOf(
  { count, diameter, along, edge }: PileLayout,
  piles: readonly Point[],
  column: ByAxis<number>,
): Face[] {
  const needs = (count === 3 ? HEXAGON : RECTANGLE).map((unturned) => {
    const normal = pointOn(along, unturned);
    const toPile = Math.max(...piles.map((pile) => dot(normal, pile)));
    const toColumn = (Math.abs(normal[0]) * column.x + Math.abs(normal[1]) * column.y) / 2;
    return { normal, toPile, beyond: Math.max(diameter / 2 + edge, toColumn + LEDGE - toPile) };
  });
  const allRound = roundUpTo(Math.max(...needs.map(({ beyond }) => beyond)), 2.5 * cm);
  return needs.map(({ normal, toPile, beyond }) => ({
    normal,
    distance: count === 3 ? toPile + allRound : roundUpTo(toPile + beyond, 2.5 * cm),
  }));
}

export function planOf(layout: PileLayout, column: ByAxis<number>): CapPlan {
  const { count, spacing, along } = layout;
  const piles = PILE_PLACES[count].map(([u, v]) => pointOn(along, [u * spacing, v * spacing]));
  const faces = facesOf(layout, piles, column);
  const outline = cornersOf(faces);
  const widths = outline.map((corner, index) => distanceBetween(itemAt(outline, index - 1), corner));
  const [left, right] = extentOn(outline, 'x');
  const [bottom, top] = extentOn(outline, 'y');
  return extended(layout, {
    piles,
    faces,
    outline,
    sides: { x: right - left, y: top - bottom },
    area: sum(widths.map((width, index) => (width * itemAt(faces, index).distance) / 2)),
    perimeter: sum(widths),
  });
}

/** A tie, by its middle and its direction. */
export interface TieLine {
  readonly middle: Point;
  readonly towards: Point;
}

/** From each pile to the next. */
export const tieLinesOf = ({ piles, count, spacing }: CapPlan): TieLine[] =>
  piles.slice(0, count > 2 ? count : count - 1).map(([x, y], index) => {
    const [nextX, nextY] = itemAt(piles, (index + 1) % count);
    return { middle: [(x + nextX) / 2, (y + nextY) / 2], towards: [(nextX - x) / spacing, (nextY - y) / spacing] };
  });

/** The point `along` a tie from its middle, and `aside` from its axis. */
export const onTie = ({ middle: [x, y], towards: [dx, dy] }: TieLine, along: number, aside: number): Point => [
  x + along * dx - aside * dy,
  y + along * dy + aside * dx,
];
