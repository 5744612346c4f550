// The ranges and usual values of a pile cap. They load with its declaration, so no engineering is imported here.
import { diameters } from '../../catalogue/bars.js';

export const TIE_DIAMETERS = diameters(8, 10, 12.5, 16, 20, 25);

export const CAGE_DIAMETERS = diameters(6.3, 8, 10, 12.5, 16);
