import { describe, expect, it } from 'vitest';
import { COMMANDS } from '../../../src/bot/commands/registry.js';
import { understand } from '../../../src/bot/questions/understand.js';

// Model-written.
const SLAB = 'laje treliçada vão 4m';
const PANEL = 'laje maciça lx 4 ly 5';
const BEAM = 'viga de 3m, g 10 kN/m, q 4 kN/m';
const COLUMN = 'pilar 20x30 de 3m com 300 kN';
const SECTION = 'seção 20x50, momento de 100 kNm';
const STAIR = 'escada com desnível de 3m';
const PILE = 'estaca de 30 cm, 100 kN, argila, spt 4 6 9 12 15 19 23';

const read = (member, words) => understand(`${member}, ${words}`, COMMANDS);
const pairsOf = ({ options }) => options.split(' ');

describe('what is described in everyday words', () => {
  it.each([
    [SLAB, 'onde o pessoal vai malhar', 'uso:academia'],
    [SLAB, 'em cima os alunos vão ter aula', 'uso:escola'],
    [SLAB, 'vai ter mesa e computador de uma firma', 'uso:escritorio'],
    [SLAB, 'é só de teto', 'uso:cobertura'],
    [SLAB, 'recheada de bloco vermelho', 'enchimento:ceramica'],
    [SLAB, 'sem levantar o meio', 'contraflecha:0'],
    [SLAB, 'numa casa pé na areia', 'caa:III'],
    [SLAB, 'pé na areia, classe IV', 'caa:IV'],
    [PANEL, 'o lado direito fica solto', 'bordas:ALAA'],
    [PANEL, 'do lado esquerdo ela continua na laje vizinha', 'bordas:EAAA'],
    [BEAM, 'com as duas pontas travadas, sem girar', 'apoios:EE'],
    [BEAM, 'chumbada de um lado e a outra ponta no ar', 'apoios:EL'],
    [BEAM, 'solta na esquerda e travada na direita', 'apoios:LE'],
    [BEAM, 'o peso da própria viga já está dentro', 'pp:0'],
    [COLUMN, 'solto em cima', 'le:6'],
    [COLUMN, 'já com o coeficiente de segurança', 'nd:300'],
    [SECTION, 'esticando a parte de cima', 'mk:-100'],
    [STAIR, 'que vai e volta', 'forma:U'],
    [STAIR, 'fazendo cotovelo', 'forma:L'],
    [PILE, 'que chega pronta', 'tipo:premoldada'],
  ])('%s, %s: is %s', (member, words, pair) => {
    const understood = read(member, words);
    expect(understood.doubts).toEqual([]);
    expect(pairsOf(understood)).toContain(pair);
  });

  it.each([
    [SLAB, 'o concorrente tá vendendo', 'uso:loja'],
    [SLAB, 'hoje eu tenho aula', 'uso:escola'],
    [SLAB, 'longe do mar', 'caa:III'],
    [SLAB, 'dá pra ouvir a onda, é coladinho no mar', 'caa:IV'],
    [COLUMN, 'não sei se já tem o coeficiente ou se falta', 'nd:300'],
    [COLUMN, 'ainda não está com o coeficiente', 'nd:300'],
    ['viga de 5m, g 10 kN/m, o peso da laje já está dentro', 'q 4 kN/m', 'pp:0'],
    [BEAM, 'presa nas duas pontas', 'apoios:EE'],
  ])('%s, %s: is not %s', (member, words, pair) => expect(pairsOf(read(member, words))).not.toContain(pair));

  it('says what it took the words for', () => {
    expect(read(STAIR, 'fazendo cotovelo').assumed).toContain('Tomei “cotovelo” como escada em L.');
  });
});

describe('a clause that no rule reads', () => {
  it.each([
    [PANEL, 'travada em todos os lados, menos no de cima'],
    [PANEL, 'falta viga no lado esquerdo, ali ela fica no vazio'],
    [SLAB, 'onde a gente deixa o Gol e a Saveiro'],
    [SLAB, 'o carpinteiro não vai dar a subidinha no centro'],
    [BEAM, 'nenhuma das extremidades consegue rodar'],
    [BEAM, 'dentro de um armazém de fertilizante'],
    [SECTION, 'quem fica amassada é a face de baixo'],
    [STAIR, 'serve a todos os apartamentos'],
  ])('%s: is asked about if it is of the member, as "%s"', (member, words) => {
    expect(read(member, words).doubts).not.toEqual([]);
  });

  it('is named in the reply if it could be of anything', () => {
    expect(read(PILE, 'enfiada a marteladas')).toMatchObject({
      doubts: [],
      assumed: ['Deixei de lado “enfiada a marteladas”.'],
    });
  });

  it.each(['minha sogra tá me cobrando isso faz tempo', 'o frete ficou salgadinho demais', 'é pra prova de amanhã'])(
    'is passed over if it is small talk: %s',
    (words) => expect(read(SLAB, words)).toMatchObject({ options: 'vao:4', doubts: [], assumed: [] }),
  );
});

describe('a limit that is asked for', () => {
  it.each([
    ['H30, TR25856, seis metros. quanto ela carrega?', '/cargamax trelicada'],
    ['que sobrecarga cabe num steel deck de 2 m com 13 de altura', '/cargamax deck'],
    ['Nk máximo para pilar 14x40, 4 de 12,5, le 2,75 m', '/cargamax pilar'],
    ['protendida H20 em escritório: quantos metros no máximo?', '/vaomax trilho'],
    ['qual o maior vão de uma maciça de 10', '/vaomax macica'],
    ['planilha de vãos das protendidas', '/tabela trilho'],
    ['treliçada H12, o maior vão da casa é 4,85', '/laje trelicada'],
    ['quantos kg de aço vão numa maciça 4x5', '/laje macica'],
    ['viga de 5 m com carga máxima de 20 kN/m', '/viga'],
  ])('%s is %s', (sentence, head) => expect(understand(sentence, COMMANDS)).toMatchObject({ head, doubts: [] }));
});
