// A composite slab on a steel deck.
export type { DeckInput, OwnConstants, OwnSheet } from './input.js';
export { MOST_PROP_LINES, ORDINARY_DECK_DEPTHS } from './limits.js';
export { deckSlab, type DeckDetail } from './report.js';
