// Mends slips of the thumb, for a corrected command. People tap it unread, so no mend drops or invents anything.
import { Refusal } from '../../core/refusal.js';
import { canonicalOrRefusal, optionNamed, suggestedText, type Option, type OptionSet } from './option.js';
import { splitPairs, type Pair } from './pairs.js';
import { fold, slipFor } from './words.js';

/** Names of options that are likelier "and", or a unit: "vao:4 e 5", "vao:3 m 50". */
const OTHER_WORDS = ['e', 'm'];

/** More than any list has items. */
const MOST_MENDS = 24;

export const optionMeantBy = (options: OptionSet, key: string): string | undefined =>
  slipFor(
    key,
    Object.entries(options).flatMap(([name, { aliases = [] }]) =>
      [name, ...aliases].map((word) => [word, name] as const),
    ),
  );

const isRead = (option: Option | undefined, text: string): boolean =>
  option !== undefined && (fold(text) === 'auto' || !(canonicalOrRefusal(option, text) instanceof Refusal));

/** "vao 4,25", "h12", "4carga:2". A name may end in a digit itself, as mb2 does. */
function withKeysApart(options: OptionSet, text: string): string {
  const isKey = (word: string): boolean =>
    optionNamed(options, word) !== undefined && !OTHER_WORDS.includes(fold(word));
  return text
    .replace(/(?<=\d)\p{L}+(?=[:=])/gu, (word) => (isKey(word) ? ` ${word}` : word))
    .replace(/(?<=^|[ ,;])(\p{L}+\d) (?=-?\d)/gu, (whole, word: string) => (isKey(word) ? `${word}:` : whole))
    .replace(/(?<=^|[ ,;])(\p{L}+) ?(?=\d(?!\d* ?[:=]))/gu, (whole, word: string) =>
      isKey(word) ? `${word}:` : whole,
    );
}

/** "4, 25", "4m25", "1 200". Digits that could be two items of a list are left apart. */
function withDigitsJoined(option: Option, text: string): string {
  const joined = (gap: RegExp, sign: string, typed: string): string =>
    isRead(option, typed.replace(gap, '+')) ? typed : typed.replace(gap, sign);
  const withDecimals = joined(/(?<=^\d{1,2})[.,] (?=\d)/, ',', text.replace(/(?<=^\d{1,2}) ?m ?(?=\d\d$)/, ','));
  return joined(/(?<=^[1-9]\d{0,2}) (?=\d{3}(?!\d))/, '', withDecimals);
}

function mendedValue(option: Option, typed: string): string {
  if (isRead(option, typed)) return typed;
  let text = withDigitsJoined(option, typed);
  // One guess at a number is enough: digits that were joined are not also taken to be in another unit.
  if (text !== typed) return text;
  for (let mends = 0; mends < MOST_MENDS; mends++) {
    const read = canonicalOrRefusal(option, text);
    const next = read instanceof Refusal ? suggestedText(text, read) : undefined;
    if (next === undefined) break;
    text = next;
  }
  return text;
}

function mendedPair(options: OptionSet, { key, value }: Pair, isOwnWord: (key: string) => boolean): string {
  const named = optionNamed(options, key);
  const name = named ?? (isOwnWord(key) ? undefined : optionMeantBy(options, key));
  const option = name === undefined ? undefined : options[name];
  if (!option) return `${key}:${value}`;
  const [, filler, topping] = /^(\d\d?) ?\+ ?(\d)$/.exec(value) ?? [];
  if (name === 'h' && 'capa' in options && topping) return `h:${Number(filler) + Number(topping)} capa:${topping}`;
  // Under a misspelt name, a value that does not suit is a sign that another option was meant.
  return `${name}:${named === undefined ? value : mendedValue(option, value)}`;
}

/** What cannot be mended stays as it was typed. `isOwnWord` tells the keys that mean something else, and are no slips. */
export function withSlipsMended(options: OptionSet, text: string, isOwnWord: (key: string) => boolean): string {
  const typed = splitPairs(text, options);
  const parts = typed.pairs.map(({ key, value }) =>
    isRead(options[optionNamed(options, key) ?? ''], value)
      ? `${key}:${value}`
      : withKeysApart(options, `${key}:${value}`),
  );
  const { lead, pairs } = splitPairs([withKeysApart(options, typed.lead), ...parts].join(' ').trim(), options);
  return [lead, ...pairs.map((pair) => mendedPair(options, pair, isOwnWord))].join(' ').trim();
}
