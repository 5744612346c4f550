// The door to solid, cantilever and ribbed slabs. Each takes the same way: input → loads → an analysis, which gives
// `SlabForces` → layers and their checks → bars → report. What the three share is here; plate/ analyses a panel.
export { BACK_LENGTH } from './bars.js';
export type { CantileverInput } from './cantilever/design.js';
export { cantileverSlab, type CantileverDetail } from './cantilever/report.js';
export { ownReactions } from './forces.js';
export { IMPOSED_OPTIONS, isUnplaced, SIDE_NAMES, slabMaterials } from './input.js';
export type { ImposedMoments, PanelInput, Patch, Region, SpanMeasure, Wall } from './input.js';
export { allPlaced, placedWeights, type Loading } from './loads.js';
export type { PlateForces, PlateMap, PlateMaps } from './plate/analysis.js';
export { totalReactions, type LineDiagrams, type SlabTotals } from './results.js';
export type { RibFiller } from './ribbed/grid.js';
export type { RibbedInput } from './ribbed/input.js';
export { RIBBED_DEFAULTS } from './limits.js';
export { ribbedSlab, type RibbedDetail } from './ribbed/report.js';
export { possibleDepths } from './search.js';
export type { Opening } from './solid/check.js';
export { unbalancedMoments, type SolidInput } from './solid/design.js';
export type { SpacedLayer } from './solid/layers.js';
export { solidSlab, type SolidDetail } from './solid/report.js';
export { isCantilever } from './spanning.js';
export type { OnWallBeams } from './wall-beams.js';
export { decisiveCracking } from './wording.js';
