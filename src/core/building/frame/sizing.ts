// The choice of sizes. They start small and only grow: for sway, then for the members' own checks, until an analysis of
// the sizes as they stand asks for no more. Every choice rests on forces and geometry alone, so mirror images stay alike.
import { allPass } from '../../check.js';
import { itemAt, largestBy } from '../../lists.js';
import { AXES, type ByAxis } from '../../mechanics/geometry.js';
import { ORDINARY_STEEL_RATIO, passesWithin, type ColumnLoading } from '../../members/column/index.js';
import { sizeFailures } from '../member.js';
import { analyse, type Analysis, type Setting } from './analysis.js';
import type { PlacedBeam } from './beam-demand.js';
import { beamDesigner, type BeamDesigner, type DesignedBeam } from './beams.js';
import { braced, excessSway, type Freedom } from './bracing.js';
import { columnDesigner, loadingOn, signatureOf, type DesignedLift } from './columns.js';
import { Growth, growWithCrossing, stiffenRoot, widenCramped, withFewSections } from './growth.js';
import { firstColumn, largerBeams, largerColumns } from './ladders.js';
import type { Sizes } from './model.js';
import { settlementsOf, type Settlement } from './settlement.js';
import { stabilityOf, type Stability } from './stability.js';

/** An analysis, and every member designed at its sizes. */
export interface Sized {
  readonly analysis: Analysis;
  readonly stability: Stability;
  readonly beams: readonly DesignedBeam[];
  readonly settlements: readonly (Settlement | undefined)[];
  readonly columns: readonly (readonly DesignedLift[])[];
}

const fails = (member: Parameters<typeof sizeFailures>[0]): boolean => sizeFailures(member).length > 0;

/** A deeper beam draws more moment from the frame, so one that passes with steel that is easy to place stays as it is. */
const isEasyToBuild = ({ twin }: DesignedBeam): boolean => !fails(twin) && twin.hasEasySteel;

function peakMoment({ ultimate }: PlacedBeam): number {
  let peak = 0;
  for (const { forces } of ultimate) peak = Math.max(peak, forces.peakMoment());
  return peak;
}

/** At the worst corner, times the area: in compression with `sign` 1, and in tension with −1. */
function peakStress({ effects }: ColumnLoading, { x, y }: ByAxis<number>, sign: number): number {
  let peak = -Infinity;
  for (const {
    N,
    moments: { b, h },
  } of effects) {
    const atTop = (6 * Math.abs(b.top)) / x + (6 * Math.abs(h.top)) / y;
    const atBase = (6 * Math.abs(b.base)) / x + (6 * Math.abs(h.base)) / y;
    peak = Math.max(peak, sign * N + Math.max(atTop, atBase));
  }
  return peak;
}

/** A column that grows draws more moment, so it grows until it has steel to spare. */
const GROWN_STEEL_RATIO = 0.022;

/** A member that served is not tried again until its demand has risen by this much. The last round checks them all. */
const SAME_DEMAND = 1.05;

/** The greatest demand that each member was found to serve, by its number and its size. */
type Served = Map<string, number>;

/** One analysis, and the sizes that it asks for. The cheaper questions come first. */
class Round {
  private readonly growth: Growth;
  private readonly columnSizes = new Map<string, ByAxis<number>>();

  constructor(
    private readonly analysis: Analysis,
    private readonly free: Freedom,
    private readonly served: Served,
  ) {
    this.growth = new Growth(analysis.skeleton, analysis.sizes, free);
  }

  /** Larger sizes, or else every member designed. */
  outcome(): Sizes | Sized {
    const { analysis, free, growth } = this;
    const { skeleton, sizes } = analysis;
    const stability = stabilityOf(analysis);
    const stiffer = growth.growAll(braced(analysis, sizes, free, excessSway(stability))).result();
    if (stiffer) return stiffer;

    const designer = beamDesigner(analysis);
    this.tryHardestBeams(designer);
    this.tryHardestLifts();
    const stronger = growth.result() ?? growth.growAll({ ...sizes, columns: withFewSections(sizes, free) }).result();
    if (stronger) return stronger;

    const beams = skeleton.beams.map(designer.design);
    for (const beam of beams) if (fails(beam.twin)) this.growBeam(beam, designer);
    const settlements = settlementsOf(beams);
    settlements.forEach(
      (settlement, index) => settlement?.check.pass === false && this.stiffen(itemAt(beams, index), settlement),
    );
    const deeper = growth.result();
    if (deeper) return deeper;

    const columns = skeleton.columns.map(columnDesigner(analysis));
    columns.forEach((lifts, index) => this.mendColumn(index, lifts));
    return growth.result() ?? { analysis, stability, beams, settlements, columns };
  }

  private isNew(key: string, demand: number): boolean {
    const known = this.served.get(key);
    if (known !== undefined && demand <= SAME_DEMAND * known) return false;
    this.served.set(key, demand);
    return true;
  }

  private growBeam(beam: DesignedBeam, designer: BeamDesigner): void {
    const { path, size } = beam.placed;
    const isFree = this.free.beams[path.index];
    // A beam that is too flexible must grow anyway, and its supports wait for the bars that it has then.
    if ((!isFree || allPass(beam.twin.service.checks)) && widenCramped(beam, this.growth)) return;
    const isRootGrown = stiffenRoot(beam, this.growth);
    if (!isFree) return;
    const larger = largerBeams(path, size);
    growWithCrossing(beam.placed, designer.sizeFor(beam, isRootGrown ? larger.slice(0, 1) : larger), this.growth);
  }

  private tryHardestBeams(designer: BeamDesigner): void {
    for (const stack of this.growth.stacks) {
      const all = stack
        .map(({ index }) => itemAt(designer.placed, index))
        .map((placed) => ({ placed, peak: peakMoment(placed) }));
      const { placed, peak } = largestBy(all, (each) => each.peak);
      if (!this.isNew(`beam ${placed.path.index} ${placed.size.b} ${placed.size.h}`, peak)) continue;
      const beam = designer.design(placed.path);
      if (!isEasyToBuild(beam)) this.growBeam(beam, designer);
    }
  }

  /** Whichever adds more to the deflection, if it is free. */
  private stiffen(beam: DesignedBeam, { carrier, own, ofSupports }: Settlement): void {
    const blamed = (own > ofSupports ? [beam, carrier] : [carrier, beam]).map(({ placed }) => placed);
    const chosen = blamed.find(({ path }) => this.free.beams[path.index]);
    if (chosen) this.growth.growBeam(chosen.path, largerBeams(chosen.path, chosen.size)[0]);
  }

  /** The size at which these lifts, under the forces that they have now, need only ordinary steel. */
  private columnFor(sides: ByAxis<number>, loadings: readonly ColumnLoading[]): ByAxis<number> {
    const { materials } = this.analysis.skeleton.structure;
    const key = loadings.map((loading) => signatureOf(loading, sides)).join();
    const serves = ({ x, y }: ByAxis<number>, ratio: number): boolean =>
      loadings.every((loading) => passesWithin(ratio, materials, loading, { b: x, h: y }));
    const found =
      this.columnSizes.get(key) ??
      (serves(sides, ORDINARY_STEEL_RATIO) ? sides : firstColumn(sides, (larger) => serves(larger, GROWN_STEEL_RATIO)));
    this.columnSizes.set(key, found);
    return found;
  }

  /** Of each column, the lift with the most compression and the one with the most tension. */
  private tryHardestLifts(): void {
    const { analysis, free, growth } = this;
    for (const { index, lifts } of analysis.skeleton.columns) {
      if (!free.columns[index]) continue;
      const sides = itemAt(analysis.sizes.columns, index);
      const loadings = lifts.map((lift) => loadingOn(analysis, lift));
      const hardest = [1, -1].flatMap((sign) => {
        const loading = largestBy(loadings, (each) => peakStress(each, sides, sign));
        return this.isNew(`column ${index} ${sides.x} ${sides.y} ${sign}`, peakStress(loading, sides, sign))
          ? loading
          : [];
      });
      if (hardest.length > 0) growth.growColumn(index, this.columnFor(sides, [...new Set(hardest)]));
    }
  }

  private mendColumn(index: number, lifts: readonly DesignedLift[]): void {
    const failing = lifts.filter(({ twin }) => fails(twin)).map(({ lift }) => loadingOn(this.analysis, lift));
    if (failing.length === 0 || !this.free.columns[index]) return;
    const sides = itemAt(this.analysis.sizes.columns, index);
    const found = this.columnFor(sides, failing);
    // A lift may serve alone, and still have no room for the bars of the one above.
    this.growth.growColumn(index, AXES.some((axis) => found[axis] > sides[axis]) ? found : largerColumns(sides)[0]);
  }
}

/** Ordinary buildings take two to six. After these, the sizes are checked as they stand. */
const MOST_ROUNDS = 16;

export function sized(setting: Setting, start: Sizes, free: Freedom): Sized {
  const fixed = { beams: free.beams.map(() => false), columns: free.columns.map(() => false) };
  const served: Served = new Map();
  let sizes = new Growth(setting.skeleton, start, free).result() ?? start;
  for (let count = 1; ; count++) {
    const outcome = new Round(analyse(setting, sizes), count < MOST_ROUNDS ? free : fixed, served).outcome();
    if ('analysis' in outcome) return outcome;
    sizes = outcome;
  }
}
