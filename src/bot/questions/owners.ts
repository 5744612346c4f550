/** Whose a figure is. Before one is placed by its size, the words around it must not give it to some other thing. */
import { fold } from '../syntax/words.js';
import { isFigure, numberOf } from './language/numbers.js';
import { holds, TAKEN, type Sentence } from './language/sentence.js';
import { isKnownTerm, isUnknownThing } from './language/terms.js';

/** A sentence whose figures are being placed. */
export interface Line {
  readonly sentence: Sentence;
  /** Empty past either end, and for a name that another figure has used. */
  termAt(place: number): string;
}

const setOf = (words: string): ReadonlySet<string> => new Set(words.split(' '));

/** A figure after one of these and "de" is its size, and not the member's. */
const SIZED_THINGS = setOf(
  'bloco tijolo pilar pilares viga vigas laje parede janela porta portao telhado muro escada solo lote rua calcada quintal cano tubo ferro furo buraco abertura caixa residencial garagem',
);
const LAYERS = setOf('contrapiso revestimento reboco gesso porcelanato enchimento forma');
/** Parts that some members have, and that others have no slot for. */
const FEATURES = setOf('patamar degrau mureta sapata estaca chapa mesa escora malha piscina');
const MATERIALS = setOf('terra areia agua brita entulho');
/** Names of measures, which a member may have no slot for. */
const MEASURES = setOf('pe-direito desnivel profundidade distancia diametro espacamento flecha cada');

const PLURAL = /^(?!mais|mas|pois|a?pos|as|os|uns|umas|d[ao]s|n[ao]s|eps)[a-z]+s$/;

export const typedAt = ({ sentence }: Line, place: number): string =>
  fold(sentence.quote({ from: place, to: place + 1 }));

/** "2 lances", "13 pés", "12 sacos" */
export const countsThings = (line: Line, place: number): boolean =>
  /^[\d,]+$/.test(line.termAt(place)) && line.termAt(place + 1) !== '' && PLURAL.test(typedAt(line, place + 1));

/** "De um lado", "nas duas pontas" */
export const countsSides = (line: Line, place: number): boolean =>
  holds(
    [-1, 0, 1].map((step) => line.termAt(place + step) || ',').join(' '),
    '(de|em|por|sobre|com|para) [1-4] (lado|ponta|apoio|canto|andar|direcao)',
  ) && !isFigure(line.termAt(place + 2));

const around = (line: Line, place: number) => ({
  opener: line.termAt(place - 3),
  holder: line.termAt(place - 2),
  link: line.termAt(place - 1),
  figure: line.termAt(place),
  next: line.termAt(place + 1),
  following: line.termAt(place + 2),
});

/** "A porta tem 2,10 m", "o poste fica a 3 m" */
const STATES = '(tem|ter|tera|medida|sao|(e|era|sao|ser|sera) de|(fica|esta) (a|com))';
const OPENS_A_SUBJECT = ',|_|#any|mas|que|entao|porque|com|para';
const LONGEST_SUBJECT = 6;

/** A rule may have taken the subject: "as paredes de apoio têm 14 cm". */
function nounAt(line: Line, place: number): string {
  const term = line.sentence.tokens[place]?.term ?? '';
  const typed = term === TAKEN ? typedAt(line, place).split(/s? |s$/) : [];
  return typed.find((word) => SIZED_THINGS.has(word)) ?? term;
}

/** The thing that a length is stated to be of, if that is not the member. `start` is where its name begins. */
function statedOwner(line: Line, start: number, figure: string): string | undefined {
  if (!holds(figure, '#len|#size') || !line.sentence.precedes(STATES, start)) return undefined;
  const first = Math.max(0, start - LONGEST_SUBJECT);
  const lead = Array.from({ length: start - first }, (_, step) => nounAt(line, first + step));
  const subject = lead.slice(lead.findLastIndex((term) => holds(term, OPENS_A_SUBJECT)) + 1);
  // In "a viga da escada tem 4 m" the subject is the beam. A room has sides, but no depth.
  if (subject.includes('peca') || (subject.includes('comodo') && !holds(figure, '#cm'))) return undefined;
  const isThing = (term: string): boolean => SIZED_THINGS.has(term) || MEASURES.has(term) || LAYERS.has(term);
  const isPronoun = subject.some((term) => holds(term, 'ele|ela|eles|elas'));
  if (!isPronoun) return subject.find(isThing) ?? subject.find(isUnknownThing);
  const antecedent = lead.findLast((term) => term === 'peca' || isThing(term));
  return antecedent === 'peca' ? undefined : antecedent;
}

/** Whether a figure is not the member's, even with a name of one of its slots, which begins at `start`. */
export function isAnothers(line: Line, start: number, figure: string): boolean {
  const { holder, link, figure: name } = around(line, start);
  // "x/d = 0,3" is no value of d.
  const isRatio = /^[a-z] \/ [a-z]$/.test(`${holder} ${link} ${name}`);
  return isRatio || line.sentence.isDenied(start) || SIZED_THINGS.has(statedOwner(line, start, figure) ?? '');
}

const REACHES = /^(?:cheg|vai$|ir$|sub|sobe|desc|igual|equival|correspond)/;
const MOVED = /^(?:rebaix|enterr|elev|recu|afast|desloc|levant|suspens|enfi|embut)[a-z]*[ao]$/;

/** "A 3 m do chão", "rebaixada 20 cm": where something is, and not its size. */
function isPosition(line: Line, place: number): boolean {
  const { holder, link, figure, next, following } = around(line, place);
  const isAt = next === 'abaixo' || (link === 'a' && following !== 'outro' && !REACHES.test(holder));
  return holds(figure, '#len') && (isAt || MOVED.test(link) || /^(?:comec|inici)/.test(holder));
}

/** "Os pilares já estão definidos em 20x30" */
const isSectionOfAnother = ({ sentence }: Line, place: number): boolean =>
  /^\d\d(?:cm)?x\d\d(?:cm)?$/.test(sentence.tokens[place]?.term ?? '') &&
  sentence.precedes('(^|,) (pilar|pilares|viga|vigas) ((?!,|peca|secao|_).){0,5}', place);

/** Whether nothing around a figure says that it measures or counts some other thing. A foundation `carriesColumn`. */
export function isFree(line: Line, place: number, carriesColumn: boolean): boolean {
  const { opener, holder, link, figure, next, following } = around(line, place);
  const isSize = figure.includes('x');
  const isColon = /^(?:[a-z]{4,}|mim|ver|[_,]|[vpls]\d+)$/.test(holder) && typedAt(line, place - 1) === ':';
  const owner = link === 'de' || link === '=' ? holder : SIZED_THINGS.has(link) && isSize ? link : '';
  const isWhereItIs = holds(`${opener} ${holder} ${link}`, 'peca de (garagem|residencial)');
  const isLoadOnColumn = owner === 'pilar' && carriesColumn && !isSize;
  return ![
    // After "=" a figure has a name, though not one that is known here.
    link === '=' && holder !== 'peca' && !isColon,
    SIZED_THINGS.has(owner) && !isLoadOnColumn && !isWhereItIs,
    MEASURES.has(owner || link),
    // Any room may have two sides, whatever it is called.
    !isSize && statedOwner(line, place, figure) !== undefined,
    next === 'de' && (MATERIALS.has(following) || MEASURES.has(following)),
    // "com claraboia de 2 m"
    link === 'de' &&
      /^[a-z]{4,}$/.test(owner) &&
      (!isKnownTerm(owner) || FEATURES.has(owner)) &&
      holds(opener, 'com|e|tem|recebe'),
    !carriesColumn && isSectionOfAnother(line, place),
    isPosition(line, place),
    // "Quatro metros e oito"
    holds(`${holder} ${link} ${figure}`, '#m e [5-9]') && holds(next || ',', ','),
    // "4 m menos 15 cm"
    holds(link, 'menos|falta|faltam|faltando|tirar|descontando'),
    countsThings(line, place),
    countsSides(line, place),
    /^\d+$/.test(figure) && numberOf(figure) >= 8 && SIZED_THINGS.has(next),
  ].includes(true);
}

/** Words after which "de 19" can still be the member's own size. After any other noun it is that thing's. */
const OWN_SIZE =
  /^(?:|peca|comodo|piso|concreto|concreto-armado|eps|lajota|vigota|seria|precisa|pensei|passa|mesmo|medem|vale|valem|tera|serao|quero|fica|.{1,3}|\d.*|.*(?:[aei]r|ndo|ou))$/;

/** Anything may be a whole number of centimetres, so such a figure is the member's only where no noun claims it. */
export function isClaimed(line: Line, place: number): boolean {
  const { holder, link, figure, next, following } = around(line, place);
  const isLikeADepth = /^\d+(?:cm)?$/.test(figure) && numberOf(figure) >= 8;
  const nouns = [
    isLikeADepth && link === 'de' ? holder : '',
    isLikeADepth && next === 'de' ? following : '',
    /^\d+$/.test(figure) ? link : '',
  ];
  return nouns.some((noun) => !OWN_SIZE.test(noun));
}

/** Of which a member has that many anyway. */
const USUAL_COUNTS =
  '2 de? (lado|ponta|apoio|apoios|pilares|parede|direcao)|4 de? (lado|canto)|(outr[ao]|demais) [23] (,|sao|lado|apoiada)';
const A_LOAD = 'parede|mureta|guarda-corpo|laje|carga|balanco|sacada|beiral|patamar|ferro|#force|#line|#litro';

/**
 * A word that only counts a member's own ends or sides: "apoio de 14 dos dois lados". Any strange word or load in its
 * clause could make the count matter.
 */
export function countsOwnParts(line: Line, place: number, whole: Sentence, isCantilever: boolean): boolean {
  const { link, figure, next, following } = around(line, place);
  // One end is all that holds a cantilever.
  if (isCantilever && holds(`${figure} ${next} ${following}`, '1 so? (lado|ponta)'))
    return !holds(line.sentence.clauseAt(place), '_ (de|em) 1');
  if (!/^[2-4]$/.test(figure) || !holds(`${link} ${figure} ${next} ${following}`, USUAL_COUNTS)) return false;
  const start = line.sentence.tokens[place]?.start ?? 0;
  const clause = whole.clauseAt(whole.tokens.findLastIndex((token) => token.start <= start));
  const isRead = line.sentence
    .clauseAt(place)
    .split(' ')
    .every((term) => !/^[a-z]+$/.test(term) || isKnownTerm(term));
  return isRead && !holds(clause.replace(/\b2 parede/, ''), A_LOAD);
}

const SITE_THINGS = setOf('tabua madeirite sarrafo compensado mangueira regua trena');
const A_DELAY = 'em|por|faz|ha|tem|tenho|daqui a?|prazo .{0,2}|demora|leva|falta~|ate';
const AGE_MATTERS = 'escora|desform~|carga|idade|cura|carreg~|tirar';
const IN_STOCK = '(tenho|temos|esta com|sobr~|compr~|alug~|pedi~|cheg~|ganhei|gastei|somos) (ja|so|mais)?';
const PUTS_WEIGHT = 'em-cima|sobre|aguenta|recebe|colocar|guardar|estocar|empilh~|pendur~|carga|apoiada|nela';

/** A time, or a count or size of something that is no part of a structure and is not said to be on it. */
export function isChatter(line: Line, place: number): boolean {
  const { sentence } = line;
  const { figure, next, following } = around(line, place);
  const clause = sentence.clauseAt(place);
  if (holds(next, 'km|h') && /^\d+$/.test(figure) && !isFigure(following)) return true;
  if (holds(figure, '#dia|#semana|#mes')) return sentence.precedes(A_DELAY, place) && !holds(clause, AGE_MATTERS);
  if (holds(clause, PUTS_WEIGHT) || !/^\d+(?:cm)?$/.test(figure)) return false;
  const isCount = SITE_THINGS.has(next) || (isUnknownThing(next) && sentence.precedes(IN_STOCK, place));
  return isCount || SITE_THINGS.has(statedOwner(line, place, figure) ?? '');
}
