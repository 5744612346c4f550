/** Chatter that happens to hold a number: "vou medir, volto em 10". */
import { fold } from '../../syntax/words.js';
import type { Sentence } from '../language/sentence.js';
import { TERMS } from '../language/vocabulary.js';
import { refersBack } from '../subject.js';
import { gistOf, SAYS_IT_CHANGED } from './gist.js';

const OF_THE_TRADE = new Set(TERMS.flatMap((rows) => Object.keys(rows)));

/** Nobody chats in decimals, and "testa com 16" tries a value. */
const MEASURE = '[0-9]~,~|com # ,? $|# .? #|#m|#cm|#mm|#size|#list|#force|#line|#area|#moment|#litro|#mpa';

/** In fewer words, the figure is what the message is about: "testa 16". */
const LEAST_WORDS = 3;

const wordsOf = (sentence: Sentence): string[] => gistOf(sentence).terms.filter((term) => /^[a-z]/.test(term));

const isOffTheTrade = (sentence: Sentence): boolean =>
  !sentence.has(MEASURE) && !wordsOf(sentence).some((word) => OF_THE_TRADE.has(word));

/** "4 pessoas" is no span. */
export const isAStrayCount = (sentence: Sentence): boolean =>
  sentence.has('^ # . $') && /\p{L}s$/u.test(sentence.typed) && isOffTheTrade(sentence);

const THANKS =
  /\b(?:o?brigad|obg|vale[ou]|vlw|agradec|abencoe|fechou|show|top|combinado|ate mais|tchau|tmj|muito bom|faz sentido|que bom|otimo|grat[oa]|perfeito|beleza|ate amanha)/;

export const isThanks = (sentence: Sentence): boolean => THANKS.test(fold(sentence.typed)) && isOffTheTrade(sentence);

/** It has words of its own, but no measure, no word of the trade and nothing that points at the calculation. */
export function isOnlyChatter(sentence: Sentence): boolean {
  const isWordy =
    isAStrayCount(sentence) || (wordsOf(sentence).length > 0 && sentence.typed.split(' ').length >= LEAST_WORDS);
  return isWordy && isOffTheTrade(sentence) && !refersBack(sentence) && !sentence.has(SAYS_IT_CHANGED);
}
