// /viga: its options and its help.
import { measure } from '../../../core/format.js';
import { DEFAULT_STOREY } from '../../../core/members/beam/index.js';
import { choice, listOf, quantity, required } from '../../syntax/option.js';
import { pointLoadsOption, supportsOption } from '../beam-line-options.js';
import { declareCalculation } from '../command.js';
import { materialOptions, serviceOptions, useOption } from '../shared-options.js';
import { wallWeightOption } from '../wall-options.js';
import { columnsOption, LINE_LOAD, partialLoadsOption, slabOptions } from './options.js';
import { beamBars, flangeOptions, sizeOptions, stirrupOptions } from '../section/index.js';

const MOST_SPANS = 10;

export const options = {
  vaos: required(
    listOf(
      quantity({
        help: 'vãos efetivos, como 4+3,5',
        unit: 'm',
        min: 0.3,
        max: 20,
        example: '4+3,5',
        aliases: ['vao', 'l'],
      }),
      MOST_SPANS,
    ),
  ),
  g: listOf(
    quantity({
      ...LINE_LOAD,
      help: 'carga permanente, sem o peso próprio; uma por vão, se variar',
      example: '12',
      aliases: ['permanente'],
      fallback: '0',
      common: true,
    }),
    MOST_SPANS,
  ),
  q: listOf(
    quantity({
      ...LINE_LOAD,
      help: 'carga variável; uma por vão, se variar',
      example: '4',
      aliases: ['sobrecarga', 'carga', 'variavel', 'acidental'],
      fallback: '0',
      common: true,
    }),
    MOST_SPANS,
  ),
  b: sizeOptions.b,
  h: sizeOptions.h,
  apoios: { ...supportsOption, common: true },
  pontual: { ...pointLoadsOption(3000), common: true },
  parcial: partialLoadsOption,
  vigas: {
    ...pointLoadsOption(3000),
    help: 'reações de vigas apoiadas nesta, kN@m, que ganham estribos de suspensão',
    example: '30@2',
    aliases: ['vigaapoiada', 'vigasapoiadas', 'suspensao', 'indireta'],
    fallback: 'nenhuma',
  },
  hvigas: quantity({
    help: 'altura das vigas apoiadas, com o topo no nível desta',
    unit: 'cm',
    min: 8,
    max: 250,
    example: '30',
    fallback: 'a desta viga',
  }),
  torque: listOf(
    quantity({
      help: 'torque distribuído, como o de uma marquise; um por vão, se variar',
      unit: 'kN·m/m',
      min: 0,
      max: 500,
      example: '3',
      aliases: ['torcao', 'mt', 'torsor'],
      fallback: '0',
    }),
    MOST_SPANS,
  ),
  parede: listOf(
    wallWeightOption({
      help: 'parede sobre a viga, em kN/m ou como ceramico 14x2,8; uma por vão, se variar',
      example: '5',
      aliases: ['paredes', 'alvenaria'],
      fallback: 'nenhuma',
      common: true,
    }),
    MOST_SPANS,
  ),
  ...slabOptions,
  pp: quantity({
    help: 'peso próprio, no lugar do calculado',
    unit: 'kN/m',
    min: 0,
    max: 150,
    example: '2',
    aliases: ['peso', 'pesoproprio'],
    fallback: 'calculado',
  }),
  uso: {
    ...useOption,
    help: 'uso pela NBR 6120: define ψ, a frequência crítica e a sobrecarga da laje, mas não q',
    common: false,
  },
  inferior: listOf(
    beamBars(
      {
        help: 'barras inferiores; um conjunto por vão, se variar',
        example: '3x12,5',
        aliases: ['positiva', 'armadura', 'embaixo'],
        common: true,
      },
      2,
    ),
    MOST_SPANS,
  ),
  superior: listOf(
    beamBars(
      {
        help: 'barras superiores; um conjunto por apoio com momento negativo, se variar',
        example: '2x12,5',
        aliases: ['negativa'],
      },
      2,
    ),
    MOST_SPANS + 1,
  ),
  montagem: listOf(
    beamBars(
      {
        help: 'barras superiores no vão: porta-estribos ou de compressão',
        example: '2x10',
        aliases: ['portaestribos', 'compressao'],
        fallback: '2 Ø6,3, ou as que a compressão pedir',
      },
      2,
    ),
    MOST_SPANS,
  ),
  ...stirrupOptions,
  apoio: quantity({
    help: 'largura dos apoios: limita a ancoragem e alivia o cortante',
    unit: 'cm',
    min: 9,
    max: 200,
    example: '30',
    fallback: 'a menor que ancora as barras, desde 20 cm',
  }),
  medida: choice({
    help: 'como os vãos foram medidos; o livre vai de face a face e pede apoio',
    example: 'livre',
    fallback: 'efetivo',
    choices: [
      ['effective', 'efetivo', 'efetiva', 'teorico'],
      ['clear', 'livre', 'vao livre'],
    ],
  }),
  pilares: columnsOption({
    help: 'pilares sob os extremos, em cm (ao longo da viga x transversal); 0 se não há',
    example: '30x20',
    aliases: ['pilar'],
    fallback: 'extremos articulados',
  }),
  acima: columnsOption({
    help: 'pilares sobre os extremos; 0 na cobertura',
    example: '0',
    fallback: 'iguais aos de baixo',
  }),
  pedireito: quantity({
    help: 'altura dos pilares, de piso a piso',
    unit: 'm',
    min: 1,
    max: 12,
    example: '3,5',
    aliases: ['pe_direito'],
    fallback: measure(DEFAULT_STOREY, 'm'),
  }),
  bf: { ...flangeOptions.bf, help: 'largura da mesa (laje maciça concretada com a viga), em seção T' },
  hf: flangeOptions.hf,
  d: sizeOptions.d,
  contraflecha: listOf(
    { ...serviceOptions.contraflecha, help: 'contraflecha; uma por vão, se variar; 0 proíbe' },
    MOST_SPANS,
  ),
  t0: serviceOptions.t0,
  ...materialOptions,
};

export const beamDeclaration = declareCalculation({
  name: 'viga',
  aliases: ['vigas'],
  summary: 'Dimensiona ou verifica uma viga de concreto armado: simples, contínua ou em balanço',
  examples: [
    '/viga vaos:5 g:12 q:4',
    '/viga vaos:4+3,5+1,2 apoios:AL g:10 q:3 parede:5 pontual:15@2',
    '/viga vaos:4,5 b:15 h:40 g:10 q:4 inferior:3x12,5 estribo:5c15',
    '/viga vaos:5+4 b:20 h:50 g:18+14 q:6 pilares:30x20 nome:V3',
    '/viga vaos:4 laje:3+3,5 parede:5',
  ],
  notes: [
    'Vãos e apoios (A, B, C…) contam da esquerda. Em g, q, parede e nas barras, o + separa vãos; um valor só vale para todos.',
    'Um balanço é um vão com a ponta livre: vaos:4+1,5 apoios:AL, ou vaos:2 apoios:EL.',
    'As cargas são características, e o peso próprio é somado. Em pontual e parcial, são permanentes, a menos que levem q: 5q@3.',
    'Viga que se apoia nesta vai em vigas, e não em pontual: vigas:30@2+10q@2. Marquise sem laje atrás: o peso em g e q, e o momento do engaste em torque.',
    'de:CÓDIGO soma as reações de uma laje ou escada já calculada: de:k7mq2, ou de:k7mq2.B+x3ab9 para escolher o apoio e juntar duas.',
  ],
  options,
});
