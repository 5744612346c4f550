// The ranges and the usual values of a joist floor, which its command tells before any of its engineering is loaded.
import { diameters } from '../../catalogue/bars.js';
import { cm } from '../../units.js';

export const JOIST_DEFAULTS = { spacing: 42 * cm, ribWidth: 9 * cm, filler: 'eps' } as const;

export const PRESTRESSING_DIAMETERS = diameters(4, 5, 6, 7);
