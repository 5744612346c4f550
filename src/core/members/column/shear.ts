// A column's ties as stirrups: each direction is a web, whose concrete gains from compression and may be lost to tension.
import { characteristicValue } from '../../actions/combinations.js';
import { allPass, atMost, rule, worstOfEach, type Check } from '../../check.js';
import { RULES } from '../../concrete/rules.js';
import { checkStirrups, type StirrupShear } from '../../concrete/shear.js';
import { flatMapped, largestBy, undominated } from '../../lists.js';
import { OWN_CRITERION } from '../../standards/clause.js';
import { compressionShearFactor } from '../../standards/columns.js';
import type { Concrete } from '../../standards/concrete.js';
import type { Stirrups } from '../../standards/stirrups.js';
import { EPSILON } from '../../units.js';
import { crossTieOffsets, insetOf, type Cage } from './cage.js';
import { bySide, otherSide, SIDES, type BySide, type ColumnEffects, type EndMoments, type Side } from './loading.js';
import type { DesignForces } from './moments.js';

const BIAXIAL_SHEAR = rule('strength', 'shear_biaxial', 'Cortante oblíquo', '', OWN_CRITERION);

interface Direction {
  readonly Vd: number;
  /** The larger end moment. */
  readonly Md: number;
  readonly axialFactor: number;
}

/** What one combination asks of the ties, whatever the bars. */
export interface ShearDemand extends BySide<Direction> {
  readonly combination: string;
  /** The axial force where it helps: with neither γf nor γn. */
  readonly N: number;
  readonly isCracked: boolean;
}

function directionOf({ top, base }: EndMoments, shear: number, side: number, Nd: number, N: number): Direction {
  const Md = Math.max(Math.abs(top), Math.abs(base), EPSILON);
  // A pull that lies outside the section leaves part of it compressed, and Vc as in simple bending (17.4.2.2).
  const underTension = Md > (-Nd * side) / 2 ? 1 : 0;
  return { Vd: Math.abs(shear), Md, axialFactor: N > 0 ? compressionShearFactor(N, side, Md) : underTension };
}

/** The tension at the worst corner. */
const stressUnder = (Nd: number, Mb: number, Mh: number, { b, h }: BySide<number>): number =>
  ((6 * Math.abs(Mb)) / b + (6 * Math.abs(Mh)) / h - Nd) / (b * h);

function demandOf(effects: ColumnEffects, sides: BySide<number>, gammaN: number, concrete: Concrete): ShearDemand {
  const {
    combination,
    N: Nd,
    moments: { b, h },
    shear,
  } = effects;
  const N = characteristicValue(Nd) / gammaN;
  const stress = Math.max(stressUnder(Nd, b.top, h.top, sides), stressUnder(Nd, b.base, h.base, sides));
  return {
    combination,
    N,
    isCracked: stress > concrete.fctkInf,
    b: directionOf(b, shear.b, sides.b, Nd, N),
    h: directionOf(h, shear.h, sides.h, Nd, N),
  };
}

const exceeds = (one: Direction, other: Direction): boolean =>
  one.Vd >= other.Vd && one.axialFactor <= other.axialFactor;

const isAsHard = (one: ShearDemand, other: ShearDemand): boolean =>
  (one.isCracked || !other.isCracked) && exceeds(one.b, other.b) && exceeds(one.h, other.h);

/** The combinations that may govern: those with shear, less any that another matches or exceeds in every way. */
export function shearDemands({ effects, gammaN }: DesignForces, sides: BySide<number>, concrete: Concrete) {
  const all = effects.map((each) => demandOf(each, sides, gammaN, concrete));
  return undominated(
    all.filter(({ b, h }) => b.Vd + h.Vd > EPSILON),
    isAsHard,
  );
}

export interface WebResult {
  readonly result: StirrupShear;
  /** Those that apply to a column. */
  readonly checks: readonly Check[];
  readonly demand: ShearDemand;
  readonly side: Side;
}

/** Checks the ties of a cage under any one combination, in each direction that has shear. */
function webChecker(cage: Cage, concrete: Concrete): (demand: ShearDemand) => WebResult[] {
  const { diameter, spacing } = cage.tie;
  const ties = bySide((side) => ({ diameter, spacing, legs: 2 + crossTieOffsets(cage, otherSide(side)).length }));
  return (demand) =>
    SIDES.filter((side) => demand[side].Vd > EPSILON).map((side) => checkWeb(cage, concrete, ties[side], demand, side));
}

function checkWeb(cage: Cage, concrete: Concrete, ties: Stirrups, demand: ShearDemand, side: Side): WebResult {
  const { Vd, axialFactor } = demand[side];
  const web = { concrete, width: cage.sides[otherSide(side)], d: cage.sides[side] - insetOf(cage), axialFactor };
  const result = checkStirrups({ web, Vd }, ties);
  // Where the concrete resists alone, ties keep a column's spacing (18.4.3); uncracked, they need no least area (17.4.1.1.2).
  const applies = ({ id }: Check): boolean =>
    Vd > result.Vc || id === RULES.stirrups.id || (id === RULES.leastStirrups.id && demand.isCracked);
  return { result, checks: result.checks.filter(applies), demand, side };
}

const shareOfResistance = ({ result: { Vd, VRd2, VRd3 } }: WebResult): number => Vd / Math.min(VRd2, VRd3);

/** The standard checks one direction at a time. Where both count on the ties, Prumo also adds them as on an ellipse. */
function biaxialChecks(webs: readonly WebResult[]): Check[] {
  if (webs.length < 2 || Math.hypot(...webs.map(({ result: { Vd, Vc } }) => Vd / Vc)) <= 1) return [];
  return [atMost(BIAXIAL_SHEAR, Math.hypot(...webs.map(shareOfResistance)), 1)];
}

const harder = (one: Direction, other: Direction): Direction => ({
  Vd: Math.max(one.Vd, other.Vd),
  Md: Math.max(one.Md, other.Md),
  axialFactor: Math.min(one.axialFactor, other.axialFactor),
});

/** The worst of every figure at once. */
const hardestOf = (demands: readonly ShearDemand[]): ShearDemand =>
  demands.reduce(({ combination, N, isCracked, b, h }, other) => ({
    combination,
    N,
    isCracked: isCracked || other.isCracked,
    b: harder(b, other.b),
    h: harder(h, other.h),
  }));

/**
 * Gives the verdict of `checkShear` on any cage, for a search. Ties mostly have enough to spare to take the worst of
 * everything at once; and what one cage failed by, the next mostly fails by too.
 */
export function shearVerdict(concrete: Concrete, demands: readonly ShearDemand[]): (cage: Cage) => boolean {
  const hardest = demands.length > 1 ? hardestOf(demands) : undefined;
  let lastUnresisted: ShearDemand | undefined;
  return (cage) => {
    const websUnder = webChecker(cage, concrete);
    const fails = (demand: ShearDemand): boolean => {
      const webs = websUnder(demand);
      return !webs.every(({ checks }) => allPass(checks)) || biaxialChecks(webs).some(({ pass }) => !pass);
    };
    if (lastUnresisted && fails(lastUnresisted)) return false;
    if (hardest && !fails(hardest)) return true;
    const unresisted = demands.find(fails);
    lastUnresisted = unresisted ?? lastUnresisted;
    return !unresisted;
  };
}

export interface ColumnShear {
  /** The worst combination of each direction that has shear. */
  readonly webs: readonly WebResult[];
  readonly checks: readonly Check[];
}

export function checkShear(cage: Cage, concrete: Concrete, demands: readonly ShearDemand[]): ColumnShear {
  const byCombination = demands.map(webChecker(cage, concrete));
  const all = flatMapped(byCombination, (webs) => webs);
  return {
    webs: SIDES.map((side) => all.filter((web) => web.side === side))
      .filter((webs) => webs.length > 0)
      .map((webs) => largestBy(webs, shareOfResistance)),
    checks: worstOfEach([...flatMapped(all, ({ checks }) => checks), ...flatMapped(byCombination, biaxialChecks)]),
  };
}
