// The unknowns of a frame. Each free motion of a node is one, except in plan, where a rigid floor has three for all its nodes.
import { itemAt, largestBy, sum } from '../../lists.js';
import { cell, FREEDOMS, type FrameBar, type FrameNode } from './model.js';

/** A motion as a sum of unknowns, each times a factor. A held motion has none. */
export type Terms = readonly { readonly equation: number; readonly factor: number }[];

const term = (equation: number, factor = 1): Terms[number] => ({ equation, factor });

interface Floor {
  /** Its unknowns are this one and the next two: the motion of `centre` along x and y, and the turn about it. */
  readonly first: number;
  readonly centre: readonly [x: number, y: number];
}

/** The freedoms that a rigid floor ties. */
export const IN_PLAN = [0, 1, 5];
const TILTS = [3, 4];

type Ends = Pick<FrameBar, 'from' | 'to'>;

/** The axes by which the nodes are put in order: from the ground up, or across the plan along x or y. */
const SWEEPS = [[2], [0, 1, 2], [1, 0, 2]] as const;

/** They hold whatever the bars' stiffness, so the frames of one structure can share them. */
export class Equations {
  /** The node that each unknown belongs to, to say where a mechanism is. */
  readonly owners: number[] = [];
  /** Of each freedom of each node in turn. */
  readonly terms: Terms[];
  /** For each unknown, the first that a bar ties it to. */
  readonly firsts: Int32Array;
  private readonly floors = new Map<number, Floor>();

  /** The matrix is as wide as one slice of the sweep: a storey suits a tower, and a row of columns a low, wide building. */
  static narrowest(nodes: readonly FrameNode[], bars: readonly Ends[]): Equations {
    return largestBy(
      SWEEPS.map((sweep) => new Equations(nodes, bars, sweep)),
      ({ firsts }) => -firsts.reduce((work, first, row) => work + (row - first) ** 2, 0),
    );
  }

  private constructor(nodes: readonly FrameNode[], bars: readonly Ends[], sweep: (typeof SWEEPS)[number]) {
    this.terms = new Array<Terms>(nodes.length * FREEDOMS).fill([]);
    const inOrder = nodes.map(({ at, support, floor }, index) => ({ at, support, floor, index }));
    for (const axis of sweep.toReversed()) inOrder.sort((a, b) => a.at[axis] - b.at[axis]);
    const lastOnFloor = new Map(inOrder.map(({ floor, index }) => [floor, index]));
    for (const { index, support, floor } of inOrder) {
      for (let freedom = 0; freedom < FREEDOMS; freedom++) {
        const isHeld = support === 'fixed' || (support === 'pinned' && !TILTS.includes(freedom));
        const isTied = floor !== undefined && IN_PLAN.includes(freedom);
        if (!isHeld && !isTied) this.terms[index * FREEDOMS + freedom] = [term(this.owners.push(index) - 1)];
      }
      if (floor !== undefined && lastOnFloor.get(floor) === index) this.tieFloor(nodes, floor, index);
    }
    this.firsts = this.firstsTiedBy(nodes, bars);
  }

  get count(): number {
    return this.owners.length;
  }

  of(node: number, freedom: number): Terms {
    return itemAt(this.terms, node * FREEDOMS + freedom);
  }

  /** The forces on the unknowns, from those on each freedom of each node. */
  gathered(byNode: Float64Array): Float64Array {
    const forces = new Float64Array(this.count);
    for (let place = 0; place < byNode.length; place++)
      if (byNode[place] !== 0) addForce(forces, this.terms[place] ?? [], cell(byNode, place));
    return forces;
  }

  /** The motion of a point of a floor along x and y, and its turn about z. */
  inPlan(floor: number, x: number, y: number): readonly [Terms, Terms, Terms] {
    const found = this.floors.get(floor);
    if (!found) throw new RangeError(`No node is on floor ${floor}`);
    const { first, centre } = found;
    const turn = first + 2;
    return [[term(first), term(turn, centre[1] - y)], [term(first + 1), term(turn, x - centre[0])], [term(turn)]];
  }

  private firstsTiedBy(nodes: readonly FrameNode[], bars: readonly Ends[]): Int32Array {
    const unknowns = nodes.map((_, node) => {
      const own: number[] = [];
      for (let freedom = 0; freedom < FREEDOMS; freedom++)
        for (const { equation } of this.of(node, freedom)) own.push(equation);
      return own;
    });
    const firsts = new Int32Array(this.count).map((_, equation) => equation);
    for (const { from, to } of bars) {
      const tied = itemAt(unknowns, from).concat(itemAt(unknowns, to));
      const first = Math.min(...tied);
      for (const equation of tied) firsts[equation] = Math.min(firsts[equation] ?? first, first);
    }
    return firsts;
  }

  private tieFloor(nodes: readonly FrameNode[], floor: number, owner: number): void {
    const tied = nodes.filter((node) => node.floor === floor);
    const mean = (axis: 0 | 1): number => sum(tied.map(({ at }) => at[axis])) / tied.length;
    this.floors.set(floor, { first: this.count, centre: [mean(0), mean(1)] });
    this.owners.push(owner, owner, owner);
    nodes.forEach((node, index) => {
      if (node.floor !== floor) return;
      this.inPlan(floor, node.at[0], node.at[1]).forEach((terms, motion) => {
        this.terms[index * FREEDOMS + itemAt(IN_PLAN, motion)] = terms;
      });
    });
  }
}

/** Puts a force on a motion. */
export function addForce(forces: Float64Array, terms: Terms, force: number): void {
  for (const { equation, factor } of terms) forces[equation] = cell(forces, equation) + factor * force;
}

export function motionOf(unknowns: Float64Array, terms: Terms): number {
  let motion = 0;
  for (const { equation, factor } of terms) motion += factor * cell(unknowns, equation);
  return motion;
}
