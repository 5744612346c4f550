// /laje balanco: its options and its help.
import { measure } from '../../../core/format.js';
import { BALCONY_EDGE } from '../../../core/standards/slabs.js';
import { cm } from '../../../core/units.js';
import { quantity, required } from '../../syntax/option.js';
import { declareCalculation } from '../command.js';
import {
  depthOption,
  effectiveDepthOption,
  floorLoadOptions,
  materialOptions,
  serviceOptions,
  spanOption,
  useOption,
} from '../shared-options.js';
import { wallWeightOption } from '../wall-options.js';
import { guardOption, slabBarsOption } from './panel-options.js';

const SPANS = { shortest: 0.2, longest: 6 };

export const cantileverDeclaration = declareCalculation({
  name: 'laje',
  variant: 'balanco',
  variantAliases: ['marquise', 'sacada', 'varanda'],
  summary: 'Dimensiona ou verifica uma laje em balanço: sacada ou marquise',
  examples: [
    '/laje balanco vao:1,5',
    '/laje balanco vao:1,6 h:17 parede:1,5 retaguarda:4 largura:3',
    '/laje balanco vao:1,2 uso:cobertura borda:0 guarda:0 negativa:8c15',
  ],
  notes: ['Para marquise sem acesso, use uso:cobertura borda:0 guarda:0.'],
  options: {
    vao: required(spanOption(SPANS.shortest, SPANS.longest, '1,5')),
    ...floorLoadOptions,
    uso: { ...useOption, fallback: 'varanda' },
    h: depthOption(6, 60, '14'),
    borda: quantity({
      help: 'sobrecarga vertical na ponta',
      unit: 'kN/m',
      min: 0,
      max: 30,
      example: '3',
      fallback: measure(BALCONY_EDGE.downward, 'kN/m'),
      common: true,
    }),
    guarda: { ...guardOption, fallback: measure(BALCONY_EDGE.sideways, 'kN/m'), common: true },
    parede: wallWeightOption({
      help: 'peso da parede ou do guarda-corpo na ponta, em kN/m',
      example: '2',
      aliases: ['mureta'],
      fallback: 'nenhum',
      common: true,
    }),
    retaguarda: quantity({
      help: 'vão da laje de trás: soma à flecha o giro do engaste',
      unit: 'm',
      min: 0.5,
      max: 15,
      example: '3,5',
      fallback: 'engaste que não gira',
    }),
    largura: quantity({
      help: 'comprimento ao longo do apoio, para a lista de barras',
      unit: 'm',
      min: 0.3,
      max: 50,
      example: '4',
      fallback: '1 m',
    }),
    negativa: slabBarsOption('barras de cima', '10c12', ['neg', 'armadura']),
    inferior: slabBarsOption('barras de baixo, ancoradas no apoio', '8c15', ['positiva']),
    distribuicao: slabBarsOption('barras de distribuição', '6,3c20'),
    d: effectiveDepthOption(3, 59, '9'),
    ...serviceOptions,
    ...materialOptions,
  },
  span: { ...SPANS, options: ['vao'], at: (vao) => ({ vao }), depths: [10, 12, 15, 18, 20].map((depth) => depth * cm) },
});
