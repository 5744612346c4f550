// The argument that names a stored calculation.
import { Refusal } from '../../core/refusal.js';
import { isEntryId } from '../../store/entry-id.js';
import { fold, quoted } from '../syntax/words.js';

/** The argument of a command that is about one calculation. */
export const ENTRY_ARGUMENT = { name: 'codigo', help: 'código do cálculo; sem ele, o seu último' } as const;

/** Splits an entry's id off the start of an argument. */
export function splitId(argument: string): { id: string | undefined; rest: string } {
  const [first = '', ...others] = argument.split(' ');
  return isEntryId(first) ? { id: first.toLowerCase(), rest: others.join(' ') } : { id: undefined, rest: argument };
}

/** Reads "k7mq2 2": an id, a page, both or neither. */
export function idAndPage(argument: string): { id: string | undefined; page: number } {
  const { id, rest } = splitId(argument);
  const page = /^(?:p(?:agina)? ?[:=]? ?)?([1-9]\d{0,2})$/.exec(fold(rest))?.[1];
  if (rest === '' || page !== undefined) return { id, page: Number(page ?? 1) };
  throw new Refusal('leftover_text', `${quoted(rest)} não é o código de um cálculo (como k7mq2) nem uma página.`, {
    corrected: '/historico',
  });
}
