import { describe, expect, test } from 'vitest';
import { CALCULATIONS } from '../../../src/bot/commands/calculations.js';
import { COMMANDS } from '../../../src/bot/commands/registry.js';
import { currentOf } from '../../../src/bot/questions/describe.js';
import { lookUpAgain } from '../../../src/bot/questions/look-ups/again.js';
import { understand } from '../../../src/bot/questions/understand.js';

// Every follow-up here, and what it should come to, is model-written.
const JOISTS = '/laje trelicada vao:4 h:12 largura:5';
const PANEL = '/laje macica lx:4 ly:5 h:10';
const BEAM = '/viga vaos:4 g:10 b:15 h:40';
const TWO_SPANS = '/viga vaos:4+5 g:12';
const COLUMN = '/pilar b:20 h:20 le:3 nk:300 armadura:4x10';
const FOOTING = '/sapata pilar:20x30 nk:400 tensao:200';
const WALLED = '/viga vaos:4 parede:ceramico 14x2,8 laje:3+3';

const heard = (current, sentence) => understand(sentence, COMMANDS, currentOf(CALCULATIONS, current, 'k7mq2'));

function expectTaken(current, sentence, command) {
  const { head = '/com', options, doubts } = heard(current, sentence);
  expect(doubts).toEqual([]);
  expect(`${head} ${options}`.split(' ').toSorted()).toEqual(command.split(' ').toSorted());
}

const answersOffered = (current, sentence) => heard(current, sentence).doubts[0].choices.map(({ answer }) => answer);

describe('words that only look like a change', () => {
  test.each(['e aparecendo só 25 cm', 'e com 30 cm abaixo da laje', 'e enterrando 30 cm'])(
    '"%s" is not the depth of a beam',
    (sentence) => expect(heard(BEAM, sentence)).toMatchObject({ options: '', doubts: [expect.anything()] }),
  );

  test('counting the filler by another name keeps it', () =>
    expect(heard(`${JOISTS} enchimento:ceramica`, 'quantos isopor?')).toMatchObject({
      options: '',
      wanted: ['vigotas'],
    }));

  test('asking what a tank weighs does not add it', () =>
    expect(heard(COLUMN, 'peso de uma caixa de 1500 litros em kN')).toMatchObject({
      text: '/norma peso agua',
      assumed: [expect.stringContaining('15 kN')],
    }));
});

describe('a figure with no name', () => {
  test.each([
    [JOISTS, 'e se for 4,5?', 'vao:4,5'],
    [JOISTS, 'não, é 4,4', 'vao:4,4'],
    [JOISTS, 'e com 16?', 'h:16'],
    ['/laje trelicada vao:4', 'e com 20', 'h:20'],
    [PANEL, 'e com 12?', 'h:12'],
    ['/escada desnivel:2,8', 'e se for 3 metros?', 'desnivel:3'],
    ['/secao b:20 h:50 md:120', 'e com 150?', 'md:150'],
    [FOOTING, 'e se o solo for 1,5?', 'tensao:150'],
    ['/pilar le:3 nk:300', 'e com carga 40', 'nk:400'],
  ])('after %s, "%s" is the one value that it is close to', (current, sentence, options) =>
    expectTaken(current, sentence, `/com ${options}`),
  );

  test.each([
    [PANEL, 'e se for 4,5?', ['lx:4,5', 'ly:4,5']],
    [PANEL, 'e com 6 m?', ['lx:6', 'ly:6']],
    [COLUMN, 'e com 40?', ['nk:400', 'h:40']],
    ['/viga vaos:5 g:12 inferior:3x12,5', 'e de 16?', ['inferior:3x16', 'g:16']],
    ['/pilar le:3 nk:300', 'e com carga 90', ['nk:90', 'nk:900']],
    [JOISTS, '4,5', ['vao:4,5']],
  ])('after %s, "%s" is asked about', (current, sentence, answers) =>
    expect(answersOffered(current, sentence)).toEqual(expect.arrayContaining(answers)),
  );
});

describe('a change that is relative to what stands', () => {
  test.each([
    [BEAM, 'aumenta 10 cm na altura', 'h:50'],
    [BEAM, 'diminui 5 cm', 'h:35'],
    [BEAM, 'desconta 2 da permanente', 'g:8'],
    [BEAM, 'a carga aumentou 3 kN/m', 'g:13'],
    [BEAM, 'reduz o vão pela metade', 'vaos:2'],
    [BEAM, 'não 15, 19', 'b:19'],
    [`${BEAM} apoios:EA`, 'engastada na direita também', 'apoios:EE'],
    [PANEL, 'desculpa, não é 5, é 4,5', 'ly:4,5'],
    [JOISTS, 'o cômodo tem 6 no outro sentido', 'largura:6'],
    ['/escada desnivel:2,8', 'ela sobe 3 metros', 'desnivel:3'],
    ['/secao b:20 h:60 md:250', 'foi mal, era Mk', 'mk:250 md:auto'],
    ['/pavimento x:4+4 y:3+3', 'o segundo vão em y tem 4', 'y:3+4'],
    [BEAM, 'aumenta 50 cm no vão', 'vaos:4,5'],
    [BEAM, 'aumenta mais meio metro', 'vaos:4,5'],
    [BEAM, 'aumenta pra 5 m', 'vaos:5'],
    [BEAM, 'mais 5 kN/m de sobrecarga', 'q:5'],
    [BEAM, 'dobra a carga', 'g:20'],
    [`${BEAM} q:3`, 'dobra a sobrecarga', 'q:6'],
    [COLUMN, 'aumenta a carga em 20%', 'nk:360'],
    [COLUMN, 'mais 100 kN do telhado', 'nk:400'],
    [BEAM, 'e 50 cm mais curta', 'vaos:3,5'],
    [BEAM, 'e 10 cm mais alta', 'h:50'],
    [TWO_SPANS, 'só no primeiro vão a permanente é 20', 'g:20+12'],
    [JOISTS, 'em vez de 12 usa 16', 'h:16'],
    ['/viga vaos:6+2 g:15 apoios:AL', 'o balanço tem 1,2 m', 'vaos:6+1,2'],
    [PANEL, '1 cm a mais', 'h:11'],
    [WALLED, 'laje de um lado só', 'laje:3'],
    ['/pavimento x:4 y:4 andares:2', 'térrea', 'andares:1 topo:cobertura'],
    [BEAM, 'alarga pra 25', 'b:25'],
    [JOISTS, 'e 1 m maior', 'vao:5'],
    [JOISTS, 'não quero h12, quero 16', 'h:16'],
    [JOISTS, 'deixa você escolher a altura', 'h:auto'],
    [JOISTS, 'e se as vigotas forem no sentido de 5', 'vao:5 largura:4'],
    ['/laje trelicada vao:4+4', 'e 3 vãos', 'vao:4+4+4'],
    [
      '/laje trelicada vao:4+3 paralela:3 trechos:0-2',
      'tira a parede',
      'parede:auto paralela:auto divisorias:auto trechos:auto',
    ],
    ['/laje trelicada vao:4+3 cargaporvao:1,5+3', 'e com carga 2', 'carga:2 cargaporvao:auto'],
    [`${BEAM} pontual:20@2`, 'mais uma de 10 kN a 1 m', 'pontual:20@2+10@1'],
    [`${BEAM} pontual:20@2+10@1`, 'tira a de 10', 'pontual:20@2'],
    [TWO_SPANS, 'e se o segundo vão for 6?', 'vaos:4+6'],
    ['/pavimento x:2+4 y:5+3', 'e se o vão de 5 for 6?', 'y:6+3'],
    ['/viga vaos:6+2 g:15 apoios:AL', 'sem o balanço', 'vaos:6 apoios:auto'],
    [TWO_SPANS, 'mais um vão de 3', 'vaos:4+5+3'],
    ['/pavimento x:4 y:4 andares:2', 'mais um andar', 'andares:3'],
    [`${BEAM} pontual:20@1`, 'e se forem 3 toneladas?', 'pontual:30@1'],
    [`${BEAM} pontual:20@2`, 'e se ficar a 1 m do apoio?', 'pontual:20@1'],
    [`${BEAM} pontual:20@2`, 'e com 20 cm de apoio', 'apoio:20'],
    [WALLED, 'a laje é de 4,2', 'laje:4,2+4,2'],
    [WALLED, 'e se for só de um lado?', 'laje:3'],
    [FOOTING, 'e o pilar com 30 t?', 'nk:300'],
    [PANEL, 'e com 3,5 de largura', 'lx:3,5'],
    [COLUMN, 'e com uma caixa de 1000 litros', 'nk:310'],
    ['/pilar le:3 ng:200 nq:50', 'e com uma caixa de 1000 litros', 'ng:210'],
    [FOOTING, 'e se for 1,5 kgf', 'tensao:150'],
    [PANEL, 'e se o lado maior for 6', 'ly:6'],
    [JOISTS, 'e no outro sentido?', 'vao:5 largura:4'],
    [JOISTS, 'e se eu colocar uma viga no meio?', 'vao:2+2'],
    [WALLED, 'e se a parede for de 3 m?', 'parede:ceramico 14x3'],
    [WALLED, 'e com bloco de concreto?', 'parede:concreto 14x2,8'],
    [WALLED, 'e se a laje for de 4 m?', 'laje:4+4'],
    [WALLED, 'tira a laje', 'laje:auto'],
    [BEAM, 'e com laje de 4 m?', 'laje:4'],
    ['/laje trelicada vao:4 parede:5@2', 'e se for no sentido das vigotas?', 'paralela:5 parede:auto'],
    ['/laje macica lx:3 ly:3 concentrada:10', 'tira a caixa', 'concentrada:auto'],
    ['/laje balanco vao:1,5 parede:2', 'tira a mureta', 'parede:auto'],
    [COLUMN, 'e com ferro de 16', 'armadura:4x16'],
    [COLUMN, 'e com 6 ferros?', 'armadura:6x10'],
    [`${PANEL} asx:8c15 asy:8c15`, 'e a cada 20?', 'asx:8c20 asy:8c20'],
    [FOOTING, 'e uma de 1,20 x 1,20 passa?', 'lados:120x120'],
    ['/escada desnivel:2,8', 'e com 16 degraus?', 'espelho:17,5'],
  ])('after %s, "%s"', (current, sentence, options) => expectTaken(current, sentence, `/com ${options}`));

  test('is asked about where the step could be of the span or of the depth', () =>
    expect(heard(BEAM, 'aumenta 30 cm').doubts[0].question).toContain('valor final'));
});

describe('a figure that is said of some other thing', () => {
  test.each([
    [`${JOISTS} carga:2`, 'e com placa solar de 20 kg/m2', 'carga:2,2'],
    [PANEL, 'meu resultado deu 12 cm', 'h:12'],
    [JOISTS, 'a escora tem 3 m', 'vao:3'],
    [JOISTS, 'faltou 10 cm', 'h:10'],
    [JOISTS, 'h16 não quero', 'h:16'],
    [JOISTS, 'na outra obra usei h16', 'h:16'],
    ['/pavimento x:4+4 y:3+3', 'o quarto é 3x3', 'x:3 y:3'],
    [JOISTS, 'e com piso 60x60', 'vao:0,6 largura:0,6'],
    [JOISTS, 'o vão da porta é 0,8 m', 'vao:0,8'],
    [BEAM, 'e com estribo 9x34', 'b:9 h:34'],
    [BEAM, 'a carga é 25 no total', 'h:25'],
    ['/pavimento x:4+3 y:4', 'e com garagem de 5x5', 'x:5 y:5'],
    [JOISTS, 'e com gesso de 25 kg/m2', 'revestimento:1,25'],
    [`${JOISTS} revestimento:2`, 'e com manta', 'revestimento:3,8'],
    [COLUMN, 'e o telhado pesa 50 kN', 'nk:350'],
    [COLUMN, '50 kN vem do telhado', 'nk:350'],
    [COLUMN, 'e com sobrecarga de 50 kN', 'nk:auto ng:300 nq:50'],
    ['/escada desnivel:2,8', 'e com 1,2 m', 'largura:1,2'],
    ['/laje trelicada vao:4+3 largura:5', 'e se for maciça', 'lx:3 ly:5'],
  ])('after %s, "%s" replaces nothing, and offers %s', (current, sentence, answer) => {
    expect(heard(current, sentence).options).toBe('');
    expect(answersOffered(current, sentence)).toContain(answer);
  });

  test.each([
    [JOISTS, 'e se a sala for de 4,5 m', 'vao:4,5 uso:residencial'],
    [JOISTS, 'dá pra esticar até 4,5 m?', 'vao:4,5'],
    [JOISTS, 'e com isopor de 8 cm', 'h:12 enchimento:eps'],
    [JOISTS, 'a laje pesa 200 kg/m2', 'pp:2'],
    [JOISTS, 'sobrecarga 2 e revestimento 1,5', 'carga:2 revestimento:1,5'],
    [BEAM, 'e se o portão for de 3 m', 'vaos:3'],
  ])('but after %s, "%s" is the member’s', (current, sentence, options) =>
    expectTaken(current, sentence, `/com ${options}`),
  );
});

describe('what a change outdates', () => {
  test('a side that is named by its length keeps it', () =>
    expect(heard(PANEL, 'a borda de 5 é livre').options).not.toContain('lx'));

  test.each([
    [`${BEAM} pontual:20@2+5@1`, 'e se for 6 m?', 'vaos:6 pontual:20@3+5@1'],
    ['/viga vaos:2 g:5 apoios:EL pontual:8@2', 'e com 2,5 m', 'vaos:2,5 pontual:8@2,5'],
    ['/laje macica lx:3 ly:4 concentrada:10@x1,5y2', 'e 5x6?', 'lx:5 ly:6 concentrada:10@x2,5y3'],
    ['/viga vaos:4+1,5 g:10 apoios:AL', 'e com vão de 5 m?', 'vaos:5+1,5'],
    ['/secao b:20 h:50 d:46 mk:100', 'e 20x40?', 'b:20 h:40 d:36'],
    ['/secao b:20 h:50 mk:100', 'e com md de 100', 'md:100 mk:auto'],
    ['/pilar le:6 lance:3 nk:100', 'e com 4 m de altura?', 'le:8 lance:4'],
    ['/pilar le:3 nk:800 mh:50', 'e com nd de 1200', 'nd:1200 nk:auto mh:70'],
    ['/pilar le:3 nd:900', 'e com 1200 kN', 'nd:1200'],
    ['/pavimento x:4 y:4 tensao:150', 'e com estacas', 'fundacao:estaca tensao:auto'],
    [FOOTING, 'e com spt 8 10 12', 'spt:8+10+12 tensao:auto'],
    ['/laje trelicada vao:4 carga:1,5', 'e pra academia?', 'uso:academia carga:auto'],
    ['/laje trelicada vao:4 carga:5', 'e pra um quarto?', 'uso:residencial'],
  ])('after %s, "%s" follows it', (current, sentence, options) => expectTaken(current, sentence, `/com ${options}`));

  test('a heavier use takes the place of a typed load, on another type of slab too', () =>
    expectTaken(`${PANEL} carga:1,5`, 'e treliçada, pra garagem?', '/laje trelicada vao:4 uso:garagem largura:5'));

  test('is named where only the person can put it right', () =>
    expect(heard('/pilar le:3 leh:2 nk:100', 'e com 4 m de altura').assumed.join()).toContain('leh:2'));

  test('is never the other spans, nor the first wall', () => {
    expect(answersOffered(TWO_SPANS, 'e com vão de 6 m')).toEqual(['vaos:6+5', 'vaos:4+6', 'vaos:6+6', 'vaos:6']);
    expect(heard(WALLED, 'e com outra parede de 1 m')).toMatchObject({
      options: '',
      doubts: [{ options: ['parede'] }],
    });
  });
});

describe('another member of the kind in hand', () => {
  test.each([
    [FOOTING, 'sapata para 25 toneladas', '/sapata nk:250'],
    [COLUMN, 'pilar com 20 toneladas', '/pilar nk:200'],
    [BEAM, 'e uma viga de 6 m com 8 kN/m', '/viga vaos:6 g:8'],
    [`${PANEL} uso:garagem`, 'agora uma laje maciça 5x5', '/laje macica lx:5 ly:5'],
    ['/estaca nk:200 spt:3+5+8 solo:argila', 'estaca pra 10 toneladas', '/estaca nk:100'],
    ['/bloco pilar:20x40 nk:500 estacas:2 diametro:30', 'bloco pra 80 toneladas', '/bloco nk:800'],
  ])('after %s, "%s" inherits nothing', expectTaken);

  test.each([
    [BEAM, 'agora uma de 5 m', 'g:10 b:15 h:40'],
    [BEAM, 'a viga tem 5 m', 'g:10 b:15 h:40'],
    [FOOTING, 'sapata com solo de 1,5 kgf/cm2', 'pilar:20x30 nk:400'],
  ])('after %s, "%s" may be the same one, and is told what it keeps', (current, sentence, kept) =>
    expect(heard(current, sentence).assumed).toContain(`Mantive do cálculo anterior: ${kept}.`),
  );
});

describe('a look-up', () => {
  const again = (earlier, sentence) =>
    lookUpAgain(
      sentence,
      earlier,
      COMMANDS.find(({ name }) => earlier.split(' ')[0] === `/${name}`),
    )?.text;

  test.each([
    ['/ancoragem 12,5', 'e com 16?', '/ancoragem bitola:16'],
    ['/ancoragem 12,5', 'e no fck 30?', '/ancoragem bitola:12,5 fck:30'],
    ['/ancoragem 8 fck:30', 'e no 25', '/ancoragem bitola:8 fck:25'],
    ['/concreto fck:25 idade:7', 'e aos 14 dias?', '/concreto fck:25 idade:14'],
    ['/concreto fck:25 idade:7', 'e com cp5?', '/concreto fck:25 idade:7 cimento:cp5'],
    ['/concreto fck:25 cps:27+28', 'todos os caminhões', '/concreto fck:25 cps:27+28 amostragem:total'],
    ['/furo viga diametro:7,5 h:50', 'e de 100?', '/furo viga h:50 diametro:10'],
    ['/furo viga diametro:7,5 h:50', 'e se a viga for de 40?', '/furo viga diametro:7,5 h:40'],
    ['/furo viga diametro:7,5 h:50', 'e na de 40?', '/furo viga diametro:7,5 h:40'],
    ['/furo viga diametro:7,5 h:50', 'e na laje?', '/furo laje diametro:7,5'],
    ['/aco 4x10 para 12,5', 'e pra 8?', '/aco barras:4x10 para:8'],
    ['/aco 10x8', 'e de 10', '/aco barras:10x10'],
    ['/aco 10x8', 'e 20 barras', '/aco barras:20x8'],
    ['/norma espessura', 'e de viga?', '/norma viga'],
    ['/norma cobrimento', 'e na praia?', '/norma cobrimento caa:III'],
    ['/cargas garagem', 'e de escritório?', '/cargas escritorio'],
  ])('%s takes "%s"', (earlier, sentence, command) => expect(again(earlier, sentence)).toBe(command));

  test.each([
    ['/norma cobrimento', 'então usa classe 3'],
    ['/aco bitola:8', 'e com 4,5 m?'],
    ['/cargas academia', 'e se a minha for academia?'],
    ['/ancoragem 10', 'e a laje com h16?'],
    ['/furo viga', 'viga de 4 m com 10 kN/m'],
    ['/furo viga', 'e o furo trincou'],
  ])('%s leaves "%s" to the rest', (earlier, sentence) => expect(again(earlier, sentence)).toBeUndefined());
});
