// A reinforced rectangle in biaxial bending: its geometry, its laws and its forces.

/** Coordinates start at the centre of the section. Compression is positive, in strains, stresses and forces. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

interface PlacedBar extends Point {
  readonly area: number;
}

/** A plane of strain, seen along its steepest slope: the strain at the most compressed corner, and its fall per metre. */
export interface StrainPlane {
  readonly top: number;
  readonly curvature: number;
}

/** What a standard says of the materials, and of the strains at which a section fails. */
export interface UltimateLaws {
  /** Concrete takes no tension. Its stress is smooth up to `plateauStrain` and constant beyond it. */
  readonly concreteStress: (strain: number) => number;
  readonly plateauStrain: number;
  readonly plateauStress: number;
  readonly steelStress: (strain: number) => number;
  /**
   * The planes of failure, from uniform tension at `stage` 0 to uniform compression at 1. The depths, of the
   * section and of its farthest bar, are measured from the most compressed corner.
   */
  readonly failurePlane: (stage: number, depth: number, barDepth: number) => StrainPlane;
}

/** A rectangle, `width` along x, whose bars are symmetric about both axes. Bars do not displace concrete. */
export interface BiaxialSection {
  readonly width: number;
  readonly height: number;
  readonly bars: readonly PlacedBar[];
  readonly laws: UltimateLaws;
}

/** Each moment is named by its lever arm: `Mx` is ∫σ x dA, which bends the width. */
export interface Forces {
  readonly N: number;
  readonly Mx: number;
  readonly My: number;
}
