// The parts of Discord's interactions that Prumo reads, and the job that one leaves for the worker.
import * as z from 'zod/mini';
import { AMONG_PEOPLE, InteractionType, Permission, THREAD_TYPES } from './protocol.js';

/** The last field of a command or a form, which takes any options in the typed syntax. */
export const MORE = 'mais';

const user = z.object({ id: z.string(), username: z._default(z.string(), ''), global_name: z.nullish(z.string()) });

const field = z.object({
  name: z.string(),
  value: z.pipe(z.union([z.string(), z.number(), z.boolean()]), z.transform(String)),
  focused: z.optional(z.boolean()),
});
const subcommand = z.object({ name: z.string(), options: z._default(z.array(field), []) });

/** A slash command as filled in, with its subcommand lifted out. */
const slash = z.pipe(
  z.object({ name: z.string(), options: z._default(z.array(z.union([field, subcommand])), []) }),
  z.transform(({ name, options }) => {
    const variant = options.find((option) => 'options' in option);
    return { name, variant: variant?.name, fields: variant?.options ?? options.filter((option) => 'value' in option) };
  }),
);

const input = z.object({ custom_id: z._default(z.string(), ''), value: z._default(z.string(), '') });

/** A text input comes in a label, or in a row from a modal of the older shape. */
const form = z.object({
  custom_id: z.string(),
  components: z.array(z.object({ components: z._default(z.array(input), []), component: z.optional(input) })),
});

const envelope = z.object({
  id: z.string(),
  application_id: z.string(),
  token: z.string(),
  channel_id: z.optional(z.string()),
  channel: z.optional(z.object({ id: z.string(), type: z.optional(z.number()), parent_id: z.nullish(z.string()) })),
  context: z.optional(z.number()),
  member: z.optional(z.object({ user, permissions: z._default(z.string().check(z.regex(/^\d+$/)), '0') })),
  user: z.optional(user),
});

export const interactionSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal(InteractionType.Ping) }),
  z.object({ type: z.literal(InteractionType.ApplicationCommandAutocomplete), data: slash }),
  z.extend(envelope, { type: z.literal(InteractionType.ApplicationCommand), data: slash }),
  z.extend(envelope, { type: z.literal(InteractionType.MessageComponent), data: z.object({ custom_id: z.string() }) }),
  z.extend(envelope, { type: z.literal(InteractionType.ModalSubmit), data: form }),
]);

export type Interaction = z.infer<typeof interactionSchema>;
export type Envelope = z.infer<typeof envelope>;
export type Slash = z.infer<typeof slash>;

/** A modal of the older shape has one input, for any options. */
export const formAnswers = ({ components }: z.infer<typeof form>): [name: string, typed: string][] =>
  components.flatMap(({ component, components: inRow }): [string, string][] =>
    component ? [[component.custom_id, component.value]] : inRow.map(({ value }) => [MORE, value]),
  );

/** All that the worker needs of an interaction. */
export const jobSchema = z.object({
  applicationId: z.string(),
  token: z.string(),
  /**
   * After an `update`, the original response is the message whose button was pressed. A `refusal` has been given
   * already, and is only stored, so that the person's next options can mend it.
   */
  deferredAs: z.enum(['message', 'update', 'refusal']),
  deliveryId: z.string(),
  conversationId: z.string(),
  parentId: z.optional(z.string()),
  isGroup: z.boolean(),
  person: z.optional(z.object({ id: z.string(), name: z.string() })),
  administrator: z.boolean(),
  event: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('text'), text: z.string(), addressed: z.boolean() }),
    z.object({ kind: z.literal('button'), data: z.string() }),
    z.object({ kind: z.literal('form'), data: z.string(), text: z.string() }),
  ]),
});

export type Job = z.infer<typeof jobSchema>;

const MANAGES_SERVER = Permission.Administrator | Permission.ManageGuild;

/** Who asks, and where. Outside a server nobody outranks anybody. */
export function senderOf(interaction: Envelope): Omit<Job, 'event' | 'deferredAs'> {
  const { id, member, channel, context, application_id: applicationId, token } = interaction;
  const person = member?.user ?? interaction.user;
  // The parent of an ordinary channel is only the category that it is listed under.
  const isThread = THREAD_TYPES.some((type) => type === channel?.type);
  return {
    applicationId,
    token,
    deliveryId: id,
    conversationId: channel?.id ?? interaction.channel_id ?? `user:${person?.id ?? id}`,
    parentId: isThread ? (channel?.parent_id ?? undefined) : undefined,
    isGroup: member !== undefined || context === AMONG_PEOPLE,
    person: person && { id: person.id, name: person.global_name ?? person.username },
    administrator: !member || (BigInt(member.permissions) & MANAGES_SERVER) !== 0n,
  };
}
