// /start and /ajuda: what Prumo does, and how each command is written.
import { Refusal } from '../../../core/refusal.js';
import type { Reply } from '../../messages.js';
import type { CommandSpec } from '../../syntax/command-spec.js';
import { commandsNamed, isCalled } from '../../syntax/parse.js';
import { fold, nearest, quoted } from '../../syntax/words.js';
import { defineChat, type ChatCommand, type ChatContext } from '../chat-command.js';
import { commandButton, pageButton, START_BUTTONS } from '../../conversation/button-data.js';
import { EXAMPLE_ASKED, exampleButtons, runnableExamples } from '../../conversation/examples.js';
import { inRows, textReply } from '../../conversation/wording.js';
import { commandHelp, familyHelp, overview, welcome } from './texts.js';

const topicOf = ({ name, variant }: CommandSpec): string => (variant ? `${name} ${variant}` : name);

/** The commands that "laje", "/laje trelicada" or just "trelicada" names. */
function commandsAbout(commands: readonly CommandSpec[], words: readonly string[]): CommandSpec[] {
  const [first = '', second] = words;
  const isVariant = (word: string) => (command: CommandSpec) => isCalled(command, word);
  const family = commandsNamed(commands, first);
  const found =
    second !== undefined
      ? family.filter(isVariant(second))
      : family.length > 0
        ? family
        : commands.filter(isVariant(first)).slice(0, 1);
  if (found.length > 0 && words.length <= 2) return found;
  const guess = nearest(
    words.join(' '),
    commands.flatMap((command) => [command.name, topicOf(command)]),
  );
  throw new Refusal('unknown_command', `Não há ajuda para ${quoted(words.join(' '))}.`, {
    corrected: guess?.close ? `/ajuda ${guess.word}` : '/ajuda',
  });
}

function helpOn(argument: string, context: ChatContext): Reply | Promise<Reply> {
  const { commands, incoming } = context;
  const [, topic, place] = EXAMPLE_ASKED.exec(fold(argument)) ?? [];
  const [exemplified] = topic === undefined ? [] : commandsAbout(commands, topic.split(' '));
  const example = exemplified && runnableExamples(exemplified)[Number(place) - 1];
  if (example !== undefined) return context.hear(example);
  const mention = incoming.isGroup ? incoming.botUsername : undefined;
  const words = fold(argument).replace(/^\//, '').split(' ').filter(Boolean);
  if (words.length === 0) {
    const names = new Set(commands.filter((command) => command.kind === 'calculation').map((command) => command.name));
    return textReply(
      overview(commands, mention),
      inRows([...names].map((name) => commandButton(`/${name}`, `/ajuda ${name}`))),
    );
  }
  const page = /^[1-9]$/.test(words.at(-1) ?? '') && words.length > 1 ? Number(words.pop()) : 1;
  const [command, ...others] = commandsAbout(commands, words);
  if (!command || others.length > 0) {
    const family = command ? [command, ...others] : others;
    return textReply(
      familyHelp(family, mention),
      inRows(family.map((item) => commandButton(item.variant ?? item.name, `/ajuda ${topicOf(item)}`))),
    );
  }
  const pages = commandHelp(command, mention);
  if (incoming.platform === 'terminal' && page === 1) return textReply(pages.flat());
  const shown = Math.min(page, pages.length);
  const turn = (label: string, to: number) =>
    pages[to - 1] ? [pageButton(label, `/ajuda ${topicOf(command)} ${to}`)] : [];
  const buttons = [...turn('◀ Voltar', shown - 1), ...turn('Mais opções ▶', shown + 1)];
  return {
    ...textReply(pages[shown - 1] ?? [], [...inRows(shown === 1 ? exampleButtons(command) : []), ...inRows(buttons)]),
    replacesPressed: pages.length > 1 && /\d$/.test(argument),
  };
}

export const HELP_COMMANDS: readonly ChatCommand[] = [
  defineChat({
    name: 'ajuda',
    aliases: ['help', 'comandos'],
    summary: 'Mostra os comandos, ou as opções e os exemplos de um deles',
    examples: ['/ajuda', '/ajuda laje trelicada'],
    options: {},
    argument: { name: 'comando', help: 'o comando a explicar, como laje trelicada' },
    run: ({ argument }, context) => helpOn(argument, context),
  }),
  defineChat({
    name: 'start',
    aliases: ['inicio'],
    summary: 'Apresenta o Prumo, e leva a um primeiro cálculo em poucos toques',
    examples: ['/start'],
    options: {},
    // Telegram adds a payload to /start when someone follows a link to the bot.
    argument: { name: 'origem', help: 'preenchido por um link de convite' },
    run(_, { commands, incoming }) {
      const [, shown] = commands[0] ? exampleButtons(commands[0]) : [];
      const lastRow = [...(START_BUTTONS.at(-1) ?? []), ...(shown ? [{ ...shown, label: '▶ Exemplo' }] : [])];
      return textReply(welcome(commands, incoming), START_BUTTONS.with(-1, lastRow));
    },
  }),
];
