// /sapata: its options and its help.
import { BEAM_BAR_DIAMETERS } from '../../../core/catalogue/bars.js';
import { figure } from '../../../core/format.js';
import type { ByAxis } from '../../../core/mechanics/geometry.js';
import { FOOTING_DIAMETERS, type FootingType } from '../../../core/members/footing/index.js';
import { describeSides } from '../../../core/members/foundation/index.js';
import { STIRRUP_DIAMETERS } from '../../../core/standards/stirrups.js';
import { bars } from '../../syntax/bars-option.js';
import { choice, quantity, required, tryRead, type Option, type OptionInfo } from '../../syntax/option.js';
import { writeQuantity } from '../../syntax/quantity.js';
import { sectionOption } from '../../syntax/section-option.js';
import { spacedBars } from '../../syntax/spaced-bars-option.js';
import { yesOrNo } from '../../syntax/yes-or-no.js';
import { declareCalculation } from '../command.js';
import { baseOptions, buriedMaterialOptions, sptOption } from '../foundation-options.js';
import { depthOption, effectiveDepthOption, SIZING } from '../shared-options.js';
import { soilsOption } from '../soil-option.js';
import { allowableOption, frictionOption } from './ground-options.js';

const typeOption = choice<FootingType>({
  help: 'tipo de sapata',
  example: 'isolada',
  fallback: 'isolada',
  common: true,
  choices: [
    ['isolated', 'isolada'],
    ['strip', 'corrida', 'continua'],
    ['boundary', 'divisa', 'de divisa', 'excentrica', 'alavanca'],
  ],
});

/** A strip is worked out for one metre, so its forces may be typed per metre. */
const orPerMetre = (option: Option<number>): Option<number> => ({
  ...option,
  read: (text, typedFor) =>
    option.read(tryRead(typeOption, typedFor?.('tipo')) === 'strip' ? text.replace(/ ?(?:\/|por) ?m$/i, '') : text),
});

/** A strip and its wall have only a width. */
export interface Widths {
  readonly x: number;
  readonly y?: number;
}

const orWidthAlone = (pair: Option<ByAxis<number>>): Option<Widths> => ({
  ...pair,
  read: (text) => (/[x×*]/i.test(text) ? pair.read(text) : { x: pair.read(`${text}x${text}`).x }),
  write: ({ x, y }) => (y === undefined ? writeQuantity(x, 'cm') : pair.write({ x, y })),
  describe: ({ x, y }) => `${y === undefined ? figure(x, 'cm') : describeSides({ x, y })} cm`,
});

const mesh = (info: OptionInfo) => spacedBars({ ...info, sizingRank: SIZING.steel, diameters: FOOTING_DIAMETERS });

const footingSidesOption = sectionOption(
  {
    help: 'lados da sapata, ao longo de b x ao longo de h, em cm; na corrida, a largura',
    example: '160x170',
    aliases: ['largura', 'planta', 'dimensoes'],
    fallback: 'os menores que atendem',
    common: true,
    sizingRank: SIZING.size + 1,
  },
  ['x', 'y'],
  { unit: 'cm', min: 20, max: 800 },
);

export const options = {
  tipo: typeOption,
  ...baseOptions,
  pilar: required(
    orWidthAlone({
      ...baseOptions.pilar,
      help: 'seção do pilar, b x h, em cm; na corrida, a espessura da parede',
      aliases: ['secao', 'parede'],
    }),
  ),
  nk: orPerMetre(baseOptions.nk),
  ng: orPerMetre(baseOptions.ng),
  nq: orPerMetre(baseOptions.nq),
  mb: orPerMetre(baseOptions.mb),
  vb: orPerMetre(baseOptions.vb),
  tensao: allowableOption,
  spt: { ...sptOption, help: 'golpes do SPT, um por metro desde 1 m, ou a média sob a base' },
  solo: { ...soilsOption, fallback: 'solo natural', common: false },
  profundidade: quantity({
    help: 'profundidade da base, desde o terreno',
    unit: 'm',
    min: 0.2,
    max: 5,
    example: '1,5',
    aliases: ['prof', 'cota'],
    fallback: '1 m; na divisa, 1,5 m',
  }),
  atrito: frictionOption,
  travamento: yesOrNo({
    help: 'se baldrames levam a força horizontal a outras fundações',
    aliases: ['travada'],
    example: 'sim',
    fallback: 'nao',
  }),
  lados: orWidthAlone(footingSidesOption),
  h: depthOption(10, 300, '50'),
  d: effectiveDepthOption(8, 295, '45'),
  h0: quantity({
    help: 'altura na borda, se o topo é inclinado',
    unit: 'cm',
    min: 10,
    max: 300,
    example: '30',
    aliases: ['borda', 'rodape'],
    fallback: 'igual a h, salvo nas sapatas grandes que eu dimensiono',
    sizingRank: SIZING.size - 1,
  }),
  armadura: mesh({
    help: 'barras do fundo, nas duas direções; na corrida, as transversais',
    example: '10c15',
    aliases: ['malha', 'armadurab'],
    fallback: 'a menor que atende',
    common: true,
  }),
  armadurah: mesh({
    help: 'barras ao longo de h, se forem outras; na corrida, as corridas',
    example: '10c12',
    aliases: ['distribuicao'],
    fallback: 'as de armadura, ou a menor que atende',
  }),
  comprimento: quantity({
    help: 'extensão da sapata corrida, para a lista de barras',
    unit: 'm',
    min: 1,
    max: 200,
    example: '12',
    aliases: ['extensao'],
    fallback: 'quantidades por metro',
  }),
  distancia: quantity({
    help: 'na divisa, distância entre os eixos deste pilar e do interno',
    unit: 'm',
    min: 1.5,
    max: 10,
    example: '4',
    aliases: ['vao', 'z'],
  }),
  folga: quantity({
    help: 'folga entre a divisa e a face do pilar',
    unit: 'cm',
    min: 0,
    max: 100,
    example: '2',
    fallback: '2,5 cm',
  }),
  ng2: quantity({
    help: 'carga permanente do pilar interno, que segura a viga de equilíbrio',
    unit: 'kN',
    min: 1,
    max: 50_000,
    example: '500',
    fallback: 'digo a menor que serve',
  }),
  viga: sectionOption(
    {
      help: 'seção da viga de equilíbrio, em cm',
      example: '35x75',
      aliases: ['alavanca'],
      fallback: 'a menor que atende',
      sizingRank: SIZING.size + 0.5,
    },
    ['b', 'h'],
    { unit: 'cm', min: 20, max: 300 },
  ),
  superior: bars({
    help: 'barras de cima da viga de equilíbrio',
    example: '7x16',
    fallback: 'a menor que atende',
    sizingRank: SIZING.steel,
    leastBars: 2,
    mostBars: 60,
    diameters: BEAM_BAR_DIAMETERS,
  }),
  estribo: spacedBars({
    help: 'estribos da viga de equilíbrio',
    example: '10c8',
    aliases: ['estribos'],
    fallback: 'os menores que atendem',
    sizingRank: SIZING.steel,
    diameters: STIRRUP_DIAMETERS,
  }),
  ...buriedMaterialOptions,
};

export const footingDeclaration = declareCalculation({
  name: 'sapata',
  aliases: ['sapatas', 'fundacao'],
  summary: 'Dimensiona ou verifica uma sapata rígida: isolada, corrida ou de divisa',
  examples: [
    '/sapata pilar:20x30 nk:400 tensao:200',
    '/sapata pilar:20x40 ng:300 nq:100 mb:15 mh:40 vh:10 spt:8+10+12+15+18+22 arranque:6x12,5',
    '/sapata pilar:19x19 nk:120 tensao:1,5kgf/cm2 lados:100x100 h:45 armadura:10c15',
    '/sapata tipo:corrida pilar:19 nk:90 tensao:120 comprimento:10',
    '/sapata tipo:divisa pilar:30x20 nk:550 tensao:200 distancia:4',
  ],
  notes: [
    'Não presumo o solo: informe a tensão do laudo ou os golpes da sondagem. Recalques não são verificados.',
    'Os esforços são característicos e atuam no topo da sapata. Momento e força horizontal do mesmo lado se somam.',
    'Na corrida, as cargas são por metro. Na divisa, b é o lado do pilar perpendicular a ela.',
    'de:CÓDIGO traz de um pilar já calculado a seção, as barras e os esforços da base.',
  ],
  options,
});
