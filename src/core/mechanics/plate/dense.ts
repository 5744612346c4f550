// The plate solver's matrices.
import { Matrix } from 'ml-matrix';
import { spend } from '../../work.js';

/**
 * A matrix in one flat array, for the solver's many small products. ml-matrix does the factorisations, but it allocates
 * an array for every row, which took a third of a solve, and it cannot skip the zeros of a table of splines.
 */
export class Dense {
  constructor(
    readonly rows: number,
    readonly columns: number,
    readonly cells: Float64Array = new Float64Array(rows * columns),
  ) {}

  static from(matrix: Matrix): Dense {
    return new Dense(matrix.rows, matrix.columns, new Float64Array(matrix.to1DArray()));
  }

  static outer(column: ArrayLike<number>, row: ArrayLike<number>): Dense {
    const product = new Dense(column.length, row.length);
    for (let i = 0, index = 0; i < column.length; i++) {
      for (let j = 0; j < row.length; j++) product.cells[index++] = (column[i] ?? 0) * (row[j] ?? 0);
    }
    return product;
  }

  toMatrix(): Matrix {
    return Matrix.from1DArray(this.rows, this.columns, this.cells);
  }

  row(index: number): Float64Array {
    return this.cells.subarray(index * this.columns, (index + 1) * this.columns);
  }

  diagonal(): number[] {
    const diagonal: number[] = [];
    for (let index = 0; index < this.rows; index++) diagonal.push(this.cells[index * (this.columns + 1)] ?? 0);
    return diagonal;
  }

  transposed(): Dense {
    const { rows, columns, cells } = this;
    const result = new Float64Array(cells.length);
    for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) result[j * rows + i] = cells[i * columns + j] ?? 0;
    return new Dense(columns, rows, result);
  }

  /** Fastest with the sparser matrix on the left. Four rows of the right one are added at a time, to write less. */
  times({ columns: width, cells: right }: Dense): Dense {
    const { rows, columns, cells } = this;
    spend(2 + 0.001 * rows * columns * width);
    const result = new Float64Array(rows * width);
    for (let i = 0; i < rows; i++) {
      const end = (i + 1) * width;
      for (let k = 0; k < columns; k++) {
        const a = cells[i * columns + k] ?? 0;
        if (a === 0) continue;
        if (k + 3 >= columns) {
          for (let to = i * width, from = k * width; to < end; to++, from++)
            result[to] = (result[to] ?? 0) + a * (right[from] ?? 0);
          continue;
        }
        const b = cells[i * columns + k + 1] ?? 0;
        const c = cells[i * columns + k + 2] ?? 0;
        const d = cells[i * columns + k + 3] ?? 0;
        for (let to = i * width, from = k * width; to < end; to++, from++) {
          result[to] =
            (result[to] ?? 0) +
            a * (right[from] ?? 0) +
            b * (right[from + width] ?? 0) +
            c * (right[from + 2 * width] ?? 0) +
            d * (right[from + 3 * width] ?? 0);
        }
        k += 3;
      }
    }
    return new Dense(rows, width, result);
  }

  /** Adds a multiple of another, in place. */
  add({ cells: other }: Dense, factor = 1): this {
    const { cells } = this;
    for (let index = 0; index < cells.length; index++)
      cells[index] = (cells[index] ?? 0) + factor * (other[index] ?? 0);
    return this;
  }

  scaled(factor: number): Dense {
    return new Dense(this.rows, this.columns).add(this, factor);
  }

  /** Cell by cell. */
  weighted({ cells: weights }: Dense): Dense {
    const result = this.cells.slice();
    for (let index = 0; index < result.length; index++) result[index] = (result[index] ?? 0) * (weights[index] ?? 0);
    return new Dense(this.rows, this.columns, result);
  }

  dot({ cells: other }: Dense): number {
    let sum = 0;
    for (let index = 0; index < other.length; index++) sum += (this.cells[index] ?? 0) * (other[index] ?? 0);
    return sum;
  }
}
