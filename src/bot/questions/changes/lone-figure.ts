/** A figure with no name, said of the calculation in hand: "e se for 4,5?" is about the value that it is close to. */
import { EPSILON, fromUnit, inUnit } from '../../../core/units.js';
import { tryRead } from '../../syntax/option.js';
import { sizeOfTyped, type OptionUnit } from '../../syntax/typed-units.js';
import { LITRE } from '../../syntax/weight.js';
import { quoted } from '../../syntax/words.js';
import { changeOf, type Current, type Description } from '../describe.js';
import { amountsOf, metresOf, numberOf } from '../language/numbers.js';
import { holds } from '../language/sentence.js';
import { figureText, IGNORE } from '../reading.js';

/** The options that people vary, each with its title and the terms that may name it. */
const VARIED: Readonly<Record<string, readonly [title: string, terms: string]>> = {
  vao: ['Vão', 'vao|comprimento'],
  vaos: ['Vão', 'vao|comprimento'],
  lx: ['Lado', 'vao|lado'],
  ly: ['Lado', 'vao|lado'],
  x: ['Vão em x', 'vao'],
  y: ['Vão em y', 'vao'],
  le: ['Altura', 'altura|pe-direito'],
  desnivel: ['Altura', 'altura|desnivel|pe-direito'],
  comprimento: ['Comprimento', 'comprimento|profundidade'],
  h: ['Altura', 'altura|espessura|h'],
  b: ['Largura', 'largura|b'],
  diametro: ['Diâmetro', 'diametro'],
  carga: ['Sobrecarga', 'carga|sobrecarga'],
  g: ['Carga', 'carga|permanente'],
  q: ['Sobrecarga', 'sobrecarga'],
  nk: ['Carga', 'carga'],
  nd: ['Nd', 'carga|nd'],
  ng: ['Carga permanente', 'carga|permanente'],
  nq: ['Sobrecarga', 'sobrecarga'],
  md: ['Md', 'momento|md'],
  mk: ['Mk', 'momento|mk'],
  vd: ['Vd', 'cortante|vd'],
  vk: ['Vk', 'cortante|vk'],
  pontual: ['Peso', 'caixa'],
  concentrada: ['Peso', 'caixa'],
  tensao: ['Solo', 'solo|tensao|laudo'],
  distancia: ['Distância', 'distancia'],
  fck: ['Fck', 'fck'],
  capa: ['Capa', 'capa'],
  patamar: ['Patamar', 'patamar'],
  espelho: ['Espelho', 'espelho'],
  piso: ['Piso', 'piso|pisada'],
  revestimento: ['Revestimento', 'revestimento'],
  pedireito: ['Pé-direito', 'pe-direito'],
};

export const NAMES_A_VALUE = `(${[...new Set(Object.values(VARIED).flatMap(([, terms]) => terms.split('|')))].join('|')})`;

/** One number that stands: an option's value, or an item of its list. */
export interface Value {
  readonly name: string;
  readonly title: string;
  readonly unit: OptionUnit;
  readonly amount: number;
  /** The whole option, with another amount in this one's place. */
  readonly withAmount: (amount: number) => string;
}

function titleOf(name: string, { standing, command }: Current): string {
  const [title = name] = VARIED[name] ?? [];
  if (name === 'h' && command.name === 'pilar') return 'Lado h';
  if (name === 'b' && command.name === 'pilar') return 'Lado b';
  if (name !== 'lx' && name !== 'ly') return title;
  const [own, other] = [name, name === 'lx' ? 'ly' : 'lx'].map((side) => numberOf(standing.get(side) ?? ''));
  return own === other ? `Lado ${name}` : (own ?? 0) > (other ?? 0) ? 'Lado maior' : 'Lado menor';
}

/** The values that a term could name; all of them, with no term. */
export function valuesNamed(term: string, current: Current): Value[] {
  return [...current.standing].flatMap(([name, text]) => {
    const [, terms] = VARIED[name] ?? [];
    const unit = name === 'pontual' || name === 'concentrada' ? 'kN' : current.command.options[name]?.unit;
    if (terms === undefined || unit === undefined || (term !== '' && !holds(term, terms))) return [];
    const items = text.split('+');
    return items.flatMap((item, place): Value[] => {
      const [, digits, rest] = /^([\d,]+)(q?(?:@.*)?)$/.exec(item) ?? [];
      if (digits === undefined) return [];
      const title = titleOf(name, current) + (items.length > 1 ? ` nº ${place + 1}` : '');
      const withAmount = (amount: number): string =>
        `${name}:${items.with(place, figureText(amount) + rest).join('+')}`;
      return [{ name, title, unit, amount: numberOf(digits), withAmount }];
    });
  });
}

/** What a bare number may be in, besides its option's own unit. */
const SITE_UNITS: Partial<Record<OptionUnit, readonly string[]>> = {
  m: ['cm'],
  kN: ['toneladas', 'kg'],
  'kN/m': ['tf/m', 'kg/m'],
  'kN/m²': ['kg/m²'],
  kPa: ['kgf/cm²', 'MPa'],
};

/** A figure as one value, in one unit. `distance` is its ratio to what stands, the larger over the smaller. */
interface Guess {
  readonly label: string;
  readonly options: string;
  readonly distance: number;
  /** Its unit is a guess too, or it is a value that people seldom vary. */
  readonly isFarFetched?: boolean;
}

const ratioOf = (a: number, b: number): number => Math.max(a / b, b / a);

function guessesFor({ name, title, unit, amount, withAmount }: Value, figure: string): Guess[] {
  const [{ value, unit: said } = { value: 0, unit: '' }] = amountsOf(figure);
  const isTank = name === 'pontual' || name === 'concentrada';
  const units = said === '' ? [unit, ...(isTank ? ['litros'] : (SITE_UNITS[unit] ?? []))] : [said];
  return units.flatMap((typed) => {
    const size = typed === 'litros' ? LITRE : typed === unit ? fromUnit(1, unit) : sizeOfTyped(typed, unit);
    if (size === undefined) return [];
    const meant = inUnit(value * size, unit);
    const isInSiteUnit = said === '' && typed !== unit;
    // Nobody repeats what stands in another unit.
    if (isInSiteUnit && Math.abs(meant - amount) < EPSILON) return [];
    const label = `${title}: ${figureText(value)} ${typed}`;
    return [{ label, options: withAmount(meant), distance: ratioOf(meant, amount), isFarFetched: isInSiteUnit }];
  });
}

/** Ratios to what stands: a value is taken if it is `NEAR` and no other is a `RIVAL`, and offered unless it is `FAR`. */
const NEAR = 1.7;
const VERY_NEAR = 1.35;
const RIVAL = 2.05;
const FAR = 2.6;

/** In cm, the depths that a bare number is taken for when Prumo chose the depth. H25 and H30 could be an fck. */
const USUAL_DEPTHS: Readonly<Record<string, readonly [number, number]>> = {
  laje: [7, 24],
  vaomax: [7, 24],
  viga: [25, 90],
};

function asDepth(figure: string, { command, standing }: Current): Guess[] {
  const [least = Infinity, most = 0] = USUAL_DEPTHS[command.name] ?? [];
  const depth = numberOf(figure);
  const isDepth = !standing.has('h') && /^\d+(?:cm)?$/.test(figure) && depth >= least && depth <= most;
  const asFck =
    /^(?:25|30|35)$/.test(figure) && !standing.has('fck')
      ? [{ label: `Fck: ${depth} MPa`, options: `fck:${depth}`, distance: 1 }]
      : [];
  return isDepth ? [{ label: `Altura: ${depth} cm`, options: `h:${depth}`, distance: 1 }, ...asFck] : [];
}

/** On a stair, about a metre is its width or its landing, whether or not they were given. */
function asStairWidth(figure: string, { command }: Current): Guess[] {
  const metres = metresOf(figure);
  if (command.name !== 'escada' || metres < 0.6 || metres > 1.8) return [];
  return ['Largura', 'Patamar'].map((title) => ({
    label: `${title}: ${figureText(metres)} m`,
    options: `${title.toLowerCase()}:${figureText(metres)}`,
    distance: 1,
  }));
}

/** Options whose numbers nobody varies one at a time, or that change no verdict. */
const NEVER_MEANT = ['nome', 'solo', 'precos', 'planta', 'sem', 'trelica', 'tela', 'perfil'];

/** The figure in place of each number of the other options, as in `3x12,5`, where the option would take it there. */
function asPartOfOthers(figure: string, { command, standing }: Current): Guess[] {
  if (!/^[\d,]+$/.test(figure)) return [];
  const isMoot = (name: string, text: string): boolean =>
    NEVER_MEANT.includes(name) ||
    (name === 'spt' && text.includes('+')) ||
    (name === 'largura' && command.name !== 'escada');
  const others = [...standing].filter(([name, text]) => !(name in VARIED) && !isMoot(name, text));
  return others.flatMap(([name, text]) =>
    [...text.matchAll(/(?<![\d,@A-Z])\d[\d,]*/g)].flatMap(({ 0: digits, index }) => {
      const value = text.slice(0, index) + figure + text.slice(index + digits.length);
      const options = `${name}:${value}`;
      const distance = ratioOf(numberOf(figure), numberOf(digits));
      return tryRead(command.options[name], value) === undefined
        ? []
        : { label: options, options, distance, isFarFetched: true };
    }),
  );
}

const MOST_CHOICES = 6;

/** Under this, a column's load with no unit is as likely in tons as in kN. */
const MOST_TONS = 100;

/**
 * The change, if one value alone is close to the figure; a question, if several could be meant; and nothing if none is.
 * `term` is what the figure was called, if anything. Without `isChange`, no word said that it replaces a value.
 */
export function loneFigure(figure: string, term: string, current: Current, isChange: boolean): Description | undefined {
  const values = valuesNamed(term, current);
  const all = [
    ...values.flatMap((value) => guessesFor(value, figure)),
    ...(term === ''
      ? [...asDepth(figure, current), ...asStairWidth(figure, current), ...asPartOfOthers(figure, current)]
      : []),
  ];
  const isUnsureLoad = term === 'carga' && numberOf(figure) < MOST_TONS && values.some(({ unit }) => unit === 'kN');
  const close = all.filter(({ distance }) => distance <= FAR);
  const guesses = (close.length === 0 && isUnsureLoad ? all : close).toSorted((a, b) => a.distance - b.distance);
  const [best, second] = guesses;
  if (!best) return undefined;
  const hasUnit = /[a-z]$/.test(figure);
  const { recent = [] } = current;
  const isRecent = (guess?: Guess): boolean => recent.includes(guess?.options.split(':')[0] ?? '');
  // Someone who has just tried one value is trying another for the same thing, unless something else is closer.
  const isRepeated = isRecent(best) && !(isRecent(second) && (second?.distance ?? Infinity) <= NEAR);
  // A far-fetched guess must be very near, and is too much for a likely count or while another value is being varied.
  const isALeap =
    best.isFarFetched === true &&
    term === '' &&
    (recent.length > 0 || best.distance > VERY_NEAR || /^[1-4]$/.test(figure));
  const isAlone = (second?.distance ?? Infinity) > RIVAL && (hasUnit || isChange) && !isALeap;
  const isNear = best.distance <= (isRepeated && !second ? RIVAL : NEAR) || (hasUnit && !second);
  if (isNear && (isRepeated || isAlone))
    return changeOf(best.options, hasUnit ? [] : [`Li ${figure} como “${best.label}”.`]);
  const offered = guesses.slice(0, MOST_CHOICES);
  const text = figure.replace(/(?<=\d)(?=[a-z])/, ' ');
  const doubt = {
    text,
    question: `A que se refere ${quoted(text)}?`,
    options: Object.keys(current.command.options),
    choices: [...offered.map(({ label, options }) => ({ label, answer: options })), IGNORE],
    frame: `{} = ${figure}`,
  };
  return { ...changeOf(''), doubts: [doubt] };
}
