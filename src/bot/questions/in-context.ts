/** The reader's door for a message that follows a calculation, where some words mean more than they do in a first one. */
import { memberNamedIn } from '../commands/building/index.js';
import { fold } from '../syntax/words.js';
import { CORRECTION } from './changes/gist.js';
import { IS_NEW_WORK } from './damage.js';
import { changeOf, type Current, type Description } from './describe.js';
import { describe } from './going-on.js';
import type { Sentence } from './language/sentence.js';
import { sentenceOf } from './language/terms.js';
import { isMember, namedIn, refersBack } from './subject.js';
import { understand, type Understanding } from './understand.js';

type Commands = Parameters<typeof understand>[1];

const INTERJECTIONS =
  /^(?:(?:u[eé]|uai|oxe|eita|ah+|ih|hum+|t[aá]|n[aã]o,|poxa|nossa|blz|beleza|show|ok|certo|deixa eu)[ ,.!]+)+/iu;

/** What is asked of the standard or of a catalogue, whatever is in hand. */
const ASKS_IN_GENERAL =
  'minimo|maximo|norma|limite|pode|dia|tempo|quando|como|porque|carga|area|trocar|lugar|vez|equival~|mm|polegada|cobrimento';

/** "Veio com 2 ferros de 8" and "qual malha vai na capa?" are about the calculation, though each names a look-up. */
function ratherOfCurrent(sentence: Sentence, commands: Commands, current: Current): Description | undefined {
  const named = namedIn(sentence);
  if (sentence.has(ASKS_IN_GENERAL) || (named && !isMember(named))) return undefined;
  const calculations = commands.filter(({ kind }) => kind === 'calculation');
  const described = describe(sentence, named, calculations, current);
  if (!described || described.head !== undefined || described.doubts.length > 0) return undefined;
  const isAsked = described.wanted.length > 0 && !sentence.has('#any');
  return isAsked || (described.options !== '' && !sentence.has('qual|quanto')) ? described : undefined;
}

/** A question that nothing could read, cut down to its first noun: "que ferro vai em cima?" asks "qual ferro". */
function plainestQuestion(text: string): string | undefined {
  const sentence = sentenceOf(text);
  const [how, noun] = sentence.findAll('^ .? <qual|que|quanto> de? <.>')[0]?.parts ?? [];
  return noun === undefined || sentence.has('#any') ? undefined : `${how === 'quanto' ? 'quanto de' : 'qual'} ${noun}`;
}

const ASKING_WORDS =
  /\?|\b(?:o ?que|oq|o q|qual|quais|quant[oa]s?|como|quando|onde|por ?que|pq|pra que|expli|signific|defin|diferenca|entend|conceito)/;

export const isAQuestion = (text: string): boolean => ASKING_WORDS.test(fold(text));

function mayAskForAMeaning(sentence: Sentence): boolean {
  if (sentence.has('^ e? (com|sem|tirar)')) return false;
  const isATermAlone = sentence.typed.split(' ').length <= 2 && !refersBack(sentence);
  return isATermAlone || isAQuestion(sentence.typed);
}

/** "Digitei errado" tells of no fault in the work. */
const withoutAlarm = (change: Description): Description => ({
  ...change,
  doubts: change.doubts.filter((doubt) => doubt !== IS_NEW_WORK),
});

/** These can be of nothing but the result in hand. */
const OF_THE_RESULT: readonly (readonly [phrase: string, command: string])[] = [
  [
    '^ (e|entao|mas|,)* (nao? (passou|passa|atendeu|de|deu|aguenta)|qual solucao|que (faco|fazer) agora?) (entao|,)* $',
    '/porque',
  ],
  ['^ (pode|entao|sim|,)* (aplic~|faz que (sugeriu|disse|falou)|usar sugestao) (isso|,)* $', '/corrigir'],
];

/** Whatever the name is, it is only text: "salva como cozinha" gives no use. */
const RENAMES =
  /^(?:salv[ae]|cham[ae]|renomei[ae]|nomei[ae])r? (?:el[ae] |isso |ess[ae] )?(?:como|de|pra|para) ([\p{L}\d]+(?: [\p{L}\d]+){0,2})\.?$/iu;

function secondTry(text: string, commands: Commands, current: Current | undefined): Understanding | undefined {
  const plain = text.replace(INTERJECTIONS, '');
  const understood = plain === text ? undefined : understand(plain, commands, current);
  const question = understood || !current ? undefined : plainestQuestion(plain);
  const asked = question === undefined ? undefined : understand(question, commands, current);
  return asked?.kind === 'calculation' && !asked.head && asked.options === '' ? asked : understood;
}

export function understandAfter(
  text: string,
  commands: Commands,
  current: Current | undefined,
): Understanding | undefined {
  const name = current && RENAMES.exec(text)?.[1];
  if (name) return changeOf(`nome:"${name}"`);
  const understood = understand(text, commands, current) ?? secondTry(text, commands, current);
  if (current?.id === undefined) return understood;
  const sentence = sentenceOf(text);
  const [, request] = OF_THE_RESULT.find(([phrase]) => sentence.has(phrase)) ?? [];
  if (request !== undefined) return { kind: 'command', text: request };
  if (understood?.kind === 'calculation' && !understood.head && sentence.has(`(${CORRECTION}) .{0,3} $`))
    return withoutAlarm(understood);
  const command = understood?.kind === 'command' ? understood.text : '';
  // A term that is only mentioned is not one to define.
  if (command.startsWith('/explicar') && !mayAskForAMeaning(sentence))
    return ratherOfCurrent(sentence, commands, current);
  if (/^\/(?:aco|norma) /.test(command)) return ratherOfCurrent(sentence, commands, current) ?? understood;
  const member =
    !understood && current.command.name === 'pavimento' && !sentence.has('#any') ? memberNamedIn(text) : undefined;
  return member === undefined ? understood : { kind: 'command', text: `/ver ${member}` };
}
