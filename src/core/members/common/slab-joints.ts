// The top bars where two slabs of a storey meet: one layer for both where they are continuous, and light bars where not.
import { areaPerMetre, steelOf, type SpacedBars } from '../../catalogue/bars.js';
import { cutLength, STOCK_LENGTH, straightBar } from '../../concrete/bar.js';
import { spacingFor } from '../../concrete/spaced-bars.js';
import { flatMapped, itemAt, largestBy } from '../../lists.js';
import { across, AXES, overlapOf, sharedLength, type Axis } from '../../mechanics/geometry.js';
import type { Spread } from '../../mechanics/plate/plate.js';
import { basicAnchorage, hookLength, topBond } from '../../standards/anchorage.js';
import { largestSlabBar, widestMainSpacing } from '../../standards/bar-spacing.js';
import { EDGE_BAR_REACH } from '../../standards/slabs.js';
import { cm, EPSILON, mm, roundUpTo } from '../../units.js';
import { USUAL_SUPPORT } from './basis.js';
import type { LaidBar, Placing, SlabLayout } from './slab-layout.js';

/** A slab in the plan's coordinates. */
export interface StoreySlab extends Omit<SlabLayout, 'chains'> {
  readonly name: string;
  readonly isLowered: boolean;
}

/** Bars before they are marked, with the slabs that they lie in. */
export interface OwnedBar extends Omit<LaidBar, 'mark'> {
  readonly owners: readonly string[];
}

/** What one slab asks for over an edge that hogs. */
interface EdgeBars {
  readonly slab: StoreySlab;
  readonly bar: LaidBar;
  readonly bars: SpacedBars;
  readonly placing: Placing;
  readonly edge: number;
}

const edgeBarsOf = (slab: StoreySlab): EdgeBars[] =>
  slab.bars.flatMap((bar) => {
    const { diameter, spacing, placings } = bar;
    const [placing] = placings;
    if (placing?.edge === undefined || spacing === undefined) return [];
    return [{ slab, bar, bars: { diameter, spacing }, placing, edge: placing.edge }];
  });

/** Two effective spans that end on one beam stop no farther apart than this. */
const WIDEST_BEAM = 60 * cm;

const lengthOf = ({ from, to }: Spread): number => to - from;

const liesBefore = ({ slab, placing, edge }: EdgeBars): boolean =>
  slab.clear[placing.axis].from + slab.clear[placing.axis].to < 2 * edge;

const meet = (before: EdgeBars, after: EdgeBars): boolean =>
  Math.abs(after.edge - before.edge) < WIDEST_BEAM &&
  before.placing.axis === after.placing.axis &&
  before.slab.isLowered === after.slab.isLowered &&
  sharedLength(before.placing.band, after.placing.band) > EPSILON;

/** The greater area, in bars that the thinner slab can take too. */
function barsForBoth(sides: readonly EdgeBars[]): SpacedBars {
  const { bars } = largestBy(sides, (side) => areaPerMetre(side.bars));
  const h = Math.min(...sides.map(({ slab }) => slab.h));
  const fits = bars.diameter < largestSlabBar(h) + EPSILON;
  if (fits && bars.spacing < widestMainSpacing(h) + EPSILON) return bars;
  const diameter = fits ? bars.diameter : Math.min(...sides.map((side) => side.bars.diameter));
  return { diameter, spacing: spacingFor(areaPerMetre(bars), diameter, widestMainSpacing(h)) };
}

const anchorageIn = ({ materials, h }: StoreySlab, diameter: number): number =>
  basicAnchorage(materials.concrete, steelOf(diameter), diameter, topBond(h));

/** A bar that is thicker than a slab's own needs that much more anchorage in it, where there is room. */
function lengthened({ slab, bars, placing }: EdgeBars, diameter: number): Spread {
  const more = roundUpTo(Math.max(0, anchorageIn(slab, diameter) - anchorageIn(slab, bars.diameter)), 5 * cm);
  const room = slab.clear[placing.axis];
  return {
    from: Math.min(placing.from, Math.max(room.from, placing.from - more)),
    to: Math.max(placing.to, Math.min(room.to, placing.to + more)),
  };
}

const countIn = (band: Spread, spacing: number): number => Math.ceil(lengthOf(band) / spacing - EPSILON);

const footOf = ({ bar }: EdgeBars): number => itemAt(bar.shape, 0)[1];

/** Where one edge runs on past the other, the bars go on to the axis of the beam that ends the shorter. */
function sharedBand(one: Spread, other: Spread): Spread {
  const { from, to } = overlapOf(one, other);
  return {
    from: Math.max(from - USUAL_SUPPORT / 2, Math.min(one.from, other.from)),
    to: Math.min(to + USUAL_SUPPORT / 2, Math.max(one.to, other.to)),
  };
}

/** It runs into each slab as far as that slab needs, and behind a cantilever as far as the cantilever does. */
function sharedBar(before: EdgeBars, after: EdgeBars): OwnedBar {
  const bars = barsForBoth([before, after]);
  const from = Math.min(lengthened(before, bars.diameter).from, after.bar.isShared ? Infinity : after.placing.from);
  const to = Math.max(lengthened(after, bars.diameter).to, before.bar.isShared ? -Infinity : before.placing.to);
  const band = sharedBand(before.placing.band, after.placing.band);
  const count = countIn(band, bars.spacing);
  return {
    role: before.bar.role,
    ...bars,
    face: 'top',
    count,
    shape: straightBar(to - from, footOf(before), footOf(after)),
    placings: [
      { axis: before.placing.axis, from, to, band, count, datum: (before.bar.isShared ? before : after).edge },
    ],
    owners: [before.slab.name, after.slab.name],
  };
}

/** With no slab to run into, the bars cross their beam and turn down in it, for the rest of their anchorage length. */
function endedInBeam(side: EdgeBars): Pick<EdgeBars, 'bar' | 'placing'> {
  const { slab, bar, placing } = side;
  const { diameter } = bar;
  const beams = slab.zones.filter(({ kind }) => kind === 'support').map((zone) => lengthOf(zone[placing.axis]));
  const room = Math.min(...beams) - slab.materials.cover;
  const leg = roundUpTo(Math.max(anchorageIn(slab, diameter) - room, hookLength(steelOf(diameter), diameter)), cm);
  const isBefore = liesBefore(side);
  const run = isBefore
    ? { from: placing.from, to: placing.datum + room }
    : { from: placing.datum - room, to: placing.to };
  return {
    bar: { ...bar, shape: straightBar(lengthOf(run), footOf(side), -leg) },
    placing: { ...placing, ...run, isReversed: !isBefore },
  };
}

/** A slab keeps its own bars along the parts of an edge that no neighbour shares. */
function leftOver(side: EdgeBars, shared: readonly Spread[]): OwnedBar[] {
  const { bar, placing } = side.bar.isShared ? endedInBeam(side) : side;
  const { spacing } = side.bars;
  const taken = shared.toSorted((one, other) => one.from - other.from);
  const placings = [placing.band.from, ...taken.map(({ to }) => to)]
    .map((from, index) => ({ from, to: taken[index]?.from ?? placing.band.to }))
    .filter((band) => lengthOf(band) > spacing / 2)
    .map((band) => ({ ...placing, band, count: countIn(band, spacing) }));
  return placings.map((one) => ({ ...bar, count: one.count, placings: [one], owners: [side.slab.name] }));
}

export function eachBarOnce(slabs: readonly StoreySlab[]): OwnedBar[] {
  const edges = slabs.flatMap(edgeBarsOf);
  const afters = edges.filter((edge) => !liesBefore(edge));
  const joints = flatMapped(edges.filter(liesBefore), (before) =>
    afters.filter((after) => meet(before, after)).map((after) => ({ before, after, bar: sharedBar(before, after) })),
  ).filter(({ bar }) => cutLength(bar) <= STOCK_LENGTH);
  const sides = new Map(edges.map((side) => [side.bar, side]));
  const own = flatMapped(slabs, (slab) =>
    flatMapped(slab.bars, (bar): OwnedBar[] => {
      const side = sides.get(bar);
      if (!side) return [{ owners: [slab.name, ...(bar.runsInto ? [bar.runsInto] : [])], ...bar }];
      const sharing = joints.filter(({ before, after }) => before === side || after === side);
      return leftOver(
        side,
        flatMapped(sharing, (joint) => joint.bar.placings.map(({ band }) => band)),
      );
    }),
  );
  return [...joints.map(({ bar }) => bar), ...own];
}

/** Prumo's own criterion: this part of the mean thickness of concrete, in bars no farther apart than this. */
const CRACK_BARS = { diameter: 6.3 * mm, ratio: 0.002, widestSpacing: 25 * cm } as const;

function crackBarsBetween(before: StoreySlab, after: StoreySlab, axis: Axis): OwnedBar[] {
  const datum = before.clear[axis].to;
  const gap = after.clear[axis].from - datum;
  const band = overlapOf(before.clear[across(axis)], after.clear[across(axis)]);
  if (gap < -EPSILON || gap > WIDEST_BEAM || lengthOf(band) < CRACK_BARS.widestSpacing) return [];
  const both = [before, after];
  const thicknesses = both.flatMap(({ meanThickness }) => meanThickness ?? []);
  const hogsHere = ({ placing, edge }: EdgeBars): boolean =>
    placing.axis === axis && Math.abs(edge - datum) < WIDEST_BEAM;
  const runsOn = (slab: StoreySlab, next: StoreySlab): boolean =>
    slab.bars.some(({ runsInto }) => runsInto === next.name);
  if (runsOn(before, after) || runsOn(after, before)) return [];
  if (before.isLowered !== after.isLowered || both.flatMap(edgeBarsOf).some(hogsHere)) return [];
  const { diameter, ratio, widestSpacing } = CRACK_BARS;
  const spacing = spacingFor(ratio * Math.max(...thicknesses), diameter, widestSpacing);
  const reach = ({ clear }: StoreySlab): number =>
    roundUpTo(EDGE_BAR_REACH * Math.min(lengthOf(clear.x), lengthOf(clear.y)) + gap / 2, 5 * cm);
  const from = datum + gap / 2 - reach(before);
  const to = datum + gap / 2 + reach(after);
  const count = countIn(band, spacing);
  return [
    {
      role: 'contra fissuras (critério adotado)',
      face: 'top',
      diameter,
      spacing,
      count,
      shape: straightBar(to - from),
      placings: [{ axis, from, to, band, count, datum: datum + gap / 2 }],
      owners: [before.name, after.name],
    },
  ];
}

/** A topping cracks over a beam where a floor of ribs or joists stops, for want of the edge bars that a solid slab has. */
export const crackBars = (slabs: readonly StoreySlab[]): OwnedBar[] =>
  flatMapped(slabs, (before) =>
    flatMapped(
      slabs.filter((after) => (before.meanThickness ?? after.meanThickness) !== undefined),
      (after) => flatMapped(AXES, (axis) => crackBarsBetween(before, after, axis)),
    ),
  );
