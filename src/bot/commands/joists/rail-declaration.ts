// /laje trilho: its options and its help.
import { PRESTRESSING_DIAMETERS, type RailKind } from '../../../core/members/joists/index.js';
import type { WalkedFloor } from '../../../core/standards/walking.js';
import { bars } from '../../syntax/bars-option.js';
import { choice, quantity } from '../../syntax/option.js';
import { declareCalculation } from '../command.js';
import { SIZING } from '../shared-options.js';
import { FLOOR_NOTES, FLOOR_SPAN, JOIST_BAR_DIAMETERS, leadingOptions, trailingOptions } from './floor-options.js';

export const railOptions = {
  vigota: choice<RailKind>({
    help: 'tipo de vigota',
    example: 'protendida',
    aliases: ['tipo'],
    fallback: 'armada, ou protendida se vierem os fios',
    common: true,
    choices: [
      ['reinforced', 'armada', 'armado', 'comum'],
      ['prestressed', 'protendida', 'protendido'],
    ],
  }),
  armadura: bars({
    help: 'barras inferiores da vigota armada',
    example: '3x6,3',
    aliases: ['barras'],
    fallback: 'as menores que atendem',
    common: true,
    sizingRank: SIZING.steel,
    leastBars: 1,
    mostBars: 8,
    diameters: JOIST_BAR_DIAMETERS,
  }),
  fios: bars({
    help: 'fios CP-175 RB da vigota protendida',
    example: '4x5',
    aliases: ['fio'],
    fallback: 'os menores que atendem',
    common: true,
    sizingRank: SIZING.steel,
    leastBars: 1,
    mostBars: 8,
    diameters: PRESTRESSING_DIAMETERS,
  }),
  adicional: bars({
    help: 'barras de outra bitola na vigota, além das suas',
    example: '1x6,3',
    aliases: ['adicionais', 'reforco'],
    fallback: 'nenhuma',
    sizingRank: SIZING.steel,
    mostBars: 4,
    diameters: JOIST_BAR_DIAMETERS,
  }),
  rigidez: quantity({
    help: 'fração fixa de Ecs·Ic, no lugar da rigidez de Branson',
    unit: '',
    min: 0.05,
    max: 1,
    example: '0,3',
    fallback: 'a de Branson',
  }),
  ecs: quantity({
    help: 'módulo de elasticidade secante do concreto',
    unit: 'GPa',
    min: 10,
    max: 60,
    example: '23,8',
    aliases: ['modulo'],
    fallback: 'pelo fck, com granito',
  }),
  caminhada: choice<WalkedFloor>({
    help: 'tipo de piso: torna obrigatório o critério de vibração ao caminhar',
    example: 'mobiliado',
    fallback: 'só indicativo, com piso mobiliado',
    choices: [
      ['bare', 'vazio', 'aberto', 'igreja'],
      ['furnished', 'mobiliado'],
      ['partitioned', 'divisorias'],
      ['mall', 'shopping'],
      ['footbridge', 'passarela'],
    ],
  }),
};

const options = { ...leadingOptions, ...railOptions, ...trailingOptions };

export const railDeclaration = declareCalculation({
  name: 'laje',
  variant: 'trilho',
  variantAliases: ['trilhos', 'convencional'],
  summary: 'Dimensiona ou verifica uma laje de vigotas tipo trilho, armadas ou protendidas',
  examples: [
    '/laje trilho vao:3,5',
    '/laje trilho vao:4,5 vigota:protendida largura:6',
    '/laje trilho vao:4 h:12 capa:4 intereixo:30 bw:10 revestimento:1,2 rigidez:0,3',
    '/laje trilho vao:4+1 apoios:AL apoio:19 paralela:drywall 2,8',
  ],
  notes: ['A seção da vigota é uma típica, de 8 cm: confirme-a, com o aço, junto ao fabricante.', ...FLOOR_NOTES],
  options,
  span: FLOOR_SPAN,
});
