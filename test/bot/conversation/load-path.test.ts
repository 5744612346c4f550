import { describe, expect, test } from 'vitest';
import { precheck } from '../../../src/bot/front.js';
import { openChat, useDatabase } from '../../support/chat.js';

const database = useDatabase();

// Over 4 m, each support takes 2 m of floor: (2 + 1) × 2 = 6 kN/m permanent, and 2 × the live load.
const SLAB = '/laje trelicada vao:4 pp:2 revestimento:1';

describe("a slab's reactions", () => {
  test('reach a beam by a button, unfactored and apart, with their use', async () => {
    const chat = openChat(database);
    const slab = await chat.say(`${SLAB} uso:escritorio`);
    expect((await chat.press(slab.button('Viga de apoio'))).reply.refusal.details.option).toBe('vaos');
    const beam = await chat.say('vaos:5');
    expect(beam.command).toBe('/viga vaos:5 g:6 q:5 uso:escritorio');
    expect(beam.text).toContain(`reações verticais de ${slab.id}.A, sem majorar: 6 kN/m em g e 5 kN/m em q`);
  });

  test('bring the most demanding of the uses by span, which leave no one longest span to offer', async () => {
    const chat = openChat(database);
    const slab = await chat.say('/laje trelicada vao:3+3 usoporvao:residencial+deposito');
    expect((await chat.say(`/ver ${slab.id} vaomax`)).refusal).toBeDefined();
    expect((await chat.say(`/viga vaos:4 de:${slab.id}.B`)).command).toContain('uso:deposito');
  });

  test('leave the moment of a fixed edge behind, and say so', async () => {
    const chat = openChat(database);
    const warns = async (slab) => (await chat.say(`/viga vaos:3 de:${slab.id}.A`)).text.includes('momento de engaste');
    expect([await warns(await chat.say(SLAB)), await warns(await chat.say(`${SLAB} apoios:EA`))]).toEqual([
      false,
      true,
    ]);
  });

  test('add up, on top of typed loads, and are never counted twice by a follow-up', async () => {
    const chat = openChat(database);
    const home = await chat.say(SLAB);
    const shop = await chat.say(`${SLAB} uso:loja`);
    const command = `/viga vaos:4+3 g:1+2 de:${home.id}+${shop.id}.B`;
    expect(precheck(command)).toBeUndefined();
    expect((await chat.say(command)).command).toBe('/viga vaos:4+3 g:13+14 q:11 uso:loja');
    const deeper = await chat.say('h:50');
    expect(deeper.command).toBe('/viga vaos:4+3 g:13+14 q:11 h:50 uso:loja');
    expect(deeper.text).toContain(`${home.id}.A+${shop.id}.B`);
    expect((await chat.say(`de:${shop.id}`)).command).toBe('/viga vaos:4+3 g:7+8 q:8 h:50 uso:loja');
    expect((await chat.say('g:3')).text).toContain('substitui a reação recebida');
    expect((await chat.say(`de:${shop.id}`)).command).toBe('/viga vaos:4+3 g:9 q:8 h:50 uso:loja');
  });

  test('come with a warning from a slab that fails, or to a beam of a lighter use', async () => {
    const chat = openChat(database);
    const { id } = await chat.say(`${SLAB} h:12 adicional:0 uso:loja`);
    const { text } = await chat.say(`/viga vaos:4 uso:residencial de:${id}`);
    expect(text).toContain(`A origem (${id}) falhou`);
    expect(text).toContain('uso:loja, mais exigente');
  });

  test('are refused from another conversation, from a beam, or from no id at all', async () => {
    const chat = openChat(database);
    const foreign = await openChat(database).say(SLAB);
    const beam = await chat.say('/viga vaos:4 g:10');
    expect((await chat.say(`/viga vaos:4 de:${foreign.id}`)).refusal).toBe('not_found');
    expect((await chat.say(`/viga vaos:4 de:${beam.id}`)).text).toContain('não tem reações em kN/m');
    expect((await chat.say('/viga vaos:4 de:laje')).refusal).toBe('invalid_value');
  });
});

describe("a beam's reactions", () => {
  // Two equal spans under p give 3pl/8 at the ends and 10pl/8 in the middle; an end's worst live part is 7pl/16.
  const BEAM = '/viga vaos:4+4 g:10 q:4 pp:2';

  test('reach a column once the support is chosen, and are factored only there', async () => {
    const chat = openChat(database);
    const beam = await chat.say(BEAM);
    const question = await chat.press(beam.button('Pilar de apoio'));
    expect(question.labels).toEqual(['apoio A', 'apoio B', 'apoio C']);
    await chat.press(question.button('apoio B'));
    const column = await chat.say('b:20 h:20 le:2,8');
    expect(column.command).toContain('ng:60 nq:20');
    expect(column.reply.calculation.report.values.Nd_kN).toBeCloseTo(1.4 * 80);
  });

  test('add up from several supports, also as a change that needs a choice', async () => {
    const chat = openChat(database);
    const { id } = await chat.say(BEAM);
    expect((await chat.say(`/pilar le:2,8 de:${id}.a + ${id}.B`)).command).toContain('ng:78 nq:27');
    const question = await chat.say(`de:${id} fck:30`);
    expect((await chat.press(question.button('apoio C'))).command).toMatch(/ng:18 nq:7 .*fck:30/);
  });
});

describe("a column's foot", () => {
  const COLUMN = '/pilar b:20 h:30 le:2,5 ng:200 nq:60 mb:8 mb2:-5 armadura:4x12,5 espera:95 fck:30';
  const BROUGHT = 'pilar:20x30 ng:200 nq:60 mb:5 vb:5,2 arranque:4x12,5 espera:95';

  test('reaches its footing by a button, which asks for the soil', async () => {
    const chat = openChat(database);
    const column = await chat.say(COLUMN);
    expect((await chat.press(column.button('Sapata'))).text).toContain('sondagem');
    expect((await chat.say('2')).text).toContain('kgf/cm²');
    expect((await chat.say('200')).command).toBe(`/sapata ${BROUGHT} tensao:200 fck:30`);
    expect((await chat.say(`/bloco de:${column.id} diametro:30 padm:200`)).command).toContain(BROUGHT);
  });

  test('gives way to another column, and never to what was typed', async () => {
    const chat = openChat(database);
    const first = await chat.say(COLUMN);
    const second = await chat.say('/pilar b:25 h:25 le:2,5 nk:300 armadura:4x10 espera:40');
    const typed = await chat.say(`/sapata de:${first.id} tensao:200 vb:9`);
    expect(typed.text).toContain('Mantive o que você digitou em vb');
    expect((await chat.say(`de:${second.id}`)).command).toBe(
      '/sapata pilar:25x25 ng:300 nq:0 vb:9 arranque:4x10 espera:40 tensao:200',
    );
    expect((await chat.say(`de:${first.id}+${second.id}`)).text).toContain('só um pilar');
  });

  test('comes from a building too, with the extremes of its combinations', async () => {
    const chat = openChat(database);
    const house = await chat.say('/pavimento x:4 y:4');
    const { base_N_max_kN: most, base_M_x_kNm: moments } = house.reply.calculation.report.values;
    await chat.press((await chat.say('/ver P1')).button('Sapata'));
    const { values } = (await chat.say('tensao:150')).reply.calculation;
    expect(values.ng + values.nq).toBeCloseTo(most[0], 1);
    expect(values.mb).toBeCloseTo(moments[0], 1);
  });
});
