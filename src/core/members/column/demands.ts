// All that a loading asks of a section of given sides, whatever its bars. The search and the check share it.
import { lazy } from '../../lazy.js';
import type { Concrete } from '../../standards/concrete.js';
import { bendingDemands, BentSection, type BendingDemand } from './bending.js';
import { hasSameBars, sectionOf, type Cage } from './cage.js';
import { lappedTension } from './laps.js';
import type { BySide, ColumnLoading } from './loading.js';
import { designForces, type DesignForces } from './moments.js';
import { shearDemands, type ShearDemand } from './shear.js';

interface LoadedCage {
  readonly bent: BentSection;
  readonly lappedTension: () => number;
}

export interface ColumnDemands {
  readonly forces: DesignForces;
  /** For each combination that compresses the column. */
  readonly bending: readonly (readonly BendingDemand[])[];
  readonly shear: readonly ShearDemand[];
  /** The same for all the cages whose bars lie in the same places. */
  readonly on: (cage: Cage) => LoadedCage;
}

export function demandsOn(sides: BySide<number>, concrete: Concrete, loading: ColumnLoading): ColumnDemands {
  const forces = designForces(loading, sides, concrete.fcd);
  const known: { cage: Cage; loaded: LoadedCage }[] = [];
  const load = (cage: Cage): LoadedCage => {
    const section = sectionOf(cage, concrete);
    const loaded = {
      bent: new BentSection(section, forces),
      lappedTension: lazy(() => lappedTension(section, forces)),
    };
    known.push({ cage, loaded });
    return loaded;
  };
  return {
    forces,
    bending: forces.compressions.map((compression) => bendingDemands(compression, loading.minimums)),
    shear: shearDemands(forces, sides, concrete),
    on: (cage) => known.find((other) => hasSameBars(other.cage, cage))?.loaded ?? load(cage),
  };
}
