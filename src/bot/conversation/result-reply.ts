/** A result as a chat shows it: its text, its first drawing, and the buttons that lead on from it. */
import { verdictOf } from '../../core/report.js';
import type { Calculation } from '../commands/calculation.js';
import { documentsOf } from '../commands/study/index.js';
import { linksOf } from '../commands/links.js';
import type { Attachment, Button, Reply } from '../messages.js';
import { tellFigures } from '../questions/named-figures.js';
import { bold, code, type RichText } from '../rich-text.js';
import { pathOf, type CommandSpec } from '../syntax/command-spec.js';
import { pictures } from '../views/pictures.js';
import { resultText } from '../views/result-text.js';
import { commandButton, formButton } from './button-data.js';
import { cautionAfterHarm } from './caution.js';
import { csvFile } from './csv.js';
import { receivedLine } from './load-path.js';
import { recall } from './recall.js';
import { receiverFor, RECEIVERS, SOURCES_OPTION } from './receivers.js';
import { exchangeOf, faultFields, type Turn } from './turn.js';
import { clip, dateOf, idLine, inRows, NOT_SAVED } from './wording.js';

const MOST_ROWS = 5;
const LONGEST_LABEL = 40;

/** A change that makes sense for this command, to show how one is typed. */
export function exampleChange({ options }: CommandSpec): string {
  const [name, option] = Object.entries(options).find(([name]) => name === 'h') ?? Object.entries(options)[0] ?? [];
  return `${name}:${option?.example}`;
}

/** Each is a command that names the entry, so it works for anyone in the conversation for as long as that is kept. */
function resultButtons(
  calculation: Calculation,
  id: string,
  { commands, hasMoreDrawings }: { commands: readonly CommandSpec[]; hasMoreDrawings: boolean },
): Button[][] {
  const { command, fix, report } = calculation;
  const offer = (label: string, name: string, rest = id): Button[] =>
    commands.some((known) => known.name === name)
      ? [commandButton(clip(label, LONGEST_LABEL), `/${name} ${rest}`)]
      : [];
  const buttons = [
    ...(verdictOf(report) === 'fail' && report.headline === undefined ? offer('Por quê?', 'porque') : []),
    ...offer('Passo a passo', 'passos'),
    ...documentsOf(calculation).flatMap(([label, name]) => offer(label, name)),
    formButton('Alterar valor', `/com ${id}`, exampleChange(command), pathOf(command)),
    ...offer('Detalhes', 'detalhes'),
    ...(hasMoreDrawings ? offer('Mais desenhos', 'desenhos') : []),
    ...RECEIVERS.filter(({ unit }) => report.reactions.some((reaction) => reaction.unit === unit))
      .filter(({ carries }) => carries.includes(command.name))
      .flatMap((receiver) => offer(receiver.button, receiver.command, `${SOURCES_OPTION}:${id}`)),
    ...linksOf(calculation, commands)
      .filter((link) => link.featured)
      .flatMap((link) => offer(link.label, 'ver', `${id} ${link.id}`)),
  ];
  return [...inRows(fix ? offer(`Aplicar ${fix.changes}`, 'corrigir') : []), ...inRows(buttons)].slice(0, MOST_ROWS);
}

interface Drawn {
  readonly files: readonly Attachment[];
  readonly hasMoreDrawings: boolean;
}

/** Nothing if drawing fails: the text still goes. */
async function draw(turn: Turn, calculation: Calculation): Promise<Drawn | undefined> {
  const { renderer, log } = turn.tools;
  const allAtOnce = turn.incoming.platform === 'terminal';
  try {
    const files = await pictures(calculation, renderer, allAtOnce ? 'all' : 'first');
    return { files, hasMoreDrawings: calculation.drawings().length > files.length };
  } catch (error) {
    log.error('drawing_failed', { command: turn.commandPath, ...faultFields(error) });
    return undefined;
  }
}

export interface Presentation {
  /** Nothing if it could not be saved. Awaited only after drawing, so that the two overlap. */
  readonly id: Promise<string | undefined>;
  readonly notes: RichText;
  readonly fromSettings: readonly string[];
  /** The figures that were asked for by name. */
  readonly wanted?: readonly string[] | undefined;
}

const LONGEST_FIGURE = 160;

/** A figure of a member that fails is never shown as if it could be built. */
export function figureLines({ report }: Calculation, wanted: readonly string[], besideHeadline: boolean): RichText {
  const caution = verdictOf(report) === 'fail' && report.headline === undefined ? [' (da peça que não atende)'] : [];
  return tellFigures(report, wanted, besideHeadline).map((text) => [
    '👉 ',
    bold(clip(text, LONGEST_FIGURE)),
    ...caution,
  ]);
}

export async function resultReply(turn: Turn, calculation: Calculation, shown: Presentation): Promise<Reply> {
  const [drawn, id, caution] = await Promise.all([draw(turn, calculation), shown.id, cautionAfterHarm(turn)]);
  const below: RichText = [
    ...(drawn ? [] : [['⚠️ Não consegui fazer o desenho desta vez.']]),
    id === undefined ? [`⚠️ ${NOT_SAVED}: o histórico está indisponível agora.`] : idLine(id),
  ];
  const offers = { commands: turn.tools.commands, hasMoreDrawings: drawn?.hasMoreDrawings ?? false };
  return {
    text: resultText(calculation, {
      lead: [...caution, ...figureLines(calculation, shown.wanted ?? [], true)],
      above: shown.notes,
      below,
      fromSettings: shown.fromSettings,
    }),
    files: [...(drawn?.files ?? []), ...calculation.spreadsheets().map(csvFile)],
    buttons: id === undefined ? [] : resultButtons(calculation, id, offers),
    calculation,
  };
}

/** Shows a stored calculation again, and makes it the one that the person's next options change. */
export async function reopen(turn: Turn, id: string, why: RichText = []): Promise<Reply> {
  const { entry, calculation, drift } = await recall(turn, id);
  const author = entry.person && turn.incoming.isGroup ? [', de ', code(clip(entry.person.name, 24))] : [];
  const receiver = receiverFor(calculation.command);
  const notes: RichText = [
    ...why,
    ...(drift.length > 0
      ? drift
      : [[`Cálculo de ${dateOf(entry.at)}`, ...author, '; refeito hoje, com o mesmo resultado.']]),
    ...(receiver && entry.received ? [receivedLine(receiver, entry.received)] : []),
  ];
  const shown = { id: Promise.resolve(entry.id), notes, fromSettings: entry.fromSettings };
  const reply = await resultReply(turn, calculation, shown);
  await turn.record({ ...exchangeOf(turn, reply), kind: 'focus', target: entry.id });
  return reply;
}
