/** Reads a sentence as the description of a calculation: a new one, or a change to the one in hand. */
import { pathOf, type CommandSpec } from '../syntax/command-spec.js';
import { splitPairs } from '../syntax/pairs.js';
import { AUDIT } from './guards/audit.js';
import { carryOver, type Standing } from './carry-over.js';
import { CONCERNS } from './guards/concerns.js';
import { FALSE_FIGURES } from './guards/false-figures.js';
import type { Sentence } from './language/sentence.js';
import { COMMON_RULES, MATERIAL_SLOTS } from './members/materials.js';
import type { Member, Path } from './members/member.js';
import { namesTwoTypes } from './members/slab-types.js';
import { ASKED_AT_A_SUPPORT, figureNamed, wantedIn } from './named-figures.js';
import { HOLDING } from './paraphrases/holding.js';
import { MAKING, OPEN_MATTERS } from './paraphrases/making.js';
import { VARIANT_OPTION, variantPrompt } from './prompts.js';
import { QUALIFIERS } from './guards/qualifiers.js';
import { amounts, idle, IGNORE, MOST_DOUBTS, Reading, when, type Doubt, type Purpose } from './reading.js';
import { placeFigures } from './slots.js';
import { commandAt, largestLoadOf, memberFor } from './subject.js';
import { askAboutLostFigure } from './guards/traces.js';
import { UNREAD } from './guards/unread.js';

export interface Description {
  readonly kind: 'calculation';
  /** The path of a new calculation; nothing for a change. */
  readonly head: string | undefined;
  readonly options: string;
  /** Nothing is calculated until each is answered. */
  readonly doubts: readonly Doubt[];
  /** What was taken for granted. */
  readonly assumed: readonly string[];
  /** The figures that were asked for by name. */
  readonly wanted: readonly string[];
  /** Options that nobody said, and that change only because others do. */
  readonly entailed?: readonly string[];
  /** It is new, but keeps the data of the calculation in hand. */
  readonly goesOn?: boolean;
  /** The sentence, less what the rules took from it. */
  readonly unread?: Sentence;
}

/** A change to the calculation in hand that leaves nothing in doubt. */
export const changeOf = (options: string, assumed: readonly string[] = []): Description => ({
  kind: 'calculation',
  head: undefined,
  options,
  doubts: [],
  assumed,
  wanted: [],
});

/** The calculation, or the unfinished command, that the person was last talking about. */
export interface Current {
  readonly command: CommandSpec;
  readonly standing: Standing;
  /** Its entry, if it has been calculated. */
  readonly id: string | undefined;
  /** The options that the last message changed. */
  readonly recent?: readonly string[] | undefined;
}

export function currentOf(
  commands: readonly CommandSpec[],
  text: string | undefined,
  id?: string,
): Current | undefined {
  const { lead } = splitPairs(text ?? '');
  const [name = '', variant] = lead.slice(1).split(' ');
  const command = commandAt(commands, { name, variant }) ?? commandAt(commands, { name });
  const { pairs } = splitPairs(text ?? '', command?.options);
  return command && { command, standing: new Map(pairs.map(({ key, value }) => [key, value])), id };
}

/** A command with no table of its own is still read by the names of its options. */
const ANY_MEMBER: Pick<Member, 'rules' | 'slots' | 'finish'> = { rules: [], slots: () => MATERIAL_SLOTS, finish() {} };

const PARAPHRASES = [...HOLDING, ...MAKING];

const ASKED_BARS = idle('quanto ferro de #bar');

/** People count any filler by the name that they know best, so "quantos isopor?" changes none. */
const COUNTED_FILLER = when(
  ({ purpose }) => purpose === 'change',
  idle('(quanto|quantidade) (de|peca|placa|bloco){0,2} (eps|lajota) (?!de? h? #any)'),
);

/** What a figure that was asked for needs, beyond what the calculation does. */
function provideFor(wanted: readonly string[], reading: Reading): void {
  const hasNo = (...names: string[]): boolean => names.every((name) => reading.known(name) === undefined);
  // The least steel is the same whatever the moment.
  if (wanted.includes('minima') && hasNo('md', 'mk', 'vd', 'vk', 'as', 'armadura')) reading.offer(['md'], '0');
  const needsWidth = wanted.some((each) => figureNamed(each)?.needsWidth) && reading.takes('escoras');
  if (!needsWidth || !reading.takes('largura') || hasNo('vao') || !hasNo('largura')) return;
  reading.quoting = '';
  reading.ask('Para as quantidades, qual é o outro lado da laje, em metros?', {
    options: ['largura'],
    choices: [...amounts('m', '3', '4', '5', '6', '8'), IGNORE],
    frame: 'largura {}',
  });
}

/** What a slab carries depends on its depth, and whoever asks has one in mind. */
function askDepthToLoad(reading: Reading): void {
  if (reading.command.name !== 'cargamax' || reading.takes('b') || reading.known('h') !== undefined) return;
  reading.quoting = '';
  reading.ask('Qual é a altura total da laje, em cm?', {
    options: ['h'],
    choices: amounts('cm', '10', '12', '14', '16', '20', '25'),
    frame: 'altura {}',
  });
}

export function read(sentence: Sentence, command: CommandSpec, purpose: Purpose, current?: Current): Description {
  const member = memberFor(command) ?? ANY_MEMBER;
  const standing = purpose === 'new' ? undefined : current?.standing;
  const reading = new Reading(command, sentence.copy(), purpose, standing ?? new Map());
  for (const rule of [ASKED_BARS, COUNTED_FILLER, ...FALSE_FIGURES, ...PARAPHRASES, ...COMMON_RULES, ...member.rules])
    rule(reading);
  placeFigures(reading, member.slots(reading));
  if (purpose === 'new' && current) carryOver(reading, current.command, current.standing);
  member.finish(reading);
  reading.runDeferred();
  for (const rule of [ASKED_AT_A_SUPPORT, ...QUALIFIERS, ...CONCERNS, ...OPEN_MATTERS, ...AUDIT, UNREAD]) rule(reading);
  const wanted = wantedIn(sentence);
  provideFor(wanted, reading);
  if (!current) askDepthToLoad(reading);
  const sources = reading.sources.length > 0 ? [`de:${reading.sources.join('+')}`] : [];
  const pairs = reading.pairs();
  if (purpose === 'new') askAboutLostFigure(reading, pairs);
  const options = [...pairs, ...sources].join(' ');
  return {
    kind: 'calculation',
    head: purpose === 'new' ? pathOf(command) : undefined,
    options,
    doubts: reading.doubts.slice(0, MOST_DOUBTS),
    assumed: reading.notes,
    wanted,
    goesOn: purpose === 'new' && current !== undefined,
    ...(current && { unread: reading.sentence }),
  };
}

/** A room with no type of slab gets every type, side by side; if it says what only one type has, the type is asked. */
function slabOfNoType(sentence: Sentence, name: string, commands: readonly CommandSpec[]): Description {
  const comparison =
    name === 'laje' && !namesTwoTypes(sentence) ? commandAt(commands, { name: 'comparar' }) : undefined;
  const compared = comparison && read(sentence, comparison, 'new');
  const hasRoom = /\b(?:vao|lx):/.test(compared?.options ?? '');
  if (compared && hasRoom && compared.doubts.length === 0 && compared.wanted.every((id) => id === 'altura')) {
    return { ...compared, assumed: [...compared.assumed, 'Sem o tipo da laje, comparei todos.'] };
  }
  const doubt = {
    ...variantPrompt(commands.filter((command) => command.name === name)),
    frame: `laje {} , ${sentence.typed}`,
  };
  return { kind: 'calculation', head: `/${name}`, options: '', doubts: [doubt], assumed: [], wanted: [] };
}

const SOUNDS_LIKE_A_MEMBER =
  '^ (?=.* (#size|#m|#force|#line|#area|vao e? de? #))(.{1,7} $|.* (aguenta|passa|[1-9] de #bar|ferro|armadura|vao|calcular|carga|concreto))';

/** Sizes with no member: the sentence is read again with the answer before it. */
export function whichMember(sentence: Sentence): Description | undefined {
  if (!sentence.has(SOUNDS_LIKE_A_MEMBER)) return undefined;
  const doubt: Doubt = {
    text: '',
    question: 'De que peça são essas medidas?',
    options: [VARIANT_OPTION],
    choices: ['Laje', 'Viga', 'Pilar', 'Escada', 'Sapata', 'Casa'].map((label) => ({ label, answer: label })),
    frame: `{} ${sentence.typed}`,
  };
  return { kind: 'calculation', head: '/laje', options: '', doubts: [doubt], assumed: [], wanted: [] };
}

/** `origin` is a slab whose room and loads go on. */
export function describeNew(
  sentence: Sentence,
  path: Path,
  commands: readonly CommandSpec[],
  origin?: Current,
): Description | undefined {
  const command = largestLoadOf(path, sentence, commands) ?? commandAt(commands, path);
  if (command) return read(sentence, command, 'new', origin);
  return commands.some(({ name }) => name === path.name) ? slabOfNoType(sentence, path.name, commands) : undefined;
}
