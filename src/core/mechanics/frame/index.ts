// An elastic space frame with rigid floors, and its P-Δ: loads in, forces and displacements out.
export { Equations } from './equations.js';
export { Frame } from './frame.js';
export { Mechanism } from './model.js';
export type { BarLoad, FloorLoad, FrameBar, FrameLoads, FrameNode } from './model.js';
export { PDelta } from './p-delta.js';
export { FrameResponse } from './response.js';
