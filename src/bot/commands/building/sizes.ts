// A building's sizes as options: all of them as built, and the changes that may mend a failure.
import {
  assignmentTo,
  GROUND,
  passes,
  sizeFailures,
  type Assigned,
  type Assignment,
  type Building,
  type BuildingMember,
  type DesignedStructure,
  type Place,
  totalOf,
} from '../../../core/building/index.js';
import { AUGER_CAST, BORED, type PileType } from '../../../core/catalogue/piles.js';
import { groupedBy, itemAt, largestBy } from '../../../core/lists.js';
import { MPa } from '../../../core/units.js';
import type { Changes } from '../command.js';
import type { BuildingValues, options } from './options.js';

type BuildingChanges = Changes<typeof options>;

interface Sized<Value> extends Place {
  readonly value: Value;
}

const keyOf = (value: unknown): string =>
  JSON.stringify(value, (_, part: unknown) => (typeof part === 'number' ? part.toFixed(4) : part));

const commonest = <Value>(sized: readonly Sized<Value>[]): Value =>
  itemAt(
    largestBy([...groupedBy(sized, ({ value }) => keyOf(value)).values()], ({ length }) => length),
    0,
  ).value;

/** The fewest entries that give each member its size: one for all, one for each mark that differs, and one for each storey that does. */
function compacted<Value>(
  heedingGeneral: readonly Sized<Value>[],
  others: readonly Sized<Value>[] = [],
): Assigned<Value> {
  const usualOfEach = (sized: readonly Sized<Value>[]): Sized<Value>[] =>
    [...groupedBy(sized, ({ mark }) => mark)].map(([mark, alike]) => ({ mark, value: commonest(alike) }));
  const marks = usualOfEach(heedingGeneral.filter(({ storey }) => storey !== GROUND));
  const general = marks.length > 0 ? [{ value: commonest(marks) }] : [];
  const byMark: Assignment<Value>[] = [
    ...general,
    ...[
      ...marks.filter(({ value }) => keyOf(value) !== keyOf(general[0]?.value)),
      ...usualOfEach(others.filter(({ storey }) => storey !== GROUND)),
    ].map(({ mark, value }) => ({ target: { mark }, value })),
  ];
  const exceptions = [...heedingGeneral, ...others].filter(
    (sized) => keyOf(assignmentTo(byMark, sized)?.value) !== keyOf(sized.value),
  );
  return [...byMark, ...exceptions.map(({ mark, storey, value }) => ({ target: { mark, storey }, value }))];
}

/** Joists get stirrups or a thicker topping only while their depth is Prumo's to choose. */
const mayHaveItsDepthPinned = (member: BuildingMember): boolean =>
  member.kind !== 'slab' ||
  !['lattice', 'rail'].includes(member.slab.alone.type) ||
  !(member.slab.loads.use.takesVehicles || 'VRd3_kN' in member.slab.report.values);

export function asBuilt({ members, frame }: Building): BuildingChanges {
  const depthsOf = (member: BuildingMember): Sized<number>[] => {
    const h =
      member.kind === 'slab' ? member.slab.h : member.kind === 'stair' ? member.stair.report.detail.depths.h : 0;
    return h > 0 ? [{ mark: member.mark, storey: member.storey, value: h }] : [];
  };
  const isPanel = (member: BuildingMember): boolean => member.kind === 'slab' && !member.slab.balcony;
  const panels = members.filter(isPanel).flatMap(depthsOf);
  const others = members.filter((member) => !isPanel(member)).flatMap(depthsOf);
  return {
    ...(members.every(mayHaveItsDepthPinned) && { h: compacted(panels, others) }),
    vigas: compacted(frame.beams.map(({ mark, storey, size: { b, h } }) => ({ mark, storey, value: { b, h } }))),
    pilares: compacted(frame.bases.map(({ mark, sides }) => ({ mark, value: sides }))),
  };
}

/** The given depths, without those of the slabs and stairs that fail. */
function releasedDepths({ h }: BuildingValues, { members }: Building): BuildingChanges {
  const failing = members.filter((member) => sizeFailures(member).length > 0);
  const blamed = failing.flatMap((member) =>
    member.kind === 'slab' || member.kind === 'stair' ? [assignmentTo(h, member)] : [],
  );
  const kept = h?.filter((entry) => !blamed.includes(entry));
  return kept?.length === h?.length ? {} : { h: kept?.length ? kept : undefined };
}

/** The given sizes, as they must grow. For a shorter text, `isCoarse` gives a beam its largest section on every storey. */
function grownSizes({ vigas, pilares }: BuildingValues, mended: DesignedStructure, isCoarse: boolean): BuildingChanges {
  const grown = <Value>(given: Assigned<Value> | undefined, all: readonly Sized<Value>[]) => {
    const sized = all.filter((one) => assignmentTo(given, one));
    if (sized.every((one) => keyOf(assignmentTo(given, one)?.value) === keyOf(one.value))) return given;
    return given?.some(({ target }) => !target) ? compacted(sized) : compacted([], sized);
  };
  const exact = mended.beams.map(({ mark, storey, size: { b, h } }) => ({ mark, storey, value: { b, h } }));
  const usual = commonest(exact.filter(({ storey }) => storey !== GROUND));
  const coarse = exact.map((beam) => {
    const alike = exact.filter(
      ({ mark, storey }) => mark === beam.mark && (storey === GROUND) === (beam.storey === GROUND),
    );
    const sizes = [...alike.map(({ value }) => value), usual];
    return { ...beam, value: { b: Math.max(...sizes.map(({ b }) => b)), h: Math.max(...sizes.map(({ h }) => h)) } };
  });
  const columns = mended.bases.map(({ mark, sides }) => ({ mark, value: sides }));
  return { vigas: grown(vigas, isCoarse ? coarse : exact), pilares: grown(pilares, columns) };
}

const sturdierPiles = (type: PileType = BORED): PileType[] => [
  ...(type.byHand ? [BORED] : []),
  ...(type === AUGER_CAST ? [] : [AUGER_CAST]),
];

/** Of each two columns whose foundations meet, the lighter. */
function crowdingColumns({ foundations }: Building): string[] {
  const marks: string[] = [];
  for (const pair of foundations?.crowded ?? []) {
    if (pair.some(({ mark }) => marks.includes(mark))) continue;
    marks.push(largestBy(pair, ({ load }) => -totalOf(load)).mark);
  }
  return marks;
}

/** Nearest first. A better soil is not Prumo's to offer. */
function foundationChanges(values: BuildingValues, building: Building): BuildingChanges[] {
  const { foundations } = building;
  if (!foundations || [foundations, ...foundations.members].every(passes)) return [];
  const blamed = [
    ...foundations.members.filter((member) => !passes(member)).map(({ base }) => base),
    ...foundations.crowded.flat(),
  ];
  const given = blamed.map(({ mark }) => assignmentTo(values.sapatas, { mark: `S${mark.slice(1)}` }));
  const kept = values.sapatas?.filter((entry) => !given.includes(entry));
  const freed = { sapatas: kept?.length ? kept : undefined };
  const removed = crowdingColumns(building).map((mark) => ({ target: { mark }, value: true as const }));
  const onPiles = { fundacao: 'piles', sapatas: undefined, atrito: undefined } as const;
  return [
    ...(given.some(Boolean) ? [freed] : []),
    ...(removed.length > 0 ? [{ ...freed, sem: [...(values.sem ?? []), ...removed] }] : []),
    ...(foundations.kind === 'footings' && values.spt && values.solo ? [onPiles] : []),
    ...(foundations.kind === 'piles' ? sturdierPiles(values.estaca).map((estaca) => ({ ...onPiles, estaca })) : []),
    ...(values.base === 'pinned' ? [] : [{ ...freed, base: 'pinned' as const }]),
  ];
}

const STRONGER_CONCRETE = 35 * MPa;
const LONG_LIST = 4;

/** Each try at a fix designs the whole building again. */
const MOST_MEMBERS_FOR_RETRIES = 300;

export const isCostly = ({ members }: Building): boolean => members.length > MOST_MEMBERS_FOR_RETRIES;

export function* lastResorts(values: BuildingValues, building: Building): Generator<BuildingChanges> {
  const { levels, frame } = building;
  const [parted, ...furtherParted] = foundationChanges(values, building);
  const depths = { ...releasedDepths(values, building), ...parted };
  const frameFails = ![frame.report, ...frame.beams, ...frame.lifts].every(passes);
  const mended = frameFails && (values.vigas ?? values.pilares) ? frame.mended() : undefined;
  const grown = mended && grownSizes(values, mended, false);
  if (mended && (grown?.vigas?.length ?? 0) > LONG_LIST && !isCostly(building))
    yield { ...depths, ...grownSizes(values, mended, true) };
  if (grown ?? (!frameFails && Object.keys(depths).length > 0)) yield { ...depths, ...grown };
  for (const changes of furtherParted) yield { ...releasedDepths(values, building), ...grown, ...changes };
  const released = { ...depths, vigas: undefined, pilares: undefined };
  if (values.vigas ?? values.pilares) yield released;
  if (frameFails && values.base === 'pinned') yield { ...released, base: undefined };
  if (frameFails && values.sem) yield { ...released, sem: undefined };
  if (values.fck === undefined || values.fck < STRONGER_CONCRETE) yield { ...released, fck: STRONGER_CONCRETE };
  const slabFails = levels.some(({ slabs }) => slabs.some((slab) => sizeFailures(slab).length > 0));
  const unribbed = { continuidade: undefined, poisson: undefined };
  if (slabFails) yield { ...released, ...unribbed, laje: [{ value: 'ribbed' }] };
}
