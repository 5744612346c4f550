// The extremes of a beam line's effects over loads that may act or not.
import { itemAt } from '../../lists.js';
import { spend } from '../../work.js';
import { Diagram, type Piece } from './diagram.js';
import { nodesOf, SAME_PLACE, spreadLoad, type BeamLine, type Load } from './model.js';
import { rootsBetween, valueOf } from './polynomial.js';
import { solverFor, type BeamResponse } from './solve.js';

export interface Bounds<Value> {
  readonly upper: Value;
  readonly lower: Value;
}

/** The loads of each span. One that stands on a support goes with the span to its left. */
export function loadsBySpan(line: BeamLine, loads: readonly Load[]): Load[][] {
  const nodes = nodesOf(line.spans.map((span) => span.length));
  return line.spans.map((_, span) => {
    const start = nodes[span] ?? NaN;
    const end = nodes[span + 1] ?? NaN;
    const within: Load[] = [];
    for (const load of loads) {
      if (load.kind === 'spread') {
        const from = Math.max(start, load.from);
        const to = Math.min(end, load.to);
        if (to > from) within.push(from === load.from && to === load.to ? load : spreadLoad(load.value, from, to));
      } else if (
        (span === 0 || load.at > start + SAME_PLACE) &&
        (span === nodes.length - 2 || load.at <= end + SAME_PLACE)
      ) {
        within.push(load);
      }
    }
    return within;
  });
}

/** A sign change this close to the end of a piece is the zero of a support, blurred by rounding. */
const NEAR_CUT = 1e-6;

/** The base plus, at each point, `factor` times every case that is positive there, or every one that is negative. */
function boundsOf(base: Diagram, cases: readonly Diagram[], factor: number): Bounds<Diagram> {
  if (cases.length === 0) return { upper: base, lower: base };
  spend(0.4 * base.pieces.length * cases.length);
  const upper: Piece[] = [];
  const lower: Piece[] = [];
  base.pieces.forEach(({ from, to, origin, polynomial }, index) => {
    const parts = cases.map((diagram) => diagram.pieces[index]?.polynomial ?? []);
    const cuts = [to - from];
    for (const part of parts) for (const root of rootsBetween(part, NEAR_CUT, to - from - NEAR_CUT)) cuts.push(root);
    let low = 0;
    for (const high of cuts.sort((a, b) => a - b)) {
      if (high - low < SAME_PLACE) continue;
      const most = polynomial.slice();
      const least = polynomial.slice();
      for (const part of parts) {
        const sum = valueOf(part, (low + high) / 2) > 0 ? most : least;
        for (let power = 0; power < sum.length; power++) sum[power] = (sum[power] ?? 0) + factor * (part[power] ?? 0);
      }
      upper.push({ from: from + low, to: from + high, origin, polynomial: most });
      lower.push({ from: from + low, to: from + high, origin, polynomial: least });
      low = high;
    }
  });
  return { upper: new Diagram(upper), lower: new Diagram(lower) };
}

/** The exact extremes over every combination of optional cases. Each quantity is worked out when first read. */
export class Envelope {
  private readonly diagrams: Partial<Record<'moment' | 'shear' | 'deflection', Bounds<Diagram>>> = {};
  readonly nodes: readonly number[];

  constructor(
    private readonly permanent: BeamResponse,
    private readonly optional: readonly BeamResponse[],
    private readonly factor = 1,
  ) {
    this.nodes = permanent.nodes;
  }

  /** With the optional cases times `factor`, such as ψ, and nothing solved again. */
  withOptionalTimes(factor: number): Envelope {
    return new Envelope(this.permanent, factor === 0 ? [] : this.optional, this.factor * factor);
  }

  get moment(): Bounds<Diagram> {
    return this.diagram('moment');
  }

  get shear(): Bounds<Diagram> {
    return this.diagram('shear');
  }

  get deflection(): Bounds<Diagram> {
    return this.diagram('deflection');
  }

  get reactions(): Bounds<readonly number[]> {
    const optional = this.optional.map(({ reactions }) => reactions);
    const side = (pick: (a: number, b: number) => number): number[] =>
      this.permanent.reactions.map((own, node) =>
        optional.reduce((sum, reactions) => sum + pick(0, this.factor * itemAt(reactions, node)), own),
      );
    return { upper: side(Math.max), lower: side(Math.min) };
  }

  private diagram(name: 'moment' | 'shear' | 'deflection'): Bounds<Diagram> {
    return (this.diagrams[name] ??= boundsOf(
      this.permanent[name],
      this.optional.map((response) => response[name]),
      this.factor,
    ));
  }
}

/** `permanent` always acts; each of the `optional` cases acts wholly or not at all. Factor the loads beforehand. */
export function caseEnvelope(
  line: BeamLine,
  permanent: readonly Load[],
  optional: readonly (readonly Load[])[],
): Envelope {
  const solve = solverFor(line, permanent.concat(...optional));
  return new Envelope(solve(permanent), optional.filter((loads) => loads.length > 0).map(solve));
}

/** With the live load of each span on or off. */
export const patternEnvelope = (line: BeamLine, dead: readonly Load[], live: readonly Load[]): Envelope =>
  caseEnvelope(line, dead, loadsBySpan(line, live));
