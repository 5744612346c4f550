/** What a message in words is heard against: the calculation in hand, an open question, and any word of damage. */
import type { Reply } from '../messages.js';
import { currentOf, type Current, type Description } from '../questions/describe.js';
import type { Doubt } from '../questions/reading.js';
import type { RichText } from '../rich-text.js';
import { pathOf } from '../syntax/command-spec.js';
import type { Said } from './follow-up.js';
import { isAskedAbout, openRequestOf, type OpenRequest } from './open-request.js';
import { calculationsOf, type Topic } from './recall.js';
import { doubtsAfterHarm } from './safety.js';
import type { Turn } from './turn.js';

/** `notes` say how the message came to be this command. */
export type RunCommand = (turn: Turn, text: string, notes: RichText) => Promise<Reply>;

export interface Hearing {
  readonly turn: Turn;
  readonly topic: Topic;
  readonly request: OpenRequest | undefined;
  /** What a sentence with no member in it is about. */
  readonly current: Current | undefined;
  readonly isAboutRequest: boolean;
  /** What must be answered before anything is calculated. */
  readonly cautions: readonly Doubt[];
  /** It came after `/com`. */
  readonly isChange: boolean;
  readonly run: RunCommand;
}

export async function hearingOf(
  { turn, run, isChange }: Pick<Hearing, 'turn' | 'run' | 'isChange'>,
  topic: Topic,
  said: string,
): Promise<Hearing> {
  const request = openRequestOf(turn, topic);
  const { calculation } = topic;
  const isAboutRequest = request !== undefined && (isAskedAbout(request) || !calculation);
  const commands = calculationsOf(turn);
  const isDraft = isAboutRequest && request.pending.kind === 'draft';
  const earlier = isDraft ? request.command && pathOf(request.command) : calculation?.command;
  const text = earlier && `${earlier} ${isAboutRequest ? request.options : ''}`;
  const current = currentOf(commands, text, isDraft ? undefined : calculation?.id);
  return {
    turn,
    topic,
    request,
    isAboutRequest,
    cautions: await doubtsAfterHarm(turn, topic, said),
    run,
    isChange,
    current: current && { ...current, recent: isDraft ? undefined : calculation?.changed },
  };
}

export const saidIn = ({ options, entailed, doubts, assumed, wanted }: Description): Said => ({
  options,
  entailed,
  doubts,
  assumed,
  wanted,
  notes: [],
  isRead: true,
});

export const cautious = ({ cautions }: Hearing, said: Said): Said => ({
  ...said,
  doubts: [...new Set([...cautions, ...(said.doubts ?? [])])],
});
