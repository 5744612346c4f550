/** A short change, less the words that only say that it is one. */
import { changeOf, type Current, type Description } from '../describe.js';
import type { Sentence } from '../language/sentence.js';
import type { Doubt } from '../reading.js';

const FILLER =
  '^ nao (?=,)|e|se|for|fosse|forem|ser|sera|seria|sao|era|com|de|em|para|a|agora|mas|entao|,|tiver|tem|ter|fica~|vai|so|' +
  'usar|colocar|fazer|faz|tenta~|alias|ela|ele|dela|dele|esse|que|pode|quero|passa~|aguenta|como|mudar|trocar|da|certo|ah|esta|bom|vou|por';

/** A sentence that takes back what was just said. */
export const CORRECTION = '^ (nao ,|alias) ,? (?!nao)|alias ,? $';

/** What is left of a sentence without its filler, or the name of the member in hand. */
export function gistOf(sentence: Sentence, member?: string): Sentence {
  const gist = sentence.copy();
  gist.rewrite(member === undefined ? FILLER : `${FILLER}|${member}`, () => '');
  return gist;
}

export interface Heard {
  readonly sentence: Sentence;
  readonly current: Current;
  /** Its words say that it replaces something, as a bare number's do not. */
  readonly isChange: boolean;
}

/** A whole gist, and the change that it makes; nothing where what stands does not allow it. */
export type Amendment = readonly [
  phrase: string,
  apply: (parts: readonly string[], heard: Heard) => Description | undefined,
];

export const asking = (doubt: Omit<Doubt, 'text'>, change = changeOf('')): Description => ({
  ...change,
  doubts: [{ text: '', ...doubt }],
});
