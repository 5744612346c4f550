// Panels of precast joists: each field of them is designed line by line, and then measured and put on its beams panel by panel.
import { soleWidth } from '../../catalogue/trusses.js';
import { governing } from '../../check.js';
import { solidWeight } from '../../concrete/self-weight.js';
import { measure } from '../../format.js';
import { itemAt, largestBy, sum } from '../../lists.js';
import { spreadLoad } from '../../mechanics/beam/index.js';
import type { Stretch } from '../../mechanics/geometry.js';
import { quantitiesPerArea } from '../../members/common/quantities.js';
import { joistsAlike, pricedJoistItems, type JoistInput } from '../../members/joists/index.js';
import { solidStretches } from '../../members/ribs/index.js';
import { designer, sizeFailures } from '../member.js';
import type { Brief } from '../plan/brief.js';
import { lengthOf, PLAN_ENDS, shifted, tidy } from '../plan/geometry.js';
import { laidPanel, settingOut } from './joist-laying.js';
import { clashingWalls, fieldOf, fieldsOf, isUnderWall, WALL_LANE, type Field } from './joist-lines.js';
import { acrossPanel, borneBy, evenLoads, loadsOfPanel, spansOf, startOf } from './one-way-loads.js';
import { wallLoads, widthOf, type BandLoads } from './one-way-loads.js';
import { overArea, slabBasis, unsupportedWall } from './slab.js';
import type { DesignedLine, JoistLine, LeastBearing, OneWayPanel, Run, Slab } from './slab.js';

/** The loads that all the spans share, and a list of each that they do not. */
function loadsAlong(run: Run): Partial<JoistInput> {
  const each = run.map(({ loads }) => loads);
  const { use, live, finishes } = itemAt(each, 0);
  const hasOneUse = each.every((own) => own.use === use);
  return {
    ...(hasOneUse ? { use } : { spanUses: each.map((own) => own.use) }),
    ...(hasOneUse && each.every((own) => own.live === live) ? { live } : { spanLive: each.map((own) => own.live) }),
    ...(each.every((own) => own.finishes === finishes)
      ? { finishes }
      : { spanFinishes: each.map((own) => own.finishes) }),
  };
}

/** On a simple span, the heaviest part of a parallel wall is taken all along, which is on the safe side. */
function wallsAlong({ run, crossWalls, parallelWalls }: JoistLine, width: number | undefined): Partial<JoistInput> {
  const start = startOf(run);
  const weightOver = ({ from, to }: Stretch): number =>
    sum(parallelWalls.filter((wall) => wall.from < to && wall.to > from).map(({ weight }) => weight));
  const [parallel] = parallelWalls;
  const isContinuous = run.length > 1;
  const hasBareSpans = run.some(({ walls }) => ![...crossWalls, ...parallelWalls].some((wall) => walls.includes(wall)));
  return {
    crossWalls:
      crossWalls.length > 0
        ? crossWalls.map((wall) => ({ weight: wall.weight, at: tidy(wall.at - start) }))
        : undefined,
    parallelWall: parallel && {
      weight: isContinuous ? parallel.weight : Math.max(...parallelWalls.map(weightOver)),
      at: width === undefined ? undefined : acrossPanel(itemAt(run, 0), parallel.at),
    },
    wallStretches: parallel && isContinuous ? parallelWalls.map((wall) => shifted(wall, -start)) : undefined,
    wallsLimitOwnSpans: hasBareSpans && crossWalls.length + parallelWalls.length > 0 ? true : undefined,
  };
}

/** A line has an order of its own only if it is the whole of its field, which then gives it a width. */
function inputOf(brief: Brief, line: JoistLine, isWholeField: boolean): JoistInput {
  const { run } = line;
  const first = itemAt(run, 0);
  const width = isWholeField ? lengthOf(widthOf(first)) : undefined;
  return {
    ...slabBasis(brief, loadsAlong(run), first.h),
    kind: first.system === 'rail' ? 'reinforced' : 'lattice',
    filler: brief.input.filler,
    span: spansOf(run),
    width,
    supportWidths: [Math.min(...run.map(({ supportWidth }) => supportWidth))],
    spansAreOnCentres: true,
    ...wallsAlong(line, width),
  };
}

const areSame = <Item>(one: readonly Item[], other: readonly Item[]): boolean =>
  one.length === other.length && one.every((item) => other.includes(item));

/** The check of the joists under a wall takes in the ordinary ones beside them. */
const checkedBy = ({ lines }: Field, line: JoistLine): JoistLine =>
  (isUnderWall(line)
    ? undefined
    : lines.find(
        (other) => isUnderWall(other) && areSame(other.run, line.run) && areSame(other.crossWalls, line.crossWalls),
      )) ?? line;

/** With the concrete that fills the gaps between the ribs: beside the supports, and under a wall. */
function loadsOn(line: DesignedLine): BandLoads[] {
  const { run, band, crossWalls, parallelWalls, report } = line;
  const { slab, main, wall, selfWeight } = report.detail;
  const filling = solidWeight(slab.rib.h) - selfWeight;
  if (isUnderWall(line)) {
    const widening = ((wall?.effects.rib.ribs ?? 1) - 1) * soleWidth(slab.rib.width);
    return [
      { run, band, dead: [spreadLoad(filling * widening)] },
      ...parallelWalls.map((one) => wallLoads(run, band, one)),
    ];
  }
  const even = evenLoads(run, band, selfWeight);
  const solids = solidStretches(slab.line, slab.solidStrip).map(({ from, to }) => spreadLoad(filling, from, to));
  return [
    { ...even, dead: [...even.dead, ...solids], isPatterned: main.effects.rib.isPatterned },
    ...crossWalls.map((one) => wallLoads(run, band, one)),
  ];
}

/** On the panel's far beam, and on its near one if the line starts there. */
function leastBearingsOf(panel: OneWayPanel, line: DesignedLine): LeastBearing[] {
  const { site, wall } = line.report.detail;
  const span = line.run.indexOf(panel);
  const [{ lifting }, width] =
    wall && isUnderWall(line) ? [site.underWall, wall.effects.rib.shape.spacing] : [site.ordinary, 1];
  return PLAN_ENDS[panel.direction]
    .map((side, end) => ({
      beam: panel.bay.edges[side].beam,
      ...line.band,
      value: -width * itemAt(lifting, span + end),
    }))
    .slice(span === 0 ? 0 : 1);
}

/** One that fails, or else the nearest to failing. Of equal ones, that under a wall. */
const governingLine = (lines: readonly DesignedLine[]): DesignedLine =>
  largestBy(lines.toReversed(), ({ report }) => {
    const { pass, ratio } = governing(report.checks);
    return ratio + (pass ? 0 : 1);
  });

function slabsOf(field: Field, lines: readonly DesignedLine[]): Slab[] {
  const axesOf = settingOut(field, lines);
  const borne = lines.flatMap(loadsOn).flatMap(borneBy);
  return field.panels.map((panel) => {
    const crossing = lines.filter(({ run }) => run.includes(panel));
    const laid = laidPanel(panel, crossing, axesOf);
    const fullest = governingLine(crossing);
    const { report, alone } = fullest;
    const { slab, selfWeight } = report.detail;
    const quantities = quantitiesPerArea(laid.order, laid.order.area);
    return {
      ...overArea({ quantities, bill: pricedJoistItems(report.detail, quantities) }, laid.order.area),
      ...loadsOfPanel(panel, selfWeight, borne),
      leastBearings: crossing.flatMap((line) => leastBearingsOf(panel, line)),
      report,
      alone,
      h: slab.rib.h,
      selfWeight,
      mark: panel.bay.mark,
      area: panel.bay.area,
      panel,
      loads: panel.loads,
      joists: { ...laid, lines: crossing, governing: fullest },
    };
  });
}

const fails = (lines: readonly DesignedLine[]): boolean => lines.some(({ report }) => sizeFailures(report).length > 0);

/** Designs the joist panels of any storey. Joists run on, unless they fail so and pass as simple spans. */
export function joistDesigner(brief: Brief): (panels: Run) => Slab[] {
  const design = designer('h', joistsAlike);
  function designed(field: Field): { field: Field; lines: DesignedLine[] } {
    const { mark } = itemAt(field.panels, 0).bay;
    if (clashingWalls(field).length > 0) {
      const message = `as paredes paralelas às vigotas de ${mark} precisam de ${measure(WALL_LANE, 'cm')} entre si.`;
      throw unsupportedWall(mark, message);
    }
    const checked = [...new Set(field.lines.map((line) => checkedBy(field, line)))];
    const reports = design(
      mark,
      checked.map((line) => ({
        input: inputOf(brief, line, checked.length === 1),
        panels: line.run.map((panel) => field.panels.indexOf(panel)),
      })),
    );
    const lines = field.lines.map((line): DesignedLine => {
      const report = itemAt(reports, checked.indexOf(checkedBy(field, line)));
      const { input } = report.detail.slab.basis;
      return { ...line, report, alone: { type: input.kind === 'lattice' ? 'lattice' : 'rail', input } };
    });
    return { field, lines };
  }
  const apart = (panels: Run) => panels.map((panel) => designed(fieldOf([panel])));
  const runningOn = (field: Field) => {
    const whole = designed(field);
    if (field.panels.length === 1 || !fails(whole.lines)) return [whole];
    const simple = apart(field.panels);
    return simple.some(({ lines }) => fails(lines)) ? [whole] : simple;
  };
  return (panels) =>
    (brief.input.areJoistsContinuous === false ? apart(panels) : fieldsOf(panels).flatMap(runningOn)).flatMap(
      ({ field, lines }) => slabsOf(field, lines),
    );
}
