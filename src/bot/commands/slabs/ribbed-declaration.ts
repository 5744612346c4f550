// /laje nervurada: its options and its help.
import { diameters } from '../../../core/catalogue/bars.js';
import { measure } from '../../../core/format.js';
import { RIBBED_DEFAULTS, type RibFiller } from '../../../core/members/slabs/index.js';
import { cm } from '../../../core/units.js';
import { bars } from '../../syntax/bars-option.js';
import { describeValue, quantity, type Option } from '../../syntax/option.js';
import { firstGiven } from '../../syntax/read-options.js';
import { fold } from '../../syntax/words.js';
import { supportsOption } from '../beam-line-options.js';
import { declareCalculation } from '../command.js';
import { meshOption, ribDepthOption, ribStirrupsOption, trussOption } from '../rib-options.js';
import {
  effectiveDepthOption,
  fillerOption,
  floorLoadOptions,
  materialOptions,
  serviceOptions,
  SIZING,
  spanOption,
} from '../shared-options.js';
import { mayShorten, PANEL_SPANS, panelAt, placedOptions, plateOptions, sideOptions } from './panel-options.js';

const ribBars = (help: string, aliases: readonly string[], leastBars: number) =>
  bars({
    help,
    aliases,
    leastBars,
    example: '2x10',
    fallback: 'as menores que atendem',
    sizingRank: SIZING.steel,
    mostBars: 8,
    diameters: diameters(5, 6.3, 8, 10, 12.5, 16, 20, 25),
  });

const ribSize = (
  help: string,
  min: number,
  max: number,
  example: string,
  fallback: string,
  aliases: readonly string[] = [],
) => quantity({ help, unit: 'cm', min, max, example, aliases, fallback });

const NO_FILLER = ['nenhum', 'cubeta', 'cubetas', 'sem', 'vazio'];

const ribFillerOption: Option<RibFiller> = {
  ...fillerOption,
  accepts: 'eps, ceramica ou nenhum',
  suggestions: ['eps', 'ceramica', 'nenhum'],
  read: (text) => (NO_FILLER.includes(fold(text)) ? 'none' : fillerOption.read(text)),
  describe: (filler) => (filler === 'none' ? 'nenhum' : describeValue(fillerOption, filler)),
  write: (filler) => (filler === 'none' ? 'nenhum' : fillerOption.write(filler)),
};

export const oneWayOptions = {
  apoios: {
    ...supportsOption,
    help: 'extremos do vão: A apoiado, E engastado',
    aliases: [],
    suggestions: ['AA', 'AE', 'EE'],
  },
  largura: quantity({
    help: 'largura do painel de uma direção, para a lista de barras',
    unit: 'm',
    min: 0.5,
    max: 30,
    example: '4',
    fallback: 'uma nervura',
  }),
};

export const twoWayOptions = {
  ...sideOptions,
  ...plateOptions,
  intereixoy: ribSize('intereixo das nervuras que correm em y, se for outro', 20, 200, '55', 'igual a intereixo'),
  torcao: quantity({
    help: 'rigidez à torção, como parte da de uma laje maciça; 100 dá as tabelas',
    unit: '%',
    min: 1,
    max: 100,
    example: '100',
    fallback: 'a da mesa e das nervuras',
  }),
  asy: ribBars('barras de baixo de cada nervura em y', [], 0),
  negy: ribBars('barras de cima, por nervura, nos engastes inferior e superior', [], 1),
};

const { lx, ly, bordas, ...otherTwoWayOptions } = twoWayOptions;

export const options = {
  vao: {
    ...spanOption(PANEL_SPANS.shortest, PANEL_SPANS.longest, '5'),
    help: 'vão efetivo, com nervuras em uma direção',
    common: true,
  },
  lx,
  ly,
  bordas,
  ...floorLoadOptions,
  h: ribDepthOption(10, 80, '25'),
  capa: {
    ...ribSize('espessura da mesa', 3, 20, '6', 'a usual para a altura', ['hf', 'mesa']),
    sizingRank: SIZING.size,
  },
  intereixo: {
    ...ribSize('distância entre eixos de nervuras', 20, 200, '60', measure(RIBBED_DEFAULTS.spacing, 'cm')),
    sizingRank: SIZING.size + 1,
  },
  bw: {
    ...ribSize('largura da nervura', 4, 40, '12', measure(RIBBED_DEFAULTS.ribWidth, 'cm'), ['nervura']),
    sizingRank: SIZING.size + 1,
  },
  enchimento: ribFillerOption,
  gama: quantity({
    help: 'peso específico do enchimento',
    unit: 'kN/m³',
    min: 0,
    max: 25,
    example: '13',
    fallback: 'o do enchimento',
  }),
  trelica: trussOption('faz das nervuras principais vigotas treliçadas', 'moldada no local'),
  ...placedOptions,
  ...oneWayOptions,
  ...otherTwoWayOptions,
  asx: ribBars('barras de baixo de cada nervura em x, ou do vão', ['armadura', 'adicional'], 0),
  negx: ribBars('barras de cima, por nervura, nos engastes da esquerda e da direita', ['negativa'], 1),
  estribo: ribStirrupsOption('estribos das nervuras', '5c10', 'só onde o intereixo exige'),
  tela: meshOption('tela soldada da mesa'),
  d: effectiveDepthOption(5, 79, '17'),
  ...serviceOptions,
  ...materialOptions,
};

export const ribbedDeclaration = declareCalculation({
  name: 'laje',
  variant: 'nervurada',
  variantAliases: ['nervuradas', 'cubeta'],
  summary: 'Dimensiona ou verifica uma laje nervurada, em uma direção (vao) ou em duas (lx e ly)',
  examples: [
    '/laje nervurada vao:5',
    '/laje nervurada lx:6 ly:7 carga:2',
    '/laje nervurada lx:7 ly:8 bordas:EAEA intereixo:80 bw:12,5 enchimento:nenhum',
    '/laje nervurada vao:6 apoios:AE h:25 parede:5@x3',
  ],
  notes: [
    'Nervuras quase não resistem à torção, e por isso os momentos passam dos das tabelas de laje maciça; torcao:100 reproduz as tabelas.',
    'Em /vaomax e /tabela varia vao; com ly ou bordas, varia lx de uma laje em duas direções.',
  ],
  options,
  span: {
    ...PANEL_SPANS,
    options: ['vao', 'lx'],
    at: (span, values) => (firstGiven(values, twoWayOptions) ? panelAt(span, values) : { vao: span }),
    mayShorten,
    depths: [16, 20, 25, 30, 35].map((depth) => depth * cm),
  },
});
