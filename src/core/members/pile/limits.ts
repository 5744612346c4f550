// The ranges and the usual values of a pile, which its command tells before any of its engineering is loaded.
import { diameters } from '../../catalogue/bars.js';

export const PILE_BAR_DIAMETERS = diameters(8, 10, 12.5, 16, 20, 25);

/** Anything shorter is no deep foundation, and neither method covers it. */
export const SHORTEST_PILE = 3;
