// The ranges and usual values of a column. They load with its declaration, so no engineering is imported here.

export const MOST_COLUMN_BARS = 60;

/** A column that every combination lifts is also checked under this much compression, for its detailing. */
export const LEAST_AXIAL_FORCE = 0.1;
