// The least steel that a one-way rib passes with.
import type { Bars } from '../../catalogue/bars.js';
import type { Check } from '../../check.js';
import { RULES } from '../../concrete/rules.js';
import { itemAt } from '../../lists.js';
import { firstPassing } from '../../search.js';
import { yieldForce } from '../../standards/bending.js';
import type { RibEffects } from './analysis.js';
import { cambersOf, RibCheck } from './check.js';
import { ServiceCases } from './cracked.js';
import { BottomCheck, isAnchorageLength, TopCheck, type BottomSteel, type RibTerms } from './sections.js';

/** The steel to choose from, lightest first. A list of one is checked as it is. */
interface RibChoices<Steel extends BottomSteel> {
  readonly bottoms: readonly Steel[];
  /** None on a simple span. */
  readonly tops: readonly Bars[];
  /** Checks of the member's own that stiffer steel can mend. */
  readonly moreChecks?: ((rib: RibCheck<Steel>) => Check[]) | undefined;
}

type Objection = (check: Check) => boolean;

/** No steel mends a camber that was given too large. */
const fails: Objection = (check) => !check.pass && check.id !== RULES.camber.id;

const failsButToAnchor: Objection = (check) => fails(check) && !isAnchorageLength(check);

/** Less steel makes no such check better, but for the little depth that thinner bars gain. */
const isPastMending: Objection = (check) =>
  check.kind !== 'detailing' && !isAnchorageLength(check) && check.ratio > 1.03;

/** In the long term, which needs neither envelopes nor the live load's cases. It stops at the first span that does. */
function sagsTooMuch(rib: RibCheck, objects: Objection): boolean {
  const given = (rib.terms.camber ?? rib.terms.spanCambers) === undefined ? [] : cambersOf([rib]);
  return rib.effects.rib.line.spans.some((_, span) => rib.deflectionOf(span, given[span], false).checks.some(objects));
}

const deflectsTooMuch = (rib: RibCheck, objects: Objection): boolean =>
  rib.deflections.some(({ checks }) => checks.some(objects));

/** All but vibration, the cheapest first. Closed forms give all of the deflections at once. */
const hasObjection = (rib: RibCheck, objects: Objection): boolean =>
  (rib.effects.isPlain ? deflectsTooMuch : sagsTooMuch)(rib, objects) ||
  rib.bottom.checks.some(objects) ||
  rib.shearChecks.some(objects) ||
  deflectsTooMuch(rib, objects) ||
  rib.top?.checks.some(objects) === true;

/** The heaviest that can be built, or else the one nearest to it. */
const strongest = <Item, Checked extends { readonly buildChecks: readonly Check[] }>(
  items: readonly Item[],
  check: (item: Item) => Checked,
): Checked =>
  items.length === 1
    ? check(itemAt(items, 0))
    : firstPassing(items.toReversed(), (item) => {
        const checked = check(item);
        return { checked, checks: checked.buildChecks };
      }).checked;

/** The parts of each list of steel at which both are tried together. */
const RUNGS = [0, 0.15, 0.3, 0.5, 0.7, 0.85, 1];

/** A search for one rib's steel. It does only as much as is asked of it. */
export class RibDesign<Steel extends BottomSteel> {
  private readonly heaviest: RibCheck<Steel>;
  private outcome: { rib: RibCheck<Steel>; passes: boolean } | undefined;

  constructor(
    private readonly terms: RibTerms,
    private readonly effects: RibEffects,
    private readonly choices: RibChoices<Steel>,
  ) {
    const { bottoms, tops } = choices;
    this.heaviest = new RibCheck(
      ServiceCases.of(effects),
      strongest(bottoms, (steel) => new BottomCheck(terms, effects, steel)),
      tops.length > 0 ? strongest(tops, (bars) => new TopCheck(terms, effects, bars)) : undefined,
    );
  }

  /** Whether it deflects too much with any of the steel, which is the quickest way to know that it fails. */
  get sagsWithAnySteel(): boolean {
    return (this.effects.isPlain ? deflectsTooMuch : sagsTooMuch)(this.heaviest, isPastMending);
  }

  /** The least steel that passes, or else the most that can be built. If it fails, `withWorstPlaces` finishes its figures. */
  get rib(): RibCheck<Steel> {
    return (this.outcome ??= this.search()).rib;
  }

  get passes(): boolean {
    return (this.outcome ??= this.search()).passes;
  }

  private vibrates(rib: RibCheck<Steel>): boolean {
    return !rib.vibrationCheck.pass || (this.choices.moreChecks?.(rib).some(fails) ?? false);
  }

  private search(): { rib: RibCheck<Steel>; passes: boolean } {
    const { heaviest } = this;
    const failure = { rib: heaviest, passes: false };
    if (this.choices.bottoms.length === 1 && this.choices.tops.length <= 1) {
      const rib = hasObjection(heaviest, fails) ? heaviest : heaviest.withWorstPlaces();
      return { rib, passes: !hasObjection(rib, fails) && !this.vibrates(rib) };
    }
    if (hasObjection(heaviest, isPastMending)) return failure;
    const least = this.leastWhere((rib) => !hasObjection(rib, fails));
    if (least && !this.vibrates(least)) return { rib: least, passes: true };
    // The frequency is dear, and seldom governs: only then does every trial get it.
    const stiffer = least && this.leastWhere((rib) => !hasObjection(rib, fails) && !this.vibrates(rib));
    if (stiffer) return { rib: stiffer, passes: true };
    // Where only a support is too narrow, the report shows the steel that a wider one would take.
    const unanchored =
      least || hasObjection(heaviest, failsButToAnchor)
        ? undefined
        : this.leastWhere((rib) => !hasObjection(rib, failsButToAnchor), failsButToAnchor);
    return unanchored ? { rib: unanchored, passes: false } : failure;
  }

  /** A choice that fails once its unplaced loads stand at their worst is made again, with those places among the ones tried. */
  private leastWhere(holds: (rib: RibCheck<Steel>) => boolean, objects = fails): RibCheck<Steel> | undefined {
    for (let { service } = this.heaviest; ;) {
      const chosen = this.leastUnder(service, holds, objects);
      const placed = chosen?.withWorstPlaces();
      if (!placed || placed === chosen || holds(placed)) return placed;
      service = placed.service;
    }
  }

  /** Without those too weak for the moment, nor those so light that the rib sags whatever its top bars. */
  private *promisingBottoms(service: ServiceCases): Generator<BottomCheck<Steel>> {
    const { terms, effects, heaviest } = this;
    const { bottoms } = this.choices;
    const Md = Math.max(...effects.ultimate.map(({ sagging }) => sagging)) / effects.rib.ribs;
    const resists = (steel: Steel): boolean => yieldForce(steel.groups) * steel.d >= Md;
    const sags = (index: number): boolean => {
      const bottom = new BottomCheck(terms, effects, itemAt(bottoms, index));
      return sagsTooMuch(new RibCheck(service, bottom, heaviest.top), isPastMending);
    };
    let first = Math.max(0, bottoms.findIndex(resists));
    // Most ribs need little more than their strength asks for, so the halving starts only if that sags.
    for (let stiff = bottoms.length - 1, next = first; first < stiff; next = Math.floor((first + stiff) / 2)) {
      if (sags(next)) first = next + 1;
      else stiff = next;
    }
    for (const steel of bottoms.slice(first)) if (resists(steel)) yield new BottomCheck(terms, effects, steel);
  }

  private leastUnder(
    service: ServiceCases,
    holds: (rib: RibCheck<Steel>) => boolean,
    objects: Objection,
  ): RibCheck<Steel> | undefined {
    const firstOf = <Item>(items: Iterable<Item>, pair: (item: Item) => [BottomCheck<Steel>, TopCheck | undefined]) => {
      for (const item of items) {
        const rib = new RibCheck(service, ...pair(item));
        if (holds(rib)) return rib;
      }
      return undefined;
    };
    if (!this.heaviest.top) return firstOf(this.promisingBottoms(service), (bottom) => [bottom, undefined]);

    // Only a support of known width can rule bars out by their hooks, which are dear to work out.
    const knowsWidths = this.effects.rib.line.supports.some(({ width }) => width !== undefined);
    const tops = this.choices.tops
      .map((bars) => new TopCheck(this.terms, this.effects, bars))
      .filter((top) => !top.sectionChecks.some(objects) && !(knowsWidths && top.checks.some(objects)));
    const bottoms =
      tops.length === 0 ? [] : [...this.promisingBottoms(service)].filter((bottom) => !bottom.checks.some(objects));
    if (bottoms.length === 0) return undefined;
    // Raises both steels together until the rib passes, then takes back what it can of each.
    const at = <Item>(items: readonly Item[], rung: number): Item =>
      itemAt(items, Math.round(rung * (items.length - 1)));
    const enough = firstOf(RUNGS, (rung) => [at(bottoms, rung), at(tops, rung)]);
    if (!enough?.top) return undefined;
    const lighter =
      firstOf(bottoms.slice(0, bottoms.indexOf(enough.bottom)), (bottom) => [bottom, enough.top]) ?? enough;
    return firstOf(tops.slice(0, tops.indexOf(enough.top)), (top) => [lighter.bottom, top]) ?? lighter;
  }
}
