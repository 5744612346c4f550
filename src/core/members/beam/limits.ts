// The ranges and usual values of a beam. They load with its declaration, so no engineering is imported here.

export const NO_COLUMN: ColumnSize = { along: 0, across: 0 };

export const DEFAULT_STOREY = 3;

/** A column's sides, along the beam and across it. */
export interface ColumnSize {
  readonly along: number;
  readonly across: number;
}
