/** A request that the bot refused or asked about, and whether what the person says next belongs to it. */
import type { Pending } from '../../store/records.js';
import { asksWhatFigureIs, promptFor, VARIANT_OPTION, variantPrompt } from '../questions/prompts.js';
import type { Doubt } from '../questions/reading.js';
import { code, type RichText } from '../rich-text.js';
import type { CommandSpec } from '../syntax/command-spec.js';
import { splitPairs } from '../syntax/pairs.js';
import { isCalled } from '../syntax/parse.js';
import { nearest } from '../syntax/words.js';
import { nameOf, namesIn, readHead, splitWritten, withoutOptions } from './option-text.js';
import { calculationsOf, type Topic } from './recall.js';
import type { Turn } from './turn.js';
import { clip } from './wording.js';

export interface OpenRequest {
  readonly pending: Pending;
  /** Nothing while the variant is unknown. */
  readonly command: CommandSpec | undefined;
  readonly family: readonly CommandSpec[];
  /** The options so far, as typed. */
  readonly options: string;
  /** What the bot is waiting to be told, if it asked. */
  readonly question: Doubt | undefined;
}

export function openRequestOf(turn: Turn, { pending, calculation }: Topic): OpenRequest | undefined {
  const text = pending?.kind === 'draft' ? pending.command : calculation?.command;
  if (!pending || !text || (pending.kind === 'focus' && pending.options === undefined)) return undefined;
  const { family, rest } = readHead(calculationsOf(turn), text);
  const [first] = family;
  const isMissing = pending.refusal === 'missing_option';
  const [doubt] = pending.unclear ?? [];
  if (!first) return undefined;
  if (first.variant !== undefined && !family.some((command) => isCalled(command, rest.split(' ')[0] ?? ''))) {
    // The word that was taken for an unknown variant is no option.
    const options = isMissing || pending.unclear ? rest : rest.replace(/^\S+ ?/, '');
    return { pending, command: undefined, family, options, question: doubt?.frame ? doubt : variantPrompt(family) };
  }
  const { command, options } = splitWritten(calculationsOf(turn), text);
  const prompt = isMissing && pending.option !== undefined ? promptFor(command, pending.option) : undefined;
  return {
    pending,
    command,
    family,
    options: pending.kind === 'draft' ? options : (pending.options ?? ''),
    question: doubt ?? prompt,
  };
}

/** The bot asked about it, as against refusing it. */
export const isAskedAbout = ({ pending }: OpenRequest): boolean =>
  pending.refusal === 'missing_option' || pending.unclear !== undefined;

const figureIn = (text: string): string | undefined => /\d+(?:[.,]\d+)?/.exec(text)?.[0].replace('.', ',');

/** The unclear parts that some typed options leave open. One option settles one part. */
function leftOpen(unclear: readonly Doubt[], command: CommandSpec, typed: string): Doubt[] {
  const { pairs } = splitPairs(typed);
  return unclear.filter((doubt) => {
    const { text, options } = doubt;
    // A question that knows its options is not settled by another that happens to have the same figure.
    const isAboutPlace = options.length === 0 || doubt.question === undefined || asksWhatFigureIs(doubt);
    const figure = isAboutPlace ? figureIn(text) : undefined;
    const answer = pairs.findIndex(
      (pair) => options.includes(nameOf(command, pair)) || (figure !== undefined && figureIn(pair.value) === figure),
    );
    if (answer >= 0) pairs.splice(answer, 1);
    return answer < 0;
  });
}

/** The option at fault comes again, or, if it was misspelt, one that is spelt much like it. */
function replacesFault({ option, refusal }: Pending, given: readonly string[]): boolean {
  if (option === undefined || option === VARIANT_OPTION) return false;
  return refusal === 'unknown_option' ? nearest(option, given)?.close === true : given.includes(option);
}

/** For a part of a message that was asked about and never placed. */
export const leftOut = ({ text }: Doubt): RichText => [
  ['⚠️ Ficou de fora ', code(clip(text, 40)), ', que eu não soube situar.'],
];

/** What is kept of a request that goes on. */
export interface Resumed {
  readonly options: string;
  readonly doubts: readonly Doubt[];
  readonly notes: RichText;
}

/**
 * Nothing if the typed options neither answer the question nor replace the value at fault, and so are likelier meant
 * for another calculation. With `isMeant`, there is no other that they could be for.
 */
export function resume(request: OpenRequest, typed: string, isMeant: boolean): Resumed | undefined {
  const { pending, options, family } = request;
  const { unclear = [] } = pending;
  const command = request.command ?? family[0];
  if (!command) return undefined;
  if (pending.refusal === 'missing_option' && (!request.command || unclear.length === 0))
    return { options, doubts: unclear, notes: [] };
  if (unclear.length > 0) {
    const doubts = leftOpen(unclear, command, typed);
    const unplaced = unclear.filter(
      (doubt) => !doubts.includes(doubt) && asksWhatFigureIs(doubt) && !typed.includes(figureIn(doubt.text) ?? ''),
    );
    return isMeant || doubts.length < unclear.length
      ? { options, doubts, notes: unplaced.flatMap(leftOut) }
      : undefined;
  }
  if (!isMeant && !replacesFault(pending, namesIn(command, typed))) return undefined;
  // The refusal has already named an unknown option, and no later message could take it back.
  const unknown = pending.refusal === 'unknown_option' && pending.option !== undefined ? [pending.option] : [];
  return {
    options: withoutOptions(command, options, unknown),
    doubts: [],
    notes: [['Retomei o pedido recusado', ...unknown.flatMap((name) => [', sem ', code(clip(name, 20))]), '.']],
  };
}

/** What only its author saw is not quoted to the others. */
export const passedOver = ({ asked, isPrivate }: Pending): RichText => [
  isPrivate
    ? ['⚠️ O seu pedido anterior foi recusado e ficou de fora.']
    : ['⚠️ O pedido ', code(clip(asked, 40)), ' foi recusado e ficou de fora.'],
];
