// What footings and pile caps share: what a column hands them, their own weight, the starter bars and the wording.
export {
  envelopeOf,
  givenLoad,
  givenLoading,
  isEccentric,
  momentsAtDepth,
  SIDE_ALONG,
  type BaseForces,
  type BaseInput,
  type ColumnBase,
  type FoundationLoading,
} from './loading.js';
export {
  checkStarters,
  crushedColumnWarnings,
  starterBars,
  starterDepth,
  starterChoices,
  tieDiameterFor,
  starterSteps,
  type Starters,
} from './starters.js';
export { STARTER_DIAMETERS } from './limits.js';
export { BACKFILL_UNIT_WEIGHT, ownWeight, ownWeightStep, ownWeightWarnings, type OwnWeight } from './weight.js';
export { baseNotChecked, BORING_NEEDED, describeBaseLoads, describeSides, SETTLEMENT } from './wording.js';
