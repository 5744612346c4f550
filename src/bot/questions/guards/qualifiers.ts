/**
 * Words that no rule took and that change what a figure or a member is: a pull for a push, a beam laid flat, a load off
 * its centre. The figures around them were read as if they were not there, so each is asked about.
 */
import { quoted } from '../../syntax/words.js';
import { amounts, askInstead, cannot, idle, IGNORE, rule, taking, when, type Reading, type Rule } from '../reading.js';

const lacks =
  (...names: string[]) =>
  (reading: Reading): boolean =>
    names.every((name) => reading.known(name) === undefined);

/** Asks for the options that the words bear on. */
const askFor =
  (question: string, ...options: string[]) =>
  (reading: Reading): true =>
    reading.ask(`Não sei aplicar ${quoted(reading.quoting)}. ${question}`, { options });

const has =
  (...names: string[]) =>
  (reading: Reading): boolean =>
    names.some((name) => reading.get(name) !== undefined);

const WATER = 'agua|lencol|saturad[ao]|alagad[ao]|alaga|encharcad[ao]|submers[ao]|molhad[ao]|minando';

function askAboutWater(reading: Reading): true {
  if (reading.known('agua') !== undefined || reading.doubts.some(({ text }) => text === reading.quoting)) return true;
  const isOnPiles = reading.command.name === 'estaca' || reading.known('estaca') !== undefined;
  if (!isOnPiles) {
    const label = reading.known('tensao') === undefined ? 'Calcule sem a água' : 'A que dei já conta';
    return reading.ask(
      'Água reduz o que o solo aguenta, e eu não a conto. Qual é a tensão admissível com ela, pelo laudo?',
      {
        options: ['tensao'],
        choices: [{ ...IGNORE, label }],
        frame: 'tensao {}',
      },
    );
  }
  return reading.ask('A que profundidade está a água, em metros? Broca e estaca escavada pedem furo seco.', {
    options: ['agua'],
    choices: amounts('m', '1', '2', '3', '5'),
    frame: 'agua a {}',
  });
}

const OF_THE_GROUND: readonly Rule[] = [
  when(taking('spt'), rule(`(?<!sem|(caixa|cano|tubo|bomba) .{0,2})(${WATER})`, askAboutWater)),
  when(
    taking('tensao'),
    rule(
      'declive|aclive|encosta|morro|barranco|talude|inclinad[ao]|em canto de (solo|lote)',
      cannot('Só calculo em terreno plano, com espaço em volta.'),
    ),
  ),
  when(
    (reading) => reading.takes('andares') && has('tensao', 'spt')(reading),
    rule('divisa|geminad[ao]', cannot('Numa casa, eu centro as sapatas nos pilares.')),
  ),
];

const OF_THE_SUPPORTS: readonly Rule[] = [
  when(
    (reading) => !reading.takes('estacas'),
    rule(
      'tirante|francesa|atirantad[ao]|travad[ao] (em|a) (meio|#any)|rotula|junta de dilatacao|gerber',
      askInstead('Como a peça se apoia?'),
    ),
  ),
  when(
    taking('bordas'),
    rule('apoiada (?=maior|menor|longo|curto)|traspasse', askInstead('Quais lados são apoiados, e quais contínuos?')),
  ),
  when(
    taking('espelho'),
    rule(
      '_ em lado',
      (reading) => has('corrimao')(reading) || askInstead('Só calculo escadas apoiadas nas pontas.')(reading),
    ),
  ),
];

const OF_THE_MATERIALS: readonly Rule[] = [
  rule(
    '(?<=(peca|_|vigota) ,?)(de|em) (madeira|eucalipto)|concreto (leve|celular|magro|ciclopico)',
    cannot('Só calculo concreto armado comum.'),
  ),
  when(
    ({ command }) => command.variant === 'macica' || command.variant === 'balanco',
    rule('eps|lajota', cannot('Esta laje é toda de concreto; com enchimento, peça uma treliçada.')),
  ),
  when(
    (reading) => ['parede', 'paralela', 'corrimao'].some((name) => reading.get(name)?.startsWith('ceramico')),
    rule('tijolo-macico|(bloco|cheio) de concreto|grautead[ao]|de pedra', askInstead('Quanto pesa a parede, em kg/m?')),
  ),
];

/** What was read once may be there twice. */
const OF_THE_COUNT: readonly Rule[] = [
  when(
    (reading) => reading.takes('vaos') && reading.get('laje')?.includes('+') === false,
    rule(
      '(cada|2|ambo~|outro) lado (?!nao|sem|nada|e livre)|(igual|mesm[ao] .?) de outro',
      askInstead('A laje vem de um lado ou dos dois?'),
    ),
  ),
  when(
    (reading) => has('armadura', 'inferior')(reading) && !reading.takes('capa'),
    rule('_ ((em|de) cada?|por) (face|lado) (?!de|maior|menor|_)', askInstead('Quantas barras são, ao todo?')),
  ),
  when(lacks('le'), rule('(capa|pe-direito|malha|trelica) dupl[ao]', askInstead('Quanto é, em números?'))),
];

export const QUALIFIERS: readonly Rule[] = [
  rule('misula', cannot('Só calculo peças de seção constante.')),
  idle('(sem|nao (tem|e|ha) de?) (subsolo|mezanino|tracao|inclinad[ao]|excentric[ao]|caracol|leque)'),
  rule(
    '(?<=(sobrecarga|carga|_) (em)?)(dobrad[ao]|duplicad[ao]|triplicad[ao])|(dobro|triplo) de (sobrecarga|carga)',
    askFor('Qual é a carga, em números?', 'carga', 'g', 'q', 'nk'),
  ),
  when(lacks('andares', 'x'), rule('(?<=_)(por|cada) andar', askFor('Qual é a carga total?', 'carga', 'g', 'q'))),
  when(
    taking('estacas'),
    rule(
      'em (linha|fila)|alinhad[ao]',
      (reading) =>
        Number(reading.get('estacas')) > 2 &&
        cannot('Só calculo mais de duas estacas em triângulo ou em quadro.')(reading),
    ),
  ),
  when(taking('andares'), rule('subsolo|mezanino', cannot('Só calculo andares iguais, acima do solo.'))),
  when(
    taking('vaos'),
    rule(
      'deitad[ao]',
      (reading) =>
        Number(reading.get('b')) > Number(reading.get('h')) ||
        askFor('Diga a largura e a altura da viga, como ela fica na obra.', 'b', 'h')(reading),
    ),
  ),
  when(
    (reading) => !reading.takes('espelho') && !reading.takes('andares'),
    rule(
      '(?<=(peca|_) (e|,)?)(inclinad[ao]|em (rampa|arco|diagonal))',
      cannot('Só calculo peças retas, sem inclinação.'),
    ),
  ),
  when(taking('espelho'), rule('caracol|helicoidal|espiral|leque', cannot('Só calculo escadas de lances retos.'))),
  when(
    (reading) => reading.takes('nk') && lacks('ntd')(reading),
    rule('tracao|tracionad[ao]|arrancamento|puxando', cannot('Li a carga como de compressão.')),
  ),
  when(
    (reading) => reading.takes('mb') && lacks('mb', 'mh', 'tipo')(reading),
    rule(
      'fora de (meio|eixo)|excentric[ao]|descentrad[ao]|descentralizad[ao]',
      askFor('Qual é o momento que isso causa, em kN·m?', 'mb', 'mh'),
    ),
  ),
  when(
    taking('le'),
    rule(
      '(solt[ao]|sem (viga~|trava~)) (em-cima|em topo)|duplo (?=.{0,3} cada)',
      askFor('Qual é o comprimento de flambagem? Solto no topo, é o dobro da altura.', 'le'),
    ),
  ),
  when(
    (reading) => reading.command.name === 'sapata' && lacks('tipo')(reading),
    rule('(encostad[ao]|colad[ao]|rente|junto|limite) .{0,3} (muro|vizinho|lote|solo)', (reading) =>
      reading.ask(`Em ${quoted(reading.quoting)}, a sapata pode avançar para todos os lados do pilar?`, {
        options: ['tipo'],
        choices: [
          { label: 'Não, é de divisa', answer: 'tipo:divisa' },
          { label: 'Pode', answer: 'tipo:isolada' },
        ],
      }),
    ),
  ),
  when(
    (reading) => reading.takes('revestimento') && lacks('revestimento')(reading),
    rule('(?<=piso (de|em))(pedra|granito|marmore|ardosia)', askFor('Quanto pesa o piso, em kg/m²?', 'revestimento')),
  ),
  ...OF_THE_GROUND,
  ...OF_THE_SUPPORTS,
  ...OF_THE_MATERIALS,
  ...OF_THE_COUNT,
];
