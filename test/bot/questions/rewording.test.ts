import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { OTHER_MEANING, SAME_MEANING } from './rewording.js';
import { outcomeOf } from './score.js';

const FOLDER = 'test/bot/questions/sets';

/** CI tries so many messages with each rewording, spread over the sets. A long run tries them all. */
const MOST_TRIED = process.env.PRUMO_FUZZ_RUNS ? Infinity : 30;

const COMPLETE = readdirSync(FOLDER)
  .flatMap((file) => JSON.parse(readFileSync(`${FOLDER}/${file}`, 'utf8')))
  .filter(({ want, differs }) => want.command !== undefined && differs === undefined)
  .map(({ text }) => text);

/** A name is only a label, and needs its place at the start. */
const commandOf = ({ text }) => text.replace(/ nome:\S+/, '');

/** The rewordings that were calculated with no question, each with whether its command is the original's. */
function calculated(reword) {
  const pairs = COMPLETE.map((text, turn) => [text, reword(text, turn)]).filter(([text, other]) => text !== other);
  const stride = Math.max(1, Math.floor(pairs.length / MOST_TRIED));
  const tried = pairs.filter((_, place) => place % stride === 0);
  expect(tried.length).toBeGreaterThan(20);
  return tried.flatMap(([text, reworded]) => {
    const outcome = outcomeOf(reworded);
    if (outcome.ending !== 'calculation') return [];
    return { reworded, command: outcome.text, isSame: commandOf(outcome) === commandOf(outcomeOf(text)) };
  });
}

describe('a reworded message', process.env.PRUMO_FUZZ_RUNS ? { timeout: 0 } : {}, () => {
  it.each(Object.entries(SAME_MEANING))('keeps its command, or gets a question: %s', (_, reword) => {
    const results = calculated(reword);
    expect(results.filter(({ isSame }) => !isSame)).toEqual([]);
    expect(results).not.toEqual([]);
  });

  it.each(Object.entries(OTHER_MEANING))('changes its command, or gets a question: %s', (_, reword) => {
    expect(calculated(reword).filter(({ isSame }) => isSame)).toEqual([]);
  });
});
