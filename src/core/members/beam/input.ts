// What a user may say of a beam on rigid supports, and how its lists are dealt out among the spans and supports.
import type { ByCase } from '../../actions/combinations.js';
import type { Bars } from '../../catalogue/bars.js';
import { DWELLING, type Use } from '../../catalogue/uses.js';
import { refuseImpossibleSize, type SizeInput } from '../../concrete/beam-sizes.js';
import type { StirrupInput } from '../../concrete/beam-stirrups.js';
import { beamMaterials } from '../../concrete/cage.js';
import type { MaterialsInput } from '../../concrete/materials.js';
import type { Optional } from '../../given.js';
import { itemAt } from '../../lists.js';
import type { Load, SupportKind } from '../../mechanics/beam/index.js';
import { Refusal } from '../../refusal.js';
import { effectiveSpan } from '../../standards/spans.js';
import { DEFAULTS } from '../common/basis.js';
import { NO_COLUMN, DEFAULT_STOREY, type ColumnSize } from './limits.js';
import { slabLoad, type SlabLoad, type SlabsInput } from './slab-load.js';
import { beamSpec, besideSpan, type BeamSpec, type Node } from './spec.js';

/** Loads are characteristic. A list for the spans has one item for each, or one for all. */
export type BeamInput = { readonly spans: readonly number[] } & MaterialsInput &
  SizeInput &
  StirrupInput &
  Optional<{
    /** One for each node; all pinned if left out. */
    supports: readonly SupportKind[];
    dead: readonly number[];
    live: readonly number[];
    /** Dead load that also brings the deflection limit of masonry. */
    walls: readonly number[];
    selfWeight: number;
    /** Their load is added to every span's. */
    slabs: SlabsInput;
    /** Whether the spans are from face to face. Every support then needs a width. */
    areSpansClear: boolean;
    /** Point and partial loads. */
    placed: ByCase<readonly Load[]>;
    /** The reactions of beams that it carries: point loads that also hang from stirrups. */
    carried: ByCase<readonly Load[]>;
    carriedDepth: number;
    /** Per metre. Every support holds it. */
    torques: readonly number[];
    use: Use;
    /** Under and over the two ends, or one for both. Those above are like those below unless given. */
    columnsBelow: readonly ColumnSize[];
    columnsAbove: readonly ColumnSize[];
    storeyHeight: number;
    supportWidth: number;
    bottom: readonly Bars[];
    /** One for each support that hogs, or one for all. */
    top: readonly Bars[];
    hangers: readonly Bars[];
    camber: readonly number[];
    loadingAge: number;
  }>;

export interface EndColumns {
  readonly below: ColumnSize;
  readonly above: ColumnSize;
}

/** Per metre, with the slabs' and without the self weight. */
export interface SpanLoads {
  readonly dead: number;
  readonly live: number;
  readonly wall: number;
  readonly torque: number;
}

/** The input with its defaults applied: the beam, and what its analysis needs besides. */
export interface LoadedLine {
  readonly input: BeamInput;
  readonly spec: BeamSpec;
  readonly spanLoads: readonly SpanLoads[];
  readonly slab: SlabLoad | undefined;
  /** With the reactions of the beams that it carries. */
  readonly placed: ByCase<readonly Load[]>;
  /** One for each node. */
  readonly columns: readonly (EndColumns | undefined)[];
  readonly storeyHeight: number;
}

function dealt<Item>(list: readonly Item[] | undefined, count: number, option: string, each: string) {
  if (list && list.length !== 1 && list.length !== count) {
    const expected = count === 1 ? 'um só' : `um só, para todos, ou ${count}`;
    const message = `vieram ${list.length} valores, e cabe ${expected}: o + separa ${each}, não soma.`;
    throw new Refusal('conflicting_options', message, { option });
  }
  return (index: number): Item | undefined => list?.[list.length === 1 ? 0 : index];
}

const refuse = (option: string, message: string): never => {
  throw new Refusal('conflicting_options', message, { option });
};

function endColumns(input: BeamInput, ends: readonly SupportKind[]): (EndColumns | undefined)[] {
  const below = dealt(input.columnsBelow, 2, 'pilares', 'os dois extremos');
  const above = dealt(input.columnsAbove ?? input.columnsBelow, 2, 'acima', 'os dois extremos');
  const columns = ends.map((kind, end) => {
    const pair = { below: below(end) ?? NO_COLUMN, above: above(end) ?? NO_COLUMN };
    if (pair.below.along === 0) {
      if (pair.above.along > 0 && input.columnsAbove?.length === 2)
        refuse('acima', 'esse extremo não tem pilar embaixo.');
      return undefined;
    }
    if (kind === 'pinned') return pair;
    if (input.columnsBelow?.length === 2) refuse('pilares', 'só vale em extremo apoiado (A). Use 0 no outro.');
    return undefined;
  });
  if (columns.some(Boolean)) return columns;
  if (input.columnsBelow?.some(({ along }) => along > 0)) refuse('pilares', 'só vale em extremo apoiado (A).');
  if (input.columnsAbove) refuse('acima', 'só vale junto com pilares.');
  if (input.storeyHeight !== undefined) refuse('pedireito', 'só vale junto com pilares.');
  return columns;
}

/** The given top bars, dealt among the supports that hog. */
function withTopBars(input: BeamInput, nodes: readonly Node[]): Node[] {
  const hogging = nodes.filter((node) => node.hogs);
  if (hogging.length === 0 && input.top && input.hangers) {
    refuse('superior', 'sem momento negativo, as barras de cima são as de montagem. Use só uma das duas opções.');
  }
  const names = hogging.map((node) => node.name).join(', ');
  const each = names === '' ? 'os apoios' : `os apoios com momento negativo (${names})`;
  const top = dealt(input.top, Math.max(1, hogging.length), 'superior', each);
  return nodes.map((node) => ({ top: node.hogs ? top(hogging.indexOf(node)) : undefined, ...node }));
}

const placedOf = ({ placed, carried }: BeamInput): ByCase<Load[]> => ({
  dead: [...(placed?.dead ?? []), ...(carried?.dead ?? [])],
  live: [...(placed?.live ?? []), ...(carried?.live ?? [])],
});

function effectiveSpans(
  input: BeamInput,
  nodes: readonly Pick<Node, 'kind' | 'width'>[],
  h: number,
): readonly number[] {
  if (!input.areSpansClear) return input.spans;
  if (Object.values(placedOf(input)).flat().length > 0) {
    refuse('medida', 'as posições das cargas contam no vão efetivo. Informe os vãos de eixo a eixo, sem medida.');
  }
  const widths = nodes.map(({ kind, width }) => {
    if (kind === 'free') return 0;
    if (width !== undefined) return width;
    throw new Refusal('missing_option', 'com o vão livre, preciso da largura dos apoios, em cm.', { option: 'apoio' });
  });
  return input.spans.map((clear, span) => effectiveSpan(clear, besideSpan(widths, span), h));
}

/** The depth `h` sets how far clear spans reach into their supports. While it is unknown, they reach the axes. */
export function resolveLine(input: BeamInput, h = input.h ?? Infinity): LoadedLine {
  const { supportWidth, use = DWELLING, loadingAge = DEFAULTS.loadingAge } = input;
  const materials = beamMaterials(input);
  refuseImpossibleSize(input, materials.cover);

  const kinds = [0, ...input.spans].map((_, node) => input.supports?.[node] ?? 'pinned');
  const [left, right] = endColumns(input, [itemAt(kinds, 0), itemAt(kinds, -1)]);
  const columns = kinds.map((_, node) => (node === 0 ? left : node === input.spans.length ? right : undefined));
  const nodes = kinds.map((kind, node) => {
    const column = columns[node]?.below.along;
    const directWidth = supportWidth === undefined ? undefined : Math.min(supportWidth, column ?? Infinity);
    return { kind, isRestrained: column !== undefined, width: column ?? supportWidth, directWidth };
  });

  const spans = effectiveSpans(input, nodes, h);
  const perSpan = <Item>(list: readonly Item[] | undefined, option: string) =>
    dealt(list, spans.length, option, 'os vãos');
  const dead = perSpan(input.dead, 'g');
  const live = perSpan(input.live, 'q');
  const wall = perSpan(input.walls, 'parede');
  const torque = perSpan(input.torques, 'torque');
  const slab = input.slabs && slabLoad(input.slabs, input.spans, input.use);
  const fromSlabs = slab ?? { dead: 0, live: 0 };
  const spanLoads = spans.map((_, span) => ({
    dead: (dead(span) ?? 0) + fromSlabs.dead,
    live: (live(span) ?? 0) + fromSlabs.live,
    wall: wall(span) ?? 0,
    torque: torque(span) ?? 0,
  }));

  const bottom = perSpan(input.bottom, 'inferior');
  const camber = perSpan(input.camber, 'contraflecha');
  const spec = beamSpec(
    { materials, use, loadingAge, given: input },
    spans.map((length, span) => ({
      length,
      carriesWall: itemAt(spanLoads, span).wall > 0,
      bottom: bottom(span),
      camber: camber(span),
    })),
    nodes,
  );
  const withTops = withTopBars(input, spec.nodes);
  // In a beam that never hogs, the top bars are the hangers.
  const hangers = perSpan(input.hangers ?? (withTops.some((node) => node.hogs) ? undefined : input.top), 'montagem');
  return {
    input,
    spec: { ...spec, nodes: withTops, spans: spec.spans.map((span) => ({ hangers: hangers(span.index), ...span })) },
    spanLoads,
    slab,
    placed: placedOf(input),
    columns,
    storeyHeight: input.storeyHeight ?? DEFAULT_STOREY,
  };
}
