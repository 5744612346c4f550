/**
 * A phrase is a regular expression over whole terms:
 *
 *   parede (de|com)? <#len>    `( )` only groups, `< >` captures, and `? * {0,3} | ^ $` and lookarounds are as usual
 *   trinc~                     any ending
 *   .                          any one term; `,` is any punctuation, and `_` what a rule has taken
 *   #  #cm  #kn/m              a number with no unit, or with that one; `FIGURES` names the other kinds
 */

const NUMBER = String.raw`-?\d+(?:,\d+)?`;
const FORCE = `${NUMBER}(?:kn|kg|tf|n)`;
const LENGTH = `${NUMBER}(?:[cm]?m)?`;

const FIGURES: Readonly<Record<string, string>> = {
  '#any': String.raw`-?\d[^ ]*`,
  '#len': LENGTH,
  '#size': `${LENGTH}(?:x${LENGTH})+`,
  '#list': String.raw`${LENGTH}(?:\+${LENGTH})+`,
  '#force': FORCE,
  '#line': `${FORCE}/m`,
  '#area': `(?:${FORCE}/m2|${NUMBER}kpa)`,
  '#moment': String.raw`${FORCE}\.c?m`,
  '#bar': '(?:4,2|5|5,0|6|6,0|6,3|7|8|8,0|10|10,0|12,5|16|20|25|32)(?:mm)?',
};

const PIECE = /\(\?<?[=!]|[()<>|?*^$]|\{[\d,]+\}|[^\s()<>|?*^${]+/g;
const SYNTAX: Readonly<Record<string, string>> = { '(': '(?:', '<': '(', '>': ')', '^': '(?<=^ )' };

function termSource(piece: string): string {
  if (piece === '.') return '[^ ]+';
  const literal = piece.replaceAll('.', '\\.').replaceAll('~', '[^ ]*');
  return FIGURES[piece] ?? literal.replaceAll('#', NUMBER);
}

/** A term that must be present, or alternatives, each a list of needs. */
type Need = string | readonly (readonly Need[])[];

const PLAIN_TERM = /^[a-z][a-z\d-]*$/i;
const OPTIONAL = /^(?:[?*]|\{0)/;

/** Reads pieces up to the end of their group, and says which plain terms a match cannot do without. */
function needsIn(pieces: string[]): Need[] {
  const branches: Need[][] = [[]];
  for (let piece = pieces.pop(); piece !== undefined && piece !== ')' && piece !== '>'; piece = pieces.pop()) {
    const needs = /^[(<]/.test(piece) ? needsIn(pieces) : PLAIN_TERM.test(piece) ? [piece] : [];
    const isNeeded = !piece.endsWith('!') && !OPTIONAL.test(pieces.at(-1) ?? '');
    if (piece === '|') branches.push([]);
    else if (isNeeded) branches.at(-1)?.push(...needs);
  }
  // One alternative that needs nothing frees them all.
  if (branches.some(({ length }) => length === 0)) return [];
  return branches.length === 1 ? branches.flat() : [branches];
}

function areMet(needs: readonly Need[], terms: ReadonlySet<string>): boolean {
  for (const need of needs) {
    if (typeof need === 'string' ? !terms.has(need) : !isAnyMet(need, terms)) return false;
  }
  return true;
}

function isAnyMet(branches: readonly (readonly Need[])[], terms: ReadonlySet<string>): boolean {
  for (const branch of branches) if (areMet(branch, terms)) return true;
  return false;
}

function compile(pieces: readonly string[]): RegExp {
  const groups: string[] = [];
  const sourceOf = (piece: string): string => {
    if (/^[(<]/.test(piece)) groups.push(piece);
    else if (piece === ')' || piece === '>') groups.pop();
    if (/^[()<>|?*^${]/.test(piece)) return SYNTAX[piece] ?? piece;
    // Matched backwards, a term could begin in the middle of a word.
    return `(?:${groups.some((group) => group.startsWith('(?<')) ? '(?<= )' : ''}${termSource(piece)} )`;
  };
  return new RegExp(`(?<= )(?:${pieces.map(sourceOf).join('')})`, 'g');
}

const known = new Map<
  string,
  { readonly pieces: readonly string[]; readonly needs: readonly Need[]; pattern?: RegExp }
>();

/** Nothing if these terms lack a word that the phrase needs. Most do, which saves compiling it and running it. */
export function patternFor(phrase: string, terms: ReadonlySet<string>): RegExp | undefined {
  let entry = known.get(phrase);
  if (!entry) {
    const pieces = phrase.match(PIECE) ?? [];
    entry = { pieces, needs: needsIn(pieces.toReversed()) };
    known.set(phrase, entry);
  }
  return areMet(entry.needs, terms) ? (entry.pattern ??= compile(entry.pieces)) : undefined;
}
