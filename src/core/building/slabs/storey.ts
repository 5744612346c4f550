// A storey's slabs put together on its plan, where a top bar over a beam belongs to the slabs on both sides.
import { scheduleMass } from '../../concrete/bar.js';
import { itemAt, sum } from '../../lists.js';
import { axisInto } from '../../mechanics/plate/plate.js';
import { storeyLayout, type PlacedSlab, type StoreyLayout } from '../../members/common/storey-layout.js';
import { areaOf } from '../plan/geometry.js';
import type { Slab } from './slab.js';

export interface StoreySlabs {
  readonly slabs: readonly Slab[];
  /** With y upwards from the top of the plan, as drawings have it. */
  readonly slabLayout: StoreyLayout;
}

function placed(slab: Slab): PlacedSlab {
  const { mark, area, balcony, panel, joists, report } = slab;
  const { direction, isLowered } = panel;
  const axis = balcony ? axisInto(balcony.side) : direction;
  const runsLeft = balcony?.side === 'left';
  const runsDown = balcony ? balcony.side === 'bottom' : direction === 'y';
  return {
    name: mark,
    layout: joists?.layout ?? report.detail.layout(),
    origin: [runsLeft ? area.x.to : area.x.from, runsDown ? -area.y.from : -area.y.to],
    axis,
    isMirrored: runsLeft || runsDown,
    isLowered,
  };
}

/** Meshes, trusses and sheets. */
const suppliedSteel = ({ report, joists }: Slab): number =>
  sum((joists ?? report).bill?.().supplies.flatMap(({ mass }) => mass ?? []) ?? []);

/** The storey's bars are shared out among its slabs by area, so that the slabs' steel adds up to the lists. */
export function joinedSlabs(alone: readonly Slab[]): StoreySlabs {
  const slabLayout = storeyLayout(alone.map(placed));
  const areas = alone.map(({ area }) => areaOf(area));
  const barsPerArea = scheduleMass(slabLayout.bars) / sum(areas);
  const slabs = alone.map((slab, index) => {
    const { quantities, priced } = slab;
    const steel = suppliedSteel(slab) + barsPerArea * itemAt(areas, index);
    const pricedSteel = steel - (quantities.steel - (priced.steel ?? quantities.steel));
    return { ...slab, quantities: { ...quantities, steel }, priced: { ...priced, steel: Math.max(0, pricedSteel) } };
  });
  return { slabs, slabLayout };
}
