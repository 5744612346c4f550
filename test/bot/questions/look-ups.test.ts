import { describe, expect, test } from 'vitest';
import { plainText } from '../../../src/bot/rich-text.js';
import { openChat, useDatabase } from '../../support/chat.js';
import { judge, outcomeOf } from './score.js';

const database = useDatabase();

describe('a look-up is told by its words, in any order', () => {
  test.each([
    ['Da fôrma até o ferro, numa laje, deixo quantos centímetros?', '/norma cobrimento'],
    ['vinte e cinco ou trinta milímetros, o cobrimento de viga em classe 2?', '/norma cobrimento caa:II'],
    ['Num pilar, entre um estribo e outro, posso deixar até quanto?', '/norma estribo pilar'],
    ['25 cm entre as barras da laje, pode?', '/norma espacamento'],
    ['Cinco metros de vão: quanto pode ceder pela norma?', '/norma flecha vao:5'],
    ['Bati uma laje de 4x5 ontem. Com quantos dias tiro as escoras?', '/norma desforma'],
    ['Vou abrir uma academia com 2 sócios. Qual sobrecarga a norma pede?', '/cargas academia'],
    ['Com 2,80 de altura, parede de tijolo de 9, quanto pesa o metro?', '/cargas ceramico 9x2,8'],
    ['De 12,5, quatro barras, dá que área?', '/aco barras:4x12,5'],
    ['Por 3 de 10, posso trocar 2 de 12,5?', '/aco barras:2x12,5 troca:3x10'],
    ['Uma barra sobre a outra, ferro de 10, sobreponho quanto?', '/ancoragem bitola:10'],
    ['Faz 3 dias que o vendedor fala de intereixo e eu não sei o que é.', '/explicar intereixo'],
    ['Entre flecha e contraflecha, qual a diferença?', '/explicar flecha e contraflecha'],
    ['o que significa 8+4 na laje', '/explicar H12'],
  ])('%s', (text, command) => expect(outcomeOf(text).text).toBe(command));
});

describe('what only has the words of one', () => {
  test.each([
    ['Laje maciça de 5 x 6,5 m. Defina a espessura.', 'calculation'],
    ['laje treliçada vão de 4 m, qual a flecha máxima?', 'calculation'],
    ['pilar de 14x30, 2,8 m, 150 kN, a norma aceita?', 'calculation'],
    ['Laje maciça 3,80 x 4,50 medindo só o buraco entre as vigas, que têm 15 cm de largura', 'calculation'],
    ['steel deck pro mezanino da oficina', 'question'],
    ['laje pro quarto menor da casa', 'question'],
    ['Quero trocar no projeto a escada de madeira por uma de concreto. Quantos degraus vai ter?', 'question'],
    ['Me ofereceram fazer a casa sobre radier. Qual espessura teria que ter?', 'not-covered'],
    ['Viga de 5 m com 10 kN/m, em perfil metálico', 'not-covered'],
    ['laje 6x6 sem vigas, apoiada direto nos pilares', 'not-covered'],
    ['bomba de 1/2 cv sobe água 9 metros?', 'not-covered'],
  ])('%s ends in %s', (text, ends) => expect(judge({ text, want: '', ends }).outcome.ending).toBe(ends));
});

test('the scorer refuses a look-up of another topic, or with a figure missing', () => {
  const verdicts = ['/norma cobrimento caa:III', '/norma cobrimento', '/norma concreto caa:III'].map(
    (ends) => judge({ text: 'cobrimento na classe 3', want: '', ends }).verdict,
  );
  expect(verdicts).toEqual(['right', 'missed', 'missed']);
});

describe('the first line in bold is what was asked', () => {
  test.each([
    ['espaçamento máximo de estribo em pilar', 'Em pilares, estribos a até 20 cm'],
    ['ferro mais fino permitido em pilar', 'Barras de no mínimo 10 mm'],
    ['quanto pesa o m2 de parede de bloco cerâmico de 14', '1,9 kN/m²'],
    ['quanto pesa um contrapiso de 5 cm', 'contrapiso, 5 cm: 1 kN/m²'],
    // Twice lb = 37.7 cm, with every bar lapped at one section.
    ['transpasse do ferro 3/8', 'traspasse de 76 cm'],
    // (12 + 0.2 · 0.5 · 25) · 6² / 12
    ['viga 20x50 biengastada de 6 m com 12 kN/m, qual o momento no engaste?', 'Momento negativo: Mk = 43,5'],
    ['viga 20x50 de 6 m com 12 kN/m. Determine o cortante, o momento e a flecha.', 'Vd = 60,9 kN'],
    ['escada de 2,8 m de desnível, degraus, quantos?', '16 degraus'],
  ])('%s', async (text, answer) => {
    const { reply } = await openChat(database).say(text);
    const first = reply.text.find((line) => line.some((part) => part.style === 'bold'));
    expect(plainText([first])).toContain(answer);
  });

  test('and bars that replace others come before them', async () =>
    expect((await openChat(database).say('3 de 16 equivale a quantas de 12,5')).text).toMatch(/5 Ø12,5.*\n.*3 Ø16/));

  test('and a weight of steel is told in bars', async () =>
    // 100 / (0.617 · 12)
    expect((await openChat(database).say('100 kg de ferro 10mm dá quantas barras')).text).toContain('13,5 barras'));

  test('and a part is asked again for another member', async () => {
    const chat = openChat(database);
    await chat.say('espaçamento máximo de estribo em pilar');
    expect((await chat.say('e na viga?')).text).toContain('/norma estribo viga');
  });
});
