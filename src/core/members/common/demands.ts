// Which of the uses that share a member asks the most of it.
import { quasiPermanent } from '../../actions/combinations.js';
import type { Use } from '../../catalogue/uses.js';
import { itemAt } from '../../lists.js';

/** What a use asks of a member besides its load, the weightiest first. */
export const demandsOf = (use: Use): number[] => [
  use.takesVehicles ? 1 : 0,
  use.criticalFrequency ?? 0,
  quasiPermanent(use).live,
  use.isRoof ? 0 : 1,
];

/** The most demanding first. */
export const byDemands = (one: Use, other: Use): number =>
  demandsOf(other)
    .map((demand, index) => demand - itemAt(demandsOf(one), index))
    .find((difference) => difference !== 0) ?? 0;
