// What the analysis on rigid supports says of itself: its loads, its reactions, its assumptions and its steps.
import {
  characteristicValue,
  combinationStep,
  combine,
  designValueStep,
  RARE,
  ULTIMATE,
} from '../../actions/combinations.js';
import { innerWidth } from '../../concrete/cage.js';
import { sectionWeight, sectionWeightStep } from '../../concrete/self-weight.js';
import { figure, listed, measure } from '../../format.js';
import { assumedIf } from '../../given.js';
import { itemAt, largestBy, when } from '../../lists.js';
import type { Load } from '../../mechanics/beam/index.js';
import { printedSimpleSpan } from '../../mechanics/simple-span.js';
import { CONTINUOUS_BEAM, heldEndMoment } from '../../standards/beam-detailing.js';
import type { Step, Term } from '../../steps.js';
import { EPSILON, inUnit } from '../../units.js';
import { assumedAge, ROOF_LOADS_LEFT_OUT, selfWeightWarnings } from '../common/basis.js';
import type { ColumnMoments, EndRestraint, LineAnalysis, Statics } from './analysis.js';
import { continuitySteps } from './continuity-steps.js';
import type { Beam } from './design.js';
import type { LoadedLine, SpanLoads } from './input.js';
import { type ColumnSize, DEFAULT_STOREY } from './limits.js';
import { endTorque, supportTorque } from './line-torsion.js';
import type { AnalysisReport } from './report.js';
import { describeSlabLoad, slabLoadSteps } from './slab-load.js';
import { spanName } from './spec.js';
import { figuresInTurn, inTurn } from './wording.js';

/** A beam that was analysed as a line on rigid supports. */
export interface LineBeam extends Beam<LineAnalysis> {
  readonly loaded: LoadedLine;
  readonly statics: Statics;
  readonly columnMoments: readonly ColumnMoments[];
}

/** All the dead load that is spread over a span. */
const spreadDead = ({ effects }: LineBeam, { dead, wall }: SpanLoads): number => effects.loads.selfWeight + dead + wall;

function loadSteps(beam: LineBeam): Step[] {
  const { spec, size, loaded } = beam;
  const pp: Term = [beam.effects.loads.selfWeight, 'kN/m'];
  const isUniform = new Set(loaded.spanLoads.map((loads) => spreadDead(beam, loads))).size === 1;
  return [
    loaded.input.selfWeight === undefined
      ? sectionWeightStep(size)
      : { purpose: 'Peso próprio informado.', symbol: 'pp', result: pp },
    ...(loaded.slab ? slabLoadSteps(loaded.slab) : []),
    ...loaded.spanLoads.slice(0, isUniform ? 1 : undefined).map((loads, span): Step => ({
      purpose: `Carga permanente distribuída${isUniform ? '' : ` no ${spanName(itemAt(spec.spans, span))}`}.`,
      symbol: 'gk',
      formula: `{pp} + {g}${loads.wall > 0 ? ' + {parede}' : ''}`,
      terms: { pp, g: [loads.dead, 'kN/m'], parede: [loads.wall, 'kN/m'] },
      result: [spreadDead(beam, loads), 'kN/m'],
    })),
  ];
}

/** The textbook's coefficients for one span under an even load, by its supports. */
const CLOSED_FORMS: Readonly<Record<string, { sagging?: string; hogging?: string; shear: string }>> = {
  'pinned pinned': { sagging: printedSimpleSpan.moment('{pd}'), shear: printedSimpleSpan.shear('{pd}') },
  'fixed fixed': { sagging: '{pd} · {l}² / 24', hogging: '{pd} · {l}² / 12', shear: '{pd} · {l} / 2' },
  'fixed pinned': { sagging: '9 · {pd} · {l}² / 128', hogging: '{pd} · {l}² / 8', shear: '5 · {pd} · {l} / 8' },
  'fixed free': { hogging: '{pd} · {l}² / 2', shear: '{pd} · {l}' },
};

function closedFormOf(beam: LineBeam) {
  const { spec, loaded, effects } = beam;
  const { placed, spanLoads } = loaded;
  if ([placed.dead, placed.live, effects.moving, effects.restraints].some(({ length }) => length > 0)) return undefined;
  const kinds = spec.nodes.map((node) => node.kind).sort();
  const forms = CLOSED_FORMS[kinds.join(' ')];
  const loads = itemAt(spanLoads, 0);
  const load = combinationStep(
    ULTIMATE,
    { dead: spreadDead(beam, loads), live: loads.live },
    { what: 'Carga de cálculo', symbol: 'pd', unit: 'kN/m', terms: { dead: 'gk', live: 'q' } },
  );
  const terms = { l: [itemAt(spec.spans, 0).length, 'm'], pd: load.result } satisfies Record<string, Term>;
  return forms && { ...forms, load, terms };
}

function restraintSteps({ node, fixedEnd, stiffness }: EndRestraint): Step[] {
  const Meng = combine(RARE, fixedEnd);
  return [
    {
      purpose: `Momento de engastamento perfeito em ${node.name}, característico.`,
      symbol: 'Meng',
      result: [Meng, 'kN·m'],
    },
    heldEndMoment.step(Meng, stiffness),
  ];
}

function torqueSteps({ spec, loaded, effects }: LineBeam): Step[] {
  if (!effects.torque) return [];
  const span = largestBy(spec.spans, (one) => endTorque(loaded, one));
  const Tk: Term = [endTorque(loaded, span), 'kN·m'];
  return [
    {
      purpose: `Maior torque, ${span.isCantilever ? 'na raiz' : 'junto aos apoios'} do ${spanName(span)}, que impedem o giro.`,
      symbol: 'Tk',
      formula: `{t} · {l}${span.isCantilever ? '' : ' / 2'}`,
      terms: { t: [itemAt(loaded.spanLoads, span.index).torque, 'kN·m/m'], l: [span.length, 'm'] },
      result: Tk,
    },
    designValueStep('T', Tk),
  ];
}

/** The design moments and shear: by formula where there is one, else from the envelope. */
function effectSteps(beam: LineBeam): Step[] {
  const { spec, effects, demands } = beam;
  const closed = closedFormOf(beam);
  const by = (formula: string | undefined) => (closed && formula !== undefined ? { formula, terms: closed.terms } : {});
  const { concentrated } = spec.use;
  const moving =
    concentrated && effects.moving.length > 0
      ? ` ou com ${measure(concentrated.force, 'kN')} concentrados no pior ponto`
      : '';
  const patterns = spec.spans.length > 1 ? ' com q alternada nos vãos' : '';
  const source = closed ? '' : `, da envoltória da combinação ${ULTIMATE.name}${patterns}${moving}`;
  const sagging = spec.spans
    .filter((span) => !span.isCantilever)
    .map((span): Step => {
      const { Md, x } = itemAt(demands.spans, span.index);
      const isFloored = effects.withInnerFixed && Md <= effects.withInnerFixed.highest(span.from, span.to).value;
      return {
        purpose: isFloored
          ? `Momento positivo no ${spanName(span)}: vale o mínimo, com os apoios internos engastados.`
          : `Maior momento positivo no ${spanName(span)}${source}.`,
        symbol: 'Md',
        ...by(closed?.sagging),
        result: [Md, 'kN·m'],
        ...(spec.spans.length > 1 && { clause: CONTINUOUS_BEAM }),
        remark: `a ${measure(x, 'm')} do extremo esquerdo`,
      };
    });
  const hogging = spec.nodes
    .filter((node) => node.hogs)
    .map((node): Step => ({
      purpose: `Momento negativo no apoio ${node.name}${node.isRestrained ? ': o que os pilares seguram, em valor de cálculo' : source}.`,
      symbol: 'Md',
      ...by(closed?.hogging),
      result: [itemAt(demands.nodes, node.index).Md, 'kN·m'],
    }));
  return [
    ...(closed ? [closed.load] : []),
    ...continuitySteps(beam),
    ...effects.restraints.flatMap(restraintSteps),
    ...sagging,
    ...hogging,
    {
      purpose: 'Maior cortante, no eixo do apoio.',
      symbol: 'Vd',
      ...by(closed?.shear),
      result: [effects.ultimate.shear.largest(), 'kN'],
    },
    ...torqueSteps(beam),
  ];
}

function describeLoad(load: Load, nature: 'g' | 'q'): string {
  const place =
    load.kind === 'spread' ? `de ${figure(load.from, 'm')} a ${measure(load.to, 'm')}` : `em ${measure(load.at, 'm')}`;
  return `${nature} ${measure(load.value, load.kind === 'spread' ? 'kN/m' : 'kN')} ${place}`;
}

function loadsLine({ loaded: { spanLoads, placed }, effects }: LineBeam): string {
  const spread = (name: keyof SpanLoads, label: string): string[] => {
    const values = spanLoads.map((loads) => loads[name]);
    return when(
      values.some((value) => value > 0),
      `${label} ${figuresInTurn(values, 'kN/m')}`,
    );
  };
  const selfWeight = `peso próprio ${measure(effects.loads.selfWeight, 'kN/m')}`;
  const even = [...spread('dead', 'g'), ...spread('wall', 'parede'), ...spread('live', 'q'), selfWeight].join(' + ');
  const others = [
    ...placed.dead.map((load) => describeLoad(load, 'g')),
    ...placed.live.map((load) => describeLoad(load, 'q')),
  ];
  const torques = spanLoads.map(({ torque }) => torque);
  if (effects.torque) others.push(`torque ${figuresInTurn(torques, 'kN·m/m')} kN·m/m`);
  return `Cargas: ${[even, ...others].join('; ')}`;
}

const describeColumn = ({ along, across }: ColumnSize): string => `${figure(along, 'cm')}×${figure(across, 'cm')}`;

/** What the supports must be designed for. */
function supportLines({ spec, loaded, effects, demands, statics }: LineBeam): string[] {
  const held = spec.nodes.filter((node) => node.kind !== 'free');
  const largest = (node: number): number => combine(RARE, itemAt(statics.largestReactions, node));
  const isEnvelope = statics.reactions.some((allLoaded, node) => largest(node) > combine(RARE, allLoaded) + 1e-6);
  const reactions = held.map(({ index, name }) => `${name} ${figure(largest(index), 'kN', 1)}`);
  const torques = held.map(({ index, name }) => `${name} ${figure(supportTorque(loaded, index), 'kN·m', 1)}`);
  const moment = (node: number): string => measure(characteristicValue(itemAt(demands.nodes, node).Md), 'kN·m', 1);
  return [
    `Reações características${isEnvelope ? ' (envoltória: a maior de cada apoio)' : ''}: ${reactions.join('; ')} kN`,
    ...when(effects.torque, `Torque característico nos apoios: ${torques.join('; ')} kN·m`),
    ...held
      .filter(({ kind, isEnd }) => kind === 'fixed' && isEnd)
      .map(({ index, name }) => `O engaste ${name} recebe Mk = ${moment(index)}`),
    ...effects.restraints.map(({ node, columns }) => {
      const sizes = [columns.below, columns.above].filter(({ along }) => along > 0).map(describeColumn);
      return `Pilar ${node.name} ${inTurn(sizes)}: Mk = ${moment(node.index)} no nó`;
    }),
  ];
}

function holdDowns({ spec, effects }: LineBeam): string[] {
  const lifts = spec.nodes.flatMap(({ index, name }) => {
    const least = itemAt(effects.leastReactions, index);
    return least < -1e-6 ? `${name} (${measure(-least, 'kN', 1)})` : [];
  });
  return when(lifts.length > 0, `amarração contra levantamento em ${listed(lifts)}`);
}

function assumedOf({ spec, loaded: { input, slab }, effects }: LineBeam): string[] {
  const isHinged = spec.nodes.some((node) => node.isEnd && node.kind === 'pinned' && !node.isRestrained);
  const ofColumns = [
    ...assumedIf(input.columnsAbove, 'pilares continuam acima'),
    ...assumedIf(input.storeyHeight, `pé-direito ${measure(DEFAULT_STOREY, 'm')}`),
  ];
  const ofLiveLoad =
    effects.loads.live.length === 0
      ? assumedIf(input.live, 'sem carga variável')
      : assumedIf(input.use, `ψ de uso ${spec.use.label}`);
  return [
    ...(slab?.assumed ?? ofLiveLoad),
    ...assumedIf(input.walls, 'sem paredes'),
    ...when(isHinged, ...assumedIf(input.supports, 'extremos articulados')),
    ...when(effects.restraints.length > 0, ...ofColumns),
    ...when(input.supportWidth !== undefined, 'apoios diretos'),
    ...when(
      input.carried,
      input.carriedDepth === undefined ? 'vigas apoiadas não mais altas que esta' : 'topos das vigas no mesmo nível',
    ),
    ...assumedAge({ loadingAge: input.loadingAge }),
  ];
}

function warningsOf({ spec, size, cage, loaded: { input, slab }, effects }: LineBeam): string[] {
  const narrow = effects.restraints.filter(({ columns }) => columns.below.across < innerWidth(cage) - EPSILON);
  const names = listed(narrow.map(({ node }) => node.name));
  return [
    ...when(
      narrow.length > 0,
      `Viga mais larga que o pilar ${names}: as barras superiores precisam descer dentro dele.`,
    ),
    ...when(effects.torque, 'O torque só torce: o peso do que o causa tem de estar nas cargas da viga.'),
    ...selfWeightWarnings(input.selfWeight, sectionWeight(size), 'kN/m'),
    ...(slab?.warnings ?? when(spec.use.isRoof, ROOF_LOADS_LEFT_OUT)),
    ...when(
      slab && input.live && input.slabs?.live === undefined,
      'q é por metro de viga e soma-se à laje. A sobrecarga da laje, por m², vai em qlaje.',
    ),
    ...when(
      input.use && input.live === undefined && !slab,
      'O uso só define ψ e a frequência: a sobrecarga vai em q, em kN/m.',
    ),
  ];
}

export function analysisReport(beam: LineBeam): AnalysisReport {
  const { spec, statics, loaded, effects } = beam;
  const { supportWidth, spans, areSpansClear } = loaded.input;
  return {
    given: [
      ...when(
        areSpansClear,
        `${spans.length > 1 ? 'vãos livres' : 'vão livre'} de ${spans.map((span) => figure(span, 'm', 3)).join(' + ')} m`,
      ),
      ...(supportWidth === undefined ? [] : [`apoios de ${measure(supportWidth, 'cm')}`]),
    ],
    requires: [...holdDowns(beam), ...when(effects.torque, 'apoios que impeçam o giro da viga')],
    values: {
      spans_m: spec.spans.map(({ length }) => inUnit(length, 'm')),
      g_kN_m: loaded.spanLoads.map(({ dead }) => inUnit(dead, 'kN/m')),
      q_kN_m: loaded.spanLoads.map(({ live }) => inUnit(live, 'kN/m')),
      R_kN: statics.reactions.map((reaction) => inUnit(combine(RARE, reaction), 'kN')),
      R_max_kN: statics.largestReactions.map((reaction) => inUnit(combine(RARE, reaction), 'kN')),
      M_span_kNm: statics.sagging.map((moment) => inUnit(moment, 'kN·m')),
      M_support_kNm: statics.hogging.map((moment) => inUnit(moment, 'kN·m')),
      pp_kN_m: inUnit(effects.loads.selfWeight, 'kN/m'),
    },
    summary: [loadsLine(beam), ...(loaded.slab ? [describeSlabLoad(loaded.slab)] : []), ...supportLines(beam)],
    assumed: assumedOf(beam),
    warnings: warningsOf(beam),
    reactions: spec.nodes
      .filter((node) => node.kind !== 'free')
      .map(({ index, name }) => ({ support: `apoio ${name}`, unit: 'kN', ...itemAt(statics.largestReactions, index) })),
    steps: () => [
      { title: 'Cargas', steps: loadSteps(beam) },
      { title: 'Esforços de cálculo', steps: effectSteps(beam) },
    ],
  };
}
