/** Several spans of one line, in words, made into one list: "4+3,5". */
import { CORRECTS } from '../language/second-thoughts.js';
import { holds, TAKEN, type Match, type Sentence } from '../language/sentence.js';
import { marks, means, when, type Rule } from '../reading.js';

const LENGTHS =
  '((#len ,? ){1,9} e (outro de|outra de|de)? #len|(#m ,?){1,9} #m|(?<=[3-9] vaos .{0,2})(#len ,){2,8} #len)';

function spanList(text: string): string {
  return text
    .split(' ')
    .filter((term) => /^\d/.test(term))
    .join('+');
}

const OTHER_SIZE = '(altura|largura|espessura|balanco|pe-direito|h|capa|cada|a|parede|laje|porta|janela)';
const LOOSE_LENGTH = `(?<!${OTHER_SIZE} (de|=|e)?|(pilar~|_) de)(#m|[1-9],#|(?<=tem|de|com|sao|(segundo|terceiro|ultimo) ,?)[2-9]) (?!de ${OTHER_SIZE}|vaos|apoio~|pilar~|ferro|comodo|lado)`;

/** How many spans a line is said to have, by counting them, their supports or their rooms, or by naming each in turn. */
function spanCount(whole: Sentence): number | undefined {
  const [{ parts: [spans = '', supports = ''] = [] } = {}] = whole.findAll(
    '<[2-6]> (vaos|trecho|(comodo|residencial) (?=.* (continua|passa~ direto)))|<[3-7]> (apoio|apoios|pilares)',
  );
  if (spans !== '' || supports !== '') return Number(spans) || Number(supports) - 1;
  if (!whole.has('primeiro (vao|trecho) .* segundo')) return undefined;
  return whole.has('terceiro|ultimo') ? 3 : 2;
}

const EVEN_SPACING =
  '<#m|[2-9],#> entre (cada|eles)|(?<=cada de [2-6] vaos (de peca)? (tem|medida|com|de))<#len>|(?<=(apoios|pilares) .{0,4})cada <#m|[2-9],#|[1-9][0-9][0-9]cm>';
const SPAN_LOADS = ['(?<=(g|permanente) (=|de|e)?)(#line|#)', '(?<=(q|sobrecarga) (=|de|e)?)(#line|#)'];

/** Makes one list, where the first stood, of the figures that a phrase finds. */
function gather(sentence: Sentence, phrase: string, name: string): void {
  const found = sentence.findAll(phrase);
  const list = `${name && `, ${name}`} ${found.map(({ text }) => text).join('+')}`;
  sentence.rewrite(phrase, ({ from }) => (from === found[0]?.from ? list : TAKEN));
}

/** Where just that many lengths are loose in the sentence, they are its spans, however each is introduced. */
const GATHERED_SPANS: Rule = (reading) => {
  const { sentence, whole } = reading;
  const count = spanCount(whole);
  if (
    !reading.takes('apoios') ||
    count === undefined ||
    sentence.has('#list|total|todo|inteir[ao] .{0,2} #m|ponta|maior|menor|comprimento|balanco|avancar')
  )
    return;
  const repeated = ({ parts }: Match): string => `vao ${new Array<string>(count).fill(parts.join('')).join('+')}`;
  if (!sentence.has(`${LOOSE_LENGTH} (?!entre)(?<!cada de .{1,6})`) && sentence.rewrite(EVEN_SPACING, repeated)) return;
  const lengths = sentence.findAll(LOOSE_LENGTH);
  const [first] = lengths;
  // The length that comes with the member's name may be that of all its spans.
  if (!first || lengths.length !== count || sentence.precedes('peca (continua|#size){0,2} (de|com|tem)', first.from))
    return;
  const between = sentence.terms.slice(first.to, lengths.at(-1)?.from).join(' ');
  const ownLoads = SPAN_LOADS.filter((load) => holds(between, load));
  const isOfEach = ownLoads.every((load) => sentence.findAll(load).length === count);
  const loadsBetween = between.split(' ').filter((term) => holds(term, '#line|#force'));
  if (!isOfEach || loadsBetween.length > ownLoads.length * (count - 1)) return;
  gather(sentence, LOOSE_LENGTH, 'vao');
  for (const load of ownLoads) gather(sentence, load, '');
  sentence.take(`${count} (vaos|trecho|comodo)`);
};

export const SPAN_LISTS: readonly Rule[] = [
  means('(?<=vao de? #len)traspasse (com|em) (?=outro de? #len)', 'e'),
  means('(?<=vaos continua)sao', 'de'),
  means('4 vaos (=|,|de)? <#len> em 2? de ponta (,|e) <#len> em 2? de meio', 'vaos $1+$2+$2+$1'),
  means('3 vaos (=|,|de)? <#len> em (2? de)? ponta (,|e) <#len> em de? meio', 'vaos $1+$2+$1'),
  means('(?<=vaos .{1,8} e)<[2-9]> (?=de #len)', '$1 vaos'),
  means('<[2-9]> peca em? (continua|seguid[ao])', '$1 vaos continua'),
  means(`<${LENGTHS}> de vao (?<=continua .{1,24})`, 'vaos $1'),
  when(
    ({ sentence }) =>
      sentence.has('continua|#list|traspasse|passando (direto|em-cima)|de 1? vez|em seguida|seguid[ao]'),
    means(
      '<[2-9]> (comodo|residencial) (em seguida|seguid[ao]|traspasse|de lado de outro|lado a? lado|vizinh[ao])?',
      '$1 vaos',
    ),
  ),
  means('(primeiro|segundo|terceiro|ultimo|[1-4]graus|outro) (vao|(?=(de|com|tem)? #len (?<=vao .{1,6})))', 'vao'),
  ({ sentence }) =>
    sentence.rewrite(
      '([2-9] vaos ,?)? (vao (de|com|=|tem)? #len (,|e|mais){1,2}){1,7} vao (de|com|=|tem)? #len (?!de)',
      ({ text }) => (sentence.has(CORRECTS) ? undefined : `vao ${spanList(text.replace(/^\d vaos/, ''))}`),
    ),
  means('(vao de)? l1 = <#len> (,|e)? l2 = <#len> ((,|e) l3 = <#len>)?', 'vaos $1 , $2 , $3 e fim'),
  ({ sentence }) => sentence.rewrite('vaos (#len ,? ){2,3} ,? e fim', ({ text }) => `vao ${spanList(text)}`),
  ({ sentence }) =>
    sentence.rewrite(
      `(<[2-9]> (vaos|vao)|vaos|vao (?=de? #len e outro)) (continua|seguido|consecutivo)? (de peca)? ,? (de|com|=|medida|vaos)? <${LENGTHS}> (?!de (altura|espessura|balanco|largura)|cada #|ferro|_)`,
      ({ parts: [count = '', list = ''] }) => {
        const spans = spanList(list);
        const isDepth = /m\+\d\d?cm$/.test(spans);
        return !isDepth && (count === '' || Number(count) === spans.split('+').length) ? `vao ${spans}` : undefined;
      },
    ),
  ({ sentence }) =>
    sentence.rewrite(
      '<[2-9]> (vaos|vao) (continua|igual|iguais|seguido|, todos){0,2} (de|com) <#len> (de? cada (?!lado))?',
      ({ parts: [count, span = ''] }) => `vao ${new Array<string>(Number(count)).fill(span).join('+')}`,
    ),
  ({ sentence }) =>
    sentence.rewrite(
      `(?<=continua #size? (de|com)?)${LENGTHS} (?!de (altura|espessura|balanco))|${LENGTHS} (?=,? com (apoio|viga|pilar) em meio)`,
      ({ text }) => (/cm$/.test(text) ? undefined : `vao ${spanList(text)}`),
    ),
  ({ sentence }) =>
    sentence.rewrite('<[2-9]> (vaos|vao) (de|,)? <#list>', ({ parts: [count, list = ''] }) =>
      Number(count) === list.split('+').length ? `vao ${list}` : undefined,
    ),
  GATHERED_SPANS,
  marks('[2-9] vaos (continua)?', 'isContinuous'),
  means('vaos', 'vao'),
];
