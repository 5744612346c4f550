/** Makes a calculation that has been asked for: reads its options, runs it, saves it and says what it changed. */
import { listed } from '../../core/format.js';
import { Refusal } from '../../core/refusal.js';
import { verdictOf } from '../../core/report.js';
import type { CalculationEntry, Received } from '../../store/records.js';
import type { Section } from '../../store/settings.js';
import type { Calculation } from '../commands/calculation.js';
import type { CalculationCommand } from '../commands/command.js';
import type { Reply } from '../messages.js';
import { code, type RichText, type Span } from '../rich-text.js';
import { pathOf } from '../syntax/command-spec.js';
import { splitWritten } from '../syntax/pairs.js';
import { readOptions, type Values } from '../syntax/read-options.js';
import { calculateWithDefaults, defaultsFor } from './defaults.js';
import { outcomeOf } from './recall.js';
import { receivedLine, receiveLoads, type Loaded } from './load-path.js';
import { receiverFor, SOURCES_OPTION, splitSources } from './receivers.js';
import { resultReply } from './result-reply.js';
import type { Turn } from './turn.js';
import { clip, describeEntry } from './wording.js';

/** A calculation to be made, however it was asked for: typed whole, as a change, as an answer or by a link. */
export interface Order {
  readonly command: CalculationCommand;
  /** As typed. */
  readonly options: string;
  /** In place of the conversation's own. */
  readonly defaults?: Section | undefined;
  /** Lines for the reply, on how the message was understood. */
  readonly notes: RichText;
  /** What was taken for granted in reading a sentence. */
  readonly assumed?: readonly string[] | undefined;
  /** The figures that were asked for by name. */
  readonly wanted?: readonly string[] | undefined;
  /** The calculation that this one is a change of. */
  readonly base?: CalculationEntry;
  /** The id of one of another kind that it goes on from, for `/desfazer` to go back to. */
  readonly previous?: string | undefined;
  readonly parent?: string | undefined;
  /** Reactions that the options' loads already hold. */
  readonly received?: Received | undefined;
}

/** Nothing if the store is down. */
export async function conversationDefaults(turn: Turn, command: CalculationCommand): Promise<Section | undefined> {
  const sections = await turn.settings();
  return sections && defaultsFor(command, sections);
}

function readKeepingSources(
  turn: Turn,
  command: CalculationCommand,
  options: string,
  sources: string | undefined,
): Values {
  try {
    return readOptions(command.options, options, pathOf(command), turn.tools.commands);
  } catch (error) {
    if (!(error instanceof Refusal) || sources === undefined || error.details.corrected === undefined) throw error;
    const corrected = `${error.details.corrected} ${SOURCES_OPTION}:${sources}`;
    throw new Refusal(error.code, error.message, { ...error.details, corrected });
  }
}

async function readOrder(turn: Turn, { command, options, received }: Order): Promise<Loaded> {
  const { sources, rest } = splitSources(command, options);
  const values = readKeepingSources(turn, command, rest, sources);
  const receiver = receiverFor(command);
  if (!receiver) return { values, received, notes: [] };
  const loaded =
    sources === undefined
      ? { values, received, notes: [] }
      : await receiveLoads(turn, { command, receiver, values, before: received }, sources);
  return { ...loaded, notes: [...(loaded.received ? [receivedLine(receiver, loaded.received)] : []), ...loaded.notes] };
}

const MOST_SHOWN = 4;
const LONGEST_VALUE = 24;

const valuesIn = (commandText: string): Map<string, string> =>
  new Map(splitWritten(commandText).pairs.map(({ key, value }) => [key, value]));

/** A pass that now rests on other steel is not "still passes": what was bought for the old one may not do. */
function verdictChange({ result: before }: CalculationEntry, { report }: Calculation): string {
  if (before.headline !== undefined) return `Antes: ${clip(before.headline, 80)}`;
  const passes = verdictOf(report) === 'pass';
  const size = before.size === report.size ? '' : ` com ${clip(before.size, 40)}`;
  if (before.verdict === 'fail') {
    const now = report.requires.length > 0 ? 'agora atende, com o que está indicado' : 'agora atende';
    return `Antes não atendia${size}; ${passes ? now : 'continua sem atender'}.`;
  }
  if (!passes) return `Antes atendia${size}; agora não.`;
  if (size !== '') return `Antes atendia${size}; agora atende com ${clip(report.size, 40)}.`;
  const needsTheSame = before.requires.join() === report.requires.join();
  return needsTheSame ? 'Continua atendendo.' : 'Continua atendendo, mas com outras exigências.';
}

function changedOptions(base: CalculationEntry, { command, commandText }: Calculation): string[] {
  const [before, after] = [valuesIn(base.command), valuesIn(commandText)];
  return Object.keys(command.options).filter((name) => before.get(name) !== after.get(name));
}

/** Which calculation was changed, each value from old to new, and what became of the verdict. */
function describeChanges(base: CalculationEntry, calculation: Calculation): RichText {
  const [before, after] = [valuesIn(base.command), valuesIn(calculation.commandText)];
  const changed = changedOptions(base, calculation);
  if (changed.length === 0) return [['Nada mudou em ', ...describeEntry(base), '.']];
  const shown = (values: Map<string, string>, name: string): string => clip(values.get(name) ?? 'auto', LONGEST_VALUE);
  const spans = changed
    .slice(0, MOST_SHOWN)
    .flatMap((name, index): Span[] => [
      index === 0 ? ': ' : '; ',
      code(`${name}: ${shown(before, name)} → ${shown(after, name)}`),
    ]);
  const more = changed.length > MOST_SHOWN ? ` e mais ${changed.length - MOST_SHOWN}` : '';
  return [['Alterei ', ...describeEntry(base), ...spans, `${more}. ${verdictChange(base, calculation)}`]];
}

/** Calculates, saves and shows; or throws a `Refusal`. */
export async function fulfil(turn: Turn, order: Order): Promise<Reply> {
  const { command, base } = order;
  turn.commandPath = pathOf(command);
  const { values, received, notes: loadNotes } = await readOrder(turn, order);
  const [loaded, defaults] = await Promise.all([command.load(), order.defaults ?? conversationDefaults(turn, command)]);
  const { calculation, fromSettings, unused } = calculateWithDefaults(loaded, values, defaults ?? {}, turn.allowance);
  const notes: RichText = [
    ...order.notes,
    ...(order.assumed?.length ? [[order.assumed.join(' ')]] : []),
    ...(base ? describeChanges(base, calculation) : []),
    ...loadNotes,
    ...(defaults ? [] : [['⚠️ Não consegui ler os padrões de /config, se houver.']]),
    ...(unused.length > 0 ? [[`Padrão da conversa que não se aplica aqui: ${listed(unused)}.`]] : []),
  ];
  const id = turn.record({
    kind: 'calculation',
    command: calculation.commandText,
    name: calculation.name,
    result: outcomeOf(calculation.report),
    fromSettings: [...fromSettings],
    base: base?.id ?? order.previous,
    changed: base && changedOptions(base, calculation),
    parent: order.parent,
    received,
  });
  return resultReply(turn, calculation, { id, notes, fromSettings, wanted: order.wanted });
}
