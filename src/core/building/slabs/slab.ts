// A building's slab, whatever its system: what it is told, what its design gives, and what it puts on the beams.
import type { ByCase } from '../../actions/combinations.js';
import type { Axis, Stretch } from '../../mechanics/geometry.js';
import type { Side } from '../../mechanics/plate/plate.js';
import type { SlabLayout } from '../../members/common/slab-layout.js';
import type { Measured } from '../../members/comparison/index.js';
import type { DeckInput } from '../../members/deck/index.js';
import type { JoistFloor, JoistInput, JoistPanel } from '../../members/joists/index.js';
import type { CantileverInput, RibbedInput, SolidDetail, SolidInput } from '../../members/slabs/index.js';
import { Refusal } from '../../refusal.js';
import type { Report } from '../../report.js';
import type { Member } from '../member.js';
import type { AreaLoads, BalconyBrief, Brief, PanelBrief } from '../plan/brief.js';
import type { SlabWall } from '../plan/walls.js';
import type { PlanRectangle } from '../structure.js';

/** All that it takes to design a slab again, alone. */
export type SlabAlone =
  | { readonly type: 'solid'; readonly input: SolidInput }
  | { readonly type: 'cantilever'; readonly input: CantileverInput }
  | { readonly type: 'lattice' | 'rail'; readonly input: JoistInput }
  | { readonly type: 'ribbed'; readonly input: RibbedInput }
  | { readonly type: 'deck'; readonly input: DeckInput };

/** Equal slabs share one. */
export interface SlabDesign extends Pick<Member, 'quantities' | 'priced'> {
  readonly report: Report<{ readonly layout: () => SlabLayout }>;
  readonly alone: SlabAlone;
  readonly h: number;
  /** Per m². */
  readonly selfWeight: number;
  /** Of a ribbed slab, in words: neither its size nor its lists give them. */
  readonly ribsAndMesh?: string | undefined;
}

/** A load on a beam, placed by the plan's coordinates: per metre of a stretch, or whole if that has no length. */
export interface Bearing extends Stretch, ByCase<number> {
  readonly beam: string;
  /** The beam is designed for it, but other beams already take the same load to the columns. */
  readonly isAllowance?: boolean;
}

/** The least design load of continuous joists on a beam, each span being at its lightest or heaviest. It may be negative. */
export interface LeastBearing extends Stretch {
  readonly beam: string;
  readonly value: number;
}

/** Where a solid panel runs on into another. The moments are characteristic, and per metre. */
export interface SharedEdge {
  readonly side: Side;
  readonly neighbour: string;
  readonly length: number;
  /** Of this panel alone and of the neighbour alone, and the one that both are designed for. */
  readonly own: number;
  readonly other: number;
  readonly balanced: number;
}

export interface OneWayPanel extends PanelBrief {
  readonly direction: Axis;
}

/** Panels one after another along the way that they span. */
export type Run = readonly OneWayPanel[];

/** The joists of one band of a field, from where they start to where they stop. */
export interface JoistLine {
  readonly run: Run;
  readonly band: Stretch;
  /** Those that lie side by side under parallel walls have a band of no width. */
  readonly parallelWalls: readonly SlabWall[];
  readonly crossWalls: readonly SlabWall[];
}

export interface DesignedLine extends JoistLine {
  readonly report: Report<JoistFloor>;
  readonly alone: SlabAlone;
}

/**
 * A panel or a balcony. A two-way slab keeps the plan's sides. One that spans one way has its own x from the left if it
 * spans along x, and else from the top, with its own y from the left.
 */
export interface Slab extends SlabDesign {
  readonly mark: string;
  readonly area: PlanRectangle;
  /** For a balcony, the one that holds it. */
  readonly panel: PanelBrief;
  readonly balcony?: BalconyBrief;
  readonly solid?: SolidDetail | undefined;
  /** How its joists are laid, and the lines that cross it. Its report is that of the one that governs. */
  readonly joists?: JoistPanel & { readonly lines: readonly DesignedLine[]; readonly governing: DesignedLine };
  readonly sharedEdges?: readonly SharedEdge[];
  readonly loads: AreaLoads;
  /** In kN: its weight and all that stands on it, added up from its geometry. */
  readonly applied: ByCase<number>;
  readonly bearings: readonly Bearing[];
  readonly leastBearings?: readonly LeastBearing[];
}

/** Whether any of its joists are continuous with another panel's. */
export const runsOn = ({ joists }: Slab): boolean => joists?.lines.some(({ run }) => run.length > 1) === true;

export const unsupportedWall = (mark: string, message: string): Refusal =>
  new Refusal('unsupported', `${message} Para fazê-la maciça: laje:${mark}@macica.`, { option: 'parede' });

/** What every slab of the building is told, whatever its system. */
export const slabBasis = <Loads>({ input, materials }: Brief, loads: Loads, h: number | undefined) => ({
  loadingAge: input.loadingAge,
  camber: input.camber,
  h,
  ...materials,
  ...loads,
});

export const onBeams = ({ supportWidth }: PanelBrief) => ({ supportWidth, spanMeasure: 'centres' }) as const;

export function overArea(
  measured: Pick<Measured, 'quantities' | 'bill'>,
  area: number,
): Pick<SlabDesign, 'quantities' | 'priced'> {
  const { quantities, bill } = measured;
  return {
    quantities: {
      concrete: area * quantities.concrete,
      steel: area * quantities.steel,
      formwork: area * quantities.formwork,
    },
    priced: Object.fromEntries(Object.entries(bill).map(([item, amount]) => [item, area * amount])),
  };
}

/** Per m². */
export const evenLoad = ({ selfWeight }: Pick<SlabDesign, 'selfWeight'>, loads: AreaLoads): ByCase<number> => ({
  dead: selfWeight + loads.finishes,
  live: loads.live,
});

export const times = ({ dead, live }: ByCase<number>, factor: number): ByCase<number> => ({
  dead: dead * factor,
  live: live * factor,
});
