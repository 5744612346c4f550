// A straight elastic beam on any supports: loads in, diagrams and envelopes out.
export { Diagram, type Peak, type Piece } from './diagram.js';
export { caseEnvelope, loadsBySpan, patternEnvelope, type Bounds, type Envelope } from './envelope.js';
export { firstFrequency } from './frequency.js';
export {
  appliedMoment,
  isStable,
  NO_MOMENT,
  nodesOf,
  pointForceAt,
  pointLoad,
  SAME_PLACE,
  scaled,
  spreadLoad,
  uniformLine,
} from './model.js';
export type { BeamLine, Load, SupportKind } from './model.js';
export { equivalentForces, solveBeam, type BeamResponse } from './solve.js';
export { spanDeflection, spanStatics, type SpanPieces } from './statics.js';
export { Extremes } from './extremes.js';
