/** The slabs that rest on a beam, in words: their spans, their type, and whether they are on one side or both. */
import { amountsOf, metresOf, numberOf, valueIn } from '../language/numbers.js';
import { filled, holds } from '../language/sentence.js';
import { amounts, askInstead, figureText, IGNORE, means, rule, type Reading, type Rule } from '../reading.js';
import { ALSO, withDetails } from './details.js';
import { spansOf } from './supports.js';

/** Whether a load that was given in figures already stands for a thing that is only named. */
export const isExplained = (reading: Reading, ...loads: string[]): boolean =>
  reading.get('hasMore') === undefined &&
  loads.some((name) => reading.get(name) !== undefined) &&
  reading.note('Entendi que a carga dada já inclui tudo o que a viga recebe.');

const SLAB_TYPE = '(trelicada|pre-moldada|macica|nervurada|trilho)';
const ARRIVES = '(chega|vem|tem|apoiada|vai|recebe|pega|ha|descansa)';
const BOTH_SIDES = '(cada|2|ambo~) lado';

const TWO_SLABS = 'laje .{1,5} (e|mais) outra? laje de? (#len|#size)';

const SLAB_DETAILS = {
  type: `(e e)? <${SLAB_TYPE}>`,
  kind: 'piso|comodo|eps|lajota|concreto|se? (apoiada|descansa|chega) (nela|em peca)?',
  designation: 'h (#|#cm)',
  depth: `(espessura (de|=)?)? <[89]cm|[12][0-9]cm|1[0-6]> (?!de (vao|largura)|ferro)(de (espessura|altura))?`,
  load: `carga? de? <#line> (?!de? carga? (permanente|sobrecarga) (?!de? #any))`,
  areaLoad: `carga? total? de? <#area>`,
  size: '<#size> (?<![1-9][0-9]x~)',
  span: `vao? (de|=)? <#len> (?<![1-9][0-9]|[1-9][0-9]cm)(?!lado)(de (vao|largura))?|(,|e) <#len> de vao (?=de (1|cada|2) lado)|, com vao de <#len> (?=de (1|cada|2) lado)`,
  bothSides: `${ALSO} (para|(chegando|vindo) de)? ${BOTH_SIDES}`,
  oneSide: `${ALSO} (chegando|vindo)? (so|apenas)? (de|em|por)? 1 (so)? lado so?`,
  otherSpan: `e (outra|laje)? de? <#len> (?=de outro)de outro lado?`,
};

/** The beam has a length of its own, so a span that is said apart is the slab's. */
const BEAM_LENGTH = 'peca ((?!#any|_).){0,7} #size? (de|com|,)? (#m|[1-9],#) (?!de vao)';

const SLAB_DETAILS_APART = {
  span: `(?<=${BEAM_LENGTH} .{0,10} _ , (com|tem|de)?)<#len> de vao|(?<=_ , (com|tem|de)?)<#len> de vao (?=.{0,12} ${BEAM_LENGTH})`,
  bothSides: `(?<=^|,)(de|em) ${BOTH_SIDES} (?=de peca|dela)`,
  oneSide: '(?<=chega|vem|apoiada|descansa)(so|apenas)? de 1 (so)? lado so?',
};

type CarriedSlab = Partial<Record<keyof typeof SLAB_DETAILS, string>>;

function askSlabSpan(reading: Reading, { type = '', depth }: CarriedSlab): void {
  const both = ['3', '4'].map((span) => ({ label: `${span} m de cada lado`, answer: `${span} m de cada lado` }));
  reading.ask('Qual é o vão da laje que se apoia na viga? Diga também se ela vem dos dois lados.', {
    options: ['g', 'q', 'laje'],
    choices: [...amounts('m', '3', '4', '5'), ...both, IGNORE],
    frame: `recebe laje ${type} ${depth === undefined ? '' : `h ${depth}`} de {}`,
  });
}

function carrySlab(reading: Reading, slab: CarriedSlab, thing: string): void {
  if (slab.load !== undefined) {
    reading.increase('load', valueIn(slab.load, 'kN/m'));
    return;
  }
  if (slab.areaLoad !== undefined) reading.set('loadPerArea', valueIn(slab.areaLoad, 'kN/m²'));
  const isBetween =
    (/^la[jg]es/i.test(reading.quoting) && !reading.whole.has('viga de (lado|fachada)')) ||
    reading.whole.has('viga (de? meio (?!de (?!#any))|interna|intermediaria)|cada com laje');
  const isTwo = slab.bothSides !== undefined || holds(thing, '2') || (isBetween && slab.oneSide === undefined);
  reading.defer(() => {
    const sides = amountsOf(slab.size ?? '')
      .map(({ value }) => value)
      .filter(Number.isFinite);
    const along = sides.indexOf(spansOf(reading, 'vaos')[0] ?? 0);
    const span = slab.span === undefined ? (along < 0 ? Math.max(...sides) : sides[1 - along]) : metresOf(slab.span);
    if (span === undefined || !Number.isFinite(span)) {
      return isExplained(reading, 'g', 'load', 'tributary') ? undefined : askSlabSpan(reading, slab);
    }
    const type =
      slab.type ??
      (slab.designation && 'trelicada') ??
      SLAB_TYPE.slice(1, -1)
        .split('|')
        .find((each) => holds(thing, each));
    const own =
      type === 'macica' && along >= 0 && slab.span === undefined ? sides.map(figureText).join('x') : figureText(span);
    const spans = [
      own,
      ...(slab.otherSpan === undefined ? (isTwo ? [own] : []) : [figureText(metresOf(slab.otherSpan))]),
    ];
    if (spans.length === 1 && slab.oneSide === undefined && !reading.whole.has(TWO_SLABS))
      reading.note('Contei laje de um lado só da viga.');
    const isSecond = reading.get('slabSpans') !== undefined && reading.whole.has(TWO_SLABS);
    reading[isSecond ? 'append' : 'set']('slabSpans', spans.join('+'));
    if (slab.depth !== undefined) reading.set('slabDepth', numberOf(slab.depth));
    if (type !== undefined) reading.set('slabType', type === 'pre-moldada' ? 'trelicada' : type);
  });
}

export const CARRIED_SLABS: readonly Rule[] = [
  rule('faixa de (laje de? #len|#len de laje)', askInstead('Qual é o vão da laje? A viga recebe a metade dele.')),
  means('(entre|em meio de) 2 laje', 'recebe 2 laje'),
  means(
    '2 laje <((?!,).){0,2}> ,? (de|com) (vao de)? <#len> (de vao)? e outra (de|com) (vao de)? <#len> (de vao)?',
    'laje $1 vao $2 e $3 de outro lado',
  ),
  means(`(de|em) ${BOTH_SIDES} (de peca|dela)? ${ARRIVES}? laje`, 'recebe 2 laje'),
  means(
    `de 1 lado ${ARRIVES}? laje de <#len> (de vao)? (,|e){1,2} de outro lado? ${ARRIVES}? (laje|outra)? de? <#len> (de vao)?`,
    'laje de $1 e $2 de outro lado',
  ),
  means(`(so|apenas)? de 1 (so)? lado (so|apenas)? ${ARRIVES}? laje`, 'laje de 1 lado'),
  means('laje (de|em) 1 lado so? , laje', 'laje de 1 lado'),
  means('(?<=2 laje .{0,4}), (amba~|cada 1?) (com|de)', 'com'),
  means(
    'laje (de|em)? esquerda (de|com|=)? <#len> (,|e) (laje|outra)? (de|em)? direita (de|com|=)? <#len>',
    'laje de $1 e $2 de outro lado',
  ),
  means('(?<=laje .{0,4})<#len> esquerda e <#len> direita', '$1 e $2 de outro lado'),
  means('<#len|#line> de laje', 'laje de $1'),
  ({ sentence }) =>
    // Of two spans after "lajes", one is on each side.
    sentence.rewrite(
      'laje <.{0,4}> (com|de) vaos? de? <#len> e de? <#len> (?!de (altura|espessura|outro))(de vao)?',
      (match) =>
        /^la[jg]es/i.test(sentence.quote(match)) ? filled('laje $1 vao $2 e $3 de outro lado', match) : undefined,
    ),
  means(
    'laje (de 2 lado ,?)? (de|com)? <#len> (de 1 lado?)? (,|e){1,2} (outra de <#len>|<#len> de outro lado?) (?=,|$|e|com|mais)',
    'laje de $1 e $2$3 de outro lado',
  ),
  withDetails(`2? (laje|${SLAB_TYPE})`, SLAB_DETAILS, carrySlab, SLAB_DETAILS_APART),
];
