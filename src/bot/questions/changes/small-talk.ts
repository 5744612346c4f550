/** Chatter that happens to hold a number: "vou medir, volto em 10". */
import type { Sentence } from '../language/sentence.js';
import { TERMS } from '../language/vocabulary.js';
import { refersBack } from '../subject.js';
import { gistOf } from './gist.js';

const OF_THE_TRADE = new Set(TERMS.flatMap((rows) => Object.keys(rows)));

const MEASURE = '#m|#cm|#mm|#size|#list|#force|#line|#area|#moment|#litro|#mpa';

/** In fewer words, the figure is what the message is about: "testa 16". */
const LEAST_WORDS = 3;

/** It has words of its own, but no measure, no word of the trade and nothing that points at the calculation. */
export function isSmallTalk(sentence: Sentence): boolean {
  const words = gistOf(sentence).terms.filter((term) => /^[a-z]/.test(term));
  const isWordy = words.length > 0 && sentence.typed.split(' ').length >= LEAST_WORDS;
  return isWordy && !words.some((word) => OF_THE_TRADE.has(word)) && !sentence.has(MEASURE) && !refersBack(sentence);
}
