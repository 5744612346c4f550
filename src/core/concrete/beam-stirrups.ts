// A beam's stirrups: the choice of their bar and legs, and their check at one section.
import { barArea, describeSpaced, steelOf } from '../catalogue/bars.js';
import { atLeast, atMost, rule } from '../check.js';
import { measure } from '../format.js';
import type { Optional } from '../given.js';
import { flatMapped } from '../lists.js';
import { longestUnbraced } from '../standards/bar-spacing.js';
import {
  STIRRUP_DETAILING,
  STIRRUP_DIAMETERS,
  stirrupDemand,
  thickestStirrup,
  THINNEST_STIRRUP,
  widestLegSpacing,
  type Stirrups,
  type Web,
} from '../standards/stirrups.js';
import { cm, EPSILON } from '../units.js';
import { closedStirrup, crossTie, type UnmarkedBar } from './bar.js';
import type { BeamSection } from './beam-section.js';
import type { Cage, StirrupShape } from './cage.js';
import { RULES } from './rules.js';
import { checkStirrups, chooseStirrupSpacing, type ShearDemand, type StirrupShear } from './shear.js';
import { outerLegArea, twistedStirrupChecks, type Twist } from './torsion.js';

/** With `theta`, shear is by model II. */
export type StirrupInput = Optional<{ stirrupDiameter: number; stirrupSpacing: number; legs: number; theta: number }>;

/** Closer stirrups leave no room for the vibrator, so a thicker bar is tried first. */
const PREFERRED_SPACING = 8 * cm;

const legDistance = (width: number, cover: number, { diameter, legs }: StirrupShape): number =>
  (width - 2 * cover - diameter) / (legs - 1);

/** The fewest legs that are close enough together, then the thinnest bar that need not be crowded. */
function shapeFor(web: Web, cover: number, Vd: number, input: StirrupInput, twist?: Twist): StirrupShape {
  const sizes = STIRRUP_DIAMETERS.filter((size, index) => index === 0 || size <= thickestStirrup(web.width) + EPSILON);
  const thinnest = input.stirrupDiameter ?? THINNEST_STIRRUP;
  const demand = stirrupDemand(web, Vd, steelOf(STIRRUP_DIAMETERS[1] ?? thinnest));
  const { required, VRd2 } = demand;
  const across = legDistance(web.width, cover, { diameter: thinnest, legs: 2 });
  const fewest = input.legs ?? Math.max(2, Math.ceil(across / widestLegSpacing(web.d, Vd, VRd2) - EPSILON) + 1);
  if (input.stirrupDiameter !== undefined) return { diameter: thinnest, legs: fewest };
  const legCounts = input.legs === undefined && web.width >= 30 * cm ? [fewest, fewest + 2] : [fewest];
  const shapes = flatMapped(legCounts, (legs) => sizes.map((diameter) => ({ diameter, legs })));
  const perLeg = (legs: number): number => Math.max(required / legs, twist ? outerLegArea(twist, demand, legs) : 0);
  const roomy = shapes.find(({ diameter, legs }) => barArea(diameter) / perLeg(legs) >= PREFERRED_SPACING);
  return roomy ?? shapes.at(-1) ?? { diameter: thinnest, legs: fewest };
}

/** The stirrup sets d and d sets the stirrup, so `build` runs again for as long as its d asks for a larger one. */
export function withStirrup<Built>(
  bare: Omit<Cage, 'stirrup'>,
  Vd: number,
  input: StirrupInput,
  build: (cage: Cage) => Built,
  depthOf: (built: Built) => number,
  twistOf?: (built: Built) => Twist | undefined,
): { cage: Cage; built: Built } {
  const { concrete, cover } = bare.materials;
  const shapeAt = (d: number, twist?: Twist): StirrupShape =>
    shapeFor({ concrete, width: bare.tee.webWidth, d, theta: input.theta }, cover, Vd, input, twist);
  let stirrup = shapeAt(bare.d ?? bare.tee.height - cover - 0.9 * cm);
  for (let round = 0; ; round++) {
    const cage = { stirrup, ...bare };
    const built = build(cage);
    const next = shapeAt(depthOf(built), twistOf?.(built));
    if (round === 3 || (next.diameter <= stirrup.diameter && next.legs <= stirrup.legs)) return { cage, built };
    stirrup = { diameter: Math.max(next.diameter, stirrup.diameter), legs: Math.max(next.legs, stirrup.legs) };
  }
}

const LEGS = rule('detailing', 'stirrup_legs', 'Distância dos ramos', 'cm', STIRRUP_DETAILING);
const SIZE = rule('detailing', 'stirrup_size', 'Bitola do estribo', 'mm', STIRRUP_DETAILING);

export const SHEAR_CHECKS = [RULES.strut, RULES.stirrups, RULES.leastStirrups, RULES.stirrupSpacing, LEGS, SIZE].map(
  ({ id }) => id,
);

/** The widest spacing that keeps the compression bars of these sections from buckling. */
export const tieSpacingFor = (sections: readonly (BeamSection | undefined)[]): number =>
  Math.min(...sections.map((section) => longestUnbraced(section?.compression?.bars.diameter ?? Infinity)));

interface BeamShearDemand extends Omit<ShearDemand, 'web'> {
  readonly d: number;
  readonly twist?: Twist | undefined;
}

export interface BeamShear extends StirrupShear {
  readonly twist: Twist | undefined;
}

/** The same demand, with the stirrups held close enough for its outer legs to take a torque as well. */
function closedUpFor(twist: Twist | undefined, demand: ShearDemand, { diameter, legs }: StirrupShape): ShearDemand {
  if (!twist) return demand;
  const needed = outerLegArea(twist, stirrupDemand(demand.web, demand.Vd, steelOf(diameter)), legs);
  return { ...demand, spacingLimit: Math.min(demand.spacingLimit ?? Infinity, barArea(diameter) / needed) };
}

/** Spaces the cage's stirrup for one shear force and any torque, unless the spacing was given, and checks it. */
export function checkBeamShear(
  { materials, tee, stirrup }: Cage,
  { d, Vd, peak, spacingLimit, twist }: BeamShearDemand,
  { theta, stirrupSpacing }: StirrupInput,
): BeamShear {
  const { diameter, legs } = stirrup;
  const demand = { Vd, peak, spacingLimit, web: { concrete: materials.concrete, width: tee.webWidth, d, theta } };
  const shear = checkStirrups(
    demand,
    stirrupSpacing === undefined
      ? chooseStirrupSpacing(closedUpFor(twist, demand, stirrup), diameter, legs)
      : { diameter, legs, spacing: stirrupSpacing },
  );
  const checks = [
    ...shear.checks,
    ...(twist ? twistedStirrupChecks(twist, shear) : []),
    atMost(LEGS, legDistance(tee.webWidth, materials.cover, stirrup), widestLegSpacing(d, shear.peak, shear.VRd2)),
    diameter < THINNEST_STIRRUP - EPSILON
      ? atLeast(SIZE, diameter, THINNEST_STIRRUP)
      : atMost(SIZE, diameter, thickestStirrup(tee.webWidth)),
  ];
  return Object.assign(shear, { checks, twist });
}

/** A closed stirrup, and a single-leg tie for each leg past two. */
export function stirrupBars({ tee, materials, stirrup }: Cage, count: number, spacing?: number): UnmarkedBar[] {
  const { diameter, legs } = stirrup;
  const width = tee.webWidth - 2 * materials.cover;
  const height = tee.height - 2 * materials.cover;
  const closed = { role: 'estribo', diameter, count, spacing, shape: closedStirrup(width, height, diameter) };
  const tie = { role: 'ramo interno', diameter, count: count * (legs - 2), spacing, shape: crossTie(height, diameter) };
  return legs > 2 ? [closed, tie] : [closed];
}

export const describeLegs = (legs: number): string => (legs > 2 ? ` de ${legs} ramos` : '');

/** "estribos Ø5 c/15" */
export const describeStirrups = (stirrups: Stirrups): string =>
  `estribos ${describeSpaced(stirrups)}${describeLegs(stirrups.legs)}`;

export const describeModel = (theta: number | undefined): string =>
  theta === undefined ? 'cortante pelo modelo I' : `cortante pelo modelo II, θ = ${measure(theta, '°')}`;
