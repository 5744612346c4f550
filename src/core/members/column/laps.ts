// The laps of a column's bars. All are lapped together above each floor, so those in tension take α0t = 2.
import { lapOf, type Lap } from '../../concrete/laps.js';
import { resistanceAlong, type Failure } from '../../mechanics/biaxial/resistance.js';
import { cornerReach } from '../../mechanics/biaxial/resultant.js';
import type { BiaxialSection, Forces } from '../../mechanics/biaxial/section.js';
import { tiesAtLap } from '../../standards/columns.js';
import type { Concrete } from '../../standards/concrete.js';
import { EPSILON } from '../../units.js';
import { momentOf } from './bending.js';
import { COLUMN_FYD, type Cage } from './cage.js';
import { forcesAt, type DesignForces } from './moments.js';

export interface ColumnLap {
  /** The stress that this storey's resistance counts on in its most stretched bar; zero if it counts on none. */
  readonly tension: number;
  /** For this storey, and for the one above if that is known. */
  readonly needed: Lap;
  /** As built. */
  readonly length: number;
  /** The ties in each end third of the lap. */
  readonly endTies: number;
}

/** Within its kern, a rectangle has no tension. */
const isOutsideKern = ({ width, height }: BiaxialSection, { N, Mx, My }: Forces): boolean =>
  Math.abs(Mx) / width + Math.abs(My) / height > N / 6;

function needsTensionSteel(section: BiaxialSection, forces: Forces): boolean {
  const steelStress = (strain: number): number => Math.max(0, section.laws.steelStress(strain));
  const failure = resistanceAlong({ ...section, laws: { ...section.laws, steelStress } }, forces);
  return !failure || momentOf(failure) < momentOf(forces);
}

function greatestTension(section: BiaxialSection, { towards, plane }: Failure): number {
  const farthest = Math.max(...section.bars.map(({ x, y }) => -x * towards.x - y * towards.y));
  return -section.laws.steelStress(plane.top - plane.curvature * (cornerReach(section, towards) + farthest));
}

/**
 * The tension that the laps must pass on: that of the failure which gives MRd, at each end that the moments stretch. The
 * section between the ends counts too if it needs bars in tension, since it is the fixed end of a cantilever.
 */
export function lappedTension(section: BiaxialSection, { compressions, tensions }: DesignForces): number {
  if (tensions.length > 0) return COLUMN_FYD;
  let tension = 0;
  const count = (forces: Forces, isEnd: boolean): void => {
    if (tension >= COLUMN_FYD || !isOutsideKern(section, forces)) return;
    const failure = resistanceAlong(section, forces);
    const stress = failure ? greatestTension(section, failure) : 0;
    if (stress > tension && (isEnd || needsTensionSteel(section, forces))) tension = stress;
  };
  // The lightest combination goes first: its bars mostly yield, which settles it.
  for (const compression of compressions.toSorted((one, other) => one.Nd - other.Nd)) {
    if (tension >= COLUMN_FYD) break;
    const { Nd, b, h } = compression;
    count({ N: Nd, Mx: b.ends.top, My: h.ends.top }, true);
    count({ N: Nd, Mx: b.ends.base, My: h.ends.base }, true);
    count(forcesAt(compression, 'middle'), false);
  }
  return tension;
}

/** The same bars are compressed on the other face, or under another load, so the longer of the two laps holds. */
function neededLap(concrete: Concrete, diameter: number, tension: number): Lap {
  const compressed = lapOf({ concrete, diameter, bond: 'good', stress: 'compression' });
  const stretched = lapOf({ concrete, diameter, bond: 'good', stress: 'tension', usage: tension / COLUMN_FYD });
  return stretched.exact > compressed.exact + EPSILON ? stretched : compressed;
}

export interface LapConditions {
  /** The length that was given, to be checked. */
  readonly lap?: number | undefined;
  /** The storey above. The lap to it goes by its stress and by this storey's bars, which are the thicker. */
  readonly above?: { readonly lap: ColumnLap } | undefined;
}

export function columnLap(
  { bars, tie }: Cage,
  concrete: Concrete,
  tension: number,
  { lap, above }: LapConditions,
): ColumnLap {
  const needed = neededLap(concrete, bars.diameter, above ? Math.max(tension, above.lap.tension) : tension);
  const endTies = Math.ceil(tiesAtLap(bars.diameter, tie.diameter) / 2 - EPSILON);
  return { tension, needed, length: lap ?? needed.length, endTies };
}
