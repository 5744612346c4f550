// The ranges and usual values of a pile. They load with its declaration, so no engineering is imported here.
import { diameters } from '../../catalogue/bars.js';

export const PILE_BAR_DIAMETERS = diameters(8, 10, 12.5, 16, 20, 25);

/** Anything shorter is no deep foundation, and neither method covers it. */
export const SHORTEST_PILE = 3;
