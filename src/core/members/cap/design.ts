// The search for a cap: the thinnest and fewest piles, then the closest, then the lowest cap.
import { BORED } from '../../catalogue/piles.js';
import { allPass, atMost, rule, type Check } from '../../check.js';
import { resolveMaterials } from '../../concrete/materials.js';
import { RULES } from '../../concrete/rules.js';
import { measure } from '../../format.js';
import { itemAt, largestBy } from '../../lists.js';
import { AXES, type Axis } from '../../mechanics/geometry.js';
import { impossible, Refusal } from '../../refusal.js';
import { firstPassing } from '../../search.js';
import { STRUT_ANGLES, strutRun } from '../../standards/caps.js';
import { OWN_CRITERION } from '../../standards/clause.js';
import { soilCover } from '../../standards/foundations.js';
import { cm, EPSILON, roundUpTo } from '../../units.js';
import { starterDepth, type FoundationLoading } from '../foundation/index.js';
import { soilLimit } from '../pile/index.js';
import {
  CAP_RULES,
  checkCap,
  fails,
  LEAST_CAP_HEIGHT,
  LEAST_SPACINGS,
  leastDepth,
  loadCap,
  shaftLimitOf,
  stressChecks,
  strutsOf,
  trussOf,
  type CapSetting,
  type CheckedCap,
  type LoadedCap,
} from './check.js';
import { countsToTry, refuseImpossibleCap, type CapChoices } from './input.js';
import { planOf, type PileLayout } from './plan.js';
import { heightFor, leastUnder, STEEL_RULES } from './steel.js';

const STEP = 5 * cm;

/** From a pile's face to the cap's. Ties that need more room to anchor get the wider one. */
const EDGES = { onePile: [10 * cm], withTies: [15 * cm, 25 * cm] } as const;

/** How much wider than the least a spacing is tried, to relieve a pile or to flatten the struts of a deep cap. */
const EXTRA_SPACINGS = [0, 5, 10, 15, 20, 30, 40, 50, 60, 80, 100].map((extra) => extra * cm);

/** Piles whose soil is unknown are not proposed any thinner. */
const THINNEST_UNTESTED_PILE = 30 * cm;

const MOST_HEIGHTS = 5;

/** No other size mends these, so they do not keep the search going. */
const WHATEVER_THE_SIZE = [RULES.concreteClass.id, RULES.barSpacing.id, CAP_RULES.height.id];

const TENSION = rule('strength', 'pile_tension', 'Tração na estaca', 'kN', OWN_CRITERION);

/** The piles line up against the larger moment; with none, along the column. */
function lineOf({ sides, ultimate }: FoundationLoading): Axis {
  const bending = (axis: Axis): number =>
    Math.max(...ultimate.map(({ moments, shear }) => Math.abs(moments[axis] + shear[axis] * LEAST_CAP_HEIGHT)));
  return largestBy(AXES, Math.abs(bending('x') - bending('y')) > EPSILON ? bending : (axis) => sides[axis]);
}

type Group = Pick<PileLayout, 'count' | 'diameter'>;

/** Leaves out the groups that the axial force alone overloads, unless that is all of them. */
function groupsToTry({ choices, loading }: CapSetting): Group[] {
  const { type = BORED, allowable = Infinity, spacing = Infinity } = choices;
  const usual = type.diameters.filter((size) => size > THINNEST_UNTESTED_PILE - EPSILON);
  const roomy = usual.filter((size, index) => index === 0 || size < spacing);
  const groups = (choices.diameter === undefined ? roomy : [choices.diameter]).flatMap((diameter) =>
    countsToTry(choices).map((count) => ({ count, diameter })),
  );
  const carries = ({ count, diameter }: Group): boolean =>
    loading.characteristic.every(
      (forces) =>
        forces.N / count < Math.min(soilLimit(allowable, forces), shaftLimitOf(choices, diameter) ?? Infinity),
    );
  return groups.some(carries) ? groups.filter(carries) : groups.slice(-1);
}

function spacingsToTry({ spacing, type }: CapChoices, { count, diameter }: Group): number[] {
  if (count === 1 || spacing !== undefined) return [spacing ?? 0];
  const least = roundUpTo((type && !type.casting ? LEAST_SPACINGS.precast : LEAST_SPACINGS.cast) * diameter, STEP);
  return EXTRA_SPACINGS.map((extra) => least + extra);
}

const edgesToTry = ({ edge }: CapChoices, { count }: Group): readonly number[] =>
  edge === undefined ? (count === 1 ? EDGES.onePile : EDGES.withTies) : [edge];

/** Each with its narrowest edge. */
function layoutsToTry(setting: CapSetting): PileLayout[] {
  const { choices, loading } = setting;
  const along = choices.along ?? lineOf(loading);
  return groupsToTry(setting)
    .flatMap((group) => {
      const edge = itemAt(edgesToTry(choices, group), 0);
      return spacingsToTry(choices, group).map((spacing) => ({ along, edge, spacing, ...group }));
    })
    .filter((layout) => leastDepth(layout, loading) > STEP);
}

/** From the lowest that could pass, while the struts are not yet too steep. */
function heightsToTry({ choices: { h, d }, materials, loading }: CapSetting, layout: PileLayout): number[] {
  if (h !== undefined) return [h];
  if (d !== undefined) return [Math.max(LEAST_CAP_HEIGHT, roundUpTo(heightFor(d, materials) - STEP / 2, STEP))];
  const truss = trussOf(layout, loading);
  const lowest = Math.max(leastDepth(layout, loading), starterDepth(loading, materials.concrete));
  const deepest = truss ? strutRun(truss) * Math.tan(STRUT_ANGLES.most) : lowest;
  const first = Math.max(LEAST_CAP_HEIGHT, roundUpTo(lowest + leastUnder(materials) + 1.5 * cm, STEP));
  const steps = Math.max(0, Math.floor((heightFor(deepest, materials) - first) / STEP + EPSILON));
  const all = Array.from({ length: steps + 1 }, (_, index) => first + index * STEP);
  // In a deep cap, the lowest two have the least concrete, and the highest have the least stress.
  return all.filter((_, index) => index < 2 || index > steps - MOST_HEIGHTS + 1);
}

/** A pull outweighs any other failure, since it is refused. */
const tensionCheck = ({ reactions }: LoadedCap): Check => atMost(TENSION, -reactions.lightest.least, 0);

/** The layouts whose piles hold and whose struts could, at their steepest; or else the one that comes closest. */
function* promising(setting: CapSetting, layouts: readonly PileLayout[]): Generator<PileLayout> {
  const missed: { layout: PileLayout; checks: Check[] }[] = [];
  for (const layout of layouts) {
    const cap = loadCap(setting, planOf(layout, setting.loading.sides), itemAt(heightsToTry(setting, layout), 0));
    const checks = [...cap.checks, tensionCheck(cap), ...stressChecks(strutsOf(cap, () => STRUT_ANGLES.most))];
    if (allPass(checks)) yield layout;
    else missed.push({ layout, checks });
  }
  if (missed.length === layouts.length) yield firstPassing(missed, (each) => each).layout;
}

function* capsOn(setting: CapSetting, layout: PileLayout): Generator<CheckedCap> {
  for (const edge of edgesToTry(setting.choices, layout)) {
    const plan = planOf({ ...layout, edge }, setting.loading.sides);
    const caps = [];
    for (const h of heightsToTry(setting, layout)) {
      const cap = checkCap(loadCap(setting, plan, h));
      if (caps.length > 0 && fails(cap, CAP_RULES.steepest)) break;
      caps.push(cap);
      yield cap;
    }
    if (!caps.some((cap) => fails(cap, STEEL_RULES.anchorage))) return;
  }
}

export function designCap(choices: CapChoices, loading: FoundationLoading): CheckedCap {
  refuseImpossibleCap(choices);
  const setting = { choices, loading, materials: resolveMaterials(choices, soilCover) };
  const layouts = layoutsToTry(setting);
  if (layouts.length === 0) {
    throw impossible('espacamento', 'as estacas ficam sob o pilar, onde não se formam bielas. Afaste-as mais.');
  }
  const { cap } = firstPassing(promising(setting, layouts), (layout) =>
    firstPassing(capsOn(setting, layout), (tried) => ({
      cap: tried,
      checks: [...tried.checks.filter(({ id }) => !WHATEVER_THE_SIZE.includes(id)), tensionCheck(tried)],
    })),
  );
  const { least, forces } = cap.reactions.lightest;
  if (least >= 0) return cap;
  const pull = `Uma estaca seria puxada com ${measure(-least, 'kN', 1)}, na combinação ${forces.combination}.`;
  const why = 'Não calculo estaca tracionada, que pede armadura em todo o fuste e outro cálculo do atrito.';
  throw new Refusal('unsupported', `${pull} ${why} Afaste mais as estacas, ou alivie o momento.`);
}
