// The commands that explain a result or look a figure up.
import type { ChatCommand } from '../chat-command.js';
import { explainCommand } from './explain.js';
import { loadsCommand } from './loads.js';
import { questionCommand } from './question.js';
import { SITE_COMMANDS } from './site/index.js';
import { standardCommand } from './standard.js';
import { steelCommand } from './steel.js';
import { stepsCommand } from './steps.js';
import { whyCommand } from './why.js';

export { DOCUMENT_COMMANDS } from './documents/index.js';
export { documentsOf } from './documents/offers.js';
export { findTerm } from './glossary/find.js';
export { optionsOfTopic } from './standard.js';

export const STUDY_COMMANDS: readonly ChatCommand[] = [
  questionCommand,
  stepsCommand,
  whyCommand,
  explainCommand,
  loadsCommand,
  steelCommand,
  standardCommand,
  ...SITE_COMMANDS,
];
export { WHOLE_BAR } from './steel.js';
export { steelShorthand } from './steel-query.js';
