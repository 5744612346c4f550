// One panel of a floor whose joists run on: a span of each of the lines that cross it, laid out and measured as a whole.
import type { Bill } from '../../bill.js';
import { withMarks } from '../../concrete/bar.js';
import { groupsOf, itemAt, largestBy, sum } from '../../lists.js';
import type { Stretch } from '../../mechanics/geometry.js';
import { around, whole } from '../../mechanics/plate/plate.js';
import { EPSILON } from '../../units.js';
import type { Area, SlabLayout, Zone } from '../common/slab-layout.js';
import { solidStretches, type RibSpan } from '../ribs/index.js';
import { addedBarsOf, bandOf, crossRibBarsOf, hasHooks, inStockLengths, OVER_SUPPORTS, stirrupsIn } from './bars.js';
import type { JoistBatch, UnmarkedBar } from './bars.js';
import { billOf } from './bill.js';
import type { JoistFloor } from './floor.js';
import { layoutOf, type Setting } from './layout.js';
import { cutToLength, measuredOrder, reachesOf, type Order } from './order.js';

/** Some of the panel's joists, which are one span of a line. The panel's x starts at that span's left support. */
export interface Lane {
  readonly floor: JoistFloor;
  readonly span: number;
  /** Across the panel. */
  readonly band: Stretch;
  readonly places: readonly number[];
  /** They are those under the line's parallel wall. */
  readonly isUnderWall: boolean;
  /** The panel that they run on into, and where the bars over that support go. These are listed with this panel. */
  readonly next: { readonly name: string; readonly places: readonly number[] } | undefined;
}

export interface JoistPanel {
  readonly order: Order;
  readonly layout: SlabLayout;
  readonly bill: () => Bill;
  readonly camber: number;
  readonly isHooked: boolean;
  /** The design force per metre with which it may lift its left and its right support. */
  readonly uplifts: readonly [number, number];
}

const spanOf = ({ floor, span }: Lane): RibSpan => itemAt(floor.slab.line.spans, span);
const camberOf = ({ floor, span }: Lane): number => itemAt(floor.cambers, span);

const upliftAt = (lanes: readonly Lane[], end: 'left' | 'right'): number =>
  Math.max(
    ...lanes.map((lane) => lane.floor.site.uplifts.find(({ support }) => support === spanOf(lane)[end])?.force ?? 0),
  );

function inPanel(lane: Lane, { from, to }: Stretch): Stretch {
  const { x } = spanOf(lane).left;
  return { from: from - x, to: to - x };
}

/** Those of a line's positions that lie in the panel. */
function placesIn(lane: Lane, places: readonly number[]): number[] {
  const { left, right } = spanOf(lane);
  return places.filter((x) => x > left.x && x < right.x).map((x) => x - left.x);
}

const coverOf = (stretches: readonly Stretch[]): Stretch => bandOf(stretches.flatMap(({ from, to }) => [from, to]));

/** Joists of one length, which reach as far into each beam as any of them needs. */
function batchOf(lanes: readonly Lane[], index: number): JoistBatch {
  const first = itemAt(lanes, 0);
  const { floor, isUnderWall } = first;
  const joist = isUnderWall && floor.wall ? floor.wall.bottom.steel.joist : floor.joist;
  const each = lanes.map((lane) => {
    const { own, added, hooks } = reachesOf(lane.floor, joist, spanOf(lane).left, spanOf(lane).right);
    return { own: inPanel(lane, own), added: inPanel(lane, added), hooks };
  });
  const reaches = {
    own: coverOf(each.map(({ own }) => own)),
    added: coverOf(each.map(({ added }) => added)),
    hooks: [each.some(({ hooks }) => hooks[0]), each.some(({ hooks }) => hooks[1])] as const,
  };
  const places = [...new Set(lanes.flatMap((lane) => lane.places))].sort((one, other) => one - other);
  const mark = `V${index + 1}`;
  return {
    mark,
    joist,
    isUnderWall,
    ...whole(spanOf(first).length),
    ...cutToLength(reaches),
    places,
    count: places.length,
  };
}

/** Each lane's bars over the panel's far support. Those into one panel get one length, unless they run past a whole span. */
function barsIntoNext(lanes: readonly Lane[]): UnmarkedBar[] {
  return OVER_SUPPORTS.flatMap(({ name, face, field }) => {
    const asked = lanes.flatMap((lane) => {
      const { left, right } = spanOf(lane);
      const {
        floor: { site, slab },
        next,
      } = lane;
      const bar = site[lane.isUnderWall ? 'underWall' : 'ordinary'][field].find(({ support }) => support === right);
      if (!bar || !next) return [];
      const staysNear = bar.from > left.x && bar.to < itemAt(slab.line.spans, lane.span + 1).right.x;
      const run = inPanel(lane, bar);
      return {
        lane,
        next,
        bar,
        run,
        key: JSON.stringify([next.name, lane.isUnderWall && lane.band, bar.bars, staysNear || run]),
      };
    });
    // A joist on the border of two lanes takes the longer of their bars.
    const longestFirst = asked.toSorted((one, other) => other.bar.run - one.bar.run);
    const keyAt = (place: number) => longestFirst.find(({ next }) => next.places.includes(place))?.key;
    return groupsOf(asked, ({ key }) => key).flatMap((alike) => {
      const { lane, next, bar, key } = itemAt(alike, 0);
      return inStockLengths(lane.floor.slab, {
        ...coverOf(alike.map(({ run }) => run)),
        role: lane.isUnderWall ? `${name} sob a parede` : name,
        face,
        bars: bar.bars,
        axis: 'x',
        places: [...new Set(alike.flatMap((one) => one.next.places))].filter((place) => keyAt(place) === key),
        legs: bar.legs,
        datum: { name: 'eixo do apoio', at: spanOf(lane).length },
      }).map((piece) => ({ ...piece, runsInto: next.name }));
    });
  });
}

/** Beside each support, over as much of the width as runs on past it. */
function solidsOf(lanes: readonly Lane[]): Area[] {
  const strips = lanes.flatMap((lane) => {
    const { line, solidStrip } = lane.floor.slab;
    const own = lane.isUnderWall ? [] : solidStretches({ ...line, spans: [spanOf(lane)] }, solidStrip);
    return own.map((stretch) => ({ x: inPanel(lane, stretch), y: lane.band }));
  });
  const merged: Area[] = [];
  for (const strip of strips.sort((one, other) => one.y.from - other.y.from)) {
    const before = merged.findIndex(({ x, y }) => y.to === strip.y.from && Math.abs(x.from - strip.x.from) < EPSILON);
    if (before < 0) merged.push(strip);
    else merged[before] = { x: strip.x, y: coverOf([itemAt(merged, before).y, strip.y]) };
  }
  return merged;
}

function settingOf(lanes: readonly Lane[], width: number, walls: readonly Area[]): Setting {
  const span = spanOf(itemAt(lanes, 0));
  const { length } = span;
  const longest = (lists: readonly number[][]): number[] => largestBy(lists, (list) => list.length);
  const face = Math.min(...lanes.map((lane) => spanOf(lane).left.face));
  return {
    length,
    supports: [0, length].map((x): Zone => ({ kind: 'support', x: around(x, 2 * face), y: whole(width) })),
    datums: [face, length - face],
    solids: solidsOf(lanes),
    crossRibs: longest(lanes.map((lane) => placesIn(lane, lane.floor.site.crossRibs))),
    propLines: longest(lanes.map((lane) => placesIn(lane, lane.floor.site.propLines))),
    walls,
    cambers: [{ span, camber: Math.max(...lanes.map(camberOf)) }],
  };
}

/** The lanes that are not under a wall cover the `width`. `walls` are the lines on which walls stand. */
export function joistPanel(lanes: readonly Lane[], width: number, walls: readonly Area[]): JoistPanel {
  const ordinary = lanes.filter(({ isUnderWall }) => !isUnderWall);
  const underWalls = lanes.filter(({ isUnderWall }) => isUnderWall);
  const { floor } = itemAt(ordinary, 0);
  const { slab } = floor;
  const setting = settingOf(lanes, width, walls);
  const joists = [ordinary, ...underWalls.map((lane) => [lane])].map(batchOf).filter(({ count }) => count > 0);
  const placesOf = (isUnderWall: boolean): number[] =>
    joists.flatMap((batch) => (batch.isUnderWall === isUnderWall ? batch.places : []));
  const axes = { ordinary: placesOf(false), underWall: placesOf(true) };
  const reach = Math.max(...lanes.map((lane) => itemAt(lane.floor.site.stirrupReaches, lane.span)));
  const bars = withMarks([
    ...[...joists.map(addedBarsOf), crossRibBarsOf(slab, setting.crossRibs, width)].flatMap((bar) =>
      inStockLengths(slab, bar),
    ),
    ...barsIntoNext(lanes),
    ...stirrupsIn(slab, [reach], sum(joists.map(({ count }) => count))),
  ]);
  const laying = { width, axes, joists, bars };
  const order = measuredOrder(floor, laying, {
    length: setting.length,
    solid: sum(setting.solids.map(({ x, y }) => (x.to - x.from) * (y.to - y.from))) / width,
    crossRibs: setting.crossRibs.length,
    walls: underWalls.length,
  });
  const mostStirruped = largestBy(lanes, (lane) => itemAt(lane.floor.site.stirrupReaches, lane.span));
  return {
    order,
    layout: layoutOf(mostStirruped.floor, setting, laying),
    bill: () => billOf(floor, order, setting.propLines),
    camber: itemAt(setting.cambers, 0).camber,
    isHooked: joists.some(hasHooks),
    uplifts: [upliftAt(lanes, 'left'), upliftAt(lanes, 'right')],
  };
}
