/**
 * The reader's door. By rules alone, it takes a message in a person's own words to one of five endings: a calculation,
 * a question about it, a look-up, advice on safety, or word that Prumo does not cover it.
 */
import { Refusal } from '../../core/refusal.js';
import type { CommandSpec } from '../syntax/command-spec.js';
import { splitPairs } from '../syntax/pairs.js';
import { commandsNamed, parseCommand } from '../syntax/parse.js';
import { tidy } from '../syntax/words.js';
import { IS_NEW_WORK, type Harm } from './damage/replies.js';
import { definitionIn, loneTermIn, looseDefinitionIn, sureDefinitionIn, termIn } from './look-ups/definitions.js';
import { whichMember, type Current, type Description } from './describe.js';
import { describe } from './going-on.js';
import type { Sentence } from './language/sentence.js';
import { sentenceOf } from './language/terms.js';
import { lookUpIn } from './look-ups/look-ups.js';
import type { Member } from './members/member.js';
import { figureNamed, wantedIn } from './named-figures.js';
import { UNCOVERED_MEMBERS, UNCOVERED_TOPICS, type Uncovered } from './not-covered.js';
import { isGreeting, requestIn } from './requests.js';
import { amongRivals } from './rivals.js';
import { isMember, namedIn, refersBack } from './subject.js';
import { troubleIn, type Strength } from './damage/trouble.js';

export type Understanding =
  | Description
  /** A whole command, as it could have been typed. */
  | { readonly kind: 'command'; readonly text: string; readonly assumed?: readonly string[] }
  | { readonly kind: 'harm'; readonly harm: Harm }
  | { readonly kind: 'uncovered'; readonly uncovered: Uncovered };

type Known = CommandSpec & { readonly kind: 'calculation' | 'chat' };

/** No description has more, and trying every slot on a thousand would take a noticeable time. */
const MOST_FIGURES = 60;

const NAME_PAIR = /(?<![\p{L}\d])nome ?[:=] ?("[^"]*"|“[^”]*”|[^ ,;?]+)/iu;

const command = (text: string | undefined): Understanding | undefined =>
  text === undefined ? undefined : { kind: 'command', text };

const calculationsIn = (commands: readonly Known[]): Known[] => commands.filter(({ kind }) => kind === 'calculation');

/** A command that lacks only its slash. */
function isWellFormed(commands: readonly CommandSpec[], text: string): boolean {
  try {
    return splitPairs(text).pairs.length > 0 && parseCommand(commands, text).argument === '';
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

/** "Tira a parede" and "o pilar mudou pra 20x40" change the calculation in hand, where nothing else is said. */
const isOnPaper = (sentence: Sentence, current: Current | undefined): boolean =>
  (current !== undefined && sentence.has('^ (laje|viga|pilar|sapata|escada) (mudou|passou) para #any ,? $')) ||
  (['parede', 'paralela', 'divisorias'].some((name) => current?.standing.has(name)) &&
    sentence.has('^ (e|se|agora){0,2} tirar parede ,? $'));

const ASKS_FOR_A_DESIGN =
  'tabela|comparar|barato|calcular|verificar|(qual|que) (laje|viga|pilar|vigota|trelica)|^ .{1,3} ,? $|precisa de|quero|vou|fazer|, faz|^ faz|qual .{0,2} (ferro|armadura|altura|espessura|medida)|aguenta|de quanto|compro|comprar|peco|como armo|como armadura|^ (armadura|ferro) de|passa (para|em)|ajud~ (com|em)|que (espessura|altura|ferro|medida)|maior vao';

/** With no figures, a question about a member is likelier about a term of the glossary than a request to design one. */
function withoutFigures(sentence: Sentence, current: Current | undefined): string | undefined {
  if (sentence.has('#any (?<!^ .{0,6} significa .{1,3}|que e (esse|isso)? . .)') || (current && refersBack(sentence)))
    return undefined;
  if (sentence.has('(eps|lajota) ou (de|com)? (eps|lajota)')) return '/explicar enchimento';
  if (sentence.has('custo') && !current && !sentence.has('comparar')) return '/precos';
  return sentence.has('maior vao|vao maximo') ? undefined : looseDefinitionIn(sentence.typed);
}

/** With a calculation in hand, "qual a flecha?" is about it, and "e com cobrimento 3?" changes it. */
const isAboutCurrent = (sentence: Sentence): boolean =>
  sentence.has(
    '^ (e|mas|agora|se|trocar|mudar){1,3} (?!qual|quanto|quando)|^ carga (e|era) de? #any|^ (q|em vez de # .|# ferro de) # ,? $|^ (com|usar|colocar|tenta~) #? (ferro|#mm|de #bar)|^ e? quanto ferro de #bar (precisa|vai)? ,? $',
  ) ||
  (sentence.has('^ .{0,4} ,? $') && wantedIn(sentence).length > 0 && !sentence.has('#any|minimo|norma|limite'));

const WONDERS = 'como|porque|quando|onde|incluido';

/** A term of the glossary, for a sentence that could be read as nothing better. */
function lastResort(sentence: Sentence, isOfAMember: boolean): string | undefined {
  const [term] = wantedIn(sentence).flatMap((wanted) => figureNamed(wanted)?.term ?? []);
  if (term !== undefined) return `/explicar ${term}`;
  if (sentence.has('#any')) return undefined;
  // "Steel deck pro mezanino" describes a slab, though the glossary has its name.
  const isDescription = isOfAMember && !sentence.has(WONDERS);
  return loneTermIn(sentence.typed) ?? (isDescription ? undefined : termIn(sentence.typed));
}

function bestDescription(
  sentence: Sentence,
  named: Member | undefined,
  commands: readonly CommandSpec[],
  current: Current | undefined,
): Description | undefined {
  const afresh = (member: Member): Description | undefined => describe(sentence, member, commands, undefined);
  if (named && !current) return amongRivals(sentence, named, afresh);
  const first = describe(sentence, named, commands, current);
  if (!named || first?.head === undefined || first.goesOn || refersBack(sentence)) return first;
  return amongRivals(sentence, named, (member) => (member === named ? first : afresh(member)));
}

const HAS_MAIN_DATA = /(?:^| )(?:vaos?|lx|le|x|desnivel|n[kdg]|[mv][dk]|spt):|^\/(?:vaomax|tabela|secao)/;

const FEW_TERMS = 6;

/** How much of a message its reading accounts for. A term of the glossary may be only a word that it holds. */
function strengthOf(understood: Understanding | undefined, sentence: Sentence, current: Current | undefined): Strength {
  if (understood?.kind === 'calculation') {
    const { head, options, goesOn } = understood;
    if (head !== undefined && !goesOn && HAS_MAIN_DATA.test(`${head} ${options}`)) return 'calculation';
    if ((head === undefined || goesOn) && options !== '') return 'followUp';
  }
  // Under a calculation, "a viga ficou alta" is about that.
  if (current && (refersBack(sentence) || sentence.tokens.length <= FEW_TERMS)) return 'followUp';
  if (understood?.kind === 'command') return understood.text.startsWith('/explicar') ? 'topic' : 'lookUp';
  return current || understood?.kind === 'uncovered' ? 'topic' : 'nothing';
}

const A_MEASURE = '#m|#cm|#mm|#size|#list|#force|#line|#area|#moment|[0-9],~|(vao|ferro) de? #';

/** The endings, in the order in which they claim a sentence. */
function ending(
  sentence: Sentence,
  commands: readonly Known[],
  current: Current | undefined,
): Understanding | undefined {
  const request = isGreeting(sentence) ? '/start' : requestIn(sentence);
  if (request !== undefined) return command(request);

  const meaning = sentence.has(`${A_MEASURE}|custo|barato`) ? undefined : sureDefinitionIn(sentence.typed);
  if (meaning !== undefined) return command(meaning);

  const named = namedIn(sentence);
  if (named && !isMember(named)) return { kind: 'uncovered', uncovered: named };

  const lookUp = current && isAboutCurrent(sentence) ? undefined : lookUpIn(sentence, commands);
  // A member's bars and span could pass for bars and their length.
  if (lookUp && !(named && lookUp.text.startsWith('/aco'))) return { kind: 'command', ...lookUp };

  const described = bestDescription(sentence, named, calculationsIn(commands), current);
  const isAboutAMember = named !== undefined || described?.options.startsWith('vao:');
  const isComplete =
    isAboutAMember &&
    described?.doubts.length === 0 &&
    / |^vao:/.test(described.options) &&
    described.head !== '/comparar';
  if (lookUp && !(isComplete && /\b(?:vaos?|lx|le):/.test(described.options))) return { kind: 'command', ...lookUp };

  // With no member to be about, a sentence is about what it names in passing: "a casa sobre radier".
  const subjects = named || described || current ? UNCOVERED_TOPICS : [...UNCOVERED_MEMBERS, ...UNCOVERED_TOPICS];
  const uncovered = subjects.find(({ phrase }) => sentence.has(phrase));
  if (uncovered && !uncovered.isOftenAnAside) return { kind: 'uncovered', uncovered };

  const explained = uncovered ? undefined : withoutFigures(sentence, current);
  if (explained !== undefined) return command(explained);

  if (uncovered && !isComplete) return { kind: 'uncovered', uncovered };

  const isMeant =
    described?.head === undefined ||
    described.goesOn ||
    (named && described.wanted.length > 0 && sentence.has('vai|fica|preciso|precisa')) ||
    (current && refersBack(sentence)) ||
    sentence.has(`#any|${ASKS_FOR_A_DESIGN}`);
  if (described && isMeant) return described;
  return (
    command(lastResort(sentence, described !== undefined)) ?? described ?? (current ? undefined : whichMember(sentence))
  );
}

/** `current` is what the person was last talking about. Nothing comes back for a message that says nothing known. */
export function understand(message: string, commands: readonly Known[], current?: Current): Understanding | undefined {
  const typed = tidy(message);
  if (isWellFormed(calculationsIn(commands), typed)) return command(`/${typed}`);
  const [firstWord = '', ...otherWords] = typed.split(' ');
  const isChatCommand = commandsNamed(commands, firstWord).some(({ kind }) => kind === 'chat');
  if (isChatCommand && splitPairs(otherWords.join(' ')).lead === '') return undefined;
  const definition = definitionIn(typed);
  if (definition !== undefined) return command(definition);
  // A name stays text, whatever it holds.
  const [namePair] = NAME_PAIR.exec(typed) ?? [];
  const sentence = sentenceOf(typed.replace(NAME_PAIR, ','));
  if (sentence.findAll('#any').length > MOST_FIGURES) {
    throw new Refusal('too_long', 'São números demais para uma frase. Mande uma peça de cada vez.');
  }
  const understood = ending(sentence, commands, current);
  const trouble = isOnPaper(sentence, current)
    ? undefined
    : troubleIn(sentence, strengthOf(understood, sentence, current));
  if (trouble?.isTold) return { kind: 'harm', harm: trouble.harm };
  if (understood?.kind !== 'calculation') return understood;
  const { options, doubts } = understood;
  return {
    ...understood,
    options: namePair === undefined ? options : `${options.replace(/ ?nome:\S+$/, '')} ${namePair}`.trim(),
    doubts: trouble && (!trouble.isFaint || doubts.length > 0) ? [IS_NEW_WORK, ...doubts] : doubts,
  };
}
