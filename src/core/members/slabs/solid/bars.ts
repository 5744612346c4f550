// Every bar of a solid panel: its layers, distribution bars, meshes for twisting, and the trim of free edges and openings.
import { barArea, type SpacedBars } from '../../../catalogue/bars.js';
import { basicLength } from '../../../concrete/anchorage.js';
import { hairpin, straightBar, withMarks } from '../../../concrete/bar.js';
import { lapOf } from '../../../concrete/laps.js';
import { LIGHT_BARS, spacingFor } from '../../../concrete/spaced-bars.js';
import { extended } from '../../../extended.js';
import { flatMapped, itemAt } from '../../../lists.js';
import { across, AXES } from '../../../mechanics/geometry.js';
import { around, axisInto, ENDS, SIDES, sidesThatAre } from '../../../mechanics/plate/plate.js';
import type { Corner, Spread } from '../../../mechanics/plate/plate.js';
import { topBond } from '../../../standards/anchorage.js';
import { WIDEST_SECONDARY_SPACING } from '../../../standards/bar-spacing.js';
import { secondarySteel } from '../../../standards/steel-limits.js';
import { cm, roundUpTo } from '../../../units.js';
import type { Face, Placing } from '../../common/slab-layout.js';
import {
  allAcross,
  barsAcross,
  barsAlong,
  bottomRun,
  clearStretch,
  edgeRun,
  faceAt,
  footLength,
  holdsCantilever,
  inStockLengths,
  isNearSide,
  overrun,
  settingOut,
  stripBeside,
  throughRun,
  topLegs,
  topRun,
} from '../bars.js';
import type { BarRun, RunningBar, SeatedSlab, SlabBar, UnmarkedSlabBar } from '../bars.js';
import { SIDE_NAMES } from '../input.js';
import { endingBars } from '../layers.js';
import { lengthOf } from '../loads.js';
import { cornerZone, oneWayAxis, twistingCorners } from '../spanning.js';
import type { Opening } from './check.js';
import type { SolidSlab } from './design.js';
import { nominalSides } from './layers.js';

type Seated = SolidSlab & SeatedSlab;

export const seated = (slab: SolidSlab): Seated => extended(slab, { outline: slab.forces.outline });

/** A layer across the whole panel. */
export const filling = (
  slab: SeatedSlab,
  { diameter, spacing }: SpacedBars,
  run: BarRun,
): Omit<RunningBar, 'place' | 'face' | 'role'> => ({
  diameter,
  spacing,
  rows: allAcross(slab, run.axis, barsAlong(slab, run.axis, spacing)),
  run,
});

const bottomBars = (slab: Seated): RunningBar[] =>
  AXES.map((axis) => ({
    place: axis,
    face: 'bottom',
    role: `${oneWayAxis(slab.outline) === across(axis) ? 'distribuição' : 'positiva'}, direção ${axis}`,
    ...filling(slab, slab.layers.bottom[axis].bars, bottomRun(slab, axis, slab.layers.bottom[axis])),
  }));

function edgeBars(slab: Seated): RunningBar[] {
  const { top, nominal } = slab.layers;
  return flatMapped(SIDES, (side): RunningBar[] => {
    const layer = top[side];
    if (layer) {
      const legs = topLegs(slab, side, layer);
      const isShared = !holdsCantilever(slab.outline, side);
      const role = `negativa, ${SIDE_NAMES[side]}`;
      return [
        { place: side, face: 'top', role, legs, isShared, ...filling(slab, layer.bars, topRun(slab, side, legs)) },
      ];
    }
    if (!nominal || !nominalSides(slab.forces).includes(side)) return [];
    return [
      {
        place: side,
        face: 'top',
        role: `de borda, ${SIDE_NAMES[side]}`,
        ...filling(slab, nominal.bars, edgeRun(slab, side)),
      },
    ];
  });
}

/** Distribution bars are the thinnest that can lie this far apart. */
const EASY_SPACING = 15 * cm;

/** Under the top bars of the edges that hog, as far as those reach on this side. A mesh over the whole top replaces them. */
function distributionBars(slab: Seated, edges: readonly RunningBar[]): RunningBar[] {
  const { layers, materials, h } = slab;
  return AXES.flatMap((axis): RunningBar[] => {
    const reaches = ENDS[axis].flatMap((side) => {
      const reach = edges.find(({ place }) => place === side)?.legs?.inside;
      return reach === undefined ? [] : [{ side, reach }];
    });
    if (reaches.length === 0 || layers.twisting?.place === 'field') return [];
    const heaviest = Math.max(...ENDS[axis].flatMap((side) => layers.top[side]?.area ?? []));
    const area = secondarySteel(materials.concrete, heaviest, h);
    const diameter = LIGHT_BARS.find((size) => barArea(size) / area >= EASY_SPACING) ?? Math.max(...LIGHT_BARS);
    const bars = { diameter, spacing: spacingFor(area, diameter, WIDEST_SECONDARY_SPACING) };
    const rows = reaches.map(({ side, reach }) => ({
      band: stripBeside(slab, side, reach),
      count: barsAcross(reach, bars.spacing),
      isPartial: true,
    }));
    // From face to face, less the cover at a free edge.
    const clear = clearStretch(slab, across(axis));
    const { from, to } = throughRun(slab, across(axis));
    const run = {
      axis: across(axis),
      from: Math.max(from, clear.from),
      to: Math.min(to, clear.to),
      hooks: [0, 0],
    } as const;
    return [{ place: 'trim', face: 'top', role: `distribuição, sob a negativa em ${axis}`, rows, run, ...bars }];
  });
}

/** Square to each of a corner's two edges, from within its support to the end of the zone that twists. */
function cornerPlacings(slab: Seated, corner: Corner, spacing: number): Placing[] {
  const zone = cornerZone(slab.outline);
  return corner.map((side, index) => {
    const { axis, from, to } = topRun(slab, side, { inside: zone, outside: overrun(slab, side) });
    const band = stripBeside(slab, itemAt(corner, 1 - index), zone);
    return { axis, from, to, band, count: barsAcross(zone, spacing), datum: faceAt(slab, side), isPartial: true };
  });
}

function topMesh(slab: Seated): RunningBar[] {
  const { twisting } = slab.layers;
  if (twisting?.place !== 'field') return [];
  return AXES.map((axis) => ({
    ...filling(slab, twisting.bars, throughRun(slab, axis)),
    place: 'field',
    face: 'top',
    role: `malha de cima, direção ${axis}`,
  }));
}

function cornerBars(slab: Seated): UnmarkedSlabBar[] {
  const { twisting, bottom } = slab.layers;
  if (!twisting) return [];
  const { bars } = twisting;
  const placings = twistingCorners(slab.outline).flatMap((corner) => cornerPlacings(slab, corner, bars.spacing));
  const inCorners = (face: Face): UnmarkedSlabBar[] =>
    placings.slice(0, 1).map((first) => {
      const foot = (face === 'top' ? -1 : 1) * footLength(slab);
      return {
        place: 'corner',
        ...bars,
        face,
        role: `malha de canto, ${face === 'top' ? 'em cima' : 'embaixo'}`,
        count: placings.length * first.count,
        shape: straightBar(lengthOf(first), foot, foot),
        start: { from: 'face do apoio', distance: slab.materials.cover - slab.anchorage.supportWidth },
        placings,
      };
    });
  // The corners twist the bottom as much as the top, so weaker bottom bars are joined there by the same mesh.
  const isBottomWeak = AXES.some((axis) => bottom[axis].resistance.MRd < slab.forces.effects.ultimate.corner);
  return [...(twisting.place === 'field' ? [] : inCorners('top')), ...(isBottomWeak ? inCorners('bottom') : [])];
}

/** A free edge is closed by hairpins with legs of 2h and lb, around two bars (NBR 6118, 20.2). */
function trimBars(slab: Seated): UnmarkedSlabBar[] {
  return sidesThatAre(slab.outline.edges, 'free').flatMap((side): UnmarkedSlabBar[] => {
    const into = slab.layers.bottom[axisInto(side)];
    const { diameter } = slab.layers.bottom[across(axisInto(side))].bars;
    const where = { place: 'trim', face: 'top' } as const;
    const { cover } = slab.materials;
    const leg = Math.max(2 * slab.h, basicLength(endingBars(into)));
    const { axis, from, to } = topRun(slab, side, { inside: cover + leg, outside: -cover });
    const count = barsAlong(slab, axis, into.bars.spacing);
    const band = clearStretch(slab, across(axis));
    const hairpins = {
      ...where,
      ...into.bars,
      role: `grampo, borda ${SIDE_NAMES[side]}`,
      count,
      shape: hairpin(leg, footLength(slab)),
      start: settingOut(slab, side, from),
      placings: [{ axis, from, to, band, count, datum: faceAt(slab, side), isReversed: !isNearSide(side) }],
    };
    const along = inStockLengths(slab, {
      ...where,
      role: `corrida, dentro dos grampos da borda ${SIDE_NAMES[side]}`,
      diameter,
      rows: [{ band: stripBeside(slab, side, 2 * cover), count: 2 }],
      run: throughRun(slab, across(axis)),
    });
    return [hairpins, ...along];
  });
}

/**
 * The bars that an opening cuts are put back beside it, half on each side. They lap the cut ones past each of its
 * ends, by a lap and as much again as they lie from the farthest of those.
 */
function barsBeside(slab: Seated, opening: Opening, cut: RunningBar): UnmarkedSlabBar[] {
  const { run, diameter, spacing, face, rows } = cut;
  const { axis } = run;
  const width = opening[across(axis)];
  const crosses = (one: Spread, other: Spread): boolean => one.from < other.to && other.from < one.to;
  if (spacing === undefined || !crosses(run, opening[axis]) || !rows.some(({ band }) => crosses(band, width)))
    return [];
  const bond = face === 'top' ? topBond(slab.h) : 'good';
  const lap = lapOf({ concrete: slab.materials.concrete, diameter, bond, stress: 'tension' }).length;
  const past = roundUpTo(lap + lengthOf(width) / 2, 5 * cm);
  const from = Math.max(run.from, opening[axis].from - past);
  const to = Math.min(run.to, opening[axis].to + past);
  const count = Math.ceil(barsAcross(lengthOf(width), spacing) / 2);
  const { cover } = slab.materials;
  const placings = [width.from - cover, width.to + cover].map((at) => ({
    axis,
    from,
    to,
    band: around(at, 0),
    count,
    datum: opening[axis].from,
  }));
  const start = { from: 'borda da abertura', distance: from - opening[axis].from };
  const role = `reforço da abertura, direção ${axis}, ${face === 'top' ? 'em cima' : 'embaixo'}`;
  return [{ place: 'trim', face, role, diameter, count: 2 * count, shape: straightBar(to - from), start, placings }];
}

export function solidBars(slab: Seated): SlabBar[] {
  const { openings = [] } = slab.input;
  const edges = edgeBars(slab);
  const running = [...bottomBars(slab), ...edges, ...distributionBars(slab, edges), ...topMesh(slab)];
  return withMarks([
    ...flatMapped(running, (bar) => inStockLengths(slab, bar)),
    ...cornerBars(slab),
    ...trimBars(slab),
    ...openings.flatMap((opening) => running.flatMap((bar) => barsBeside(slab, opening, bar))),
  ]);
}
