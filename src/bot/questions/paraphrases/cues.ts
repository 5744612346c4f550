/**
 * Whoever lacks the trade's word describes the thing: "a estaca que chega pronta e é batida". No phrase foresees the
 * sentence, but its cues are few, and they tell in any order.
 */
import { quoted } from '../../syntax/words.js';
import { holds, placesOf, type Sentence } from '../language/sentence.js';
import { IGNORE, type Reading, type Rule } from '../reading.js';

/** Phrases that must all be in one clause. */
export type Cues = readonly string[];

const CLAUSE = '((?!,).){1,40}';
/** Over the typed text, since the terms keep neither a question mark nor "não sei se". */
const WONDERS = /\?|\b(?:n[aã]o (?:sei|lembro)|ser[aá] que|acho|talvez|voc[eê]|vc)(?!\p{L})/iu;
const ASKS_SOMETHING_ELSE = 'qual|quanto|(passa|aguenta|atende|serve|(?![124])#any) ((?!,).)* $';

/** Whether what is at a place is asked or guessed, and not stated. */
export function isWondered(sentence: Sentence, place: number): boolean {
  const { tokens, terms, typed } = sentence;
  const end = [...terms, ','].indexOf(',', place);
  const isAside = holds(terms.slice(0, end).join(' '), ASKS_SOMETHING_ELSE);
  if (isAside && !holds(sentence.clauseAt(place), 'ja (esta|tem|vem|e)')) return false;
  return WONDERS.test(typed.slice(tokens[terms.lastIndexOf(',', place)]?.end, tokens[end]?.end));
}

/** Takes the cues of the first clause that has them all, if `read` can use them. */
export const cued =
  (cues: Cues, read: (reading: Reading, clause: string) => boolean): Rule =>
  (reading) => {
    const { sentence } = reading;
    if (!cues.every((cue) => sentence.has(cue))) return;
    const clause = sentence.findAll(CLAUSE).find(({ text }) => cues.every((cue) => holds(text, cue)));
    if (!clause) return;
    const places = placesOf(cues.flatMap((cue) => sentence.findWithin(clause, cue)));
    const from = Math.min(...places);
    if (places.length === 0 || sentence.isDenied(from)) return;
    reading.quoting = sentence.quote({ from, to: Math.max(...places) + 1 });
    if (!read(reading, clause.text)) return;
    reading.isParaphrased = true;
    sentence.takeAt(places);
  };

/** Says what some words were taken for, since the person may not know the option that shows it. */
export const takenAs = (reading: Reading, what: string): true =>
  reading.note(`Tomei ${quoted(reading.quoting)} como ${what}.`);

/** Gives an option a value that words describe, unless the sentence goes on to give it outright. */
export const describes = (name: string, value: string, what: string, ...ways: readonly Cues[]): Rule[] =>
  ways.map((cues) =>
    cued(cues, (reading) => {
      if (!reading.accepts(name, value)) return false;
      return reading.defer(() => {
        if (reading.get(name) === undefined) reading.set(name, value);
        if (reading.get(name) === value) takenAs(reading, what);
      });
    }),
  );

/** Asks for an option that some words bear on and do not settle. `choices` are labels by value. */
export const raises =
  (phrase: string, name: string, question: string, choices: Readonly<Record<string, string>>): Rule =>
  (reading) => {
    const fitting = Object.entries(choices).filter(([value]) => reading.accepts(name, value));
    const isSettled = reading.get(name) !== undefined || reading.doubts.some(({ options }) => options.includes(name));
    const [match] = fitting.length === 0 || isSettled ? [] : reading.sentence.findAll(phrase);
    if (!match) return;
    reading.quoting = reading.sentence.quote(match);
    reading.ask(`Em ${quoted(reading.quoting)}, ${question}`, {
      options: [name],
      choices: [...fitting.map(([value, label]) => ({ label, answer: `${name}:${value}` })), IGNORE],
    });
  };
