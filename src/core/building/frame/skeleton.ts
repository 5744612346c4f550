// The nodes and bars of a structure's frame, which no size changes. The frame's x and y are the plan's.
import { listed } from '../../format.js';
import { itemAt } from '../../lists.js';
import { Equations, type FrameNode } from '../../mechanics/frame/index.js';
import { AXES, type Axis } from '../../mechanics/geometry.js';
import { Refusal } from '../../refusal.js';
import type { PlannedBeam, PlannedColumn, PlannedLevel, PlanPoint, PlanRectangle, Structure } from '../structure.js';
import type { BaseFixity } from './site.js';

/** A beam as a row of bars, one between each stop and the next. */
export interface BeamPath {
  readonly index: number;
  readonly planned: PlannedBeam;
  readonly level: PlannedLevel;
  readonly length: number;
  /** One for each stop. */
  readonly nodes: readonly number[];
  readonly bars: readonly number[];
}

/** The bar of a column under one level. */
export interface Lift {
  readonly column: number;
  readonly level: PlannedLevel;
  readonly bar: number;
  readonly foot: number;
  readonly top: number;
  readonly height: number;
}

export interface ColumnPath {
  readonly index: number;
  readonly planned: PlannedColumn;
  /** From the foundation up. */
  readonly lifts: readonly Lift[];
}

/** A level with slabs, which moves as one body in plan. Its place in the list is its `floor` in the frame. */
export interface Storey {
  readonly level: PlannedLevel;
  /** Any of the nodes that it ties. */
  readonly node: number;
  /** Above the foundations. */
  readonly height: number;
}

interface Joint extends FrameNode {
  readonly beams: BeamPath[];
  column?: number;
}

export interface Skeleton {
  readonly structure: Structure;
  readonly joints: readonly Joint[];
  readonly bars: readonly { readonly from: number; readonly to: number }[];
  readonly beams: readonly BeamPath[];
  readonly columns: readonly ColumnPath[];
  readonly storeys: readonly Storey[];
  readonly equations: Equations;
}

const NEAR = 1e-6;

const isWithin = (rectangle: PlanRectangle, point: PlanPoint): boolean =>
  AXES.every((axis) => point[axis] > rectangle[axis].from - NEAR && point[axis] < rectangle[axis].to + NEAR);

export const pointOn = ({ start, axis }: PlannedBeam, at: number): PlanPoint =>
  axis === 'x' ? { x: start.x + at, y: start.y } : { x: start.x, y: start.y + at };

/** The beams that lie along an axis at a node. */
export const beamsAlong = ({ joints }: Skeleton, node: number, axis: Axis): BeamPath[] =>
  itemAt(joints, node).beams.filter(({ planned }) => planned.axis === axis);

/** The beam that meets this one at a stop. */
export const crossingAt = ({ joints }: Skeleton, path: BeamPath, stop: number): BeamPath | undefined =>
  itemAt(joints, itemAt(path.nodes, stop)).beams.find((other) => other !== path);

/** A number for each node, the same for all those that these bars join. */
function bodiesOf(count: number, bars: Skeleton['bars']): (node: number) => number {
  const parents = Array.from({ length: count }, (_, node) => node);
  const rootOf = (node: number): number => {
    let root = node;
    while (itemAt(parents, root) !== root) root = parents[root] = itemAt(parents, itemAt(parents, root));
    return root;
  };
  for (const { from, to } of bars) parents[rootOf(from)] = rootOf(to);
  return rootOf;
}

function refuseLooseParts({ joints, bars, beams, columns }: Skeleton): void {
  const bodyOf = bodiesOf(joints.length, bars);
  const bodies = columns.map(({ lifts }) => bodyOf(itemAt(lifts, 0).foot));
  const loose = beams.filter(({ nodes }) => !bodies.includes(bodyOf(itemAt(nodes, 0))));
  if (loose.length > 0) {
    const marks = listed([...new Set(loose.map(({ planned }) => planned.mark))]);
    const message = `nenhum pilar sustenta ${marks}, nem por meio de outra viga. Devolva um dos pilares que ficavam ali.`;
    throw new Refusal('impossible_geometry', message, { option: 'sem' });
  }
  const apart = columns.find(({ index }) => bodies[index] !== bodies[0]);
  if (!apart) return;
  const marks = listed([itemAt(columns, 0).planned.mark, apart.planned.mark]);
  const message = `nenhuma viga liga as partes de ${marks}: são dois prédios. Calcule um de cada vez.`;
  throw new Refusal('unsupported', message, { option: 'planta' });
}

export function skeletonOf(structure: Structure, base: BaseFixity): Skeleton {
  const { levels, foundationDepth } = structure;
  const joints: Joint[] = [];
  const bars: { from: number; to: number }[] = [];
  const beams: BeamPath[] = [];
  const storeys: Storey[] = [];
  const addBar = (from: number, to: number): number => bars.push({ from, to }) - 1;
  const columns = structure.columns.map((planned, index) => {
    joints.push({ at: [planned.at.x, planned.at.y, -foundationDepth], support: base, beams: [], column: index });
    return { index, planned, lifts: new Array<Lift>() };
  });

  for (const level of levels) {
    const first = joints.length;
    const floor = storeys.length;
    const isOnSlab = (point: PlanPoint): boolean => level.slabs.some((slab) => isWithin(slab, point));
    const known = new Map<string, number>();
    const keyOf = ({ x, y }: PlanPoint): string => `${Math.round(x * 1e4)} ${Math.round(y * 1e4)}`;
    const nodeAt = (point: PlanPoint): number => {
      const node =
        known.get(keyOf(point)) ??
        joints.push({
          at: [point.x, point.y, level.elevation],
          floor: isOnSlab(point) ? floor : undefined,
          beams: [],
        }) - 1;
      known.set(keyOf(point), node);
      return node;
    };
    for (const planned of level.beams) {
      const nodes = planned.stops.map(({ at }) => nodeAt(pointOn(planned, at)));
      const own = nodes.slice(1).map((to, stop) => addBar(itemAt(nodes, stop), to));
      const path = { index: beams.length, planned, level, length: itemAt(planned.stops, -1).at, nodes, bars: own };
      beams.push(path);
      for (const node of nodes) itemAt(joints, node).beams.push(path);
    }
    for (const { index, planned, lifts } of columns) {
      if (level.storey > planned.topStorey || !(known.has(keyOf(planned.at)) || isOnSlab(planned.at))) continue;
      const foot = lifts.at(-1)?.top ?? index;
      const top = nodeAt(planned.at);
      itemAt(joints, top).column = index;
      const height = level.elevation - itemAt(joints, foot).at[2];
      lifts.push({ column: index, level, bar: addBar(foot, top), foot, top, height });
    }
    if (level.storey === 0) continue;
    const node = joints.findIndex((joint, index) => index >= first && joint.floor === floor);
    if (node < 0) {
      const message = `o ${level.storey}º andar ficou sem laje, e é ela que leva o vento aos pilares. Deixe ao menos uma.`;
      throw new Refusal('unsupported', message, { option: 'vazio' });
    }
    storeys.push({ level, node, height: level.elevation + foundationDepth });
  }

  const skeleton = { structure, joints, bars, beams, columns, storeys, equations: Equations.narrowest(joints, bars) };
  refuseLooseParts(skeleton);
  return skeleton;
}
