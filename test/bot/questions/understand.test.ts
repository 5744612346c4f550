import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CALCULATIONS } from '../../../src/bot/commands/calculations.js';
import { COMMANDS } from '../../../src/bot/commands/registry.js';
import { currentOf } from '../../../src/bot/questions/describe.js';
import { understand } from '../../../src/bot/questions/understand.js';
import { parseCommand } from '../../../src/bot/syntax/parse.js';

// Every question here, and what it should come to, is model-written.
const SLAB = '/laje trelicada vao:4 carga:2 h:12';
const COLUMN = '/pilar le:3 nk:400';
const FOOTING = '/sapata pilar:20x30 nk:400 tensao:200';
const HOUSE = '/pavimento x:4+3 y:4+4';

const understood = (sentence, current?) => understand(sentence, COMMANDS, currentOf(CALCULATIONS, current, 'k7mq2'));

function taken(sentence, current?) {
  const meaning = understood(sentence, current);
  if (meaning?.kind !== 'calculation') return meaning?.text ?? meaning?.harm ?? meaning?.kind;
  return meaning.doubts.length > 0 ? 'asks' : `${meaning.head ?? '/com'} ${meaning.options}`.trim();
}

/** The order of options does not matter. */
const partsOf = (command) => command?.split(' ').toSorted();

const CALCULATION_QUESTIONS = [
  ['que sobrecarga no máximo, laje trilho h12 com 3,1m', '/cargamax trilho vao:3,1 h:12'],
  ['a sobrecarga que dá pra por numa treliçada h12 de 3m é qual', '/cargamax trelicada vao:3 h:12'],
  ['o máximo que uma treliçada h16 de 4m aguenta', '/cargamax trelicada vao:4 h:16'],
  ['treliçada h12 de 4m pra quarto aguenta o peso?', '/laje trelicada vao:4 uso:residencial h:12'],
  ['pilar 25x40, le 3 m, Nd 700 kN, Md no topo 20 kN.m e na base 10 kN.m', '/pilar b:25 h:40 le:3 nd:700 mb:20 mb2:10'],
  ['laje treliçada de 4,25 m com 150 kg/m², H12 passa?', '/laje trelicada vao:4,25 carga:1,5 h:12'],
  ['O fornecedor mandou uma H12 para 4,25 m. Serve?', '/laje trelicada vao:4,25 h:12'],
  ['Bom dia! Qual a altura de laje treliçada para um vão de 5m?', '/laje trelicada vao:5'],
  [
    'laje treliçada de quatro metros e meio para escritório, com lajota, C30',
    '/laje trelicada vao:4,5 uso:escritorio enchimento:ceramica fck:30',
  ],
  [
    'treliçada vão 5 m, 12+4, TR 12645 com 2 ø 8 sem contraflecha',
    '/laje trelicada vao:5 h:16 capa:4 trelica:TR12645 adicional:2x8 contraflecha:0',
  ],
  [
    'laje treliçada com 4 m de vão, 2 kN/m² de sobrecarga e 1,5 de revestimento',
    '/laje trelicada vao:4 carga:2 revestimento:1,5',
  ],
  ['LAJE TRELIÇADA VÃO: 4,25 M, H12 PASSA OU NÃO?', '/laje trelicada vao:4,25 h:12'],
  ['laje treliçada L3 de 380 cm em concreto C30, CAA III', '/laje trelicada vao:3,8 fck:30 caa:III nome:L3'],
  ['uma LT16 aguenta 250 quilos por metro quadrado em 4.5 metros?', '/laje trelicada vao:4,5 carga:2,5 h:16'],
  [
    'vigota treliçada de 3,6 m com isopor, laje de 12 cm de altura, sem adicional',
    '/laje trelicada vao:3,6 h:12 enchimento:eps adicional:0',
  ],
  ['laje treliçada de 3 m pra forro', '/laje trelicada vao:3 uso:forro'],
  ['dimensione uma laje treliçada de 4,25', '/laje trelicada vao:4,25'],
  ['H12 (8+4) com 2 barras de 6,3 dá pra 3,5 m?', '/laje trelicada vao:3,5 h:12 capa:4 adicional:2x6,3'],
  ['laje trelicada vao:4 carga:2', '/laje trelicada vao:4 carga:2'],
  [
    'laje treliçada de 4 m com peso próprio de 180 kgf/m2, intereixo de 49 cm',
    '/laje trelicada vao:4 pp:1,8 intereixo:49',
  ],
  ['laje treliçada biengastada de 5 m', '/laje trelicada vao:5 apoios:EE'],
  ['laje trilho de 3,2 m para quarto', '/laje trilho vao:3,2 uso:residencial'],
  [
    'treliçada com vão livre de 4 m, apoio de 14 cm e parede paralela de 300 kg/m',
    '/laje trelicada vao:4 medida:livre apoio:14 paralela:3',
  ],
  ['laje maciça com vãos de 3 e 4,5 m', '/laje macica lx:3 ly:4,5'],
  ['laje maciça 4x5', '/laje macica lx:4 ly:5'],
  [
    'laje maciça de 4 por 5,5 m com 10 cm de espessura, engastada nos quatro lados',
    '/laje macica lx:4 ly:5,5 h:10 bordas:EEEE',
  ],
  ['uma maciça 3,5 x 4 de 8 cm aguenta 300 kg/m²?', '/laje macica lx:3,5 ly:4 h:8 carga:3'],
  ['calcula uma laje nervurada 7x8 para loja', '/laje nervurada lx:7 ly:8 uso:loja'],
  ['laje em balanço de 1,5 m com 12 cm', '/laje balanco vao:1,5 h:12'],
  ['steel deck MF-75 de 3 m com chapa de 0,95 mm', '/laje deck vao:3 perfil:MF75 chapa:0,95'],
  ['qual o vão máximo da H16?', '/vaomax trelicada h:16'],
  ['até que vão vai a H12 com 200 kg/m2?', '/vaomax trelicada carga:2 h:12'],
  ['quantos metros uma H20 vence?', '/vaomax trelicada h:20'],
  ['tabela de vãos da laje treliçada', '/tabela trelicada'],
  ['viga 20x50 de 5 m com 12 kN/m permanente e 4 kN/m de sobrecarga', '/viga vaos:5 g:12 q:4 b:20 h:50'],
  ['viga contínua de 4+3,5 m, g = 10, q = 3', '/viga vaos:4+3,5 g:10 q:3'],
  ['viga com vãos de 4, 5 e 4 m e carga permanente de 1,2 tf/m', '/viga vaos:4+5+4 g:12'],
  ['viga com três vãos de 4 m, g 10', '/viga vaos:4+4+4 g:10'],
  ['viga em balanço de 1,5 m com g de 8 kN/m', '/viga vaos:1,5 g:8 apoios:EL'],
  [
    'viga de 6 metros, 15x40, g 10, 3 barras de 12,5 embaixo e estribos de 5 a cada 15',
    '/viga vaos:6 g:10 b:15 h:40 inferior:3x12,5 estribo:5c15',
  ],
  ['viga de 5 m, g 10, com carga pontual de 2 toneladas a 2 m', '/viga vaos:5 g:10 pontual:20@2'],
  ['seção 20 x 50 com momento de cálculo de 100 kNm', '/secao b:20 h:50 md:100'],
  ['quanto de aço para seção 15x40 com Mk = 6 tf.m?', '/secao b:15 h:40 mk:60'],
  ['qual a armadura de uma viga 20x50 com Md de 120 kN.m?', '/secao b:20 h:50 md:120'],
  ['pilar 20x30 com 3 m de altura e 50 toneladas', '/pilar b:20 h:30 le:3 nk:500'],
  ['pilar 20x40, 600 kN, 2,8 m, 8x16', '/pilar b:20 h:40 le:2,8 nk:600 armadura:8x16'],
  ['coluna de 14 por 30, pé-direito de 2,80 m, carga de 25 tf, aguenta?', '/pilar b:14 h:30 le:2,8 nk:250'],
  ['pilar de 3 m com 400 kN, mb = 12 e mb2 = -12', '/pilar le:3 nk:400 mb:12 mb2:-12'],
  ['escada em U com desnível de 2,88 m', '/escada desnivel:2,88 forma:U'],
  ['laje maciça em balanço de 1,2 m', '/laje balanco vao:1,2'],
  ['laje H12 em balanço de 1 m, sem paredes', '/laje trelicada vao:1 h:12 apoios:EL'],
  ['qual a melhor laje para 5 m?', '/comparar vao:5'],
  ['escada com vão de 3 m, espelho de 17 cm e piso de 28 cm', '/escada vao:3 espelho:17 piso:28'],
  ['escada de 3 m de vão com degrau de 17 e piso 28', '/escada vao:3 espelho:17 piso:28'],
  ['lage trelisada de 4,2mts h12 pasa?', '/laje trelicada vao:4,2 h:12'],
  ['laje treliçada de 4 m com 2 ferros 5/16 adicionais', '/laje trelicada vao:4 adicional:2x8'],
  ['pilar 15x30 com 4 ferros de 3/8, 3m, 20 tf', '/pilar b:15 h:30 le:3 nk:200 armadura:4x10'],
  ['treliçada 4m com 300kg de sobrecarga e 100 kg de revestimento', '/laje trelicada vao:4 carga:3 revestimento:1'],
  ['laje treliçada 4 m com meia tonelada por m2', '/laje trelicada vao:4 carga:5'],
  ['laje treliçada de 3 m só com a treliça', '/laje trelicada vao:3 adicional:0'],
  ['vão de 4 e 20, h12 serve?', '/laje trelicada vao:4,2 h:12'],
  ['laje treliçada de 4 m com lajota H12', '/laje trelicada vao:4 h:12 enchimento:ceramica'],
  ['laje H8 para 3 m', '/laje trelicada vao:3 h:12'],
  ['laje maciça 4x5 com contrapiso de 5', '/laje macica lx:4 ly:5 revestimento:1,28'],
  ['laje treliçada 4x5', '/laje trelicada vao:4 largura:5'],
  ['laje treliçada de 4 m com peso de 300 kg/m2', '/laje trelicada vao:4 carga:3'],
  ["laje treliçada de 4 m com uma caixa d'água de 1000 litros", '/laje trelicada vao:4 pontual:10'],
  ['laje treliçada de 4 m com balanço de 1 m', '/laje trelicada vao:4+1 apoios:AL'],
  ['laje treliçada de 4 m com EPS e forro', '/laje trelicada vao:4 revestimento:1,25 enchimento:eps'],
  ['laje treliçada de 4 m sobre a garagem', '/laje trelicada vao:4'],
  ['laje treliçada de 4 m com carga total de 500 kg/m²', '/laje trelicada vao:4 carga:0 revestimento:5'],
  ['viga de 5 m com 15 kN/m', '/viga vaos:5 g:15'],
  ['seção 20x50 com momento de 100 kN.m', '/secao b:20 h:50 mk:100'],
];

const FOUNDATIONS_AND_HOUSES = [
  ['sapata para pilar 20x30 com 40 t, solo de 2 kgf/cm²', '/sapata pilar:20x30 nk:400 tensao:200'],
  ['pilar 20x20, Nd = 420 kN, σadm = 0,2 MPa: qual a sapata?', '/sapata pilar:20x20 nk:300 tensao:200'],
  ['sapata corrida pra parede de 19 cm com 90 kN/m, solo 120 kPa', '/sapata tipo:corrida pilar:19 nk:90 tensao:120'],
  [
    'broca de 25 com 4 metros, spt 4-6-8-10-12-15, 2 m de argila e 4 m de areia',
    '/estaca tipo:broca diametro:25 comprimento:4 spt:4+6+8+10+12+15 solo:2xargila+4xareia',
  ],
  ['viga de 5 m com g 12 kN/m e torção de 3 kN.m/m', '/viga vaos:5 g:12 torque:3'],
  [
    'prédio de 6 andares em São Paulo, vãos 4+4+4 por 5+5, tensão do solo 250 kPa',
    '/pavimento x:4+4+4 y:5+5 andares:6 cidade:sao-paulo tensao:250',
  ],
  [
    'sobrado 4+3 por 4 com escada na L2, vento de 35 m/s, sem baldrame',
    '/pavimento x:4+3 y:4 andares:2 escada:L2 v0:35 baldrame:nao',
  ],
  ['casa 4+3 por 4 em Vitória da Conquista', '/pavimento x:4+3 y:4'],
];

/** Each is close to a sentence that means something else. */
const TRAPS = [
  ['viga de 5 m, quer dizer 6, com 10 kN/m, aliás 12', '/viga vaos:6 g:12'],
  ['viga 5 m, 10 kN/m, não é em balanço', '/viga vaos:5 g:10'],
  ['viga de 5 m com 800 kg o metro', '/viga vaos:5 g:8'],
  ['viga de 6 m, g = 1200 e q = 300 kg/m', '/viga vaos:6 g:12 q:3'],
  ['viga de 6 m recebendo laje dos dois lados de 4 m', '/viga vaos:6 laje:4+4'],
  ['laje treliçada de 4 m com telhado de barro', '/laje trelicada vao:4'],
  ['laje treliçada de 4 m, garagem embaixo e quarto em cima', '/laje trelicada vao:4 uso:residencial'],
  ['laje maciça 3x5 com tela Q196', '/laje macica lx:3 ly:5 asx:5c10 asy:5c10'],
  ['maciça 4x5, ferro 8 cada 20 em y e 10 cada 15 em x', '/laje macica lx:4 ly:5 asx:10c15 asy:8c20'],
  ['pilar 20x20x300 com 30 t', '/pilar b:20 h:20 le:3 nk:300'],
];

const OTHER_QUESTIONS = [
  ['posso furar a viga 15x50 pra passar cano de 100?', '/furo viga diametro:10 h:50'],
  ['os corpos de prova romperam com 27,1, 28,4 e 26,5 MPa, fck 25', '/concreto fck:25 cps:27,1+28,4+26,5'],
  ['me dá a lista de material', '/materiais'],
  ['exporta pro autocad', '/dxf'],
  ['o que é flecha diferida?', '/explicar flecha diferida'],
  ['pra que serve a contraflecha', '/explicar contraflecha'],
  ['De onde vem o Mr?', '/explicar mr'],
  ['me explica o estádio 2', '/explicar estadio 2'],
  ['o que significa ψ2?', '/explicar ψ2'],
  ['qual a diferença entre ELU e ELS?', '/explicar elu e els'],
  ['porque não passou na flecha', '/porque'],
  ['por que não passou?', '/porque'],
  ['pq a laje não atende', '/porque'],
  ['o que eu faço pra passar?', '/porque'],
  ['qual verificação governa?', '/porque'],
  ['me mostra o passo a passo', '/passos'],
  ['como você calculou?', '/passos'],
  ['manda o memorial em pdf, por favor', '/memorial'],
  ['qual a carga de uma garagem?', '/cargas garagem'],
  ['que sobrecarga usar para escritório?', '/cargas escritorio'],
  ['quanto pesa uma parede de tijolo?', '/cargas ceramico 14'],
  ['quantas barras de 10 para 5 cm²?', '/aco area:5cm² para:10'],
  ['preciso de uma laje pra vencer 5 metros', '/comparar vao:5'],
  ['quero calcular uma viga', '/viga'],
  ['o q é kmd', '/explicar kmd'],
  ['3 de 10 dá quantos de 8?', '/aco barras:3x10 para:8'],
  ['obrigado!', undefined],
  ['vamos almoçar?', undefined],
];

const FOLLOW_UPS = [
  ['e a sapata, com 200 kPa?', COLUMN, '/sapata tensao:200 de:k7mq2'],
  ['e com pilar 25x40?', FOOTING, '/com pilar:25x40'],
  ['e se for bloco sobre 2 estacas de 30?', FOOTING, '/bloco pilar:20x30 nk:400 estacas:2 diametro:30'],
  ['solo de 1,5 kgf/cm2', HOUSE, '/com tensao:150'],
  ['a obra é em Curitiba', HOUSE, '/com cidade:curitiba'],
  ['viga de 5 m de:L1', SLAB, '/viga vaos:5 de:L1'],
  ['viga de 5 m recebendo a L1 e a L2', SLAB, '/viga vaos:5 de:L1+L2'],
  ['e com carga 2?', SLAB, '/com carga:2'],
  ['e se for H16?', SLAB, '/com h:16'],
  ['e com h auto', SLAB, '/com h:auto'],
  ['e com 5 m', SLAB, '/com vao:5'],
  ['aumenta a carga para 3', SLAB, '/com carga:3'],
  ['a laje aguenta 300 kg/m²?', SLAB, '/com carga:3'],
  ['e sem contraflecha?', SLAB, '/com contraflecha:0'],
  ['e para escritório?', SLAB, '/com uso:escritorio carga:auto'],
  ['e com 2 ferros de 8?', SLAB, '/com adicional:2x8'],
  ['e com 2 de 8?', SLAB, '/com adicional:2x8'],
  ['tira a contraflecha', SLAB, '/com contraflecha:0'],
  ['e sem paredes?', SLAB, '/com parede:auto paralela:auto divisorias:auto'],
  ['e o vão máximo?', SLAB, '/vaomax trelicada carga:2 h:12'],
  ['e se for trilho?', SLAB, '/laje trilho vao:4 carga:2'],
  ['e se for 25x40?', COLUMN, '/com b:25 h:40'],
  ['agora com 60 tf', COLUMN, '/com nk:600'],
];

/** With what the question must quote. */
const UNCLEAR = [
  ['sapata para pilar 20x20 com 30 t, tensão 2', 'tensão 2'],
  ['pilar 20x30 de 3 m, 20 t de cada lado', '20 t de cada lado'],
  ['laje treliçada de 4 m, sobrecarga 1,5 kg/m2', '1,5 kg/m2'],
  ['laje treliçada de 13 pés', '13'],
  ['laje treliçada vão 4 m, desculpa, 5 m de altura', '5 m'],
  ['laje maciça 4x5 sem viga num dos lados', 'sem viga'],
  ['viga de 5 m com 10 kN/m sem contar a parede', 'parede'],
  ['laje de forro treliçada de 4 m, no futuro faço um quarto', 'forro'],
  ['laje treliçada de 4 m com 2', '2'],
  ['laje treliçada 4 3', '3'],
  ['laje treliçada de 12', '12'],
  ['laje treliçada de 4 m e 25 cm', '4 m e 25 cm'],
  ['laje treliçada de 4 m com lajota de 12 cm', '12 cm'],
  ['laje treliçada de 4 m de 150 kg', '150 kg'],
  ['laje treliçada de 4 m com 150 kg/m² e 100 kg/m²', '100 kg/m²'],
  ['laje treliçada de 4 m com parede no meio', 'parede'],
  ['laje treliçada contínua de 4 m', 'contínua'],
  ['laje treliçada de 4 m sem EPS', 'sem'],
  ['laje treliçada de 4 m, não é residencial', 'não'],
  ['steel deck com vão livre de 3 m', 'vão livre'],
  ['laje treliçada de 4 m com parede de 14', 'parede'],
  ['laje treliçada de 4 m com parede de 5 kN/m', '5 kN/m'],
  ['aumenta a carga em 3', '3'],
  ['e com mais 4 cm?', 'mais'],
  ['e com parede?', 'parede'],
  ['viga de 5 m para a laje', 'laje'],
  ['viga de 2 vãos', 'vãos'],
  ['viga de 5 m, g 10, recebendo uma viga', 'viga'],
];

describe('questions', () => {
  it.each([...CALCULATION_QUESTIONS, ...FOUNDATIONS_AND_HOUSES, ...TRAPS])('%s', (sentence, command) => {
    const text = taken(sentence);
    expect(partsOf(text)).toEqual(partsOf(command));
    expect(parseCommand(CALCULATIONS, text).values).toEqual(parseCommand(CALCULATIONS, command).values);
  });

  it.each(OTHER_QUESTIONS)('%s', (sentence, command) => expect(taken(sentence, SLAB)).toBe(command));

  it.each(FOLLOW_UPS)('%s', (sentence, current, command) =>
    expect(partsOf(taken(sentence, current))).toEqual(partsOf(command)),
  );

  it.each(UNCLEAR)('asks about: %s', (sentence, quoted) => {
    const { doubts = [] } = understood(sentence, SLAB) ?? {};
    expect(doubts.map(({ text }) => text).join(' | ') || taken(sentence, SLAB)).toContain(quoted);
    expect(doubts.length, taken(sentence, SLAB)).toBeGreaterThan(0);
  });
});

// A run that was asked to be long has no time limit.
describe('fuzzed sentences', process.env.PRUMO_FUZZ_RUNS ? { timeout: 0 } : {}, () => {
  const runs = { seed: 6118, numRuns: Number(process.env.PRUMO_FUZZ_RUNS ?? 250) };
  const list = (text) => fc.constantFrom(...text.split('|'));
  const openings = list(
    'laje treliçada|laje maciça|laje|laje nervurada|viga|pilar|escada|seção|e|e se for|qual o vão máximo da treliçada|',
  );
  /** Each # is a number. */
  const phrases = list(
    'de # m|#|# cm|com # kN/m²|vão #|# m de vão|carga de #|# de carga|H#|C#|#x#|#+#|# por # m|# kN|g #|# kN/m|fck #|# dias|' +
      '# barras de #|vãos de # e # m|# vãos de # m|altura #|# tf|capa de # cm|h:#|revestimento = #|, |e|com|passa?|para escritório|EPS',
  );
  const numbers = fc.array(list('2|3|4|5|4,5|6|8|10|12|16|20|25|30|40'), { minLength: 12, maxLength: 12 });
  const sentences = fc.record({
    opening: openings,
    parts: fc.array(phrases, { minLength: 1, maxLength: 4 }),
    numbers,
    current: fc.constantFrom(undefined, SLAB, COLUMN),
  });
  const fill = (template, figures) => {
    let next = 0;
    return template.replace(/#/g, () => figures[next++]);
  };
  const calculates = (text) => text !== undefined && text !== 'asks' && !/^\/(?:explicar|cargas|aco|norma) /.test(text);

  it('drops no number: changing any one changes the command', () => {
    let calculated = 0;
    fc.assert(
      fc.property(sentences, ({ opening, parts, numbers: figures, current }) => {
        const template = [opening, ...parts].join(' ');
        const command = taken(fill(template, figures), current);
        if (!calculates(command)) return;
        calculated++;
        for (let place = 0; place < template.split('#').length - 1; place++) {
          const other = fill(template, figures.with(place, figures[place].length === 2 ? '27' : '7'));
          expect(taken(other, current), other).not.toBe(command);
        }
      }),
      runs,
    );
    expect(calculated).toBeGreaterThan(runs.numRuns / 10);
  });

  it('drops no word that changes the engineering', () => {
    const hazards = list(
      "com parede|em balanço|sem EPS|com caixa d'água|com caminhão|com piscina|engastada|contínua de um lado",
    );
    fc.assert(
      fc.property(sentences, hazards, fc.nat(4), ({ opening, parts, numbers: figures, current }, hazard, place) => {
        const plain = taken(fill([opening, ...parts].join(' '), figures), current);
        const sentence = fill([opening, ...parts.toSpliced(place, 0, hazard)].join(' '), figures);
        const isNoted = understood(sentence, current)?.assumed?.length > 0;
        const isIdle = hazard === 'sem EPS' && plain?.includes('macica');
        if (calculates(plain) && !isNoted && !isIdle) expect(taken(sentence, current), sentence).not.toBe(plain);
      }),
      runs,
    );
  });

  it('answers any text, within a message', () => {
    const noise = fc.array(
      fc.oneof(openings, phrases, fc.string({ unit: 'binary', maxLength: 6 }), fc.string({ maxLength: 6 })),
      { maxLength: 30 },
    );
    fc.assert(
      fc.property(noise, numbers, (pieces, figures) => {
        const text = pieces.join(' ').replace(/#/g, (_, at) => figures[at % 12]);
        for (const { question = '' } of understood(text, SLAB)?.doubts ?? []) expect(question.length).toBeLessThan(400);
      }),
      runs,
    );
  });

  // Runaway backtracking takes seconds or more; the bound is far above the milliseconds that these take.
  it.each([
    '1',
    '1,',
    '1 ',
    '1x',
    '1+',
    '1 m e ',
    'a',
    'a ',
    'a:',
    'de ',
    'qual ',
    'vãos de 1, ',
    'aumenta ',
    'quantos m ',
    '?',
    'area de 1 ',
  ])('has no slow pattern for a message full of "%s"', (piece) => {
    const started = process.cpuUsage();
    for (const opening of ['', 'viga de '])
      try {
        understood(`${opening}${piece.repeat(2000)}`.slice(0, 1999) + '#', SLAB);
      } catch (error) {
        expect(error.code).toBe('too_long');
      }
    expect(process.cpuUsage(started).user / 1000).toBeLessThan(1500);
  });
});
