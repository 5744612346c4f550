import { describe, expect, it } from 'vitest';
import { COMMANDS } from '../../../src/bot/commands/registry.js';
import { understand } from '../../../src/bot/questions/understand.js';

// Model-written. Each sentence is complete without the words beside it, and would be misread if they were passed over.
const CASES = [
  ['laje treliçada vão 4m', 'pra um petshop'],
  ['laje treliçada 4x5', 'que vai servir de canil'],
  ['laje treliçada vão 4m', 'sobrecarga dobrada'],
  ['laje treliçada vão 4m', 'rebaixada 20cm'],
  ['laje treliçada vão 4m', 'menos 15cm'],
  ['laje treliçada 4x5', 'apoiada nas paredes de 4'],
  ['laje treliçada 4x5', 'com piso de pedra'],
  ['laje treliçada 4x5', 'não é forro'],
  ['laje maciça 4x5', 'inclinada'],
  ['laje maciça 2x3', 'sem viga na frente'],
  ['viga 20x50 vão 5m carga 15', 'klf'],
  ['viga 20x50 vão 4m 10 kN/m', 'deitada'],
  ['viga 5m 10 kN/m', 'por pavimento'],
  ['viga 2m 10 kN/m', 'sem pilar na ponta'],
  ['pilar 20x30 de 3m com 300 kN', 'solto em cima'],
  ['pilar 20x30 de 3m com 300 kN', 'fora do centro'],
  ['pilar 20x30 de 3m com 300 kN', 'mais o telhado'],
  ['sapata pilar 20x30 300 kN solo 200 kPa', 'encostada no muro do vizinho'],
  ['estaca de 30 com 6m em argila, spt 3,5,8,10,12,15,18, 50 kN', 'de tração'],
  ['escada de 3m de altura', 'em caracol'],
  ['casa de 2 andares, vãos 4+4 por 3+3', 'com subsolo'],
];

describe('words that change what was said', () => {
  it.each(CASES)('%s: asks about "%s"', (sentence, words) => {
    expect(understand(sentence, COMMANDS).doubts).toEqual([]);
    expect(understand(`${sentence} ${words}`, COMMANDS).doubts).not.toEqual([]);
  });

  it.each([
    ['laje treliçada 4x5 apoiada nas paredes menores', 'vao:5 largura:4'],
    ['laje treliçada 4x5 a 3m do chão', 'vao:4 largura:5'],
    ['laje treliçada 4x5, perto da escola', 'vao:4 largura:5'],
    [
      'pilar 20x40 le 3 Nd 480 kN, momentos de cálculo de 20 kNm em x e 15 kNm em y',
      'b:20 h:40 le:3 nd:480 mb:20 mh:15',
    ],
  ])('reads: %s', (sentence, options) => expect(understand(sentence, COMMANDS)).toMatchObject({ options, doubts: [] }));
});
