// /comparar: its options and its help.
import { declareCalculation } from '../command.js';
import { floorLoadOptions, materialOptions, serviceOptions, spanOption } from '../shared-options.js';
import { pricesOption } from './prices.js';

const side = (help: string, example: string) => ({ ...spanOption(1, 12, example), help, aliases: [], common: true });

export const options = {
  vao: { ...spanOption(1, 12, '4'), help: 'vão efetivo, para lajes em uma direção', common: true },
  lx: side('um lado do cômodo, entre eixos', '4'),
  ly: side('o outro lado', '5'),
  carga: floorLoadOptions.carga,
  uso: floorLoadOptions.uso,
  revestimento: floorLoadOptions.revestimento,
  fck: materialOptions.fck,
  caa: materialOptions.caa,
  t0: serviceOptions.t0,
  contraflecha: {
    ...serviceOptions.contraflecha,
    example: '0',
    accepts: 'só 0',
    help: '0 proíbe a contraflecha em todos os sistemas',
    meaning: 'contraflecha',
  },
  precos: pricesOption,
};

export const compareDeclaration = declareCalculation({
  name: 'comparar',
  aliases: ['compara', 'comparacao'],
  summary: 'Dimensiona todos os sistemas de laje para um cômodo e compara custo, peso e altura',
  examples: [
    '/comparar lx:4 ly:5',
    '/comparar vao:3,5 uso:escritorio',
    '/comparar lx:6 ly:7 carga:2 precos:concreto@480+aco@11',
  ],
  options,
});
