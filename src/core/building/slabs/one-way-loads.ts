// What panels that span one way put on their beams, alone or as the spans of a continuous line.
import type { ByCase } from '../../actions/combinations.js';
import { itemAt, sum } from '../../lists.js';
import { loadsBySpan, nodesOf, pointLoad, solveBeam, spreadLoad, uniformLine } from '../../mechanics/beam/index.js';
import type { BeamLine, Load } from '../../mechanics/beam/index.js';
import { across, middleOf, type Stretch } from '../../mechanics/geometry.js';
import { at } from '../../mechanics/plate/plate.js';
import type { Area } from '../../members/common/slab-layout.js';
import { SIDE_STRIP } from '../../members/ribs/index.js';
import { added, totalOf } from '../member.js';
import { common, lengthOf, PLAN_ENDS, shifted, tidy } from '../plan/geometry.js';
import type { SlabWall } from '../plan/walls.js';
import { evenLoad, times, type Bearing, type OneWayPanel, type Run, type Slab } from './slab.js';

export const alongOf = ({ bay, direction }: OneWayPanel): Stretch => bay.area[direction];
export const widthOf = ({ bay, direction }: OneWayPanel): Stretch => bay.area[across(direction)];
export const spansOf = (run: Run): number[] => run.map((panel) => lengthOf(alongOf(panel)));
export const startOf = (run: Run): number => alongOf(itemAt(run, 0)).from;

/** Where the slab's own y has a position of the plan. */
export const acrossPanel = ({ bay: { area }, direction }: OneWayPanel, position: number): number =>
  tidy(direction === 'x' ? area.y.to - position : position - area.x.from);

export function inPanel(panel: OneWayPanel, { from, to }: Stretch): Stretch {
  const ends = [acrossPanel(panel, from), acrossPanel(panel, to)];
  return { from: Math.min(...ends), to: Math.max(...ends) };
}

/** The panel's walls, along the slab's own x and y. */
export const wallsIn = (panel: OneWayPanel): (Area & { readonly weight: number })[] =>
  panel.walls.map((wall) => ({
    weight: wall.weight,
    ...(wall.axis === panel.direction
      ? { x: shifted(wall, -alongOf(panel).from), y: at(acrossPanel(panel, wall.at)) }
      : { x: at(tidy(wall.at - alongOf(panel).from)), y: inPanel(panel, wall) }),
  }));

/** Loads along a run, from its start: per metre of a band of its width, or whole if that band is a line. */
export interface BandLoads extends Partial<ByCase<readonly Load[]>> {
  readonly run: Run;
  readonly band: Stretch;
  readonly isPatterned?: boolean;
}

export function evenLoads(run: Run, band: Stretch, selfWeight: number): BandLoads & ByCase<Load[]> {
  const nodes = nodesOf(spansOf(run));
  const of = (loadCase: keyof ByCase<number>): Load[] =>
    run.map(({ loads }, span) =>
      spreadLoad(evenLoad({ selfWeight }, loads)[loadCase], itemAt(nodes, span), itemAt(nodes, span + 1)),
    );
  return { run, band, dead: of('dead'), live: of('live') };
}

/** Of a wall across the spans, only the part that is in the band. */
export function wallLoads(run: Run, band: Stretch, wall: SlabWall): BandLoads {
  if (wall.axis !== itemAt(run, 0).direction)
    return { run, band: common(wall, band) ?? band, dead: [pointLoad(wall.weight, wall.at - startOf(run))] };
  const { from, to } = shifted(wall, -startOf(run));
  return { run, band: at(wall.at), dead: [spreadLoad(wall.weight, from, to)] };
}

interface EndForces {
  readonly left: number;
  readonly right: number;
}

const asSimpleSpans = (line: BeamLine, loads: readonly Load[]): EndForces[] => {
  const nodes = nodesOf(line.spans.map(({ length }) => length));
  return loadsBySpan(line, loads).map((inSpan, span) => {
    const forces = inSpan.map((load) =>
      load.kind === 'spread'
        ? { force: load.value * (load.to - load.from), x: middleOf(load) }
        : { force: load.value, x: load.at },
    );
    const right =
      sum(forces.map(({ force, x }) => force * (x - itemAt(nodes, span)))) / itemAt(line.spans, span).length;
    return { left: sum(forces.map(({ force }) => force)) - right, right };
  });
};

/** What each span puts on its two supports, and what each support is designed for besides. */
function forcesUnder(line: BeamLine, loads: readonly Load[], isPatterned: boolean) {
  const simple = asSimpleSpans(line, loads);
  const { supportMoments, reactions } = solveBeam(line, loads);
  const ends = simple.map(({ left, right }, span): EndForces => {
    const couple = (itemAt(supportMoments, span + 1) - itemAt(supportMoments, span)) / itemAt(line.spans, span).length;
    return { left: left + couple, right: right - couple };
  });
  const bySpan = isPatterned ? loadsBySpan(line, loads).map((inSpan) => solveBeam(line, inSpan).reactions) : [];
  // Cracks over the supports give back what continuity takes off a beam, so none gets less than its simple spans.
  const more = reactions.map((reaction, node) => {
    const ofSimple = (simple[node - 1]?.right ?? 0) + (simple[node]?.left ?? 0);
    const ofPatterns = sum(bySpan.map((ofSpan) => Math.max(0, itemAt(ofSpan, node))));
    return tidy(Math.max(reaction, ofSimple, ofPatterns) - reaction);
  });
  return { simple, ends, more };
}

export interface Borne extends Pick<Slab, 'applied' | 'bearings'> {
  readonly panel: OneWayPanel;
}

/** Each panel's bearings add up to its own load, since the moments at its ends only move some from one beam to the other. */
export function borneBy({ run, band, dead = [], live = [], isPatterned = false }: BandLoads): Borne[] {
  const line = uniformLine(spansOf(run), 1);
  const cases = { dead: forcesUnder(line, dead, false), live: forcesUnder(line, live, isPatterned) };
  const byCase = (of: (forces: typeof cases.dead) => number): ByCase<number> => ({
    dead: of(cases.dead),
    live: of(cases.live),
  });
  const { from, to } = band;
  return run.map((panel, span) => {
    const [start, end] = PLAN_ENDS[panel.direction];
    const { edges } = panel.bay;
    const allowanceOn = (side: typeof start | typeof end, node: number): Bearing => ({
      beam: edges[side].beam,
      from,
      to,
      ...byCase(({ more }) => itemAt(more, node)),
      isAllowance: true,
    });
    const allowances = [...(span === 0 ? [allowanceOn(start, 0)] : []), allowanceOn(end, span + 1)];
    const own = byCase(({ simple }) => itemAt(simple, span).left + itemAt(simple, span).right);
    return {
      panel,
      applied: times(own, lengthOf(band) || 1),
      bearings: [
        { beam: edges[start].beam, from, to, ...byCase(({ ends }) => itemAt(ends, span).left) },
        { beam: edges[end].beam, from, to, ...byCase(({ ends }) => itemAt(ends, span).right) },
        ...allowances.filter((allowance) => totalOf(allowance) > 0),
      ],
    };
  });
}

/** All that a panel bears, with the strip of it that leans on each beam beside it. */
export function loadsOfPanel(panel: OneWayPanel, selfWeight: number, all: readonly Borne[]): Omit<Borne, 'panel'> {
  const { bay, direction, loads } = panel;
  const own = all.filter((borne) => borne.panel === panel);
  const strip = SIDE_STRIP * Math.min(lengthOf(bay.area.x), lengthOf(bay.area.y));
  const beside = PLAN_ENDS[across(direction)].map((side): Bearing => ({
    beam: bay.edges[side].beam,
    ...alongOf(panel),
    ...times(evenLoad({ selfWeight }, loads), strip),
    isAllowance: true,
  }));
  return {
    applied: added(own.map(({ applied }) => applied)),
    bearings: [...own.flatMap(({ bearings }) => bearings), ...beside],
  };
}
