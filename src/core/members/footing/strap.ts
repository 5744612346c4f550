// The strap beam of a boundary footing: the lever that it makes, its section, and the anchorage of its top bars.
import { designValue } from '../../actions/combinations.js';
import { BEAM_BAR_DIAMETERS, CA50, groupOf, type Bars } from '../../catalogue/bars.js';
import { atLeast, atMost, rule, worstOfEach, type Check } from '../../check.js';
import { fixedEndAnchorage, type FixedEndAnchorage } from '../../concrete/anchorage.js';
import { chooseBars, isOrdinary } from '../../concrete/beam-bars.js';
import type { BeamSection } from '../../concrete/beam-section.js';
import { smallestSize, teeOf, type Size, type Trial } from '../../concrete/beam-sizes.js';
import { checkBeamShear, withStirrup } from '../../concrete/beam-stirrups.js';
import { skinBars, type Cage } from '../../concrete/cage.js';
import { usageOf } from '../../concrete/flexure.js';
import type { Materials } from '../../concrete/materials.js';
import { RULES } from '../../concrete/rules.js';
import type { StirrupShear } from '../../concrete/shear.js';
import { largestBy } from '../../lists.js';
import { basicAnchorage, topBond } from '../../standards/anchorage.js';
import { leastSlenderness } from '../../standards/beam-detailing.js';
import { nbr6118 } from '../../standards/clause.js';
import { CONCRETE_UNIT_WEIGHT } from '../../standards/concrete.js';
import { strapReaction } from '../../standards/footings.js';
import { cm, EPSILON, roundUpTo } from '../../units.js';
import type { BaseForces, FoundationLoading } from '../foundation/index.js';
import { SIZE_STEP } from './design.js';
import type { StrapInput } from './input.js';

/** Along the beam, from the boundary. */
export interface Lever {
  readonly gap: number;
  /** The sides of the column and of the footing. */
  readonly column: number;
  readonly width: number;
  /** Between the columns' axes. */
  readonly distance: number;
}

/** From the column's axis to the footing's centre. */
export const eccentricityOf = ({ gap, column, width }: Lever): number => (width - column) / 2 - gap;

/** From the boundary to the inner column's axis. */
export const reachOf = ({ gap, column, distance }: Lever): number => gap + column / 2 + distance;

/** The beam runs this far past the inner column's axis, which any column 20 cm wide holds. */
export const INNER_BEARING = 10 * cm;

/** The column's moment about the base. It may act either way, and is taken as adding to the lever's. */
export const twistOf = ({ moments, shear }: BaseForces, h: number): number =>
  Math.abs(moments.x) + Math.abs(shear.x) * h;

export const reactionOf = (lever: Lever, forces: BaseForces, h: number): number =>
  strapReaction(forces.N, twistOf(forces, h), lever.distance, eccentricityOf(lever));

/** Of the part between the footing and the inner column. Each of them takes half. */
export const spanWeight = (lever: Lever, { b, h }: Size): number =>
  CONCRETE_UNIT_WEIGHT * b * h * (reachOf(lever) - lever.width);

/** One ultimate combination. The gap is left out of the diagrams, which is on the safe side. */
export interface StrapEffects {
  readonly N: number;
  readonly M: number;
  readonly R: number;
  /** The soil's push on each metre of beam. */
  readonly q: number;
  /** The peak, which stretches the top; and the shear at the column's face and in the span. */
  readonly hogging: number;
  readonly faceShear: number;
  readonly spanShear: number;
}

function effectsOf(lever: Lever, forces: BaseForces, size: Size): StrapEffects {
  const { N } = forces;
  const M = twistOf(forces, size.h);
  const R = reactionOf(lever, forces, size.h);
  const q = R / lever.width;
  // Turning the other way, the moment takes load off the footing, which leaves more shear at the face.
  const lightest = strapReaction(N, -M, lever.distance, eccentricityOf(lever)) / lever.width;
  return {
    N,
    M,
    R,
    q,
    hogging: N * (N / (2 * q) - lever.column / 2) + M,
    faceShear: N - lightest * lever.column,
    spanShear: R - N + designValue(spanWeight(lever, size)) / 2,
  };
}

/** Sagging is positive, at `x` from the boundary. */
export function strapMomentAt(lever: Lever, { N, M, q }: StrapEffects, x: number): number {
  const { column, width } = lever;
  const at = Math.min(x, width);
  const loaded = Math.min(at, column);
  const onFooting = (q * at ** 2) / 2 - (N / column) * loaded * (at - loaded / 2) - (M * loaded) / column;
  return x <= width ? onFooting : (onFooting * (reachOf(lever) - x)) / (reachOf(lever) - width);
}

export interface Strap extends Trial {
  readonly lever: Lever;
  readonly size: Size;
  readonly cage: Cage;
  /** Of the combination that hogs most. */
  readonly effects: StrapEffects;
  readonly top: BeamSection;
  readonly bottom: BeamSection;
  /** Over the footing, and from there to the inner column. */
  readonly onFooting: StirrupShear;
  readonly inSpan: StirrupShear;
  readonly outerEnd: FixedEndAnchorage;
  readonly innerEnd: FixedEndAnchorage;
  /** Of the bottom bars, under the column. */
  readonly bottomEnd: FixedEndAnchorage;
  readonly skin: Bars | undefined;
}

export interface StrapBrief {
  readonly input: StrapInput;
  readonly materials: Materials;
  readonly loading: FoundationLoading;
  readonly lever: Lever;
}

export const STRAP_PREFIX = 'strap_';
const ANCHORAGE = rule('strength', 'anchorage_strap', 'Viga: ancoragem', 'cm', nbr6118('9.4.2.5'));
const SAGGING = { id: 'bending_sagging', label: 'Flexão positiva' };

/** Prumo chooses the legs, and no stirrup on sale is too thick for so wide a beam. */
const MET_BY_CHOICE = ['stirrup_legs', 'stirrup_size'];

const ofStrap = (check: Check): Check => ({
  ...check,
  id: STRAP_PREFIX + check.id,
  label: `Viga: ${check.label.toLowerCase()}`,
});

function checkStrap({ input, materials, loading, lever }: StrapBrief, size: Size): Strap {
  const { concrete, cover } = materials;
  const each = loading.ultimate.map((forces) => effectsOf(lever, forces, size));
  const most = (of: (effects: StrapEffects) => number): number => Math.max(...each.map(of));
  const effects = largestBy(each, ({ hogging }) => hogging);
  const sagging = most(({ M }) => M) + (designValue(spanWeight(lever, size)) * (reachOf(lever) - lever.width)) / 8;
  const spanShear = most((one) => one.spanShear);
  const Vd = Math.max(
    spanShear,
    most(({ faceShear }) => faceShear),
  );
  const bond = topBond(size.h);
  const room = lever.gap + lever.column - cover;
  const longestLeg = size.h - 2 * cover;
  const anchored = BEAM_BAR_DIAMETERS.filter((bar) => basicAnchorage(concrete, CA50, bar, bond) <= room + longestLeg);
  const given = { stirrupDiameter: input.stirrups?.diameter, stirrupSpacing: input.stirrups?.spacing };
  // The live load's share is unknown here, so cracks are checked under the whole service load.
  const rare = Math.max(...loading.characteristic.map((forces) => effectsOf(lever, forces, size).hogging));
  const known = { tension: input.strapBars, counts: 'never', thickestAnchored: Math.max(0, ...anchored) } as const;
  const { cage, built: top } = withStirrup(
    { materials, tee: teeOf(size, undefined) },
    Vd,
    given,
    (within) => chooseBars(within, { Md: effects.hogging, hogging: true, frequent: rare }, known),
    ({ d }) => d,
  );
  const bottom = chooseBars(cage, { Md: sagging, hogging: false }, { counts: 'never' });
  const onFooting = checkBeamShear(cage, { d: top.d, Vd }, given);
  const inSpan = checkBeamShear(cage, { d: top.d, Vd: spanShear }, given);
  const endOf = ({ tension, demand }: BeamSection, force: number, within: number): FixedEndAnchorage =>
    fixedEndAnchorage(
      { concrete, groups: [groupOf(tension.bars)], bond: demand.hogging ? bond : 'good' },
      force,
      'beam',
      within,
    );
  const pullOf = (bent: BeamSection): number => usageOf(bent) * bent.area * bent.fyd;
  const outerEnd = endOf(top, pullOf(top), room);
  const innerEnd = endOf(top, spanShear, 2 * INNER_BEARING - cover);
  const bottomEnd = endOf(bottom, pullOf(bottom), room);
  const section = [
    ...top.checks,
    ...[...onFooting.checks, ...inSpan.checks].filter(({ id, pass }) => !pass || !MET_BY_CHOICE.includes(id)),
    ...bottom.checks.map((check) => (check.id === RULES.bending.id ? { ...check, ...SAGGING } : check)),
    atLeast(RULES.deepBeam, lever.distance / size.h, leastSlenderness(false)),
  ];
  const ends = [outerEnd, innerEnd, bottomEnd].flatMap(({ straight, entry, leg, leastEntry }) => [
    atMost(ANCHORAGE, leg === 0 ? straight : entry + leg, entry + longestLeg),
    ...(entry < leastEntry - EPSILON ? [atMost(ANCHORAGE, leastEntry, entry)] : []),
  ]);
  return {
    lever,
    size,
    cage,
    effects,
    top,
    bottom,
    onFooting,
    inSpan,
    outerEnd,
    innerEnd,
    bottomEnd,
    skin: skinBars(cage, top.d),
    checks: worstOfEach([...section.map(ofStrap), ...ends]),
    isOrdinary: input.strapBars !== undefined || isOrdinary(top),
  };
}

/** The beam is this much wider than the column, so that its bars pass round the starters. */
export const leastStrapWidth = (column: number): number => column + 5 * cm;

const DEEPEST = 2;
const MOST_WIDENINGS = 10;
const MOST_SIZES = 25;

/** From the least section, growing in depth up to three times the width, and then in both. */
function* sizesFrom(least: Size): Generator<Size> {
  for (let wider = 0; wider <= MOST_WIDENINGS; wider++) {
    const b = least.b + wider * SIZE_STEP;
    const deepest = Math.max(least.h, Math.min(DEEPEST, 3 * b));
    for (let h = least.h; h <= deepest + EPSILON; h = roundUpTo(h + SIZE_STEP, SIZE_STEP)) yield { b, h };
  }
}

/** Spares the whole check to a section that is plainly too small for ordinary steel, or for its struts. */
function mayServe({ materials: { concrete }, loading, lever }: StrapBrief, size: Size): boolean {
  return loading.ultimate.every((forces) => {
    const { hogging, faceShear } = effectsOf(lever, forces, size);
    const force = concrete.fcd * size.b * size.h;
    return hogging < 0.19 * force * size.h && faceShear < 0.23 * force;
  });
}

export function designStrap(brief: StrapBrief, leastDepth: number): Strap {
  if (brief.input.strap) return checkStrap(brief, brief.input.strap);
  const least = {
    b: roundUpTo(leastStrapWidth(brief.loading.sides.y), SIZE_STEP),
    h: roundUpTo(leastDepth, SIZE_STEP),
  };
  const all = [...sizesFrom(least)];
  const likely = all.filter((size) => mayServe(brief, size)).sort((one, other) => one.b * one.h - other.b * other.h);
  return smallestSize(likely.length > 0 ? likely.slice(0, MOST_SIZES) : all.slice(-1), (size) =>
    checkStrap(brief, size),
  );
}
