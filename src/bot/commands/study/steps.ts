// /passos: the working of a calculation, opening with the check that governs.
import { failuresFirst, governing } from '../../../core/check.js';
import { chaptersOf, workingOf, type Chapter } from '../../../core/lesson.js';
import { Refusal } from '../../../core/refusal.js';
import type { Step } from '../../../core/steps.js';
import { DISCLAIMER } from '../../../core/wording.js';
import { pageButton } from '../../conversation/button-data.js';
import { pagedReply } from '../../conversation/paging.js';
import { clip, idLine, inRows, textReply } from '../../conversation/wording.js';
import type { Button, Reply } from '../../messages.js';
import { bold, code, type Line, type RichText } from '../../rich-text.js';
import { fold, quoted } from '../../syntax/words.js';
import { checkLine, fixLines, headline, verdictLines, withClause } from '../../views/lines.js';
import type { Calculation } from '../calculation.js';
import { defineChat, type Recalled } from '../chat-command.js';
import { ENTRY_ARGUMENT, splitId } from '../entry-argument.js';

/** A longer equation gets a line for its numbers, so that a phone does not break it at random. */
const ONE_LINE = 46;

export function stepLines(step: Step): Line[] {
  const { working, result } = workingOf(step);
  const ending = [bold(result), ...(step.remark === undefined ? [] : [` → ${step.remark}`])];
  const chain = `${[step.symbol, ...working].join(' = ')} = `;
  const [formula, numbers] = working;
  const isLong = numbers !== undefined && chain.length + result.length > ONE_LINE;
  return [
    [step.clause === undefined ? step.purpose : `${step.purpose.replace(/\.$/, '')} (${step.clause}).`],
    ...(isLong ? [[`${step.symbol} = ${formula}`], [`= ${numbers} = `, ...ending]] : [[chain, ...ending]]),
  ];
}

interface Part extends Chapter {
  /** From 1, in the order of the calculation. */
  readonly number: number;
  readonly governs: boolean;
}

/** A building has no steps for the check of a member, so it then opens on its first part, the wind. */
function partsOf(calculation: Calculation): Part[] {
  const { report } = calculation;
  const decisive = report.checks.length > 0 ? governing(report.checks) : undefined;
  const chapters = chaptersOf(report);
  const holding = chapters.findIndex(({ checks }) => decisive && checks.includes(decisive));
  const first = chapters[holding]?.steps.length === 0 && calculation.links().length > 0 ? 0 : holding;
  return chapters.map((chapter, index) => ({ ...chapter, number: index + 1, governs: index === first }));
}

function partLines({ number, title, steps, checks }: Part): Line[] {
  const checked = failuresFirst(checks).map(withClause);
  const [first = [], ...others] = [...steps.map(stepLines), ...(checked.length > 0 ? [checked] : [])];
  return [[], [bold(`${number}. ${title}`)], ...first, ...others.flatMap((lines) => [[], ...lines])];
}

/** The governing check, and then how it comes about. */
function openingLines(calculation: Calculation, part: Part): Line[] {
  const decisive = governing(calculation.report.checks);
  const isOfAMember = (part.steps.length === 0 || !part.checks.includes(decisive)) && calculation.links().length > 0;
  return [
    checkLine(decisive, ' ← governa'),
    ...(isOfAMember ? [['As contas de cada peça vêm ao abri-la com /ver.']] : []),
    ...partLines(part),
  ];
}

const listLine = (title: string, items: readonly string[]): Line[] =>
  items.length > 0 ? [[`${title}: ${items.join(', ')}.`]] : [];

/** All of it: what governs, and then the rest in its order. */
export function stepsText(calculation: Calculation): RichText {
  const { report } = calculation;
  const parts = partsOf(calculation);
  return [
    [bold('Passo a passo')],
    [code(calculation.commandText)],
    headline(calculation),
    ...parts.flatMap((part) => (part.governs ? openingLines(calculation, part) : [])),
    ...parts.flatMap((part) => (part.governs ? [] : partLines(part))),
    [],
    [bold('Conclusão')],
    ...verdictLines(calculation),
    ...fixLines(calculation),
    ...report.warnings.map((warning) => [`⚠️ ${warning}`]),
    ...listLine('Adotado', report.assumed),
    ...listLine('Não verificado', report.notChecked),
    [DISCLAIMER],
  ];
}

/** Four rows of three, under the one that turns the pages, less the two that lead elsewhere. */
const PARTS_OFFERED = 10;
const LONGEST_LABEL = 30;

/** The parts around the one that is shown; where there are more, a button leads on to the next of them. */
function partButtons(parts: readonly Part[], shown: Part, id: string): Button[][] {
  const opening = (label: string, number: number): Button => pageButton(label, `/passos ${id} parte ${number}`);
  const size = parts.length > PARTS_OFFERED + 2 ? PARTS_OFFERED : parts.length;
  const from = Math.floor((shown.number - 1) / size) * size;
  const buttons = [
    ...parts
      .slice(from, from + size)
      .filter((part) => part !== shown)
      .map(({ number, title, checks }) =>
        opening(clip(`${checks.every(({ pass }) => pass) ? '' : '❌ '}${number}. ${title}`, LONGEST_LABEL), number),
      ),
    ...(size < parts.length ? [opening('Outras partes', from + size < parts.length ? from + size + 1 : 1)] : []),
    pageButton('Tudo', `/passos ${id} tudo`),
  ];
  return inRows(buttons);
}

function partReply({ entry, calculation, drift }: Recalled, parts: readonly Part[], part: Part, page: number): Reply {
  const text = [
    [bold('Passo a passo'), ` · parte ${part.number} de ${parts.length}`],
    headline(calculation),
    ...(part.governs ? openingLines(calculation, part) : partLines(part)),
  ];
  const commandFor = (target: number): string => `/passos ${entry.id} parte ${part.number} ${target}`;
  const reply = pagedReply(text, { page, commandFor, heading: drift, id: entry.id });
  return { ...reply, buttons: [...reply.buttons, ...partButtons(parts, part, entry.id)] };
}

/** By its number or a word of its title. With neither, the one that governs. */
function partNamed(parts: readonly Part[], name: string): Part | undefined {
  if (name === '') return parts.find(({ governs }) => governs);
  const part = parts.find(
    ({ number, title }) => name === `parte ${number}` || (name.length > 2 && fold(title).includes(name)),
  );
  if (part) return part;
  const titles = parts.map(({ number, title }) => `${number}. ${title}`).join('; ');
  throw new Refusal(
    'leftover_text',
    `${quoted(name)} não é o código de um cálculo nem uma parte deste. Há: ${clip(titles, 900)}.`,
  );
}

export const stepsCommand = defineChat({
  name: 'passos',
  aliases: ['passo'],
  summary: 'Mostra o cálculo passo a passo, com fórmulas, números e itens da norma',
  examples: ['/passos', '/passos parte 2', '/passos cortante', '/passos tudo'],
  notes: [
    'Abre na verificação que governa; os botões levam às outras partes, que também vêm pelo nome ou pelo número.',
    'Um número sozinho é uma página do cálculo inteiro. No terminal, /passos traz tudo de uma vez.',
  ],
  options: {},
  argument: ENTRY_ARGUMENT,
  async run({ argument }, context) {
    const { id, rest } = splitId(fold(argument).replace(/^a passo ?/, ''));
    const [, name = '', page] = /^(parte \d+|.*?) ?(?:\bp(?:agina)? ?[:=]? ?)?([1-9]\d{0,2})?$/.exec(rest) ?? [];
    const recalled = await context.recall(id);
    const { entry, calculation, drift } = recalled;
    const isWhole =
      name === 'tudo' || (name === '' && (page !== undefined || context.incoming.platform === 'terminal'));
    const parts = isWhole ? [] : partsOf(calculation);
    const part = isWhole ? undefined : partNamed(parts, name);
    if (part) return partReply(recalled, parts, part, Number(page ?? 1));
    const text = stepsText(calculation);
    if (context.incoming.platform === 'terminal' && page === undefined)
      return textReply([...drift, ...text, idLine(entry.id)]);
    const commandFor = (target: number): string => `/passos ${entry.id} ${target}`;
    return pagedReply(text, { page: Number(page ?? 1), commandFor, heading: drift, id: entry.id });
  },
});
