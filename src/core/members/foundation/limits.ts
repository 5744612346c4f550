// The ranges and usual values of a foundation. They load with its declaration, so no engineering is imported here.
import { diameters } from '../../catalogue/bars.js';

export const STARTER_DIAMETERS = diameters(10, 12.5, 16, 20, 25, 32);
