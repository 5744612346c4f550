// The options that the two joist commands share.
import { ORDINARY_JOIST_DEPTHS } from '../../../core/catalogue/joist-depths.js';
import { diameters } from '../../../core/catalogue/bars.js';
import { measure } from '../../../core/format.js';
import type { Stretch } from '../../../core/mechanics/geometry.js';
import { JOIST_DEFAULTS, type SharedJoistInput } from '../../../core/members/joists/index.js';
import { BALCONY_EDGE } from '../../../core/standards/slabs.js';
import { bars } from '../../syntax/bars-option.js';
import { choice, listOf, quantity, required, type Option, type ValuesOf } from '../../syntax/option.js';
import {
  describeStretch,
  pointLoadsOption,
  readStretch,
  supportsFor,
  supportsOption,
  writeSpread,
} from '../beam-line-options.js';
import { meshOption, ribDepthOption } from '../rib-options.js';
import {
  effectiveDepthOption,
  fillerOption,
  floorLoadOptions,
  materialOptions,
  serviceOptions,
  SIZING,
  slabInput,
  spanOption,
  useOption,
} from '../shared-options.js';
import { partitionsOption, placedWallOption, wallsOption } from '../wall-options.js';
import type { Changes, SpanControls } from '../command.js';

const SPANS = { shortest: 0.5, longest: 15 };
export const MOST_JOIST_SPANS = 6;
export const JOIST_BAR_DIAMETERS = diameters(4.2, 5, 6, 6.3, 7, 8, 10, 12.5, 16, 20);

/** The span, the loads and the size: what comes before a joist's own options. */
export const leadingOptions = {
  vao: required({
    ...listOf(spanOption(SPANS.shortest, SPANS.longest, '4,25'), MOST_JOIST_SPANS),
    help: 'vão efetivo, ou vãos contínuos como 4+3,5',
  }),
  ...floorLoadOptions,
  h: ribDepthOption(8, 50, '16'),
  capa: quantity({
    help: 'espessura da capa',
    unit: 'cm',
    min: 2,
    max: 15,
    example: '5',
    aliases: ['hf', 'mesa'],
    fallback: 'a usual para a altura',
    sizingRank: SIZING.size,
  }),
  intereixo: quantity({
    help: 'distância entre eixos de vigotas',
    unit: 'cm',
    min: 20,
    max: 110,
    example: '49',
    fallback: measure(JOIST_DEFAULTS.spacing, 'cm'),
    sizingRank: SIZING.size + 1,
  }),
  bw: quantity({
    help: 'largura da nervura',
    unit: 'cm',
    min: 4,
    max: 30,
    example: '10',
    aliases: ['nervura'],
    fallback: measure(JOIST_DEFAULTS.ribWidth, 'cm'),
    sizingRank: SIZING.size + 1,
  }),
  enchimento: { ...fillerOption, common: true },
};

/** The same option with a value for each span. */
const bySpan = <Value>(option: Option<Value>, help: string, example: string, fallback: string) => ({
  ...listOf(option, MOST_JOIST_SPANS),
  help,
  example,
  fallback,
  aliases: [],
  suggestions: [],
  common: false,
});

const spanOptions = {
  usoporvao: bySpan(useOption, 'uso de cada vão', 'residencial+servico', 'o mesmo em todos'),
  cargaporvao: bySpan(floorLoadOptions.carga, 'sobrecarga de cada vão', '1,5+2', 'a mesma em todos'),
  revestimentoporvao: bySpan(floorLoadOptions.revestimento, 'revestimento de cada vão', '1+1,5', 'o mesmo em todos'),
  contraflechaporvao: bySpan(serviceOptions.contraflecha, 'contraflecha de cada vão', '1+0', 'a necessária em cada um'),
};

const stretchOption: Option<Stretch> = {
  help: 'onde fica a parede paralela, em m desde a esquerda',
  example: '0-2,5',
  fallback: 'em todo o comprimento',
  accepts: 'início e fim, em m, como 0-2,5',
  read: (text) => readStretch(text, '0-2,5'),
  write: writeSpread,
  describe: describeStretch,
};

const topBars = (help: string, aliases: string[]) =>
  bars({
    help,
    example: '2x8',
    aliases,
    fallback: 'as menores que atendem',
    sizingRank: SIZING.steel,
    leastBars: 1,
    mostBars: 8,
    diameters: JOIST_BAR_DIAMETERS,
  });

const atTip = (help: string, usual: number, aliases: string[]): Option<number> =>
  quantity({
    help,
    unit: 'kN/m',
    min: 0,
    max: 20,
    example: '0',
    aliases,
    fallback: `${measure(usual, 'kN/m')}; 0 em coberturas`,
  });

const supportOptions = {
  apoios: { ...supportsOption, suggestions: ['AA', 'AE', 'EE', 'AL', 'EL'] },
  apoio: listOf(
    quantity({
      help: 'largura dos apoios, uma para todos ou uma por apoio: limita a ancoragem',
      unit: 'cm',
      min: 5,
      max: 100,
      example: '14',
      aliases: ['larguraapoio'],
      fallback: 'a que a ancoragem pedir',
    }),
    7,
  ),
  medida: choice({
    help: 'como o vão foi medido; livre (de face a face) e centros (de eixo a eixo) pedem apoio',
    example: 'livre',
    fallback: 'efetivo',
    choices: [
      ['effective', 'efetivo', 'efetiva', 'teorico'],
      ['clear', 'livre', 'vao livre'],
      ['centres', 'centros'],
    ],
  }),
  negativo: topBars('barras negativas sobre os apoios, por vigota', ['negativos']),
  macico: quantity({
    help: 'faixa maciça de cada lado dos apoios com negativo, desde o eixo; 0 proíbe',
    unit: 'cm',
    min: 0,
    max: 400,
    example: '40',
    aliases: ['faixa', 'macica'],
    fallback: 'a menor necessária',
    sizingRank: SIZING.joist,
  }),
  borda: atTip('sobrecarga vertical na ponta do balanço', BALCONY_EDGE.downward, []),
  guarda: atTip('empuxo no guarda-corpo do balanço, a 1,1 m', BALCONY_EDGE.sideways, ['guardacorpo']),
};

const wallOptions = {
  parede: wallsOption(
    {
      help: 'paredes que cruzam as vigotas: kN/m ou bloco, e @posição em m',
      example: '5@2',
      aliases: ['paredes', 'transversal', 'alvenaria'],
      fallback: 'nenhuma',
    },
    6,
  ),
  paralela: placedWallOption({
    help: 'parede paralela às vigotas, em todo o comprimento: kN/m ou bloco',
    example: '3',
    aliases: ['longitudinal', 'paredeparalela'],
    fallback: 'nenhuma',
  }),
  trechos: listOf(stretchOption, MOST_JOIST_SPANS),
  limiteparede: choice({
    help: 'vãos em que vale o limite de flecha da alvenaria: todos, ou local, só os que têm parede',
    example: 'local',
    fallback: 'todos',
    choices: [
      [true, 'local'],
      [false, 'todos'],
    ],
  }),
  vigotas: quantity({
    help: 'vigotas juntas sob a parede paralela',
    unit: '',
    integer: true,
    min: 1,
    max: 4,
    example: '2',
    fallback: 'as necessárias, até 3',
    sizingRank: SIZING.joist,
  }),
  acoparede: bars({
    help: 'aço de cada vigota sob a parede paralela: o adicional da treliça, ou o do trilho',
    example: '2x10',
    fallback: 'o menor que atende',
    sizingRank: SIZING.steel,
    mostBars: 8,
    diameters: [...diameters(4), ...JOIST_BAR_DIAMETERS],
  }),
  negativoparede: topBars('barras negativas de cada vigota sob a parede paralela', []),
  vigaparede: choice({
    help: 'põe as paredes sobre vigas próprias; a que cruza as vigotas vira um apoio',
    example: 'sim',
    aliases: ['vigasobparede'],
    fallback: 'não',
    choices: [
      [true, 'sim', 's'],
      [false, 'nao', 'n'],
    ],
  }),
  divisorias: partitionsOption,
  pontual: {
    ...pointLoadsOption(50),
    help: 'cargas concentradas, em kN, com @posição em m; com q é variável',
    example: '2@1,5',
    fallback: 'nenhuma',
  },
};

export const trailingOptions = {
  largura: quantity({
    help: 'largura da laje, de través às vigotas: traz o pedido e a planta de montagem',
    unit: 'm',
    min: 0.5,
    max: 40,
    example: '6',
    fallback: 'sem pedido',
    common: true,
  }),
  ...supportOptions,
  ...wallOptions,
  ...spanOptions,
  tela: meshOption('tela soldada da capa'),
  escoras: quantity({
    help: 'distância entre linhas de escoras',
    unit: 'm',
    min: 0.3,
    max: 5,
    example: '1',
    aliases: ['escoramento'],
    fallback: 'a que a vigota vence, até 1,3 m',
    sizingRank: SIZING.camber,
  }),
  d: effectiveDepthOption(4, 49, '13,5'),
  ...serviceOptions,
  ...materialOptions,
};

type FloorOptions = typeof leadingOptions & typeof trailingOptions;

export const floorInput = (values: ValuesOf<FloorOptions>): SharedJoistInput => ({
  span: values.vao,
  supports: values.apoios && supportsFor(values.apoios, values.vao.length),
  supportWidths: values.apoio,
  spansAreClear: values.medida === 'clear',
  spansAreOnCentres: values.medida === 'centres',
  width: values.largura,
  crossWalls: values.parede,
  parallelWall: values.paralela,
  wallStretches: values.trechos,
  wallsLimitOwnSpans: values.limiteparede,
  spanUses: values.usoporvao,
  spanLive: values.cargaporvao,
  spanFinishes: values.revestimentoporvao,
  spanCambers: values.contraflechaporvao,
  wallsOnBeams: values.vigaparede,
  partitions: values.divisorias,
  pointLoads: values.pontual,
  edgeLoad: values.borda,
  guardPush: values.guarda,
  topping: values.capa,
  spacing: values.intereixo,
  ribWidth: values.bw,
  filler: values.enchimento,
  topBars: values.negativo,
  solidStrip: values.macico,
  wallJoists: values.vigotas,
  wallBars: values.acoparede,
  wallTopBars: values.negativoparede,
  mesh: values.tela,
  propSpacing: values.escoras,
  ...slabInput(values),
});

export type JoistChanges = Changes<FloorOptions>;

export const FLOOR_NOTES = [
  'Vãos contínuos: vao:4+3,5. Engaste: apoios:AE. Balanço: vao:4+1,2 apoios:AL. Vão livre: medida:livre apoio:14.',
  'Cada vão com a sua carga: usoporvao:residencial+servico, cargaporvao:1,5+2, revestimentoporvao:1+1,5.',
  'parede cruza as vigotas e paralela corre sobre elas. Dê kN/m, ou bloco, espessura e altura: ceramico 14x2,8.',
  'A posição vai depois de @, em m desde a esquerda; sem ela vale a pior. Em paralela, mede-se na largura.',
];

/** One span for each pair of `apoios`. */
const spansAt = (span: number, { apoios }: JoistChanges): JoistChanges => ({
  vao: new Array<number>((apoios?.length ?? 2) - 1).fill(span),
});

/** Shortening one of several spans, or a span with loads placed on it, would make another structure. */
const mayShorten = ({ vao = [], parede = [], pontual = [], trechos }: JoistChanges): boolean =>
  vao.length === 1 && !trechos && [...parede, ...pontual].every((load) => load.at === undefined);

export const FLOOR_SPAN: SpanControls<JoistChanges, JoistChanges> = {
  ...SPANS,
  options: ['vao', 'trechos', 'limiteparede', ...Object.keys(spanOptions)],
  at: spansAt,
  mayShorten,
  isLoadedBySpan: ({ usoporvao, cargaporvao, revestimentoporvao }) =>
    (usoporvao ?? cargaporvao ?? revestimentoporvao) !== undefined,
  depths: ORDINARY_JOIST_DEPTHS,
};
