// Starter bars: the column's bars inside its foundation, the depth that anchors them, and their shapes.
import { areaOf, CA50, describeBars, steelOf } from '../../catalogue/bars.js';
import { atMost, rule, type Check } from '../../check.js';
import { closedStirrup, type UnmarkedBar } from '../../concrete/bar.js';
import { lapOf } from '../../concrete/laps.js';
import type { Materials } from '../../concrete/materials.js';
import { figure, measure } from '../../format.js';
import { when } from '../../lists.js';
import type { Report } from '../../report.js';
import { basicAnchorage, bondStrength, hookLength } from '../../standards/anchorage.js';
import { nbr6118 } from '../../standards/clause.js';
import { mostColumnSteel, THINNEST_COLUMN_BAR, thinnestTie } from '../../standards/columns.js';
import type { Concrete } from '../../standards/concrete.js';
import { designYield } from '../../standards/safety.js';
import { STIRRUP_DIAMETERS } from '../../standards/stirrups.js';
import type { StepGroup } from '../../steps.js';
import { cm, EPSILON, roundUpTo } from '../../units.js';
import { STARTER_DIAMETERS } from './limits.js';
import type { FoundationLoading } from './loading.js';

const RULE = rule('strength', 'anchorage_starters', 'Arranques do pilar', 'cm', nbr6118('22.6.4.1.2 e 22.7.4.1.4'));

/** Ties inside the foundation only keep the bars in place during the pour. */
const WIDEST_TIE_SPACING = 20 * cm;

export interface Starters {
  readonly loading: FoundationLoading;
  readonly materials: Materials;
  /** Of the column's bars; if they are unknown, of the thinnest that a column may have. */
  readonly diameter: number;
  /** From the top of the foundation down to the steel that they stand on. */
  readonly room: number;
  /** Above the foundation. */
  readonly lap: number;
  readonly checks: readonly Check[];
}

const diameterOf = ({ bars }: FoundationLoading): number => bars?.diameter ?? THINNEST_COLUMN_BAR;

/** The whole of lb, straight: a hook does not count in compression, and in tension it only adds. */
export const starterDepth = (loading: FoundationLoading, concrete: Concrete): number =>
  basicAnchorage(concrete, steelOf(diameterOf(loading)), diameterOf(loading));

/** Outside its kern, a rectangle has tension. */
const mayBeStretched = ({ sides, ultimate }: FoundationLoading): boolean =>
  ultimate.some(({ N, moments }) => Math.abs(moments.x) / sides.x + Math.abs(moments.y) / sides.y > N / 6);

/** A lap that comes with the bars is the column's own design; the foundation only holds it to the least of any lap. */
export function checkStarters(loading: FoundationLoading, materials: Materials, room: number): Starters {
  const { concrete } = materials;
  const diameter = diameterOf(loading);
  const lapIn = (stress: 'tension' | 'compression') => lapOf({ concrete, diameter, bond: 'good', stress });
  const given = loading.bars?.lap;
  const lapRule = rule('detailing', 'starter_lap', 'Espera dos arranques', 'cm', nbr6118('9.5.2.3'));
  return {
    loading,
    materials,
    diameter,
    room,
    lap: given ?? lapIn(mayBeStretched(loading) ? 'tension' : 'compression').length,
    checks: [
      atMost(RULE, starterDepth(loading, concrete), Math.max(0, room)),
      ...(given === undefined ? [] : [atMost(lapRule, lapIn('compression').exact, given)]),
    ],
  };
}

/** The thinnest on sale that may tie a bar of this diameter. */
export const tieDiameterFor = (bar: number): number =>
  Math.min(...STIRRUP_DIAMETERS.filter((size) => size > thinnestTie(bar) - EPSILON));

/** Each bar stands on a foot, tied to the bottom steel. There are none to draw while the column's bars are unknown. */
export function starterBars({ loading: { bars, sides }, materials: { cover }, room, lap }: Starters): UnmarkedBar[] {
  if (!bars) return [];
  const { count, diameter } = bars;
  const foot = roundUpTo(hookLength(steelOf(diameter), diameter), 5 * cm);
  const tie = tieDiameterFor(diameter);
  return [
    {
      role: `arranque, com espera de ${measure(lap, 'cm')}`,
      diameter,
      count,
      shape: [
        [foot, 0],
        [0, 0],
        [0, room + lap],
      ],
    },
    {
      role: 'estribo dos arranques',
      diameter: tie,
      count: Math.max(2, Math.ceil(room / WIDEST_TIE_SPACING - EPSILON)),
      shape: closedStirrup(sides.x - 2 * cover, sides.y - 2 * cover, tie),
    },
  ];
}

/** With the column's bars unknown, a pass holds only for those that this depth anchors. */
export function starterChoices({ loading, materials, room, lap }: Starters): Pick<Report, 'given' | 'requires'> {
  const { bars } = loading;
  if (bars) return { given: [`arranques ${describeBars(bars)}, espera de ${measure(lap, 'cm')}`], requires: [] };
  const thickest = STARTER_DIAMETERS.findLast(
    (size) => basicAnchorage(materials.concrete, CA50, size) <= room + EPSILON,
  );
  return { given: [], requires: thickest === undefined ? [] : [`barras do pilar de até Ø${figure(thickest, 'mm')}`] };
}

/** A foundation spreads more than its column can bring it, so a pass says nothing of a load that was mistyped. */
export function crushedColumnWarnings({
  loading: { sides, bars, ultimate },
  materials: { concrete },
}: Starters): string[] {
  const area = sides.x * sides.y;
  const steel = bars ? areaOf(bars) : mostColumnSteel(area) / 2;
  return when(
    ultimate.some(({ N }) => N > concrete.peakStress * area + designYield(CA50) * steel),
    `Com este concreto e ${bars ? 'essas barras' : '4% de aço'}, o próprio pilar não aguenta a carga: confira-a, e verifique-o com /pilar.`,
  );
}

export function starterSteps({ loading, materials: { concrete }, diameter, room, checks }: Starters): StepGroup {
  const steel = steelOf(diameter);
  const basic = basicAnchorage.step(concrete, steel, diameter, 'good');
  return {
    title: 'Arranques do pilar',
    steps: [
      bondStrength.step(concrete, steel, diameter, 'good'),
      loading.bars ? basic : { ...basic, remark: 'com a barra mais fina que um pilar pode ter' },
      {
        purpose: 'Trecho reto, do topo até a armadura de fundo. A dobra não conta, pois a barra é comprimida.',
        symbol: 'lb,disp',
        result: [room, 'cm'],
      },
    ],
    checks: checks.map(({ id }) => id),
  };
}
