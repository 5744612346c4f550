// The outermost of several diagrams of one quantity: an envelope over combinations, models or places of a load.
import { flatMapped } from '../../lists.js';
import type { Stretch } from '../geometry.js';
import type { Diagram, Peak } from './diagram.js';
import type { Bounds } from './envelope.js';
import { SAME_PLACE } from './model.js';

/** In order along the beam, with those that touch made one. */
function joined(stretches: Stretch[]): Stretch[] {
  if (stretches.length < 2) return stretches;
  const result: Stretch[] = [];
  for (const next of stretches.toSorted((a, b) => a.from - b.from)) {
    const last = result.at(-1);
    if (last && next.from <= last.to + SAME_PLACE)
      result[result.length - 1] = { from: last.from, to: Math.max(last.to, next.to) };
    else result.push(next);
  }
  return result;
}

/** The first of the highest peaks, or with `sign` −1 of the lowest. */
function outermost(diagrams: readonly Diagram[], sign: number, from?: number, to?: number): Peak {
  let best: Peak | undefined;
  for (const diagram of diagrams) {
    const peak = sign > 0 ? diagram.max(from, to) : diagram.min(from, to);
    if (!best || sign * peak.value > sign * best.value) best = peak;
  }
  if (!best) throw new RangeError('A bound needs at least one diagram.');
  return best;
}

export class Extremes implements Bounds<readonly Diagram[]> {
  /** Each bound is the outermost of its diagrams, and has at least one. */
  constructor(
    readonly upper: readonly Diagram[],
    readonly lower: readonly Diagram[] = upper,
  ) {}

  static of(bounds: readonly Bounds<Diagram>[]): Extremes {
    return new Extremes(
      bounds.map(({ upper }) => upper),
      bounds.map(({ lower }) => lower),
    );
  }

  highest(from?: number, to?: number): Peak {
    return outermost(this.upper, 1, from, to);
  }

  lowest(from?: number, to?: number): Peak {
    return outermost(this.lower, -1, from, to);
  }

  /** The largest magnitude, of either sign. */
  largest(from?: number, to?: number): number {
    return Math.max(this.highest(from, to).value, -this.lowest(from, to).value);
  }

  at(x: number, side?: 'left' | 'right'): Bounds<number> {
    let upper = -Infinity;
    for (const diagram of this.upper) upper = Math.max(upper, diagram.at(x, side));
    return { upper, lower: this.lowerAt(x, side) };
  }

  lowerAt(x: number, side?: 'left' | 'right'): number {
    let lower = Infinity;
    for (const diagram of this.lower) lower = Math.min(lower, diagram.at(x, side));
    return lower;
  }

  /** Where it can exceed `level`. */
  above(level: number, from?: number, to?: number): Stretch[] {
    return joined(flatMapped(this.upper, (diagram) => diagram.above(level, from, to)));
  }

  below(level: number, from?: number, to?: number): Stretch[] {
    return joined(flatMapped(this.lower, (diagram) => diagram.below(level, from, to)));
  }
}
