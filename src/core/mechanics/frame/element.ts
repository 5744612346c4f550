// One bar of a frame: its own axes, and the forces on its ends when they move or when it is loaded.
import { itemAt } from '../../lists.js';
import { equivalentForces, SAME_PLACE } from '../beam/index.js';
import { cell, FREEDOMS, type BarLoad, type FrameBar, type Vector } from './model.js';

/** Both ends' freedoms: u, v, w, θx, θy, θz at the start, and then at the end. */
export const END_FREEDOMS = 2 * FREEDOMS;

/** Three unit vectors, end to end. */
type Axes = readonly [number, number, number, number, number, number, number, number, number];

const change = (ends: Float64Array, freedom: number): number => cell(ends, FREEDOMS + freedom) - cell(ends, freedom);

export class Element {
  readonly length: number;
  readonly isVertical: boolean;
  /** Its axes as the frame sees them. */
  private readonly axes: Axes;

  constructor(
    readonly bar: FrameBar,
    from: Vector,
    to: Vector,
  ) {
    this.length = Math.sqrt((to[0] - from[0]) ** 2 + (to[1] - from[1]) ** 2 + (to[2] - from[2]) ** 2);
    const x = (to[0] - from[0]) / this.length;
    const y = (to[1] - from[1]) / this.length;
    const z = (to[2] - from[2]) / this.length;
    const level = Math.sqrt(x * x + y * y);
    this.isVertical = level < SAME_PLACE;
    this.axes = this.isVertical
      ? [0, 0, z, 1, 0, 0, 0, z, 0]
      : [x, y, z, -y / level, x / level, 0, (-x * z) / level, (-y * z) / level, level];
  }

  /** In place, as is `toFrameAxes`. */
  toOwnAxes(values: Float64Array): Float64Array {
    const { axes } = this;
    for (let at = 0; at < END_FREEDOMS; at += 3) {
      const x = cell(values, at);
      const y = cell(values, at + 1);
      const z = cell(values, at + 2);
      values[at] = axes[0] * x + axes[1] * y + axes[2] * z;
      values[at + 1] = axes[3] * x + axes[4] * y + axes[5] * z;
      values[at + 2] = axes[6] * x + axes[7] * y + axes[8] * z;
    }
    return values;
  }

  toFrameAxes(values: Float64Array): Float64Array {
    const { axes } = this;
    for (let at = 0; at < END_FREEDOMS; at += 3) {
      const u = cell(values, at);
      const v = cell(values, at + 1);
      const w = cell(values, at + 2);
      values[at] = axes[0] * u + axes[3] * v + axes[6] * w;
      values[at + 1] = axes[1] * u + axes[4] * v + axes[7] * w;
      values[at + 2] = axes[2] * u + axes[5] * v + axes[8] * w;
    }
    return values;
  }

  /** Turns the motions of its ends into the forces that hold them there, in its own axes and in place. */
  resist(ends: Float64Array): Float64Array {
    const { length } = this;
    const { EA, EIy, EIz, GJ } = this.bar;
    const N = (EA * change(ends, 0)) / length;
    const T = (GJ * change(ends, 3)) / length;
    const chordY = -change(ends, 2) / length;
    const chordZ = change(ends, 1) / length;
    const startMy = (EIy / length) * (4 * cell(ends, 4) + 2 * cell(ends, 10) - 6 * chordY);
    const endMy = (EIy / length) * (4 * cell(ends, 10) + 2 * cell(ends, 4) - 6 * chordY);
    const startMz = (EIz / length) * (4 * cell(ends, 5) + 2 * cell(ends, 11) - 6 * chordZ);
    const endMz = (EIz / length) * (4 * cell(ends, 11) + 2 * cell(ends, 5) - 6 * chordZ);
    const Vy = (startMz + endMz) / length;
    const Vz = -(startMy + endMy) / length;
    ends[0] = -N;
    ends[1] = Vy;
    ends[2] = Vz;
    ends[3] = -T;
    ends[4] = startMy;
    ends[5] = startMz;
    for (let freedom = 0; freedom < 4; freedom++) ends[FREEDOMS + freedom] = -cell(ends, freedom);
    ends[10] = endMy;
    ends[11] = endMz;
    return ends;
  }

  /** Fills `ends` with the forces, in its own axes, that do the same work as its load. One on an end is left out. */
  equivalentTo({ loads, torque = 0 }: BarLoad, ends: Float64Array): Float64Array {
    const forces = equivalentForces(loads, 0, this.length);
    ends.fill(0);
    for (const end of [0, 1]) {
      ends[end * FREEDOMS + 2] = -itemAt(forces, 2 * end);
      ends[end * FREEDOMS + 3] = (torque * this.length) / 2;
      ends[end * FREEDOMS + 4] = itemAt(forces, 2 * end + 1);
    }
    return ends;
  }
}
