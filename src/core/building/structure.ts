// A building as its frame sees it: columns, and at each level the beams with the loads that slabs and walls put on them.
import type { ByCase } from '../actions/combinations.js';
import type { Use } from '../catalogue/uses.js';
import type { Size } from '../concrete/beam-sizes.js';
import type { MaterialsInput } from '../concrete/materials.js';
import type { Load } from '../mechanics/beam/index.js';
import type { Axis, ByAxis, Stretch } from '../mechanics/geometry.js';

/** From the top left of the plan: x to the right and y down the page, the order in which members are numbered. */
export type PlanPoint = ByAxis<number>;

export interface PlanRectangle {
  readonly x: Stretch;
  readonly y: Stretch;
}

export interface PlannedColumn {
  readonly mark: string;
  readonly at: PlanPoint;
  /** The highest storey that it holds up. Every column starts at its foundation. */
  readonly topStorey: number;
  /** Along x and y, if the user gave them. */
  readonly sides: ByAxis<number> | undefined;
  /** Characteristic, of either sign and along one axis at a time: what a cap on one or two piles leaves to the ground beams. */
  readonly capMoments?: ByAxis<number> | undefined;
}

/** A place on a beam where a column stands, another beam meets it, or it ends. */
export interface Stop {
  /** From the beam's start. */
  readonly at: number;
  /** The mark of the column under it. With none, beams that meet here share a node, and stiffness shares out the load. */
  readonly column: string | undefined;
}

/** A cast slab that can serve as the beam's flange over a stretch, on one side. */
export interface SlabBeside extends Stretch {
  readonly side: 'before' | 'after';
  readonly thickness: number;
  /** To the axis of the next beam, or to the slab's free edge. */
  readonly width: number;
  readonly isCantilever: boolean;
}

/** In kN·m/m, over a stretch between stops. Positive when the slab hangs on the `after` side: to the right, or down the page. */
type Twist = Stretch & ByCase<number>;

/** Loads are characteristic, downward, placed from the beam's start, and leave out its own weight. */
export interface PlannedBeam {
  readonly mark: string;
  readonly axis: Axis;
  /** Its left end, or its top one. */
  readonly start: PlanPoint;
  /** In order, with both ends. */
  readonly stops: readonly Stop[];
  /** From slabs and stairs. A balcony's couple may lift it. */
  readonly loads: ByCase<readonly Load[]>;
  /** Dead load that also brings the deflection limit of masonry. */
  readonly walls: readonly Load[];
  /** The beam is designed for these too, but other beams already take the same load to the columns. */
  readonly allowances: ByCase<readonly Load[]>;
  /** The least design loads that continuous joists may put on it, if they can pull it up anywhere. */
  readonly pulls?: readonly Load[] | undefined;
  /** The couples of balconies that no slab behind them holds. Left out, there are none. */
  readonly twists?: readonly Twist[] | undefined;
  /** The uses of the slabs on it, the most demanding first. */
  readonly uses: readonly Use[];
  readonly flanges: readonly SlabBeside[];
  /** No shallower than the slabs that it holds. */
  readonly leastDepth: number;
  /** What those slabs count on to anchor their bars. */
  readonly leastWidth?: number | undefined;
  readonly size: Size | undefined;
}

export interface PlannedLevel {
  /** From 1, the lowest slab. The ground beams are storey 0. */
  readonly storey: number;
  /** Above the ground. */
  readonly elevation: number;
  readonly beams: readonly PlannedBeam[];
  /** The slabs, which tie the level's nodes together in plan. The ground beams have none. */
  readonly slabs: readonly PlanRectangle[];
  /** Around the level, between axes: the faces that the wind meets below it. */
  readonly bounds: PlanRectangle;
  /** How far a parapet, a roof or a tank stands above it and catches the wind. */
  readonly upstand: number;
  /** Whether some slab's live load must go span by span (`needsLivePatterns`). */
  readonly isPatterned?: boolean | undefined;
}

export interface Structure {
  readonly materials: MaterialsInput;
  readonly columns: readonly PlannedColumn[];
  /** The lowest first. */
  readonly levels: readonly PlannedLevel[];
  /** How far under the ground the columns start. */
  readonly foundationDepth: number;
}
