/**
 * The line that opens every result just after word of damage, a typed command's too. The time of that word is kept with
 * the conversation's settings, which a calculation reads anyway.
 */
import { bold, type RichText } from '../rich-text.js';
import type { Turn } from './turn.js';

/** For this long after word of damage, a member's sizes may well be the damaged one's. */
export const HARM_IN_MIND_MS = 15 * 60 * 1000;

const SECTION = 'safety';

export async function noteHarm(turn: Turn): Promise<void> {
  await turn.ifStoreAllows(turn.session.settings.change(SECTION, { harmAt: String(turn.tools.now()) }));
}

export async function cautionAfterHarm(turn: Turn): Promise<RichText> {
  const harmAt = Number((await turn.settings())?.[SECTION]?.['harmAt']);
  return turn.tools.now() - harmAt < HARM_IN_MIND_MS
    ? [['⚠️ ', bold('Este resultado só vale para obra nova.'), ' Nada diz de uma peça com dano ou já construída.']]
    : [];
}
