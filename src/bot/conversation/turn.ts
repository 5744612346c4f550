/** One delivery, from its claim to its answer, and what the history keeps of it. */
import { lazy } from '../../core/lazy.js';
import { Refusal } from '../../core/refusal.js';
import type { Renderer } from '../../render/renderer.js';
import { StoreUnavailable } from '../../store/connection.js';
import type { EntryOf, NewEntry, Without } from '../../store/records.js';
import type { Session } from '../../store/store.js';
import { messageAllowance } from '../commands/calculation.js';
import type { Command } from '../commands/registry.js';
import type { Log, LogFields } from '../log.js';
import type { Incoming, Reply } from '../messages.js';
import { plainText } from '../rich-text.js';
import { tidy } from '../syntax/words.js';
import { commandOf, suggestionIn } from './button-data.js';
import { clip } from './wording.js';

export interface Tools {
  readonly commands: readonly Command[];
  readonly renderer: Renderer;
  readonly log: Log;
  readonly now: () => number;
}

const LONGEST_PERSON_NAME = 64;

/** An error's kind and place. Its message stays out of the log, since it may quote what was typed. */
export function faultFields(error: unknown): LogFields {
  if (!(error instanceof Error)) return { error: typeof error };
  const frames = error.stack?.slice(String(error).length) ?? '';
  return { error: error.name, at: /[\w.-]+:\d+:\d+/.exec(frames)?.[0] };
}

export class Turn {
  /** For the log: the command that the message turned out to be. */
  commandPath: string | undefined;
  /** The stored calculation that the answer is about. */
  subjectId: string | undefined;
  /** What a follow-up changes. An edited one starts from the same calculation as it did before. */
  baseId: string | undefined;
  /** The entry behind the message that this one replies to. */
  repliedId: string | undefined;
  /** The calculation or question that this turn stored, which a reply to its message is about. */
  entryId: string | undefined;
  /** The look-up that it answered, as a command. */
  lookUp: string | undefined;
  /** A turn leaves one entry at most. */
  isRecorded = false;
  isRetry = false;
  storeFailed = false;
  /** All of a message's calculations draw on it. */
  readonly allowance = messageAllowance();

  /** The conversation's, read once. Nothing if the store is down. */
  readonly settings = lazy(() => this.ifStoreAllows(this.session.settings.read()));

  constructor(
    readonly tools: Tools,
    readonly incoming: Incoming,
    readonly session: Session,
  ) {}

  noteFailure({ reason }: StoreUnavailable): void {
    if (!this.storeFailed) this.tools.log.warn('store_unavailable', { reason });
    this.storeFailed = true;
  }

  /** For store work that the answer can do without: nothing if the store fails. */
  async ifStoreAllows<Result>(work: Promise<Result>): Promise<Result | undefined> {
    try {
      return await work;
    } catch (error) {
      if (!(error instanceof StoreUnavailable)) throw error;
      this.noteFailure(error);
      return undefined;
    }
  }

  /** The same for work that may also be refused. */
  async ifPossible<Result>(work: Promise<Result>): Promise<Result | undefined> {
    try {
      return await this.ifStoreAllows(work);
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  }

  /** The entry's id, if it was saved. */
  async record(content: Without<NewEntry, 'person'>): Promise<string | undefined> {
    if (this.isRecorded) return undefined;
    this.isRecorded = true;
    const sender = this.incoming.person;
    const person = sender && { id: sender.id, name: clip(tidy(sender.name), LONGEST_PERSON_NAME) };
    const id = await this.ifStoreAllows(this.session.history.add({ ...content, person }));
    if (content.kind !== 'other') this.entryId = id;
    return id;
  }
}

const LONGEST_KEPT = 300;

/** What the person would have typed for this event. */
export function typedText({ event }: Incoming): string {
  if (event.kind === 'text') return event.text;
  if (event.kind === 'button') return commandOf(event.data);
  return event.text.trimStart().startsWith('/') ? event.text : `${commandOf(event.data)} ${event.text}`;
}

const ABOUT_A_CALCULATION = 'Sobre o cálculo';

export const wasAboutACalculation = ({ answered }: EntryOf<'other'>): boolean =>
  answered.startsWith(ABOUT_A_CALCULATION);

/** What the history keeps of an exchange that is not a calculation. */
export function exchangeOf(
  turn: Turn,
  reply: Reply,
): Omit<EntryOf<'other'>, 'id' | 'at' | 'delivery' | 'person' | 'kind'> {
  // An answer about a calculation is not quoted, or it would outlive that calculation's deletion.
  const answered =
    turn.subjectId === undefined
      ? (reply.refusal?.message ?? plainText(reply.text.slice(0, 1)))
      : `${ABOUT_A_CALCULATION} ${turn.subjectId}`;
  return {
    asked: clip(tidy(typedText(turn.incoming).slice(0, 2 * LONGEST_KEPT)), LONGEST_KEPT),
    answered: clip(answered, LONGEST_KEPT),
    refusal: reply.refusal?.code,
    suggested: suggestionIn(reply),
    isPrivate: reply.refusal && turn.incoming.refusalsArePrivate,
  };
}
