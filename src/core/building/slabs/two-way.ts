// A panel that spans both ways, solid or ribbed: what stands on it, and what it puts on its four beams.
import type { ByCase } from '../../actions/combinations.js';
import { sum } from '../../lists.js';
import { across, byAxis, middleOf } from '../../mechanics/geometry.js';
import { around, at, axisInto, bySide, SIDES } from '../../mechanics/plate/plate.js';
import type { BySide, Outline, Side } from '../../mechanics/plate/plate.js';
import { tributaryAreas } from '../../mechanics/plate/tributary.js';
import type { Patch, Wall } from '../../members/slabs/index.js';
import { added } from '../member.js';
import type { PanelBrief } from '../plan/brief.js';
import { areaOf, axisAlong, lengthOf, rectangleOn, shifted, sideAt, tidy } from '../plan/geometry.js';
import type { PlanRectangle } from '../structure.js';
import { evenLoad, times, type Bearing, type Slab, type SlabDesign } from './slab.js';

/** A tank stands on a square of this side, at the middle of its panel. */
export const TANK_SIDE = 1.2;

const tankSide = ({ x, y }: PlanRectangle): number => Math.min(TANK_SIDE, lengthOf(x), lengthOf(y));

export const tankArea = (area: PlanRectangle): PlanRectangle =>
  byAxis((axis) => around(middleOf(area[axis]), tankSide(area)));

/** The panel as its own command takes it, whose y runs up from the bottom edge. */
export function plateInput({ bay: { area }, walls, tank }: PanelBrief) {
  const local = ({ x, y }: PlanRectangle): PlanRectangle => ({
    x: shifted(x, -area.x.from),
    y: { from: tidy(area.y.to - y.to), to: tidy(area.y.to - y.from) },
  });
  const onPlate = walls.map(({ axis, from, to, weight, at: aside }): Wall => ({
    weight,
    ...local(rectangleOn(axis, { from, to }, at(aside))),
  }));
  const patches: Patch[] | undefined = tank === undefined ? undefined : [{ force: tank, ...local(tankArea(area)) }];
  return { lx: lengthOf(area.x), ly: lengthOf(area.y), walls: walls.length > 0 ? onPlate : undefined, patches };
}

interface PlacedWeight extends PlanRectangle {
  readonly force: number;
}

const placedWeights = ({ bay, walls, tank }: PanelBrief): PlacedWeight[] => [
  ...walls.map((wall) => ({ ...rectangleOn(wall.axis, wall, at(wall.at)), force: wall.weight * lengthOf(wall) })),
  ...(tank === undefined ? [] : [{ ...tankArea(bay.area), force: tank }]),
];

/** An edge's share of the walls and the tank. Each spreads towards it at 45°, and the nearer ones give more of it. */
function placedOnEdge({ bay }: PanelBrief, side: Side, weights: readonly PlacedWeight[], share: number): Bearing[] {
  const along = axisAlong(side);
  const edge = bay.area[along];
  const distance = (weight: PlacedWeight): number =>
    Math.abs(middleOf(weight[axisInto(side)]) - sideAt(bay.area, side));
  const pull = (weight: PlacedWeight): number => weight.force / distance(weight);
  return weights.map((weight) => {
    const from = Math.max(edge.from, weight[along].from - distance(weight));
    const to = Math.min(edge.to, weight[along].to + distance(weight));
    const force = (share * pull(weight)) / sum(weights.map(pull));
    return { beam: bay.edges[side].beam, from, to, dead: force / (to - from), live: 0 };
  });
}

export interface PlateDesign extends SlabDesign {
  readonly outline: Outline;
  /** Per metre of each edge, with no moment imposed by a neighbour. */
  readonly reactions: BySide<ByCase<number>>;
}

/** The even load goes by the standard's areas, and the rest as the plate shares it, scaled to add up exactly. */
export function twoWaySlab(panel: PanelBrief, design: PlateDesign): Slab {
  const { bay, loads } = panel;
  const even = evenLoad(design, loads);
  const areas = tributaryAreas(design.outline);
  const edge = (side: Side) => bay.area[across(axisInto(side))];
  const weights = placedWeights(panel);
  const placed = sum(weights.map(({ force }) => force));
  const shares = bySide((side) =>
    Math.max(0, design.reactions[side].dead * lengthOf(edge(side)) - even.dead * areas[side]),
  );
  const bearings = SIDES.flatMap((side): Bearing[] => [
    { beam: bay.edges[side].beam, ...edge(side), ...times(even, areas[side] / lengthOf(edge(side))) },
    ...placedOnEdge(panel, side, weights, (placed * shares[side]) / sum(Object.values(shares))),
  ]);
  const applied = added([times(even, areaOf(bay.area)), { dead: placed, live: 0 }]);
  return { ...design, mark: bay.mark, area: bay.area, panel, loads, applied, bearings };
}
