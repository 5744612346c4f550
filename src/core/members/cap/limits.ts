// The ranges and the usual values of a pile cap, which its command tells before any of its engineering is loaded.
import { diameters } from '../../catalogue/bars.js';

export const TIE_DIAMETERS = diameters(8, 10, 12.5, 16, 20, 25);

export const CAGE_DIAMETERS = diameters(6.3, 8, 10, 12.5, 16);
