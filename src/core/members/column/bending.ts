// A column's section under axial force and biaxial bending, over all its combinations.
import { atMost, rule, type Check } from '../../check.js';
import { RULES } from '../../concrete/rules.js';
import { onceEach } from '../../lazy.js';
import { flatMapped, groupsOf, largestBy } from '../../lists.js';
import {
  axialLimits,
  failureNearestTo,
  resistanceAlong,
  utilisationCeiling,
  type Failure,
} from '../../mechanics/biaxial/resistance.js';
import type { BiaxialSection, Forces } from '../../mechanics/biaxial/section.js';
import { OWN_CRITERION } from '../../standards/clause.js';
import { MINIMUM_ENVELOPE } from '../../standards/columns.js';
import { EPSILON } from '../../units.js';
import { ENDS, type ColumnEffects, type MinimumRule } from './loading.js';
import { forcesAt, leastEllipse, STATIONS, type Compression, type DesignForces, type Station } from './moments.js';

/** A section along the column, or the ellipse of minimum moments. */
export type Situation = Station | 'least';

const BENDING_RULES = {
  top: { ...RULES.bending, id: 'bending_top', label: 'Flexão no topo' },
  middle: { ...RULES.bending, label: 'Flexão no meio' },
  base: { ...RULES.bending, id: 'bending_base', label: 'Flexão na base' },
  least: rule('strength', 'bending_minimum', 'Momento mínimo', 'kN·m', MINIMUM_ENVELOPE),
};
const TENSION = rule('strength', 'tension', 'Flexotração', '', OWN_CRITERION);

/** One situation of one combination. The forces of the ellipse are its semi-axes. */
export interface BendingDemand {
  readonly situation: Situation;
  readonly compression: Compression;
  readonly forces: Forces;
}

/** The forces of the ellipse are its worst point. */
export interface BendingResult extends BendingDemand {
  /** Absent when the axial force alone crushes the section. */
  readonly failure: Failure | undefined;
  readonly check: Check;
}

export const momentOf = ({ Mx, My }: Forces): number => Math.hypot(Mx, My);

const WITH_ELLIPSE: readonly Situation[] = [...STATIONS, 'least'];

export const bendingDemands = (compression: Compression, minimums: MinimumRule): BendingDemand[] =>
  (minimums === 'envelope' ? WITH_ELLIPSE : STATIONS).map((situation) => ({
    situation,
    compression,
    forces: situation === 'least' ? leastEllipse(compression) : forcesAt(compression, situation),
  }));

/** Where the ray to a failure crosses the ellipse. */
function pointTowards(ellipse: Forces, failure: Failure | undefined): Forces {
  if (!failure) return { ...ellipse, My: 0 };
  const margin = Math.hypot(failure.Mx / ellipse.Mx, failure.My / ellipse.My);
  return { N: ellipse.N, Mx: failure.Mx / margin, My: failure.My / margin };
}

/** With `stopAtVerdict`, the check of an ellipse is true only as to whether it passes. */
export function checkBending(section: BiaxialSection, demand: BendingDemand, stopAtVerdict = false): BendingResult {
  const { situation, compression } = demand;
  const isEllipse = situation === 'least';
  const failure = isEllipse
    ? failureNearestTo(section, demand.forces, stopAtVerdict)
    : resistanceAlong(section, demand.forces);
  const forces = isEllipse ? pointTowards(demand.forces, failure) : demand.forces;
  const check = atMost(BENDING_RULES[situation], momentOf(forces), failure ? momentOf(failure) : 0);
  return { situation, compression, forces, failure, check };
}

/** Up to this many, checking each demand costs less than ranking them. */
const FEW_DEMANDS = 4;

interface Rated {
  readonly demand: BendingDemand;
  readonly ceiling: number;
}

const highestFirst = (one: Rated, other: Rated): number => other.ceiling - one.ceiling;

/**
 * The surface of failure is convex and holds the origin, so less force at no more eccentricity uses less of it. The bars
 * are symmetric, so signs do not count.
 */
const isAsHard = ({ forces: one }: BendingDemand, { forces: other }: BendingDemand): boolean =>
  other.N < one.N + EPSILON &&
  Math.abs(other.Mx) / other.N < Math.abs(one.Mx) / one.N + EPSILON &&
  Math.abs(other.My) / other.N < Math.abs(one.My) / one.N + EPSILON;

/** A section under any of a column's demands. It keeps what it finds, since the check asks again what the search did. */
export class BentSection {
  private readonly checked = onceEach((demand: BendingDemand) => checkBending(this.section, demand));
  private ceilingOf: ReturnType<typeof utilisationCeiling>;

  constructor(
    readonly section: BiaxialSection,
    private readonly forces: DesignForces,
  ) {}

  /** A demand that it does not resist, if there is one. */
  firstUnresisted(demands: readonly BendingDemand[]): BendingDemand | undefined {
    const verdictOn = (demand: BendingDemand): BendingResult =>
      demand.situation === 'least' ? checkBending(this.section, demand, true) : this.checked(demand);
    const doubtful = this.rated(demands).filter(({ ceiling }) => ceiling >= 1);
    const resisted: BendingDemand[] = [];
    for (const { demand } of doubtful.sort(highestFirst)) {
      if (resisted.some((other) => other.situation === demand.situation && isAsHard(other, demand))) continue;
      if (!verdictOn(demand).check.pass) return demand;
      resisted.push(demand);
    }
    return undefined;
  }

  /** The worst combination of each situation, in the order of the demands. */
  worstOfEach(demands: readonly BendingDemand[]): BendingResult[] {
    return groupsOf(this.rated(demands), ({ demand }) => demand.situation).map((alike) => this.worstOf(alike));
  }

  private worstOf(all: readonly Rated[]): BendingResult {
    const first = largestBy(all, ({ ceiling }) => ceiling).demand;
    const checked = [first];
    let worst = this.checked(first);
    for (const { demand, ceiling } of all.filter((each) => each.ceiling > worst.check.ratio).sort(highestFirst)) {
      if (ceiling <= worst.check.ratio || checked.some((other) => isAsHard(other, demand))) continue;
      checked.push(demand);
      const result = this.checked(demand);
      if (result.check.ratio > worst.check.ratio) worst = result;
    }
    return worst;
  }

  /** Each demand with a ceiling on its utilisation, so that most of a frame's need no exact check. */
  private rated(demands: readonly BendingDemand[]): Rated[] {
    const { leastNd, greatestNd } = this.forces;
    const ceilingOf =
      demands.length > FEW_DEMANDS
        ? (this.ceilingOf ??= utilisationCeiling(this.section, leastNd, greatestNd))
        : undefined;
    return demands.map((demand) => ({
      demand,
      ceiling: ceilingOf ? ceilingOf(demand.forces, demand.situation === 'least') : Infinity,
    }));
  }
}

export interface Tension {
  readonly combination: string;
  readonly Nd: number;
  /** At the worse end, and resisted with no axial force. */
  readonly Md: number;
  readonly MRd: number;
  readonly check: Check;
}

/**
 * The worst of the combinations that lift the column, if any does. The straight line from pure tension to pure bending
 * lies inside the section's resistance, which is convex, so the two shares may be added.
 */
export function worstTension(section: BiaxialSection, tensions: readonly ColumnEffects[]): Tension | undefined {
  if (tensions.length === 0) return undefined;
  const { tension: NRd } = axialLimits(section);
  const results = flatMapped(tensions, ({ combination, N, moments: { b, h } }) =>
    ENDS.map((end): Tension => {
      const Md = Math.hypot(b[end], h[end]);
      const failure = resistanceAlong(section, { N: 0, Mx: Md > 0 ? b[end] : 1, My: h[end] });
      const MRd = failure ? momentOf(failure) : 0;
      return { combination, Nd: -N, Md, MRd, check: atMost(TENSION, N / NRd + Md / MRd, 1) };
    }),
  );
  return largestBy(results, ({ check }) => check.ratio);
}
