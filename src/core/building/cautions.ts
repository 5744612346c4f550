// What a building's reply assumes, leaves unchecked and warns of.
import { describeWall } from '../catalogue/walls.js';
import { describeConcrete } from '../concrete/materials.js';
import { listed, measure } from '../format.js';
import { assumedIf } from '../given.js';
import { itemAt, when } from '../lists.js';
import { AXES } from '../mechanics/geometry.js';
import { assumedAge, DEFAULTS, ROOF_LOADS_LEFT_OUT } from '../members/common/basis.js';
import { demandsOf } from '../members/common/demands.js';
import { SIDE_STRIP } from '../members/ribs/index.js';
import type { Report } from '../report.js';
import { EPSILON } from '../units.js';
import type { BeamMember, Building, SlabMember } from './design.js';
import { sizeFailures } from './member.js';
import type { Assigned } from './names.js';
import { USUAL_FOUNDATION_DEPTH } from './input.js';
import { needsPatterns } from './plan/loading.js';
import { usualWall } from './plan/walls.js';
import { runsOn } from './slabs/slab.js';
import { TANK_SIDE } from './slabs/two-way.js';
import { about, namesOf, slabsOf } from './wording.js';
import { yieldingUnder } from './yielding.js';

export function assumedOf(building: Building): string[] {
  const { input, brief, ground, frame } = building;
  const panels = brief.levels.flatMap((level) => level.panels);
  const slabs = slabsOf(building).map(({ slab }) => slab);
  const { height } = itemAt(brief.storeys, 0);
  const hasFloor = panels.some(({ isRoof }) => !isRoof);
  const lacksGeneral = (given: Assigned<unknown> | undefined): boolean => given?.every(({ target }) => target) ?? true;
  const hasUsualWalls = (hasFloor || ground !== undefined) && lacksGeneral(input.walls);
  const spansOneWay = panels.some(({ direction }) => direction);
  const stairs = brief.levels.flatMap((level) => level.stairs);
  return [
    ...when(hasUsualWalls, `parede em toda viga de piso${ground ? ' e baldrame' : ''}`),
    ...assumedIf(input.slabWalls, 'sem paredes sobre lajes'),
    ...assumedIf(input.fck, describeConcrete(DEFAULTS.fck)),
    ...assumedIf(input.exposure, `CAA ${DEFAULTS.exposure}`),
    ...assumedIf(input.storeyHeights, `pé-direito ${measure(height, 'm')}`),
    ...when(stairs.length === 0 && brief.levels.length > 1, 'sem escada'),
    ...frame.report.assumed,
    ...building.ofFoundations.assumed,
    ...when(hasFloor && lacksGeneral(input.uses), 'uso residencial'),
    ...when(input.setbacks, 'laje descoberta pelo recuo como cobertura'),
    ...when(
      ground && input.foundationDepth === undefined,
      `fundações ${measure(USUAL_FOUNDATION_DEPTH, 'm')} sob os baldrames`,
    ),
    ...when(!ground, 'paredes do térreo sobre fundação própria'),
    ...when(!ground && stairs.some(Boolean), 'pé da escada sobre o solo'),
    ...when(slabs.some(runsOn), 'vigotas contínuas onde se alinham'),
    ...when(
      slabs.some((slab) => !runsOn(slab) && slab.panel.system !== 'solid'),
      'lajes de um vão sem continuidade',
    ),
    ...when(spansOneWay && !input.directions, 'vão na direção menor'),
    ...when(
      input.slabWalls?.some(({ value }) => !value.x && !value.y),
      'parede sem posição no meio da laje, ao comprido',
    ),
    ...when(input.lowered, 'rebaixo sem enchimento'),
    ...when(input.tanks, `caixa no centro, em ${measure(TANK_SIDE, 'm')} de lado`),
    ...when(input.balconies && !input.balconyWall, 'sacada sem mureta'),
    ...when(stairs.length > 0, 'escada sem mureta, no meio do vão'),
    ...when(frame.site.windSpeed > 0 && input.ridge === undefined, 'sem vento no telhado'),
    'piso térreo sobre o solo',
    'lajes sobre apoios rígidos, com todos os vãos carregados',
    ...when(
      spansOneWay,
      `vigas paralelas ao vão da laje com uma faixa de ${measure(SIDE_STRIP, '%')} do lado menor, não somada nos pilares`,
    ),
    ...when(hasUsualWalls, `parede de ${describeWall(usualWall(height))}`),
    ...assumedIf(input.cover, 'cobrimentos da classe'),
    ...assumedAge(input),
    'vãos e quantidades entre eixos, sem perdas',
  ];
}

export const notCheckedOf = ({ frame, levels, ofFoundations }: Building): string[] => [
  ...new Set([
    ...ofFoundations.notChecked,
    ...frame.report.notChecked,
    'lajes sobre vigas flexíveis',
    ...when(
      levels.some(({ stairs }) => stairs.some(({ stair }) => stair.layout === 'U')),
      'apoio do patamar',
    ),
    'incêndio',
  ]),
];

/** A beam is checked for one use, which may not be the most demanding in every way. */
function mixesUses({ beam }: BeamMember): boolean {
  const { uses } = beam.planned;
  const checked = demandsOf(itemAt(uses, 0));
  return uses.some((use) => demandsOf(use).some((demand, index) => demand > itemAt(checked, index)));
}

/** A roof has its own line of loads. A ceiling or a roof named as a floor's use has only the load of a floor's finishes. */
const isBareCeiling = ({ slab }: SlabMember): boolean => slab.loads.use.isRoof === true && !slab.panel.isRoof;

/** The building names its own roof loads, and gives no beam the relief of a moment on a slab's edge. */
const isAnswered = (warning: string): boolean =>
  warning === ROOF_LOADS_LEFT_OUT || warning.startsWith('O momento imposto alivia');

/** Without the particulars in brackets, so that members share a warning. */
function slabWarnings(building: Building): string[] {
  const members = building.levels.flatMap(({ slabs, stairs }) => [...slabs, ...stairs]);
  const reportsOf = (member: (typeof members)[number]): Report[] =>
    (member.kind === 'slab' ? member.slab.joists?.lines.map(({ report }) => report) : undefined) ?? [member.report()];
  const reports = new Set(members.flatMap(reportsOf));
  const said = new Map(
    [...reports].map((report) => [
      report,
      report.warnings.filter((warning) => !isAnswered(warning)).map((warning) => warning.replace(/ \(.*?\)/g, '')),
    ]),
  );
  return [...new Set([...said.values()].flat())].map((warning) => {
    const owners = members.filter((member) => reportsOf(member).some((report) => said.get(report)?.includes(warning)));
    return `${namesOf(building, owners)}: ${warning}`;
  });
}

/** Columns on close grid lines can run into each other. */
function touchingColumns({ frame: { bases } }: Building): string[] {
  const pairs = bases.flatMap((one, index) =>
    bases
      .slice(index + 1)
      .filter((other) =>
        AXES.every((axis) => Math.abs(one.at[axis] - other.at[axis]) <= (one.sides[axis] + other.sides[axis]) / 2),
      )
      .map((other) => `${one.mark} em ${other.mark}`),
  );
  return when(pairs.length > 0, `Há pilares que se encostam (${listed(pairs.slice(0, 3))}): tire um de cada par.`);
}

function onYieldingBeams(building: Building): string[] {
  const found = building.levels.flatMap((level) =>
    level.slabs.map((slab) => ({ slab, beams: yieldingUnder(level, slab) })),
  );
  const yielding = new Set(found.flatMap((one) => one.beams));
  const beams = building.levels.flatMap((level) => level.beams.filter((beam) => yielding.has(beam)));
  const which = beams.length > 1 ? 'vigas que cedem' : 'viga que cede';
  return about(
    building,
    found.filter((one) => one.beams.length > 0).map(({ slab }) => slab),
    (names) => `${names} sobre ${which} (${namesOf(building, beams, 2)}), e não em apoio rígido: confira por grelha.`,
  );
}

const DOOR_HEIGHT = 2.1;

/** A long span under a wall can ask for a beam that nobody could walk under. */
function lowBeams(building: Building): string[] {
  const low = building.levels
    .flatMap(({ brief, beams }) =>
      beams.map(({ mark, storey, beam }) => ({ mark, storey, clear: brief.height - beam.size.h })),
    )
    .filter(({ clear }) => clear < DOOR_HEIGHT - EPSILON);
  return about(building, low, (names) => {
    const least = measure(Math.min(...low.map(({ clear }) => clear)), 'm');
    return `Sob ${names} a altura livre cai a ${least}, menos que uma porta: encurte o vão ou aumente o pé-direito.`;
  });
}

export function warningsOf(building: Building): string[] {
  const { members, levels, frame } = building;
  const failing = members.filter((member) => sizeFailures(member).length > 0);
  const slabs = slabsOf(building);
  const heavy = slabs.filter(({ slab }) => slab.sharedEdges?.length && needsPatterns(slab));
  const mixed = levels.flatMap(({ beams }) => beams.filter(mixesUses));
  return [
    ...about(building, failing.length > 1 ? failing : [], (names) => `Não atendem: ${names}.`),
    ...touchingColumns(building),
    ...building.ofFoundations.warnings,
    ...onYieldingBeams(building),
    ...lowBeams(building),
    ...frame.report.warnings,
    ...about(building, heavy, (names) => `Sobrecarga alta em ${names}: confira essas lajes com alternância de cargas.`),
    ...about(building, mixed, (names) => `Há usos diferentes sobre ${names}: confira flecha e vibração para cada um.`),
    ...about(building, slabs.filter(isBareCeiling), (names) => `${names}: ${ROOF_LOADS_LEFT_OUT}`),
    ...slabWarnings(building),
  ];
}
