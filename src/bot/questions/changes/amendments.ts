/** Short changes that mean something only beside what stands: "aumenta 10 cm", "troca o 8 por 12", "e se for 4,5?". */
import { quoted } from '../../syntax/words.js';
import { changeOf, type Current, type Description } from '../describe.js';
import { amountIn, amountsOf, numberOf, valueIn } from '../language/numbers.js';
import { holds, type Sentence } from '../language/sentence.js';
import { sentenceOf } from '../language/terms.js';
import { asksWhatFigureIs } from '../prompts.js';
import { refersBack, systemOf } from '../subject.js';
import {
  asking,
  CORRECTION,
  DOWN,
  gistOf,
  SAYS_IT_CHANGED,
  signOf,
  UP,
  withoutGiven,
  type Amendment,
  type Heard,
} from './gist.js';
import { VALUE_TO_ASK } from './likely.js';
import { LOAD_AMENDMENTS, scaleLoad } from './loads.js';
import { loneFigure, NAMES_A_VALUE, valuesNamed, type Value } from './lone-figure.js';
import { SHAPE_AMENDMENTS } from './shapes.js';

/** In cm. With no name, a longer step could as well be of the span as of the depth. */
const LARGEST_DEPTH_STEP = 10;

function valueToStep(figure: string, term: string, current: Current): Value | undefined {
  const [amount] = amountsOf(figure);
  if (!amount || (amount.unit === '' && term === '')) return undefined;
  // A beam that has no such load yet has none to add to.
  const loads = (current.command.name === 'viga' ? ['g', 'q'] : []).map((name) => [name, '0'] as const);
  const standing = new Map([...loads, ...current.standing]);
  const isLikely = ({ name, unit, amount: each }: Value): boolean => {
    // With no unit, a step as large as the value is likelier in another one.
    if (term !== '') return amount.unit !== '' || (unit !== 'kN' && amount.value < each);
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
  const isVague = term === '' && figure.endsWith('cm') && verb === 'mais' && 'capa' in current.command.options;
  const value = isVague || sentence.has('para #any') ? undefined : valueToStep(figure, term, current);
  const [amount] = amountsOf(figure);
  if (!value || !amount) return undefined;
  const result = value.amount + signOf(verb) * (amountIn(amount, value.unit) ?? 0);
  return result > 0 ? changeOf(value.withAmount(result)) : undefined;
}

function addStoreys([before, count, counted, after]: readonly string[], { current }: Heard): Description | undefined {
  const added = signOf(before || after || '') * Number(count || counted || 1);
  const storeys = Number(current.standing.get('andares') ?? 1) + added;
  return 'andares' in current.command.options && storeys > 0 ? changeOf(`andares:${storeys}`) : undefined;
}

/** "O vão de 5 passa a 6", "troca 4 por 4,5": the old value says which one is meant. */
function replaceValue(
  [term = '', before = '', after = '']: readonly string[],
  { sentence, current }: Heard,
): Description | undefined {
  if (!sentence.has('#any (for|fosse|para|vir~|passa~|ser)|em (vez|lugar)|^ nao #any ,')) return undefined;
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

/** "Não é 6, é 5,5" has lost its 6 by now, but as typed that says which value is meant. */
function deniedValue(figure: string, { typed }: Sentence, current: Current): Value | undefined {
  const [denied, another] = (typed.match(/\d+(?:[.,]\d+)?/g) ?? [])
    .map((digits) => Number(digits.replace(',', '.')))
    .filter((amount) => amount !== numberOf(figure));
  const [value, rival] = valuesNamed('', current).filter(({ amount }) => amount === denied);
  return another === undefined && !rival && /\bn[aã]o\b/i.test(typed) ? value : undefined;
}

const TIMES = 'dobr~|tripl~|metade';

function scale(how: string, term: string, heard: Heard): Description | undefined {
  const factor = how === 'metade' ? 0.5 : how.startsWith('dobr') ? 2 : 3;
  if (holds(term, 'carga|sobrecarga|permanente')) return scaleLoad(term, factor, heard);
  const [value, another] = valuesNamed(term, heard.current);
  return value && !another ? changeOf(value.withAmount(value.amount * factor)) : undefined;
}

/** "Corta 5 da altura" may be a step, whatever its verb, and 5 would then be far from the new value. */
function askIfAStep(
  [verb = '', , term = '']: readonly string[],
  { sentence, current }: Heard,
): Description | undefined {
  const options = valuesNamed(term, current).map(({ name }) => name);
  if (options.length === 0 || !/\d\S* (?:\S+ )?[dn][ao] /.test(sentence.typed) || holds(verb, '#any')) return undefined;
  return asking({
    question: `Não sei aplicar ${quoted(sentence.typed)}. Diga o valor final.`,
    options,
    choices: [],
    frame: `${term} {}`,
  });
}

/** In litres. */
const TANK_SIZES = '250|310|500|750|1000|1500|2000';

/** If it can be, a figure is the tank that was just tried, or the span of the member that it is said of by name. */
function placeFigure(
  [figure = '']: readonly string[],
  { sentence, current, isChange }: Heard,
): Description | undefined {
  const replaced = deniedValue(figure, sentence, current);
  if (replaced) return changeOf(replaced.withAmount(valueIn(figure, replaced.unit)));
  const isOfTank =
    holds(figure, TANK_SIZES) && current.recent?.some((name) => ['pontual', 'concentrada'].includes(name));
  const term = isOfTank ? 'caixa' : sentence.has(current.command.name) ? 'vao' : undefined;
  return (term && loneFigure(figure, term, current, isChange)) ?? loneFigure(figure, '', current, isChange);
}

/** What each word leaves for Prumo to choose again. */
const CHOSEN: readonly (readonly [terms: string, options: string])[] = [
  ['altura|espessura|h', 'h'],
  ['secao|medida', 'b h lados'],
  ['ferro|armadura', 'armadura inferior superior adicional negativa negativo asx asy negx negy estribo'],
];

function leaveToPrumo([term, before = '']: readonly string[], { sentence, current }: Heard): Description | undefined {
  const [, names = ''] = CHOSEN.find(([terms]) => holds(term || before, terms)) ?? [];
  return sentence.has('escolh~|automatic~|liber~') ? withoutGiven(names, current) : undefined;
}

const AMENDMENTS: readonly Amendment[] = [
  ...SHAPE_AMENDMENTS,
  ...LOAD_AMENDMENTS,
  [`<${TIMES}> <${NAMES_A_VALUE}>`, ([how = '', term = ''], heard) => scale(how, term, heard)],
  [`${DOWN}? <${NAMES_A_VALUE}> <${TIMES}>`, ([term = '', how = ''], heard) => scale(how, term, heard)],
  [`<${UP}|${DOWN}> <[1-3]>? andar (modelo|predio|casa|em-cima)?|<[1-3]>? andar <mais|menos>`, addStoreys],
  [
    `<${UP}|${DOWN}> <${NAMES_A_VALUE}>? (mais|menos)? <#any> <${NAMES_A_VALUE}>?`,
    ([verb = '', before, figure = '', after = ''], heard) => step(verb, figure, before || after, heard),
  ],
  [
    `<${UP}|${DOWN}> (?=.? balanco) balanco? <#len> balanco?`,
    ([verb = '', figure = ''], heard) =>
      heard.current.command.variant === 'balanco' ? step(verb, figure, 'vao', heard) : undefined,
  ],
  [
    `<#any> <mais|menos> <${NAMES_A_VALUE}>?`,
    ([figure = '', verb = '', term = ''], heard) => step(verb, figure, term, heard),
  ],
  [
    `<${NAMES_A_VALUE}> <${UP}|${DOWN}> <#any>`,
    ([term = '', verb = '', figure = ''], heard) => step(verb, figure, term, heard),
  ],
  [
    `mais <#force|#line> (telhado|laje|andar|caixa|cobertura|escada)`,
    ([load = ''], heard) => step('mais', load, '', heard),
  ],
  [`nao? <${NAMES_A_VALUE}>? <#len|#force|#line|#area> vir~? <#len|#force|#line|#area>`, replaceValue],
  [
    '<carga|solo|tensao|laudo|caixa> deu? <#>',
    ([term = '', figure = ''], { current }) => loneFigure(figure, term, current, true),
  ],
  [
    `(deixa|escolh~|liber~|calcular|dimensiona~){1,2} <altura|espessura|h|secao|medida|ferro|armadura>|<altura|espessura|secao|ferro|armadura> (automatic~|escolh~)`,
    leaveToPrumo,
  ],
  ['<#|#m|#cm>', placeFigure],
  [`<.> <#any> <${NAMES_A_VALUE}>`, askIfAStep],
  VALUE_TO_ASK,
];

/** None of these is longer, with all its filler. */
const MOST_TERMS = 20;

export const BACK_TO_THE_PLAN = '^ (volt~|ver|mostr~) (para|em)? (casa|sobrado|predio|planta|andar) inteir~? ,? $';

/** Nothing if the sentence is none of these, or what stands does not allow it. */
export function amendmentIn(
  sentence: Sentence,
  current: Current,
  goesOn = refersBack(sentence),
): Description | undefined {
  // With one of a house's members open, a size is that member's.
  if (current.standing.has('peca')) return sentence.has(BACK_TO_THE_PLAN) ? changeOf('peca:auto nome:auto') : undefined;
  if (sentence.tokens.length > MOST_TERMS) return undefined;
  const { command } = current;
  const own = ['vaomax', 'cargamax'].includes(command.name) ? systemOf(command) : command.name;
  const isChange =
    goesOn ||
    sentence.has(
      `${CORRECTION}|^ .{0,3} (se|entao|nao quero|ate|test~)|deu #any|#any (resolve|mudar|passa)|^ .{1,2} para #any`,
    );
  const gist = gistOf(sentence, isChange ? own : undefined);
  for (const [phrase, apply] of AMENDMENTS) {
    const [match] = gist.findAll(`^ (${phrase}) $`);
    const change = match && apply(match.parts, { sentence, current, isChange });
    if (change) return change;
  }
  return undefined;
}

/**
 * A change with its one unplaced figure read as if it had been said alone: "medi de novo, deu 4,15". With no word that
 * says it replaces a value, it is only offered.
 */
export function withStrayFigure(changed: Description, sentence: Sentence, current: Current): Description {
  const [doubt, another] = changed.doubts;
  const [figure, second] = sentence.findAll('#any');
  if (!figure || second || another || !asksWhatFigureIs(doubt) || current.id === undefined) return changed;
  // A whole number could be a price or an hour, and one with a word after it a count.
  const replaces = sentence.has(SAYS_IT_CHANGED) && sentence.has('(?![0-9]+)#any (,|$|agora|mesmo|entao)');
  const alone = sentenceOf(`${replaces ? 'e com ' : ''}${sentence.quote(figure)}`);
  const placed = amendmentIn(alone, current);
  if (!placed || (placed.doubts.length === 0 && !replaces)) return changed;
  return { ...changed, ...placed, options: `${changed.options} ${placed.options}`.trim(), wanted: changed.wanted };
}

/** Whatever was asked, this is no answer to it: it takes back the last one, or tries another value. */
export const isAnAfterthought = (sentence: Sentence, current: Current): boolean =>
  sentence.has('aument~|diminu~|reduz~') ||
  (sentence.has(`${CORRECTION}|^ e se`) && amendmentIn(sentence, current) !== undefined);
