// The ranges and the usual values of a beam, which its command tells before any of its engineering is loaded.
import type { ColumnSize } from './input.js';

export const NO_COLUMN: ColumnSize = { along: 0, across: 0 };

export const DEFAULT_STOREY = 3;
