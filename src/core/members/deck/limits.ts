// The ranges and usual values of a deck slab. They load with its declaration, so no engineering is imported here.
import { cm } from '../../units.js';

export const ORDINARY_DECK_DEPTHS = [14, 15, 16, 17, 18, 19, 20].map((depth) => depth * cm);

export const MOST_PROP_LINES = 4;
