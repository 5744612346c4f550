// The forces that the frame leaves in one beam, what they show of which beam carries which, and the beam cut free.
import { itemAt, largestBy } from '../../lists.js';
import { appliedMoment, pointLoad, SAME_PLACE, type Load } from '../../mechanics/beam/index.js';
import type { FrameCase } from '../../members/beam/index.js';
import type { Factored } from './analysis.js';
import { crossingAt, type BeamPath, type Skeleton } from './skeleton.js';

/** Sagging is positive. */
interface EndForces {
  readonly M: number;
  readonly V: number;
  readonly T: number;
}

const PAST_THE_END: EndForces = { M: 0, V: 0, T: 0 };

/** At the ends of a beam's bars, under a sum of responses. */
export class BeamForces {
  /** M, V and T at each end in turn. A building keeps thousands of these, so they are bare numbers. */
  private readonly figures: number[] = [];
  readonly bars: number;

  constructor({ bars }: BeamPath, parts: readonly Factored[]) {
    this.bars = bars.length;
    for (const bar of bars) {
      this.add(parts, bar, 'start');
      this.add(parts, bar, 'end');
    }
  }

  /** At the end of the bar that comes to a stop. */
  before(stop: number): EndForces {
    return stop > 0 ? this.atEnd(2 * stop - 1) : PAST_THE_END;
  }

  after(stop: number): EndForces {
    return stop < this.bars ? this.atEnd(2 * stop) : PAST_THE_END;
  }

  /** The start and the end of the first bar are 0 and 1, and so on. */
  atEnd(end: number): EndForces {
    const { figures } = this;
    return { M: figures[3 * end] ?? NaN, V: figures[3 * end + 1] ?? NaN, T: figures[3 * end + 2] ?? NaN };
  }

  /** What the rest of the frame puts down on the beam at a stop. A support gives a negative force. */
  pushAt(stop: number): number {
    return this.before(stop).V - this.after(stop).V;
  }

  /** On the straight line between the moments at a bar's ends. */
  momentAlong(bar: number, part: number): number {
    const start = this.atEnd(2 * bar).M;
    return start + part * (this.atEnd(2 * bar + 1).M - start);
  }

  peakMoment(): number {
    let peak = 0;
    for (let end = 0; end < 2 * this.bars; end++) peak = Math.max(peak, Math.abs(this.atEnd(end).M));
    return peak;
  }

  private add(parts: readonly Factored[], bar: number, end: 'start' | 'end'): void {
    let M = 0;
    let V = 0;
    let T = 0;
    for (const [factor, response] of parts) {
      const forces = response.forcesAt(bar, end);
      M += factor * forces.My;
      V += factor * forces.Vz;
      T += factor * forces.T;
    }
    this.figures.push(M, V, T);
  }
}

/** An end that gets less than this share of its bar's shear is a cantilever's tip, which the other beam only helps. */
const LEAST_END_SHARE = 0.2;

/**
 * The stops that hold the beam up under dead load: its columns, the beams under its ends, and those that it hogs over.
 * The moments are the frame's either way; this only sets the spans for deflection and for the bars.
 */
export function supportsOf(skeleton: Skeleton, path: BeamPath, dead: BeamForces): number[] {
  const { stops } = path.planned;
  const all = [...stops.keys()];
  const supports = all.filter((stop) => {
    if (itemAt(stops, stop).column !== undefined) return true;
    const lift = -dead.pushAt(stop);
    if (lift <= 0 || !crossingAt(skeleton, path, stop)) return false;
    if (stop > 0 && stop < dead.bars) return dead.before(stop).M + dead.after(stop).M < 0;
    const bar = stop === 0 ? 0 : stop - 1;
    return lift > LEAST_END_SHARE * Math.max(Math.abs(dead.after(bar).V), Math.abs(dead.before(bar + 1).V));
  });
  return supports.length > 0 ? supports : [largestBy(all, (stop) => -dead.pushAt(stop))];
}

/** The stops at the ends of the spans: the supports, and the tips. */
export const spanEndsOf = ({ bars }: BeamPath, supports: readonly number[]): readonly number[] =>
  supports[0] === 0 && supports.at(-1) === bars.length ? supports : [...new Set([0, ...supports, bars.length])];

/** Smaller forces and couples are the noise of the solver. */
const NOTHING = 1e-6;

/** The beam's own loads, and what the beams that cross it put on it. A load on a stop is already in that push. */
export function freeBody(
  path: BeamPath,
  supports: readonly number[],
  own: readonly Load[],
  forces: BeamForces,
): FrameCase {
  const { stops } = path.planned;
  const ends = spanEndsOf(path, supports);
  const isBetweenStops = (load: Load): boolean =>
    load.kind === 'spread' || stops.every(({ at }) => Math.abs(at - load.at) > SAME_PLACE);
  // Mostly nothing is taken or added, and cases that share their loads then share their spans' too.
  let loads = own.every(isBetweenStops) ? own : own.filter(isBetweenStops);
  stops.forEach(({ at }, stop) => {
    if (supports.includes(stop)) return;
    const couple = forces.after(stop).M - forces.before(stop).M;
    const crossing = [pointLoad(forces.pushAt(stop), at), appliedMoment(couple, at)];
    loads = loads.concat(crossing.filter(({ value }) => Math.abs(value) > NOTHING));
  });
  return {
    loads,
    endMoments: ends.slice(1).map((to, span) => [forces.after(itemAt(ends, span)).M, forces.before(to).M]),
  };
}

/** Of the largest moment or shear. A combination that adds less than this to the envelope is left out of it. */
const NEGLIGIBLE = 1e-4;

/** The moment at these parts of a bar is compared, and then its shear. */
const READINGS = [0, 1, 0.5, 0.25, 0.75, 'shear'] as const;

/** Of combinations with the same loads on the beam, those on the envelope. Along a bar, they differ by straight lines. */
export function onEnvelope<Item extends { readonly forces: BeamForces }>(items: readonly Item[]): readonly Item[] {
  if (items.length === 1) return items;
  const kept: number[] = [];
  const values = items.map(() => NaN);
  const reach = (sign: number): void => {
    let outermost = 0;
    for (let index = 1; index < values.length; index++)
      if (!(sign * (values[index] ?? NaN) <= sign * (values[outermost] ?? NaN))) outermost = index;
    const extreme = values[outermost] ?? NaN;
    const slack = NEGLIGIBLE * Math.abs(extreme) + NOTHING;
    for (const index of kept) if (Math.abs((values[index] ?? NaN) - extreme) <= slack) return;
    kept.push(outermost);
  };
  for (const reading of READINGS) {
    for (let bar = 0; bar < itemAt(items, 0).forces.bars; bar++) {
      let index = 0;
      for (const { forces } of items)
        values[index++] = reading === 'shear' ? forces.atEnd(2 * bar).V : forces.momentAlong(bar, reading);
      reach(1);
      reach(-1);
    }
  }
  return kept.map((index) => itemAt(items, index));
}

/** The same for a beam and for its mirror image across its own axis, in whatever order their combinations come. */
export function signatureOf(all: readonly BeamForces[]): string {
  const figures: number[] = [];
  for (let end = 0; end < 2 * itemAt(all, 0).bars; end++) {
    let moments = 0;
    let squares = 0;
    for (const forces of all) {
      const { M, V, T } = forces.atEnd(end);
      moments += M;
      squares += M * M + V * V + T * T;
    }
    figures.push(Math.round(moments * 1e4), Math.round(squares * 1e4));
  }
  return figures.join();
}
