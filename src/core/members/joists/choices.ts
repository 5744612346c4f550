// What Prumo chooses among for a joist floor, each list with the cheapest first.
import { areaOf, diameters, NO_BARS, type Bars, type SpacedBars } from '../../catalogue/bars.js';
import { ORDINARY_JOIST_DEPTHS, usualTopping } from '../../catalogue/joist-depths.js';
import { MESHES } from '../../catalogue/meshes.js';
import { TRUSSES, type Truss } from '../../catalogue/trusses.js';
import { trussBuriedCheck, type Rib } from '../../concrete/rib.js';
import { CLOSEST_STIRRUPS } from '../../concrete/shear.js';
import { loadedTopping } from '../../concrete/topping.js';
import { itemAt } from '../../lists.js';
import { WIDEST_RIB_STIRRUP_SPACING } from '../../standards/ribs.js';
import { THINNEST_STIRRUP, widestStirrupSpacing } from '../../standards/stirrups.js';
import { cm, EPSILON, roundDownTo } from '../../units.js';
import type { RibLine } from '../ribs/index.js';
import { lineOf, type JoistBasis, type LeastJoists } from './input.js';
import { JOIST_DEFAULTS } from './limits.js';
import { ownBars, withVariableBars, type Joist } from './joist.js';
import { patchesOn, type JoistSlab } from './loads.js';
import { impossibility } from './refusals.js';

/** One past the ordinary depths: the only one that buries the tallest trusses. */
export const DEEPEST_JOIST_SLAB = 35 * cm;

const THICKEST_CHOSEN_TOPPING = 8 * cm;

/** The same filler under as much more topping as the concentrated loads need, if any mesh can then carry them. */
function withEnoughTopping(basis: JoistBasis, usual: Rib): Rib {
  if (basis.pointLoads.length === 0 && !basis.loads.use.takesVehicles) return usual;
  const patches = patchesOn({ basis, line: lineOf(basis, usual.h), rib: usual });
  const carries = (rib: Rib): boolean =>
    patches
      .map((patch) => loadedTopping(basis.materials.concrete, rib, itemAt(MESHES, -1), patch))
      .every(({ punching, Md, MRd }) => Md <= MRd && punching.Fd <= punching.weaker.FRd);
  for (let more = 0; usual.topping + more < THICKEST_CHOSEN_TOPPING + EPSILON; more += cm) {
    const rib = { ...usual, h: usual.h + more, topping: usual.topping + more };
    if (carries(rib)) return rib;
  }
  return usual;
}

/** The ordinary sizes that can exist with what was given. */
export function ribsFor(basis: JoistBasis): Rib[] {
  const { input } = basis;
  const tallest = input.truss && input.truss.height >= 30 * cm - EPSILON ? [DEEPEST_JOIST_SLAB] : [];
  const usual = (input.h === undefined ? [...ORDINARY_JOIST_DEPTHS, ...tallest] : [input.h]).map((h) => ({
    h,
    topping: input.topping ?? usualTopping(h),
    spacing: input.spacing ?? JOIST_DEFAULTS.spacing,
    width: input.ribWidth ?? JOIST_DEFAULTS.ribWidth,
    filler: input.filler ?? JOIST_DEFAULTS.filler,
  }));
  const isChosen = [input.h, input.topping, input.d].every((given) => given === undefined);
  const all = isChosen ? usual.map((rib) => withEnoughTopping(basis, rib)) : usual;
  const ribs = all.filter(({ h }) => h > (basis.least?.h ?? 0) - EPSILON);
  const refusals = ribs.map((rib) => impossibility(basis, rib));
  const [first] = refusals;
  if (first && refusals.every(Boolean)) throw first;
  return ribs.filter((_, index) => !refusals[index]);
}

/** A deeper slab starts afresh. */
const leastIn = ({ least }: JoistBasis, { h }: Rib): LeastJoists | undefined =>
  least && h < least.h + EPSILON ? least : undefined;

/** The choices from this one on. */
const startingAt = <Choice>(choices: readonly Choice[], least: Choice | undefined): readonly Choice[] =>
  least
    ? choices.slice(
        Math.max(
          0,
          choices.findIndex((choice) => JSON.stringify(choice) === JSON.stringify(least)),
        ),
      )
    : choices;

const SOLID_STRIPS = [0, 20, 40, 60, 80, 100, 140, 200].map((length) => length * cm);

/** None first, then up to a quarter of the longest span or half of a cantilever. */
export function solidStripsFor(basis: JoistBasis, line: RibLine, rib: Rib): number[] {
  if (basis.input.solidStrip !== undefined) return [basis.input.solidStrip];
  if (line.isSimple) return [0];
  const shortest = leastIn(basis, rib)?.solidStrip ?? 0;
  const longest = Math.max(shortest, ...line.spans.map((span) => span.limitSpan / 4));
  return SOLID_STRIPS.filter((length) => length >= shortest && length < longest + EPSILON);
}

const byArea = (a: number, b: number): number => (Math.abs(a - b) > EPSILON ? a - b : 0);

/** Least steel first, then fewest bars. */
export const barSets = (counts: readonly number[], sizes: readonly number[]): Bars[] =>
  counts
    .flatMap((count) => sizes.map((diameter) => ({ count, diameter })))
    .sort((a, b) => byArea(areaOf(a), areaOf(b)));

const steelIn = (joist: Joist): number => areaOf(ownBars(joist)) + areaOf(joist.added);

const latticesOf = (trusses: readonly Truss[], sets: readonly Bars[]): Joist[] =>
  trusses
    .flatMap((truss) => sets.map((added): Joist => ({ kind: 'lattice', truss, added })))
    .sort((a, b) => byArea(steelIn(a), steelIn(b)) || a.added.count - b.added.count);

function ordinarySteel(...largest: number[]) {
  const sizes = diameters(4.2, 5, 6, 6.3, 7, 8, 10, ...largest);
  return {
    lattice: [NO_BARS, ...barSets([1, 2], sizes)],
    reinforced: barSets([2, 3], sizes),
    prestressed: barSets([2, 3, 4], diameters(4, 5)),
    top: barSets([1, 2, 3], diameters(6.3, 8, 10, ...largest)),
    /** Every truss of one height with every set of added bars, sorted when first asked for. */
    latticesByHeight: new Map<number, Joist[]>(),
  };
}

const IN_SHALLOW_SLABS = ordinarySteel();
const IN_DEEP_SLABS = ordinarySteel(12.5);

const ordinaryIn = ({ h }: Rib): typeof IN_DEEP_SLABS => (h > 20 * cm - EPSILON ? IN_DEEP_SLABS : IN_SHALLOW_SLABS);

function everyJoistFor({ basis: { input, materials }, rib }: JoistSlab): Joist[] {
  const { kind, truss, bars, added } = input;
  const ordinary = ordinaryIn(rib);
  if (kind !== 'lattice')
    return (bars ? [bars] : ordinary[kind]).map((own) => ({ kind, bars: own, added: added ?? NO_BARS }));
  // The tallest trusses that the slab buries, or the lowest if it buries none.
  const { height } =
    TRUSSES.findLast((one) => trussBuriedCheck(one, rib.h, materials.cover).pass) ?? itemAt(TRUSSES, 0);
  const trusses = truss ? [truss] : TRUSSES.filter((one) => one.height === height);
  if (truss ?? added) return latticesOf(trusses, added ? [added] : ordinary.lattice);
  const lattices = ordinary.latticesByHeight.get(height) ?? latticesOf(trusses, ordinary.lattice);
  ordinary.latticesByHeight.set(height, lattices);
  return lattices;
}

export const joistsFor = (slab: JoistSlab): readonly Joist[] =>
  startingAt(everyJoistFor(slab), leastIn(slab.basis, slab.rib)?.joist);

/** Under a wall go joists like the others, with other bars. */
export const wallJoistsFor = ({ basis: { input }, rib }: JoistSlab, like: Joist): Joist[] =>
  (input.wallBars ? [input.wallBars] : ordinaryIn(rib)[like.kind]).map((bars) => withVariableBars(like, bars));

export const topBarsFor = ({ line, rib }: JoistSlab, given: Bars | undefined): readonly Bars[] =>
  line.isSimple ? [] : given ? [given] : ordinaryIn(rib).top;

export const ordinaryTopBarsFor = (slab: JoistSlab): readonly Bars[] =>
  startingAt(topBarsFor(slab, slab.basis.input.topBars), leastIn(slab.basis, slab.rib)?.topBars);

/** The thinnest stirrups at the widest spacing that any ordinary bars allow; none where that is too close to build. */
export function usualStirrups({ basis, rib, line }: Pick<JoistSlab, 'basis' | 'rib' | 'line'>): SpacedBars | undefined {
  const cover = line.isSimple ? basis.materials.cover : basis.topCover;
  const d = Math.min(basis.input.d ?? Infinity, rib.h - cover - 0.7 * cm);
  const spacing = roundDownTo(Math.min(widestStirrupSpacing(d, 0, 1), WIDEST_RIB_STIRRUP_SPACING), cm);
  return spacing < CLOSEST_STIRRUPS ? undefined : { diameter: THINNEST_STIRRUP, spacing };
}
