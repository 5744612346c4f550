// A pile from its input to its report: its figures, its steps, and all that is said of it.
import type { Bill } from '../../bill.js';
import { areaOf, describeBars, describeSpaced } from '../../catalogue/bars.js';
import { allPass } from '../../check.js';
import { scheduleMass, scheduleTable, type Bar } from '../../concrete/bar.js';
import { describeConcrete } from '../../concrete/materials.js';
import { figure, measure } from '../../format.js';
import { assumedIf } from '../../given.js';
import { lazy } from '../../lazy.js';
import { when } from '../../lists.js';
import type { Quantities, Report } from '../../report.js';
import { OWN_CRITERION } from '../../standards/clause.js';
import {
  leastPileSteel,
  MOST_BLOWS,
  pileArea,
  plainShaftStress,
  UNRATED_PRECAST_STRESS,
} from '../../standards/piles.js';
import type { Step, StepGroup } from '../../steps.js';
import type { Table } from '../../table.js';
import { EPSILON, inUnit, roundDownTo, roundUpTo } from '../../units.js';
import { givenAndRequired } from '../common/choices.js';
import { describeQuantities } from '../common/quantities.js';
import { SETTLEMENT } from '../foundation/index.js';
import { boringOf, describeReading, isWeak, tipFault, type Reading } from './boring.js';
import { capacityOf, type Capacity } from './capacity.js';
import { designPile, PILE_RULES, type CheckedPile } from './design.js';
import { loadsOf, type PileChoices, type PileInput } from './input.js';
import { SHORTEST_PILE } from './limits.js';
import { cageBars, plainShaft } from './shaft.js';

/** What the same pile would carry with its tip at a reading. */
export interface CapacityAt extends Reading {
  readonly capacity: Capacity;
  readonly mayHoldTip: boolean;
}

export interface PileDetail extends CheckedPile {
  readonly length: number;
  /** The largest, if any was given. */
  readonly load: number | undefined;
  readonly profile: () => readonly CapacityAt[];
  readonly bars: readonly Bar[];
  /** Of one pile. */
  readonly quantities: Quantities;
}

/** A weak layer this near under the tip still settles under it. */
const BULB_DEPTH = 3;

/** An allowable load is never rounded up. */
const atMostKn = (load: number): string => measure(roundDownTo(load, 1), 'kN');

export const describePileDiameter = (diameter: number): string => `Ø${measure(diameter, 'cm')}`;

function detailOf(pile: CheckedPile): PileDetail {
  const { boring, head, tip, diameter, cage, loads } = pile;
  const bars = cage ? cageBars(cage) : [];
  const profile = lazy(() =>
    boring
      .slice(0, -1)
      .filter(({ depth }) => depth - head > SHORTEST_PILE - EPSILON)
      .map((reading) => ({
        ...reading,
        capacity: capacityOf({ ...pile, tip: reading.depth }),
        mayHoldTip: !tipFault(boring, reading.depth),
      })),
  );
  return {
    ...pile,
    length: tip - head,
    load: loads.length > 0 ? Math.max(...loads.map(({ N }) => N)) : undefined,
    profile,
    bars,
    quantities: { concrete: cage ? pileArea(diameter) * (tip - head) : 0, steel: scheduleMass(bars), formwork: 0 },
  };
}

function valuesOf({ capacity, allowable, shaftLimit, diameter, length, tip, cage, quantities }: PileDetail) {
  return {
    Rp_aoki_kN: capacity.aoki.Rp,
    Rl_aoki_kN: capacity.aoki.Rl,
    Rp_decourt_kN: capacity.decourt.Rp,
    Rl_decourt_kN: capacity.decourt.Rl,
    P_aoki_kN: capacity.aoki.allowable,
    P_decourt_kN: capacity.decourt.allowable,
    P_shaft_kN: shaftLimit,
    P_adm_kN: allowable,
    diameter_cm: inUnit(diameter, 'cm'),
    length_m: inUnit(length, 'm'),
    tip_depth_m: inUnit(tip, 'm'),
    ...(cage && {
      As_cm2: inUnit(areaOf(cage.bars), 'cm²'),
      cage_length_m: inUnit(cage.length, 'm'),
      concrete_m3: quantities.concrete,
      steel_kg: quantities.steel,
    }),
  };
}

function requirementsOf(choices: PileChoices, detail: PileDetail): Pick<Report, 'given' | 'requires'> {
  const { type, cage, tip, water, contact, load = detail.allowable } = detail;
  if (!cage) {
    const rating = `carga de catálogo de ${measure(choices.rating ?? roundUpTo(load, 1), 'kN')}`;
    return givenAndRequired([
      { input: choices.rating, text: choices.rating === undefined ? `${rating} ou mais` : rating },
    ]);
  }
  const { given, requires } = givenAndRequired([
    { input: choices.fck, text: `concreto ${describeConcrete(cage.materials.concrete.fck)}` },
    { input: choices.bars, text: `barras ${describeBars(cage.bars)}` },
    { input: choices.cageLength, text: `gaiola nos ${measure(cage.length, 'm')} de cima` },
    { input: choices.tie, text: `estribos ${describeSpaced(cage.tie)}` },
  ]);
  return {
    given,
    requires: [
      ...requires,
      ...when(type.isDry && water === undefined, `furo sem água até ${measure(tip, 'm')}`),
      ...when(contact === 'assured', 'contato da ponta garantido na execução'),
    ],
  };
}

function summaryOf({ capacity: { aoki, decourt }, allowable, tip, boring, cage, quantities }: PileDetail): string[] {
  const reading = boring.find(({ depth }) => depth > tip - EPSILON);
  const byShaft = allowable < Math.min(aoki.allowable, decourt.allowable) ? ', limitada pelo fuste' : '';
  return [
    `Admissível: ${atMostKn(allowable)} (Aoki-Velloso ${atMostKn(aoki.allowable)}; Décourt-Quaresma ${atMostKn(decourt.allowable)})${byShaft}`,
    ...when(reading, `Ponta a ${measure(tip, 'm')}, em ${reading?.soil.label}, SPT ${reading?.blows}`),
    ...when(cage, describeQuantities(quantities)),
  ];
}

function warningsOf(choices: PileChoices, { boring, head, tip, type, checks }: PileDetail): string[] {
  const weak = boring.find((reading) => reading.depth > tip && reading.depth <= tip + BULB_DEPTH && isWeak(reading));
  const dragging = boring.find(({ depth, soil }) => depth > head && depth <= tip && !soil.group);
  const isOutOfGround =
    choices.length === undefined && checks.some(({ id, pass }) => id === PILE_RULES.soil.id && !pass);
  return [
    ...when(
      isOutOfGround,
      'Nenhum comprimento basta nesta sondagem: divida a carga entre mais estacas, ou sonde mais fundo.',
    ),
    ...(weak ? [`Há ${describeReading(weak)}, pouco abaixo da ponta: pode haver recalque.`] : []),
    ...when(
      dragging,
      `A estaca atravessa ${dragging?.soil.label}, cujo atrito não contei. Se o terreno adensar, ele arrasta a estaca (atrito negativo).`,
    ),
    ...when(
      tip > (type.byHand?.usualDepth ?? Infinity) + EPSILON,
      `O trado manual raramente passa de ${type.byHand?.usualDepth} m.`,
    ),
  ];
}

const assumedOf = (choices: PileChoices, { type, contact, cage, load, diameter }: PileDetail): string[] => [
  ...assumedIf(choices.type, `estaca ${type.label}`),
  ...(contact === 'unsure' ? assumedIf(choices.isTipAssured, 'só atrito, sem a ponta') : []),
  ...(load === undefined ? assumedIf(choices.diameter, describePileDiameter(diameter)) : []),
  ...assumedIf(choices.head, 'topo na boca do furo de sondagem'),
  'o menor dos dois métodos',
  ...when(
    choices.blows?.some((count) => count > MOST_BLOWS),
    `SPT limitado a ${MOST_BLOWS}`,
  ),
  ...(cage
    ? [...cage.materials.assumed, ...assumedIf(choices.cover, `cobrimento ${measure(cage.materials.cover, 'cm')}`)]
    : []),
];

function shaftSteps(choices: PileChoices, { type: { casting, byHand }, diameter, shaftLimit }: PileDetail): Step[] {
  const limit = { symbol: 'Pfuste', result: [shaftLimit, 'kN'] } as const;
  if (choices.rating !== undefined) return [{ ...limit, purpose: 'Carga de catálogo, informada.' }];
  const stress: Step = casting
    ? plainShaftStress.step(...plainShaft(choices, casting))
    : {
        purpose: 'Sem a carga de catálogo, a tensão de serviço fica limitada a um valor baixo.',
        symbol: 'σadm',
        result: [UNRATED_PRECAST_STRESS, 'MPa'],
        clause: OWN_CRITERION,
      };
  const load = '{σadm} · π · {D}² / 40';
  return [
    stress,
    {
      ...limit,
      purpose: `Carga de serviço que o fuste aceita${byHand ? ', até o limite de uma broca' : ''}.`,
      formula: byHand ? `mín(${load}; ${byHand.mostLoad})` : load,
      terms: { σadm: stress.result, D: [diameter, 'cm'] },
    },
    ...(casting ? [leastPileSteel.step(diameter)] : []),
  ];
}

/** The method that gives less comes second, and leads to the check. */
function stepsOf(choices: PileChoices, detail: PileDetail): StepGroup[] {
  const { aoki, decourt } = detail.capacity;
  const byAoki = { title: 'Solo, por Aoki-Velloso', steps: aoki.steps() };
  const byDecourt = { title: 'Solo, por Décourt-Quaresma', steps: decourt.steps() };
  const isAokiLower = aoki.allowable < decourt.allowable;
  return [
    isAokiLower ? byDecourt : byAoki,
    { ...(isAokiLower ? byAoki : byDecourt), checks: [PILE_RULES.soil.id] },
    {
      title: 'Fuste',
      steps: shaftSteps(choices, detail),
      checks: [PILE_RULES.shaft.id, ...(detail.cage?.checks.map(({ id }) => id) ?? [])],
    },
  ];
}

const boringTable = ({ boring, profile }: PileDetail): Table => ({
  title: 'Sondagem, e carga admissível no solo com a ponta a cada metro',
  columns: ['Prof. (m)', 'SPT', 'Solo', 'Aoki-Velloso (kN)', 'Décourt-Quaresma (kN)'],
  rows: boring.map(({ depth, blows, soil }) => {
    const capacity = profile().find((at) => at.depth === depth && at.mayHoldTip)?.capacity;
    const loads = [capacity?.aoki, capacity?.decourt].map((by) =>
      by ? figure(roundDownTo(by.allowable, 1), 'kN') : '—',
    );
    return [String(depth), String(blows), soil.label, ...loads];
  }),
});

function billOf({ type, diameter, length, cage, quantities }: PileDetail): Bill {
  const pile = { kind: 'pile', spec: `${type.label} ${describePileDiameter(diameter)}`, amount: 1, length } as const;
  if (!cage) return { supplies: [pile] };
  const spec = `${describeConcrete(cage.materials.concrete.fck)}, para estacas`;
  return {
    supplies: [{ kind: 'concrete', spec, amount: quantities.concrete }, pile],
    notes: ['O concreto das estacas é o volume teórico; o furo real consome mais.'],
  };
}

export function pileReport(choices: PileChoices, checked: CheckedPile): Report<PileDetail> {
  const detail = detailOf(checked);
  const { type, diameter, length, load, bars, checks, allowable } = detail;
  return {
    title: `estaca ${type.label}${load === undefined ? '' : ` para ${measure(load, 'kN', 1)}`}`,
    size: `${describePileDiameter(diameter)} × ${measure(length, 'm')}`,
    sizeChosen: choices.diameter === undefined || choices.length === undefined,
    ...requirementsOf(choices, detail),
    ...(load === undefined && allPass(checks) && { headline: `Carga admissível: ${atMostKn(allowable)}` }),
    checks,
    values: valuesOf(detail),
    summary: summaryOf(detail),
    assumed: assumedOf(choices, detail),
    notChecked: [SETTLEMENT, 'forças horizontais nas estacas', 'atrito negativo', 'efeito de grupo', 'solo colapsível'],
    warnings: warningsOf(choices, detail),
    reactions: [],
    steps: () => stepsOf(choices, detail),
    tables: () => [boringTable(detail), ...(bars.length > 0 ? [scheduleTable(bars)] : [])],
    bars: () => bars,
    bill: () => billOf(detail),
    detail,
  };
}

/** One pile under an axial load: what is given is checked, and the rest is chosen. */
export function pile(input: PileInput): Report<PileDetail> {
  // The ground is asked for before the load.
  boringOf(input);
  return pileReport(input, designPile(input, loadsOf(input)));
}
