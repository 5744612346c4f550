/** Buttons for the commands that a reply shows, so that one tap runs each. */
import type { Button, Reply } from '../messages.js';
import { pathOf, type CommandSpec } from '../syntax/command-spec.js';
import { fitsButton } from './button-data.js';
import { clip, inRows } from './wording.js';

const MOST_EXAMPLES = 6;
const LONGEST_LABEL = 30;

/** Their examples would change or delete something. */
const NEVER_BY_A_TAP = ['config', 'precos', 'esquecer'];

export const runnableExamples = ({ name, examples }: CommandSpec): readonly string[] =>
  NEVER_BY_A_TAP.includes(name) ? [] : examples.slice(0, MOST_EXAMPLES);

/** An example that is too long for a button is asked for by its place: `/ajuda estaca exemplo 2`. */
export const EXAMPLE_ASKED = /^(.+) exemplo (\d)$/;

export const exampleButtons = (command: CommandSpec): Button[] =>
  runnableExamples(command).map((example, place) => ({
    label: `▶ Exemplo ${place + 1}`,
    data: fitsButton(example) ? example : `/ajuda ${pathOf(command).slice(1)} exemplo ${place + 1}`,
  }));

/** A reply with no buttons gets one for each other use of its own command that it shows. */
export function withShownCommands(reply: Reply, command: CommandSpec): Reply {
  if (reply.buttons.length > 0 || reply.prompt !== undefined || NEVER_BY_A_TAP.includes(command.name)) return reply;
  const examples = exampleButtons(command);
  const shown = reply.text
    .flat()
    .flatMap((span) => (typeof span !== 'string' && span.style === 'code' ? span.text : []));
  const buttons = [...new Set(shown)].flatMap((text): Button[] => {
    const data = fitsButton(text) ? text : examples[command.examples.indexOf(text)]?.data;
    const [path, ...rest] = text.split(' ');
    return path === pathOf(command) && data ? [{ label: clip(`▶ ${rest.join(' ')}`, LONGEST_LABEL), data }] : [];
  });
  return { ...reply, buttons: inRows(buttons.slice(0, MOST_EXAMPLES)) };
}
