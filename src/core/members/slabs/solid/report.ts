// The report of a solid panel.
import { describeSpaced } from '../../../catalogue/bars.js';
import { solidWeight } from '../../../concrete/self-weight.js';
import { extended } from '../../../extended.js';
import { lazy, lazyFields } from '../../../lazy.js';
import { when } from '../../../lists.js';
import { AXES, type Axis, type ByAxis } from '../../../mechanics/geometry.js';
import { ENDS, SIDES } from '../../../mechanics/plate/plate.js';
import type { Report } from '../../../report.js';
import { cm, inUnit } from '../../../units.js';
import { describeCamber, describeThickness, givenAndRequired, type Choice } from '../../common/choices.js';
import { ownSteel, slabScheduleTable, type SeatedSlab } from '../bars.js';
import { slabBill } from '../bill.js';
import { SIDE_NAMES } from '../input.js';
import { heaviestTops } from '../layers.js';
import { solidLayout } from '../layout.js';
import { plateMaps, type PlateMaps } from '../plate/analysis.js';
import { edgeReactions, plateValues, serviceValues, type LaidOut, type SlabTotals } from '../results.js';
import { hasFreeEdge, isCantilever, twistingCorners } from '../spanning.js';
import { onWallBeams, wallBeamAdvice, type OnWallBeams } from '../wall-beams.js';
import {
  describeAllLoads,
  describeBarEnds,
  describeGivenLegs,
  describeLegs,
  describePlateTerms,
  describeReactions,
  describeTopEnds,
  edgeWarnings,
  panelNotChecked,
  panelTitle,
  plateAssumptions,
  heldEdges,
  siteConditions,
  topBarsPart,
  usualAssumptions,
  usualWarnings,
} from '../wording.js';
import { seated, solidBars } from './bars.js';
import { exemptsOpenings, OPENING_CHECKS } from './check.js';
import { designSolidSlab, type SolidInput, type SolidSlab } from './design.js';
import type { SpacedLayer } from './layers.js';
import { solidSteps } from './steps.js';

export interface SolidDetail extends SolidSlab, SlabTotals, LaidOut {
  readonly outline: SeatedSlab['outline'];
  /** The top bars along each axis that would serve both of its edges. */
  readonly heaviestTop: ByAxis<SpacedLayer | undefined>;
  readonly maps: () => PlateMaps;
  readonly onWallBeams: () => OnWallBeams | undefined;
}

const DEEP_SLAB = 12 * cm;

function withBeamsUnderWalls(slab: SolidSlab): OnWallBeams | undefined {
  const { input, forces } = slab;
  if (input.openings?.length) return undefined;
  const underWalls = { ...slab, outline: forces.outline, walls: forces.loading.placed.walls, deepFrom: DEEP_SLAB };
  return onWallBeams(underWalls, (panel) => {
    const bare = designSolidSlab({ ...input, ...panel, walls: undefined, spanMeasure: undefined, bars: undefined });
    return { ...bare, size: describeThickness(bare.h), reactions: bare.forces.reactions };
  });
}

function detailOf(designed: SolidSlab): SolidDetail {
  const slab = seated(designed);
  const { forces, layers, outline } = slab;
  const schedule = solidBars(slab);
  const area = outline.lx * outline.ly;
  return extended(slab, {
    selfWeight: forces.loading.selfWeight,
    area,
    schedule,
    quantities: { concrete: area * slab.h, steel: ownSteel(schedule), formwork: area },
    heaviestTop: heaviestTops(layers.top),
    layout: lazy(() => solidLayout(slab, schedule)),
    maps: lazy(() => plateMaps(forces, slab.service.deflection.total)),
    onWallBeams: lazy(() => withBeamsUnderWalls(slab)),
  });
}

/** One part for both edges of an axis if their bars are alike, and else one for each. */
function topParts({ input, layers, schedule }: SolidDetail, axis: Axis): Choice[] {
  const tops = ENDS[axis].flatMap((side) => {
    const layer = layers.top[side];
    if (!layer) return [];
    const own = schedule.filter(({ place }) => place === side);
    return { side, bars: describeSpaced(layer.bars), legs: describeLegs(own, axis) };
  });
  const [first, second] = tops;
  const given = input.bars?.top?.[axis];
  if (first && first.bars === second?.bars && (given || first.legs === second.legs))
    return [topBarsPart(given, `${first.bars} em ${axis}`, () => first.legs)];
  return tops.map(({ side, bars, legs }) => topBarsPart(given, `${bars} na borda ${SIDE_NAMES[side]}`, () => legs));
}

function partsOf(slab: SolidDetail): Choice[] {
  const { input, layers } = slab;
  const { bottom, twisting } = layers;
  const mesh =
    twisting && `malha ${describeSpaced(twisting.bars)} ${twisting.place === 'field' ? 'em cima' : 'nos cantos'}`;
  return [
    ...AXES.map((axis) => ({
      input: input.bars?.bottom?.[axis],
      text: `${describeSpaced(bottom[axis].bars)} em ${axis} embaixo`,
    })),
    ...AXES.flatMap((axis) => topParts(slab, axis)),
    { input: input.bars?.twisting, text: mesh },
    describeCamber(input.camber, slab.service.deflection.camber),
    ...siteConditions(input, slab),
    ...heldEdges(slab.forces),
  ];
}

function valuesOf(slab: SolidDetail): Report['values'] {
  const { layers, shear, service, heaviestTop } = slab;
  const along = (axis: Axis): [string, number][] => [
    [`d${axis}_cm`, inUnit(layers.bottom[axis].d, 'cm')],
    [`Md${axis}_kNm_m`, layers.bottom[axis].demand.Md],
    [`As${axis}_cm2_m`, inUnit(layers.bottom[axis].area, 'cm²/m')],
    [`As${axis}_top_cm2_m`, heaviestTop[axis] ? inUnit(heaviestTop[axis].area, 'cm²/m') : 0],
  ];
  return {
    h_cm: inUnit(slab.h, 'cm'),
    d_cm: inUnit(layers.bottom[layers.outer].d, 'cm'),
    ...plateValues(slab.forces, service),
    ...Object.fromEntries(AXES.flatMap(along)),
    Vd_kN_m: shear.Vd,
    VRd1_kN_m: shear.VRd1,
    pp_kN_m2: slab.selfWeight,
    ...serviceValues(service.deflection, service.frequency, service.softest.section.Mr),
    steel_kg: slab.quantities.steel,
  };
}

const failsForOpenings = ({ checks }: SolidSlab): boolean =>
  checks.some(({ id, pass }) => !pass && OPENING_CHECKS.includes(id));

function summaryOf(slab: SolidDetail): string[] {
  const { input, outline, layers, schedule } = slab;
  const nominal = layers.nominal ? `; em cima, ${describeSpaced(layers.nominal.bars)} nas bordas apoiadas` : '';
  const tops = SIDES.flatMap((side) => layers.top[side] ?? []);
  return [
    describeAllLoads(slab, slab.selfWeight),
    ...describeGivenLegs(input.bars?.top, (axis) => describeLegs(schedule, axis)),
    describeReactions(outline, slab.forces.reactions),
    ...describePlateTerms(input),
    ...when(
      input.openings?.length && !failsForOpenings(slab),
      'Abertura dispensada de verificação; reponha nos lados as barras cortadas, como na lista',
    ),
    `Barras em ${layers.outer} por baixo${nominal}`,
    ...describeBarEnds(slab, schedule),
    ...describeTopEnds(slab, tops, 'slab'),
  ];
}

function warningsOf(slab: SolidDetail): string[] {
  const { outline, service, checks, impliedCover } = slab;
  const which = exemptsOpenings(outline) ? 'Esta' : 'Em laje de uma direção ou com borda livre, toda';
  const rest = checks.every(({ id, pass }) => pass || OPENING_CHECKS.includes(id)) ? ' Sem ela, a laje atende.' : '';
  return [
    ...when(
      failsForOpenings(slab),
      `${which} abertura pede verificação e reforço próprios, que o Prumo não calcula.${rest}`,
    ),
    ...wallBeamAdvice(slab.onWallBeams()),
    ...when(
      hasFreeEdge(outline) && twistingCorners(outline).length > 0,
      'Os cantos entre bordas apoiadas tendem a levantar: precisam ficar presos aos apoios.',
    ),
    ...edgeWarnings(slab.forces, service, slab.layers.top),
    ...usualWarnings(slab, { ownWeight: solidWeight(slab.h), impliedCover, frequency: service.frequency }),
  ];
}

/** A search reads neither of these, and the advice on walls designs other panels. */
const laterLines = lazyFields<SolidDetail, Pick<Report, 'summary' | 'warnings'>>({
  summary: summaryOf,
  warnings: warningsOf,
});

/** A solid panel on any stable edges: what is given is checked, and the rest is chosen. */
export function solidSlab(input: SolidInput): Report<SolidDetail> {
  const slab = detailOf(designSolidSlab(input));
  const { outline, forces, schedule } = slab;
  return Object.assign(laterLines(slab), {
    title: panelTitle('laje maciça', outline),
    size: describeThickness(slab.h),
    sizeChosen: input.h === undefined,
    ...givenAndRequired(partsOf(slab)),
    checks: slab.checks,
    values: valuesOf(slab),
    assumed: [
      ...plateAssumptions(input),
      ...when(isCantilever(outline), 'regras de balanço'),
      ...usualAssumptions(slab, forces.loading, slab.anchorage.supportWidth),
    ],
    notChecked: panelNotChecked(outline),
    reactions: edgeReactions(outline, forces.reactions),
    steps: () => solidSteps(slab),
    tables: () => [slabScheduleTable(schedule)],
    bars: () => schedule,
    bill: () => slabBill(slab),
    detail: slab,
  });
}
