// Finds a person's own results, for them to send to another chat. It reads only their private chat with the bot.
import { randomUUID } from 'node:crypto';
import { Refusal } from '../../core/refusal.js';
import { wordVerdict } from '../../core/wording.js';
import { isEntryId } from '../../store/entry-id.js';
import type { History } from '../../store/history.js';
import type { CalculationEntry } from '../../store/records.js';
import type { Store } from '../../store/store.js';
import type { Incoming, SharedResult, ShareQuery } from '../messages.js';
import { fold } from '../syntax/words.js';
import { resultText } from '../views/result-text.js';
import { rerun } from './recall.js';
import { Turn, type Tools } from './turn.js';
import { dateOf } from './wording.js';

const MOST_SEARCHED = 100;
const MOST_OFFERED = 5;
/** A query comes for nearly every key typed. */
const QUERIES_PER_MINUTE = 120;
/** The person is waiting on the list, so no calculation starts later than this. More words reach the others. */
const LISTING_MS = 1500;

async function search(history: History, { personId, words }: ShareQuery): Promise<CalculationEntry[]> {
  const typed = fold(words).trim();
  const byId = isEntryId(typed) ? await history.get(typed) : undefined;
  const entries = byId ? [byId] : await history.latest({ shelves: ['calculation'], personId }, MOST_SEARCHED);
  const matches = ({ id, name = '', result, command }: CalculationEntry): boolean => {
    const searched = fold([id, name, result.title, result.size, command].join(' '));
    return typed.split(/\s+/).every((word) => searched.includes(word));
  };
  return entries
    .filter((entry) => entry.kind === 'calculation')
    .filter((entry) => entry.person?.id === personId && matches(entry));
}

/** Calculated again, since whoever receives it takes the verdict for today's. Nothing if it is refused today. */
async function shared(turn: Turn, entry: CalculationEntry): Promise<SharedResult[]> {
  try {
    const { calculation, drift } = await rerun(turn, entry);
    const { verdict, subject } = wordVerdict(calculation.report);
    const title = entry.name === undefined ? subject : `${entry.name} · ${subject}`;
    const text = resultText(calculation, { above: drift });
    return [{ id: entry.id, title, summary: `${verdict} · ${dateOf(entry.at)}`, text }];
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}

/** Newest first. */
export async function shareable(tools: Tools, store: Store, query: ShareQuery): Promise<SharedResult[]> {
  const incoming: Incoming = {
    platform: query.platform,
    conversationId: query.conversationId,
    deliveryId: randomUUID(),
    isGroup: false,
    isAdministrator: () => Promise.resolve(false),
    event: { kind: 'text', text: query.words, addressed: true },
  };
  const turn = new Turn(tools, incoming, store.open(incoming, tools.now));
  const queries = await turn.ifStoreAllows(turn.session.countMessage(`share#${query.personId}`));
  if (queries === undefined || queries > QUERIES_PER_MINUTE) return [];
  const entries = (await turn.ifStoreAllows(search(turn.session.history, query))) ?? [];
  const deadline = tools.now() + LISTING_MS;
  const results: SharedResult[] = [];
  for (const entry of entries.slice(0, MOST_OFFERED)) {
    if (tools.now() <= deadline) results.push(...(await shared(turn, entry)));
  }
  return results;
}
