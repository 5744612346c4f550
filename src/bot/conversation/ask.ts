/** Asks the person one question at a time, and records what the answer will go on from. */
import { Refusal } from '../../core/refusal.js';
import type { Pending, Without } from '../../store/records.js';
import type { Reply } from '../messages.js';
import { promptFor, VARIANT_OPTION, variantPrompt } from '../questions/prompts.js';
import type { Choice, Doubt } from '../questions/reading.js';
import { code, type Line, type RichText } from '../rich-text.js';
import { pathOf, type CommandSpec } from '../syntax/command-spec.js';
import { refusalLine, refusalReply } from '../views/refusal-reply.js';
import { commandButton, fitsButton, formButton } from './button-data.js';
import { exampleButtons } from './examples.js';
import { ChoiceNeeded } from './load-path.js';
import { fulfil, type Order } from './order.js';
import { exchangeOf, type Turn } from './turn.js';
import { clip, framed, howToSend, idLine, inRows, quotesInert } from './wording.js';

type Stamps = 'id' | 'at' | 'delivery' | 'person' | 'asked' | 'answered' | 'refusal';

/** What an answer will complete: an unfinished command, or a change to a calculation. */
export type Unfinished = Without<Pending, Stamps>;

const MOST_CHOICES = 12;
const LONGEST_LABEL = 40;
const LONGEST_COMMAND = 400;

interface Asking {
  readonly reply: Reply;
  readonly choices?: readonly Choice[] | undefined;
  /** Of an answer that is typed. */
  readonly example?: string | undefined;
  /** The command whose options a form would ask for. */
  readonly command?: CommandSpec | undefined;
}

function howToAnswer({ incoming }: Turn, { choices = [], example }: Asking): Line {
  const { platform, isGroup } = incoming;
  if (choices.length === 0 && example !== undefined) return [...howToSend(incoming, example), ', com os seus valores.'];
  const tap = choices.length === 0 || platform === 'terminal' ? '' : 'Toque numa opção, ou ';
  const write =
    platform === 'discord' ? 'use /com e a resposta.' : isGroup ? 'responda a esta mensagem.' : 'escreva a resposta.';
  return [tap === '' ? write.charAt(0).toUpperCase() + write.slice(1) : tap + write];
}

/** Shows a question with its likely answers as buttons. Each names the entry, so it works for anyone, at any time. */
export async function invite(turn: Turn, asking: Asking, unfinished: Unfinished): Promise<Reply> {
  const { reply, choices = [], example, command } = asking;
  const id = await turn.record({ ...exchangeOf(turn, reply), suggested: undefined, ...unfinished });
  if (id === undefined) return reply.refusal ? refusalReply(reply.refusal) : reply;
  const { platform } = turn.incoming;
  // The id lets a reply find the question, whoever sends it and however late.
  const replyId = unfinished.kind === 'focus' && unfinished.options === undefined ? unfinished.target : id;
  const buttons = choices
    .map(({ label, answer }, place) => {
      const isPlain = fitsButton(`/com ${id} ${answer}`) && !answer.startsWith('/');
      const isYes = !isPlain && place === 0 && label.startsWith('Sim');
      return commandButton(clip(label, LONGEST_LABEL), `/com ${id} ${isYes ? 'sim' : answer}`);
    })
    .filter(({ data }) => fitsButton(data))
    .slice(0, MOST_CHOICES);
  // Where only the person can supply the answer, an example shows a bare command's result.
  const isBare = command !== undefined && textOf(unfinished) === pathOf(command);
  if (isBare && buttons.length === 0) buttons.push(...exampleButtons(command).slice(0, 1));
  const form =
    platform === 'discord' ? [[formButton('Preencher', `/com ${id}`, example ?? '', command && pathOf(command))]] : [];
  return {
    ...framed(reply, [], [howToAnswer(turn, asking), ...(platform === 'terminal' ? [] : [idLine(replyId)])]),
    buttons: [...inRows(buttons), ...form],
    // Telegram shows either buttons or an open reply.
    ...(buttons.length === 0 && { prompt: clip(example ?? 'Sua resposta', 64) }),
  };
}

const textOf = (unfinished: Unfinished): string =>
  unfinished.kind === 'draft' ? unfinished.command : `/com ${unfinished.options ?? ''}`;

/** `refusal` is for scripts, which need to know that nothing was calculated, and why. */
function questionReply(question: string, unfinished: Unfinished, refusal: Refusal, notes: RichText): Reply {
  const soFar = textOf(unfinished);
  const kept: RichText = soFar.includes(':') ? [['Até aqui: ', code(clip(soFar, LONGEST_COMMAND))]] : [];
  return framed({ text: [['❓ ', ...quotesInert(question)], ...kept], files: [], buttons: [], refusal }, notes);
}

/** Asks about the first of the parts of a sentence that are still unclear. */
export function askAbout(
  turn: Turn,
  { doubts = [], notes }: { doubts?: readonly Doubt[]; notes: RichText },
  unfinished: Unfinished,
  command?: CommandSpec,
): Promise<Reply> {
  const [doubt] = doubts;
  const question = doubt?.question ?? `A que se refere “${doubt?.text}”?`;
  const isVariant = doubt?.options.includes(VARIANT_OPTION) === true && doubt.text === '';
  const refusal = new Refusal(isVariant ? 'missing_option' : 'leftover_text', question);
  const reply = questionReply(question, unfinished, refusal, notes);
  return invite(turn, { reply, choices: doubt?.choices, command }, { ...unfinished, unclear: [...doubts] });
}

/** Answers a refused order. Where something is missing it asks, and the person's next words complete it. */
export async function askOrRefuse(turn: Turn, order: Order, refusal: Refusal, start: Unfinished): Promise<Reply> {
  const { command, notes, assumed, wanted } = order;
  const { option: name = '' } = refusal.details;
  const unfinished = {
    ...start,
    option: refusal.details.option,
    assumed: assumed && [...assumed],
    wanted: wanted && [...wanted],
  };
  const reply = framed(refusalReply(refusal), notes);
  if (refusal instanceof ChoiceNeeded) {
    const choices = refusal.choices.map(({ label, options }) => ({ label, answer: options }));
    return invite(turn, { reply, choices }, unfinished);
  }
  const option = refusal.code === 'missing_option' ? command.options[name] : undefined;
  if (!option) {
    const id = await turn.record({ ...exchangeOf(turn, reply), ...unfinished });
    const { example = '', corrected } = refusal.details;
    const removal = commandButton('Retirar esse dado', `/com ${id} ${example}`);
    const isRemovable =
      id !== undefined && corrected === undefined && example.endsWith(':auto') && fitsButton(removal.data);
    return isRemovable ? { ...reply, buttons: [[removal]] } : reply;
  }
  const prompt = promptFor(command, name);
  const example = `${name}:${option.example}`;
  if (prompt?.question === undefined) {
    // The invitation has the example.
    return invite(
      turn,
      { reply: framed({ ...reply, text: [refusalLine(refusal)] }, notes), example, command },
      unfinished,
    );
  }
  // "Até aqui" shows what was understood, so only warnings are worth repeating.
  const warnings = notes.filter(([first]) => typeof first === 'string' && !first.startsWith('Entendi'));
  return invite(
    turn,
    { reply: questionReply(prompt.question, unfinished, refusal, warnings), choices: prompt.choices, example, command },
    unfinished,
  );
}

/** A new calculation. If it is refused it is kept as a draft, which the option at fault can mend. */
export async function startCalculation(turn: Turn, order: Order): Promise<Reply> {
  try {
    return await fulfil(turn, order);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return askOrRefuse(turn, order, error, {
      kind: 'draft',
      command: `${pathOf(order.command)} ${order.options}`.trim(),
      parent: order.parent,
      exact: order.defaults !== undefined,
    });
  }
}

/** A command whose variant is missing or unknown: `/laje vao:4`. */
export async function askVariant(
  turn: Turn,
  refusal: Refusal,
  family: readonly CommandSpec[],
  text: string,
): Promise<Reply> {
  const unfinished = { kind: 'draft', command: text, option: VARIANT_OPTION } as const;
  if (refusal.code !== 'missing_option') {
    const reply = refusalReply(refusal);
    await turn.record({ ...exchangeOf(turn, reply), ...unfinished });
    return reply;
  }
  const { question = '', choices } = variantPrompt(family);
  return invite(turn, { reply: questionReply(question, unfinished, refusal, []), choices }, unfinished);
}
