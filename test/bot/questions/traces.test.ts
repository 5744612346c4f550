import { describe, expect, it } from 'vitest';
import { COMMANDS } from '../../../src/bot/commands/registry.js';
import { sentenceOf } from '../../../src/bot/questions/language/terms.js';
import { Reading } from '../../../src/bot/questions/reading.js';
import { askAboutLostFigure } from '../../../src/bot/questions/guards/traces.js';

const BEAM = COMMANDS.find(({ name }) => name === 'viga');

/** What is asked if some rules had made these options of the sentence. */
function askedAbout(text, options, note) {
  const reading = new Reading(BEAM, sentenceOf(text), 'new', new Map());
  if (note) reading.note(note);
  askAboutLostFigure(reading, options.split(' '));
  return reading.doubts.map(({ text }) => text);
}

describe('a figure that a rule took', () => {
  it.each([
    ['viga de 5 m com 12 kN/m e 35 cm', 'vaos:5 g:12', '35 cm'],
    ['viga de 5 m com 12 kN/m e 7 kN/m', 'vaos:5 g:12', '7 kN/m'],
    ['viga 20x45 de 5 m', 'vaos:5 b:20', '20x45'],
  ])('is asked about if it left no trace: %s', (text, options, lost) => {
    expect(askedAbout(text, options)).toEqual([lost]);
  });

  it.each([
    ['in another unit', 'viga de 450 cm com 1,2 tf/m', 'vaos:4,5 g:12'],
    ['in a sum', 'viga de 5 m com 12 kN/m e 7 kN/m', 'vaos:5 g:19'],
    ['as the sum of a list', 'viga de 9 m com pilar no meio', 'vaos:4,5+4,5'],
    ['as a place', 'viga de 5 m com 30 kN a 1,5 m da direita', 'vaos:5 pontual:30@3,5'],
    ['in a note', 'viga de 5 m com 70 kN/m', 'vaos:5 g:50', 'Dividi os 70 kN/m por 1,4.'],
  ])('may show %s', (_, text, options, note) => expect(askedAbout(text, options, note)).toEqual([]));
});
