import { describe, expect, it } from 'vitest';
import { COMMANDS } from '../../../src/bot/commands/registry.js';
import { currentOf } from '../../../src/bot/questions/describe.js';
import { understand } from '../../../src/bot/questions/understand.js';

// Model-written. Each sentence is complete without the words beside it, and would be misread if they were passed over.
const CASES = [
  ['laje treliçada vão 4m', 'com um tanque cheio de água em cima'],
  ['laje treliçada vão 4m', 'que vou dividir em cima com tijolo'],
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
  ['pilar 20x30 de 3m com 300 kN', 'fora do centro'],
  ['pilar 20x30 de 3m com 300 kN', 'mais o telhado'],
  ['sapata pilar 20x30 300 kN solo 200 kPa', 'encostada no muro do vizinho'],
  ['estaca de 30 com 6m em argila, spt 3,5,8,10,12,15,18, 50 kN', 'de tração'],
  ['escada de 3m de altura', 'em caracol'],
  ['casa de 2 andares, vãos 4+4 por 3+3', 'com subsolo'],
  ['casa de 2 andares, vãos 4+4 por 3+3', 'sem o pilar do meio'],
  ['casa de 2 andares, vãos 4+4 por 3+3', 'com paredes de bloco de concreto'],
  ['viga 5m 10 kN/m', 'pra cima'],
  ['viga 5m 10 kN/m', 'com mão francesa'],
  ['viga 5m 10 kN/m', 'em aço CA-25'],
  ['viga 5m com laje de 4m', 'em balanço'],
  ['viga 5m, parede de 2,8', 'de pedra'],
  ['pilar 20x30 de 3m, 300 kN, 4 de 10', 'em cada face'],
  ['pilar 20x30 com 300 kN', 'no meio de uma sala de 6m'],
  ['sapata pilar 20x30 300 kN solo 200 kPa', 'com água'],
  ['estaca de 30, argila, spt 3,5,8,10,12,15,18, 50 kN', 'em terreno alagado'],
  ['laje treliçada 4x5', 'e a porta tem 2,10 m'],
  ['laje treliçada 4x5', 'que não vai ter isopor'],
  ['laje treliçada 4x5', 'com as vigotas atravessadas'],
  ['laje treliçada 4x5', 'com rebaixo'],
  ['laje treliçada 4x5', 'pra loja e academia'],
  ['laje treliçada 4x5 de cobertura', 'pra estender roupa'],
  ['laje treliçada 4x5', 'vizinha de uma nervurada'],
  ['sacada de 1,2m', 'fechada com vidro'],
  ['sacada de 1,2m', 'com pilar na ponta'],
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
    ['laje treliçada 4x5 em cima da garagem', 'vao:4 largura:5'],
    ['viga de quatro e oitenta dois mil e trezentos quilos por metro', 'vaos:4,8 g:23'],
    ['sobrado em Curitiba x 4+4 y 3+3', 'x:4+4 y:3+3 andares:2 cidade:curitiba'],
    ['prédio de 3 andares x 4+4 y 4+4 Curitiba', 'x:4+4 y:4+4 andares:3 cidade:curitiba'],
    ['viga com pilar no meio, 4,5m pra cada lado, 22 kN/m', 'vaos:4,5+4,5 g:22'],
    ['viga de 8 m com uma coluna escorando bem na metade, 15 kN/m', 'vaos:4+4 g:15'],
    ['sacada de 3,20 x 1,25, presa na viga pelo lado maior', 'vao:1,25 largura:3,2'],
    ['fck 30 pilar de 2,9 m levando 520 kN', 'le:2,9 nk:520 fck:30'],
    ['seção 14x40 com 2 de 16 embaixo resiste a que momento concreto 25', 'b:14 h:40 armadura:2x16 fck:25'],
    [
      'pilar 20x40 le 3 Nd 480 kN, momentos de cálculo de 20 kNm em x e 15 kNm em y',
      'b:20 h:40 le:3 nd:480 mb:20 mh:15',
    ],
    ['viga de 5m com 20 kN/m, sendo 5 de sobrecarga', 'vaos:5 g:15 q:5'],
    ['viga de 6m, sendo 1,5m em balanço, 15 kN/m', 'vaos:4,5+1,5 g:15 apoios:AL'],
    ['pilar 20x30 de 3m do projeto, 300 kN', 'b:20 h:30 le:3 nk:300'],
    ['laje maciça 4x5 com as bordas menores engastadas', 'lx:4 ly:5 bordas:AAEE'],
    ['maciça 5x4, ferro 10 c/15 na direção menor e 8 c/20 na outra', 'lx:5 ly:4 asx:8c20 asy:10c15'],
    ['laje treliçada 4m sem parede nem caixa', 'vao:4'],
    ['seção 20x50, Md = 150, d = 0,9h, x/d ≤ 0,45', 'b:20 h:50 d:45 md:150'],
  ])('reads: %s', (sentence, options) => expect(understand(sentence, COMMANDS)).toMatchObject({ options, doubts: [] }));

  it.each([
    ['casa 4+4 por 3+3 em Xique-Xique', 'Xique-Xique'],
    ['laje treliçada 4m, entrega em 15 dias', '15 dias'],
  ])('says what it leaves out of: %s', (sentence, words) => {
    expect(understand(sentence, COMMANDS)).toMatchObject({ doubts: [], assumed: [expect.stringContaining(words)] });
  });

  it.each(['a viga ficou muito alta', 'dá pra diminuir a viga?'])('takes no follow-up for damage: %s', (sentence) => {
    expect(understand(sentence, COMMANDS, currentOf(COMMANDS, '/viga vaos:5 g:10', 'k7mq2'))?.kind).not.toBe('harm');
  });

  it.each(['a h12 de 5m embodocou', 'minha laje tá chorando', 'fizeram a viga sem estribo'])(
    'sends damage that no list names to an engineer: %s',
    (sentence) => expect(understand(sentence, COMMANDS).kind).toBe('harm'),
  );
});
