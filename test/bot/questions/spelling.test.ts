import { describe, expect, test } from 'vitest';
import { sentenceOf } from '../../../src/bot/questions/language/terms.js';
import { outcomeOf } from './score.js';

const termsOf = (text) => sentenceOf(text).terms.join(' ');

describe('the speller', () => {
  test.each([
    ['trelisada', 'trelicada'],
    ['nervruada', 'nervurada'],
    ['sobrecaga', 'sobrecarga'],
    ['espessira', 'espessura'],
    ['adimissivel', 'admissivel'],
    ['concret', 'concreto'],
    ['isopô', 'eps'],
    ['resistem', 'aguenta'],
    ['forro', 'forro'],
  ])('takes %s for %s', (typed, term) => expect(termsOf(typed)).toBe(term));

  test.each(['confia', 'computador', 'perda', 'puxando', 'sapato', 'divisao', 'pressa', 'armador', 'carrinho'])(
    'leaves %s, which is another word, alone',
    (word) => expect(termsOf(word)).toBe(word),
  );
});

describe('a word that is spelt as a term of the trade', () => {
  const SLAB = '/laje trelicada vao:4 largura:5';

  test.each([
    ['perto do metrô', ''],
    ['a uma quadra da praia', ' caa:III'],
    ['com a vigota mais comum no mercado', ''],
    [', me manda o arquivo', ''],
    [', meu pedreiro baiano pediu', ''],
    ['é furada?', ''],
  ])('changes nothing in its other sense: %s', (words, added) =>
    expect(outcomeOf(`laje treliçada 4x5 ${words}`).text).toBe(SLAB + added),
  );

  test.each([
    ['de um mercado', 'uso:loja'],
    ['pra uma quadra', 'uso:ginasio'],
    ['pra salão de forró', 'uso:festas'],
    ['com tijolo furado', 'enchimento:ceramica'],
  ])('keeps its own: %s', (words, option) => expect(outcomeOf(`laje treliçada 4x5 ${words}`).text).toContain(option));

  test('a variable depth is no live load, and is asked about', () =>
    expect(outcomeOf('viga de 4 m altura variável 10 kN/m')).toMatchObject({
      ending: 'question',
      options: { g: '10' },
    }));
});
