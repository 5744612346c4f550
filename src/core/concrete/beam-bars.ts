// The choice of a beam section's bars: the cheapest that fit its cage and pass.
import { areaOf, barArea, type Bars, BEAM_BAR_DIAMETERS } from '../catalogue/bars.js';
import { allPass } from '../check.js';
import { firstPassing } from '../search.js';
import { leastHorizontalGap } from '../standards/bar-spacing.js';
import { compressionStress, ductileLimit, requiredSteel } from '../standards/bending.js';
import { cm, cm2, EPSILON, mm } from '../units.js';
import { BEAM_FYD, checkBeamSection, type BeamDemand, type BeamSection } from './beam-section.js';
import {
  barsPerRow,
  innerWidth,
  placeBars,
  placeCompression,
  placeTension,
  usualHangers,
  type Cage,
  type PlacedBars,
  type SteelSet,
} from './cage.js';
import { areaForMoment, leastTensionSteel, resistingShape, type MomentDemand } from './flexure.js';
import { serviceSection } from './service-section.js';
import { barsAcross, type Twist } from './torsion.js';

const CHOSEN_DIAMETERS = BEAM_BAR_DIAMETERS.slice(1);
const MOST_ROWS = 4;
const WIDEST_BAR_SPACING = 20 * cm;

/** What is known of a section's steel before the rest is chosen. */
interface KnownSteel {
  readonly tension?: SteelSet | undefined;
  readonly compression?: SteelSet | undefined;
  /** Whether to count on compression steel. By default, only where the section fails without it. */
  readonly counts?: 'always' | 'never' | undefined;
  /** Chosen tension bars have at least this area. */
  readonly leastArea?: number;
  /** Thicker bars are chosen only if they save much steel. */
  readonly thickest?: number;
  /** Thicker bars cannot turn in their support, so they come after all the others. */
  readonly thickestAnchored?: number;
}

const thickestUsualBar = (width: number): number =>
  (width < 20 * cm - EPSILON ? 16 : width < 25 * cm - EPSILON ? 20 : 25) * mm;

const VIBRATOR_GAP = 3.5 * cm;

/** Steel weighs most; a little more of it is worth fewer bars and rows, and more still to avoid awkward ones. */
function costOf(bars: Bars, perRow: number, isAwkward: boolean): number {
  const rows = Math.ceil(bars.count / perRow);
  return areaOf(bars) * (0.85 + 0.15 * rows) * (isAwkward ? 1.25 : 1) + 0.1 * cm2 * bars.count;
}

/** Whether the outer row, pushed to the sides, still leaves no gap for the vibrator. */
function blocksVibrator(cage: Cage, { count, diameter }: Bars): boolean {
  const inRow = Math.min(count, barsPerRow(cage, diameter));
  return innerWidth(cage) - inRow * diameter - (inRow - 2) * leastHorizontalGap(diameter) < VIBRATOR_GAP;
}

/** A lone bar serves only in a rib too narrow for two of any size. */
function mostBars(cage: Cage, diameter: number): number {
  const perRow = barsPerRow(cage, diameter);
  return perRow > 1 ? MOST_ROWS * perRow : barsPerRow(cage, 8 * mm) > 1 ? 0 : 1;
}

export const mostSteelThatFits = (cage: Cage): number =>
  Math.max(...CHOSEN_DIAMETERS.map((diameter) => mostBars(cage, diameter) * barArea(diameter)));

/** Sets of bars that fit and have at least `area`, cheapest first: the fewest of each diameter, and `spare` more. */
export function barsFor(cage: Cage, area: number, spare = 0, isAwkward?: (bars: Bars) => boolean): Bars[] {
  const across = Math.max(cage.stirrup.legs, Math.ceil(innerWidth(cage) / WIDEST_BAR_SPACING) + 1);
  const sets: { bars: Bars; cost: number }[] = [];
  for (const diameter of CHOSEN_DIAMETERS) {
    const perRow = barsPerRow(cage, diameter);
    const fewest = Math.max(Math.min(across, perRow), Math.ceil(area / barArea(diameter) - EPSILON));
    const most = mostBars(cage, diameter);
    for (let count = fewest; count <= Math.min(most, fewest + spare); count++) {
      const bars = { count, diameter };
      sets.push({ bars, cost: costOf(bars, perRow, isAwkward?.(bars) ?? false) });
    }
  }
  return sets.sort((a, b) => a.cost - b.cost).map((set) => set.bars);
}

/** The most steel that two rows hold, to show how far a hopeless section is from passing. */
export function fullestBars(cage: Cage): Bars {
  const diameter = CHOSEN_DIAMETERS.slice(0, -1).findLast((size) => barsPerRow(cage, size) > 1) ?? 8 * mm;
  const rows = cage.tee.height >= 25 * cm ? 2 : 1;
  return { count: Math.max(2, rows * barsPerRow(cage, diameter)), diameter };
}

/** The bars of a face that bending leaves idle: they hold the stirrups, and take the face's share of any torsion. */
export function idleBars(cage: Cage, twist: Twist | undefined): Bars {
  const usual = usualHangers(cage);
  if (!twist || (areaOf(usual) >= twist.faceArea && usual.count >= barsAcross(twist))) return usual;
  return barsFor(cage, twist.faceArea).find(({ diameter }) => diameter >= usual.diameter) ?? fullestBars(cage);
}

/** The force that compression steel must take to keep this much tension steel ductile; negative if none. */
export const excessForce = ({ materials, tee }: Cage, { hogging }: MomentDemand, d: number, area: number): number =>
  area * BEAM_FYD - ductileLimit(materials.concrete, resistingShape(tee, hogging), d).force;

const torsionShare = ({ twist }: BeamDemand): number => (twist ? twist.faceArea : 0);

/** The compression bars, in the fewest rows, that keep this tension steel within the ductile limit, if any do. */
function balancingBars(cage: Cage, demand: BeamDemand, tension: PlacedBars): PlacedBars | undefined {
  const { concrete } = cage.materials;
  const d = cage.tee.height - tension.offset;
  const excess = excessForce(cage, demand, d, tension.area);
  return barsFor(cage, Math.max(excess / BEAM_FYD, torsionShare(demand)), 3)
    .map((bars) => placeBars(cage, bars, cage.d2))
    .sort((a, b) => a.rows.length - b.rows.length)
    .find((placed) => placed.area * compressionStress(concrete, d, placed.offset, BEAM_FYD) >= excess);
}

function tensionCandidates(cage: Cage, demand: BeamDemand, known: KnownSteel): SteelSet[] {
  if (known.tension) return [known.tension];
  const { leastArea = 0, thickestAnchored = Infinity } = known;
  const { concrete, cover } = cage.materials;
  const nearest = cover + cage.stirrup.diameter + 4 * mm;
  const depth = cage.d ?? cage.tee.height - nearest;
  const tee = resistingShape(cage.tee, demand.hogging);
  const { tension } = requiredSteel({ concrete, tee, d: depth, d2: cage.d2 ?? nearest, fyd: BEAM_FYD }, demand.Md);
  const least = leastTensionSteel(serviceSection(concrete, cage.tee, { area: cm2, depth }, demand.hogging), BEAM_FYD);
  // Compression steel that is there anyway lengthens the lever arm, so a little less tension steel may do.
  const needed = (known.counts === 'always' ? 0.85 * tension : tension) + torsionShare(demand);
  const thickest = Math.min(known.thickest ?? Infinity, thickestUsualBar(cage.tee.webWidth));
  const isAwkward = (bars: Bars): boolean =>
    bars.diameter > thickest + EPSILON || (demand.hogging && blocksVibrator(cage, bars));
  const cheapest = barsFor(cage, Math.max(needed, least, leastArea), 4, isAwkward);
  const turns = (bars: Bars): boolean => bars.diameter <= thickestAnchored + EPSILON;
  const sets = cheapest.every(turns)
    ? cheapest
    : [...cheapest.filter(turns), ...cheapest.filter((bars) => !turns(bars))];
  if (cage.d === undefined) return sets;
  const keepsCover = (bars: Bars): number => Number(placeTension(cage, bars).cover > cover - 5 * mm - EPSILON);
  return sets.sort((a, b) => keepsCover(b) - keepsCover(a));
}

type Arrangement = readonly [tension: PlacedBars, compression?: PlacedBars | undefined];

function* arrangements(cage: Cage, demand: BeamDemand, known: KnownSteel): Generator<Arrangement> {
  const candidates = tensionCandidates(cage, demand, known);
  const sets = candidates.length > 0 ? candidates : [fullestBars(cage)];
  if (known.counts !== 'always') for (const bars of sets) yield [placeTension(cage, bars)];
  if (known.counts === 'never') return;
  const given = known.compression && placeCompression(cage, known.compression);
  for (const bars of sets) {
    const tension = placeTension(cage, bars);
    const compression = given ?? balancingBars(cage, demand, tension);
    if (compression) yield [tension, compression];
  }
}

/** Spares the whole check to tension steel that is plainly too little for the moment, or too much to be ductile alone. */
function mayPass(cage: Cage, demand: MomentDemand, [tension, compression]: Arrangement): boolean {
  if (compression) return true;
  const d = cage.tee.height - tension.offset;
  // Further rows may not yield, and then pull less than their area says.
  const isBrittle = tension.rows.length <= 2 && excessForce(cage, demand, d, 0.99 * tension.area) > 0;
  return !isBrittle && tension.area >= 0.99 * areaForMoment(cage, demand, d, BEAM_FYD);
}

/** The cheapest bars that pass, with their own d; failing that, those that come closest. */
export function chooseBars(cage: Cage, demand: BeamDemand, known: KnownSteel): BeamSection {
  const tried: (() => BeamSection)[] = [];
  for (const bars of arrangements(cage, demand, known)) {
    const check = (): BeamSection => checkBeamSection(cage, demand, ...bars);
    const section = mayPass(cage, demand, bars) ? check() : undefined;
    if (section && allPass(section.checks)) return section;
    tried.push(section ? () => section : check);
  }
  return firstPassing(tried, (sectionOf) => sectionOf());
}

/** What a site expects: no compression steel, and at most two rows of bars that suit the web. */
export const isOrdinary = ({ tension, compression, resisting }: BeamSection): boolean =>
  !compression && tension.rows.length <= 2 && tension.bars.diameter <= thickestUsualBar(resisting.webWidth) + EPSILON;
