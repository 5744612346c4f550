// Splits a command's text into option names and values.
import { optionNamed, type OptionSet } from './option.js';

export interface Pair {
  readonly key: string;
  readonly value: string;
}

interface Split {
  readonly lead: string;
  readonly pairs: Pair[];
}

export const QUOTED_VALUE = /^(?:["“][^"“”]*["”]|«[^»]*»)/;

const trimPunctuation = (text: string, keepsFullStops = false): string => {
  const endings = keepsFullStops ? ' ,;?!' : ' ,;.?!';
  let end = text.length;
  while (end > 0 && endings.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end).trim();
};

function split(text: string, keepsFullStops: (key: string) => boolean): Split {
  const keyPattern = /(?<=^|[ ,;])(\p{L}[\p{L}\d_]{0,30}) ?[:=：] ?/gu;
  const pairs: Pair[] = [];
  let match = keyPattern.exec(text);
  const lead = trimPunctuation(text.slice(0, match?.index));
  while (match) {
    const start = keyPattern.lastIndex;
    // Nothing inside quotes is a key.
    keyPattern.lastIndex += QUOTED_VALUE.exec(text.slice(start))?.[0].length ?? 0;
    const next = keyPattern.exec(text);
    const key = match[1] ?? '';
    pairs.push({ key, value: trimPunctuation(text.slice(start, next?.index), keepsFullStops(key)) });
    match = next;
  }
  return { lead, pairs };
}

/**
 * Splits tidy text into its `key:value` pairs and whatever comes before the first. Every character lands in one, but for
 * the punctuation that ends a value. Whoever reads the values or writes them back gives the `options`, which may keep some.
 */
export const splitPairs = (text: string, options?: OptionSet): Split =>
  split(text, (key) => options?.[optionNamed(options, key) ?? '']?.keepsFullStops === true);

/** The same for text that Prumo wrote, in which no full stop ends a sentence. */
export const splitWritten = (text: string): Split => split(text, () => true);
