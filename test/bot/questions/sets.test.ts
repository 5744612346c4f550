import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { judge } from './score.js';

// Each set, and what each message should come to, is model-written. docs/sentences.md says how they are used.
const FOLDER = 'test/bot/questions/sets';

describe.each(readdirSync(FOLDER))('the first messages of %s', (file) => {
  const messages = JSON.parse(readFileSync(`${FOLDER}/${file}`, 'utf8'));

  it('end as their writer wanted, but for those marked with the reason why not', () => {
    const surprises = messages
      .map((message) => ({ ...message, ...judge(message) }))
      // A message that is known to get a question must not come to be misread.
      .filter(({ verdict, differs, isMisread }) => verdict !== (isMisread ? 'misread' : differs ? 'missed' : 'right'))
      .map(({ text, verdict, outcome, faults }) => `${verdict}: ${text} → ${outcome.text} ${faults.join('; ')}`);
    expect(surprises).toEqual([]);
  });
});
