// All the slabs of a storey: its panels of every system, and its balconies.
import { characteristicValue } from '../../actions/combinations.js';
import { axisInto, OPPOSITE } from '../../mechanics/plate/plate.js';
import { castInPlace } from '../../members/comparison/index.js';
import { cantileverSlab, type CantileverDetail, type CantileverInput } from '../../members/slabs/index.js';
import { added, asTyped, designer } from '../member.js';
import { numberOf } from '../names.js';
import type { BalconyBrief, Brief, PanelBrief } from '../plan/brief.js';
import { areaOf, axisAlong, lengthOf } from '../plan/geometry.js';
import { joistDesigner } from './joists.js';
import { designRibbed, oneWayDesigner } from './one-way.js';
import { evenLoad, onBeams, overArea, slabBasis, times, type OneWayPanel, type Slab, type SlabDesign } from './slab.js';
import { solidDesigner } from './solid-panels.js';
import { plateInput, twoWaySlab } from './two-way.js';

interface BalconyDesign extends SlabDesign {
  readonly cantilever: CantileverDetail;
}

function designBalcony(input: CantileverInput): BalconyDesign {
  const report = cantileverSlab(input);
  const cantilever = report.detail;
  const { h, selfWeight, area } = cantilever;
  return {
    ...overArea(castInPlace(report, false), area),
    report,
    alone: { type: 'cantilever', input },
    h,
    selfWeight,
    cantilever,
  };
}

/** The root's moment is a couple on the panel behind: it presses the near beam and lifts the far one, which gets no relief. */
function balconySlab(panel: PanelBrief, balcony: BalconyBrief, design: BalconyDesign): Slab {
  const { side, mark, area, loads } = balcony;
  const { forces, tip } = design.cantilever;
  const { permanent, rare } = forces.effects;
  const { edges } = panel.bay;
  const edge = area[axisAlong(side)];
  const moment = { dead: permanent.left, live: rare.left - permanent.left };
  const couple = times(moment, 1 / lengthOf(panel.bay.area[axisInto(side)]));
  const bearings = [
    { beam: edges[side].beam, ...edge, ...added([forces.reactions.left, couple]) },
    { beam: edges[OPPOSITE[side]].beam, ...edge, ...times(couple, -1) },
    { beam: edges[OPPOSITE[side]].beam, ...edge, ...couple, isAllowance: true },
  ];
  const atTip = times({ dead: tip.wall, live: tip.live }, lengthOf(edge));
  const applied = added([times(evenLoad(design, loads), areaOf(area)), atTip]);
  return { ...design, mark, area, panel, balcony, loads, applied, bearings };
}

const spansOneWay = (panel: PanelBrief): panel is OneWayPanel => panel.direction !== undefined;
const hasJoists = ({ system }: PanelBrief): boolean => system === 'lattice' || system === 'rail';

/** Designs the slabs of any storey of this building, in the order of their names. */
export function slabDesigner(brief: Brief): (panels: readonly PanelBrief[]) => Slab[] {
  const solidOf = solidDesigner(brief);
  const oneWayOf = oneWayDesigner(brief);
  const joistsOf = joistDesigner(brief);
  const ribbed = designer('h', designRibbed);
  const cantilever = designer('h', designBalcony);
  const balconyOn = ({ bay }: PanelBrief, { mark, side, span, loads, h }: BalconyBrief): BalconyDesign =>
    cantilever(mark, {
      ...slabBasis(brief, loads, h),
      span,
      width: lengthOf(bay.area[axisAlong(side)]),
      backSpan: lengthOf(bay.area[axisInto(side)]),
      wall: brief.input.balconyWall,
    });
  // The panel behind resists the cantilever's whole design moment, γn included.
  const overhanging = (panel: PanelBrief) =>
    Object.fromEntries(
      panel.balconies.map((balcony) => [
        balcony.side,
        asTyped(characteristicValue(balconyOn(panel, balcony).cantilever.top.demand.Md)),
      ]),
    );
  const waffleOf = (panel: PanelBrief): Slab =>
    twoWaySlab(
      panel,
      ribbed(panel.bay.mark, {
        ...slabBasis(brief, panel.loads, panel.h),
        ...plateInput(panel),
        isTwoWay: true,
        filler: brief.input.filler,
        ...onBeams(panel),
      }),
    );
  return (panels) =>
    [
      ...solidOf(
        panels.filter(({ system }) => system === 'solid'),
        overhanging,
      ),
      ...panels.filter(({ system, direction }) => system === 'ribbed' && !direction).map(waffleOf),
      ...panels
        .filter(spansOneWay)
        .filter((panel) => !hasJoists(panel))
        .map(oneWayOf),
      ...joistsOf(panels.filter(spansOneWay).filter(hasJoists)),
      ...panels.flatMap((panel) => panel.balconies.map((one) => balconySlab(panel, one, balconyOn(panel, one)))),
    ].sort((one, other) => numberOf(one) - numberOf(other));
}
