import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { openChat } from '../../support/chat.js';
import { storeInMemory, UNCALCULATED, UNDRAWN } from './stand-ins.js';

// Model-written conversations, a turn to a line: `said => wanted`, or `said =/> wanted` where Prumo may stop short.
const FOLDER = 'test/bot/conversation/talks';

/** Without PRUMO_FUZZ_RUNS, only a share is tried, with every conversation that has a `=/>`. */
const STRIDE = process.env.PRUMO_FUZZ_RUNS ? 1 : 15;

/** These take most of the time, so none is in that share. */
const IS_SLOW = /\/pavimento|\/comparar|nervurada|custa|aguenta\?/;

/** `?` is a question, `!` the safety reply, `~a~b` words of the reply, and the rest parts of a command: `-h` has no `h`. */
function isAsWanted({ text, command }, wanted) {
  if (wanted === '?') return command === undefined && text.includes('?');
  if (wanted === '!') return text.startsWith('🚨');
  if (wanted.startsWith('~'))
    return wanted.split('~').every((words) => text.toLowerCase().includes(words.toLowerCase()));
  const parts = command?.split(' ') ?? [];
  const lacks = (name) => !parts.some((part) => part.startsWith(`${name}:`));
  return wanted.split(' ').every((part) => (part.startsWith('-') ? lacks(part.slice(1)) : parts.includes(part)));
}

/** It calculated and told nothing: it asked, did not understand, or refused a value. */
const stopsShort = ({ text, command, refusal }) =>
  command === undefined && (refusal !== undefined || /^Não entendi|Não mudei nada/.test(text));

/** The whole conversation, or as much of it as ends at its last `=/>`. */
const partTried = (talk, place) =>
  STRIDE === 1 || (place % STRIDE === 0 && !IS_SLOW.test(talk)) ? talk : (/[^]*=\/>.*/.exec(talk) ?? []);

test.each(readdirSync(FOLDER))('the conversations of %s go as their writer wanted', async (file) => {
  const surprises = [];
  const talks = readFileSync(`${FOLDER}/${file}`, 'utf8').trim().split('\n\n');
  for (const talk of talks.flatMap(partTried)) {
    const chat = openChat(undefined, { store: storeInMemory(), commands: UNDRAWN });
    for (const line of talk.split('\n')) {
      const [said, arrow, wanted] = line.split(/ (=\/?>) /);
      const reply = await chat.say(said);
      const isFine = !arrow || isAsWanted(reply, wanted) || (arrow === '=/>' && stopsShort(reply));
      if (!isFine) surprises.push(`${line} → ${reply.command ?? reply.text}`);
    }
  }
  expect(surprises).toEqual([]);
});

async function after(...messages) {
  const chat = openChat(undefined, { store: storeInMemory(), commands: UNCALCULATED });
  let reply;
  for (const message of messages) reply = await chat.say(message);
  return reply;
}

const COMPLETE = ['ae', 'af']
  .flatMap((name) => JSON.parse(readFileSync(`test/bot/questions/sets/set-${name}.json`, 'utf8')))
  .filter(({ want, differs }) => want.command !== undefined && differs === undefined);

/** Each is left at a question, and holds what must not leak. */
const UNFINISHED = [
  'casa terrea 6 por 8 com laje de isopor, fck 45',
  'laje maciça 3x4 com parede, fck 45',
  'treliçada de 3 m com 150 kg, fck 45',
  'laje de 3 m com 12 cm, fck 45',
  'viga de 4 m com 10 kN/m e 4 kN/m, fck 45',
  'pilar 20x20 de 3 m com carga 30, fck 45',
  'escada de 280 cm, fck 45',
  'sapata para pilar 20x20 com 15 t, solo de 1,5, fck 45',
  'estaca de 30 com carga 10, fck 45',
];

describe('a member that is described afresh is read as it is alone', () => {
  test('after a finished one of its kind, and after any open question', async () => {
    const surprises = [];
    for (const [place, { text, want }] of COMPLETE.entries()) {
      if (place % STRIDE !== 0) continue;
      const { command } = await after(text);
      const ofItsKind = COMPLETE.findLast((other) => other.text !== text && other.want.command === want.command);
      for (const first of [(ofItsKind ?? COMPLETE[0]).text, UNFINISHED[place % UNFINISHED.length]]) {
        const second = await after(first, text);
        if (second.command !== command) surprises.push(`${first} ⟫ ${text} → ${second.command}`);
      }
    }
    expect(COMPLETE.length).toBeGreaterThan(170);
    expect(surprises).toEqual([]);
  });

  test.each(UNFINISHED)('“%s” is such a question', async (first) => expect((await after(first)).text).toContain('❓'));

  test('and is told what it did not get from another of its kind', async () => {
    const { command, text } = await after(UNFINISHED[0], 'predio de 4 andares, vãos 4+4 em x e 5+5 em y');
    expect(command).toBe('/pavimento x:4+4 y:5+5 andares:4');
    expect(text).toContain('Li como outra peça, sem laje:trelicada');
    expect((await after('treliçada de 4 m pra academia', 'treliçada h16 de 4,5 m')).text).toContain('sem uso:academia');
  });
});

test.each([
  [['/laje trelicada h:12 uso:loja', 'treliçada de 4 m'], '/laje trelicada vao:4 uso:loja h:12'],
  [['/laje trelicada uso:loja', '4 m com isopor'], '/laje trelicada vao:4 uso:loja enchimento:eps'],
  [['laje pra loja com 12 cm', 'treliçada de 4 m'], '/laje trelicada vao:4 uso:loja h:12'],
  [['/laje uso:loja', 'treliçada de 4 m'], '/laje trelicada vao:4 uso:loja'],
  [['/viga b:15 h:40', '4 m, 10 kN/m'], '/viga vaos:4 g:10 b:15 h:40'],
  [[UNFINISHED[0], 'casa com vãos 2+4 por 3+5'], /^\/pavimento x:2\+4 y:3\+5 .*enchimento:eps/],
  [['casa térrea 6x8', 'sim, mas com laje treliçada'], '/pavimento x:3+3 y:4+4 laje:trelicada topo:cobertura'],
  [['/laje trelicada uso:loja', '4 pessoas', 'meu carro tem 4,5 m', 'não', '5'], '/laje trelicada vao:5 uso:loja'],
  [['/laje trelicada vao:4 uso:loja', 'e maciça 4x5 com 12 cm?'], '/laje macica lx:4 ly:5 uso:loja h:12'],
])('what answers or goes on keeps what was said: %s', async (messages, command) =>
  expect((await after(...messages)).command).toMatch(command),
);

const BEAM = '/viga vaos:5 b:15 h:40 g:12 q:4';
const SLAB = '/laje trelicada vao:4 largura:5 h:12';

describe('a change with an unread word beside it', () => {
  test.each([
    [BEAM, 'o arquiteto liberou mais 25 cm de altura'],
    [BEAM, 'rouba 1 m de vão'],
    [BEAM, 'o vão ficou 2 m menor do que eu pensava'],
    [BEAM, '50 de altura é muito'],
    [BEAM, 'a do vizinho tem 50 de altura'],
    [BEAM, 'esquece o fck 30'],
    [BEAM, 'altura 50, e engasta'],
    [SLAB, 'desisti da garagem'],
    [SLAB, 'garagem não'],
    [SLAB, 'odeio maciça'],
    ['/pilar b:20 h:30 le:3 nk:300', 'o do meio pega 22 t'],
  ])('is not calculated: %s, %s', async (...messages) => expect(stopsShort(await after(...messages))).toBe(true));

  test.each([
    [BEAM, 'o síndico impôs uns 50 de altura', '/viga vaos:5 g:12 q:4 b:15 h:50'],
    [SLAB, 'o síndico impôs maciça', '/laje macica lx:4 ly:5'],
  ])('is one tap away: %s, %s', async (first, change, command) => {
    const chat = openChat(undefined, { store: storeInMemory(), commands: UNCALCULATED });
    await chat.say(first);
    const question = await chat.say(change);
    expect(question.command).toBeUndefined();
    expect((await chat.press(question.buttons[0].data)).command).toBe(command);
  });

  test('is left out of the next one', async () =>
    expect((await after(BEAM, 'rouba 1 m de vão', 'fck 30')).command).toBe('/viga vaos:5 g:12 q:4 b:15 h:40 fck:30'));
});

test('what is not understood offers the likely changes, and a load that is then given replaces the old one', async () => {
  const chat = openChat(undefined, { store: storeInMemory(), commands: UNCALCULATED });
  await chat.say('/viga vaos:5 g:12');
  await chat.press((await chat.say('e aquele lance lá')).button('Carga'));
  expect((await chat.say('20 kN/m')).command).toBe('/viga vaos:5 g:20');
});

test('another member is no answer, though it is not whole', async () =>
  expect((await after('/laje trelicada h:12', 'escada com 1,10 de largura')).text).toContain('/escada largura:1,1'));
