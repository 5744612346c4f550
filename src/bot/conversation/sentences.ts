/** Answers a message in a person's own words: as the answer to an open question if it is one, and else as the reader takes it. */
import { Refusal } from '../../core/refusal.js';
import { verdictOf } from '../../core/report.js';
import { LARGEST_LOAD } from '../commands/capacity/index.js';
import type { Reply } from '../messages.js';
import { answerTo, isGivingUp, isYes, variantIn } from '../questions/answers.js';
import { changeOf, currentOf, type Current, type Description } from '../questions/describe.js';
import { withKnockOn } from '../questions/changes/knock-on.js';
import { sentenceOf } from '../questions/language/terms.js';
import { figureNamed } from '../questions/named-figures.js';
import type { Uncovered } from '../questions/not-covered.js';
import { asksWhatFigureIs } from '../questions/prompts.js';
import type { Doubt } from '../questions/reading.js';
import { isCourtesy, isDontKnow } from '../questions/requests.js';
import { refersBack, systemOf } from '../questions/subject.js';
import { understand, type Understanding } from '../questions/understand.js';
import { code, type RichText } from '../rich-text.js';
import { pathOf } from '../syntax/command-spec.js';
import { optionNamed, tryRead } from '../syntax/option.js';
import { splitPairs } from '../syntax/pairs.js';
import { writeOptions } from '../syntax/read-options.js';
import { fold } from '../syntax/words.js';
import { commandButton, START_BUTTONS } from './button-data.js';
import { earlierCalculation, lookUpFollowedUp, sourceMeant, withSameSoil } from './earlier.js';
import { begin, complete, followUp, takenFor, type Said } from './follow-up.js';
import { isAskedAbout, leftOut, openRequestOf, type OpenRequest } from './open-request.js';
import { nameOf, namesIn, readHead, withoutOptions } from './option-text.js';
import { planEdit, refuseIfOfOneMember } from './plan-edits.js';
import { calculationsOf, findTopic, rerun, type Topic } from './recall.js';
import { figureLines, reopen } from './result-reply.js';
import { doubtsAfterHarm, warn, workSaidToBe } from './safety.js';
import { exchangeOf, type Turn } from './turn.js';
import { describeEntry, idLine, textReply } from './wording.js';

/** `notes` say how the message came to be this command. */
export type RunCommand = (turn: Turn, text: string, notes: RichText) => Promise<Reply>;

interface Hearing {
  readonly turn: Turn;
  readonly topic: Topic;
  readonly request: OpenRequest | undefined;
  /** What a sentence with no member in it is about. */
  readonly current: Current | undefined;
  readonly isAboutRequest: boolean;
  /** What must be answered before anything is calculated. */
  readonly cautions: readonly Doubt[];
  readonly run: RunCommand;
}

async function hearingOf(turn: Turn, topic: Topic, said: string, run: RunCommand): Promise<Hearing> {
  const request = openRequestOf(turn, topic);
  const { calculation } = topic;
  const isAboutRequest = request !== undefined && (isAskedAbout(request) || !calculation);
  const commands = calculationsOf(turn);
  const isDraft = isAboutRequest && request.pending.kind === 'draft';
  const earlier = isDraft ? request.command && pathOf(request.command) : calculation?.command;
  const text = earlier && `${earlier} ${isAboutRequest ? request.options : ''}`;
  const current = currentOf(commands, text, isDraft ? undefined : calculation?.id);
  return {
    turn,
    topic,
    request,
    isAboutRequest,
    cautions: await doubtsAfterHarm(turn, topic, said),
    run,
    current: current && { ...current, recent: isDraft ? undefined : calculation?.changed },
  };
}

const saidIn = ({ options, entailed, doubts, assumed, wanted }: Description): Said => ({
  options,
  entailed,
  doubts,
  assumed,
  wanted,
  notes: [],
  isRead: true,
});

const cautious = ({ cautions }: Hearing, said: Said): Said => ({
  ...said,
  doubts: [...cautions, ...(said.doubts ?? [])],
});

/** `/laje vao:4` goes on as `lx:4` if the type turns out to have two sides. */
function withVariant({ turn, topic }: Hearing, request: OpenRequest, text: string): Promise<Reply> | undefined {
  const named = variantIn(text, request.family);
  if (!named) return undefined;
  const { command, options } = named;
  const earlier = 'vao' in command.options ? request.options : request.options.replace(/\bv[aã]o ?[:=]/i, 'lx:');
  return complete(
    turn,
    topic,
    { ...request, command },
    { options: earlier, doubts: [], notes: [] },
    { options, notes: [] },
  );
}

/** The reply, if the text answers what the bot last asked or offered. */
function asAnswer(hearing: Hearing, text: string): Promise<Reply> | undefined {
  const { turn, topic, request, current } = hearing;
  const suggested = topic.pending?.suggested;
  if (suggested !== undefined && isYes(text)) return hearing.run(turn, suggested, []);
  if (!request) return undefined;
  const { pending, question, command, options } = request;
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

function notCovered({ what, nearest, button }: Uncovered): Reply {
  const message = `O Prumo não ${what}.`;
  const text = [[message], [`O mais próximo que eu faço: ${nearest}`]];
  return { ...textReply(text, [[commandButton(...button)]]), refusal: new Refusal('unsupported', message) };
}

/** Figures asked for by name, of the calculation in hand. */
async function tell(hearing: Hearing, wanted: readonly string[]): Promise<Reply> {
  const { turn, topic, run } = hearing;
  const entry = topic.calculation;
  if (!entry) return notUnderstood(hearing);
  const { calculation, drift } = await rerun(turn, entry);
  const lines = figureLines(calculation, wanted, false);
  const term = wanted.flatMap((each) => figureNamed(each)?.term ?? [])[0];
  if (lines.length === 0 && term !== undefined) return run(turn, `/explicar ${term}`, []);
  const caution = hearing.cautions.length > 0 ? [['⚠️ É um valor de projeto: nada diz de uma peça com dano.']] : [];
  const figures =
    lines.length > 0 ? lines : [['Esse número eu não dou para este cálculo. Tudo o que ele tem está em Detalhes.']];
  return textReply(
    [...figures, ...caution, ['No cálculo ', ...describeEntry(entry), '.'], ...drift, idLine(entry.id)],
    [[commandButton('Detalhes', `/detalhes ${entry.id}`), commandButton('Passo a passo', `/passos ${entry.id}`)]],
  );
}

/** "Quanto aguenta?" is about the member that was just designed, and not the strongest that would fit its place. */
async function asBuiltOptions(
  { turn, topic, current }: Hearing,
  { head, goesOn, options }: Description,
): Promise<string[]> {
  if (!head?.startsWith(`/${LARGEST_LOAD} `) || !goesOn || !current || !topic.calculation) return [];
  const isUnchanged = splitPairs(options).pairs.every(({ key, value }) => current.standing.get(key) === value);
  if (!isUnchanged || !head.endsWith(` ${systemOf(current.command)}`)) return [];
  const { calculation } = await rerun(turn, topic.calculation);
  if (verdictOf(calculation.report) === 'fail') return [];
  const chosen = Object.entries(calculation.asBuilt()).filter(([name]) => !current.standing.has(name));
  return writeOptions(calculation.command.options, Object.fromEntries(chosen));
}

/** All that is open is what a figure said on its own meant, which the person's next change makes moot. */
const isOnlyALoneFigure = ({ request }: Hearing): boolean =>
  request?.pending.kind === 'focus' &&
  request.options === '' &&
  request.pending.unclear?.length === 1 &&
  asksWhatFigureIs(request.question);

async function calculate(hearing: Hearing, described: Description): Promise<Reply> {
  const { turn, topic, isAboutRequest, current } = hearing;
  const said = cautious(hearing, saidIn(described));
  if (described.head !== undefined) {
    const options = [said.options, ...(await asBuiltOptions(hearing, described))].join(' ').trim();
    return begin(turn, described.head, { ...said, options }, { previous: described.goesOn ? current?.id : undefined });
  }
  const isOnlyAsking =
    said.options === '' && described.doubts.length === 0 && (!isAboutRequest || isOnlyALoneFigure(hearing));
  if (isOnlyAsking) return tell(hearing, described.wanted);
  const isSuperseded = isOnlyALoneFigure(hearing) && (said.options !== '' || described.doubts.length > 0);
  return isSuperseded
    ? followUp(
        turn,
        { calculation: topic.calculation },
        { ...said, notes: topic.pending?.unclear?.flatMap(leftOut) ?? [] },
      )
    : followUp(turn, topic, said, isAboutRequest);
}

function notUnderstood({ turn, topic, request }: Hearing, why = 'Não entendi a resposta.'): Promise<Reply> | Reply {
  if (request && isAskedAbout(request)) return followUp(turn, topic, { options: '', doubts: [], notes: [[why]] }, true);
  const example = code('laje treliçada de 4 m para um quarto');
  return textReply(
    [
      ['Isso eu não sei responder. Eu calculo lajes, vigas, pilares, escadas, fundações e casas de concreto.'],
      ['Se algo vai mal numa peça já construída, chame um engenheiro.'],
      ['Diga a peça e as medidas, como ', example, ', ou escolha:'],
    ],
    START_BUTTONS,
  );
}

/** What sounds like a change, and holds none that could be read, leaves the conversation where it was. */
function unreadChange({ topic: { calculation }, request }: Hearing, text: string): Reply | undefined {
  if (!calculation || request || !refersBack(sentenceOf(text))) return undefined;
  return textReply([
    ['Não achei nisso nada que mude ', ...describeEntry(calculation), '.'],
    ['Diga o dado e o valor, como ', code('vão de 4,5 m'), ' ou ', code('fck 30'), '.'],
    idLine(calculation.id),
  ]);
}

const OF_A_RESULT = /^\/(?:ver|desfazer|passos|porque|corrigir|memorial|materiais|dxf|desenhos)\b/;

/** Runs the command that a sentence was taken for. One about a result waits while that result is still a question. */
function obey(
  hearing: Hearing,
  { text, assumed = [] }: { text: string; assumed?: readonly string[] },
): Promise<Reply> | Reply {
  const { turn, topic, request, run } = hearing;
  const isOpen = request !== undefined && isAskedAbout(request);
  const isUndo = /^\/desfazer$/i.test(text);
  if (isUndo && isOpen && request.pending.kind === 'draft' && hearing.cautions.length === 0)
    return takeBackAnswer(hearing, request);
  if (isOpen && !topic.calculation && OF_A_RESULT.test(text))
    return notUnderstood(hearing, 'Ainda falta uma resposta.');
  if (request?.pending.kind === 'focus' && isUndo)
    return reopen(turn, request.pending.target, [['Deixei de lado a mudança que estava por fazer.']]);
  return run(turn, text, text === '/start' ? [] : [...takenFor(text), ...assumed.map((note) => [note])]);
}

/** The latest answer is the draft's last option. */
function takeBackAnswer(hearing: Hearing, { command, options, pending }: OpenRequest): Promise<Reply> {
  const last = command && namesIn(command, options).at(-1);
  // A doubt may rest on what would be taken back.
  if (!command || last === undefined || pending.unclear) return giveUp(hearing);
  return begin(hearing.turn, pathOf(command), { options: withoutOptions(command, options, [last]), notes: [] });
}

async function giveUp({ turn }: Hearing): Promise<Reply> {
  const reply = textReply([['Certo, deixei esse pedido de lado. Mande outro, ou escolha:']], START_BUTTONS);
  await turn.record({ ...exchangeOf(turn, reply), kind: 'draft', command: '' });
  return reply;
}

function act(hearing: Hearing, understood: Understanding): Promise<Reply> | Reply {
  switch (understood.kind) {
    case 'calculation':
      return calculate(hearing, understood);
    case 'command':
      return obey(hearing, understood);
    case 'harm':
      return warn(hearing.turn, understood.harm);
    case 'uncovered':
      return notCovered(understood.uncovered);
  }
}

/** "h:16" or "e com h:16?": options, after nothing but the words that introduce a change. */
function optionsAlone(text: string): string | undefined {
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

/** A button's answer settles its own question and no other, whatever options it names. */
const isAChoice = ({ request }: Hearing, text: string): boolean =>
  request?.question?.choices?.some(({ answer }) => answer === text) ?? false;

/** A command that lacks only its slash. "Esquecer" may just mean "never mind", so it deletes nothing. */
function slashless(hearing: Hearing, text: string): Promise<Reply> | Reply | undefined {
  const { family, rest } = readHead(hearing.turn.tools.commands, text);
  const [command] = family;
  const deletes = command?.kind === 'chat' && command.deletes === true;
  if (!command || deletes || (rest !== '' && splitPairs(rest).pairs.length === 0)) return undefined;
  return obey(hearing, { text: `/${text}` });
}

/** "Não tenho sondagem" asks for no definition. */
const LACKS_IT = /^(?:eu )?nao (?:tenho|tem|fiz|fizeram|sei(?! o que))\b/;

/** Nor does "sem o balanço". */
const ADDS_OR_DROPS = /^(?:e )?(?:com|sem|tir[ae]r?) /i;

async function answerAbout(turn: Turn, topic: Topic, text: string, run: RunCommand): Promise<Reply> {
  const hearing = await hearingOf(turn, topic, text, run);
  const alone = isAChoice(hearing, text) ? undefined : optionsAlone(text);
  const again = await lookUpFollowedUp(turn, topic, text, alone);
  if (again) return obey(hearing, again);
  const asOptions = async (options: string): Promise<Reply> =>
    followUp(turn, await findTopic(turn), cautious(hearing, typedChange(hearing, options, text)));
  if (alone !== undefined && areReadable(alone, hearing)) return asOptions(alone);
  const edit = await planEdit(turn, text, topic.calculation);
  if (edit) return followUp(turn, { calculation: edit.base }, cautious(hearing, edit.said));
  const answered = alone === undefined ? asAnswer(hearing, text) : undefined;
  if (answered) return answered;
  if (hearing.request && hearing.cautions.length === 0 && isGivingUp(text)) return giveUp(hearing);
  const earlier = hearing.cautions.length === 0 && (await earlierCalculation(turn, text, topic, hearing.current));
  if (earlier)
    return earlier.isBare
      ? reopen(turn, earlier.entry.id)
      : answerAbout(turn, { calculation: earlier.entry }, text, run);
  const understood = understand(text, turn.tools.commands, hearing.current);
  if (alone !== undefined && !isBetterAsWords(alone, understood)) return asOptions(alone);
  if (understood?.kind === 'calculation' && !understood.head)
    refuseIfOfOneMember(text, understood.options, topic.calculation);
  const source = understood?.kind === 'calculation' ? await sourceMeant(turn, topic, understood) : undefined;
  if (source) return answerAbout(turn, source, text, run);
  const lacksIt =
    hearing.request?.question !== undefined && understood?.kind === 'command' && LACKS_IT.test(fold(text));
  const isNoDefinition =
    understood?.kind === 'command' && understood.text.startsWith('/explicar') && ADDS_OR_DROPS.test(text);
  const unread = isNoDefinition ? unreadChange(hearing, text) : undefined;
  if (unread) return unread;
  if (understood && !lacksIt) return act(hearing, understood);
  if (lacksIt || isDontKnow(text)) return notUnderstood(hearing, 'Esse dado muda o resultado, e eu não posso supô-lo.');
  if (isCourtesy(text)) return textReply([['Às ordens! Quando precisar, mande outro cálculo ou veja /ajuda.']]);
  return slashless(hearing, text) ?? unreadChange(hearing, text) ?? notUnderstood(hearing);
}

export async function answerSentence(turn: Turn, text: string, run: RunCommand): Promise<Reply> {
  if (text === '')
    return textReply([['Eu só leio texto. Escreva a peça e as medidas, veja /ajuda ou escolha:']], START_BUTTONS);
  return answerAbout(turn, (await turn.ifPossible(findTopic(turn))) ?? {}, await withSameSoil(turn, text), run);
}

/** The text after `/com`, which can only be an answer or a change: of the entry with `id`, if there is one. */
export async function answerChange(turn: Turn, said: string, id: string | undefined, run: RunCommand): Promise<Reply> {
  const text = await withSameSoil(turn, said);
  const hearing = await hearingOf(turn, await findTopic(turn, id), text, run);
  const alone = isAChoice(hearing, text) ? undefined : optionsAlone(text);
  const again = text === '' ? undefined : await lookUpFollowedUp(turn, hearing.topic, `com ${text}`, alone);
  if (again) return obey(hearing, again);
  if (text === '' || alone !== undefined)
    return followUp(
      turn,
      hearing.topic,
      cautious(hearing, { options: alone ?? '', notes: [] }),
      id !== undefined && hearing.isAboutRequest,
    );
  const edit = await planEdit(turn, text, hearing.topic.calculation);
  if (edit) return followUp(turn, { calculation: edit.base }, cautious(hearing, edit.said));
  const answered = asAnswer(hearing, text);
  if (answered) return answered;
  const understood = understand(`e com ${text}`, turn.tools.commands, hearing.current);
  if (understood?.kind === 'calculation') refuseIfOfOneMember(text, understood.options, hearing.topic.calculation);
  const source = understood?.kind === 'calculation' ? await sourceMeant(turn, hearing.topic, understood) : undefined;
  if (source) return answerChange(turn, text, source.calculation?.id, run);
  if (understood && understood.kind !== 'command') return act(hearing, understood);
  // Text that nothing could read goes on as it is, for the parser to say what is wrong with it.
  return hearing.request?.question
    ? notUnderstood(hearing)
    : followUp(turn, hearing.topic, { options: text, notes: [] });
}

/** Words after a member's command. Nothing comes back unless they describe one, or damage. */
export function answerDescription(turn: Turn, words: string): Promise<Reply> | undefined {
  const understood = understand(words, calculationsOf(turn));
  if (understood?.kind === 'harm') return warn(turn, understood.harm);
  const isRead = understood?.kind === 'calculation' && understood.options !== '' && understood.head !== undefined;
  return isRead ? begin(turn, understood.head, saidIn(understood)) : undefined;
}
