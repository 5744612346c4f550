// A rigid cap on one to four piles. A building hands `designPiledBase` each column's loading; `pileCap` is /bloco.
export { LEAST_SPACINGS } from './check.js';
export type { CapInput } from './input.js';
export { designPiledBase, type PiledBase, type PiledBaseChoices } from './piled-base.js';
export { cornersOf, distanceBetween, extentOn, onAxis, onTie, pointOn, tieLinesOf } from './plan.js';
export { pileCap, type CapDetail } from './report.js';
export { CAGE_DIAMETERS, TIE_DIAMETERS } from './limits.js';
