/**
 * Words that no rule took. Most are chatter and are passed over; one that could be a load, a size or a support is
 * asked about, since a result without it could be a false pass.
 */
import { quoted } from '../../syntax/words.js';
import { isTelling } from '../language/small-talk.js';
import { isUnknownThing } from '../language/terms.js';
import { HEAVY_THING } from '../members/loads.js';
import { UNREAD_HOLDING } from '../paraphrases/holding.js';
import { amounts, cannot, idle, IGNORE, rule, taking, when, type Choice, type Reading, type Rule } from '../reading.js';

const LOAD_OPTIONS = ['carga', 'revestimento', 'pontual', 'concentrada', 'g', 'q', 'nk', 'parede', 'paralela'];

const askWeight = (reading: Reading): true =>
  reading.ask(`${quoted(reading.quoting)} pode pesar na peça. Quanto pesa? Diga em kg, kg/m ou kg/m².`, {
    options: LOAD_OPTIONS,
    frame: 'carga concentrada de {}',
  });

function askTank(reading: Reading): true {
  return reading.ask(`De quantos litros é ${quoted(reading.quoting)}?`, {
    options: LOAD_OPTIONS,
    choices: [...amounts('litros', '500', '1000', '2000'), IGNORE],
    frame: 'caixa de {}',
  });
}

const hasTank = ({ figures, sentence }: Reading): boolean =>
  figures.some((figure) => figure.endsWith('litro')) && !sentence.has('outra caixa');

/** Once an end is free, more words about it add nothing. */
const overhangs = (reading: Reading): boolean =>
  reading.command.variant === 'balanco' || (reading.get('apoios')?.includes('L') ?? false);

function askSupports(reading: Reading): true {
  const choices: Choice[] = reading.takes('bordas')
    ? [
        { label: 'Apoiada nos 4 lados', answer: 'bordas:AAAA' },
        { label: 'Engastada nos 4', answer: 'bordas:EEEE' },
      ]
    : reading.takes('apoios')
      ? [
          { label: 'Dois apoios', answer: 'apoios:AA' },
          { label: 'Um engaste', answer: 'apoios:EA' },
          { label: 'Dois engastes', answer: 'apoios:EE' },
          { label: 'Em balanço', answer: 'apoios:EL' },
        ]
      : [];
  return reading.ask(`Os apoios mudam o resultado, e não entendi ${quoted(reading.quoting)}. Como são?`, {
    options: ['apoios', 'bordas'],
    choices: [...choices, IGNORE],
  });
}

const isColumnOrBeam = (reading: Reading): boolean => reading.takes('le') || reading.takes('vaos');
const hasLoad = (reading: Reading): boolean =>
  ['g', 'q', 'nk', 'nd', 'ng', 'laje'].some((name) => reading.known(name) !== undefined);

/** Places that the catalogue of uses lacks, and that carry more than a home. */
const UNLISTED_USE =
  'oficina|marcenaria|serralheria|borracharia|grafica|igreja|templo|galpao|industria~|(?<=(laje|peca|piso|e) para)fabrica|hospital|clinica|laboratorio|auditorio|teatro|cinema|boate|balada|danca|' +
  'area tecnica|shopping|supermercado|armazem|heliponto|passarela|palco|camara fria|crossfit|estocar|armazenar|empilhar|saco|sacaria';

const askLiveLoad = (reading: Reading): true =>
  reading.doubts.some(({ options }) => options.includes('uso')) ||
  reading.ask(
    `Não tenho a sobrecarga para ${quoted(reading.quoting)}. Quanto ela é, em kg/m²? Há exemplos em /cargas.`,
    {
      options: ['carga', 'uso'],
      choices: [...amounts('kg/m²', '300', '400', '500', '750', '1000'), IGNORE],
      frame: 'sobrecarga {}',
    },
  );

const PUTS_ON = 'recebe|colocar|apoiar|pendurar|guardar|armazenar|estocar|empilhar';

function askIfUnknown(reading: Reading, [first = '', second = '']: readonly string[]): boolean {
  const word = first || second;
  const isCovered = reading.get('carga') !== undefined && reading.sentence.has('guardar|estocar|armazenar|empilhar');
  return !isCovered && isUnknownThing(word) && isTelling(word) && askWeight(reading);
}

const SERVES_AS =
  '(?<=(peca|_|piso|e|,) )para|(vai|onde) passa (?!de|como)|passa (de|como)|vai ser|sera|abrigar|virar|uso (de|como)';

/** A floor that is for something unknown is not taken for a home's. */
function askIfUnknownUse(reading: Reading, [word = '']: readonly string[]): boolean {
  const isUnknown = word === 'salao' || (isUnknownThing(word) && isTelling(word));
  return isUnknown && reading.known('uso') === undefined && askLiveLoad(reading);
}

export const CONCERNS: readonly Rule[] = [
  rule(`(sem|nao (vai|tem|ter|leva){1,2}) (${HEAVY_THING}|piscina|telhado|laje)`, () => true),
  idle(`(${HEAVY_THING}|parede) nao (fica|vai|apoiada) (nela|em peca|em-cima)|embaixo (passa|fica|tem|vai) caminhao`),
  when((reading) => /biblioteca|arquivo|deposito|loja/.test(reading.get('uso') ?? ''), idle('estante')),
  when((reading) => ['pontual', 'vigas'].some((name) => reading.get(name) !== undefined), idle('de transicao|talha')),
  when((reading) => ['td', 'tk', 'torque'].some((name) => reading.known(name) !== undefined), idle('torcao')),
  when((reading) => reading.command.variant === 'macica', idle('sem (eps|lajota)')),
  // With its weight given, that a thing is heavy adds nothing.
  when(
    (reading) => hasLoad(reading) || reading.get('revestimento') !== undefined,
    idle('(?<=(pilar|peca|piso de .|porcelanato) mais?)pesad[ao]'),
  ),
  rule('caixa', (reading) => hasTank(reading) || askTank(reading)),
  when((reading) => reading.get('revestimento') !== undefined, idle('telhado verde')),
  when(
    taking('carga'),
    rule(
      'guardar .?',
      (reading) => reading.get('uso') !== undefined || reading.get('carga') !== undefined || askLiveLoad(reading),
    ),
  ),
  when(
    (reading) => reading.command.name !== 'cargamax' && reading.takes('carga') && reading.known('carga') === undefined,
    rule(UNLISTED_USE, askLiveLoad),
    rule(`(${SERVES_AS}) <.>`, askIfUnknownUse),
  ),
  rule(
    `${HEAVY_THING}|piscina|parede|mureta|muro|divisoria|caminhao|jardim|telhado verde|terra|grama|entulho|aterro|arvore|dividir em-cima|outra-viga|(?<!pilar mais)pesad~`,
    askWeight,
  ),
  when(
    (reading) => !isColumnOrBeam(reading) && !reading.takes('andares'),
    rule(
      '(pilar|pilares|viga|escada|casa|(?<!em|de|para|usar|fazer)andar) (apoiada|nascendo)? em-cima|(recebe|com|e|colocar|apoiada) (pilar|escada)',
      askWeight,
    ),
  ),
  when(
    (reading) => reading.takes('vaos'),
    rule(
      'pilar~ (apoiada|nascendo)? em-cima|pilar~ que? nasce~|(?<!sem|apoiada em|sobre|precisa de?|nao .{0,3}|evit~)pilar~ apoiada? (em meio|nela)|escada se? apoiada|(recebe|nasce~) (pilar~|escada)|de transicao',
      askWeight,
    ),
    rule('andar em-cima|outro andar|(?<=_ (e|mais))telhado', askWeight),
    rule(
      'telhado|escada',
      (reading) => hasLoad(reading) && (reading.get('g') === undefined ? askWeight(reading) : true),
    ),
  ),
  when(({ command }) => command.name === 'vaomax', idle('sem apoio (?=,|$)')),
  when(
    overhangs,
    idle(
      'sem (apoio|pilar~|viga~|nada)|ponta solta|suspens[ao]|livre (em ponta)?|balanco (?!.{0,3} #any)|continua (?=mais? _)',
    ),
  ),
  rule(
    'engastada|biengastada|balanco|continua|avancar .{0,3} fora|sacada|beiral|marquise|(?<!ar|area|altura|comodo)livre|(sem|so .{0,3}) apoio',
    askSupports,
  ),
  when(
    (reading) => reading.takes('apoios') || reading.takes('bordas'),
    rule(
      'sem (pilar~|viga~|nada) embaixo? (em|de) (ponta|frente|fundo)|(ponta|lado) (solt[ao]|pres[ao]~)|suspens[ao]|dividid[ao] .{0,3} por (pilar|viga)',
      askSupports,
    ),
    rule(UNREAD_HOLDING, (reading) => overhangs(reading) || askSupports(reading)),
  ),
  rule(
    'redond~|circular|triangul~|trapez~|curv[ao]|escons~|(?<=(peca|formato|_) ,?)em [lut] (?!=)',
    cannot('Só calculo peças retas e retangulares.'),
  ),
  rule(
    'furo|(?<!de)abertura (?!de fissura)|buraco|claraboia|alcapao|(?<=com|e)(vao|vazio) (de|para) escada',
    cannot('Aberturas enfraquecem a peça, e esta eu não sei situar.'),
  ),
  when(
    taking('escoras'),
    rule('(sem|nao) (usar|pode|quero|vou|vai|ter|colocar){0,2} escora', (reading) =>
      reading.ask('Vigotas só aguentam a concretagem com escoras. Calculo com elas?', {
        choices: [{ ...IGNORE, label: 'Sim, com escoras' }],
      }),
    ),
  ),
  rule('vento|sismo|incendio|torcao|empuxo', cannot('Isso eu não verifico aqui.')),
  when(
    (reading) => reading.takes('espelho'),
    rule('viga (em meio|meio|lado)|lances', cannot('Só calculo escadas de um ou dois lances, apoiadas nas pontas.')),
  ),
  rule('barras|espacadas', cannot('Não sei onde vai esse aço.')),
  rule(`(?<=${PUTS_ON})<.>|(?<!comodo de)<.> (?=em-cima|(?<=(com|e|tem) .)(em (ponta|meio|lado)))`, askIfUnknown),
  // "Com um" brings in a thing, where "com" alone may bring in anything.
  rule(
    '(com|aguenta) <.>',
    (reading, parts) => / (?:um|umas?|uns) /i.test(reading.quoting) && askIfUnknown(reading, parts),
  ),
];
