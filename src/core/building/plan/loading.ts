// A level as its frame sees it: each beam with its stops, its flanges, and the loads of slabs, stairs and walls.
import type { ByCase } from '../../actions/combinations.js';
import { needsLivePatterns } from '../../actions/line-effects.js';
import { DWELLING, ROOF, type Use } from '../../catalogue/uses.js';
import { pointLoad, spreadLoad, type Load } from '../../mechanics/beam/index.js';
import { across, type Stretch } from '../../mechanics/geometry.js';
import { byDemands } from '../../members/common/demands.js';
import { cm, roundUpTo } from '../../units.js';
import type { Bearing, Slab } from '../slabs/slab.js';
import type { PlannedBeam, PlannedLevel, SlabBeside, Stop } from '../structure.js';
import { narrowestBeamUnder, type BeamBrief, type LevelBrief } from './brief.js';
import { boundsOf, common, lengthOf, pointOn, shifted, tidy } from './geometry.js';
import { beamsMeeting, passesThrough } from './layout.js';
import { LEAST_BEAM_DEPTH } from './walls.js';

function stopsOf(level: LevelBrief, beam: BeamBrief): Stop[] {
  const columns = level.columns.filter(({ at }) => passesThrough(beam, at));
  const places = [...columns.map(({ at }) => at[beam.axis]), ...beamsMeeting(level, beam).map(({ at }) => at)];
  return [...new Set(places)]
    .sort((one, other) => one - other)
    .map((place) => ({ at: tidy(place - beam.from), column: columns.find(({ at }) => at[beam.axis] === place)?.mark }));
}

function onBeam(beam: BeamBrief, load: Stretch & { readonly value: number }): Load {
  const { from, to } = shifted(load, -beam.from);
  return from === to ? pointLoad(load.value, from) : spreadLoad(load.value, from, to);
}

function pullsOn(beam: BeamBrief, slabs: readonly Slab[]): Load[] | undefined {
  const least = slabs.flatMap(({ leastBearings = [] }) => leastBearings).filter((one) => one.beam === beam.mark);
  return least.some(({ value }) => value < 0) ? least.map((one) => onBeam(beam, one)) : undefined;
}

/** Loads on the same stretch become one. */
function loadsOf(beam: BeamBrief, bearings: readonly Bearing[]): ByCase<Load[]> {
  const ofCase = (loadCase: keyof ByCase<number>): Load[] => {
    const byPlace = new Map<string, { from: number; to: number; value: number }>();
    for (const bearing of bearings) {
      const { from, to } = bearing;
      const key = `${from} ${to}`;
      byPlace.set(key, { from, to, value: (byPlace.get(key)?.value ?? 0) + bearing[loadCase] });
    }
    return [...byPlace.values()].filter(({ value }) => value !== 0).map((load) => onBeam(beam, load));
  };
  return { dead: ofCase('dead'), live: ofCase('live') };
}

/** Only a solid slab that is level with the beam's top can serve. */
function flangesOf(beam: BeamBrief, slabs: readonly Slab[]): SlabBeside[] {
  return slabs.flatMap(({ area, panel, balcony, h }): SlabBeside[] => {
    const aside = area[across(beam.axis)];
    const stretch = common(area[beam.axis], beam);
    const touches = aside.to === beam.at || aside.from === beam.at;
    const isAtRoot = !balcony || panel.bay.edges[balcony.side].beam === beam.mark;
    if (!stretch || !touches || !isAtRoot || panel.system !== 'solid' || panel.isLowered) return [];
    const side = aside.to === beam.at ? 'before' : 'after';
    return [{ side, thickness: h, width: lengthOf(aside), isCantilever: !!balcony, ...shifted(stretch, -beam.from) }];
  });
}

/** All that rests on a level's beams, but their walls. */
export interface Carried {
  readonly slabs: readonly Slab[];
  readonly stairs: readonly { readonly use: Use; readonly bearings: readonly Bearing[] }[];
}

function plannedBeam(level: LevelBrief, beam: BeamBrief, { slabs, stairs }: Carried): PlannedBeam {
  const { mark, axis, size } = beam;
  const restsHere = ({ bearings }: Pick<Slab, 'bearings'>): boolean => bearings.some((one) => one.beam === mark);
  const beside = slabs.filter(restsHere);
  const flights = stairs.filter(restsHere);
  const bearings = [...beside, ...flights].flatMap((one) => one.bearings).filter((one) => one.beam === mark);
  const uses = [...new Set([...beside.map(({ loads }) => loads.use), ...flights.map(({ use }) => use)])].sort(
    byDemands,
  );
  return {
    mark,
    axis,
    start: pointOn(axis, beam.from, beam.at),
    stops: stopsOf(level, beam),
    loads: loadsOf(
      beam,
      bearings.filter(({ isAllowance }) => !isAllowance),
    ),
    walls: beam.walls.map((wall) => spreadLoad(wall.weight, tidy(wall.from - beam.from), tidy(wall.to - beam.from))),
    allowances: loadsOf(
      beam,
      bearings.filter(({ isAllowance }) => isAllowance),
    ),
    pulls: pullsOn(beam, beside),
    uses: uses.length > 0 ? uses : [level.isRoof ? ROOF : DWELLING],
    flanges: flangesOf(beam, beside),
    leastDepth: tidy(roundUpTo(Math.max(LEAST_BEAM_DEPTH, ...beside.map(({ h }) => h)), 5 * cm)),
    leastWidth: Math.max(0, ...beside.map(({ panel: { bay, direction } }) => narrowestBeamUnder(bay.area, direction))),
    size,
  };
}

export const needsPatterns = ({ loads, selfWeight }: Slab): boolean =>
  needsLivePatterns(selfWeight + loads.finishes, loads.live);

export const plannedLevel = (level: LevelBrief, carried: Carried, upstand: number): PlannedLevel => ({
  storey: level.storey,
  elevation: level.elevation,
  beams: level.beams.map((beam) => plannedBeam(level, beam, carried)),
  slabs: level.panels.map(({ bay }) => bay.area),
  bounds: boundsOf(level.bays.map(({ area }) => area)),
  upstand,
  isPatterned: carried.slabs.some(needsPatterns),
});
