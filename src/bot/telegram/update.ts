// The parts of Telegram's updates that Prumo reads.
import * as z from 'zod/mini';

/** The kinds of update that Prumo asks for. Telegram keeps the old list when none is sent, so it always is. */
export const ALLOWED_UPDATES = ['message', 'edited_message', 'callback_query', 'inline_query'] as const;

const user = z.object({ id: z.number(), is_bot: z.optional(z.boolean()), first_name: z._default(z.string(), '') });

/** A message that is replied to, or that holds a pressed button. */
const shownMessage = z.object({
  message_id: z.number(),
  from: z.optional(user),
  text: z.optional(z.string()),
  caption: z.optional(z.string()),
  reply_markup: z.optional(
    z.object({ inline_keyboard: z.optional(z.array(z.array(z.object({ callback_data: z.optional(z.string()) })))) }),
  ),
});

const placedMessage = z.extend(shownMessage, {
  chat: z.object({ id: z.number(), type: z.string() }),
  message_thread_id: z.optional(z.number()),
  is_topic_message: z.optional(z.boolean()),
});

export const messageSchema = z.looseObject({
  ...placedMessage.shape,
  sender_chat: z.optional(z.object({ id: z.number() })),
  is_automatic_forward: z.optional(z.boolean()),
  reply_to_message: z.optional(shownMessage),
  media_group_id: z.optional(z.string()),
  migrate_to_chat_id: z.optional(z.number()),
  migrate_from_chat_id: z.optional(z.number()),
});

export const pressSchema = z.object({
  id: z.string(),
  from: user,
  data: z._default(z.string(), ''),
  message: z.optional(placedMessage),
});

export const inlineQuerySchema = z.object({
  id: z.string(),
  from: user,
  query: z._default(z.string().check(z.maxLength(256)), ''),
});

export const updateSchema = z.looseObject({ update_id: z.number() });

export type User = z.infer<typeof user>;
export type PlacedMessage = z.infer<typeof placedMessage>;
export type Message = z.infer<typeof messageSchema>;
export type InlineQuery = z.infer<typeof inlineQuerySchema>;
export type Update = z.infer<typeof updateSchema>;

export const isGroup = (message: PlacedMessage): boolean => message.chat.type !== 'private';

/** A thread id also marks plain chains of replies, which are not topics. */
export const topicOf = (message: PlacedMessage): number | undefined =>
  message.is_topic_message ? message.message_thread_id : undefined;
