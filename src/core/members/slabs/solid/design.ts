// A solid panel from its input: analysed as a plate at each depth tried, reinforced, and checked.
import type { Materials } from '../../../concrete/materials.js';
import { solidWeight } from '../../../concrete/self-weight.js';
import { refuseImpossibleDepths, solidDepthsFrom } from '../../../concrete/slab-depths.js';
import { extended } from '../../../extended.js';
import type { Optional } from '../../../given.js';
import { unitRigidity, type BySide, type Plate } from '../../../mechanics/plate/plate.js';
import { POISSON } from '../../../standards/concrete.js';
import { thinMemberFactor } from '../../../standards/safety.js';
import { leastSlabDepth } from '../../../standards/slabs.js';
import { resolveFloorLoads, type FloorLoads } from '../../common/basis.js';
import { outlineOf, refuseIfNotASlab, slabMaterials, type PanelInput } from '../input.js';
import { refuseIdleTopBars } from '../layers.js';
import { loadingOf, placeLoads, type Loading } from '../loads.js';
import { analysePlate, unbalancedEffects, type PlateForces } from '../plate/analysis.js';
import { possibleDepths, thinnestPassing, withEnoughSteel } from '../search.js';
import { isCantilever } from '../spanning.js';
import { checkSolidPanel, type CheckedPanel, type Opening } from './check.js';
import { solidLayers, type GivenBars, type SolidSection } from './layers.js';

export type SolidInput = PanelInput & Optional<{ bars: GivenBars; openings: readonly Opening[] }>;

/** Forces and steel are for a metre of slab. */
export interface SolidSlab extends SolidSection, CheckedPanel {
  readonly input: SolidInput;
  readonly loads: FloorLoads;
  readonly forces: PlateForces;
}

function loadedPanel(input: PanelInput, h: number, loads: FloorLoads): { plate: Plate; loading: Loading } {
  const outline = outlineOf(input, h);
  return {
    plate: extended(outline, { rigidity: unitRigidity(input.poisson ?? POISSON) }),
    loading: loadingOf(loads, solidWeight(h), placeLoads(outline, input), input.partitions),
  };
}

/** Of a solid panel of this depth, with no design: the characteristic moments that a floor balances over its edges. */
export function unbalancedMoments(input: PanelInput, h: number): BySide<number> {
  const { plate, loading } = loadedPanel(input, h, resolveFloorLoads(input));
  return unbalancedEffects(plate, loading);
}

/** More than half as much steel again, only for stiffness, is not ordinary: the slab should be deeper. */
export const SOLID_SURPLUSES = [1.15, 1.3, 1.5];

function slabOfDepth(input: SolidInput, materials: Materials, loads: FloorLoads, h: number): SolidSlab {
  const { bars = {} } = input;
  const { plate, loading } = loadedPanel(input, h, loads);
  const forces = analysePlate(plate, loading, input.imposed, isCantilever(plate) ? thinMemberFactor(h) : 1);
  refuseIdleTopBars(forces, bars.top);
  const depths = { h, cover: materials.cover, d: input.d };
  const section = {
    materials,
    forces,
    h,
    depths,
    givenWidth: input.supportWidth,
    isOnCentres: input.spanMeasure === 'centres',
  };
  const isGiven = bars.bottom?.x && bars.bottom.y && !isCantilever(forces.outline);
  return withEnoughSteel(isGiven ? [] : SOLID_SURPLUSES, (surplus) => ({
    input,
    loads,
    ...section,
    ...checkSolidPanel(section, solidLayers(section, bars, surplus), input),
  }));
}

/** Keeps what was given and chooses the rest: the thinnest whole centimetre that passes, then the least steel. */
export function designSolidSlab(input: SolidInput): SolidSlab {
  const materials = slabMaterials(input);
  const loads = resolveFloorLoads(input);
  const tried =
    input.h === undefined ? solidDepthsFrom(leastSlabDepth(loads.use, isCantilever(outlineOf(input, 0)))) : [input.h];
  const depths = possibleDepths(tried, (h) => {
    refuseIfNotASlab(outlineOf(input, h), h, input.supportWidth);
    refuseImpossibleDepths({ h, cover: materials.cover, d: input.d });
  });
  return thinnestPassing(depths, input.d, (h) => slabOfDepth(input, materials, loads, h));
}
