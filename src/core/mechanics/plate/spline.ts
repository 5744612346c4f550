// The B-splines that a plate's deflection is made of.
import { Dense } from './dense.js';
import type { Break } from './mesh.js';

const DEGREE = 6;

/** How many splines reach any one point. */
export const AT_A_POINT = DEGREE + 1;

/** Gauss–Legendre nodes and weights on [−1, 1], exact for the product of two splines. */
const HALF_RULE = [
  [0.4058451513773972, 0.3818300505051189],
  [0.7415311855993945, 0.2797053914892766],
  [0.9491079123427585, 0.1294849661688697],
] as const;
const RULE = [[0, 0.4179591836734694], ...HALF_RULE, ...HALF_RULE.map(([x, weight]) => [-x, weight] as const)] as const;

/** The pieces between consecutive positions. */
export const piecesOf = (positions: readonly number[]): [from: number, to: number][] =>
  positions.slice(1).map((to, index) => [positions[index] ?? to, to]);

export function quadrature(positions: readonly number[]): { points: number[]; weights: number[] } {
  const points: number[] = [];
  const weights: number[] = [];
  for (const [from, to] of piecesOf(positions)) {
    for (const [x, weight] of RULE) {
      points.push((from + to + x * (to - from)) / 2);
      weights.push((weight * (to - from)) / 2);
    }
  }
  return { points, weights };
}

/** The B-splines on a mesh. They add up to 1; only the first has a value at the start, and only the first two a slope. */
export class Splines {
  readonly breaks: readonly number[];
  readonly count: number;
  private readonly knots: Float64Array;

  constructor(mesh: readonly Break[]) {
    this.breaks = mesh.map(({ position }) => position);
    const knots: number[] = [];
    mesh.forEach(({ position, smoothness = DEGREE - 1 }, index) => {
      const isEnd = index === 0 || index === mesh.length - 1;
      for (let left = isEnd ? DEGREE + 1 : DEGREE - smoothness; left > 0; left--) knots.push(position);
    });
    this.knots = new Float64Array(knots);
    this.count = this.knots.length - DEGREE - 1;
  }

  /** Where each spline is centred (its Greville abscissa). */
  centres(): number[] {
    const centres: number[] = [];
    for (let index = 0; index < this.count; index++) {
      let sum = 0;
      for (let knot = 1; knot <= DEGREE; knot++) sum += this.knots[index + knot] ?? 0;
      centres.push(sum / DEGREE);
    }
    return centres;
  }

  /** A derivative of every spline (columns) at every point (rows). */
  table(points: readonly number[], derivative: 0 | 1 | 2): Dense {
    const table = new Dense(points.length, this.count);
    const values = new Float64Array(AT_A_POINT);
    points.forEach((x, row) => {
      const start = row * this.count + this.sample(x, derivative, values);
      for (let index = 0; index < AT_A_POINT; index++) table.cells[start + index] = values[index] ?? 0;
    });
    return table;
  }

  /** Fills `values` with a derivative of the splines that reach a point, by Cox and de Boor. Gives the number of the first. */
  sample(x: number, derivative: 0 | 1 | 2, values: Float64Array): number {
    const { knots } = this;
    let span = DEGREE;
    while (span < this.count - 1 && (knots[span + 1] ?? 0) <= x) span++;
    values[0] = 1;
    for (let degree = 1; degree <= DEGREE; degree++) {
      const differentiates = degree > DEGREE - derivative;
      let carried = 0;
      for (let index = 0; index < degree; index++) {
        const start = knots[span + 1 + index - degree] ?? 0;
        const end = knots[span + 1 + index] ?? 0;
        const share = (values[index] ?? 0) / (end - start);
        values[index] = carried + share * (differentiates ? -degree : end - x);
        carried = share * (differentiates ? degree : x - start);
      }
      values[degree] = carried;
    }
    return span - DEGREE;
  }
}
