// How a command that calculates nothing is declared, and what it may see of the conversation.
import type { Renderer } from '../../render/renderer.js';
import type { CalculationEntry } from '../../store/records.js';
import type { Section, SectionChanges } from '../../store/settings.js';
import type { Session } from '../../store/store.js';
import type { Incoming, Reply } from '../messages.js';
import type { RichText } from '../rich-text.js';
import type { CommandSpec } from '../syntax/command-spec.js';
import type { OptionSet, ValuesOf } from '../syntax/option.js';
import type { Values } from '../syntax/read-options.js';
import type { Calculation } from './calculation.js';
import type { CalculationCommand, Link } from './command.js';

/** A stored calculation, run again by today's program. */
export interface Recalled {
  readonly entry: CalculationEntry;
  readonly calculation: Calculation;
  /** Says so if today's result is not the one that was given then; otherwise empty. Any view of it should show this. */
  readonly drift: RichText;
}

/** A conversation's named sections of key → text. */
export interface ConversationSettings {
  read(section: string): Promise<Section>;
  /** Gives the section as it now is. In a group, it refuses anyone but an administrator. */
  change(section: string, changes: SectionChanges): Promise<Section>;
}

/** What a chat command can see and do. All of it is confined to the conversation in which the command was given. */
export interface ChatContext {
  readonly incoming: Incoming;
  readonly commands: readonly (CalculationCommand | ChatCommand)[];
  readonly renderer: Renderer;
  /** Epoch milliseconds. */
  readonly now: number;
  readonly settings: ConversationSettings;
  readonly session: Pick<Session, 'history' | 'claim'>;
  /** The id of the entry whose message this one replies to. */
  readonly repliedId: string | undefined;
  /** The calculation with that id; with none, the one replied to, or else the person's last. Refuses if there is none. */
  recall(id?: string): Promise<Recalled>;
  /** The same with no id, for a command that can do without: nothing if there is none, or the store is down. */
  recallIfAny(): Promise<Recalled | undefined>;
  /** Answers a sentence as if it were a plain message to the bot. */
  hear(sentence: string): Promise<Reply>;
  /** Answers words or options as a change to a calculation, or as the answer to the bot's question. */
  hearChange(text: string, id?: string): Promise<Reply>;
  /** Changes a calculation, or completes a command that the bot asked about, by options as typed. */
  followUp(options: string, id?: string): Promise<Reply>;
  /** Runs one of a calculation's links as a result of its own, with none of the conversation's defaults. */
  openLink(link: Link, parentId: string): Promise<Reply>;
  /** Shows a stored calculation again, and makes it the one that the person's next options change. */
  reopen(id: string, why?: RichText): Promise<Reply>;
}

interface ChatRequest<Given = Values> {
  readonly values: Given;
  readonly argument: string;
}

export interface ChatDeclaration<Options extends OptionSet> extends CommandSpec<Options> {
  /** Leaves no entry in the history, as befits the commands that list and delete it. */
  readonly unrecorded?: boolean;
  /** It is run only when asked for outright: never by an edited message, nor by a word that may mean something else. */
  readonly deletes?: boolean;
  /** It answers from reference data, and a short follow-up asks it again with other values. */
  readonly isLookUp?: boolean;
  /** Bad input is a thrown `Refusal`. */
  run(request: ChatRequest<ValuesOf<Options>>, context: ChatContext): Reply | Promise<Reply>;
}

/** A command that answers from the conversation or from reference data, and is not itself a calculation. */
export interface ChatCommand extends CommandSpec {
  readonly kind: 'chat';
  readonly unrecorded?: boolean;
  readonly deletes?: boolean;
  readonly isLookUp?: boolean;
  run(request: ChatRequest, context: ChatContext): Reply | Promise<Reply>;
}

export const defineChat = <Options extends OptionSet>(declaration: ChatDeclaration<Options>): ChatCommand => ({
  ...declaration,
  kind: 'chat',
  run: ({ values, argument }, context) => declaration.run({ values: values as ValuesOf<Options>, argument }, context),
});
