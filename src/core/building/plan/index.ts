// From what was said of a building to its slabs and stairs, designed, and the structure that must carry them.
import { type PlanInput, USUAL_FOUNDATION_DEPTH } from '../input.js';
import { Assignments } from '../names.js';
import { slabDesigner } from '../slabs/design.js';
import { joinedSlabs, type StoreySlabs } from '../slabs/storey.js';
import { stairDesigner, type Stair } from '../stairs.js';
import type { Structure } from '../structure.js';
import { briefOf, type Brief, type LevelBrief } from './brief.js';
import { refuseIdleOptions } from './idle-options.js';
import { plannedLevel, type Carried } from './loading.js';
import { heightOfWall } from './walls.js';

export interface PlannedFloor extends StoreySlabs {
  readonly brief: LevelBrief;
  /** Those that rise to it. */
  readonly stairs: readonly Stair[];
}

export interface Plan {
  readonly brief: Brief;
  /** The lowest first: the ground beams, if there are any. */
  readonly floors: readonly PlannedFloor[];
  readonly structure: Structure;
}

function floorsOf(brief: Brief): PlannedFloor[] {
  const slabsOf = slabDesigner(brief);
  const stairsOf = stairDesigner(brief);
  const known = new Map<string, StoreySlabs>();
  return [...(brief.ground ? [brief.ground] : []), ...brief.levels].map((level) => {
    const key = JSON.stringify(level.panels);
    const slabs = known.get(key) ?? joinedSlabs(slabsOf(level.panels));
    known.set(key, slabs);
    return { brief: level, ...slabs, stairs: stairsOf(level) };
  });
}

const carriedBy = ({ slabs, stairs }: PlannedFloor, next: PlannedFloor | undefined): Carried => ({
  slabs,
  stairs: [
    ...stairs.map(({ report, above }) => ({ use: report.detail.loads.use, bearings: above })),
    ...(next?.stairs ?? []).map(({ report, below }) => ({ use: report.detail.loads.use, bearings: below })),
  ],
});

export function plannedBuilding(input: PlanInput): Plan {
  const assignments = new Assignments();
  const brief = briefOf(input, assignments);
  refuseIdleOptions(brief, assignments);
  const floors = floorsOf(brief);
  const upstand = Math.max(input.ridge ?? 0, input.parapet ? heightOfWall(input.parapet) : 0);
  const levels = floors.map((floor, index) => {
    const hasRoof = floor.brief.panels.some(({ isRoof }) => isRoof);
    return plannedLevel(floor.brief, carriedBy(floor, floors[index + 1]), hasRoof ? upstand : 0);
  });
  const foundationDepth = brief.ground ? (input.foundationDepth ?? USUAL_FOUNDATION_DEPTH) : 0;
  return { brief, floors, structure: { materials: brief.materials, columns: brief.columns, levels, foundationDepth } };
}
