// /laje macica: its options and its help.
import { cm } from '../../../core/units.js';
import { required } from '../../syntax/option.js';
import { declareCalculation } from '../command.js';
import {
  depthOption,
  effectiveDepthOption,
  floorLoadOptions,
  materialOptions,
  serviceOptions,
} from '../shared-options.js';
import {
  mayShorten,
  PANEL_SPANS,
  panelAt,
  placedOptions,
  plateOptions,
  sideOptions,
  slabBarsOption,
} from './panel-options.js';
import { openingsOption } from './region-options.js';

const { bordas, ...otherPlateOptions } = plateOptions;

export const solidDeclaration = declareCalculation({
  name: 'laje',
  variant: 'macica',
  variantAliases: ['macicas', 'macico'],
  summary: 'Dimensiona ou verifica uma laje maciça, com quaisquer bordas, paredes e cargas',
  examples: [
    '/laje macica lx:4 ly:5',
    '/laje macica lx:3,8 ly:4,5 bordas:EAEA h:10 parede:5@x1,5 nome:L2',
    '/laje macica lx:4 ly:6 tipo:2B poisson:0,15 h:12 asx:8c15',
    '/laje macica lx:4 ly:3 bordas:EEAL borda:2 guarda:1 uso:varanda apoio:20',
  ],
  notes: [
    'lx vai da esquerda à direita, e ly de baixo para cima; as posições contam do canto inferior esquerdo.',
    'Engaste a borda que continua, no mesmo nível, em outra laje por 2/3 do comprimento ou mais; junto a um balanço, apoie.',
    'Mx pede barras em x; Xx age nas bordas esquerda e direita.',
    'Em /vaomax e /tabela varia lx: ly fica como foi dado, ou a laje é quadrada.',
  ],
  options: {
    lx: required(sideOptions.lx),
    ly: sideOptions.ly,
    bordas,
    ...floorLoadOptions,
    h: depthOption(5, 60, '12'),
    ...placedOptions,
    ...otherPlateOptions,
    abertura: openingsOption,
    asx: slabBarsOption('barras de baixo na direção x', '8c15'),
    asy: slabBarsOption('barras de baixo na direção y', '8c15'),
    negx: slabBarsOption('barras de cima nos engastes da esquerda e da direita', '8c12'),
    negy: slabBarsOption('barras de cima nos engastes inferior e superior', '8c12'),
    canto: slabBarsOption('malha dos momentos volventes, nos cantos apoiados', '6,3c12'),
    d: effectiveDepthOption(3, 59, '7'),
    ...serviceOptions,
    ...materialOptions,
  },
  span: {
    ...PANEL_SPANS,
    options: ['lx'],
    at: panelAt,
    mayShorten: (values) => !values.abertura && mayShorten(values),
    depths: [8, 10, 12, 14, 16].map((depth) => depth * cm),
  },
});
