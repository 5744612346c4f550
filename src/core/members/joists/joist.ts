// A precast joist, lattice or rail: its sole, its steel, and how the rib engine sees that steel.
import { CA60, describeBars, steelOf, type Bars } from '../../catalogue/bars.js';
import { describeTruss, SOLE, type Truss } from '../../catalogue/trusses.js';
import type { Check } from '../../check.js';
import type { Materials } from '../../concrete/materials.js';
import {
  centroidAboveCover,
  joistRowChecks,
  looseGroup,
  trussChecks,
  trussGroup,
  trussWires,
  type RibGroup,
  type RibShape,
} from '../../concrete/rib.js';
import { COVER_RELIEF, EXPOSURES, type Exposure } from '../../standards/durability.js';
import { cm, EPSILON, mm, roundUpTo } from '../../units.js';
import type { BottomSteel } from '../ribs/index.js';
import { PrestressedRail, RAIL, wireGroup, WIRES_IN_A_ROW } from './rail.js';

export type RailKind = 'reinforced' | 'prestressed';

/** The steel that every joist of its kind has, and the bars added to it. */
export type Joist = { readonly added: Bars } & (
  { readonly kind: 'lattice'; readonly truss: Truss } | { readonly kind: RailKind; readonly bars: Bars }
);

/** A factory's tolerance takes a little off the cover of a slab. */
export const joistCover = (kind: Joist['kind'], exposure: Exposure): number =>
  EXPOSURES[exposure][kind === 'prestressed' ? 'prestressedSlabCover' : 'slabCover'] - COVER_RELIEF;

/** A stock joist has the cover of exposure class II, and no room in its sole for more. */
const extraCover = ({ kind }: Joist, cover: number): number => Math.max(0, cover - joistCover(kind, 'II'));

export const isSpecial = (joist: Joist, cover: number): boolean => extraCover(joist, cover) > EPSILON;

/** A special joist's sole is thicker by all the cover that it adds. */
export const soleDepth = (joist: Joist, cover: number): number =>
  (joist.kind === 'lattice' ? SOLE.depth : RAIL.soleDepth) + roundUpTo(extraCover(joist, cover), 0.5 * cm);

/** The truss's two bottom wires, or the rail's bars or wires. */
export const ownBars = (joist: Joist): Bars => (joist.kind === 'lattice' ? trussWires(joist.truss) : joist.bars);

/** The bars that tell one joist of a floor from another: those added to a truss, or a rail's own. */
export const variableBars = (joist: Joist): Bars => (joist.kind === 'lattice' ? joist.added : joist.bars);

export const withVariableBars = (joist: Joist, bars: Bars): Joist =>
  joist.kind === 'lattice' ? { ...joist, added: bars } : { ...joist, bars };

/** Ø6 and Ø7 come in CA-60 and look like Ø6,3 and Ø8, so their grade is spelt out. */
export const describeGraded = (bars: Bars): string =>
  describeBars(bars) + (steelOf(bars.diameter) === CA60 && bars.diameter > 6 * mm - EPSILON ? ' CA-60' : '');

export const describeVariableBars = (joist: Joist): string =>
  joist.kind === 'prestressed' ? describeBars(joist.bars).replace(' ', ' fios ') : describeGraded(variableBars(joist));

function steelGroupsOf(joist: Joist): RibGroup[] {
  const own =
    joist.kind === 'lattice'
      ? trussGroup(joist.truss)
      : joist.kind === 'prestressed'
        ? wireGroup(joist.bars)
        : looseGroup(joist.bars);
  return joist.added.count === 0 ? [own] : [own, looseGroup(joist.added)];
}

/** A joist in its slab. A search lists dozens and reads few, so all is worked out when first read. */
export class JoistSteel implements BottomSteel {
  private grouped: readonly RibGroup[] | undefined;
  private rail: PrestressedRail | undefined;

  constructor(
    readonly joist: Joist,
    private readonly rib: RibShape,
    private readonly materials: Materials,
    private readonly givenD: number | undefined,
  ) {}

  /** The joist's own steel, then the added bars if there are any. */
  get groups(): readonly RibGroup[] {
    return (this.grouped ??= steelGroupsOf(this.joist));
  }

  get d(): number {
    return this.givenD ?? this.rib.h - this.materials.cover - centroidAboveCover(this.groups);
  }

  /** Under the bars: the nominal cover, or what a given `d` leaves. */
  get cover(): number {
    return this.givenD === undefined
      ? this.materials.cover
      : this.rib.h - this.givenD - centroidAboveCover(this.groups);
  }

  get prestressing(): PrestressedRail | undefined {
    const { joist } = this;
    if (joist.kind !== 'prestressed') return undefined;
    return (this.rail ??= new PrestressedRail(this.rib, joist.bars, this.cover, this.materials.exposure));
  }

  get checks(): Check[] {
    const { joist, rib, prestressing } = this;
    if (joist.kind === 'lattice') return trussChecks(joist.truss, joist.added, rib, this.cover);
    if (!prestressing) return joistRowChecks(joist.bars, joist.added, rib);
    const lowestRow = { ...joist.bars, count: Math.min(joist.bars.count, WIRES_IN_A_ROW) };
    return [...joistRowChecks(lowestRow, joist.added, rib), ...prestressing.releaseChecks()];
  }
}

export function describeJoist(joist: Joist): string {
  const own = joist.kind === 'lattice' ? describeTruss(joist.truss) : describeVariableBars(joist);
  return joist.added.count > 0 ? `${own} + ${describeGraded(joist.added)}` : own;
}
