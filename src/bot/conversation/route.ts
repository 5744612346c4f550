/** Sends a message, a press or a form to the command that it names, or to the reader if it names none. */
import { Refusal } from '../../core/refusal.js';
import type { ChatCommand, ChatContext, ConversationSettings } from '../commands/chat-command.js';
import type { Reply } from '../messages.js';
import { VARIANT_OPTION } from '../questions/prompts.js';
import { code, type RichText } from '../rich-text.js';
import { pathOf } from '../syntax/command-spec.js';
import { splitPairs } from '../syntax/pairs.js';
import { parseCommand, refuseIfTooLong } from '../syntax/parse.js';
import { tidy } from '../syntax/words.js';
import { askVariant, startCalculation } from './ask.js';
import { withShownCommands } from './examples.js';
import { followUp } from './follow-up.js';
import { readHead, splitCommand, splitWritten } from './option-text.js';
import { calculationsOf, findTopic, recall, repliedId } from './recall.js';
import { reopen } from './result-reply.js';
import type { RunCommand } from './hearing.js';
import { faultFields, typedText, type Turn } from './turn.js';
import { clip, framed } from './wording.js';

/** Loaded by the first sentence, so that a command's cold start does not pay for it. */
const reader = () => import('./sentences.js');

/** The first version of the message may already have done it, and a deletion cannot be taken back. */
function refuseIfEdited({ incoming: { event } }: Turn): void {
  if (event.kind !== 'text' || !event.edited) return;
  throw new Refusal('not_allowed', 'Uma mensagem editada não apaga nada. Se é isso que você quer, envie uma nova.');
}

async function refuseUnlessAllowed({ incoming, tools }: Turn): Promise<void> {
  if (!incoming.isGroup) return;
  const isAdministrator = await incoming.isAdministrator().catch((error: unknown) => {
    tools.log.warn('administrator_check_failed', faultFields(error));
    throw new Refusal('not_allowed', 'Não consegui confirmar que você é administrador. Nada mudou; tente de novo.');
  });
  if (isAdministrator) return;
  throw new Refusal(
    'not_allowed',
    'Em grupos, só administradores mudam os padrões da conversa. Você pode escrever o valor no seu próprio comando.',
  );
}

const settingsFor = (turn: Turn): ConversationSettings => ({
  read: async (section) => (await turn.session.settings.read())[section] ?? {},
  async change(section, changes) {
    if (Object.values(changes).includes(undefined)) refuseIfEdited(turn);
    await refuseUnlessAllowed(turn);
    return turn.session.settings.change(section, changes);
  },
});

function contextFor(turn: Turn, notes: RichText): ChatContext {
  const { commands, renderer, now } = turn.tools;
  return {
    incoming: turn.incoming,
    commands,
    renderer,
    now: now(),
    settings: settingsFor(turn),
    session: turn.session,
    repliedId: turn.repliedId,
    recall: (id) => recall(turn, id),
    recallIfAny: () => turn.ifPossible(recall(turn)),
    hear: (sentence) => hear(turn, tidy(sentence)),
    hearChange: async (text, id) => (await reader()).answerChange(turn, text, id, runCommand),
    followUp: async (options, id) => followUp(turn, await findTopic(turn, id), { options, notes }),
    openLink(link, parent) {
      const { command, options } = splitWritten(calculationsOf(turn), link.command);
      const origin = [`${clip(link.label, 40)}, a partir de `, code(parent), '.'];
      return startCalculation(turn, { command, options, defaults: {}, parent, notes: [...notes, origin] });
    },
    reopen: (id, why) => reopen(turn, id, why),
  };
}

async function runChat(turn: Turn, command: ChatCommand, text: string, notes: RichText): Promise<Reply> {
  turn.commandPath = pathOf(command);
  try {
    if (command.deletes) refuseIfEdited(turn);
    const reply = await command.run(parseCommand(turn.tools.commands, text), contextFor(turn, notes));
    if (command.isLookUp) turn.lookUp = text;
    return turn.isRecorded ? reply : framed(withShownCommands(reply, command), notes);
  } finally {
    turn.isRecorded ||= command.unrecorded === true;
  }
}

const runCommand: RunCommand = async (turn, text, notes) => {
  const { commands } = turn.tools;
  let named;
  try {
    named = splitCommand(commands, text);
  } catch (error) {
    if (!(error instanceof Refusal) || error.details.option !== VARIANT_OPTION) throw error;
    return askVariant(turn, error, readHead(commands, text).family, text);
  }
  const { command, options } = named;
  return command.kind === 'chat'
    ? runChat(turn, command, text, notes)
    : startCalculation(turn, { command, options, notes });
};

/** Any message, with or without a slash. */
async function hear(turn: Turn, text: string): Promise<Reply> {
  if (!text.startsWith('/')) return (await reader()).answerSentence(turn, text, runCommand);
  // "/laje de isopor 4x5": a member's command, and then words with no option among them.
  const { family, name, rest } = readHead(calculationsOf(turn), text);
  const isInWords = family.length > 0 && rest.includes(' ') && splitPairs(rest).pairs.length === 0;
  const reply = isInWords ? await (await reader()).answerDescription(turn, `${name} ${rest}`) : undefined;
  return reply ?? runCommand(turn, text, []);
}

/** The reply to a message, a press or a form; or a thrown `Refusal`. */
export async function route(turn: Turn): Promise<Reply> {
  const typed = typedText(turn.incoming);
  refuseIfTooLong(typed);
  const text = tidy(typed);
  if (turn.incoming.event.kind !== 'text' && !text.startsWith('/')) {
    throw new Refusal('not_found', 'Não reconheço este botão.', { corrected: '/historico' });
  }
  turn.repliedId = await repliedId(turn);
  return hear(turn, text);
}
