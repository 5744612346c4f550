// The axial force and the moments that a plane of strain gives rise to in a reinforced rectangle.
import { clamp } from '../../units.js';
import { spend } from '../../work.js';
import { GAUSS_POINTS } from '../numerical.js';
import type { BiaxialSection, Forces, Point, StrainPlane } from './section.js';

/** How far the most compressed corner lies from the centre, along the unit vector `towards`. */
export const cornerReach = (section: BiaxialSection, towards: Point): number =>
  (Math.abs(towards.x) * section.width + Math.abs(towards.y) * section.height) / 2;

/** Round the outline, as parts of the width and the height: where each edge starts, and how it runs. */
const EDGES = [
  { x: 0.5, y: -0.5, dx: 0, dy: 1 },
  { x: 0.5, y: 0.5, dx: -1, dy: 0 },
  { x: -0.5, y: 0.5, dx: 0, dy: -1 },
  { x: -0.5, y: -0.5, dx: 1, dy: 0 },
];

/**
 * Green's theorem turns the area into its outline, in axes turned so that strain grows along u and is constant along v.
 * Each edge is cut where the law changes. A building runs this a hundred thousand times, so the sums stay in one function.
 */
function concreteForces(section: BiaxialSection, towards: Point, { top, curvature }: StrainPlane): Forces {
  const { width, height, laws } = section;
  const { x: cos, y: sin } = towards;
  const atCentre = top - curvature * cornerReach(section, towards);
  let N = 0;
  let Mu = 0;
  let Mv = 0;
  for (const { x, y, dx, dy } of EDGES) {
    const u0 = x * width * cos + y * height * sin;
    const v0 = y * height * cos - x * width * sin;
    const du = dx * width * cos + dy * height * sin;
    const dv = dy * height * cos - dx * width * sin;
    const start = atCentre + curvature * u0;
    const change = curvature * du;
    if (du === 0 || Math.max(start, start + change) <= 0) continue;
    const cracks = change === 0 ? 0 : clamp(-start / change, 0, 1);
    const levels = change === 0 ? 1 : clamp((laws.plateauStrain - start) / change, 0, 1);

    for (const { at, weight } of GAUSS_POINTS) {
      const along = cracks + (levels - cracks) * at;
      const v = v0 + dv * along;
      const force = -laws.concreteStress(start + change * along) * v * du * Math.abs(levels - cracks) * weight;
      N += force;
      Mu += force * (u0 + du * along);
      Mv += (force * v) / 2;
    }

    // On the plateau, the integrals have a closed form.
    const part = change < 0 ? levels : 1 - levels;
    const middle = change < 0 ? part / 2 : 1 - part / 2;
    const v = v0 + dv * middle;
    const weight = -laws.plateauStress * du * part;
    N += weight * v;
    Mu += weight * ((u0 + du * middle) * v + (part * part * du * dv) / 12);
    Mv += (weight * (v * v + (part * part * dv * dv) / 12)) / 2;
  }
  return { N, Mx: Mu * cos - Mv * sin, My: Mu * sin + Mv * cos };
}

/** The forces that a plane of strain gives rise to. `towards` is the unit vector along which strain grows. */
export function resultant(section: BiaxialSection, towards: Point, plane: StrainPlane): Forces {
  spend(0.4 + 0.02 * section.bars.length);
  const atCentre = plane.top - plane.curvature * cornerReach(section, towards);
  let { N, Mx, My } = concreteForces(section, towards, plane);
  for (const { x, y, area } of section.bars) {
    const force = area * section.laws.steelStress(atCentre + plane.curvature * (x * towards.x + y * towards.y));
    N += force;
    Mx += force * x;
    My += force * y;
  }
  return { N, Mx, My };
}
