// Runs thousands of messages through one function, to find what is lost and what leaks.
import { REPRESENTATIVES } from './cases.js';
import type { Memory } from './host.js';
import { host } from './hosted.js';
import type { World } from './world.js';

const IN_FLIGHT = 4;

/** What follows each conversation's first calculation: a change of it, a refusal, and seven replies in text. */
const FOLLOW_UPS = [
  '/passos',
  '/historico',
  '/laje trelicada vao:425',
  'fck:30',
  '/explicar contraflecha',
  '/ajuda laje',
  'o que é flecha diferida?',
  '/cargas',
  '/historico',
];

/** Listing the history is the one exchange that is not itself stored. */
const STORED_EACH = 1 + FOLLOW_UPS.filter((text) => text !== '/historico').length;

export interface SoakFigures {
  readonly messages: number;
  readonly answered: number;
  readonly stored: number;
  readonly toStore: number;
  readonly seconds: number;
  /** Halfway, when every kind of calculation has run and loaded its code. */
  readonly halfway: Memory;
  readonly end: Memory;
}

/** Mixed messages through one instance of the Telegram function, with the conversations interleaved. */
export async function soak(world: World, conversations: number): Promise<SoakFigures> {
  const openers = REPRESENTATIVES.flatMap(({ examples }) => examples.slice(0, 1));
  const storedBefore = await world.storedEntries();
  const hosted = host('telegram', world.env, ['--expose-gc']);
  let answered = 0;
  async function converse(chats: number[]): Promise<void> {
    for (let chat = chats.shift(); chat !== undefined; chat = chats.shift()) {
      for (const text of [openers[chat % openers.length] ?? '', ...FOLLOW_UPS]) {
        const sentBefore = world.sentTo(chat);
        await hosted.invoke(world.telegramEvent(chat, text));
        if (world.sentTo(chat) > sentBefore) answered++;
      }
    }
  }
  async function half(first: number): Promise<Memory> {
    const chats = Array.from({ length: conversations / 2 }, (_, index) => first + index);
    await Promise.all(Array.from({ length: IN_FLIGHT }, () => converse(chats)));
    return hosted.memory();
  }
  try {
    const start = performance.now();
    const halfway = await half(1);
    const end = await half(1 + conversations / 2);
    const seconds = (performance.now() - start) / 1000;
    const stored = (await world.storedEntries()) - storedBefore;
    return {
      messages: conversations * (1 + FOLLOW_UPS.length),
      answered,
      stored,
      toStore: conversations * STORED_EACH,
      seconds,
      halfway,
      end,
    };
  } finally {
    await hosted.stop();
  }
}
