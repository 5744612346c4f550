/** Commands and options as text, so that what was typed can be merged before the parser judges it. */
import type { CommandSpec } from '../syntax/command-spec.js';
import { splitPairs, type Pair } from '../syntax/pairs.js';
import { commandsNamed, parseCommand } from '../syntax/parse.js';
import { optionNamed } from '../syntax/option.js';
import { fold } from '../syntax/words.js';

/** The first word of a message, as a command's name: the commands that have it, and the bot that it names. */
export function readHead<Command extends CommandSpec>(
  commands: readonly Command[],
  text: string,
): { name: string; family: Command[]; bot: string | undefined; rest: string } {
  const [head = '', name = '', bot] = /^\/? ?([\p{L}\d_]*)(?:@(\w+))?/u.exec(text) ?? [];
  return { name, family: commandsNamed(commands, name), bot, rest: text.slice(head.length).trim() };
}

/** The command that a message names, and its options still as typed. Refuses an unknown command or variant. */
export function splitCommand<Command extends CommandSpec>(
  commands: readonly Command[],
  message: string,
): { command: Command; options: string } {
  const unread = commands.map((command) => ({
    ...command,
    options: {},
    argument: { name: '', help: '' },
    whole: command,
  }));
  const { command, argument } = parseCommand(unread, message);
  return { command: command.whole, options: argument };
}

/** The same for a command that Prumo wrote, which may be longer than a message. */
export function splitWritten<Command extends CommandSpec>(
  commands: readonly Command[],
  text: string,
): { command: Command; options: string } {
  const [head = ''] = /^\S*(?: \p{L}+(?= |$))?/u.exec(text) ?? [];
  const { command, options } = splitCommand(commands, head);
  return { command, options: `${options}${text.slice(head.length)}`.trim() };
}

export const nameOf = (command: CommandSpec, { key }: Pair): string => optionNamed(command.options, key) ?? fold(key);

export const namesIn = (command: CommandSpec, options: string): string[] =>
  splitPairs(options).pairs.map((pair) => nameOf(command, pair));

const join = (leads: readonly string[], pairs: readonly Pair[]): string =>
  [...leads, ...pairs.map(({ key, value }) => `${key}:${value}`)].join(' ').trim();

export function withoutOptions(command: CommandSpec, options: string, names: readonly string[]): string {
  const { lead, pairs } = splitPairs(options, command.options);
  return join(
    [lead],
    pairs.filter((pair) => !names.includes(nameOf(command, pair))),
  );
}

/** Later options replace earlier ones of the same name. It works on text, so stray words still reach the parser. */
export function mergeOptions(command: CommandSpec, earlier: string, later: string): string {
  const added = splitPairs(later, command.options);
  const kept = splitPairs(withoutOptions(command, earlier, namesIn(command, later)), command.options);
  return join([kept.lead, added.lead].filter(Boolean), [...kept.pairs, ...added.pairs]);
}
