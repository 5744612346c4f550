// Whether foundations keep clear of one another.
import { atLeast, rule, type Check } from '../../check.js';
import { largestBy } from '../../lists.js';
import { AXES, byAxis, type Axis, type ByAxis } from '../../mechanics/geometry.js';
import { around } from '../../mechanics/plate/plate.js';
import { OWN_CRITERION } from '../../standards/clause.js';
import { cm, EPSILON } from '../../units.js';
import type { PlanPoint, PlanRectangle } from '../structure.js';

/** A foundation on the plan, by the rectangle around it. */
export interface Footprint {
  readonly mark: string;
  /** Of its column. */
  readonly at: PlanPoint;
  readonly area: PlanRectangle;
}

export const centredOn = (at: PlanPoint, sides: ByAxis<number>): PlanRectangle =>
  byAxis((axis) => around(at[axis], sides[axis]));

/** Two foundations along the axis on which they are nearest to clearing each other. */
export interface Pair<Item extends Footprint = Footprint> {
  readonly both: readonly [Item, Item];
  readonly axis: Axis;
  /** Between the columns, and how much of it the two foundations take. */
  readonly distance: number;
  readonly taken: number;
}

export function pairOf<Item extends Footprint>(one: Item, other: Item): Pair<Item> {
  const along = AXES.map((axis) => {
    const [first, second] = one.at[axis] <= other.at[axis] ? [one, other] : [other, one];
    const taken = first.area[axis].to - first.at[axis] + second.at[axis] - second.area[axis].from;
    return { both: [one, other] as const, axis, distance: second.at[axis] - first.at[axis], taken };
  });
  return largestBy(along, ({ distance, taken }) => distance / taken);
}

export const pairsOf = <Item extends Footprint>(all: readonly Item[]): Pair<Item>[] =>
  all.flatMap((one, index) => all.slice(index + 1).map((other) => pairOf(one, other)));

export function clearanceCheck({ both: [one, other], distance, taken }: Pair): Check {
  const label = `Espaço para ${one.mark} e ${other.mark}`;
  return atLeast(rule('detailing', 'foundation_overlap', label, 'cm', OWN_CRITERION), distance, taken);
}

/** With less soil than this between them, two foundations are dug as one. */
const LEAST_GAP = 10 * cm;

export const touches = (pair: Pair): boolean => !overlaps(pair) && pair.distance - pair.taken < LEAST_GAP - EPSILON;

export const overlaps = ({ distance, taken }: Pair): boolean => taken > distance * (1 + 1e-9);
