import { describe, expect, it } from 'vitest';
import { defineCalculation } from '../../../src/bot/commands/command.js';
import { buildingCommand, edited, editsIn } from '../../../src/bot/commands/building/index.js';
import { writeCommand } from '../../../src/bot/syntax/command-spec.js';
import { openChat, useDatabase } from '../../support/chat.js';
import { run } from '../../support/members.js';

const GRID = 'x:3+3+4 y:4+3';
const LIGHT = 'v0:0 baldrame:nao';

function after(options, sentence) {
  const { command, values, report } = run(`/pavimento ${options} ${LIGHT}`);
  const result = edited(values, report.detail, editsIn(sentence));
  return {
    text: writeCommand(command, { ...result.values, v0: undefined, baldrame: undefined }).replace('/pavimento ', ''),
    notes: result.notes.join(' '),
  };
}

describe('an edit of the plan', () => {
  it.each([
    ['unir L1 e L2', 'planta:AAB/CDE'],
    ['Junte as lajes 2 e 5, por favor.', 'planta:ABC/DBE'],
    ['unir L1, L2, L4 e L5', 'planta:AAB/AAC'],
    ['tirar a viga V5', 'planta:AAB/CCD'],
    ['tirar P6', 'sem:P6'],
    ['e se eu tirar os pilares P6 e P7?', 'sem:P6+P7'],
    ['tirar a laje L6', 'planta:ABC/DE.'],
    ['vazio em L2', 'vazio:L2'],
    ['rebaixar a L3', 'rebaixo:L3'],
    ['escada em U na L3', 'escada:L3@U'],
    ['parede em L3 x1,5', 'parede:L3@x1,5'],
    ['parede de 4 kN/m na L3 em y2 x0-3', 'parede:L3@4@x0-3y2'],
    ['parede em V2 de 3 kN/m de 1 a 2,5 m', 'parede:V2@3@1-2,5'],
    ['tirar a parede da V2', 'parede:V2@0'],
    ['sacada de 1,2 m na L1 esquerda', 'sacada:L1@esquerda 1,2'],
    ['caixa d’água de 1000 L na L2', 'caixa:L2@10'],
    ['V2 com 19x50', 'vigas:V2@19x50'],
    ['L3 treliçada', 'laje:L3@trelicada'],
    ['a L3 vai ser maciça', 'laje:L3@macica'],
    ['L2 é área de serviço', 'uso:L2@servico'],
    ['as lajes 2 e 3 são lojas', 'uso:L2@loja+L3@loja'],
    ['L2 é varanda e L3 é escritório', 'uso:L2@varanda+L3@escritorio'],
    ['e se L2 for loja?', 'uso:L2@loja'],
    ['sobrecarga de 300 kg/m² na L2', 'carga:L2@3'],
    ['L2 tem revestimento de 1,5', 'revestimento:L2@1,5'],
    ['na L1 a sobrecarga é de 2 kN/m²', 'carga:L1@2'],
    ['muda a altura da V2 para 50', 'vigas:V2@14x50'],
    ['quero a laje L2 com 12 cm de espessura', 'h:L2@12'],
    ['aumenta o pilar P3 para 20x40', 'pilares:P3@20x40'],
    ['L3 é a escada', 'escada:L3'],
    ['L1 com parede em x2', 'parede:L1@x2'],
    ['unir L1 e L2 e tirar P7', 'planta:AAB/CDE sem:P6'],
  ])('reads "%s"', (sentence, options) => expect(after(GRID, sentence).text).toBe(`${GRID} ${options}`));

  it.each([
    'posso tirar o P6 da minha casa?',
    'tirar P6 porque trincou',
    'unir',
    'parede de 5 kN/m',
    'sem escada',
    'viga de 4 m',
    'P6',
    'tirar L2 3',
    'V2 tem parede?',
    'carga no P5 é quanto?',
    'L2 com parede trincada',
  ])('leaves "%s" to the reader', (sentence) => expect(editsIn(sentence)).toBeUndefined());

  it('parts a panel into its cells, or on a new grid line', () => {
    expect(after(`${GRID} planta:AAB/CDE`, 'separar L1').text).toBe(GRID);
    expect(after(GRID, 'dividir L3 em x1,5').text).toBe('x:3+3+1,5+2,5 y:4+3 planta:ABCD/EFGG');
  });

  it('turns joists, and puts back what was taken', () => {
    expect(after(`${GRID} sem:P6`, 'põe de volta o P6').text).toBe(GRID);
    expect(after(`${GRID} laje:trelicada`, 'girar as vigotas da L1').text).toBe(`${GRID} laje:trelicada direcao:L1@y`);
    expect(after(`${GRID} sem:P6+P7 vazio:L2`, 'repor P6, repor L2').text).toBe(`${GRID} sem:P7`);
  });

  it('takes each option to where its member now is', () => {
    const given =
      'sem:P7 uso:L6@loja parede:L2@4@x1+V5@0+V2@3@4-8 sacada:L3@direita 1 h:L7@12 vigas:V6@15x40 pilares:P12@19x30';
    expect(after(`${GRID} ${given}`, 'unir L1 e L2').text).toBe(
      `${GRID} planta:AAB/CDE sem:P6 uso:L5@loja parede:L1@4@x4y0-4+V5@0+V2@3@4-8 sacada:L2@direita 1 h:L6@12 vigas:V6@15x40 pilares:P11@19x30`,
    );
    const { text, notes } = after(`${GRID} parede:V1@4@1-5 h:L1@10`, 'tirar L1');
    expect(text).toBe(`${GRID} planta:.AB/CDE parede:V1@4@0-2`);
    expect(notes).toContain('Saiu com a peça: h L1@10.');
  });

  it.each([
    ['', 'unir L1 e L5', /não formam um retângulo/],
    ['uso:L1@loja+L2@servico', 'unir L1 e L2', /L1 e L2 .* diferem em uso/],
    ['vazio:L2', 'unir L1 e L2', /diferem em vazio/],
    ['', 'tirar P40', /Não há P40/],
    ['', 'tirar V1', /contorno/],
    ['', 'repor P2', /não foi tirado/],
    ['', 'girar L2', /Não há vigotas em L2/],
  ])('with "%s", refuses "%s"', (options, sentence, message) =>
    expect(() => after(`${GRID} ${options}`, sentence)).toThrow(message),
  );
});

describe('a building in a conversation', () => {
  const database = useDatabase();

  it('answers each edit with the plan, and undoes it', async () => {
    const chat = openChat(database);
    await chat.say('/pavimento x:3+3 y:3+3 uso:L4@servico');
    const joined = await chat.say('unir L1 e L2');
    expect(joined.command).toBe('/pavimento x:3+3 y:3+3 planta:AA/BC uso:L3@servico');
    expect(joined.files[0].name).toContain('planta-de-formas');
    expect((await chat.say('unir L1 e L2')).text).toContain('não formam um retângulo');
    expect((await chat.say('/com tirar P4')).command).toContain('sem:P4');
    expect((await chat.say('/desfazer')).command).toBe(joined.command);
    expect((await chat.say('planta:auto')).command).toBe('/pavimento x:3+3 y:3+3 uso:L4@servico');
  });

  it('never changes every panel for what is said of one', async () => {
    const chat = openChat(database);
    await chat.say(`/pavimento x:3+3 y:3 uso:loja ${LIGHT}`);
    expect((await chat.say('L2 é quarto')).command).toContain('uso:loja+L2@residencial');
    expect((await chat.say('considere 2 kN/m² de sobrecarga na L1')).text).toContain('e não só L1');
  });

  it('keeps the full stops of a plan through a change, and goes back to it from a slab', async () => {
    const chat = openChat(database);
    await chat.say(`/pavimento x:3+3 y:3+3 ${LIGHT}`);
    const { command } = await chat.say('e com planta:AB/C.');
    expect(command).toContain('planta:AB/C. ');
    await chat.say('/ver L1');
    expect((await chat.say('/ver planta')).command).toBe(command);
    expect((await chat.say('fck:30.')).command).toMatch(/planta:AB\/C\. .*fck:30/);
  });

  it('takes the sides typed at an open footing for that footing’s', async () => {
    const chat = openChat(database);
    await chat.say('/pavimento x:4 y:4 tensao:200');
    await chat.say('/ver S2');
    expect((await chat.say('lados:150x140')).command).toMatch(/sapatas:S2@150x140 .*peca:S2/);
    expect((await chat.say('h:60')).text).toContain('só os lados de uma sapata');
  });

  it('says that a floor stored before wind was counted has changed', async () => {
    const chat = openChat(database);
    const before = defineCalculation(buildingCommand, {
      calculate: (values) => buildingCommand.run({ ...values, v0: 0, baldrame: false }).report,
      draw: () => [],
      links: () => [],
    });
    const old = await openChat(database, { conversationId: chat.conversationId, commands: [before] }).say(
      '/pavimento x:4 y:4',
    );
    expect((await chat.say(`/ver ${old.id}`)).text).toMatch(/O resultado de hoje é diferente.*Vento de 45 m\/s/s);
  });

  it('opens any member, and takes a size typed then for that member’s', async () => {
    const chat = openChat(database);
    const house = await chat.say('/pavimento x:3,8+3,3 y:4 andares:2 v0:0');
    expect((await chat.say('/ver V3')).command).toMatch(/peca:V3.1 nome:"V3.1, de P1 a P4"$/);
    const deeper = await chat.say('e com altura 55?');
    expect(deeper.command).toMatch(/vigas:V3.1@\d+x55 peca:V3.1/);
    expect(deeper.reply.calculation.report.values.h_cm).toBe(55);
    expect((await chat.press(deeper.button('Ver a planta'))).command).toMatch(/vigas:V3.1@\d+x55$/);
    expect((await chat.say('/passos')).text).toMatch(/parte 1 de.*ao abri-la com \/ver/s);
    expect((await chat.say('/ver p2.2')).command).toMatch(/vigas:V3.1@\d+x55 peca:P2.2/);
    expect((await chat.say('b:25 h:35')).command).toMatch(/pilares:P2@25x35 peca:P2.2/);
    expect((await chat.say('/ver VB1')).command).toMatch(/peca:VB1/);
    expect((await chat.say('/ver L1.1')).command).toMatch(/^\/laje macica lx:3,8 ly:4 bordas:AEAA .*xdir:/);
    expect((await chat.say('tirar P2')).command).toMatch(/^\/pavimento .*sem:P2/);
    const button = house.labels.find((label) => /P\d/.test(label));
    expect((await chat.press(house.button(button))).command).toMatch(/peca:P/);
  });
});
