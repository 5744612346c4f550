import { describe, expect, test } from 'vitest';
import { formFor, precheck } from '../../../src/bot/front.js';
import { ANA, BIA, openChat, useDatabase } from '../../support/chat.js';

const database = useDatabase();

/** The last reply of a new chat. A step in [brackets] presses the button with that label. */
async function after(...steps) {
  const chat = openChat(database);
  let reply;
  for (const step of steps)
    reply = await (step.startsWith('[') ? chat.press(reply.button(step.slice(1, -1))) : chat.say(step));
  return reply;
}

describe('someone who knows no syntax reaches a result by taps', () => {
  test.each([
    [['[Laje]', '[Treliçada]', '[3,5 m]'], '/laje trelicada vao:3,5'],
    [['[Laje]', '[Maciça]', '[3 × 4 m]'], '/laje macica lx:3 ly:4'],
    [['[Laje]', '[Sacada]', '[1,2 m]'], '/laje balanco vao:1,2'],
    [['[Viga]', '[4 m]', '[Laje de 4 m e parede]'], '/viga vaos:4 parede:ceramico 14x2,8 laje:4'],
    [['[Pilar]', '[2,8 m]', '[20 tf]'], '/pilar le:2,8 nk:200'],
    [['[Sapata]', '[20 × 30 cm]', '[20 tf]', '[200 kPa]'], '/sapata pilar:20x30 nk:200 tensao:200'],
    [['[Escada]', '[2,8 m]'], '/escada desnivel:2,8'],
    [['[Comparar]', '[3 × 3 m]'], '/comparar lx:3 ly:3'],
    [['[Casa]', '[4 × 6 m]'], '/pavimento x:4 y:6'],
  ])('%s', async (taps, command) => expect((await after('/start', ...taps)).command).toBe(command));

  test('and on Discord by a form with a field for each of the commonest options', async () => {
    const chat = openChat(database, { platform: 'discord' });
    const form = formFor((await chat.say('/pilar')).button('Preencher'));
    expect(form.fields.map(({ name }) => name)).toEqual(expect.arrayContaining(['le', 'nk', 'mais']));
    expect((await chat.fill(form.data, 'le:3 nk:30 tf')).command).toBe('/pilar le:3 nk:300');
  });

  test('where a slash command that lacks a value is a tap from its question, and /com takes any words', async () => {
    const chat = openChat(database, { platform: 'discord' });
    const [[{ data }]] = precheck('/pilar nk:300').buttons;
    expect((await chat.press(data)).text).toContain('Qual é a altura do pilar');
    expect((await chat.say('/com o que é fck?')).text).toContain('Resistência característica');
    await chat.say('/com três metros');
    expect((await chat.say('/com cobrimento 4')).command).toBe('/pilar le:3 nk:300 cobrimento:4');
    expect((await chat.say('/com prefiro o anterior')).command).toBe('/pilar le:3 nk:300');
  });
});

describe('a short answer is read against the question, and all that was said is kept', () => {
  test.each([
    [
      ['laje h12 com isopor pra escritório', 'três e vinte'],
      '/laje trelicada vao:3,2 uso:escritorio h:12 enchimento:eps',
    ],
    [['laje de 3 m com 12 cm', 'é treliçada'], '/laje trelicada vao:3 h:12'],
    [['laje de 3 m com 12 cm', 'fck:30', '[Maciça]', '4'], '/laje macica lx:3 ly:4 h:12 fck:30'],
    [['/laje vao:3', 'maciça', '4'], '/laje macica lx:3 ly:4'],
    [['laje treliçada de 3 m com 7', 'pode ignorar'], '/laje trelicada vao:3'],
    [['laje treliçada de 3 m com 5', 'é a capa'], '/laje trelicada vao:3 capa:5'],
    [['laje treliçada de 3 m com parede de 2,5 de altura', 'cruza'], '/laje trelicada vao:3 parede:ceramico 14x2,5'],
    [
      ['laje treliçada de 3 m com parede', 'fck 30', '[Ao longo]'],
      '/laje trelicada vao:3 paralela:ceramico 14x2,8 fck:30',
    ],
    [['laje maciça 2x2 com caixa d’água', '1000'], '/laje macica lx:2 ly:2 concentrada:10'],
    // 60 cm of water is 6 kN/m², on top of the usual 1 of finishes.
    [['piscina na laje maciça 3x3', '60'], '/laje macica lx:3 ly:3 revestimento:7'],
    [['viga de 4 m com laje e parede', '2,6', '3 de cada lado'], '/viga vaos:4 parede:ceramico 14x2,6 laje:3+3'],
    [
      ['viga 15x40 de 4 m com 4 ferros 3/8', '[2 embaixo]', '8 kN/m'],
      '/viga vaos:4 g:8 b:15 h:40 inferior:2x10 montagem:2x10',
    ],
    [['viga com 2 toneladas no meio', '4'], '/viga vaos:4 pontual:20@2'],
    [['viga com 2 toneladas no meio', 'vaos:4'], '/viga vaos:4 pontual:20@2'],
    [['pilar 20x20 de 3 m', '30', 'toneladas'], '/pilar b:20 h:20 le:3 nk:300'],
    [['treliçada 3x4 com as vigotas ao comprido', '[Vencem 4 m]'], '/laje trelicada vao:4 largura:3'],
    [['treliçada 3x6 com uma viga no meio', '[Dois vãos de 3 m]'], '/laje trelicada vao:3+3 largura:3'],
    [['a treliçada ficou boa, calcula maciça 3x4', '[Maciça]'], '/laje macica lx:3 ly:4'],
    [['treliçada de forro, 3 m, pra guardar tralha', '[Residencial]'], '/laje trelicada vao:3 uso:residencial'],
    [['lajota não tem aqui, treliçada de 3 m', '[Sem]'], '/laje trelicada vao:3'],
    [['o vizinho usou h16, a minha treliçada tem 3 m', '[Vale]'], '/laje trelicada vao:3 h:16'],
    [['o vizinho usou h16, a minha treliçada tem 3 m', '[Não vale]'], '/laje trelicada vao:3'],
    [['viga 40x15 de 4 m com 8 kN/m', '[40 cm, em pé]'], '/viga vaos:4 g:8 b:15 h:40'],
    [['viga de 4 m, carga 800', '[kg por metro]'], '/viga vaos:4 g:8'],
    [['seção T, bw 20, h 50, Md 200', '80x10'], '/secao b:20 h:50 md:200 bf:80 hf:10'],
    [['escada de 280 cm', '[Altura a subir]'], '/escada desnivel:2,8'],
    [['sapata, pilar 20x30, 300 kN, solo de 200 kPa com água', '150 kPa'], '/sapata pilar:20x30 nk:300 tensao:150'],
    [
      ['strauss de 32, 100 kN, argila com água, spt 3 5 8 10 12 15 18 22', '2'],
      '/estaca tipo:strauss diametro:32 nk:100 spt:3+5+8+10+12+15+18+22 solo:argila agua:2',
    ],
    [['casa térrea 4x7', 'sim'], '/pavimento x:4 y:3,5+3,5 topo:cobertura'],
    [['viga de 4 m', 'pilar de 3 m com 200 kN'], '/pilar le:3 nk:200'],
    [['viga de 4 m com 30 kN', 'viga de 3 m com 10 kN/m'], '/viga vaos:3 g:10'],
  ])('%s', async (steps, command) => expect((await after(...steps)).command).toBe(command));

  test.each(['obrigado', 'sei lá', 'sim'])('“%s” settles nothing', async (answer) => {
    const reply = await after('laje treliçada de 3 m com 150 kg/m² e 100 kg/m²', answer);
    expect(reply.command).toBeUndefined();
  });

  test('what was assumed and what was asked for outlast the questions', async () => {
    const { text } = await after('viga com 10 kN/m, qual o momento máximo?', '4');
    expect(text).toMatch(/^👉 Momento máximo/);
    expect(text).toContain('toda como permanente');
  });
});

test('a soil is never assumed, nor its unit', async () => {
  const footing = 'sapata para pilar 20x20 com 15 t, terreno firme';
  expect((await after(footing, 'não sei')).text).toContain('Não presumo o solo');
  expect((await after(footing, '1,5')).labels).toEqual(['1,5 kgf/cm² (150 kPa)']);
  expect((await after(footing, '1,5', 'sim')).command).toBe('/sapata pilar:20x20 nk:150 tensao:150');
});

test('sizes with no member are kept while the member is asked', async () => {
  expect((await after('20x40, 3 metros, passa?', '[Pilar]', '30 t')).command).toBe('/pilar b:20 h:40 le:3 nk:300');
});

describe('a command that is shown runs at one tap', () => {
  test('whether or not it fits a button', async () => {
    expect((await after('/laje trelicada vao:425', '[Usar]')).command).toBe('/laje trelicada vao:4,25');
    const rest = 'carga:2 revestimento:1,2 enchimento:ceramica fck:30';
    expect((await after(`/laje trelicada vao:425 ${rest}`, '[Usar]')).command).toBe(`/laje trelicada vao:4,25 ${rest}`);
    expect((await after('/ajuda pilar', '[Exemplo 1]')).command).toBe('/pilar le:2,8 nk:400');
    expect(precheck('/laje trelicada vao:425').buttons).toEqual([
      [expect.objectContaining({ data: '/laje trelicada vao:4,25' })],
    ]);
  });

  test('unless it deletes', async () => expect((await after('/esquece')).buttons).toEqual([]));
});

describe('a follow-up stays on its subject', () => {
  test.each([
    [
      ['/laje trelicada vao:3 largura:4 carga:2 h:12 paralela:3', 'e maciça?'],
      '/laje macica lx:3 ly:4 carga:2 parede:3',
    ],
    [['/laje macica lx:4 ly:3 uso:loja', 'e treliçada?'], '/laje trelicada vao:3 uso:loja largura:4'],
    [['/pavimento x:3 y:3', 'com laje treliçada'], '/pavimento x:3 y:3 laje:trelicada'],
    [['/laje trelicada vao:3', 'h:16', 'fck:30', 'desfazer', 'desfazer', 'carga:2'], '/laje trelicada vao:3 carga:2'],
    [['/laje trelicada vao:3 largura:3', 'e maciça?', 'volta'], '/laje trelicada vao:3 largura:3'],
    // Each support of a 4 m slab takes 2 m of it: (2 + 1) × 2 permanent and 1,5 × 2 live.
    [['/laje trelicada vao:4 pp:2 nome:L1', '/pilar le:3 nk:99', '/viga vaos:3 de:l1'], '/viga vaos:3 g:6 q:3'],
    [['/laje trelicada vao:4 pp:2 nome:L1', '/viga vaos:3 de:L1.B'], '/viga vaos:3 g:6 q:3'],
    [['/laje trelicada vao:4 pp:2', 'e a viga, de 3 m?'], '/viga vaos:3 g:6 q:3'],
  ])('%s', async (steps, command) => expect((await after(...steps)).command).toBe(command));

  test('“ver P3” opens that column of the house', async () =>
    expect((await after('/pavimento x:3 y:3', 'ver P3')).command).toMatch(/^\/pavimento .*peca:P3/));

  test('a load that the other system cannot take is asked about, not dropped', async () => {
    const reply = await after('/laje trelicada vao:3 parede:3', 'e com steel deck?');
    expect(reply).toMatchObject({ command: undefined, text: expect.stringContaining('parede:3') });
  });
});

describe('a figure that is asked for by name leads the reply', () => {
  test.each([
    // 20 × 6² / 8
    [['viga de 6 m com 20 kN/m já incluído o peso próprio, qual o momento máximo?'], '90 kN·m'],
    // 2,88 / 0,18
    [['escada com desnível de 2,88 e espelho de 18, quantos degraus?'], '16 degraus'],
    // 4,2 / 0,42
    [['/laje trelicada vao:3', 'quantas vigotas?', '4,2'], '10 vigotas'],
    // √12 × 300 / 20
    [['/pilar b:20 h:20 le:3 nk:200', 'qual a esbeltez?'], 'λ = 51,96'],
    // 3 × 4 × 0,10
    [['/laje macica lx:3 ly:4 h:10', 'quanto de concreto?'], '1,2 m³'],
    [['quanto custa uma laje treliçada 3x3?'], 'R$'],
    [['/laje trelicada vao:5 h:12', 'qual a flecha?'], 'da peça que não atende'],
  ])('%s', async (steps, figure) => expect((await after(...steps)).text.split('\n')[0]).toContain(figure));
});

describe('a look-up', () => {
  test.each([
    ['qual a espessura mínima de laje maciça?', '8 cm em pisos'],
    ['qual o cobrimento de viga na classe 3?', 'Classe III (marinha ou industrial): 40 mm'],
    ['coluna 7x14 com ferro 8 mm serve?', 'Não serve'],
    // lb = 1,25 / 4 × 434,8 / (2,25 × 1,282)
    ['ancoragem do ferro de 12,5 no C25', 'lb = 47,1 cm'],
    ['qual a esbeltez de um pilar 19x40 com 3,2 m?', '58,3 no lado de 19 cm, e 27,7'],
    ['qual a flecha máxima de uma viga de 6 m?', '2,4 cm'],
    ['com quantos dias tiro as escoras?', 'costume'],
    // 0,617 kg/m
    ['quanto pesa uma barra de 3/8?', '7,4 kg em 12 m'],
    ['posso trocar 2 de 12,5 por 3 de 10?', 'Não: fica menos aço. 3 Ø10 dão 2,36 cm², contra 2,45 cm²'],
    ['posso usar 4 de 10 no lugar de 2 de 12,5?', 'Pela área, sim'],
    // 1,9 × 2,8
    ['quanto pesa uma parede de bloco cerâmico de 14 com 2,80?', '5,32 kN/m'],
  ])('%s', async (question, figure) => expect((await after(question)).text).toContain(figure));

  test('has an answer for each topic that it lists', async () => {
    const chat = openChat(database);
    const topics = /Há: (.*)\./.exec((await chat.say('/norma')).text)[1].split(', ');
    for (const topic of topics)
      expect((await chat.say(`/norma ${topic}`)).text, topic).not.toMatch(/⚠️|—|NaN|undefined/);
    expect((await chat.say('/norma viga caa:II')).refusal).toBe('conflicting_options');
  });
});

describe('damage', () => {
  const SAGGED = 'laje selou uns 3cm depois que tirou o escoramento, vao de 4m, vai cair?';

  test('gets the safety reply and no verdict, however it is sent', async () => {
    for (const steps of [[SAGGED], [`/pergunta ${SAGGED}`], [`/${SAGGED}`], ['/laje trelicada', SAGGED]]) {
      const reply = await after(...steps);
      expect(reply.text).toMatch(/^🚨 Chame um engenheiro[^]*escora/);
      expect(reply.command).toBeUndefined();
    }
  });

  test('is not followed by a pass for the same slab', async () => {
    expect((await after(SAGGED, 'é uma treliçada h16 de 4 m')).command).toBeUndefined();
    expect((await after(SAGGED, 'é uma treliçada h16 de 4 m', 'não')).command).toBeUndefined();
    expect((await after(SAGGED, 'treliçada h16 de 4 m', '[obra nova]')).command).toBe('/laje trelicada vao:4 h:16');
  });
});

test('what is not covered is said so, with the nearest thing a tap away', async () => {
  expect((await after('pilar redondo de 30 cm')).text).toContain('não calcula pilares redondos');
  expect((await after('pilar redondo de 30 cm', '[Calcular pilar]')).text).toContain('altura do pilar');
});

test('a refusal that only its author saw is listed to nobody, and can still be mended', async () => {
  const chat = openChat(database, { platform: 'discord', isGroup: true });
  await chat.say('/laje trelicada vao:3');
  for (let count = 0; count < 8; count++) {
    await chat.deliver({ ...chat.message('/laje trelicada vao:425 nome:segredo'), refusalsArePrivate: true });
  }
  const listed = await chat.say('/historico tudo', { from: BIA });
  expect(listed.text).toContain('vão 3 m');
  expect(listed.text).not.toContain('segredo');
  expect((await chat.say('/com vao:3,5', { from: ANA })).command).toBe('/laje trelicada vao:3,5 nome:segredo');

  await chat.deliver({ ...chat.message('/laje trelicada vao:425 nome:outro'), refusalsArePrivate: true });
  expect((await chat.say('/com fck:30')).text).not.toContain('outro');
});

test('an edited message deletes nothing', async () => {
  const chat = openChat(database);
  const first = await chat.say('/pilar le:3 nk:100');
  await chat.say('/pilar le:3 nk:200');
  await chat.say('/config fck:30');
  await chat.say('/precos aco:11');
  await chat.say('/esquecer', { messageId: '5' });
  for (const text of ['/esquecer.', '/esquecer tudo', '/pergunta /esquecer', '/config limpar', '/precos limpar']) {
    expect((await chat.say(text, { messageId: '5', edited: true })).refusal, text).toBe('not_allowed');
  }
  expect((await chat.say('/historico')).text).toContain(first.id);
  expect((await chat.say('/config')).text).toContain('fck:30');
  expect((await chat.say('/config fck:35', { messageId: '5', edited: true })).text).toContain('fck:35');
});
