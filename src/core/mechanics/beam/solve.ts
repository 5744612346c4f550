// The elastic response of a beam line, by the stiffness method. Searches solve thousands, so all is worked out when first read.
import { itemAt } from '../../lists.js';
import { spend } from '../../work.js';
import { Diagram, type Piece } from './diagram.js';
import { assemble, elementStiffness, shapesAt, type Frame } from './frame.js';
import { SAME_PLACE, type BeamLine, type Load } from './model.js';

type Quantity = 'moment' | 'shear' | 'deflection';

export interface BeamResponse {
  /** The position of each support. */
  readonly nodes: readonly number[];
  readonly reactions: readonly number[];
  /** The clockwise moment that each fixed or spring support applies to the beam. */
  readonly reactionMoments: readonly number[];
  /** The bending moment at each support, negative when hogging; where it jumps, the larger side. */
  readonly supportMoments: readonly number[];
  readonly moment: Diagram;
  readonly shear: Diagram;
  readonly deflection: Diagram;
  /** One span's part of a diagram, which costs less than the whole. */
  inSpan(quantity: Quantity, span: number): Diagram;
  /** The response to the same loads with another EI in each span. */
  withStiffness(stiffnesses: readonly number[]): BeamResponse;
}

const near = (a: number, b: number): boolean => Math.abs(a - b) <= SAME_PLACE;

/** Drops rounding noise, so that a pinned end's moment is exactly zero. */
export const cleaned = (value: number): number => (Math.abs(value) < 1e-9 ? 0 : value);

/** The nodal forces that do the same work as the loads strictly within a span. */
export function equivalentForces(loads: readonly Load[], start: number, length: number): number[] {
  const forces = [0, 0, 0, 0];
  const add = (shapes: readonly number[], value: number): void => {
    for (let freedom = 0; freedom < 4; freedom++)
      forces[freedom] = (forces[freedom] ?? 0) + (shapes[freedom] ?? 0) * value;
  };
  for (const load of loads) {
    if (load.kind === 'spread') {
      const from = Math.max(0, load.from - start);
      const to = Math.min(length, load.to - start);
      if (to <= from) continue;
      // Simpson's rule is exact for the cubic shapes.
      const sixth = (load.value * (to - from)) / 6;
      add(shapesAt(length, from), sixth);
      add(shapesAt(length, (from + to) / 2), 4 * sixth);
      add(shapesAt(length, to), sixth);
    } else if (load.at - start > SAME_PLACE && load.at - start < length - SAME_PLACE) {
      const s = (load.at - start) / length;
      const slope = (6 * s * (1 - s)) / length;
      const slopes = [-slope, (1 - s) * (1 - 3 * s), slope, s * (3 * s - 2)];
      add(load.kind === 'point' ? shapesAt(length, load.at - start) : slopes, load.value);
    }
  }
  return forces;
}

export function appliedAt(loads: readonly Load[], kind: 'point' | 'moment', x: number): number {
  let sum = 0;
  for (const load of loads) if (load.kind === kind && near(load.at, x)) sum += load.value;
  return sum;
}

export function intensityAt(loads: readonly Load[], x: number): number {
  let sum = 0;
  for (const load of loads) if (load.kind === 'spread' && load.from < x && x < load.to) sum += load.value;
  return sum;
}

/** The ends of a span's stretches of even load. */
export function cutsIn(from: number, to: number, loads: readonly Load[]): number[] {
  const places: number[] = [];
  for (const load of loads) {
    const first = load.kind === 'spread' ? load.from : load.at;
    const last = load.kind === 'spread' ? load.to : load.at;
    if (first - from > SAME_PLACE && to - first > SAME_PLACE) places.push(first);
    if (last - from > SAME_PLACE && to - last > SAME_PLACE) places.push(last);
  }
  if (places.length === 0) return [to];
  const cuts: number[] = [];
  for (const x of places.sort((a, b) => a - b)) if (x - (cuts.at(-1) ?? from) > SAME_PLACE) cuts.push(x);
  cuts.push(to);
  return cuts;
}

export function throwIfOff(loads: readonly Load[], length: number): void {
  for (const load of loads) {
    const isOnBeam = load.kind === 'spread' || (load.at >= -SAME_PLACE && load.at <= length + SAME_PLACE);
    if (!isOnBeam) throw new RangeError(`A load at ${load.at} m is off the beam.`);
  }
}

function cutsOf(nodes: readonly number[], loads: readonly Load[]): number[][] {
  throwIfOff(loads, itemAt(nodes, -1));
  return nodes.slice(1).map((end, span) => cutsIn(itemAt(nodes, span), end, loads));
}

/** What the solver needs of a set of loads. None of it depends on the stiffness. */
interface LoadCase {
  readonly loads: readonly Load[];
  readonly cuts: readonly (readonly number[])[];
  /** Of each span. */
  readonly equivalents: readonly (readonly number[])[];
  /** On each freedom: what stands on its node, and the equivalent forces of the spans beside it. Zero where it is held. */
  readonly nodal: readonly number[];
}

function loadCase({ line, nodes, held }: Frame, cuts: LoadCase['cuts'], loads: readonly Load[]): LoadCase {
  spend(1 + 0.06 * loads.length * (line.spans.length + loads.length));
  const equivalents = line.spans.map((span, node) => equivalentForces(loads, itemAt(nodes, node), span.length));
  const nodal = held.map((isHeld, freedom) => {
    if (isHeld) return 0;
    const node = freedom >> 1;
    const kind = freedom % 2;
    const fromLeft = node > 0 ? itemAt(itemAt(equivalents, node - 1), 2 + kind) : 0;
    const fromRight = node < equivalents.length ? itemAt(itemAt(equivalents, node), kind) : 0;
    return appliedAt(loads, kind === 0 ? 'point' : 'moment', itemAt(nodes, node)) + fromLeft + fromRight;
  });
  return { loads, cuts, equivalents, nodal };
}

function factored(frame: Frame): Frame {
  if (!frame.stiffness.factor()) throw new RangeError('Every span needs a positive length and stiffness.');
  return frame;
}

class Response implements BeamResponse {
  /** The deflection and the rotation of each node. */
  private readonly moved: readonly number[];
  private forces: readonly number[] | undefined;
  private moments: Diagram | undefined;
  private shears: Diagram | undefined;
  private deflections: Diagram | undefined;

  constructor(
    private readonly frame: Frame,
    private readonly loading: LoadCase,
  ) {
    spend(1 + frame.nodes.length);
    this.moved = frame.stiffness.solve(loading.nodal);
  }

  get nodes(): readonly number[] {
    return this.frame.nodes;
  }

  get reactions(): readonly number[] {
    return (this.forces ??= this.nodes.map((x, node) =>
      cleaned(appliedAt(this.loading.loads, 'point', x) - this.fromSpans(node, 0)),
    ));
  }

  get reactionMoments(): number[] {
    return this.nodes.map((x, node) => cleaned(this.fromSpans(node, 1) - appliedAt(this.loading.loads, 'moment', x)));
  }

  get supportMoments(): number[] {
    return this.nodes.map((_, node) => {
      const left = 0 - this.endForce(node - 1, 3);
      const right = this.endForce(node, 1);
      return Math.abs(left) > Math.abs(right) ? left : right;
    });
  }

  get moment(): Diagram {
    return (this.moments ??= this.along('moment', 0, this.frame.line.spans.length));
  }

  get shear(): Diagram {
    return (this.shears ??= this.along('shear', 0, this.frame.line.spans.length));
  }

  get deflection(): Diagram {
    return (this.deflections ??= this.along('deflection', 0, this.frame.line.spans.length));
  }

  inSpan(quantity: Quantity, span: number): Diagram {
    return this.along(quantity, span, span + 1);
  }

  withStiffness(stiffnesses: readonly number[]): BeamResponse {
    const { line, nodes, held } = this.frame;
    const spans = line.spans.map(({ length }, span) => ({ length, stiffness: itemAt(stiffnesses, span) }));
    return new Response(factored(assemble({ spans, supports: line.supports }, nodes, held)), this.loading);
  }

  /** What a span's end applies to one of its four freedoms. Past the ends of the line there is no span, and no force. */
  private endForce(span: number, row: number): number {
    const element = span < 0 ? undefined : this.frame.line.spans[span];
    if (!element) return 0;
    let force = -itemAt(itemAt(this.loading.equivalents, span), row);
    for (let column = 0; column < 4; column++) {
      const moved = this.moved[2 * span + column] ?? Number.NaN;
      if (moved !== 0) force += elementStiffness(element, row, column) * moved;
    }
    return cleaned(force);
  }

  private fromSpans(node: number, kind: number): number {
    return this.endForce(node, kind) + this.endForce(node - 1, 2 + kind);
  }

  /** Integrates along each span from the deflection, rotation, moment and shear at its left end. */
  private along(quantity: Quantity, first: number, end: number): Diagram {
    const { loads, cuts } = this.loading;
    const pieces: Piece[] = [];
    for (let span = first; span < end; span++) {
      const EI = itemAt(this.frame.line.spans, span).stiffness;
      let from = itemAt(this.nodes, span);
      let w = itemAt(this.moved, 2 * span);
      let rotation = itemAt(this.moved, 2 * span + 1);
      let M = this.endForce(span, 1);
      let V = 0 - this.endForce(span, 0);
      for (const to of itemAt(cuts, span)) {
        const p = intensityAt(loads, (from + to) / 2);
        const t = to - from;
        const polynomial =
          quantity === 'shear'
            ? [V, -p]
            : quantity === 'moment'
              ? [M, V, -p / 2]
              : [w, rotation, -M / (2 * EI), -V / (6 * EI), p / (24 * EI)];
        pieces.push({ from, to, origin: from, polynomial });
        w += t * (rotation - (t * (M / 2 + t * (V / 6 - (p * t) / 24))) / EI);
        rotation -= (t * (M + t * (V / 2 - (p * t) / 6))) / EI;
        M += t * (V - (p * t) / 2) + appliedAt(loads, 'moment', to);
        V -= p * t + appliedAt(loads, 'point', to);
        from = to;
      }
    }
    return new Diagram(pieces);
  }
}

/** A search solves one line for many loads in a row, so the last one stays factored. */
let lastFrame: Frame | undefined;

/** For any case made of `allLoads`. The cases' diagrams then break at the same places. */
export function solverFor(line: BeamLine, allLoads: readonly Load[]): (loads: readonly Load[]) => BeamResponse {
  const frame = lastFrame?.line === line ? lastFrame : (lastFrame = factored(assemble(line)));
  const cuts = cutsOf(frame.nodes, allLoads);
  return (loads) => new Response(frame, loadCase(frame, cuts, loads));
}

/** A load on a support goes into its reaction alone. */
export const solveBeam = (line: BeamLine, loads: readonly Load[]): BeamResponse => solverFor(line, loads)(loads);
