import { DynamoDBClient, paginateScan } from '@aws-sdk/client-dynamodb';
import dynalite from 'dynalite';
import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, expect } from 'vitest';
import { createBot } from '../../src/bot/conversation/bot.js';
import { TEXT_LIMITS } from '../../src/bot/messages.js';
import { plainText } from '../../src/bot/rich-text.js';
import { createStore } from '../../src/store/store.js';
import { ensureTable } from '../../src/store/table.js';

export const TABLE = 'prumo';
export const ANA = { id: '1001', name: 'Ana' };
export const BIA = { id: '1002', name: 'Bia' };

export const clientFor = (port) =>
  new DynamoDBClient({
    endpoint: `http://127.0.0.1:${port}`,
    region: 'sa-east-1',
    credentials: { accessKeyId: 'dummy', secretAccessKey: 'dummy' },
  });

/** An in-memory DynamoDB for the tests of one file. Call it at the top level. */
export function useDatabase() {
  const server = dynalite({ createTableMs: 0 });
  const database = {
    client: undefined,
    async items() {
      const items = [];
      for await (const page of paginateScan({ client: database.client }, { TableName: TABLE }))
        items.push(...page.Items);
      return items;
    },
  };
  beforeAll(async () => {
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    database.client = clientFor(server.address().port);
    await ensureTable(database.client, TABLE);
  });
  afterAll(async () => {
    database.client.destroy();
    await new Promise((resolve) => server.close(resolve));
  });
  return database;
}

/** Gives the SVG in place of a PNG: quick, and a test can read what was drawn. */
export const svgRenderer = { png: async (svg) => Buffer.from(svg) };

/** Every reply must be one that the chat platforms can send; the terminal has no limit on length. */
function view(reply, platform) {
  const text = plainText(reply.text);
  const buttons = reply.buttons.flat();
  const limit = reply.files.length > 0 ? TEXT_LIMITS.withFiles : TEXT_LIMITS.alone;
  if (platform !== 'terminal') expect(text.length).toBeLessThanOrEqual(limit);
  expect(reply.buttons.length).toBeLessThanOrEqual(5);
  expect(reply.buttons.filter((row) => row.length < 1 || row.length > 3)).toEqual([]);
  expect(buttons.filter(({ data }) => !/^[ -~]{1,64}$/.test(data))).toEqual([]);
  expect(new Set(buttons.map(({ data }) => data)).size).toBe(buttons.length);
  return {
    reply,
    text,
    buttons,
    labels: buttons.map(({ label }) => label),
    files: reply.files,
    id: /^Código: (\w+)$/m.exec(text)?.[1],
    command: reply.calculation?.commandText,
    refusal: reply.refusal?.code,
    button(label) {
      const found = buttons.find((button) => button.label.includes(label));
      expect(found, `a button "${label}" under:\n${text}`).toBeDefined();
      return found.data;
    },
  };
}

let chatsOpened = 0;

/**
 * A new conversation with the real bot and store. Each message gets a newly made bot, so nothing can rest on memory.
 * `say`, `press` and `fill` give the reply's view, or nothing if the bot kept silent.
 */
export function openChat(database, settings = {}) {
  const { platform = 'telegram', isGroup = false, administrators = [], renderer = svgRenderer, commands } = settings;
  const chat = {
    conversationId: settings.conversationId ?? randomUUID(),
    store: settings.store ?? createStore(database.client, TABLE, 30_000),
    // The rate limit follows a person across chats, so each chat starts at an hour of its own.
    now: settings.now ?? Date.UTC(2027, 1, 1, chatsOpened++),
    /** Between messages. The default keeps a script under the rate limit. */
    pause: 5000,
    logs: [],

    bot() {
      const write = (level) => (event, fields) => chat.logs.push({ level, event, ...fields });
      const log = { info: write('info'), warn: write('warn'), error: write('error') };
      return createBot({ store: chat.store, renderer, log, now: () => chat.now, commands });
    },

    /** `from: null` is an anonymous sender. */
    incoming: (event, { from = ANA } = {}) => ({
      platform,
      deliveryId: randomUUID(),
      conversationId: chat.conversationId,
      isGroup,
      ...(from && { person: from }),
      isAdministrator: async () => administrators.includes(from),
      event,
    }),

    message(text, { replyTo, addressed, messageId, edited, ...options } = {}) {
      const repliesTo = replyTo && { text: replyTo.text, buttonData: replyTo.buttons.map(({ data }) => data) };
      const event = {
        kind: 'text',
        text,
        addressed: addressed ?? (!isGroup || !!replyTo),
        repliesTo,
        messageId,
        edited,
      };
      return chat.incoming(event, options);
    },

    async deliver(incoming) {
      chat.now += chat.pause;
      const sent = [];
      await chat.bot().handle(incoming, async (reply) => void sent.push(reply));
      expect(sent.length).toBeLessThanOrEqual(1);
      return sent[0] && view(sent[0], platform);
    },

    say: (text, options) => chat.deliver(chat.message(text, options)),
    press: (data, options) => chat.deliver(chat.incoming({ kind: 'button', data }, options)),
    fill: (data, text, options) => chat.deliver(chat.incoming({ kind: 'form', data, text }, options)),
    stored: async () => (await database.items()).filter(({ pk }) => pk.S.endsWith(chat.conversationId)),
  };
  return chat;
}
