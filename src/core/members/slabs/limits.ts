// The ranges and the usual values of a slab, which its command tells before any of its engineering is loaded.
import { cm } from '../../units.js';

export const RIBBED_DEFAULTS = { spacing: 50 * cm, ribWidth: 10 * cm, filler: 'eps' } as const;
