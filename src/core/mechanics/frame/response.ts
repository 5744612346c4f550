// How a frame moves under one set of loads, and the forces in it. Responses to several sets add up.
import { itemAt } from '../../lists.js';
import { END_FREEDOMS } from './element.js';
import { cell, FREEDOMS, type Vector } from './model.js';

/**
 * At a section, in the bar's own axes. N is positive in tension. My is positive when it stretches the −z face, so when a
 * beam sags, and Mz when it stretches the −y face. Vz and Vy are their slopes along the bar.
 */
interface SectionForces {
  readonly N: number;
  readonly Vy: number;
  readonly Vz: number;
  readonly T: number;
  readonly My: number;
  readonly Mz: number;
}

const vectorAt = (cells: Float64Array, at: number): Vector => [
  cell(cells, at),
  cell(cells, at + 1),
  cell(cells, at + 2),
];

export class FrameResponse {
  /** Six motions and six reactions for each node; for each bar, the twelve forces on its ends in its own axes. */
  readonly motions: Float64Array;
  readonly reactions: Float64Array;
  readonly endForces: Float64Array;
  /** Those three end to end, so that responses add up in one loop. */
  private readonly cells: Float64Array;

  /** At rest. */
  constructor(
    private readonly nodes: number,
    private readonly bars: number,
  ) {
    this.cells = new Float64Array(2 * nodes * FREEDOMS + bars * END_FREEDOMS);
    this.motions = this.cells.subarray(0, nodes * FREEDOMS);
    this.reactions = this.cells.subarray(nodes * FREEDOMS, 2 * nodes * FREEDOMS);
    this.endForces = this.cells.subarray(2 * nodes * FREEDOMS);
  }

  /** Of frames with the same nodes and bars, whatever their stiffness. */
  static sum(parts: readonly (readonly [factor: number, response: FrameResponse])[]): FrameResponse {
    const { nodes, bars } = itemAt(parts, 0)[1];
    const total = new FrameResponse(nodes, bars);
    for (const [factor, response] of parts) total.add(factor, response);
    return total;
  }

  /** In place. */
  add(factor: number, { cells: other }: FrameResponse): this {
    const { cells } = this;
    for (let at = 0; at < cells.length; at++) cells[at] = cell(cells, at) + factor * cell(other, at);
    return this;
  }

  translation(node: number): Vector {
    return vectorAt(this.motions, node * FREEDOMS);
  }

  rotation(node: number): Vector {
    return vectorAt(this.motions, node * FREEDOMS + 3);
  }

  /** What a support puts on the frame. */
  reaction(node: number): { force: Vector; moment: Vector } {
    return { force: vectorAt(this.reactions, node * FREEDOMS), moment: vectorAt(this.reactions, node * FREEDOMS + 3) };
  }

  /** The mean N of a bar. */
  axialForce(bar: number): number {
    return (cell(this.endForces, bar * END_FREEDOMS + FREEDOMS) - cell(this.endForces, bar * END_FREEDOMS)) / 2;
  }

  forcesAt(bar: number, end: 'start' | 'end'): SectionForces {
    const { endForces } = this;
    const at = bar * END_FREEDOMS + (end === 'start' ? 0 : FREEDOMS);
    const sign = end === 'start' ? 1 : -1;
    return {
      N: -sign * cell(endForces, at),
      Vy: sign * cell(endForces, at + 1),
      Vz: sign * cell(endForces, at + 2),
      T: -sign * cell(endForces, at + 3),
      My: sign * cell(endForces, at + 4),
      Mz: -sign * cell(endForces, at + 5),
    };
  }
}
