/** Typed text as plain words: no accents or case, in the singular, with contractions undone and small typos mended. */
import { fold } from '../../syntax/words.js';
import type { Token } from './sentence.js';

/** A question's number, a page, a time of day, a date, a telephone number, or the stamp on a forwarded message. */
const NO_MEASURE = [
  String.raw`(?<![a-z])v[sc]-\d{1,3}(?![\d,.x])`,
  String.raw`^(?:q ?\d\d?[.):](?!\d)|\d\d?(?:\.\d)?(?:\)|[.] | [-–] ))`,
  String.raw`(?<![a-z])p\. ?\d+(?![.,x]\d)`,
  String.raw`\[[\d/, ]{0,14}\d:\d\d[\d/:, ]{0,16}\]`,
  String.raw`(?<![\w:,.])(?:\d\d?:[0-5]\d|\d\d?h[0-5]\d(?![ ]?c?m)|0\d/\d\d|\d\d/0\d)(?:/\d{2,4})?(?![,.]?\d)`,
  String.raw`(?:\(\d\d\) ?)?(?<!\d)9?\d{4}-\d{4}(?!\d)`,
].join('|');
const IS_NO_MEASURE = new RegExp(`^(?:${NO_MEASURE})$`);

const LEXEME = new RegExp(
  [
    // An option whose value only the command syntax can spell: "bordas:EAEA", "pontual:10@2".
    String.raw`(?<![a-z\d])[a-z][a-z\d]{0,20}:(?:[ael]{2,8}(?![a-z])|[^ :]{0,60}@[^ ]{0,60}[\da-z])`,
    // Another calculation, by its name or code.
    String.raw`(?<![a-z])de:[a-z][a-z\d.+]{1,40}`,
    NO_MEASURE,
    'ψ[012]',
    // Names and symbols that hold a digit: V3, C25, M1d, t0.
    String.raw`(?<![a-z\d])(?:(?<=tipo |caso )[1-6][ab]|v\d{3}|(?:[vpls]|vb)\d\d?(?:\.[1-8])?|^l[tmn][1-7](?=:)|^b\d(?=:? bloco)|c-?\d\d|m1[dk]?[xy]?|m[bh][12]|e1[xy]?|t0|d2|as2|g[12]|[vt]rd[1-4]|psi[012]|sp-?\d\d?)(?![a-z\d]|[.,]\d)`,
    String.raw`[cm]?m\^?[23](?!\d|[.,]\d)|[cm]?m[²³]|[cm]?m(?=x ?\d)`,
    String.raw`(?:(?<![^ :=(])[-−–])?\d+(?:[.,]\d+)*`,
    String.raw`(?<![a-z])(?:d|as)['’′´](?= ?(?:[=:]|de |\d))|r\$|(?<![a-z])n[º°]`,
    '[a-z]+',
    '[øφϕ⌀∅βγλθσν/×*·⋅+=:@%°ºª,.;<>]|[?!]+',
  ].join('|'),
  'g',
);

/** Folds without moving any character, so that a place in the result is the same place in the text. */
const foldedInPlace = (text: string): string =>
  text.replace(/[^ -@[-~]/g, (unit) => (unit === 'ℓ' ? 'l' : fold(unit).length === 1 ? fold(unit) : unit));

const SIGNS: readonly (readonly [signs: string, term: string])[] = [
  ['øφϕ⌀∅', 'ferro'],
  ['β', 'beta'],
  ['γ', 'gama'],
  ['λ', 'lambda'],
  ['θ', 'theta'],
  ['σ', 'tensao'],
  ['ν', 'poisson'],
  ['ψ', 'psi'],
  ['×*', 'x'],
  ['·⋅', ''],
  ['+', 'mais'],
  [':', '='],
  ['@', 'cada'],
  ['°ºª', 'graus'],
  ['.;?!', ','],
  ['<', 'menor'],
  ['>', 'maior'],
];

const ABBREVIATED =
  /(?<![a-z])(?:trel|nerv|mac|bal|esc|est|ch|esp|alt|larg|compr?|aprox|perm|acid|sobrec|rev|caract|adm|max|min|pav|resid|cob|conc|equiv|horiz|vert|diam|prof|sup|inf|arm|adic|neg|pos|esq|dir|eng|ed|ref|distr?|dim|cont|prot|desn|sec|cx|fig|revest|pag|ex|verif|tab)$/;

function termOf(lexeme: string, preceding: string, following: string): string {
  // The stop in "kN.m" or "esp. 10" ends no sentence.
  if (lexeme === '.' && (/^(?:c?m(?![a-z])|\d)/.test(following) || ABBREVIATED.test(preceding))) return '';
  if (IS_NO_MEASURE.test(lexeme)) return ',';
  const sign = SIGNS.find(([signs]) => signs.includes(lexeme.charAt(0)));
  if (sign) return sign[1];
  return lexeme
    .replace(/^[−–]/, '-')
    .replace(/^c-/, 'c')
    .replace(/\^?[2²]$/, '2')
    .replace(/\^?[3³]$/, '3')
    .replace(/^d['’′´]/, 'd2')
    .replace(/^as['’′´]/, 'as2')
    .replace('r$', 'reais')
    .replace(/^n[º°]/, 'numero');
}

/** The words of a list that is written as one text. */
export const wordsIn = (text: string): string[] => text.split(/[\s,]+/).filter((word) => word !== '');

export function splitWords(text: string): Token[] {
  const folded = foldedInPlace(text);
  return [...folded.matchAll(LEXEME)].flatMap(({ 0: lexeme, index: start }) => {
    const end = start + lexeme.length;
    const term = termOf(lexeme, folded.slice(Math.max(0, start - 8), start), folded.slice(end, end + 3));
    return term === '' ? [] : [{ term, start, end }];
  });
}

const SAME_SOUND: readonly (readonly [RegExp, string])[] = [
  [/[cs]h/g, 'x'],
  [/(?<![ln])h/g, ''],
  [/s?c(?=[ei])|z/g, 's'],
  [/qu(?=[ei])|k/g, 'c'],
  [/g(?=[ei])/g, 'j'],
  [/y/g, 'i'],
  [/l(?![aeiouh])/g, 'u'],
  [/m(?![aeiou])/g, 'n'],
  [/(.)\1/g, '$1'],
  // A c with no cedilla may be either sound.
  [/(?<=[aeioun])c/g, 's'],
  // Away from the stress, o sounds as u, and e as i.
  [/(?<=^.{1,9})o(?=.{4}|la$)/g, 'u'],
  [/e(?=.{5})/g, 'i'],
];

const soundOf = (word: string): string =>
  SAME_SOUND.reduce((rest, [letters, sound]) => rest.replace(letters, sound), word);

const PLURALS: readonly (readonly [RegExp, string])[] = [
  [/s$/, ''],
  [/es$/, ''],
  [/oes$/, 'ao'],
  [/is$/, 'l'],
  [/ns$/, 'm'],
  [/(?<=.{4})inh([ao])s?$/, '$1'],
  [/(?<=.{3})zinh[ao]s?$/, ''],
  // Only adjectives have another gender: "sapato" is no "sapata".
  [/(?<=.{3}(?:[ai]d|i[cv]|os|ri))as?$/, 'o'],
  [/(?<=.{3}(?:[ai]d|i[cv]|os|ri))os?$/, 'a'],
];

/** The word with each of its letters left out in turn, but for the first, which people seldom miss. */
const shortenings = (word: string): string[] =>
  [...word].slice(1).map((_, place) => word.slice(0, place + 1) + word.slice(place + 2));

const swaps = (word: string): string[] =>
  [...word]
    .slice(2)
    .map((letter, place) => word.slice(0, place + 1) + letter + word.charAt(place + 1) + word.slice(place + 3));

/** The rows of a keyboard, its columns, and the letters that the ear confuses. */
const NEIGHBOURS = 'qwertyuiop asdfghjkl zxcvbnm qazsw wsxde edcfr rfvgt tgbhy yhnju ujmki iklo pl aei ou lr scz td fv';

const areNear = (letter: string, other: string): boolean =>
  letter === other || NEIGHBOURS.includes(letter + other) || NEIGHBOURS.includes(other + letter);

const firstDifference = (word: string, other: string): number =>
  [...word].findIndex((letter, place) => letter !== other.charAt(place));

type Likeness = (word: string, meant: string) => boolean;

function hasNearLetter(word: string, meant: string): boolean {
  const place = firstDifference(word, meant);
  return word.slice(place + 1) === meant.slice(place + 1) && areNear(word.charAt(place), meant.charAt(place));
}

/** A key beside the right one, or a vowel that is spoken and not written: "adimissível". */
function hasStrayLetter(word: string, meant: string): boolean {
  const place = firstDifference(word, meant);
  const stray = word.charAt(place);
  return (
    'eiu'.includes(stray) || [...word.slice(place - 1, place + 2)].filter((each) => areNear(each, stray)).length > 1
  );
}

/** What tells a word's class, person and tense. One that has none of these cannot be Portuguese. */
const ENDING =
  /(?:[aei]ndo|[ai]d[ao]r?|[aei]r(?:am|em|iam?)?|ara|[aei]m[ao]?|ava|[aeio]u|[ae]i|ao|i[ao]|[aeo][lrsz]?|i[ls])$/;

const endingOf = (word: string): string | undefined => ENDING.exec(word)?.[0];
const stemOf = (word: string): string => word.replace(ENDING, '');

/** Another ending makes another word: "computador" is no slip for "computado". */
const endsAlike: Likeness = (word, meant) => [undefined, endingOf(meant), meant.at(-1)].includes(endingOf(word));

/** Short words are too often one slip away from another real word: "parece", "parede". */
const SHORTEST = { plural: 4, sound: 4, dropped: 5, added: 7, replaced: 8 };
/** So are verbs, which share their endings: "estudando", "estufando". */
const VERB_FORM = /(?:ndo|ou|iu)$/;
const LONGEST_WORD = 20;

/** Knows some words, and takes a plural, the other gender or a slip of the thumb for one of them. */
export class Speller {
  private readonly bySound = new Map<string, string>();
  private readonly byShortening = new Map<string, string>();

  /** Only the `trade` words are worth guessing at; the `others` are known so that they are left alone. */
  constructor(
    private readonly trade: ReadonlySet<string>,
    private readonly others: ReadonlySet<string>,
  ) {
    for (const word of [...trade].filter(({ length }) => length >= SHORTEST.sound).toReversed()) {
      this.bySound.set(soundOf(word), word);
      if (VERB_FORM.test(word)) continue;
      for (const shorter of shortenings(word)) this.byShortening.set(shorter, word);
    }
  }

  knows(word: string): boolean {
    return this.trade.has(word) || this.others.has(word);
  }

  /** "Resistem" for "resiste", or an infinitive as it is spoken. */
  private isSameVerb(word: string, meant: string): boolean {
    const stem = stemOf(word);
    const isVerb = ['ar', 'er', 'ir'].some((ending) => this.trade.has(stem + ending));
    return meant === `${word}r` || (isVerb && stem === stemOf(meant) && !word.endsWith('dor'));
  }

  private meantBy(word: string): string | undefined {
    const guess = (least: number, candidates: readonly (string | undefined)[], isSlip: Likeness = () => true) =>
      candidates.find(
        (meant = '') =>
          word.length >= least &&
          this.trade.has(meant) &&
          !VERB_FORM.test(meant) &&
          (this.isSameVerb(word, meant) || (endsAlike(word, meant) && isSlip(word, meant))),
      );
    const shorter = shortenings(word);
    return (
      (word.length < SHORTEST.sound ? undefined : this.bySound.get(soundOf(word))) ??
      guess(SHORTEST.sound, swaps(word)) ??
      guess(SHORTEST.dropped, [this.byShortening.get(word)]) ??
      guess(SHORTEST.added, shorter, hasStrayLetter) ??
      guess(
        SHORTEST.replaced,
        shorter.map((each) => this.byShortening.get(each)),
        hasNearLetter,
      )
    );
  }

  /** An unknown word only loses its plural. */
  mend(word: string): string {
    if (this.knows(word) || word.length < SHORTEST.plural || word.length > LONGEST_WORD || /[^a-z]/.test(word)) {
      return word;
    }
    const singular = word.replace(/s$/, '');
    // "Tiramos" is no slip for "tramos".
    if (/.{3}[aei]mos$/.test(word) && !this.knows(singular)) return singular;
    const known = PLURALS.map(([ending, other]) => word.replace(ending, other)).find((form) => this.knows(form));
    return known ?? this.meantBy(word) ?? (singular === word ? undefined : this.meantBy(singular)) ?? singular;
  }
}
