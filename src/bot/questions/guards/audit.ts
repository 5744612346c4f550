/**
 * The last word on a reading. No list holds every way of saying a thing, so here the burden is the other way round: a
 * denial, a request or a strange word that is still there is asked about, unless it is known to be harmless.
 */
import { quoted } from '../../syntax/words.js';
import { DENIAL } from '../language/sentence.js';
import { isTelling } from '../language/small-talk.js';
import { isKnownTerm, isUnknownThing } from '../language/terms.js';
import { ASKED_LOAD } from '../limits-asked.js';
import { USE_TERMS } from '../members/uses.js';
import { askInstead, idle, rule, when, type Reading, type Rule } from '../reading.js';

/** Leaving these out is what Prumo does anyway. */
const ABSENT_BY_DEFAULT = `(?!residencial|forro|cobertura)${USE_TERMS}|praia|adicional|mureta|guarda-corpo|sacada|marquise|beiral|escada|baldrame|vento|torcao|tracao|carga|concentrada|patamar|agua|lencol`;

/** Something else must stand in the place of these. */
const NEEDS_ANOTHER =
  'eps|lajota|cubeta|trelicada|macica|contraflecha|residencial|forro|cobertura|comodo|capa|malha|estribo|negativo|armadura|ferro|h|fck|c[1-9]~|tr|apoiada|biapoiada|argila|areia|silte';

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

const NAMED_LOAD = '(sobrecarga|permanente|concentrada|revestimento|drywall|tijolo|tijolo-macico|axial)';

/** Words that end as a participle does, and say nothing of how a member is made. */
const IDLE_PARTICIPLE =
  /^(?:destinad|situad|localizad|executad|calculad|fixad|carregad|indicad|adotad|cravad|dad|pedid|usinad|mostrad|representad|ilustrad|construid|concretad|moldad|projetad|dimensionad|utilizad|usad|compost|formad|constituid|aplicad|definid|previst|estimad|comprad|obrigad|cansad|vendid|fabricad|montad|escondid|embutid|encomendad|especificad|sugerid|recomendad|escolhid|oferecid|orcad|travad|contraventad|fachad|rigid|modulad|entrad|ripad)[ao]$/;

const askWhatItIs = askInstead('Se muda carga, medida ou apoio, diga como, em números.');

/** Neither small talk, nor more of a description that was understood. */
const isStrange = (reading: Reading, word: string): boolean => isTelling(word) && !reading.isParaphrased;

export const AUDIT: readonly Rule[] = [
  idle(`${DENIAL} (${ABSENT_BY_DEFAULT})`),
  rule(`${DENIAL} (${NEEDS_ANOTHER})`, (reading) =>
    reading.ask(`Não sei o que usar no lugar, em ${quoted(reading.quoting)}. Como é, então?`, {
      options: Object.keys(reading.command.options),
    }),
  ),
  rule('_ (?=nao (tem|cabe|entra|aceit~|quer~|e|vai|fica|existe|rola))', askIfItStands),
  when(
    ({ command }) => command.name === 'laje' || command.name === 'viga',
    rule(
      `vao maximo|(carga|sobrecarga) (maximo|admissivel|limite)|(?=.{1,4} sobrecarga)${ASKED_LOAD}`,
      askInstead('Para um limite, pergunte só por ele: “qual o vão máximo da H12?”, “quanto aguenta?”.'),
    ),
  ),
  // A load or a measure with no figure.
  rule(`(?<=_ ,? (e|mais|fora|alem de|sem contar){1,2})${NAMED_LOAD} (?=,|$)`, askInstead('Quanto é essa carga?')),
  rule('palmo|dedo', askWhatItIs),
  // A thing or a state that Prumo has never heard of, and that the member is said to have.
  rule(
    '(?<=(peca|_|comodo) ,? (e|mas)?)com <.>',
    (reading, [word = '']) => isStrange(reading, word) && isUnknownThing(word) && askWhatItIs(reading),
  ),
  rule(
    '(?<=peca de? _? _?)<~ada|~ado|~ida|~ido>',
    (reading, [word = '']) =>
      isStrange(reading, word) && !isKnownTerm(word) && !IDLE_PARTICIPLE.test(word) && askWhatItIs(reading),
  ),
];
