// The options of /pavimento, and how they reach the building.
import { ROOF } from '../../../core/catalogue/uses.js';
import { measure } from '../../../core/format.js';
import type { Axis } from '../../../core/mechanics/geometry.js';
import { DEFAULT_STOREY } from '../../../core/members/beam/index.js';
import {
  BAYS,
  MOST_STOREYS,
  USUAL_FOUNDATION_DEPTH,
  type Assigned,
  type BuildingInput,
  type Place,
  type SlabSystem,
} from '../../../core/building/index.js';
import { Refusal } from '../../../core/refusal.js';
import { choice, listOf, quantity, required, type ValuesOf } from '../../syntax/option.js';
import { yesOrNo } from '../../syntax/yes-or-no.js';
import { sectionOption } from '../../syntax/section-option.js';
import { pricesOption } from '../comparison/index.js';
import { fillerOption, floorLoadOptions, materialOptions, materialsInput, serviceOptions } from '../shared-options.js';
import { plateOptions } from '../slabs/index.js';
import { wallWeightOption } from '../wall-options.js';
import { foundationOptions, foundationsInput } from './foundation-options.js';
import { frameOptions, siteInput } from './frame-options.js';
import { balconiesOption, forMembers, memberOption, namesOption, stairsOption, tanksOption } from './member-options.js';
import { cellsOption, wallsInput, wallsOption } from './plan-options.js';

const bays = (help: string, example: string) =>
  required(listOf(quantity({ help, unit: 'm', min: BAYS.drawn.narrowest, max: 12, example }), BAYS.drawn.most));

const CHOSEN = 'a menor usual que atende';

export const options = {
  x: bays('vãos entre eixos, da esquerda para a direita', '3,8+3,3'),
  y: bays('vãos entre eixos, de cima para baixo na planta', '4+3'),
  planta: cellsOption,
  sem: namesOption('P', {
    help: 'pilares a tirar; os outros mantêm o nome',
    meaning: 'pilares retirados',
    example: 'P2',
    fallback: 'nenhum',
    common: true,
  }),
  andares: quantity({
    help: 'quantas lajes há, contando a de cobertura',
    meaning: 'andares, contando a cobertura',
    unit: '',
    min: 1,
    max: MOST_STOREYS,
    integer: true,
    example: '2',
    aliases: ['pavimentos', 'pisos', 'niveis'],
    fallback: '1',
    common: true,
  }),
  laje: forMembers(
    'L',
    choice<SlabSystem>({
      help: 'sistema das lajes; o de uma só: L2@macica',
      example: 'trelicada',
      aliases: ['lajes', 'sistema'],
      fallback: 'macica',
      common: true,
      choices: [
        ['solid', 'macica'],
        ['lattice', 'trelicada', 'trelica'],
        ['rail', 'trilho'],
        ['ribbed', 'nervurada'],
        ['deck', 'deck', 'steel deck'],
      ],
    }),
  ),
  pedireito: listOf(
    quantity({
      help: 'altura de piso a piso; uma por andar, de baixo para cima: 3,5+2,8',
      unit: 'm',
      min: 2,
      max: 6,
      example: '2,8',
      aliases: ['pe_direito'],
      fallback: measure(DEFAULT_STOREY, 'm'),
      common: true,
    }),
    MOST_STOREYS,
  ),
  topo: choice<boolean>({
    help: 'o que é a última laje',
    example: 'piso',
    fallback: 'cobertura; com um só andar, piso',
    common: true,
    choices: [
      [true, 'cobertura', 'forro'],
      [false, 'piso'],
    ],
  }),
  ...frameOptions,
  ...foundationOptions,
  uso: forMembers('LE', { ...floorLoadOptions.uso, help: 'uso dos pisos pela NBR 6120; o de uma laje: L2@servico' }),
  carga: forMembers('LE', { ...floorLoadOptions.carga, help: 'sobrecarga dos pisos', example: '2' }),
  revestimento: forMembers('LE', { ...floorLoadOptions.revestimento, help: 'carga permanente sobre os pisos' }),
  parede: wallsOption,
  escada: stairsOption({
    help: 'escada no lugar de uma laje: L2, ou L2@U inferior',
    example: 'L2',
    aliases: ['escadas'],
    fallback: 'nenhuma',
    common: true,
  }),
  recuo: namesOption('L', {
    help: 'lajes que faltam do 2º andar para cima; L2.3, do 3º',
    meaning: 'lajes que os andares de cima não têm',
    example: 'L2',
    aliases: ['recuos'],
    fallback: 'andares iguais',
  }),
  baldrame: yesOrNo({
    help: 'vigas baldrame sob as paredes do térreo; com nao, os pilares nascem no nível do solo',
    example: 'nao',
    aliases: ['baldrames'],
    fallback: 'sim',
  }),
  arranque: quantity({
    help: 'altura do topo das fundações até o dos baldrames',
    unit: 'm',
    min: 0.5,
    max: 4,
    example: '1,5',
    fallback: measure(USUAL_FOUNDATION_DEPTH, 'm'),
  }),
  cobertura: {
    ...floorLoadOptions.carga,
    help: 'sobrecarga da cobertura',
    aliases: [],
    fallback: measure(ROOF.live, 'kN/m²'),
    common: false,
  },
  telhado: { ...floorLoadOptions.revestimento, help: 'carga permanente sobre a cobertura', aliases: [], common: false },
  platibanda: wallWeightOption({
    help: 'parede sobre as vigas externas da cobertura, em kN/m',
    example: '2',
    fallback: 'nenhuma',
  }),
  cumeeira: quantity({
    help: 'altura do telhado acima da última laje, que recebe vento',
    unit: 'm',
    min: 0,
    max: 6,
    example: '1,5',
    fallback: 'a da platibanda',
  }),
  vazio: namesOption('L', {
    help: 'vãos sem laje',
    example: 'L2',
    aliases: ['vazios'],
    fallback: 'nenhum',
  }),
  rebaixo: namesOption('L', {
    help: 'lajes rebaixadas, sem continuidade com as outras',
    example: 'L2',
    aliases: ['rebaixada', 'rebaixadas'],
    fallback: 'nenhuma',
  }),
  caixa: tanksOption({
    help: 'caixa-d’água sobre uma laje do último andar, em kN ou litros',
    example: 'L1@1000L',
    aliases: ['reservatorio'],
    fallback: 'nenhuma',
  }),
  sacada: balconiesOption({
    help: 'laje em balanço: a laje de trás, a borda e o balanço em m',
    example: 'L1@esquerda 1,2',
    aliases: ['sacadas', 'varanda', 'balanco'],
    fallback: 'nenhuma',
  }),
  mureta: wallWeightOption({ help: 'peso na ponta das sacadas, em kN/m', example: '2', fallback: 'nenhum' }),
  direcao: forMembers(
    'L',
    choice<Axis>({
      help: 'direção das vigotas, nervuras ou chapas',
      example: 'y',
      fallback: 'a do vão menor',
      choices: [
        ['x', 'x'],
        ['y', 'y'],
      ],
    }),
  ),
  continuidade: yesOrNo({
    help: 'vigotas contínuas onde se alinham; com nao, cada laje é biapoiada',
    example: 'nao',
    fallback: 'sim',
  }),
  enchimento: fillerOption,
  h: forMembers(
    'LE',
    quantity({
      help: 'altura das lajes',
      unit: 'cm',
      min: 7,
      max: 50,
      example: '12',
      prefix: 'h',
      aliases: ['espessura'],
      fallback: CHOSEN,
    }),
  ),
  vigas: forMembers(
    'V',
    sectionOption(
      { help: 'largura x altura das vigas', example: '15x40', aliases: ['viga'], fallback: CHOSEN },
      ['b', 'h'],
      {
        unit: 'cm',
        min: 10,
        max: 200,
      },
    ),
  ),
  pilares: forMembers(
    'P',
    sectionOption(
      {
        help: 'lados dos pilares, em x e em y',
        example: '19x30',
        aliases: ['pilar'],
        fallback: 'os menores que atendem, girados conforme o vento',
      },
      ['x', 'y'],
      { unit: 'cm', min: 12, max: 200 },
    ),
  ),
  contraflecha: quantity({
    help: '0 proíbe a contraflecha em todas as peças',
    meaning: 'contraflecha',
    unit: 'cm',
    min: 0,
    max: 8,
    example: '0',
    aliases: ['cf'],
    fallback: 'a necessária em cada peça',
  }),
  poisson: plateOptions.poisson,
  t0: serviceOptions.t0,
  ...materialOptions,
  precos: pricesOption,
  peca: memberOption({
    help: 'peça a mostrar, com os esforços do pórtico; /ver V3 faz o mesmo',
    example: 'V1',
    fallback: 'o pavimento inteiro',
  }),
};

export type BuildingValues = ValuesOf<typeof options>;

const placesOf = (names: Assigned<true> | undefined): Place[] | undefined =>
  names?.flatMap(({ target }) => target ?? []);

export function inputOf(values: BuildingValues): BuildingInput {
  if (values.contraflecha) {
    throw new Refusal('unsupported', 'cada peça tem a sua; aqui só vale 0, que a proíbe.', {
      option: 'contraflecha',
      suggestion: '0',
    });
  }
  return {
    ...materialsInput(values),
    ...siteInput(values),
    ...foundationsInput(values),
    ...wallsInput(values.parede),
    x: values.x,
    y: values.y,
    cells: values.planta,
    missingColumns: placesOf(values.sem),
    setbacks: placesOf(values.recuo),
    storeys: values.andares,
    storeyHeights: values.pedireito,
    topIsRoof: values.topo,
    ridge: values.cumeeira,
    hasGroundBeams: values.baldrame,
    foundationDepth: values.arranque,
    systems: values.laje,
    areJoistsContinuous: values.continuidade,
    filler: values.enchimento,
    poisson: values.poisson,
    uses: values.uso,
    live: values.carga,
    finishes: values.revestimento,
    roofLive: values.cobertura,
    roofFinishes: values.telhado,
    parapet: values.platibanda,
    voids: values.vazio,
    stairs: values.escada,
    lowered: values.rebaixo,
    tanks: values.caixa,
    balconies: values.sacada,
    balconyWall: values.mureta,
    directions: values.direcao,
    slabDepths: values.h,
    beamSizes: values.vigas,
    columnSizes: values.pilares,
    camber: values.contraflecha,
    loadingAge: values.t0,
    prices: values.precos,
  };
}
