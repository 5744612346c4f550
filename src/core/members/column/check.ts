// Every check of one storey of a column, given its section, its steel and the forces of each combination.
import { areaOf } from '../../catalogue/bars.js';
import { atLeast, atMost, rule, type Check } from '../../check.js';
import { durabilityChecks, type Materials } from '../../concrete/materials.js';
import { RULES } from '../../concrete/rules.js';
import { flatMapped, largestBy } from '../../lists.js';
import { axialLimits } from '../../mechanics/biaxial/resistance.js';
import type { BiaxialSection } from '../../mechanics/biaxial/section.js';
import { compressionLap, tensionLap } from '../../standards/anchorage.js';
import { leastHorizontalGap } from '../../standards/bar-spacing.js';
import {
  COLUMN_BAR_SIZES,
  COLUMN_BAR_SPACING,
  COLUMN_SIZES,
  COLUMN_TIES,
  LEAST_COLUMN_AREA,
  LEAST_COLUMN_SIDE,
  leastColumnSteel,
  mostColumnSteel,
  thickestColumnBar,
  THINNEST_COLUMN_BAR,
  thinnestTie,
  widestColumnBarSpacing,
  widestTieSpacing,
} from '../../standards/columns.js';
import { worstTension, type BendingResult, type Tension } from './bending.js';
import { COLUMN_FYD, leastSideOf, pitchOf, type Cage } from './cage.js';
import { demandsOn } from './demands.js';
import { columnLap, type ColumnLap, type LapConditions } from './laps.js';
import type { BySide, ColumnLoading } from './loading.js';
import { type Compression, type DesignForces } from './moments.js';
import { checkShear, type ColumnShear } from './shear.js';

/** One storey of a column, with nothing left to choose. */
export interface Column {
  readonly loading: ColumnLoading;
  readonly materials: Materials;
  readonly cage: Cage;
}

export interface CheckedColumn extends Column {
  readonly forces: DesignForces;
  readonly section: BiaxialSection;
  readonly NRd: number;
  /** The worst combination of each situation, and the worst of them all. */
  readonly bending: readonly BendingResult[];
  readonly governing: Compression;
  readonly tension: Tension | undefined;
  readonly shear: ColumnShear;
  readonly lap: ColumnLap;
  readonly checks: readonly Check[];
}

const AXIAL = rule('strength', 'axial', 'Compressão', 'kN', RULES.bending.clause);
const LAPS = {
  tension: rule('strength', 'anchorage_lap', 'Emenda', 'cm', tensionLap.source),
  compression: rule('strength', 'anchorage_lap', 'Emenda', 'cm', compressionLap.source),
};
const LEAST_SIDE = rule('detailing', 'side_min', 'Menor lado', 'cm', COLUMN_SIZES);
const LEAST_AREA = rule('detailing', 'area_min', 'Área da seção', 'cm²', COLUMN_SIZES);
const LEAST_STEEL = { ...RULES.leastSteel, clause: leastColumnSteel.source };
const MOST_STEEL = { ...RULES.mostSteel, label: 'Aço nas emendas', clause: mostColumnSteel.source };
const THINNEST_BAR = rule('detailing', 'bar_size_min', 'Bitola mínima', 'mm', COLUMN_BAR_SIZES);
const THICKEST_BAR = { ...RULES.slabBarSize, clause: COLUMN_BAR_SIZES };
const BARS_FIT = { ...RULES.barsFit, clause: COLUMN_BAR_SPACING };
const BAR_SPACING = rule('detailing', 'bar_spacing', 'Distância das barras', 'cm', COLUMN_BAR_SPACING);
const TIE_SIZE = rule('detailing', 'tie_size', 'Bitola do estribo', 'mm', COLUMN_TIES);
const TIE_SPACING = rule('detailing', 'tie_spacing', 'Passo dos estribos', 'cm', COLUMN_TIES);

/** Every bar is lapped at the same level, above each floor, which doubles the steel there. */
const BARS_AT_A_LAP = 2;

export const sizeChecks = (sides: BySide<number>): Check[] => [
  atLeast(LEAST_SIDE, leastSideOf(sides), LEAST_COLUMN_SIDE),
  atLeast(LEAST_AREA, sides.b * sides.h, LEAST_COLUMN_AREA),
];

/** The rules that do not depend on where the bars are. */
export const amountChecks = ({ sides, bars }: Pick<Cage, 'sides' | 'bars'>, Nd: number): Check[] => [
  atLeast(LEAST_STEEL, areaOf(bars), leastColumnSteel(Nd, COLUMN_FYD, sides.b * sides.h)),
  atMost(MOST_STEEL, BARS_AT_A_LAP * areaOf(bars), mostColumnSteel(sides.b * sides.h)),
  atLeast(THINNEST_BAR, bars.diameter, THINNEST_COLUMN_BAR),
  atMost(THICKEST_BAR, bars.diameter, thickestColumnBar(leastSideOf(sides))),
];

export function spacingChecks(cage: Cage): Check[] {
  const alongB = pitchOf(cage, 'b');
  const alongH = pitchOf(cage, 'h');
  const { diameter } = cage.bars;
  return [
    atLeast(BARS_FIT, Math.min(alongB, alongH) - diameter, leastHorizontalGap(diameter)),
    atMost(BAR_SPACING, Math.max(alongB, alongH), widestColumnBarSpacing(leastSideOf(cage.sides))),
  ];
}

export const tieChecks = (tie: Cage['tie'], bar: number, leastSide: number): Check[] => [
  atLeast(TIE_SIZE, tie.diameter, thinnestTie(bar)),
  atMost(TIE_SPACING, tie.spacing, widestTieSpacing(leastSide, bar)),
];

export function checkColumn(
  { loading, materials, cage }: Column,
  laps: LapConditions = {},
  demands = demandsOn(cage.sides, materials.concrete, loading),
): CheckedColumn {
  const { concrete } = materials;
  const { forces } = demands;
  const { bent, lappedTension } = demands.on(cage);
  const { section } = bent;
  const NRd = axialLimits(section).compression;
  const bending = bent.worstOfEach(flatMapped(demands.bending, (each) => each));
  const tension = worstTension(section, forces.tensions);
  const shear = checkShear(cage, concrete, demands.shear);
  const lap = columnLap(cage, concrete, lappedTension(), laps);
  const checks = [
    ...bending.map(({ check }) => check),
    ...(tension ? [tension.check] : []),
    atMost(AXIAL, forces.greatestNd, NRd),
    ...shear.checks,
    ...(laps.lap === undefined ? [] : [atLeast(LAPS[lap.needed.stress], laps.lap, lap.needed.exact)]),
    ...sizeChecks(cage.sides),
    ...amountChecks(cage, forces.greatestNd),
    ...spacingChecks(cage),
    ...tieChecks(cage.tie, cage.bars.diameter, leastSideOf(cage.sides)),
    ...durabilityChecks(materials),
  ];
  const governing = largestBy(bending, ({ check }) => check.ratio).compression;
  return { loading, materials, cage, forces, section, NRd, bending, governing, tension, shear, lap, checks };
}
