// The ranges and usual values of a joist floor. They load with its declaration, so no engineering is imported here.
import { diameters } from '../../catalogue/bars.js';
import { cm } from '../../units.js';

export const JOIST_DEFAULTS = { spacing: 42 * cm, ribWidth: 9 * cm, filler: 'eps' } as const;

export const PRESTRESSING_DIAMETERS = diameters(4, 5, 6, 7);
