// A joist floor's report, and the figures that it makes public.
import { characteristicValue } from '../../actions/combinations.js';
import type { Bars } from '../../catalogue/bars.js';
import { scheduleMass } from '../../concrete/bar.js';
import { describeDepth } from '../../concrete/rib.js';
import { extended } from '../../extended.js';
import { figure } from '../../format.js';
import { lazy, lazyFields } from '../../lazy.js';
import { itemAt, sum } from '../../lists.js';
import type { Report } from '../../report.js';
import { jackingStress } from '../../standards/prestress.js';
import { thinMemberFactor } from '../../standards/safety.js';
import { inUnit } from '../../units.js';
import { cracksOf, isLoneCantilever } from '../ribs/index.js';
import { billOf } from './bill.js';
import { walkingOf } from './check.js';
import { designFloor, type FloorDesign } from './design.js';
import { joistFloorOf, type JoistFloor } from './floor.js';
import type { JoistBasis, LatticeInput, RailInput } from './input.js';
import { ownBars, variableBars } from './joist.js';
import { requirementsOf } from './requirements.js';
import { joistSteps } from './steps.js';
import { assumedOf, notCheckedOf, summaryOf, warningsOf } from './summary.js';
import { tablesOf } from './tables.js';

type Values = Report['values'];

const barValues = (prefix: string, { count, diameter }: Bars): Values => ({
  [`${prefix}bar_count`]: count,
  [`${prefix}bar_mm`]: inUnit(diameter, 'mm'),
});

function ribValues({ slab: { rib, line }, main, joist, selfWeight, deflections }: JoistFloor): Values {
  const { bottom, top, shear } = main;
  const hogging = isLoneCantilever(line) ? top?.flexure : undefined;
  const critical = bottom.critical;
  const { section, demand, resistance, leastArea, area, d } = hogging ?? critical.flexure;
  const softest = itemAt(deflections, main.softestSpan);
  const cracks = Object.values(cracksOf(main)).flatMap((crack) => crack?.wk ?? []);
  const afterMasonry = deflections.flatMap(({ masonry }) => masonry?.after ?? []);
  return {
    h_cm: inUnit(rib.h, 'cm'),
    capa_cm: inUnit(rib.topping, 'cm'),
    intereixo_cm: inUnit(rib.spacing, 'cm'),
    bw_cm: inUnit(rib.width, 'cm'),
    bf_cm: inUnit(section.tee.flangeWidth, 'cm'),
    d_cm: inUnit(d, 'cm'),
    pp_kN_m2: selfWeight,
    wire_mm: inUnit(ownBars(joist).diameter, 'mm'),
    bar_count: variableBars(joist).count,
    bar_mm: inUnit(variableBars(joist).diameter, 'mm'),
    As_cm2: inUnit(area, 'cm²'),
    As_min_cm2: inUnit(leastArea, 'cm²'),
    Ic_cm4: inUnit(section.gross.inertia, 'cm⁴'),
    Mk_kNm: characteristicValue(demand.Md) / (hogging ? thinMemberFactor(rib.h) : 1),
    Md_kNm: demand.Md,
    MRd_kNm: resistance.MRd,
    Vd_kN: shear.Vd,
    VRd1_kN: shear.unreinforced.VRd1,
    Mr_kNm: (hogging ? section : itemAt(bottom.sections, line.spans.indexOf(critical.span))).Mr,
    a0_cm: inUnit(softest.immediate, 'cm'),
    at_cm: inUnit(softest.total, 'cm'),
    aq_cm: inUnit(Math.max(...deflections.map(({ live }) => live)), 'cm'),
    camber_cm: inUnit(softest.camber, 'cm'),
    wk_mm: inUnit(Math.max(0, ...cracks), 'mm'),
    f1_Hz: main.frequency,
    ...(afterMasonry.length > 0 && { a_masonry_cm: inUnit(Math.max(...afterMasonry), 'cm') }),
    ...(shear.stirruped && { VRd2_kN: shear.stirruped.VRd2, VRd3_kN: shear.stirruped.VRd3 }),
  };
}

function continuityValues({ slab, main: { top, effects }, site, cambers }: JoistFloor): Values {
  if (!top) return {};
  const moments = effects.moments('rare');
  const beside = (node: number): number[] =>
    [moments[node - 1]?.right, moments[node]?.left].flatMap((end) => end ?? []);
  return {
    M_span_kNm: moments.map(({ sagging }) => sagging),
    M_support_kNm: slab.line.supports.flatMap(({ kind }, node) => (kind === 'free' ? [] : Math.max(...beside(node)))),
    Xd_kNm: top.flexure.demand.Md,
    XRd_kNm: top.flexure.resistance.MRd,
    As_top_cm2: inUnit(top.flexure.area, 'cm²'),
    ...barValues('top_', top.bars),
    top_length_m: site.ordinary.topBars.map(({ length }) => inUnit(length, 'm')),
    solid_strip_cm: inUnit(slab.solidStrip, 'cm'),
    cambers_cm: cambers.map((camber) => inUnit(camber, 'cm')),
  };
}

function railValues({ slab, main, joist }: JoistFloor): Values {
  if (joist.kind === 'lattice') return {};
  const rail = main.bottom.steel.prestressing;
  return {
    f_walking_Hz: walkingOf(slab, main).frequency,
    ...(rail && {
      P0_kN: rail.released * rail.area,
      P_final_kN: rail.final * rail.area,
      loss_percent: 100 * (1 - rail.final / jackingStress()),
    }),
  };
}

function siteValues({ slab, main, wall, site, order, reactions }: JoistFloor): Values {
  const perMetre = reactions.filter((reaction) => reaction.unit === 'kN/m');
  const { anchorage } = main.bottom;
  return {
    spans_m: slab.line.spans.map((span) => inUnit(span.length, 'm')),
    R_dead_kN_m: perMetre.map(({ dead }) => dead),
    R_live_kN_m: perMetre.map(({ live }) => live),
    ...(anchorage && { anchorage_cm: inUnit(anchorage.straight, 'cm') }),
    prop_spacing_m: inUnit(site.pour.spacing, 'm'),
    prop_lines: site.propLines.length,
    cross_ribs: site.crossRibs.length,
    ...(wall && {
      wall_joists: wall.effects.rib.ribs,
      ...barValues('wall_', variableBars(wall.bottom.steel.joist)),
      wall_Md_kNm: wall.bottom.critical.flexure.demand.Md,
    }),
    ...(order && {
      joist_count: sum(order.joists.map(({ count }) => count)),
      joist_length_m: order.joists.map((batch) => inUnit(batch.length, 'm')),
      filler_count: order.fillers,
      concrete_m3: order.poured,
      mesh_m2: order.area,
      bars_kg: scheduleMass(order.bars),
    }),
  };
}

/** Forces and steel are for one ordinary rib, in the span that governs. */
const valuesOf = (floor: JoistFloor): Values =>
  Object.assign(ribValues(floor), continuityValues(floor), railValues(floor), siteValues(floor));

const KINDS = { lattice: 'laje treliçada', reinforced: 'laje trilho armada', prestressed: 'laje trilho protendida' };
const BY_FIXED_ENDS = ['', ' engastada e apoiada', ' biengastada'];

function schemeOf({ spans, supports }: JoistBasis): string {
  const fixedEnds = supports.filter((kind) => kind === 'fixed').length;
  const hasCantilever = supports.includes('free');
  if (spans.length === 1) return hasCantilever ? ' em balanço' : itemAt(BY_FIXED_ENDS, fixedEnds);
  if (hasCantilever) return fixedEnds > 0 ? ' com balanço e engaste' : ' com balanço';
  return fixedEnds > 0 ? ' contínua com engaste' : ' contínua';
}

function titleOf(basis: JoistBasis): string {
  const { input, spans } = basis;
  const plural = spans.length > 1 ? 's' : '';
  const lengths = spans.map((span) => figure(span, 'm', 3)).join(' + ');
  return `${KINDS[input.kind]}${schemeOf(basis)}, vão${plural}${input.spansAreClear ? ` livre${plural}` : ''} ${lengths} m`;
}

interface Designed {
  readonly design: FloorDesign;
  readonly floor: () => JoistFloor;
  readonly requirements: () => Pick<Report, 'given' | 'requires'>;
}

/** A search reads little but the verdict, so the site and the words wait until they are read. */
const laterFields = lazyFields<Designed, Omit<Report<JoistFloor>, 'sizeChosen' | 'steps'>>({
  title: ({ design }) => titleOf(design.basis),
  size: ({ design }) => describeDepth(design.floor().slab.rib),
  checks: ({ design }) => design.floor().checks,
  given: ({ requirements }) => requirements().given,
  requires: ({ requirements }) => requirements().requires,
  values: ({ floor }) => valuesOf(floor()),
  summary: ({ floor }) => summaryOf(floor()),
  assumed: ({ floor }) => assumedOf(floor()),
  notChecked: ({ floor }) => notCheckedOf(floor()),
  warnings: ({ floor }) => warningsOf(floor()),
  reactions: ({ floor }) => floor().reactions,
  detail: ({ floor }) => floor(),
});

export function reportOf(design: FloorDesign): Report<JoistFloor> {
  const { input } = design.basis;
  const floor = lazy(() => joistFloorOf(design.floor()));
  const requirements = lazy(() => requirementsOf(floor()));
  return Object.assign(laterFields({ design, floor, requirements }), {
    sizeChosen: input.h === undefined,
    isKnownToFail: !design.passes,
    steps: () => joistSteps(floor()),
    tables: () => tablesOf(floor()),
    bars: () => floor().looseBars(),
    bill: () => billOf(floor()),
  });
}

/** A slab of lattice joists: what is given is checked, and the rest is chosen. */
export const latticeSlab = (input: LatticeInput): Report<JoistFloor> =>
  reportOf(designFloor(extended(input, { kind: 'lattice' } as const)));

/** The same for rail joists, reinforced unless the input says prestressed. */
export const railSlab = (input: RailInput): Report<JoistFloor> =>
  reportOf(designFloor({ ...input, kind: input.kind ?? 'reinforced' }));
