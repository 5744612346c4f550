/** Figures that must not be taken at their face. They are found before any other rule can read them, and asked about. */
import { quoted } from '../../syntax/words.js';
import { askInstead, IGNORE, rule, when, type Rule } from '../reading.js';

const OTHERS_WORK =
  '(vizinh[ao]|cunhad[ao]|prim[ao]|sogr[ao]|tio|colega|irmao|compadre) (usou|fez|colocou|botou|pos|bateu)|(outr[ao]|ultim[ao]) (obra|vez|casa)|obra (passada|anterior)';

/** What was done on another site may be offered for this one, or only told. */
const HEARSAY = rule(`(${OTHERS_WORK}) <((?!,|mas|so que|tenho).){1,12}>`, (reading, [told = '']) => {
  const figures = told.split(' ').filter((term) => /^\d/.test(term)).length;
  const hasData = figures > 0 || /\b(?:eps|lajota)\b/.test(told);
  // With no other figure, theirs is what is asked about; but a table needs none.
  const isTheQuestion = figures === reading.figures.length && reading.command.name !== 'tabela';
  if (!hasData || isTheQuestion) return false;
  if (/\bh \d/.test(told) && reading.sentence.findAll('h #').length > 1) return true;
  return reading.ask(`${quoted(reading.quoting)}: isso vale também para esta peça?`, {
    options: Object.keys(reading.command.options),
    choices: [
      { label: 'Vale', answer: told },
      { ...IGNORE, label: 'Não vale' },
    ],
  });
});

/** No load is a few kilos: it is likelier in kN, and a hundred times more. */
const TOO_LIGHT = rule('(?<!(gesso|forro) .{0,2})<[0-9]kg/m~|[0-9],#kg/m~> (?<!~m3)', (reading, [load = '']) => {
  const [figure, per] = load.split('kg');
  return reading.ask(`${quoted(reading.quoting)} é quase nada. Não seria em kN?`, {
    options: Object.keys(reading.command.options),
    choices: [{ label: `Sim, ${figure} kN${per?.replace('2', '²')}`, answer: `${figure} kN${per}` }],
    frame: `${reading.sentence.findAll(`<sobrecarga|permanente|revestimento|q|g> (de|=)? ${load}`)[0]?.parts[0] ?? 'carga'} {}`,
  });
});

const LOAD = '(#force|#line|#area)';
const UPWARD = '(para cima|ascendente|succao|subpressao|contraria gravidade)';
const NEAR = '((?!,|#any).){0,2}';

/** What shows of a beam under its slab is not its depth. */
const SHOWS = 'aparec~|aparente|(descendo|descer|desce) (?!para)|mostra|(para baixo|abaixo) de laje';
const DROP = '(#cm|[1-6][0-9])';

const askValue = askInstead('Diga o valor final de cada dado.');

export const FALSE_FIGURES: readonly Rule[] = [
  // "Mais de 4 m" is no span.
  rule(
    '(mais|maior) (de|que) (#m|#area|#line|#force)|(?!#cm)#len e (pouco|pouquinho|tanto|alguma coisa|quebrado~)|#len (para|ou) mais',
    askValue,
  ),
  TOO_LIGHT,
  when(
    (reading) => reading.takes('bf'),
    rule(
      `(${SHOWS}) (so|apenas|somente|de|em maximo){0,2} ${DROP}|${DROP} (${SHOWS}|(para baixo|abaixo|embaixo) de laje)`,
      (reading) =>
        reading.ask(`${quoted(reading.quoting)} é só a parte que se vê. Qual é a altura total da viga, com a laje?`, {
          options: ['h'],
          frame: 'altura {}',
        }),
    ),
  ),
  when(
    (reading) => reading.purpose === 'change',
    rule(
      '(aument~|diminu~|reduz~|sub~|baix~) .{0,2} em #any|(aument~|diminu~|reduz~) (?!.{0,4} para #any).{0,2} #any|(mais|menos) (#len|#area|#line|#%|#force) (?!em (meio|ponta)|a #len)|#any (mais|menos) (?=,|$|de)|dobr~|metade',
      askValue,
    ),
  ),
  HEARSAY,
  rule(
    `${LOAD} ${NEAR} ${UPWARD}|${UPWARD} ${NEAR} ${LOAD}`,
    askInstead('Só calculo cargas para baixo; uma para cima pede outra armadura, que eu não dou.'),
  ),
  rule(
    `${LOAD} (mais|adicional) (?=,|$)|(${LOAD}|#) alem de (carga)? (normal|de norma|norma|sobrecarga)`,
    askInstead('Qual é a carga total?'),
  ),
  rule(
    `(tensao|solo) ${NEAR} (ruptura|ultim[ao]) ${NEAR} #any`,
    askInstead('Qual é a tensão admissível? A de ruptura costuma ser três vezes maior.'),
  ),
];
