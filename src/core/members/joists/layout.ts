// A joist floor from above, as it is laid before the pour: joists, props, cross ribs, walls and loose bars.
import { soleWidth } from '../../catalogue/trusses.js';
import { measure } from '../../format.js';
import { itemAt, when } from '../../lists.js';
import { middleOf } from '../../mechanics/geometry.js';
import { around, at, isConcentrated, whole, type Spread } from '../../mechanics/plate/plate.js';
import { cm } from '../../units.js';
import { USUAL_SUPPORT } from '../common/basis.js';
import {
  camberNotes,
  describeMeshLap,
  materialsNote,
  type Area,
  type SlabLayout,
  type Zone,
  type ZoneKind,
} from '../common/slab-layout.js';
import { CROSS_RIB, solidStretches, type RibLine, type RibSpan, type RibSupport } from '../ribs/index.js';
import { bandOf, datumOf, hasHooks } from './bars.js';
import type { FloorCheck } from './check.js';
import { describeJoist } from './joist.js';
import type { JoistSlab } from './loads.js';
import { describeBlock, type Laying } from './order.js';
import { describeStirrups, type Site } from './site.js';

type SitedFloor = FloorCheck & { readonly site: Site };

/** The input gives a wall's weight, not its thickness. */
const DRAWN_WALL = 9 * cm;

/** A support of unknown width is drawn about the end of the span, unless bars are set out from its face. */
function extentOf(line: RibLine, support: RibSupport): Spread {
  const { x, kind, width = USUAL_SUPPORT } = support;
  const isEnd = support === line.supports[0] || support === line.supports.at(-1);
  if (!isEnd || (support.width === undefined && kind !== 'fixed')) return around(x, width);
  return around(datumOf(line, support) + (x === 0 ? -width : width) / 2, width);
}

/** Where all but the joists and the loose bars lies: of a whole floor, or of one panel of it. */
export interface Setting {
  readonly length: number;
  readonly supports: readonly Zone[];
  /** What is measured from along the joists, the first and the last being the faces of the end supports. */
  readonly datums: readonly number[];
  readonly solids: readonly Area[];
  readonly crossRibs: readonly number[];
  readonly propLines: readonly number[];
  readonly walls: readonly Area[];
  readonly cambers: readonly { readonly span: RibSpan; readonly camber: number }[];
}

/** A wall as it is drawn, from the line on which it stands. */
const thickened = (spread: Spread): Spread => (isConcentrated(spread) ? around(spread.from, DRAWN_WALL) : spread);

function zonesOf({ rib }: JoistSlab, setting: Setting, { joists, width }: Laying): Zone[] {
  const across = (kind: ZoneKind, x: Spread): Zone => ({ kind, x, y: whole(width) });
  return [
    across(rib.filler, whole(setting.length)),
    ...setting.solids.map((area): Zone => ({ kind: 'cast', ...area })),
    ...setting.crossRibs.map((x) => across('cast', around(x, CROSS_RIB.width))),
    ...setting.supports,
    ...joists.flatMap(({ start, length, places }) =>
      places.map((y): Zone => ({
        kind: 'joist',
        x: { from: start, to: start + length },
        y: around(y, soleWidth(rib.width)),
      })),
    ),
    ...setting.walls.map(({ x, y }): Zone => ({ kind: 'wall', x: thickened(x), y: thickened(y) })),
    ...setting.propLines.map((x) => across('props', around(x, 0))),
  ];
}

function notesOf({ slab, topping, site }: SitedFloor, setting: Setting, { axes, joists }: Laying): string[] {
  const { rib, basis } = slab;
  const fromWall = axes.underWall.length > 0 ? ', desde as da parede' : '';
  return [
    materialsNote(rib.h, basis.materials),
    `Vigotas a cada ${measure(rib.spacing, 'cm')}${fromWall}, com ${describeBlock(rib)}.`,
    `Capa de ${measure(rib.topping, 'cm')} com tela ${topping.mesh.name} a meia altura, ${describeMeshLap(topping.mesh)}.`,
    ...when(setting.crossRibs.length > 0, `Nervuras de travamento com ${measure(CROSS_RIB.width, 'cm')} de largura.`),
    ...when(
      setting.solids.length > 0,
      `Faixa maciça de ${measure(slab.solidStrip, 'cm')} junto aos apoios com negativo.`,
    ),
    ...when(joists.some(hasHooks), 'Nas pontas sem negativo, todo o aço da vigota leva gancho, deitado se não couber.'),
    ...describeStirrups(slab, site).map((text) => `${text}.`),
    ...new Set(
      setting.cambers.flatMap(({ span, camber }) =>
        camberNotes(camber, `${span.isCantilever ? 'no balanço' : 'no vão'} de ${measure(span.length, 'm')}`),
      ),
    ),
    ...when(
      setting.propLines.length > 0,
      `Linhas de escoras a até ${measure(site.pour.spacing, 'm')}, por ${measure(basis.loadingAge, 'dias')}.`,
    ),
  ];
}

const rising = (places: readonly number[]): number[] => places.toSorted((one, other) => one - other);

export function layoutOf(floor: SitedFloor, setting: Setting, laying: Laying): SlabLayout {
  const { rib, basis } = floor.slab;
  const { datums } = setting;
  const { axes, width } = laying;
  const withPlaces = (places: readonly number[]): number[][] =>
    places.length > 0 ? [rising([...datums, ...places])] : [];
  return {
    h: rib.h,
    meanThickness: rib.topping + ((rib.h - rib.topping) * rib.width) / rib.spacing,
    materials: basis.materials,
    clear: { x: { from: itemAt(datums, 0), to: itemAt(datums, -1) }, y: whole(width) },
    zones: zonesOf(floor.slab, setting, laying),
    batches: laying.joists.map(({ mark, joist, from, to, length, count, places }) => ({
      x: { from, to },
      y: bandOf(places),
      axis: 'x',
      mark,
      kind: 'joist',
      count,
      spec: describeJoist(joist),
      length,
    })),
    bars: laying.bars,
    chains: {
      x: [...withPlaces(setting.propLines), ...withPlaces(setting.crossRibs), datums],
      // Joists are evenly spaced, so the first places them all: from the wall if there is one, or else from the edge.
      y: [
        [0, axes.underWall[0] ?? itemAt(axes.ordinary, 0), width],
        [0, width],
      ],
    },
    notes: notesOf(floor, setting, laying),
  };
}

export function joistLayout(floor: SitedFloor, laying: Laying): SlabLayout {
  const { slab, site, cambers } = floor;
  const { line, basis } = slab;
  const y = whole(laying.width);
  const along = floor.wall ? (basis.input.wallStretches ?? [whole(line.length)]) : [];
  const setting: Setting = {
    length: line.length,
    supports: line.supports
      .filter(({ kind }) => kind !== 'free')
      .map((support) => ({ kind: 'support', x: extentOf(line, support), y, name: support.name })),
    datums: line.supports.map((support) => datumOf(line, support)),
    solids: solidStretches(line, slab.solidStrip).map((x) => ({ x, y })),
    crossRibs: site.crossRibs,
    propLines: site.propLines,
    walls: [
      ...basis.crossWalls.flatMap((wall) => (wall.at === undefined ? [] : { x: at(wall.at), y })),
      ...along.map((x) => ({ x, y: at(middleOf(bandOf(laying.axes.underWall))) })),
    ],
    cambers: line.spans.map((span, index) => ({ span, camber: itemAt(cambers, index) })),
  };
  return layoutOf(floor, setting, laying);
}
