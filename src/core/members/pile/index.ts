// A pile in compression, from a boring. A cap hands `designPile` its loads; `pile` is /estaca.
export type { Boring, BoringInput } from './boring.js';
export { designPile, mostAllowableLoad, soilLimit } from './design.js';
export type { PileInput } from './input.js';
export { describePileDiameter, pile, pileReport, type CapacityAt, type PileDetail } from './report.js';
export { shaftLimit, type Cage } from './shaft.js';
export { SHORTEST_PILE, PILE_BAR_DIAMETERS } from './limits.js';
