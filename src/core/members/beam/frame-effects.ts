// The effects on a beam that is part of a frame, rebuilt from its loads and the moments at the ends of its spans.
import type { LineEffects } from '../../actions/line-effects.js';
import type { CarriedBeam } from '../../concrete/suspension.js';
import { onceEach } from '../../lazy.js';
import { flatMapped, itemAt } from '../../lists.js';
import {
  Diagram,
  Extremes,
  firstFrequency,
  loadsBySpan,
  solveBeam,
  spanDeflection,
  spanStatics,
  spreadLoad,
  uniformLine,
  type Load,
  type Piece,
  type SpanPieces,
  type SupportKind,
} from '../../mechanics/beam/index.js';
import type { Stretch } from '../../mechanics/geometry.js';
import { lineWith, pointsOf, type BeamEffects, type ServiceEffects } from './effects.js';
import { besideSpan, type BeamSpec, type Span } from './spec.js';

/** One combination of a frame, as it reaches one beam. */
export interface FrameCase {
  /** Factored, and placed from the beam's left end. A beam that crosses a span is a point load, up or down. */
  readonly loads: readonly Load[];
  /** For each span, at its two ends. They differ across a column. A cantilever's follow from its loads, and are not read. */
  readonly endMoments: readonly (readonly [left: number, right: number])[];
}

/** The same loads, for a beam that starts at `origin`. */
const measuredFrom = (origin: number, loads: readonly Load[]): Load[] =>
  loads.map((load) =>
    load.kind === 'spread'
      ? spreadLoad(load.value, load.from - origin, load.to - origin)
      : { ...load, at: load.at - origin },
  );

/** Measured from its own left end. */
function solveCantilever(spec: BeamSpec, { index, from, length }: Span, loads: readonly Load[], stiffness: number) {
  const supports = besideSpan(spec.nodes, index).map(({ kind }): SupportKind => (kind === 'free' ? 'free' : 'fixed'));
  return solveBeam(uniformLine([length], stiffness, supports), measuredFrom(from, loads));
}

/** Cut free of the frame, each span is statically determinate. It is measured from its own left end. */
function ownDeflection(spec: BeamSpec, span: Span, loads: readonly Load[], loaded: FrameCase, EI: number): Diagram {
  if (span.isCantilever) return solveCantilever(spec, span, loads, EI).deflection;
  const ends = itemAt(loaded.endMoments, span.index);
  const { moment } = spanStatics({ from: 0, to: span.length }, measuredFrom(span.from, loads), ...ends);
  return new Diagram(spanDeflection(moment, EI));
}

/** Measured from the beam's left end. */
const placedIn = ({ from: start }: Span, { pieces }: Diagram): Piece[] =>
  pieces.map(({ from, to, origin, polynomial }) => ({
    from: start + from,
    to: start + to,
    origin: start + origin,
    polynomial,
  }));

function forcesIn(spec: BeamSpec, span: Span, loads: readonly Load[], loaded: FrameCase): SpanPieces {
  if (!span.isCantilever) return spanStatics(span, loads, ...itemAt(loaded.endMoments, span.index));
  const { moment, shear } = solveCantilever(spec, span, loads, 1);
  return { moment: placedIn(span, moment), shear: placedIn(span, shear) };
}

function diagramsOf(spec: BeamSpec, bySpan: readonly Load[][], loaded: FrameCase): Record<keyof LineEffects, Diagram> {
  const spans = bySpan.map((loads, span) => forcesIn(spec, itemAt(spec.spans, span), loads, loaded));
  return {
    moment: new Diagram(flatMapped(spans, ({ moment }) => moment)),
    shear: new Diagram(flatMapped(spans, ({ shear }) => shear)),
  };
}

const NEAR_ROOT = 1e-5;

/** A cantilever also turns with the span behind it. */
function turnedWith(behind: Diagram, span: Span, own: Diagram): Diagram {
  const pointsLeft = span.index === 0;
  const root = pointsLeft ? span.length : 0;
  const slope = pointsLeft
    ? behind.at(NEAR_ROOT) / NEAR_ROOT
    : -behind.at(itemAt(behind.pieces, -1).to - NEAR_ROOT) / NEAR_ROOT;
  return new Diagram(
    own.pieces.map((piece) => ({
      ...piece,
      polynomial: piece.polynomial
        .with(0, itemAt(piece.polynomial, 0) + slope * (piece.origin - root))
        .with(1, itemAt(piece.polynomial, 1) + slope),
    })),
  );
}

/** Each span's own, between its supports, under the moments that the frame gave. */
function deflectionIn(spec: BeamSpec, loaded: FrameCase, stiffnesses: readonly number[]): Diagram {
  const bySpan = loadsBySpan(lineWith(spec, stiffnesses), loaded.loads);
  const own = spec.spans.map((span) =>
    ownDeflection(spec, span, itemAt(bySpan, span.index), loaded, itemAt(stiffnesses, span.index)),
  );
  const turned = flatMapped(spec.spans, (span) => {
    const behind = spec.spans[span.index === 0 ? 1 : span.index - 1];
    const deflection = itemAt(own, span.index);
    const turns = span.isCantilever && behind && !behind.isCantilever;
    return placedIn(span, turns ? turnedWith(itemAt(own, behind.index), span, deflection) : deflection);
  });
  return new Diagram(turned);
}

/** The magnitude of the largest design torque on a stretch. */
interface FrameTorque extends Stretch {
  readonly Td: number;
}

/** It is nil wherever no stretch has one. */
function torqueAlong({ nodes }: BeamSpec, torques: readonly FrameTorque[]): Extremes | undefined {
  if (torques.length === 0) return undefined;
  const ends = [0, itemAt(nodes, -1).x, ...torques.flatMap(({ from, to }) => [from, to])];
  const cuts = [...new Set(ends)].sort((a, b) => a - b);
  const pieces = cuts.slice(1).map((to, index) => {
    const from = itemAt(cuts, index);
    const over = torques.filter((torque) => torque.from <= from && to <= torque.to);
    return { from, to, origin: from, polynomial: [Math.max(0, ...over.map(({ Td }) => Math.abs(Td)))] };
  });
  return new Extremes([new Diagram(pieces)]);
}

interface FrameCases {
  /** Add the least sagging of NBR 6118, 14.6.6.1 as one more case, where it applies. */
  readonly ultimate: readonly FrameCase[];
  readonly frequent: readonly FrameCase[];
  readonly quasiPermanent: FrameCase;
  readonly live?: { readonly rare: FrameCase; readonly permanent: FrameCase } | undefined;
  readonly beforeWalls?: FrameCase | undefined;
  /** Only those that equilibrium needs. */
  readonly torques?: readonly FrameTorque[] | undefined;
  readonly carried?: readonly CarriedBeam[] | undefined;
}

/**
 * Supports are taken not to settle, nor to turn under a cantilever with no span behind it: the frame must add those itself.
 * The frequency is that of the beam on simple supports, which is never higher.
 */
export function effectsInFrame(spec: BeamSpec, cases: FrameCases): BeamEffects {
  const { quasiPermanent, live, beforeWalls, torques = [], carried } = cases;
  const line = lineWith(
    spec,
    spec.spans.map(() => 1),
  );
  const effectsOf = (all: readonly FrameCase[]): LineEffects => {
    const bySpan = onceEach((loads: readonly Load[]) => loadsBySpan(line, loads));
    const diagrams = all.map((loaded) => diagramsOf(spec, bySpan(loaded.loads), loaded));
    return {
      moment: new Extremes(diagrams.map(({ moment }) => moment)),
      shear: new Extremes(diagrams.map(({ shear }) => shear)),
    };
  };
  const inService = (loaded: FrameCase): ServiceEffects => ({
    moment: effectsOf([loaded]).moment,
    deflection: (stiffnesses) => deflectionIn(spec, loaded, stiffnesses),
  });
  const frequency = (stiffnesses: readonly number[]): number => {
    const held = spec.nodes.filter(({ kind }) => kind !== 'free');
    const supports = spec.nodes.map(({ kind }) => (kind === 'fixed' && held.length > 1 ? 'pinned' : kind));
    const weights = quasiPermanent.loads.filter(({ value }) => value > 0);
    return firstFrequency({ ...lineWith(spec, stiffnesses), supports }, weights);
  };
  return {
    ultimate: effectsOf(cases.ultimate),
    frequent: effectsOf(cases.frequent).moment,
    pointLoads: flatMapped(cases.ultimate, ({ loads }) => pointsOf(loads)),
    torque: torqueAlong(spec, torques),
    carried,
    service: () => ({
      quasiPermanent: inService(quasiPermanent),
      live: live && { rare: inService(live.rare), permanent: inService(live.permanent) },
      beforeWalls: beforeWalls && inService(beforeWalls),
      frequency,
    }),
  };
}
