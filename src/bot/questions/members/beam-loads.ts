/** What a beam carries, in words: loads per metre, walls, and slabs by their spans. */
import { quoted } from '../../syntax/words.js';
import { amountsOf, isFigure, metresOf, numberOf, valueIn } from '../language/numbers.js';
import { holds } from '../language/sentence.js';
import { askInstead, figureText, idle, means, notices, rule, sets, when, type Reading, type Rule } from '../reading.js';
import type { Slot } from '../slots.js';
import { CARRIED_SLABS, isExplained } from './carried-slabs.js';
import { askWallHeight, STOREY_HEIGHTS, TANKS, walls, type Wall } from './loads.js';
import { POINT_LOADS, sumOf } from './point-loads.js';
import { SELF_WEIGHT, unfactored } from './slab-loads.js';
import { askSpanFor, spansOf } from './supports.js';

const LINE = [0, 500] as const;

export const LINE_LOAD_SLOTS: readonly Slot[] = [
  { name: 'pp', unit: 'kN/m', labels: 'peso-proprio', range: [0, 150] },
  {
    name: 'g',
    title: 'Carga permanente',
    unit: 'kN/m',
    labels: 'permanente g revestimento telhado',
    range: LINE,
    shape: 'list',
    adds: true,
  },
  { name: 'q', title: 'Sobrecarga', unit: 'kN/m', labels: 'sobrecarga q uso utilizacao', range: LINE, shape: 'list' },
  { name: 'factored', unit: 'kN/m', labels: 'pd qd fd de-calculo', range: LINE },
  {
    name: 'load',
    unit: 'kN/m',
    labels: 'carga distribuida total p pk w caracteristico',
    range: [0, 200],
    unnamed: LINE,
  },
  { name: 'torque', unit: 'kN·m/m', labels: 'torcao t', range: LINE },
  { name: 'tributary', unit: 'm', labels: 'influencia', range: [0.2, 15] },
  { name: 'deadPerArea', unit: 'kN/m²', labels: 'permanente g', range: [0, 30] },
  { name: 'finishPerArea', unit: 'kN/m²', labels: 'revestimento', range: [0, 30] },
  { name: 'livePerArea', unit: 'kN/m²', labels: 'sobrecarga q', range: [0, 30] },
  { name: 'loadPerArea', unit: 'kN/m²', labels: 'carga total', range: [0, 40], unnamed: [0, 40] },
];

function placeWall(reading: Reading, wall: Wall): void {
  reading.defer(() => {
    if (wall.place === 'ponta' || /cruz|atravess|transvers|perpendic/i.test(reading.quoting)) {
      reading.ask(`Se ${quoted(reading.quoting)} só cruza a viga, quanto ela descarrega ali, em kg ou kN?`, {
        options: ['pontual', 'parede'],
        choices:
          wall.weight === undefined ? [] : [{ label: 'Corre sobre a viga toda', answer: `parede:${wall.weight}` }],
        frame: `concentrada {} ${wall.place ?? ''}`,
      });
    } else if (wall.weight === undefined) {
      if (wall.isDetailed || !isExplained(reading, 'load')) askWallHeight(reading, wall, ['1', ...STOREY_HEIGHTS]);
    } else if (reading.get('parede') === wall.weight) askInstead('Quanto pesam as paredes, juntas, em kg/m?')(reading);
    else reading.set('parede', wall.weight);
  });
}

/** A load on the last metres of a beam, or on one half of it. */
function loadStretch(reading: Reading, load: string, stretch: string): void {
  const end = sumOf(spansOf(reading, 'vaos'));
  if (end === 0) return askSpanFor(reading, 'vaos', `${load} em ${stretch}`);
  const metres = stretch.split(' ').find(isFigure);
  const loaded = metres === undefined ? end / 2 : metresOf(metres);
  const [from, to] = holds(stretch, 'primeir[ao]|esquerda') ? [0, loaded] : [end - loaded, end];
  reading.append('parcial', `${figureText(valueIn(load, 'kN/m'))}@${figureText(from)}-${figureText(to)}`);
}

const STRETCH = 'ultimo #m|# ultimo m|(primeir[ao]|segund[ao]) metade|(meio|metade) de? (esquerda|direita)';

const EACH_SIDE = '(de|em|para)? (cada|por) (lado|laje)|(?<=(laje|2 lado) .{0,6})cada (?=,|$|e|mais)';

/** A load that comes from each side counts twice. Beside other loads, it is not clear which of them do. */
const FROM_EACH_SIDE: Rule = (reading) => {
  const isAlone =
    !reading.whole.has('vigas|continua|#list|balanco') &&
    reading.sentence.findAll('(?<!parede (de|com)?)#line (?!de parede)|(g|q|permanente|sobrecarga) (=|de)? #')
      .length === 1;
  reading.sentence.rewrite(
    `<#line> (${EACH_SIDE})|(?<=2 (laje|lado) ((?!parede|e|mais).){0,2})<#line> (?!em? total|de parede)`,
    (match) => {
      const [each = ''] = match.parts;
      reading.quoting = reading.sentence.quote(match);
      if (each === '' || !isAlone) {
        reading.ask(`Em ${quoted(reading.quoting)}, qual é a carga por metro na viga, somando tudo?`, {
          options: ['g', 'q'],
          choices: [],
          frame: 'carga {}',
        });
        return '0kn/m';
      }
      reading.note(`Contei ${quoted(reading.quoting)} duas vezes, uma de cada lado.`);
      return `${figureText(2 * valueIn(each, 'kN/m'))}kn/m`;
    },
  );
};

export const BEAM_LOADS: readonly Rule[] = [
  means('(?<=incluido|com)para , para', 'peso-proprio'),
  ...SELF_WEIGHT,
  rule(
    '(so|apenas|somente) (com)? peso-proprio|sem carga (?!sobrecarga|concentrada|permanente)|nada em-cima',
    (reading) => reading.increase('g', 0),
  ),
  means('g mais q', 'carga total'),
  means('(somando|juntando) (laje|parede|telhado) (e (laje|parede|telhado)){1,2} (de|sao)? (?=#line)', 'carga'),
  sets('sem carga? sobrecarga', 'q', '0'),
  rule('(?<!#line .*)carga (de|=)? <[1-9][0-9]0|[1-9][0-9][0-9]0> (?!.* #line)', (reading, [load = '']) =>
    reading.ask(`${quoted(reading.quoting)} é em kg por metro, ou o peso todo?`, {
      options: ['g', 'q', 'pontual'],
      choices: [
        { label: 'kg por metro', answer: 'kg/m' },
        { label: 'kg ao todo', answer: 'kg' },
      ],
      frame: `carga ${load} {}`,
    }),
  ),
  rule(
    '(?<!(#line|#force|#area|#moment) .*)carga (de|=)? <[1-3]|[0-2],#> (?!.* (#line|#force|#area|kn))',
    (reading, [load = '']) =>
      reading.purpose === 'new' &&
      reading.ask(`${quoted(reading.quoting)} é em toneladas por metro, ou em kN/m?`, {
        options: ['g', 'q'],
        choices: [
          { label: 'Toneladas por metro', answer: 'tf/m' },
          { label: 'kN/m', answer: 'kN/m' },
        ],
        frame: `carga ${load} {}`,
      }),
  ),
  notices('total (de|=|e)? #line|#line em? total', 'isTotal'),
  idle('(?<=#line ,? ja?)incluido (carga de)? (parede|laje|telhado) (de #len)? (e (parede|laje|telhado) (de #len)?)?'),
  // In "carga distribuída q = 20", with nothing said to be permanent, q is the whole load.
  ({ sentence }) => {
    if (!sentence.has('permanente|g|sobrecarga')) sentence.rewrite('(?<=carga distribuida? de?)q (?==)', () => '');
  },
  idle(
    '(?<=chata|embutido|invertida|embutido em|dentro de) em? laje|(sem|nao (recebe|tem|vai|pega|leva)) (laje|telhado)',
  ),
  means('(?<=com|recebe|e|aguenta)(laje (de #len)? em? balanco|sacada|marquise) (de #len)?', 'outra-viga'),
  means(
    '(primeiro vao|vao 1) (de|=|,)? <#len> (com|,) <#line> (,|e) (segundo vao?|vao 2) (de|=|,)? <#len> (com|,) <#line> (?!.* (terceiro|vao 3))',
    'vao $1+$3 , $2 em primeiro , $4 em segundo',
  ),
  means('(?<=^|,|com)<#line> em primeiro vao? (,|e) <#line> em segundo vao? (?=,|$)', 'g = $1+$2'),
  means('<#line|#> em (primeiro|1graus) vao? (,|e) (de)? <#line|#> em (segundo|2graus|outro) vao?', '$1+$2'),
  when(
    ({ sentence }) => sentence.has('#list|vaos'),
    means('(?<=(g|q|permanente|sobrecarga) (=|de)?)<#line|#> e <#line> (?=,|$|e)', '$1+$2'),
  ),
  idle('(?<=#line|(=|sobrecarga|permanente|g|q) #)em (2|3|amb[ao]~|tod[ao]~) (vaos|(?=,|$))'),
  means('de m <#> (ate|para)? m <#>', 'de $1m a $2m'),
  means('(?<=entre|de|e|ate)m <#>', '$1m'),
  means('parede de <#line> (?=(so|apenas|somente)? (de|entre) #len (a|e|ate) #len)', '$1'),
  means(
    '(?<!#line .{0,3})((so|apenas|somente)? em? trecho|so|apenas|somente|^) (de|entre) <#len> (a|e|ate) <#len> (recebe|tem|com|ha|de|carga|atuam|vai|,){0,3} <#line> permanente?',
    '$3 de $1 a $2',
  ),
  means('<#line> (so|apenas|somente)? em (primeiro <#m>|<#> primeiro m)', '$1 de 0 a $2$3'),
  rule(
    `<#line> permanente? (so|apenas|somente)? em <${STRETCH}>`,
    (reading, [load = '', stretch = '']) =>
      !reading.sentence.has(`(sobrecarga|q) (de|=)? ${load}`) &&
      reading.defer(() => loadStretch(reading, load, stretch)),
  ),
  // A load per metre stands for the slab or the wall that is named with it, unless that is added to it.
  notices(
    '#line (,|e|mais){1,2} (laje|parede)|#line com parede em-cima|#line .{0,3} (ainda|tambem|depois|mais) .{0,3} (laje|parede)|#line de (telhado|revestimento)|(telhado|revestimento) (de|com|=)? #line|(sem (contar|incluido)|fora|alem de|nao incluido) (carga de)? (laje|parede)',
    'hasMore',
  ),
  rule(
    '<#line> (em|so em|sobre) (1 de?)? (meio|metade|trecho|parte|primeir[ao]|segund[ao]|balanco|vao (de)? (esquerda|direita|maior|menor|meio))',
    (reading, [load = '']) =>
      reading.ask(
        `Em ${quoted(reading.quoting)}, de onde a onde vai a carga? Diga em metros desde a esquerda, como 0 a 2,5.`,
        {
          options: ['parcial', 'g', 'q'],
          choices: [{ label: 'Na viga toda', answer: `carga ${load}` }],
          frame: `${load} de {}`,
        },
      ),
  ),
  // Beside a bare g, a bare figure for the wall is a load too.
  when(({ sentence }) => sentence.has('g =? #'), means('parede =? <#> (?!de)', 'parede $1kn/m')),
  // "10 kN/m da laje mais 6 da parede"
  ({ sentence }) =>
    sentence.rewrite(
      '<#line> <de laje (,|e|mais){1,2}> <#> (?=de parede)',
      ({ parts: [load = '', between, wall] }) => `${load} ${between} ${load.replace(/^[\d,]+/, wall ?? '')}`,
    ),
  means('(?<=parede)mais (?=#line)', 'de'),
  means('(cada laje|(?<=^|,)de cada lado) ((?!#any|,|parede).){0,2} <#line>', '$1 de cada lado'),
  FROM_EACH_SIDE,
  ...walls('parede|mureta', placeWall),
  ...CARRIED_SLABS,
  ...TANKS,
  ...POINT_LOADS,
  rule(
    '<#line> (permanente|so|apenas|somente|em|trecho){0,3} (entre|de) m? <#len> (e|a|ate) <#len>',
    (reading, [load = '', from = '', to = '']) =>
      reading.append(
        'parcial',
        `${figureText(valueIn(load, 'kN/m'))}@${figureText(metresOf(from))}-${figureText(metresOf(to))}`,
      ),
  ),
];

/** In kN/m²: the least that a floor weighs with all that is on it. */
const LIGHTEST_FLOOR = { deadPerArea: 2, loadPerArea: 3.5 };

/** A load that is less than the slab itself can only come on top of it. */
function keepSlabsOwnWeight(reading: Reading): void {
  if (reading.get('slabSpans') === undefined || reading.whole.has('total|incluido|peso-proprio|forro|cobertura'))
    return;
  const isSolid = [undefined, 'macica'].includes(reading.get('slabType'));
  const own = isSolid ? numberOf(reading.get('slabDepth') ?? '0') / 4 : 0;
  for (const [name, onTop] of [
    ['deadPerArea', 'finishPerArea'],
    ['loadPerArea', 'livePerArea'],
  ] as const) {
    const load = reading.get(name);
    if (load === undefined) continue;
    const isOnTop = numberOf(load) < Math.max(own, LIGHTEST_FLOOR[name]) && reading.get(onTop) === undefined;
    reading.note(`Entendi que os ${load} kN/m² ${isOnTop ? 'não' : 'já'} incluem o peso da laje.`);
    if (isOnTop) reading.set(onTop, reading.pull(name) ?? load);
  }
}

function spreadAreaLoads(reading: Reading): void {
  keepSlabsOwnWeight(reading);
  const loads = (['deadPerArea', 'livePerArea', 'loadPerArea'] as const).map((name) => reading.get(name));
  const isSlabsOwn = reading.get('tributary') === undefined && loads[2] === undefined && loads[0] === undefined;
  if (loads.every((load) => load === undefined) || isSlabsOwn) return;
  const halves = amountsOf(reading.pull('slabSpans') ?? '').reduce((sum, { value }) => sum + value / 2, 0);
  const width = reading.pullNumber('tributary') ?? halves;
  if (!Number.isFinite(width)) return;
  for (const name of ['slabDepth', 'slabType']) reading.pull(name);
  for (const [name, line] of [
    ['deadPerArea', 'g'],
    ['finishPerArea', 'g'],
    ['livePerArea', 'q'],
    ['loadPerArea', 'load'],
  ] as const) {
    const load = reading.pullNumber(name);
    if (load !== undefined) reading.increase(line, load * width);
  }
  reading.note(`Multipliquei as cargas por m² pela largura de influência, de ${figureText(width)} m.`);
}

function finishSlab(reading: Reading): void {
  const [spans, depth, type] = ['slabSpans', 'slabDepth', 'slabType'].map((name) => reading.pull(name));
  if (spans !== undefined) reading.set('laje', spans);
  if (reading.known('laje') === undefined) return;
  const isSolid = type === undefined || type === 'macica';
  if (depth !== undefined && isSolid) reading.set('hlaje', depth);
  if (!isSolid) reading.note('Contei o peso de uma laje maciça, que é maior; para o da sua, use pplaje.');
  for (const [said, name] of [
    ['livePerArea', 'qlaje'],
    ['finishPerArea', 'revestimento'],
  ] as const) {
    const load = reading.pull(said);
    if (load !== undefined) reading.set(name, load);
  }
}

function askNature(reading: Reading, load: string): void {
  reading.ask(`${quoted(reading.quoting)} é a carga permanente, a de uso ou a soma das duas?`, {
    options: ['g', 'q'],
    choices: [
      { label: 'Permanente', answer: `g:${load}` },
      { label: 'De uso', answer: `q:${load}` },
      { label: 'A soma', answer: `g:${load} q:0` },
    ],
  });
}

export function finishBeamLoads(reading: Reading): void {
  reading.runDeferred();
  reading.pull('hasMore');
  spreadAreaLoads(reading);
  finishSlab(reading);
  const factored = reading.pullNumber('factored');
  if (factored !== undefined) reading.increase('load', unfactored(reading, factored));
  const isTotal = reading.pull('isTotal') !== undefined;
  const [whole = 0, ...parts] = ['load', 'g', 'q'].map((name) => numberOf(reading.get(name) ?? '0'));
  const rest = parts.reduce((left, part) => left - part, whole);
  if (isTotal && whole > 0 && rest >= 0) reading.replace('load', rest);
  const load = reading.pull('load');
  if (
    load !== undefined &&
    reading.purpose === 'change' &&
    reading.known('q') !== undefined &&
    reading.get('q') === undefined
  ) {
    askNature(reading, load);
  } else if (load !== undefined) {
    reading.increase('g', numberOf(load));
    if (reading.get('q') === undefined) {
      reading.note('Tomei a carga toda como permanente, o pior caso para a flecha. Para separar, use g e q.');
    }
  }
  // Only a load per metre can hold the beam's own weight, and a slab's "own weight" is the slab's.
  const mayHold =
    reading.purpose !== 'new' ||
    reading.whole.has('desprezar') ||
    ((reading.get('g') ?? reading.get('q')) !== undefined && !reading.whole.has('#area|laje de? #line'));
  if (reading.pull('hasSelfWeight') !== undefined && mayHold) reading.set('pp', '0');
}
