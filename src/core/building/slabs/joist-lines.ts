// Where joists run on from panel to panel: the fields that they make of a storey, and the different lines across each.
import { groupsOf, itemAt } from '../../lists.js';
import { solveBeam, uniformLine } from '../../mechanics/beam/index.js';
import { middleOf, type Stretch } from '../../mechanics/geometry.js';
import { around } from '../../mechanics/plate/plate.js';
import { EPSILON } from '../../units.js';
import { common, cutAt, holds, joined, lengthOf } from '../plan/geometry.js';
import type { SlabWall } from '../plan/walls.js';
import { alongOf, evenLoads, spansOf, widthOf } from './one-way-loads.js';
import type { JoistLine, OneWayPanel, Run } from './slab.js';

/** Panels that joists join, directly or through others. They share one depth, one kind of joist and one setting-out. */
export interface Field {
  readonly panels: Run;
  readonly lines: readonly JoistLine[];
}

export const isUnderWall = ({ parallelWalls }: JoistLine): boolean => parallelWalls.length > 0;

/** Less of a shared edge than this may have no joist clear of the beams. */
const LEAST_JOINT = 0.7;

/** The room that the joists under a wall take, with a block beside them. */
export const WALL_LANE = 0.5;

/** A garage's joists are so much deeper that no room should be made to share them. */
const makeOf = ({ system, direction, isLowered, h, loads }: OneWayPanel): string =>
  [system, direction, isLowered, h, loads.use.takesVehicles].join();

/** The stretch over which a panel's joists go on into the next. */
function jointOf(panel: OneWayPanel, next: OneWayPanel): Stretch | undefined {
  if (alongOf(panel).to !== alongOf(next).from || makeOf(panel) !== makeOf(next)) return undefined;
  const joint = common(widthOf(panel), widthOf(next));
  return joint && lengthOf(joint) >= LEAST_JOINT ? joint : undefined;
}

/** The runs that these panels make where their joints hold all of a band. */
function runsOver(panels: Run, band: Stretch): Run[] {
  const runs: OneWayPanel[][] = [];
  for (const panel of panels.toSorted((one, other) => alongOf(one).from - alongOf(other).from)) {
    const before = runs.at(-1);
    const joint = before && jointOf(itemAt(before, -1), panel);
    if (before && joint && holds(joint, band.from) && holds(joint, band.to)) before.push(panel);
    else runs.push([panel]);
  }
  return runs;
}

const wallsOn = (run: Run, way: 'parallel' | 'across'): SlabWall[] =>
  run.flatMap(({ walls, direction }) => walls.filter(({ axis }) => (axis === direction) === (way === 'parallel')));

const crosses = (panel: OneWayPanel, position: number): boolean =>
  widthOf(panel).from < position && position < widthOf(panel).to;

/** A lone panel takes each wall over its whole width, which is on the safe side of a simple span. */
function ordinaryLines(panels: Run): JoistLine[] {
  const sides = panels.flatMap((panel) => [widthOf(panel).from, widthOf(panel).to]);
  const wallEnds = panels.length > 1 ? wallsOn(panels, 'across').flatMap(({ from, to }) => [from, to]) : [];
  const whole = { from: Math.min(...sides), to: Math.max(...sides) };
  const pieces = cutAt(whole, [...sides, ...wallEnds]).flatMap((band) =>
    runsOver(
      panels.filter((panel) => crosses(panel, middleOf(band))),
      band,
    ).map((run) => ({ ...band, run, crossWalls: wallsOn(run, 'across').filter((wall) => common(wall, band)) })),
  );
  return groupsOf(pieces, ({ run, crossWalls }) => JSON.stringify([run.map(({ bay }) => bay.mark), crossWalls]))
    .flatMap((alike) => joined(alike))
    .map(({ from, to, run, crossWalls }) => ({ run, band: { from, to }, crossWalls, parallelWalls: [] }));
}

/** The joists under a wall run on like any others, unless they would head into a beam. */
function wallLines(panels: Run): JoistLine[] {
  const positions = new Set(wallsOn(panels, 'parallel').map(({ at }) => at));
  return [...positions]
    .sort((one, other) => one - other)
    .flatMap((position) => {
      const lane = around(position, WALL_LANE - EPSILON);
      const crossed = panels.filter((panel) => crosses(panel, position));
      return runsOver(crossed, lane).map((run) => ({
        run,
        band: { from: position, to: position },
        parallelWalls: wallsOn(run, 'parallel').filter(({ at }) => at === position),
        crossWalls: wallsOn(run, 'across').filter((wall) => panels.length === 1 || common(wall, lane)),
      }));
    })
    .filter(isUnderWall);
}

/** Parallel walls too close for each to have its joists, or that run on into a wall of another weight. */
export function clashingWalls({ lines }: Field): SlabWall[] {
  const underWalls = lines.filter(isUnderWall);
  const clashes = (line: JoistLine): boolean =>
    (line.run.length > 1 && new Set(line.parallelWalls.map(({ weight }) => weight)).size > 1) ||
    underWalls.some((other) => other !== line && Math.abs(other.band.from - line.band.from) < WALL_LANE - EPSILON);
  return underWalls.filter(clashes).flatMap(({ parallelWalls }) => parallelWalls);
}

export const fieldOf = (panels: Run): Field => ({ panels, lines: [...ordinaryLines(panels), ...wallLines(panels)] });

function joinedGroups(panels: Run): Run[] {
  const left = new Set(panels);
  const groups: Run[] = [];
  for (const first of left) {
    const reached = new Set([first]);
    for (const panel of reached) {
      left.delete(panel);
      for (const other of left) if (jointOf(panel, other) ?? jointOf(other, panel)) reached.add(other);
    }
    groups.push(panels.filter((panel) => reached.has(panel)));
  }
  return groups;
}

/** In kN/m, about a beam and a low wall. The joists' weight, in kN/m², is a usual one, since their depth is not yet known. */
const MOST_UPLIFT = 4;
const USUAL_SELF_WEIGHT = 2;

/** A span far shorter than the next holds it only by prising its other beam up. These are the ones that would do so hard. */
function prisingPanels({ run, band }: JoistLine): OneWayPanel[] {
  if (run.length === 1) return [];
  const spans = spansOf(run);
  const { dead, live } = evenLoads(run, band, USUAL_SELF_WEIGHT);
  return solveBeam(uniformLine(spans, 1), [...dead, ...live]).reactions.flatMap((reaction, node) => {
    const beside = [node - 1, node].filter((span) => span in spans);
    const shortest = Math.min(...beside.map((span) => itemAt(spans, span)));
    return reaction < -MOST_UPLIFT
      ? beside.filter((span) => spans[span] === shortest).map((span) => itemAt(run, span))
      : [];
  });
}

/** A panel that would prise, or whose parallel walls clash with others, is left to stand alone. */
export const fieldsOf = (panels: Run): Field[] =>
  joinedGroups(panels).flatMap((group) => {
    const field = fieldOf(group);
    const prising = field.lines.flatMap(prisingPanels);
    const clashing = prising.length > 0 ? [] : clashingWalls(field);
    const alone = group.filter(
      (panel) => prising.includes(panel) || panel.walls.some((wall) => clashing.includes(wall)),
    );
    if (alone.length === 0 || group.length === 1) return field;
    return [...alone.map((panel) => fieldOf([panel])), ...fieldsOf(group.filter((panel) => !alone.includes(panel)))];
  });
