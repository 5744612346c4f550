/** Finds what a message is about in the history, and runs a stored calculation again. */
import { governing, UNBOUNDED_RATIO } from '../../core/check.js';
import { Refusal } from '../../core/refusal.js';
import { verdictOf, type Report } from '../../core/report.js';
import { isEntryId } from '../../store/entry-id.js';
import type { CalculationEntry, Entry, Pending } from '../../store/records.js';
import { RETENTION_DAYS } from '../../store/shelves.js';
import { calculate } from '../commands/calculation.js';
import type { Recalled } from '../commands/chat-command.js';
import type { CalculationCommand } from '../commands/command.js';
import type { RichText } from '../rich-text.js';
import { pathOf } from '../syntax/command-spec.js';
import { readOptions } from '../syntax/read-options.js';
import { quoted } from '../syntax/words.js';
import { subjectOf } from './button-data.js';
import { splitWritten } from './option-text.js';
import type { Turn } from './turn.js';
import { clip, dateOf, idInText, NOT_SAVED, pastResult, percentOf } from './wording.js';

/** A question left unanswered for longer is no longer what the person is talking about. */
const DRAFT_LIFE_MS = 60 * 60 * 1000;

export const calculationsOf = (turn: Turn): CalculationCommand[] =>
  turn.tools.commands.filter((command) => command.kind === 'calculation');

export function outcomeOf(report: Report): CalculationEntry['result'] {
  const { title, size, requires, headline, checks } = report;
  const check = checks.length > 0 ? governing(checks) : undefined;
  return {
    verdict: verdictOf(report),
    title,
    size,
    requires: [...requires],
    headline,
    governing: check && { label: check.label, ratio: Number.isFinite(check.ratio) ? check.ratio : UNBOUNDED_RATIO },
  };
}

/** The entry behind the message that this one replies to, the bot's or a person's. A list of entries is none of them. */
export async function repliedId(turn: Turn): Promise<string | undefined> {
  const { event } = turn.incoming;
  if (event.kind !== 'text') return undefined;
  if (event.repliesToPerson)
    return (await turn.ifStoreAllows(turn.session.messages.find(event.repliesToPerson)))?.entry;
  if (!event.repliesTo) return undefined;
  const subjects = new Set(event.repliesTo.buttonData.flatMap((data) => subjectOf(data) ?? []));
  const isList = event.repliesTo.buttonData.some((data) => data.includes('/historico'));
  return subjects.size === 1 && !isList ? [...subjects][0] : idInText(event.repliesTo.text);
}

const notFound = (id: string): Refusal =>
  new Refusal(
    'not_found',
    `Não encontrei o cálculo ${quoted(id)} nesta conversa. Ele pode ter sido apagado ou ter mais de ${RETENTION_DAYS.calculation} dias.`,
    { corrected: '/historico' },
  );

async function entryWithId(turn: Turn, id: string): Promise<Entry> {
  const entry = isEntryId(id) ? await turn.session.history.get(id.toLowerCase()) : undefined;
  if (!entry) throw notFound(id);
  return entry;
}

export async function calculationEntry(turn: Turn, id: string): Promise<CalculationEntry> {
  const entry = await entryWithId(turn, id);
  if (entry.kind !== 'calculation') throw notFound(id);
  return entry;
}

/** What a message is about: a calculation, a question that the bot left open, both or neither. */
export interface Topic {
  readonly calculation?: CalculationEntry | undefined;
  readonly pending?: Pending | undefined;
  /** It is what the person last did, and not what a message named or replied to. */
  readonly isLatest?: boolean;
  /** When they last calculated, were asked or turned to a calculation, in epoch milliseconds. */
  readonly at?: number | undefined;
}

async function topicOf(turn: Turn, id: string): Promise<Topic> {
  const entry = await entryWithId(turn, id);
  if (entry.kind === 'other') throw notFound(id);
  if (entry.kind === 'calculation') return { calculation: entry };
  return {
    pending: entry,
    calculation: entry.kind === 'focus' ? await calculationEntry(turn, entry.target) : undefined,
  };
}

export async function latestTopic(turn: Turn, personId: string): Promise<Topic> {
  const { history } = turn.session;
  const [[last], pendings] = await Promise.all([
    history.latest({ shelves: ['calculation'], personId }, 1),
    history.latest({ shelves: ['pending'], personId }, 5),
  ]);
  const open = pendings.filter(({ at }) => at > (last?.at ?? 0));
  const focus = open.find((entry) => entry.kind === 'focus');
  // Someone else may have deleted the calculation in focus; the person's own last one then stands.
  const focused = focus && (await history.get(focus.target));
  const calculation = [focused, last].find((entry) => entry?.kind === 'calculation');
  const [newest] = open;
  const isFresh = newest !== undefined && turn.tools.now() - newest.at < DRAFT_LIFE_MS;
  const isOpen = isFresh && (newest.kind === 'draft' || (newest.kind === 'focus' && focused));
  return { calculation, pending: isOpen ? newest : undefined, isLatest: true, at: (newest ?? last)?.at };
}

/** By id; else by the message replied to; else by what the person last did here. */
export async function findTopic(turn: Turn, id?: string): Promise<Topic> {
  const { event, person } = turn.incoming;
  const named = id ?? turn.repliedId ?? turn.baseId;
  if (named !== undefined) return topicOf(turn, named);
  if (event.kind === 'text' && event.repliesTo?.text.includes(`\n⚠️ ${NOT_SAVED}`)) {
    throw new Refusal('not_found', 'Aquele resultado não foi salvo. Envie o comando inteiro outra vez.');
  }
  return person ? latestTopic(turn, person.id) : {};
}

/** There is nothing yet for the message to be about. */
export class NoCalculation extends Refusal {}

export function noCalculation(turn: Turn): Refusal {
  const cause = turn.incoming.person
    ? 'Você ainda não tem um cálculo nesta conversa. Faça um, ou responda a um resultado.'
    : 'Sem saber quem escreve, não sei qual é o seu último cálculo. Responda a um resultado, ou faça um novo.';
  return new NoCalculation('not_found', cause, { example: calculationsOf(turn)[0]?.examples[0] });
}

function driftOf(entry: CalculationEntry, report: Report): RichText {
  // Labels and titles may be reworded between versions without the result changing.
  const gist = ({ verdict, size, requires, headline, governing }: CalculationEntry['result']): string =>
    JSON.stringify([verdict, size, requires, headline, percentOf(governing?.ratio ?? 0)]);
  if (gist(entry.result) === gist(outcomeOf(report))) return [];
  return [[`⚠️ O resultado de hoje é diferente. Em ${dateOf(entry.at)}: ${clip(pastResult(entry.result), 160)}.`]];
}

/** Runs a stored calculation again. */
export async function rerun(turn: Turn, entry: CalculationEntry): Promise<Recalled> {
  turn.subjectId = entry.id;
  try {
    const { command, options } = splitWritten(calculationsOf(turn), entry.command);
    const values = readOptions(command.options, options, pathOf(command));
    const calculation = calculate(await command.load(), values, turn.allowance);
    return { entry, calculation, drift: driftOf(entry, calculation.report) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const then = `Em ${dateOf(entry.at)}, ${entry.id} (${entry.result.title}): ${pastResult(entry.result)}.`;
    throw new Refusal(error.code, `${then} Hoje o mesmo comando é recusado. ${error.message}`, error.details);
  }
}

export async function recall(turn: Turn, id?: string): Promise<Recalled> {
  const { calculation } = await findTopic(turn, id);
  if (!calculation) throw id === undefined ? noCalculation(turn) : notFound(id);
  return rerun(turn, calculation);
}
