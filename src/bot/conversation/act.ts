/** Does what a sentence was taken for, or says that it was taken for nothing. */
import { Refusal } from '../../core/refusal.js';
import { verdictOf } from '../../core/report.js';
import { LARGEST_LOAD } from '../commands/capacity/index.js';
import type { Reply } from '../messages.js';
import { whatIsLeft } from '../questions/afresh.js';
import { likelyChanges } from '../questions/changes/likely.js';
import type { Description } from '../questions/describe.js';
import { figureNamed } from '../questions/named-figures.js';
import type { Uncovered } from '../questions/not-covered.js';
import { isOpenEnded } from '../questions/prompts.js';
import { systemOf } from '../questions/subject.js';
import type { Understanding } from '../questions/understand.js';
import { code } from '../rich-text.js';
import { pathOf } from '../syntax/command-spec.js';
import { splitPairs } from '../syntax/pairs.js';
import { writeOptions } from '../syntax/read-options.js';
import { commandButton, START_BUTTONS } from './button-data.js';
import { cautionAfterHarm } from './caution.js';
import { begin, followUp, takenFor } from './follow-up.js';
import { cautious, saidIn, type Hearing } from './hearing.js';
import { isAskedAbout, leftOut, type OpenRequest } from './open-request.js';
import { namesIn, withoutOptions } from './option-text.js';
import { calculationsOf, rerun } from './recall.js';
import { figureLines, reopen } from './result-reply.js';
import { warn } from './safety.js';
import { exchangeOf } from './turn.js';
import { describeEntry, idLine, inRows, textReply } from './wording.js';

/** Damage may be what was not understood. */
const IF_BUILT = ['Se algo vai mal numa peça já construída, ou se vai mexer nela, chame um engenheiro.'];

function notCovered({ what, nearest, button }: Uncovered): Reply {
  const message = `O Prumo não ${what}.`;
  const text = [[message], [`O mais próximo que eu faço: ${nearest}`], IF_BUILT];
  return { ...textReply(text, [[commandButton(...button)]]), refusal: new Refusal('unsupported', message) };
}

/** Figures asked for by name, of the calculation in hand. */
async function tell(hearing: Hearing, wanted: readonly string[]): Promise<Reply> {
  const { turn, topic, run } = hearing;
  const entry = topic.calculation;
  if (!entry || wanted.length === 0) return notUnderstood(hearing);
  const { calculation, drift } = await rerun(turn, entry);
  const lines = figureLines(calculation, wanted, false);
  const term = wanted.flatMap((each) => figureNamed(each)?.term ?? [])[0];
  if (lines.length === 0 && term !== undefined) return run(turn, `/explicar ${term}`, []);
  const unplaced = topic.pending?.unclear?.filter(({ text }) => text !== '').flatMap(leftOut) ?? [];
  const figures =
    lines.length > 0 ? lines : [['Esse número eu não dou para este cálculo. Tudo o que ele tem está em Detalhes.']];
  return textReply(
    [
      ...(await cautionAfterHarm(turn)),
      ...figures,
      ...unplaced,
      ['No cálculo ', ...describeEntry(entry), '.'],
      ...drift,
      idLine(entry.id),
    ],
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

/** All that is open is what some words meant, which the person's next change makes moot. */
const isOnlyUnread = ({ request }: Hearing): boolean =>
  request?.pending.kind === 'focus' &&
  request.options === '' &&
  request.pending.unclear?.length === 1 &&
  (isOpenEnded(request.question) || (request.question?.options.length === 0 && request.question.text !== ''));

async function calculate(hearing: Hearing, described: Description): Promise<Reply> {
  const { turn, topic, isAboutRequest, current } = hearing;
  const said = cautious(hearing, saidIn(described));
  if (described.head !== undefined) {
    const options = [said.options, ...(await asBuiltOptions(hearing, described))].join(' ').trim();
    const left = current && !described.goesOn ? whatIsLeft(described, calculationsOf(turn), current) : [];
    return begin(
      turn,
      described.head,
      { ...said, options, assumed: [...described.assumed, ...left] },
      { previous: described.goesOn ? current?.id : undefined },
    );
  }
  const isOnlyAsking =
    said.options === '' && described.doubts.length === 0 && (!isAboutRequest || isOnlyUnread(hearing));
  if (isOnlyAsking) return tell(hearing, described.wanted);
  const isSuperseded = isOnlyUnread(hearing) && (said.options !== '' || described.doubts.length > 0);
  return isSuperseded
    ? followUp(
        turn,
        { calculation: topic.calculation },
        { ...said, notes: topic.pending?.unclear?.flatMap(leftOut) ?? [] },
      )
    : followUp(turn, topic, said, isAboutRequest);
}

export function notUnderstood(
  { turn, topic, request, current }: Hearing,
  why = 'Não entendi a resposta.',
): Promise<Reply> | Reply {
  if (request && isAskedAbout(request)) return followUp(turn, topic, { options: '', doubts: [], notes: [[why]] }, true);
  const entry = topic.calculation;
  if (entry) {
    const changes = current && !current.standing.has('peca') ? likelyChanges(current.command) : [];
    return textReply(
      [
        ['Não entendi, e nada mudou em ', ...describeEntry(entry), '.'],
        ['Para mudar, diga o dado e o valor, como ', code('fck 30'), '. Para outra peça, diga qual e as medidas.'],
        IF_BUILT,
        idLine(entry.id),
      ],
      inRows(changes.map(({ label, answer }) => commandButton(`✏️ ${label}`, `/com ${entry.id} ${answer}`))),
    );
  }
  const example = code('laje treliçada de 4 m para um quarto');
  return textReply(
    [
      ['Isso eu não sei responder. Eu calculo lajes, vigas, pilares, escadas, fundações e casas de concreto.'],
      IF_BUILT,
      ['Diga a peça e as medidas, como ', example, ', ou escolha:'],
    ],
    START_BUTTONS,
  );
}

/** Chatter changes nothing and says so, in case it was meant to. */
export function smallTalk(hearing: Hearing): Promise<Reply> | Reply {
  const { topic, request } = hearing;
  if (request && isAskedAbout(request)) return notUnderstood(hearing, 'Certo. Ainda falta isto:');
  if (!topic.calculation) return notUnderstood(hearing);
  return textReply([
    ['Certo. Não mudei nada em ', ...describeEntry(topic.calculation), '.'],
    idLine(topic.calculation.id),
  ]);
}

/** A building is being asked about, so "L1" is a slab of a plan that has yet to be drawn, and not of an earlier one. */
export const isPlanToCome = ({ current, isAboutRequest }: Hearing): boolean =>
  isAboutRequest && current?.id === undefined && current?.command.name === 'pavimento';

export const NO_PLAN_YET = 'As peças só ganham nome na planta calculada. Responda primeiro, e depois repita o pedido.';

const STUDY = /^\/(?:comparar|vaomax|tabela|cargamax) /;

const OF_A_RESULT = /^\/(?:ver|desfazer|passos|porque|corrigir|memorial|materiais|dxf|desenhos)\b/;

/** Runs the command that a sentence was taken for. One about a result waits while that result is still a question. */
export function obey(
  hearing: Hearing,
  { text, assumed = [] }: { text: string; assumed?: readonly string[] },
): Promise<Reply> | Reply {
  const { turn, topic, request, run } = hearing;
  // After word of damage, "aguenta?" is about the damaged member.
  if (text === '/porque' && hearing.cautions.length > 0) return warn(turn, 'damage');
  const isOpen = request !== undefined && isAskedAbout(request);
  const isUndo = /^\/desfazer$/i.test(text);
  if (isUndo && isOpen && request.pending.kind === 'draft' && hearing.cautions.length === 0)
    return takeBackAnswer(hearing, request);
  if (isOpen && (!topic.calculation || isPlanToCome(hearing)) && OF_A_RESULT.test(text))
    return notUnderstood(hearing, 'Ainda falta uma resposta.');
  if (request?.pending.kind === 'focus' && isUndo)
    return reopen(turn, request.pending.target, [['Deixei de lado a mudança que estava por fazer.']]);
  const { command = '', base } = topic.calculation ?? {};
  // A study has nothing to buy or to draw, but the member that it was made of has.
  const isOfBase = base !== undefined && STUDY.test(command) && /^\/(?:materiais|dxf)$/.test(text);
  return run(
    turn,
    isOfBase ? `${text} ${base}` : text,
    text === '/start' ? [] : [...takenFor(text), ...assumed.map((note) => [note])],
  );
}

/** The latest answer is the draft's last option. */
function takeBackAnswer(hearing: Hearing, { command, options, pending }: OpenRequest): Promise<Reply> {
  const last = command && namesIn(command, options).at(-1);
  // A doubt may rest on what would be taken back.
  if (!command || last === undefined || pending.unclear) return giveUp(hearing);
  return begin(hearing.turn, pathOf(command), { options: withoutOptions(command, options, [last]), notes: [] });
}

export async function giveUp({ turn }: Hearing): Promise<Reply> {
  const reply = textReply([['Certo, deixei esse pedido de lado. Mande outro, ou escolha:']], START_BUTTONS);
  await turn.record({ ...exchangeOf(turn, reply), kind: 'draft', command: '' });
  return reply;
}

export function act(hearing: Hearing, understood: Understanding): Promise<Reply> | Reply {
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
