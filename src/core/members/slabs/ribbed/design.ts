// A ribbed slab from its input: the grid of each depth tried, its ribs one way or both, and its flange.
import { usualTopping } from '../../../catalogue/joist-depths.js';
import { allPass, worstOfEach, type Check } from '../../../check.js';
import { durabilityChecks, type Materials } from '../../../concrete/materials.js';
import { ribChecks } from '../../../concrete/rib.js';
import { RULES } from '../../../concrete/rules.js';
import { impossible, Refusal } from '../../../refusal.js';
import { COVER_RELIEF } from '../../../standards/durability.js';
import { leastTopping } from '../../../standards/ribs.js';
import { THINNEST_STIRRUP } from '../../../standards/stirrups.js';
import { cm, EPSILON, roundUpTo } from '../../../units.js';
import { resolveFloorLoads, type FloorLoads } from '../../common/basis.js';
import { slabMaterials } from '../input.js';
import { thickestBar } from '../layers.js';
import { loadingOf, placeLoads } from '../loads.js';
import { possibleDepths, thinnestPassing } from '../search.js';
import { designFlange, type Flange } from './flange.js';
import { gridSelfWeight, RIB_FILLERS, ribAlong, ribAxes, spacingRules, widestSpacing, type RibGrid } from './grid.js';
import { LEAST_RIB_DEPTH, ORDINARY_RIBBED_DEPTHS, refuseImpossibleGrid, ribbedOutline } from './input.js';
import { RIBBED_DEFAULTS } from '../limits.js';
import type { RibbedInput } from './input.js';
import { designOneWayRibs, type OneWayRibs } from './one-way.js';
import type { LoadedGrid } from './steel.js';
import { designTwoWayRibs, type TwoWayRibs } from './two-way.js';

export interface RibbedSlab extends LoadedGrid {
  readonly ribs: OneWayRibs | TwoWayRibs;
  readonly flange: Flange;
  /** What a given `d` leaves under the bars. */
  readonly impliedCover: number | undefined;
  readonly checks: readonly Check[];
}

interface Asked {
  readonly input: RibbedInput;
  readonly materials: Materials;
  readonly loads: FloorLoads;
}

const THICKEST_CHOSEN_TOPPING = 15 * cm;

/** The grid of this depth. A topping that is left out is the usual one, or as much thicker as the flange needs. */
function gridOf({ input, materials, loads }: Asked, h: number): RibGrid {
  const {
    spacing = RIBBED_DEFAULTS.spacing,
    ribWidth = RIBBED_DEFAULTS.ribWidth,
    filler = RIBBED_DEFAULTS.filler,
  } = input;
  const sizes = {
    h,
    width: ribWidth,
    spacing: { x: spacing, y: input.isTwoWay ? (input.crossSpacing ?? spacing) : Infinity },
    filler,
    fillerWeight: input.fillerWeight ?? RIB_FILLERS[filler].unitWeight,
  };
  if (ribAxes(sizes).some((axis) => ribWidth >= sizes.spacing[axis]))
    throw impossible('bw', 'a nervura precisa ser mais estreita que o intereixo.');
  if (input.topping !== undefined) return { ...sizes, topping: input.topping };
  const loading = loadingOf(loads, 0, placeLoads(ribbedOutline(input, h), input), input.partitions);
  const isTooThin = (topping: number): boolean =>
    designFlange({ grid: { ...sizes, topping }, materials, loading }, 0, input.mesh).depthChecks.some(
      ({ pass }) => !pass,
    );
  const thickest = Math.min(THICKEST_CHOSEN_TOPPING, h - materials.cover - LEAST_RIB_DEPTH) + EPSILON;
  let topping = Math.max(usualTopping(h), roundUpTo(leastTopping(widestSpacing(sizes) - ribWidth), cm));
  while (topping + cm < thickest && isTooThin(topping)) topping += cm;
  return { ...sizes, topping };
}

const isOfKind = (kind: Check['kind']) => (check: Check) => check.kind === kind;

function slabOn(asked: Asked, grid: RibGrid, withStirrups: boolean): RibbedSlab {
  const { input, materials, loads } = asked;
  const outline = ribbedOutline(input, grid.h);
  const loading = loadingOf(loads, gridSelfWeight(grid), placeLoads(outline, input), input.partitions);
  const chosenStirrup = withStirrups || spacingRules(grid).shearAsBeam ? THINNEST_STIRRUP : 0;
  const stirrupDiameter = input.stirrups?.diameter ?? chosenStirrup;
  const slab = { ...asked, grid, outline, loading, stirrupDiameter };
  const ribs = input.isTwoWay ? designTwoWayRibs(slab) : designOneWayRibs(slab);
  const { main } = ribs;
  const flange = designFlange(slab, input.isTwoWay ? 0 : main.area / main.width, input.mesh);
  const impliedCover = input.d && grid.h - input.d - thickestBar(main) / 2 - stirrupDiameter;
  const checks = worstOfEach([
    ...ribs.checks.filter(isOfKind('strength')),
    ...ribs.checks.filter(isOfKind('service')),
    ...flange.checks,
    ...ribs.checks.filter(isOfKind('detailing')),
    ...ribAxes(grid).flatMap((axis) => ribChecks(ribAlong(grid, axis))),
    ...durabilityChecks(materials, impliedCover),
  ]);
  return { ...slab, ribs, flange, impliedCover, checks };
}

/** Keeps what was given and chooses the rest: the least ordinary depth that passes, then the least steel. */
export function designRibbedSlab(input: RibbedInput): RibbedSlab {
  const materials = slabMaterials(input, input.truss ? COVER_RELIEF : 0);
  const asked = { input, materials, loads: resolveFloorLoads(input) };
  if (input.filler === 'none' && input.fillerWeight !== undefined)
    throw new Refusal('conflicting_options', 'não há enchimento para pesar.', { option: 'gama' });
  const grids = new Map<number, RibGrid>();
  const gridAt = (h: number): RibGrid => {
    const grid = grids.get(h) ?? gridOf(asked, h);
    grids.set(h, grid);
    return grid;
  };
  const tried = input.h === undefined ? ORDINARY_RIBBED_DEPTHS : [input.h];
  const depths = possibleDepths(tried, (h) => refuseImpossibleGrid(input, gridAt(h), materials.cover));
  const design = (withStirrups: boolean): RibbedSlab =>
    thinnestPassing(depths, input.d, (h) => slabOn(asked, gridAt(h), withStirrups));
  // A wheel can stand on one rib, which seldom takes it without stirrups. Otherwise they are the last thing to try,
  // unless they spare a slab from being deeper all over for the sake of one patch.
  const slab = design(asked.loads.use.takesVehicles === true);
  if (slab.ribs.stirrups || input.h !== undefined || input.truss) return slab;
  if (slab.checks.some(({ id, pass }) => id === RULES.slabShear.id && !pass)) return design(true);
  if (!input.patches?.length) return slab;
  const stirruped = design(true);
  return allPass(stirruped.checks) && stirruped.grid.h < slab.grid.h ? stirruped : slab;
}
