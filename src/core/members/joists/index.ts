// Floors of precast joists, lattice or rail: /laje trelicada and /laje trilho.
export { joistsAlike } from './alike.js';
export { LOADED_TOPPING_CHECKS, type JoistCheck } from './check.js';
export { DEEPEST_JOIST_SLAB, usualStirrups } from './choices.js';
export { failsInShear } from './design.js';
export { pricedJoistItems, joistQuantities, type JoistFloor } from './floor.js';
export { givenEnds, wallBeamsOf } from './input.js';
export { PRESTRESSING_DIAMETERS, JOIST_DEFAULTS } from './limits.js';
export type { JoistInput, LatticeInput, RailInput, SharedJoistInput, Wall } from './input.js';
export { describeGraded, describeJoist, describeVariableBars, ownBars, soleDepth, variableBars } from './joist.js';
export type { RailKind } from './joist.js';
export { axesUnderWall, ordinaryAxes, type Order } from './order.js';
export { joistPanel, type JoistPanel, type Lane } from './panel.js';
export { RAIL, railTee, WIRE_ROW_PITCH, WIRES_IN_A_ROW } from './rail.js';
export { latticeSlab, railSlab } from './report.js';
export { requirementsAsBuilt } from './requirements.js';
export { orderRows } from './tables.js';
