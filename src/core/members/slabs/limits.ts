// The ranges and usual values of a slab. They load with its declaration, so no engineering is imported here.
import { cm } from '../../units.js';

export const RIBBED_DEFAULTS = { spacing: 50 * cm, ribWidth: 10 * cm, filler: 'eps' } as const;
