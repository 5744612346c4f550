/**
 * What no rule has read, clause by clause. Small talk is passed over. A clause that speaks of the member is asked about,
 * and any other that says something is named in the reply, so that nothing is left out in silence.
 */
import { quoted } from '../../syntax/words.js';
import { holds, type Match } from '../language/sentence.js';
import { isSmallTalk, isTelling } from '../language/small-talk.js';
import { idle, IGNORE, when, type Reading, type Rule } from '../reading.js';

/** These say where a member is, or again what a rule has read. */
const ADDS_NOTHING = [
  'em-cima de (porta|janela|peca|andaime|_)|aquel[ae] (?=peca (?!de)|peca de chapa)|aquele teto|outro lado nao tem nada|nao cruzando vigota|forma de (madeir~|_)|piso de . com contrapiso|embaixo de base|(andar|piso|comodo) (vai ficar)? em-cima|pe-direito duplo',
  '(correndo)? (em? paralela){1,2}|(?<=_)(nenhum|nenhuma)|ninguem vai? (pisa|sub~)|sem posicao|(em-cima e)? mais nada|ainda nao ~ei',
  '(passando direto em-cima|nao pode passa) (?=de _)|nao (embaixo)? (?=,|$)|sem (piso|enchimento|traspasse|aumentar nada)|_ em cada ponta|igua~ em topo e em? base',
].join('|');

const OPENS_A_DESCRIPTION = 'daquel[ae] (?!antiga)|aquel[ae]|onde|feit[ao] com|formato|forma de|que nem|vai guardar';
const DENIES = 'sem|nao|nenhum~|ninguem|nada|proibid[ao]|esquece|desprezar|dispens~';
const A_PLACE_ON_IT = 'em-cima|nela|ponta|lado|face|meio|topo|apoio|escora|forma|chapa';
const OF_THE_MEMBER = `${A_PLACE_ON_IT}|embaixo|debaixo|teto|piso|acesso|vigota|vigas|flecha|contraflecha|peso-proprio|vento|adicional|arranque|baldrame|cinta|fundacao|ferro nenhum~`;
const ALTERS_WHAT_WAS_READ =
  '(exceto|salvo|(?<=^)menos) (em|de|_|lado)|(desisti|lugar|vez) de _|_ .{0,2} cada (canto|lado|ponta|face)';

/** A unit, or a measure that is being given, with no figure that could be read. */
const LACKS_ITS_FIGURE =
  '(?<!quanto|por|em|/|#any)(cm|mm|kg|kn|tf) de (contraflecha|capa|cobrimento|espessura|altura|carga|sobrecarga)';

const CLAUSE = '((?!,|=).){1,40}';

type Weight = 'small talk' | 'remark' | 'description';

function weigh(clause: string): Weight {
  const telling = clause.split(' ').filter(isTelling).length;
  const isOfTheMember = holds(clause, OF_THE_MEMBER);
  if (holds(clause, `${ALTERS_WHAT_WAS_READ}|${LACKS_ITS_FIGURE}`) || (isOfTheMember && holds(clause, DENIES)))
    return 'description';
  if (isSmallTalk(clause) && !holds(clause, 'onde|em-cima|peso-proprio|vai guardar')) return 'small talk';
  if (holds(clause, A_PLACE_ON_IT) && telling >= 3 && !holds(clause, 'quanto|qual')) return 'description';
  if (telling >= 2 && holds(clause, OPENS_A_DESCRIPTION)) return 'description';
  if (telling >= 1 && holds(clause, '^ (mas|e)? sem (?!_|nada|~ou)')) return 'description';
  return telling >= 2 || (telling > 0 && holds(clause, `${DENIES}|ja|so|incluido|peso-proprio|coeficiente`))
    ? 'remark'
    : 'small talk';
}

/** From the first word that tells something to the last. */
function gistOf({ sentence }: Reading, { text, from }: Match): string {
  const places = text
    .split(' ')
    .flatMap((term, place) => (isTelling(term) || holds(term, `${DENIES}|${OF_THE_MEMBER}`) ? from + place : []));
  return sentence.quote({ from: Math.min(...places), to: Math.max(...places) + 1 });
}

function weighClauses(reading: Reading): void {
  const { sentence, doubts } = reading;
  // An answer settles the clause that its question came from.
  const isAskedAbout = (clause: Match): boolean =>
    doubts.some(({ text }) => text !== '' && sentence.quote(clause).includes(text));
  const clauses = sentence.findAll(CLAUSE).filter((clause) => !isAskedAbout(clause));
  const description = clauses.find(({ text }) => weigh(text) === 'description');
  const clause = description ?? clauses.find(({ text }) => weigh(text) === 'remark');
  // The rest of a description that was understood is likelier more of the same.
  if (!clause || (reading.isParaphrased && !description)) return;
  reading.quoting = gistOf(reading, clause);
  if (reading.notes.some((note) => note.includes(reading.quoting))) return;
  const isSettled = reading.isParaphrased && !holds(clause.text, ALTERS_WHAT_WAS_READ);
  if (!description || isSettled) reading.note(`Deixei de lado ${quoted(reading.quoting)}.`);
  else {
    reading.ask(`Não entendi ${quoted(reading.quoting)}. Se muda o uso, a carga, os apoios ou a peça, diga como.`, {
      options: Object.keys(reading.command.options),
      choices: [{ ...IGNORE, label: 'Não muda nada' }],
    });
  }
}

export const UNREAD: Rule = when(({ purpose }) => purpose === 'new', idle(ADDS_NOTHING), weighClauses);
