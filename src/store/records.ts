// What an entry of the history holds.
import * as z from 'zod/mini';

/**
 * Format version 1. Later versions may add optional fields; they never rename one or change its meaning.
 * Inputs are kept as typed commands, since the command syntax is a public contract and inner types are not.
 */
const common = {
  id: z.string(),
  /** Epoch milliseconds. */
  at: z.number(),
  /** A digest of the delivery that it answered. */
  delivery: z.string(),
  person: z.optional(z.object({ id: z.string(), name: z.string() })),
};

/** Reactions of other entries that are part of this one's loads, in the unit of the options that took them. */
const received = z.object({ sources: z.string(), dead: z.number(), live: z.number() });

const calculationEntry = z.object({
  ...common,
  kind: z.literal('calculation'),
  /** The canonical command, with the conversation's defaults written out. */
  command: z.string(),
  name: z.optional(z.string()),
  /** What was answered then, which a later version of the program may not repeat. */
  result: z.object({
    verdict: z.enum(['pass', 'fail']),
    title: z.string(),
    size: z.string(),
    requires: z.array(z.string()),
    headline: z.optional(z.string()),
    governing: z.optional(z.object({ label: z.string(), ratio: z.number() })),
  }),
  /** Options whose values came from the conversation's defaults. */
  fromSettings: z.array(z.string()),
  /** The entry that this one is a change of. */
  base: z.optional(z.string()),
  /** The options in which it differs from that one. */
  changed: z.optional(z.array(z.string())),
  /** The floor or comparison that this one was opened from. */
  parent: z.optional(z.string()),
  received: z.optional(received),
});

const exchange = {
  ...common,
  asked: z.string(),
  answered: z.string(),
  refusal: z.optional(z.string()),
  /** The command that a refusal offered, which "sim" runs. */
  suggested: z.optional(z.string()),
  /** Only its author saw it, so no list shows it. */
  isPrivate: z.optional(z.boolean()),
};

/** A part of a sentence that the bot asks about. */
const unclear = z.object({
  /** In the person's own words. */
  text: z.string(),
  /** The options that would settle it. */
  options: z.array(z.string()),
  question: z.optional(z.string()),
  /** The likely answers: each as a button shows it, and as it would be typed. */
  choices: z.optional(z.array(z.object({ label: z.string(), answer: z.string() }))),
  /** The words that a short answer is read in, at `{}`. */
  frame: z.optional(z.string()),
});

const pending = {
  ...exchange,
  /** The option at fault. */
  option: z.optional(z.string()),
  /** What a sentence left unclear, in the order of asking. */
  unclear: z.optional(z.array(unclear)),
  /** What was taken for granted in reading it, for the result to say. */
  assumed: z.optional(z.array(z.string())),
  /** The figures that it asked for, by id. */
  wanted: z.optional(z.array(z.string())),
};

/** A command that was refused or incomplete, which the person's next options may mend. */
const draftEntry = z.object({
  ...pending,
  kind: z.literal('draft'),
  command: z.string(),
  parent: z.optional(z.string()),
  /** The command is whole as it stands, and takes none of the conversation's defaults. */
  exact: z.optional(z.boolean()),
  /** It is no command: the person told of damage, so their next sentence is not calculated unasked. */
  isHarm: z.optional(z.boolean()),
});

/** The person turned to an earlier calculation, which their next options will change. */
const focusEntry = z.object({
  ...pending,
  kind: z.literal('focus'),
  target: z.string(),
  /** Changes that were refused or incomplete, which the person's next options may mend. */
  options: z.optional(z.string()),
});

const otherEntry = z.object({
  ...exchange,
  kind: z.literal('other'),
  /** The command of a look-up, which a short follow-up changes. */
  lookUp: z.optional(z.string()),
});

export const entrySchema = z.discriminatedUnion('kind', [calculationEntry, draftEntry, focusEntry, otherEntry]);

export type Entry = z.infer<typeof entrySchema>;
export type EntryKind = Entry['kind'];
export type EntryOf<Kind extends EntryKind> = Extract<Entry, { kind: Kind }>;
export type CalculationEntry = EntryOf<'calculation'>;
export type Pending = EntryOf<'draft' | 'focus'>;
export type Unclear = NonNullable<Pending['unclear']>;
export type Received = z.infer<typeof received>;

export type Without<Each, Fields extends PropertyKey> = Each extends unknown ? Omit<Each, Fields> : never;

/** An entry before the store has stamped it. */
export type NewEntry = Without<Entry, 'id' | 'at' | 'delivery'>;
