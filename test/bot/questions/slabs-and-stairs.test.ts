import { describe, expect, it } from 'vitest';
import { COMMANDS } from '../../../src/bot/commands/registry.js';
import { understand } from '../../../src/bot/questions/understand.js';

/** The command that a first message is taken for, or "?" if Prumo asks. */
function heard(sentence: string): string | undefined {
  const understood = understand(sentence, COMMANDS);
  if (understood?.kind === 'command') return understood.text;
  if (understood?.kind !== 'calculation') return understood?.kind;
  return understood.doubts.length > 0 ? '?' : `${understood.head} ${understood.options}`;
}

describe('a stair', () => {
  it.each([
    ['escada de dois lances com 9 degraus cada', '/escada desnivel:3,15 forma:U'],
    ['escada em U, cada lance sobe 1,5', '/escada desnivel:3 forma:U'],
    ['escada em U com 2 lances de 3 m de altura no total', expect.not.stringContaining('desnivel:6')],
    ['escada com 14 pisadas de 28 e espelho de 18', '/escada desnivel:2,7 espelho:18 piso:28'],
    ['escada da cota -1,20 até a cota 1,60', '/escada desnivel:2,8'],
    ['escada, comprimento total 5 com patamar de 1', '/escada vao:4 patamar:1'],
    ['escada de 3 m com 2 de altura', '/escada vao:3 desnivel:2'],
    ['escada em L de 2,90', '/escada desnivel:2,9 forma:L'],
    ['escada de 2 lances de 18 degraus', '/escada desnivel:3,15 forma:U'],
    ['escada em L num espaço de 3 m', '?'],
    ['escada ao lado de uma laje de 4 m, desnível 2,80', '?'],
    ['escada em L, altura 2,9, primeiro lance com 5 degraus', '?'],
    ['escada pra laje de 12 cm, pé direito 2,70', '?'],
    ['escada reta, desnível de 3 m, patamar de 1,20 no meio', '?'],
    ['escada em U, 2,8 de altura, largura total 2,2', '?'],
  ])('%s', (sentence, command) => expect(heard(sentence)).toEqual(command));
});

describe("a slab's loads", () => {
  it.each([
    ['laje forro 50kg/m2 vão 3,5', '/laje trelicada vao:3,5 carga:0,5 uso:forro'],
    ['maciça 4x4, piso de 100 kg/m2', '/laje macica lx:4 ly:4 revestimento:1'],
    ['treliçada 4 m, gesso de 25 kg/m2', '/laje trelicada vao:4 revestimento:1,25'],
    ['maciça 4x4, não vai ter contrapiso', '/laje macica lx:4 ly:4 revestimento:0'],
    ['h12 de 4 m, serve pra piso ou só pra forro?', '/laje trelicada vao:4 uso:residencial h:12'],
    ['sacada de 1,3, guarda-corpo empurrando 0,8 kN/m', '/laje balanco vao:1,3 guarda:0,8'],
    ['sacada de 1,3, guarda-corpo de 0,8 kN/m', '/laje balanco vao:1,3 parede:0,8'],
    ['treliçada 4 m pra 100 kg/m2', '/laje trelicada vao:4 carga:1'],
    ['laje de forro de 3,5 serve de piso?', '?'],
    ['maciça 4x4 com granito de 80 kg/m2', '?'],
    ['maciça 4x4 de garagem com mais 100 kg/m2', '?'],
    ['qual a carga concentrada máxima na maciça 3x3 de 12', '?'],
  ])('%s', (sentence, command) => expect(heard(sentence)).toBe(command));
});

describe("a slab's sizes and supports", () => {
  it.each([
    ['me diz a altura da treliçada de 5', '/laje trelicada vao:5'],
    ['tela Q92 na capa tá ok pra treliçada com 3,95 de vão?', '/laje trelicada vao:3,95 tela:Q92'],
    ['a sala mede 7 m no comprimento e 4,10 na largura, treliçada', expect.stringContaining('vao:4,1 ')],
    ['18 metros de laje treliçada, vão de 3', '/laje trelicada vao:3 largura:6'],
    ['maciça 4x4 com 12 de concreto', '/laje macica lx:4 ly:4 h:12'],
    ['maciça 3x5 apoiada nos lados menores', '/laje macica lx:3 ly:5 bordas:LLAA'],
    ['de eixo a eixo dá 4,65, vigas de 15, treliçada', '/laje trelicada vao:4,65 apoio:15 medida:centros'],
    ['preciso das vigas pra um vão de 5 m, a laje é treliçada', '?'],
    ['treliçada de 7 m com 4 de largura', '?'],
    ['maciça 4x5 apoiada em duas paredes', '?'],
    ['maciça 6x8 com viga no meio', '?'],
  ])('%s', (sentence, command) => expect(heard(sentence)).toEqual(command));
});

describe('what is asked for', () => {
  it.each([
    ['o preço da h12 tá bom, ela aguenta 4,2 m?', '/laje trelicada vao:4,2 h:12'],
    ['quanto sai uma treliçada 4x5', '/comparar lx:4 ly:5'],
    ['pela tabela a h12 aguenta 4,5 m?', '/laje trelicada vao:4,5 h:12'],
    ['2 ferro 3/8 substitui 1 de meia?', '/aco barras:1x12,5 troca:2x10'],
    ['posso usar 5/16 no lugar do 3/8', '/aco bitola:10 para:8'],
    ['coeficiente gama n pra pilar de 14 cm', '/norma pilar b:14'],
  ])('%s', (sentence, command) => expect(heard(sentence)).toBe(command));
});
