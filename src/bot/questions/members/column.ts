/** Columns in words: a size, a height and a load, and an exercise's moments. */
import { metresOf, numberOf, valueIn } from '../language/numbers.js';
import { askInstead, idle, marks, means, rule, sets, type Reading, type Rule } from '../reading.js';
import type { Slot } from '../slots.js';
import { UNCLEAR_LOADS, bentSide, BIAXIAL, COLUMN_LOAD_SLOTS, finishColumnLoad, MOMENTS } from './column-loads.js';
import { TANKS } from './loads.js';
import { MATERIAL_SLOTS } from './materials.js';
import type { Member } from './member.js';
import { splitSize, withLength } from './section.js';
import {
  askCount,
  bareDiameter,
  cornerBars,
  countedBars,
  EITHER_BAR,
  spacedBars,
  STEEL_FORMS,
  STIRRUPS,
} from './steel.js';

/** In cm: the usual cover, a stirrup and half of the thinnest bar. */
const LEAST_BAR_DEPTH = 4;

const SIDE = '(#cm|1[2-9]|[2-9][0-9])';

const RULES: readonly Rule[] = [
  means(
    '(?<!#any .{0,30}|(fck|concreto) de?)([2-9]|[1-4][0-9]) (?=pilar~)(?!.* (total|caixa|#litro|divid~|junto~))',
    '',
  ),
  means('pilar|pilares', 'peca'),
  ...BIAXIAL,
  rule('(carga|forca|esforco) horizontal (de|=)? #force', askInstead('Qual é o momento que ela causa, em kN·m?')),
  idle(
    'peca? (de)? (ponta|canto|lado|meio|intermediario|interno) (?<=peca .{1,2})|(em|para)? (2|ambas|amba) direcao|biapoiada|apoiada (em (2 ponta|topo e em? base|base e em? topo))?',
  ),
  marks(
    'engastada (em base|embaixo) (,|e)? livre (em (topo|ponta)|em-cima)|engastada (so|apenas|somente) (em base|embaixo)|engastada e livre|em balanco',
    'isCantilever',
  ),
  rule('biengastada|engastada (em (base|2 ponta))? (e (apoiada|engastada|_) (em topo)?)?', (reading) =>
    reading.note('Tomei o comprimento equivalente igual à altura, sem contar com o engaste.'),
  ),
  rule(
    'curvatura dupla|dupla curvatura',
    (reading) =>
      reading.sentence.has('-~') || askInstead('Diga o momento do topo e o da base, com os sinais.')(reading),
  ),
  idle('curvatura simples'),
  sets('(metodo de)? (peca padrao)? (com|de)? curvatura', 'metodo', 'curvatura'),
  sets('(metodo de)? (peca padrao)? (com|de)? rigidez (k|kappa)?', 'metodo', 'rigidez'),
  idle('(de)? (segunda|2graus|2) ordem'),
  means('(lex|le x) = (ley|le y)', 'le'),
  means('le <x|y>', 'le$1'),
  means('(?<=peca (com|de) #len de)espessura', 'largura'),
  means('de (baldrame|solo|piso) (ate|para)? (laje|viga|teto) (sao|de|tem)', 'altura'),
  means(`(?<=peca (de|com))<${SIDE}> de cada lado`, '$1x$1'),
  rule(
    'le (de|=)? #len em .{1,5} (,|e) de? #len em outr[ao] direcao?',
    askInstead('Diga le, na direção de b, e leh, na de h.'),
  ),
  means('le (de|=)? <#len> em direcao? de? (b|x) (,|e) de? <#len> em direcao? de? (h|y)', 'le $1 , leh $2'),
  means('(escondid[ao]|embutido|dentro) (em|de) parede ,? (de|com|que tem) <#cm|1[2-9]|2[05]>', ', b = $1'),
  rule(
    'le (de|=)? <#len> (em|para) (direcao de)? lado <de #len|menor|maior> e de? <#len> (em|para) direcao? de? lado (de #len|menor|maior)',
    (reading, [first = '', side = '', second = '']) =>
      reading.defer(() => {
        const isAlongB = bentSide(reading, `| ${side}`) === 'b';
        reading.set('le', metresOf(isAlongB ? first : second));
        reading.set('leh', metresOf(isAlongB ? second : first));
      }),
  ),
  idle('(sumir|esconder|embutir|caber|desaparecer) peca? (em|dentro de) parede (?!de|com)'),
  means(
    `<${SIDE}> ((de|em) 1 lado)? (,|e){1,2} (de|em)? outro lado? (pode ser|de|com|e|tem|fica){0,2} <${SIDE}>`,
    'secao $1x$2',
  ),
  means(`<${SIDE}> (de|em) 1 lado (,|e|por){1,2} <${SIDE}> (de|em) outro lado?`, 'secao $1x$2'),
  means(`(?<=peca|secao|lado .{0,3})<${SIDE}> e? <${SIDE}> (?!de (altura|carga|ferro)|ferro)`, '$1x$2'),
  means('1 lado .{0,3} <#cm|1[2-9]|[2-4][05]>', 'b = $1'),
  means('<#cm|1[2-9]|[2-4][05]> em 1? de? lado (?!maior)', 'b = $1'),
  means('quadrada ,? (de|com)? (?=#cm|[1-9][0-9] (?!de (altura|carga)))', 'lado'),
  marks('quadrada', 'isSquare'),
  rule('#size ou (de|precisa de?)? #size', (reading) => reading.note('Entre as seções, procurei a menor que atende.')),
  // Prumo's own d′ is no less than this, so it is on the safe side of such an exercise's.
  rule(
    '(d2|d linha) (de|=)? <#len>',
    (reading, [depth = '']) =>
      valueIn(depth, 'cm') <= LEAST_BAR_DEPTH &&
      reading.note('O d′ vem do cobrimento e das barras, e não do enunciado.'),
  ),
  withLength('altura'),
  cornerBars((each, bar) => `${4 * each} ferro de ${bar}`),
  EITHER_BAR,
  ...STEEL_FORMS,
  ...STIRRUPS,
  spacedBars((reading, bars) => reading.offer(['estribo'], bars)),
  countedBars((reading, bars) => reading.set('armadura', bars)),
  sets(
    '<[468]x1~|[468]x2[05]|[468]x8|1[02]x1[26]~> (?<=(#size|secao) .{1,12}|^ .{1,3})(?<![468]x1[4589]~)',
    'armadura',
    '$1',
  ),
  bareDiameter((reading, diameter) => askCount(reading, `{} ferros de ${diameter}`, ['4', '6', '8'], ['armadura'])),
  ...TANKS,
  means('concentrada', 'carga'),
  MOMENTS,
  ...UNCLEAR_LOADS,
  idle('cada (?!#any|face|lado)|(?<=#m)livre (?!em|em-cima)'),
];

const HEIGHT = [1, 20] as const;

const SLOTS: readonly Slot[] = [
  { name: 'effective', unit: 'm', labels: 'le lex', range: HEIGHT },
  { name: 'leh', unit: 'm', labels: 'ley leh', range: HEIGHT },
  {
    name: 'le',
    title: 'Altura',
    unit: 'm',
    labels: 'altura l comprimento pe-direito desnivel h vao',
    range: [1.2, 15],
    unnamed: HEIGHT,
    bare: [1.5, 9],
  },
  { name: 'b', unit: 'cm', labels: 'b bw hx largura base menor', range: [7, 200] },
  { name: 'h', unit: 'cm', labels: 'h hy maior profundidade', range: [7, 200] },
  { name: 'side', unit: 'cm', labels: 'lado', range: [7, 200] },
  { name: 'section', unit: 'cm', labels: 'secao medida', range: [5, 250], unnamed: [5, 250], shape: 'size' },
  { name: 'eccentricity', unit: 'cm', labels: 'excentricidade e1', range: [0.1, 200] },
  { name: 'eccentricity x', unit: 'cm', labels: 'e1x ex', range: [0.1, 200] },
  { name: 'eccentricity y', unit: 'cm', labels: 'e1y ey', range: [0.1, 200] },
  ...COLUMN_LOAD_SLOTS,
  ...MATERIAL_SLOTS,
];

function finishHeight(reading: Reading): void {
  const [effective, height] = [reading.pull('effective'), reading.get('le')];
  const isCantilever = (effective ?? height) !== undefined && reading.pull('isCantilever') !== undefined;
  if (effective !== undefined) reading.replace('le', effective);
  else if (isCantilever) {
    reading.replace('le', 2 * numberOf(height ?? ''));
    reading.note('Livre no topo, o comprimento equivalente é o dobro da altura.');
  }
  if (height === undefined || height === reading.get('le')) return;
  // Even fixed at both ends, a column buckles over half its height.
  if (numberOf(height) <= 2 * numberOf(reading.get('le') ?? '')) reading.set('lance', height);
  else reading.note(`Os ${height} m não entram no cálculo: vale o le.`);
}

function finish(reading: Reading): void {
  splitSize(reading, 'section', 'b', 'h');
  const side = reading.pull('side') ?? (reading.get('isSquare') === undefined ? undefined : reading.get('b'));
  reading.pull('isSquare');
  if (side !== undefined) for (const name of ['b', 'h']) reading.set(name, side);
  finishHeight(reading);
  if (reading.get('leh') !== undefined && reading.get('leh') === reading.get('le')) reading.pull('leh');
  else if (reading.get('leh') !== undefined) reading.note('Tomei x como a direção do lado b, e y como a do lado h.');
  finishColumnLoad(reading);
  const load = reading.known('nk') ?? reading.known('nd');
  for (const name of load === undefined ? [] : ['eccentricity', 'eccentricity x', 'eccentricity y']) {
    const eccentricity = reading.pullNumber(name);
    if (eccentricity !== undefined)
      reading.set(
        `m${bentSide(reading, `${name} | ${reading.get('axis') ?? ''}`)}`,
        (numberOf(load ?? '') * eccentricity) / 100,
      );
  }
}

export const COLUMN: Member = { commands: ['pilar'], names: 'pilar|pilares', rules: RULES, slots: () => SLOTS, finish };
