/** What comes down a column, in words: its load and its moments. A foundation takes the same. */
import { characteristicValue, designValue, LOAD_FACTOR } from '../../../core/actions/combinations.js';
import { quoted } from '../../syntax/words.js';
import { numberOf, valueIn } from '../language/numbers.js';
import { holds } from '../language/sentence.js';
import { askInstead, figureText, means, rule, when, type Reading, type Rule } from '../reading.js';
import type { Slot } from '../slots.js';
import { withDetails } from './details.js';
import { IS } from './materials.js';
import { SAID_FACTORED } from './section.js';
import { unfactored } from './slab-loads.js';

const SYMBOL = '(m1~|mx|my|md~|mk~|m|mb|mh|mb[12]|mh[12])';
const AXIS = '(maior|menor|x|y|b|h|de #len)';
const QUALIFIER = '(momento|de-calculo|caracteristico|de|=|,|a|x|y|inicial|1graus|primeira|ordem|em? (topo|base))';

const MOMENT_DETAILS = {
  axis: `(em torno de|,? flet~|que flet~|flexion~)? (direcao|lado|eixo|medida|inercia|de){0,3} ${AXIS} (medida|inercia|lado|direcao)? (?!=)`,
  end: '(topo|base) (e (em)? (topo|base) (?!(de|=)? #any))?|2 ponta',
  kind: 'de-calculo|caracteristico',
};

export function bentSide(reading: Reading, words: string): 'b' | 'h' {
  const [b = 0, h = 1] = (
    reading.takes('pilar') ? (reading.known('pilar')?.split('x') ?? []) : ['b', 'h'].map((name) => reading.known(name))
  ).map((side) => (side === undefined ? undefined : numberOf(side)));
  const [thin, thick] = b <= h ? (['b', 'h'] as const) : (['h', 'b'] as const);
  const length = /de (\d\S*)/.exec(words.split('|')[1] ?? '')?.[1];
  if (holds(words, 'mb~|b')) return 'b';
  if (holds(words, 'mh~|h')) return 'h';
  if (holds(words, 'menor|maior')) return holds(words, 'menor') ? thin : thick;
  if (length !== undefined) return numberOf(length) === b ? 'b' : 'h';
  if (holds(words, 'x|y|m~x|m~y')) {
    reading.note('Tomei x como a direção do lado b, e y como a do lado h.');
    return holds(words, 'x|m~x') ? 'b' : 'h';
  }
  reading.note('Pus o momento na direção do lado menor, a pior.');
  return thin;
}

function placeMoment(
  reading: Reading,
  { axis = '', end = '', kind = '' }: Partial<Record<keyof typeof MOMENT_DETAILS, string>>,
  thing: string,
): void {
  const moment = valueIn(thing.split(' ').at(-1) ?? '', 'kN·m');
  // A moment with no name of its own is of the kind of the one before it.
  const isNameless = !holds(`${thing} ${kind}`, `momento|caracteristico|de-calculo|${SYMBOL}`);
  const isSaidDesign = isNameless ? reading.get('kind') === 'design' : holds(`${thing} ${kind}`, 'de-calculo|md~|m1d~');
  reading.replace('kind', isSaidDesign ? 'design' : 'characteristic');
  const isAtFoot =
    reading.takes('mb2') && holds(`${thing} ${end}`, 'base|mb2|mh2') && !holds(`${thing} ${end}`, 'topo');
  reading.defer(() => {
    const name = `m${bentSide(reading, `${thing} | ${axis || (reading.get('axis') ?? '')}`)}${isAtFoot ? '2' : ''}`;
    // The command takes its moments as it takes its load: all factored, or none.
    const takesDesign = reading.known('nd') !== undefined;
    const isDesign =
      isSaidDesign ||
      (reading.sentence.has(SAID_FACTORED) && !reading.whole.has('caracteristico|mk~|nk|#force ja? de-calculo'));
    const isAsGiven = isDesign === takesDesign || holds(thing, 'mb~|mh~');
    if (!isAsGiven)
      reading.note(
        `Passei o momento a ${takesDesign ? 'valor de cálculo' : 'característico'}, com γf = ${figureText(LOAD_FACTOR)}.`,
      );
    if (reading.get(name) !== undefined && reading.whole.has('permanente|sobrecarga|mg~|mq~'))
      askInstead('Qual é o momento total?')(reading);
    reading.set(name, isAsGiven ? moment : takesDesign ? designValue(moment) : characteristicValue(moment));
  });
}

const eachMoment: Rule = withDetails(
  `(momento|topo|base|${SYMBOL}) (${QUALIFIER}|${SYMBOL}){0,6} (#moment|(?<!base (de|=)?)#)|#moment`,
  MOMENT_DETAILS,
  placeMoment,
);

const BENDS = '(flet~|flexion~|direcao|plano) (de? lado)? <de #len|maior|menor>';

/** A side that is named once, before the moments or in a clause after them, is the one that they all bend. */
const sharedAxis = rule(
  `${BENDS} (?=.{0,4} #moment)(?<!#moment .{0,8})|(?<=#moment .{0,6} #moment .{0,3} , (ambo~|ambas)?)${BENDS}`,
  (reading, [before = '', after = '']) => reading.set('axis', before || after),
);

const A_DIRECTION = `(em|para) ((direcao|lado|eixo) (de? lado)? (maior|menor|x|y|b|h|de #len)|(maior|menor) inercia|x|y)`;
const BOTH_DIRECTIONS = '(em|para) (2|amba~|cada (1? de 2)?) direcao';

/** A direction that no moment or length has for its own. */
const looseAxis = rule(
  `(?<=,|#cm|topo|base|_)<${A_DIRECTION}> (?=,|$)`,
  (reading, [axis = '']) => reading.whole.has('#moment|excentricidade') && reading.set('axis', axis),
);

/** Before a column's other rules, which pass over "nas duas direções". */
export const BIAXIAL: readonly Rule[] = [
  means('<#moment> de momento <de-calculo|caracteristico>?', 'momento $2 $1'),
  means(`<#moment> <de-calculo|caracteristico>? ${BOTH_DIRECTIONS}`, '$1 $2 em x e $1 em y'),
  means(`excentricidade ${IS} <#len> ${BOTH_DIRECTIONS}`, 'ex $1 , ey $1'),
];

const PAIRED_MOMENTS: readonly Rule[] = [
  means('<#moment> (em-cima|em topo) (,|e) <#moment|#> (embaixo|em base)', '$1 em topo e $2 em base'),
  ({ sentence }) =>
    sentence.rewrite(
      '<#moment> em topo e <#> em base',
      ({ parts: [top = '', foot = ''] }) => `${top} em topo e ${top.replace(/^-?[\d,]+/, foot)} em base`,
    ),
  means(
    `(?<=^|,|e|=|com|momento|caracteristico|de-calculo)<${A_DIRECTION}> <(=|,|de|momento|md|mk|tem|recebe){0,4}> <#moment> <(em topo (,|e) #moment em base)?>`,
    '$2 $3 $1 $4',
  ),
  means(`<#moment> <${A_DIRECTION}> <em topo (,|e) #moment em base> (?!${A_DIRECTION})`, '$1 $2 $3 $2'),
  means('(?<!#any)menos <#moment>', '-$1'),
  means('<#moment> em 1? direcao e (de)? <#moment> em outra direcao?', '$1 em x e $2 em y'),
];

export const MOMENTS: Rule = (reading) => {
  for (const each of PAIRED_MOMENTS) each(reading);
  sharedAxis(reading);
  eachMoment(reading);
  looseAxis(reading);
  reading.pull('kind');
  reading.defer(() => reading.pull('axis'));
};

const BESIDES = '(e? mais|fora|alem de|sem contar|falta~)';
const PART_OF_THE_LOAD = `#force ((de cada|cada|por|em cada) (lado|andar|viga|laje|piso)|(so de .)? ,? ${BESIDES} (carga de)? (telhado|laje|parede|caixa|andar|baldrame) (?!.{0,2} #force))|cada estaca (recebe|leva|pega) #force`;

const askForTotal = (reading: Reading): true =>
  reading.ask(`Em ${quoted(reading.quoting)}, qual é a carga total que chega ao pilar?`, {
    options: ['nk', 'nd', 'ng'],
    choices: [],
    frame: 'carga {}',
  });

/** On site a column's load is in tons, and in an exercise in kN. */
const askUnit = rule(
  `(?<!(nk|nd|n|ng|nq) =?)carga ${IS} <[1-9]|[1-9][0-9]>|<[1-9]|[1-9][0-9]> de carga (?=,|$)`,
  (reading, [before, after]) =>
    reading.purpose === 'change'
      ? false
      : reading.ask(`${quoted(reading.quoting)} é em toneladas ou em kN?`, {
          options: ['nk'],
          choices: [
            { label: 'Toneladas', answer: 'tf' },
            { label: 'kN', answer: 'kN' },
          ],
          frame: `carga ${before || after} {}`,
        }),
);

const sumAlike = rule(
  '<[2-9]|1[0-9]> (andar|laje|viga|vigas) ((?!#any|,).){0,2} ,? <#force> (de? cada|por (andar|laje|viga))(?!lado)(andar|laje|viga)?',
  (reading, [count, force = '']) => {
    const total = Number(count) * valueIn(force, 'kN');
    return reading.set('nk', total) && reading.note(`Somei ${count} × ${figureText(valueIn(force, 'kN'))} kN.`);
  },
);

const sumOfTwo = rule(
  '2 vigas ((?!#any).){0,6} <#force> (,|e){1,2} outr[ao] (com|de|traz|trazendo|descarrega) <#force>',
  (reading, parts) => {
    const forces = parts.map((force) => valueIn(force, 'kN'));
    const total = forces.reduce((sum, force) => sum + force);
    return reading.set('nk', total) && reading.note(`Somei ${forces.map(figureText).join(' + ')} kN.`);
  },
);

export const UNCLEAR_LOADS: readonly Rule[] = [
  means('cada 1? de <[2-9] (andar|laje|vigas)> (manda|traz|descarrega|carga) <#force>', '$1 $2 cada'),
  sumAlike,
  sumOfTwo,
  rule(PART_OF_THE_LOAD, askForTotal),
  when(({ whole }) => whole.has('[2-9] andar|vigas'), rule('#force cada (?!#any)', askForTotal)),
  askUnit,
];

/** In kN. Less is some other thing's weight. */
const FORCE = [1, 50_000] as const;

export const COLUMN_LOAD_SLOTS: readonly Slot[] = [
  { name: 'ng', unit: 'kN', labels: 'permanente ng ngk g', range: FORCE },
  { name: 'nq', unit: 'kN', labels: 'sobrecarga nq nqk q uso utilizacao', range: FORCE },
  { name: 'nd', unit: 'kN', labels: 'nd de-calculo', range: FORCE },
  {
    name: 'nk',
    title: 'Carga',
    unit: 'kN',
    labels: 'carga nk n p axial normal forca compressao caracteristico',
    range: FORCE,
    unnamed: FORCE,
  },
];

export function finishColumnLoad(reading: Reading): void {
  const [whole = 0, dead = 0, live = 0] = ['nk', 'ng', 'nq'].map((name) => numberOf(reading.get(name) ?? ''));
  const isSplit = reading.whole.has('total|^ de #force');
  if (isSplit && Number.isNaN(dead) && whole > live) reading.set('ng', Number(reading.pullNumber('nk')) - live);
  else if (isSplit && Number.isNaN(live) && whole > dead) reading.set('nq', Number(reading.pullNumber('nk')) - dead);
  else if (Math.abs(whole - dead - live) < 1e-6) reading.pull('nk');
  else if (Number.isNaN(dead) && whole > 0 && live > 0) {
    reading.set('ng', reading.pull('nk') ?? whole);
    reading.note(`Tomei os ${figureText(whole)} kN como permanentes, e somei a sobrecarga.`);
  }
  if (reading.get('nk') !== undefined && reading.get('nd') === undefined && reading.sentence.has(SAID_FACTORED)) {
    reading.set('nd', reading.pull('nk') ?? '');
  }
  if (reading.get('nd') !== undefined && !reading.takes('nd')) {
    reading.set('nk', unfactored(reading, reading.pullNumber('nd') ?? 0));
  }
  // One way of giving the load takes the place of another.
  const given = ['nk', 'nd', 'ng', 'nq'].filter((name) => reading.get(name) !== undefined);
  const stale =
    given.length === 0 ? [] : ['nk', 'nd', ...(given.some((name) => /n[gq]/.test(name)) ? [] : ['ng', 'nq'])];
  for (const name of stale) if (!given.includes(name) && reading.known(name) !== undefined) reading.set(name, 'auto');
  if (given.length > 0 && reading.sentence.take('(?<!sem)(laje|viga|vigas|telhado|parede|muro|caixa|andar)'))
    reading.note('Tomei a carga dada como o total que desce, com tudo o que está em cima.');
}
