/** The ground in words: its allowable pressure, a boring's blows and soils, and the water. None of it is ever assumed. */
import { quoted } from '../../syntax/words.js';
import { numberOf, valueIn } from '../language/numbers.js';
import { holds } from '../language/sentence.js';
import { figureText, idle, means, rule, sets, when, type Reading, type Rule } from '../reading.js';

const NAMES_PRESSURE = '(tensao|solo)';
const LEADS = '(de|em|=|e|,|com|que|admissivel|solo|aguenta|firme|bom|deu|ate|laudo|sondagem|_){0,6}';
const STRESS = '(#kg/cm2|#mpa|#kn/cm2)';

/** Says that a sentence gives the ground, whatever it is about. */
export const GIVES_GROUND = `${NAMES_PRESSURE} ${LEADS} (${STRESS}|#area)|tensao ${LEADS} #|spt|sondagem`;

/** In kPa. No soil is allowed more, and no concrete is this weak. */
const MOST_ALLOWABLE = 5000;
const LIKELY_ALLOWABLE = [50, 1000] as const;

function readPressure(reading: Reading, [figure = '']: readonly string[]): boolean {
  const pressure = valueIn(figure, 'kPa');
  return pressure <= MOST_ALLOWABLE && reading.set('tensao', pressure);
}

const isLikely = (pressure: number): boolean => pressure >= LIKELY_ALLOWABLE[0] && pressure <= LIKELY_ALLOWABLE[1];

/** Reports give it in four units, a factor of ten or more apart. */
function readBarePressure(reading: Reading, [figure = '']: readonly string[]): boolean {
  const value = figureText(numberOf(figure));
  if (/\d$/.test(figure) && isLikely(numberOf(figure))) return reading.set('tensao', value);
  // On site a soil "of 2 kilos" has only one meaning.
  if (figure.endsWith('kg') && isLikely(valueIn(`${figure}/cm2`, 'kPa'))) {
    reading.note(`Tomei os ${value} kg do solo como kgf/cm².`);
    return reading.set('tensao', valueIn(`${figure}/cm2`, 'kPa'));
  }
  const choices = ['kgf/cm²', 'tf/m²', 'MPa'].flatMap((unit) => {
    const pressure = valueIn(value + unit, 'kPa');
    const label = `${value} ${unit} (${figureText(pressure)} kPa)`;
    return isLikely(pressure) ? { label, answer: `tensao:${figureText(pressure)}` } : [];
  });
  return reading.ask(
    `Em que unidade está ${quoted(reading.quoting)}, no laudo do solo? Ele vem em kPa, kgf/cm², tf/m² ou MPa.`,
    {
      options: ['tensao', 'spt'],
      choices,
      frame: `tensao ${value} {}`,
    },
  );
}

const SOIL =
  '(areia|silte|argila) (arenos[ao]|siltos[ao]|argilos[ao]|areno|silto|argilo|organic[ao]|siltoa~|arenos~|arenoa~|argilos~|argiloa~){0,2}|aterro|turfa';

/** "Silte argilo arenoso" is the option's `silte-argiloarenoso`. */
function soilId(words: string): string {
  const [noun = '', ...kinds] = words.split(' ');
  const kind = kinds.join('').replace(/[ao]$/, noun === 'silte' ? 'o' : 'a');
  return kind === '' ? noun : `${noun}-${kind}`;
}

function readSoil(reading: Reading, [metres = '', words = '']: readonly string[]): boolean {
  const id = soilId(words);
  if (metres !== '') return reading.append('solo', `${figureText(valueIn(metres, 'm'))}x${id}`);
  if ([undefined, id].includes(reading.get('solo'))) return reading.set('solo', id);
  return reading.ask(
    'Há mais de um solo. Quantos metros tem cada um, de cima para baixo? Diga 3 m de argila e 5 m de areia.',
    {
      options: ['solo'],
      choices: [],
    },
  );
}

export const PILE_TYPE = '<broca|escavada|helice|pre-moldada|strauss>';

export const GROUND_RULES: readonly Rule[] = [
  // Asked for its unit, a person may give the whole pressure anew.
  when(({ purpose }) => purpose === 'answer', means('(?<=^ tensao)# (?=#any)', '')),
  means('(resistencia|capacidade (de carga)?|carga admissivel|carga) de solo', 'tensao'),
  rule(`(${NAMES_PRESSURE} ${LEADS})? <${STRESS}>`, readPressure),
  rule(`${NAMES_PRESSURE} ${LEADS} <#area>`, readPressure),
  rule(`<#area> (de|em) ${NAMES_PRESSURE}`, readPressure),
  rule('(?<=sapata (de|com|em)?|laudo (deu|de|com))<[1-9][0-9][0-9]kpa>', readPressure),
  rule(`tensao ${LEADS} <#|#force>`, readBarePressure),
  rule(`solo ${LEADS} <[0-5]|[0-5],~|[0-5]kg> (?!andar|estaca)`, readBarePressure),
  sets('(spt|sondagem|golpe) ((?!#any|argila|areia|silte).|1m){0,10} <#list> golpe?', 'spt', '$1'),
  rule('(spt|sondagem) (de|=|e|,|com|deu|medi[ao]|n|spt|golpe|solo){0,5} <#> (de)? golpe?', (reading, [blows = '']) =>
    reading.set('spt', blows),
  ),
  sets('<#list|#> golpe', 'spt', '$1'),
  idle('(cada|por|partir de|(?<!peca)de) (1m|m) (em (1m|m))?|m a? m|furo (de sondagem)?'),
  rule(`(<#m|#cm> de|(?<!(#m|#cm) de)) <${SOIL}>`, readSoil),
  sets(
    '(lencol|agua|nivel de? agua) (a|em|de|=|esta|com|fica|aparec~|surg~|brot~|foi|encontrad[ao]){0,3} <#len> (de profundidade)?',
    'agua',
    '$1',
  ),
  idle(
    '(sem|nao tem) (lencol|agua)|(acima|em-cima) de lencol|(solo|terra) (firme|dura|boa|vermelha)|terra (?!em-cima)',
  ),
  rule('solo .{0,2} (mole|fof[ao]|ruim|fraco)|brejo|mangue|banhado', (reading, _, { text }) =>
    holds(text, '#any') ? false : reading.note('Em solo fraco, o recalque costuma mandar, e eu não o verifico.'),
  ),
];
