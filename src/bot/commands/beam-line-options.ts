// Options of anything that spans as a line: its supports, and loads placed along it.
import { figure, listed, measure } from '../../core/format.js';
import { isStable, pointLoad, type Load, type SupportKind } from '../../core/mechanics/beam/index.js';
import { isConcentrated, type Spread } from '../../core/mechanics/plate/plate.js';
import { Refusal } from '../../core/refusal.js';
import { cm, EPSILON } from '../../core/units.js';
import { listOf, type Option } from '../syntax/option.js';
import { readQuantity, writeQuantity, type Range } from '../syntax/quantity.js';
import { readWeight } from '../syntax/weight.js';
import { fold, quoted } from '../syntax/words.js';

const KINDS: Readonly<Record<string, SupportKind>> = { a: 'pinned', e: 'fixed', l: 'free' };
const LETTERS: Readonly<Record<SupportKind, string>> = { pinned: 'A', fixed: 'E', free: 'L' };

const KIND_NAMES: Readonly<Record<SupportKind, string>> = { pinned: 'apoiado', fixed: 'engastado', free: 'livre' };

const SUPPORT_WORDS: readonly (readonly [RegExp, string])[] = [
  [/^(?:(?:bi|simplesmente)?apoiad[ao]s?|simples|continua)$/, 'aa'],
  [/^biengastad[ao]$/, 'ee'],
  [/^(?:em)?balanco$/, 'el'],
  [/apoiad[ao]|apoio/g, 'a'],
  [/engastad[ao]|engaste/g, 'e'],
  [/livre/g, 'l'],
];

const writeSupports = (supports: readonly SupportKind[]): string => supports.map((kind) => LETTERS[kind]).join('');

/** What was typed: the two ends, or every support. `supportsFor` fits it to the spans. */
export const supportsOption: Option<readonly SupportKind[]> = {
  help: 'extremos, da esquerda para a direita: A apoiado, E engastado, L livre (balanço)',
  meaning: 'apoios, da esquerda para a direita',
  example: 'AE',
  aliases: ['vinculos', 'vinculacao'],
  fallback: 'AA',
  suggestions: ['AA', 'AE', 'EA', 'EE', 'EL', 'AL'],
  accepts: 'uma letra por extremo ou por apoio (A, E ou L), ou biapoiada, biengastada, balanco',
  read(text) {
    const words = fold(text)
      .replace(/(?<=\p{L}{2}) e (?=\p{L}{2})/gu, ' ')
      .replace(/[ ,;+/_-]/g, '');
    const letters = SUPPORT_WORDS.reduce((rest, [word, letter]) => rest.replace(word, letter), words);
    if (letters === 'e') {
      throw new Refusal('invalid_value', 'diga quantos extremos são engastados: AE (um) ou EE (os dois).');
    }
    if (!/^[ael]{2,21}$/.test(letters)) {
      throw new Refusal('invalid_value', `não entendi ${quoted(text)}. Use ${supportsOption.accepts}.`);
    }
    if (letters.slice(1, -1).includes('l')) {
      throw new Refusal('invalid_value', 'L (livre) só vale nos extremos, na ponta de um balanço.');
    }
    return [...letters].map((letter) => KINDS[letter] ?? 'pinned');
  },
  write: writeSupports,
  describe: (supports) => listed(supports.map((kind) => KIND_NAMES[kind])),
};

/** One support for each node. Inner ones are pinned unless every one was given. */
export function supportsFor(typed: readonly SupportKind[] | undefined, spanCount: number): SupportKind[] {
  const given = typed ?? ['pinned', 'pinned'];
  const inner = new Array<SupportKind>(spanCount - 1).fill('pinned');
  const ends = [...given.slice(0, 1), ...given.slice(-1)];
  if (given.length !== 2 && given.length !== spanCount + 1) {
    const counts = spanCount === 1 ? '2, uma por extremo' : `2 (os extremos) ou ${spanCount + 1} (uma por apoio)`;
    throw new Refusal('conflicting_options', `vieram ${given.length} letras, e estes vãos pedem ${counts}.`, {
      option: 'apoios',
      suggestion: writeSupports(ends),
    });
  }
  const supports = given.length === 2 ? ends.toSpliced(1, 0, ...inner) : [...given];
  if (isStable(supports)) return supports;
  throw new Refusal(
    'impossible_geometry',
    `com ${writeSupports(supports)} a peça gira ou cai. Um balanço precisa de um engaste (EL) ou de um vão vizinho com dois apoios.`,
    { option: 'apoios', suggestion: given[0] === 'free' ? 'LE' : 'EL' },
  );
}

/** A load is permanent unless the user marks it as live. */
export type LoadNature = 'dead' | 'live';

const NATURE_MARK = /^([gq]) ?(?=[\d.,])|(?<![a-z]) ?\(?(g|q|permanente|variavel|acidental|sobrecarga)\)?(?= ?@|$)/;

/** Splits "10 kN q @ 2,5" into the load, its place and its nature. The mark may lead, or follow either part. */
export function splitPlacedLoad(text: string): { load: string; place: string | undefined; nature: LoadNature } {
  const marked = fold(text)
    .replace(/ (?:em|a) (?=[^@]*$)/, (word, _, whole: string) => (whole.includes('@') ? word : '@'))
    .replace(/(?<=\d ?(?:kn|kgf|tf|ton|m))([gq])(?= ?@|$)/, ' $1');
  const [, leading, trailing] = NATURE_MARK.exec(marked) ?? [];
  const [load = '', ...places] = marked.replace(NATURE_MARK, '').split('@');
  const nature = ['g', 'permanente'].includes(leading ?? trailing ?? 'g') ? 'dead' : 'live';
  return { load: load.trim(), place: places.length > 0 ? places.join('@').trim() : undefined, nature };
}

export const natureMark = (nature: LoadNature): string => (nature === 'live' ? 'q' : '');

export const NATURE_NAMES: Readonly<Record<LoadNature, string>> = { dead: 'permanente', live: 'variável' };

export const describePosition = (at: number | undefined): string =>
  at === undefined ? '' : `, a ${measure(at, 'm', 3)}`;

export const POSITION: Range = { unit: 'm', min: 0, max: 200 };

export interface TypedPointLoad {
  readonly value: number;
  /** From the left end. Left out, the member decides: `placedLoads` refuses, a slab may take the worst place. */
  readonly at: number | undefined;
  readonly nature: LoadNature;
}

/** `10@2,5`, `1tf@250cm`, `10@2+5q@3,5`. A member may override `help`; `largest` is in kN. */
export function pointLoadsOption(largest: number): Option<readonly TypedPointLoad[]> {
  const force: Range = { unit: 'kN', min: 0, max: largest };
  const item: Option<TypedPointLoad> = {
    help: 'cargas concentradas, kN@m desde a esquerda; com q é variável: 10@2,5+5q@3',
    example: '10@2',
    aliases: ['pontuais', 'concentrada', 'concentradas'],
    accepts: `carga@posição, até ${largest} kN, ou em litros de água (1000L); permanente, ou variável com q (5q@3)`,
    read(text) {
      const { load, place, nature } = splitPlacedLoad(text);
      if (place === undefined && /\d ?[x×] ?\d/.test(load)) {
        throw new Refusal('invalid_value', `não entendi ${quoted(text)}. Escreva carga@posição, uma por vez.`);
      }
      const at = place === undefined ? undefined : readQuantity(place, POSITION);
      return { value: readWeight(load, force), at, nature };
    },
    describe: ({ value, at, nature }) => `${measure(value, 'kN', 3)} ${NATURE_NAMES[nature]}${describePosition(at)}`,
    write: ({ value, at, nature }) =>
      `${writeQuantity(value, 'kN')}${natureMark(nature)}${at === undefined ? '' : `@${writeQuantity(at, 'm')}`}`,
  };
  return listOf(item, 20);
}

export function refuseIfOffMember(option: string, position: number, length: number): void {
  if (position <= length + EPSILON) return;
  throw new Refusal(
    'impossible_geometry',
    `a posição ${measure(position, 'm', 3)} fica fora da peça, que tem ${measure(length, 'm', 3)}. Meça em metros, desde o extremo esquerdo.`,
    { option },
  );
}

/** The solver's loads for a member of this length. Each must have a position, and on the member. */
export function placedLoads(
  typed: readonly TypedPointLoad[] | undefined,
  length: number,
  option = 'pontual',
): Record<LoadNature, Load[]> {
  const loads: Record<LoadNature, Load[]> = { dead: [], live: [] };
  for (const { value, at, nature } of typed ?? []) {
    if (at === undefined) {
      const centred = typed?.map((load) => ({ ...load, at: load.at ?? length / 2 })) ?? [];
      throw new Refusal('invalid_value', `falta a posição da carga de ${measure(value, 'kN')}: escreva carga@metros.`, {
        option,
        suggestion: pointLoadsOption(value).write(centred),
      });
    }
    refuseIfOffMember(option, at, length);
    loads[nature].push(pointLoad(value, Math.min(at, length)));
  }
  return loads;
}

const COORDINATE: Range = { unit: 'm', min: 0, max: 30 };
const SHORTEST_STRETCH = 5 * cm;

export function readSpread(text: string, example = 'x1-2,5'): Spread {
  const [start = '', end, ...others] = text.split(/ ?(?:-|–|\.\.|ate|a) ?(?=\d)/);
  // "100 a 250 cm": a unit after the second number is also the first one's.
  const unit = /\d$/.test(start) ? (/[a-z]+$/.exec(end ?? '')?.[0] ?? '') : '';
  const from = readQuantity(start + unit, COORDINATE);
  const to = end === undefined ? from : readQuantity(end, COORDINATE);
  if (others.length === 0 && (end === undefined || to - from > SHORTEST_STRETCH - EPSILON)) return { from, to };
  throw new Refusal(
    'invalid_value',
    `o trecho ${quoted(text)} precisa ir do menor valor ao maior, com 5 cm ou mais: ${example}.`,
  );
}

export function readStretch(text: string, example: string): Spread {
  const stretch = /^\d/.test(text) ? readSpread(fold(text), example) : undefined;
  if (stretch && !isConcentrated(stretch)) return stretch;
  throw new Refusal('invalid_value', `${quoted(text)} não é um trecho. Dê o início e o fim, em m: ${example}.`);
}

export const describeStretch = ({ from, to }: Spread): string => `de ${figure(from, 'm')} a ${measure(to, 'm')}`;

export const writeSpread = (spread: Spread): string =>
  writeQuantity(spread.from, 'm') + (isConcentrated(spread) ? '' : `-${writeQuantity(spread.to, 'm')}`);
