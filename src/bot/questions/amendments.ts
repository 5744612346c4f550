/**
 * Short changes that mean something only beside what stands: "aumenta 10 cm", "tira a caixa", "e no outro sentido?".
 * Each is a whole sentence, but for the words that only say that it is a change.
 */
import { inUnit } from '../../core/units.js';
import { splitPairs } from '../syntax/pairs.js';
import { changeOf, read, type Current, type Description } from './describe.js';
import { amountIn, amountsOf, metresOf, numberOf, valueIn } from './language/numbers.js';
import { holds, type Sentence } from './language/sentence.js';
import { sentenceOf } from './language/terms.js';
import { loneFigure, NAMES_A_VALUE, valuesNamed, type Value } from './lone-figure.js';
import { figureText, type Doubt } from './reading.js';
import { refersBack, systemOf } from './subject.js';

const FILLER =
  '^ nao (?=,)|e|se|for|fosse|forem|ser|sera|seria|sao|era|com|de|em|para|a|agora|mas|entao|,|tiver|tem|ter|fica~|vai|so|' +
  'usar|colocar|fazer|faz|tenta~|alias|ela|ele|dela|dele|esse|que|pode|quero|passa|aguenta|como|mudar|trocar|da|certo';

/** A sentence that takes back what was just said. */
export const CORRECTION = '^ (nao ,|alias) ,? (?!nao)';

/** What is left of a sentence without its filler, or the name of the member in hand. */
export function gistOf(sentence: Sentence, member?: string): Sentence {
  const gist = sentence.copy();
  gist.rewrite(member === undefined ? FILLER : `${FILLER}|${member}`, () => '');
  return gist;
}

const asking = (doubt: Omit<Doubt, 'text'>, change = changeOf('')): Description => ({
  ...change,
  doubts: [{ text: '', ...doubt }],
});

interface Heard {
  readonly sentence: Sentence;
  readonly current: Current;
}

type Amendment = readonly [phrase: string, apply: (parts: readonly string[], heard: Heard) => Description | undefined];

const UP = '(aument~|acrescent~|mais|som~)';
const DOWN = '(diminu~|reduz~|baix~|abaix~|tirar|menos)';

/** In cm. With no name, a longer step could as well be of the span as of the depth. */
const LARGEST_DEPTH_STEP = 10;

function valueToStep(figure: string, term: string, current: Current): Value | undefined {
  const [amount] = amountsOf(figure);
  if (!amount || amount.unit === '') return undefined;
  // A beam that has no such load yet has none to add to.
  const loads: [string, string][] =
    current.command.name === 'viga'
      ? [
          ['g', '0'],
          ['q', '0'],
        ]
      : [];
  const standing = new Map([...loads, ...current.standing]);
  const isLikely = ({ name, unit }: Value): boolean => {
    if (term !== '') return true;
    if (amount.unit === 'cm') return name === 'h' && amount.value <= LARGEST_DEPTH_STEP;
    return unit !== 'cm' && !['q', 'nq', 'pontual', 'concentrada'].includes(name);
  };
  const [value, another] = valuesNamed(term, { ...current, standing }).filter(
    (each) => isLikely(each) && amountIn(amount, each.unit) !== undefined,
  );
  return another ? undefined : value;
}

function step(verb: string, figure: string, term: string, { sentence, current }: Heard): Description | undefined {
  // "Mais 4 cm" may be a topping.
  const isVague = term === '' && figure.endsWith('cm') && holds(verb, 'mais|menos');
  const value = isVague || sentence.has('para #any') ? undefined : valueToStep(figure, term, current);
  const [amount] = amountsOf(figure);
  if (!value || !amount) return undefined;
  const result = value.amount + (holds(verb, UP) ? 1 : -1) * (amountIn(amount, value.unit) ?? 0);
  return result > 0 ? changeOf(value.withAmount(result)) : undefined;
}

const LOADS = ['carga', 'g', 'q', 'nk', 'nd', 'ng', 'nq'];
const OTHER_LOADS = ['laje', 'parede', 'paralela', 'pontual', 'concentrada', 'parcial', 'vigas'];

/** Only where the whole load stands as plain numbers. */
function scaleLoad([verb = '']: readonly string[], { current }: Heard): Description | undefined {
  const { standing } = current;
  const loads = [...standing].filter(([name]) => LOADS.includes(name));
  if (loads.length === 0 || OTHER_LOADS.some((name) => standing.has(name))) return undefined;
  const factor = verb === 'metade' || verb === 'meio' ? 0.5 : 2;
  const scaled = (text: string): string => text.replace(/[\d,]+/g, (load) => figureText(numberOf(load) * factor));
  return changeOf(loads.map(([name, text]) => `${name}:${scaled(text)}`).join(' '));
}

/** What can be taken away, and the options that hold it. */
const REMOVABLE: readonly (readonly [phrase: string, options: string])[] = [
  ['caixa|carga? concentrada|carga (meio|ponta)|banheira|maquina', 'pontual concentrada caixa'],
  ['laje', 'laje hlaje pplaje qlaje revestimento lajecontinua'],
  ['mureta|guarda-corpo', 'parede corrimao mureta'],
  ['fck', 'fck'],
  ['patamar', 'patamar'],
  ['ferro? adicional', 'adicional'],
  ['divisoria', 'divisorias'],
  ['momento', 'mb mh mb2 mh2'],
  ['torcao', 'torque td tk'],
];

function remove(names: string, { current }: Heard): Description | undefined {
  const held = names.split(' ').filter((name) => current.standing.has(name));
  // A house has a slab whatever is said, and `laje` is only its type.
  const isType = held.includes('laje') && current.command.name !== 'viga';
  const isAbsent = names.startsWith('laje') && !held.includes('laje');
  return held.length === 0 || isType || isAbsent ? undefined : changeOf(held.map((name) => `${name}:auto`).join(' '));
}

const ORDINALS = ['primeir~|1graus|1', 'segund~|2graus|2', 'terceir~|3graus|3', 'quart~|4graus|4'];
const NTH = `${ORDINALS.join('|')}|ultim~`;

function resizeSpan(which: string, length: string, { current }: Heard): Description | undefined {
  const spans = valuesNamed('vao', current).filter(({ name }) => name.startsWith('vao'));
  const span = holds(which, 'ultim~') ? spans.at(-1) : spans[ORDINALS.findIndex((nth) => holds(which, nth))];
  return span && spans.length > 1 ? changeOf(span.withAmount(metresOf(length))) : undefined;
}

function resizeSide([which, length = '']: readonly string[], { current }: Heard): Description | undefined {
  const sides = valuesNamed('lado', current).toSorted((a, b) => a.amount - b.amount);
  const side = which === 'menor' ? sides[0] : sides[1];
  return side && changeOf(side.withAmount(metresOf(length)));
}

function turnJoists(_: readonly string[], { current: { standing, command } }: Heard): Description | undefined {
  const [span, width] = [standing.get('vao'), standing.get('largura')];
  if (!('paralela' in command.options) || span === undefined || span.includes('+')) return undefined;
  const walls = ['parede', 'paralela'].some((name) => standing.has(name));
  const notes = walls ? ['Confira se a parede continua na mesma direção, em relação às vigotas.'] : [];
  if (width !== undefined) return changeOf(`vao:${width} largura:${span}`, notes);
  const question = 'No outro sentido, qual é o vão, em metros?';
  return asking({ question, options: ['vao'], choices: [], frame: 'vao {}' }, changeOf(`largura:${span}`, notes));
}

function turnWall(
  [direction = '']: readonly string[],
  { current: { standing, command } }: Heard,
): Description | undefined {
  const [to, from] = direction === 'cruzando' ? ['parede', 'paralela'] : ['paralela', 'parede'];
  const wall = standing.get(from);
  if (wall === undefined && 'paralela' in command.options && standing.has(to))
    return changeOf(`${to}:${standing.get(to)}`);
  if (!('paralela' in command.options) || wall === undefined || wall.includes('+') || standing.has(to))
    return undefined;
  return changeOf(`${to}:${wall.replace(/@.*/, '')} ${from}:auto`);
}

const WALL_DETAIL = '(bloco|tijolo|ceramico|concreto|tijolo-macico|altura|espessura|#len)';

/** In m. A larger number is a wall's thickness in cm. */
const TALLEST_WALL = 6;

/** A wall keeps its block, thickness, height and place, but for those that are said. */
function rebuildWall([details = '']: readonly string[], { current }: Heard): Description | undefined {
  const [name, another] = ['parede', 'paralela'].filter((each) => current.standing.has(each));
  const [, block = '', thickness, height, place = ''] =
    /^([a-z-]+) ([\d,]+)x([\d,]+)(@[^+]+)?$/.exec(current.standing.get(name ?? '') ?? '') ?? [];
  if (another !== undefined || height === undefined) return undefined;
  const terms = details.split(' ');
  const figures = terms.filter((term) => /^\d/.test(term));
  const isHeight = (figure: string): boolean => numberOf(figure) <= TALLEST_WALL || numberOf(figure) >= 50;
  const [heights, thicknesses] = [figures.filter(isHeight), figures.filter((figure) => !isHeight(figure))];
  if (heights.length > 1 || thicknesses.length > 1) return undefined;
  const kind =
    terms.find((term) => holds(term, 'ceramico|concreto|tijolo-macico')) ?? block.replace('macico', 'tijolo macico');
  const tall = heights[0] === undefined ? height : figureText(metresOf(heights[0]));
  const direction = 'paralela' in current.command.options ? 'cruzando' : '';
  const words = `parede de bloco ${kind.replace('-', ' ')} de ${thicknesses[0] ?? thickness} altura ${tall}m ${direction}`;
  const { options, doubts } = read(sentenceOf(words), current.command, 'change', current);
  const [wall] = splitPairs(options).pairs;
  return wall && doubts.length === 0 ? changeOf(`${name}:${wall.value}${place}`) : undefined;
}

/** A beam's slab stays on as many sides as it was. */
function resizeSlab(
  [length = '']: readonly string[],
  { current: { standing, command } }: Heard,
): Description | undefined {
  const [span = '', ...others] = (command.name === 'viga' && standing.get('laje')?.split('+')) || [];
  if (!/^[\d,]+$/.test(span) || others.some((other) => other !== span) || metresOf(length) > 15) return undefined;
  return changeOf(`laje:${[span, ...others].map(() => figureText(metresOf(length))).join('+')}`);
}

/** "O vão de 5 passa a 6", "troca 4 por 4,5": the old value says which one is meant. */
function replaceValue(
  [term = '', before = '', after = '']: readonly string[],
  { sentence, current }: Heard,
): Description | undefined {
  if (!sentence.has('#any (for|fosse|para|vir~|passa|ser)')) return undefined;
  const inUnitOf = ({ unit }: Value, figure: string): number => valueIn(figure, unit);
  const values = valuesNamed(term, current).filter((value) => inUnitOf(value, before) === value.amount);
  const choices = values.map((value) => ({ label: value.title, answer: value.withAmount(inUnitOf(value, after)) }));
  const [only, another] = choices;
  if (!another) return only && changeOf(only.answer);
  return asking({
    question: `Há mais de um valor de ${before}. Qual muda?`,
    options: values.map(({ name }) => name),
    choices,
  });
}

const COUNTED = /^(\d+)x([\d,]+)$/;
const SPACED = /^([\d,]+)c([\d,]+)$/;
const MAIN_BARS = ['armadura', 'inferior', 'adicional', 'negativa', 'asx', 'asy'];

/** The main bars keep their count, diameter or spacing, but for the one that is said. */
function changeBars({ standing }: Current, rewrite: (bars: string) => string): Description | undefined {
  const given = [...standing].filter(
    ([name, bars]) => MAIN_BARS.includes(name) && (COUNTED.test(bars) || SPACED.test(bars)),
  );
  const isOneSet = given.length === 1 || (given.length === 2 && given.every(([name]) => name.startsWith('as')));
  const changed = given.filter(([, bars]) => rewrite(bars) !== bars);
  return isOneSet && changed.length > 0
    ? changeOf(changed.map(([name, bars]) => `${name}:${rewrite(bars)}`).join(' '))
    : undefined;
}

function withDiameter(bars: string, bar: string): string {
  const diameter = figureText(numberOf(bar));
  return bars.replace(COUNTED, `$1x${diameter}`).replace(SPACED, `${diameter}c$2`);
}

function propMidspan(
  _: readonly string[],
  { sentence, current: { standing, command } }: Heard,
): Description | undefined {
  const name = command.name === 'viga' ? 'vaos' : 'vao';
  const span = standing.get(name) ?? '';
  const holdsItUp = sentence.has(command.name === 'viga' ? 'apoio|pilar embaixo' : 'viga|apoio');
  if (!holdsItUp || !('apoios' in command.options) || !/^[\d,]+$/.test(span) || standing.has('apoios'))
    return undefined;
  const half = figureText(numberOf(span) / 2);
  return changeOf(`${name}:${half}+${half}`, ['O apoio do meio precisa ser calculado à parte.']);
}

/** In m. No column is measured so, and no footing is smaller. */
const FOOTING_SIDES = [0.6, 6] as const;

function resizeFooting([size = '']: readonly string[], { current: { command } }: Heard): Description | undefined {
  const sides = amountsOf(size);
  const isInMetres = sides.every(
    ({ value, unit }) => value >= FOOTING_SIDES[0] && value <= FOOTING_SIDES[1] && unit !== 'cm',
  );
  if (command.name !== 'sapata' || sides.length !== 2 || !isInMetres) return undefined;
  return changeOf(`lados:${sides.map(({ value }) => figureText(inUnit(value, 'cm'))).join('x')}`);
}

function release(_: readonly string[], { current: { standing } }: Heard): Description | undefined {
  const name = ['bordas', 'apoios'].find((each) => /^[AE]*E[AE]*$/.test(standing.get(each) ?? ''));
  return name === undefined ? undefined : changeOf(`${name}:auto`);
}

/** Whatever was asked, this is no answer to it: it takes back the last one, or tries another value. */
export const isAnAfterthought = (sentence: Sentence, current: Current): boolean =>
  sentence.has('aument~|diminu~|reduz~') ||
  (sentence.has(`${CORRECTION}|^ e se`) && amendmentIn(sentence, current) !== undefined);

const isChange = (sentence: Sentence): boolean => refersBack(sentence) || sentence.has(CORRECTION);

const AMENDMENTS: readonly Amendment[] = [
  [
    `<${UP}|${DOWN}> <${NAMES_A_VALUE}>? (mais|menos)? <#any> <${NAMES_A_VALUE}>?`,
    ([verb = '', before, figure = '', after = ''], heard) => step(verb, figure, before || after, heard),
  ],
  [
    `<#any> <mais|menos> <${NAMES_A_VALUE}>?`,
    ([figure = '', verb = '', term = ''], heard) => step(verb, figure, term, heard),
  ],
  ['<dobr~|metade|meio> carga', scaleLoad],
  ...REMOVABLE.map(([phrase, names]): Amendment => [`(tirar|sem) (${phrase})`, (_, heard) => remove(names, heard)]),
  [`<${NTH}> (?<!1|2|3|4)vao <#len>`, ([which = '', length = ''], heard) => resizeSpan(which, length, heard)],
  ['vao <[1-4]> <#len>', ([which = '', length = ''], heard) => resizeSpan(which, length, heard)],
  ['(lado|vao) <menor|maior> <#len>', resizeSide],
  ['vigota? outro direcao|(invert~|gir~|vir[ae]~) (direcao)? vigota|invert~ direcao', turnJoists],
  ['parede? <cruzando|paralela|direcao (?=vigota)> vigota?', turnWall],
  [`parede <${WALL_DETAIL}{1,5}>`, rebuildWall],
  [`<(bloco|tijolo|tijolo-macico) ${WALL_DETAIL}{0,3}>`, rebuildWall],
  ['laje vao? <#len>', resizeSlab],
  ['<#size>', resizeFooting],
  [`<${NAMES_A_VALUE}>? <#len|#force|#line|#area> vir~? <#len|#force|#line|#area>`, replaceValue],
  [
    'ferro <#bar>|<#mm>',
    ([bar, inMm = ''], { current }) => changeBars(current, (bars) => withDiameter(bars, bar || inMm)),
  ],
  [
    '<[1-9]|1[0-9]> ferro',
    ([count], { current }) => changeBars(current, (bars) => bars.replace(COUNTED, `${count}x$2`)),
  ],
  [
    '(ferro)? (cada|espacamento) <#|#cm>',
    ([gap = ''], { current }) => changeBars(current, (bars) => bars.replace(SPACED, `$1c${figureText(numberOf(gap))}`)),
  ],
  ['(viga|apoio|pilar) embaixo? meio (vao|embaixo)?', propMidspan],
  ['(apoiada|biapoiada) (4 lado)?|(tirar|sem) engastada', release],
  ['<carga|solo|tensao|caixa> <#>', ([term = '', figure = ''], { current }) => loneFigure(figure, term, current, true)],
  ['<#|#m|#cm>', ([figure = ''], { sentence, current }) => loneFigure(figure, '', current, isChange(sentence))],
];

export const BACK_TO_THE_PLAN = '^ (volt~|ver|mostr~) (para|em)? (casa|sobrado|predio|planta|andar) inteir~? ,? $';

/** Nothing if the sentence is none of these, or what stands does not allow it. */
export function amendmentIn(sentence: Sentence, current: Current): Description | undefined {
  // With one of a house's members open, a size is that member's.
  if (current.standing.has('peca')) return sentence.has(BACK_TO_THE_PLAN) ? changeOf('peca:auto nome:auto') : undefined;
  const { command } = current;
  const own = ['vaomax', 'cargamax'].includes(command.name) ? systemOf(command) : command.name;
  const gist = gistOf(sentence, isChange(sentence) ? own : undefined);
  for (const [phrase, apply] of AMENDMENTS) {
    const [match] = gist.findAll(`^ (${phrase}) $`);
    const change = match && apply(match.parts, { sentence, current });
    if (change) return change;
  }
  return undefined;
}
