// The ranges and usual values of a footing. They load with its declaration, so no engineering is imported here.
import { diameters } from '../../catalogue/bars.js';

/** From 25 mm the bars could split the concrete along their plane, which takes a check of its own (22.6.4.1.1). */
export const FOOTING_DIAMETERS = diameters(6.3, 8, 10, 12.5, 16, 20);
