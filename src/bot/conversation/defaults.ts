/** A conversation's defaults, from `/config` and `/precos`, put into the options that a command leaves open. */
import { Refusal } from '../../core/refusal.js';
import type { Allowance } from '../../core/work.js';
import type { Section, Sections } from '../../store/settings.js';
import { calculate, type Calculation } from '../commands/calculation.js';
import type { CalculationCommand, LoadedCommand } from '../commands/command.js';
import type { Values } from '../syntax/read-options.js';

/** The section of a conversation's settings that `/config` writes: option name → value as typed. */
export const CONFIG_SECTION = 'config';

/**
 * The defaults for a command's options. A section named after a list option, such as `precos`, fills that
 * option: each of its texts is one item of the list.
 */
export function defaultsFor(command: CalculationCommand, sections: Sections): Section {
  const lists = Object.entries(sections).map(([name, section]) => [name, Object.values(section).join('+')] as const);
  const all = [...Object.entries(sections[CONFIG_SECTION] ?? {}), ...lists];
  return Object.fromEntries(all.filter(([name]) => Object.hasOwn(command.options, name)));
}

const isJoistSlab = ({ variant }: CalculationCommand): boolean => variant === 'trelicada' || variant === 'trilho';

// Stairs and balconies carry more than the rooms that they serve, so a floor's load must not replace theirs.
const hasOwnLoad = ({ name, variant }: CalculationCommand): boolean => name === 'escada' || variant === 'balanco';

export function makesSense(name: string, command: CalculationCommand, typed: readonly string[]): boolean {
  if (name === 'uso') return !hasOwnLoad(command);
  if (name === 'carga') return !hasOwnLoad(command) && !typed.includes('uso');
  if (name === 'enchimento' || name === 'intereixo') return isJoistSlab(command);
  return true;
}

function blamingDefault(refusal: Refusal, name: string, text: string): Refusal {
  const cause = refusal.message.startsWith(`${name}:`) ? refusal.message : `${name}: ${refusal.message}`;
  const origin = `O valor ${name}:${text} é o padrão desta conversa; escreva outro no comando, ou mude o padrão.`;
  return new Refusal(refusal.code, `${cause} ${origin}`, { ...refusal.details, option: name });
}

function readDefault(command: CalculationCommand, name: string, text: string): unknown {
  try {
    return command.options[name]?.read(text);
  } catch (error) {
    throw error instanceof Refusal ? blamingDefault(error, name, text) : error;
  }
}

export interface WithDefaults {
  readonly calculation: Calculation;
  readonly fromSettings: readonly string[];
  /** Defaults for options that were left open, but which do not suit this calculation. */
  readonly unused: readonly string[];
}

/** What was typed always wins. A default that conflicts with it is left out; one that is refused is named. */
export function calculateWithDefaults(
  command: LoadedCommand,
  typed: Values,
  defaults: Section,
  allowance: Allowance,
): WithDefaults {
  const open = Object.keys(defaults).filter((name) => typed[name] === undefined);
  const given = Object.keys(typed).filter((name) => typed[name] !== undefined);
  const suitable = open.filter((name) => makesSense(name, command, given));
  const filled = suitable.map((name) => [name, readDefault(command, name, defaults[name] ?? '')] as const);
  const using = (names: readonly string[]): WithDefaults => ({
    calculation: calculate(
      command,
      {
        ...typed,
        ...Object.fromEntries(filled.filter(([name]) => names.includes(name))),
      },
      allowance,
    ),
    fromSettings: names,
    unused: open.filter((name) => !names.includes(name)),
  });
  const attempt = (names: readonly string[]): WithDefaults => {
    try {
      return using(names);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const blamed = names.find((name) => name === error.details.option);
      const without = (name: string): string[] => names.filter((other) => other !== name);
      if (error.code !== 'conflicting_options') {
        throw blamed === undefined ? error : blamingDefault(error, blamed, defaults[blamed] ?? '');
      }
      // A conflict is between two options, and its message names both.
      const rival = blamed ?? names.find((name) => new RegExp(`\\b${name}\\b`).test(error.message));
      if (rival === undefined) throw error;
      return attempt(without(rival));
    }
  };
  return attempt(suitable);
}
