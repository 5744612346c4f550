// A reinforced concrete beam. `concreteBeam` analyses it as a line on rigid supports. Any other analysis describes the
// beam (`beamSpec`), gives its effects (`BeamEffects`, or `effectsInFrame`), and calls `designBeam` and `beamReport`.
export type { LineBeam } from './analysis-report.js';
export { SUPPORT_WIDTHS } from './anchorage.js';
export type { MarkedRun } from './bars.js';
export { cutOf, describeLayers, type Cut } from './cuts.js';
export { designBeam, type Beam } from './design.js';
export type { BeamEffects } from './effects.js';
export { effectsInFrame, type FrameCase } from './frame-effects.js';
export type { BeamInput } from './input.js';
export { type ColumnSize, DEFAULT_STOREY, NO_COLUMN } from './limits.js';
export { concreteBeam } from './line-beam.js';
export { beamReport, type AnalysisReport } from './report.js';
export type { SlabsInput, SlabSpans } from './slab-load.js';
export { beamSpec, flangeReach, limitSpan, type BeamSpec, type Span } from './spec.js';
