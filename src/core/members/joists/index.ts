// Floors of precast joists, lattice or rail: /laje trelicada and /laje trilho.
export { LOADED_TOPPING_CHECKS, type JoistCheck } from './check.js';
export { DEEPEST_JOIST_SLAB, usualStirrups } from './choices.js';
export { failsInShear } from './design.js';
export { pricedJoistItems, joistQuantities, type JoistFloor } from './floor.js';
export { wallBeamsOf } from './input.js';
export { PRESTRESSING_DIAMETERS, JOIST_DEFAULTS } from './limits.js';
export type { LatticeInput, RailInput, SharedJoistInput, Wall } from './input.js';
export { describeGraded, describeVariableBars, ownBars, soleDepth, variableBars } from './joist.js';
export type { RailKind } from './joist.js';
export type { Order } from './order.js';
export { RAIL, railTee, WIRE_ROW_PITCH, WIRES_IN_A_ROW } from './rail.js';
export { latticeSlab, railSlab } from './report.js';
export { orderRows } from './tables.js';
