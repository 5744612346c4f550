// /laje trelicada: its options and its help.
import { bars } from '../../syntax/bars-option.js';
import { declareCalculation } from '../command.js';
import { ribStirrupsOption, trussOption } from '../rib-options.js';
import { SIZING } from '../shared-options.js';
import { FLOOR_NOTES, FLOOR_SPAN, JOIST_BAR_DIAMETERS, leadingOptions, trailingOptions } from './floor-options.js';

const options = {
  ...leadingOptions,
  trelica: {
    ...trussOption('treliça da vigota', 'a mais leve que serve na altura'),
    common: true,
    sizingRank: SIZING.joist,
  },
  adicional: bars({
    help: 'barras adicionais em cada vigota',
    example: '2x6,3',
    aliases: ['adicionais', 'reforco'],
    fallback: 'as menores que atendem',
    common: true,
    sizingRank: SIZING.steel,
    mostBars: 12,
    diameters: JOIST_BAR_DIAMETERS,
    suggestions: ['0', '1x5', '2x5', '1x6,3', '2x6,3', '1x8', '2x8', '1x10', '2x10', '2x12,5'],
  }),
  estribo: ribStirrupsOption('estribos de 2 ramos em cada vigota', '5c8', 'só se nenhuma altura usual dispensar'),
  ...trailingOptions,
};

export const latticeDeclaration = declareCalculation({
  name: 'laje',
  variant: 'trelicada',
  variantAliases: ['trelica', 'trelicadas'],
  summary: 'Dimensiona ou verifica uma laje de vigotas treliçadas',
  examples: [
    '/laje trelicada vao:4,25 carga:1,5',
    '/laje trelicada vao:3,5 h:12 trelica:TR8645 adicional:2x6,3',
    '/laje trelicada vao:5 uso:escritorio enchimento:ceramica largura:6 nome:L3',
    '/laje trelicada vao:4+1,2 apoios:AL apoio:14 paralela:ceramico 9x2,6',
  ],
  notes: FLOOR_NOTES,
  options,
  span: FLOOR_SPAN,
});
