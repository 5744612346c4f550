// The stress-strain laws and ultimate strains with which a section is integrated under axial force and bending.
import type { StrainPlane, UltimateLaws } from '../mechanics/biaxial/section.js';
import { designStress, STEEL_STRAIN_LIMIT } from './bending.js';
import type { Concrete } from './concrete.js';

/** The parabola-rectangle law (NBR 6118, 8.2.10.1). Compression is positive. */
function parabolaRectangle({ peakStress, peakStrain, parabolaExponent }: Concrete, strain: number): number {
  if (strain <= 0) return 0;
  if (strain >= peakStrain) return peakStress;
  const rest = 1 - strain / peakStrain;
  return peakStress * (1 - (parabolaExponent === 2 ? rest * rest : rest ** parabolaExponent));
}

/** A third of the stages turns about each pivot of 17.2.2: the farthest bar, the compressed corner, then point C. */
function failurePlane(concrete: Concrete, stage: number, depth: number, barDepth: number): StrainPlane {
  const { ultimateStrain, peakStrain } = concrete;
  const span = ultimateStrain + STEEL_STRAIN_LIMIT;
  const third = 3 * stage;
  if (third <= 1) return { top: third * span - STEEL_STRAIN_LIMIT, curvature: (third * span) / barDepth };
  if (third <= 2) {
    const balanced = (barDepth * ultimateStrain) / span;
    return { top: ultimateStrain, curvature: ultimateStrain / (balanced + (third - 1) * (depth - balanced)) };
  }
  const left = 3 - third;
  return { top: peakStrain + left * (ultimateStrain - peakStrain), curvature: (left * ultimateStrain) / depth };
}

/** The laws of a section under axial force and bending, at the ultimate limit state. */
export const ultimateLaws = (concrete: Concrete, fyd: number): UltimateLaws => ({
  concreteStress: (strain) => parabolaRectangle(concrete, strain),
  plateauStrain: concrete.peakStrain,
  plateauStress: concrete.peakStress,
  steelStress: (strain) => designStress(strain, fyd),
  failurePlane: (stage, depth, barDepth) => failurePlane(concrete, stage, depth, barDepth),
});
