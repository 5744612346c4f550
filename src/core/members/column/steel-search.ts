// The search for the least steel that makes one size of column pass.
import { areaOf, diameters, type Bars, type SpacedBars } from '../../catalogue/bars.js';
import { allPass } from '../../check.js';
import { scheduleMass } from '../../concrete/bar.js';
import type { Materials } from '../../concrete/materials.js';
import { RULES } from '../../concrete/rules.js';
import { CLOSEST_STIRRUPS } from '../../concrete/shear.js';
import { onceEach } from '../../lazy.js';
import { flatMapped, itemAt, largestBy, sum, undominated } from '../../lists.js';
import { advisedTieSpacing, thinnestTie } from '../../standards/columns.js';
import { STIRRUP_DIAMETERS } from '../../standards/stirrups.js';
import { cm, EPSILON, roundDownTo } from '../../units.js';
import { unmarkedBars } from './bars.js';
import { worstTension, type BendingDemand } from './bending.js';
import { arrangementsOf, canCarry, COLUMN_FYD, insetOf, leastSideOf, type Cage } from './cage.js';
import { amountChecks, spacingChecks, tieChecks } from './check.js';
import { demandsOn, type ColumnDemands } from './demands.js';
import type { ColumnChoices } from './input.js';
import { columnLap } from './laps.js';
import { MOST_COLUMN_BARS } from './limits.js';
import type { BySide, ColumnLoading } from './loading.js';
import type { Bending, DesignForces } from './moments.js';
import { checkShear, shearVerdict } from './shear.js';

const EVEN_COUNTS = Array.from({ length: MOST_COLUMN_BARS / 2 }, (_, pair) => 2 * (pair + 1));

/** The thinnest mostly weigh least, so trying them first rules out most of the rest. */
const ORDINARY_DIAMETERS = diameters(10, 12.5, 16, 20, 25);

const LADDERS = ORDINARY_DIAMETERS.map((diameter) => ({
  diameter,
  rungs: EVEN_COUNTS.map((count): Bars => ({ count, diameter })),
}));

/** How many counts of each diameter to show the check, where none can be built. */
const UNBUILDABLE_COUNTS = 4;

/** Rather than closer than this, shear gets a thicker tie. */
const ORDINARY_TIE_SPACING = 8 * cm;

const TIE_BREAK = 1e-4;

/** Many thin bars weigh a little less, and are harder to tie and pour round: each past the eighth counts against them. */
const crowding = ({ count }: Bars, { prefersFewBars }: ColumnChoices): number =>
  1 + (prefersFewBars ? 0.06 : 0.015) * Math.max(0, count - 8);

/** The items that meet a wish, or all of them if none does: the check will then name what is wrong. */
export function preferring<Item>(items: readonly Item[], wish: (item: Item) => boolean): Item[] {
  const kept = items.filter(wish);
  return kept.length > 0 ? kept : [...items];
}

/** Of one combination's demands, a point that another matches or exceeds in both directions cannot govern. */
const covers = ({ situation, forces }: BendingDemand, { forces: { Mx, My } }: BendingDemand): boolean =>
  situation === 'least'
    ? (Mx / forces.Mx) ** 2 + (My / forces.My) ** 2 <= 1
    : Math.abs(forces.Mx) >= Math.abs(Mx) && Math.abs(forces.My) >= Math.abs(My);

export class SteelSearch {
  readonly demands: ColumnDemands;
  private readonly forces: DesignForces;
  private readonly bending: readonly BendingDemand[];
  private readonly resistsShear: (cage: Cage) => boolean;
  /** What one cage failed by, the next mostly fails by too, so it is tried first. */
  private lastUnresisted: BendingDemand | undefined;

  constructor(
    private readonly given: ColumnChoices,
    private readonly loading: ColumnLoading,
    private readonly materials: Materials,
    private readonly sides: BySide<number>,
  ) {
    this.demands = demandsOn(sides, materials.concrete, loading);
    this.forces = this.demands.forces;
    this.bending = flatMapped(this.demands.bending, (each) => undominated(each, covers));
    this.resistsShear = shearVerdict(materials.concrete, this.demands.shear);
  }

  /** The cage that can be built and resists with the least steel, ties and laps included, up to this ratio of bars. */
  least(mostRatio: number): Cage | undefined {
    const ceiling = mostRatio * this.sides.b * this.sides.h;
    if (this.isHopeless(Math.min(ceiling, this.given.bars ? areaOf(this.given.bars) : Infinity))) return undefined;
    let best: Cage | undefined;
    let bestMass = Infinity;
    for (const ladder of this.ladders()) {
      const passing = this.firstPassing(this.worthTrying(ladder, ceiling, bestMass));
      if (passing.length === 0) continue;
      const cage = this.strongest(passing);
      const mass = this.massOf(cage, this.demands.on(cage).lappedTension());
      if (mass >= bestMass) continue;
      best = cage;
      bestMass = mass;
    }
    return best;
  }

  /** Whether any cage passes, up to this ratio of bars. Only the richest of each diameter is tried. */
  hasAny(mostRatio: number): boolean {
    const ceiling = mostRatio * this.sides.b * this.sides.h;
    return this.ladders().some((ladder) => {
      const bars = this.worthTrying(ladder, ceiling, Infinity).findLast((rung) => this.buildable(rung).length > 0);
      return bars !== undefined && this.buildable(bars).some((cage) => this.passing([cage]).length > 0);
    });
  }

  /** When nothing passes: the most steel of each diameter that can be built, or else whatever lies inside the tie. */
  attempts(): Cage[] {
    const richest = this.ladders().flatMap(
      (ladder) => ladder.findLast((bars) => this.buildable(bars).length > 0) ?? [],
    );
    if (richest.length > 0)
      return richest.flatMap((bars) => this.buildable(bars)).map((cage) => this.tiedForShear(cage) ?? cage);
    const inside = this.ladders()
      .flatMap((ladder) => ladder.slice(0, UNBUILDABLE_COUNTS))
      .flatMap((bars) => this.cages(bars))
      .filter((cage) => leastSideOf(cage.sides) - 2 * insetOf(cage) >= cage.bars.diameter);
    return preferring(inside, (cage) => allPass(spacingChecks(cage))).map((cage) => this.tiedForShear(cage) ?? cage);
  }

  /** A plastic bound, never under the true resistance: all concrete at its peak, and all steel yielding at the cover. */
  private isHopeless(steel: number): boolean {
    if (steel === Infinity) return false;
    const squash = this.materials.concrete.peakStress * this.sides.b * this.sides.h;
    const yielding = steel * COLUMN_FYD;
    const exceeds = ({ side, total }: Bending, concreteShare: number): boolean =>
      total > concreteShare * side + yielding * (side / 2 - this.materials.cover);
    return this.forces.compressions.some(({ Nd, b, h }) => {
      const compression = Math.min(Math.max(squash / 2, Nd - yielding), Nd + yielding);
      const concreteShare = (compression * (1 - compression / squash)) / 2;
      return compression > squash || exceeds(b, concreteShare) || exceeds(h, concreteShare);
    });
  }

  /** For each diameter, the counts in rising order. */
  private ladders(): Bars[][] {
    const { bars, barsAlongB = 2, tie, above } = this.given;
    if (bars) return [[bars]];
    const served = preferring(
      LADDERS,
      ({ diameter }) => !tie || allPass(tieChecks(tie, diameter, leastSideOf(this.sides))),
    );
    const fewestPairs = Math.max(barsAlongB, above ? above.cage.bars.count / 2 : 2);
    const thinnest = above ? above.cage.bars.diameter - EPSILON : 0;
    return served
      .filter(({ diameter }) => diameter > thinnest)
      .map(({ rungs }) => rungs.filter(({ count }) => count >= 2 * fewestPairs));
  }

  /** The rungs that might weigh less than `bestMass`, from the first that has enough steel and might resist. */
  private worthTrying(ladder: readonly Bars[], ceiling: number, bestMass: number): Bars[] {
    const rungs: Bars[] = [];
    for (const bars of ladder) {
      if (areaOf(bars) > ceiling || (bestMass < Infinity && this.leastMassOf(bars) >= bestMass)) break;
      // More steel than might resist might resist too.
      if (rungs.length > 0 || (this.isAllowed(bars) && !this.isHopeless(areaOf(bars)))) rungs.push(bars);
    }
    return rungs;
  }

  /** The cages that pass on the lowest rung that has any. Past the first, by halving: more bars of one diameter resist more. */
  private firstPassing(ladder: readonly Bars[]): Cage[] {
    const start = ladder.findIndex((bars) => this.buildable(bars).length > 0);
    if (start < 0) return [];
    const lowest = this.passing(this.buildable(itemAt(ladder, start)));
    if (lowest.length > 0) return lowest;
    const rungs = ladder
      .slice(start + 1)
      .map((bars) => this.buildable(bars))
      .filter((cages) => cages.length > 0);
    let fails = -1;
    let passes = rungs.length;
    while (passes - fails > 1) {
      const middle = Math.floor((fails + passes) / 2);
      if (itemAt(rungs, middle).some((cage) => this.passing([cage]).length > 0)) passes = middle;
      else fails = middle;
    }
    return this.passing(rungs[passes] ?? []);
  }

  private passing(cages: readonly Cage[]): Cage[] {
    return flatMapped(cages, this.tiedIfPassing);
  }

  private readonly tiedIfPassing = onceEach((cage: Cage): Cage[] => {
    const tied = this.resists(cage) ? this.tiedForShear(cage) : undefined;
    // A thicker tie moves the bars inwards.
    return tied && (tied.tie.diameter === cage.tie.diameter || this.resists(tied)) ? [tied] : [];
  });

  private resists(cage: Cage): boolean {
    const { bent } = this.demands.on(cage);
    const { lastUnresisted } = this;
    if (lastUnresisted && bent.firstUnresisted([lastUnresisted])) return false;
    const others = this.bending.filter((demand) => demand !== lastUnresisted);
    const unresisted = bent.firstUnresisted(others);
    if (unresisted) this.lastUnresisted = unresisted;
    return !unresisted && worstTension(bent.section, this.forces.tensions)?.check.pass !== false;
  }

  private strongest(cages: readonly Cage[]): Cage {
    if (cages.length === 1) return itemAt(cages, 0);
    const rated = cages.map((cage) => {
      const { bent } = this.demands.on(cage);
      const tension = worstTension(bent.section, this.forces.tensions);
      const ratios = [...bent.worstOfEach(this.bending), ...(tension ? [tension] : [])].map(({ check }) => check.ratio);
      // A pull with no moment is the same in every arrangement, so the other checks break the tie.
      return { cage, ratio: Math.max(...ratios) + TIE_BREAK * sum(ratios) };
    });
    return rated.reduce((best, next) => (next.ratio < best.ratio - EPSILON ? next : best)).cage;
  }

  /** Infinite if a given lap is too short for these bars. */
  private massOf(cage: Cage, tension: number): number {
    const lap = columnLap(cage, this.materials.concrete, tension, this.given);
    if (lap.needed.exact > lap.length + EPSILON) return Infinity;
    return scheduleMass(unmarkedBars(cage, lap, this.loading.height)) * crowding(cage.bars, this.given);
  }

  /** With the plainest ties and laps that these bars could have. */
  private leastMassOf(bars: Bars): number {
    const tie = this.given.tie ?? this.leastTie(bars.diameter);
    return this.massOf({ sides: this.sides, cover: this.materials.cover, bars, perFace: { b: 2, h: 2 }, tie }, 0);
  }

  private leastTie(bar: number): SpacedBars {
    const thinnest = thinnestTie(bar);
    return {
      diameter: STIRRUP_DIAMETERS.find((diameter) => diameter >= thinnest - EPSILON) ?? thinnest,
      spacing: roundDownTo(advisedTieSpacing(this.materials.concrete, leastSideOf(this.sides), bar), cm),
    };
  }

  /** The same cage with the ties that its shear needs, if any serve. */
  private tiedForShear(cage: Cage): Cage | undefined {
    // More bars would bring cross-ties, but given ties that are under the least area are better named than hidden.
    if (this.given.tie) {
      const { checks } = checkShear(cage, this.materials.concrete, this.demands.shear);
      return checks.every(({ id, pass }) => pass || id === RULES.leastStirrups.id) ? cage : undefined;
    }
    const serves = this.resistsShear;
    if (serves(cage)) return cage;
    const found: Cage[] = [];
    for (const diameter of STIRRUP_DIAMETERS.filter((size) => size >= cage.tie.diameter - EPSILON)) {
      const at = (spacing: number): Cage => ({ ...cage, tie: { diameter, spacing: roundDownTo(spacing, cm) } });
      if (!allPass(spacingChecks(at(CLOSEST_STIRRUPS))) || !serves(at(CLOSEST_STIRRUPS))) continue;
      let spacing = cage.tie.spacing;
      while (!serves(at(spacing))) spacing -= cm;
      if (spacing > ORDINARY_TIE_SPACING - EPSILON) return at(spacing);
      found.push(at(spacing));
    }
    return found.length > 0 ? largestBy(found, ({ tie }) => tie.spacing) : undefined;
  }

  private cages(bars: Bars): Cage[] {
    const { barsAlongB, above, tie = this.leastTie(bars.diameter) } = this.given;
    return arrangementsOf(bars.count)
      .filter((perFace) => perFace.b === (barsAlongB ?? perFace.b))
      .map((perFace) => ({ sides: this.sides, cover: this.materials.cover, bars, perFace, tie }))
      .filter((cage) => !above || canCarry(cage, above.cage));
  }

  private isAllowed(bars: Bars): boolean {
    return allPass(amountChecks({ sides: this.sides, bars }, this.forces.greatestNd));
  }

  private readonly buildable = onceEach((bars: Bars): readonly Cage[] =>
    this.isAllowed(bars) ? this.cages(bars).filter((cage) => allPass(spacingChecks(cage))) : [],
  );
}
