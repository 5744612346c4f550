/** A beam's section in words: its sizes, and the forces on it where an exercise gives them. */
import { quoted } from '../../syntax/words.js';
import { numberOf } from '../language/numbers.js';
import { DENIAL } from '../language/sentence.js';
import {
  cannot,
  figureText,
  idle,
  IGNORE,
  marks,
  means,
  notices,
  rule,
  sets,
  when,
  type Reading,
  type Rule,
} from '../reading.js';
import type { Slot } from '../slots.js';

/** "20x50x6m" is a section and a length. */
export const withLength =
  (label: string): Rule =>
  ({ sentence }) =>
    sentence.rewrite('#size (?<=~x~x~)', ({ text }) => {
      const [b, h, length = '', ...others] = text.split('x');
      return others.length === 0 && /^\d\dx/.test(text) ? `${b}x${h} , ${label} ${length}` : undefined;
    });

export const SECTION_RULES: readonly Rule[] = [
  rule('(?<=peca t|secao t)invertid[ao]', cannot('Só calculo viga T com a mesa em cima.')),
  marks('(secao|peca|forma de|formato de?) (em)? t (?!=)', 'isTee'),
  sets('modelo (de-calculo|de calcular)? <i|ii|1|2>', 'modelo', '$1'),
  means('(biela|inclinacao) (a|de|com|=){0,2} (?=#graus)', 'theta'),
  idle('estribo (vertical|a 90graus)|alfa = (90|90graus)|(flexao|armadura) (simples|dupla)'),
  means('mesa (de|com|tem)? <#len> de largura (,|e|por) <#len> de (espessura|altura)', 'bf = $1 , hf = $2'),
  means('mesa (de|com|tem)? <#len> de (espessura|altura) (,|e|por) <#len> de largura', 'hf = $1 , bf = $2'),
  when(({ sentence }) => sentence.has('bf|colaborante|mesa'), means('laje (de|com) (?=#cm|[6-9]|1[0-9])', 'hf =')),
  means('(?<=peca|secao)<1[2-9]|2[05]|30> <[3-9][05]> (?!de|#mm|ferro)', '$1x$2'),
  means('d linha', 'd2'),
  means('(?<=secao e?)quadrada ,? (de|com) <#cm|[2-9][05]> (de lado)?', '$1x$1'),
  means('parede (equivalente|ficticia) he?', 'he'),
  means('as linha|(?<=as =? #cm2 .{0,3})s (?== #cm2)', 'as2'),
  means('de (topo|face em-cima|lado comprimida|fibra .{1,2}) (ate|para)? (meio|eixo) de (ferro|armadura)', 'd ='),
  means('d = (sao|e|tem|de) (?=#len)', 'd ='),
];

export const SIZE_SLOTS: readonly Slot[] = [
  { name: 'bf', unit: 'cm', labels: 'bf largura&mesa largura&colaborante', range: [8, 600] },
  { name: 'hf', unit: 'cm', labels: 'hf espessura&mesa altura&mesa', range: [3, 60] },
  { name: 'flange', unit: 'cm', labels: 'mesa', range: [3, 600], shape: 'size' },
  { name: 'hf', unit: 'cm', labels: 'mesa', range: [3, 25] },
  { name: 'bf', unit: 'cm', labels: 'mesa', range: [26, 600] },
  { name: 'd', unit: 'cm', labels: 'd util', range: [5, 245] },
  { name: 'd2', unit: 'cm', labels: 'd2', range: [1, 30] },
  {
    name: 'h',
    title: 'Altura da viga',
    unit: 'cm',
    labels: 'altura h total',
    range: [8, 200],
    unnamed: [25, 99],
    bare: [25, 99],
  },
  {
    name: 'b',
    title: 'Largura da viga',
    unit: 'cm',
    labels: 'largura b bw base alma nervura espessura',
    range: [8, 150],
  },
  { name: 'section', unit: 'cm', labels: 'secao medida alma', range: [7, 250], unnamed: [7, 250], shape: 'size' },
];

/** A size such as 20x50 into the two options that hold it. */
export function splitSize(reading: Reading, name: string, ...options: [string, string]): void {
  const sides = reading.pull(name)?.split('x') ?? [];
  sides.forEach((side, place) => reading.set(options[place] ?? '', side));
}

const LAID_FLAT = 'chata|larga|faixa|deitad[ao]|embutido|achatad[ao]';

export function finishSizes(reading: Reading): void {
  // "50x20, e 50 é a altura"
  const [first, second] = reading.get('section')?.split('x') ?? [];
  if (first === reading.get('h') && second !== undefined) reading.replace('section', `${second}x${first}`);
  else if (Number(first) > Number(second) && reading.get('b') === undefined && !reading.sentence.has(LAID_FLAT)) {
    reading.pull('section');
    reading.ask(`Em ${quoted(reading.quoting)}, qual medida é a altura da viga?`, {
      options: ['b', 'h'],
      choices: [
        { label: `${first} cm, em pé`, answer: `b:${second} h:${first}` },
        { label: `${second} cm, deitada`, answer: `b:${first} h:${second}` },
      ],
      frame: 'altura {}',
    });
  }
  splitSize(reading, 'section', 'b', 'h');
  splitSize(reading, 'flange', 'bf', 'hf');
  if (reading.pull('isTee') !== undefined && reading.known('bf') === undefined) {
    reading.ask('Qual é a largura e a espessura da mesa, em cm, como 80x10?', {
      options: ['bf', 'hf'],
      choices: [{ ...IGNORE, label: 'Calcule sem a mesa' }],
      frame: 'mesa {}',
    });
  }
  // An exercise's d′ is from either face, so it gives d too.
  const [h, d2] = [reading.known('h'), reading.get('d2')];
  if (d2 === undefined || h === undefined) return;
  if (reading.get('d') === undefined) reading.set('d', numberOf(h) - numberOf(d2));
  if (!reading.takes('d2')) reading.pull('d2');
}

const ANY = [-20_000, 20_000] as const;

/** "Momento de cálculo de 520 kN" has lost the end of its unit, and is no shear. */
const CUT_SHORT = rule('<momento (de-calculo|caracteristico)> (de|=|e)? <#kn|#tf>', (reading, [name, force = '']) =>
  reading.ask(`Em que unidade está ${quoted(reading.quoting)}?`, {
    options: ['md', 'mk'],
    choices: ['m', 'cm'].map((arm) => {
      const unit = `${force.endsWith('tf') ? 'tf' : 'kN'}.${arm}`;
      return { label: unit.replace('.', '·'), answer: unit };
    }),
    frame: `${name?.replace('-', ' ')} ${figureText(numberOf(force))} {}`,
  }),
);

const OVER_A_SUPPORT = '(em|sobre|em-cima de) (apoio|pilar|engastada) (meio|interno|intermediario)?';

/** A moment over a support or in a cantilever stretches the top, whatever sign it is written with. */
export const AT_A_SUPPORT = when(
  ({ sentence }) => sentence.findAll('#moment').length === 1 && !sentence.has('positivo|torcao|td|tk'),
  marks(
    `(?<=momento|negativo|#moment)${OVER_A_SUPPORT}|em balanco|mesa (esta)? tracionada|(?<=armadura|ferro|_)negativo (?=(para|p) .{0,2} #moment|,|$)`,
    'isHogging',
  ),
  notices(`(secao|peca|#size|regiao) (em|de) apoio`, 'isHogging'),
  // A sign after the symbol is no part of a term.
  (reading) => /\bm[dk]? ?[-⁻] ?=/i.test(reading.sentence.typed) && reading.set('isHogging', 'sim'),
);

export const FORCE_RULES: readonly Rule[] = [
  CUT_SHORT,
  rule(
    'momento (de|=|e)? <[1-9]|[1-9],#|1[0-2]|[1-9][0-9][0-9][0-9]~> (?<=#)',
    (reading, [moment = '']) =>
      reading.purpose === 'new' &&
      !reading.sentence.has('#force|#moment') &&
      reading.ask(`Em que unidade está o momento de ${moment}?`, {
        options: ['md', 'mk'],
        choices: (numberOf(moment) < 1000 ? ['tf.m', 'kN.m'] : ['kN.cm', 'kgf.m']).map((unit) => ({
          label: unit.replace('.', '·'),
          answer: unit,
        })),
        frame: `momento ${moment} {}`,
      }),
  ),
  marks(
    '(?<=(momento|md|mk|#moment) (de-calculo|caracteristico|maximo)?)negativo|tracion~ (em-cima|face em-cima|fibra em-cima)',
    'isHogging',
  ),
  means('(?<=momento|cortante|torcao|md|mk|caracteristico|de-calculo)(_|positivo|maximo|solicitante|atuante){1,2}', ''),
  idle('em (apoio|meio)'),
];

export const FORCE_SLOTS: readonly Slot[] = [
  { name: 'td', unit: 'kN·m', labels: 'td torcao&de-calculo', range: ANY },
  { name: 'tk', unit: 'kN·m', labels: 'tk torcao&caracteristico', range: ANY },
  { name: 'torque', unit: 'kN·m', labels: 'torcao', range: ANY },
  { name: 'md', unit: 'kN·m', labels: 'md de-calculo', range: ANY },
  { name: 'mk', unit: 'kN·m', labels: 'mk caracteristico', range: ANY },
  { name: 'moment', title: 'Momento', unit: 'kN·m', labels: 'momento m', range: ANY, unnamed: ANY },
  { name: 'vd', unit: 'kN', labels: 'vd de-calculo', range: ANY },
  { name: 'vk', unit: 'kN', labels: 'vk caracteristico', range: ANY },
  { name: 'shear', title: 'Cortante', unit: 'kN', labels: 'cortante v', range: ANY },
  { name: 'as2', unit: 'cm²', labels: 'as2', range: [0.1, 500] },
  { name: 'as', unit: 'cm²', labels: 'as area aco armadura', range: [0.1, 500], unnamed: [0.1, 500] },
];

/** Of the forces, and not of a report or a model; nor denied, nor wondered about. */
export const SAID_FACTORED = `(?<!memoria|memorial|modelo|roteiro|planilha|ou|${DENIAL}|nao (esta|foi|sao))de-calculo (?!ou)`;

/** A force not said to be factored is taken as characteristic, which is the safe way. */
export function finishForces(reading: Reading): void {
  for (const [said, design, characteristic] of [
    ['moment', 'md', 'mk'],
    ['shear', 'vd', 'vk'],
    ['torque', 'td', 'tk'],
  ] as const) {
    const force = reading.pull(said);
    if (force === undefined) continue;
    // A change keeps the kind that stands.
    const isDesign = reading.known(design) !== undefined || reading.sentence.has(SAID_FACTORED);
    reading.set(isDesign ? design : characteristic, force);
    if (!isDesign && reading.takes(design) && !reading.sentence.has('caracteristico')) {
      reading.note(`Tomei ${characteristic} como característico, a majorar. Se já é de cálculo, escreva ${design}.`);
    }
  }
  const isHogging = reading.pull('isHogging') !== undefined;
  for (const name of ['md', 'mk']) {
    const moment = reading.get(name);
    if (isHogging && moment !== undefined) reading.replace(name, -Math.abs(numberOf(moment)));
  }
}
