// Turns Telegram's updates into deliveries to the bot, the same by webhook and by long polling.
import { digest } from '../../store/connection.js';
import { answer, NotYet } from '../delivery/answer.js';
import { failureFields, hasStatus, NO_RETRIES } from '../delivery/api-call.js';
import type { Bot, Incoming, TextEvent } from '../messages.js';
import type { TelegramApi } from './api.js';
import { answerInlineQuery } from './inline.js';
import { sendReply, WorkingIndicator, type Origin } from './send.js';
import { identityInToken, identityLookup, textEvent, type Identity } from './text-event.js';
import {
  inlineQuerySchema,
  isGroup,
  messageSchema,
  pressSchema,
  topicOf,
  type Message,
  type PlacedMessage,
  type Update,
  type User,
} from './update.js';

type Sender = Pick<Incoming, 'person' | 'isAdministrator'>;
type DeliveryIds = Pick<Incoming, 'deliveryId' | 'alsoAnswers'>;

/** An album comes as one update for each photo. Those with the same words are one delivery, and a caption answers all. */
function deliveryIds(updateId: number, { chat, media_group_id }: Message, { text, edited }: TextEvent): DeliveryIds {
  if (media_group_id === undefined || edited) return { deliveryId: String(updateId) };
  const album = `album:${chat.id}:${media_group_id}`;
  return text === '' ? { deliveryId: album } : { deliveryId: `${album}:${digest(text)}`, alsoAnswers: album };
}

class Adapter {
  private readonly identity: () => Promise<Identity>;

  constructor(
    private readonly api: TelegramApi,
    private readonly bot: Bot,
  ) {
    this.identity = identityLookup(api);
  }

  async onMessage(update: Update): Promise<void> {
    const { message: fresh, edited_message: edited } = update;
    const message = messageSchema.safeParse(fresh ?? edited).data;
    if (!message) return this.api.log.warn('telegram.unreadable', { deliveryId: update.update_id });
    // Telegram tells both chats, and either may hear first.
    if (message.migrate_to_chat_id !== undefined) return this.move(message.chat.id, message.migrate_to_chat_id);
    if (message.migrate_from_chat_id !== undefined) return this.move(message.migrate_from_chat_id, message.chat.id);
    if (message.from?.is_bot && !message.sender_chat) return;
    const identity = await this.identityFor(message);
    const event = textEvent(message, identity, edited !== undefined);
    if (!event) return;
    await this.deliver(
      deliveryIds(update.update_id, message, event),
      event,
      this.authorOf(message),
      { message },
      identity,
    );
  }

  async onPress(update: Update): Promise<void> {
    const press = pressSchema.safeParse(update['callback_query']).data;
    if (!press) return this.api.log.warn('telegram.unreadable', { deliveryId: update.update_id });
    const { message, from, data } = press;
    const spinnerStopped = this.api
      .call('answerCallbackQuery', { callback_query_id: press.id }, NO_RETRIES)
      .catch((error: unknown) => this.api.log.warn('telegram.press_unacknowledged', failureFields(error)));
    try {
      if (!message) return;
      const ids = { deliveryId: String(update.update_id) };
      const identity = await this.identityFor(message);
      await this.deliver(
        ids,
        { kind: 'button', data },
        this.member(from, message),
        { message, presser: from },
        identity,
      );
    } finally {
      await spinnerStopped;
    }
  }

  async onInlineQuery(update: Update): Promise<void> {
    const query = inlineQuerySchema.safeParse(update['inline_query']).data;
    if (!query) return this.api.log.warn('telegram.unreadable', { deliveryId: update.update_id });
    await answerInlineQuery(this.api, this.bot, query);
  }

  /** Until it is done the chat waits, or it would be answered without its settings. */
  private async move(groupId: number, supergroupId: number): Promise<void> {
    try {
      await this.bot.move('telegram', String(groupId), String(supergroupId));
    } catch (error) {
      this.api.log.error('telegram.chat_not_moved', failureFields(error));
      throw new NotYet('The chat could not be moved');
    }
  }

  /** Most private messages need no name, which saves a call on a cold start. */
  private async identityFor(message: PlacedMessage): Promise<Identity> {
    const needsName = isGroup(message) || (message.text ?? message.caption)?.includes('@');
    return needsName ? this.identity() : identityInToken(this.api.token);
  }

  private async deliver(
    ids: DeliveryIds,
    event: Incoming['event'],
    sender: Sender,
    origin: Origin,
    { username }: Identity,
  ): Promise<void> {
    const { message } = origin;
    const topic = topicOf(message);
    const indicator = new WorkingIndicator(this.api, message);
    const incoming: Incoming = {
      platform: 'telegram',
      ...ids,
      conversationId: topic === undefined ? String(message.chat.id) : `${message.chat.id}:${topic}`,
      ...(topic !== undefined && { parentId: String(message.chat.id) }),
      isGroup: isGroup(message),
      ...sender,
      ...(isGroup(message) && username !== undefined && { botUsername: username }),
      onAccepted: () => indicator.start(),
      event,
    };
    let movedTo: number | undefined;
    try {
      await answer(this.bot, incoming, async (reply) => {
        await indicator.stop();
        movedTo = await sendReply(this.api, reply, origin);
      });
    } finally {
      await indicator.stop();
    }
    if (movedTo !== undefined) await this.move(message.chat.id, movedTo);
  }

  /** With `sender_chat`, `from` is a stand-in shared by many. Only administrators can write as the group itself. */
  private authorOf(message: Message): Sender {
    if (message.from && !message.sender_chat) return this.member(message.from, message);
    return { isAdministrator: () => Promise.resolve(message.sender_chat?.id === message.chat.id) };
  }

  private member(user: User, message: PlacedMessage): Sender {
    return {
      person: { id: String(user.id), name: user.first_name },
      isAdministrator: async () => !isGroup(message) || (await this.administers(user, message)),
    };
  }

  private async administers(user: User, { chat }: PlacedMessage): Promise<boolean> {
    try {
      const { status } = await this.api.call('getChatMember', { chat_id: chat.id, user_id: user.id });
      return status === 'creator' || status === 'administrator';
    } catch (error) {
      if (hasStatus(error, 400, 403, 404)) return false;
      throw error;
    }
  }
}

/** Gives a function that resolves once an update is answered, and rejects if it could not be. */
export function updateReceiver(api: TelegramApi, bot: Bot): (update: Update) => Promise<void> {
  const adapter = new Adapter(api, bot);
  // Each route validates the part that it reads.
  return async (update) => {
    if ('message' in update || 'edited_message' in update) await adapter.onMessage(update);
    else if ('callback_query' in update) await adapter.onPress(update);
    else if ('inline_query' in update) await adapter.onInlineQuery(update);
  };
}
