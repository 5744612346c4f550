// What a floor of a given width takes: its joists, its loose bars, filler, concrete and mesh.
import { areaOf, steelMass } from '../../catalogue/bars.js';
import { FILLERS, type Filler } from '../../catalogue/fillers.js';
import { soleWidth } from '../../catalogue/trusses.js';
import { scheduleMass } from '../../concrete/bar.js';
import type { Rib } from '../../concrete/rib.js';
import { figure } from '../../format.js';
import { itemAt, sum } from '../../lists.js';
import type { Stretch } from '../../mechanics/geometry.js';
import { whole } from '../../mechanics/plate/plate.js';
import { grossSection } from '../../mechanics/tee-section.js';
import { leastOverrun } from '../../standards/anchorage.js';
import { clamp, cm, EPSILON, roundUpTo } from '../../units.js';
import { centredOn, type LaidBar } from '../common/slab-layout.js';
import { bottomAnchorage, CROSS_RIB, CUT_STEP, faceOf, solidStretches, type RibSupport } from '../ribs/index.js';
import { looseBars, type JoistAxes, type JoistBatch, type PlacedJoists } from './bars.js';
import type { FloorCheck, JoistCheck } from './check.js';
import { ownBars, soleDepth, type Joist } from './joist.js';
import type { JoistSlab } from './loads.js';
import { railTee } from './rail.js';
import type { Site } from './site.js';

/** Along the joists. Makers' blocks vary. */
const FILLER_LENGTHS: Readonly<Record<Filler, number>> = { eps: 1, ceramic: 20 * cm };

const LEAST_BEARING = 5 * cm;

/** The joist itself, or the bars added to it. */
type Steel = 'own' | 'added';

export type Reaches = Readonly<Record<Steel, Stretch>> & Pick<JoistBatch, 'hooks'>;

/** How far past a pinned end's face. The least lengths of the added bars do not hold the joist itself. */
function anchoredLength({ bottom, terms }: JoistCheck, which: Steel): number[] {
  const { anchorage, steel } = bottom;
  if (!anchorage) return [];
  if (which === 'added' || steel.groups.length === 1) return [anchorage.straight];
  const groups = steel.groups.map((group, index) => (index === 0 ? group : { ...group, isWelded: true }));
  return [bottomAnchorage(terms.materials, { groups, prestressing: steel.prestressing }, anchorage.force).straight];
}

const roomIn = ({ basis }: JoistSlab, { width = Infinity }: RibSupport): number => width - basis.materials.cover;

/**
 * Past the end of the effective span. Steel enters a support that hogs by ten diameters, or to an inner one's axis, and
 * any other by the `anchored` length, or as far as there is room.
 */
function projection(slab: JoistSlab, support: RibSupport, joist: Joist, which: Steel, anchored: number): number {
  const { line, rib } = slab;
  const { kind, width, hogs } = support;
  if (kind === 'free') return 0;
  const face = width === undefined ? faceOf(Infinity, rib.h) : support.face;
  const overrun = leastOverrun(Math.max(ownBars(joist).diameter, which === 'added' ? joist.added.diameter : 0));
  const isInner = support !== line.supports[0] && support !== line.supports.at(-1);
  if (isInner) return Math.max(width === undefined ? face : width / 2, overrun) - face;
  const room = which === 'added' && hogs ? Infinity : roomIn(slab, support);
  return Math.min(Math.max(LEAST_BEARING, hogs ? overrun : anchored), room) - face;
}

/** How far joists and their added bars must reach along the line. Every joist enters a pinned end as far as any needs to. */
export function reachesOf(
  { slab, main, wall }: FloorCheck,
  joist: Joist,
  left: RibSupport,
  right: RibSupport,
): Reaches {
  const anchored = (which: Steel): number =>
    Math.max(0, ...[main, wall].flatMap((kind) => (kind ? anchoredLength(kind, which) : [])));
  const reachOf = (which: Steel): Stretch => ({
    from: left.x - projection(slab, left, joist, which, anchored(which)),
    to: right.x + projection(slab, right, joist, which, anchored(which)),
  });
  const isHooked = (support: RibSupport): boolean =>
    !support.hogs && anchored('added') > roomIn(slab, support) + EPSILON;
  return { own: reachOf('own'), added: reachOf('added'), hooks: [isHooked(left), isHooked(right)] };
}

/** What is gained by rounding a length goes to the ends that have supports. A hooked bar has no room for it. */
export function cutToLength(
  { own, added, hooks }: Reaches,
  shareBefore = 0.5,
): Pick<JoistBatch, 'start' | 'length' | 'added' | 'hooks'> {
  const rounded = ({ from, to }: Stretch): Stretch => {
    const spare = roundUpTo(to - from, CUT_STEP) - (to - from);
    return { from: from - shareBefore * spare, to: to + (1 - shareBefore) * spare };
  };
  const length = roundUpTo(own.to - own.from, CUT_STEP);
  return { start: rounded(own).from, length, added: hooks.includes(true) ? added : rounded(added), hooks };
}

function batchesOf(floor: FloorCheck, axes: JoistAxes): JoistBatch[] {
  const { slab, main, wall } = floor;
  const { supports } = slab.line;
  const runsOn = (node: number): boolean =>
    node > 0 &&
    node < supports.length - 1 &&
    [supports[node - 1], supports[node + 1]].some((end) => end?.kind === 'free');
  const ends = supports.filter((_, node) => !runsOn(node));
  const batches = (wall ? [main, wall] : [main]).flatMap((kind) =>
    ends.slice(1).map((right, index) => {
      const left = itemAt(ends, index);
      const { joist } = kind.bottom.steel;
      const isUnderWall = kind === wall;
      const places = isUnderWall ? axes.underWall : axes.ordinary;
      const shareBefore = left.kind === 'free' ? 0 : right.kind === 'free' ? 1 : 0.5;
      const cut = cutToLength(reachesOf(floor, joist, left, right), shareBefore);
      return { joist, isUnderWall, from: left.x, to: right.x, ...cut, places, count: places.length };
    }),
  );
  return batches.filter(({ count }) => count > 0).map((batch, index) => ({ mark: `V${index + 1}`, ...batch }));
}

const inARow = (count: number, first: number, step: number): number[] =>
  Array.from({ length: Math.max(0, count) }, (_, index) => first + index * step);

/** Of the joists that lie side by side under a wall, as near to it as the floor's sides allow. */
export function axesUnderWall(rib: Rib, count: number, at: number, { from, to }: Stretch): number[] {
  const sole = soleWidth(rib.width);
  const half = ((count - 1) * sole) / 2;
  return inARow(count, clamp(at, from + half, to - half) - half, sole);
}

/** Where the other joists lie across a floor: evenly, or outward from those under its walls, which come in order. */
export function ordinaryAxes(rib: Rib, across: Stretch, underWalls: readonly (readonly number[])[]): number[] {
  const { spacing } = rib;
  const gapsIn = ({ from, to }: Stretch): number => Math.ceil((to - from) / spacing - EPSILON);
  if (underWalls.length === 0) return centredOn(across, gapsIn(across), spacing);
  const within = (room: number): number => Math.floor((room - soleWidth(rib.width) / 2) / spacing + EPSILON);
  const first = itemAt(itemAt(underWalls, 0), 0);
  const last = itemAt(itemAt(underWalls, -1), -1);
  const between = underWalls.slice(1).flatMap((next, index) => {
    const gap = { from: itemAt(itemAt(underWalls, index), -1), to: itemAt(next, 0) };
    return centredOn(gap, gapsIn(gap) - 1, spacing);
  });
  return [
    ...inARow(within(first - across.from), first - spacing, -spacing).reverse(),
    ...between,
    ...inARow(within(across.to - last), last + spacing, spacing),
  ];
}

function axesOf({ slab: { rib, basis }, wall }: FloorCheck, width: number): JoistAxes {
  const at = basis.parallelWall?.at ?? width / 2;
  const underWall = wall ? axesUnderWall(rib, wall.effects.rib.ribs, at, whole(width)) : [];
  return { ordinary: ordinaryAxes(rib, whole(width), wall ? [underWall] : []), underWall };
}

/** Steel that the maker casts into a joist as its own: the truss, or a rail's bars or wires. */
export const ownMass = ({ joist, length, count }: JoistBatch): number =>
  count * (joist.kind === 'lattice' ? joist.truss.mass * length : steelMass(areaOf(joist.bars), length));

/** The joists and loose bars of a floor of some width. */
export interface Laying extends PlacedJoists {
  readonly bars: readonly LaidBar[];
}

/** With no width to fill, an ordinary joist stands for all. The cross ribs' bars have no length yet. */
export function oneJoistOf(floor: FloorCheck, site: Site): Laying {
  const { slab, wall } = floor;
  const { spacing, width: ribWidth } = slab.rib;
  const sole = soleWidth(ribWidth);
  const underWall = Array.from(
    { length: wall ? wall.effects.rib.ribs : 0 },
    (_, index) => 1.5 * spacing + index * sole,
  );
  const axes = { ordinary: [spacing / 2], underWall };
  const width = (underWall.at(-1) ?? spacing / 2) + spacing / 2;
  const joists = batchesOf(floor, axes);
  return { width, axes, joists, bars: looseBars(slab, { ...site, crossRibs: [] }, { width, axes, joists }) };
}

/** With no allowance for waste, or for the mesh's laps. */
export interface Order extends Laying {
  readonly area: number;
  readonly fillers: number;
  /** In m³: all of it, and what is poured on site. */
  readonly concrete: number;
  readonly poured: number;
  readonly meshMass: number;
  readonly steel: number;
  /** Under solid strips and cross ribs. */
  readonly formwork: number;
}

/** What the joists lie in. */
export interface Extent {
  readonly length: number;
  /** Of the solid strips, as a mean over the width. */
  readonly solid: number;
  readonly crossRibs: number;
  /** How many walls run along the joists, each on a rib of its own. */
  readonly walls: number;
}

export function measuredOrder({ slab, main, topping }: FloorCheck, laying: Laying, extent: Extent): Order {
  const { rib, basis } = slab;
  const { joist } = main.bottom.steel;
  const { width, axes, joists, bars } = laying;
  const { length, solid, crossRibs, walls } = extent;
  const ordinary = axes.ordinary.length;
  const underWall = axes.underWall.length;
  const area = length * width;
  const unfilled = Math.min(length, solid + crossRibs * CROSS_RIB.width);
  const widening = Math.min(width, (underWall - walls) * soleWidth(rib.width));
  const webs = Math.min(width, (ordinary + walls) * rib.width + widening);
  const concrete = area * rib.h - (length - unfilled) * (width - webs) * (rib.h - rib.topping);
  const precast =
    joist.kind === 'lattice'
      ? soleWidth(rib.width) * soleDepth(joist, basis.materials.cover)
      : grossSection(railTee(rib)).area;
  const rows = Math.ceil((width - widening) / rib.spacing - EPSILON);
  const meshMass = topping.mesh.mass * area;
  return {
    width,
    area,
    axes,
    joists,
    bars,
    fillers: Math.ceil((rows * (length - unfilled)) / FILLER_LENGTHS[rib.filler] - EPSILON),
    concrete,
    poured: Math.max(0, concrete - precast * length * (ordinary + underWall)),
    meshMass,
    steel: meshMass + scheduleMass(bars) + sum(joists.map(ownMass)),
    formwork: unfilled * width,
  };
}

export function orderOf(floor: FloorCheck, site: Site, width: number): Order {
  const { slab, wall } = floor;
  const axes = axesOf(floor, width);
  const joists = batchesOf(floor, axes);
  const bars = looseBars(slab, site, { width, axes, joists });
  const solid = sum(solidStretches(slab.line, slab.solidStrip).map(({ from, to }) => to - from));
  const extent = { length: slab.line.length, solid, crossRibs: site.crossRibs.length, walls: wall ? 1 : 0 };
  return measuredOrder(floor, { width, axes, joists, bars }, extent);
}

export function describeBlock({ h, topping, spacing, width, filler }: Rib): string {
  const sides = [h - topping, spacing - width, FILLER_LENGTHS[filler]];
  return `${FILLERS[filler].label} ${sides.map((side) => figure(side, 'cm')).join(' × ')} cm`;
}
