// The ranges and the usual values of a foundation, which its command tells before any of its engineering is loaded.
import { diameters } from '../../catalogue/bars.js';

export const STARTER_DIAMETERS = diameters(10, 12.5, 16, 20, 25, 32);
