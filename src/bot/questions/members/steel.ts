/** Steel as it is spoken: "4 ferros de 3/8 embaixo", "8 a cada 15", "estribo de 5 de 15 em 15". */
import { quoted } from '../../syntax/words.js';
import { numberOf, valueIn } from '../language/numbers.js';
import { holds } from '../language/sentence.js';
import { figureText, idle, means, rule, type Reading, type Rule } from '../reading.js';

/** The face that the words put some steel on, if they do. */
export type Face = 'top' | 'bottom' | undefined;

const FACE = '(embaixo|em-cima|positivo|negativo|compressao|comprimid[ao]|tracao|tracionad[ao]|montagem|em apoio)';
const FACE_BEFORE = `(<${FACE}> (de|com|=|tem|ha|leva|vai|sao|(?<=(^|,|e) em? ${FACE}),)?)?`;
const FACE_AFTER = `((de|em (face|zona)?|para|como)? <${FACE}> (?!(de|=)? (#bar|#size|[1-9] (ferro|de)|espacadas . .) (?!.{0,3} ${FACE})))?`;

const faceOf = (words: string): Face =>
  words === '' ? undefined : holds(words, 'embaixo|positivo|tracao|tracionad[ao]') ? 'bottom' : 'top';

const millimetres = (bar: string): string => figureText(numberOf(bar));

const NOT_A_SIZE = '(?!de (altura|espessura|largura|vao|capa|comprimento))';

const LOOSE_BAR = '(?<!#)(ferro|estribo) (de|(?=#mm)) #bar (?!,? (e|com)? cada)';
const LOOSE_SPACING =
  '(?<!(#bar|escora|estribo|vigota|nervura|peca|viga~) .?)cada (#cm|[5-9]|[12][0-9]|30|12,5|7,5|17,5)';
const LOOSE_COUNT = '(?<=,|e|sao|com)(([2-9]|1[02]) (ferro|dele|dela) (?=,|$)|[2-6] (?=embaixo))';

/** A diameter, and its spacing or its count in another clause: "a bitola é 10, e vai de 12 em 12". */
const BARS_APART: Rule = ({ sentence }) => {
  const [bar, anotherBar] = sentence.findAll(LOOSE_BAR);
  const [detail, another] = sentence.findAll(`${LOOSE_SPACING}|${LOOSE_COUNT}`);
  if (!bar || anotherBar || !detail || another) return;
  const isSpacing = holds(detail.text, 'cada');
  const joined = isSpacing ? `${bar.text} ${detail.text}` : `${numberOf(detail.text)} ${bar.text}`;
  // The face that follows either stays beside the bars.
  const kept = holds(sentence.tokens[detail.to]?.term ?? '', FACE) ? detail : bar;
  for (const { from, to } of [bar, detail].toSorted((a, b) => b.from - a.from))
    sentence.splice(from, to, from === kept.from ? joined.split(' ') : []);
};

/** In "laje 4x5 em cima da garagem" there are no top bars. */
const A_ROOM =
  '(?<=(peca|eps|lajota|comodo|_) de?)(?<!(#m|#size|vao) .*)[2-9]x~ (em-cima|embaixo) (?!.* (#m|#size|vao))';

/** Puts bars into two forms: `barras 4 10` and `espacadas 8 15`. */
export const STEEL_FORMS: readonly Rule[] = [
  means('ferro (t|w|estribo) =? (?=#bar)', 'estribo'),
  means(
    `(?<!#|qual|que)ferro (de peca)? <${FACE}>? (e|sao|sera|vai ser) de? <#bar> ${NOT_A_SIZE}(?!ferro|de #bar)`,
    'ferro de $2 $1',
  ),
  means('estribo (ficam|vai|vao|sao)? <cada #len> (,|e){1,2} (sao|com|ferro)? de <#bar>', 'estribo de $2 $1'),
  means(
    '<ferro de? #bar> (?!cada)(,|e|se|por|puser|colocar|quero|queria|vou|usar|so|avancar|pode|armadura){1,5} (?=cada #len)',
    '$1',
  ),
  means('(?<=#bar)de diametro', ''),
  means('cada <#len> 1? ferro de? <#bar> (?!cada)', 'ferro $2 cada $1'),
  means('(?<=^|(?<!#bar|estribo|escora),)cada <#len> , (vai|com)? 1? ferro de? <#bar> (?!,? cada)', 'ferro $2 cada $1'),
  // This "vão" is the verb.
  means(`(?<=${FACE})vao (?=[1-9] (ferro|de #bar))`, ''),
  means('(de|com) diametro de? (?=#bar)|(?<=ferro)de ferro', 'de'),
  means('de? <#len> em (10|12|15|20|25|30|10cm|12cm|15cm|20cm|25cm|30cm) (?!ferro (,|$))', 'cada $1'),
  means('(?<=#bar ,? (e|com)?)espacamento (de|e|=){0,2}', 'cada'),
  means('(?<=#bar ,?)(com|e)? <#len> de espacamento', 'cada $1'),
  means('(malha de?)? <10x10~|15x15~|20x20~> (com|de)? ferro de? <#bar>', 'ferro $2 malha $1'),
  ({ sentence }) =>
    sentence.rewrite(
      '(?<=#bar (em|com)?)(malha de?|(?<=#mm)) <10x10~|15x15~|20x20~>',
      ({ parts: [mesh = ''] }) => `cada ${mesh.slice(0, 2)}`,
    ),
  means('(?<=ferro de #bar .{0,4})espacamento (e|de|=){0,2} (?=#len)', 'cada'),
  BARS_APART,
  means(`ferro? de? <#bar> (,|e|com)? cada <#len>`, 'espacadas $1 $2'),
  means(
    `<[1-9]|1[0-9]|20> x? (ferro|fio|adicional) <adicional|${FACE}>? de? ferro? <#bar> ${NOT_A_SIZE}`,
    'barras $1 $3 $2',
  ),
  means('(?<!#any|h|x|barras|espacadas)<[2-8]> <#mm> (?!de (altura|espessura))', 'barras $1 $2'),
  means('<[1-9]|1[0-9]> de ferro? <#mm>', 'barras $1 $2'),
  means(
    `(?<=com|e|,|mais|^|armadura de?|adicional de?|tem|leva|sao|vai|colocar|pondo|usar|${FACE})<[1-9]|1[02]> de <#bar> ${NOT_A_SIZE}`,
    'barras $1 $2',
  ),
  means(`<[1-9]> de <#bar> (?=de? (${FACE}|adicional))`, 'barras $1 $2'),
  ({ sentence }) =>
    sentence.rewrite(
      `<[1-9]x~mm|1[0-9]x~mm>|(?<=(armadura|adicional|ferro|${FACE}) (de|com|=)?)<[1-9]x~|1[02]x~>|(?!${A_ROOM})<[1-9]x~> (?=de? (${FACE}|adicional))`,
      ({ text }) => (holds(text.replace('x', ' '), '^ # #bar $') ? `barras ${text.replace('x', ' ')}` : undefined),
    ),
];

const IN_EACH_CORNER = '(em|por|para) (cada 1? de? 4?|4|(?<=por))(canto|quina)';

/** "Um ferro de 10 em cada canto": the bars that `said` gives for so many at each. */
export const cornerBars =
  (said: (each: number, bar: string) => string): Rule =>
  ({ sentence }) =>
    sentence.rewrite(
      `<[1-3]> (ferro de?|de) <#bar> ${IN_EACH_CORNER}|${IN_EACH_CORNER} (vai|tem|,)? <[1-3]> (ferro de?|de) <#bar>`,
      ({ parts }) => {
        const [each, bar = ''] = parts.filter(Boolean);
        return said(Number(each), bar);
      },
    );

/** "3/8 ou 5/16?" leaves the choice to Prumo. */
export const EITHER_BAR: Rule = idle('ferro de? #bar ou (ferro? de?) #bar|#mm ou #mm');

export const countedBars = (read: (reading: Reading, bars: string, face: Face) => boolean): Rule =>
  rule(`${FACE_BEFORE} barras <#> <#bar> ${FACE_AFTER}`, (reading, [before = '', count, bar = '', after = '']) =>
    read(reading, `${count}x${millimetres(bar)}`, faceOf(before || after)),
  );

export const spacedText = (bar: string, spacing: string): string =>
  `${millimetres(bar)}c${figureText(valueIn(spacing, 'cm'))}`;

export const spacedBars = (read: (reading: Reading, bars: string, face: Face) => boolean): Rule =>
  rule(
    `${FACE_BEFORE} espacadas <#bar> <#len> ${FACE_AFTER}`,
    (reading, [before = '', bar = '', spacing = '', after = '']) =>
      read(reading, spacedText(bar, spacing), faceOf(before || after)),
  );

/** A diameter with neither a count nor a spacing. */
export const bareDiameter = (read: (reading: Reading, diameter: string) => boolean): Rule =>
  rule(
    `(ferro|armadura) (longitudinal|principal)? (de|=)? <#bar> ${NOT_A_SIZE}|(?<!(cobrimento|c|espessura|capa|altura|h|chapa|flecha|contraflecha|brita|contrapiso) (de|=|e)?)<#bar> (?<=#mm)`,
    (reading, [named = '', alone = '']) => {
      const diameter = millimetres(named || alone);
      // "Sobraram barras de 16 … com 2 barras de 16"
      const bars = `ferro de? (${diameter}|${diameter}mm)`;
      const isCounted = reading.whole.has(`[1-9] ${bars}`) && reading.whole.findAll(bars).length > 1;
      return isCounted || read(reading, diameter);
    },
  );

/** The answer that leaves the steel to Prumo. */
const CHOOSE_FOR_ME = { label: 'Escolha por mim', answer: 'ignorar' };

export const STIRRUPS: readonly Rule[] = [
  means('estribo duplo', 'ramos 4 , estribo'),
  rule('estribo (de|com|=|ferro){0,2} (de? 2 ramo)? espacadas <#bar> <#len>', (reading, [bar = '', spacing = '']) =>
    reading.offer(['estribo'], spacedText(bar, spacing)),
  ),
  rule('estribo (de|com|=|ferro){0,3} <#bar> (?!ramo)', (reading, [bar = '']) => {
    if (reading.offer(['estribo'], millimetres(bar))) return true;
    return reading.takes('estribo') && askSpacing(reading, `estribo ${bar} cada {}`, ['estribo']);
  }),
  rule('estribo (de|com)? cada <#len>', (reading, [spacing = '']) => {
    const stirrups = spacedText('5', spacing);
    return reading.offer(['estribo'], stirrups) && reading.note('Tomei os estribos como de 5 mm.');
  }),
  means('<[2-6]> (ramo|perna)', 'ramos $1'),
];

export function askSpacing(reading: Reading, frame: string, options: string[]): true {
  const choices = ['10', '15', '20'].map((spacing) => ({ label: `A cada ${spacing} cm`, answer: spacing }));
  return reading.ask(`A cada quantos centímetros vai ${quoted(reading.quoting)}?`, {
    options,
    choices: [...choices, CHOOSE_FOR_ME],
    frame,
  });
}

export function askCount(reading: Reading, frame: string, counts: readonly string[], options: string[]): true {
  const choices = counts.map((count) => ({ label: `${count} barras`, answer: count }));
  return reading.ask(`Quantas barras são, em ${quoted(reading.quoting)}?`, {
    options,
    choices: [...choices, CHOOSE_FOR_ME],
    frame,
  });
}
