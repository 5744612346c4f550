// Numerical methods that several solvers share: a root by halving, and the points of an integral.

/** The root of an increasing function between two bounds, or the bound nearer to it. */
export function bisect(increasing: (x: number) => number, low: number, high: number, halvings = 48): number {
  let below = low;
  let above = high;
  for (let count = 0; count < halvings; count++) {
    const middle = (below + above) / 2;
    if (increasing(middle) < 0) below = middle;
    else above = middle;
  }
  return (below + above) / 2;
}

/** Four on [0, 1]: exact for the product of two cubics, and within 0.05% for the flattest law of concrete. */
export const GAUSS_POINTS = [-1, 1].flatMap((side) =>
  [-1, 1].map((ring) => ({
    at: (1 + side * Math.sqrt(3 / 7 + ((ring * 2) / 7) * Math.sqrt(6 / 5))) / 2,
    weight: (18 - ring * Math.sqrt(30)) / 72,
  })),
);
