// The ranges and the usual values of a column, which its command tells before any of its engineering is loaded.

export const MOST_COLUMN_BARS = 60;

/** A column that every combination lifts is also checked under this much compression, for its detailing. */
export const LEAST_AXIAL_FORCE = 0.1;
