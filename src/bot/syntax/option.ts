// What an option is, and its plainest kinds: a quantity, a list and a choice.
import { listed, withUnit } from '../../core/format.js';
import { Refusal } from '../../core/refusal.js';
import { fromUnit } from '../../core/units.js';
import { describeRange, readQuantity, splitList, writeQuantity, type Range } from './quantity.js';
import { isKnownUnit, sizeOfTyped, type OptionUnit } from './typed-units.js';
import { accented, figuresIn, fold, quoted, slipFor } from './words.js';

/** What a declaration says of an option. Errors, help, menus and the reference all derive from it. */
export interface OptionInfo {
  /** In lower case with no full stop, and short: Discord shows 100 characters, the unit included. */
  readonly help: string;
  /** What a signed page calls it, where the start of `help` will not do. */
  readonly meaning?: string;
  /** A valid value, as typed. */
  readonly example: string;
  /** Other names, in lower case without accents. */
  readonly aliases?: readonly string[];
  /** What holds when it is left out, in words. */
  readonly fallback?: string;
  /** Gets a field of its own on Discord; the others go through `mais`. */
  readonly common?: boolean;
  /** Marks what Prumo chooses when it is left out. A fix changes the lowest rank first: camber, steel, then size. */
  readonly sizingRank?: number;
  /** Values to offer while the user types. */
  readonly suggestions?: readonly string[];
}

export interface Option<Value = unknown> extends OptionInfo {
  readonly required?: boolean;
  /** Full stops at the end of its value are part of it, and not the end of a sentence. */
  readonly keepsFullStops?: boolean;
  readonly unit?: OptionUnit;
  /** What may be typed, in words: "de 0,5 a 12 m". */
  readonly accepts: string;
  /** Throws a `Refusal` whose message goes on from the option's name: "vao: " + message.
   * `typedFor` gives the text of another option in the same message. */
  read(text: string, typedFor?: (name: string) => string | undefined): Value;
  /** The canonical text, which `read` takes back to the same value. */
  write(value: Value): string;
  /** The value in words and with its units, for a signed page. A number needs none. */
  describe?(value: Value): string;
}

export type OptionSet = Readonly<Record<string, Option>>;

/** The typed values of a set of options, in core units. One that was left out is `undefined`. */
export type ValuesOf<Options extends OptionSet> = {
  readonly [Name in keyof Options]:
    ReturnType<Options[Name]['read']> | (Options[Name] extends { required: true } ? never : undefined);
};

/** The public name of the option that a typed key stands for. */
export function optionNamed(options: OptionSet, key: string): string | undefined {
  const word = fold(key);
  if (Object.hasOwn(options, word)) return word;
  return Object.keys(options).find((name) => options[name]?.aliases?.includes(word));
}

export const required = <Value>(option: Option<Value>): Option<Value> & { required: true } => ({
  ...option,
  required: true,
  common: true,
});

/** A number with a unit. `prefix` is a letter that engineers put before it: H12, C25. */
export function quantity(spec: OptionInfo & Range & { readonly prefix?: string }): Option<number> {
  const prefix = spec.prefix && new RegExp(`^${spec.prefix}[ -]?(?=\\d)`, 'i');
  return {
    ...spec,
    accepts: describeRange(spec),
    read: (text) => readQuantity(prefix ? text.replace(prefix, '') : text, spec),
    write: (value) => writeQuantity(value, spec.unit),
  };
}

/** A value as a signed page shows it. */
export function describeValue<Value>(option: Option<Value>, value: Value): string {
  if (option.describe) return option.describe(value);
  const text = option.write(value);
  return /^-?[\d,]+$/.test(text) ? withUnit(text, option.unit ?? '') : text;
}

/** The value, or nothing if the option refuses it. */
export function tryRead(option: Option | undefined, text: string | undefined): unknown {
  try {
    return text === undefined ? undefined : option?.read(text);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** The canonical text of a value, or why the option will not have it. */
export function canonicalOrRefusal(option: Option, text: string): string | Refusal {
  try {
    return option.write(option.read(text));
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** The whole of `text` with a reader's suggestion in its place. Nothing if that would lose or add a figure. */
export function suggestedText(text: string, { details: { suggestion, replaces } }: Refusal): string | undefined {
  if (suggestion === undefined) return undefined;
  const whole = replaces === undefined ? suggestion : replacedOnce(fold(text), fold(replaces), suggestion);
  return whole !== undefined && figuresIn(whole).length === figuresIn(text).length ? whole : undefined;
}

/** Nothing unless `part` stands exactly once in the text, and not inside a longer number. */
function replacedOnce(text: string, part: string, replacement: string): string | undefined {
  const escaped = part.replace(/[^\p{L}\d ]/gu, (sign) => `\\u{${sign.codePointAt(0)?.toString(16)}}`);
  const around = text.split(new RegExp(`(?<!\\d[.,]?)${escaped}(?![.,]?\\d)`, 'u'));
  return around.length === 2 ? around.join(replacement) : undefined;
}

/** In "1+2tf/m" the unit may be meant for every item. A bare one takes it if only that fits, and is refused if both do. */
function withListUnit(item: Option, items: readonly string[]): string[] {
  const unit = items.map((text) => text.replace(/^[\d.,]+ ?/, '')).findLast(isKnownUnit) ?? '';
  const shared = items.map((text) => (/^[\d.,]+$/.test(text) ? text + unit : text));
  return items.map((text, index) => {
    const [own, other] = [text, shared[index] ?? text].map((reading) => canonicalOrRefusal(item, reading));
    if (shared[index] === text || own === other || (other instanceof Refusal && other.code !== 'ambiguous_number'))
      return text;
    if (own instanceof Refusal) return text + unit;
    const isLarger = item.unit !== undefined && (sizeOfTyped(unit, item.unit) ?? 0) > fromUnit(1, item.unit);
    throw new Refusal(
      'ambiguous_number',
      `não sei se ${quoted(text)} está em ${unit} ou em ${item.unit ?? 'outra unidade'}. Ponha a unidade em cada item.`,
      { suggestion: isLarger ? shared.join('+') : undefined },
    );
  });
}

/** Items joined by `+` or `;`, each read by `item`. */
export function listOf<Value>(item: Option<Value>, mostItems: number): Option<readonly Value[]> {
  return {
    ...item,
    accepts: `${item.accepts}; até ${mostItems} itens, separados por +`,
    read(text) {
      const items = splitList(text);
      if (items.length > mostItems) {
        throw new Refusal('out_of_range', `aceita até ${mostItems} itens, e vieram ${items.length}.`);
      }
      return withListUnit(item, items).map((itemText, index) => {
        try {
          return item.read(itemText);
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
          const mended = suggestedText(itemText, error);
          throw new Refusal(error.code, error.message, { suggestion: mended && items.with(index, mended).join('+') });
        }
      });
    },
    write: (values) => values.map((value) => item.write(value)).join('+'),
    describe: (values) => values.map((value) => describeValue(item, value)).join('; '),
  };
}

const hasLabel = (value: unknown): value is { label: string } =>
  typeof value === 'object' && value !== null && 'label' in value && typeof value.label === 'string';

/** One of a few values. Each lists its spellings, the canonical one first. */
export function choice<const Value>(
  spec: OptionInfo & { readonly choices: readonly (readonly [value: Value, canonical: string, ...others: string[]])[] },
): Option<Value> {
  const { choices, ...info } = spec;
  const key = (text: string): string => fold(text).replace(/[ _-]/g, '');
  const bySpelling = new Map(
    choices.flatMap((entry) => (entry.slice(1) as string[]).map((name) => [key(name), entry])),
  );
  const names = choices.map(([, canonical]) => canonical);
  const accepts = listed(names, 'ou');
  const write = (value: Value): string => choices.find(([candidate]) => candidate === value)?.[1] ?? '';
  return {
    suggestions: names,
    ...info,
    accepts,
    read(text) {
      const entry = bySpelling.get(key(text));
      if (entry) return entry[0];
      throw new Refusal('invalid_value', `não conheço ${quoted(text)}. Use ${accepts}.`, {
        suggestion: slipFor(key(text), bySpelling)?.[1],
        replaces: text,
      });
    },
    write,
    describe: (value) => (hasLabel(value) ? value.label : accented(write(value))),
  };
}
