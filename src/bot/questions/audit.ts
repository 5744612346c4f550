/**
 * The last word on a reading. The rules know ways of saying things, and there is always one more; so whatever bears on
 * a result and is still there is asked about, unless it is known to be harmless. The lists here name families of
 * terms, never phrases: a new way of saying something costs a question, and not a wrong answer.
 */
import { quoted } from '../syntax/words.js';
import { DENIAL } from './language/sentence.js';
import { isKnownTerm, isUnknownThing } from './language/terms.js';
import { USE_TERMS } from './members/uses.js';
import { amounts, idle, IGNORE, rule, taking, when, type Reading, type Rule } from './reading.js';

/** Any option may be what the words were about. */
const askWhatChanges = (question: string) => (reading: Reading) =>
  reading.ask(`Não sei aplicar ${quoted(reading.quoting)}. ${question}`, {
    options: Object.keys(reading.command.options),
  });

const askAgain = askWhatChanges('Se muda carga, medida ou apoio, diga como, em números.');

const OTHERS_WORK =
  '(vizinh[ao]|cunhad[ao]|prim[ao]|sogr[ao]|tio|colega|irmao|compadre) (usou|fez|colocou|botou|pos|bateu)|(outr[ao]|ultim[ao]) (obra|vez|casa)|obra (passada|anterior)';

/** What was done on another site may be offered for this one, or only told. */
const HEARSAY = rule(`(${OTHERS_WORK}) <((?!,|mas|so que|tenho).){1,12}>`, (reading, [told = '']) => {
  const figures = told.split(' ').filter((term) => /^\d/.test(term)).length;
  const hasData = figures > 0 || /\b(?:eps|lajota)\b/.test(told);
  if (!hasData || figures === reading.figures.length) return false;
  if (/\bh \d/.test(told) && reading.sentence.findAll('h #').length > 1) return true;
  return reading.ask(`${quoted(reading.quoting)}: isso vale também para esta peça?`, {
    options: Object.keys(reading.command.options),
    choices: [
      { label: 'Vale', answer: told },
      { ...IGNORE, label: 'Não vale' },
    ],
  });
});

const LOAD = '(#force|#line|#area)';
const UPWARD = '(para cima|ascendente|succao|subpressao|contraria gravidade)';

/** These go first, since the figures in them must not be taken at their face. */
export const FALSE_FIGURES: readonly Rule[] = [
  HEARSAY,
  rule(
    `${LOAD} ((?!,|#any).){0,2} ${UPWARD}|${UPWARD} ((?!,|#any).){0,2} ${LOAD}`,
    askWhatChanges('Só calculo cargas para baixo; uma para cima pede outra armadura, que eu não dou.'),
  ),
  rule(
    `${LOAD} (mais|adicional) (?=,|$)|${LOAD} alem de (carga)? (normal|de norma|norma|sobrecarga)`,
    askWhatChanges('Qual é a carga total?'),
  ),
  rule(
    '(tensao|solo) ((?!,|#any).){0,2} (ruptura|ultim[ao]) ((?!,|#any).){0,3} #any',
    askWhatChanges('Qual é a tensão admissível? A de ruptura costuma ser três vezes maior.'),
  ),
];

/** Leaving these out is what Prumo does anyway. */
const ABSENT_BY_DEFAULT = `(?!residencial|forro|cobertura)${USE_TERMS}|praia|adicional|mureta|guarda-corpo|sacada|marquise|beiral|escada|baldrame|vento|torcao|tracao|carga|concentrada|patamar|agua|lencol`;

/** Something else must stand in the place of these. */
const NEEDS_ANOTHER =
  'eps|lajota|cubeta|trelicada|macica|contraflecha|residencial|forro|cobertura|comodo|capa|malha|estribo|negativo|armadura|ferro|h|fck|c[1-9]~|tr|apoiada|biapoiada|argila|areia|silte';

const WATER = 'agua|lencol|saturad[ao]|alagad[ao]|alaga|encharcad[ao]|submers[ao]|molhad[ao]|minando';

function askAboutWater(reading: Reading): true {
  if (reading.known('agua') !== undefined || reading.doubts.some(({ text }) => text === reading.quoting)) return true;
  const isOnPiles = reading.command.name === 'estaca' || reading.known('estaca') !== undefined;
  if (!isOnPiles) {
    return reading.ask(
      'Água reduz o que o solo aguenta, e eu não a conto. A tensão admissível já a leva em conta? Se não, diga a do laudo.',
      { options: ['tensao'], choices: [{ ...IGNORE, label: 'Sim, já leva' }], frame: 'tensao {}' },
    );
  }
  return reading.ask('A que profundidade está a água, em metros? Broca e estaca escavada pedem furo seco.', {
    options: ['agua'],
    choices: amounts('m', '1', '2', '3', '5'),
    frame: 'agua a {}',
  });
}

/** "Protendida não tem aqui": a word that chose an option, and is then denied. */
function askIfItStands(reading: Reading): boolean {
  const name = /\d/.test(reading.quoting) ? undefined : reading.optionFrom(reading.quoting);
  if (name === undefined) return false;
  return reading.ask(`Calculo com ${quoted(reading.quoting)}, ou sem?`, {
    options: [name],
    choices: [
      { label: 'Com', answer: `${name}:${reading.get(name)}` },
      { label: 'Sem', answer: `${name}:auto` },
    ],
  });
}

const HOLDS_UP = 'tirante|francesa|atirantad[ao]|travad[ao] (em|a) (meio|#any)|rotula|junta de dilatacao|gerber';
const NAMED_LOAD = '(sobrecarga|permanente|concentrada|revestimento|drywall|tijolo|tijolo-macico|axial)';

/** Words that end as a participle does, and say nothing of how a member is made. */
const IDLE_PARTICIPLE =
  /^(?:destinad|situad|localizad|executad|calculad|fixad|carregad|indicad|adotad|cravad|dad|pedid|usinad|mostrad|representad|ilustrad|construid|concretad|moldad|projetad|dimensionad|utilizad|usad|compost|formad|constituid|aplicad|definid|previst|estimad|comprad|obrigad|cansad|vendid|fabricad|montad|escondid|embutid|encomendad|especificad|sugerid|recomendad|escolhid|oferecid|orcad|travad|contraventad)[ao]$/;

export const AUDIT: readonly Rule[] = [
  idle(`${DENIAL} (${ABSENT_BY_DEFAULT})`),
  rule(`${DENIAL} (${NEEDS_ANOTHER})`, (reading) =>
    reading.ask(`Não sei o que usar no lugar, em ${quoted(reading.quoting)}. Como é, então?`, {
      options: Object.keys(reading.command.options),
    }),
  ),
  rule('_ (?=nao (tem|cabe|entra|aceit~|quer~|e|vai|fica|existe|rola))', askIfItStands),
  when(
    (reading) => reading.get('laje')?.includes('+') === false && reading.takes('vaos'),
    rule('(cada|2|ambo~|outro) lado (?!nao|sem|nada|e livre)', askWhatChanges('A laje vem de um lado ou dos dois?')),
  ),
  when(taking('spt'), rule(`(?<!(caixa|cano|tubo|bomba) .{0,2})(${WATER})`, askAboutWater)),
  when(taking('tensao'), rule('declive|aclive|encosta|morro|barranco|talude|inclinad[ao]|em canto de (solo|lote)', askAgain)),
  when(
    ({ command }) => command.variant === 'macica' || command.variant === 'balanco',
    rule('eps|lajota', askWhatChanges('Esta laje é toda de concreto; com enchimento, peça uma treliçada.')),
  ),
  when(
    ({ command }) => command.name === 'laje' || command.name === 'viga',
    rule(
      'vao maximo|(carga|sobrecarga) (maximo|admissivel|limite)',
      askWhatChanges('Para um limite, pergunte só por ele: “qual o vão máximo da H12?”, “quanto aguenta?”.'),
    ),
  ),
  when((reading) => !reading.takes('estacas'), rule(HOLDS_UP, askWhatChanges('Como a peça se apoia?'))),
  rule('(?<=(peca|_|vigota) ,?)(de|em) (madeira|eucalipto)|concreto (leve|celular|magro|ciclopico)', askWhatChanges('Só calculo concreto armado comum.')),
  rule('(capa|pe-direito|malha|trelica) dupl[ao]', (reading) => reading.known('le') === undefined && askAgain(reading)),
  when(
    (reading) => ['armadura', 'inferior'].some((name) => reading.get(name) !== undefined) && !reading.takes('capa'),
    rule('_ ((em|de) cada?|por) (face|lado) (?!de|maior|menor|_)', askWhatChanges('Quantas barras são, ao todo?')),
  ),
  when(
    (reading) => ['parede', 'paralela', 'corrimao'].some((name) => reading.get(name)?.startsWith('ceramico')),
    rule('tijolo-macico|(bloco|cheio) de concreto|grautead[ao]|de pedra', askWhatChanges('Quanto pesa a parede, em kg/m?')),
  ),
  when(
    (reading) => reading.takes('andares') && ['tensao', 'spt'].some((name) => reading.get(name) !== undefined),
    rule('divisa|geminad[ao]', askWhatChanges('Na casa, as sapatas ficam centradas nos pilares.')),
  ),
  when(taking('espelho'), rule('_ em lado', askWhatChanges('Só calculo escadas apoiadas nas pontas.'))),
  // A measure with no figure is still a measure.
  rule('palmo|dedo', askAgain),
  when(
    taking('bordas'),
    rule(
      'apoiada (?=maior|menor|longo|curto)|traspasse',
      askWhatChanges('Quais lados são apoiados, e quais contínuos?'),
    ),
  ),
  rule(`(?<=_ ,? (e|mais|fora|alem de|sem contar){1,2})${NAMED_LOAD} (?=,|$)`, askWhatChanges('Quanto é essa carga?')),
  // A thing or a state that Prumo has never heard of, and that the member is said to have.
  rule('(?<=(peca|_|comodo) ,? (e|mas)?)com <.>', (reading, [word = '']) => isUnknownThing(word) && askAgain(reading)),
  rule(
    '(?<=peca de? _? _?)<~ada|~ado|~ida|~ido>',
    (reading, [word = '']) => !isKnownTerm(word) && !IDLE_PARTICIPLE.test(word) && askAgain(reading),
  ),
];
