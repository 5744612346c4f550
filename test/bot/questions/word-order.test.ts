import { describe, expect, it } from 'vitest';
import { outcomeOf } from './score.js';

// Model-written. Each kind has sentences that must be read, and like ones that must be asked about.
const READ = {
  'the subject is not the first member named': [
    ['De um pilar ao outro são 4,20, e em cada metro da viga descem 1200 quilos', '/viga vaos:4,2 g:12'],
    ['Entre as vigas tem 3,60, e a laje vai ser treliçada h12', '/laje trelicada vao:3,6 h:12'],
    ['São 10 kN/m da laje mais 6 da parede, viga de 5 m', '/viga vaos:5 g:10 parede:6'],
    ['vigas de 4 m recebendo laje de 3 m', '/viga vaos:4 laje:3'],
  ],
  'a type that is set aside': [
    ['O vizinho fez maciça, eu vou fazer treliçada, vão de 4', '/laje trelicada vao:4'],
    ['Não confio em laje de vigota, então vai ser maciça, 4 x 5', '/laje macica lx:4 ly:5'],
    ['Comprei barato vigota treliçada h12, serve pra 3,6 m?', '/laje trelicada vao:3,6 h:12'],
    ['No projeto tá 4 m mas na obra ficou 4,15, treliçada h12', '/laje trelicada vao:4,15 h:12'],
  ],
  'a figure apart from its name': [
    ['viga de 5 m, g e q de 10 e 4', '/viga vaos:5 g:10 q:4'],
    ['Considere 15 kN/m como permanente e 5 kN/m como acidental numa viga de 5 m', '/viga vaos:5 g:15 q:5'],
    ['Dos 25 kN/m que a viga de 6 m recebe, 7 são acidentais', '/viga vaos:6 g:18 q:7'],
    ['Maciça. Um lado mede 3,5 m; o outro, 5 m', '/laje macica lx:3,5 ly:5'],
    ['laje maciça de vãos 450 cm e 600 cm', '/laje macica lx:4,5 ly:6'],
    [
      'Os degraus terão 18 de altura e 27 de profundidade; a escada sobe 2,88',
      '/escada desnivel:2,88 espelho:18 piso:27',
    ],
  ],
  'a detail apart from its thing': [
    [
      'A 1 m do apoio esquerdo vai uma parede de 4 kN/m cruzando as vigotas. Vão de 4',
      '/laje trelicada vao:4 parede:4@1',
    ],
    ['A um metro de cada apoio fica uma carga de 2 toneladas. Viga de 5 m', '/viga vaos:5 pontual:20@1+20@4'],
    ['De cada lado da viga de 4,8 m chega uma laje com 3,5 de vão', '/viga vaos:4,8 laje:3,5+3,5'],
    ['O ferro é de 8 e o espaçamento é 15. Maciça 4x4', '/laje macica lx:4 ly:4 asx:8c15 asy:8c15'],
    ['treliçada de 4 m com parede cruzando de 3 kN/m, e no meio vai uma luminária', '/laje trelicada vao:4 parede:3'],
  ],
  'spans that are told one by one': [
    ['A viga tem dois vãos: o da esquerda com 4 m e o da direita com 5. Carga de 18 kN/m', '/viga vaos:4+5 g:18'],
    ['São 9 metros de viga em três vãos iguais, com 15 kN/m', '/viga vaos:3+3+3 g:15'],
    ['Essa viga tem 6 metros, mas no meio tem um pilar. Carga de 20 kN/m', '/viga vaos:3+3 g:20'],
  ],
  'a place from either end': [
    ['treliçada 4 m com parede de 5 kN/m cruzando a 150 cm da direita', '/laje trelicada vao:4 parede:5@2,5'],
    ['viga de 6 m com cargas de 20 e 30 kN a 2 e 4 m do apoio esquerdo', '/viga vaos:6 pontual:20@2+30@4'],
    ['viga de 6 m, 10 kN/m só na metade direita', '/viga vaos:6 parcial:10@3-6'],
    ['viga de 8 m com um pilar a 3 m da direita, 15 kN/m', '/viga vaos:5+3 g:15'],
    [
      'viga com balanço de 1,2 à esquerda, vão de 5 m e balanço de 0,8 à direita, 15 kN/m',
      '/viga vaos:1,2+5+0,8 g:15 apoios:LL',
    ],
    ['sobrado com vãos em y de 4 e 3 e em x de 5 e 5', '/pavimento x:5+5 y:4+3 andares:2'],
  ],
  'words that count': [
    ['pilar 20x20 de 3 m, 200 kN, um ferro de 10 em cada canto', '/pilar b:20 h:20 le:3 nk:200 armadura:4x10'],
    ['viga sobre dois pilares a 5 m um do outro, 12 kN/m', '/viga vaos:5 g:12'],
  ],
  dictation: [
    ['treliçada contínua, dois vãos de três e vinte', '/laje trelicada vao:3,2+3,2'],
    ['sacada que avança metro e quarenta', '/laje balanco vao:1,4'],
    ['viga de três e vinte mil e duzentos quilo por metro', '/viga vaos:3,2 g:12'],
    ['treliçada vírgula vão quatro metros vírgula altura doze ponto', '/laje trelicada vao:4 h:12'],
  ],
  'a limit in other words': [
    ['treliçada h12 de 3,5 m, quanto ainda posso pôr?', '/cargamax trelicada vao:3,5 h:12'],
    ['Que tamanho de cômodo dá pra cobrir com treliçada h20?', '/vaomax trelicada h:20'],
    ['treliçada h12, e o maior vão da casa é 3,4', '/laje trelicada vao:3,4 h:12'],
  ],
};

const ASKED = [
  'seção 20x60 com momento de cálculo de 520 kN',
  'viga de 4,5 m carga 2',
  'seção 20x50 com momento de 9.000',
  'casa térrea de 12 de comprimento por 7 de largura, calcula a estrutura',
  'Os pilares já estão definidos em 20x30; falta a viga de 5 m com 20 kN/m',
  'a treliçada de 12 não passou, então vai maciça de 4x4',
  'Treliçada de 4 m. No lugar do isopor quero outro negócio',
  'maciça de 3 m ou 4 m',
  'viga sobre 3 pilares de 2,8 m, vão de 4 m, 10 kN/m',
  'viga de 6 m com 20 kN concentrada, a 1 m do apoio tem uma porta',
  'viga de 4 m com parede de bloco de 14. A parede vizinha tem 3 m de altura',
  'viga de 4 m, 10 kN/m, parede nos dois lados',
  'Metade dos 20 kN/m é acidental. Viga de 5 m',
];

describe.each(Object.entries(READ))('%s', (_, cases) => {
  it.each(cases)('%s', (sentence, text) => expect(outcomeOf(sentence)).toMatchObject({ ending: 'calculation', text }));
});

describe('what could be read in two ways', () => {
  it.each(ASKED)('%s', (sentence) => expect(outcomeOf(sentence).ending).toBe('question'));
});
