// The foundations of a building, from the forces at the feet of its columns, as members like any other.
import { worst, type Check } from '../../check.js';
import { resolveMaterials } from '../../concrete/materials.js';
import { figure, measure } from '../../format.js';
import { itemAt } from '../../lists.js';
import { AXES, byAxis, type Axis } from '../../mechanics/geometry.js';
import type { CapDetail } from '../../members/cap/index.js';
import { footingReport, type FootingDetail } from '../../members/footing/index.js';
import { envelopeOf, type ColumnBase } from '../../members/foundation/index.js';
import type { PileDetail } from '../../members/pile/index.js';
import type { Quantities, Report } from '../../report.js';
import { soilCover } from '../../standards/foundations.js';
import type { DesignedStructure } from '../frame/index.js';
import type { Member } from '../member.js';
import { GROUND } from '../names.js';
import type { Structure } from '../structure.js';
import { designFootings, groupSliding, markUnder } from './footings.js';
import type { FoundationKind, FoundationsInput } from './input.js';
import { designCaps, pileSpacingCheck, type PlacedCap } from './piles.js';
import { clearanceCheck, pairsOf, touches, type Footprint, type Pair } from './spacing.js';

export type FoundationBody =
  | { readonly shape: 'footing'; readonly detail: FootingDetail }
  | { readonly shape: 'cap'; readonly detail: CapDetail }
  | { readonly shape: 'pile'; readonly detail: PileDetail };

/** A footing, a cap, or all the piles under one cap. */
export interface FoundationMember extends Member {
  readonly kind: 'foundation';
  readonly base: ColumnBase;
  readonly body: FoundationBody;
  /** How many alike it stands for. Its report is of one, and its quantities are of all. */
  readonly count: number;
}

export interface Foundations {
  readonly kind: FoundationKind;
  readonly cover: number;
  readonly members: readonly FoundationMember[];
  /** The ground beams were designed for whatever moments the caps leave to them. */
  readonly areCapsHeld?: boolean;
  /** Of all of them together: their sliding, and the closest pair by each rule. */
  readonly checks: readonly Check[];
  /** The columns of each pair that is too close. */
  readonly crowded: readonly (readonly [ColumnBase, ColumnBase])[];
  /** And of each that only just clears. */
  readonly touching: Foundations['crowded'];
}

function describeForces(base: ColumnBase): string {
  const { least, most, moments, shear } = envelopeOf(base);
  return (
    `Cargas de ${base.mark}, em ${base.characteristic.length} combinações: Nk de ${figure(least, 'kN', 0)} a ${measure(most, 'kN', 0)}; ` +
    `M até ${measure(Math.max(moments.x, moments.y), 'kN·m', 1)}; H até ${measure(Math.max(shear.x, shear.y), 'kN', 1)}. O lado b fica em x`
  );
}

function memberOf(mark: string, base: ColumnBase, report: Report, body: FoundationBody, count = 1): FoundationMember {
  const { concrete, steel, formwork } = body.detail.quantities;
  const quantities: Quantities = { concrete: count * concrete, steel: count * steel, formwork: count * formwork };
  return {
    kind: 'foundation',
    mark,
    storey: GROUND,
    base,
    body,
    count,
    checks: report.checks,
    quantities,
    priced: quantities,
    report: () =>
      body.shape === 'pile'
        ? report
        : {
            ...report,
            // The column's bars are the building's choice, and not something that the user gave.
            given: [],
            requires: [...report.requires, ...report.given],
            summary: [describeForces(base), ...report.summary],
          },
  };
}

function spacingOf<Item extends Footprint & { readonly base: ColumnBase }>(
  all: readonly Item[],
  rules: readonly ((pair: Pair<Item>) => Check)[],
): Pick<Foundations, 'checks' | 'crowded' | 'touching'> {
  const pairs = pairsOf(all);
  const basesOf = ({ both: [one, other] }: Pair<Item>): [ColumnBase, ColumnBase] => [one.base, other.base];
  const byRule = rules.map((check) => pairs.map(check));
  return {
    checks: pairs.length > 0 ? byRule.map(worst) : [],
    crowded: pairs.filter((_, index) => byRule.some((checks) => checks[index]?.pass === false)).map(basesOf),
    touching: pairs.filter(touches).map(basesOf),
  };
}

const piledMembers = ({ mark, base, cap, pile }: PlacedCap): FoundationMember[] => [
  memberOf(mark, base, cap, { shape: 'cap', detail: cap.detail }),
  memberOf(markUnder('ES', base), base, pile, { shape: 'pile', detail: pile.detail }, cap.detail.plan.count),
];

/** A frame that is designed again changes its caps' moments a little, so it is given this much more. */
const MOMENT_TO_SPARE = 1.15;

/** The structure with the moments that its caps leave to the ground beams, if some column has not been given its own. */
export function loadedByCaps(structure: Structure, { members }: Pick<Foundations, 'members'>): Structure | undefined {
  const caps = members.flatMap(({ body }) => (body.shape === 'cap' ? body.detail : []));
  const needed = caps.map(({ reactions, tieBeamMoment }) =>
    byAxis((axis) => (reactions.unbraced.includes(axis) ? tieBeamMoment : 0)),
  );
  const given = (index: number, axis: Axis): number => itemAt(structure.columns, index).capMoments?.[axis] ?? 0;
  if (needed.every((moments, index) => AXES.every((axis) => moments[axis] <= given(index, axis)))) return undefined;
  const columns = structure.columns.map((column, index) => ({
    ...column,
    capMoments: byAxis((axis) => Math.max(given(index, axis), MOMENT_TO_SPARE * itemAt(needed, index)[axis])),
  }));
  return { ...structure, columns };
}

export function designFoundations(
  kind: FoundationKind,
  input: FoundationsInput,
  { structure, site, bases }: DesignedStructure,
): Foundations {
  const { fck, exposure } = structure.materials;
  // A cover that was given for the beams is kept only if the soil asks for no more.
  const materials = resolveMaterials(structure.materials, soilCover);
  const cover = Math.max(materials.cover, materials.leastCover);
  const { allowable, blows, soils, friction, water } = input;
  const shared = { fck, exposure, cover, blows, soils, topDepth: structure.foundationDepth };
  const hasGroundBeams = structure.levels.some(({ storey }) => storey === GROUND);
  if (kind === 'piles') {
    // Ground beams take the moment of a cap on one or two piles only where the frame has not counted on fixed bases.
    const hasTieBeams = site.base === 'pinned' && hasGroundBeams;
    const caps = designCaps(
      { ...shared, water, hasTieBeams, type: input.pileType, diameter: input.pileDiameter },
      bases,
    );
    const members = caps.flatMap(piledMembers);
    const areCapsHeld = !loadedByCaps(structure, { members });
    return { kind, cover, members, areCapsHeld, ...spacingOf(caps, [clearanceCheck, pileSpacingCheck]) };
  }
  const designed = (slidesAsGroup: boolean) =>
    designFootings(input, { ...shared, allowable, friction, slidesAsGroup }, bases);
  const tied = hasGroundBeams ? designed(true) : undefined;
  // A group that slides needs more weight, and gets it where each footing is made to hold by itself.
  const footings = tied && groupSliding(tied).pass ? tied : designed(false);
  const { checks, ...close } = spacingOf(footings, [clearanceCheck]);
  const members = footings.map(({ mark, base, footing }) => {
    const report = footingReport(footing);
    return memberOf(mark, base, report, { shape: 'footing', detail: report.detail });
  });
  return { kind, cover, members, ...close, checks: [...(tied ? [groupSliding(footings)] : []), ...checks] };
}
