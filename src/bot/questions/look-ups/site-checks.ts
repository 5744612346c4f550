/** Questions from the site that have a command of their own: a hole, concrete at an age or by its tests, and laps. */
import { all } from './question-words.js';
import { amountsOf, numberOf, valueIn } from '../language/numbers.js';
import { holds } from '../language/sentence.js';
import { sidesInCm } from '../members/foundations.js';
import { MATERIAL_SLOTS } from '../members/materials.js';
import { bareDiameter } from '../members/steel.js';
import { idle, marks, means, rule, sets, type Reading, type Rule } from '../reading.js';
import type { Slot } from '../slots.js';

export interface LookUp {
  readonly phrase: string;
  /** With its argument, if the phrase settles one. */
  readonly command: string;
  readonly rules?: readonly Rule[];
  readonly slots?: readonly Slot[];
  /** It is worth running with no data at all. */
  readonly mayBeBare?: boolean;
}

const HOLE = '((?<!#)furo|furar|buraco|abertura (?!de? fissura~)|alcapao|claraboia|shaft)';
const PIPE = '(cano|tubo|tubulacao|conduite|eletroduto)';
const MAKES_A_HOLE = `(${HOLE}|(passa|cruzando|atravessar) .{0,4} ${PIPE}|${PIPE} (.{0,6} (passa~|cruzando|atravessar|dentro)|(?=de #len em viga)))`;
const holeIn = (member: string): string => `${MAKES_A_HOLE} .{0,14} ${member}|${member} .{0,16} ${MAKES_A_HOLE}`;

/** Pipes are sold in mm, and so is any hole whose figure is too large for a beam in cm. */
function readDiameter(reading: Reading, [thing = '', figure = '']: readonly string[]): boolean {
  const isPipe = holds(thing, PIPE);
  const isInMillimetres = /\d$/.test(figure) && numberOf(figure) >= (isPipe ? 20 : 50);
  if (isPipe) reading.note('Usei o diâmetro do tubo; se o furo tiver folga, confira de novo com ela.');
  return reading.set('diametro', valueIn(isInMillimetres ? `${figure}mm` : figure, 'cm'));
}

const HOLE_SIZE: readonly Rule[] = [
  rule(`${HOLE} (de|com|quadrada|medida){0,2} <#size>`, (reading, [size = '']) =>
    reading.set('lados', sidesInCm(size).join('x')),
  ),
  rule(
    `<${HOLE}|${PIPE}> (e|tem|de|com|esgoto|agua|pvc|diametro|ferro|redondo|circular|horizontal){0,4} <#len> (?!de (altura|vao|apoio))(de diametro)?`,
    readDiameter,
  ),
];

const FROM_SUPPORT = '(face de)? (apoio|pilar|coluna)';

const BEAM_HOLE: readonly Rule[] = [
  ...HOLE_SIZE,
  rule(`a? <#len> de ${FROM_SUPPORT}`, (reading, [length = '']) => reading.set('apoio', sidesInCm(length).join(''))),
  sets('a? <#len> (em-cima)? de (fundo|face embaixo|embaixo|base)|a? <#len> embaixo', 'fundo', '$1$2'),
  rule('<#size>', (reading, [size = '']) => reading.set('h', Math.max(...sidesInCm(size).map(numberOf)))),
  idle('vao de? #len|#len de (vao|largura)|(?<=(viga|_) (de|com))#m'),
  sets('(?<=viga (de|com))<#|#cm> (?!de (largura|base))', 'h', '$1'),
  sets('sem (cortar|pegar) (ferro|armadura|estribo)', 'corta', 'nao'),
];

const SLAB_HOLE: readonly Rule[] = [
  ...HOLE_SIZE,
  means('pre-moldada|vigota|trelica', 'trelicada'),
  sets('<macica|nervurada|trelicada|trilho|deck>', 'tipo', '$1'),
  rule('<#size>', (reading, [size = '']) => {
    const [lx = 0, ly = 0] = amountsOf(size).map(({ value }) => value);
    return Math.max(lx, ly) <= 20 && reading.set('lx', lx) && reading.set('ly', ly);
  }),
  idle('h #|#cm de espessura'),
];

const AN_AGE = '#dia|#semana|(com|depois de|apos|em) semana';
const STRENGTH = 'resistencia|fck~|fcj|#mpa|mpa|ating~|forte|forca|ganh~|endurec~|c[2-5][05]';

const CEMENTS: readonly Rule[] = [
  means('(?<=com|depois de|apos|em)semana', '1semana'),
  idle('(nao|em vez|sei) (com|de|a|em)? (28|28dia)'),
  sets('cimento? cp <i|ii|iii|iv|v|[1-5]> (e|f|z|ari)? (32|40)?', 'cimento', 'cp$1'),
  sets('cimento? <cpi~|cpv|ari>', 'cimento', '$1'),
  rule('<#dia|#semana>', (reading, [age = '']) => reading.set('idade', valueIn(age, 'dias'))),
];

const CYLINDERS: readonly Rule[] = [
  means('<#|#mpa> e <#|#mpa> (deram|deu|foram) corpo-de-prova', 'corpo-de-prova deram $1+$2'),
  idle('# (?=corpo-de-prova|caminhao|betonada|exemplar)|28dia'),
  rule(
    '(?<=(corpo-de-prova|deu|deram|resultado|caiu) (de|com|=|,|foram|foi|romperam|_){0,3})<#\\+~|#mpa|#>',
    (reading, [results = '']) => reading.set('cps', results.replaceAll('mpa', '')),
  ),
  marks('amostragem <total|parcial>', 'amostragem', '$1'),
  sets('(todo~|toda~|cada) (caminhao|betonada)', 'amostragem', 'total'),
];

export const SITE_CHECKS: readonly LookUp[] = [
  {
    phrase: `(${HOLE}|${PIPE}) .{0,5} (?<!(#len|perto|longe|face) de)(?<=em|por|de|furar|dentro de)pilar~ (?<!viga .{0,20}|(sapata|fundacao|estaca|broca|bloco) .{0,2})`,
    command: '/furo pilar',
    rules: [idle('#any')],
  },
  {
    phrase: holeIn('viga~'),
    command: '/furo viga',
    rules: BEAM_HOLE,
    slots: [
      { name: 'h', unit: 'cm', labels: 'altura h', range: [10, 250] },
      { name: 'diametro', unit: 'cm', labels: 'diametro', range: [0.5, 49], unnamed: [0.5, 20] },
    ],
  },
  { phrase: holeIn('laje'), command: '/furo laje', rules: SLAB_HOLE },
  { phrase: 'corpo-de-prova', command: '/concreto', rules: CYLINDERS, slots: MATERIAL_SLOTS, mayBeBare: true },
  {
    phrase: all(AN_AGE, `${STRENGTH}|concreto .{0,6} (${AN_AGE})|(${AN_AGE}) .{0,3} concreto`),
    command: '/concreto',
    rules: CEMENTS,
    slots: MATERIAL_SLOTS,
  },
  {
    phrase:
      'ancoragem|traspasse|(comprimento|medida|quanto) .? de? (espera|arranque|gancho)|' +
      all(
        'ferro|#mm',
        'quanto',
        'de (espera|arranque)|sobrepo~|cruzar|sobrar|entrar (em|dentro de) (apoio|concreto|pilar|viga|sapata|bloco)',
      ),
    command: '/ancoragem',
    rules: [
      idle('#cm (?=de (traspasse|ancoragem|espera))|(?<=(traspasse|ancoragem) de)#cm'),
      idle('[12] (?=ferro)|ferro de? #bar ou (ferro? de?) #bar'),
      sets('ferro de? <#bar>', 'bitola', '$1'),
      bareDiameter((reading, diameter) => reading.set('bitola', diameter)),
      sets('(de|para|ancoragem|traspasse) <#bar>', 'bitola', '$1'),
      sets('metade .{0,3} (traspasse|emendad~)', 'emendadas', '50'),
      sets('<#%> .{0,3} (traspasse|emendad~)', 'emendadas', '$1'),
    ],
    slots: MATERIAL_SLOTS,
    mayBeBare: true,
  },
];
