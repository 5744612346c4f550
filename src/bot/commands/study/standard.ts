/** `/norma`: the limits and figures that people look up, from the same clauses and catalogues that the calculations use. */
import { DWELLING, ROOF, USES } from '../../../core/catalogue/uses.js';
import { decimal, figure, measure } from '../../../core/format.js';
import { Refusal } from '../../../core/refusal.js';
import {
  leastHorizontalGap,
  WIDEST_SECONDARY_SPACING,
  widestMainSpacing,
} from '../../../core/standards/bar-spacing.js';
import { LEAST_BEAM_WIDTH } from '../../../core/standards/beam-detailing.js';
import * as columns from '../../../core/standards/columns.js';
import { CONCRETE_UNIT_WEIGHT, concreteOf } from '../../../core/standards/concrete.js';
import { camberLimit, liveDeflectionLimit, totalDeflectionLimit } from '../../../core/standards/deflection.js';
import { EXPOSURES, type Exposure } from '../../../core/standards/durability.js';
import { LEAST_RIB_WIDTH, LEAST_TOPPING } from '../../../core/standards/ribs.js';
import { CONCRETE_FACTOR, STEEL_FACTOR, thinMemberFactor } from '../../../core/standards/safety.js';
import { LOAD_FACTOR } from '../../../core/actions/combinations.js';
import { leastSlabDepth } from '../../../core/standards/slabs.js';
import { minimumSteelRatio, MOST_STEEL_RATIO } from '../../../core/standards/steel-limits.js';
import { THINNEST_STIRRUP } from '../../../core/standards/stirrups.js';
import { cm, EPSILON, MPa } from '../../../core/units.js';
import { commandButton } from '../../conversation/button-data.js';
import { inRows, textReply } from '../../conversation/wording.js';
import { bold, type Line } from '../../rich-text.js';
import { choice, quantity, type ValuesOf } from '../../syntax/option.js';
import { LITRE } from '../../syntax/weight.js';
import { fold, nearest, quoted } from '../../syntax/words.js';
import { defineChat } from '../chat-command.js';
import { anchorageLines } from './site/anchorage.js';
import { STRIKING_LINES } from './site/concrete.js';
import { steelOptions } from './steel-query.js';

const CLASSES = Object.keys(EXPOSURES) as Exposure[];
const SURROUNDINGS: Readonly<Record<Exposure, string>> = {
  I: 'rural',
  II: 'urbana',
  III: 'marinha ou industrial',
  IV: 'respingos de maré',
};

const options = {
  caa: choice({
    help: 'classe de agressividade ambiental',
    example: 'III',
    choices: CLASSES.map((name, place) => [name, name, String(place + 1)] as const),
  }),
  fck: quantity({
    help: 'resistência do concreto',
    example: '30',
    unit: 'MPa',
    min: 20,
    max: 90,
    prefix: 'c',
    fallback: '25 MPa',
  }),
  bitola: steelOptions.bitola,
  b: quantity({ help: 'um lado do pilar', example: '19', unit: 'cm', min: 5, max: 250 }),
  h: quantity({ help: 'o outro lado do pilar, ou a altura da laje', example: '40', unit: 'cm', min: 5, max: 250 }),
  le: quantity({ help: 'comprimento equivalente do pilar', example: '3', unit: 'm', min: 0.3, max: 20 }),
  vao: quantity({ help: 'vão, para os limites de flecha', example: '5', unit: 'm', min: 0.5, max: 30 }),
};

type Given = ValuesOf<typeof options>;

interface Topic {
  readonly label: string;
  readonly takes: readonly (keyof Given)[];
  /** The first line is the answer. */
  readonly lines: (given: Given) => readonly string[];
  /** Its parts, each with how its line begins. The one that is asked for comes first. */
  readonly parts?: Readonly<Record<string, string>>;
}

const inCm = (length: number, digits = 1): string => measure(length, 'cm', digits);
const inMm = (length: number): string => measure(length, 'mm');
const concreteFor = ({ fck = 25 * MPa }: Given) => concreteOf(fck);
const gradeOf = ({ fck = 25 * MPa }: Given): string => `C${figure(fck, 'MPa')}`;

/** The class that was asked about leads; with none, the urban one. */
const byClass = ({ caa = 'II' }: Given, tell: (exposure: Exposure) => string): string[] =>
  [caa, ...CLASSES.filter((other) => other !== caa)].map(
    (each) => `Classe ${each} (${SURROUNDINGS[each]}): ${tell(each)}`,
  );

function columnLines({ b, h = b }: Given): string[] {
  const { LEAST_COLUMN_SIDE: side, LEAST_COLUMN_AREA: area, THINNEST_COLUMN_BAR: bar } = columns;
  const isTooSmall = b !== undefined && h !== undefined && (Math.min(b, h) < side - EPSILON || b * h < area - EPSILON);
  return [
    ...(isTooSmall ? ['Não serve como pilar: fica abaixo do mínimo da norma.'] : []),
    `Pilar: lado mínimo de 19 cm, ou até ${inCm(side)} com a carga majorada por γn (${decimal(thinMemberFactor(side))} com ${inCm(side)}), e área de ao menos ${measure(area, 'cm²')} (13.2.3).`,
    `Barras de no mínimo ${inMm(bar)} (3/8"), uma em cada canto (18.4.2): a de 8 mm (5/16") não serve.`,
    `Aço de 0,4% a ${measure(columns.mostColumnSteel(1), '%')} da seção, contando as emendas (17.3.5.3).`,
  ];
}

function slendernessLines({ b, h, le }: Given): string[] {
  const sides = [b, h].flatMap((side) => side ?? []);
  const values =
    le === undefined
      ? []
      : sides.map((side) => `${decimal(columns.slenderness(le, side), 1)} no lado de ${inCm(side)}`);
  return [
    ...(values.length > 0 ? [`λ = ${values.join(', e ')}.`] : []),
    'λ = √12 · le / lado (15.8.2). Até λ1, que vai de 35 a 90, dispensa-se a 2ª ordem local.',
    `A norma admite pilares até λ = 200 (15.8.1); os métodos aproximados, que são os meus, valem até λ = ${columns.MOST_SLENDERNESS} (15.8.3.3).`,
  ];
}

function deflectionLines({ vao }: Given): string[] {
  const limit = (rule: (span: number) => number): string =>
    `vão/${decimal(1 / rule(1), 0)}${vao === undefined ? '' : ` = ${inCm(rule(vao), 2)}`}`;
  return [
    `Flecha total: até ${limit(totalDeflectionLimit)} (Tabela 13.3).`,
    `Só da sobrecarga: até ${limit(liveDeflectionLimit)}. Sob paredes, depois de erguidas: vão/500 e 10 mm.`,
    `Contraflecha: até ${limit(camberLimit)}. Em balanços, o vão conta em dobro.`,
  ];
}

function concreteLines(given: Given): string[] {
  const least = byClass(given, (exposure) => `no mínimo C${figure(EXPOSURES[exposure].leastFck, 'MPa')}`);
  if (given.fck === undefined) return [...least, 'Para concreto armado (Tabela 7.1).'];
  const { fck, fctm, Ecs } = concreteFor(given);
  const strengths = `fcd = ${measure(fck / CONCRETE_FACTOR, 'MPa')}; fctm = ${measure(fctm, 'MPa')}; Ecs = ${measure(Ecs, 'GPa')}`;
  return [`${gradeOf(given)}: ${strengths}, com brita de granito (8.2.5 e 8.2.8).`, ...least];
}

const GARAGE = USES.find(({ takesVehicles }) => takesVehicles) ?? DWELLING;

const TOPICS: Readonly<Record<string, Topic>> = {
  espessura: {
    label: 'Laje',
    takes: [],
    lines: () => [
      `Laje maciça: no mínimo ${inCm(leastSlabDepth(DWELLING, false))} em pisos, ${inCm(leastSlabDepth(ROOF, false))} em coberturas, ${inCm(leastSlabDepth(DWELLING, true))} em balanço e ${inCm(leastSlabDepth(GARAGE, false))} com veículos de até 30 kN (13.2.4.1).`,
      'É só o mínimo: a flecha costuma pedir mais. Diga o tamanho da laje, e eu calculo.',
    ],
  },
  capa: {
    label: 'Capa',
    takes: [],
    lines: () => [
      `Capa: no mínimo ${inCm(LEAST_TOPPING)}, e 1/15 da distância livre entre nervuras. Nervuras: no mínimo ${inCm(LEAST_RIB_WIDTH)} de largura (13.2.4.2).`,
    ],
  },
  viga: {
    label: 'Viga',
    takes: [],
    lines: () => [
      `Viga: largura mínima de ${inCm(LEAST_BEAM_WIDTH)} (13.2.2).`,
      'A altura vem do cálculo. Para um primeiro palpite, o costume é 1/10 do vão.',
    ],
  },
  vao: {
    label: 'Vãos',
    takes: [],
    lines: () => [
      'A norma não limita a distância entre pilares: ela depende da viga e do que a viga carrega.',
      'Em casas, o costume é de 3 a 5 m. Diga o vão e a carga, e eu calculo a viga; ou o tamanho da casa, e calculo tudo.',
    ],
  },
  pilar: { label: 'Pilar', takes: ['b', 'h'], lines: columnLines, parts: { barras: 'Barras' } },
  cobrimento: {
    label: 'Cobrimento',
    takes: ['caa'],
    lines: (given) => [
      ...byClass(
        given,
        (exposure) =>
          `${inMm(EXPOSURES[exposure].beamCover)} em vigas e pilares, ${inMm(EXPOSURES[exposure].slabCover)} em lajes`,
      ),
      'Cobrimento nominal, da face do concreto ao estribo (Tabela 7.2).',
    ],
  },
  concreto: { label: 'Concreto', takes: ['caa', 'fck'], lines: concreteLines },
  armadura: {
    label: 'Taxa de aço',
    parts: { viga: 'Armadura', pilar: 'Em pilares' },
    takes: ['fck'],
    lines: (given) => [
      `Armadura mínima de flexão em ${gradeOf(given)}: ${measure(minimumSteelRatio(concreteFor(given)), '%', 3)} da seção retangular. Máxima: ${measure(MOST_STEEL_RATIO, '%')} (17.3.5.2).`,
      `Em pilares, de 0,4% a ${measure(columns.mostColumnSteel(1), '%')} da seção, contando as emendas (17.3.5.3).`,
    ],
  },
  estribo: {
    label: 'Estribos',
    parts: { viga: 'Em vigas', pilar: 'Em pilares' },
    takes: [],
    lines: () => [
      `Estribos: no mínimo ${inMm(THINNEST_STIRRUP)}; o fio de 4,2 mm só vale em tela soldada (18.3.3.2).`,
      'Em vigas, estribos a até 0,6·d e 30 cm; com cortante alto, 0,3·d e 20 cm (18.3.3.2).',
      'Em pilares, estribos a até 20 cm, o menor lado e 12 vezes a bitola das barras (18.4.3).',
    ],
  },
  espacamento: {
    label: 'Espaçamento',
    parts: { laje: 'Em lajes', viga: 'Em vigas' },
    takes: ['h'],
    lines: ({ h }) => [
      `Em lajes, as barras principais ficam a até 2·h e 20 cm${h === undefined ? '' : ` (${inCm(widestMainSpacing(h))}, com h = ${inCm(h)})`}; as secundárias, a até ${inCm(WIDEST_SECONDARY_SPACING)} (20.1).`,
      `Em vigas, o espaço livre entre barras é de ao menos ${inCm(leastHorizontalGap(0))}, com brita 1, e uma bitola (18.3.2.2).`,
    ],
  },
  ancoragem: { label: 'Ancoragem', takes: ['bitola', 'fck'], lines: anchorageLines },
  esbeltez: { label: 'Esbeltez', takes: ['b', 'h', 'le'], lines: slendernessLines, parts: { limite: 'A norma' } },
  flecha: {
    label: 'Flecha',
    takes: ['vao'],
    lines: deflectionLines,
    parts: { sobrecarga: 'Só da', contraflecha: 'Contraflecha' },
  },
  fissura: {
    label: 'Fissuras',
    takes: ['caa'],
    lines: (given) => [
      ...byClass(given, (exposure) => `wk até ${inMm(EXPOSURES[exposure].crackLimit)}`),
      'No projeto de concreto armado (Tabela 13.4).',
    ],
  },
  coeficientes: {
    label: 'Coeficientes',
    takes: [],
    lines: () => [
      `γf = ${decimal(LOAD_FACTOR)} nas cargas, γc = ${decimal(CONCRETE_FACTOR)} no concreto e γs = ${decimal(STEEL_FACTOR)} no aço (Tabelas 11.1 e 12.1).`,
    ],
  },
  peso: {
    label: 'Peso',
    parts: { laje: 'Uma laje', agua: 'Água' },
    takes: ['h'],
    lines: ({ h = 10 * cm }) => [
      `Concreto armado: ${CONCRETE_UNIT_WEIGHT} kN/m³, ou ${CONCRETE_UNIT_WEIGHT * 100} kg/m³ (8.2.2).`,
      `Uma laje maciça de ${inCm(h)} pesa ${measure(CONCRETE_UNIT_WEIGHT * h, 'kN/m²')}, ou ${decimal(CONCRETE_UNIT_WEIGHT * h * 100)} kg/m².`,
      `Água: ${decimal(1000 * LITRE)} kN, ou 1000 kg, a cada 1000 litros.`,
    ],
  },
  degrau: {
    label: 'Degraus',
    takes: [],
    lines: () => [
      'Degraus: 2 espelhos + 1 piso perto de 63 cm, como 17,5 × 28 cm (regra de Blondel).',
      'É regra de conforto, e não da NBR 6118: veja também o código de obras e o dos bombeiros.',
    ],
  },
  desforma: {
    label: 'Desforma',
    takes: [],
    lines: () => STRIKING_LINES,
  },
};

const NAMES = Object.keys(TOPICS);
const SOURCE = 'Os itens são da NBR 6118, obtidos de fontes secundárias; confira no texto da norma.';

function answer({ takes, lines, parts = {} }: Topic, name: string, part: string, given: Given): Line[] {
  const extra = (Object.keys(given) as (keyof Given)[]).find((key) => given[key] !== undefined && !takes.includes(key));
  if (extra !== undefined) {
    throw new Refusal('conflicting_options', `${extra}: não muda nada em ${name}.`, {
      option: extra,
      example: `/norma ${name}`,
    });
  }
  const opening = new Map(Object.entries({ ...parts, '': '' })).get(part);
  if (opening === undefined) {
    throw new Refusal('not_found', `Não tenho ${quoted(part)} em ${name}.`, { corrected: `/norma ${name}` });
  }
  const leads = (line: string): number => Number(line.startsWith(opening));
  const [first = '', ...others] = lines(given).toSorted((a, b) => leads(b) - leads(a));
  return [
    [bold(first)],
    ...others.map((line) => [line]),
    ...(name === 'desforma' || name === 'degrau' ? [] : [[SOURCE]]),
  ];
}

/** The options that make a difference to a topic. */
export const optionsOfTopic = (name: string): readonly string[] => TOPICS[name]?.takes ?? [];

export const standardCommand = defineChat({
  name: 'norma',
  isLookUp: true,
  summary: 'Consulta mínimos e limites da NBR 6118: espessuras, cobrimento, ancoragem, flecha',
  examples: ['/norma cobrimento caa:III', '/norma ancoragem bitola:12,5 fck:25', '/norma estribo pilar', '/norma'],
  notes: [`Assuntos: ${NAMES.join(', ')}.`],
  options,
  argument: { name: 'assunto', help: 'o assunto, como cobrimento', suggestions: NAMES },
  run({ argument, values }) {
    const [name = '', ...part] = fold(argument).split(' ');
    const topic = NAMES.includes(name) ? TOPICS[name] : undefined;
    if (topic) return textReply(answer(topic, name, part.join(' '), values));
    if (name === '') {
      const buttons = Object.entries(TOPICS).map(([each, { label }]) => commandButton(label, `/norma ${each}`));
      return textReply([[`O que você quer consultar? Há: ${NAMES.join(', ')}.`]], inRows(buttons.slice(0, 15)));
    }
    const guess = nearest(name, NAMES);
    throw new Refusal('not_found', `Não tenho ${quoted(argument)}. Há: ${NAMES.join(', ')}.`, {
      corrected: guess?.close ? `/norma ${guess.word}` : '/norma',
    });
  },
});
