// What each joist of a floor carries, what stands on the topping between them, and what they all put on the supports.
import { quasiPermanent, type ByCase } from '../../actions/combinations.js';
import { needsLivePatterns } from '../../actions/line-effects.js';
import type { SpacedBars } from '../../catalogue/bars.js';
import { soleWidth } from '../../catalogue/trusses.js';
import { ribSelfWeight, type Rib } from '../../concrete/rib.js';
import { solidWeight } from '../../concrete/self-weight.js';
import type { Patch } from '../../concrete/topping.js';
import { itemAt, sum } from '../../lists.js';
import { appliedMoment, pointLoad, spreadLoad, type Load } from '../../mechanics/beam/index.js';
import type { Reaction } from '../../report.js';
import { BALCONY_EDGE } from '../../standards/slabs.js';
import { cm } from '../../units.js';
import type { FloorLoads } from '../common/basis.js';
import { RibEffects, solidStretches, type LoadedRib, type RibLine, type RibLoads } from '../ribs/index.js';
import { givenEnds, type JoistBasis, type PointLoad } from './input.js';

/** A floor with all its concrete settled. */
export interface JoistSlab {
  readonly basis: JoistBasis;
  readonly line: RibLine;
  readonly rib: Rib;
  readonly solidStrip: number;
  readonly stirrups: SpacedBars | undefined;
}

export const selfWeightOf = ({ basis, rib }: JoistSlab): number => basis.loads.givenSelfWeight ?? ribSelfWeight(rib);

const byCase = <Value>(of: (loadCase: PointLoad['nature']) => Value): ByCase<Value> => ({
  dead: of('dead'),
  live: of('live'),
});

function concentrated(points: readonly PointLoad[]): Omit<RibLoads, 'even'> {
  const bearing = (nature: PointLoad['nature']): PointLoad[] => points.filter((load) => load.nature === nature);
  return {
    placed: byCase((nature) =>
      bearing(nature).flatMap(({ value, at }) => (at === undefined ? [] : pointLoad(value, at))),
    ),
    unplaced: byCase((nature) => sum(bearing(nature).map(({ value, at }) => (at === undefined ? value : 0)))),
  };
}

/** A balcony's own live load, and what its edge and its guard take. */
function cantileverLoads({ basis, line }: JoistSlab, width: number): Load[] {
  return line.spans.flatMap(({ isCantilever, left, right }) => {
    if (!isCantilever) return [];
    const tip = right.kind === 'free' ? right.x : left.x;
    const clockwise = right.kind === 'free' ? 1 : -1;
    return [
      spreadLoad((basis.cantileverLive - basis.live) * width, left.x, right.x),
      pointLoad(basis.edge.load * width, tip),
      appliedMoment(clockwise * basis.edge.push * BALCONY_EDGE.guardHeight * width, tip),
    ];
  });
}

/** What each span has beyond the loads that lie on them all. */
function spanSurplus({ basis, rib }: JoistSlab, width: number, kind: 'finishes' | 'live'): Load[] {
  if (!basis.spanLoads) return [];
  const ends = givenEnds(basis, rib.h);
  return basis.spanLoads.flatMap((own, span) => {
    const surplus = own[kind] - basis.loads[kind];
    return surplus > 0 ? spreadLoad(surplus * width, itemAt(ends, span).x, itemAt(ends, span + 1).x) : [];
  });
}

/** The parallel wall, where it does not run all the way. */
const wallInStretches = ({ input, parallelWall }: JoistBasis): Load[] =>
  parallelWall ? (input.wallStretches ?? []).map(({ from, to }) => spreadLoad(parallelWall.weight, from, to)) : [];

const wallAllAlong = ({ input, parallelWall }: JoistBasis): number =>
  parallelWall && !input.wallStretches ? parallelWall.weight : 0;

/** Live load goes span by span where the standard asks for it, and wherever it can tip a span. */
function needsPatterns(slab: JoistSlab): boolean {
  const { basis, line } = slab;
  const { loads, spanLoads = [loads] } = basis;
  // A span whose use is less lasting than the line's would be counted on for more relief than it gives.
  const needsThem = ({ use, finishes, live }: FloorLoads): boolean =>
    needsLivePatterns(selfWeightOf(slab) + finishes, live + basis.live - loads.live) ||
    quasiPermanent(use).live < quasiPermanent(loads.use).live;
  return (
    line.spans.length > 1 &&
    (spanLoads.some(needsThem) ||
      line.spans.some((span) => span.isCantilever) ||
      basis.pointLoads.some((load) => load.nature === 'live'))
  );
}

/** An ordinary joist; or the `wallJoists` that lie side by side under the parallel wall, and take all of it. */
export function loadedJoist(slab: JoistSlab, wallJoists?: number, points = slab.basis.pointLoads): LoadedRib {
  const { basis, line, rib, solidStrip } = slab;
  const ribs = wallJoists ?? 1;
  const widening = (ribs - 1) * soleWidth(rib.width);
  const spacing = rib.spacing + widening;
  const whereSolid = solidWeight(rib.h);
  const own = selfWeightOf(slab) * rib.spacing + whereSolid * widening;
  const isUnderWall = wallJoists !== undefined;
  const wall = isUnderWall ? wallAllAlong(basis) : 0;
  const filling = (whereSolid - ribSelfWeight(rib)) * rib.spacing;
  const solids =
    solidStrip > 0 ? solidStretches(line, solidStrip).map(({ from, to }) => spreadLoad(filling, from, to)) : [];
  const crossWalls = basis.crossWalls.map(({ weight, at }): PointLoad => ({
    value: weight * spacing,
    at,
    nature: 'dead',
  }));
  const { placed, unplaced } = concentrated([...crossWalls, ...points]);
  return {
    line,
    shape: { h: rib.h, topping: rib.topping, spacing, width: rib.width + widening },
    ribs,
    solidStrip,
    use: basis.loads.use,
    ownWeight: [spreadLoad(own), ...solids],
    isPatterned: needsPatterns(slab),
    even: { dead: own + basis.loads.finishes * spacing + wall, live: basis.live * spacing },
    placed: {
      dead: solids.concat(
        placed.dead,
        spanSurplus(slab, spacing, 'finishes'),
        isUnderWall ? wallInStretches(basis) : [],
      ),
      live: cantileverLoads(slab, spacing).concat(placed.live, spanSurplus(slab, spacing, 'live')),
    },
    unplaced,
  };
}

/** A point load comes with no size, so it is taken to stand on the foot of a post. */
export const POINT_LOAD_SIDE = 10 * cm;

/** What the use brings, and each point load with those that stand, or may stand, on the same spot. */
export function patchesOn({ basis, line, rib }: Pick<JoistSlab, 'basis' | 'line' | 'rib'>): Patch[] {
  const { pointLoads, loads } = basis;
  const tips = line.supports.filter(({ kind }) => kind === 'free');
  const points = [...new Set(pointLoads.map(({ at }) => at))].map((spot): Patch => {
    const shares = ({ at }: PointLoad): boolean =>
      at === undefined || (spot !== undefined && Math.abs(at - spot) < POINT_LOAD_SIDE);
    return {
      name: 'carga pontual',
      force: sum(pointLoads.filter(shares).map(({ value }) => value)),
      side: POINT_LOAD_SIDE,
      isAtEdge: tips.some(({ x }) => spot === undefined || Math.abs(x - spot) < rib.spacing / 2),
    };
  });
  const ofUse = loads.use.concentrated;
  return ofUse ? [{ ...ofUse, isAtEdge: tips.length > 0 }, ...points] : points;
}

/** Per metre of each support; then, in kN, what point loads and a parallel wall add at one spot of it. */
export function reactionsOf(slab: JoistSlab, ofJoist: RibEffects): Reaction[] {
  const { line, rib, basis } = slab;
  const spread = basis.pointLoads.length === 0 ? ofJoist : new RibEffects(loadedJoist(slab, undefined, []));
  const under = (effects: RibEffects, unit: Reaction['unit'], what: string): Reaction[] => {
    const reactions = effects.reactions();
    const width = unit === 'kN/m' ? rib.spacing : 1;
    return line.supports.flatMap(({ kind, name }, node) => {
      const { dead, live } = itemAt(reactions, node);
      return kind === 'free' ? [] : { support: `apoio ${name}${what}`, unit, dead: dead / width, live: live / width };
    });
  };
  const alone = (dead: number, others: Omit<RibLoads, 'even'>): RibEffects =>
    new RibEffects({ ...ofJoist.rib, even: { dead, live: 0 }, ...others });
  const wall = (): RibEffects =>
    alone(wallAllAlong(basis), { ...concentrated([]), placed: { dead: wallInStretches(basis), live: [] } });
  return [
    ...under(spread, 'kN/m', ''),
    ...(basis.pointLoads.length > 0 ? under(alone(0, concentrated(basis.pointLoads)), 'kN', ', cargas pontuais') : []),
    ...(basis.parallelWall ? under(wall(), 'kN', ', parede paralela') : []),
  ];
}
