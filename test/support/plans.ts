import { buildingCommand } from '../../src/bot/commands/building/index.js';
import { inputOf } from '../../src/bot/commands/building/options.js';
import { parseCommand } from '../../src/bot/syntax/parse.js';
import { plannedBuilding } from '../../src/core/building/plan/index.js';

export const total = (values) => values.reduce((sum, value) => sum + value, 0);
export const planOf = (options) =>
  plannedBuilding(inputOf(parseCommand([buildingCommand], `/pavimento ${options}`).values));
export const levelOf = ({ structure }, storey = 1) => structure.levels.find((level) => level.storey === storey);
export const beamOf = (plan, mark, storey) => levelOf(plan, storey).beams.find((beam) => beam.mark === mark);
export const floorOf = (plan, storey = 1) => plan.floors.find(({ brief }) => brief.storey === storey);
export const slabOf = (plan, mark, storey) => floorOf(plan, storey).slabs.find((slab) => slab.mark === mark);
export const forceOf = (loads) =>
  total(loads.map((load) => load.value * (load.kind === 'spread' ? load.to - load.from : 1)));
