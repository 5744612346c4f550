// One storey's formwork plan: its slabs, stairs and walls, on its beams and columns.
import {
  boundsOf,
  isFirstSide,
  lengthOf,
  passes,
  rectangleOn,
  sideAt,
  tankArea,
} from '../../../core/building/index.js';
import type { Building, Level, PlanRectangle, SlabMember, StairMember } from '../../../core/building/index.js';
import { itemAt } from '../../../core/lists.js';
import { across, middleOf, type Axis } from '../../../core/mechanics/geometry.js';
import { around, at, axisInto, OPPOSITE } from '../../../core/mechanics/plate/plate.js';
import type { Point } from '../../geometry.js';
import type { Pen, Scene } from '../../scene/scene.js';
import { COLOURS } from '../../theme.js';
import { labelPlan, wallOnEveryBeam } from './labels.js';
import { centreOf, cornersOf, drawArea, drawAxes, drawFrame, SLAB_FILL, writeNotes } from './outline.js';

const FAILING_FILL = '#f6c4bf';
const WALL_THICKNESS = 0.1;

/** Thin lines along the joists, as many as leave room for the labels. */
function drawJoists(pen: Pen, area: PlanRectangle, axis: Axis): void {
  const aside = area[across(axis)];
  const count = Math.max(2, Math.round(lengthOf(aside) / Math.max(0.42, 0.8 * pen.em)));
  for (let joist = 1; joist < count; joist++)
    pen.line(cornersOf(rectangleOn(axis, area[axis], at(aside.from + (joist * lengthOf(aside)) / count))), 'precast');
}

function drawSlab(pen: Pen, member: SlabMember): void {
  const { slab } = member;
  drawArea(pen, slab.area, slab.balcony ? 'concrete' : 'axis', passes(member) ? SLAB_FILL : FAILING_FILL);
  if (slab.balcony) return;
  const { bay, direction, walls, tank } = slab.panel;
  if (direction) drawJoists(pen, bay.area, direction);
  if (tank !== undefined) pen.circle(centreOf(bay.area), lengthOf(tankArea(bay.area).x) / 2, 'hidden');
  for (const wall of walls) {
    drawArea(pen, rectangleOn(wall.axis, wall, around(wall.at, WALL_THICKNESS)), 'masonry', COLOURS.ceramic);
    pen.avoid(cornersOf(rectangleOn(wall.axis, wall, at(wall.at))));
  }
}

function drawVoid(pen: Pen, area: PlanRectangle): void {
  const [[left, top], [right, bottom]] = cornersOf(area);
  for (const [from, to] of [
    [left, right],
    [right, left],
  ] as const)
    pen.line(
      [
        [from, top],
        [to, bottom],
      ],
      'axis',
    );
}

/** The steps of each flight, with an arrow that points up the stair. */
function drawStair(pen: Pen, member: StairMember): void {
  const { layout, arrival, well, flights, run, tread, landing, input } = member.stair;
  const axis = axisInto(arrival);
  const start = layout === 'U' ? arrival : OPPOSITE[arrival];
  const place = (distance: number): number =>
    sideAt(well.area, start) + (isFirstSide(start) ? 1 : -1) * ((input.supportWidth ?? 0) / 2 + distance);
  const width = { from: itemAt(flights, 0).from, to: itemAt(flights, -1).to };
  const fill = passes(member) ? SLAB_FILL : FAILING_FILL;
  drawArea(pen, rectangleOn(axis, { from: place(0), to: place(run + landing) }, width), 'precast', fill);
  flights.forEach((flight, index) => {
    drawArea(pen, rectangleOn(axis, { from: place(0), to: place(run) }, flight), 'precast');
    for (let step = 1; step < Math.round(run / tread); step++)
      pen.line(cornersOf(rectangleOn(axis, at(place(step * tread)), flight)), 'precast');
    const ends = cornersOf(rectangleOn(axis, { from: place(0.1 * run), to: place(0.9 * run) }, at(middleOf(flight))));
    const [from, to]: [Point, Point] = index === 0 ? ends : [ends[1], ends[0]];
    pen.arrow(from, to, 'text');
    pen.avoid(ends);
  });
}

function drawPlan(pen: Pen, building: Building, level: Level): void {
  const { brief, slabs, stairs, beams } = level;
  const filled = [...brief.panels.map(({ bay }) => bay), ...brief.stairs.map(({ well }) => well)];
  const voids =
    level === building.ground ? [] : brief.bays.filter((bay) => !filled.some(({ mark }) => mark === bay.mark));
  for (const slab of slabs) drawSlab(pen, slab);
  for (const stair of stairs) drawStair(pen, stair);
  for (const { area } of voids) drawVoid(pen, area);
  drawFrame(pen, { beams, columns: [] });
  for (const { line } of wallOnEveryBeam(level) ? [] : beams.filter(passes))
    for (const wall of line.walls) pen.line(cornersOf(rectangleOn(line.axis, wall, at(line.at))), 'masonry');
  drawFrame(pen, { beams: [], columns: level.columns });
  const notes = labelPlan(pen, building, level, voids);
  const { x, y, height } = pen.bounds;
  const outer = boundsOf([...brief.bays, ...slabs.map(({ slab }) => slab)].map(({ area }) => area));
  drawAxes(pen, level, { x: { ...outer.x, from: x }, y: { ...outer.y, from: -(y + height) } }, 0.7 * pen.em);
  writeNotes(pen, notes);
}

export const formworkPlan = (building: Building, level: Level, title: string): Scene => ({
  title,
  plotScale: 50,
  draw: (pen) => drawPlan(pen, building, level),
});
