/** Answers a message in a person's own words: as the answer to an open question if it is one, and else as the reader takes it. */
import { editsIn } from '../commands/building/index.js';
import type { Reply } from '../messages.js';
import { standsAlone, tiesBack } from '../questions/afresh.js';
import { answerTo, isGivingUp, isYes, variantIn } from '../questions/answers.js';
import { withKnockOn } from '../questions/changes/knock-on.js';
import { isOnlyChatter, isThanks } from '../questions/changes/chatter.js';
import { changeOf, type Description } from '../questions/describe.js';
import { isAQuestion, understandAfter } from '../questions/in-context.js';
import { sentenceOf } from '../questions/language/terms.js';
import { bare, isCourtesy, isDontKnow } from '../questions/requests.js';
import { insteadOfIt, isUndoing } from '../questions/turning-back.js';
import { understand, type Understanding } from '../questions/understand.js';
import { optionNamed, tryRead } from '../syntax/option.js';
import { splitPairs } from '../syntax/pairs.js';
import { fold } from '../syntax/words.js';
import { act, giveUp, isPlanToCome, NO_PLAN_YET, notUnderstood, obey, smallTalk } from './act.js';
import { START_BUTTONS } from './button-data.js';
import { earlierCalculation, LONGEST_FOLLOW_UP, lookUpFollowedUp, sourceMeant, withSameSoil } from './earlier.js';
import { begin, complete, followUp, type Said } from './follow-up.js';
import { cautious, hearingOf, saidIn, type Hearing, type RunCommand } from './hearing.js';
import type { OpenRequest } from './open-request.js';
import { nameOf, namesIn, readHead } from './option-text.js';
import { planEdit, refuseIfOfOneMember } from './plan-edits.js';
import { calculationsOf, findTopic } from './recall.js';
import { removalIn, unnamedRemoval } from './removals.js';
import { reopen } from './result-reply.js';
import { warn, workSaidToBe } from './safety.js';
import type { Turn } from './turn.js';
import { textReply } from './wording.js';

/** `/laje vao:4` goes on as `lx:4` if the type turns out to have two sides. */
function withVariant({ turn, topic }: Hearing, request: OpenRequest, text: string): Promise<Reply> | undefined {
  const named = variantIn(text, request.family, request.options);
  if (!named) return undefined;
  const { command, described } = named;
  const earlier = 'vao' in command.options ? request.options : request.options.replace(/\bv[aã]o ?[:=]/i, 'lx:');
  return complete(
    turn,
    topic,
    { ...request, command },
    { options: earlier, doubts: [], notes: [] },
    described ? saidIn(described) : { options: named.options, notes: [] },
  );
}

/** "Qual a ancoragem do 12,5?" is no answer, though it has a figure that could be one. */
const asksSomethingElse = ({ turn }: Hearing, text: string): boolean =>
  /\b(?:qual|quais|quant[oa]s?)\b/i.test(text) && understand(text, turn.tools.commands)?.kind === 'command';

/** The reply, if the text answers what the bot last asked or offered. */
function asAnswer(hearing: Hearing, text: string): Promise<Reply> | undefined {
  const { turn, topic, request, current } = hearing;
  const suggested = topic.pending?.suggested;
  if (suggested !== undefined && isYes(text)) return hearing.run(turn, suggested, []);
  if (!request || isUndoing(text) || asksSomethingElse(hearing, text)) return undefined;
  const { pending, question, command, options } = request;
  const offered = question?.choices?.[0]?.answer;
  if (offered?.startsWith('/') && isYes(text)) return hearing.run(turn, offered, []);
  const work = workSaidToBe(question, text);
  if (work === 'old') return warn(turn, 'damage');
  if (!command && question?.frame === undefined) return withVariant(hearing, request, text);
  const answer = question && answerTo(question, work === 'new' ? 'sim' : text, calculationsOf(turn), current);
  if (answer) {
    const resumed = { options, doubts: pending.unclear?.slice(1) ?? [], notes: [] };
    return complete(turn, topic, request, resumed, saidIn(answer), answer.head);
  }
  // A bare value for the option at fault.
  const { option } = pending;
  // "E com 17?" tries again what the person changed, which need not be what was at fault.
  const isTheirs = command !== undefined && namesIn(command, options).includes(option ?? '');
  const value = (isTheirs ? /^(?:e )?(?:se for |com )?(?:de )?([\d.,]+)\??$/i.exec(text)?.[1] : undefined) ?? text;
  const isValue =
    option !== undefined &&
    option !== 'nome' &&
    (tryRead(command?.options[option], value) !== undefined || isFigureFor(question, value));
  return isValue ? followUp(turn, topic, { options: `${option}:${value}`, notes: [] }, true) : undefined;
}

/** With no question that could read it, a figure is for the option at fault, whose own refusal says most about it. */
const isFigureFor = (question: unknown, text: string): boolean => question === undefined && /^[\d.,]+$/.test(text);

const isChoice = (request: OpenRequest | undefined, text: string): boolean =>
  request?.question?.choices?.some(({ answer }) => answer === text) ?? false;

/** "h:16" or "e com h:16?": options, after nothing but the words that introduce a change. */
function optionsAlone({ request }: Hearing, text: string): string | undefined {
  // A button's answer settles its own question and no other, whatever options it names.
  if (isChoice(request, text)) return undefined;
  const options = text.replace(/^(?:(?:e|se|com|agora|for)[ ,]+(?![:=]))*/i, '');
  const { lead, pairs } = splitPairs(options);
  return lead === '' && pairs.length > 0 ? options : undefined;
}

/** Whether the command in hand can read every one of these options as they stand. */
function areReadable(options: string, { current }: Hearing): boolean {
  const declared = current?.command.options ?? {};
  return splitPairs(options).pairs.every(({ key, value }) => {
    const name = optionNamed(declared, key);
    return name !== undefined && (!value.includes(' ') || tryRead(declared[name], value) !== undefined);
  });
}

/** An exercise may open with "bw = 20 cm". Where the reader does no better, the parser says what is wrong. */
function isBetterAsWords(options: string, understood: Understanding | undefined): boolean {
  if (understood?.kind !== 'calculation') return understood?.kind === 'harm';
  const hasWords = splitPairs(options).pairs.some(({ value }) => value.includes(' '));
  return understood.head !== undefined || (hasWords && understood.doubts.length === 0);
}

/** Typed options are exact, but after "e com" they are a sentence, with all that a change in words entails. */
function typedChange({ current, request }: Hearing, options: string, text: string): Said {
  if (!current || request || options === text) return { options, notes: [] };
  const named = splitPairs(options, current.command.options).pairs.map(
    (pair) => `${nameOf(current.command, pair)}:${pair.value}`,
  );
  return { ...saidIn(withKnockOn(changeOf(named.join(' ')), current.standing)), isRead: false };
}

async function asPlanEdit(hearing: Hearing, text: string): Promise<Reply | undefined> {
  if (isPlanToCome(hearing)) return (editsIn(text) ?? removalIn(text)) && notUnderstood(hearing, NO_PLAN_YET);
  const { turn, topic } = hearing;
  const edit = (await planEdit(turn, text, topic.calculation)) ?? (await unnamedRemoval(turn, text, topic.calculation));
  return edit && followUp(turn, { calculation: edit.base }, cautious(hearing, edit.said));
}

/** A command that lacks only its slash. "Esquecer" may just mean "never mind", so it deletes nothing. */
function slashless(hearing: Hearing, text: string): Promise<Reply> | Reply | undefined {
  const { family, rest } = readHead(hearing.turn.tools.commands, text);
  const [command] = family;
  const deletes = command?.kind === 'chat' && command.deletes === true;
  if (!command || deletes || (rest !== '' && splitPairs(rest).pairs.length === 0)) return undefined;
  return obey(hearing, { text: `/${text}` });
}

/** The text as a first message, if it owes nothing to what came before. */
function describedAfresh({ turn, current, request, isChange }: Hearing, text: string): Description | undefined {
  const mayBe = isChange
    ? (request !== undefined || /\b(?:nov|outr|avuls)[ao]\b/i.test(text)) && !isChoice(request, text)
    : (current ?? request) !== undefined;
  const described = mayBe && !tiesBack(text) ? understand(text, turn.tools.commands) : undefined;
  if (described?.kind !== 'calculation') return undefined;
  return standsAlone(text, described, calculationsOf(turn), current, request?.question) ? described : undefined;
}

/** "Não tenho sondagem" asks for no definition. */
const LACKS_IT = /^(?:eu )?nao (?:tenho|tem|fiz|fizeram|sei(?! o que))\b/;

/** The reply to what the reader made of a text, where that turns out to be no request at all. */
function asRemark(
  hearing: Hearing,
  text: string,
  understood: Understanding | undefined,
): Promise<Reply> | Reply | undefined {
  if (text.length > LONGEST_FOLLOW_UP) return undefined;
  const sentence = sentenceOf(text);
  const command = understood?.kind === 'command' ? understood.text : undefined;
  const lacksIt = command !== undefined && hearing.request?.question !== undefined && LACKS_IT.test(fold(text));
  if (lacksIt || (!understood && isDontKnow(text)))
    return notUnderstood(hearing, 'Esse dado muda o resultado, e eu não posso supô-lo.');
  if (hearing.request?.question && /^(?:n|nao|nao serve)$/.test(bare(text)))
    return notUnderstood(hearing, 'Então diga como é.');
  if ((!understood || command === '/start') && (isCourtesy(text) || isThanks(sentence)))
    return textReply([['Às ordens! Quando precisar, mande outro cálculo ou veja /ajuda.']]);
  // With its asides gone, chatter can look like a greeting.
  if (command === '/start' && hearing.current && /\d/.test(text)) return smallTalk(hearing);
  const givesNothing = understood?.kind === 'calculation' && !understood.head && understood.options === '';
  return givesNothing && understood.wanted.length === 0 && isOnlyChatter(sentence) ? smallTalk(hearing) : undefined;
}

/** Leaves what is in hand: for the calculation before it, for an earlier one, or for nothing. */
async function asTurningAway(hearing: Hearing, text: string): Promise<Reply | undefined> {
  const { turn, topic, request, current, cautions } = hearing;
  if (current && isUndoing(text)) return obey(hearing, { text: '/desfazer' });
  if (cautions.length > 0) return undefined;
  if (request && isGivingUp(text)) return giveUp(hearing);
  const earlier = await earlierCalculation(turn, text, topic, current);
  return (
    earlier &&
    (earlier.isBare
      ? reopen(turn, earlier.entry.id)
      : answerAbout(await hearingOf(hearing, { calculation: earlier.entry }, text), text))
  );
}

/** After `/com`, whatever could be a change is one, unless it is a question. */
function understoodBy({ turn, current, isChange }: Hearing, text: string): Understanding | undefined {
  const asSaid = understandAfter(text, turn.tools.commands, current);
  const isClearChange = asSaid?.kind === 'calculation' && !asSaid.head && asSaid.doubts.length === 0;
  if (!isChange || isClearChange || asSaid?.kind === 'harm' || (asSaid && isAQuestion(text))) return asSaid;
  const asChange = understand(`e com ${text}`, turn.tools.commands, current);
  const isRead = asChange?.kind === 'calculation' && (asChange.options !== '' || asSaid?.kind !== 'command');
  return isRead ? asChange : asSaid;
}

async function answerAbout(hearing: Hearing, text: string): Promise<Reply> {
  const { turn, topic, current, cautions, isChange } = hearing;
  const instead = current && cautions.length === 0 ? insteadOfIt(text, current) : undefined;
  if (instead !== undefined) return answerAbout(await hearingOf({ ...hearing, isChange: false }, {}, instead), instead);
  const afresh = describedAfresh(hearing, text);
  if (afresh) return act(hearing, afresh);
  const alone = optionsAlone(hearing, text);
  const again = await lookUpFollowedUp(turn, topic, isChange ? `com ${text}` : text, alone);
  if (again) return obey(hearing, again);
  const asOptions = async (options: string): Promise<Reply> =>
    followUp(turn, await findTopic(turn), cautious(hearing, typedChange(hearing, options, text)));
  if (alone !== undefined && areReadable(alone, hearing)) return asOptions(alone);
  const answered =
    (await asPlanEdit(hearing, text)) ??
    (alone === undefined ? await asAnswer(hearing, text) : undefined) ??
    (await asTurningAway(hearing, text));
  if (answered) return answered;
  const understood = understoodBy(hearing, text);
  if (alone !== undefined && !isBetterAsWords(alone, understood)) return asOptions(alone);
  if (understood?.kind === 'calculation') {
    if (!understood.head) refuseIfOfOneMember(text, understood.options, topic.calculation);
    const source = await sourceMeant(turn, topic, understood);
    if (source) return answerAbout(await hearingOf(hearing, source, text), text);
  }
  return asRemark(hearing, text, understood) ?? (understood ? act(hearing, understood) : unread(hearing, text));
}

/** After `/com`, what looks like a mistyped option goes on as it is, for the parser to say what is wrong with it. */
function unread(hearing: Hearing, text: string): Promise<Reply> | Reply {
  const { turn, topic, request, isChange } = hearing;
  const isForParser = isChange && !request?.question && (/[:=]|^\S+$/.test(text) || !topic.calculation);
  return (
    slashless(hearing, text) ??
    (isForParser ? followUp(turn, topic, { options: text, notes: [] }) : notUnderstood(hearing))
  );
}

export async function answerSentence(turn: Turn, said: string, run: RunCommand): Promise<Reply> {
  if (said === '')
    return textReply([['Eu só leio texto. Escreva a peça e as medidas, veja /ajuda ou escolha:']], START_BUTTONS);
  const topic = (await turn.ifPossible(findTopic(turn))) ?? {};
  const text = await withSameSoil(turn, said);
  return answerAbout(await hearingOf({ turn, run, isChange: false }, topic, text), text);
}

/** The text after `/com`: of the entry with `id`, if there is one. On Discord it is how people say anything. */
export async function answerChange(turn: Turn, said: string, id: string | undefined, run: RunCommand): Promise<Reply> {
  // A request in the text, such as "desfaz", is about the same entry.
  turn.repliedId = id ?? turn.repliedId;
  const text = await withSameSoil(turn, said);
  const hearing = await hearingOf({ turn, run, isChange: true }, await findTopic(turn), text);
  const options = text === '' ? '' : optionsAlone(hearing, text);
  if (options === undefined) return answerAbout(hearing, text);
  const again = options === '' ? undefined : await lookUpFollowedUp(turn, hearing.topic, `com ${text}`, options);
  if (again) return obey(hearing, again);
  return followUp(
    turn,
    hearing.topic,
    cautious(hearing, { options, notes: [] }),
    id !== undefined && hearing.isAboutRequest,
  );
}

/** Words after a member's command. Nothing comes back unless they describe one, or damage. */
export function answerDescription(turn: Turn, words: string): Promise<Reply> | undefined {
  const understood = understand(words, calculationsOf(turn));
  if (understood?.kind === 'harm') return warn(turn, understood.harm);
  const isRead = understood?.kind === 'calculation' && understood.options !== '' && understood.head !== undefined;
  return isRead ? begin(turn, understood.head, saidIn(understood)) : undefined;
}
