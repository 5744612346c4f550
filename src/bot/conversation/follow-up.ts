/** Goes on from what the person was talking about: changes a calculation, or completes a request that was left open. */
import { Refusal } from '../../core/refusal.js';
import type { CalculationEntry, Received } from '../../store/records.js';
import type { Section } from '../../store/settings.js';
import type { CalculationCommand } from '../commands/command.js';
import type { Reply } from '../messages.js';
import { VARIANT_OPTION } from '../questions/prompts.js';
import { MOST_DOUBTS, type Doubt } from '../questions/reading.js';
import { code, type RichText } from '../rich-text.js';
import { splitPairs } from '../syntax/pairs.js';
import { fold } from '../syntax/words.js';
import { askAbout, askOrRefuse, askVariant, invite, startCalculation } from './ask.js';
import { makesSense } from './defaults.js';
import { openRequestOf, passedOver, resume, type OpenRequest, type Resumed } from './open-request.js';
import { mergeOptions, nameOf, namesIn, readHead, splitWritten, withoutOptions } from './option-text.js';
import { conversationDefaults, fulfil, type Order } from './order.js';
import { revised } from './plan-edits.js';
import { calculationsOf, noCalculation, type Topic } from './recall.js';
import { receiverFor } from './receivers.js';
import { exampleChange } from './result-reply.js';
import type { Turn } from './turn.js';
import { clip, describeEntry, framed, textReply } from './wording.js';

/** What one message says towards a calculation. */
export interface Said {
  readonly options: string;
  /** Lines for the reply. */
  readonly notes: RichText;
  /** It came in words, so the reply shows what they were taken for. */
  readonly isRead?: boolean;
  /** Options that only follow from the others, and so answer no question. */
  readonly entailed?: readonly string[] | undefined;
  readonly doubts?: readonly Doubt[];
  readonly assumed?: readonly string[];
  readonly wanted?: readonly string[];
}

export const takenFor = (command: string): RichText => [['Entendi: ', code(clip(command, 180))]];

/** What a question keeps, for the result that will come of it. */
const kept = ({ assumed = [], wanted = [] }: Said) => ({ assumed: [...assumed], wanted: [...wanted] });

/**
 * A change keeps the defaults that its base had, even if the conversation's have moved on. `auto` gives an
 * option today's default, or drops the default if that is what it already had.
 */
function inheritedDefaults(
  base: CalculationEntry,
  command: CalculationCommand,
  changes: string,
  current: Section,
): Section {
  const released = splitPairs(changes)
    .pairs.filter(({ value }) => fold(value) === 'auto')
    .map((pair) => nameOf(command, pair));
  const inherited = splitPairs(base.command).pairs.filter(
    ({ key }) => base.fromSettings.includes(key) && !released.includes(key),
  );
  const regained = Object.entries(current).filter(
    ([name]) => released.includes(name) && !base.fromSettings.includes(name),
  );
  return Object.fromEntries([...inherited.map(({ key, value }) => [key, value] as const), ...regained]);
}

/** A typed load takes the place of the whole load, with any reaction that was in it. */
function stillReceived(
  base: CalculationEntry,
  command: CalculationCommand,
  changes: string,
): { received: Received | undefined; notes: RichText } {
  const { received } = base;
  const receiver = receiverFor(command);
  const typed = namesIn(command, changes);
  if (!received || !receiver) return { received: undefined, notes: [] };
  const replaced = [receiver.dead, receiver.live].filter((name) => typed.includes(name));
  if (replaced.length === 0) return { received, notes: [] };
  const left = {
    ...received,
    dead: replaced.includes(receiver.dead) ? 0 : received.dead,
    live: replaced.includes(receiver.live) ? 0 : received.live,
  };
  return {
    received: replaced.length === 2 ? undefined : left,
    notes: [[`⚠️ O que você digitou em ${replaced.join(' e ')} substitui a reação recebida; não se soma a ela.`]],
  };
}

/** A change leaves its base's other values alone, so defaults set since then must be seen not to apply. */
function newerDefaults(order: Order, current: Section): RichText {
  const { command, options, defaults = {} } = order;
  const typed = namesIn(command, options);
  const newer = Object.entries(current).filter(
    ([name, text]) => !typed.includes(name) && defaults[name] !== text && makesSense(name, command, typed),
  );
  if (newer.length === 0) return [];
  const pairs = code(clip(newer.map(([name, text]) => `${name}:${text}`).join(' '), 60));
  return [['⚠️ Sem os padrões mais novos que esse cálculo; para usá-los, envie ', pairs, '.']];
}

async function change(turn: Turn, base: CalculationEntry, said: Said): Promise<Reply> {
  const { command, options: had } = splitWritten(calculationsOf(turn), base.command);
  const { doubts = [] } = said;
  const focus = { kind: 'focus', target: base.id } as const;
  turn.baseId = base.id;
  if (doubts.length > 0) return askAbout(turn, said, { ...focus, options: said.options, ...kept(said) }, command);
  turn.subjectId = base.id;
  const { options: changes, notes: ofRevision } = await revised(turn, base, said.options);
  if (changes === '') {
    const reply = textReply([['O que muda em ', ...describeEntry(base), '?'], [code(clip(base.command, 600))]]);
    return invite(turn, { reply, example: exampleChange(command), command }, focus);
  }
  const current = (await conversationDefaults(turn, command)) ?? {};
  const loads = stillReceived(base, command, changes);
  const notes = [...(said.isRead ? takenFor(`/com ${changes}`) : []), ...said.notes, ...ofRevision];
  const order: Order = {
    command,
    options: mergeOptions(command, withoutOptions(command, had, base.fromSettings), changes),
    defaults: inheritedDefaults(base, command, changes, current),
    notes,
    ...kept(said),
    base,
    parent: base.parent,
    received: loads.received,
  };
  try {
    return await fulfil(turn, { ...order, notes: [...notes, ...loads.notes, ...newerDefaults(order, current)] });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const reply = await askOrRefuse(turn, order, error, { ...focus, options: changes });
    return framed(reply, [], [['Nada mudou em ', ...describeEntry(base), '.']]);
  }
}

/** Where a new calculation comes from. */
interface Origin {
  readonly parent?: string | undefined;
  /** It takes none of the conversation's defaults. */
  readonly exact?: boolean | undefined;
  readonly previous?: string | undefined;
}

/** A new calculation with this path, once nothing about it is in doubt. */
export function begin(turn: Turn, head: string, said: Said, { parent, exact, previous }: Origin = {}): Promise<Reply> {
  const { options, doubts = [] } = said;
  const text = `${head} ${options}`.trim();
  const { family, rest } = readHead(calculationsOf(turn), head);
  const command = family.find(({ variant }) => (variant ?? '') === rest);
  if (doubts.length > 0)
    return askAbout(turn, said, { kind: 'draft', command: text, parent, exact, ...kept(said) }, command);
  if (!command) {
    return askVariant(
      turn,
      new Refusal('missing_option', 'Falta o tipo de laje.', { option: VARIANT_OPTION }),
      family,
      text,
    );
  }
  const notes = [...(said.isRead ? takenFor(text) : []), ...said.notes];
  return startCalculation(turn, {
    command,
    options,
    notes,
    ...kept(said),
    defaults: exact ? {} : undefined,
    parent,
    previous,
  });
}

const isFirstOfItsKind = ({ question, text }: Doubt, place: number, doubts: readonly Doubt[]): boolean =>
  question === undefined || doubts.findIndex((each) => each.question === question && each.text === text) === place;

/** Adds what was just said to an open request. `head` is its path, where that has only now become known. */
export async function complete(
  turn: Turn,
  topic: Topic,
  request: OpenRequest,
  resumed: Resumed,
  said: Said,
  head?: string,
): Promise<Reply> {
  const { pending, command, family } = request;
  const known = command ?? family[0];
  const all: Said = {
    ...said,
    options: known ? mergeOptions(known, resumed.options, said.options) : said.options,
    notes: [...said.notes, ...resumed.notes],
    doubts: [...(said.doubts ?? []), ...resumed.doubts].filter(isFirstOfItsKind).slice(0, MOST_DOUBTS),
    assumed: [...new Set([...(pending.assumed ?? []), ...(said.assumed ?? [])])],
    wanted: [...new Set([...(pending.wanted ?? []), ...(said.wanted ?? [])])],
  };
  const path = head ?? [`/${known?.name}`, command?.variant].filter(Boolean).join(' ');
  const [next, ...later] = all.doubts ?? [];
  const standing = pending.kind === 'draft' ? path : topic.calculation?.command;
  const waiting =
    next &&
    (await import('../questions/answers.js')).readWaiting(next, calculationsOf(turn), `${standing} ${all.options}`);
  if (waiting) {
    const assumed = [...(all.assumed ?? []), ...waiting.assumed];
    const rest = { options: all.options, doubts: later, notes: [] };
    return complete(
      turn,
      topic,
      request,
      rest,
      { ...all, options: waiting.options, doubts: waiting.doubts, assumed },
      head,
    );
  }
  if (pending.kind === 'draft') return begin(turn, path, all, pending);
  if (!topic.calculation) throw noCalculation(turn);
  return change(turn, topic.calculation, all);
}

/**
 * Options with no command: they complete the request that is open, or else change a calculation. `isForRequest` says
 * that they were read for that request, and so can be for nothing else.
 */
export function followUp(turn: Turn, topic: Topic, said: Said, isForRequest = false): Promise<Reply> {
  const { calculation } = topic;
  const request = openRequestOf(turn, topic);
  const isEmpty = said.options === '' && !said.doubts?.length && !isForRequest;
  const isBareChange = isEmpty && calculation && request?.pending.kind === 'focus';
  const isOnlyTopic = !calculation || isForRequest;
  const typed = request?.command ? withoutOptions(request.command, said.options, said.entailed ?? []) : said.options;
  const resumed = request && !isBareChange ? resume(request, typed, isOnlyTopic) : undefined;
  if (request && resumed) return complete(turn, topic, request, resumed, said);
  if (!calculation) throw noCalculation(turn);
  const leftOut = request && said.options !== '' ? passedOver(request.pending) : [];
  return change(turn, calculation, { ...said, notes: [...said.notes, ...leftOut] });
}
