/** What a beam carries, in words: loads per metre, forces at a place, walls, and slabs by their spans. */
import { quoted } from '../../syntax/words.js';
import { amountsOf, isFigure, metresOf, numberOf, valueIn } from '../language/numbers.js';
import { holds } from '../language/sentence.js';
import { askInstead, figureText, idle, means, notices, rule, sets, when, type Reading, type Rule } from '../reading.js';
import type { Slot } from '../slots.js';
import { CARRIED_SLABS, isExplained } from './carried-slabs.js';
import { ALSO, AT_MIDSPAN, withDetails } from './details.js';
import { askWallHeight, STOREY_HEIGHTS, TANKS, walls, type Wall } from './loads.js';
import { SELF_WEIGHT, unfactored } from './slab-loads.js';
import { askSpanFor, spansOf } from './supports.js';

const LINE = [0, 500] as const;

const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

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

const FROM = '(de (apoio|ponta|lado|engastada|pilar|inicio|comeco)? (de|a)? (esquerda|direita|a|b|livre)?)';
const INNER_SUPPORT = '#len de (apoio|pilar) de? (meio|intermediario|interno|c)';

const FORCE_DETAILS = {
  nature: '(carga|como)? <sobrecarga|permanente>',
  kind: 'concentrada|ponto|cada (?!lado|apoio|ponta|terco|vao)',
  factored: 'de-calculo',
  span: '<primeiro|segundo|terceiro|ultimo|cada> vao|<balanco> (?!(de|=)? #any)',
  spread: '(distribuida|total) (paralela|em tod~)? (de? (vao|peca))?',
  thirds: '(cada|a? [12])? terco (?!medi[ao]|meio)(de vao)?',
  bothEnds: '(a|distante) <#len> de cada (apoio|ponta|lado)|,? cada a <#len> de 1? (apoio|ponta|lado)',
  place: `${ALSO} (meio (de (peca|vao))?|ponta (livre|de (balanco|peca))? (de? (esquerda|direita))?|(a|distante de?|x =|posicao|(?<=em)) #len (?!de (vao|altura|balanco))((,|e) (outr[ao])? a? #len){0,3} ${FROM}?)`,
};

const SPREAD_APART = '(?<=^|,)(distribuida|repartid[ao]|dividid[ao]) (por igual|igualmente)?';

type Force = Partial<Record<keyof typeof FORCE_DETAILS, string>>;

/** Where each span begins and ends. */
type Stretch = readonly [from: number, to: number];

/** The spans that a force is said to be on. Unless it is told, that is the one between supports, if there is only one. */
function stretchesOf({ span }: Force, spans: readonly number[], supports: string): Stretch[] {
  const all = spans.map((length, place): Stretch => [
    sumOf(spans.slice(0, place)),
    sumOf(spans.slice(0, place)) + length,
  ]);
  const hangs = (place: number): boolean =>
    (place === 0 && supports.startsWith('L')) || (place === all.length - 1 && supports.endsWith('L'));
  const inner = all.filter((_, place) => all.length === 1 || !hangs(place));
  if (span === 'balanco') return all.filter((_, place) => hangs(place));
  if (span === undefined) return inner.length === 1 ? inner : [];
  const place = span === 'ultimo' ? inner.length - 1 : ['primeiro', 'segundo', 'terceiro'].indexOf(span);
  return span === 'cada' ? inner : inner.slice(place, place + 1);
}

/** From the left end, in m; none where the words could be more than one place. */
function placesOf(reading: Reading, force: Force, spans: readonly number[]): number[] {
  const { place = '', thirds, bothEnds, span } = force;
  const supports = reading.known('apoios') ?? 'AA';
  const stretches = stretchesOf(force, spans, supports);
  const tips = [0, sumOf(spans)].filter(
    (_, end) => supports[end] === 'L' && !holds(place, `^ ponta .* ${end === 0 ? 'direita' : 'esquerda'}`),
  );
  const isFromRight =
    holds(place, 'direita|b') || holds(place, { LE: 'engastada|apoio|pilar', AE: 'engastada' }[supports] ?? 'direita');
  const inEach = (distances: (length: number) => number[]): number[] =>
    stretches.flatMap(([from, to]) => distances(to - from).map((each) => (isFromRight ? to - each : from + each)));
  if (thirds !== undefined && /cada|ter[cç]os/i.test(reading.quoting) && !holds(thirds, '2'))
    return inEach((length) => [length / 3, (2 * length) / 3]);
  if (thirds !== undefined)
    return reading.whole.has('direita') ? [] : inEach((length) => [(length * (holds(thirds, '2') ? 2 : 1)) / 3]);
  if (bothEnds !== undefined) return inEach((length) => [metresOf(bothEnds), length - metresOf(bothEnds)]);
  const distances = place.split(' ').filter(isFigure).map(metresOf);
  if (distances.length === 0) {
    const isAtTip = holds(place, 'ponta') || (place === '' && (span === 'balanco' || spans.length === 1));
    return (isAtTip && tips.length > 0) || holds(place, 'ponta') ? tips : inEach((length) => [length / 2]);
  }
  // It is measured from something that was not read.
  if (
    (holds(place, '#len de $') && !/ de A\b/.test(reading.sentence.typed)) ||
    (spans.length > 1 && reading.whole.has(INNER_SUPPORT))
  )
    return [];
  const isFromTip = tips.length === 1 && holds(place, 'livre|ponta (?!.? (esquerda|direita))');
  if (isFromTip) return distances.map((distance) => Math.abs((tips[0] ?? 0) - distance));
  const isFromSupport = span !== undefined || holds(place, 'apoio|pilar|engastada|b');
  // With an overhang, "do apoio" may be towards either side of it.
  if (isFromSupport && tips.length > 0 && spans.length > 1 && !holds(place, 'esquerda|direita|de a|apoio (a|b)'))
    return span === 'balanco' && tips[0] !== 0 ? inEach(() => distances) : [];
  if (isFromSupport && (stretches.length > 0 || holds(place, 'b'))) return inEach(() => distances);
  if (isFromSupport && tips.length > 0) return [];
  return distances.map((distance) => (isFromRight ? sumOf(spans) - distance : distance));
}

function askWhere(
  reading: Reading,
  figure: string,
  choices: readonly (readonly [label: string, answer: string])[],
): void {
  const origin = reading.known('apoios')?.startsWith('L') ? 'à ponta esquerda' : 'ao apoio esquerdo';
  reading.ask(`Onde fica a carga de ${quoted(reading.quoting)}? Pode dizer a distância ${origin}.`, {
    options: ['pontual', 'vigas', 'g', 'q'],
    choices: choices.map(([label, answer]) => ({ label, answer })),
    frame: `${figure} a {}`,
  });
}

function placeForce(reading: Reading, found: Force, thing: string): void {
  const figure = thing.split(' ').at(-1) ?? '';
  const isFactored = found.factored !== undefined || holds(thing, 'pd|fd|de-calculo');
  const force = isFactored ? unfactored(reading, valueIn(figure, 'kN')) : valueIn(figure, 'kN');
  const count = Number(/^[2-4](?= )/.exec(thing)?.[0] ?? 1);
  const isLive = found.nature === 'sobrecarga' || holds(thing, 'sobrecarga|q');
  reading.defer(() => {
    const spans = spansOf(reading, 'vaos');
    const isPlaced = [found.place, found.thirds, found.bothEnds].some((detail) => detail !== undefined);
    const isPoint = isPlaced || found.kind !== undefined || holds(thing, 'concentrada');
    if (spans.length === 0)
      return askSpanFor(reading, 'vaos', [thing, found.nature, found.factored, found.spread, found.place].join(' '));
    if (found.spread !== undefined && !isPoint) {
      reading.note(`Reparti os ${figureText(force)} kN por toda a viga.`);
      reading.increase(isLive ? 'q' : 'g', force / sumOf(spans));
      return;
    }
    const places = isPoint ? placesOf(reading, found, spans) : [];
    if (places.length === 0 || (count > 1 && places.length !== count)) {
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
    reading.sentence.findAll('(?<!parede (de|com)?)#line (?!de parede)|(g|q|permanente|sobrecarga) (=|de)? #')
      .length === 1;
  reading.sentence.rewrite(`<#line> (${EACH_SIDE})|(?<=2 (laje|lado) .{0,2})<#line> (?!em? total)`, (match) => {
    const [each = ''] = match.parts;
    reading.quoting = reading.sentence.quote(match);
    if (each === '' || !isAlone) {
      reading.ask(`Em ${quoted(reading.quoting)}, qual é a carga por metro, somando os dois lados?`, {
        options: ['g', 'q'],
        choices: [],
        frame: 'carga {}',
      });
      return '0kn/m';
    }
    reading.note(`Contei ${quoted(reading.quoting)} duas vezes, uma de cada lado.`);
    return `${figureText(2 * valueIn(each, 'kN/m'))}kn/m`;
  });
};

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
  idle(
    '(?<=chata|embutido|invertida|embutido em|dentro de) em? laje|(sem|nao (recebe|tem|vai|pega|leva)) (laje|telhado)',
  ),
  means('(?<=com|recebe|e|aguenta)(laje (de #len)? em? balanco|sacada|marquise) (de #len)?', 'outra-viga'),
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
  means('de? cada (laje|lado) ((?!#any|,|parede).){0,2} <#line>', '$1 de cada lado'),
  FROM_EACH_SIDE,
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
  // Two parts of one force share its place.
  means(
    `<(concentrada|g|permanente) (de|=)? #force permanente?|#force permanente> e <(q|sobrecarga)? (de|=)? #force sobrecarga?> <a #len ${FROM}?|em (meio|ponta)>`,
    '$1 $3 , $2 $3',
  ),
  withDetails(
    '((outra-viga|pilar) (?=concentrada)|[2-4] (?=carga|forca|concentrada))? (carga|forca|concentrada|sobrecarga|permanente|de|p|p[12]|f|pd|fd|de-calculo|q|g|=){0,5} #force',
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
