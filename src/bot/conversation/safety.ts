/** The reply to word of damage, and the question that stands between it and the next calculation. */
import { Refusal } from '../../core/refusal.js';
import type { Pending } from '../../store/records.js';
import type { Reply } from '../messages.js';
import { harmIn, IS_NEW_WORK, SAFETY_ADVICE, type Harm } from '../questions/damage/replies.js';
import { sentenceOf } from '../questions/language/terms.js';
import type { Doubt } from '../questions/reading.js';
import { plainText } from '../rich-text.js';
import { fold } from '../syntax/words.js';
import { HARM_IN_MIND_MS, noteHarm } from './caution.js';
import { latestTopic, type Topic } from './recall.js';
import { exchangeOf, type Turn } from './turn.js';
import { textReply } from './wording.js';

export async function warn(turn: Turn, harm: Harm): Promise<Reply> {
  const text = SAFETY_ADVICE[harm];
  const reply = { ...textReply(text), refusal: new Refusal('unsupported', plainText(text.slice(0, 1))) };
  await Promise.all([
    turn.record({ ...exchangeOf(turn, reply), kind: 'draft', command: '', isHarm: true }),
    noteHarm(turn),
  ]);
  return reply;
}

const asksIfNew = (doubt: Doubt | undefined): boolean => doubt?.question === IS_NEW_WORK.question;

const isOfHarm = (pending: Pending): boolean =>
  (pending.kind === 'draft' && pending.isHarm === true) || (pending.unclear?.some(asksIfNew) ?? false);

const SAYS_IT_IS_NEW = /(?<!nao e (?:uma )?)\b(?:obra|peca|construcao),? nova\b/;

/** The question to ask before calculating `text`, if the person told of damage and has not yet said that this is new work. */
export async function doubtsAfterHarm(turn: Turn, topic: Topic, text: string): Promise<Doubt[]> {
  const { person } = turn.incoming;
  // A reply to an older message is about that one, and what was said since is not in its topic.
  const { pending } = (!topic.isLatest && person && (await turn.ifPossible(latestTopic(turn, person.id)))) || topic;
  const isInMind = pending !== undefined && isOfHarm(pending) && turn.tools.now() - pending.at < HARM_IN_MIND_MS;
  return isInMind && !SAYS_IT_IS_NEW.test(fold(text)) ? [IS_NEW_WORK] : [];
}

const IS_OLD = /^(?:n|nao|pode ignorar|tanto faz|nada|deixa|(?:e |eh )?(?:a mesma|o mesmo|ela|ele|essa|esse))\b/;
const IS_NEW =
  /^(?:sim,? )?(?:(?:e |eh )?(?:tudo |uma |um )?(?:nov[ao]|outr[ao])|(?:ainda )?vou (?:construir|fazer))\b\D*$/;

/** What an answer to that question says. A shrug is no word that the work is new. */
export function workSaidToBe(question: Doubt | undefined, text: string): 'old' | 'new' | undefined {
  if (!asksIfNew(question)) return undefined;
  if (IS_OLD.test(fold(text)) || harmIn(sentenceOf(text))) return 'old';
  return IS_NEW.test(fold(text)) ? 'new' : undefined;
}
