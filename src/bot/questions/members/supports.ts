/** Spans and supports in words: of a line (a beam, a joist) and of a panel's four edges. */
import { quoted } from '../../syntax/words.js';
import { amountsOf, metresOf, numberOf } from '../language/numbers.js';
import { holds } from '../language/sentence.js';
import {
  amounts,
  figureText,
  idle,
  marks,
  means,
  notices,
  rule,
  sets,
  when,
  type Reading,
  type Rule,
} from '../reading.js';

const BEARER = '(vigas|viga|pilares|pilar|cinta|canaleta|apoio|perfil|parede)';

/** What a member rests on is no load on it. `others` are the members that could hold this one up. */
export const restingOn = (others: string): Rule[] => [
  idle(
    `(sem|nao (quero|tem|vai|ter|colocar){1,2}) (nenhum|nenhuma|colocar|usar|precisa de)? ${others} (?!(em|de) (1|outr[ao])? (ponta|frente|fundo))(em meio|embaixo|intermediario)?`,
  ),
  idle('sem apoio (em meio|intermediario)'),
  means(
    `<apoiada|engastada|biapoiada|biengastada> (so|direto)? (em|sobre|por|entre) [2-4]? ${others} (de (lado|contorno|concreto))?`,
    '$1',
  ),
  means(
    `de ${BEARER} (para|ate)? (outro|outra|${BEARER})|entre (eixo de)? 2? ${BEARER}|entre eixo|intereixo de ${BEARER}`,
    'vao',
  ),
  idle(
    `(sobre|em-cima de) [2-4]? ${others}|com ${others} (em volta|em redor|em 4 lado|em todo lado|em contorno|em ponta|em 2 ponta)`,
  ),
];

/** A member that passes over a support is continuous. */
export const RUNS_ON: readonly Rule[] = [
  means(
    `(passa|passando|corre|correndo|vai|segue) (direto|inteir[ao]|reto)? continua? (em-cima de|sobre) ${BEARER} (de meio|em meio|meio|intermediario)|(passa|passando) direto (em-cima de|sobre) ${BEARER}`,
    'continua ,',
  ),
  when(
    ({ sentence }) =>
      sentence.has('continua|(pilar|apoio) em meio') &&
      !sentence.has('vao~ de? #any|laje .{0,2} #len (de|em|para) 1? lado'),
    means('<#len> (de|em|para) 1? lado (,|e){1,2} <#len> (de|em|para) outro lado?', 'vao $1+$2'),
    means('(?<!(laje|balanco|beiral|apoio) .{0,2})<#len> (de|para|em) cada lado', 'vao $1+$1'),
  ),
];

export const CLEAR_SPAN: Rule = (reading) => {
  reading.quoting = 'vão livre';
  if (
    reading.sentence.rewrite(
      `(?<=vao|vaos|#len|#size)livre (?!em [1-3])|(?<=vao|#len)(por dentro|de? face a? face)`,
      () => '',
    )
  )
    reading.set('isClear', 'sim');
};

/** What a clear span rests on, in cm, if nobody says: a block wall, or a beam of its width. */
const USUAL_SUPPORT = 14;

function askAboutSupports(reading: Reading, name: string, support: number): void {
  const spans = spansOf(reading, name);
  const [clear, effective] = [0, support / 100].map((more) => spans.map((span) => figureText(span + more)).join('+'));
  reading.ask('O vão livre vai de face a face, e eu calculo de eixo a eixo dos apoios. Qual uso?', {
    options: [name],
    choices: [
      { label: `${effective} m (apoios de ${support} cm)`, answer: `${name}:${effective}` },
      { label: `${clear} m já é entre eixos`, answer: `${name}:${clear}` },
    ],
    frame: 'vao {}',
  });
}

export function finishClearSpan(reading: Reading, name: string, support = USUAL_SUPPORT): void {
  if (reading.pull('isClear') === undefined) return;
  if (!reading.offer(['medida'], 'livre')) {
    if (reading.get(name) !== undefined) askAboutSupports(reading, name, support);
  } else if (reading.known('apoio') === undefined) {
    reading.set('apoio', support);
    reading.note(`Para o vão livre, contei apoios de ${support} cm.`);
  }
}

const OVERHANG = '(balanco|beiral|sacada|marquise)';
const OVERHANG_SIDE =
  '((de|em|para|a|(?=esquerda|direita)) (1 lado|lado)? <cada (lado|ponta)|2 (lado|ponta)|ambo~ (lado|ponta)|toda? volta|redor|esquerda|direita>)?';

function readOverhang(reading: Reading, [length = '', other = '', side = '']: readonly string[]): boolean {
  const [first, firstSide] = ['overhang', 'overhangSide'].map((name) => reading.get(name));
  if (first !== undefined && firstSide === 'esquerda' && side === 'direita') {
    reading.replace('leftOverhang', first);
    reading.replace('overhang', metresOf(length || other));
    return reading.replace('overhangSide', 'both');
  }
  reading.set('overhang', metresOf(length || other));
  if (side === '' && /balan[cç]os/i.test(reading.quoting)) return reading.set('overhangSide', 'both');
  return side === '' || reading.set('overhangSide', holds(side, 'esquerda|direita') ? side : 'both');
}

export const OVERHANGS: readonly Rule[] = [
  sets(
    'balanco (de|em) (2|cada|amb[ao]~) (lado|ponta) (?=(=|,)? vaos? de? ~\\+~\\+~|(=|,)? ~\\+~\\+~)',
    'apoios',
    'LL',
  ),
  notices(
    '#m (de comprimento)? em? total|(comprimento|medida) total (de|=|e)? #len|#m (de comprimento)? (a|em) todo',
    'isOverall',
  ),
  means(
    `${OVERHANG} (em|de|para)? lado? <esquerda|direita|cada (lado|ponta)|2 (lado|ponta)> (de|com|=) <#len>`,
    'balanco de $2 em $1',
  ),
  means(
    '(?<!(cano|tubo) de)<#len> (de peca)? (avancar|passando|que avancar) (?!com|quanto|por|qual)(em balanco|para fora)?',
    'balanco de $1',
  ),
  ({ sentence }) => sentence.rewrite(`#list (?=de ${OVERHANG})`, ({ text }) => text.replace(/\+([^+]+)$/, ' mais $1')),
  means(
    '(?<!peca (de|com))<#m|[0-2],#> (fica|ficam|que fica)? (solt[ao]|em ar|pendurad[ao] para fora) (, sem apoio em ponta)?',
    'balanco de $1',
  ),
  idle(`sem ${OVERHANG}`),
  means(`<2> ${OVERHANG} de <#len> cada?`, 'balanco de $2 de cada lado'),
  rule(
    `(em? ${OVERHANG} (em balanco)? (de|com|=)? <#len> (?!de (vao|altura|espessura)|(?<=[12])(lado|ponta) (?!esquerda|direita))(em balanco|para fora)?|` +
      `<#len> (de|em)? (${OVERHANG} (?!(de|=)? #len)|para fora) (em balanco)?) ${OVERHANG_SIDE}`,
    readOverhang,
  ),
  rule('avancar (peca|vigota|mais|de|em){0,3} <#len> (para fora|em balanco)?', readOverhang),
  idle(`avancar (?=peca? _)|(?<=_)(para|de) ${OVERHANG} (em balanco)? (?!(de|=)? #any)`),
];

const END = '(em|de|(?=esquerda|direita)) (1|outro|outra|apoio|lado|ponta|esquerda|direita|a|b){1,3}';
const BOTH_ENDS = '(em|de) (2|ambo~|amba~) (lado|ponta|apoio)';

function readEnds(reading: Reading, [first = '', where = '', second = '']: readonly string[]): boolean {
  const letters = [first, second || 'apoiada'].map((kind) => kind.charAt(0).toUpperCase());
  if (letters.join('') === 'AA') return false;
  // A term has lost its plural, and "nas extremidades" are both.
  if (second === '' && /\b[dn][ao]s \S+s$/i.test(reading.quoting)) return reading.offer(['apoios'], 'EE');
  return reading.offer(['apoios'], (holds(where, 'direita|b') ? letters.toReversed() : letters).join(''));
}

export const LINE_SUPPORTS: readonly Rule[] = [
  means('(2|amba~) ponta (sao|esta)? engastada', 'biengastada'),
  means('(?<=engastada|apoiada)em (inicio|comeco)', 'em esquerda'),
  means('(?<=engastada|apoiada)em (fim|final)', 'em direita'),
  means('(sem|nao e) (nenhum)? (engastada|continua)', 'biapoiada'),
  sets(`biengastada|engastada ${BOTH_ENDS}|engastada e? engastada`, 'apoios', 'EE'),
  rule(`<engastada|apoiada> <${END}>? (,|e|/)? <engastada|apoiada|livre> (${END})?`, readEnds),
  marks(
    `(em|(?<=peca|_|^|,|#any|#any de)) balanco (,|e)? (engastada (${END})?)?|engastada (${END})? (,|e)? em balanco`,
    'isCantilever',
  ),
  rule(`<engastada> <${END}>`, (reading, parts) => !reading.sentence.has('_ em ponta') && readEnds(reading, parts)),
  rule(`biapoiada|apoiada ${BOTH_ENDS}|(sobre|em|com) 2 (apoio|apoios)|apoio ${BOTH_ENDS}`, (reading) =>
    reading.purpose === 'new' ? true : reading.offer(['apoios'], 'AA'),
  ),
  marks('(com|e|tem|apoiada em|e em) (apoio|pilar|viga) escora? (em meio|meio|intermediario)', 'isPropped'),
  means('apoiada (so|apenas|somente) (de|em) 1 (lado|ponta)|apoiada (de|em) 1 (lado|ponta) so', 'so apoio'),
  rule('(sobre|em|com|apoiada em)? <[3-9]> (apoio|apoios|pilar|pilares|ponto)', (reading, [count]) => {
    const [spans] = reading.sentence.findAll('#list');
    return spans ? spans.text.split('+').length === Number(count) - 1 : reading.set('isContinuous', 'sim');
  }),
  marks('continua ((sobre|em|com) [3-9] apoio)?', 'isContinuous'),
];

export const spansOf = (reading: Reading, name: string): number[] =>
  amountsOf(reading.known(name) ?? '')
    .map(({ value }) => value)
    .filter(Number.isFinite);

/** For what can be placed only once the span is known: these words are read again after the answer. */
export function askSpanFor(reading: Reading, name: string, words: string): void {
  reading.ask('Qual é o vão, em metros?', {
    options: [name],
    choices: amounts('m', '3', '4', '5', '6'),
    frame: 'vao {}',
  });
  reading.doubts.push({ text: '', options: [], frame: words });
}

const BEGINS_OVERHANGING =
  '(comec~|inici~) (com|em|por) (balanco|#len (de balanco|avancar|solt[ao]|pendurad[ao]))|balanco .{0,2} em (comeco|inicio)';

function joinOverhang(reading: Reading, name: string, overhang: number, isCantilever: boolean): void {
  const side = reading.pull('overhangSide');
  const leftOverhang = reading.pullNumber('leftOverhang') ?? overhang;
  const isOverall = reading.get('isOverall') !== undefined;
  const isRepeated = reading.known('apoios') === 'EL' && reading.get(name) === undefined;
  const stood = spansOf(reading, name);
  const spans = reading.get(name) === undefined && reading.known('apoios') === 'AL' ? stood.slice(0, -1) : stood;
  if (isRepeated || spans.length === 0) {
    const isFixed = isCantilever || reading.sentence.take('engastada') || reading.whole.has('viga de #len em balanco');
    if (!isFixed && !isRepeated && !reading.sentence.has('^ .{0,4} peca _|^ comodo de? _')) {
      return askSpanFor(reading, name, `balanco de ${figureText(overhang)}m`);
    }
    reading.replace(name, overhang);
    reading.replace('apoios', /^[AL]E$/.test(reading.get('apoios') ?? '') ? 'LE' : 'EL');
    return;
  }
  const isLeft = side === 'esquerda' || (side === undefined && reading.whole.has(BEGINS_OVERHANGING));
  const [left, right] = [isLeft || side === 'both', !isLeft];
  const inner =
    isOverall && spans.length === 1
      ? spans.map((span) => span - (left ? leftOverhang : 0) - (right ? overhang : 0))
      : spans;
  const all = [...(left ? [leftOverhang] : []), ...inner, ...(right ? [overhang] : [])];
  reading.replace(name, all.map(figureText).join('+'));
  reading.replace('apoios', `${left ? 'L' : reading.get('apoios') === 'EA' ? 'E' : 'A'}${right ? 'L' : 'A'}`);
}

/** Joins what was said of a line's spans, which the option `name` holds, to what was said of its supports. */
export function finishLine(reading: Reading, name: string): void {
  const isCantilever = reading.pull('isCantilever') !== undefined;
  const overhang = reading.pullNumber('overhang');
  if (overhang !== undefined) joinOverhang(reading, name, overhang, isCantilever);
  else if (isCantilever && spansOf(reading, name).length > 1) reading.replace('apoios', 'AL');
  else if (isCantilever) reading.replace('apoios', 'EL');
  reading.pull('isOverall');
  const [span, ...others] = spansOf(reading, name);
  if (reading.pull('isPropped') !== undefined && others.length === 0) {
    if (span === undefined) return askSpanFor(reading, name, 'com apoio no meio');
    reading.replace(name, `${figureText(span / 2)}+${figureText(span / 2)}`);
    reading.note(`Com o apoio no meio, são dois vãos de ${figureText(span / 2)} m.`);
  }
  if (reading.pull('isContinuous') !== undefined && spansOf(reading, name).length < 2) {
    const alike = (count: number) => `${name}:${new Array<string>(count).fill(figureText(span ?? 4)).join('+')}`;
    reading.ask(`Sendo ${quoted(reading.quoting)}, quais são os vãos? Escreva-os como 4+3,5.`, {
      options: [name],
      choices: [2, 3].map((count) => ({ label: `${count} de ${figureText(span ?? 4)} m`, answer: alike(count) })),
      frame: 'vaos {}',
    });
  }
}

const KIND = '(engastada|apoiada|livre)';
const PLACE = '(esquerda|direita|embaixo|em-cima)';
const WHICH = `(maior|menor|longo|curto|adjacente|vizinho|consecutivo|oposto|de #len|${PLACE} ((,|e) (em|de)? lado? ${PLACE}){0,2})`;
const EDGES = `(([1-4]|todo|toda|todos|todas|demais|outro|outra|outros|outras){1,2} de? (lado|contorno)? ${WHICH}?|(maior|menor) lado|lado ${WHICH}|${PLACE} ((,|e) (em|de)? ${PLACE}){0,3})`;

/** A term has lost its plural, and "os lados maiores" are both. */
const isPlural = (typed: string, edges: string): boolean =>
  holds(edges, '^ (lado|maior|menor)') && /\b(?:lados|bord[ao]s|laterais)\b/i.test(typed);

export const PANEL_EDGES: readonly Rule[] = [
  means('(nenhum|nenhuma) lado (e|esta)? engastada|sem (nenhum)? (engastada|continua)', 'apoiada em 4 lado'),
  sets('(tipo|caso) <[1-6]|[1-6][ab]> <a|b>? (de (bare|bares|tabela))?', 'tipo', '$1$2'),
  idle('(com|por|usar|de){0,2} (tabela de)? (bare|bares|marcus|czerny)'),
  means('continua (?=(em|de) [1-4] de? lado)|(?<=lado (maior|menor)? (e|sao)?)continua engastada?', 'engastada'),
  means('(?<=apoiada|engastada|lado)(,|e) (outr[ao]|1)? (e|esta)? <livre|engastada> (?!em|de)', 'e $1 em 1 lado'),
  means(`(?<=(?<!lado .?)${KIND})<${PLACE}> (?!de)`, 'em $1'),
  means('lado de (?=esquerda|direita)', 'lado'),
  means(`(?<=${PLACE})(com|tem|fica|ficam) (?=${KIND})`, ''),
  idle('(?<=engastada .{0,3})(outr[ao]|demais) [1-3] (nao ,)? sao? apoiada'),
  means('(toda|totalmente) engastada|engastada em (todo)? (contorno|perimetro|volta toda?)', 'engastada em 4 lado'),
  means(`<${EDGES}> (e|sao|esta)? <${KIND}> (?!(em|de) ${EDGES})`, '$2 em $1'),
  means(`(com|e) lado <${KIND}> (?!(em|de) ${EDGES})`, '$1 em 1 lado'),
  rule(`<${KIND}> (so|apenas|somente)? (em|de) <${EDGES}>`, (reading, [kind = '', edges = '']) =>
    kind === 'apoiada' &&
    ((!holds(edges, '2') && !isPlural(reading.quoting, edges)) || reading.sentence.has('engastada'))
      ? reading.purpose === 'new' || !holds(edges, '4|tod~') || reading.offer(['bordas'], 'AAAA')
      : reading.set(`edges-${kind}`, isPlural(reading.quoting, edges) ? `2 ${edges}` : edges),
  ),
];

/** Left, right, bottom and top. The first two are as long as `ly`. */
function edgesMeant(words: string, lx: number, ly: number): number[] | undefined {
  const count = holds(words, 'tod~') ? 4 : Number(/(?<!de )\b[1-4]\b(?![,\d])/.exec(words)?.[0] ?? 0);
  const named = ['esquerda', 'direita', 'embaixo', 'em-cima'].flatMap((place, edge) =>
    holds(words, place) ? edge : [],
  );
  const length = /de (\d\S*)$/.exec(words)?.[1];
  if (named.length > 0) return named;
  if (count === 4) return [0, 1, 2, 3];
  if (holds(words, 'adjacente|vizinho|consecutivo') && count === 2) return [0, 2];
  const [long, short] =
    ly >= lx
      ? [
          [0, 1],
          [2, 3],
        ]
      : [
          [2, 3],
          [0, 1],
        ];
  if (lx === ly && count > 0 && (count !== 2 || holds(words, 'oposto'))) return [0, 1, 2].slice(0, count);
  const isLong = length === undefined ? holds(words, 'maior|longo') : numberOf(length) === Math.max(lx, ly);
  const isShort = length === undefined ? holds(words, 'menor|curto') : numberOf(length) === Math.min(lx, ly);
  return count > 2 || isLong === isShort ? undefined : (isLong ? long : short).slice(0, count || 1);
}

function askEdges(reading: Reading, kind: string, words: string): void {
  const count = Number(/[1-3]/.exec(words)?.[0] ?? 1);
  const answers =
    count === 2
      ? ['2 lados maiores', '2 lados menores', '2 lados vizinhos']
      : count === 1
        ? ['1 lado maior', '1 lado menor']
        : [];
  reading.ask(
    `Em ${quoted(reading.quoting)}, quais são os lados? Vale também bordas:EAEA (esquerda, direita, inferior, superior).`,
    {
      options: ['bordas', 'tipo'],
      choices: answers.map((answer) => ({ label: answer, answer })),
      frame: `${kind} em {}`,
    },
  );
}

export function finishEdges(reading: Reading): void {
  const [lx, ly] = ['lx', 'ly'].map((name) => numberOf(reading.known(name) ?? '1'));
  const letters = [...(reading.purpose === 'answer' ? (reading.known('bordas') ?? 'AAAA') : 'AAAA')];
  for (const kind of ['apoiada', 'engastada', 'livre']) {
    const words = reading.pull(`edges-${kind}`);
    if (words === undefined) continue;
    const isRest = holds(words, 'demais|outr~') || (holds(words, '3') && reading.get('edges-livre') !== undefined);
    const edges = isRest && kind === 'engastada' ? [0, 1, 2, 3] : edgesMeant(words, lx ?? 1, ly ?? 1);
    if (!edges || (isRest && kind === 'engastada' && reading.get('edges-livre') === undefined)) {
      askEdges(reading, kind, words);
      continue;
    }
    // A slab said to rest on two sides has the other two free.
    if (kind === 'apoiada') letters.fill('L');
    // One free edge goes opposite one fixed edge of the same length, not onto it.
    const isTaken = kind === 'livre' && edges.length === 1 && letters[edges[0] ?? 0] === 'E' && !holds(words, PLACE);
    for (const edge of edges) letters[isTaken ? edge + 1 : edge] = kind.charAt(0).toUpperCase();
    reading.replace('bordas', letters.join(''));
  }
}
