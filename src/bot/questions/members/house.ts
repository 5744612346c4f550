/** A whole house in words. One known only by its outer size gets a grid proposed. */
import type { Use } from '../../../core/catalogue/uses.js';
import { cityNamed, slugOf } from '../../commands/building/index.js';
import { quoted } from '../../syntax/words.js';
import { amountsOf, isFigure, metresOf, numberOf } from '../language/numbers.js';
import { holds } from '../language/sentence.js';
import { isKnownTerm } from '../language/terms.js';
import {
  figureText,
  idle,
  IGNORE,
  marks,
  means,
  notices,
  rule,
  sets,
  when,
  type Choice,
  type Reading,
  type Rule,
} from '../reading.js';
import type { Slot } from '../slots.js';
import { sidesInCm } from './foundations.js';
import { GROUND_RULES, PILE_TYPE } from './ground.js';
import { askWallHeight, BEARING_WALLS, STOREY_HEIGHTS, walls } from './loads.js';
import { MATERIAL_SLOTS } from './materials.js';
import type { Member } from './member.js';
import { SPAN_LISTS } from './span-lists.js';
import { spansOf } from './supports.js';
import { USE_TERMS, uses } from './uses.js';

/** In m: the longest bay that is proposed, and the longest side that is left as one bay. */
const PROPOSED_BAY = 4.5;
const LONGEST_SINGLE_BAY = 6;

const SYSTEM = '(trelicada|macica|trilho|nervurada|deck)';
const AXIS = '(em|de) (direcao|eixo)?';

/** What may follow a city's name. "Vitória da Conquista" is another town, with another wind. */
const AFTER_A_CITY =
  '(?=$|,|=|_|/|#any|com|e|sem|em|para|solo|tensao|laje|x|y|malha|eixo|grelha|modul~|predio|casa|sobrado|pe-direito|de? (vao|vaos)|[a-z][a-z] (?<!de))';

const CITY: readonly Rule[] = ['. . .', '. .', '.'].map((name) =>
  rule(`(?<=^|em|para|(perto|regiao|obra) de|cidade (de|=)?|,|#any)${name} ${AFTER_A_CITY}`, (reading) => {
    const city = cityNamed(reading.quoting);
    return city !== undefined && reading.set('cidade', slugOf(city.name));
  }),
);

/** The words stay, since they may be no town at all. */
const OTHER_TOWN = rule(
  `(?<=em|cidade (de|=)?)((?!,|#any|_|com|e|sem|em|para).){1,3} ${AFTER_A_CITY}`,
  (reading, _, { text }) => {
    const hasWind = ['cidade', 'v0'].some((name) => reading.known(name) !== undefined);
    const isName = text.split(' ').some((word) => word.length > 2 && !isKnownTerm(word));
    if (isName && !hasWind)
      reading.note(
        `Se ${quoted(reading.quoting)} é a cidade, não tenho o vento dela e usei o padrão. Confira-o, e mude com v0.`,
      );
    return false;
  },
);

const slabChoices = (option: string, value = ''): Choice[] =>
  ['L1', 'L2', 'L3', 'L4'].map((slab) => ({ label: slab, answer: `${option}:${slab}${value}` }));

const SLAB_ORDER = 'As lajes vão de L1 em diante, da esquerda para a direita e de cima para baixo.';

const FOUNDATION_RULES: readonly Rule[] = [
  sets('sem baldrame', 'baldrame', 'nao'),
  rule('baldrame (?!de? #any)', (reading) => reading.purpose === 'new' || reading.set('baldrame', 'sim')),
  idle('sem (fundacao|sapata|estaca|sondagem)'),
  ...GROUND_RULES,
  means('helice continua', 'helice'),
  rule(
    `(?<!laje de?)(estaca (tipo|de)?)? ${PILE_TYPE} (?<!(?<!estaca)pre-moldada)(de <[1-9][05]|[1-9][05]cm>)?`,
    (reading, [type = '', diameter = '']) =>
      reading.set('estaca', type.replace('-', '')) && (diameter === '' || reading.set('diametro', diameter)),
  ),
  rule('sapata de? <#size>', (reading, [size = '']) => reading.set('sapatas', sidesInCm(size).join('x'))),
  sets('estaca', 'fundacao', 'estaca'),
  rule(
    'sapata|fundacao',
    (reading) =>
      ['estaca', 'fundacao', 'tensao', 'spt'].some((name) => reading.get(name) !== undefined) ||
      reading.set('fundacao', 'sapata'),
  ),
];

const RUN =
  '(?=[1-9]|[1-9],~|[1-9]m|#list)(#len|#list) ((,|e|mais){1,2} (outro)? de? (?=[1-9]|[1-9],~|[1-9]m)#len){0,11}';

/** Two runs of lengths are the bays along x and along y, however each is introduced. */
function readTwoRuns({ sentence }: Reading): void {
  if (
    !sentence.has('vao|vaos|comodo|eixo|modulo|malha|pilares|em x|direcao .{1,8} outro') ||
    sentence.has('(x|y) = .{0,30} (x|y) =')
  )
    return;
  const phrase = `(?<!(pe-direito|altura|sobrecarga|carga|revestimento|h|caa) (de|=|e)?)${RUN} (?!de (pe-direito|altura)|vao|vaos|direcao|lado)`;
  const runs = sentence.findAll(phrase);
  // Two lone lengths could be of anything, unless a direction is named.
  const areLone = runs.every(({ text }) => holds(text, '^ #len $'));
  if (runs.length !== 2 || (areLone && !sentence.has('x|y|direcao|outr[ao]|frente|largura'))) return;
  const names = sentence.has('(?<!x .*)y .{1,30} x|(?<!frente .*)fundo .{1,30} frente') ? ['y', 'x'] : ['x', 'y'];
  sentence.rewrite(phrase, ({ text }) => `, ${names.shift()} = ${text.split(' ').filter(isFigure).join('+')} ,`);
}

/** A house's garage is on the ground, and its porch or laundry is one room of many. */
function readUse(reading: Reading, use: Use): void {
  const isOneRoom = use.takesVehicles || use.id === 'varanda' || use.id === 'servico';
  const isWholeFloor = use.takesVehicles
    ? Number(reading.get('andares')) > 2 || reading.whole.has('carro em-cima')
    : /terra[cç]o/i.test(reading.quoting);
  if (use.isRoof) reading.replace('topo', 'cobertura');
  else if (!isOneRoom) reading.set('uso', use.id);
  else if (isWholeFloor && !reading.sentence.has('em terrea')) {
    reading.ask(`As lajes são para ${quoted(reading.quoting)}? Uso uma só sobrecarga em todos os pisos.`, {
      options: ['uso', 'carga'],
      choices: [
        { label: 'Sim', answer: `uso:${use.id} topo:auto` },
        { ...IGNORE, label: 'Não' },
      ],
    });
  }
}

const RULES: readonly Rule[] = [
  ...CITY,
  sets('(sem|desprezar) vento', 'v0', '0'),
  sets('(vento|v0|velocidade) (de|=|basic[ao]|vento|v0){0,4} <#m/s|#km/h|#>|<#m/s>', 'v0', '$1$2'),
  idle('vento'),
  OTHER_TOWN,
  sets('categoria (de solo)? <i|ii|iii|iv|v>', 'categoria', '$1'),
  ...FOUNDATION_RULES,
  idle('sem escada'),
  rule('sem pilar <p[1-9]~>', (reading, [column = '']) => reading.set('sem', column.toUpperCase())),
  sets('escada (em|lugar|de|laje){0,4} <l[1-9]~>', 'escada', '$1'),
  rule('escada', (reading) =>
    reading.ask(`A escada fica no lugar de qual laje? ${SLAB_ORDER}`, {
      options: ['escada'],
      choices: [...slabChoices('escada'), { ...IGNORE, label: 'Calcule sem ela' }],
      frame: 'escada em {}',
    }),
  ),
  idle(`${USE_TERMS} em terrea`),
  means('<[1-9]> andar tipo? (mais|alem de|fora|em-cima de|sobre) (terrea|piloti)', 'terrea mais $1'),
  means('(?<=terrea (mais|e){1,2})(_|andar? em-cima)', '1 andar'),
  sets('triplex', 'andares', '3'),
  sets('terrea (mais|e){1,2} 1 andar?|(?<=(embaixo|terrea) .?)(mais|e){1,2} 1 andar', 'andares', '2'),
  rule('terrea (mais|e){1,2} <[2-9]> andar?', (reading, [above]) => reading.set('andares', Number(above) + 1)),
  marks('(?<!mais)<[1-9]|[1-9][0-9]> (andar|piso|nivel|laje (?=,|$|1? sobre outra|todo))', 'andares', '$1'),
  rule('sobrado', (reading) => reading.get('andares') !== undefined || reading.set('andares', '2')),
  rule(
    'terrea|laje (de|so de)? (forro|cobertura)',
    (reading) => (reading.get('andares') ?? '1') !== '1' || reading.set('topo', 'cobertura'),
  ),
  means('(pre-moldada|vigota)? de? trilho', 'trilho'),
  means('pre-moldada|trelica|vigota', 'trelicada'),
  sets('eps', 'enchimento', 'eps'),
  sets('lajota', 'enchimento', 'ceramica'),
  sets(`(laje de?)? <${SYSTEM}>`, 'laje', '$1'),
  sets('(vigas|viga) (de|com)? <#size>', 'vigas', '$1'),
  means('<[4-9]|[1-4][0-9]> (pilares|pilar) (de|com)? (?=#size)', '$1 pilares , pilares'),
  sets('(pilares|pilar) (de|com)? <#size>', 'pilares', '$1'),
  rule('(pilares|pilar|vao|vaos) (cada|de ate|ate|maximo de|de maximo) <#len>', (reading, [bay = '']) =>
    reading.set('bay', metresOf(bay)),
  ),
  rule('<[2-9]> vaos em (frente|x|largura) (,|e) <[2-9]> vaos? em (lado|fundo|y|comprimento)', (reading, counts) => {
    const bay = reading.pullNumber('bay');
    return (
      bay !== undefined &&
      counts.map(Number).every((count, place) => reading.set('xy'.charAt(place), bays(bay * count, count)))
    );
  }),
  rule('<[2-9]> vaos (de <#len>)? (para|em|de|por) (cada|2) (lado|direcao)', (reading, [count, length = '']) => {
    const bay = length === '' ? reading.pullNumber('bay') : metresOf(length);
    return bay !== undefined && ['x', 'y'].every((name) => reading.set(name, bays(bay * Number(count), Number(count))));
  }),
  marks('(sem|nao (tem|quero)) pilar~ (em|de)? meio|pilar~ (so|apenas|somente) em 4? canto', 'isOpenPlan'),
  rule(
    '(futur~|depois|mais tarde|preparad[ao]|previs~|recebe|aguenta|poder) .{0,4} ((mais 1?|outro|segundo) andar|em-cima)',
    (reading) =>
      reading.ask('Pilares e fundações devem contar desde já com os andares futuros. Quantos andares serão, ao todo?', {
        options: ['andares'],
        choices: ['2', '3'].map((count) => ({ label: `${count} andares`, answer: `andares:${count} topo:auto` })),
        frame: '{} andares',
      }),
  ),
  marks('<[4-9]|[1-4][0-9]> (pilares|pilar)', 'columns', '$1'),
  sets('telhado (de|com|=|carga){0,2} <#area>', 'telhado', '$1'),
  idle('[1-9] (residencial|suite|comodo)|em (cada|4)? canto|telhado'),
  rule(
    'caixa (de|com)? <#litro|[1-9]~00> ((em|sobre|em-cima de) laje? <l[1-9]~>)?',
    (reading, [volume = '', slab = '']) => {
      const litres = `${numberOf(volume)}L`;
      if (slab !== '') return reading.set('caixa', `${slab}@${litres}`);
      return reading.ask(`Sobre qual laje fica a caixa? ${SLAB_ORDER}`, {
        options: ['caixa'],
        choices: slabChoices('caixa', `@${litres}`),
        frame: `caixa de ${numberOf(volume)} litros em {}`,
      });
    },
  ),
  sets(
    '(andar embaixo|_) (tem|com|de|pe-direito|altura){1,3} <[2-5],~|[2-5]m> (de (altura|pe-direito))? (,|e){1,2} (andar)? (em-cima|demais|outro~) (tem|com|de)? <[2-5],~|[2-5]m>',
    'pedireito',
    '$1+$2',
  ),
  // The outer walls are still there.
  idle('sem parede (em meio|intern[ao]|divisoria|de dentro|por dentro)'),
  ...BEARING_WALLS,
  ...uses(readUse),
  ...walls('parede', (reading, wall) => {
    if (wall.weight !== undefined) reading.set('parede', wall.weight);
    else if (wall.isDetailed) askWallHeight(reading, wall, STOREY_HEIGHTS);
  }),
  notices('predio', 'isTall'),
  means('(?<=#len|#list)em horizontal', 'em x'),
  means('(?<=#len|#list)em vertical', 'em y'),
  means('modulad[ao] em', 'vaos'),
  means('vaos em (largura|frente) =', ', x ='),
  means('vaos em (comprimento|lado|fundo) =', ', y ='),
  ({ sentence }) =>
    sentence.rewrite('(?<=(vaos|grelha) de?)(#len (,|e)){1,6} #size (, #len){0,5} e #len (?!de|andar)', ({ text }) =>
      text.replace(/ [,e] /g, '+'),
    ),
  means('(?<=(vaos|,|e) (x|y))(?=#len #len)<.>', '= $1'),
  ({ sentence }) => sentence.rewrite('(?<=(x|y) =)#len #len{1,7}', ({ text }) => text.replaceAll(' ', '+')),
  means('(em profundidade|para fundo) (?<=vao~ .{1,12})', 'em fundo'),
  means(`(?<=vao~ .{1,8} (,|por|x|e))<[2-8]> (?=de #len ${AXIS} (y|fundo|lado|comprimento|outr[ao]))`, '$1 vaos'),
  means(`(?<!#len)${AXIS} <x|y> (,|=|com|tem|de)? (?=[2-8]? vaos|[2-8] de #len)`, '$1 ='),
  ({ sentence }) =>
    sentence.rewrite('(?<=(x|y) =)#len (, #len (?=,|$)){1,7}', ({ text }) => text.replaceAll(' , ', '+')),
  means('(?<=(x|y) =)<[2-8]> (?=de #len)', '$1 vaos'),
  means('(?<=(x|y) =)<(#len ,?){1,7} e #len>', 'vaos $1'),
  means(
    `(?<!vaos de?|vaos de? #len ,|vaos de? #len , #len ,)<(#len ,?){1,7} e #len> (?=${AXIS} (x|y|outr~|1 direcao|frente|lado|fundo|largura|comprimento))`,
    'vaos $1',
  ),
  ...SPAN_LISTS,
  means('(?<=e|,)1 (?=de #len)', 'vao'),
  // With no word of bays, a front and a depth are the whole house's.
  when(
    ({ whole, purpose }) => purpose !== 'new' || whole.has('vao|vaos|#list|x|y|direcao'),
    means(`vao? de? <#len|#list> ${AXIS} (x|1 direcao|1 lado|largura|frente)`, 'x = $1'),
    means(`vao? de? <#len|#list> ${AXIS} (y|outr~|comprimento|fundo|lado)`, 'y = $1'),
  ),
  means('<#len> de 1 lado (,|e|por){1,2} <#len> de outro lado?', '$1x$2'),
  means('vao? <#len|#list> (por|x) vao? <#len|#list>', 'x = $1 , y = $2'),
  ({ sentence }) =>
    sentence.rewrite('<#any>', ({ text }) =>
      /^[^x]+x[^x]+$/.test(text) && text.includes('+') ? `x = ${text.replace('x', ' , y = ')}` : undefined,
    ),
  means('(?<=(x|y) =)vao', ''),
  means('(?<=vao)so', ''),
  readTwoRuns,
  idle('vigas|viga|pilares|pilar|laje (?!.{0,1} #any)'),
  means('laje|casa|edicula|predio|andar', 'peca'),
];

const BAY = [0.3, 12] as const;
const SIDE = [2, 60] as const;

const SLOTS: readonly Slot[] = [
  { name: 'x', unit: 'm', labels: 'x', range: BAY, shape: 'list' },
  { name: 'y', unit: 'm', labels: 'y', range: BAY, shape: 'list' },
  { name: 'pedireito', title: 'Pé-direito', unit: 'm', labels: 'pe-direito', range: [2, 6] },
  // More is likelier the height of the whole house.
  { name: 'pedireito', unit: 'm', labels: 'altura', range: [2, 4.5] },
  { name: 'h', unit: 'cm', labels: 'h espessura', range: [7, 30], unnamed: [7, 30] },
  { name: 'width', unit: 'm', labels: 'largura frente', range: SIDE },
  { name: 'length', unit: 'm', labels: 'comprimento fundo', range: SIDE },
  { name: 'bay', unit: 'm', labels: 'vao', range: [2, 12] },
  { name: 'baySize', unit: 'm', labels: 'vao malha', range: [2, 12], shape: 'size' },
  { name: 'sides', unit: 'm', labels: 'medida', range: SIDE, unnamed: SIDE, shape: 'size' },
  { name: 'area', unit: 'm²', labels: 'area', range: [4, 5000], unnamed: [4, 5000] },
  { name: 'carga', unit: 'kN/m²', labels: 'sobrecarga carga', range: [0, 30], unnamed: [0, 30] },
  ...MATERIAL_SLOTS,
];

/** Equal bays, to the centimetre, that add up to the side. */
function bays(side: number, count: number): string {
  const bay = Math.round((100 * side) / count) / 100;
  return [...new Array<number>(count - 1).fill(bay), side - bay * (count - 1)].map(figureText).join('+');
}

/** The squarest grid with that many columns, if there is one. */
function gridWith(columns: number, width: number, length: number): [number, number] | undefined {
  const grids = [1, 2, 3, 4, 5, 6].flatMap((across): [number, number][] =>
    columns % (across + 1) === 0 && columns > across + 1 ? [[across, columns / (across + 1) - 1]] : [],
  );
  const longestBay = ([across, along]: [number, number]): number => Math.max(width / across, length / along);
  return grids.toSorted((a, b) => longestBay(a) - longestBay(b))[0];
}

/** In m: what the outer walls may add to the bays. */
const OUTER_WALLS = 0.3;

function checkOuterSize(reading: Reading, sides: readonly number[]): void {
  const ascending = (lengths: readonly number[]): number[] => lengths.toSorted((a, b) => a - b);
  const sums = ascending(['x', 'y'].map((name) => spansOf(reading, name).reduce((sum, bay) => sum + bay, 0)));
  if (ascending(sides).every((side, place) => Math.abs(side - (sums[place] ?? 0)) <= OUTER_WALLS)) return;
  reading.ask(
    `Os vãos somam ${sums.map(figureText).join(' por ')} m, e a casa tem ${sides.map(figureText).join(' por ')}. Quais são os vãos?`,
    {
      options: ['x', 'y'],
      choices: [{ ...IGNORE, label: 'Valem os vãos' }],
    },
  );
}

const UPPER_FLOOR =
  '(com|e|tem) andar em-cima|(primeiro|segundo|terceiro) andar|(em terrea|embaixo) .{0,4} em-cima|casa em-cima de|alt[ao] e baix[ao]';

function askStoreys(reading: Reading): void {
  reading.ask('Quantos andares são, contando o térreo?', {
    options: ['andares'],
    choices: ['2', '3', '4', '6'].map((count) => ({ label: `${count} andares`, answer: `andares:${count}` })),
    frame: '{} andares',
  });
}

const TOP_IN_USE = `(?!forro|cobertura)${USE_TERMS} em-cima|(?<!sem|nao tem)acesso|laje (de piso|para (?!forro|cobertura)${USE_TERMS})|usar laje (como|para)`;

/** A house of one storey has only a roof, unless something is to go on it. */
function askAboutRoof(reading: Reading): void {
  const isRoof = reading.get('topo') === 'cobertura' && (reading.get('andares') ?? '1') === '1';
  if (!isRoof || !reading.whole.has(TOP_IN_USE) || reading.doubts.length > 0) return;
  reading.quoting = '';
  reading.ask('Alguém vai usar o lado de cima da laje? Cobertura não aguenta uso de piso.', {
    options: ['topo', 'andares'],
    choices: [
      { label: 'Sim, como piso', answer: 'topo:auto' },
      { label: 'Sim, com outro andar', answer: 'andares:2 topo:auto' },
      { ...IGNORE, label: 'Não' },
    ],
  });
}

function finish(reading: Reading): void {
  askAboutRoof(reading);
  const isTall =
    reading.pull('isTall') !== undefined && reading.purpose === 'new' && !/edifica/i.test(reading.sentence.typed);
  const hasUpperFloor = reading.purpose === 'new' && reading.whole.has(UPPER_FLOOR);
  if (reading.get('andares') === undefined && (hasUpperFloor || (isTall && reading.get('topo') === undefined)))
    askStoreys(reading);
  const size = amountsOf(reading.pull('sides') ?? '').map(({ value }) => value);
  const isSized = ['width', 'length'].every((name) => reading.get(name) !== undefined);
  const [width, length] = isSized ? [reading.pullNumber('width'), reading.pullNumber('length')] : size;
  const baySize = amountsOf(reading.pull('baySize') ?? '').map(({ value }) => value);
  if (reading.get('enchimento') !== undefined && reading.known('laje') === undefined) reading.set('laje', 'trelicada');
  if (reading.pull('area') !== undefined && length === undefined)
    reading.note('A área não basta: o que conta são os vãos.');
  const hasInnerColumn = ['x', 'y'].every((name) => spansOf(reading, name).length > 1);
  if (reading.pull('isOpenPlan') !== undefined && hasInnerColumn)
    reading.ask('Esses vãos pedem pilares no meio. Calculo com eles? Depois, diga qual tirar, como “tira o P5”.', {
      choices: [{ ...IGNORE, label: 'Sim, com eles' }],
    });
  const crossings = (spansOf(reading, 'x').length + 1) * (spansOf(reading, 'y').length + 1);
  if (reading.get('x') !== undefined && Number(reading.get('columns')) === crossings) reading.pull('columns');
  if (width === undefined || length === undefined || reading.get('x') !== undefined) {
    if (baySize.length === 2) ['x', 'y'].forEach((name, place) => reading.set(name, baySize[place] ?? 0));
    else if (width !== undefined && length !== undefined) checkOuterSize(reading, [width, length]);
    return;
  }
  const [bay, columns] = [reading.pullNumber('bay'), reading.pullNumber('columns')];
  const isOneBay = Math.max(width, length) <= LONGEST_SINGLE_BAY;
  const longest =
    baySize.length === 2 ? baySize : [bay, bay].map((given) => given ?? (isOneBay ? LONGEST_SINGLE_BAY : PROPOSED_BAY));
  const counted = columns === undefined ? undefined : gridWith(columns, width, length);
  const [across = 1, along = 1] =
    counted ?? [width, length].map((side, place) => Math.ceil(side / (longest[place] ?? PROPOSED_BAY) - 1e-9));
  const [x, y] = [bays(width, across), bays(length, along)];
  const grid = `vãos de ${x} m por ${y} m, com ${(across + 1) * (along + 1)} pilares`;
  if (counted || bay !== undefined || baySize.length === 2 || (isOneBay && columns === undefined)) {
    reading.note(`Usei ${grid}.`);
    reading.set('x', x);
    reading.set('y', y);
    return;
  }
  reading.ask(`Sem a planta, proponho ${grid}. Serve? Se não, diga os seus vãos, como 3+5 por 4+6.`, {
    options: ['x', 'y'],
    choices: [{ label: 'Sim, calcule assim', answer: `x:${x} y:${y}` }],
    frame: `${figureText(width)}x${figureText(length)} {}`,
  });
}

export const HOUSE: Member = {
  commands: ['pavimento'],
  names: 'casa|sobrado|edicula|predio|andar',
  rules: RULES,
  slots: () => SLOTS,
  finish,
};
