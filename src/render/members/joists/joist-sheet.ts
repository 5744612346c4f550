// A joist floor's sheet: its spans and loads, its diagrams and its section.
import { figure, measure } from '../../../core/format.js';
import { itemAt, when } from '../../../core/lists.js';
import { givenEnds, wallBeamsOf, type JoistFloor } from '../../../core/members/joists/index.js';
import { row, type Drawing, type Row } from '../../drawing.js';
import { diagramPanel, effectsDiagram, elevationPanel, type Elevation } from '../../parts/beam-line.js';
import type { Diagram } from '../../parts/diagram.js';
import { scenePanel } from '../../scene/panel.js';
import { joistSection } from './joist-section.js';

function pointsOf({ slab: { basis, line, rib }, main }: JoistFloor): NonNullable<Elevation['points']> {
  const { crossWalls, pointLoads } = basis;
  const { left, right, isCantilever } = itemAt(line.spans, main.softestSpan);
  const somewhere = !isCantilever ? (left.x + right.x) / 2 : left.kind === 'free' ? left.x : right.x;
  const point = (at: number | undefined, text: string) => ({
    at: at ?? somewhere,
    text: at === undefined ? `${text}, pior posição` : text,
  });
  const { load, push } = basis.edge;
  const atTip = [...when(load > 0, measure(load, 'kN/m')), ...when(push > 0, `empuxo ${measure(push, 'kN/m')}`)];
  return [
    ...crossWalls.map(({ weight, at }) => point(at, `parede ${measure(weight, 'kN/m')}`)),
    ...wallBeamsOf(basis, rib.h).map(({ x }) => point(x, 'parede sobre viga')),
    ...pointLoads.map(({ value, at }) => point(at, measure(value, 'kN'))),
    ...(basis.loads.use.concentrated
      ? [
          point(
            undefined,
            `ou ${basis.loads.use.concentrated.name} ${measure(basis.loads.use.concentrated.force, 'kN')}`,
          ),
        ]
      : []),
    ...line.supports.flatMap(({ kind, x }) =>
      kind === 'free' && atTip.length > 0 ? [point(x, atTip.join(' e '))] : [],
    ),
  ];
}

function spreadOf({ slab: { line, rib, basis }, selfWeight }: JoistFloor): Elevation['spread'] {
  const { loads, spanLoads, live, cantileverLive } = basis;
  const onCantilever = basis.supports.includes('free') && cantileverLive > live;
  const extra = onCantilever ? ` (${figure(cantileverLive, 'kN/m²')} no balanço)` : '';
  const whole = `g = ${figure(selfWeight + loads.finishes, 'kN/m²')}; q = ${measure(live, 'kN/m²')}${extra}`;
  if (!spanLoads) return [{ from: 0, to: line.length, texts: [whole] }];
  const ends = givenEnds(basis, rib.h);
  return spanLoads.map((own, span) => {
    const g = figure(selfWeight + own.finishes, 'kN/m²');
    const q = figure(own.live + live - loads.live, 'kN/m²');
    const texts = [`g = ${g}; q = ${q} kN/m²`, `g ${g}; q ${q}`, `${g}+${q}`];
    return { from: itemAt(ends, span).x, to: itemAt(ends, span + 1).x, texts };
  });
}

function elevationOf(floor: JoistFloor): Elevation {
  const { line, rib, basis } = floor.slab;
  const { parallelWall, input } = basis;
  const along =
    parallelWall &&
    input.wallStretches?.map((stretch) => ({
      ...stretch,
      texts: [`paralela ${measure(parallelWall.weight, 'kN/m')}`],
    }));
  return {
    lengths: line.spans.map((span) => span.length),
    supports: line.supports.map((support) => support.kind),
    depth: rib.h,
    spread: spreadOf(floor),
    patches: along ?? [],
    points: pointsOf(floor),
    names: line.isSimple ? [] : line.supports.map((support) => support.name),
  };
}

/** Long-term, under the arrangements that deflect each span most. */
function deflectionDiagram({ main, deflections }: JoistFloor, nodes: readonly number[]): Diagram {
  const { shapes, growth } = main.deflectedShapes;
  const diagram = effectsDiagram({
    kind: 'deflection',
    nodes,
    upper: shapes,
    lower: shapes,
    unit: 'cm',
    factor: growth,
  });
  const { total, camber, net } = itemAt(deflections, 0);
  const [peak] = diagram.peaks;
  if (deflections.length > 1 || camber === 0 || !peak) return diagram;
  const text = `${figure(total, 'cm')} − ${figure(camber, 'cm')} de contraflecha = ${figure(net, 'cm')}`;
  return { ...diagram, peaks: [{ ...peak, text }] };
}

function diagramRows(floor: JoistFloor): Row[] {
  const nodes = floor.slab.line.supports.map((support) => support.x);
  const { ultimateEnvelope } = floor.main.effects;
  const bounds = (kind: 'moment' | 'shear') => ({
    kind,
    nodes,
    upper: ultimateEnvelope[kind].upper,
    lower: ultimateEnvelope[kind].lower,
  });
  return [
    row(
      floor.main.top ? 1.5 : 1,
      diagramPanel('Md', 'kN·m/vigota', effectsDiagram({ ...bounds('moment'), unit: 'kN·m' })),
    ),
    row(1.3, diagramPanel('Vd', 'kN/vigota', effectsDiagram({ ...bounds('shear'), unit: 'kN' }))),
    row(1, diagramPanel('Flecha', 'cm', deflectionDiagram(floor, nodes))),
  ];
}

export const nameOf = ({ main }: JoistFloor): { file: string; label: string } =>
  main.bottom.steel.joist.kind === 'lattice'
    ? { file: 'laje-trelicada', label: 'laje treliçada' }
    : { file: 'laje-trilho', label: 'laje trilho' };

export function drawJoistSlab(floor: JoistFloor): Drawing {
  const elevation = elevationOf(floor);
  const isBusy = floor.main.top !== undefined;
  return {
    name: nameOf(floor).file,
    description: `Vista, diagramas e seção da ${nameOf(floor).label}`,
    rows: [
      row((elevation.points?.length ? 2.3 : 1.9) + (isBusy ? 0.2 : 0), elevationPanel(elevation)),
      ...diagramRows(floor),
      row(isBusy ? 3.5 : 4, scenePanel(joistSection(floor))),
    ],
  };
}
