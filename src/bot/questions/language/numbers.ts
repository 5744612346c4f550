/**
 * Numbers as they are typed or dictated, with their units, each made into one term: "dois e oitenta" is `2,80`,
 * "quatorze por trinta" is `14x30`, and "mil e quinhentos quilos por metro" is `1500kg/m`.
 */
import { decimal } from '../../../core/format.js';
import { inUnit } from '../../../core/units.js';
import { INCH_BARS } from '../../syntax/bars-option.js';
import { readNumber } from '../../syntax/numbers.js';
import { sizeOfTyped, type OptionUnit } from '../../syntax/typed-units.js';
import { filled, holds, type Match, type Sentence } from './sentence.js';

const counting = (first: number, step: number, words: string): [string, number][] =>
  words
    .split(' ')
    .flatMap((names, place) => names.split('/').map((name): [string, number] => [name, first + step * place]));

export const NUMBER_WORDS: ReadonlyMap<string, number> = new Map([
  ...counting(0, 1, 'zero um/uma dois/duas tres/treis quatro cinco seis sete oito nove dez onze doze treze'),
  ...counting(14, 1, 'quatorze/catorze quinze dezesseis/dezeseis dezessete dezoito dezenove'),
  ...counting(20, 10, 'vinte trinta quarenta cinquenta/cincoenta sessenta setenta oitenta noventa'),
  ...counting(100, 100, 'cem/cento duzentos/duzentas trezentos/trezentas quatrocentos/quatrocentas'),
  ...counting(500, 100, 'quinhentos/quinhentas seiscentos setecentos oitocentos novecentos'),
  ['mil', 1000],
]);

const NUMBER_WORD = `(${[...NUMBER_WORDS.keys()].join('|')})`;

export const numberOf = (text: string): number => Number.parseFloat(text.replace(',', '.'));
const written = (value: number): string => decimal(value, 4);

/** "vinte e cinco" is one number, and "quatro e cinco" two: each word must fit in the zeros of those before it. */
function spelledNumbers(words: readonly string[], following: string): string {
  const terms: (number | string)[] = [];
  let room = 0;
  for (const [place, word] of words.entries()) {
    const value = NUMBER_WORDS.get(word);
    if (value === undefined) {
      terms.push(word);
      continue;
    }
    // "Quatro e setenta mil e cem quilos" is 4,70 and 1100.
    const followsALength = /^\d e \d\d$/.test(terms.slice(-3).join(' '));
    const isThousands = value === 1000 && typeof terms.at(-1) === 'number' && !followsALength;
    // With no "e" between them, "trinta três e vinte" is 30 and 3,20; and "dois e noventa e uma linha" ends in a count.
    const next = words[place + 1] ?? following;
    const isCount = terms.length > 2 && holds(next, 'ferro|barra|linha|fileira|vao|lado|pilar|parede|caixa');
    const startsAnother =
      value < 10 && (isCount || (terms.at(-1) !== 'e' && holds(next, 'e|metro|m|virgula|ferro|barra|mil')));
    if (isThousands || (value < room && !startsAnother)) {
      if (terms.at(-1) === 'e') terms.pop();
      const before = Number(terms.pop());
      terms.push(isThousands ? before * value : before + value);
    } else terms.push(value);
    room = value < 20 ? 0 : 10 ** Math.floor(Math.log10(value));
  }
  return terms.join(' ');
}

/** What may follow "um" or "uma" when it counts, and is no article. */
const COUNTED =
  '(metro|m|centimetro|cm|tonelada|quilo|kilo|kg|quilonewton|kn|virgula #|ponto (?!~,~)# (?!x|por)|e (meio|meia|#)|(por|x) #|de? (lado (?!de outr~|a lado)|borda|bordo|extremidade|ponta|apoio)|de (avanco|balanco|largura)|direcao|' +
  'andar|pavimento|estaca so|lance|extremo|(ferro|barra|vergalhao) de? #any|(adicional|reforco) de #bar|(linha|fileira) de escora~)';

const SPOKEN_FORCE = '(kg|kgf|kgs|quilo|kilo|tonelada|ton|tf|t|kn)';

/** Before the vocabulary, which drops articles. */
export function readSpelledNumbers(sentence: Sentence): void {
  // These stand for things already named, and measure nothing.
  sentence.rewrite('(?<=as|os)(duas|dois) (?=,|$|para|tem|sao|com|junt~)', () => 'ambas');
  sentence.rewrite(`(?!(um|uma) (?!mil))${NUMBER_WORD} (e? ${NUMBER_WORD}){0,7}`, ({ text, to }) =>
    spelledNumbers(text.split(' '), sentence.tokens[to]?.term ?? ''),
  );
  sentence.rewrite(
    `(um|uma) (?=${COUNTED})|(?<=virgula|# (por|x)|bloco (de|sobre|com|para)|classe|modelo|brita)(um|uma)|(?<=terre[ao] (e|mais){1,2})um (?=,|$|em cima)|(?<=(bloco|bloquinho) .{0,8})(um|uma) (?=(unica)? (estaca|broca))`,
    () => '1',
  );
  sentence.rewrite(
    `(?<!#|${NUMBER_WORD}|por|/|o|${SPOKEN_FORCE} (a|em)? cada?)metro (?=e [1-9][05] (?!de (altura|espessura)|cm))`,
    () => '1 metro',
  );
  // Dictated punctuation.
  sentence.rewrite(
    '(?<!#)virgula|virgula (?!#|um|meio)|(?<=#)ponto (?=qual|quanto|que|o|a|laje|viga|pilar|vao|carga|$)(?!de)',
    ({ text, from }) => (text === 'ponto' && /^pontos/i.test(sentence.quote({ from, to: from + 1 })) ? undefined : ','),
  );
  // Without its article, "180 kg o metro" would be a moment.
  sentence.rewrite(
    `(?<=${SPOKEN_FORCE})(o|em)? <metro|m|mt|m2> <linear|corrido>?`,
    ({ text, parts: [metre, linear] }) => (text === metre && !holds(text, 'm2') ? undefined : `por ${metre} ${linear}`),
  );
  sentence.rewrite('<#> 1000 (e <#>)?', ({ parts: [count = '', rest = ''] }) =>
    numberOf(count) < 100 && /mil/i.test(sentence.typed) ? written(numberOf(count) * 1000 + Number(rest)) : undefined,
  );
}

const FORCE = '(kn|kg|tf|t|n)';
const PER = '(/|por|em? cada|em)';

/** Each joins a number to its unit. In a phrase `#` is a number that has none yet. */
const UNITS: readonly (readonly [phrase: string, terms: string])[] = [
  ['<#> (virgula|ponto) <0>? (?!~,~)<#>', '$1,$2$3'],
  ['(?<!#|de|por|/|cada)<m|tf> e (meio|meia)', '1,5 $1'],
  ['(?<=de|por)<m|tf> e (meio|meia)', '1,5 $1'],
  ['<#> tf e <[1-9][0-9][0-9]> (kg (?=por|/|,|$)|(?=por|/|,|$|de (carga|permanente|sobrecarga)))', '$1,$2 tf'],
  ['<#> <m|cm|tf|kn|kg>? e (meio|meia)', '$1,5 $2'],
  ['(meio|meia|1 / 2) <m|tf|cm>', '0,5 $1'],
  ['<#> t', '$1 tf'],
  ['<#> n / mm', '$1 kn / m'],
  ['reais <#>', '$1reais'],
  ['(?<!x|por)<[1-9]> m e <[1-6]> cm (?=,|$|de (vao|altura|balanco)|com)', '$1,0$2 m'],
  [`(?<=#)<${FORCE}> m2`, '$1 / m2'],
  [`<#> <${FORCE}> x? <m|cm> / m`, '$1$2.$3/m'],
  [`<#> <${FORCE}> x? <m|cm>`, '$1$2.$3'],
  [`<#> <${FORCE}> ${PER} <m|cm|m2|cm2|m3|mm2>`, '$1$2/$3'],
  [`<#> <cm2|mm2> ${PER} m`, '$1$2/m'],
  ['<#> m (/|por) (s|segundo)', '$1m/s'],
  ['<#> km (/|por)? (h|hora)', '$1km/h'],
  ['<#> m (?!= #any|topo|base)', '$1m'],
  ['<#> <kn|kg|tf|cm|mm|m2|cm2|mm2|m3|mpa|kpa|gpa|litro|dia|ano|mes|semana|graus|%|reais>', '$1$2'],
  ['<#> n (?!=|#any)', '$1n'],
  ['<#> (l|lt) (?!=|de #len|#len)', '$1litro'],
];

/** Units in which nobody means three decimals: "1.200 kg" and "1,200 kg" are both over a ton. */
const COARSE_UNITS = '(kg(?! / cm2)|n|litro|l|lt|mm|cm|kn cm|reais)';

function readDigits(sentence: Sentence): void {
  sentence.rewrite('(?=#any)<~.~|~,~> (?=<.{0,3}>)', ({ parts: [digits = '', next = ''] }) => {
    const { plain, thousands, separator } = readNumber(digits) ?? {};
    if (plain === undefined) return undefined;
    if (thousands === undefined || holds(next, '^ m')) return digits.includes('.') ? written(plain) : digits;
    if (holds(next, `^ ((x|por) #any)? ${COARSE_UNITS}`)) return written(thousands);
    if (separator === ',' && !holds(next, '^ kn (?!/|m)')) return written(plain);
    // "2.500 kN/m²" and "1,200 kN" could be either, and stay as no rule can read them.
    const isEither = separator === ',' || holds(next, '^ (tf|t|x|kpa|kn (/|por)? (m|m2|cm2))');
    return isEither ? `${digits}?` : written(thousands);
  });
}

const SPOKEN_INCHES: readonly (readonly [phrase: string, terms: string])[] = [
  ['<3|5> oitavo', '$1 / 8'],
  ['(?<=ferro de?)<3|5> <8|16> avo?', '$1 / $2'],
  ['<1|3> residencial (de polegada|(?<=^ . .)(?=e (que|qual|quanto) (ferro|mm)))', '$1 / 4'],
  ['3 / 16', '5 mm'],
  ['5 16 avo?', '5 / 16'],
  ['meia polegada|(?<=ferro de|(?<!em)[2-9] de)(meia|meio) (?!m|tf)|(?<=1 de)meia (?=,|$)', '1 / 2'],
  ['(?<=ferro de)1? polegada', '25 mm'],
];

/** A fraction is a bar in inches, or a section in the southern style: "20/50". */
function readFraction({ parts: [top = '', bottom = '', next = ''] }: Match): string {
  const bar = INCH_BARS[`${top}/${bottom}`];
  if (bar !== undefined && !holds(next, '^ de (vao|comprimento)')) return `${bar}mm`;
  const isRoom = [top, bottom].every((side) => /^[2-9],\d+$/.test(side));
  return isRoom || (numberOf(top) >= 10 && numberOf(bottom) >= 10) ? `${top} x ${bottom}` : `${top}/${bottom}`;
}

/** Slashes also part a date, a row of spans, and a bar from its spacing. */
function readSlashes(sentence: Sentence): void {
  const isInches = ({ text }: Match): boolean => INCH_BARS[text.replaceAll(' ', '')] !== undefined;
  sentence.rewrite('# / # / (20[0-9][0-9]|2[0-9] (?<=dia .{5}))|20[12][0-9] / [12]', () => ',');
  sentence.rewrite('(?<=(ferro|estribo) de?)#bar / (1[0-9]|2[05]|30|[7-9]|12,5)', (match) =>
    isInches(match) ? undefined : match.text.replace('/', 'cada'),
  );
  sentence.rewrite('# (/ #){2,11}|(?<=(vaos|x|y) (de|=)?)# / #', (match) =>
    isInches(match) || /\d\d /.test(match.text.replace(/,\d+/g, '')) ? undefined : match.text.replaceAll('/', 'mais'),
  );
}

/** Words after which "4 e 20" is two things. */
const PAIRED = '(vaos|ferro|entre|estribo|lado|(?<!h|tr|lt|beta|fck)# de?) de?';

/** "dois e oitenta", "4 m e 20", "4m20". The depth in "4 por 5 e 10 de altura" is a figure of its own. */
function readCentimetres({ parts: [side = '', metres = '', rest = '', next = ''] }: Match): string | undefined {
  const centimetres = numberOf(rest);
  // "Três metros e cinco de altura" is 3,05.
  if (/^\dm$/.test(metres) && rest === '5' && side === '' && holds(next, '^ de (altura|vao|pe-direito)'))
    return `${numberOf(metres)},05m`;
  const isRound = centimetres % 5 === 0 || centimetres > 30;
  const isOwn = holds(
    next,
    `^ (de (espessura|capa|base${side === '' ? '' : '|altura'})|ferro|degrau|pilar~|x|de #bar${numberOf(metres) >= 8 ? '|de? intereixo' : ''})`,
  );
  if (!isRound || isOwn || !/^\d\d$/.test(rest) || !/^(?:\d|1[0-2])m?$/.test(metres)) return undefined;
  return `${side} ${Number.parseInt(metres)},${rest}${metres.endsWith('m') ? 'm' : ''}`;
}

const tight = ({ text }: Match, joint: string, sign: string): string =>
  text
    .split(' ')
    .map((term) => (holds(term, joint) ? sign : term))
    .join('');

const BEFORE_A_SERIES = '(?<=(spt|sondagem|golpe|corpo-de-prova) ((?!#any). |1 m){0,10})';
const AFTER_A_SERIES = '(?!m|cm|kn|tf|t|kg|kpa|x|por|estaca|andar|dia)';

/** A boring's blows, or the results of tests, as one list: before "8 e 15" can be taken for a length. */
function readSeries(sentence: Sentence): void {
  sentence.rewrite('n (?== # ,? # ,? #)', () => 'spt');
  if (!sentence.has('spt|sondagem|golpe|corpo-de-prova')) return;
  sentence.rewrite('(?<=spt|sondagem)foi? (de|ate)? (# (a|ate))? # m (de profundidade)? (?!de)', () => '');
  sentence.rewrite('~,~,~', ({ text }) => (/^[\d,]+$/.test(text) ? text.replaceAll(',', ' , ') : undefined));
  const listed = ({ text }: Match): string => text.split(' ').filter(isFigure).join('+');
  sentence.rewrite(`${BEFORE_A_SERIES}(# mpa? (,|/|mais)? e?){1,59} # ${AFTER_A_SERIES}`, listed);
  sentence.rewrite('(# (,|/|mais)? e?){2,59} # (?=golpe)', listed);
}

/** After the vocabulary, which has given each unit one name. */
export function readFigures(sentence: Sentence): void {
  const rewriteAll = (table: typeof UNITS): void => {
    for (const [phrase, terms] of table) sentence.rewrite(phrase, (match) => filled(terms, match));
  };
  readSeries(sentence);
  readDigits(sentence);
  sentence.rewrite('<#> mn', ({ parts: [force = ''] }) => `${written(1000 * numberOf(force))} kn`);
  rewriteAll(SPOKEN_INCHES);
  readSlashes(sentence);
  sentence.rewrite('<#> / <#> (?!m|tf) (polegada|cm)? (?=<.{0,2}>)', readFraction);
  sentence.rewrite(String.raw`<\d> m <\d\d>`, (match) =>
    /^\dm\d\d$/i.test(sentence.quote(match)) && Number(match.parts[1]) % 5 === 0 ? filled('$1,$2 m', match) : undefined,
  );
  rewriteAll(UNITS);
  sentence.rewrite('(?<=#len de largura)por', () => ',');
  sentence.rewrite(`<x|por>? (?<!${PAIRED})<#|#m> e <#> (?=<.{0,2}>)`, readCentimetres);
  sentence.rewrite(
    '<>(?<=(h|por|x) #|#len de ~)<#> e <#> (?=<de (vao|altura|comprimento|largura|pe-direito)>)',
    readCentimetres,
  );
  sentence.rewrite('<>(?<=(por|x) [1-9][0-9])<[2-6]> e <[1-9][05]> (?=<#force|,|$>)', readCentimetres);
  // No span is 20 m or more beside one of a few metres.
  sentence.rewrite('<>(?<=vaos de?)<[1-9]> e <[2-9][05]> (?=<.{0,2}>)', readCentimetres);
  sentence.rewrite('(?<=escora .{0,2})(de m em m|cada m)', () => 'cada 1m');
  sentence.rewrite('de <#len> em <#len>', ({ parts: [first = '', second = ''] }) =>
    numberOf(first) === numberOf(second) ? `cada ${second}` : undefined,
  );
  sentence.rewrite(
    '(?<=(?<!h|lt|beta|tr|fck|[1-9][0-9] (x|por))#bar)c /? (?=(#|#cm|#mm) (?!de (altura|espessura|largura|vao|#bar)|ferro|x|por #len))',
    () => 'cada',
  );
  // In "trocar 2 de 12,5 por 3 de 10" there is no size.
  if (sentence.has('trocar')) sentence.rewrite('por', () => 'para');
  sentence.rewrite('(?<!tr|tr #|q)#len (mais #len (?!ferro|de #bar)){1,11}', (match) => tight(match, 'mais', '+'));
  sentence.rewrite('(#len|#list) ((x|por) (#len|#list) (?!(?<=[1-9])vaos)){1,3}', (match) =>
    tight(match, '(x|por)', 'x'),
  );
  sentence.rewrite('<c|p|s> /', ({ parts: [letter = ''] }) => ({ c: 'com', p: 'para', s: 'sem' })[letter]);
}

/** One number of a figure, with its unit if it has one. */
export interface Amount {
  readonly value: number;
  readonly unit: string;
}

export const isFigure = (term: string): boolean => /^-?\d/.test(term);

/** The numbers of `4,5m`, `20x50cm` or `4+3`. The last one's unit goes to those with none, if it can be theirs. */
export function amountsOf(figure: string): Amount[] {
  const amounts = figure
    .split(/[x+]/)
    .map((item) => ({ value: numberOf(item), unit: item.replace(/^-?\d+(?:,\d+)?/, '') }));
  const shared = amounts.at(-1)?.unit ?? '';
  const canShare = (value: number): boolean => (shared === 'm' ? value < 50 : Number.isInteger(value) || value > 6);
  return amounts.map(({ value, unit }) => ({ value, unit: unit === '' && canShare(value) ? shared : unit }));
}

/** An amount in another unit of its kind. One with no unit is taken to be in it already. */
export function amountIn({ value, unit }: Amount, target: OptionUnit): number | undefined {
  if (unit === '') return value;
  const size = sizeOfTyped(unit, target);
  return size === undefined ? undefined : inUnit(value * size, target);
}

/** The same for a term that a phrase has already found to be of that kind. */
export const valueIn = (figure: string, target: OptionUnit): number =>
  amountIn(amountsOf(figure)[0] ?? { value: Number.NaN, unit: '' }, target) ?? Number.NaN;

/** A length in metres. With no unit, a number too large for metres is in centimetres. */
export const metresOf = (figure: string): number =>
  /\d$/.test(figure) && numberOf(figure) >= 25 ? numberOf(figure) / 100 : valueIn(figure, 'm');
