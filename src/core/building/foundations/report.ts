// What foundations add to a building's report: their sizes, or while no soil is known, the forces that await them.
import { describeSpaced } from '../../catalogue/bars.js';
import { counted, decimal, figure, fixed, listed, measure } from '../../format.js';
import { groupsOf, itemAt, largestBy, sum, when } from '../../lists.js';
import { AXES } from '../../mechanics/geometry.js';
import { areaOfBase, describeAllowable, type FootingDetail } from '../../members/footing/index.js';
import {
  BACKFILL_UNIT_WEIGHT,
  describeSides,
  envelopeOf,
  SETTLEMENT,
  type ColumnBase,
} from '../../members/foundation/index.js';
import { describePileDiameter } from '../../members/pile/index.js';
import type { Report } from '../../report.js';
import type { Table } from '../../table.js';
import { inUnit } from '../../units.js';
import { added, totalOf } from '../member.js';
import { numberOf } from '../names.js';
import type { FoundationBody, FoundationMember, Foundations } from './design.js';

export type FoundationsReport = Pick<
  Report,
  'checks' | 'values' | 'requires' | 'summary' | 'assumed' | 'notChecked' | 'warnings'
>;

const inCm = (lengths: readonly number[]): number[] => lengths.map((length) => inUnit(length, 'cm'));

const extremesOf = (values: readonly number[], digits = 2): string =>
  [...new Set([Math.min(...values), Math.max(...values)].map((value) => decimal(value, digits)))].join(' a ');

export function baseForcesTable(bases: readonly ColumnBase[]): Table {
  const total = added(bases.map(({ load }) => load));
  const written = (forces: readonly number[]): string[] => forces.map((force) => fixed(force, 1));
  return {
    title: 'Cargas características nas fundações, em kN e kN·m',
    topic: 'foundations',
    columns: ['Pilar', 'G', 'Q', 'N máx', 'N mín', 'M em x', 'M em y', 'H em x', 'H em y'],
    rows: [
      ...bases.map((base) => {
        const { most, least, moments, shear } = envelopeOf(base);
        return [
          base.mark,
          ...written([base.load.dead, base.load.live, most, least, moments.x, moments.y, shear.x, shear.y]),
        ];
      }),
      ['Total', ...written([total.dead, total.live]), '', '', '', '', '', ''],
    ],
    notes: [
      'G é a carga permanente e Q a variável. N, M e H são os extremos de todas as combinações, no topo da fundação.',
    ],
  };
}

function baseValues(bases: readonly ColumnBase[]): Report['values'] {
  const envelopes = bases.map(envelopeOf);
  return {
    base_N_max_kN: envelopes.map(({ most }) => most),
    base_N_min_kN: envelopes.map(({ least }) => least),
    base_M_x_kNm: envelopes.map(({ moments }) => moments.x),
    base_M_y_kNm: envelopes.map(({ moments }) => moments.y),
    base_H_x_kN: envelopes.map(({ shear }) => shear.x),
    base_H_y_kN: envelopes.map(({ shear }) => shear.y),
  };
}

const MOST_LISTED_BASES = 9;

function loadsOnly(bases: readonly ColumnBase[]): FoundationsReport {
  const loads = bases.map(({ load }) => totalOf(load));
  const each =
    bases.length > MOST_LISTED_BASES
      ? `${extremesOf(loads, 0)} por pilar`
      : bases.map(({ mark, load }) => `${mark} ${fixed(totalOf(load), 0)}`).join(', ');
  const largest = (kind: 'moments' | 'shear'): number =>
    Math.max(...bases.map(envelopeOf).flatMap((envelope) => AXES.map((axis) => envelope[kind][axis])));
  return {
    checks: [],
    values: baseValues(bases),
    requires: [],
    summary: [
      `Nas fundações, em kN: ${each}; total ${fixed(sum(loads), 0)}; M até ${measure(largest('moments'), 'kN·m', 1)}, H até ${measure(largest('shear'), 'kN', 1)}`,
      'Qual é o solo? Com a sondagem, envie tensao ou spt, e eu dimensiono as fundações',
    ],
    assumed: [],
    notChecked: ['fundações (falta a sondagem: informe tensao ou spt)'],
    warnings: [],
  };
}

type Shaped<Shape> = FoundationMember & { readonly body: Extract<FoundationBody, { shape: Shape }> };

const ofShape = <Shape extends FoundationBody['shape']>({ members }: Foundations, shape: Shape): Shaped<Shape>[] =>
  members.filter((member): member is Shaped<Shape> => member.body.shape === shape);

const ascending = ({ pad: { sides } }: FootingDetail): number[] => [sides.x, sides.y].sort((one, other) => one - other);

/** The same footing turned is the same size. */
const bySize = (foundations: Foundations): Shaped<'footing'>[][] =>
  groupsOf(ofShape(foundations, 'footing'), ({ body: { detail } }) =>
    inCm([...ascending(detail), detail.pad.h, detail.pad.edge]).join(),
  ).sort((one, other) => areaOfBase(itemAt(one, 0).body.detail.pad) - areaOfBase(itemAt(other, 0).body.detail.pad));

const marksOf = (members: readonly FoundationMember[]): string => members.map(({ mark }) => mark).join(', ');

function footingsTable(foundations: Foundations): Table {
  const cellsOf = ({
    body: {
      detail: { pad, layers },
    },
  }: Shaped<'footing'>): string[] => [
    describeSides(pad.sides),
    figure(pad.h, 'cm'),
    figure(pad.edge, 'cm'),
    ...AXES.map((axis) => describeSpaced(layers[axis].bars)),
  ];
  return {
    title: 'Quadro de sapatas (cm)',
    topic: 'foundations',
    isForBuilding: true,
    columns: ['Em x e y', 'h', 'Borda', 'Barras em x', 'Barras em y', 'Sapatas'],
    rows: groupsOf(bySize(foundations).flat(), (member) => cellsOf(member).join()).map((alike) => [
      ...cellsOf(itemAt(alike, 0)),
      marksOf(alike),
    ]),
    notes: ['As sapatas são centradas nos pilares. Onde a borda é mais baixa que h, o topo é inclinado.'],
  };
}

function capsTable(foundations: Foundations): Table {
  const piles = ofShape(foundations, 'pile');
  const described = ofShape(foundations, 'cap').map((cap, index) => {
    const { plan, h } = cap.body.detail;
    const sides = [plan.sides.x, plan.sides.y].sort((one, other) => one - other);
    const { diameter, length } = itemAt(piles, index).body.detail;
    const size = [...sides, h].map((side) => figure(side, 'cm', 0)).join('×');
    return { cap, cells: [size, `${plan.count} ${describePileDiameter(diameter)}`, figure(length, 'm')] };
  });
  return {
    title: 'Quadro de blocos (cm) e estacas',
    isForBuilding: true,
    topic: 'foundations',
    columns: ['Lados × h', 'Estacas', 'Compr. (m)', 'Blocos'],
    rows: groupsOf(described, ({ cells }) => cells.join()).map((alike) => [
      ...itemAt(alike, 0).cells,
      marksOf(alike.map(({ cap }) => cap)),
    ]),
  };
}

export const sizesTable = (foundations: Foundations): Table =>
  foundations.kind === 'piles' ? capsTable(foundations) : footingsTable(foundations);

type OfKind = Pick<FoundationsReport, 'values' | 'requires' | 'summary' | 'assumed' | 'notChecked'>;

function ofFootings(foundations: Foundations): OfKind {
  const footings = ofShape(foundations, 'footing').map(({ body }) => body.detail);
  const { choices } = itemAt(footings, 0);
  const sizes = bySize(foundations);
  const largest = ascending(itemAt(itemAt(sizes, -1), 0).body.detail);
  const weakest = largestBy(footings, ({ allowable }) => -allowable);
  const slides = footings.filter(({ checks }) => checks.some(({ id }) => id === 'sliding'));
  const friction = slides[0]?.friction;
  return {
    values: {
      footing_x_cm: inCm(footings.map(({ pad }) => pad.sides.x)),
      footing_y_cm: inCm(footings.map(({ pad }) => pad.sides.y)),
      footing_h_cm: inCm(footings.map(({ pad }) => pad.h)),
      footing_p_max_kPa: footings.map(({ bearings }) =>
        Math.max(0, ...bearings.flatMap(({ pressed }) => pressed?.peak ?? [])),
      ),
      footing_sizes: sizes.length,
    },
    requires: [
      `sapatas de ${sizes.length > 1 ? 'até ' : ''}${inCm(largest)
        .map((side) => decimal(side))
        .join('×')} cm`,
      `solo com σadm ${extremesOf(
        footings.map(({ allowable }) => allowable),
        0,
      )} kPa${friction === undefined ? '' : ` e atrito ≥ ${measure(friction, '°', 1)}`}`,
    ],
    summary: [
      `${counted(footings.length, 'sapata', 'sapatas')}, em ${counted(sizes.length, 'tamanho', 'tamanhos')}, com a base a ` +
        `${extremesOf(footings.map(({ pad }) => pad.depth))} m; ${describeAllowable(weakest.ground)}`,
    ],
    assumed: [
      'sapatas centradas, longe das divisas',
      ...when(choices.blows, 'o mesmo solo, natural e não colapsível, sob toda a obra'),
      `reaterro de ${measure(BACKFILL_UNIT_WEIGHT, 'kN/m³')}`,
    ],
    notChecked: [SETTLEMENT],
  };
}

function ofPiles(foundations: Foundations): OfKind {
  const { areCapsHeld } = foundations;
  const members = ofShape(foundations, 'pile');
  const caps = ofShape(foundations, 'cap');
  const piles = members.map(({ body }) => body.detail);
  const count = sum(members.map((member) => member.count));
  const { type, water } = itemAt(piles, 0);
  const tied = Math.max(...caps.map(({ body }) => body.detail.tieBeamMoment));
  const reports = [...caps, ...members].map((member) => member.report());
  return {
    values: {
      pile_count: members.map((member) => member.count),
      pile_diameter_cm: inCm(piles.map(({ diameter }) => diameter)),
      pile_length_m: piles.map(({ length }) => length),
      cap_h_cm: inCm(caps.map(({ body }) => body.detail.h)),
    },
    requires: [
      `${count} estacas (${type.label}) de Ø${extremesOf(inCm(piles.map(({ diameter }) => diameter)))} cm e ${extremesOf(piles.map(({ length }) => length))} m`,
      ...when(
        type.isDry && water === undefined,
        `furos sem água até ${measure(Math.max(...piles.map(({ tip }) => tip)), 'm')}`,
      ),
      ...when(
        piles.some(({ contact }) => contact === 'assured'),
        'contato da ponta garantido na execução',
      ),
      ...when(
        tied > 0,
        areCapsHeld
          ? 'os baldrames do memorial, que travam os blocos'
          : `baldrames que travem os blocos, com mais ${measure(Math.ceil(tied), 'kN·m')}`,
      ),
    ],
    summary: [
      `${counted(caps.length, 'bloco', 'blocos')} sobre ${measure(sum(members.map(({ count: each, body }) => each * body.detail.length)), 'm', 0)} de estacas; o custo não inclui a perfuração`,
      ...when(
        tied === 0 && members.some((member) => member.count > 2),
        'Com baldrames e base:rotulada, pilares leves podem ficar sobre uma ou duas estacas',
      ),
    ],
    assumed: ['a mesma sondagem sob toda a obra'],
    notChecked: [...new Set(reports.flatMap(({ notChecked }) => notChecked))].filter(
      (what) => !areCapsHeld || what !== 'vigas de travamento',
    ),
  };
}

const MOST_NAMES = 3;

const someOf = (names: readonly string[]): string =>
  listed(names.length > MOST_NAMES + 1 ? [...names.slice(0, MOST_NAMES), `mais ${names.length - MOST_NAMES}`] : names);

const pairNames = ({ kind }: Foundations, pairs: Foundations['crowded']): string[] =>
  pairs.map((pair) => pair.map((base) => `${kind === 'piles' ? 'B' : 'S'}${numberOf(base)}`).join(' com '));

function warningsOf(foundations: Foundations): string[] {
  const { kind, members, crowded, touching } = foundations;
  const pairs = pairNames(foundations, crowded);
  const said = members.flatMap((member) => member.report().warnings.map((warning) => ({ warning, mark: member.mark })));
  return [
    ...when(
      pairs.length > 0,
      kind === 'piles'
        ? `Blocos perto demais: ${someOf(pairs)}. Afaste ou tire pilares; bloco associado eu não calculo.`
        : `Sapatas sobrepostas: ${someOf(pairs)}. Afaste ou tire pilares, ou use estacas; sapata associada e radier eu não calculo.`,
    ),
    ...when(
      kind === 'footings' && touching.length > 0,
      `Sapatas encostadas (${someOf(pairNames(foundations, touching))}) recalcam juntas, e mais que as outras: confira o recalque, ou tire um pilar.`,
    ),
    ...groupsOf(said, ({ warning }) => warning).map(
      (alike) => `${someOf(alike.map(({ mark }) => mark))}: ${itemAt(alike, 0).warning}`,
    ),
  ];
}

export function foundationsReport(
  bases: readonly ColumnBase[],
  foundations: Foundations | undefined,
): FoundationsReport {
  if (!foundations) return loadsOnly(bases);
  const ofKind = foundations.kind === 'piles' ? ofPiles(foundations) : ofFootings(foundations);
  const total = (part: 'concrete' | 'steel'): number =>
    sum(foundations.members.map(({ quantities }) => quantities[part]));
  return {
    ...ofKind,
    checks: foundations.checks,
    requires: [
      ...ofKind.requires,
      ...when(
        foundations.touching.length > 0,
        `junta onde se encostam: ${someOf(pairNames(foundations, foundations.touching))}`,
      ),
    ],
    values: {
      ...baseValues(bases),
      ...ofKind.values,
      foundation_concrete_m3: total('concrete'),
      foundation_steel_kg: total('steel'),
    },
    warnings: warningsOf(foundations),
  };
}
