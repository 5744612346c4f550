// Moments on a panel's edges: what one imposed by a neighbour changes, and how far the hogging runs into the panel.
import { PERMANENT, RARE } from '../../../actions/combinations.js';
import { needsLivePatterns } from '../../../actions/line-effects.js';
import { itemAt, sum } from '../../../lists.js';
import { across, byAxis, type Axis } from '../../../mechanics/geometry.js';
import type { Scaled } from '../../../mechanics/plate/field.js';
import {
  axisInto,
  bySide,
  edgeLength,
  ENDS,
  isIsotropic,
  OPPOSITE,
  shorterSide,
  spanAlong,
} from '../../../mechanics/plate/plate.js';
import type { BySide, Plate, Side } from '../../../mechanics/plate/plate.js';
import { POISSON } from '../../../standards/concrete.js';
import { spanCorrection } from '../../../standards/slabs.js';
import { clamp } from '../../../units.js';
import type { Effects } from '../forces.js';
import type { ImposedMoments } from '../input.js';
import { allPlaced } from '../loads.js';
import { bridges, oneWayAxis } from '../spanning.js';
import { fieldsUnder, type LoadedPlate } from './solutions.js';

/** What imposed moments add to each effect. An edge that is let go rotates, so the slab also sags more. */
export function imposedChanges(plate: Plate, own: Effects, imposed: ImposedMoments): Effects {
  const balanced = bySide((side) => imposed[side] ?? own[side]);
  const gain = byAxis((axis) => sum(ENDS[axis].map((side) => spanCorrection(own[side], balanced[side]))));
  const sag = (axis: Axis): number => {
    const span = spanAlong(plate, axis);
    const width = spanAlong(plate, across(axis));
    const restraint = bridges(plate, across(axis)) ? width ** 4 / (span ** 4 + width ** 4) : 1;
    return (restraint * gain[axis] * span ** 2) / 8;
  };
  return {
    x: gain.x,
    y: gain.y,
    ...bySide((side) => balanced[side] - own[side]),
    corner: 0,
    field: 0,
    peakX: gain.x,
    peakY: gain.y,
    deflection: sag('x') + sag('y'),
  };
}

/** The reaction that holds those changes in equilibrium: ΔX / l on one edge, and as much less on the opposite one. */
export const imposedReaction = (plate: Plate, changes: Effects, side: Side): number =>
  (changes[side] - changes[OPPOSITE[side]]) / spanAlong(plate, axisInto(side));

/** Ribs that span one way do not twist, so the supports along their sides draw nothing from them. */
const actsAsStrip = (plate: Plate, axis: Axis): boolean =>
  !bridges(plate, across(axis)) || (oneWayAxis(plate) === axis && !isIsotropic(plate.rigidity));

/** α of the first term of Lévy's series, by which supports along both sides draw off a moment on an edge. */
const fadingRate = (plate: Plate, axis: Axis): number => Math.PI / spanAlong(plate, across(axis));

/** The shear that the changes add beside an edge. Relief is not counted: the neighbour that gives it may be unloaded. */
export function imposedShear(plate: Plate, changes: Effects, side: Side): number {
  const axis = axisInto(side);
  const span = spanAlong(plate, axis);
  const rate = fadingRate(plate, axis);
  const perMoment = oneWayAxis(plate) === axis || actsAsStrip(plate, axis) ? 1 / span : rate / Math.tanh(rate * span);
  return Math.max(0, changes[side]) * perMoment + Math.max(0, -changes[OPPOSITE[side]]) / span;
}

/** What is left of a unit moment on one edge, at a distance from it. Lévy's first term errs on the safe side. */
function momentLeft(plate: Plate, axis: Axis): (distance: number) => number {
  const span = spanAlong(plate, axis);
  if (actsAsStrip(plate, axis)) return (distance) => 1 - distance / span;
  const rate = fadingRate(plate, axis);
  const whole = rate * span;
  const sinh = Math.sinh(whole);
  return (distance) => {
    const here = rate * distance;
    const twisted = here * Math.cosh(whole - here) - (whole * Math.sinh(here)) / sinh;
    const firstTerm = (Math.sinh(whole - here) - ((1 - POISSON) / 2) * twisted) / sinh;
    return clamp((4 / Math.PI) * firstTerm, 0, 1);
  };
}

/** The moments of a plate fade slowly, so they count as ended under this part of the edge's. */
const FADED = 0.001;

/**
 * The furthest that hogging runs from an edge, with the moments `added` to the plate's own at each edge. Lines close
 * to a supported side are left out: they hog all along, by Poisson's effect, and need no bars for it.
 */
function reachIn(plate: Plate, fields: readonly [Scaled, ...Scaled[]], side: Side, added: BySide<number>): number {
  const axis = axisInto(side);
  const span = spanAlong(plate, axis);
  const length = edgeLength(plate, side);
  const leftAt = momentLeft(plate, axis);
  const [[, { grid }]] = fields;
  const isNear = side === ENDS[axis][0];
  const here = added[side];
  const there = added[OPPOSITE[side]];
  const stations = grid[axis].map((position, index) => {
    const distance = isNear ? position : span - position;
    const imposed = (here === 0 ? 0 : here * leftAt(distance)) + (there === 0 ? 0 : there * leftAt(span - distance));
    return { offset: axis === 'x' ? index * grid.y.length : index, distance, imposed };
  });
  if (!isNear) stations.reverse();
  // Only the few points near the edge are read, so the fields are added up there and not all over.
  const parts = fields.map(([factor, { moment }]) => ({ factor, moments: moment[axis] }));
  const momentAt = (line: number, { offset, imposed }: (typeof stations)[number]): number => {
    let moment = 0;
    for (const { factor, moments } of parts) moment += factor * (moments[line + offset] ?? NaN);
    return moment - imposed;
  };
  const [start, end] = ENDS[across(axis)];
  const margin = (flank: Side): number =>
    plate.edges[flank] === 'free' ? 0 : Math.min(length / 4, shorterSide(plate) / 2);
  const from = margin(start);
  const to = length - margin(end);
  const lines: number[] = [];
  grid[across(axis)].forEach((place, index) => {
    if (place >= from && place <= to) lines.push(axis === 'x' ? index : index * grid.y.length);
  });
  const edge = itemAt(stations, 0);
  const level = FADED * Math.min(0, ...lines.map((line) => momentAt(line, edge)));
  const reachAlong = (line: number): number => {
    if (momentAt(line, edge) >= level) return 0;
    let before = edge;
    for (const after of stations) {
      if (momentAt(line, after) >= level) {
        const part = (level - momentAt(line, before)) / (momentAt(line, after) - momentAt(line, before));
        return before.distance + part * (after.distance - before.distance);
      }
      before = after;
    }
    return span;
  };
  return Math.max(...lines.map(reachAlong));
}

/**
 * A neighbour may be loaded while this panel is not, so a moment that it adds to an edge counts whole, with the panel
 * bare or loaded. Under a heavy live load, a fixed edge of the bare panel keeps half of the live load's moment too.
 */
export function hoggingReach(plate: Plate, loaded: LoadedPlate, own: Effects, changes: Effects, side: Side): number {
  const { dead, live, placed } = loaded.loading;
  const risen = bySide((edge) => Math.max(0, changes[edge]));
  const fromNeighbour = needsLivePatterns(dead, live) ? (own[side] * live) / (dead + live) / 2 : 0;
  const onBarePanel = bySide((edge) => risen[edge] + (edge === side ? fromNeighbour : 0));
  const isEven = allPlaced(placed).length === 0;
  // An even load of any size gives the same line of zero moment.
  if (isEven && onBarePanel[side] + onBarePanel[OPPOSITE[side]] === 0)
    return reachIn(plate, [[1, loaded.solution.even]], side, onBarePanel);
  const whenBare = reachIn(plate, fieldsUnder(loaded, PERMANENT), side, onBarePanel);
  return isEven ? whenBare : Math.max(whenBare, reachIn(plate, fieldsUnder(loaded, RARE), side, risen));
}
