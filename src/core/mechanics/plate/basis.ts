// Along one axis of a plate: the integrals of its splines, and their modes.
import { CholeskyDecomposition, EigenvalueDecomposition } from 'ml-matrix';
import { spend } from '../../work.js';
import { Dense } from './dense.js';
import { HELD, isConcentrated, type Spread, type Support } from './plate.js';
import { AT_A_POINT, quadrature, type Splines } from './spline.js';

/** Integrals of products of shape functions: ∫ f·g, ∫ f′·g′, ∫ f″·g″ and ∫ f″·g. */
export interface Integrals {
  readonly values: Dense;
  readonly slopes: Dense;
  readonly curvatures: Dense;
  readonly mixed: Dense;
}

/** Adds the products of the few splines that reach a point. */
function addProducts({ cells, columns }: Dense, first: number, f: Float64Array, g: Float64Array, weight: number): void {
  for (let i = 0; i < AT_A_POINT; i++) {
    const start = (first + i) * columns + first;
    // The weight comes last, so that the matrices are symmetric to the last bit.
    for (let j = 0; j < AT_A_POINT; j++)
      cells[start + j] = (cells[start + j] ?? 0) + (f[i] ?? 0) * (g[j] ?? 0) * weight;
  }
}

export function integralsOf(splines: Splines): Integrals {
  const { points, weights } = quadrature(splines.breaks);
  spend(points.length);
  const square = (): Dense => new Dense(splines.count, splines.count);
  const integrals = { values: square(), slopes: square(), curvatures: square(), mixed: square() };
  const value = new Float64Array(AT_A_POINT);
  const slope = new Float64Array(AT_A_POINT);
  const curvature = new Float64Array(AT_A_POINT);
  points.forEach((x, index) => {
    const weight = weights[index] ?? 0;
    const first = splines.sample(x, 0, value);
    splines.sample(x, 1, slope);
    splines.sample(x, 2, curvature);
    addProducts(integrals.values, first, value, value, weight);
    addProducts(integrals.slopes, first, slope, slope, weight);
    addProducts(integrals.curvatures, first, curvature, curvature, weight);
    addProducts(integrals.mixed, first, curvature, value, weight);
  });
  return integrals;
}

/** The work of a unit load on each spline. */
export function workOn(splines: Splines, spread: Spread): Float64Array {
  const { from, to, tapers, turns } = spread;
  if (turns) return splines.table([from], 1).scaled(from === 0 ? -1 : 1).cells;
  if (isConcentrated(spread)) return splines.table([from], 0).cells;
  const { points, weights } = quadrature([from, ...splines.breaks.filter((x) => x > from && x < to), to]);
  const loads = points.map((x, index) => (weights[index] ?? 0) * (tapers ? (to - x) / (to - from) : 1));
  return Dense.outer([1], loads).times(splines.table(points, 0)).cells;
}

/** The vibration modes of a beam with the plate's supports. In them the plate's equations are nearly uncoupled. */
export interface Modes {
  /** One column of spline coefficients for each mode. */
  readonly shapes: Dense;
  /** Only the diagonals of these two, since the modes are orthogonal. */
  readonly values: number[];
  readonly curvatures: number[];
  readonly slopes: Dense;
  readonly mixed: Dense;
}

export function modesOf(integrals: Integrals, start: Support, end: Support, length: number): Modes {
  const count = integrals.values.rows;
  spend(0.03 * count ** 3);
  const moving = new Dense(count, count - HELD[start] - HELD[end]);
  for (let index = 0; index < moving.columns; index++) moving.cells[(HELD[start] + index) * moving.columns + index] = 1;
  const within = (basis: Dense, matrix: Dense): Dense => basis.transposed().times(matrix.times(basis));
  // The added mass keeps the matrix definite for a beam that could move as a rigid body.
  const stiffness = within(moving, integrals.values.scaled(length ** -4).add(integrals.curvatures));
  const cholesky = new CholeskyDecomposition(stiffness.toMatrix());
  // K⁻¹·L is L⁻ᵀ: the combinations of splines in which the stiffness is the identity.
  const whitened = moving.times(Dense.from(cholesky.solve(cholesky.lowerTriangularMatrix)));
  const mass = within(whitened, integrals.values).toMatrix();
  const shapes = whitened.times(
    Dense.from(new EigenvalueDecomposition(mass, { assumeSymmetric: true }).eigenvectorMatrix),
  );
  return {
    shapes,
    values: within(shapes, integrals.values).diagonal(),
    curvatures: within(shapes, integrals.curvatures).diagonal(),
    slopes: within(shapes, integrals.slopes),
    mixed: within(shapes, integrals.mixed),
  };
}
