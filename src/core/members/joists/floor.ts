// A joist floor as checked, with all that it takes to build it. Words, drawings and prices are views of this.
import type { ByItem } from '../../catalogue/prices.js';
import type { Deflection } from '../../concrete/deflection.js';
import type { Rib } from '../../concrete/rib.js';
import { lazy } from '../../lazy.js';
import type { Quantities, Reaction } from '../../report.js';
import { PROP_HEIGHT } from '../common/cost.js';
import { quantitiesPerArea } from '../common/quantities.js';
import type { LaidBar, SlabLayout } from '../common/slab-layout.js';
import { deflectionsOf, type FloorCheck } from './check.js';
import { slabOnWallBeams } from './design.js';
import type { Joist } from './joist.js';
import { joistLayout } from './layout.js';
import { reactionsOf, selfWeightOf } from './loads.js';
import { oneJoistOf, orderOf, type Order } from './order.js';
import { siteOf, type Site } from './site.js';

export interface JoistFloor extends FloorCheck {
  /** An ordinary one, and its deflections in each span. */
  readonly joist: Joist;
  readonly deflections: readonly Deflection[];
  readonly selfWeight: number;
  readonly site: Site;
  readonly reactions: readonly Reaction[];
  /** Only with a width. */
  readonly order: Order | undefined;
  /** For that width, or else for a typical one. */
  readonly takeOff: () => Order;
  /** For that width, or else for one joist, beside any that lie under a wall. */
  readonly layout: () => SlabLayout;
  /** With no width, a plain span has none: its added bars come in its joists. */
  readonly looseBars: () => readonly LaidBar[];
  /** The slab that would do with a beam under each wall, where that is worth offering. */
  readonly onWallBeams: () => Rib | undefined;
}

/** With no width, quantities are those of a floor this many ribs wide. */
const TYPICAL_RIBS = 10;

export function joistFloorOf(checked: FloorCheck): JoistFloor {
  const { slab, main, wall, cambers, topping, checks } = checked;
  const { width } = slab.basis.input;
  const site = siteOf(checked);
  const takeOff = lazy(() => orderOf(checked, site, width ?? TYPICAL_RIBS * slab.rib.spacing));
  const floor: JoistFloor = {
    slab,
    main,
    wall,
    cambers,
    topping,
    checks,
    joist: main.bottom.steel.joist,
    deflections: deflectionsOf(main, cambers),
    selfWeight: selfWeightOf(slab),
    site,
    reactions: reactionsOf(slab, main.effects),
    get order() {
      return width === undefined ? undefined : takeOff();
    },
    takeOff,
    layout: lazy(() => joistLayout(floor, floor.order ?? oneJoistOf(checked, site))),
    looseBars: () => (width === undefined && slab.line.isSimple ? [] : floor.layout().bars),
    onWallBeams: lazy(() => slabOnWallBeams(checked)),
  };
  return floor;
}

/** Per m², the joists' own concrete and steel included. */
export const joistQuantities = ({ takeOff }: JoistFloor): Quantities => quantitiesPerArea(takeOff(), takeOff().area);

/** In kg/m²: the price of joists is taken to cover the steel of TR 8645 at 42 cm. Any more is priced apart. */
const STEEL_IN_JOIST_PRICE = 0.825 / 0.42;

/** What one m² takes of each priced item. */
export function pricedJoistItems(floor: JoistFloor, quantities = joistQuantities(floor)): ByItem {
  const { slab, joist } = floor;
  const item = joist.kind !== 'lattice' ? 'rail' : slab.rib.filler === 'ceramic' ? 'latticeCeramic' : 'latticeEps';
  return { ...quantities, steel: Math.max(0, quantities.steel - STEEL_IN_JOIST_PRICE), props: PROP_HEIGHT, [item]: 1 };
}
