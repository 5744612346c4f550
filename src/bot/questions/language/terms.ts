/** From typed text to a sentence of terms: spelling, dictated numbers, the vocabulary, and then figures with their units. */
import { dropAsides } from './asides.js';
import { keepSecondThoughts } from './second-thoughts.js';
import { NUMBER_WORDS, readFigures, readSpelledNumbers } from './numbers.js';
import { BY_ACCENT, settleSenses } from './senses.js';
import { Sentence, type Token } from './sentence.js';
import { Speller, splitWords, wordsIn } from './spelling.js';
import { CONTRACTIONS, EVERYDAY_WORDS, IDLE, TERMS, TRADE_WORDS } from './vocabulary.js';

const spellingsIn = (rows: Readonly<Record<string, string>>): [spelling: string, term: string][] =>
  Object.entries(rows).flatMap(([term, others]) =>
    [term, ...others.split(', ')]
      .filter((spelling) => spelling !== '')
      .map((spelling) => [spelling, term] as [string, string]),
  );

const LONGEST_PHRASE = 5;

class Lexicon {
  private readonly contractions = new Map(spellingsIn(CONTRACTIONS));
  private readonly idle = new Set(wordsIn(IDLE));
  private readonly terms = new Map(TERMS.flatMap(spellingsIn));
  private readonly openings = new Set([...this.terms.keys()].map((phrase) => phrase.split(' ')[0]));
  private readonly speller = new Speller(
    new Set([...this.terms.keys(), ...wordsIn(TRADE_WORDS), ...NUMBER_WORDS.keys()].flatMap(wordsIn)),
    new Set([...wordsIn(EVERYDAY_WORDS), ...this.idle, ...this.contractions.keys()]),
  );

  knows(term: string): boolean {
    return this.speller.knows(term);
  }

  plainWord(word: string): string {
    const mended = this.speller.mend(word);
    return this.contractions.get(mended) ?? mended;
  }

  /** The longest known phrase at each place becomes its term. Idle words go, unless a phrase holds them. */
  termsOf(words: readonly Token[]): Token[] {
    const tokens: Token[] = [];
    for (let place = 0; place < words.length;) {
      const { length, terms } = this.phraseAt(words.slice(place, place + LONGEST_PHRASE));
      const [start, end] = [words[place]?.start ?? 0, words[place + length - 1]?.end ?? 0];
      tokens.push(...terms.split(' ').flatMap((term) => (term === '' ? [] : { term, start, end })));
      place += length;
    }
    return tokens;
  }

  private phraseAt(words: readonly Token[]): { length: number; terms: string } {
    const word = words[0]?.term ?? '';
    for (let length = this.openings.has(word) ? words.length : 1; length > 0; length--) {
      const phrase = words.slice(0, length).map(({ term }) => term);
      const inner = phrase.filter((word, place) => place === 0 || place === length - 1 || !this.idle.has(word));
      const terms = this.terms.get(inner.join(' '));
      if (terms !== undefined) return { length, terms };
    }
    return { length: 1, terms: this.idle.has(word) ? '' : word };
  }
}

let lexicon: Lexicon | undefined;

/** Built when first needed, since most messages are commands. */
const theLexicon = (): Lexicon => (lexicon ??= new Lexicon());

export const isKnownTerm = (term: string): boolean => theLexicon().knows(term);

/** Not a thing: a verb, an adverb or a short word. */
const NO_THING = /^.{0,3}$|(?:[aei]r|ndo|mente|ou|ei|am|[ai]d[ao])$|[^a-z]/;

export const isUnknownThing = (word: string): boolean => !isKnownTerm(word) && !NO_THING.test(word);

/** Letters that are symbols in an exercise, and words anywhere else. */
const WORDS_OR_SYMBOLS: readonly (readonly [phrase: string, term: string])[] = [
  ['est (?=de? ferro? #bar (cada|c))', 'estribo'],
  ['est', 'estaca'],
  ['ln (?=.* (md|mk|#moment))|(?<=(md|mk|#moment) .*)ln', 'linha neutra'],
  ['ln', 'laje nervurada'],
  // A joist has no such section, so this "viguinha" is a small beam.
  ['vigota (?=de? (1[0-9]x[2-5][05]~|20x[2-5][05]~))', 'viga'],
  // "NA" is the water table.
  ['em (?=(a|=) #len)|n ,? a ,? (?=(a|=|em) #len)', 'lencol'],
  ['continua (?=~ndo)', ''],
  ['vao (?=ser|ficar|ter|correr|estar|morar|subir|funcionar|entrar|descansar|vao de? #len)', 'vai'],
  ['cp (?=(=|de)? (#area|#line))', 'permanente'],
  ['a (?!#any|=)', ''],
  ['as (?!=|de? #cm2|#cm2/m|minimo|,|$)', ''],
  ['^ q (?=de (?!#any))', 'sobrecarga'],
  ['(?<!#any de)q (?!=|(de|for|fosse)? #any|/)', 'que'],
  ['d (?!=|de? #|de? #cm|[1-9][0-9]0mm|0,#m)', 'de'],
  ['p (?!=|#force|#line|#area)', 'para'],
  ['c (?!=|#)|c (?=[3-9],~|# de #bar)(?<=(h #|#size) c)', 'com'],
];

export function sentenceOf(text: string): Sentence {
  const words = splitWords(text).map((token) => ({
    ...token,
    term: BY_ACCENT.get(text.slice(token.start, token.end).toLowerCase()) ?? theLexicon().plainWord(token.term),
  }));
  const spelled = new Sentence(text, words);
  readSpelledNumbers(spelled);
  settleSenses(spelled);
  const sentence = new Sentence(text, theLexicon().termsOf(spelled.tokens));
  // "Md = 110 (kN e m)"
  sentence.rewrite('(unidade)? em? kn (e|,) m (?=,|$)', () => ',');
  readFigures(sentence);
  for (const [phrase, term] of WORDS_OR_SYMBOLS) sentence.rewrite(phrase, () => term);
  // What a part is taken out of is a total: "20 kN/m, sendo 5 de sobrecarga".
  sentence.rewrite('(?<=#m|#line|#area|#force),? sendo (?=#any)', () => 'total ,');
  sentence.rewrite('sendo', () => '');
  dropAsides(sentence);
  keepSecondThoughts(sentence);
  return sentence;
}
