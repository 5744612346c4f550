/**
 * A sentence as a row of terms, and the phrases that find, rewrite and take parts of it. What no rule takes is still
 * there at the end, so nothing that was typed can go unnoticed.
 */
import { patternFor } from './phrase.js';

/** `start` and `end` are its place in the typed text. */
export interface Token {
  readonly term: string;
  readonly start: number;
  readonly end: number;
}

export interface Match {
  /** What each `< >` captured; empty if it took no part. */
  readonly parts: readonly string[];
  readonly text: string;
  /** The first token, and the one after the last. */
  readonly from: number;
  readonly to: number;
}

export const TAKEN = '_';

/** Whether a phrase is found in some terms, such as a part of a match. */
export function holds(terms: string, phrase: string): boolean {
  const pattern = patternFor(phrase, new Set(terms.split(' ')));
  return pattern !== undefined && ` ${terms} `.search(pattern) >= 0;
}

/** What comes just before a thing that is said not to be there. */
export const DENIAL =
  '(sem|nada de|longe de|nao (e|era|vai|vou|sera|ser|usar|quero|quer|mais|tem|ter|leva|tera|de|para|com){1,3} (peca (?=de))?) (de|para|com|em){0,2}';

/** Verbs that a bare "não" denies. Before most, it only asks: "não passa?". */
const DENIED_OUTRIGHT = 'cruzando|paralela|engastada|apoiada|continua|avancar';

const LONGEST_LEAD = 7;

const countTerms = (text: string): number => text.split(' ').length - 1;

/** The place of each token of some matches. */
export const placesOf = (matches: readonly Match[]): number[] =>
  matches.flatMap(({ from, to }) => Array.from({ length: to - from }, (_, step) => from + step));

/** As `matchAll`, which copies the expression each time, and these are long. */
function matchesOf(pattern: RegExp, line: string): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  for (let found = pattern.exec(line); found; found = pattern.exec(line)) {
    matches.push(found);
    if (found[0] === '') pattern.lastIndex++;
  }
  return matches;
}

export class Sentence {
  private line = '';
  private present: ReadonlySet<string> = new Set();

  constructor(
    readonly typed: string,
    public tokens: readonly Token[],
  ) {
    this.replaceTokens(tokens);
  }

  private replaceTokens(tokens: readonly Token[]): void {
    this.tokens = tokens;
    const { terms } = this;
    this.line = [' ', ...terms.map((term) => `${term} `)].join('');
    this.present = new Set(terms);
  }

  get terms(): string[] {
    return this.tokens.map(({ term }) => term);
  }

  copy(): Sentence {
    return new Sentence(this.typed, this.tokens);
  }

  has(phrase: string): boolean {
    const pattern = patternFor(phrase, this.present);
    return pattern !== undefined && this.line.search(pattern) >= 0;
  }

  findAll(phrase: string): Match[] {
    const pattern = patternFor(phrase, this.present);
    if (!pattern) return [];
    let [place, passed] = [1, 0];
    return matchesOf(pattern, this.line).map((found) => {
      const [whole, ...captured] = found;
      passed += countTerms(this.line.slice(place, found.index));
      place = found.index;
      return {
        parts: captured.map((part: string | undefined) => part?.trim() ?? ''),
        text: whole.trim(),
        from: passed,
        to: passed + countTerms(whole),
      };
    });
  }

  /** The matches that lie within a part, such as a clause. Their lookarounds still see the whole sentence. */
  findWithin(part: Match, phrase: string): Match[] {
    return this.findAll(phrase).filter(({ from, to }) => from >= part.from && to <= part.to);
  }

  /** Whether a phrase ends just before a place. */
  precedes(phrase: string, place: number): boolean {
    const lead = this.tokens.slice(Math.max(0, place - LONGEST_LEAD), place);
    return holds(lead.map(({ term }) => term).join(' '), `(${phrase}) $`);
  }

  isDenied(place: number): boolean {
    return (
      this.precedes(DENIAL, place) ||
      (this.precedes('nao', place) && holds(this.tokens[place]?.term ?? '', DENIED_OUTRIGHT))
    );
  }

  /** The terms around a place, from one mark of punctuation to the next. */
  clauseAt(place: number): string {
    const { terms } = this;
    return terms.slice(terms.lastIndexOf(',', place) + 1, [...terms, ','].indexOf(',', place)).join(' ');
  }

  /** These tokens, in the person's own spelling. */
  quote({ from, to }: Pick<Match, 'from' | 'to'>): string {
    // Rules may have put the tokens in another order.
    const tokens = this.tokens.slice(Math.max(0, from), to);
    return this.typed.slice(
      Math.min(...tokens.map(({ start }) => start)),
      Math.max(0, ...tokens.map(({ end }) => end)),
    );
  }

  /** Puts other terms in place of each match for which `termsFor` gives some. Says whether there was one. */
  rewrite(phrase: string, termsFor: (match: Match) => string | undefined): boolean {
    const tokens: Token[] = [];
    let kept = 0;
    for (const match of this.findAll(phrase)) {
      const terms = match.text === '' ? undefined : termsFor(match);
      if (terms === undefined) continue;
      tokens.push(...this.tokens.slice(kept, match.from), ...this.tokensFor(terms, match));
      kept = match.to;
    }
    if (kept > 0) this.replaceTokens([...tokens, ...this.tokens.slice(kept)]);
    return kept > 0;
  }

  /** A term that was there keeps its own place in the typed text; a new one stands for the whole match. */
  private tokensFor(terms: string, { from, to }: Pick<Match, 'from' | 'to'>): Token[] {
    const replaced = this.tokens.slice(from, to);
    const whole = { start: replaced[0]?.start ?? 0, end: replaced.at(-1)?.end ?? 0 };
    return terms
      .split(' ')
      .filter((term) => term !== '')
      .map((term) => replaced.find((token) => token.term === term) ?? { ...whole, term });
  }

  /** Marks as understood each match that `accept` agrees to. Says whether there was one. */
  take(phrase: string, accept: (match: Match) => boolean = () => true): boolean {
    return this.rewrite(phrase, (match) => (accept(match) ? TAKEN : undefined));
  }

  /** Puts terms in place of the tokens from one place up to another. */
  splice(from: number, to: number, terms: readonly string[]): void {
    const tokens = this.tokensFor(terms.join(' '), { from, to });
    this.replaceTokens(this.tokens.toSpliced(from, to - from, ...tokens));
  }

  /** Marks single tokens as understood; they keep their places. */
  takeAt(places: readonly number[]): void {
    const taken = new Set(places);
    this.replaceTokens(this.tokens.map((token, place) => (taken.has(place) ? { ...token, term: TAKEN } : token)));
  }
}

/** A template with `$1`, `$2`… filled in from a match. */
export const filled = (template: string, { parts }: Match): string =>
  template.replace(/\$(\d)/g, (_, place: string) => parts[Number(place) - 1] ?? '');
