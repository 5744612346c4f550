// What can be said of a message at once, with no store and no renderer: Discord wants its first answer in 3 s.
import { Refusal } from '../core/refusal.js';
import { refuseIfIncomplete } from './commands/calculation.js';
import { COMMANDS } from './commands/registry.js';
import { commandButton, fitsButton, withSuggestion } from './conversation/button-data.js';
import { formOpenedBy } from './conversation/forms.js';
import { splitCommand } from './conversation/option-text.js';
import { splitSources } from './conversation/receivers.js';
import type { Form, Reply } from './messages.js';
import { parseCommand } from './syntax/parse.js';
import { refusalReply } from './views/refusal-reply.js';

export { replacesPressed } from './conversation/button-data.js';
export { filledText } from './conversation/forms.js';

/** A refusal that needs no history. A command with no options is not one: the conversation asks for them. */
export function precheck(text: string): Reply | undefined {
  try {
    const { command, options } = splitCommand(COMMANDS, text);
    if (options === '' || splitSources(command, options).sources !== undefined) return undefined;
    const { values } = parseCommand(COMMANDS, text);
    if (command.kind === 'calculation') refuseIfIncomplete(command, values);
    return undefined;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const reply = withSuggestion(refusalReply(error));
    if (error.code !== 'missing_option' || reply.buttons.length > 0) return reply;
    // Sent by a button, the same command is asked for what it lacks; a long one is by then the person's draft.
    return { ...reply, buttons: [[commandButton('Responder por perguntas', fitsButton(text) ? text : '/com')]] };
  }
}

/** The form that a button opens, if it opens one. */
export const formFor = (buttonData: string): Form | undefined => formOpenedBy(buttonData, COMMANDS);
