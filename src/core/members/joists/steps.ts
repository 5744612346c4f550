// The worked steps of a joist floor: its own geometry, loads, topping and props, around those of the rib engine.
import { soleWidth } from '../../catalogue/trusses.js';
import { wallFaceWeight } from '../../catalogue/walls.js';
import { materialSteps } from '../../concrete/materials.js';
import { centroidAboveCover, ribSelfWeightSteps } from '../../concrete/rib.js';
import { loadedToppingSteps } from '../../concrete/topping.js';
import { largestBy } from '../../lists.js';
import { ribFlange } from '../../standards/ribs.js';
import { reachIntoSupport } from '../../standards/spans.js';
import { WALKED_FLOORS } from '../../standards/walking.js';
import type { Step, StepGroup, Term } from '../../steps.js';
import { addedLoadSteps, serviceGroups, strengthGroups } from '../ribs/index.js';
import {
  deflectionsOf,
  LOADED_TOPPING_CHECKS,
  PROPS,
  WALKING,
  walkingOf,
  type JoistCheck,
  type Topping,
} from './check.js';
import type { JoistFloor } from './floor.js';
import { pourSteps } from './propping.js';
import { spanName } from './requirements.js';

function materialsGroup({ slab: { basis }, main: { bottom, top } }: JoistFloor): StepGroup {
  const bars = bottom.steel.groups.slice(bottom.steel.prestressing ? 1 : 0);
  const steels = [...bars, ...(top?.onRib.steel.tension ?? [])].map(({ steel }) => steel);
  const group = materialSteps(basis.materials.concrete, steels);
  if (basis.input.Ecs === undefined) return group;
  const asGiven = ({ symbol }: Step): Step => ({
    purpose: 'Módulo de elasticidade informado.',
    symbol,
    result: [basis.materials.concrete.Ecs, 'MPa'],
  });
  return { ...group, steps: group.steps.map((step) => (step.symbol === 'Ecs' ? asGiven(step) : step)) };
}

function geometryGroup({ slab: { basis, line, rib }, main: { bottom } }: JoistFloor): StepGroup {
  const { cover, groups, d } = bottom.steel;
  const effectiveSpans = (basis.input.spansAreClear ? line.spans : []).map((span): Step => {
    const { left, right, length } = span;
    return {
      purpose: `Vão efetivo (${spanName(span)}): o livre mais, em cada apoio, o menor entre meia largura e 0,3 h.`,
      symbol: 'l',
      formula: '{l0} + {a1} + {a2}',
      terms: { l0: [length - left.face - right.face, 'm'], a1: [left.face, 'm'], a2: [right.face, 'm'] },
      result: [length, 'm'],
      clause: reachIntoSupport.source,
    };
  });
  const steps: Step[] = [
    ...effectiveSpans,
    ribFlange.step(rib.spacing, rib.width, bottom.critical.span.zeroMomentSpan),
    {
      purpose: 'Altura útil, do topo ao centro do aço, que fica e acima do cobrimento c.',
      symbol: 'd',
      formula: '{h} − {c} − {e}',
      terms: { h: [rib.h, 'cm'], c: [cover, 'cm'], e: [centroidAboveCover(groups), 'cm'] },
      result: [d, 'cm'],
    },
  ];
  return {
    title: 'Geometria',
    steps,
    checks: ['topping', 'rib_width', 'rib_spacing', 'bars_fit', 'bar_size', 'truss_cover'],
  };
}

function wallSteps({ slab: { rib, basis } }: JoistFloor): Step[] {
  const { crossWalls, parallelWall, input } = basis;
  const weights = [...crossWalls, parallelWall, input.partitions].flatMap((wall): Step[] => {
    if (!wall?.masonry) return [];
    const step: Step = {
      purpose: `Peso da parede de ${wall.masonry.block.label}: o do m² de face, com reboco, vezes a altura.`,
      symbol: 'gpar',
      formula: '{p} · {H}',
      terms: { p: [wallFaceWeight(wall.masonry), 'kN/m²'], H: [wall.masonry.height, 'm'] },
      result: [wall.weight, 'kN/m'],
      clause: 'NBR 6120',
    };
    return [step];
  });
  const onEachRib = crossWalls.map(({ weight }): Step => ({
    purpose: 'A parede transversal é uma carga concentrada em cada nervura.',
    symbol: 'G',
    formula: '{gpar} · {s}',
    terms: { gpar: [weight, 'kN/m'], s: [rib.spacing, 'm'] },
    result: [weight * rib.spacing, 'kN'],
  }));
  return [...weights, ...onEachRib];
}

const liveStep = ({ slab }: JoistFloor, { effects: { rib } }: JoistCheck, purpose: string): Step => ({
  purpose,
  symbol: 'q',
  formula: '{sc} · {s}',
  terms: { sc: [slab.basis.live, 'kN/m²'], s: [rib.shape.spacing, 'm'] },
  result: [rib.even.live, 'kN/m'],
  clause: 'NBR 6120',
});

const deadTerms = ({ slab: { basis, rib }, selfWeight }: JoistFloor): Record<string, Term> => ({
  pp: [selfWeight, 'kN/m²'],
  rev: [basis.loads.finishes, 'kN/m²'],
  s: [rib.spacing, 'm'],
});

/** g and q are the least of the spans'. */
function surplusSteps({ slab: { basis, rib } }: JoistFloor): Step[] {
  const kinds = [
    ['finishes', 'Revestimento', 'Δg'],
    ['live', 'Sobrecarga', 'Δq'],
  ] as const;
  return (basis.spanLoads ?? []).flatMap((own, span) =>
    kinds
      .filter(([kind]) => own[kind] > basis.loads[kind])
      .map(([kind, name, symbol]): Step => ({
        purpose: `${name} a mais no ${span + 1}º vão, além do valor comum a todos.`,
        symbol: `${symbol}${span + 1}`,
        formula: '({p} − {p0}) · {s}',
        terms: { p: [own[kind], 'kN/m²'], p0: [basis.loads[kind], 'kN/m²'], s: [rib.spacing, 'm'] },
        result: [(own[kind] - basis.loads[kind]) * rib.spacing, 'kN/m'],
      })),
  );
}

const loadSteps = (floor: JoistFloor): Step[] => [
  ...(floor.slab.basis.loads.givenSelfWeight === undefined ? ribSelfWeightSteps(floor.slab.rib) : []),
  {
    purpose: 'Carga permanente em uma nervura.',
    symbol: 'g',
    formula: '({pp} + {rev}) · {s}',
    terms: deadTerms(floor),
    result: [floor.main.effects.rib.even.dead, 'kN/m'],
  },
  liveStep(
    floor,
    floor.main,
    `Sobrecarga em uma nervura${floor.slab.basis.input.partitions ? ', com as divisórias' : ''}.`,
  ),
  ...surplusSteps(floor),
  ...wallSteps(floor),
  ...addedLoadSteps(floor.main.effects),
];

function ribGroups({ cambers }: JoistFloor, joist: JoistCheck): StepGroup[] {
  const { steel, leastModulus } = joist.bottom;
  return [
    ...strengthGroups(joist),
    ...(steel.prestressing ? [steel.prestressing.steps(joist.effects, leastModulus)] : []),
    ...serviceGroups(joist, deflectionsOf(joist, cambers)),
  ];
}

function underWallGroups(floor: JoistFloor): StepGroup[] {
  const { wall, slab } = floor;
  const { parallelWall } = slab.basis;
  if (!wall || !parallelWall) return [];
  const { ribs, shape, even } = wall.effects.rib;
  const Δ: Term = [shape.width - slab.rib.width, 'm'];
  const runsAllAlong = !slab.basis.input.wallStretches;
  const gpar: Term = [parallelWall.weight, 'kN/m'];
  const steps: Step[] = [
    {
      purpose: 'Quanto as n vigotas juntas, de base b, alargam a nervura sob a parede.',
      symbol: 'Δ',
      formula: '({n} − 1) · {b}',
      terms: { n: [ribs, ''], b: [soleWidth(slab.rib.width), 'm'] },
      result: Δ,
    },
    {
      purpose: `Carga permanente nessa faixa, ${runsAllAlong ? 'que leva a parede inteira' : 'fora a parede'}.`,
      symbol: 'g',
      formula: `({pp} + {rev}) · {s} + (25 · {h} + {rev}) · {Δ}${runsAllAlong ? ' + {gpar}' : ''}`,
      terms: { ...deadTerms(floor), Δ, h: [shape.h, 'm'], gpar },
      result: [even.dead, 'kN/m'],
    },
    ...(runsAllAlong
      ? []
      : [{ purpose: 'A parede, toda sobre essa faixa, nos seus trechos.', symbol: 'gpar', result: gpar }]),
    liveStep(floor, wall, 'Sobrecarga nessa faixa.'),
  ];
  return [{ title: 'Cargas', steps, checks: [] }, ...ribGroups(floor, wall)].map((group) => ({
    title: `${group.title} sob a parede`,
    steps: group.steps,
    checks: (group.checks ?? []).map((id) => `${id}_wall`),
  }));
}

function walkingGroup({ slab, main }: JoistFloor): StepGroup {
  const { floor, span, width, weight, frequency } = walkingOf(slab, main);
  const { force, damping, label } = WALKED_FLOORS[floor];
  const W: Term = [weight, 'kN'];
  const steps: Step[] = [
    {
      purpose: 'Peso do piso que vibra com um passo, numa largura B de até 0,6 do vão (critério adotado).',
      symbol: 'W',
      formula: '{p} · {B} · {l}',
      terms: { p: [weight / (width * span), 'kN/m²'], B: [width, 'm'], l: [span, 'm'] },
      result: W,
    },
    {
      purpose: `Frequência a partir da qual não se sentem os passos, em ${label}.`,
      symbol: 'fmín',
      formula: 'máx(3; 2,86 · ln({F} / ({ζ} · {W})))',
      terms: { F: [force, 'kN'], ζ: [damping, ''], W },
      result: [frequency, 'Hz'],
      clause: WALKING.clause,
    },
  ];
  return { title: 'Caminhada', steps, checks: [WALKING.id] };
}

/** Of each kind of load, the one that bends the topping most and the one nearest to punching it. */
function toppingGroup({ mesh, least, loaded }: Topping): StepGroup {
  const worst = [...new Set(loaded.map(({ patch }) => patch.name))].flatMap((name) => {
    const alike = loaded.filter(({ patch }) => patch.name === name);
    return [largestBy(alike, ({ Md }) => Md), largestBy(alike, ({ punching }) => punching.Fd / punching.weaker.FRd)];
  });
  const steps: Step[] = [
    {
      purpose: least.purpose,
      symbol: 'As,dist',
      result: [least.area, 'cm²/m'],
      clause: least.clause,
      remark: `tela ${mesh.name}`,
    },
    ...[...new Set(worst)].flatMap(loadedToppingSteps),
  ];
  return { title: 'Capa', steps, checks: ['mesh', ...LOADED_TOPPING_CHECKS] };
}

export function joistSteps(floor: JoistFloor): StepGroup[] {
  const groups: StepGroup[] = [
    materialsGroup(floor),
    geometryGroup(floor),
    { title: 'Cargas', steps: loadSteps(floor) },
    ...ribGroups(floor, floor.main),
    ...(floor.joist.kind === 'lattice' ? [] : [walkingGroup(floor)]),
    ...underWallGroups(floor),
    toppingGroup(floor.topping),
    { title: 'Escoramento', steps: pourSteps(floor.slab, floor.site.pour), checks: [PROPS.id] },
  ];
  const made = new Set(floor.checks.map((check) => check.id));
  return groups.map((group) => ({ ...group, checks: (group.checks ?? []).filter((id) => made.has(id)) }));
}
