/** What a sentence says for one command, as it is found: options, what was assumed, and what must be asked. */
import type { Unclear } from '../../store/records.js';
import type { CommandSpec } from '../syntax/command-spec.js';
import { writeNumber } from '../syntax/numbers.js';
import { canonicalOrRefusal } from '../syntax/option.js';
import { quoted } from '../syntax/words.js';
import { isFigure, numberOf } from './language/numbers.js';
import { CORRECTS } from './language/second-thoughts.js';
import { filled, type Match, type Sentence } from './language/sentence.js';

/** A part of a sentence that must be asked about. */
export type Doubt = Unclear[number];
export type Choice = NonNullable<Doubt['choices']>[number];

/** More than anyone would answer one by one; it bounds what is stored. */
export const MOST_DOUBTS = 12;

/** The answer that leaves an unclear part out. */
export const IGNORE: Choice = { label: 'Pode ignorar', answer: 'ignorar' };

/** Choices whose labels are their own answers, with a unit for the eye. */
export const amounts = (unit: string, ...values: string[]): Choice[] =>
  values.map((value) => ({ label: `${value} ${unit}`, answer: `${value} ${unit}`.replace('²', '2') }));

export const figureText = (value: number): string => writeNumber(Number(value.toFixed(3)));

/** An answer to the bot's question adds to the loads that stand; a change replaces them. */
export type Purpose = 'new' | 'change' | 'answer';

export class Reading {
  readonly doubts: Doubt[] = [];
  /** What was taken for granted, in words for the reply. */
  readonly notes: string[] = [];
  /** The person's own words for what is being read, to quote in a question. */
  quoting = '';
  /** By option, or by a name that a member turns into options when it has read everything. */
  private readonly said = new Map<string, { text: string; typed: string }>();
  /** Every figure of the sentence, taken or not. */
  readonly figures: readonly string[];
  /** The sentence before any rule took from it. */
  readonly whole: Sentence;
  /** The slots whose figure had no name, and was placed by its size. */
  readonly guessed = new Set<string>();
  /** Other calculations whose reactions load this one. */
  readonly sources: string[] = [];
  /** Something was read from a description, which may well have more words than its cues. */
  isParaphrased = false;
  private readonly deferred: (() => void)[] = [];

  constructor(
    public command: CommandSpec,
    readonly sentence: Sentence,
    readonly purpose: Purpose,
    /** The options of the calculation that is being changed or completed. */
    private readonly standing: ReadonlyMap<string, string>,
  ) {
    this.whole = sentence.copy();
    this.figures = sentence.terms.filter(isFigure);
  }

  takes(name: string): boolean {
    return Object.hasOwn(this.command.options, name);
  }

  private canonical(name: string, text: string): string | undefined {
    const option = this.takes(name) ? this.command.options[name] : undefined;
    const outcome = option && canonicalOrRefusal(option, text);
    return typeof outcome === 'string' ? outcome : undefined;
  }

  accepts(name: string, text: string): boolean {
    return this.canonical(name, text) !== undefined;
  }

  get(name: string): string | undefined {
    return this.said.get(name)?.text;
  }

  /** The option that these typed words gave its value, if any. */
  optionFrom(words: string): string | undefined {
    return [...this.said].find(([name, { typed }]) => typed === words && this.takes(name))?.[0];
  }

  /** As said in this sentence, or else as it stands. */
  known(name: string): string | undefined {
    return this.get(name) ?? this.standing.get(name);
  }

  /** Takes a value out, to be made into others. */
  pull(name: string): string | undefined {
    const found = this.said.get(name);
    this.said.delete(name);
    if (found) this.quoting = found.typed;
    return found?.text;
  }

  pullNumber(name: string): number | undefined {
    const text = this.pull(name);
    return text === undefined ? undefined : numberOf(text);
  }

  replace(name: string, value: string | number): true {
    const text = typeof value === 'number' ? figureText(value) : value;
    this.said.set(name, { text: this.canonical(name, text) ?? text, typed: this.quoting });
    return true;
  }

  private isCorrected(earlier: string, later: string): boolean {
    const { typed, tokens } = this.sentence;
    const [from, to] = [typed.indexOf(earlier), typed.lastIndexOf(later)];
    return from >= 0 && tokens.some(({ term, start }) => term === CORRECTS && start > from && start < to);
  }

  /** A second, different value for the same thing is asked about, unless it comes as a correction. */
  set(name: string, value: string | number): true {
    const earlier = this.said.get(name);
    this.replace(name, value);
    const text = this.get(name) ?? '';
    if (!earlier || earlier.text === text) return true;
    if (this.isCorrected(earlier.typed, this.quoting)) return true;
    const pairs = [earlier.text, text].map((each) => `${name}:${each}`);
    return this.ask(`Li ${quoted(earlier.typed)} e ${quoted(this.quoting)} para o mesmo dado. Qual vale?`, {
      options: [name],
      choices: this.takes(name) ? pairs.map((pair) => ({ label: pair, answer: pair })) : [],
    });
  }

  /** Sets the first of these options that accepts the text, and says whether one did. */
  offer(names: readonly string[], text: string): boolean {
    const name = names.find((candidate) => this.accepts(candidate, text));
    return name !== undefined && this.set(name, text);
  }

  private soFar(name: string): string | undefined {
    const adds = this.purpose === 'answer' || this.sentence.has('mais|tambem|outra|acrescent~|adicion~');
    return adds ? this.known(name) : this.get(name);
  }

  /** One more item of a list of loads. */
  append(name: string, text: string): true {
    return this.replace(name, [this.soFar(name), text].filter(Boolean).join('+'));
  }

  /** More of a load, on every span where it is a list. */
  increase(name: string, amount: number): true {
    const loads = (this.soFar(name) ?? '0').split('+');
    return this.replace(name, loads.map((load) => figureText(numberOf(load) + amount)).join('+'));
  }

  note(text: string): true {
    if (!this.notes.includes(text)) this.notes.push(text);
    return true;
  }

  ask(question: string, how: Partial<Pick<Doubt, 'options' | 'choices' | 'frame'>> = {}): true {
    const { options = [], choices = [IGNORE], frame } = how;
    this.doubts.push({ text: this.quoting, question, options, choices, ...(frame !== undefined && { frame }) });
    return true;
  }

  /** For what depends on figures that may come later in the sentence, such as a load at midspan. */
  defer(work: () => void): true {
    const { quoting } = this;
    this.deferred.push(() => {
      this.quoting = quoting;
      work();
    });
    return true;
  }

  runDeferred(): void {
    for (const work of this.deferred.splice(0)) work();
  }

  /** The options, in the order of the declaration. A value that is left with no option is asked about. */
  pairs(): string[] {
    for (const name of [...this.said.keys()].filter((key) => !this.takes(key))) {
      this.pull(name);
      this.ask(`Não sei como usar ${quoted(this.quoting)} neste cálculo.`);
    }
    return Object.keys(this.command.options).flatMap((name) => {
      const text = this.get(name);
      return text === undefined || (text === 'auto' && this.purpose === 'new') ? [] : [`${name}:${text}`];
    });
  }
}

/** Reads one way of saying something. */
export type Rule = (reading: Reading) => void;

/** Takes each match of the phrase that `read` can use. What is denied is never read as if it were said. */
export const rule =
  (phrase: string, read: (reading: Reading, parts: readonly string[], match: Match) => boolean): Rule =>
  (reading) =>
    reading.sentence.take(phrase, (match) => {
      reading.quoting = reading.sentence.quote(match);
      return !reading.sentence.isDenied(match.from) && read(reading, match.parts, match);
    });

/** Asks whether to go on without something that Prumo has no way to take. */
export const cannot = (why: string) => (reading: Reading) =>
  reading.ask(`${why} Calculo sem ${quoted(reading.quoting)}?`, {
    choices: [{ ...IGNORE, label: 'Sim, calcule sem' }],
  });

/** Asks for what some words stand for. Any option may be the answer. */
export const askInstead = (question: string) => (reading: Reading) =>
  reading.ask(`Não sei aplicar ${quoted(reading.quoting)}. ${question}`, {
    options: Object.keys(reading.command.options),
  });

/** A phrase that changes nothing, or that says only what Prumo assumes anyway. */
export const idle = (phrase: string): Rule => rule(phrase, () => true);

/** A phrase that is another way of saying these terms. */
export const means =
  (phrase: string, terms: string): Rule =>
  ({ sentence }) =>
    sentence.rewrite(phrase, (match) => filled(terms, match));

/** A phrase that gives an option its value, where the command has that option. */
export const sets = (phrase: string, name: string, value: string, note?: string): Rule =>
  rule(
    phrase,
    (reading, _, match) => reading.offer([name], filled(value, match)) && (note === undefined || reading.note(note)),
  );

/** A phrase whose meaning depends on the rest: the member finds it under this name when it has read everything. */
export const marks = (phrase: string, name: string, value = 'sim'): Rule =>
  rule(phrase, (reading, _, match) => reading.set(name, filled(value, match)));

/** The same for a phrase that other rules have yet to read. */
export const notices =
  (phrase: string, name: string): Rule =>
  (reading) => {
    if (reading.sentence.has(phrase)) reading.set(name, 'sim');
  };

export const when =
  (applies: (reading: Reading) => boolean, ...rules: readonly Rule[]): Rule =>
  (reading) => {
    if (applies(reading)) for (const each of rules) each(reading);
  };

export const taking =
  (name: string) =>
  (reading: Reading): boolean =>
    reading.takes(name);
