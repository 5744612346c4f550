// A concrete stair that spans lengthwise: straight, in L or in U.
export type { DetailedStrip, LengthwiseBar } from './bars.js';
export { isFlight, type StairLayout, type StairShape } from './geometry.js';
export { RISERS, TREADS, USUAL_STAIR_WIDTH } from './limits.js';
export type { StairInput } from './input.js';
export { lengthOf, spotAlong } from './profile.js';
export { stair, type StairDetail } from './report.js';
