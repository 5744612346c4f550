// /secao: its options and its help.
import { quantity } from '../../syntax/option.js';
import { declareCalculation } from '../command.js';
import { materialOptions, SIZING } from '../shared-options.js';
import { beamBars, flangeOptions, sizeOptions, stirrupOptions } from './options.js';

const MOMENT = { unit: 'kN·m', min: -20_000, max: 20_000 } as const;
const SHEAR = { unit: 'kN', min: 0, max: 20_000 } as const;
const TORQUE = { unit: 'kN·m', min: 0.01, max: 20_000 } as const;
const AREA = { unit: 'cm²', min: 0.1, max: 500, sizingRank: SIZING.steel } as const;

export const options = {
  ...sizeOptions,
  d: { ...sizeOptions.d, common: true },
  md: quantity({
    ...MOMENT,
    help: 'momento de cálculo; negativo traciona em cima',
    example: '80',
    aliases: ['msd'],
    common: true,
  }),
  mk: quantity({ ...MOMENT, help: 'momento característico, a majorar por 1,4', example: '55', common: true }),
  vd: quantity({ ...SHEAR, help: 'cortante de cálculo', example: '90', aliases: ['vsd'], common: true }),
  vk: quantity({ ...SHEAR, help: 'cortante característico, a majorar por 1,4', example: '60' }),
  td: quantity({ ...TORQUE, help: 'momento torçor de cálculo', example: '12', aliases: ['tsd'] }),
  tk: quantity({ ...TORQUE, help: 'momento torçor característico, a majorar por 1,4', example: '8' }),
  he: quantity({
    help: 'parede da seção vazada equivalente, na torção',
    unit: 'cm',
    min: 1,
    max: 100,
    example: '10',
    fallback: 'a maior permitida',
  }),
  as: quantity({
    ...AREA,
    help: 'área de aço tracionado, a verificar',
    example: '6',
    fallback: 'a necessária',
    common: true,
  }),
  armadura: beamBars(
    { help: 'barras tracionadas, a verificar', example: '3x16', aliases: ['barras'], common: true },
    1,
  ),
  as2: quantity({
    ...AREA,
    help: 'área de aço comprimido, a verificar',
    example: '1,5',
    aliases: ['aslinha'],
    fallback: 'a necessária; nenhuma, se a tracionada é dada',
  }),
  compressao: beamBars(
    {
      help: 'barras comprimidas, a verificar',
      example: '2x10',
      aliases: ['armadura2'],
      fallback: 'as necessárias; nenhuma, se a tracionada é dada',
    },
    1,
  ),
  d2: quantity({
    help: "d', da face comprimida ao centro do aço comprimido",
    unit: 'cm',
    min: 1,
    max: 30,
    example: '5',
    aliases: ['dlinha'],
    fallback: 'pelo cobrimento e pelas barras',
  }),
  bf: { ...flangeOptions.bf, common: true },
  hf: { ...flangeOptions.hf, common: true },
  ...stirrupOptions,
  ...materialOptions,
};

export const sectionDeclaration = declareCalculation({
  name: 'secao',
  aliases: ['seccao', 'flexao'],
  summary: 'Aço, resistência e estribos de uma seção retangular ou T, para momento, cortante e torção',
  examples: [
    '/secao b:20 h:50 md:120',
    '/secao b:15 h:40 d:36 mk:75 vk:60',
    '/secao b:20 h:50 bf:80 hf:10 md:250 vd:150 modelo:II',
    '/secao b:20 h:50 armadura:3x16',
    '/secao b:30 h:50 md:90 vd:80 td:25',
  ],
  notes: [
    'Com md ou mk, dá o aço necessário. Com as ou armadura, dá o momento resistente e verifica.',
    'md, vd e td já são de cálculo; mk, vk e tk são majorados por 1,4.',
  ],
  options,
});
