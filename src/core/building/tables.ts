// A building's tables: materials, loads, each member's result, the loads on the foundations, and quantities.
import { CA50, CA60 } from '../catalogue/bars.js';
import { describeSize } from '../concrete/beam-sizes.js';
import { describeConcrete } from '../concrete/materials.js';
import { RULES } from '../concrete/rules.js';
import { decimal, figure, fixed, listed, measure } from '../format.js';
import { groupedBy, itemAt, when } from '../lists.js';
import { lettersOf } from '../mechanics/plate/edge-codes.js';
import { DEFAULTS } from '../members/common/basis.js';
import { costTable } from '../members/common/cost.js';
import { describeJoist, requirementsAsBuilt } from '../members/joists/index.js';
import { slabMaterials } from '../members/slabs/index.js';
import { printCheck } from '../print.js';
import { CONCRETE_UNIT_WEIGHT } from '../standards/concrete.js';
import { EXPOSURES } from '../standards/durability.js';
import { BURIED_COLUMN_COVER } from '../standards/foundations.js';
import type { Table } from '../table.js';
import { baseForcesTable, sizesTable } from './foundations/index.js';
import { nameIn, type Building, type Level } from './design.js';
import { decisiveCheck, KIND_NAMES, KINDS, passes, quantitiesOf, totalOf, type Kind, type Member } from './member.js';
import { lengthOf } from './plan/geometry.js';
import { checkedLines } from './slabs/checked-lines.js';
import { runsOn, type SharedEdge, type Slab } from './slabs/slab.js';
import { levelName, SYSTEM_NAMES } from './wording.js';

function outcome(member: Pick<Member, 'checks'>): string {
  const check = decisiveCheck(member);
  return `${check.pass ? '' : 'NÃO ATENDE: '}${check.label} (${printCheck(check).percent})`;
}

function materialsTable({ brief: { materials }, ground, foundations, levels, frame }: Building): Table {
  const joists = levels.flatMap(({ slabs }) => slabs).find(({ slab }) => ['lattice', 'rail'].includes(slab.alone.type));
  const { fck = DEFAULTS.fck, exposure = DEFAULTS.exposure } = materials;
  const covers: [string, number | undefined][] = [
    ['Lajes moldadas no local e escadas', slabMaterials(materials).cover],
    ['Vigotas', joists?.checks.find(({ id }) => id === RULES.cover.id)?.limit],
    ['Vigas e pilares', materials.cover ?? EXPOSURES[exposure].beamCover],
    ['Baldrames', ground && itemAt(ground.beams, 0).beam.report().detail.spec.materials.cover],
    [
      'Pilares, no trecho enterrado',
      frame.structure.foundationDepth > 0
        ? Math.max(BURIED_COLUMN_COVER, materials.cover ?? EXPOSURES[exposure].beamCover)
        : undefined,
    ],
    ['Fundações', foundations?.cover],
  ];
  return {
    title: 'Materiais e cobrimentos',
    topic: 'materials',
    columns: ['Peças', 'Concreto', 'Agressividade', 'Cobrimento (cm)'],
    rows: covers.flatMap(([name, cover]) =>
      cover ? [[name, describeConcrete(fck), exposure, figure(cover, 'cm')]] : [],
    ),
    notes: [
      `Concreto: fck = ${measure(fck, 'MPa')} aos 28 dias, com ${measure(CONCRETE_UNIT_WEIGHT, 'kN/m³')} quando armado.`,
      `Aços: ${listed([CA50, CA60].map(({ name, fyk }) => `${name} (fyk = ${measure(fyk, 'MPa')})`))}, como indica cada lista de barras.`,
    ],
  };
}

/** Storeys whose tables are the same share one. `make` gives the table of one, with `where` in its title. */
function byStorey(levels: readonly Level[], make: (level: Level, where: string) => Table): Table[] {
  const groups = groupedBy(levels, (level) => JSON.stringify(make(level, '').rows));
  return [...groups.values()].map((alike) =>
    make(itemAt(alike, 0), listed(alike.map(({ brief }) => levelName(brief)))),
  );
}

const slabLoadsTable = ({ slabs }: Level, where: string): Table => ({
  title: `Cargas nas lajes do ${where}`,
  topic: 'loads',
  columns: ['Laje', 'Uso', 'Peso próprio (kN/m²)', 'Revestimento (kN/m²)', 'Sobrecarga (kN/m²)', 'Outras cargas'],
  rows: slabs.map(({ slab }) => {
    const others = (slab.balcony ? [] : [slab.panel]).flatMap(({ walls, tank }) => [
      ...walls.map((wall) => `parede de ${decimal(wall.weight)} kN/m em ${decimal(lengthOf(wall))} m`),
      ...(tank === undefined ? [] : [`caixa de ${decimal(tank)} kN`]),
    ]);
    const { use, finishes, live } = slab.loads;
    return [slab.mark, use.label, decimal(slab.selfWeight), decimal(finishes), decimal(live), listed(others)];
  }),
});

function wallsTable({ brief }: Level, where: string): Table {
  const walled = brief.beams.filter(({ walls }) => walls.length > 0);
  const groups = groupedBy(walled, (beam) =>
    listed(
      beam.walls.map((wall) => {
        const stretch = ` de ${decimal(wall.from - beam.from)} a ${decimal(wall.to - beam.from)} m`;
        return `${decimal(wall.weight)} kN/m${lengthOf(wall) < lengthOf(beam) ? stretch : ''}`;
      }),
    ),
  );
  return {
    title: `Paredes sobre as vigas do ${where}`,
    topic: 'loads',
    columns: ['Vigas', 'Parede'],
    rows: [...groups].map(([walls, beams]) => [listed(beams.map(({ mark }) => mark)), walls]),
  };
}

function describeSlab(slab: Slab): string {
  const { panel, balcony, solid, area, report } = slab;
  const { bay, system, direction } = panel;
  const scheme = solid ? ` ${lettersOf(solid.outline.edges)}` : direction ? ` em ${direction}` : '';
  const kind = balcony ? `balanço de ${bay.mark}` : SYSTEM_NAMES[system] + (runsOn(slab) ? ' contínua' : '') + scheme;
  return `${kind}, ${decimal(lengthOf(area.x))} × ${decimal(lengthOf(area.y))} m, ${report.size}`;
}

/** A panel that several lines of joists cross, or one of several spans, says only what lies in it. */
function needsOf(slab: Slab): string[] {
  const { report, ribsAndMesh, solid, joists } = slab;
  if (!joists || (!runsOn(slab) && joists.lines.every((line) => line.report === report)))
    return [...(ribsAndMesh ? [ribsAndMesh] : []), ...(solid ? report.given : []), ...report.requires];
  return [
    ...joists.order.joists.map(
      ({ count, joist, isUnderWall }) => `${count} × ${describeJoist(joist)}${isUnderWall ? ' sob a parede' : ''}`,
    ),
    ...when(joists.camber > 0, `contraflecha de ${measure(joists.camber, 'cm')}`),
  ];
}

const linesTable = ({ slabs }: Level, where: string): Table => ({
  title: `Faixas de vigotas contínuas do ${where}`,
  topic: 'members',
  columns: ['Faixa', 'Lajes e posição (m)', 'Exige', 'Governa'],
  rows: checkedLines(slabs).map((line) => {
    const { mark, report } = line;
    return [mark, line.where, listed(passes(report) ? requirementsAsBuilt(report.detail) : []), outcome(report)];
  }),
  notes: ['Os apoios A, B… contam-se desde a esquerda ou de cima. /ver F1 abre o cálculo de uma faixa.'],
});

const slabsTable = ({ slabs, stairs }: Level, where: string): Table => ({
  title: `Lajes do ${where}`,
  topic: 'members',
  columns: ['Laje', 'Tipo', 'Exige', 'Governa'],
  rows: [
    ...slabs.map(({ slab, ...member }) => [slab.mark, describeSlab(slab), listed(needsOf(slab)), outcome(member)]),
    ...stairs.map(({ stair: { report }, ...member }) => [
      member.mark,
      `${report.title}, ${report.size}`,
      listed(report.requires),
      outcome(member),
    ]),
  ],
});

/** Each edge over which two solid panels run on, once. */
export const sharedEdgesOf = ({ slabs }: Level): (SharedEdge & { readonly mark: string })[] =>
  slabs.flatMap(({ mark, slab: { sharedEdges = [] } }) =>
    sharedEdges
      .filter(({ side, balanced }) => (side === 'right' || side === 'bottom') && balanced > 0)
      .map((edge) => ({ ...edge, mark })),
  );

const edgesTable = (level: Level, where: string): Table => ({
  title: `Momentos negativos entre as lajes do ${where}`,
  topic: 'members',
  columns: ['Borda', 'Comprimento (m)', 'Isoladas (kN·m/m)', 'Comum (kN·m/m)'],
  rows: sharedEdgesOf(level).map(({ mark, neighbour, length, own, other, balanced }) => [
    `${mark}–${neighbour}`,
    decimal(length),
    `${decimal(own)} e ${decimal(other)}`,
    decimal(balanced),
  ]),
});

function frameTables(building: Building, { brief, beams, columns }: Level): Table[] {
  const where = levelName(brief);
  return [
    {
      title: `Vigas do ${where}`,
      topic: 'members',
      columns: ['Viga', 'Seção (cm)', 'Contraflecha (cm)', 'Governa'],
      rows: beams.map((member) => {
        const { size, camber } = member.beam;
        return [nameIn(building, member), describeSize(size), figure(camber, 'cm'), outcome(member)];
      }),
    },
    {
      title: `Pilares sob o ${where}`,
      topic: 'members',
      columns: ['Pilar', 'Lados em x e y (cm)', 'Nk (kN)', 'Espera (cm)', 'Governa'],
      rows: columns.map((member) => {
        const { sides, load, lap } = member.lift;
        const size = describeSize({ b: sides.x, h: sides.y });
        return [nameIn(building, member), size, fixed(totalOf(load), 1), figure(lap, 'cm'), outcome(member)];
      }),
    },
  ];
}

function quantitiesTable({ members }: Building): Table {
  const line = (name: string, counted: readonly Member[]): string[][] => {
    const { concrete, steel, formwork } = quantitiesOf(counted);
    return counted.length > 0 ? [[name, fixed(concrete, 2), fixed(steel, 0), fixed(formwork, 1)]] : [];
  };
  const ofKind = (kind: Kind): Member[] => members.filter((member) => member.kind === kind);
  return {
    title: 'Quantidades, entre eixos e sem perdas',
    topic: 'quantities',
    columns: ['Peças', 'Concreto (m³)', 'Aço (kg)', 'Fôrma (m²)'],
    rows: [...KINDS.flatMap((kind) => line(KIND_NAMES[kind], ofKind(kind))), ...line('Total', members)],
  };
}

export function tablesOf(building: Building): Table[] {
  const { ground, levels, frame, foundations, cost } = building;
  const all = [...(ground ? [ground] : []), ...levels];
  const tables: Table[] = [
    ...(foundations ? [sizesTable(foundations)] : []),
    baseForcesTable(frame.bases),
    quantitiesTable(building),
    { ...costTable('Custo indicativo', cost), topic: 'quantities' },
    materialsTable(building),
    ...byStorey(levels, slabLoadsTable),
    ...byStorey(all, wallsTable),
    ...frame.report.tables(),
    ...byStorey(levels, slabsTable),
    ...byStorey(levels, linesTable),
    ...byStorey(levels, edgesTable),
    ...all.flatMap((level) => frameTables(building, level)),
  ];
  return tables.filter(({ rows }) => rows.length > 0);
}
