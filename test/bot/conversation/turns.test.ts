import { describe, expect, test } from 'vitest';
import { BIA, openChat, useDatabase } from '../../support/chat.js';

const database = useDatabase();

async function after(...messages) {
  const chat = openChat(database);
  let reply;
  for (const message of messages) reply = await chat.say(message);
  return reply;
}

const SLAB = '/laje trelicada vao:3 h:12 nome:L1';
const BEAM = '/viga vaos:4 g:10 b:15 h:40';

describe('a conversation of several turns', () => {
  test.each([
    [['viga', '4', 'não, é 4,5', '10 kN/m'], '/viga vaos:4,5 g:10'],
    [['/pilar b:20 h:20 le:3 nk:300', 'e com 40?', 'toneladas'], '/pilar b:20 h:20 le:3 nk:400'],
    [[BEAM, 'e com 14?', 'sobrecarga'], '/viga vaos:4 g:10 q:14 b:15 h:40'],
    [[BEAM, 'e com 14?', 'permanente'], '/viga vaos:4 g:14 b:15 h:40'],
    [['/viga vaos:3 parede:ceramico 14x2,8', 'e de 3,2 m', 'e de 3,5'], '/viga vaos:3,5 parede:ceramico 14x2,8'],
    [['/sapata pilar:20x30 nk:300 spt:9', 'e com spt 6', 'e 8'], '/sapata pilar:20x30 nk:300 spt:8'],
    [['laje maciça 3x4, com folga de 10', 'e 5 de comprimento', 'altura'], '/laje macica lx:3 ly:5 h:10'],
    [['laje treliçada 3 m com parede', 'cruza, tem 2,5 de altura'], '/laje trelicada vao:3 parede:ceramico 14x2,5'],
    [['/laje trelicada vao:3', 'e com parede', '2,5', 'cruza'], '/laje trelicada vao:3 parede:ceramico 14x2,5'],
    [[BEAM, 'estribo de 5 a cada 20', 'e a cada 15'], `${BEAM} estribo:5c15`],
    [[BEAM, 'com 3 ferros de 10 embaixo', 'e de 12,5?'], `${BEAM} inferior:3x12,5`],
    [
      [BEAM, 'e com porta de 2,10', 'não', 'fck 30', 'volta como tava antes', 'e com 45'],
      '/viga vaos:4 g:10 b:15 h:45',
    ],
    [[SLAB, 'agora outra laje, com 2,2 de vão'], '/laje trelicada vao:2,2'],
    [['laje treliçada 3 m com parede', 'tira a parede'], '/laje trelicada vao:3'],
    [['viga de 5 m', 'e se a laje for de 4,5?'], '/viga vaos:5 laje:4,5'],
    [['pilar', '3', 'desfazer', '2,8', '20 t'], '/pilar le:2,8 nk:200'],
    [['laje treliçada', 'quanto pesa o ferro de 10?', '5'], '/laje trelicada vao:5'],
    [[SLAB, 'e com parede', 'desfazer', 'e com 16'], '/laje trelicada vao:3 h:16 nome:L1'],
    [[SLAB, BEAM, 'e a L1 com h16?'], '/laje trelicada vao:3 h:16 nome:L1'],
    [[SLAB, BEAM, 'volta pra laje', 'e se for 3,2?'], '/laje trelicada vao:3,2 h:12 nome:L1'],
    [
      ['/sapata pilar:20x30 nk:400 tensao:200', 'sapata pro pilar 20x20 com 15 t', 'o mesmo solo'],
      '/sapata pilar:20x20 nk:150 tensao:200',
    ],
    [['/laje macica lx:2 ly:2 h:10 caixa:1000L'], '/laje macica lx:2 ly:2 h:10 concentrada:10'],
    [[`${SLAB} pontual:500 litros`], '/laje trelicada vao:3 h:12 pontual:5 nome:L1'],
  ])('%s', async (messages, command) => expect((await after(...messages)).command).toBe(command));

  test('says which figure it never placed', async () =>
    expect((await after(BEAM, 'e com 14?', 'e com fck 30')).text).toContain('Ficou de fora 14'));

  test('keeps a question open though the next change has the same figure', async () =>
    expect((await after(BEAM, 'e com mais uma carga de 5 t', 'e com 5 m de vão')).text).toContain('Onde fica'));

  test('asks where a figure is closer to another value than to the one just tried', async () =>
    expect((await after('/laje trelicada vao:3,9 h:12', 'com 2 de 6,3', 'e 4,2')).labels).toContain('Vão: 4,2 m'));

  test('counts the steps of both flights', async () =>
    expect((await after('/escada desnivel:2,8 espelho:17,5 forma:U', 'quantos degraus?')).text).toContain(
      '16 degraus',
    ));

  test('can give up a question', async () =>
    expect((await after('laje treliçada', 'cancela', '4')).command).toBeUndefined());
});

describe('one tap runs', () => {
  test.each([
    [['/estaca'], 'Exemplo', 'ATENDE'],
    [['/pergunta'], 'laje', 'Entendi: /laje trelicada'],
    [['/concreto'], 'idade:7', 'C25 com 7 dias'],
    [['/passos'], 'Viga', 'Qual é o vão da viga'],
    [['/secao b:20 h:50 d:46 mk:100', 'h:40'], 'Retirar', 'd: 46 → auto'],
  ])('what %s shows', async (messages, label, answer) => {
    const chat = openChat(database);
    let shown;
    for (const message of messages) shown = await chat.say(message);
    expect((await chat.press(shown.button(label))).text).toContain(answer);
  });

  test('no example that deletes', async () =>
    expect((await after('/ajuda esquecer exemplo 1')).refusal).toBe('unknown_command'));
});

describe('a follow-up to a look-up', () => {
  test('goes to it, in words or as options, until something is calculated', async () => {
    const chat = openChat(database);
    await chat.say(SLAB);
    await chat.say('/ancoragem 10');
    expect((await chat.say('e com 16?')).text).toContain('Ø16 CA-50 em C25');
    expect((await chat.say('fck:30')).text).toContain('Ø16 CA-50 em C30');
    expect((await chat.say('h:16')).command).toContain('vao:3 h:16');
    expect((await chat.say('e com 20?')).command).toContain('vao:3 h:20');
  });

  test('is only its own asker’s', async () => {
    const chat = openChat(database, { isGroup: true });
    await chat.say('/ancoragem 10');
    expect((await chat.say('/pergunta e com 16?', { from: BIA })).text).not.toContain('Ø16');
  });
});

describe('after word of damage', () => {
  test.each([['h:16'], ['/com h:16'], ['e com h16?', 'laje treliçada de 3 m h16'], ['e com h16?', 'h:20']])(
    'nothing is calculated unasked: %s',
    async (...messages) => expect((await after(SLAB, 'trincou toda', ...messages)).text).toContain('É uma peça nova'),
  );

  test('nor is the earlier pass explained', async () =>
    expect((await after(SLAB, 'trincou toda', 'aguenta?')).text).toMatch(/^🚨/));

  test('nor by a reply to the earlier result', async () => {
    const chat = openChat(database);
    const result = await chat.say(SLAB);
    await chat.say('trincou toda');
    const asked = await chat.say('e com h16?', { replyTo: result });
    expect(asked.text).toContain('É uma peça nova');
    expect((await chat.press(asked.button('obra nova'))).command).toContain('h:16');
  });

  test('"não" brings the advice again, and "obra nova" needs no question', async () => {
    expect((await after(SLAB, 'trincou toda', 'e com h16?', 'não')).text).toContain('Chame um engenheiro');
    expect((await after('a laje trincou', 'laje treliçada de 3 m h12, obra nova')).command).toContain('vao:3');
  });
});

describe('a result just after word of damage', () => {
  test('opens by saying that it is for new work, though its command was typed, and only for a while', async () => {
    const chat = openChat(database);
    await chat.say('a laje trincou');
    for (const message of [SLAB, 'e com h16?', 'qual a flecha?'])
      expect((await chat.say(message)).text).toMatch(/^⚠️ Este resultado só vale para obra nova/);
    chat.now += 15 * 60_000;
    expect((await chat.say(SLAB)).text).not.toContain('obra nova');
  });
});

test('“volta pra maciça” goes back to that slab, with the depth that it had', async () =>
  expect((await after('/laje macica lx:3 ly:3 h:12', 'e treliçada?', 'volta pra maciça')).command).toBe(
    '/laje macica lx:3 ly:3 h:12',
  ));

test.each(['o pedreiro chega em 20', 'obrigado, me ajudou 100%', 'meu filho tem 12'])(
  'a number in chatter gets no question: %s',
  async (chatter) => expect((await after(SLAB, chatter)).text).toMatch(/^Certo. Não mudei nada/),
);

describe('with a house in hand', () => {
  const HOUSE = '/pavimento x:3+3 y:3+3';

  test('the middle column is found, or asked for; and whoever asks leave is asked if it is new work', async () => {
    expect((await after(HOUSE, 'tira o pilar do meio')).command).toBe(`${HOUSE} sem:P5`);
    expect((await after(HOUSE, 'tira um pilar', 'o P2')).command).toBe(`${HOUSE} sem:P2`);
    expect((await after(HOUSE, 'posso tirar o pilar do meio?')).text).toContain('É uma peça nova');
  });

  test('an edit leaves it alone while another is being proposed', async () => {
    const chat = openChat(database);
    await chat.say(HOUSE);
    await chat.say('casa terrea 6 por 8');
    for (const edit of ['unir L1 e L2', 'tira o pilar do meio', 'ver P5'])
      expect((await chat.say(edit)).text).toMatch(/^(As peças só ganham nome|Ainda falta)[^]*proponho/);
  });
});
