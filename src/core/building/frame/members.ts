// Each beam and column of the frame as a member with a report of its own, which says what the frame gave it.
import { combine, RARE } from '../../actions/combinations.js';
import { describeSize } from '../../concrete/beam-sizes.js';
import { sectionWeightStep } from '../../concrete/self-weight.js';
import { figure, fixed, listed, measure } from '../../format.js';
import { lazy } from '../../lazy.js';
import { itemAt, largestBy, sum, when } from '../../lists.js';
import { pointLoad, type Load } from '../../mechanics/beam/index.js';
import { beamReport, type AnalysisReport, type Beam } from '../../members/beam/index.js';
import { columnReport, type ColumnLoading } from '../../members/column/index.js';
import { assumedAge } from '../../members/common/basis.js';
import { CONTINUOUS_BEAM } from '../../standards/beam-detailing.js';
import { totalDeflectionLimit } from '../../standards/deflection.js';
import { BURIED_COLUMN_COVER } from '../../standards/foundations.js';
import type { Step, StepGroup } from '../../steps.js';
import type { Table } from '../../table.js';
import { EPSILON } from '../../units.js';
import type { Analysis } from './analysis.js';
import { gravityAlone, serviceCase, type FrameEffects, type PlacedBeam } from './beam-demand.js';
import { BeamForces, spanEndsOf } from './beam-forces.js';
import { ownChecks, ownDesign, type DesignedBeam } from './beams.js';
import { capMomentsOn } from './cap-moments.js';
import { loadOn, ownCheck, type DesignedLift } from './columns.js';
import type { FramedBeam, FramedLift } from './designed.js';
import { deadLoadsOf, weightsOf } from './gravity.js';
import { SETTLED, type Settlement } from './settlement.js';

const IN_FRAME = 'esforços do pórtico espacial, com P-Δ';

/** The moments on the two sides of a stop. */
const momentsAt = (forces: BeamForces, stop: number): number[] => [
  ...(stop > 0 ? [forces.before(stop).M] : []),
  ...(stop < forces.bars ? [forces.after(stop).M] : []),
];

/** The ultimate combination that gives a stop its outermost moment of this sign. */
function worstAt({ ultimate }: PlacedBeam, stop: number, sign: number): { name: string; moment: number } {
  const all = ultimate.flatMap(({ combination: { name }, forces }) =>
    momentsAt(forces, stop).map((moment) => ({ name, moment })),
  );
  return largestBy(all, ({ moment }) => sign * moment);
}

const NOTICEABLE = 0.05;

function effectSteps(placed: PlacedBeam, { spec, demands, effects }: Beam<FrameEffects>): Step[] {
  const stops = spanEndsOf(placed.path, placed.supports);
  const atSupports = spec.nodes.flatMap(({ index, name, kind }): Step[] => {
    if (kind === 'free') return [];
    const hogging = worstAt(placed, itemAt(stops, index), -1);
    const sagging = worstAt(placed, itemAt(stops, index), 1);
    const step = (purpose: string, worst: typeof hogging): Step[] => [
      { purpose, symbol: 'Md', result: [Math.abs(worst.moment), 'kN·m'], remark: `combinação ${worst.name}` },
    ];
    return [
      ...(hogging.moment < -NOTICEABLE ? step(`Maior momento negativo em ${name}, no eixo do apoio.`, hogging) : []),
      ...(sagging.moment > NOTICEABLE
        ? step(`Em ${name} o momento também pode ser positivo, e traciona embaixo.`, sagging)
        : []),
    ];
  });
  const inSpans = spec.spans
    .filter(({ isCantilever }) => !isCantilever)
    .map(({ index, from, to }): Step => {
      const { Md, x } = itemAt(demands.spans, index);
      const isLeast = effects.leastSagging.some((moment) => moment.max(from, to).value >= Md);
      return {
        purpose: isLeast
          ? `Momento positivo no vão ${index + 1}: vale o mínimo, com os apoios internos engastados.`
          : `Maior momento positivo no vão ${index + 1}, da envoltória de ${placed.ultimate.length} combinações.`,
        symbol: 'Md',
        result: [Md, 'kN·m'],
        ...(isLeast && { clause: CONTINUOUS_BEAM }),
        remark: `a ${measure(x, 'm')} do extremo esquerdo`,
      };
    });
  const shear: Step = { purpose: 'Maior cortante.', symbol: 'Vd', result: [effects.ultimate.shear.largest(), 'kN'] };
  return [...atSupports, ...inSpans, shear];
}

const settlementGroup = ({ own, ofSupports, carrier, spans, check }: Settlement): StepGroup => ({
  title: 'Flecha com a da viga de apoio',
  steps: [
    {
      purpose: `A viga desce junto com ${carrier.placed.path.planned.mark}: somam-se as flechas finais, sem as contraflechas.`,
      symbol: 'a',
      formula: 'máx(0; {aviga} + {aapoio})',
      terms: { aviga: [own, 'cm'], aapoio: [ofSupports, 'cm'] },
      result: [check.demand, 'cm'],
    },
    {
      purpose: 'O limite vale para a diagonal dos dois vãos.',
      symbol: 'l',
      formula: '√({lviga}² + {lapoio}²)',
      terms: { lviga: [spans[0], 'm'], lapoio: [spans[1], 'm'] },
      result: [Math.hypot(...spans), 'm'],
    },
    totalDeflectionLimit.step(Math.hypot(...spans)),
  ],
  checks: [SETTLED.id],
});

function capSteps(moment: number): Step[] {
  const purpose =
    'Maior momento que um bloco não segura. Soma-se ao do apoio, nos dois sentidos, repartido entre os vãos.';
  return moment > 0 ? [{ purpose, symbol: 'Md,bloco', result: [moment, 'kN·m'] }] : [];
}

function beamAnalysis(placed: PlacedBeam, beam: Beam<FrameEffects>): AnalysisReport {
  const { analysis, path, size, supports } = placed;
  const totalOf = (loads: readonly Load[]): number => sum(weightsOf(path, loads).map(({ force }) => force));
  const dead = totalOf(deadLoadsOf(path, size));
  const live = totalOf(path.planned.loads.live);
  const underDead = new BeamForces(path, [[1, analysis.cracked.dead()]]);
  const underLive = new BeamForces(path, [[1, analysis.cracked.live()]]);
  const names = beam.spec.nodes.filter(({ kind }) => kind !== 'free').map(({ name }) => name);
  const carried = (beam.effects.carried ?? []).flatMap(({ name }) => name ?? []);
  const ofCaps = Math.max(...capMomentsOn(analysis.skeleton, path));
  const loadSteps = (): Step[] => [
    sectionWeightStep(size),
    { purpose: 'Carga permanente na viga toda: peso próprio, lajes e paredes.', symbol: 'Gk', result: [dead, 'kN'] },
    { purpose: 'Sobrecarga que as lajes lhe entregam.', symbol: 'Qk', result: [live, 'kN'] },
  ];
  return {
    given: [],
    requires: [],
    values: { load_dead_kN: dead, load_live_kN: live },
    summary: [
      `Apoia-se em ${listed(names)}${carried.length > 0 ? `, e recebe ${listed(carried)}` : ''}`,
      `Cargas: ${figure(dead, 'kN', 1)} permanente + ${measure(live, 'kN', 1)} de uso`,
    ],
    assumed: [
      IN_FRAME,
      ...when(path.level.storey === 0, 'sem apoio no solo'),
      ...when(ofCaps > 0, `mais até ${measure(ofCaps, 'kN·m', 1)} dos blocos, de cálculo`),
      ...assumedAge(analysis.site.input),
    ],
    warnings: [],
    reactions: supports.map((stop, index) => ({
      support: `apoio ${itemAt(names, index)}`,
      unit: 'kN',
      dead: -underDead.pushAt(stop),
      live: -underLive.pushAt(stop),
    })),
    steps: () => [
      { title: 'Cargas', steps: loadSteps() },
      { title: 'Esforços do pórtico', steps: [...effectSteps(placed, beam), ...capSteps(ofCaps)] },
    ],
  };
}

/** For the drawing: its own loads, and the push of each beam that it carries. */
function shownLoads(placed: PlacedBeam, factors: { dead: number; live: number }): Load[] {
  return serviceCase(placed, gravityAlone(factors)).loads.flatMap((load) => {
    if (load.kind === 'spread') return load.value === 0 ? [] : load;
    return load.kind === 'point' && Math.abs(load.value) > NOTICEABLE ? pointLoad(load.value, load.at) : [];
  });
}

export function framedBeam(designed: DesignedBeam, settlement: Settlement | undefined): FramedBeam {
  const { placed, twin } = designed;
  const { planned, level } = placed.path;
  const added = settlement ? [settlement.check] : [];
  const report = lazy(() => {
    const beam = ownDesign(designed);
    const loads = { dead: shownLoads(placed, { dead: 1, live: 0 }), live: shownLoads(placed, { dead: 0, live: 1 }) };
    const own = beamReport({ ...beam, checks: [...beam.checks, ...added], loads }, beamAnalysis(placed, beam));
    return {
      ...own,
      // The flange is the building's own slab, and not something that the user gave.
      given: [],
      requires: [...own.given, ...own.requires],
      // The beam that carries this one has the hanger steel.
      notChecked: own.notChecked.map((what) => (what.startsWith('apoios') ? 'apoios' : what)),
      steps: () => [...own.steps(), ...(settlement ? [settlementGroup(settlement)] : [])],
    };
  });
  const camber = Math.max(...twin.service.spans.map((span) => span.camber));
  const sags = twin.spec.spans.map(({ index, from, to }) => ({
    from,
    to,
    deflection: itemAt(twin.service.spans, index).total,
    isOnColumns: planned.stops.every(
      ({ at, column }) => column !== undefined || at < from - EPSILON || at > to + EPSILON,
    ),
  }));
  const checks = [...ownChecks(designed), ...added];
  return {
    mark: planned.mark,
    storey: level.storey,
    planned,
    size: twin.size,
    camber,
    sags,
    checks,
    quantities: twin.quantities,
    report,
  };
}

const effectsTable = (loading: ColumnLoading): Table => ({
  title: 'Esforços de cálculo do pórtico (b ao longo de x)',
  columns: ['Combinação', 'N (kN)', 'Mb topo', 'Mb base', 'Mh topo', 'Mh base'],
  rows: loading.effects.map(({ combination, N, moments: { b, h } }) => [
    combination,
    ...[N, b.top, b.base, h.top, h.base].map((force) => fixed(force, 1)),
  ]),
  notes: ['Momentos em kN·m. Sinais iguais no topo e na base indicam curvatura simples.'],
});

export function framedLift(analysis: Analysis, designed: DesignedLift): FramedLift {
  const { lift, choices, twin } = designed;
  const { structure, columns, joints } = analysis.skeleton;
  const { planned } = itemAt(columns, lift.column);
  const sides = itemAt(analysis.sizes.columns, lift.column);
  const load = loadOn(analysis, lift);
  const report = lazy(() => {
    const own = columnReport(choices, ownCheck(analysis, designed));
    const extra = 2 * (BURIED_COLUMN_COVER - twin.materials.cover);
    const isBuried = itemAt(joints, lift.foot).at[2] < -EPSILON && structure.foundationDepth > 0 && extra > EPSILON;
    const buried = describeSize({ b: sides.x + extra, h: sides.y + extra });
    return {
      ...own,
      sizeChosen: planned.sides === undefined,
      requires: [...own.requires, ...when(isBuried, `fôrma de ${buried} cm no trecho enterrado`)],
      values: { ...own.values, Nk_kN: combine(RARE, load) },
      summary: [
        `Cargas: Nk ${figure(load.dead, 'kN', 1)} permanente + ${measure(load.live, 'kN', 1)} de uso`,
        ...own.summary,
      ],
      assumed: [IN_FRAME, ...own.assumed],
      notChecked: [...own.notChecked.filter((what) => what !== 'fundação'), 'torção', 'nó com as vigas'],
      reactions: [{ support: 'base', unit: 'kN', ...load } as const],
      tables: () => [...(own.tables?.() ?? []), effectsTable(own.detail.loading)],
    };
  });
  return {
    mark: planned.mark,
    storey: lift.level.storey,
    planned,
    sides,
    load,
    lap: twin.lap.length,
    checks: twin.checks,
    quantities: twin.quantities,
    report,
  };
}
