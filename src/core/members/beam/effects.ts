// All that a beam's check needs of an analysis: its effects by combination. They may change sign anywhere.
import type { LineEffects } from '../../actions/line-effects.js';
import type { CarriedBeam } from '../../concrete/suspension.js';
import { itemAt } from '../../lists.js';
import type { BeamLine, Diagram, Extremes, Load } from '../../mechanics/beam/index.js';
import type { Stretch } from '../../mechanics/geometry.js';
import type { BeamSpec } from './spec.js';

/** A combination in service. Its moments crack the beam, and the stiffness that is left sets its deflection. */
export interface ServiceEffects {
  readonly moment: Extremes;
  /** Immediate and downward, for an EI in each span. */
  readonly deflection: (stiffnesses: readonly number[]) => Diagram;
}

export interface DeflectionEffects {
  readonly quasiPermanent: ServiceEffects;
  /** Left out, the beam has no live load. */
  readonly live?: { readonly rare: ServiceEffects; readonly permanent: ServiceEffects } | undefined;
  /** The dead load that comes before the walls. It must be there if a span carries one. */
  readonly beforeWalls?: ServiceEffects | undefined;
  /** The first natural frequency, for an EI in each span. */
  readonly frequency: (stiffnesses: readonly number[]) => number;
}

/** Along the whole beam, from its left end. Sagging is positive. */
export interface BeamEffects {
  /** The outermost of all the ultimate combinations. */
  readonly ultimate: LineEffects;
  /** The moments that set the width of cracks. */
  readonly frequent: Extremes;
  /** Lazy, since a size that fails in strength is never asked for it. */
  readonly service: () => DeflectionEffects;
  /** Where a concentrated load can stand. Near a support, it cancels the relief of the stirrups. */
  readonly pointLoads: readonly number[];
  /** The design torque that equilibrium needs. Left out, there is none: torsion of compatibility is dropped. */
  readonly torque?: Extremes | undefined;
  /** The beams that hang from this one. Their forces are among its loads too. */
  readonly carried?: readonly CarriedBeam[] | undefined;
}

export function pointsOf(loads: readonly Load[]): number[] {
  const places: number[] = [];
  for (const load of loads) if (load.kind === 'point') places.push(load.at);
  return places;
}

/** From the start of the first stretch to the end of the last. */
export const hullOf = (stretches: readonly Stretch[]): Stretch | undefined =>
  stretches.length === 0 ? undefined : { from: itemAt(stretches, 0).from, to: itemAt(stretches, -1).to };

/** Where a span sags most: a point, or the level stretch between two loads. */
export function peakStretch(moment: Extremes, { from, to }: Stretch): Stretch {
  const { x, value } = moment.highest(from, to);
  return hullOf(moment.above(value * (1 - 1e-6), from, to)) ?? { from: x, to: x };
}

/** The beam on its supports, with an EI in each span. */
export const lineWith = ({ spans, nodes }: BeamSpec, stiffnesses: readonly number[]): BeamLine => ({
  spans: spans.map(({ length, index }) => ({ length, stiffness: itemAt(stiffnesses, index) })),
  supports: nodes.map(({ kind }) => kind),
});
