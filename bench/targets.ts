// Sets each measured figure against its limit.
import { COMMANDS } from '../src/bot/commands/registry.js';
import { understand } from '../src/bot/questions/understand.js';
import { Refusal } from '../src/core/refusal.js';
import {
  CASES,
  DOCUMENT_CASES,
  FOUNDATION_CASES,
  HEADLINE,
  LIMITS,
  SENTENCE_CASES,
  SINGLE_MEMBERS,
  textAt,
} from './cases.js';
import { coldReply } from './cold.js';
import type { CommandFigures } from './commands.js';
import type { Desk } from './desk.js';
import type { FunctionFigures } from './functions.js';
import { measureHistory, SHORT_HISTORY } from './history.js';
import { figure } from './markdown.js';
import type { SoakFigures } from './soak.js';
import { calculation } from './stages.js';
import { median, repeated, timed, warm, type Effort } from './timing.js';

/** Met when `value` is at most `limit`. */
export interface Target {
  readonly name: string;
  readonly value: number;
  readonly limit: number;
  readonly unit: string;
  readonly note?: string;
}

export const isMet = ({ value, limit }: Target): boolean => value <= limit;

const inMs = (name: string, value: number, limit: number, note = ''): Target => ({
  name,
  value,
  limit,
  unit: 'ms',
  note,
});
const inMegabytes = (name: string, value: number, limit: number, note = ''): Target => ({
  name,
  value,
  limit,
  unit: 'MB',
  note,
});

/** A case that is refused is a missed target, and does not stop the others. */
async function timedTarget(name: string, limit: number, note: string, measure: () => Promise<number>): Promise<Target> {
  try {
    return inMs(name, await measure(), limit, note);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return inMs(name, NaN, limit, `refused: ${error.message}`);
  }
}

/** The two are run in turn, so that they warm up alike and meet the same noise. */
async function foundationTarget(
  { name, bare, soil }: (typeof FOUNDATION_CASES)[number],
  effort: Effort,
): Promise<Target> {
  const ratios = await repeated(2 * effort.coldRuns + 2, async (run) => {
    // Spans differ by a millimetre, so that nothing is found in a cache.
    const without = await timed(() => calculation(textAt(bare, run)));
    return (await timed(() => calculation(`${textAt(bare, run).replace('cm', ',1cm')} ${soil}`))) / without;
  });
  const value = Math.max(0, 100 * (median(ratios.slice(ratios.length / 2)) - 1));
  return { name, value, limit: LIMITS.foundationsPercent, unit: '%', note: `\`${soil}\`` };
}

export async function calculationTargets(effort: Effort): Promise<Target[]> {
  const targets: Target[] = [];
  for (const { name, text, limitMs } of CASES) {
    const note = text.length > 60 ? '' : `\`${textAt(text, 0)}\``;
    targets.push(await timedTarget(name, limitMs, note, () => warm((run) => calculation(textAt(text, run)), effort)));
  }
  for (const each of FOUNDATION_CASES) targets.push(await foundationTarget(each, effort));
  for (const { name, texts, limitMs } of SENTENCE_CASES) {
    const times = await repeated(texts.length, (place) => warm(() => understand(texts[place] ?? '', COMMANDS), effort));
    targets.push(inMs(name, Math.max(...times), limitMs, `slowest of ${texts.length}`));
  }
  return targets;
}

export async function replyTargets(desk: Desk, effort: Effort): Promise<Target[]> {
  const answer = async (text: string): Promise<void> => {
    const { refusal, files } = await desk.ask('headline', text);
    if (refusal) throw refusal;
    if (files.length === 0) throw new Error(`${text} came with no file.`);
  };
  const thorough = { ...effort, sampleMs: 4 * effort.sampleMs };
  const warmMs = await warm(() => answer(HEADLINE), thorough);
  const pdf = await timedTarget('PDF of that slab', LIMITS.pdfMs, '`/memorial`, warm', () =>
    warm(() => answer('/memorial'), effort),
  );
  return [inMs('Warm reply with PNG', warmMs, LIMITS.warmReplyMs, `\`${HEADLINE}\``), pdf];
}

export async function coldTargets(dataFolder: string, effort: Effort): Promise<Target[]> {
  const colds = await repeated(effort.coldRuns, () => coldReply(HEADLINE, dataFolder));
  const peak = Math.max(...colds.map(({ peakMegabytes }) => peakMegabytes));
  return [
    inMs('Cold process to reply, command line', median(colds.map(({ ms }) => ms)), LIMITS.coldReplyMs),
    inMegabytes('Peak memory, command line', peak, LIMITS.peakMegabytes),
  ];
}

/** Discord's limit for a file, which is below Telegram's. */
const LARGEST_UPLOAD_MB = 10;

export async function documentTargets(desk: Desk, effort: Effort): Promise<Target[]> {
  const targets: Target[] = [];
  let largest = 0;
  for (const { name, building, text, limitMs } of DOCUMENT_CASES) {
    const answer = async (): Promise<void> => {
      const { refusal, files } = await desk.ask(building, text);
      if (refusal) throw refusal;
      if (files.length === 0) throw new Error(`${text} of ${building} came with no file.`);
      largest = Math.max(largest, ...files.map(({ bytes }) => bytes.length / 1e6));
    };
    if (!DOCUMENT_CASES.slice(0, targets.length).some((earlier) => earlier.building === building))
      await desk.ask(building, building);
    targets.push(await timedTarget(name, limitMs, `\`${text}\``, () => warm(answer, effort)));
  }
  return [...targets, inMegabytes('Largest of those files', largest, LARGEST_UPLOAD_MB)];
}

export function commandTargets(figures: readonly CommandFigures[]): Target[] {
  const members = figures.filter(({ command }) => SINGLE_MEMBERS.includes(command.name));
  const slowest = members.reduce((a, b) => (b.warm.replyMs > a.warm.replyMs ? b : a));
  const largest = figures.reduce((a, b) => ((b.pictureKilobytes ?? 0) > (a.pictureKilobytes ?? 0) ? b : a));
  const value = largest.pictureKilobytes ?? NaN;
  return [
    inMs('Warm reply, slowest single member', slowest.warm.replyMs, LIMITS.warmReplyMs, `\`${slowest.text}\``),
    { name: 'Largest picture', value, limit: LIMITS.pictureKilobytes, unit: 'kB', note: `\`${largest.text}\`` },
  ];
}

export async function historyTarget(desk: Desk, { longHistory }: Effort): Promise<Target> {
  const { shortMs, longMs } = await measureHistory(desk, longHistory);
  const note = `${figure(shortMs)} ms with ${SHORT_HISTORY} entries`;
  return inMs(`\`/historico\` with ${figure(longHistory)} entries`, longMs, LIMITS.historyRatio * shortMs, note);
}

export const functionTargets = ({ telegram, deferral }: FunctionFigures): Target[] => [
  inMs(
    'Cold process to reply, Telegram function',
    telegram.coldMs,
    LIMITS.coldReplyMs,
    `${figure(telegram.warmMs)} ms warm`,
  ),
  inMs('Cold Discord deferral', deferral.coldMs, LIMITS.coldDeferralMs, `${figure(deferral.warmMs)} ms warm`),
];

export function soakTargets(
  { messages, answered, stored, toStore, seconds, halfway, end }: SoakFigures,
  effort: Effort,
): Target[] {
  const resident = `resident: ${figure(halfway.residentMegabytes)} MB halfway, ${figure(end.residentMegabytes)} MB at the end`;
  return [
    {
      name: `Lost, of ${figure(messages)} messages in ${effort.conversations} conversations`,
      value: Math.max(messages - answered, Math.abs(toStore - stored)),
      limit: 0,
      unit: '',
      note: `${answered} answered in ${figure(seconds)} s; ${stored} stored of ${toStore} due`,
    },
    inMegabytes(
      'Heap growth over their second half',
      end.heapMegabytes - halfway.heapMegabytes,
      LIMITS.heapGrowthMegabytes,
      resident,
    ),
    inMegabytes('Peak memory over them all', end.peakMegabytes, LIMITS.peakMegabytes),
  ];
}
