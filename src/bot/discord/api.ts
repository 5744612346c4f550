// The one door to Discord's HTTP API. Every call has a time limit, is retried, and fails as an `ApiFailure`.
import * as z from 'zod/mini';
import {
  ApiFailure,
  jsonPayload,
  request,
  retrying,
  USUAL_RETRIES,
  type ApiResponse,
  type Payload,
  type RetryPolicy,
} from '../delivery/api-call.js';
import { multipartPayload } from '../delivery/attachments.js';
import type { Log } from '../log.js';
import type { Attachment } from '../messages.js';

export interface Call {
  /** Names the call in logs, as its path holds a token. */
  readonly name: string;
  readonly method: 'POST' | 'PATCH' | 'PUT';
  readonly path: string;
  readonly body: unknown;
  readonly files?: readonly Attachment[];
  /** Not for an interaction's routes, which its own token authorises. */
  readonly botToken?: string;
}

const USER_AGENT = 'DiscordBot (https://discord.js.org, 14) Prumo';

const errorSchema = z.object({
  code: z.optional(z.number()),
  message: z.optional(z.string()),
  retry_after: z.optional(z.number()),
});

function refused(call: string, { status, headers, body }: ApiResponse): ApiFailure {
  const { code, message, retry_after } = errorSchema.safeParse(body).data ?? {};
  const seconds = retry_after ?? Number.parseFloat(headers['retry-after'] ?? '');
  const retryAfterMs = Number.isFinite(seconds) ? Math.ceil(seconds * 1000) : undefined;
  return new ApiFailure(call, { status, code, description: message, retryAfterMs });
}

function payloadOf({ body, files = [] }: Call): Payload {
  if (files.length === 0) return jsonPayload(body);
  const parts = files.map((file, index): [string, Attachment] => [`files[${index}]`, file]);
  return multipartPayload({ payload_json: JSON.stringify(body) }, parts);
}

export class DiscordApi {
  /** Up to the version: `https://discord.com/api`. */
  readonly root: string;

  /** `apiRoot` may be a bare host, or end in `/api` or `/v10`. */
  constructor(
    apiRoot: string | undefined,
    readonly log: Log,
  ) {
    const url = new URL(apiRoot ?? 'https://discord.com');
    this.root = url.origin + (url.pathname === '/' ? '/api' : url.pathname.replace(/(\/v10)?\/?$/, ''));
  }

  call(call: Call, policy: RetryPolicy = USUAL_RETRIES): Promise<void> {
    const { name, method, path, botToken } = call;
    const headers = { 'user-agent': USER_AGENT, ...(botToken !== undefined && { authorization: `Bot ${botToken}` }) };
    const payload = payloadOf(call);
    const attempt = async (): Promise<void> => {
      const response = await request(name, `${this.root}/v10${path}`, { method, headers, payload });
      if (!response.ok) throw refused(name, response);
    };
    return retrying(attempt, policy, this.log);
  }
}
