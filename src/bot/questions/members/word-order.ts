/** Puts what is said of any member in a roundabout order into the plain one, a name beside its figure, before rules read it. */
import { isFigure, metresOf } from '../language/numbers.js';
import { filled, holds } from '../language/sentence.js';
import { askInstead, figureText, means, rule, taking, when, type Rule } from '../reading.js';

/** Terms that name a figure in some member. */
const NAME =
  '(vao|altura|largura|comprimento|espessura|base|capa|alma|cobrimento|intereixo|espelho|piso|pisada|desnivel|diametro|' +
  'permanente|sobrecarga|revestimento|momento|cortante|fck|lx|ly|bw|bf|hf|md|vd|mk|vk|b|h|d|g|q)';
const NAMES = `(carga? ${NAME} ,){0,3} carga? ${NAME} e (de|carga){0,2} ${NAME}`;
const FIGURES = '(#any ,){0,3} #any e de? #any';
const ARE = '(sao|de|=|,|valem|vale|medem|ficam|em)';

function paired(names: string, figures: string): string | undefined {
  const labels = names.split(' ').filter((term) => holds(term, NAME));
  const values = figures.split(' ').filter(isFigure);
  return labels.length === values.length
    ? labels.map((name, place) => `${name} = ${values[place]}`).join(' , ')
    : undefined;
}

/** "Vão e altura são 5 m e 20 cm", "15 e 40 de largura e altura" */
const RESPECTIVELY: Rule = ({ sentence }) => {
  sentence.rewrite(
    `(?<!#any de?)<${NAMES}> <(de (laje|viga|pilar|trelicada|macica|secao))?> ${ARE}{0,4} <${FIGURES}> (?!de ${NAME})`,
    ({ parts }) => {
      const pairs = paired(parts[0] ?? '', parts[2] ?? '');
      return pairs && `${parts[1]} , ${pairs} ,`;
    },
  );
  sentence.rewrite(`(?<!${NAME} (de|=)?)<${FIGURES}> de <${NAMES}> (?=,|$)`, ({ parts: [figures = '', names = ''] }) =>
    paired(names, figures),
  );
};

const FORCE_UNIT = '(kn|kg|tf)';

/** A unit that is said apart from its figures. */
const FAR_UNITS: readonly Rule[] = [
  means(
    '(em cada 1m|(em cada|cada|por) m) (linear)? (, (?=#force))? <((?!#any|,).){0,5}> <#force> (?!em (meio|ponta))',
    '$1 $2/m',
  ),
  means('(em cada|cada|por) (1m2|m2) <((?!#any|,).){0,5}> <#force>', '$1 $2/m2'),
  ({ sentence }) => {
    const phrase = `, (ambas|ambo~|tudo|tod~|carga|valore~|2)? em <${FORCE_UNIT}> (/|por) <m|m2>`;
    const [said] = sentence.findAll(phrase);
    const loads =
      '(?<=(permanente|sobrecarga|revestimento|g|q) (de|=|e)?)#|# (?=de (carga)? (permanente|sobrecarga|revestimento|uso))';
    if (said && sentence.rewrite(loads, ({ text }) => text + filled('$1/$2', said))) sentence.rewrite(phrase, () => '');
  },
];

const RIB = '(vigota|nervura|trilho|trelica)';
const SUPPORT = '(apoio|apoios|pilar|pilares|viga|vigas|parede)';
const TO = '(ate|para|a|em)?';

/** "Do centro de uma ao centro da outra", "entre os eixos das vigas" */
const betweenCentres = (thing: string): string =>
  `de? (meio|eixo) de 1? ${thing} ${TO} (meio|eixo)? de (outr[ao]|seguinte|vizinh[ao]|proxim[ao])|` +
  `(de? meio ${TO} meio|intereixo|entre (meio|eixo)) de ${thing}`;

/** A distance that is told by its two ends. */
const DISTANCES: readonly Rule[] = [
  means(`de 1 <apoio|pilar|viga|parede|ponta|${RIB}> ${TO} <outr[ao]>`, 'de $1 $2'),
  means(`${betweenCentres(RIB)}|de ${RIB} ${TO} outr[ao]`, 'intereixo'),
  means(`${betweenCentres('(estaca|broca)')}|de estaca ${TO} outra`, 'espacamento'),
  when(
    (reading) => reading.takes('estacas'),
    means('(?<=#len)(entre (meio|eixo|elas|si)|de? meio meio|intereixo)', 'de espacamento'),
  ),
  means(
    '(ficam|esta|vai|fica)? (a|cada|distante~) <#len> 1? de outr[ao] (?!lado|ponta|apoio|viga|pilar|parede)',
    'cada $1',
  ),
  when(
    (reading) => reading.takes('vao') || reading.takes('vaos') || reading.takes('lx'),
    means(
      `(${betweenCentres(SUPPORT)}) (, que tem|de) <#cm|[12][0-9]|30> (de (largura|espessura))?`,
      'apoio de $1 , vao',
    ),
    means(
      '(?<=apoiada|apoio|entra~)de? <#cm|[12][0-9]> (em|de) cada (apoio|lado|ponta|pilar|viga|parede)?',
      ', apoio de $1',
    ),
    means(
      `${betweenCentres(SUPPORT)}|de apoio ${TO} outro|(distancia entre|que separa) 2? ${SUPPORT}|entre 1? ${SUPPORT} e outr[ao]`,
      'vao',
    ),
    means(
      `(de? face ${TO} face de|entre face de|por dentro de) ${SUPPORT} (, que (tem|sao) de?|de) <#cm|[12][0-9]|30> (de (largura|espessura))?`,
      'apoio de $1 , vao livre',
    ),
    means(`(de? face ${TO} face de|entre face de|por dentro de) ${SUPPORT}`, 'vao livre'),
    means(
      `(?<=(#len|#size) .{0,12})sem (contar|incluido) (largura de|espessura de|que entra em)? ${SUPPORT} (, que (tem|sao) de?|de) <#cm|[12][0-9]|30> (de (largura|espessura))?`,
      ', apoio de $1 , vao livre',
    ),
  ),
];

const JOIST_SPACING = '([3-9][0-9]|[3-9][0-9]cm|0,[3-9]~)';

const RIB_SPACINGS: readonly Rule[] = [
  means(`<${RIB}|trelicada> cada <${JOIST_SPACING}>`, '$1 , intereixo $2'),
  means(`(?<!#bar|escora)cada <${JOIST_SPACING}> (vai|tem)? 1? <${RIB}>`, 'intereixo $1 , $2'),
  means(`int ,? (?==? ${JOIST_SPACING})`, 'intereixo'),
];

const inEqualParts = (length: string, count: number): string =>
  new Array<string>(count).fill(figureText(metresOf(length) / count)).join('+');

/** Sizes that are told by a sum: "8 m divididos em dois vãos", "o comprimento é o dobro da largura". */
const SUMS: readonly Rule[] = [
  ({ sentence }) => {
    if (!sentence.has('divid~|repart~|igual|iguais')) return;
    sentence.rewrite(
      '<#m|[1-9],#> <((?!#any|,|laje).){0,5}> (em|com (?=# vaos igua~)) <[2-6]> ((vaos|parte|trecho) (igual|iguais)?|(?=,|$))(?!de|com)',
      ({ parts: [length = '', between = '', count] }) =>
        `${inEqualParts(length, Number(count))} ${between.replace(/\b(?:divid|repart)\w*/, '')}`,
    );
  },
  ({ sentence }) =>
    sentence.rewrite(
      'cada <#m|[2-9]|[2-9],#> ,? <[2-9]> vaos (?!de|com|(para|em|por) cada)',
      ({ parts: [bay = '', count] }) => new Array<string>(Number(count)).fill(bay).join('+'),
    ),
  ({ sentence }) =>
    sentence.rewrite('comprimento (e|tem) <dobro|triplo> de largura de <#len>', ({ parts: [times, width = ''] }) => {
      const length = metresOf(width) * (times === 'dobro' ? 2 : 3);
      return `largura ${width} , comprimento ${figureText(length)}m`;
    }),
];

/** "Dos 25 kN/m, 7 são acidentais": the first figure is the whole. */
const PARTS_OF_A_WHOLE: readonly Rule[] = [
  means(
    '(?<=^|,)de <#line|#m> (?=((?!#line|,).){0,8} , #any (sao|ficam|fica|e|de (carga)? (sobrecarga|permanente|uso)))',
    '$1 em total',
  ),
  means('(?<=#len)(ficam|fica|sao) (?=(em|de) balanco)', ''),
  rule(
    '(metade|terco|dobro|triplo) (disso|de (#line|#area|#force|altura|largura|base|comprimento))',
    askInstead('Diga o valor de cada dado.'),
  ),
];

const WHICH_SIDE: readonly Rule[] = [
  means('(?<=lado|direcao|vao|parede)mais (comprimento|longo|longa|extens[ao])', 'maior'),
  means('(?<=lado|direcao|vao|parede)mais (curt[ao]|estreit[ao])', 'menor'),
];

const CAUSED_BY = '(devid[ao]|referente|relativ[ao]|proveniente|decorrente|correspondente|por conta)';
const HAS =
  '(sao|tem|tera|terao|medida|medem|vale|sera|serao|(vai|deve|tem que|pode) (ter|ser)|deu|fica (em|com)|ficou com)';
/** Parts whose rules look for a figure after "de". */
const PART = '(lado|maior|menor|outr[ao]|balanco|beiral|patamar|estribo|capa|eps|lajota|mesa|malha|contrapiso|x|y)';

/** A figure that is tied to its name by a verb, a relative clause or a comma. */
const TIES: readonly Rule[] = [
  means(
    `(?<=#any)(${CAUSED_BY}|sao|vem|(tomad[ao]|considerad[ao]|entra~)? como|que (e|sao)) (de|a|para)? (?=carga? (${NAME}|uso|peso-proprio) (?!(de|=)? #any))`,
    'de',
  ),
  means('(?<=#len de)alto', 'altura'),
  means('(?<=#cm|#mm)de concreto (?=cobrimento)', 'de'),
  means('(ela|laje|viga) sozinh[ao] carga|carga (so)? (de|dela) (laje|viga)? sozinh[ao]', 'peso-proprio'),
  means(
    `<2 (ponta|lado)|4 lado> de (vigota|viga|laje|trelicada) (ficam|sao|esta|vai ser|serao) <engastada|apoiada>`,
    '$2 em $1',
  ),
  means(`(?<!#any|,), que (e|${HAS}) de? (?=#any)`, 'de'),
  means(`(?<=${PART})(${HAS} de?|(?<!lado|outr[ao])e de) (?=#any)`, 'de'),
  means(`(?<=(^|,|e) em? ${PART}), (de|com)? (?=#any (,|$|e|de))`, 'de'),
  means(
    '(?<=^|,|=|e)(em|de lado)? <esquerda|direita> (tem|ha|fica|vai)? <#len (avancar|de balanco|em balanco)|balanco de #len> (?!#any)',
    '$2 em $1',
  ),
  means(
    '(?<=^|,|e|mas)em meio (dela)? (tem|vai|ha|fica) <pilar|apoio> (?!nascendo|em-cima|de #force|com|que|apoiada)',
    'com $1 em meio',
  ),
  means('<balanco de #len> , (fica|vai|e|esta) (de|em|para)? lado? <esquerda|direita>', '$1 em $2'),
  means(`(?<=^|,)(de|em) <(2|4) (lado|ponta)> <((?!#any|,).){1,4}> engastada (?!em|de)`, '$2 engastada em $1'),
  means(`(?<=(^|,|e) (em|para|de)? (${NAME}|viga|laje|pilar|carga|secao)), de? (?=#any (,|$|e))`, 'de'),
];

export const PLAIN_ORDER: readonly Rule[] = [
  RESPECTIVELY,
  ...FAR_UNITS,
  ...DISTANCES,
  when(taking('intereixo'), ...RIB_SPACINGS),
  ...TIES,
  ...SUMS,
  ...PARTS_OF_A_WHOLE,
  ...WHICH_SIDE,
];
