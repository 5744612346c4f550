// The bars, ties and cross-ties of one storey of a column, as they are cut and bent.
import { closedStirrup, crossTie, lappedPieces, withMarks, type Bar, type UnmarkedBar } from '../../concrete/bar.js';
import { measure } from '../../format.js';
import { itemAt } from '../../lists.js';
import { EPSILON } from '../../units.js';
import { crossTieOffsets, type Cage } from './cage.js';
import type { ColumnLap } from './laps.js';
import { otherSide, SIDES } from './loading.js';

/**
 * The bars either rise past the floor above for the next storey, or turn into the beam for the same length. A stub has none
 * of its own: the foundation's starters run `through` it, and are lapped above.
 */
export type TopEnd = 'lapped' | 'bent' | 'through';

const FLOOR = 'piso';
const MAIN = 'longitudinal';
const TIES = 'estribo';
const LAP_TIES = 'estribo das emendas';

/** Bars that would be longer than stock come in pieces, each lapped to the next. */
function mainBars({ bars, cover }: Cage, lap: number, height: number, top: TopEnd): UnmarkedBar[] {
  if (top === 'through') return [];
  const rise = top === 'bent' ? height - cover : height + lap;
  const leg = top === 'bent' ? lap : 0;
  const pieces = lappedPieces(rise, lap, leg);
  const main: UnmarkedBar[] = [];
  for (let piece = 0; piece < pieces.count; piece++) {
    const turns = leg > 0 && piece === pieces.count - 1;
    main.push({
      role: `${MAIN}, ${turns ? 'com dobra para dentro da viga' : 'com espera'} de ${measure(lap, 'cm')}`,
      diameter: bars.diameter,
      count: bars.count,
      shape: [[0, 0], [0, pieces.length], ...(turns ? [[leg, pieces.length] as const] : [])],
      start: { from: FLOOR, distance: piece * (pieces.length - lap) },
    });
  }
  return main;
}

export function unmarkedBars(cage: Cage, lap: ColumnLap, height: number, top: TopEnd = 'lapped'): UnmarkedBar[] {
  const { sides, cover, tie } = cage;
  const { diameter, spacing } = tie;
  const main = mainBars(cage, lap.length, height, top);
  const levels = Math.ceil(height / spacing - EPSILON);
  const start = { from: FLOOR, distance: 0 };
  const shape = closedStirrup(sides.b - 2 * cover, sides.h - 2 * cover, diameter);
  const added = Math.max(0, lap.endTies - Math.floor(lap.length / 3 / spacing + EPSILON));
  const bars: UnmarkedBar[] = [
    ...main,
    { role: TIES, diameter, count: levels, shape, spacing, start },
    ...SIDES.map((face) => ({
      role: `grampo paralelo a ${otherSide(face)}`,
      diameter,
      count: levels * crossTieOffsets(cage, face).length,
      shape: crossTie(sides[otherSide(face)] - 2 * cover, diameter),
      spacing,
      start,
    })),
    {
      role: LAP_TIES,
      diameter,
      count: 2 * added * main.length,
      shape,
      start,
    },
  ];
  return bars.filter(({ count }) => count > 0);
}

export const columnBars = (cage: Cage, lap: ColumnLap, height: number, top?: TopEnd): Bar[] =>
  withMarks(unmarkedBars(cage, lap, height, top));

/** Those bars by what they do. The main ones are from the floor up, and a lap's added ties go in its two end thirds. */
export function columnSteel(bars: readonly Bar[]): { main: Bar[]; ties: Bar; lapTies: Bar | undefined } {
  const main = bars.filter(({ role }) => role.startsWith(MAIN));
  return { main, ties: itemAt(bars, main.length), lapTies: bars.find(({ role }) => role === LAP_TIES) };
}
