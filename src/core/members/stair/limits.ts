// The ranges and the usual values of a stair, which its command tells before any of its engineering is loaded.

/** What can be calculated, in cm, comfortable or not. */
export const RISERS = { min: 10, max: 25 } as const;

export const TREADS = { min: 18, max: 40 } as const;

export const USUAL_STAIR_WIDTH = 1;
