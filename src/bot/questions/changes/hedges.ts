/**
 * The last word on a change. No list holds every way of making a figure a step, a refusal or another thing's, so the
 * burden is the other way round: a word that no rule read makes the change wait for a yes, unless it is known to be harmless.
 */
import { quoted } from '../../syntax/words.js';
import { byName } from '../carry-over.js';
import type { Current, Description } from '../describe.js';
import { holds, type Match, type Sentence } from '../language/sentence.js';
import { isTelling } from '../language/small-talk.js';
import { IGNORE, type Doubt } from '../reading.js';
import { DOWN, UP } from './gist.js';
import { NAMES_A_VALUE } from './lone-figure.js';

const A_DIFFERENCE = '(sobrou|sobra|sobram|sobraram|falt~|ganh~|perd[ie]~|diferenca de?|alias por) #any';
const A_REFUSAL =
  '(#any|eps|lajota|macica|trelicada|nervurada|trilho|deck) nao (quero|tem|tenho|vai|pode|cabe)? ,? $|(tudo menos|exceto) (eps|lajota|h #)';
const ANOTHER_JOB = 'usei|usou|usamos|fiz|fizemos|outra obra';

/** What rules leave in place of what they read. */
const READ = '_|peca|comodo';

/** These say only that there is a new value, or who it came from. */
const HARMLESS = [
  'mud~|troc~|alter~|ajust~|corrig~|atualiz~|substitu~|tent~|test~|simul~|experiment~|refa~|recalcul~|rod[ae]~|repet~|repit~|consider~',
  'deix~|mant~|poe|ponh~|bot[aeo]~|usad[ao]|us[eo]|usando|fize~|pref[ei]r~|pass[aeo]~|vir[ao]~|volt~|limit~|fix[aeo]~|trabalh~|exig~|empurr~',
  'abr[ae]|cavar|funcion~|(por|para) causa de (?!_|menos).|veio|vieram|vier|dava|daria|medi|medimos|medindo|conferi|err[aeo]~|esqueci|(faltou|esqueci de) (dizer|fal~)|alguma coisa|coisa|igua~|junto|real|resto',
  'laudo|sondagem|solo|tensao|geotecnic[ao]|arquitetura|planta|fabrica|cidade|moro|beira|gesso|base|letra|item|lado (?=e igual)|arranque|em-cima|embaixo',
  `(${UP}|${DOWN}|sob[ei]|subi~|cai~|desc~|alarg~|estic~|engross~|afin~) (?=((?!,).){0,4} (para|ate) (${READ}))`,
  `(?<=(para|ate) (${READ})),? (${UP}|${DOWN})|(mais|menos) (barato|leve|segur[ao]|em conta)|(?<=^|,)nao (e|sei)? (?=,|$)|(?<=(${READ}) ,? (e|mas)?)nao _`,
].join('|');

/** Any request may have these, but beside a figure they change what it is. */
const TELLS_BESIDE_A_FIGURE =
  'nao|sem|nem|menos|cort~|sobra|sobrou|muito|car[ao]|(vou|fui) (?=em comodo)|antes|vizinh[ao]|porque|(?<=_ a?)(maior|menor|abaixo|alem)|cada (?!vigota|nervura)';

/** A name that is still there was not the one that its figure was read by. */
const A_NAME = '(largura|altura|espessura|comprimento|capa|sobrecarga|flecha|momento|cortante|reacao)';

const A_STEP = 'soma~|mais (?=.? _)|(?<=_ .{0,3})mais';

/** A step is added to these, where it would take the place of any other. */
const ADDS_UP = 'g q parede paralela pontual concentrada parcial vigas laje caixa adicional andares'.split(' ');

/** In a clause of its own, a word is a reason for the change unless it could be a second change. */
const CHANGES_MORE = `(?!mais|menos)(${UP}|${DOWN})|dobr~|metade|sem|engastada|apoiada|balanco|parede|caixa|${NAMES_A_VALUE} (maior|menor)`;

function firstUnread(left: Sentence, { options }: Description, { command }: Current): Match | undefined {
  const isAdded = [...byName(options).keys()].every((name) => ADDS_UP.includes(name));
  const others = ['laje', 'viga', 'pilar'].filter((name) => name !== command.name && !(name in command.options));
  const tells = `${TELLS_BESIDE_A_FIGURE}|(${[A_NAME, ...others].join('|')}) (?=(?!,).{0,2} _)|(?<=_ de)${A_NAME}`;
  const marked = left.findAll(isAdded || !/\d/.test(options) ? tells : `${tells}|${A_STEP}`).map(({ from }) => from);
  return left.findAll('.').find(({ text, from }) => {
    if (!holds(left.clauseAt(from), READ)) return holds(text, CHANGES_MORE) || left.precedes(CHANGES_MORE, from + 1);
    return marked.includes(from) || (isTelling(text) && !(isAdded && holds(text, UP)));
  });
}

/** The change, or a question that offers it. `asked` is the question that it answers, which stays open until a yes. */
export function confirmedIfHedged(
  changed: Description,
  sentence: Sentence,
  current: Current,
  asked?: Doubt,
): Description {
  const { head, options, doubts } = changed;
  if (options === '' || doubts.length > 0) return changed;
  const left = changed.unread?.copy();
  left?.rewrite(`(${HARMLESS})`, ({ text }) => (text.includes('_') ? '_' : ''));
  // The question's own words were put there to read the answer in.
  left?.rewrite('.', ({ text }) => (asked?.frame?.split(' ').includes(text) ? '' : undefined));
  const word = left && firstUnread(left, changed, current);
  const isRefused = sentence.has(A_REFUSAL) && !sentence.typed.includes('?');
  if (!word && !isRefused && (asked || !sentence.has(`${A_DIFFERENCE}|${ANOTHER_JOB}`))) return changed;
  const why = word ? `Não sei se ${quoted(left.quote(word))} muda algo. ` : '';
  const answer = head === undefined ? options : `${head} ${options}`;
  const doubt = {
    ...(asked ?? { text: sentence.typed, options: [] }),
    question: `${why}É para calcular com “${answer}”? Se não, ${asked ? 'responda só com o valor' : 'diga o dado e o valor final'}.`,
    choices: [{ label: `Sim, ${head?.slice(1) ?? options}`, answer }, ...(asked ? [] : [{ ...IGNORE, label: 'Não' }])],
  };
  return { ...changed, head: undefined, options: '', entailed: [], doubts: [doubt] };
}
