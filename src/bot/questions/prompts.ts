/** The question for each thing that a command cannot do without, in words that need no syntax, with its likely answers. */
import { capitalised } from '../../core/wording.js';
import { LARGEST_CITIES, slugOf } from '../commands/building/index.js';
import type { CommandSpec } from '../syntax/command-spec.js';
import { amounts, type Choice, type Doubt } from './reading.js';

/** The name that the parser's refusals give to a command's variant. */
export const VARIANT_OPTION = 'tipo';

/** "A que se refere 12?", whose answer is read as the figure's name. */
export const asksWhatFigureIs = (doubt: Doubt | undefined): boolean => doubt?.frame?.startsWith('{} = ') ?? false;

/** Its answer takes the place of a load, where any other adds to it. */
export const asksForAFinalValue = ({ question = '' }: Doubt): boolean => question.includes('valor final');

/** No question about one thing takes more options than this. */
const MOST_OPTIONS = 8;

/** It asks what some words meant, which could be anything. */
export const isOpenEnded = (doubt: Doubt | undefined): boolean =>
  asksWhatFigureIs(doubt) || (doubt !== undefined && doubt.frame === undefined && doubt.options.length > MOST_OPTIONS);

const prompt = (question: string, frame: string, choices: Choice[], options: string): Doubt => ({
  text: '',
  question,
  frame,
  choices,
  options: options.split(' '),
});

const sizes = (unit: string, ...values: string[]): Choice[] =>
  values.map((value) => ({ label: `${value.replace('x', ' × ')} ${unit}`, answer: value }));

const ROOMS = sizes('m', '3x3', '3x4', '4x4', '4x5', '5x5', '5x6');
const SECTIONS = sizes('cm', '14x30', '15x40', '20x20', '20x30', '20x40', '20x50');
const SPANS = amounts('m', '3', '3,5', '4', '4,5', '5', '6');

const CITY_CHOICES = LARGEST_CITIES.map(({ name }): Choice => ({ label: name, answer: `cidade:${slugOf(name)}` }));

const SLAB_TYPES: readonly Choice[] = [
  { label: 'Treliçada', answer: 'trelicada' },
  { label: 'Maciça', answer: 'macica' },
  { label: 'Trilho', answer: 'trilho' },
  { label: 'Nervurada', answer: 'nervurada' },
  { label: 'Steel deck', answer: 'deck' },
  { label: 'Sacada, marquise', answer: 'balanco' },
];

/** `family` is the commands that share a name. */
export function variantPrompt(family: readonly CommandSpec[]): Doubt {
  const variants = family.flatMap(({ variant }) => variant ?? []);
  const others = variants.filter((variant) => !SLAB_TYPES.some(({ answer }) => answer === variant));
  return {
    text: '',
    question: `${others.length > 0 ? 'Que peça? A laje' : 'Que tipo de laje? A'} pré-moldada comum, com isopor ou lajota, é a treliçada.`,
    options: [VARIANT_OPTION],
    choices: [
      ...SLAB_TYPES.filter(({ answer }) => variants.includes(answer)),
      ...others.map((variant) => ({ label: capitalised(variant), answer: variant })),
    ],
  };
}

/** By a command's variant or name, or `*` for any, and then the option that is missing. */
const PROMPTS: Readonly<Record<string, Doubt>> = {
  'balanco vao': prompt(
    'Quantos metros a laje avança em balanço?',
    'vao {}',
    amounts('m', '0,6', '0,8', '1', '1,2', '1,5', '2'),
    'vao',
  ),
  'nervurada vao': prompt(
    'Qual é o tamanho da laje, em metros?',
    'vao {}',
    sizes('m', '5x5', '6x6', '6x8', '7x7', '8x8', '8x10'),
    'vao lx',
  ),
  'deck vao': prompt(
    'Qual é a distância entre as vigas, em metros?',
    'vao {}',
    amounts('m', '2', '2,5', '3', '3,5'),
    'vao',
  ),
  'comparar vao': prompt('Qual é o tamanho do cômodo, em metros?', 'vao {}', ROOMS, 'vao lx'),
  'escada vao': prompt(
    'Que altura a escada sobe, de piso a piso, em metros?',
    'desnivel {}',
    amounts('m', '2,7', '2,8', '2,9', '3', '3,2', '3,5'),
    'desnivel vao',
  ),
  '* vao': prompt(
    'Qual é o vão, em metros? É a distância entre os apoios, em geral o lado menor do cômodo.',
    'vao {}',
    SPANS,
    'vao',
  ),
  '* lx': prompt('Qual é o tamanho da laje, em metros?', 'vao {}', ROOMS, 'lx'),
  '* ly': prompt(
    'E o outro lado da laje, quantos metros tem?',
    'ly {}',
    amounts('m', '3', '4', '5', '6', '8', '10'),
    'ly',
  ),
  '* vaos': prompt('Qual é o vão da viga, em metros? Se são vários, escreva 4+3,5.', 'vao {}', SPANS, 'vaos'),
  '* g': prompt(
    'O que a viga carrega? Diga o vão da laje e a altura da parede, ou a carga por metro.',
    'carga {}',
    [
      { label: 'Só parede', answer: 'parede de 2,8 m' },
      { label: 'Laje de 4 m', answer: 'laje de 4 m' },
      { label: 'Laje de 4 m e parede', answer: 'laje de 4 m e parede de 2,8 m' },
      { label: '4 m dos 2 lados, parede', answer: 'laje de 4 m de cada lado e parede de 2,8 m' },
      ...amounts('kN/m', '10', '20'),
    ],
    'g q laje parede pontual parcial',
  ),
  '* md': prompt(
    'Qual é o momento de cálculo, Md, em kN·m?',
    'md {}',
    amounts('kN.m', '30', '60', '120'),
    'md mk vd vk as armadura',
  ),
  '* le': prompt(
    'Qual é a altura do pilar, de piso a piso, em metros?',
    'le {}',
    amounts('m', '2,6', '2,8', '3', '3,5', '4'),
    'le',
  ),
  'estaca nk': prompt(
    'Que carga vai em cada estaca? Para saber quanto ela aguenta, diga só o comprimento, como 6 m.',
    'carga {}',
    amounts('tf', '3', '5', '10', '15', '20', '30'),
    'nk ng comprimento',
  ),
  '* b': prompt('Qual é a seção, em cm?', 'secao {}', SECTIONS, 'b h'),
  '* pilar': prompt(
    'Qual é a seção do pilar, em cm? Se a sapata é corrida, diga a espessura da parede.',
    'pilar {}',
    SECTIONS,
    'pilar',
  ),
  '* tensao': prompt(
    'Qual é a tensão admissível do solo, pelo laudo? Vale também o SPT da sondagem. Não presumo o solo: sem um dos dois, peça uma sondagem.',
    'tensao {}',
    amounts('kPa', '100', '150', '200', '250', '300'),
    'tensao spt',
  ),
  '* spt': prompt(
    'Quais são os golpes do SPT, metro a metro, como 3, 5, 8, 12, 18? Não presumo o solo: sem sondagem, não calculo.',
    'spt {}',
    [],
    'spt',
  ),
  '* solo': prompt(
    'Que solo a sondagem mostra? Se muda com a profundidade, diga como 3 m de argila e 5 m de areia.',
    'solo {}',
    ['Argila', 'Argila siltosa', 'Argila arenosa', 'Silte', 'Areia', 'Areia siltosa'].map((soil) => ({
      label: soil,
      answer: soil,
    })),
    'solo',
  ),
  '* diametro': prompt(
    'Qual é o diâmetro das estacas, em cm?',
    'diametro {}',
    amounts('cm', '20', '25', '30', '35', '40', '50'),
    'diametro',
  ),
  '* distancia': prompt(
    'A quantos metros fica o pilar interno, de eixo a eixo?',
    'distancia {}',
    amounts('m', '3', '3,5', '4', '5'),
    'distancia',
  ),
  '* nk': prompt(
    'Que carga o pilar recebe? Se não souber, /pavimento calcula a de cada pilar da casa.',
    'carga {}',
    amounts('tf', '5', '10', '20', '30', '50', '80'),
    'nk nd ng',
  ),
  '* x': prompt(
    'Qual é o tamanho da casa, em metros? Se tem a planta, diga os vãos, como 4+3 por 5+4.',
    '{}',
    sizes('m', '4x6', '6x8', '7x10', '8x10', '8x12', '10x12'),
    'x y',
  ),
  '* cidade': prompt(
    'Em que cidade fica a obra? Se não for capital nem cidade grande, diga a capital mais próxima, ou o vento, como v0:40.',
    'cidade:{}',
    CITY_CHOICES,
    'cidade v0',
  ),
  '* y': prompt('Quais são os vãos na outra direção, como 4+3?', 'y = {}', [], 'y'),
};

export const promptFor = ({ name, variant }: CommandSpec, option: string): Doubt | undefined =>
  PROMPTS[`${variant ?? name} ${option}`] ?? PROMPTS[`* ${option}`];
