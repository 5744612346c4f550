/** A weight as people know it: a force, or a tank's water in litres. */
import { Refusal } from '../../core/refusal.js';
import { readQuantity, writeQuantity, type Range } from './quantity.js';
import { fold, quoted } from './words.js';

/** A litre of water, in kN. */
export const LITRE = 0.01;

const LITRES: Range = { unit: '', min: 50, max: 50_000 };

export function readWeight(text: string, range: Range): number {
  const litres = /^(.*\d) ?(?:l|lts?|litros?)$/.exec(fold(text))?.[1];
  if (litres === undefined) return readQuantity(text, range);
  const weight = Number((readQuantity(litres, LITRES) * LITRE).toFixed(9));
  if (weight <= range.max) return weight;
  throw new Refusal(
    'out_of_range',
    `${quoted(text)} pesam ${writeQuantity(weight, 'kN')} kN, e o limite é ${range.max} kN.`,
  );
}
