// Lines of joists that cross the same panels, and so must be built alike: one depth, one joist and one set of top bars.
import { itemAt, largestBy, sum } from '../../lists.js';
import { nodesOf } from '../../mechanics/beam/index.js';
import type { Report } from '../../report.js';
import { EPSILON } from '../../units.js';
import type { FloorCheck } from './check.js';
import { designFloor, type FloorDesign } from './design.js';
import type { JoistFloor } from './floor.js';
import { resolveBasis, type JoistInput, type LeastJoists } from './input.js';
import { reportOf } from './report.js';

/** A line of one span has no top bars, and leaves those that others need as they were. */
function leastFrom({ slab, main }: FloorCheck, before: LeastJoists | undefined): LeastJoists {
  const own = main.top && { topBars: main.top.bars, solidStrip: slab.solidStrip };
  return { ...before, ...own, h: slab.rib.h, joist: main.bottom.steel.joist };
}

const withDepthOf = (input: JoistInput, { slab: { rib } }: FloorCheck): JoistInput => ({
  ...input,
  h: rib.h,
  topping: rib.topping,
});

const isContinuous = ({ span }: JoistInput): boolean => [span].flat().length > 1;

function builtLike(input: JoistInput, like: FloorCheck, { topBars, solidStrip }: LeastJoists): JoistInput {
  const { joist } = like.main.bottom.steel;
  return {
    ...withDepthOf(input, like),
    ...(joist.kind === 'lattice' ? { truss: joist.truss, added: joist.added } : { bars: joist.bars }),
    stirrups: like.slab.stirrups,
    ...(isContinuous(input) && { topBars, solidStrip }),
  };
}

/** A guess at how much a line asks for. Its last digits part lines that are not mirror images, so that ties fall alike. */
function hardnessOf(input: JoistInput): number {
  const { spans, loads, spanLoads, crossWalls, parallelWall } = resolveBasis(input);
  const nodes = nodesOf(spans);
  const offCentre = (x: number): number => 1 + Math.abs(x - sum(spans) / 2);
  const fingerprint = sum([
    ...spans.map((span, index) => {
      const { live, finishes } = spanLoads?.[index] ?? loads;
      return span * (1 + live + Math.SQRT2 * finishes) * offCentre(itemAt(nodes, index) + span / 2);
    }),
    ...crossWalls.map(({ weight, at = 0 }) => weight * offCentre(at)),
    ...(input.wallStretches ?? []).map(({ from, to }) => (to - from) * offCentre((from + to) / 2)),
    parallelWall?.weight ?? 0,
  ]);
  const hasWall = crossWalls.length > 0 || parallelWall !== undefined;
  return Math.max(...spans) * (hasWall ? 1.5 : 1) * (spans.length === 1 ? 1.2 : 1) + 1e-6 * fingerprint;
}

/** Nothing is built from a failure, so the other lines share only its depth, and fail only if they must. */
const failingWith = (inputs: readonly JoistInput[], culprit: JoistInput, failure: FloorDesign): FloorDesign[] =>
  inputs.map((input) => (input === culprit ? failure : designFloor(withDepthOf(input, failure.floor()))));

/**
 * The hardest line is designed and the others are checked with its parts. One that fails is designed in turn, from those
 * parts up, until all pass with the same.
 */
function withSameJoists(inputs: readonly JoistInput[]): FloorDesign[] {
  if (inputs.length === 1) return inputs.map((input) => designFloor(input));
  const queue = inputs
    .map((input) => ({ input, hardness: hardnessOf(input) }))
    .sort((one, other) => other.hardness - one.hardness)
    .map(({ input }) => input);
  let least: LeastJoists | undefined;
  let stirrups: JoistInput['stirrups'];
  let checked = new Map<JoistInput, FloorDesign>();
  for (let [next] = queue; next;) {
    const raised = designFloor({ ...next, stirrups }, least);
    const failedCheck = checked.get(next);
    if (!raised.passes) {
      const alone = least ? designFloor(next) : raised;
      return failingWith(inputs, next, alone.passes ? (failedCheck ?? raised) : alone);
    }
    const floor = raised.floor();
    const { h } = floor.slab.rib;
    stirrups = floor.slab.stirrups;
    checked = new Map();
    // A greater depth starts afresh, so that giving that depth leads to the same steel.
    if (least && h > least.h + EPSILON) {
      least = { h };
      [next] = queue;
      continue;
    }
    const parts = leastFrom(floor, least);
    least = parts;
    next = queue.find((input) => {
      // The first line that runs on chooses the top bars.
      if (!parts.topBars && isContinuous(input)) return true;
      const design = designFloor(builtLike(input, floor, parts));
      checked.set(input, design);
      return !design.passes;
    });
  }
  return inputs.flatMap((input) => checked.get(input) ?? []);
}

/** A line of joists, with the panel that each of its spans lies in. */
export interface LineInput {
  readonly input: JoistInput;
  readonly panels: readonly number[];
}

/** A panel has one camber and the floor one mesh: the most that any line needs, with which the others are checked again. */
function withSameFinish(lines: readonly LineInput[], designs: readonly FloorDesign[]): FloorDesign[] {
  const floors = designs.map((design) => design.floor());
  const { mesh } = largestBy(floors, ({ topping }) => topping.mesh.area).topping;
  const camberOf = (panel: number): number =>
    Math.max(...lines.map(({ panels }, line) => itemAt(floors, line).cambers[panels.indexOf(panel)] ?? 0));
  return designs.map((design, line) => {
    const { cambers, topping } = design.floor();
    const spanCambers = itemAt(lines, line).panels.map(camberOf);
    const changes = {
      ...(topping.mesh !== mesh && { mesh }),
      ...(spanCambers.some((camber, span) => camber !== cambers[span]) && { spanCambers, camber: undefined }),
    };
    return Object.keys(changes).length === 0 ? design : designFloor({ ...design.basis.input, ...changes });
  });
}

/** The input of each report has what it shares with the others, so it gives the same result when worked out alone. */
export function joistsAlike(lines: readonly LineInput[]): Report<JoistFloor>[] {
  const designs = withSameJoists(lines.map(({ input }) => input));
  return (designs.every(({ passes }) => passes) ? withSameFinish(lines, designs) : designs).map(reportOf);
}
