// The ranges and usual values of a beam. They load with its declaration, so no engineering is imported here.
import type { ColumnSize } from './input.js';

export const NO_COLUMN: ColumnSize = { along: 0, across: 0 };

export const DEFAULT_STOREY = 3;
