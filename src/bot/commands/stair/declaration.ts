// /escada: its options and its help.
import { diameters } from '../../../core/catalogue/bars.js';
import { measure } from '../../../core/format.js';
import { USUAL_SUPPORT } from '../../../core/members/common/basis.js';
import { RISERS, TREADS, USUAL_STAIR_WIDTH, type StairLayout } from '../../../core/members/stair/index.js';
import { choice, listOf, quantity, type OptionInfo } from '../../syntax/option.js';
import { spacedBars } from '../../syntax/spaced-bars-option.js';
import { declareCalculation } from '../command.js';
import {
  depthOption,
  effectiveDepthOption,
  floorLoadOptions,
  materialOptions,
  serviceOptions,
  SIZING,
} from '../shared-options.js';

const BLONDEL = 'pela regra de Blondel';

const layer = (info: OptionInfo) =>
  spacedBars({
    fallback: 'a menor que atende',
    sizingRank: SIZING.steel,
    ...info,
    diameters: diameters(4.2, 5, 6.3, 8, 10, 12.5, 16, 20),
  });

export const stairDeclaration = declareCalculation({
  name: 'escada',
  aliases: ['escadas'],
  summary: 'Dimensiona ou verifica uma escada de concreto: reta, em L ou em U',
  examples: [
    '/escada vao:2,8 patamar:1,2',
    '/escada desnivel:2,88 forma:U largura:1,1',
    '/escada vao:2,24 patamar:1+1,2 espelho:17 piso:28 h:14 armadura:12,5c12 corrimao:0,5',
  ],
  notes: [
    'vao é só o lance, em planta; os patamares somam-se a ele. Com desnivel, os degraus e o lance são calculados.',
    'Um patamar fica no topo; patamar:1+1,2 dá o de baixo e o de cima, e patamar:1+0 só o de baixo.',
    'Dois lances (vao:2+1,4, ou forma L ou U) têm o patamar entre eles; com dois valores, o primeiro fica nos dois pisos.',
    'Em L e em U, cada lance vai até a borda externa do patamar, onde precisa haver viga ou parede portante.',
  ],
  options: {
    vao: listOf(
      quantity({
        help: 'comprimento do lance em planta, sem os patamares',
        unit: 'm',
        min: 0.25,
        max: 10,
        example: '2,8',
        aliases: ['l', 'lance', 'lances', 'vaos'],
        fallback: 'pelo desnivel',
        common: true,
      }),
      2,
    ),
    patamar: listOf(
      quantity({
        help: 'comprimento do patamar dentro do vão, ou de dois',
        unit: 'm',
        min: 0,
        max: 5,
        example: '1,2',
        aliases: ['patamares'],
        fallback: 'nenhum; entre dois lances, a largura',
        common: true,
      }),
      2,
    ),
    desnivel: quantity({
      help: 'altura a vencer, de piso a piso',
      unit: 'm',
      min: 0.3,
      max: 6,
      example: '1,9',
      aliases: ['pedireito'],
      common: true,
    }),
    espelho: quantity({
      help: 'altura do degrau',
      unit: 'cm',
      ...RISERS,
      example: '17',
      aliases: ['e'],
      fallback: BLONDEL,
      common: true,
    }),
    piso: quantity({
      help: 'profundidade do degrau',
      unit: 'cm',
      ...TREADS,
      example: '30',
      aliases: ['p', 'passo', 'pisada'],
      fallback: BLONDEL,
      common: true,
    }),
    forma: choice<StairLayout>({
      help: 'forma em planta',
      example: 'U',
      aliases: ['tipo', 'formato'],
      fallback: 'reta',
      common: true,
      choices: [
        ['straight', 'reta', 'reto'],
        ['L', 'L', 'em L'],
        ['U', 'U', 'em U'],
      ],
    }),
    largura: quantity({
      help: 'largura do lance',
      unit: 'm',
      min: 0.5,
      max: 5,
      example: '1,1',
      fallback: measure(USUAL_STAIR_WIDTH, 'm'),
      common: true,
    }),
    apoio: quantity({
      help: 'largura das vigas ou paredes de apoio: muda o vão efetivo e a ancoragem',
      unit: 'cm',
      min: 5,
      max: 100,
      example: '20',
      aliases: ['viga'],
      fallback: `${measure(USUAL_SUPPORT, 'cm')}, ou o que as barras pedirem`,
    }),
    medida: choice<'clear' | 'effective'>({
      help: 'o que vao e patamar medem: livre vai até as faces dos apoios; efetivo já é o vão de cálculo',
      example: 'efetivo',
      fallback: 'livre',
      choices: [
        ['clear', 'livre', 'faces'],
        ['effective', 'efetivo', 'efetiva'],
      ],
    }),
    // "altura" would be taken for the rise as often as for the waist.
    h: { ...depthOption(6, 40, '14'), help: 'espessura da laje, perpendicular ao lance', aliases: ['espessura'] },
    ...floorLoadOptions,
    carga: { ...floorLoadOptions.carga, example: '3' },
    uso: { ...floorLoadOptions.uso, example: 'escada-comum', fallback: 'escada privativa' },
    pp: { ...floorLoadOptions.pp, help: 'peso próprio do lance, no lugar do calculado', example: '6' },
    corrimao: quantity({
      help: 'peso do corrimão ou da mureta, por metro de planta',
      unit: 'kN/m',
      min: 0,
      max: 15,
      example: '0,5',
      aliases: ['guardacorpo', 'gradil', 'mureta'],
      fallback: 'nenhum',
    }),
    armadura: layer({
      help: 'armadura principal, embaixo',
      example: '10c10',
      aliases: ['principal', 'positiva'],
      common: true,
    }),
    negativa: layer({
      help: 'armadura superior, nos apoios e nas dobras',
      example: '8c20',
      aliases: ['superior'],
      sizingRank: SIZING.steel - 0.5,
    }),
    distribuicao: layer({
      help: 'armadura transversal',
      example: '6,3c15',
      aliases: ['secundaria'],
      sizingRank: SIZING.steel - 0.5,
    }),
    d: effectiveDepthOption(4, 30, '11'),
    ...serviceOptions,
    ...materialOptions,
  },
});
