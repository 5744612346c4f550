// A panel analysed as a thin plate: from its loads to its effects by combination.
import { amplified, combine, PERMANENT, quasiPermanent, RARE, ULTIMATE } from '../../../actions/combinations.js';
import type { ByCase, Combination } from '../../../actions/combinations.js';
import { itemAt, sum } from '../../../lists.js';
import { byAxis, type ByAxis } from '../../../mechanics/geometry.js';
import { nearestIndex, valueAt, type PlateField } from '../../../mechanics/plate/field.js';
import { rayleighFrequency } from '../../../mechanics/plate/frequency.js';
import { peakOf, peaksOf, type Peak } from '../../../mechanics/plate/peaks.js';
import {
  axisInto,
  bySide,
  ENDS,
  isConcentrated,
  isEdgeMoment,
  isIsotropic,
  spanAlong,
  uniformLoad,
} from '../../../mechanics/plate/plate.js';
import type { Plate, PlateLoad, Side } from '../../../mechanics/plate/plate.js';
import { movingLoad } from '../concentrated-loads.js';
import { bySlabCombination, effectsFrom, envelope, type Effects, type ShearPlace, type SlabForces } from '../forces.js';
import type { ImposedMoments } from '../input.js';
import { allPlaced, type Loading } from '../loads.js';
import { bridges, fixedEndsOn, oneWayAxis, wallLimitSpan } from '../spanning.js';
import { hoggingReach, imposedChanges, imposedReaction, imposedShear } from './edge-moments.js';
import { effectsOf, meanReaction, peakShear } from './peaks.js';
import { fieldsUnder, fieldUnder, movingEffects, plateSolution, type LoadedPlate } from './solutions.js';

export interface PlateForces extends SlabForces, LoadedPlate {
  readonly outline: Plate;
  /** The plate's own peaks in the rare combination, before any imposed moment or one-way strip. */
  readonly elastic: Effects;
}

/** M / (p·l²) of a strip between two supports, by how many of them are fixed. */
const STRIP_MOMENTS = [
  { sagging: 1 / 8, hogging: 0 },
  { sagging: 9 / 128, hogging: 1 / 8 },
  { sagging: 1 / 24, hogging: 1 / 12 },
] as const;

/** A one-way slab has little steel across its span, so its main bars take at least the moments of a strip. */
function stripSurplus(plate: Plate, evenEffects: Effects): Effects {
  const axis = oneWayAxis(plate);
  return effectsFrom((effect) => {
    if (!axis || !bridges(plate, axis)) return 0;
    const { sagging, hogging } = itemAt(STRIP_MOMENTS, fixedEndsOn(plate, axis));
    const isFixedEnd = ENDS[axis].some((side) => side === effect && plate.edges[side] === 'fixed');
    const coefficient = effect === axis ? sagging : isFixedEnd ? hogging : 0;
    return Math.max(0, coefficient * spanAlong(plate, axis) ** 2 - evenEffects[effect]);
  });
}

const scaledEffects = (effects: Effects, factor: number): Effects => effectsFrom((effect) => factor * effects[effect]);

const plus = (effects: Effects, factor: number, added: Effects): Effects =>
  effectsFrom((effect) => effects[effect] + factor * added[effect]);

/** The plate's own peaks. A wheel or a person acts in place of the live load where that is worse, and its peaks simply add. */
function elasticEffects(plate: Plate, loaded: LoadedPlate): (combination: Combination) => Effects {
  const { loading, solution } = loaded;
  const moving = movingLoad(loading);
  const byLiveShare = new Map<number, Effects>();
  // Peaks grow in proportion to the loads, so combinations with the same share of live load need one search for them.
  const spread = (combination: Combination): Effects => {
    if (allPlaced(loading.placed).length === 0)
      return scaledEffects(solution.evenEffects, combine(combination, loading));
    const live = combination.live / combination.dead;
    const peaks = byLiveShare.get(live) ?? effectsOf(fieldUnder(loaded, { ...RARE, live }));
    byLiveShare.set(live, peaks);
    return scaledEffects(peaks, combination.dead);
  };
  if (!moving) return spread;
  const { worst } = movingEffects(plate, moving);
  return (combination) =>
    envelope(spread(combination), plus(spread({ ...combination, live: 0 }), combination.live, worst));
}

function deflectionUnder(wall: PlateLoad, { grid, deflection }: PlateField): number {
  const first = byAxis((axis) => nearestIndex(grid[axis], wall[axis].from));
  const last = byAxis((axis) => nearestIndex(grid[axis], wall[axis].to));
  let largest = 0;
  for (let i = first.x; i <= last.x; i++) {
    for (let j = first.y; j <= last.y; j++) largest = Math.max(largest, deflection[i * grid.y.length + j] ?? NaN);
  }
  return largest;
}

/** `imposedSag` is what imposed moments add to the quasi-permanent deflection. */
function wallsAndFrequency(
  plate: Plate,
  loaded: LoadedPlate,
  imposedSag: number,
): Pick<SlabForces, 'underWalls' | 'unitFrequency'> {
  const { loading, solution } = loaded;
  const { placed } = loading;
  const combination = quasiPermanent(loading.use);
  const even = combine(combination, loading);
  if (allPlaced(placed).length === 0)
    return { underWalls: [], unitFrequency: solution.evenFrequency / Math.sqrt(even) };
  const field = fieldUnder(loaded, combination);
  const liveWeights = placed.live
    .filter((load) => !isEdgeMoment(load))
    .map((load) => ({ ...load, intensity: combination.live * load.intensity }));
  return {
    underWalls: placed.walls.map((wall) => ({
      span: wallLimitSpan(plate, isConcentrated(wall.x) ? 'y' : 'x'),
      quasiPermanent: deflectionUnder(wall, field) + imposedSag,
      selfWeight: loading.selfWeight * deflectionUnder(wall, solution.even),
    })),
    unitFrequency: rayleighFrequency(field, [uniformLoad(plate, even), ...placed.dead, ...liveWeights]),
  };
}

/** A figure of the placed loads in each case: nothing, where the case has none. */
const ofPlacedLoads = ({ solution: { placed } }: LoadedPlate, read: (field: PlateField) => number): ByCase<number> => ({
  dead: placed.dead ? read(placed.dead) : 0,
  live: placed.live ? read(placed.live) : 0,
});

/** Gives the characteristic shear per metre of each case. */
function shearReader(plate: Plate, loaded: LoadedPlate, changes: Effects): (place: ShearPlace) => ByCase<number> {
  const { loading, solution } = loaded;
  const moving = loading.use.concentrated;
  const placed = bySide((side) =>
    ofPlacedLoads(loaded, (field) => peakShear(field, side, isIsotropic(plate.rigidity))),
  );
  const imposed = bySide((side) => imposedShear(plate, changes, side));
  return ({ side, distance, sharingWidth }) => {
    const atEdge = solution.evenShears[side];
    // Only the even load's shear falls away from the edge, and no faster than in a simple span.
    const slope = Math.min(1, (2 * atEdge) / spanAlong(plate, axisInto(side)));
    const even = Math.max(atEdge / 2, atEdge - slope * distance);
    return {
      dead: loading.dead * even + placed[side].dead + imposed[side],
      live: Math.max(loading.live * even + placed[side].live, moving ? moving.force / sharingWidth(moving.side) : 0),
    };
  };
}

/** Before any moment is imposed. */
function ownEffects(plate: Plate, loaded: LoadedPlate) {
  const elasticUnder = elasticEffects(plate, loaded);
  const surplus = stripSurplus(plate, loaded.solution.evenEffects);
  const ownUnder = (combination: Combination): Effects =>
    plus(elasticUnder(combination), combine(combination, loaded.loading), surplus);
  return { elasticUnder, ownUnder };
}

/** That figure of `analysePlate` alone. */
export const unbalancedEffects = (plate: Plate, loading: Loading): Effects =>
  ownEffects(plate, { solution: plateSolution(plate, loading.placed), loading }).ownUnder(RARE);

/** With only even loads it costs a few multiplications once the plate has been solved. */
export function analysePlate(plate: Plate, loading: Loading, imposed: ImposedMoments = {}, gammaN = 1): PlateForces {
  const solution = plateSolution(plate, loading.placed);
  const loaded = { solution, loading };
  const { elasticUnder, ownUnder } = ownEffects(plate, loaded);
  const unbalanced = ownUnder(RARE);
  const changes = imposedChanges(plate, unbalanced, imposed);
  // Imposed moments are those of the whole load, and each combination takes its share of them.
  const shareIn = (combination: Combination): number => combine(combination, loading) / combine(RARE, loading);
  const couple = bySide((side) => {
    const reaction = imposedReaction(plate, changes, side);
    return { dead: shareIn(PERMANENT) * reaction, live: (1 - shareIn(PERMANENT)) * reaction };
  });
  const reactionOn = (side: Side): ByCase<number> => {
    const even = solution.evenReactions[side];
    const placed = ofPlacedLoads(loaded, (field) => meanReaction(field, side));
    return {
      dead: loading.dead * even + placed.dead + couple[side].dead,
      live: loading.live * even + placed.live + couple[side].live,
    };
  };
  const shearAt = shearReader(plate, loaded, changes);
  const ultimate = amplified(ULTIMATE, gammaN);
  return {
    solution,
    loading,
    outline: plate,
    gammaN,
    elastic: elasticUnder(RARE),
    unbalanced,
    effects: bySlabCombination(loading.use, gammaN, (one) => plus(ownUnder(one), shareIn(one), changes)),
    underSelfWeight: scaledEffects(solution.evenEffects, loading.selfWeight),
    designShear: (place) => combine(ultimate, shearAt(place)),
    reactions: bySide(reactionOn),
    couple,
    hoggingReach: (side) => hoggingReach(plate, loaded, unbalanced, changes, side),
    ...wallsAndFrequency(plate, loaded, shareIn(quasiPermanent(loading.use)) * changes.deflection),
  };
}

/** One value of a combination's field at the centre, where printed tables give it, without adding up the rest. */
export const atCentre = (
  loaded: LoadedPlate,
  combination: Combination,
  of: (field: PlateField) => Float64Array,
): number =>
  sum(
    fieldsUnder(loaded, combination).map(
      ([factor, field]) => factor * valueAt(field, of(field), field.outline.lx / 2, field.outline.ly / 2),
    ),
  );

/** One quantity over the plate, with the signed peaks that are worth a label. */
export interface PlateMap {
  readonly field: PlateField;
  readonly values: Float64Array;
  readonly peaks: readonly Peak[];
}

export interface PlateMaps {
  /** Of the rare combination, as the plate was solved: with no imposed moment, wheel or person. */
  readonly moment: ByAxis<PlateMap>;
  readonly twist: PlateMap;
  /** Long-term, before camber. */
  readonly deflection: PlateMap;
}

const negated = (peak: Peak): Peak => ({ ...peak, value: -peak.value });

export function plateMaps(forces: PlateForces, totalDeflection: number): PlateMaps {
  const rare = fieldUnder(forces, RARE);
  const { sagging, hogging } = peaksOf(rare);
  const reversedTwist = rare.twist.map((value) => -value);
  const lasting = fieldUnder(forces, quasiPermanent(forces.loading.use));
  const lowest = peakOf(lasting, lasting.deflection);
  return {
    moment: byAxis((axis) => ({
      field: rare,
      values: rare.moment[axis],
      peaks: [sagging[axis], ...ENDS[axis].map((side) => negated(hogging[side]))],
    })),
    twist: { field: rare, values: rare.twist, peaks: [peakOf(rare, rare.twist), negated(peakOf(rare, reversedTwist))] },
    deflection: {
      field: lasting,
      values: lasting.deflection.map((value) => (value * totalDeflection) / lowest.value),
      peaks: [{ ...lowest, value: totalDeflection }],
    },
  };
}
