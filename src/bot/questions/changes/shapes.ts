/** Short changes to spans, supports and bars: "o segundo vão é 6", "e no outro sentido?", "e com 6 ferros?". */
import { inUnit } from '../../../core/units.js';
import { changeOf, type Current, type Description } from '../describe.js';
import { amountsOf, metresOf, numberOf, valueIn } from '../language/numbers.js';
import { holds } from '../language/sentence.js';
import { figureText, IGNORE } from '../reading.js';
import { asking, type Amendment, type Heard } from './gist.js';
import { valuesNamed } from './lone-figure.js';

const ORDINALS = ['primeir~|1graus|1', 'segund~|2graus|2', 'terceir~|3graus|3', 'quart~|4graus|4'];
const NTH = `${ORDINALS.join('|')}|ultim~|meio|maior|menor`;

const spanOption = ({ options }: Current['command']): string => ('vaos' in options ? 'vaos' : 'vao');

/** The place of a span that is named by its order or its size, among several. */
function placeOfSpan(which: string, lengths: readonly number[]): number | undefined {
  const places: Readonly<Record<string, number>> = {
    meio: lengths.length === 3 ? 1 : -1,
    menor: lengths.indexOf(Math.min(...lengths)),
    maior: lengths.lastIndexOf(Math.max(...lengths)),
  };
  const place = holds(which, 'ultim~')
    ? lengths.length - 1
    : (places[which] ?? ORDINALS.findIndex((each) => holds(which, each)));
  return lengths.length > 1 && place >= 0 && place < lengths.length ? place : undefined;
}

/** `axis` is for a house. */
function resizeSpan(which: string, length: string, { current }: Heard, axis = 'vao'): Description | undefined {
  const spans = valuesNamed('vao', current).filter(({ name }) => name.startsWith(axis));
  const span =
    spans[
      placeOfSpan(
        which,
        spans.map(({ amount }) => amount),
      ) ?? -1
    ];
  return span && changeOf(span.withAmount(metresOf(length)));
}

/** In kN/m. With no unit, a larger load is likelier in kg/m. */
const MOST_BARE_LOAD = 100;

/** The other spans keep theirs. */
function reloadSpan(
  which: string,
  term: string,
  load: string,
  { current: { standing } }: Heard,
): Description | undefined {
  const name = term === 'permanente' ? 'g' : 'q';
  const spans = standing.get('vaos')?.split('+').map(numberOf) ?? [];
  const place = placeOfSpan(which, spans);
  if (place === undefined || (holds(load, '#') && numberOf(load) > MOST_BARE_LOAD)) return undefined;
  const given = (standing.get(name) ?? '0').split('+');
  const loads = spans.map((_, each) => given[each] ?? given[0]);
  return changeOf(`${name}:${loads.with(place, figureText(valueIn(load, 'kN/m'))).join('+')}`);
}

function addSpan([length = '', axis]: readonly string[], { current: { standing, command } }: Heard): Description {
  const name = axis || spanOption(command);
  const spans = standing.get(name);
  // Anything that names a house's members would then name others.
  const isPlain = axis
    ? ![...standing.values()].some((value) => /[LVP]\d/.test(value)) && !standing.has('planta')
    : 'apoios' in command.options && !standing.has('apoios');
  if (spans !== undefined && isPlain) return changeOf(`${name}:${spans}+${figureText(metresOf(length))}`);
  return asking({
    question: 'Não sei onde pôr esse vão. Diga como ficam todos.',
    options: [name, 'x', 'y'],
    choices: [IGNORE],
  });
}

function resizeSide([which, length = '']: readonly string[], { current }: Heard): Description | undefined {
  const sides = valuesNamed('lado', current).toSorted((a, b) => a.amount - b.amount);
  const side = which === 'menor' || which === 'largura' ? sides[0] : sides[1];
  // In cm it is some other width, such as a rib's.
  if (sides.length < 2 || metresOf(length) < 1 || metresOf(length) > 15) return undefined;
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

const isShortWay = ({ standing }: Current): boolean =>
  numberOf(standing.get('vao') ?? '') < numberOf(standing.get('largura') ?? '');

/** The side that the joists do not span. */
const giveWidth = (
  [length, after = '']: readonly string[],
  { current: { command } }: Heard,
): Description | undefined =>
  'paralela' in command.options && 'vao' in command.options
    ? changeOf(`largura:${figureText(metresOf(length || after))}`)
    : undefined;

/** A column that has been given one side. */
function giveOtherSide(
  [side = '']: readonly string[],
  { current: { command, standing } }: Heard,
): Description | undefined {
  const [name, another] = ['b', 'h'].filter((each) => !standing.has(each));
  return command.name === 'pilar' && name !== undefined && another === undefined
    ? changeOf(`${name}:${figureText(numberOf(side))}`)
    : undefined;
}

/** In cm. */
const JOIST_DEPTHS = [12, 16, 20, 25, 30];

function nextDepth(_: readonly string[], { current: { command, standing } }: Heard): Description | undefined {
  const depth = JOIST_DEPTHS.find((each) => each > numberOf(standing.get('h') ?? ''));
  return command.variant === 'trelicada' && depth !== undefined ? changeOf(`h:${depth}`) : undefined;
}

function propMidspan(
  _: readonly string[],
  { sentence, current: { standing, command } }: Heard,
): Description | undefined {
  const name = spanOption(command);
  const span = standing.get(name) ?? '';
  const isOfSlab = name === 'vao' && sentence.has('pilar');
  if (isOfSlab || !('apoios' in command.options) || !/^[\d,]+$/.test(span) || standing.has('apoios')) return undefined;
  const half = figureText(numberOf(span) / 2);
  const propped = `${name}:${half}+${half}`;
  if (name === 'vao' || sentence.has('apoio|embaixo'))
    return changeOf(propped, ['O apoio do meio é calculado à parte.']);
  return asking({
    question: 'Isso fica embaixo da viga, como apoio? Se fica em cima, diga quanto pesa.',
    options: [name, 'pontual'],
    choices: [{ label: 'Sim, é um apoio', answer: propped }, IGNORE],
    frame: '{} no meio',
  });
}

/** After a house's columns or beams were given a section, another section is for the same ones. */
function resizeAgain(
  [size]: readonly string[],
  { current: { recent = [], standing } }: Heard,
): Description | undefined {
  const [name, another] = recent.filter((each) => /^\d+x\d+$/.test(standing.get(each) ?? ''));
  return standing.has('x') && name !== undefined && another === undefined ? changeOf(`${name}:${size}`) : undefined;
}

function dropOverhangs(_: readonly string[], { current: { standing, command } }: Heard): Description | undefined {
  const name = spanOption(command);
  const supports = standing.get('apoios') ?? '';
  if (!/^(?:AL|LA|LL|L?A{2,}L?)$/.test(supports) || !supports.includes('L')) return undefined;
  const spans = standing.get(name)?.split('+') ?? [];
  const inner = spans.slice(supports.startsWith('L') ? 1 : 0, supports.endsWith('L') ? -1 : undefined);
  // A place is measured from the left end, which would move.
  const isPlaced = supports.startsWith('L') && [...standing.values()].some((value) => value.includes('@'));
  return inner.length === 0 || isPlaced ? undefined : changeOf(`${name}:${inner.join('+')} apoios:auto`);
}

function resizeOverhang([length = '']: readonly string[], heard: Heard): Description | undefined {
  const supports = heard.current.standing.get('apoios') ?? '';
  const isOneMore = heard.sentence.has('outro|mais');
  if (isOneMore || supports.startsWith('L') === supports.endsWith('L')) return undefined;
  return resizeSpan(supports.startsWith('L') ? 'primeiro' : 'ultimo', length, heard);
}

function release(_: readonly string[], { current: { standing } }: Heard): Description | undefined {
  const name = ['bordas', 'apoios'].find((each) => /^[AE]*E[AE]*$/.test(standing.get(each) ?? ''));
  return name === undefined ? undefined : changeOf(`${name}:auto`);
}

/** "Alarga pra 25", "mais estreita, 80". A bare "alarga 10" could be a step. */
function resizeWidth([width = '']: readonly string[], { sentence, current }: Heard): Description | undefined {
  if (!sentence.has('(para|,|com|de) #len')) return undefined;
  if (current.command.name === 'escada') return changeOf(`largura:${figureText(metresOf(width))}`);
  return current.command.name === 'viga' && holds(width, '[1-9][0-9]|#cm')
    ? changeOf(`b:${figureText(numberOf(width))}`)
    : undefined;
}

function recountSpans([count]: readonly string[], { current: { standing, command } }: Heard): Description | undefined {
  const name = spanOption(command);
  const [span = '', ...others] = standing.get(name)?.split('+') ?? [];
  const areAlike = others.length > 0 && others.every((other) => other === span) && !standing.has('apoios');
  return areAlike ? changeOf(`${name}:${Array<string>(Number(count)).fill(span).join('+')}`) : undefined;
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

const COUNTED = /^(\d+)x([\d,]+)$/;
const SPACED = /^([\d,]+)c([\d,]+)$/;
const MAIN_BARS = ['armadura', 'inferior', 'adicional', 'negativa', 'asx', 'asy'];
const OTHER_BARS = ['estribo', 'superior', 'negativo'];

/** The bars just tried, or else the main ones, keep their count, diameter or spacing, but for the one that is said. */
function changeBars({ standing, recent = [] }: Current, rewrite: (bars: string) => string): Description | undefined {
  const barsIn = (names: readonly string[]): [string, string][] =>
    [...standing].filter(([name, bars]) => names.includes(name) && (COUNTED.test(bars) || SPACED.test(bars)));
  const tried = barsIn(recent.filter((name) => OTHER_BARS.includes(name) || MAIN_BARS.includes(name)));
  const given = tried.some(([, bars]) => rewrite(bars) !== bars) ? tried : barsIn(MAIN_BARS);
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

/** "E de 12,5?", just after bars were tried. */
function tryAnotherBar([bar = '']: readonly string[], { sentence, current }: Heard): Description | undefined {
  const { recent = [] } = current;
  const isOfBars = recent.length > 0 && recent.every((name) => MAIN_BARS.includes(name));
  const diameter = holds(bar, '#bar') ? bar : '12,5';
  // A beam is as often "de 20", and a span "de 5".
  const isOnlyABar = holds(diameter, '6,3|8|10|12,5') || (numberOf(diameter) === 16 && current.command.name !== 'laje');
  return isOfBars && isOnlyABar && sentence.has('^ e (se (for|fosse))? de .')
    ? changeBars(current, (bars) => withDiameter(bars, diameter))
    : undefined;
}

const A_LINE_LOAD = '<permanente|sobrecarga> <#|#line>';

export const SHAPE_AMENDMENTS: readonly Amendment[] = [
  ['continua? (mais|outro|acrescent~|adicion~){1,3} 1? vao <#len> lado? continua? <x|y>?', addSpan],
  [
    `(aument~|diminu~)? <${NTH}> vao <x|y> <#len>`,
    ([which = '', axis, length = ''], heard) =>
      heard.sentence.has('(para|tem|e|de) #len') ? resizeSpan(which, length, heard, axis) : undefined,
  ],
  ['(proxim[ao]|sobe) (altura|h)|mais alt[ao]', nextDepth],
  [`<${NTH}> (?<!1|2|3|4)vao? <#len>`, ([which = '', length = ''], heard) => resizeSpan(which, length, heard)],
  [
    `<${NTH}> (?<!1|2|3|4)vao ${A_LINE_LOAD}`,
    ([which = '', term = '', load = ''], heard) => reloadSpan(which, term, load, heard),
  ],
  [
    `${A_LINE_LOAD} <${NTH}> (?<!1|2|3|4)vao`,
    ([term = '', load = '', which = ''], heard) => reloadSpan(which, term, load, heard),
  ],
  ['vao <[1-4]> <#len>', ([which = '', length = ''], heard) => resizeSpan(which, length, heard)],
  ['(lado|vao)? <menor|maior> lado? <#len>', resizeSide],
  ['<largura|comprimento> <#len>', resizeSide],
  ['<#len> <largura|comprimento>', ([length = '', which = ''], heard) => resizeSide([which, length], heard)],
  ['(comodo|residencial)? (<#len> outro (direcao|lado)|outro lado <#len>)', giveWidth],
  ['vigota? outro direcao|(invert~|gir~|vir[ae]~) direcao? vigota|invert~ (direcao|lado)', turnJoists],
  [
    'vigota? (vao? (direcao|lado)|vao (?<=vigota vao)) <#len>',
    ([side = ''], heard) =>
      metresOf(side) === numberOf(heard.current.standing.get('largura') ?? '') ? turnJoists([], heard) : undefined,
  ],
  ['vigota vao? (direcao|lado) maior', (_, heard) => (isShortWay(heard.current) ? turnJoists([], heard) : undefined)],
  ['(viga|apoio|pilar) embaixo? meio (vao|embaixo)?', propMidspan],
  ['(apoiada|biapoiada) (4 lado)?|(tirar|sem) engastada', release],
  ['balanco <#len>', resizeOverhang],
  ['(tirar|sem) balanco', dropOverhangs],
  ['<#size>', resizeFooting],
  ['quadrada <#len> lado?', ([side], heard) => resizeFooting([`${side}x${side}`], heard)],
  ['(alarg~|mais (larga|largura|estreit~)|estreit~) <#len>', resizeWidth],
  ['<[1-6]> (vao|vaos)', recountSpans],
  ['<[1-4][0-9]x[1-9][0-9]>', resizeAgain],
  [
    'ferro <#bar>|<#mm>',
    ([bar, inMm = ''], { current }) => changeBars(current, (bars) => withDiameter(bars, bar || inMm)),
  ],
  ['<#bar|meia|0,5>', tryAnotherBar],
  [
    '<[1-9]> <#bar>',
    ([count, bar = ''], { sentence, current }) =>
      sentence.has('[1-9] de #bar')
        ? changeBars(current, (bars) => bars.replace(COUNTED, `${count}x${figureText(numberOf(bar))}`))
        : undefined,
  ],
  ['outro lado? <#|#cm>', giveOtherSide],
  [
    '<[1-9]|1[0-9]> ferro',
    ([count], { current }) => changeBars(current, (bars) => bars.replace(COUNTED, `${count}x$2`)),
  ],
  [
    'ferro? (cada|espacamento) <#|#cm>',
    ([gap = ''], { current }) => changeBars(current, (bars) => bars.replace(SPACED, `$1c${figureText(numberOf(gap))}`)),
  ],
];
