// The first natural frequency of a plate, by Rayleigh's quotient.
import { GRAVITY } from '../../units.js';
import { nearestIndex, type PlateField } from './field.js';
import { isConcentrated, type PlateLoad, type Spread } from './plate.js';

/** The part of a unit load that falls to each grid line. */
function sharesOf(positions: readonly number[], spread: Spread): number[] {
  const { from, to, tapers } = spread;
  const nearest = nearestIndex(positions, from);
  return positions.map((position, index) => {
    if (isConcentrated(spread)) return index === nearest ? 1 : 0;
    const low = Math.max(from, (position + (positions[index - 1] ?? position)) / 2);
    const high = Math.min(to, (position + (positions[index + 1] ?? position)) / 2);
    return Math.max(0, high - low) * (tapers ? (to - (low + high) / 2) / (to - from) : 1);
  });
}

/** The first natural frequency in Hz by Rayleigh's quotient, from weights and the deflection that they cause. */
export function rayleighFrequency({ grid, deflection }: PlateField, weights: readonly PlateLoad[]): number {
  let work = 0;
  let inertia = 0;
  for (const { intensity, x, y } of weights) {
    const alongY = sharesOf(grid.y, y);
    for (const [i, share] of sharesOf(grid.x, x).entries()) {
      for (let j = 0; share > 0 && j < alongY.length; j++) {
        const w = deflection[i * alongY.length + j] ?? 0;
        const weight = intensity * share * (alongY[j] ?? 0);
        work += weight * w;
        inertia += weight * w * w;
      }
    }
  }
  return Math.sqrt((GRAVITY * work) / inertia) / (2 * Math.PI);
}
