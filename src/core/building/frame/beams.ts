// The design of the frame's beams. Mirror images get one design between them.
import { relabelled, type Check } from '../../check.js';
import type { Size } from '../../concrete/beam-sizes.js';
import { lazy, onceEach } from '../../lazy.js';
import { itemAt, sum } from '../../lists.js';
import type { Load } from '../../mechanics/beam/index.js';
import { designBeam, type Beam, type BeamSpec } from '../../members/beam/index.js';
import { asMember, sizeFailures } from '../member.js';
import type { Analysis } from './analysis.js';
import { carriedBy, effectsOn, specOf, placeBeam, type FrameEffects, type PlacedBeam } from './beam-demand.js';
import { signatureOf } from './beam-forces.js';
import { capMomentsOn } from './cap-moments.js';
import { weightsOf } from './gravity.js';
import { crossingAt, type BeamPath } from './skeleton.js';

/** What a building keeps of a beam's design. Its diagrams, sections and bars are many, and are found again if it is opened. */
interface BeamDesign extends Pick<Beam, 'spec' | 'size' | 'checks' | 'service' | 'quantities'> {
  readonly effects: () => FrameEffects;
  readonly carried: FrameEffects['carried'];
  /** With no compression steel, in two rows at most, and of bars up to an eighth of the web. */
  readonly hasEasySteel: boolean;
  /** The ends whose supports are too narrow to anchor its bars. */
  readonly crampedEnds: readonly number[];
}

function designOnce(placed: PlacedBeam, spec: BeamSpec, needsTorsion: boolean): BeamDesign {
  const effects = (): FrameEffects => effectsOn(placed, spec, needsTorsion);
  const beam = designBeam(spec, [placed.size], effects);
  const { size, checks, service, quantities } = beam;
  const hasEasySteel = beam.sections.every(
    ({ flexure: { compression, tension } }) =>
      !compression && tension.rows.length <= 2 && tension.bars.diameter <= size.b / 8,
  );
  const crampedEnds = [...beam.anchorages, ...beam.bentAnchorages]
    .filter(({ check }) => !check.pass)
    .map(({ node }) => node.index);
  return { spec, size, checks, service, quantities, effects, carried: beam.effects.carried, hasEasySteel, crampedEnds };
}

export interface DesignedBeam {
  readonly placed: PlacedBeam;
  readonly spec: BeamSpec;
  /** Its own design or that of a mirror image, which differs only in the names of the supports. */
  readonly twin: BeamDesign;
}

/** All but its forces. */
function keyOf(placed: PlacedBeam, { spans, nodes, given, use, materials }: BeamSpec): string {
  const { path, size } = placed;
  const { loads, walls, allowances, pulls = [], axis, start } = path.planned;
  const spreadOf = (all: readonly Load[]): number =>
    Math.round(1e4 * sum(weightsOf(path, all).map(({ force, at }) => force * (1 + at[axis] - start[axis]) ** 2)));
  return JSON.stringify([
    [size, given, use.id, materials.cover],
    spans.map(({ length, carriesWall }) => [length, carriesWall]),
    nodes.map(({ kind, width, isRestrained }) => [kind, width, isRestrained]),
    [loads.dead, loads.live, walls, allowances.dead, allowances.live, pulls].map(spreadOf),
    carriedBy(placed).map((carried) => [carried.at, carried.size]),
    capMomentsOn(placed.analysis.skeleton, path),
  ]);
}

/** A cramped support is taken to grow as needed. A web wider than the flange that the beam has now is tried with none. */
function firstServing(beam: BeamDesign, larger: readonly Size[]): Size {
  const { size, crampedEnds } = beam;
  const nodes = beam.spec.nodes.map((node) =>
    crampedEnds.includes(node.index) ? { ...node, width: undefined } : node,
  );
  const spec = { ...beam.spec, nodes };
  const effects = beam.effects();
  const widest = spec.given.flange?.width ?? Infinity;
  const flanged = designBeam(spec, [size, ...larger.filter(({ b }) => b <= widest)], () => effects);
  const wider = larger.filter(({ b }) => b > widest);
  if (wider.length === 0 || sizeFailures(flanged).length === 0) return flanged.size;
  return designBeam({ ...spec, given: { ...spec.given, flange: undefined } }, wider, () => effects).size;
}

export interface BeamDesigner {
  readonly placed: readonly PlacedBeam[];
  /** At its size in the analysis. */
  readonly design: (path: BeamPath) => DesignedBeam;
  /** The first size, of its own and these, that passes with ordinary steel under the same forces; or else the closest. */
  readonly sizeFor: (beam: DesignedBeam, larger: readonly Size[]) => Size;
}

export function beamDesigner(analysis: Analysis): BeamDesigner {
  const { skeleton } = analysis;
  const all = skeleton.beams.map((path) => placeBeam(analysis, path));
  const twisted = new Set(
    all.flatMap(({ isHung, path, supports }) => [
      ...(isHung ? [crossingAt(skeleton, path, itemAt(supports, 0))] : []),
      ...(path.planned.twists?.length ? [path] : []),
    ]),
  );
  // Most beams are told apart by their forces, so the rest of a key is made only where those are the same.
  const withForces = onceEach<string, { key: () => string; twin: BeamDesign }[]>(() => []);
  const design = onceEach((path: BeamPath): DesignedBeam => {
    const placed = itemAt(all, path.index);
    const spec = specOf(placed);
    const key = lazy(() => `${twisted.has(path)} ${keyOf(placed, spec)}`);
    const alike = withForces(signatureOf(placed.ultimate.map(({ forces }) => forces)));
    const known = alike.find((other) => other.key() === key());
    if (known) return { placed, spec, twin: known.twin };
    const twin = asMember(path.planned.mark, 'vigas', () => designOnce(placed, spec, twisted.has(path)));
    alike.push({ key, twin });
    return { placed, spec, twin };
  });
  const grown = new Map<BeamDesign, Size>();
  const sizeFor = ({ twin }: DesignedBeam, larger: readonly Size[]): Size => {
    const found = grown.get(twin) ?? firstServing(twin, larger);
    grown.set(twin, found);
    return found;
  };
  return { placed: all, design, sizeFor };
}

/** Under the names of its own supports. */
export function ownDesign({ placed, spec, twin }: DesignedBeam): Beam<FrameEffects> {
  const effects = { ...twin.effects(), carried: twin.carried && carriedBy(placed) };
  return designBeam(spec, [twin.size], () => effects);
}

const MARK = /\b[PV]\d+\b/g;

/** The twin's checks, with the names of this beam's supports and of the beams that it carries. */
export function ownChecks({ placed, spec, twin }: DesignedBeam): readonly Check[] {
  if (twin.spec === spec) return twin.checks;
  const theirs = [...twin.spec.nodes, ...(twin.carried ?? [])];
  const names = new Map(
    [...spec.nodes, ...carriedBy(placed)].map(({ name }, index) => [itemAt(theirs, index).name, name]),
  );
  const renamed = (mark: string): string => names.get(mark) ?? mark;
  return twin.checks.map((check) => {
    const label = check.label.replace(MARK, renamed);
    return label === check.label ? check : relabelled(check, label);
  });
}
