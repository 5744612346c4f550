// A building's report: its governing checks and its public figures; or the report of one member, opened from it.
import { governing, worst, type Check } from '../check.js';
import { itemAt, sum, when } from '../lists.js';
import { envelopeOf } from '../members/foundation/index.js';
import { verdictOf, type Report } from '../report.js';
import { Refusal } from '../refusal.js';
import { inUnit } from '../units.js';
import { recentResults } from '../work.js';
import { assumedOf, notCheckedOf, warningsOf } from './cautions.js';
import {
  designBuilding,
  nameIn,
  type Building,
  type BuildingInput,
  type BuildingMember,
  type Level,
} from './design.js';
import { isOfMaterials, KINDS, passes, type Member } from './member.js';
import { nameOf, type Place } from './names.js';
import { areaOf } from './plan/geometry.js';
import { buildingSteps } from './steps.js';
import { tablesOf } from './tables.js';
import { requiresOf, sizeOf, summaryOf, titleOf } from './wording.js';

const ownCheck = ({ checks }: Member): Check => governing(checks.filter((check) => !isOfMaterials(check)));

/** Of each kind, every member that fails by itself, the worst first, or else the one that is nearest to failing. */
export function governingMembers({ members }: Building): BuildingMember[][] {
  return KINDS.map((kind) => {
    const ranked = members
      .filter((member) => member.kind === kind)
      .map((member) => ({ member, check: ownCheck(member) }))
      .sort((one, other) => Number(one.check.pass) - Number(other.check.pass) || other.check.ratio - one.check.ratio);
    return ranked.filter(({ check }, rank) => rank === 0 || !check.pass).map(({ member }) => member);
  });
}

/** A failure of the materials is said once, however many members share it. */
function checksOf(building: Building): Check[] {
  const named = governingMembers(building)
    .flat()
    .map((member) => {
      const name = nameIn(building, member);
      const check = ownCheck(member);
      return { ...check, id: `${name}_${check.id}`, label: `${name} ${check.label}` };
    });
  const shared = building.members.flatMap(({ checks }) =>
    checks.filter((check) => !check.pass && isOfMaterials(check)),
  );
  const ids = [...new Set(shared.map(({ id }) => id))];
  const ofMaterials = ids.map((id) => worst(shared.filter((check) => check.id === id)));
  return [...named, ...building.frame.report.checks, ...building.ofFoundations.checks, ...ofMaterials];
}

/** Each panel and balcony, in the order of their names. */
const panelsOf = ({ slabs }: Level) => slabs.map(({ slab: { area, h } }) => ({ area: areaOf(area), h }));

function valuesOf({
  frame,
  applied,
  ground,
  levels,
  members,
  ofFoundations,
  quantities,
  cost,
}: Building): Report['values'] {
  const panels = levels.map(panelsOf);
  const lowest = itemAt(panels, 0);
  const inCm = (lengths: readonly number[]): number[] => lengths.map((length) => inUnit(length, 'cm'));
  const sizes = (prefix: string, of: readonly Level[]): Report['values'] => {
    const beams = of.flatMap((level) => level.beams.map(({ beam }) => beam.size));
    return { [`${prefix}_b_cm`]: inCm(beams.map(({ b }) => b)), [`${prefix}_h_cm`]: inCm(beams.map(({ h }) => h)) };
  };
  const stairs = levels.flatMap((level) => level.stairs.map(({ stair }) => stair.report.detail.depths.h));
  return {
    total_load_kN: applied.total,
    ...frame.report.values,
    ...ofFoundations.values,
    slab_count: lowest.length,
    slab_area_m2: sum(lowest.map(({ area }) => area)),
    slab_h_cm: inCm(panels.flat().map(({ h }) => h)),
    ...(stairs.length > 0 && { stair_h_cm: inCm(stairs) }),
    ...sizes('beam', levels),
    ...(ground && sizes('ground_beam', [ground])),
    lap_cm: inCm(levels.flatMap(({ columns }) => columns.map(({ lift }) => lift.lap))),
    area_m2: sum(panels.flat().map(({ area }) => area)),
    concrete_m3: quantities.concrete,
    steel_kg: quantities.steel,
    formwork_m2: quantities.formwork,
    cost_BRL: cost.total,
    members: members.length,
    failing_members: members.filter((member) => !passes(member)).length,
  };
}

function reportOf(building: Building): Report<Building> {
  const { slabDepths, beamSizes, columnSizes } = building.input;
  const checks = checksOf(building);
  return {
    title: titleOf(building),
    size: sizeOf(building),
    sizeChosen: ![slabDepths, beamSizes, columnSizes].every((assigned) => assigned?.some(({ target }) => !target)),
    given: [],
    requires: verdictOf({ checks }) === 'pass' ? requiresOf(building) : [],
    checks,
    values: valuesOf(building),
    summary: summaryOf(building),
    assumed: assumedOf(building),
    notChecked: notCheckedOf(building),
    warnings: warningsOf(building),
    reactions: [],
    steps: () => buildingSteps(building),
    tables: () => tablesOf(building),
    detail: building,
  };
}

/** Opening a member, its steps or its memorial asks for the same building again. */
const lastBuilding = recentResults<Report<Building>>(1);

/** Slabs, stairs, beams and columns on one or more storeys. It passes only if every member does, and the frame is stable. */
export const building = (input: BuildingInput): Report<Building> =>
  lastBuilding(JSON.stringify(input), () => reportOf(designBuilding(input)));

/** With no storey, the lowest that has it; the ground beams go by their own names. */
export const memberAt = ({ members }: Building, { mark, storey }: Place): BuildingMember | undefined =>
  members.find((member) => member.mark === mark && (storey ?? member.storey) === member.storey);

export interface Opened extends Building {
  readonly opened?: BuildingMember;
}

/** A foundation that is worked out alone takes one set of forces, so it gets the extremes of all the combinations at once. */
function footOf({ frame: { bases } }: Building, mark: string): Pick<Report, 'reactions' | 'foot'> {
  const base = itemAt(
    bases.filter((one) => one.mark === mark),
    0,
  );
  const { least, most, moments, shear } = envelopeOf(base);
  const { lap, ...bars } = base.bars;
  return {
    reactions: [{ support: 'fundação (envoltória)', unit: 'kN', dead: least, live: most - least }],
    foot: () => ({ sides: base.sides, bars, lap, moments, shear }),
  };
}

/** One member as it works in the building. Its pass says nothing of the rest, so it tells when that fails. */
export function openedMember(whole: Report<Building>, place: Place): Report<Opened> {
  const opened = memberAt(whole.detail, place);
  if (!opened) throw new Refusal('not_found', `este pavimento não tem ${nameOf(place)}.`, { option: 'peca' });
  const report = opened.report();
  const restFails = passes(opened) && verdictOf(whole) === 'fail';
  return {
    ...report,
    warnings: [
      ...when(restFails, 'O resto do pavimento não atende, e corrigi-lo muda os esforços desta peça.'),
      ...report.warnings,
    ],
    reactions: [],
    ...(opened.kind === 'column' && opened.storey <= 1 && footOf(whole.detail, opened.mark)),
    detail: { ...whole.detail, opened },
  };
}
