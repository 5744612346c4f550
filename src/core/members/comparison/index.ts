// Every slab system designed for one room and priced, and the measuring of a slab by the square metre.
export type { Candidate, Comparison, Design } from './compare.js';
export { compareFloors, reasonAgainst } from './report.js';
export { castInPlace, describeScheme, needsSpecialJoist, ofDeck, type SlabScheme, type Measured } from './systems.js';
