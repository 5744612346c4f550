// A moment, shear or deflection along a beam, as pieces of polynomials.
import { spend } from '../../work.js';
import type { Stretch } from '../geometry.js';
import { SAME_PLACE } from './model.js';
import { peakBetween, rootsBetween, shifted, valueOf, type Polynomial } from './polynomial.js';

export interface Peak {
  readonly x: number;
  readonly value: number;
}

/** A polynomial in the distance from `origin`. */
export interface Piece extends Stretch {
  readonly origin: number;
  readonly polynomial: Polynomial;
}

/** A quantity along a beam, exact everywhere. Between bounds, a jump on a bound counts by its inner side. */
export class Diagram {
  constructor(readonly pieces: readonly Piece[]) {
    spend(0.3 * pieces.length);
  }

  /** At a jump, `side` says which value is meant. At the ends it is the one within the beam. */
  at(x: number, side: 'left' | 'right' = 'right'): number {
    spend(0.05 + 0.004 * this.pieces.length);
    const probe = side === 'left' ? x - SAME_PLACE : x + SAME_PLACE;
    let piece: Piece | undefined;
    for (piece of this.pieces) if (probe <= piece.to) break;
    return piece ? valueOf(piece.polynomial, x - piece.origin) : Number.NaN;
  }

  max(from = 0, to = Infinity): Peak {
    return this.peak(from, to, 1);
  }

  min(from = 0, to = Infinity): Peak {
    return this.peak(from, to, -1);
  }

  /** Where it exceeds `level`. */
  above(level: number, from = 0, to = Infinity): Stretch[] {
    return this.beyond(level, 1, from, to);
  }

  below(level: number, from = 0, to = Infinity): Stretch[] {
    return this.beyond(level, -1, from, to);
  }

  /** With `factor` times another diagram of the same quantity added, between two bounds. */
  plus(other: Diagram, factor: number, from = 0, to = Infinity): Diagram {
    spend(0.01 * this.pieces.length * other.pieces.length);
    const pieces: Piece[] = [];
    for (const own of this.pieces) {
      if (own.to <= from || own.from >= to) continue;
      for (const added of other.pieces) {
        const start = Math.max(from, own.from, added.from);
        const end = Math.min(to, own.to, added.to);
        if (end - start < SAME_PLACE) continue;
        const polynomial = shifted(own.polynomial, start - own.origin);
        shifted(added.polynomial, start - added.origin).forEach((coefficient, power) => {
          polynomial[power] = (polynomial[power] ?? 0) + factor * coefficient;
        });
        pieces.push({ from: start, to: end, origin: start, polynomial });
      }
    }
    return new Diagram(pieces);
  }

  /** Points to draw it by, at most `step` apart, with both sides of every jump. */
  points(step: number): Peak[] {
    return this.pieces.flatMap(({ from, to, origin, polynomial }) => {
      const count = Math.max(1, Math.ceil((to - from) / step));
      return Array.from({ length: count + 1 }, (_, index) => {
        const x = from + ((to - from) * index) / count;
        return { x, value: valueOf(polynomial, x - origin) };
      });
    });
  }

  private peak(from: number, to: number, sign: number): Peak {
    spend(0.3 + 0.06 * this.pieces.length);
    let x = Number.NaN;
    let best = Number.NaN;
    for (const piece of this.pieces) {
      if (piece.from >= to) break;
      const { origin, polynomial } = piece;
      const start = Math.max(from, piece.from) - origin;
      const end = Math.min(to, piece.to) - origin;
      if (end - start < SAME_PLACE) continue;
      const t = peakBetween(polynomial, start, end, sign);
      const value = valueOf(polynomial, t);
      if (Number.isNaN(x) || sign * value > sign * best || Number.isNaN(value)) {
        x = origin + t;
        best = value;
      }
    }
    return Number.isNaN(x) ? { x: from, value: this.at(from) } : { x, value: best };
  }

  private beyond(level: number, sign: number, from: number, to: number): Stretch[] {
    spend(0.3 + 0.15 * this.pieces.length);
    const stretches: { from: number; to: number }[] = [];
    for (const piece of this.pieces) {
      const { origin, polynomial } = piece;
      const start = Math.max(from, piece.from) - origin;
      const end = Math.min(to, piece.to) - origin;
      if (end - start < SAME_PLACE) continue;
      // Most pieces are parabolas that stay short of the level, which is quicker to see than their roots.
      if (
        polynomial.length <= 3 &&
        sign * (valueOf(polynomial, peakBetween(polynomial, start, end, sign)) - level) <= 0
      )
        continue;
      const excess = polynomial.slice();
      excess[0] = (polynomial[0] ?? 0) - level;
      const cuts = rootsBetween(excess, start, end);
      cuts.push(end);
      let low = start;
      for (const high of cuts) {
        if (sign * valueOf(excess, (low + high) / 2) > SAME_PLACE) {
          const last = stretches.at(-1);
          if (last && origin + low - last.to < SAME_PLACE) last.to = origin + high;
          else stretches.push({ from: origin + low, to: origin + high });
        }
        low = high;
      }
    }
    return stretches;
  }
}
