// The steel of a column's section: where its bars, tie and cross-ties lie.
import { barArea, CA50, type Bars, type SpacedBars } from '../../catalogue/bars.js';
import type { BiaxialSection, Point } from '../../mechanics/biaxial/section.js';
import { isHeldByCorner } from '../../standards/columns.js';
import type { Concrete } from '../../standards/concrete.js';
import { designYield } from '../../standards/safety.js';
import { ultimateLaws } from '../../standards/ultimate-laws.js';
import { EPSILON } from '../../units.js';
import type { BySide, Side } from './loading.js';

export const COLUMN_FYD = designYield(CA50);

/** The steel of a section: equal bars, evenly spaced along each face, inside one tie. x runs along b. */
export interface Cage {
  readonly sides: BySide<number>;
  readonly cover: number;
  readonly bars: Bars;
  /** The bars on each face of that length. A corner bar counts on both of its faces. */
  readonly perFace: BySide<number>;
  readonly tie: SpacedBars;
}

/** Every way to share an even number of bars between the faces, with one in each corner. */
export function arrangementsOf(count: number): BySide<number>[] {
  const arrangements: BySide<number>[] = [];
  for (let b = 2; b <= count / 2; b++) arrangements.push({ b, h: count / 2 + 2 - b });
  return arrangements;
}

export const leastSideOf = (sides: BySide<number>): number => Math.min(sides.b, sides.h);

/** d′, from a face to the axis of its bars. */
export const insetOf = ({ cover, tie, bars }: Cage): number => cover + tie.diameter + bars.diameter / 2;

/** Between the axes of neighbouring bars on a face of that length. */
export const pitchOf = (cage: Cage, face: Side): number =>
  (cage.sides[face] - 2 * insetOf(cage)) / (cage.perFace[face] - 1);

function offsetsAlong(cage: Cage, face: Side): number[] {
  const count = cage.perFace[face];
  const pitch = pitchOf(cage, face);
  const offsets: number[] = [];
  for (let index = 0; index < count; index++) offsets.push((index - (count - 1) / 2) * pitch);
  return offsets;
}

export function barPositions(cage: Cage): Point[] {
  const x = cage.sides.b / 2 - insetOf(cage);
  const y = cage.sides.h / 2 - insetOf(cage);
  const positions: Point[] = [];
  for (const along of offsetsAlong(cage, 'b')) positions.push({ x: along, y }, { x: along, y: -y });
  for (const along of offsetsAlong(cage, 'h').slice(1, -1)) positions.push({ x, y: along }, { x: -x, y: along });
  return positions;
}

/** Where along a face a bar is out of the corners' reach. A cross-tie joins it to its twin on the opposite face. */
export function crossTieOffsets(cage: Cage, face: Side): number[] {
  return offsetsAlong(cage, face).filter((_, index) => {
    const places = Math.min(index, cage.perFace[face] - 1 - index);
    const fromCorner = insetOf(cage) - cage.cover + places * pitchOf(cage, face);
    return !isHeldByCorner(places, fromCorner, cage.tie.diameter);
  });
}

export const crossTieCount = (cage: Cage): number =>
  crossTieOffsets(cage, 'b').length + crossTieOffsets(cage, 'h').length;

/** Whether each bar of the cage `above` finds one at least as thick in this one, to be lapped to. */
export const canCarry = ({ bars, perFace }: Cage, above: Cage): boolean =>
  bars.diameter > above.bars.diameter - EPSILON && perFace.b >= above.perFace.b && perFace.h >= above.perFace.h;

/** In the same places, of two cages with the same sides. */
export const hasSameBars = (one: Cage, other: Cage): boolean =>
  one.bars.diameter === other.bars.diameter &&
  one.perFace.b === other.perFace.b &&
  one.perFace.h === other.perFace.h &&
  insetOf(one) === insetOf(other);

export function sectionOf(cage: Cage, concrete: Concrete): BiaxialSection {
  const area = barArea(cage.bars.diameter);
  return {
    width: cage.sides.b,
    height: cage.sides.h,
    bars: barPositions(cage).map(({ x, y }) => ({ x, y, area })),
    laws: ultimateLaws(concrete, COLUMN_FYD),
  };
}
