/**
 * Gives each figure of a sentence to one of a member's slots: by the words around it, or else by its unit and size.
 * A figure that fits none, or more than one, is asked about.
 */
import type { OptionUnit } from '../syntax/typed-units.js';
import { quoted } from '../syntax/words.js';
import { amountIn, amountsOf, isFigure, numberOf, type Amount } from './language/numbers.js';
import { holds, type Sentence } from './language/sentence.js';
import {
  countsOwnParts,
  countsSides,
  countsThings,
  isAnothers,
  isChatter,
  isClaimed,
  isFree,
  typedAt,
  type Line,
} from './owners.js';
import { figureText, IGNORE, type Choice, type Reading } from './reading.js';

type Range = readonly [least: number, most: number];

/** Something that a figure can be. Where words fit several slots, the first in the member's table wins. */
export interface Slot {
  /** An option, or a name that the member's `finish` turns into options. */
  readonly name: string;
  /** Offers it on a button, for a figure that has no place. */
  readonly title?: string;
  readonly unit: OptionUnit;
  /** Terms that name it, separated by spaces. `altura&util` needs both. */
  readonly labels: string;
  /** What it can be when named. Without one, what its option accepts. */
  readonly range?: Range;
  /** What it can be with a unit and no name. */
  readonly unnamed?: Range;
  /** What it can be with neither. */
  readonly bare?: Range;
  /** `20x50`, or `4+3,5` as well as one number. */
  readonly shape?: 'size' | 'list';
  /** Several figures for it add up. */
  readonly adds?: boolean;
  /** It is open only once this other slot is filled, and takes the second of two figures that would both fit that. */
  readonly follows?: string;
}

/** What a number with no unit is in, if it makes no sense in the slot's own: "vão de 380", "sobrecarga 150". */
function inOtherUnit(value: number, { unit, name }: Slot): number | undefined {
  if (unit === 'm') return value >= 50 ? value / 100 : undefined;
  if (unit === 'cm') return value < 1 ? value * 100 : name === 'cobrimento' ? value / 10 : undefined;
  if (unit === 'kN/m²') return value >= 50 ? value / 100 : undefined;
  return unit === 'MPa' && value >= 150 ? value / 10 : undefined;
}

/** In kN/m, more than any beam of a building carries: such a figure is in kg/m. */
const MOST_BARE_LINE_LOAD = 150;

/** A load with no unit is in that of the others: "1,4 t/m de permanente e 0,5 de sobrecarga". */
function withSharedUnit(amount: Amount, { unit }: Slot, { figures }: Reading): Amount | undefined {
  if (amount.unit !== '' || !unit.startsWith('kN')) return amount;
  const others = figures.flatMap(amountsOf).filter((other) => other.unit !== '' && amountIn(other, unit) !== undefined);
  const [shared = '', another] = new Set(others.map((other) => other.unit));
  if (another !== undefined) return undefined;
  const isShared = shared.startsWith('kg')
    ? amount.value >= 20
    : shared !== 'kpa' && !(shared.endsWith('m2') && amount.value >= 50);
  // Beside a force in kilos, a bare one may as well be in kN.
  if (shared === 'kg' && amount.value < 1000) return undefined;
  if (isShared && shared !== '') return { ...amount, unit: shared };
  return unit === 'kN/m' && amount.value >= MOST_BARE_LINE_LOAD ? { ...amount, unit: 'kg/m' } : amount;
}

function hasShape({ shape }: Slot, figure: string): boolean {
  if (shape === 'size') return figure.split('x').length === 2;
  return !figure.includes('x') && (shape === 'list' || !figure.includes('+'));
}

const isOfKind = (slot: Slot, figure: string): boolean =>
  hasShape(slot, figure) && amountsOf(figure).every((amount) => amountIn(amount, slot.unit) !== undefined);

/** The figure as the slot's text, if it is within the range. */
function textFor(reading: Reading, slot: Slot, figure: string, range: Range | undefined): string | undefined {
  if (!hasShape(slot, figure)) return undefined;
  const fits = (value: number | undefined): value is number =>
    value !== undefined &&
    (range ? value >= range[0] && value <= range[1] : reading.accepts(slot.name, figureText(value)));
  const valueOf = (amount: Amount): number | undefined =>
    [amountIn(amount, slot.unit), amount.unit === '' ? inOtherUnit(amount.value, slot) : undefined].find(fits);
  const values = amountsOf(figure).map((amount) => {
    const meant = withSharedUnit(amount, slot, reading);
    return meant && valueOf(meant);
  });
  if (!values.every((value) => value !== undefined)) return undefined;
  return values.map(figureText).join(slot.shape === 'size' ? 'x' : '+');
}

function fill(reading: Reading, slot: Slot, text: string): void {
  if (slot.adds && !text.includes('+')) reading.increase(slot.name, amountsOf(text)[0]?.value ?? 0);
  else reading.set(slot.name, text);
}

/** Every declared option that takes a plain quantity can be said by its own name, with no table. */
function declaredSlots({ command }: Reading, slots: readonly Slot[]): Slot[] {
  return Object.entries(command.options).flatMap(([name, { unit, aliases = [] }]) =>
    unit === undefined || slots.some((slot) => slot.name === name)
      ? []
      : { name, unit, labels: [name, ...aliases.filter(({ length }) => length > 1)].join(' '), shape: 'list' as const },
  );
}

const LINKS = new Set(
  'de = e era com tem for fosse ser sera fica ficou deu sao esta mesmo so soma somando totaliza final vale valem fixada fixado limitada limitado igual para vai peca comodo tera ter terao ficam sobram'.split(
    ' ',
  ),
);
const LINKS_BETWEEN_LABELS = new Set(['de']);
const FOREIGN_UNIT = /^(?:[kp][ls][fi]|kips?|lbf|lbs|libras?|ft|pes|palmos?|jardas?|arrobas?|dm|decimetros?)$/;
const MOST_LINKS = 4;
const FARTHEST_NAME = 6;
const ENDS_A_CLAUSE = '^ $|,|#any|nao|sem|mas|ou|que|qual|quanto|parede|mureta|caixa';

class Placing implements Line {
  readonly sentence: Sentence;
  private readonly terms: readonly string[];
  private readonly used = new Set<number>();
  private readonly slotsByLabel = new Map<string, Slot[]>();

  constructor(
    private readonly reading: Reading,
    private readonly slots: readonly Slot[],
  ) {
    this.sentence = reading.sentence;
    this.terms = reading.sentence.terms;
    for (const slot of slots) {
      for (const label of slot.labels.split(/[ &]/).filter(Boolean)) {
        this.slotsByLabel.set(label, [...(this.slotsByLabel.get(label) ?? []), slot]);
      }
    }
  }

  termAt(place: number): string {
    return this.used.has(place) ? '' : (this.terms[place] ?? '');
  }

  /** Whether the term at a place could name this figure, by its unit alone. */
  private names(place: number, figure: string): boolean {
    return this.slotsByLabel.get(this.termAt(place))?.some((slot) => isOfKind(slot, figure)) ?? false;
  }

  /** "carga permanente g = 15", "espessura da capa de 5" */
  private labelsBefore(place: number, figure: string): number[] {
    const found: number[] = [];
    for (let at = place - 1, links = 0; links <= MOST_LINKS; at--) {
      const term = this.termAt(at);
      // In "qual a altura e 4 m" the label belongs to another clause.
      const isLink =
        found.length === 0
          ? LINKS.has(term) || (term === 'em' && LINKS.has(this.termAt(at - 1)))
          : LINKS_BETWEEN_LABELS.has(term);
      if (this.names(at, figure) && (term !== 'e' || this.termAt(at + 1) === '=')) found.push(at);
      // "A capa serve para laje com 4 m" tells of the slab.
      else if (isLink && !(term === 'peca' && this.termAt(at - 1) === 'para')) links++;
      else break;
    }
    return found;
  }

  /** Whether the label at a place is rather the next figure's: "10 kN/m sobrecarga 5 kN/m". */
  private leadsNext(place: number): boolean {
    const next = [1, 2, 3].map((step) => place + step).find((at) => !['de', '=', 'e'].includes(this.termAt(at)));
    const figure = next === undefined ? '' : this.termAt(next);
    if (next === undefined || this.termAt(place + 1) === 'e') return false;
    if (!isFigure(figure)) return this.slotsByLabel.has(figure) && next === place + 1 && this.termAt(next + 1) === '=';
    return this.names(place, figure) && (this.termAt(place + 1) === '=' || this.labelsAfter(next, figure).length === 0);
  }

  /** A single letter comes before its figure, unless it is a load's and is tied to it: "10 de g". */
  private mayFollow(place: number): boolean {
    return this.termAt(place).length > 1 || holds(`${this.termAt(place - 1)} ${this.termAt(place)}`, 'de (g|q)');
  }

  /** "4 m de vão", "15 kN/m permanente" */
  private labelsAfter(place: number, figure: string): number[] {
    const found: number[] = [];
    for (let at = place + 1; found.length < 3; at++) {
      // "50 é a altura"
      const isStated =
        at === place + 1 &&
        this.termAt(at) === 'e' &&
        /^\S+(?: \S+)? (?:é|eh) /i.test(this.reading.sentence.quote({ from: place, to: at + 2 }));
      if (this.termAt(at) === 'de' || isStated || holds(`${this.termAt(at)} ${this.termAt(at + 1)}`, 'em total')) at++;
      if (!this.names(at, figure) || !this.mayFollow(at) || this.leadsNext(at)) break;
      if (at === place + 1 && /^\d$/.test(figure) && countsThings(this, place)) break;
      // In "3,55 piso" the word is what the slab is for.
      if (at === place + 1 && this.termAt(at) === 'piso' && /^\d,\d+$/.test(figure)) break;
      found.push(at);
    }
    return found;
  }

  private slotNamedBy(labels: readonly number[], figure: string): [Slot, string] | undefined {
    const said = labels.map((place) => this.termAt(place));
    for (const slot of this.slots) {
      const isNamed = slot.labels.split(' ').some((label) => label.split('&').every((term) => said.includes(term)));
      const text = isNamed ? textFor(this.reading, slot, figure, slot.range) : undefined;
      if (text !== undefined) return [slot, text];
    }
    return undefined;
  }

  private quote(place: number): void {
    this.reading.quoting = this.reading.sentence.quote({ from: place, to: place + 1 });
  }

  private hasStrangeUnit(place: number): boolean {
    const next = this.termAt(place + 1);
    return /\d$/.test(this.termAt(place)) && FOREIGN_UNIT.test(next);
  }

  /** Says whether the figure was dealt with. */
  private placeNamed(place: number, figure: string): boolean {
    if (this.hasStrangeUnit(place)) {
      this.reading.quoting = this.reading.sentence.quote({ from: place, to: place + 2 });
      return this.reading.ask(`Não conheço a unidade de ${quoted(this.reading.quoting)}. Diga em m, cm, kg ou kN.`, {
        options: this.slots.map(({ name }) => name),
      });
    }
    if (countsSides(this, place)) return false;
    const before = this.labelsBefore(place, figure);
    const after = this.labelsAfter(place, figure);
    if (isAnothers(this, before.at(-1) ?? place, figure)) {
      this.askAbout(figure);
      return true;
    }
    const isTied = this.termAt(place + 1) === 'de';
    // A figure that has a name takes the next word too only if that is tied to it, or a word of the same name.
    const tried = before.length > 0 && !isTied ? [this.joined(before, after, figure), before] : [[...before, ...after]];
    // In "1 m de vão e 3 de largura" the "e" parts two things.
    if (
      isTied &&
      (place - (before[0] ?? place) > 2 || this.termAt(place - 1) === 'e' || typedAt(this, place - 1) === ':')
    )
      tried.unshift(after);
    for (const labels of tried) {
      const [slot, text] = this.slotNamedBy(labels, figure) ?? [];
      if (!slot || text === undefined) continue;
      fill(this.reading, slot, text);
      for (const label of labels) this.used.add(label);
      return true;
    }
    // A name that the figure contradicts must not leave it free to be something else.
    const isMembers = this.terms.slice(before[0] ?? place, place).includes('peca');
    const isContradicted = [...(isMembers ? [] : before), ...(isTied ? after : [])].some((label) =>
      this.isFullName(label),
    );
    if (isContradicted) this.askAbout(figure);
    return isContradicted;
  }

  private joined(before: readonly number[], after: readonly number[], figure: string): readonly number[] {
    const isVague = before.every((place) =>
      ['carga', 'distribuida', 'momento', 'caracteristico'].includes(this.termAt(place)),
    );
    return isVague && this.slotNamedBy(after, figure) ? [...before, ...after] : before;
  }

  private isFullName(place: number): boolean {
    const term = this.termAt(place);
    return this.slotsByLabel.get(term)?.some(({ labels }) => labels.split(' ').includes(term)) ?? false;
  }

  private isFree(place: number): boolean {
    return isFree(this, place, this.reading.takes('pilar'));
  }

  private candidatesFor(place: number): (readonly [Slot, string])[] {
    if (!this.isFree(place) || isClaimed(this, place)) return [];
    const [link, figure] = [this.termAt(place - 1), this.termAt(place)];
    const hasUnit = /[a-z]/.test(figure);
    const isVague = !hasUnit && (this.reading.purpose !== 'new' || (link === 'com' && !figure.includes(',')));
    return this.slots.flatMap((slot) => {
      const range = hasUnit ? slot.unnamed : slot.bare;
      const isOpen =
        range &&
        (hasUnit || slot.unit !== 'cm' || !figure.includes(',')) &&
        !isVague &&
        (slot.follows === undefined || this.reading.get(slot.follows) !== undefined) &&
        (slot.adds || this.reading.get(slot.name) === undefined);
      const text = isOpen ? textFor(this.reading, slot, figure, range) : undefined;
      return text === undefined ? [] : [[slot, text] as const];
    });
  }

  /** The nearest name in the figure's own clause, past words that say nothing: "o piso de granito fica em 120 kg/m²". */
  private placeByFarName(place: number): boolean {
    const figure = this.termAt(place);
    const isSpread = holds(figure, '#area');
    const isLeftOver = !isSpread && this.candidatesFor(place).length === 0;
    const isOwnClause = holds(this.termAt(place - 1), `com|e|para|aguenta|recebe${isSpread ? '' : '|peca'}`);
    // A length with its unit has a likely place of its own, which a far name does not outweigh.
    const mayBeNamed = isLeftOver || (!isOwnClause && (isSpread || /^[\d,]+$/.test(figure)));
    if (!mayBeNamed || (!isSpread && !this.isFree(place))) return false;
    for (let at = place - 1; at >= place - FARTHEST_NAME && !holds(this.termAt(at), ENDS_A_CLAUSE); at--) {
      const [slot, text] =
        (this.names(at, figure) && this.termAt(at).length > 2 && this.slotNamedBy([at], figure)) || [];
      if (!slot || text === undefined) continue;
      if (!slot.adds && this.reading.get(slot.name) !== undefined) return false;
      fill(this.reading, slot, text);
      this.used.add(at);
      return true;
    }
    return false;
  }

  /** A figure takes a slot when it fits no other, and no other figure has as good a claim to it. */
  private placeUnnamed(places: readonly number[]): number[] {
    const claims = new Map(places.map((place) => [place, this.candidatesFor(place)]));
    const isBare = (place: number): boolean => /\d$/.test(this.termAt(place));
    for (const [place, [claim, ...others]] of claims) {
      if (!claim || others.length > 0) continue;
      const rivals = [...claims].filter(
        ([rival, theirs]) =>
          rival !== place && theirs.length === 1 && theirs[0]?.[0] === claim[0] && (isBare(place) || !isBare(rival)),
      );
      if (rivals.length > this.slots.filter(({ follows }) => follows === claim[0].name).length) continue;
      this.quote(place);
      fill(this.reading, ...claim);
      this.reading.guessed.add(claim[0].name);
      return this.placeUnnamed(places.filter((other) => other !== place));
    }
    return [...places];
  }

  /** The depth again, or the figure before it in another unit: "150 kgf/m² (1,5 kN/m²)". */
  private isRepeated(place: number): boolean {
    const [earlier, figure] = [this.termAt(place - 1), this.termAt(place)];
    if (holds(figure, '#|#cm') && numberOf(figure) >= 25 && figureText(numberOf(figure)) === this.reading.get('h'))
      return true;
    if (!isFigure(earlier) || /\d$/.test(earlier.replace(/m2$/, 'm')) || earlier === figure) return false;
    const valuesIn = (term: string, { unit }: Slot): string =>
      amountsOf(term)
        .map((each) => amountIn(each, unit)?.toFixed(4))
        .join();
    return this.slots.some((slot) => isOfKind(slot, figure) && valuesIn(earlier, slot) === valuesIn(figure, slot));
  }

  private askAbout(figure: string): void {
    const { reading } = this;
    const open = this.slots.filter(({ name, title }) => title !== undefined && reading.get(name) === undefined);
    const fitting = open.filter((slot) => textFor(reading, slot, figure, slot.range) !== undefined).slice(0, 4);
    const choices = fitting.map(({ title = '', labels }): Choice => {
      const label = labels.split(' ')[0]?.replace('&', ' ');
      return { label: title, answer: `${label} ${figure}` };
    });
    const question = figure.endsWith('?')
      ? `${quoted(reading.quoting)} pode ser milhar ou decimal. Escreva esse dado de novo, sem o separador de milhar.`
      : `A que se refere ${quoted(reading.quoting)}?`;
    reading.ask(question, {
      options: fitting.map(({ name }) => name),
      choices: [...choices, IGNORE],
      frame: `{} = ${figure}`,
    });
  }

  run(): void {
    const figures = this.terms.flatMap((term, place) => (isFigure(term) ? [place] : []));
    const unnamed = figures.filter((place) => {
      this.quote(place);
      return !this.placeNamed(place, this.termAt(place)) && !this.placeByFarName(place);
    });
    // They stay in the sentence, for the guards on what is there twice.
    const counts = new Set<number>();
    for (const place of this.placeUnnamed(unnamed)) {
      this.quote(place);
      if (this.isRepeated(place)) continue;
      if (countsOwnParts(this, place, this.reading.whole, this.reading.command.variant === 'balanco'))
        counts.add(place);
      else if (isChatter(this, place))
        this.reading.note(`Deixei de lado ${quoted(this.reading.quoting)}, que não me pareceu ser da peça.`);
      else this.askAbout(this.termAt(place));
    }
    this.reading.sentence.takeAt([...figures.filter((place) => !counts.has(place)), ...this.used]);
  }
}

export function placeFigures(reading: Reading, slots: readonly Slot[]): void {
  new Placing(reading, [...slots, ...declaredSlots(reading, slots)]).run();
}
