/**
 * A message in outline: each word gives way to its class, and each verb keeps its tense, which the reader's own terms lose.
 * "A viga da sala arriou ontem" is `MEMBER de ROOM FAIL-ed LATELY`. A verb of no class is `DO`; any other word stays as it is.
 */
import { holds, Sentence, type Token } from '../language/sentence.js';
import { splitWords, wordsIn } from '../language/spelling.js';
import { IRREGULAR, LOOKALIKES, NOUNS, SAYINGS, SMALL_WORDS, VERBS, type Classes } from './word-classes.js';

export const PART = '(MEMBER|WALL|FINISH|STUFF|PROP)';

/** At most so many words, within one clause. */
export const upTo = (most: number): string => `((?!,).){0,${most}}`;

const byWord = (classes: Classes): ReadonlyMap<string, string> =>
  new Map(Object.entries(classes).flatMap(([name, words]) => wordsIn(words).map((word) => [word, name])));

const SMALL = byWord(SMALL_WORDS);
const WHOLE_WORDS = byWord({ ...NOUNS, ...IRREGULAR });
const STEMS = byWord(VERBS);
const NO_VERBS = new Set(wordsIn(LOOKALIKES));

/** The past, the progressive, the participle, the infinitive and the present. */
const TENSES: readonly (readonly [tense: string, ending: RegExp])[] = [
  ['ed', /(?:ou|[ei]u|ei|(?<![aeou])i|[aei]ram|[aei]mos?)$/],
  ['ing', /[aei]ndo$/],
  ['en', /[ai]d[ao]s?$/],
  ['to', /[aei]r$/],
  ['s', /(?:[ae]m?|o|(?<=a)i)$/],
];

/** The only endings that show a verb whose stem is not known. */
const SURELY_PAST = /^.{3,}(?:ou|[ei]u|ei|[aei]ram|[aei]mos?)$/;
const SURELY_PROGRESSIVE = /^.{2,}[aei]ndo$/;

const HAS_GENDER = /^(?:AMISS|OLD|WORRY|DWELLER|PERSON|LATELY|.*-en)$/;

function nounOf(word: string): string | undefined {
  const singular = word.replace(/oes$/, 'ao').replace(/(?<=r)es$|s$/, '');
  const plain = singular.replace(/(?<=.{3})zinh[ao]$|(?<=.{3})inh(?=[ao]$)/, '').replace(/qu(?=[ao]$)/, 'c');
  const masculine = WHOLE_WORDS.get(plain.replace(/a$/, 'o')) ?? '';
  const name = WHOLE_WORDS.get(word) ?? WHOLE_WORDS.get(singular) ?? WHOLE_WORDS.get(plain);
  return name ?? (HAS_GENDER.test(masculine) ? masculine : undefined);
}

function verbOf(word: string): string | undefined {
  for (const [tense, ending] of TENSES) {
    // "Trinquei" and "rasguei" spell their stems otherwise.
    const stem = word.replace(ending, '');
    const name = STEMS.get(stem) ?? STEMS.get(stem.replace(/qu$/, 'c').replace(/gu$/, 'g'));
    if (name !== undefined && stem !== word) return `${name}-${tense}`;
  }
  return undefined;
}

/** The reader's terms for a verb that no design uses. */
const FAILURES = new Set(['cedeu', 'esfarelando', 'estalando']);

/** `term` is what the reader took the word for, which undoes a typo or a regional name. */
function classOf(word: string, term = word): string {
  if (/^[vpl]\d\d?$/.test(word)) return 'MEMBER';
  if (NO_VERBS.has(word) || NO_VERBS.has(word.replace(/s$/, '')) || !/^[a-z]{2,}$/.test(word)) return word;
  const name = nounOf(word) ?? verbOf(word) ?? nounOf(term) ?? (FAILURES.has(term) ? verbOf(term) : undefined);
  return name ?? (SURELY_PAST.test(word) ? 'DO-ed' : SURELY_PROGRESSIVE.test(word) ? 'DO-ing' : word);
}

/** What follows one of these in its clause has not happened: it is to be avoided, or is only named. */
const UNREAL = [
  `para ${upTo(3)} nao|que ele? nao (de|fique|ficasse|tenha|va|(?=FAIL-s|MOVE-s))|sem (que|dar|ficar|ter)`,
  'nao (quero|queria|quer|pode|aceita|ficar|dar|ter|deixar)',
  'evit~|preven~|contra|control~|protec~|proteg~|(vai|ou) (ficar|fica|dar)',
  'limite de|momento de|estado limite|causa~ de|(?=DEFECT admissivel)|(tubulacao|bomba) de',
  '^ .? que (e|sao) (?!esse|isso)|que (significa|quer)|diferenca (entre|de)',
].join('|');

/** In "a laje do meu pai rachou" he is not the subject. */
const SOMEONE = '(?<!(de|em) meu?)PERSON';

/** What befalls a person or a deal, and no part of a building: "o engenheiro sumiu", "rachei o frete". */
const CHATTER = [
  `(?<=${SOMEONE} (de .|que . .)? ja?)(DO-ed|MOVE-ed|FAIL-ed) (?!.{0,2} (${PART}|FLAW|ele|dele))`,
  '(?<=(^|,|e|mas) meu? BUSINESS (de .)? (ja|quase)?)~-ed|~-ed (?=(de|em|meu)? BUSINESS (?!de carga)|duvida|comigo)|DO-ed (?=que|escrito)',
  `(?<=estou)FAIL~|(?<=${SOMEONE} tem)OLD`,
  // Bars that are only laid out: "botou 5/16 cada 15".
  'PUT-ed (?=# (?!saco~|litro~|m|metro~|WEIGHT|STOREY|WALL)|PROP cada)|(?<=vai)PUT-ed',
].join('|');

/** A load comes down, and that is no movement. */
const OF_A_LOAD = `(MOVE-s|MOVE-ing) (?=carga|# (kn|kg|quilo~|t|tf|ton~))|(?<=carga ${upTo(4)})(MOVE-s|MOVE-ing)`;

const BAD = '(DEFECT|FLAW|AMISS|MISHAP|FAIL-[its]~|MOVE-[its]~|BREAK-[ts]~|(?<=ficar|fique|fica)FAIL-en)';
/** "Essa trinca" and "que a trinca aumente" are of one that is there. */
const LEAD = `((?!,|mas|porque|esse|meu|que DEFECT|${BAD}).){0,4}`;

export function outlineOf({ typed, tokens }: Sentence): Sentence {
  const placeOf = ({ start, end }: Token): string => `${start}-${end}`;
  const read = new Map(tokens.map((token) => [placeOf(token), token.term]));
  const words = splitWords(typed).map((word) => ({ ...word, term: SMALL.get(word.term) ?? word.term }));
  const said = new Sentence(
    typed,
    words.filter(({ term }) => term !== ''),
  );
  said.rewrite('h #', () => 'MEMBER');
  for (const [terms, phrases] of Object.entries(SAYINGS)) {
    for (const phrase of phrases) said.rewrite(phrase, () => terms);
  }
  const outline = new Sentence(
    typed,
    said.tokens.map((word) => ({ ...word, term: classOf(word.term, read.get(placeOf(word))) })),
  );
  outline.rewrite(OF_A_LOAD, () => 'TERM');
  outline.rewrite(CHATTER, () => 'TALK-ed');
  outline.rewrite(`<${UNREAL}> <${LEAD}> ${BAD} ((e|ou|nem) ${BAD})*`, ({ parts }) => `${parts.join(' ')} UNREAL`);
  return outline;
}

const OF_A_BUILDING = [
  `${PART}|BUILDING|STOREY|ROOM|SPOT|ATOP|ele|dele|embaixo|meio|ponta|mm`,
  'DEFECT|FLAW|AMISS|MISHAP|TOOL|GAUGE|REPAIR|WEIGHT|SLIP|OLD|FORMERLY|POUR~|FAIL~|DWELL-~|SEE-s|cair|substituir',
].join('|');

/** Its subject is the member that was just named: ", cedeu 3 cm", "pergunto porque abriu". */
const HAS_NO_SUBJECT = '(^ (que|mas|e)?|porque) ja? (esta|ficou|quando|(MOVE-ed|BREAK-ed|DO-ed) (#|,|$))';

/** Only the clauses that say something of a building. */
export function withoutAsides(outline: Sentence): Sentence {
  const clauses: Token[][] = [[]];
  for (const token of outline.tokens) {
    clauses.at(-1)?.push(token);
    if (token.term === ',') clauses.push([]);
  }
  const kept = clauses.filter((clause) =>
    holds(clause.map(({ term }) => term).join(' '), `${OF_A_BUILDING}|${HAS_NO_SUBJECT}`),
  );
  return new Sentence(outline.typed, kept.flat());
}
