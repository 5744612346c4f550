// A building's members as documents take them: each with its report, its drawings, and the bars that are its alone.
import type { Bill } from '../../../core/bill.js';
import {
  levelName,
  nameIn,
  passes,
  type Building,
  type BuildingMember,
  type Level,
} from '../../../core/building/index.js';
import { listed, supportLetter } from '../../../core/format.js';
import { groupsOf, itemAt } from '../../../core/lists.js';
import type { RibbedDetail } from '../../../core/members/slabs/index.js';
import type { Drawing } from '../../../render/drawing.js';
import {
  drawFoundation,
  drawFramedBars,
  drawFramedMember,
  drawSlabBars,
} from '../../../render/members/building/index.js';
import { drawRibbedSlab } from '../../../render/members/slabs/index.js';
import type { Part } from '../../../render/part.js';
import { ownCommandOf } from './links.js';

export function drawMember(member: BuildingMember): readonly Drawing[] {
  if (member.kind === 'beam' || member.kind === 'column') return drawFramedMember(member);
  if (member.kind === 'foundation') return drawFoundation(member);
  const own = ownCommandOf(member);
  return own ? own.command.run(own.values).drawings() : [];
}

/** A slab's bars are on its storey's plans, which leaves only a section, and a solid slab's says nothing more. */
function drawPart(member: BuildingMember): readonly Drawing[] {
  if (member.kind === 'beam' || member.kind === 'column') return drawFramedBars(member);
  if (member.kind !== 'slab') return drawMember(member);
  const { alone, report } = member.slab;
  if (alone.type === 'solid' || alone.type === 'cantilever') return [];
  // A ribbed slab is too slow to design again for the sake of its section.
  return (alone.type === 'ribbed' ? drawRibbedSlab(report.detail as RibbedDetail) : drawMember(member)).slice(0, 1);
}

/** Of one member, or of the panels that one line of joists governs, with the supplies of them all. */
function partOf(building: Building, alike: readonly BuildingMember[]): Part {
  const member = itemAt(alike, 0);
  const { kind, storey } = member;
  const name = listed(alike.map((one) => nameIn(building, one)));
  const report = member.report();
  const drawings = () => drawPart(member);
  if (kind !== 'slab') return { name, kind, storey, report, drawings };
  const tables = () => report.tables?.().filter(({ isForBuilding }) => !isForBuilding) ?? [];
  const laid = alike.flatMap((one) => (one.kind === 'slab' && one.slab.joists) || []);
  const bill = (): Bill => {
    const bills = laid.map((panel) => panel.bill());
    return { supplies: bills.flatMap(({ supplies }) => supplies), notes: bills.flatMap(({ notes = [] }) => notes) };
  };
  return {
    name,
    kind,
    storey,
    report: { ...report, bars: () => [], tables, ...(laid.length > 0 && { bill }) },
    drawings,
  };
}

const sharingAReport = ({ members }: Building): BuildingMember[][] =>
  groupsOf(members, (member) => {
    const line = member.kind === 'slab' && member.slab.joists?.governing;
    return line ? `${member.storey} ${line.run.map(({ bay }) => bay.mark).join()} ${line.band.from}` : member;
  });

/** The piles under one cap are one member, and each has its own bars: ES3a, ES3b. */
function eachOf(member: BuildingMember, part: Part): Part[] {
  if (member.kind !== 'foundation' || member.count === 1) return [part];
  return Array.from({ length: member.count }, (_, index) => ({
    ...part,
    name: part.name + supportLetter(index).toLowerCase(),
  }));
}

const slabBarsOf = (level: Level): Part => ({
  name: `Lajes do ${levelName(level.brief)}`,
  kind: 'slab',
  storey: level.brief.storey,
  report: { title: 'armação das lajes', size: '', checks: [], bars: () => level.slabLayout.bars },
  drawings: () => drawSlabBars(level),
});

export const partsOfBuilding = (building: Building): Part[] => [
  ...sharingAReport(building).flatMap((alike) => eachOf(itemAt(alike, 0), partOf(building, alike))),
  ...building.levels.filter(({ slabs }) => slabs.every(passes)).map(slabBarsOf),
];
