// /laje deck: its options and its help.
import { diameters } from '../../../core/catalogue/bars.js';
import { MF50, MF75, type BondConstants, type DeckProfile } from '../../../core/catalogue/decks.js';
import { MOST_PROP_LINES, ORDINARY_DECK_DEPTHS } from '../../../core/members/deck/index.js';
import { choice, quantity, required } from '../../syntax/option.js';
import { spacedBars } from '../../syntax/spaced-bars-option.js';
import { declareCalculation } from '../command.js';
import {
  depthOption,
  floorLoadOptions,
  materialOptions,
  serviceOptions,
  SIZING,
  spanOption,
} from '../shared-options.js';

const SPANS = { shortest: 0.5, longest: 8 };

export const options = {
  vao: required(spanOption(SPANS.shortest, SPANS.longest, '3')),
  ...floorLoadOptions,
  h: depthOption(7, 30, '15'),
  perfil: choice<DeckProfile | 'own'>({
    help: 'perfil da fôrma',
    example: 'MF50',
    fallback: 'MF75',
    common: true,
    choices: [
      [MF75, 'MF75', '75'],
      [MF50, 'MF50', '50'],
      ['own', 'outro'],
    ],
  }),
  chapa: quantity({
    help: 'espessura da chapa',
    unit: 'mm',
    min: 0.5,
    max: 2,
    example: '0,95',
    fallback: 'a mais fina que atende',
    common: true,
    sizingRank: SIZING.joist,
    suggestions: ['0,8', '0,95', '1,25'],
  }),
  tramos: quantity({
    help: 'número de vãos iguais e contínuos',
    unit: '',
    min: 1,
    max: 8,
    integer: true,
    example: '3',
    fallback: '1',
    common: true,
  }),
  escoras: quantity({
    help: 'linhas de escoras por vão; 0 proíbe',
    unit: '',
    min: 0,
    max: MOST_PROP_LINES,
    integer: true,
    example: '2',
    fallback: 'as necessárias',
    sizingRank: SIZING.camber,
  }),
  negativo: spacedBars({
    help: 'barras sobre os apoios internos',
    example: '8c15',
    fallback: 'as menores que atendem',
    sizingRank: SIZING.steel,
    diameters: diameters(5, 6.3, 8, 10, 12.5, 16),
  }),
  largura: quantity({ help: 'largura do painel, para as quantidades', unit: 'm', min: 0.5, max: 100, example: '4,1' }),
  m: quantity({
    help: 'constante m do ensaio, em N/mm² (norma) ou N/mm (metform)',
    unit: '',
    min: 1,
    max: 1000,
    example: '150',
    fallback: 'a do catálogo',
  }),
  k: quantity({
    help: 'constante k do ensaio, em N/mm²',
    unit: '',
    min: -0.5,
    max: 1,
    example: '0,02',
    fallback: 'a do catálogo',
  }),
  equacao: choice<BondConstants['equation']>({
    help: 'equação de m e k: norma é m·AF/(b·Ls) + k; metform é m/Ls + k',
    example: 'norma',
    choices: [
      ['standard', 'norma', 'nbr', 'nbr8800'],
      ['metform', 'metform'],
    ],
  }),
  gsl: quantity({
    help: 'fator γsl de m e k',
    unit: '',
    min: 1.25,
    max: 3,
    example: '1,5',
    fallback: '1,25 (norma) ou 1,43 (metform)',
  }),
  hp: quantity({ help: 'com perfil:outro, altura do perfil', unit: 'mm', min: 30, max: 120, example: '59' }),
  passo: quantity({
    help: 'com perfil:outro, distância entre nervuras',
    unit: 'mm',
    min: 100,
    max: 500,
    example: '210',
  }),
  bw: quantity({ help: 'com perfil:outro, largura média da nervura', unit: 'mm', min: 50, max: 300, example: '85' }),
  af: quantity({ help: 'com perfil:outro, área da chapa', unit: 'mm²/m', min: 400, max: 4000, example: '1100' }),
  inercia: quantity({
    help: 'com perfil:outro, inércia da chapa em cm⁴/m',
    unit: '',
    min: 10,
    max: 600,
    example: '55',
  }),
  modulo: quantity({
    help: 'com perfil:outro, menor módulo resistente em cm³/m',
    unit: '',
    min: 4,
    max: 120,
    example: '17',
  }),
  t0: serviceOptions.t0,
  ...materialOptions,
};

export const deckDeclaration = declareCalculation({
  name: 'laje',
  variant: 'deck',
  variantAliases: ['steeldeck', 'mista'],
  summary: 'Dimensiona ou verifica uma laje mista com fôrma de aço (steel deck)',
  examples: [
    '/laje deck vao:3 carga:2',
    '/laje deck vao:3,25 h:14 chapa:1,25 tramos:2',
    '/laje deck vao:2,5 perfil:outro chapa:0,8 m:180 k:0,05 equacao:norma hp:60 passo:200 bw:80 af:1050 inercia:50 modulo:16',
  ],
  notes: ['Os números do exemplo com perfil:outro são só ilustrativos: use os do fabricante, em aço de 280 MPa.'],
  options,
  span: { ...SPANS, options: ['vao'], at: (vao) => ({ vao }), depths: ORDINARY_DECK_DEPTHS },
});
