/**
 * A message that describes a whole member means what it would as a first message, whatever is in hand or was asked.
 * Only words that tie it to what came before make it a change or an answer.
 */
import { pathOf, type CommandSpec } from '../syntax/command-spec.js';
import { asTyped, byName, ROOM } from './carry-over.js';
import { currentOf, type Current, type Description } from './describe.js';
import { HAS_CHANGED, hintedBeside, isTheSame, isUnder } from './going-on.js';
import type { Sentence } from './language/sentence.js';
import { sentenceOf } from './language/terms.js';
import { BEAM } from './members/beam.js';
import { HOUSE } from './members/house.js';
import { SLAB } from './members/slab.js';
import type { Doubt } from './reading.js';
import { memberFor, namedIn, refersBack, systemOf } from './subject.js';

/** By system: what it cannot be calculated without, each with the options that may give it. */
const NEEDS: Readonly<Record<string, readonly string[]>> = {
  viga: ['vaos', 'g q laje parede pontual parcial vigas'],
  secao: ['b', 'md mk vd vk td tk as armadura'],
  pilar: ['le', 'nk nd ng'],
  escada: ['vao desnivel'],
  sapata: ['nk ng', 'tensao spt'],
  estaca: ['spt'],
  bloco: ['nk ng', 'pilar'],
  pavimento: ['x'],
};

function isWhole({ command, standing }: Current, doubts: readonly Doubt[]): boolean {
  if (command.name === 'vaomax' || command.name === 'tabela') return standing.size > 0;
  // A proposed grid is as good as a given one.
  const given = [...standing.keys(), ...doubts.flatMap(({ options }) => options.filter((name) => name === 'x'))];
  const needs = NEEDS[systemOf(command)] ?? ['vao lx'];
  const asked = command.name === 'cargamax' ? needs.slice(0, 1) : needs;
  return asked.every((names) => names.split(' ').some((name) => given.includes(name)));
}

/** As typed, since "é" opens a description where "e" goes on from one. */
const TIES_BACK =
  /^(?:(?:mas|ent[aã]o|ok|certo|beleza|t[aá]|ah)[ ,]+)*(?:e (?!o seguinte|a[ií][ ,])|em (?:maci[cç]a|treli[cç]ada|nervurada|trilho) |n[aã]o,|na verdade|ali[aá]s|errei|(?:troc|mud|refa[zç]|tent)\p{L}* )/iu;

export const tiesBack = (text: string): boolean => TIES_BACK.test(text);

/** Past the first clause, "essa laje" is the one that the message has itself described. */
function pointingAt({ command }: Current): string {
  const names = memberFor(command)?.names ?? command.name;
  return `^ ,? ((?!,).)* (esse|(?<!em)mesm[ao]) (${names})|mesm[ao] (coisa|carga|dado~|medida)|(${names}) anterior`;
}

/** With this many options, or words, a description stands alone though it opens as a change may: "é uma laje…". */
const ENOUGH_OPTIONS = 3;
const ENOUGH_WORDS = 9;

/** "A viga agora tem 6 m e 15 kN/m", and "qual o vão máximo da treliçada H20?" under a lattice slab, which keeps its loads. */
function isOfTheSame(sentence: Sentence, { command, standing }: Current, current: Current): boolean {
  const isOnlyADepth = standing.size === 1 && standing.has('h') && command.variant === current.command.variant;
  const isOfNoType = command.name === 'comparar' && isTheSame(sentence);
  return memberFor(command) === memberFor(current.command) && (sentence.has(HAS_CHANGED) || isOnlyADepth || isOfNoType);
}

/** It could be the answer to what was asked about `current`. */
function mayAnswer(sentence: Sentence, alone: Current, current: Current, question: Doubt): boolean {
  const [member, inHand] = [memberFor(alone.command), memberFor(current.command)];
  const opensWithAFigure = sentence.has('^ (e|de|tem|sao){0,2} #any');
  if (sentence.typed.includes('?') || /^(?:vaomax|tabela|cargamax)$/.test(alone.command.name)) return false;
  if (member === SLAB && inHand === BEAM) {
    const isCarried = sentence.tokens.length < ENOUGH_WORDS || sentence.has('aguenta|recebe|apoiada|lado|parede|viga');
    return question.options.includes('laje') && isCarried && !sentence.has('calcular laje');
  }
  if (member !== inHand) return member === SLAB && inHand === HOUSE && opensWithAFigure;
  const isNamed = namedIn(sentence) !== undefined && !opensWithAFigure && !isTheSame(sentence);
  const isOtherType = ![undefined, current.command.variant].includes(alone.command.variant);
  const isAsked = (name: string): boolean => question.options.includes(name) || ROOM.includes(name);
  const adds = (name: string): boolean => !current.standing.has(name) && (!isNamed || isAsked(name));
  return !isOtherType && [...alone.standing.keys()].every(adds);
}

/** For a text that does not tie back. `described` is its reading as a first message, and `question` what is being asked. */
export function standsAlone(
  text: string,
  described: Description,
  commands: readonly CommandSpec[],
  current: Current | undefined,
  question: Doubt | undefined,
): boolean {
  const alone = currentOf(commands, `${described.head} ${described.options}`);
  if (!alone || !isWhole(alone, described.doubts)) return false;
  const sentence = sentenceOf(text);
  const isNamed =
    namedIn(sentence) !== undefined || (sentence.has('eps|lajota') && current?.command.variant === undefined);
  const pointsBack = current && sentence.has(pointingAt(current));
  if (pointsBack || (current && !isNamed && !hintedBeside(sentence, current))) return false;
  if (current && (isUnder(sentence, pathOf(alone.command), current) || isOfTheSame(sentence, alone, current)))
    return false;
  if (current && question && mayAnswer(sentence, alone, current, question)) return false;
  if (alone.standing.size >= ENOUGH_OPTIONS || text.split(' ').length >= ENOUGH_WORDS) return true;
  // A slab of no type is only the one in hand, and one that is asked its type may come with its size.
  const isTypeOpen = alone.command.name === 'comparar' || (!current && alone.command.name === 'laje');
  return isNamed && !isTypeOpen && !refersBack(sentence) && !isTheSame(sentence);
}

/** Left out, these would make the next member lighter than the person may think. */
const LOADS = 'uso carga revestimento parede paralela divisorias pontual concentrada caixa q laje andares'.split(' ');

const LONGEST_LIST = 80;

/** A member of the same kind may have been meant as the same one, so it is told what it did not get. */
export function whatIsLeft(
  described: Description,
  commands: readonly CommandSpec[],
  { command, standing, id }: Current,
): string[] {
  const alone = currentOf(commands, described.head)?.command;
  const said = byName(described.options);
  const left = [...standing].filter(([name]) => !said.has(name) && (id === undefined || LOADS.includes(name)));
  if (!alone || memberFor(alone) !== memberFor(command) || left.length === 0) return [];
  const list = asTyped(left);
  return [`Li como outra peça, sem ${list.length > LONGEST_LIST ? 'os dados' : list} da anterior.`];
}
