// /pilar: its options and its help.
import { diameters } from '../../../core/catalogue/bars.js';
import {
  LEAST_AXIAL_FORCE,
  MOST_COLUMN_BARS,
  type MinimumRule,
  type SecondOrderMethod,
  type Side,
  type TopEnd,
} from '../../../core/members/column/index.js';
import { STIRRUP_DIAMETERS } from '../../../core/standards/stirrups.js';
import { bars } from '../../syntax/bars-option.js';
import { choice, quantity, required, type Option, type OptionInfo } from '../../syntax/option.js';
import { spacedBars } from '../../syntax/spaced-bars-option.js';
import { declareCalculation } from '../command.js';
import { materialOptions, SIZING } from '../shared-options.js';

const side = (info: OptionInfo): Option<number> =>
  quantity({ ...info, unit: 'cm', min: 10, max: 200, fallback: 'o menor usual que atende', common: true });

const length = (info: OptionInfo): Option<number> => quantity({ ...info, unit: 'm', min: 0.3, max: 20 });

const force = (min: number, info: OptionInfo): Option<number> => quantity({ ...info, unit: 'kN', min, max: 50_000 });

const moment = (bent: Side, end: string, info: Omit<OptionInfo, 'help'>): Option<number> =>
  quantity({
    ...info,
    help: `momento ${end} que flete o lado ${bent}, característico (de cálculo, com nd)`,
    unit: 'kN·m',
    min: -5000,
    max: 5000,
    fallback: 'igual ao da outra ponta, ou 0',
    common: true,
  });

const shear = (along: Side, example: string): Option<number> =>
  force(0, {
    help: `cortante ao longo de ${along}, característico (de cálculo, com nd)`,
    example,
    fallback: 'o que os momentos das pontas dão',
  });

export const minimumsOption = choice<MinimumRule>({
  help: 'momentos mínimos dos pilares: a envoltória da norma, ou os dois ao mesmo tempo, que pede mais aço',
  example: 'juntos',
  aliases: ['minimo'],
  fallback: 'envoltoria',
  choices: [
    ['envelope', 'envoltoria', 'elipse'],
    ['together', 'juntos', 'simultaneos'],
  ],
});

export const columnDeclaration = declareCalculation({
  name: 'pilar',
  aliases: ['pilares', 'coluna'],
  summary: 'Dimensiona ou verifica um pilar retangular, com 2ª ordem local e flexão oblíqua',
  examples: [
    '/pilar le:2,8 nk:400',
    '/pilar b:20 h:40 le:3 nk:600 mb:15 mb2:-15 armadura:8x16',
    '/pilar b:19 h:30 le:2,9 ng:180 nq:50 mb:9 mb2:-6 mh:14 mh2:-10 metodo:rigidez nome:P1',
    '/pilar b:20 h:40 le:2,8 nd:900 mh:60 mh2:-60',
  ],
  notes: [
    'Cada momento leva o nome do lado que ele flete: em mb, a altura da seção é b.',
    'Sinais iguais nas duas pontas dão curvatura simples; opostos, dupla, que é o usual em pórticos.',
    'Pilar intermediário não tem momentos; de extremidade, tem mb ou mh; de canto, os dois.',
    'Em balanço, use le igual ao dobro da altura e informe só o momento do engaste, com o cortante em vb ou vh.',
    'Com nd, nada é majorado por γf; o γn dos lados menores que 19 cm ainda se aplica.',
    'A força normal deve incluir o peso do próprio pilar.',
    'de:CÓDIGO soma as reações de vigas já calculadas: de:k7mq2.B+x3ab9.A (código e apoio).',
  ],
  options: {
    b: side({ help: 'um lado da seção', example: '20', aliases: ['bw', 'largura'], sizingRank: SIZING.size + 1 }),
    h: side({ help: 'o outro lado da seção', example: '40', sizingRank: SIZING.size }),
    le: required(length({ help: 'comprimento equivalente', example: '2,8', aliases: ['l', 'comprimento'] })),
    leh: length({ help: 'comprimento equivalente na direção de h, se for outro', example: '4', fallback: 'le' }),
    nk: force(LEAST_AXIAL_FORCE, {
      help: 'força normal característica',
      example: '400',
      aliases: ['n', 'normal', 'carga'],
      common: true,
    }),
    ng: force(0, { help: 'parcela permanente da força normal, no lugar de nk', example: '300', aliases: ['ngk'] }),
    nq: force(0, {
      help: 'parcela de uso da força normal, junto com ng',
      example: '100',
      aliases: ['nqk'],
      fallback: '0',
    }),
    nd: force(LEAST_AXIAL_FORCE, {
      help: 'força normal de cálculo, no lugar de nk; momentos e cortantes passam a ser de cálculo',
      example: '560',
      aliases: ['nsd'],
    }),
    ntd: force(0.01, {
      help: 'tração de cálculo, já majorada, se outra combinação levanta o pilar',
      example: '40',
      aliases: ['tracao'],
      fallback: 'nenhuma',
    }),
    mb: moment('b', 'no topo', { example: '12', aliases: ['mb1'] }),
    mb2: moment('b', 'na base', { example: '-12' }),
    mh: moment('h', 'no topo', { example: '20', aliases: ['mh1'] }),
    mh2: moment('h', 'na base', { example: '-20' }),
    vb: shear('b', '15'),
    vh: shear('h', '20'),
    armadura: bars({
      help: 'barras longitudinais, em número par',
      example: '6x12,5',
      aliases: ['barras', 'ferros'],
      fallback: 'a menor que atende',
      common: true,
      sizingRank: SIZING.steel,
      leastBars: 4,
      mostBars: MOST_COLUMN_BARS,
      diameters: diameters(6.3, 8, 10, 12.5, 16, 20, 25, 32),
      suggestions: ['4x10', '6x10', '4x12,5', '6x12,5', '8x12,5', '4x16', '6x16', '8x16', '8x20'],
    }),
    nb: quantity({
      help: 'barras em cada face de lado b, contando as dos cantos',
      unit: '',
      min: 2,
      max: MOST_COLUMN_BARS / 2,
      integer: true,
      example: '3',
      fallback: 'o arranjo que mais resiste',
      sizingRank: SIZING.steel - 0.5,
    }),
    estribo: spacedBars({
      help: 'bitola e espaçamento dos estribos',
      example: '6,3c12',
      aliases: ['estribos'],
      fallback: 'os mínimos da norma',
      sizingRank: SIZING.camber,
      diameters: [...diameters(4.2), ...STIRRUP_DIAMETERS],
    }),
    metodo: choice<SecondOrderMethod>({
      help: 'método do pilar-padrão para a 2ª ordem local',
      example: 'rigidez',
      fallback: 'curvatura',
      choices: [
        ['curvature', 'curvatura', 'curvatura aproximada'],
        ['stiffness', 'rigidez', 'rigidez aproximada', 'kappa'],
      ],
    }),
    minimos: minimumsOption,
    espera: quantity({
      help: 'comprimento das esperas, para conferir a emenda',
      unit: 'cm',
      min: 10,
      max: 500,
      example: '80',
      aliases: ['esperas', 'emenda', 'traspasse', 'transpasse', 'arranque'],
      fallback: 'o necessário',
      sizingRank: SIZING.camber - 0.5,
    }),
    topo: choice<TopEnd>({
      help: 'como as barras acabam em cima: em espera ou, no último lance, dobradas na viga',
      example: 'dobra',
      fallback: 'espera',
      choices: [
        ['lapped', 'espera'],
        ['bent', 'dobra'],
      ],
    }),
    lance: length({
      help: 'altura de piso a piso, para o cortante e a lista de barras',
      example: '3,1',
      fallback: 'le',
    }),
    ...materialOptions,
  },
});
