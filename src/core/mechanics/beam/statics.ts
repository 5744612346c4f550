// One span whose end moments are known: its moment and shear by equilibrium alone, and its deflection from those.
import { itemAt } from '../../lists.js';
import { spend } from '../../work.js';
import type { Stretch } from '../geometry.js';
import type { Piece } from './diagram.js';
import { SAME_PLACE, type Load } from './model.js';
import { valueOf } from './polynomial.js';
import { appliedAt, cleaned, cutsIn, intensityAt, throwIfOff } from './solve.js';

export type SpanPieces = Readonly<Record<'moment' | 'shear', readonly Piece[]>>;

/** The clockwise moment of the loads about the span's right end. A couple on the left end counts, and a force does not. */
function aboutRightEnd({ from, to }: Stretch, loads: readonly Load[]): number {
  let moment = 0;
  for (const load of loads) {
    if (load.kind === 'spread') moment -= load.value * (load.to - load.from) * (to - (load.from + load.to) / 2);
    else if (load.kind === 'moment') moment += load.value;
    else if (load.at > from + SAME_PLACE) moment -= load.value * (to - load.at);
  }
  return moment;
}

/** The loads lie within the span. `left` and `right` are the bending moments just outside it. */
export function spanStatics(span: Stretch, loads: readonly Load[], left: number, right: number): SpanPieces {
  spend(1 + 0.06 * loads.length ** 2);
  throwIfOff(loads, span.to);
  const moment: Piece[] = [];
  const shear: Piece[] = [];
  let { from } = span;
  let M = cleaned(left + appliedAt(loads, 'moment', from));
  let V = cleaned((right - left - aboutRightEnd(span, loads)) / (span.to - from));
  for (const to of cutsIn(from, span.to, loads)) {
    const p = intensityAt(loads, (from + to) / 2);
    const t = to - from;
    moment.push({ from, to, origin: from, polynomial: [M, V, -p / 2] });
    shear.push({ from, to, origin: from, polynomial: [V, -p] });
    M += t * (V - (p * t) / 2) + appliedAt(loads, 'moment', to);
    V -= p * t + appliedAt(loads, 'point', to);
    from = to;
  }
  return { moment, shear };
}

/** Of a span that starts at zero and rests on both its ends, from its moments, which are parabolas. */
export function spanDeflection(moment: readonly Piece[], EI: number): Piece[] {
  spend(moment.length);
  // It is first bent as if its left end could not turn, and then turned about that end until the other one rests.
  let w = 0;
  let rotation = 0;
  const pieces = moment.map(({ from, to, polynomial: moments }) => {
    const M = moments[0] ?? NaN;
    const V = moments[1] ?? NaN;
    const halfLoad = -(moments[2] ?? NaN);
    const polynomial = [w, rotation, -M / (2 * EI), -V / (6 * EI), halfLoad / (12 * EI)];
    const t = to - from;
    w = valueOf(polynomial, t);
    rotation -= (t * (M + t * (V / 2 - (halfLoad * t) / 3))) / EI;
    return { from, to, origin: from, polynomial };
  });
  const turn = -w / itemAt(pieces, -1).to;
  for (const { from, polynomial } of pieces) {
    polynomial[0] = (polynomial[0] ?? NaN) + turn * from;
    polynomial[1] = (polynomial[1] ?? NaN) + turn;
  }
  return pieces;
}
