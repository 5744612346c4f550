// What may be said of a building's plan, its loads and its sizes.
import type { Filler } from '../catalogue/fillers.js';
import type { Use } from '../catalogue/uses.js';
import type { WallWeight } from '../catalogue/walls.js';
import type { Size } from '../concrete/beam-sizes.js';
import type { MaterialsInput } from '../concrete/materials.js';
import type { Optional } from '../given.js';
import type { Axis, ByAxis, Stretch } from '../mechanics/geometry.js';
import type { Side } from '../mechanics/plate/plate.js';
import type { ServiceInput } from '../members/common/basis.js';
import type { Region } from '../members/slabs/index.js';
import type { Assigned, Place } from './names.js';

export const MOST_STOREYS = 8;

export type SlabSystem = 'solid' | 'lattice' | 'rail' | 'ribbed' | 'deck';

export interface Overhang {
  readonly side: Side;
  readonly span: number;
}

/** What is left out is chosen to fit the well. `arrival` is the edge at which the stair reaches the floor. */
export type StairChoice = Optional<{ layout: 'straight' | 'U'; arrival: Side; width: number }>;

/** The bays run from axis to axis: `x` from the left and `y` from the top, the order in which members are numbered. */
export type PlanInput = ByAxis<readonly number[]> &
  MaterialsInput &
  ServiceInput &
  Optional<{
    /** One symbol for each cell, in rows from the top. */
    cells: readonly string[];
    /** With a storey, the column stops under that one's floor. */
    missingColumns: readonly Place[];
    /** Panels that the building lacks from the second storey up, or from the storey named. */
    setbacks: readonly Place[];
    /** The levels that have a slab. */
    storeys: number;
    /** From the lowest. The last holds for any storeys above it. */
    storeyHeights: readonly number[];
    topIsRoof: boolean;
    /** How far a pitched roof rises above the top slab. */
    ridge: number;
    hasGroundBeams: boolean;
    foundationDepth: number;
    systems: Assigned<SlabSystem>;
    areJoistsContinuous: boolean;
    filler: Filler;
    poisson: number;
    uses: Assigned<Use>;
    live: Assigned<number>;
    finishes: Assigned<number>;
    walls: Assigned<WallWeight>;
    /** From a beam's start. Each takes the place of the beam's wall over its stretch. */
    wallStretches: Assigned<WallWeight & Stretch>;
    /** From a panel's top left corner. With no weight, it is the usual wall. */
    slabWalls: Assigned<Region & Optional<WallWeight>>;
    roofLive: number;
    roofFinishes: number;
    /** On the outer beams of the roof. */
    parapet: WallWeight;
    voids: Assigned<true>;
    stairs: Assigned<StairChoice>;
    lowered: Assigned<true>;
    tanks: Assigned<number>;
    balconies: Assigned<Overhang>;
    /** At the tip of every balcony. */
    balconyWall: WallWeight;
    directions: Assigned<Axis>;
    /** Of slabs and of stairs. */
    slabDepths: Assigned<number>;
    beamSizes: Assigned<Size>;
    columnSizes: Assigned<ByAxis<number>>;
  }>;

/** From the ground beams down to the top of the foundations. */
export const USUAL_FOUNDATION_DEPTH = 1;
