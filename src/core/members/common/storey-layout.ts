// The slabs of a storey on one plan: each at its place, equal bars under one mark, and each shared top bar once.
import { legsOf, withMarks, type Point } from '../../concrete/bar.js';
import { extended } from '../../extended.js';
import { listed, measure } from '../../format.js';
import { groupsOf, itemAt, sum } from '../../lists.js';
import { across, type Axis } from '../../mechanics/geometry.js';
import type { Spread } from '../../mechanics/plate/plate.js';
import { crackBars, eachBarOnce, type OwnedBar, type StoreySlab } from './slab-joints.js';
import { areaAlong, type Area, type LaidBar, type Placing, type SlabLayout } from './slab-layout.js';

export interface PlacedSlab {
  /** "L1" */
  readonly name: string;
  readonly layout: SlabLayout;
  /** Where the slab's own origin lies on the plan. */
  readonly origin: Point;
  /** The plan's axis along which the slab's own x runs, and whether it runs backwards. */
  readonly axis?: Axis | undefined;
  readonly isMirrored?: boolean | undefined;
  /** Its top is under that of the others, so no bar runs on from it into them. */
  readonly isLowered?: boolean | undefined;
}

export interface StoreyLayout {
  readonly slabs: readonly Omit<StoreySlab, 'bars'>[];
  readonly bars: readonly LaidBar[];
}

function onPlan(slab: PlacedSlab): StoreySlab {
  const { name, layout, origin, axis: turned = 'x', isMirrored = false, isLowered = false } = slab;
  const axisOf = (own: Axis): Axis => (own === 'x' ? turned : across(turned));
  const flips = (own: Axis): boolean => isMirrored && own === 'x';
  const at = (own: Axis, position: number): number =>
    origin[axisOf(own) === 'x' ? 0 : 1] + (flips(own) ? -position : position);
  const spread = (own: Axis, { from, to }: Spread): Spread => ({
    from: at(own, flips(own) ? to : from),
    to: at(own, flips(own) ? from : to),
  });
  const area = ({ x, y }: Area): Area => areaAlong(turned, spread('x', x), spread('y', y));
  const placing = (own: Placing): Placing =>
    extended(own, {
      ...spread(own.axis, own),
      axis: axisOf(own.axis),
      band: spread(across(own.axis), own.band),
      datum: at(own.axis, own.datum),
      isReversed: flips(own.axis) !== (own.isReversed === true),
      edge: own.edge === undefined ? undefined : at(own.axis, own.edge),
    });
  return {
    name,
    isLowered,
    ...layout,
    clear: area(layout.clear),
    zones: layout.zones.map((zone) => ({ ...zone, ...area(zone) })),
    batches: layout.batches.map((batch) => ({ ...batch, ...area(batch), axis: axisOf(batch.axis), mark: undefined })),
    bars: layout.bars.map((bar) => ({ ...bar, placings: bar.placings.map(placing) })),
  };
}

const purposeOf = ({ role }: OwnedBar): string => itemAt(role.split(','), 0);

/** The plan shows where each of them starts, which differs from slab to slab. */
function underOneMark(alike: readonly OwnedBar[]): Omit<LaidBar, 'mark'> {
  const first = itemAt(alike, 0);
  const { face, diameter, spacing, perRib, shape, lap } = first;
  const owners = listed([...new Set(alike.flatMap((bar) => bar.owners))]);
  return {
    role: `${purposeOf(first)}, ${owners}${lap === undefined ? '' : `, com traspasse de ${measure(lap, 'cm')}`}`,
    face,
    diameter,
    spacing,
    perRib,
    shape,
    count: sum(alike.map(({ count }) => count)),
    placings: alike.flatMap(({ placings }) => placings),
  };
}

const likenessOf = (bar: OwnedBar): string =>
  [bar.face, purposeOf(bar), bar.diameter, bar.spacing?.toFixed(3), bar.perRib, bar.lap, ...legsOf(bar.shape)].join();

/** The bottom bars are numbered first. */
export function storeyLayout(placed: readonly PlacedSlab[]): StoreyLayout {
  const slabs = placed.map(onPlan);
  const bars = groupsOf([...eachBarOnce(slabs), ...crackBars(slabs)], likenessOf).map(underOneMark);
  return {
    slabs,
    bars: withMarks(bars.toSorted((one, other) => Number(one.face === 'top') - Number(other.face === 'top'))),
  };
}
