// A space frame of straight bars between axes. x and y are horizontal, z is up, and rotations follow the right hand.
import type { Load } from '../beam/index.js';

export type Vector = readonly [x: number, y: number, z: number];

export interface FrameNode {
  readonly at: Vector;
  /** A pinned support still stops the node turning about z. */
  readonly support?: 'fixed' | 'pinned' | undefined;
  /** The rigid floor, counted from 0, that it moves with in plan. A supported node is on none. */
  readonly floor?: number | undefined;
}

/**
 * A bar's own x runs from `from` to `to`. In a beam, its z points up. In a column, drawn upwards, its y and z are the
 * frame's x and y. So EIy resists a beam's gravity loads and a column's sway along y; EIz, a column's sway along x.
 */
export interface FrameBar {
  readonly from: number;
  readonly to: number;
  readonly EA: number;
  readonly EIy: number;
  readonly EIz: number;
  readonly GJ: number;
}

export interface FrameModel {
  readonly nodes: readonly FrameNode[];
  readonly bars: readonly FrameBar[];
}

interface NodeLoad {
  readonly node: number;
  readonly force?: Vector;
  readonly moment?: Vector;
}

/** Along a level bar, as on a beam line that starts at its `from`: downward forces, and an even torque about its x. */
export interface BarLoad {
  readonly bar: number;
  readonly loads: readonly Load[];
  readonly torque?: number;
}

/** A force in the plane of a rigid floor, at a point of the plan, and a torque about z. */
export interface FloorLoad {
  readonly floor: number;
  readonly at: readonly [x: number, y: number];
  readonly force: readonly [x: number, y: number];
  readonly torque?: number;
}

export interface FrameLoads {
  readonly nodes?: readonly NodeLoad[];
  readonly bars?: readonly BarLoad[];
  readonly floors?: readonly FloorLoad[];
}

/** Nothing holds this node in some direction. */
export class Mechanism extends Error {
  constructor(readonly node: number) {
    super(`The frame is a mechanism at node ${node}`);
  }
}

/** Three translations and three rotations. */
export const FREEDOMS = 6;

/** A cell that must be there. A missing one spoils the result, where a zero would hide. */
export const cell = (cells: Float64Array, index: number): number => cells[index] ?? Number.NaN;
