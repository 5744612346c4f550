// The one door to Telegram's Bot API. Every call has a time limit, and fails as an `ApiFailure`.
import { globalAgent } from 'node:https';
import type { Telegram } from 'telegraf';
import * as z from 'zod/mini';
import {
  ApiFailure,
  CALL_TIMEOUT_MS,
  failureFields,
  jsonPayload,
  request,
  retrying,
  USUAL_RETRIES,
  type RetryPolicy,
} from '../delivery/api-call.js';
import { multipartPayload } from '../delivery/attachments.js';
import type { Log } from '../log.js';
import type { Attachment } from '../messages.js';

type CallArguments<Method extends MethodName> = Parameters<typeof Telegram.prototype.callApi<Method>>;
type MethodName = Parameters<Telegram['callApi']>[0];
type Arguments<Method extends MethodName> = CallArguments<Method>[1];

/** A reply waits for the working indicator, or that could show after it, so the indicator gets little time. */
const INDICATOR_TIMEOUT_MS = 1500;

/** At its first use: a result goes out as an upload, and a cold one need not wait for this. */
const loadTelegraf = () => import('./client.js');

const errorSchema = z.object({
  description: z.optional(z.string()),
  parameters: z.optional(z.object({ retry_after: z.optional(z.number()), migrate_to_chat_id: z.optional(z.number()) })),
});

function refused(method: string, status: number, body: unknown): ApiFailure {
  const { description, parameters } = errorSchema.safeParse(body).data ?? {};
  const retryAfterMs = parameters?.retry_after === undefined ? undefined : parameters.retry_after * 1000;
  return new ApiFailure(method, { status, description, retryAfterMs, movedTo: parameters?.migrate_to_chat_id });
}

export class TelegramApi {
  /** Ends in a slash, or telegraf would drop the last segment of its path. */
  private readonly apiRoot: string;

  constructor(
    readonly token: string,
    apiRoot: string | undefined,
    readonly log: Log,
  ) {
    this.apiRoot = (apiRoot ?? 'https://api.telegram.org').replace(/\/?$/, '/');
  }

  private urlOf(method: string): string {
    return `${this.apiRoot}bot${this.token}/${method}`;
  }

  /** One attempt, which lasts until `signal` ends it. */
  async callOnce<Method extends MethodName>(method: Method, payload: Arguments<Method>, signal: AbortSignal) {
    const { Telegram, TelegramError } = await loadTelegraf();
    // The agent of the uploads, so that all calls share their connections.
    const client = new Telegram(this.token, { apiRoot: this.apiRoot, agent: globalAgent });
    // Telegraf types the signal as its polyfill's, but takes the built-in one.
    const options = { signal } as unknown as CallArguments<Method>[2];
    return client.callApi(method, payload, options).catch((error: unknown) => {
      // Telegraf's errors hold the URL or the payload; an ApiFailure keeps neither.
      throw error instanceof TelegramError ? refused(method, error.code, error.response) : new ApiFailure(method);
    });
  }

  call<Method extends MethodName>(method: Method, payload: Arguments<Method>, policy: RetryPolicy = USUAL_RETRIES) {
    return retrying(() => this.callOnce(method, payload, AbortSignal.timeout(CALL_TIMEOUT_MS)), policy, this.log);
  }

  /** Not through telegraf, whose uploads drop `reply_parameters` and hang on Node 26. */
  upload(
    method: string,
    parameters: Readonly<Record<string, unknown>>,
    files: readonly [field: string, Attachment][],
  ): Promise<void> {
    const fields = Object.entries(parameters)
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => [name, typeof value === 'string' ? value : JSON.stringify(value)] as const);
    const payload = multipartPayload(Object.fromEntries(fields), files);
    const attempt = async (): Promise<void> => {
      const { ok, status, body } = await request(method, this.urlOf(method), { payload });
      if (!ok) throw refused(method, status, body);
    };
    return retrying(attempt, USUAL_RETRIES, this.log);
  }

  /** Shows "typing…" for five seconds, or until the next message. Never rejects. */
  async showTyping(place: { chat_id: number; message_thread_id?: number }, onSent: () => void): Promise<void> {
    const method = 'sendChatAction';
    const payload = jsonPayload({ ...place, action: 'typing' });
    await request(method, this.urlOf(method), { payload, timeoutMs: INDICATOR_TIMEOUT_MS, onSent }).catch(
      (error: unknown) => this.log.info('telegram.typing_not_shown', failureFields(error)),
    );
  }
}
