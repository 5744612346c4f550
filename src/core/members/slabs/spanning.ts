// How a panel spans, by its outline alone: one way or both, as a cantilever, and the lengths that its limits refer to.
import { across, AXES, type Axis } from '../../mechanics/geometry.js';
import { CORNERS, shorterSide, spanAlong } from '../../mechanics/plate/plate.js';
import type { Corner, Edges, Outline, Support } from '../../mechanics/plate/plate.js';
import { ONE_WAY_RATIO } from '../../standards/slabs.js';
import { EPSILON } from '../../units.js';

const endsThatAre = ({ left, right, bottom, top }: Edges, axis: Axis, support: Support): number =>
  Number((axis === 'x' ? left : bottom) === support) + Number((axis === 'x' ? right : top) === support);

export const supportsOn = ({ edges }: Outline, axis: Axis): number => 2 - endsThatAre(edges, axis, 'free');

export const fixedEndsOn = ({ edges }: Outline, axis: Axis): number => endsThatAre(edges, axis, 'fixed');

export const hasFreeEdge = (outline: Outline): boolean => supportsOn(outline, 'x') + supportsOn(outline, 'y') < 4;

/** Supported at both ends. */
export const bridges = (outline: Outline, axis: Axis): boolean => supportsOn(outline, axis) === 2;

/** Whether a strip along this axis could stand alone. */
const carries = (outline: Outline, axis: Axis): boolean => bridges(outline, axis) || fixedEndsOn(outline, axis) === 1;

/** The direction of a slab that spans one way only. */
export function oneWayAxis(outline: Outline): Axis | undefined {
  return AXES.find((axis) => {
    const other = across(axis);
    const isLong = spanAlong(outline, other) > ONE_WAY_RATIO * spanAlong(outline, axis) + EPSILON;
    return carries(outline, axis) && (isLong || supportsOn(outline, other) === 0);
  });
}

/** With no pair of facing supports, or with one too far apart to help, a panel takes the rules of a cantilever. */
export function isCantilever(outline: Outline): boolean {
  const main = oneWayAxis(outline);
  return main ? !bridges(outline, main) : !AXES.some((axis) => bridges(outline, axis));
}

/** The length that deflection limits refer to along one axis: twice the projection, where an end is free. */
export const limitSpanAlong = (outline: Outline, axis: Axis): number =>
  (2 * spanAlong(outline, axis)) / supportsOn(outline, axis);

export const limitSpan = (outline: Outline): number => Math.min(...AXES.map((axis) => limitSpanAlong(outline, axis)));

/** For a wall it is the span along the wall, up to twice the slab's own (NBR 6118, Table 13.3). */
export function wallLimitSpan(outline: Outline, along: Axis): number {
  const span = limitSpanAlong(outline, along);
  return Number.isFinite(span) ? Math.min(span, 2 * limitSpan(outline)) : limitSpan(outline);
}

/** Corners between two simple edges: they lift unless held down, and twist when they are. */
export const twistingCorners = ({ edges }: Outline): Corner[] =>
  CORNERS.filter((corner) => corner.every((side) => edges[side] === 'simple'));

/** The side of the square in which such a corner gets bars for twisting. */
export const cornerZone = (outline: Outline): number => shorterSide(outline) / 4;

/**
 * The least that top bars along an axis run from an edge that hogs, before their anchorage: by custom, a quarter of the
 * shorter span. Beside a free edge it is a quarter of the strip's own span, unless a cantilever across it relieves it.
 */
export function customaryReach(outline: Outline, axis: Axis): number {
  const other = across(axis);
  if (bridges(outline, other)) return shorterSide(outline) / 4;
  return Math.min(spanAlong(outline, axis), carries(outline, other) ? limitSpanAlong(outline, other) : Infinity) / 4;
}
