/** Footings, piles and pile caps in words: the column that they carry, its load, and their own sizes. */
import { quoted } from '../../syntax/words.js';
import { amountsOf, valueIn } from '../language/numbers.js';
import { holds } from '../language/sentence.js';
import { figureText, idle, marks, means, rule, sets, when, type Reading, type Rule } from '../reading.js';
import type { Slot } from '../slots.js';
import { UNCLEAR_LOADS, BIAXIAL, COLUMN_LOAD_SLOTS, finishColumnLoad, MOMENTS } from './column-loads.js';
import { GROUND_RULES, PILE_TYPE } from './ground.js';
import { MATERIAL_SLOTS } from './materials.js';
import type { Member } from './member.js';
import { askCount, askSpacing, bareDiameter, countedBars, spacedBars, STEEL_FORMS, STIRRUPS } from './steel.js';

const SIZED = '(de|com|=|,|_|secao|medida|base|quadrada|que|tem|e|meio|canto|interno|isolada){0,5}';

/** Nobody means a foundation under 10 cm, so such a figure with no unit is in metres. */
export const sidesInCm = (size: string): string[] =>
  amountsOf(size).map(({ value, unit }) =>
    figureText(unit === '' ? value * (value < 10 ? 100 : 1) : valueIn(figureText(value) + unit, 'cm')),
  );

function askDirection(reading: Reading, [force = '']: readonly string[]): boolean {
  const choices = ['b', 'h'].map((side) => ({
    label: `Ao longo de ${side}`,
    answer: `v${side}:${figureText(valueIn(force, 'kN'))}`,
  }));
  return reading.ask('A força horizontal age ao longo de qual lado do pilar, b (o primeiro) ou h?', {
    options: ['vb', 'vh'],
    choices,
  });
}

const CARRIED_COLUMN: readonly Rule[] = [
  means('pilares', 'pilar'),
  ...BIAXIAL,
  rule('(?<=pilar .{0,2} #size ,?)(com|de|e) ([2-6]|[2-6],#|[2-6]m|[2-6],#m) de (altura|pe-direito)', (reading) =>
    reading.note(`Não usei ${quoted(reading.quoting)}: do pilar, valem a seção e a carga.`),
  ),
  means('<[4-9]|1[0-9]> (arranque|espera) de <#bar>', 'arranque com $1 ferro de $2'),
  rule(`pilar ${SIZED} <#size>`, (reading, [size = '']) => reading.set('pilar', sidesInCm(size).join('x'))),
  sets('pilar quadrada (de|com) (lado de?)? <#|#cm> (de lado)?', 'pilar', '$1x$1'),
  rule('(carga|forca|esforco)? horizontal (de|=|h){0,2} <#force>', askDirection),
  sets('(peso-proprio|acresc~|mais) (de|peca|como|em|=|estimad~){0,4} <#%>|<#%> .{0,4} peso-proprio', 'peso', '$1$2'),
  idle('(?<=_ (de|para))peso-proprio'),
  rule('(armadura|ferro) de pilar (de|=|com|e|ferro){0,3} <#bar> (?!ferro|de #bar)', (reading) =>
    reading.note('Para conferir a ancoragem do pilar, diga também quantas barras são, em arranque.'),
  ),
  means('concentrada', 'carga'),
  MOMENTS,
  ...UNCLEAR_LOADS,
];

/** In cm: no foundation has a side this short. */
const THINNEST = 45;

const THIN_SIZE = rule('(?<!peca (de|com)? (?=4[05]~))<#size>', (reading, [size = '']) => {
  const sides = sidesInCm(size);
  const thinner = Math.min(...sides.map(Number));
  const isFree = reading.get('pilar') === undefined;
  return isFree && sides.length === 2 && thinner >= 12 && thinner <= THINNEST && reading.set('pilar', sides.join('x'));
});

const ITS_OWN_BARS =
  '(sapata|bloco|estaca|broca|tirante) ((?!pilar~|arranque|espera).){0,5} # (ferro|de #bar)|#bar (em|de|por) (cada|2) (direcao|lado)';

const readStarters = (reading: Reading, bars: string): boolean =>
  (reading.sentence.has('arranque|espera') ||
    (reading.sentence.has('pilar|_ (com|e|,)? barras') && !reading.whole.has(ITS_OWN_BARS))) &&
  reading.set('arranque', bars);

function readFootingSize(reading: Reading, [size = '']: readonly string[]): boolean {
  const [b, h, depth, ...others] = sidesInCm(size);
  if (others.length > 0) return false;
  return reading.set('lados', `${b}x${h}`) && (depth === undefined || reading.set('h', depth));
}

const isStrip = (reading: Reading): boolean => reading.known('tipo') === 'corrida';

const FOOTING_RULES: readonly Rule[] = [
  sets('corrida', 'tipo', 'corrida'),
  (reading) => {
    if (reading.sentence.has('#line') && !reading.sentence.has('pilar~|#force')) reading.set('tipo', 'corrida');
  },
  sets('(?<!#len de)divisa', 'tipo', 'divisa'),
  idle('viga (de equilibrio|alavanca) (?!de? #size)|isolada|rigida'),
  sets('viga (de equilibrio|alavanca) de? <#size>', 'viga', '$1'),
  means(
    '(distancia .{0,4})? (pilar (interno|vizinho|de dentro|seguinte)|(proximo|outro) pilar|(?<=e|,)de dentro) (a|de|esta|fica|dista|distante|=){0,3} <#m|#cm|[1-9],~|[2-9]> intereixo?',
    'distancia $1',
  ),
  means('<#m> de pilar (interno|vizinho|de dentro)|(?<=distancia)entre (eixo de)? (pilares|eixo)', 'distancia $1'),
  means('(assentad[ao]|assente|apoiada|enterrad[ao]) (a|em) (?=#len (?!de pilar))', 'profundidade'),
  means('(cavei|cavou|abri) <#size> (para|de) sapata', 'sapata $1'),
  means('sapata|fundacao|#? (buraco|cava|cova)', 'peca'),
  ...GROUND_RULES,
  when(
    isStrip,
    sets(
      '(parede|muro) (de|com|bloco|tijolo|espessura){0,3} <#cm|1[0-9]|2[0-9]|30> (de (espessura|largura))?',
      'pilar',
      '$1',
    ),
    sets('<#m> de peca', 'comprimento', '$1'),
    // Its loads are those of one metre of it.
    ({ sentence }) => sentence.rewrite('#line', ({ text }) => text.replace('/m', '')),
    rule('largura (de|=)? <#len>|<#len> de largura', (reading, [before = '', after = '']) =>
      reading.set('lados', sidesInCm(before || after).join('')),
    ),
  ),
  ...CARRIED_COLUMN,
  THIN_SIZE,
  means('(?<=peca quadrada (de|com) (lado de?)?)<#len> (?!de (altura|espessura|profundidade))(de lado)?', '$1x$1'),
  means('(?<=peca (de|com|tem|vai ter))<#len> de cada? lado', '$1x$1 de base'),
  rule(`(?<=peca ${SIZED})<#size>|<#size> (de base|em planta)`, (reading, parts) =>
    readFootingSize(reading, parts.filter(Boolean)),
  ),
  ...STEEL_FORMS,
  spacedBars((reading, bars) => reading.set('armadura', bars)),
  countedBars(readStarters),
  bareDiameter((reading, diameter) => askSpacing(reading, `ferro de ${diameter} a cada {}`, ['armadura'])),
];

const COLUMN_SIZE: Slot = { name: 'pilar', unit: 'cm', labels: 'pilar secao', range: [12, 200], shape: 'size' };
const DEPTH: Slot = { name: 'h', title: 'Altura', unit: 'cm', labels: 'altura h espessura', range: [10, 300] };
const USEFUL_DEPTH: Slot = { name: 'd', unit: 'cm', labels: 'd altura&util', range: [8, 295] };

const FOOTING_SLOTS: readonly Slot[] = [
  { ...COLUMN_SIZE, title: 'Seção do pilar' },
  {
    name: 'lados',
    title: 'Lados da sapata',
    unit: 'cm',
    labels: 'lados medida base',
    range: [20, 800],
    unnamed: [60, 800],
    shape: 'size',
  },
  { name: 'tensao', unit: 'kPa', labels: 'tensao', range: [10, 1000], unnamed: [50, 1000] },
  { name: 'profundidade', title: 'Profundidade', unit: 'm', labels: 'profundidade cota fundo', range: [0.2, 5] },
  USEFUL_DEPTH,
  DEPTH,
  ...COLUMN_LOAD_SLOTS,
  ...MATERIAL_SLOTS,
];

export const FOOTING: Member = {
  commands: ['sapata'],
  names: 'sapata|fundacao',
  rules: FOOTING_RULES,
  slots: () => FOOTING_SLOTS,
  finish: finishColumnLoad,
};

const PILE_KIND: readonly Rule[] = [
  means('helice continua', 'helice'),
  rule(`(estaca (tipo|de)?)? ${PILE_TYPE}`, (reading, [type = '']) => !reading.set('tipo', type.replace('-', ''))),
  means(`(estaca (tipo|de)?)? ${PILE_TYPE}`, 'estaca'),
  idle('circular|redond~|(?<=estaca)cravad[ao]|trado (manual|mecanico)?'),
  ({ sentence }) => sentence.rewrite('(?<=estaca de)#size (?<=~mx~cm|~cmx~m)', ({ text }) => text.replace('x', ' e ')),
  sets('<#|#cm> de (diametro|boca)', 'diametro', '$1'),
  means('(?<=estaca (de|com|,)?)ferro (?=#|#cm)(?!#mm)', 'diametro'),
  sets(
    '(?<=estaca (de|com|,|_|so|sozinh[ao]|unica){0,3})(diametro de?)? <[1-9][0-9]|[1-9][0-9]cm|[1-9][0-9]0mm> (?!de (altura|comprimento|profundidade))(de diametro)?',
    'diametro',
    '$1',
  ),
];

const DIAMETER: Slot = {
  name: 'diametro',
  title: 'Diâmetro',
  unit: 'cm',
  labels: 'diametro ferro boca',
  range: [15, 100],
};

const PILE_SLOTS: readonly Slot[] = [
  { ...DIAMETER, labels: `${DIAMETER.labels} d`, unnamed: [15, 100] },
  {
    name: 'comprimento',
    title: 'Comprimento',
    unit: 'm',
    labels: 'comprimento profundidade fundo l',
    range: [1, 59],
    unnamed: [1.5, 59],
  },
  ...COLUMN_LOAD_SLOTS,
  ...MATERIAL_SLOTS,
];

export const PILE: Member = {
  commands: ['estaca'],
  names:
    'estaca|broca|strauss|helice|(?<!laje .{0,2})(pre-moldada|escavada) (?=.{0,20} (spt|golpe))|(?<=(spt|golpe|sondagem) .{0,20})escavada|escavada (?=.{0,20} (golpe|sondagem))',
  rules: [
    ...GROUND_RULES,
    ...PILE_KIND,
    means('estaca|fundacao', 'peca'),
    idle('aoki|velloso|decourt|quaresma'),
    ...UNCLEAR_LOADS,
    ...STEEL_FORMS,
    ...STIRRUPS,
    countedBars((reading, bars) => reading.set('armadura', bars)),
    bareDiameter((reading, diameter) => askCount(reading, `{} ferros de ${diameter}`, ['4', '6'], ['armadura'])),
  ],
  slots: () => PILE_SLOTS,
  finish: finishColumnLoad,
};

const OF_A_PILE = '(de|com|,|_|e|que|cada|para|carga|admissivel|capacidade|aguenta|ate|=){0,7}';

/** In "2 estacas de 30 com 40 t" the load may be the column's, so a pile's must be called so. */
function readCapacity(reading: Reading, [force = '']: readonly string[], { text }: { text: string }): boolean {
  const isOfOne = holds(text, 'cada|admissivel|capacidade|aguenta|por estaca|estaca de #force');
  return isOfOne && reading.set('padm', valueIn(force, 'kN'));
}

const CAP_RULES: readonly Rule[] = [
  means('bloco (de (coroamento|fundacao))?|coroamento|fundacao', 'peca'),
  // One at each corner is four, or three under a triangle.
  ({ sentence }) =>
    sentence.rewrite('1 <(estaca|broca) (de #len)?> em cada (canto|ponta|vertice|quina)', ({ parts: [pile], text }) =>
      sentence.has('triang~') ? `3 ${pile}` : holds(text, 'ponta') ? `${pile}` : `4 ${pile}`,
    ),
  ...PILE_KIND,
  means('<#> unica? estaca', 'estacas $1 estaca'),
  marks('estacas <#>', 'estacas', '$1'),
  means(
    '(espacamento|distancia) (entre|de) (eixo de)? (estaca|eixo)|intereixo|(?<=estaca .{0,3})cada (?=#len)',
    'espacamento',
  ),
  rule(`cada? estaca ${OF_A_PILE} <#force> (cada|por estaca)?`, readCapacity),
  rule(`(capacidade|carga admissivel) (de|cada|estaca|=|e|carga){0,5} <#force>`, readCapacity),
  rule('<#force> (cada|por) estaca?', readCapacity),
  idle('blevot|biela|triangular|rigido'),
  ...CARRIED_COLUMN,
  THIN_SIZE,
  ...STEEL_FORMS,
  countedBars(readStarters),
];

const CAP_SLOTS: readonly Slot[] = [
  { ...COLUMN_SIZE, title: 'Seção do pilar' },
  DIAMETER,
  { name: 'espacamento', title: 'Entre estacas', unit: 'cm', labels: 'espacamento distancia e', range: [30, 400] },
  USEFUL_DEPTH,
  DEPTH,
  ...COLUMN_LOAD_SLOTS,
  ...MATERIAL_SLOTS,
];

export const CAP: Member = {
  commands: ['bloco'],
  names:
    'coroamento|bloco (de (fundacao|coroamento)|(?=.{0,20} (estaca|broca)))|(?<=(estaca|broca) .{0,20})bloco|[2-6] (estaca|broca) (?=.{0,8} pilar)(?!.* (spt|sondagem))(?<!(spt|sondagem) .*)|(?<=bloco (de|sobre|com) #)(estaca|broca)|quanto (estaca|broca) (?!.{0,30} (spt|sondagem))',
  rules: CAP_RULES,
  slots: () => CAP_SLOTS,
  finish: finishColumnLoad,
};
