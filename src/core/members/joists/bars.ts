// Every loose bar of a joist floor: added to the joists, over the supports, in the cross ribs, and stirrups.
import { steelOf, type Bars } from '../../catalogue/bars.js';
import { closedStirrup, lappedPieces, straightBar, withMarks } from '../../concrete/bar.js';
import { lapOf } from '../../concrete/laps.js';
import { measure } from '../../format.js';
import { sum } from '../../lists.js';
import type { Axis } from '../../mechanics/geometry.js';
import { around, type Spread } from '../../mechanics/plate/plate.js';
import { hookLength, topBond } from '../../standards/anchorage.js';
import { cm, roundUpTo } from '../../units.js';
import type { Face, LaidBar } from '../common/slab-layout.js';
import { CROSS_RIB, crossRibBars, type RibLine, type RibSupport } from '../ribs/index.js';
import type { Joist } from './joist.js';
import type { JoistSlab } from './loads.js';
import type { Site } from './site.js';

/** Joists alike, for one span or for a span and its cantilever. */
export interface JoistBatch {
  /** "V1" */
  readonly mark: string;
  readonly joist: Joist;
  readonly isUnderWall: boolean;
  readonly from: number;
  readonly to: number;
  /** Where it starts along the line. What is gained by rounding its length is shared by the ends that have supports. */
  readonly start: number;
  readonly length: number;
  /** Of its added bars, which may stick out of it at each end. */
  readonly added: Spread;
  /** At each end, whether the support is so narrow that all its bottom steel must be hooked. */
  readonly hooks: readonly [boolean, boolean];
  /** Their axes, across the floor. */
  readonly places: readonly number[];
  readonly count: number;
}

export interface JoistAxes {
  readonly ordinary: readonly number[];
  readonly underWall: readonly number[];
}

export interface PlacedJoists {
  readonly width: number;
  readonly axes: JoistAxes;
  readonly joists: readonly JoistBatch[];
}

export type UnmarkedBar = Omit<LaidBar, 'mark'>;

/** Straight bars with a leg at each end that has one, in some joists or in the cross ribs. */
export interface WholeBar extends Spread {
  readonly role: string;
  readonly face: Face;
  readonly bars: Bars;
  readonly axis: Axis;
  /** The axes of the joists or ribs that take them. */
  readonly places: readonly number[];
  /** Downwards; or upwards, if negative. */
  readonly legs?: readonly [number, number];
  /** What they are set out from, and where that is. */
  readonly datum: { readonly name: string; readonly at: number };
}

export const bandOf = (places: readonly number[]): Spread => ({ from: Math.min(...places), to: Math.max(...places) });

/** A bar that is too long comes in equal pieces, lapped for its full strength so that a lap may fall anywhere. */
export function inStockLengths({ basis, rib }: JoistSlab, whole: WholeBar): UnmarkedBar[] {
  const { role, face, bars, axis, places, legs: [left, right] = [0, 0], datum } = whole;
  const { diameter } = bars;
  const count = bars.count * places.length;
  if (count === 0) return [];
  const bond = face === 'top' ? topBond(rib.h) : 'good';
  const lap = lapOf({ concrete: basis.materials.concrete, diameter, bond, stress: 'tension' }).length;
  const pieces = lappedPieces(whole.to - whole.from, lap, Math.abs(left + right));
  const isLapped = pieces.count > 1;
  // Joists lie close enough for one bar to stand for all, but each cross rib is shown.
  const rows =
    axis === 'x'
      ? [{ band: bandOf(places), count }]
      : places.map((place) => ({ band: around(place, 0), count: bars.count }));
  return Array.from({ length: pieces.count }, (_, piece) => {
    const from = whole.from + piece * (pieces.length - lap);
    const run = { axis, from, to: from + pieces.length, datum: piece > 0 ? from + lap : datum.at };
    return {
      role: isLapped ? `${role}, peça ${piece + 1} de ${pieces.count}, com traspasse de ${measure(lap, 'cm')}` : role,
      face,
      diameter,
      count,
      perRib: bars.count,
      shape: straightBar(pieces.length, piece === 0 ? -left : 0, piece === pieces.count - 1 ? -right : 0),
      start: { from: datum.name, distance: from - datum.at },
      placings: rows.map((row) => ({ ...row, ...run })),
      lap: isLapped ? lap : undefined,
    };
  });
}

/** Where things are measured from: the face of an end support, or the axis of an inner one. */
export const datumOf = ({ supports }: RibLine, support: RibSupport): number =>
  support.x + (support === supports[0] ? support.face : support === supports.at(-1) ? -support.face : 0);

export function stirrupsIn(
  { stirrups, rib, basis }: JoistSlab,
  reaches: readonly number[],
  joists: number,
): UnmarkedBar[] {
  if (!stirrups) return [];
  const { diameter, spacing } = stirrups;
  const count = joists * sum(reaches.map((reach) => 2 * Math.ceil(reach / spacing)));
  const shape = closedStirrup(rib.width, rib.h - 2 * basis.materials.cover, diameter);
  const start = { from: 'face do apoio', distance: spacing / 2 };
  return [{ role: 'estribos', face: 'bottom', diameter, count, shape, spacing, start, placings: [] }];
}

export const hasHooks = ({ hooks }: JoistBatch): boolean => hooks.includes(true);

export function addedBarsOf({ mark, joist, start, added, hooks, places }: JoistBatch): WholeBar {
  const { diameter } = joist.added;
  const leg = (isHooked: boolean): number => (isHooked ? -roundUpTo(hookLength(steelOf(diameter), diameter), cm) : 0);
  return {
    ...added,
    role: `adicional, vigota ${mark}`,
    face: 'bottom',
    bars: joist.added,
    axis: 'x',
    places,
    legs: [leg(hooks[0]), leg(hooks[1])],
    datum: { name: `ponta da vigota ${mark}`, at: start },
  };
}

export const OVER_SUPPORTS = [
  { name: 'negativo', face: 'top', field: 'topBars' },
  { name: 'ligação', face: 'bottom', field: 'ties' },
] as const;

export const crossRibBarsOf = ({ rib }: JoistSlab, places: readonly number[], width: number): WholeBar => ({
  role: 'travamento',
  face: 'bottom',
  bars: crossRibBars(rib.h),
  axis: 'y',
  places,
  from: -CROSS_RIB.width,
  to: width + CROSS_RIB.width,
  datum: { name: 'borda lateral da laje', at: 0 },
});

export function looseBars(slab: JoistSlab, site: Site, { width, axes, joists }: PlacedJoists): LaidBar[] {
  const { line } = slab;
  const overSupports = OVER_SUPPORTS.flatMap(({ name, face, field }) =>
    (['ordinary', 'underWall'] as const).flatMap((kind) =>
      site[kind][field].map(({ support, bars, start, run, legs }): WholeBar => {
        const isEnd = support === line.supports[0] || support === line.supports.at(-1);
        return {
          role: `${name}, apoio ${support.name}${kind === 'underWall' ? ', sob a parede' : ''}`,
          face,
          bars,
          axis: 'x',
          places: axes[kind],
          from: start,
          to: start + run,
          legs,
          datum: { name: `${isEnd ? 'face' : 'eixo'} do apoio ${support.name}`, at: datumOf(line, support) },
        };
      }),
    ),
  );
  const whole = [...joists.map(addedBarsOf), ...overSupports, crossRibBarsOf(slab, site.crossRibs, width)];
  const stirrups = stirrupsIn(slab, site.stirrupReaches, axes.ordinary.length + axes.underWall.length);
  return withMarks([...whole.flatMap((bar) => inStockLengths(slab, bar)), ...stirrups]);
}
