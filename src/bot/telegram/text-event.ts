// What a Telegram message says to the bot, and who the bot is, which decides whether the message is for it.
import * as z from 'zod/mini';
import { failureFields, USUAL_RETRIES } from '../delivery/api-call.js';
import type { TextEvent } from '../messages.js';
import type { TelegramApi } from './api.js';
import { isGroup, type Message } from './update.js';

export interface Identity {
  readonly id: number;
  /** Unknown until `getMe` has answered. */
  readonly username?: string;
}

const identitySchema = z.object({ id: z.number(), username: z.string() });

/** A token starts with the id of its bot. */
export const identityInToken = (token: string): Identity => ({ id: Number.parseInt(token, 10) });

/** Asks Telegram who the bot is, until it has answered once. No reply depends on that answer. */
export function identityLookup(api: TelegramApi): () => Promise<Identity> {
  let lookup: Promise<Identity> | undefined;
  return () =>
    (lookup ??= api
      .call('getMe', {}, { ...USUAL_RETRIES, withinMs: 500 })
      .then((me) => identitySchema.parse(me))
      .catch((error: unknown) => {
        api.log.warn('telegram.identity_unknown', failureFields(error));
        lookup = undefined;
        return identityInToken(api.token);
      }));
}

/** Without its own name, the bot answers to any bot's: in privacy mode Telegram passes on only its own commands. */
const namesUs = ({ username }: Identity, name: string): boolean =>
  username === undefined ? /bot$/i.test(name) : name.toLowerCase() === username.toLowerCase();

/** What a person may send in the hope of an answer. Stickers and service messages expect none. */
const MEDIA = ['photo', 'document', 'voice', 'audio', 'video', 'video_note'];
const COMMAND_SUFFIX = /^(\s*\/[\p{L}\p{M}\d_]+)@(\w+)/u;
const MENTION = /(?<![\p{L}\d_"“«])@(\w+)[,:]? ?/gu;

/** Whether the message replied to is the bot's. A private chat has no other bot. */
function isOurs(message: Message, identity: Identity): boolean {
  const author = message.reply_to_message?.from;
  if (!isGroup(message)) return author?.is_bot ?? author?.id !== message.from?.id;
  return author?.id === identity.id;
}

function repliedTo(message: Message, identity: Identity): TextEvent['repliesTo'] {
  const earlier = message.reply_to_message;
  const text = earlier?.text ?? earlier?.caption;
  if (!isOurs(message, identity) || text === undefined) return undefined;
  const buttons = earlier?.reply_markup?.inline_keyboard?.flat() ?? [];
  return { text, buttonData: buttons.flatMap((button) => button.callback_data ?? []) };
}

/** What a message says to the bot; nothing if it has no words or is for another bot. */
export function textEvent(message: Message, identity: Identity, edited: boolean): TextEvent | undefined {
  const typed = message.text ?? message.caption ?? (MEDIA.some((kind) => kind in message) ? '' : undefined);
  if (typed === undefined || message.is_automatic_forward) return undefined;
  const namedBot = COMMAND_SUFFIX.exec(typed)?.[2];
  if (namedBot !== undefined && !namesUs(identity, namedBot)) return undefined;
  const text = typed
    .replace(COMMAND_SUFFIX, '$1')
    .replace(MENTION, (mention, name: string) => (namesUs(identity, name) ? '' : mention));
  const repliesTo = repliedTo(message, identity);
  const earlier = message.reply_to_message;
  return {
    kind: 'text',
    text: text.trim(),
    addressed: !isGroup(message) || text !== typed || isOurs(message, identity),
    messageId: String(message.message_id),
    edited,
    ...(repliesTo ? { repliesTo } : earlier && { repliesToPerson: String(earlier.message_id) }),
  };
}
