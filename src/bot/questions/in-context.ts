/** The reader's door for a message that follows a calculation, where some words mean more than they do in a first one. */
import { memberNamedIn } from '../commands/building/index.js';
import { fold } from '../syntax/words.js';
import { CORRECTION } from './changes/gist.js';
import { IS_NEW_WORK } from './damage/replies.js';
import { asksForAMeaning } from './look-ups/definitions.js';
import { changeOf, type Current, type Description } from './describe.js';
import { describe } from './going-on.js';
import type { Sentence } from './language/sentence.js';
import { sentenceOf } from './language/terms.js';
import { wantedIn } from './named-figures.js';
import { isMember, namedIn, refersBack } from './subject.js';
import { understand, type Understanding } from './understand.js';

type Commands = Parameters<typeof understand>[1];

const INTERJECTIONS =
  /^(?:(?:u[eé]|uai|oxe|eita|ah+|ih|hum+|t[aá]|n[aã]o,|poxa|nossa|blz|beleza|show|ok|certo|deixa eu)[ ,.!]+)+/iu;

/** Whatever the name is, it is only text: "salva como cozinha" gives no use. */
const RENAMES =
  /^(?:salv[ae]|cham[ae]|renomei[ae]|nomei[ae])r? (?:el[ae] |isso |ess[ae] )?(?:como|de|pra|para) ([\p{L}\d]+(?: [\p{L}\d]+){0,2})\.?$/iu;

/** These can be of nothing but the result in hand. */
const OF_THE_RESULT: readonly (readonly [phrase: string, command: string])[] = [
  [
    '^ (e|entao|mas|,)* (nao? (passou|passa|atendeu|de|deu|aguenta)|qual solucao|que (faco|fazer) agora?) (entao|,)* $',
    '/porque',
  ],
  ['^ (pode|entao|sim|,)* (aplic~|faz que (sugeriu|disse|falou)|usar sugestao) (isso|,)* $', '/corrigir'],
];

const ASKING_WORDS =
  /\?|\b(?:o ?que|oq|o q|qual|quais|quant[oa]s?|como|quando|onde|por ?que|pq|pra que|expli|signific|defin|diferenca|entend|conceito)/;

export const isAQuestion = (text: string): boolean => ASKING_WORDS.test(fold(text));

/** What is asked of the standard or of a catalogue, whatever is in hand. */
const ASKS_IN_GENERAL =
  'minimo|maximo|norma|limite|pode (?!ser # de)|dia|tempo|quando|como|porque|carga|area|trocar|lugar|vez|equival~|mm|polegada|cobrimento';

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

/** A longer question is about more than one of its nouns. */
const MOST_TERMS_OF_A_QUESTION = 7;

/** A short question that nothing could read asks for the first figure that it names: "número de degraus?". */
function figureAskedFor(sentence: Sentence): Description | undefined {
  const { typed, terms } = sentence;
  const isAsking = typed.includes('?') || sentence.has('^ .? (qual|que|quanto)');
  if (!isAsking || asksForAMeaning(typed) || terms.length > MOST_TERMS_OF_A_QUESTION) return undefined;
  if (sentence.has(`#any|sem|com|se|${ASKS_IN_GENERAL}`)) return undefined;
  const wanted = terms
    .map((term) => (term === 'largura' ? 'medida' : term))
    .flatMap((term) => [`quanto ${term}`, `quanto de ${term}`, `qual ${term}`])
    .flatMap((question) => wantedIn(sentenceOf(question)));
  return wanted.length > 0 ? { ...changeOf(''), wanted: wanted.slice(0, 1) } : undefined;
}

/** A term that is only mentioned is not one to define. */
function mayAskForAMeaning(sentence: Sentence): boolean {
  if (sentence.has('^ e? (com|sem|tirar)')) return false;
  return (sentence.typed.split(' ').length <= 2 && !refersBack(sentence)) || isAQuestion(sentence.typed);
}

/** With a house in hand, whatever else is said of one of its members opens it. */
function memberOpened(sentence: Sentence, { command }: Current): Understanding | undefined {
  const member = command.name === 'pavimento' && !sentence.has('#any') ? memberNamedIn(sentence.typed) : undefined;
  return member === undefined ? undefined : { kind: 'command', text: `/ver ${member}` };
}

/** What a message comes to beside a finished calculation, given what the reader made of it. */
function besideResult(
  understood: Understanding | undefined,
  sentence: Sentence,
  commands: Commands,
  current: Current,
): Understanding | undefined {
  const [, request] = OF_THE_RESULT.find(([phrase]) => sentence.has(phrase)) ?? [];
  if (request !== undefined) return { kind: 'command', text: request };
  if (!understood) return memberOpened(sentence, current) ?? figureAskedFor(sentence);
  // "Digitei errado" tells of no fault in the work.
  if (understood.kind === 'calculation' && !understood.head && sentence.has(`(${CORRECTION}) .{0,3} $`))
    return { ...understood, doubts: understood.doubts.filter((doubt) => doubt !== IS_NEW_WORK) };
  const command = understood.kind === 'command' ? understood.text : '';
  if (/^\/(?:aco|norma) /.test(command)) return ratherOfCurrent(sentence, commands, current) ?? understood;
  if (!command.startsWith('/explicar')) return understood;
  if (!mayAskForAMeaning(sentence)) return ratherOfCurrent(sentence, commands, current);
  return (sentence.has('^ (qual|que)|^ . ,? $') ? undefined : figureAskedFor(sentence)) ?? understood;
}

export function understandAfter(
  text: string,
  commands: Commands,
  current: Current | undefined,
): Understanding | undefined {
  const name = current && RENAMES.exec(text)?.[1];
  if (name) return changeOf(`nome:"${name}"`);
  const plain = text.replace(INTERJECTIONS, '');
  const understood =
    understand(text, commands, current) ?? (plain === text ? undefined : understand(plain, commands, current));
  return current?.id === undefined ? understood : besideResult(understood, sentenceOf(text), commands, current);
}
