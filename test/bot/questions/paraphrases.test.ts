import { describe, expect, it } from 'vitest';
import { COMMANDS } from '../../../src/bot/commands/registry.js';
import { understand } from '../../../src/bot/questions/understand.js';

// Model-written.
const SLAB = 'laje treliçada vão 4m';
const PANEL = 'laje maciça lx 4 ly 5';
const BEAM = 'viga de 3m, g 10 kN/m, q 4 kN/m';
const COLUMN = 'pilar 20x30 de 3m com 300 kN';
const SECTION = 'seção 20x50, momento de 100 kNm';
const FOOTING = 'sapata para pilar 20x30 com 400 kN';
const HOUSE = 'casa 4+4 por 3+3 de 2 andares';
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

describe('words that would lighten the design', () => {
  it.each([
    [COLUMN, 'já tem o coeficiente?', 'nk:300'],
    [COLUMN, 'não sei se é majorado', 'nk:300'],
    [COLUMN, 'precisa ser majorado', 'nk:300'],
    [COLUMN, 'quero o resultado já com coeficiente de segurança', 'nk:300'],
    [COLUMN, 'já tirei o coeficiente', 'nk:300'],
    [COLUMN, 'não entendo de cálculo', 'nk:300'],
    [SECTION, 'qual o momento de cálculo?', 'mk:100'],
    [FOOTING, 'solo de 200 kPa já com fator de segurança', 'nk:400'],
    [FOOTING, 'tensão de cálculo 200 kPa', 'nk:400'],
    [PANEL, 'lado direito sem viga', 'bordas:ALAA'],
    [PANEL, 'o lado direito não tem viga', 'bordas:ALAA'],
    [SLAB, 'sala só para manutenção de computadores', 'uso:residencial'],
    [SLAB, 'para depósito de material de construção', 'uso:deposito'],
    [SLAB, 'corredor entre apartamentos', 'uso:corredor'],
    [SLAB, 'vai ter uma quadra nela', 'uso:ginasio'],
  ])('%s, %s: is still %s', (member, words, pair) => expect(pairsOf(read(member, words))).toContain(pair));

  it.each([
    [BEAM, 'o peso próprio já está incluído?', 'pp:0'],
    [BEAM, 'não somei o peso da própria viga', 'pp:0'],
    [BEAM, 'não pode desprezar o peso próprio', 'pp:0'],
    [FOOTING, 'solo de 200 kPa, o peso da própria viga já está dentro', 'peso:0'],
    [HOUSE, 'não esquece o vento', 'v0:0'],
    [HOUSE, 'posso desprezar o vento?', 'v0:0'],
    [PANEL, 'não fica em zona rural', 'caa:I'],
    [SLAB, 'quarto sem acesso pra rua', 'uso:cobertura'],
    [SLAB, 'com placa branca de gesso embaixo', 'enchimento:eps'],
    [SECTION, 'compressão em cima e tração do outro lado', 'mk:-100'],
  ])('%s, %s: is not %s', (member, words, pair) => expect(pairsOf(read(member, words))).not.toContain(pair));

  it.each([
    [BEAM, 'travada lateralmente nos dois lados', 'apoios'],
    [BEAM, 'com pilar rígido nas duas pontas', 'apoios'],
    [BEAM, 'não sei se é engastada nas duas pontas', 'apoios'],
    [PANEL, 'continua na laje vizinha do lado direito, que é rebaixada', 'bordas'],
    [PANEL, 'na frente não tem viga', 'bordas'],
    [BEAM, 'não tem pilar na ponta direita', 'apoios'],
    [PANEL, 'no meio do mato, do lado do mangue', 'caa'],
    [SLAB, 'de cobertura, as crianças vão brincar lá', 'uso'],
    ['vou construir casa térrea 4+4 por 3+3', 'quero poder subir mais um andar', 'andares'],
  ])('%s, %s: asks for %s', (member, words, option) => {
    expect(read(member, words).doubts).toMatchObject([{ options: expect.arrayContaining([option]) }]);
  });

  it('says that it did not take them', () => {
    expect(read(COLUMN, 'já está majorado?').assumed).toContain('Tomei os valores como ainda sem majorar.');
  });
});

describe('a request that only sounds like a story of damage', () => {
  it.each([
    ['posso trocar tela q138 por ferro 6,3', { text: '/aco tela:Q138 para:6,3' }],
    ['quando precisa de armadura de pele', { text: '/explicar armadura de pele' }],
    ['reservatório de 1500 litros sobre treliçada de 2,40 de vão', { head: '/laje trelicada', doubts: [] }],
    ['quebra-sol em laje em balanço, 60 cm, sem acesso', { head: '/laje balanco' }],
    ['laje maciça cujos lados medem 450 cm e 600 cm', { head: '/laje macica', doubts: [] }],
    ['maior vão do trilho com tavela quando é só forro', { head: '/vaomax trilho', doubts: [] }],
  ])('%s', (sentence, ending) => expect(understand(sentence, COMMANDS)).toMatchObject(ending));
});

describe('a clause that no rule reads', () => {
  it.each([
    [PANEL, 'travada em todos os lados, menos no de cima'],
    [PANEL, 'falta viga no lado esquerdo, ali ela fica no vazio'],
    [SLAB, 'o vizinho vai guardar areia'],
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
