// Reads and writes the options of a command.
import { Refusal } from '../../core/refusal.js';
import { optionNamed, type Option, type OptionSet } from './option.js';
import { splitPairs, type Pair } from './pairs.js';
import { optionMeantBy, withSlipsMended } from './slips.js';
import { fold, nearest, quoted } from './words.js';

/** Option values by public name, in core units. A key holding `undefined` was handed back with `auto`. */
export type Values = Readonly<Record<string, unknown>>;

/** The name of the first of these options that was given. */
export const firstGiven = (values: Values, among: OptionSet): string | undefined =>
  Object.keys(among).find((name) => values[name] !== undefined);

export const writeOptions = (options: OptionSet, values: Values): string[] =>
  Object.entries(options).flatMap(([name, option]) =>
    values[name] === undefined ? [] : [`${name}:${option.write(values[name])}`],
  );

/** A command beside the one that is being read. A name that it gives an option is a word of its own, and no slip. */
interface Neighbour {
  readonly name: string;
  readonly variant?: string;
  readonly options: OptionSet;
}

const ownersOf = (key: string, neighbours: readonly Neighbour[]): Neighbour[] =>
  neighbours.filter(({ options }) => optionNamed(options, key) !== undefined);

function hintFor(options: OptionSet, key: string, neighbours: readonly Neighbour[]): string {
  const spellings = Object.entries(options).flatMap(([name, option]) => [name, ...(option.aliases ?? [])]);
  const alike = optionNamed(options, nearest(key, spellings)?.word ?? '');
  if (alike === undefined) return 'Este comando não tem opções.';
  const [owner] = ownersOf(key, neighbours);
  if (owner)
    return `Ela é de outro comando, como /${[owner.name, owner.variant].join(' ').trim()}; as deste estão em /ajuda.`;
  const meant = optionMeantBy(options, key);
  return meant === undefined
    ? `A de nome mais parecido é ${alike} (${options[alike]?.help}).`
    : `Você quis dizer ${meant}?`;
}

function readValue(
  name: string,
  option: Option,
  text: string,
  typedFor: (name: string) => string | undefined,
): unknown {
  try {
    if (text === '') throw new Refusal('invalid_value', `ficou sem valor. Aceita ${option.accepts}.`);
    return fold(text) === 'auto' ? undefined : option.read(text, typedFor);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(error.code, `${name}: ${error.message}`, { option: name, example: `${name}:${option.example}` });
  }
}

function readPairs(options: OptionSet, pairs: readonly Pair[], neighbours: readonly Neighbour[]): Values {
  const typedFor = (name: string) => pairs.find(({ key }) => optionNamed(options, key) === name)?.value;
  const values: Record<string, unknown> = {};
  for (const { key, value: text } of pairs) {
    const name = optionNamed(options, key);
    const option = name === undefined ? undefined : options[name];
    if (name === undefined || !option) {
      const message = `Não conheço a opção ${quoted(key)} aqui. ${hintFor(options, key, neighbours)}`;
      throw new Refusal('unknown_option', message, { option: fold(key) });
    }
    const value = readValue(name, option, text, typedFor);
    const shown = (item: unknown): string => (item === undefined ? 'auto' : option.write(item));
    if (name in values && shown(values[name]) !== shown(value)) {
      const both = `${shown(values[name])} e ${shown(value)}`;
      throw new Refusal('repeated_option', `${name}: veio com dois valores, ${both}. Deixe um só.`, { option: name });
    }
    values[name] = value;
  }
  return values;
}

function readOrRefusal(options: OptionSet, text: string, neighbours: readonly Neighbour[]): Values | Refusal {
  const { lead, pairs } = splitPairs(text, options);
  if (lead !== '') {
    const message = `Não entendi ${quoted(lead)}, e nada digitado é ignorado. Cada dado vai como opção:valor.`;
    const [name, option] = Object.entries(options)[0] ?? [];
    return new Refusal('leftover_text', message, { example: option && `${name}:${option.example}` });
  }
  try {
    return readPairs(options, pairs, neighbours);
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/**
 * Reads tidy text made only of options, and refuses its first fault. If every fault is a slip that can be mended with
 * nothing lost, the refusal carries the mended command, starting with `prefix`. Required options are not demanded
 * here, since a follow-up gives only what changes.
 */
export function readOptions(
  options: OptionSet,
  text: string,
  prefix: string,
  neighbours: readonly Neighbour[] = [],
): Values {
  const read = readOrRefusal(options, text, neighbours);
  if (!(read instanceof Refusal)) return read;
  const isOwnWord = (key: string): boolean => ownersOf(key, neighbours).length > 0;
  const mended = readOrRefusal(options, withSlipsMended(options, text, isOwnWord), neighbours);
  if (mended instanceof Refusal) throw read;
  // "auto" stays, since in /config it takes a default away.
  const released = Object.keys(mended).flatMap((name) => (mended[name] === undefined ? [`${name}:auto`] : []));
  const corrected = [prefix, ...writeOptions(options, mended), ...released].join(' ').trim();
  throw new Refusal(read.code, read.message, { option: read.details.option, corrected });
}
