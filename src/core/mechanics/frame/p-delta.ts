// Global second order: what the axial force of each column adds by leaning with it. Its bowing between the ends is left out.
import { addForce, motionOf, type Terms } from './equations.js';
import type { Frame } from './frame.js';
import { cell, FREEDOMS } from './model.js';
import type { FrameResponse } from './response.js';
import { Skyline } from './skyline.js';

/** A column's lean along x or y: the motion of its `to` less that of its `from`. */
interface Lean {
  readonly bar: number;
  /** Where those two motions lie among those of all the nodes. */
  readonly from: number;
  readonly to: number;
  readonly length: number;
  /** In the sway unknowns alone. */
  readonly terms: Terms;
}

const MOST_BUCKLING_FACTOR = 1000;

/** N/L, positive in compression. */
const softening = ({ bar, length }: Lean, first: FrameResponse): number => -first.axialForce(bar) / length;

const driftOf = ({ from, to }: Lean, { motions }: FrameResponse): number => cell(motions, to) - cell(motions, from);

/** Only the few unknowns of sway feel P-Δ, so the frame is condensed to them once, and each combination is solved exactly. */
export class PDelta {
  private readonly leans: readonly Lean[];
  private readonly size: number;
  private readonly swayStiffness: Skyline;
  /** What the last loads take from that, and what is left, factored. Each combination fills them again. */
  private readonly loss: Skyline;
  private readonly softened: Skyline;

  constructor(private readonly frame: Frame) {
    const swayIndex = new Map<number, number>();
    const inSway = (terms: Terms, sign: number): Terms =>
      terms.map(({ equation, factor }) => {
        const index = swayIndex.get(equation) ?? swayIndex.size;
        swayIndex.set(equation, index);
        return { equation: index, factor: sign * factor };
      });
    const { elements, equations } = frame;
    this.leans = elements.flatMap(({ isVertical, length, bar: { from, to } }, bar) =>
      (isVertical ? ([0, 1] as const) : []).map((axis) => {
        const terms = [...inSway(equations.of(to, axis), 1), ...inSway(equations.of(from, axis), -1)];
        return { bar, from: from * FREEDOMS + axis, to: to * FREEDOMS + axis, length, terms };
      }),
    );
    const flexibility = frame.stiffness.inverseOn([...swayIndex.keys()]);
    flexibility.factor();
    this.size = swayIndex.size;
    this.swayStiffness = flexibility.inverseOn([...swayIndex.values()]);
    this.softened = Skyline.full(this.size);
    this.loss = Skyline.full(this.size);
  }

  /** The first-order response with its second order added; nothing if the frame buckles under it. */
  amplify(first: FrameResponse): FrameResponse | undefined {
    this.load(first);
    if (!this.standsUnder(1)) return undefined;
    const sway = new Float64Array(this.size);
    for (const lean of this.leans) addForce(sway, lean.terms, softening(lean, first) * driftOf(lean, first));
    this.softened.solve(sway);
    const pushes = new Float64Array(first.motions.length);
    for (const lean of this.leans) {
      const push = softening(lean, first) * (driftOf(lean, first) + motionOf(sway, lean.terms));
      pushes[lean.to] = cell(pushes, lean.to) + push;
      pushes[lean.from] = cell(pushes, lean.from) - push;
    }
    return this.frame.pushed(pushes).add(1, first);
  }

  /** How many times its axial forces could grow before the frame buckled, to 0.1% and never more. */
  bucklingFactor(first: FrameResponse): number {
    this.load(first);
    let stands = 1 / MOST_BUCKLING_FACTOR;
    let falls = MOST_BUCKLING_FACTOR;
    while (falls > 1.001 * stands) {
      const middle = Math.sqrt(stands * falls);
      if (this.standsUnder(middle)) stands = middle;
      else falls = middle;
    }
    return stands;
  }

  private load(first: FrameResponse): void {
    this.loss.clear();
    for (const lean of this.leans) this.loss.addProduct(lean.terms, lean.terms, softening(lean, first));
  }

  /** Whether any stiffness against sway is left after so many times those loads. */
  private standsUnder(factor: number): boolean {
    this.softened.setToSum(this.swayStiffness, this.loss, -factor);
    return this.softened.factor() === undefined;
  }
}
