// /bloco: its options and its help.
import { decimal } from '../../../core/format.js';
import type { Axis } from '../../../core/mechanics/geometry.js';
import { CAGE_DIAMETERS, TIE_DIAMETERS } from '../../../core/members/cap/index.js';
import { USUAL_SUSTAINED_FACTOR, type PileCount } from '../../../core/standards/caps.js';
import { bars } from '../../syntax/bars-option.js';
import { choice, quantity, type Option, type OptionInfo } from '../../syntax/option.js';
import { spacedBars } from '../../syntax/spaced-bars-option.js';
import { yesOrNo } from '../../syntax/yes-or-no.js';
import { declareCalculation } from '../command.js';
import { baseOptions, buriedMaterialOptions } from '../foundation-options.js';
import { pileDiameterOption, pileTypeOption } from '../pile/index.js';
import { depthOption, effectiveDepthOption, SIZING } from '../shared-options.js';

const stirrups = (info: OptionInfo) =>
  spacedBars({ ...info, fallback: 'os necessários', sizingRank: SIZING.camber, diameters: CAGE_DIAMETERS });

const countOption = quantity({
  help: 'número de estacas',
  unit: '',
  min: 1,
  max: 4,
  integer: true,
  example: '2',
  fallback: 'o menor que atende',
  common: true,
  sizingRank: SIZING.size + 0.7,
}) as Option<PileCount>;

export const capDeclaration = declareCalculation({
  name: 'bloco',
  aliases: ['blocos', 'coroamento'],
  summary: 'Dimensiona ou verifica um bloco sobre 1 a 4 estacas, pelo método das bielas',
  examples: [
    '/bloco pilar:20x30 nk:400 estacas:2 diametro:30',
    '/bloco pilar:20x40 ng:450 nq:150 mb:10 mh:25 diametro:30 padm:250 tipo:helice arranque:6x12,5',
    '/bloco pilar:20x75 nk:1300 estacas:4 diametro:30 espacamento:80 d:54 kr:0,95',
    '/bloco pilar:20x20 nk:90 mb:4 estacas:1 diametro:25 travamento:sim arranque:4x10',
  ],
  notes: [
    'Com padm, a carga admissível de uma estaca, escolho quantas usar. Sem ela, digo quanto cada uma precisa aguentar.',
    'Uma ou duas estacas pedem vigas de travamento. Com travamento:sim, elas recebem o momento que as estacas não pegam.',
    'As tensões nas bielas seguem os limites de Blévot, e não os do item 22.3.2 da NBR 6118.',
  ],
  options: {
    ...baseOptions,
    estacas: countOption,
    diametro: pileDiameterOption,
    tipo: { ...pileTypeOption, fallback: 'qualquer uma que aguente a carga' },
    padm: quantity({
      help: 'carga admissível de uma estaca',
      unit: 'kN',
      min: 1,
      max: 10_000,
      example: '250',
      aliases: ['capacidade', 'admissivel'],
      fallback: 'digo a que é preciso',
      common: true,
    }),
    espacamento: quantity({
      help: 'distância entre os eixos das estacas',
      unit: 'cm',
      min: 30,
      max: 400,
      example: '90',
      aliases: ['e', 'distancia'],
      fallback: '3 diâmetros, ou 2,5 em pré-moldadas',
      common: true,
      sizingRank: SIZING.size + 0.5,
    }),
    direcao: choice<Axis>({
      help: 'lado do pilar ao longo do qual ficam duas estacas, ou a base do triângulo de três',
      example: 'b',
      fallback: 'o do maior momento, ou o maior lado',
      sizingRank: SIZING.size + 0.6,
      choices: [
        ['x', 'b'],
        ['y', 'h'],
      ],
    }),
    borda: quantity({
      help: 'distância mínima da face da estaca à do bloco',
      unit: 'cm',
      min: 5,
      max: 50,
      example: '20',
      fallback: '15 cm; com uma estaca, 10 cm',
      sizingRank: SIZING.joist,
    }),
    h: depthOption(30, 300, '60'),
    d: effectiveDepthOption(20, 290, '45'),
    topo: quantity({
      help: 'profundidade do topo do bloco, para o peso da terra sobre ele',
      unit: 'm',
      min: 0,
      max: 5,
      example: '0,5',
      fallback: '0',
    }),
    kr: quantity({
      help: 'fator KR de Blévot, na tensão limite das bielas',
      unit: '',
      min: 0.8,
      max: 0.95,
      example: '0,95',
      fallback: decimal(USUAL_SUSTAINED_FACTOR),
    }),
    travamento: yesOrNo({
      help: 'se há vigas de travamento que recebem o momento do pilar',
      example: 'sim',
      aliases: ['baldrame'],
      fallback: 'só para o erro de locação',
    }),
    armadura: bars({
      help: 'barras do tirante; com 3 ou 4 estacas, as de cada lado',
      example: '5x12,5',
      aliases: ['tirante', 'barras', 'ferros'],
      fallback: 'a menor que atende',
      sizingRank: SIZING.steel,
      leastBars: 2,
      mostBars: 30,
      diameters: TIE_DIAMETERS,
    }),
    malha: stirrups({
      help: 'estribos verticais, nas duas direções',
      example: '8c10',
      aliases: ['estribo', 'estribos'],
    }),
    pele: stirrups({ help: 'estribos horizontais', example: '8c10' }),
    ...buriedMaterialOptions,
  },
});
