// The ranges and usual values of a stair. They load with its declaration, so no engineering is imported here.

/** What can be calculated, in cm, comfortable or not. */
export const RISERS = { min: 10, max: 25 } as const;

export const TREADS = { min: 18, max: 40 } as const;

export const USUAL_STAIR_WIDTH = 1;
