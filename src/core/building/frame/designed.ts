// A structure once it is analysed and designed.
import type { ByCase } from '../../actions/combinations.js';
import type { Check } from '../../check.js';
import type { Size } from '../../concrete/beam-sizes.js';
import type { Load } from '../../mechanics/beam/index.js';
import type { ByAxis, Stretch } from '../../mechanics/geometry.js';
import type { Beam } from '../../members/beam/index.js';
import type { ColumnDetail } from '../../members/column/index.js';
import type { ColumnBase } from '../../members/foundation/index.js';
import type { Quantities, Report } from '../../report.js';
import type { PlannedBeam, PlannedColumn, Structure } from '../structure.js';
import type { Analysis } from './analysis.js';
import type { Site } from './site.js';
import type { Stability } from './stability.js';

interface FramedMember<Detail> {
  readonly mark: string;
  readonly storey: number;
  /** The same as in its report. Read these, and leave the report to whoever opens the member. */
  readonly checks: readonly Check[];
  readonly quantities: Quantities;
  readonly report: () => Report<Detail>;
}

interface FramedBeamDetail extends Beam {
  /** Characteristic, with its own weight and with what the beams that it carries put on it. */
  readonly loads: ByCase<readonly Load[]>;
}

export interface FramedBeam extends FramedMember<FramedBeamDetail> {
  readonly planned: PlannedBeam;
  readonly size: Size;
  /** The largest of its spans. */
  readonly camber: number;
  /** Each span, with its long-term deflection before camber, and whether it ends and meets other beams only on columns. */
  readonly sags: readonly (Stretch & { readonly deflection: number; readonly isOnColumns: boolean })[];
}

/** One length of a column: the one under that storey's beams. Storey 0 runs from the foundation to the ground beams. */
export interface FramedLift extends FramedMember<ColumnDetail> {
  readonly planned: PlannedColumn;
  /** The same in all the lifts of a column. Its own b lies along x. */
  readonly sides: ByAxis<number>;
  /** Characteristic, at its foot, from gravity alone. */
  readonly load: ByCase<number>;
  readonly lap: number;
}

/** What the frame as a whole adds to a building's report. Its checks are those of stability and drift. */
export type FrameReport = Pick<Report, 'checks' | 'values' | 'summary' | 'assumed' | 'notChecked' | 'warnings'> &
  Required<Pick<Report, 'steps' | 'tables'>>;

export interface DesignedStructure {
  readonly structure: Structure;
  readonly site: Site;
  /** Level by level, in the order of the `Structure`. */
  readonly beams: readonly FramedBeam[];
  /** Column by column, each from the foundation up. */
  readonly lifts: readonly FramedLift[];
  /** One for each column, in the order of the `Structure`. */
  readonly bases: readonly ColumnBase[];
  /** Characteristic. */
  readonly ownWeight: { readonly beams: number; readonly columns: number };
  readonly analysis: Analysis;
  readonly stability: Stability;
  readonly report: FrameReport;
  /** The same structure with the given sizes grown as far as they must be, if that makes everything pass. */
  readonly mended: () => DesignedStructure | undefined;
}
