// A building's sheets: a formwork plan for each different storey, its foundations, and its members' own.
import { boundsOf, lengthOf, levelName, passes } from '../../../core/building/index.js';
import type { BeamMember, Building, ColumnMember, FoundationMember, Level } from '../../../core/building/index.js';
import { listed } from '../../../core/format.js';
import { groupedBy, itemAt } from '../../../core/lists.js';
import { row, type Drawing } from '../../drawing.js';
import { scenePanel } from '../../scene/panel.js';
import { COLOURS } from '../../theme.js';
import { drawBeamDetailing, drawBeamEffects } from '../beam/index.js';
import { drawColumn, drawColumnDetailing } from '../column/index.js';
import { drawCap } from '../cap/index.js';
import { drawFooting } from '../footing/index.js';
import { drawPile } from '../pile/index.js';
import { drawStoreySlabs } from '../slabs/index.js';
import { drawFoundationPlan } from './foundation-plan.js';
import { formworkPlan } from './formwork-plan.js';
import { drawFrame } from './outline.js';
import { drawSway } from './sway.js';

const membersOf = ({ slabs, stairs, beams, columns }: Level) => [...slabs, ...stairs, ...beams, ...columns];

/** All that a storey's plan shows. One on which something fails has a plan to itself. */
const lookOf = (level: Level): string =>
  JSON.stringify([
    membersOf(level).every(passes) ? level.brief.isRoof : level.brief.storey,
    level.brief.panels,
    level.slabs.map(({ slab }) => slab.h),
    level.stairs.map(({ stair }) => [stair.input, stair.arrival]),
    level.beams.map(({ line, beam }) => [line, beam.size]),
    level.columns.map(({ mark }) => mark),
  ]);

function storeysName(alike: readonly Level[]): string {
  if (alike.length === 1) return `do ${levelName(itemAt(alike, 0).brief)}`;
  return `do ${listed(alike.map(({ brief }) => `${brief.storey}º`))} andares`;
}

const MOST_FAILURES_WITH_CHECKS = 3;

/** A tall or crowded plan takes the room of the checks, and so does one whose failures would make a long list. */
function needsTheRoom({ members, brief }: Building): boolean {
  const { bays } = itemAt(brief.storeys, 0);
  const depth = lengthOf(boundsOf(bays.map(({ area }) => area)).y);
  const rows = new Set(bays.map(({ area }) => area.y.from)).size;
  return (
    rows > 3 ||
    (rows > 2 && depth > 12) ||
    members.filter((member) => !passes(member)).length > MOST_FAILURES_WITH_CHECKS
  );
}

function formworkSheet(building: Building, alike: readonly Level[], isFirst: boolean): Drawing {
  const level = itemAt(alike, 0);
  const title = `Planta de fôrmas ${storeysName(alike)}`;
  return {
    name: `planta-de-formas-${level.brief.storey}`,
    description: `${title}, com o nome e a seção de cada peça`,
    topic: 'plans',
    storey: level.brief.storey,
    withoutChecks: !isFirst || needsTheRoom(building),
    rows: [row(1, scenePanel(formworkPlan(building, level, title)))],
  };
}

/** The reply shows the lowest storey, or the lowest on which something fails. */
export function drawBuilding(building: Building): Drawing[] {
  const { levels, ground, foundations } = building;
  const groups = [...groupedBy(levels, lookOf).values(), ...(ground ? [[ground]] : [])];
  const first = groups.find((alike) => !membersOf(itemAt(alike, 0)).every(passes)) ?? itemAt(groups, 0);
  const plans = [first, ...groups.filter((alike) => alike !== first)];
  const above = [...plans.map((alike) => formworkSheet(building, alike, alike === first)), drawSway(building.frame)];
  const below = drawFoundationPlan(building);
  const failsBelow = foundations && ![foundations, ...foundations.members].every(passes);
  return failsBelow && membersOf(itemAt(first, 0)).every(passes) ? [...below, ...above] : [...above, ...below];
}

/** The plans and the list of all the bars of a storey's slabs. */
export const drawSlabBars = (level: Level): Drawing[] =>
  drawStoreySlabs(`lajes-${level.brief.storey}`, level.slabLayout, (pen) => drawFrame(pen, level, COLOURS.paper));

/** Only its sheets to build from. */
export const drawFramedBars = (member: BeamMember | ColumnMember): Drawing[] =>
  member.kind === 'column'
    ? drawColumnDetailing(member.lift.report().detail)
    : drawBeamDetailing(member.beam.report().detail);

export function drawFramedMember(member: BeamMember | ColumnMember): Drawing[] {
  if (member.kind === 'column') return [drawColumn(member.lift.report().detail), ...drawFramedBars(member)];
  const { detail } = member.beam.report();
  return [drawBeamEffects(detail, detail.loads), ...drawFramedBars(member)];
}

export function drawFoundation({ body }: FoundationMember): Drawing[] {
  if (body.shape === 'footing') return drawFooting(body.detail);
  return body.shape === 'cap' ? drawCap(body.detail) : drawPile(body.detail);
}
