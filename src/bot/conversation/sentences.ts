/** Answers a message in a person's own words: as the answer to an open question if it is one, and else as the reader takes it. */
import { Refusal } from '../../core/refusal.js';
import { verdictOf } from '../../core/report.js';
import { LARGEST_LOAD } from '../commands/capacity/index.js';
import type { Reply } from '../messages.js';
import { answerTo, isYes, variantIn } from '../questions/answers.js';
import { IS_NEW_WORK, SAFETY_ADVICE, type Harm } from '../questions/damage.js';
import { currentOf, type Current, type Description } from '../questions/describe.js';
import { figureNamed } from '../questions/named-figures.js';
import type { Uncovered } from '../questions/not-covered.js';
import { isCourtesy, isDontKnow } from '../questions/requests.js';
import { systemOf } from '../questions/subject.js';
import { understand, type Understanding } from '../questions/understand.js';
import { code, plainText, type RichText } from '../rich-text.js';
import { pathOf } from '../syntax/command-spec.js';
import { optionNamed, tryRead } from '../syntax/option.js';
import { splitPairs } from '../syntax/pairs.js';
import { writeOptions } from '../syntax/read-options.js';
import { commandButton, START_BUTTONS } from './button-data.js';
import { begin, complete, followUp, takenFor, type Said } from './follow-up.js';
import { isAskedAbout, openRequestOf, type OpenRequest } from './open-request.js';
import { readHead } from './option-text.js';
import { planEdit } from './plan-edits.js';
import { calculationsOf, findTopic, rerun, type Topic } from './recall.js';
import { figureLines } from './result-reply.js';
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
  readonly run: RunCommand;
}

function hearingOf(turn: Turn, topic: Topic, run: RunCommand): Hearing {
  const request = openRequestOf(turn, topic);
  const { calculation } = topic;
  const isAboutRequest = request !== undefined && (isAskedAbout(request) || !calculation);
  const commands = calculationsOf(turn);
  const isDraft = isAboutRequest && request.pending.kind === 'draft';
  const earlier = isDraft ? request.command && pathOf(request.command) : calculation?.command;
  const text = earlier && `${earlier} ${isAboutRequest ? request.options : ''}`;
  return {
    turn,
    topic,
    request,
    isAboutRequest,
    run,
    current: currentOf(commands, text, isDraft ? undefined : calculation?.id),
  };
}

const saidIn = ({ options, doubts, assumed, wanted }: Description): Said => ({
  options,
  doubts,
  assumed,
  wanted,
  notes: [],
  isRead: true,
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
  if (!command && question?.frame === undefined) return withVariant(hearing, request, text);
  const answer = question && answerTo(question, text, calculationsOf(turn), current);
  if (answer) {
    const resumed = { options, doubts: pending.unclear?.slice(1) ?? [], notes: [] };
    return complete(turn, topic, request, resumed, saidIn(answer), answer.head);
  }
  // A bare value for the option at fault.
  const { option } = pending;
  const isValue =
    option !== undefined &&
    option !== 'nome' &&
    (tryRead(command?.options[option], text) !== undefined || isFigureFor(question, text));
  return isValue ? followUp(turn, topic, { options: `${option}:${text}`, notes: [] }, true) : undefined;
}

/** With no question that could read it, a figure is for the option at fault, whose own refusal says most about it. */
const isFigureFor = (question: unknown, text: string): boolean => question === undefined && /^[\d.,]+$/.test(text);

async function warn(turn: Turn, harm: Harm): Promise<Reply> {
  const text = SAFETY_ADVICE[harm];
  const reply = { ...textReply(text), refusal: new Refusal('unsupported', plainText(text.slice(0, 1))) };
  await turn.record({ ...exchangeOf(turn, reply), kind: 'draft', command: '', isHarm: true });
  return reply;
}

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
  const figures =
    lines.length > 0 ? lines : [['Esse número eu não dou para este cálculo. Tudo o que ele tem está em Detalhes.']];
  return textReply(
    [...figures, ['No cálculo ', ...describeEntry(entry), '.'], ...drift, idLine(entry.id)],
    [[commandButton('Detalhes', `/detalhes ${entry.id}`), commandButton('Passo a passo', `/passos ${entry.id}`)]],
  );
}

/** For this long after word of damage, a member's sizes may well be the damaged one's. */
const HARM_IN_MIND_MS = 15 * 60 * 1000;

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

async function calculate(hearing: Hearing, described: Description): Promise<Reply> {
  const { turn, topic, isAboutRequest, current } = hearing;
  const { pending } = topic;
  const isAfterHarm = pending?.kind === 'draft' && pending.isHarm && turn.tools.now() - pending.at < HARM_IN_MIND_MS;
  const said = saidIn(isAfterHarm ? { ...described, doubts: [IS_NEW_WORK, ...described.doubts] } : described);
  if (described.head !== undefined) {
    const options = [said.options, ...(await asBuiltOptions(hearing, described))].join(' ').trim();
    return begin(turn, described.head, { ...said, options }, { previous: described.goesOn ? current?.id : undefined });
  }
  const isOnlyAsking = said.options === '' && said.doubts?.length === 0 && !isAboutRequest;
  return isOnlyAsking ? tell(hearing, described.wanted) : followUp(turn, topic, said, isAboutRequest);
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

function act(hearing: Hearing, understood: Understanding): Promise<Reply> | Reply {
  switch (understood.kind) {
    case 'calculation':
      return calculate(hearing, understood);
    case 'command': {
      const { text, assumed = [] } = understood;
      return hearing.run(
        hearing.turn,
        text,
        text === '/start' ? [] : [...takenFor(text), ...assumed.map((note) => [note])],
      );
    }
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

/** A button's answer settles its own question and no other, whatever options it names. */
const isAChoice = ({ request }: Hearing, text: string): boolean =>
  request?.question?.choices?.some(({ answer }) => answer === text) ?? false;

/** A command that lacks only its slash. "Esquecer" may just mean "never mind", so it deletes nothing. */
function slashless({ turn, run }: Hearing, text: string): Promise<Reply> | undefined {
  const { family, rest } = readHead(turn.tools.commands, text);
  const [command] = family;
  const deletes = command?.kind === 'chat' && command.deletes === true;
  if (!command || deletes || (rest !== '' && splitPairs(rest).pairs.length === 0)) return undefined;
  return run(turn, `/${text}`, takenFor(`/${text}`));
}

export async function answerSentence(turn: Turn, text: string, run: RunCommand): Promise<Reply> {
  if (text === '')
    return textReply([['Eu só leio texto. Escreva a peça e as medidas, veja /ajuda ou escolha:']], START_BUTTONS);
  const hearing = hearingOf(turn, (await turn.ifPossible(findTopic(turn))) ?? {}, run);
  const alone = isAChoice(hearing, text) ? undefined : optionsAlone(text);
  const asOptions = async (options: string): Promise<Reply> =>
    followUp(turn, await findTopic(turn), { options, notes: [] });
  if (alone !== undefined && areReadable(alone, hearing)) return asOptions(alone);
  const edit = await planEdit(turn, text, hearing.topic.calculation);
  if (edit) return followUp(turn, { calculation: edit.base }, edit.said);
  const answered = alone === undefined ? asAnswer(hearing, text) : undefined;
  if (answered) return answered;
  const understood = understand(text, turn.tools.commands, hearing.current);
  if (alone !== undefined && !isBetterAsWords(alone, understood)) return asOptions(alone);
  if (understood) return act(hearing, understood);
  if (isDontKnow(text)) return notUnderstood(hearing, 'Esse dado muda o resultado, e eu não posso supô-lo.');
  if (isCourtesy(text)) return textReply([['Às ordens! Quando precisar, mande outro cálculo ou veja /ajuda.']]);
  return slashless(hearing, text) ?? notUnderstood(hearing);
}

/** The text after `/com`, which can only be an answer or a change: of the entry with `id`, if there is one. */
export async function answerChange(turn: Turn, text: string, id: string | undefined, run: RunCommand): Promise<Reply> {
  const hearing = hearingOf(turn, await findTopic(turn, id), run);
  const alone = isAChoice(hearing, text) ? undefined : optionsAlone(text);
  if (text === '' || alone !== undefined)
    return followUp(
      turn,
      hearing.topic,
      { options: alone ?? '', notes: [] },
      id !== undefined && hearing.isAboutRequest,
    );
  const edit = await planEdit(turn, text, hearing.topic.calculation);
  if (edit) return followUp(turn, { calculation: edit.base }, edit.said);
  const answered = asAnswer(hearing, text);
  if (answered) return answered;
  const understood = understand(`e com ${text}`, turn.tools.commands, hearing.current);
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
