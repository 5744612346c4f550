// The settings that Prumo takes from environment variables, and what each platform needs of them.
import * as z from 'zod/mini';

/** A fault in the set-up. Its message is for whoever runs the program, and never holds a setting's value. */
export class SetupError extends Error {
  override readonly name = 'SetupError';
}

const token = z.optional(z.string().check(z.regex(/^\S+$/, 'não pode ter espaços')));
const apiRoot = z.optional(
  z.pipe(
    z.url({ protocol: /^https?$/, error: 'deve ser um endereço http ou https' }),
    z.transform((address) => address.replace(/\/+$/, '')),
  ),
);

const storageSchema = z.object({
  PRUMO_DATA: z.optional(z.string()),
  PRUMO_TABLE: z.optional(
    z.string().check(z.regex(/^([\w.-]{3,255}|arn:\S+)$/, 'deve ser o nome de uma tabela do DynamoDB')),
  ),
});

const schema = z.extend(storageSchema, {
  PRUMO_PARAMETERS: z.optional(
    z.string().check(z.regex(/^(\/[\w.-]+)+$/, 'deve ser um caminho do Parameter Store, como /prumo/prod')),
  ),
  PRUMO_WORKER_FUNCTION: z.optional(z.string()),
  TELEGRAM_BOT_TOKEN: token,
  TELEGRAM_WEBHOOK_SECRET: z.optional(
    z.string().check(z.regex(/^[\w-]{1,256}$/, 'deve ter até 256 letras sem acento, algarismos, _ ou -')),
  ),
  TELEGRAM_API_ROOT: apiRoot,
  DISCORD_PUBLIC_KEY: z.optional(z.string().check(z.regex(/^[\da-f]{64}$/i, 'deve ter 64 dígitos hexadecimais'))),
  DISCORD_APPLICATION_ID: token,
  DISCORD_BOT_TOKEN: token,
  DISCORD_API_ROOT: apiRoot,
});

export type Variables = Readonly<Record<string, string | undefined>>;
export type StorageSettings = Readonly<z.infer<typeof storageSchema>>;
export type Environment = Readonly<z.infer<typeof schema>>;
export type Setting = keyof Environment;
export type EnvironmentWith<Name extends Setting> = Environment & Readonly<Record<Name, string>>;

const CREDENTIALS = {
  Telegram: ['TELEGRAM_BOT_TOKEN', 'TELEGRAM_WEBHOOK_SECRET'],
  Discord: ['DISCORD_PUBLIC_KEY', 'DISCORD_APPLICATION_ID', 'DISCORD_BOT_TOKEN'],
} as const;

function read<Settings>(shape: z.ZodMiniType<Settings>, variables: Variables): Settings {
  const given = Object.entries(variables).flatMap(([name, value]) => (value?.trim() ? [[name, value.trim()]] : []));
  const result = shape.safeParse(Object.fromEntries(given));
  if (result.success) return result.data;
  throw new SetupError(result.error.issues.map(({ path, message }) => `${String(path[0])} ${message}.`).join(' '));
}

/** An empty variable counts as unset; a malformed one throws a `SetupError`. */
export const readEnvironment = (variables: Variables): Environment => read(schema, variables);

/** All that the terminal needs, so that a platform's settings cannot get in the way of a calculation. */
export const readStorageSettings = (variables: Variables): StorageSettings => read(storageSchema, variables);

export function requireSettings<Name extends Setting>(
  environment: Environment,
  names: readonly Name[],
  context = 'A configuração está incompleta',
): EnvironmentWith<Name> {
  const missing = names.filter((name) => environment[name] === undefined);
  if (missing.length > 0) throw new SetupError(`${context}: defina ${missing.join(' e ')}.`);
  return environment as EnvironmentWith<Name>;
}

/** Nothing for a platform with no credentials, which is off. One with some, but not all that `needs` lists, throws. */
export function platformSettings<Name extends Setting>(
  environment: Environment,
  platform: keyof typeof CREDENTIALS,
  needs: readonly Name[],
): EnvironmentWith<Name> | undefined {
  if (CREDENTIALS[platform].every((name) => environment[name] === undefined)) return undefined;
  return requireSettings(environment, needs, `A configuração do ${platform} está pela metade`);
}
