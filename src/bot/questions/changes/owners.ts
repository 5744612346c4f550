/**
 * Whose figure is it? In a first message a stray length clashes with the real span, and is asked about. In a change it
 * would quietly take the span's place: "e com patamar de 1 m". So a figure said of some other thing replaces nothing.
 */
import { USES } from '../../../core/catalogue/uses.js';
import { EPSILON } from '../../../core/units.js';
import { quoted } from '../../syntax/words.js';
import { asTyped, byName, type Standing } from '../carry-over.js';
import type { Current, Description } from '../describe.js';
import { amountIn, amountsOf, numberOf, valueIn } from '../language/numbers.js';
import { holds, type Sentence } from '../language/sentence.js';
import { sentenceOf } from '../language/terms.js';
import { USE_TERMS } from '../members/uses.js';
import { figureText, IGNORE, type Choice, type Doubt } from '../reading.js';
import { memberFor } from '../subject.js';
import { isWeighs } from './gist.js';
import { NAMES_A_VALUE } from './lone-figure.js';

const SIZES_IN_CM = ['b', 'h', 'pilar', 'lados'];
const SIZES = [...SIZES_IN_CM, ...'vao vaos lx ly largura le desnivel x y comprimento'.split(' ')];
const LOADS = 'carga revestimento g q nk nd ng nq'.split(' ');

const BELONGS =
  '(de|(foi|passou) para|tem|tiver|ter|medida|for|fosse|forem|(e|era|sao|ser|sera) de|(veio|vem) com?|deu|so|mais)';
const THING = `<(?!${BELONGS}|#any|,|=).>`;
const LOAD = '#force|#line|#area';

/** Verbs and small words own nothing. */
const NO_NOUN =
  '(?!patamar|pilar|andar|sobrar|faltar)(~ar|~er|~ir|~ou|~ria)|(t|fic|faz|deix|pass|aument|diminu|reduz|sub|baix|tent|bot|p|test|adot)[aeio]ndo|a|e|em|se|ja|cada|com|sem|por|que|mas|nao|sim|ate|vai|ela|ele|para|agora|entao|alias|mesm[ao]|esse|isso|dela|fica|sera|era|sao|poe|medi|faz|quero|chega|passa|aguenta|recebe|pega|leva|carrega|precisa|pode|tenho|tenta|refaz|sobe|aumenta|diminui|reduz|baixa|pensei|outr[ao]|proxim[ao]';

/** What a figure may be called and still be the member's. */
const OWN_NAMES = `${NAMES_A_VALUE}|vaos|base|quadrad[ao]|secao|medida|total|livre|efetivo|maximo|minimo|menor|maior|direcao|area|comodo|distribuida|axial|caracteristico|de-calculo|vigota|balanco|beiral|sacada|marquise|uso|n|p|l`;

/** These are the member's own, but their figures are never its size. */
const NEVER_ITS_SIZE = 'carga|sobrecarga|permanente|revestimento|piso|estribo|armadura|malha|patamar|capa';

/** What a slab is filled or topped with sets its depth. */
const SETS_THE_DEPTH = 'eps|lajota|cubeta|ceramico|trelica|tr|capa';

/** A figure, and what stands beside it. */
interface Owned {
  readonly owner: string;
  readonly figure: string;
  /** It follows "com" or "tem", as one more thing does. */
  readonly isAdded: boolean;
  /** Both, as typed. */
  readonly text: string;
}

const WAYS_TO_OWN = [
  // In "com lajota 5 m de vão" the figure has a name of its own.
  `${THING} (${BELONGS}{1,3}|(?<=carga|residencial|comodo|garagem|varanda)e|(?!#any de? ${NAMES_A_VALUE})) <#any>`,
  `(${NAMES_A_VALUE}) de ${THING} (e|era|=|sera) <#any>`,
  `<${LOAD}|(?<=(carga|sobrecarga|permanente) de?)#> (vem|sao|e)? de ${THING}`,
];

function ownedIn(said: Sentence): Owned[] {
  const sentence = said.copy();
  sentence.rewrite('carga', (match) => (isWeighs(sentence.quote(match)) ? 'tem' : undefined));
  return WAYS_TO_OWN.flatMap((phrase) => sentence.findAll(phrase)).map((match) => {
    const [owner = '', figure = ''] = holds(match.text, '^ #any') ? match.parts.toReversed() : match.parts;
    return { owner, figure, isAdded: sentence.precedes('com|tem|tiver|mais', match.from), text: sentence.quote(match) };
  });
}

function isOfAnother({ owner, figure, isAdded }: Owned, sentence: Sentence, { command }: Current): boolean {
  // A room gives the member its span, unless it comes as one more thing: "e com um corredor de 1 m".
  if (holds(owner, USE_TERMS))
    return holds(figure, '#len|#size')
      ? isAdded || owner === 'carro' || 'andares' in command.options
      : holds(owner, 'carro|forro|cobertura-solar');
  if (command.name === 'viga' && holds(owner, 'porta|portao|janela|abertura'))
    return isAdded || !sentence.has('se') || sentence.has('altura');
  if (command.name === 'escada' && holds(owner, 'laje|espaco')) return false;
  const own = [OWN_NAMES, memberFor(command)?.names ?? command.name, ...Object.keys(command.options)].join('|');
  // After "com", a word that ends as a verb does is a thing all the same.
  return !holds(owner, own) && (!holds(owner, NO_NOUN) || (isAdded && holds(owner, '~ar|~er')));
}

/** Whether an option's value was made of a figure. One with no unit may have been in m or in cm. */
function isMadeOf(name: string, value: string, figure: string): boolean {
  const unit = SIZES_IN_CM.includes(name) ? 'cm' : 'm';
  const lengths = amountsOf(figure).flatMap((amount) =>
    (amount.unit === '' ? ['m', 'cm'] : [amount.unit]).map((typed) => amountIn({ ...amount, unit: typed }, unit) ?? 0),
  );
  return value.split(/[x+]/).some((part) => lengths.some((length) => Math.abs(numberOf(part) - length) < EPSILON));
}

/** With `isSource`, any size that was read can only have come from this figure. */
function doubtAboutSize({ figure, text }: Owned, said: Standing, isSource: boolean): Doubt | undefined {
  const names = holds(figure, '#len|#size')
    ? SIZES.filter((name) => said.has(name) && (isSource || isMadeOf(name, said.get(name) ?? '', figure)))
    : [];
  if (names.length === 0) return undefined;
  const answer = asTyped([...said].filter(([name]) => names.includes(name)));
  return {
    text,
    question: `${quoted(text)} é uma medida da própria peça?`,
    options: names,
    choices: [
      { label: `Sim, ${answer}`, answer },
      { ...IGNORE, label: 'Não' },
    ],
  };
}

/** What a load is, as given or by default. */
function loadSoFar(name: string, { standing, command }: Current): number {
  const given = standing.get(name);
  if (given !== undefined) return Math.max(...given.split('+').map(numberOf));
  if (name === 'carga') return USES.find(({ id }) => id === (standing.get('uso') ?? 'residencial'))?.live ?? 0;
  return name === 'revestimento' ? numberOf(command.options[name]?.fallback?.split(' ')[0] ?? '0') : 0;
}

function addOrReplace(text: string, name: string, load: number, current: Current): Doubt {
  const [before, unit] = [loadSoFar(name, current), current.command.options[name]?.unit];
  const choice = (label: string, total: number): Choice => ({
    label: `${label}: ${figureText(total)} ${unit}`,
    answer: `${name}:${figureText(total)}`,
  });
  return {
    text,
    question: `${quoted(text)} se soma à carga que já havia, de ${figureText(before)} ${unit}, ou fica no lugar dela?`,
    options: [name],
    choices: [choice('Soma', before + load), choice('No lugar', load), IGNORE],
  };
}

function doubtAboutLoad({ figure, text }: Owned, said: Standing, current: Current): Doubt | undefined {
  for (const name of holds(figure, `#|${LOAD}`) ? LOADS : []) {
    const [unit, load] = [current.command.options[name]?.unit, numberOf(said.get(name) ?? '')];
    const isTaken = unit !== undefined && Math.abs(valueIn(figure, unit) - load) < EPSILON;
    if (isTaken && loadSoFar(name, current) > 0) return addOrReplace(text, name, load, current);
  }
  return undefined;
}

/** One more layer must not make the finish lighter than was given. */
function doubtAboutLayer(sentence: Sentence, said: Standing, current: Current): Doubt[] {
  const [layer] = sentence.findAll(
    '(?<!(sem|so|tirar) .?)(contrapiso|impermeabilizacao|piso|porcelanato|enchimento|reboco) (de #len)?',
  );
  const [before, after] = [current.standing, said].map((values) => numberOf(values.get('revestimento') ?? '')) as [
    number,
    number,
  ];
  return layer && after < before ? [addOrReplace(sentence.quote(layer), 'revestimento', after, current)] : [];
}

/** The change, with a question in place of each size or load that it took from some other thing. */
export function withOwnFigures(changed: Description, sentence: Sentence, current: Current): Description {
  const said = byName(changed.options);
  // Another type of slab comes with all that it carries over, so only a size that is the figure itself tells.
  const isChange = changed.head === undefined;
  const hasOneFigure = sentence.findAll('#any').length === 1;
  const doubts = ownedIn(sentence).flatMap((owned) => {
    const isForeign = isOfAnother(owned, sentence, current);
    const isSource = isChange && hasOneFigure && !holds(owned.owner, SETS_THE_DEPTH);
    const ofSize = isForeign || holds(owned.owner, NEVER_ITS_SIZE) ? doubtAboutSize(owned, said, isSource) : undefined;
    return ofSize ?? (isForeign && isChange ? doubtAboutLoad(owned, said, current) : undefined) ?? [];
  });
  if (doubts.length === 0 && isChange) doubts.push(...doubtAboutLayer(sentence, said, current));
  if (doubts.length === 0) return changed;
  const inDoubt = doubts.flatMap(({ options }) => options);
  // The corridor whose width is in doubt may not be what the floor is for, either.
  if (isChange && doubts.some(({ text }) => sentenceOf(text).has(USE_TERMS))) inDoubt.push('uso');
  return {
    ...changed,
    options: asTyped([...said].filter(([name]) => !inDoubt.includes(name))),
    doubts: [...doubts, ...changed.doubts],
  };
}
