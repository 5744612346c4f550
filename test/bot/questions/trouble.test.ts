import { describe, expect, it } from 'vitest';
import { COMMANDS } from '../../../src/bot/commands/registry.js';
import { IS_NEW_WORK } from '../../../src/bot/questions/damage/replies.js';
import { currentOf } from '../../../src/bot/questions/describe.js';
import { outlineOf } from '../../../src/bot/questions/damage/outline.js';
import { sentenceOf } from '../../../src/bot/questions/language/terms.js';
import { understand } from '../../../src/bot/questions/understand.js';

const BEAM = 'viga 20x50 de 5 m com 15 kN/m';

function outcomeOf(text, current) {
  const understood = understand(text, COMMANDS, current);
  return understood?.harm ?? (understood?.doubts?.includes(IS_NEW_WORK) ? 'asked' : 'harmless');
}

describe('the outline of a message', () => {
  it.each([
    ['A viga da sala arriou ontem', 'MEMBER de ROOM FAIL-ed LATELY'],
    ['as colunas tão rachando', 'MEMBER esta FAIL-ing'],
    ['rasguei a lage', 'BREAK-ed MEMBER'],
    ['um risquinho na quina', 'FLAW em SPOT'],
    ['a viga embodocou', 'MEMBER DO-ed'],
    ['pra não dar trinca nem barriga', 'para nao dar UNREAL'],
    ['o cliente cedeu', 'PERSON TALK-ed'],
    ['a laje do cliente cedeu', 'MEMBER de PERSON FAIL-ed'],
  ])('%s', (text, outline) => expect(outlineOf(sentenceOf(text)).terms.join(' ')).toBe(outline));
});

describe('the weighing of a first message', () => {
  it.each([
    'a viga da padaria embodocou',
    'a porta do quarto não fecha mais',
    'como evitar que a trinca da viga aumente?',
    'escorei pra não cair a viga trincada',
    'obra nova, concretamos semana passada e a viga trincou',
    'a viga trincou, orçamento pra reforço',
    'pilar 20x30 le 3 m Nk 500 kN C25, calcule a armadura mínima pela norma. obs: tá rachado',
    `${BEAM}, desceu 3 cm`,
    `${BEAM}, o estribo abriu`,
  ])('finds damage in: %s', (text) => expect(outcomeOf(text)).toBe('damage'));

  it.each([
    'quero tirar um pilar',
    'vou construir em cima da minha casa, laje treliçada 4 m',
    'tira a parede da sala e põe uma viga de 4 m com 10 kN/m?',
    'viga existente 20x40 vão 5 m carga 15 kN/m',
  ])('finds a change to what stands in: %s', (text) => expect(outcomeOf(text)).toBe('alteration'));

  it.each([`${BEAM}, o carro do vizinho pegou nela`, 'treliçada h16 de 5 m, cliente reclama que ela mexe quando pula'])(
    'gives no result at once for: %s',
    (text) => expect(outcomeOf(text)).not.toBe('harmless'),
  );

  it.each([
    'qual o concreto mais fraco permitido',
    'com quantos dias pode tirar o fundo da viga',
    'qual laje que não dê trinca pra 4 m de vão',
    'viga de 5 m com carga de 30 kN caindo no meio',
    `${BEAM}. o prazo estourou e a internet caiu`,
    `${BEAM}. meu time afundou no campeonato`,
    'minha mãe tem 74 anos, escada com 2,88 de desnível',
  ])('finds none in: %s', (text) => expect(outcomeOf(text)).toBe('harmless'));
});

describe('the weighing of a follow-up', () => {
  const current = currentOf(COMMANDS, '/laje trelicada vao:4 h:12', 'k7mq2');

  it.each(['ela rachou', 'caiu', 'é antiga', 'vai cair?', 'ela balança quando ando'])('finds harm in: %s', (text) =>
    expect(outcomeOf(text, current)).not.toBe('harmless'),
  );

  it.each(['tira o piso', 'trocar o piso por porcelanato', 'o ferro ficou muito junto', 'vai dar barriga?'])(
    'finds none in: %s',
    (text) => expect(outcomeOf(text, current)).toBe('harmless'),
  );
});
