// Receives Telegram's updates by long polling. Each chat's are answered in order, and no chat waits for another.
import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import * as z from 'zod/mini';
import {
  ApiFailure,
  CALL_TIMEOUT_MS,
  failureFields,
  hasStatus,
  isTransient,
  NO_RETRIES,
} from '../delivery/api-call.js';
import { ConnectionFailure, type Backlog, type Connection } from '../delivery/backlog.js';
import type { Bot } from '../messages.js';
import { updateReceiver } from './adapter.js';
import type { TelegramApi } from './api.js';
import { ALLOWED_UPDATES, updateSchema, type Update } from './update.js';

const LONG_POLL_SECONDS = 50;
const AFTER_FAULT_MS = 5000;

/**
 * Telegram keeps an update until a poll asks for those after it, which is put off so that a crash loses nothing.
 * Not for long: a poll brings 100 updates at most, counted from the oldest that is kept.
 */
const LONGEST_HOLD_MS = 5000;

/** While an update is kept every poll returns at once, so polls are spaced. */
const BETWEEN_POLLS_MS = 500;

const ADVICE: Readonly<Record<number, string>> = {
  401: 'o Telegram recusou o token. Confira TELEGRAM_BOT_TOKEN.',
  404: 'o Telegram não reconheceu o token. Confira TELEGRAM_BOT_TOKEN.',
  409: 'outro processo, ou um webhook, passou a receber as mensagens deste bot.',
};

function lost(error: unknown): never {
  if (!(error instanceof ApiFailure)) throw error;
  const { status } = error.details;
  throw new ConnectionFailure(`Telegram: ${ADVICE[status ?? 0] ?? `a API recusou a consulta (${status}).`}`);
}

const inChat = z.object({ chat: z.object({ id: z.number() }) });
const pressInChat = z.pipe(
  z.object({ message: inChat }),
  z.transform(({ message }) => message),
);
const fromPerson = z.object({ from: z.object({ id: z.number() }) });

/** Inline queries have no chat, and keep their order for each person. */
function laneOf({ message, edited_message, callback_query, inline_query }: Update): string {
  const placed = z.union([inChat, pressInChat]).safeParse(message ?? edited_message ?? callback_query).data;
  return placed ? `telegram:${placed.chat.id}` : `inline:${fromPerson.safeParse(inline_query).data?.from.id}`;
}

interface Taken {
  readonly answered: Promise<void>;
  /** Until when Telegram should keep it. Over as soon as it is answered. */
  keptUntil: number;
}

class Poller {
  private readonly closing = new AbortController();
  /** The last poll's updates, by id, oldest first. */
  private taken = new Map<number, Taken>();
  private nextId = 0;

  constructor(
    private readonly api: TelegramApi,
    private readonly deliver: (update: Update) => Promise<void>,
  ) {
    setMaxListeners(0, this.closing.signal);
  }

  async run(): Promise<void> {
    while (!this.closing.signal.aborted) {
      try {
        this.take(await this.fetchUpdates());
        await Promise.race([this.allAnswered(), this.pause(BETWEEN_POLLS_MS)]);
      } catch (error) {
        if (!isTransient(error)) lost(error);
        if (!this.closing.signal.aborted) this.api.log.warn('telegram.poll_failed', failureFields(error));
        await this.pause(error.details.retryAfterMs ?? AFTER_FAULT_MS);
      }
    }
    await this.confirmAnswered();
  }

  close(): void {
    this.closing.abort();
  }

  private pause(ms: number): Promise<void> {
    return sleep(ms, undefined, { signal: this.closing.signal }).catch(() => undefined);
  }

  private kept(): [number, Taken][] {
    return [...this.taken].filter(([, { keptUntil }]) => keptUntil > Date.now());
  }

  private async allAnswered(): Promise<void> {
    await Promise.all(this.kept().map(([, { answered }]) => answered));
  }

  private offset(): number {
    return this.kept()[0]?.[0] ?? this.nextId;
  }

  private async fetchUpdates(): Promise<Update[]> {
    // Not `AbortSignal.any`, whose signals Node 20 can collect before they fire.
    const request = new AbortController();
    const abort = (): void => request.abort();
    const silence = setTimeout(abort, LONG_POLL_SECONDS * 1000 + CALL_TIMEOUT_MS);
    this.closing.signal.addEventListener('abort', abort);
    try {
      const query = { offset: this.offset(), timeout: LONG_POLL_SECONDS, allowed_updates: ALLOWED_UPDATES };
      const updates = z.array(updateSchema).safeParse(await this.api.callOnce('getUpdates', query, request.signal));
      if (!updates.success) throw new ApiFailure('getUpdates');
      return updates.data;
    } finally {
      clearTimeout(silence);
      this.closing.signal.removeEventListener('abort', abort);
    }
  }

  /** Repeats are told by id and not by being lower than the last, since ids restart at random after a quiet week. */
  private take(updates: readonly Update[]): void {
    const last = updates.at(-1);
    if (!last) return;
    this.taken = new Map(
      updates.map((update) => [update.update_id, this.taken.get(update.update_id) ?? this.start(update)]),
    );
    this.nextId = last.update_id + 1;
  }

  private start(update: Update): Taken {
    const taken: Taken = {
      keptUntil: Date.now() + LONGEST_HOLD_MS,
      answered: this.deliver(update).then(() => void (taken.keptUntil = 0)),
    };
    return taken;
  }

  /** So that the next start is not sent the last updates again. Those still unanswered will be, as they should. */
  private async confirmAnswered(): Promise<void> {
    await this.api.call('getUpdates', { offset: this.offset(), limit: 1 }, NO_RETRIES).catch(() => undefined);
  }
}

/** Starts polling, which takes the place of the bot's webhook. */
export async function poll(api: TelegramApi, bot: Bot, backlog: Backlog): Promise<Connection> {
  await api.call('deleteWebhook', {}).catch((error: unknown) => {
    if (hasStatus(error, 401)) lost(error);
    api.log.warn('telegram.webhook_kept', failureFields(error));
  });
  const receive = updateReceiver(api, bot);
  const poller = new Poller(api, (update) =>
    backlog.add(laneOf(update), String(update.update_id), () => receive(update)),
  );
  return { closed: poller.run(), close: () => poller.close() };
}
