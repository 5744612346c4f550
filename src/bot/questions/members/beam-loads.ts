/** What a beam carries, in words: loads per metre, forces at a place, walls, and slabs by their spans. */
import { quoted } from '../../syntax/words.js';
import { amountsOf, isFigure, metresOf, numberOf, valueIn } from '../language/numbers.js';
import { holds } from '../language/sentence.js';
import { figureText, idle, means, notices, rule, sets, when, type Reading, type Rule } from '../reading.js';
import type { Slot } from '../slots.js';
import { CARRIED_SLABS, isExplained } from './carried-slabs.js';
import { ALSO, AT_MIDSPAN, withDetails } from './details.js';
import { askWallHeight, STOREY_HEIGHTS, TANKS, walls, type Wall } from './loads.js';
import { SELF_WEIGHT, unfactored } from './slab-loads.js';
import { askSpanFor, spansOf } from './supports.js';

const LINE = [0, 500] as const;

export const LINE_LOAD_SLOTS: readonly Slot[] = [
  { name: 'pp', unit: 'kN/m', labels: 'peso-proprio', range: [0, 150] },
  {
    name: 'g',
    title: 'Carga permanente',
    unit: 'kN/m',
    labels: 'permanente g revestimento',
    range: LINE,
    shape: 'list',
    adds: true,
  },
  { name: 'q', title: 'Sobrecarga', unit: 'kN/m', labels: 'sobrecarga q uso', range: LINE, shape: 'list' },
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
    if (wall.weight === undefined) {
      if (wall.isDetailed || !isExplained(reading, 'load')) askWallHeight(reading, wall, ['1', ...STOREY_HEIGHTS]);
    } else reading.set('parede', wall.weight);
  });
}

const FROM = '(de (apoio|ponta|lado|engastada|pilar|inicio|comeco)? (de|a)? (esquerda|direita|a|b|livre)?)';

const FORCE_DETAILS = {
  nature: '(carga|como)? <sobrecarga|permanente>',
  kind: 'concentrada|ponto|cada (?!lado|apoio|ponta|terco)',
  spread: '(distribuida|total) (paralela|em tod~)? (de? (vao|peca))?',
  thirds: 'cada? terco (de vao)?',
  bothEnds: '(a|distante) <#len> de cada (apoio|ponta|lado)|,? cada a <#len> de 1? (apoio|ponta|lado)',
  place: `${ALSO} (meio (de (peca|vao))?|ponta (livre|de (balanco|peca))?|(a|distante de?|x =|posicao|(?<=em)) #len (?!de (vao|altura|balanco))((,|e) (outr[ao])? a? #len){0,3} ${FROM}?)`,
};

const SPREAD_APART = '(?<=^|,)(distribuida|repartid[ao]|dividid[ao]) (por igual|igualmente)?';

type Force = Partial<Record<keyof typeof FORCE_DETAILS, string>>;

/** From the left end, in m; nothing where the words could be more than one place. */
function placesOf(
  reading: Reading,
  { place = '', thirds, bothEnds }: Force,
  spans: readonly number[],
): number[] | undefined {
  const length = spans.reduce((sum, span) => sum + span, 0);
  const supports = reading.known('apoios') ?? 'AA';
  const isFree = [supports.startsWith('L'), supports.endsWith('L')];
  if (thirds !== undefined && !/cada|ter[cç]os/i.test(reading.quoting)) return undefined;
  if (thirds !== undefined) return [length / 3, (2 * length) / 3];
  if (bothEnds !== undefined) return [metresOf(bothEnds), length - metresOf(bothEnds)];
  const distances = place
    .split(' ')
    .filter((term) => /^\d/.test(term))
    .map(metresOf);
  const isFromRight = holds(place, 'direita|b|livre') || (supports === 'EL' && holds(place, 'ponta'));
  if (distances.length > 0) return distances.map((distance) => (isFromRight ? length - distance : distance));
  const tips = [0, length].filter((_, end) => isFree[end]);
  if (holds(place, 'ponta') || (place === '' && spans.length === 1 && tips.length > 0))
    return tips.length > 0 ? tips : undefined;
  const inner = spans.slice(isFree[0] ? 1 : 0, isFree[1] && spans.length > 1 ? -1 : undefined);
  return inner.length === 1 ? [(isFree[0] ? (spans[0] ?? 0) : 0) + (inner[0] ?? 0) / 2] : undefined;
}

function askWhere(
  reading: Reading,
  figure: string,
  choices: readonly (readonly [label: string, answer: string])[],
): void {
  reading.ask(`Onde fica a carga de ${quoted(reading.quoting)}? Pode dizer a distância ao apoio esquerdo.`, {
    options: ['pontual', 'vigas', 'g', 'q'],
    choices: choices.map(([label, answer]) => ({ label, answer })),
    frame: `${figure} a {}`,
  });
}

function placeForce(reading: Reading, found: Force, thing: string): void {
  const figure = thing.split(' ').at(-1) ?? '';
  const force = valueIn(figure, 'kN');
  const count = Number(/^[2-4](?= )/.exec(thing)?.[0] ?? 1);
  const isLive = found.nature === 'sobrecarga' || holds(thing, 'sobrecarga|q');
  reading.defer(() => {
    const spans = spansOf(reading, 'vaos');
    const isPlaced = [found.place, found.thirds, found.bothEnds].some((detail) => detail !== undefined);
    const isPoint = isPlaced || found.kind !== undefined || holds(thing, 'concentrada');
    if (spans.length === 0)
      return askSpanFor(reading, 'vaos', [thing, found.nature, found.spread, found.place].join(' '));
    if (found.spread !== undefined && !isPoint) {
      reading.note(`Reparti os ${figureText(force)} kN por toda a viga.`);
      reading.increase(isLive ? 'q' : 'g', force / spans.reduce((sum, span) => sum + span, 0));
      return;
    }
    const places = isPoint ? placesOf(reading, found, spans) : undefined;
    if (!places || (count > 1 && places.length !== count)) {
      const atMiddle = [['No meio', `${figure} no meio`]] as const;
      const spread = [
        ['Ao todo, repartida', `${figure} distribuida`],
        ['Por metro', `${figure}/m`],
      ] as const;
      return askWhere(reading, figure, [...(spans.length === 1 ? atMiddle : []), ...(isPoint ? [] : spread)]);
    }
    if (!isPlaced) reading.note(`Pus os ${figureText(force)} kN no pior ponto, a ${figureText(places[0] ?? 0)} m.`);
    for (const place of places)
      reading.append(
        holds(thing, 'outra-viga') ? 'vigas' : 'pontual',
        `${figureText(force)}${isLive ? 'q' : ''}@${figureText(place)}`,
      );
  });
}

/** A load on the last metres of a beam, or on one half of it. */
function loadStretch(reading: Reading, load: string, stretch: string): void {
  const end = spansOf(reading, 'vaos').reduce((sum, span) => sum + span, 0);
  if (end === 0) return askSpanFor(reading, 'vaos', `${load} em ${stretch}`);
  const metres = stretch.split(' ').find(isFigure);
  const loaded = metres === undefined ? end / 2 : metresOf(metres);
  const [from, to] = holds(stretch, 'primeir[ao]|esquerda') ? [0, loaded] : [end - loaded, end];
  reading.append('parcial', `${figureText(valueIn(load, 'kN/m'))}@${figureText(from)}-${figureText(to)}`);
}

const STRETCH = 'ultimo #m|# ultimo m|(primeir[ao]|segund[ao]) metade|(meio|metade) de? (esquerda|direita)';

export const BEAM_LOADS: readonly Rule[] = [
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
  idle('(?<=chata|embutido|invertida|embutido em|dentro de) em? laje|(sem|nao (recebe|tem|vai)) (laje|telhado)'),
  means('(?<=com|recebe|e|aguenta)(laje (de #len)? em? balanco|sacada|marquise) (de #len)?', 'outra-viga'),
  means('<#line|#> em (primeiro|1graus) vao? (,|e) (de)? <#line|#> em (segundo|2graus|outro) vao?', '$1+$2'),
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
    '#line (,|e|mais){1,2} (laje|parede)|(sem (contar|incluido)|fora|alem de|nao incluido) (carga de)? (laje|parede)',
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
  ...walls('parede|mureta', placeWall),
  ...CARRIED_SLABS,
  ...TANKS,
  // "Cargas de 20 e 30 kN a 2 e 4 m"
  ({ sentence }) =>
    sentence.rewrite(
      `<#|#force> e <#force> ,? a <#len> e a? <#len> <${FROM}>?`,
      ({ parts: [first = '', second = '', near, far, end] }) => {
        const force = /\d$/.test(first) ? second.replace(/^[\d,]+/, first) : first;
        return `${force} a ${near} ${end} , ${second} a ${far} ${end}`;
      },
    ),
  means(
    `<#force> <e ((?!#any).){0,3} #force> , (ambas|2) concentrada? <a #len ${FROM}|em (meio|ponta)>`,
    '$1 $3 , $2 $3',
  ),
  means('<((?!,).){0,3} #force> em peca de <#m> (de vao)? ,? (?=a #len|em meio|em ponta)', 'vao $2 , $1'),
  means(
    `<outra-viga|pilar> (se|apoiada|nascendo|que|nasce|chegando|em-cima|nela|esse){0,4} <a #len ${FROM}|em (meio|ponta) (de (vao|peca))?> ,? (com|de|carga|recebe|descarrega|reacao|trazendo|largando){1,4} <#force>`,
    '$1 com $3 $2',
  ),
  means('(?<=^|,|e)em? <meio|ponta> (com|de|tem|leva|recebe|=) <#force> (?!a #len|em meio|em ponta)', '$2 em $1'),
  means(
    `<(a #len ${FROM}|em (meio|ponta) (de (vao|peca|balanco))?)> ,? (atua|recebe|age|existe|tem|ha|vai)? <(carga|forca|concentrada|sobrecarga|permanente|de|p|=){1,5} #force> (?!(aplicada|situada)? (a #len|em meio|em ponta))`,
    '$2 $1',
  ),
  means(
    '(recebe|com|e|de|apoiada)? <outra-viga|pilar> (apoiada|em-cima|que|recebe|descarrega|carga|reacao|de|com|nascendo|nela|largando|trazendo){0,5} <#force>',
    '$1 concentrada $2',
  ),
  withDetails(
    '((outra-viga|pilar) (?=concentrada)|[2-4] (?=carga|forca|concentrada))? (carga|forca|concentrada|sobrecarga|permanente|de|p|p[12]|f|q|g|=){0,5} #force',
    FORCE_DETAILS,
    placeForce,
    {
      bothEnds: FORCE_DETAILS.bothEnds,
      place: `${AT_MIDSPAN}|(?<=carga (fica|vai|esta|atua))em meio|(?<=^|,|e)em ponta (?!esquerda|direita)|a #len ${FROM} (?<!#len de)`,
      spread: SPREAD_APART,
    },
  ),
  rule(
    '<#line> (permanente|so|apenas|somente|em|trecho){0,3} (entre|de) m? <#len> (e|a|ate) <#len>',
    (reading, [load = '', from = '', to = '']) =>
      reading.append(
        'parcial',
        `${figureText(valueIn(load, 'kN/m'))}@${figureText(metresOf(from))}-${figureText(metresOf(to))}`,
      ),
  ),
];

function spreadAreaLoads(reading: Reading): void {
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
  if (reading.pull('hasSelfWeight') !== undefined) reading.set('pp', '0');
}
