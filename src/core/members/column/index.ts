// A rectangular column, one storey at a time. Any analysis hands `designColumn` a `ColumnLoading`; `column` is /pilar.
export { columnSteel, type TopEnd } from './bars.js';
export type { Situation } from './bending.js';
export { barPositions, crossTieOffsets, insetOf, type Cage } from './cage.js';
export { checkColumn, type CheckedColumn } from './check.js';
export { designColumn, passesWithin, ORDINARY_STEEL_RATIO } from './design.js';
export { leastSideFor, type ColumnChoices, type ColumnInput } from './input.js';
export {
  SIDES,
  type ColumnEffects,
  type ColumnLoading,
  type MinimumRule,
  type SecondOrderMethod,
  type Side,
} from './loading.js';
export { STATIONS, type Compression } from './moments.js';
export { column, columnDetail, columnReport, starterRise, type ColumnDetail, type MomentDiagram } from './report.js';
export { LEAST_AXIAL_FORCE, MOST_COLUMN_BARS } from './limits.js';
