// A slab of any kind seen from above, as it is set out before the pour: what lies where, and where each bar goes.
import type { Mesh } from '../../catalogue/meshes.js';
import type { Bar } from '../../concrete/bar.js';
import type { Materials } from '../../concrete/materials.js';
import { describeConcrete } from '../../concrete/materials.js';
import { measure } from '../../format.js';
import type { Axis, ByAxis } from '../../mechanics/geometry.js';
import type { Spread } from '../../mechanics/plate/plate.js';

export type Area = ByAxis<Spread>;

/** The area that runs `along` an axis, and lies in a `band` across it. */
export const areaAlong = (axis: Axis, along: Spread, band: Spread): Area =>
  axis === 'x' ? { x: along, y: band } : { x: band, y: along };

export type Face = 'bottom' | 'top';

/** Some bars of one mark, side by side. They run along `axis`, between `from` and `to`. */
export interface Placing extends Spread {
  readonly axis: Axis;
  readonly band: Spread;
  readonly count: number;
  /** What their start is measured from, along `axis`: a support's face or axis, or the end of the bar that they lap. */
  readonly datum: number;
  /** Their shape is turned end for end. */
  readonly isReversed?: boolean;
  /** The band is only a part of the slab, so a plan has to show it. */
  readonly isPartial?: boolean;
  /** Where they cross an edge that hogs, over which the next slab has bars of its own. */
  readonly edge?: number | undefined;
}

/** Its role names its purpose first, and after a comma its place. Stirrups have no placings. */
export interface LaidBar extends Bar {
  readonly face: Face;
  readonly placings: readonly Placing[];
  /** In each rib or joist, for bars that have no spacing. */
  readonly perRib?: number | undefined;
  /** With the next piece, if the run is longer than a stock bar. */
  readonly lap?: number | undefined;
  /** It runs as far into the next slab as into this one, for want of knowing that slab. */
  readonly isShared?: boolean;
  /** The name of the slab whose joists it makes continuous with this one's. */
  readonly runsInto?: string;
}

/** `ribs` is the concrete around fillers, `void` is left by a mould, and `cast` is concrete among joists. A line of props has no width. */
export type ZoneKind =
  'slab' | 'ribs' | 'eps' | 'ceramic' | 'void' | 'cast' | 'support' | 'joist' | 'sheet' | 'opening' | 'wall' | 'props';

export interface Zone extends Area {
  readonly kind: ZoneKind;
  readonly name?: string | undefined;
}

/** Joists or sheets that are alike, and the area that they fill. */
export interface Batch extends Area {
  readonly kind: 'joist' | 'sheet';
  readonly axis: Axis;
  /** As in the slab's own order: "V1". */
  readonly mark?: string | undefined;
  readonly count: number;
  readonly spec: string;
  readonly length: number;
}

export interface SlabLayout {
  readonly h: number;
  /** Of its concrete, if it is a floor of ribs, joists or decking. */
  readonly meanThickness?: number;
  readonly materials: Materials;
  /** Between the faces of its outer supports. */
  readonly clear: Area;
  /** Each is drawn over those before it. */
  readonly zones: readonly Zone[];
  readonly batches: readonly Batch[];
  readonly bars: readonly LaidBar[];
  /** The stops of each chain of dimensions, the nearest to the slab first. */
  readonly chains: ByAxis<readonly (readonly number[])[]>;
  /** What no line can show, each as a short sentence. */
  readonly notes: readonly string[];
}

/** The axes of so many ribs or joists, centred on a stretch. */
export const centredOn = ({ from, to }: Spread, count: number, spacing: number): number[] =>
  Array.from({ length: count }, (_, index) => (from + to - (count - 1) * spacing) / 2 + index * spacing);

export const materialsNote = (h: number, { concrete, cover }: Materials): string =>
  `Altura de ${measure(h, 'cm')}, concreto ${describeConcrete(concrete.fck)}, cobrimento de ${measure(cover, 'cm')}.`;

/** The usual lap of a welded mesh, with three of its wires overlapping. */
export const describeMeshLap = ({ spacing }: Mesh): string =>
  `traspasse de duas malhas (${measure(2 * spacing, 'cm')})`;

export const camberNotes = (camber: number, where = 'no meio'): string[] =>
  camber > 0 ? [`Contraflecha de ${measure(camber, 'cm')} ${where}.`] : [];
