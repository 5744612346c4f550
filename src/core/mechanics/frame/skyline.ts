// A symmetric matrix that keeps each row only from its first non-zero cell, and its Cholesky solution.
import { spend } from '../../work.js';
import type { Terms } from './equations.js';
import { cell } from './model.js';

/** A pivot that has lost all but this part of its size is zero, blurred by rounding. */
const LOST_PIVOT = 1e-11;

const WORK_OF_A_PRODUCT = 0.001;

const indexAt = (indices: Int32Array, row: number): number => indices[row] ?? -1;

/** Of `count` cells from each start. Four sums run side by side, since each addition must wait for the one before it. */
function dot(one: Float64Array, start: number, other: Float64Array, otherStart: number, count: number): number {
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  let i = start;
  let j = otherStart;
  const end = start + count;
  for (; i + 3 < end; i += 4, j += 4) {
    a += cell(one, i) * cell(other, j);
    b += cell(one, i + 1) * cell(other, j + 1);
    c += cell(one, i + 2) * cell(other, j + 2);
    d += cell(one, i + 3) * cell(other, j + 3);
  }
  for (; i < end; i++, j++) a += cell(one, i) * cell(other, j);
  return a + b + (c + d);
}

export class Skyline {
  /** Cell (row, column) is at `offsets[row] + column`. */
  private readonly offsets: Int32Array;
  private readonly cells: Float64Array;

  /** `firsts` has the first column that each row needs. */
  constructor(private readonly firsts: Int32Array) {
    this.offsets = new Int32Array(firsts.length);
    let count = 0;
    for (let row = 0; row < firsts.length; row++) {
      this.offsets[row] = count - indexAt(firsts, row);
      count += row - indexAt(firsts, row) + 1;
    }
    this.cells = new Float64Array(count);
  }

  static full(size: number): Skyline {
    return new Skyline(new Int32Array(size));
  }

  clear(): void {
    this.cells.fill(0);
  }

  /** Cells above the diagonal are left out, so a whole symmetric block can be added. */
  add(row: number, column: number, value: number): void {
    if (column > row) return;
    const index = indexAt(this.offsets, row) + column;
    this.cells[index] = cell(this.cells, index) + value;
  }

  /** Adds a stiffness between two motions. */
  addProduct(rows: Terms, columns: Terms, value: number): void {
    for (const row of rows) {
      for (const column of columns) this.add(row.equation, column.equation, row.factor * column.factor * value);
    }
  }

  /** Becomes one matrix plus `factor` times another. All have the same shape, and those two are not factored. */
  setToSum(one: Skyline, other: Skyline, factor: number): void {
    const { cells } = this;
    for (let at = 0; at < cells.length; at++) cells[at] = cell(one.cells, at) + factor * cell(other.cells, at);
  }

  /** Factors it in place. Gives the row at which it proves not to be positive definite, if it does. */
  factor(): number | undefined {
    const { firsts, offsets, cells } = this;
    for (let row = 0; row < firsts.length; row++) {
      const first = indexAt(firsts, row);
      spend((WORK_OF_A_PRODUCT * (row - first) ** 2) / 2);
      const own = indexAt(offsets, row);
      for (let column = first; column <= row; column++) {
        const other = indexAt(offsets, column);
        const before = cell(cells, own + column);
        const from = Math.max(first, indexAt(firsts, column));
        const rest = before - dot(cells, own + from, cells, other + from, column - from);
        if (column < row) cells[own + column] = rest / cell(cells, other + column);
        else if (rest > LOST_PIVOT * Math.abs(before)) cells[own + row] = Math.sqrt(rest);
        else return row;
      }
    }
    return undefined;
  }

  /** Once factored. The right-hand side becomes the solution. */
  solve(values: Float64Array): Float64Array {
    const { firsts, offsets, cells } = this;
    spend(2 * WORK_OF_A_PRODUCT * cells.length);
    this.substituteDown(values, 0);
    for (let row = values.length - 1; row >= 0; row--) {
      const own = indexAt(offsets, row);
      const value = cell(values, row) / cell(cells, own + row);
      values[row] = value;
      for (let k = indexAt(firsts, row); k < row; k++) values[k] = cell(values, k) - cell(cells, own + k) * value;
    }
    return values;
  }

  /** Once factored: these rows and columns of its inverse. As that is L⁻ᵀ·L⁻¹, each needs only half of a solution. */
  inverseOn(rows: readonly number[]): Skyline {
    const size = this.firsts.length;
    const halves = new Float64Array(rows.length * size);
    const inverse = Skyline.full(rows.length);
    rows.forEach((row, index) => {
      spend(WORK_OF_A_PRODUCT * (size - row) * (this.cells.length / size + index));
      const half = halves.subarray(index * size, (index + 1) * size);
      half[row] = 1;
      this.substituteDown(half, row);
      for (let other = 0; other <= index; other++) {
        const from = Math.max(row, rows[other] ?? row);
        inverse.add(index, other, dot(half, from, halves, other * size + from, size - from));
      }
    });
    return inverse;
  }

  /** The values before `firstLoaded` are nil, and stay so. */
  private substituteDown(values: Float64Array, firstLoaded: number): void {
    const { firsts, offsets, cells } = this;
    for (let row = firstLoaded; row < values.length; row++) {
      const own = indexAt(offsets, row);
      const from = Math.max(firstLoaded, indexAt(firsts, row));
      values[row] = (cell(values, row) - dot(cells, own + from, values, from, row - from)) / cell(cells, own + row);
    }
  }
}
