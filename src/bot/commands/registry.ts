// All the commands, calculations or not.
import type { ChatCommand } from './chat-command.js';
import type { CalculationCommand } from './command.js';
import { pricesCommand } from './comparison/index.js';
import { HELP_COMMANDS } from './help/index.js';
import { HISTORY_COMMANDS } from './history/index.js';
import { ON_DEMAND } from './on-demand.js';
import { DOCUMENT_COMMANDS, STUDY_COMMANDS } from './study/index.js';

export type Command = CalculationCommand | ChatCommand;

/** Every command, in the order of the menus. */
export const COMMANDS: readonly Command[] = [
  ...ON_DEMAND,
  ...STUDY_COMMANDS,
  ...DOCUMENT_COMMANDS,
  ...HISTORY_COMMANDS,
  pricesCommand,
  ...HELP_COMMANDS,
];
