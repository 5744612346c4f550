// Values, peaks and roots of the polynomials that a beam's diagrams are made of.

/** Coefficients, from the constant up. */
export type Polynomial = readonly number[];

export function valueOf(polynomial: Polynomial, t: number): number {
  let value = 0;
  for (let power = polynomial.length - 1; power >= 0; power--) value = value * t + (polynomial[power] ?? 0);
  return value;
}

/** The same curve, in the distance from `origin`. */
export function shifted(polynomial: Polynomial, origin: number): number[] {
  const moved = polynomial.slice();
  for (let lowest = 0; origin !== 0 && lowest < moved.length - 1; lowest++) {
    for (let power = moved.length - 2; power >= lowest; power--)
      moved[power] = (moved[power] ?? 0) + origin * (moved[power + 1] ?? 0);
  }
  return moved;
}

function derivative(polynomial: Polynomial): Polynomial {
  const slopes: number[] = [];
  for (let power = 1; power < polynomial.length; power++) slopes.push(power * (polynomial[power] ?? 0));
  return slopes;
}

const CLOSE_ENOUGH = 1e-10;
const MOST_STEPS = 60;

/** The one root between two bounds where the signs differ: by Newton's method, halving where a step would leave them. */
function rootWithin(polynomial: Polynomial, slope: Polynomial, from: number, to: number): number {
  const rises = valueOf(polynomial, to) > 0;
  let low = from;
  let high = to;
  let t = (low + high) / 2;
  for (let step = 0; step < MOST_STEPS; step++) {
    const value = valueOf(polynomial, t);
    if (value > 0 === rises) high = t;
    else low = t;
    const next = t - value / valueOf(slope, t);
    if (Math.abs(next - t) < CLOSE_ENOUGH) return next;
    t = next > low && next < high ? next : (low + high) / 2;
  }
  return t;
}

/** The first place of its highest value between two bounds, or with `sign` −1 of its lowest. */
export function peakBetween(polynomial: Polynomial, from: number, to: number, sign: number): number {
  let peak = from;
  if (polynomial.length > 3) {
    for (const turn of rootsBetween(derivative(polynomial), from, to)) peak = outer(polynomial, peak, turn, sign);
  } else if (polynomial.length === 3) {
    // Parabolas, which nearly all are, take a short cut.
    const vertex = -(polynomial[1] ?? 0) / (2 * (polynomial[2] ?? 0));
    if (vertex > from && vertex < to) peak = outer(polynomial, peak, vertex, sign);
  }
  return outer(polynomial, peak, to, sign);
}

const outer = (polynomial: Polynomial, first: number, second: number, sign: number): number =>
  sign * valueOf(polynomial, second) > sign * valueOf(polynomial, first) ? second : first;

/** Where it changes sign between two bounds, in order. */
export function rootsBetween(polynomial: Polynomial, from: number, to: number): number[] {
  const roots: number[] = [];
  if (polynomial.length <= 3) {
    const a = polynomial[2] ?? 0;
    const b = polynomial[1] ?? 0;
    const c = polynomial[0] ?? 0;
    // This form stays exact as `a` vanishes; a root that does not exist comes out as NaN or infinite.
    const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
    const first = c / q < q / a ? c / q : q / a;
    const second = c / q < q / a ? q / a : c / q;
    if (first > from && first < to) roots.push(first);
    if (second > from && second < to) roots.push(second);
    return roots;
  }
  const slope = derivative(polynomial);
  const ends = rootsBetween(slope, from, to);
  ends.push(to);
  let low = from;
  for (const high of ends) {
    if (valueOf(polynomial, low) * valueOf(polynomial, high) < 0) roots.push(rootWithin(polynomial, slope, low, high));
    low = high;
  }
  return roots;
}
