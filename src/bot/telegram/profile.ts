// How the bot presents itself on Telegram: its descriptions and its menu of commands.
import { clip } from '../conversation/wording.js';
import { menuEntries } from '../delivery/menu.js';
import type { CommandSpec } from '../syntax/command-spec.js';

/** Shown in an empty chat, above the button that starts it. At most 512 characters. */
export const DESCRIPTION = `Calculo lajes, vigas, pilares, escadas, fundações e casas de concreto armado pela NBR 6118, com desenho, passo a passo e memorial em PDF.

Escreva do seu jeito, como "laje treliçada de 4 m, qual altura?", ou use um comando, como /laje trelicada vao:4,25 carga:1,5.

Sou uma verificação auxiliar, e não substituo o responsável técnico.`;

/** Shown in the bot's profile and with a link to it. At most 120 characters. */
export const SHORT_DESCRIPTION =
  'Lajes, vigas, pilares e casas pela NBR 6118, com desenho e memorial. Não substitui o responsável técnico.';

const LONGEST_SUMMARY = 256;

/** What Telegram offers when a person types a slash. */
export const menu = (commands: readonly CommandSpec[]): { command: string; description: string }[] =>
  menuEntries(commands).map(({ name, summary }) => ({ command: name, description: clip(summary, LONGEST_SUMMARY) }));
