/** Forces at a place on a beam, in words, and where that place is from its left end. */
import { quoted } from '../../syntax/words.js';
import { isFigure, metresOf, valueIn } from '../language/numbers.js';
import { holds } from '../language/sentence.js';
import { figureText, means, type Reading, type Rule } from '../reading.js';
import { ALSO, AT_MIDSPAN, withDetails } from './details.js';
import { unfactored } from './slab-loads.js';
import { askSpanFor, spansOf } from './supports.js';

export const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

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

export const POINT_LOADS: readonly Rule[] = [
  means('(?<=a #len)de distancia (?=de)', ''),
  means('(?<=a #len de)primeiro (apoio|pilar)', 'apoio esquerda'),
  means('(?<=^|,|e)f [12] (?== #force)', 'f'),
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
];
