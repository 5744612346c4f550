// The first natural frequency of a beam line.
import { itemAt } from '../../lists.js';
import { GRAVITY } from '../../units.js';
import { bisect, GAUSS_POINTS } from '../numerical.js';
import { spend } from '../../work.js';
import { loadsBySpan } from './envelope.js';
import { assemble, BandMatrix, shapesAt, type Frame } from './frame.js';
import type { BeamLine, Load, Span, Support } from './model.js';

/** Enough for 0.2% on any span with ends held, and far better on most. */
const ELEMENTS_PER_SPAN = 6;

function refined({ spans, supports }: BeamLine): BeamLine {
  const elements: Span[] = [];
  const nodes: Support[] = [itemAt(supports, 0)];
  spans.forEach(({ length, stiffness }, span) => {
    for (let element = 1; element <= ELEMENTS_PER_SPAN; element++) {
      elements.push({ length: length / ELEMENTS_PER_SPAN, stiffness });
      nodes.push(element < ELEMENTS_PER_SPAN ? 'free' : itemAt(supports, span + 1));
    }
  });
  return { spans: elements, supports: nodes };
}

/** The spread loads, with those on the same stretch as one. */
function addedUp(loads: readonly Load[]) {
  const spreads: { value: number; from: number; to: number }[] = [];
  for (const load of loads) {
    if (load.kind !== 'spread') continue;
    const { value, from, to } = load;
    const alike = spreads.find((other) => other.from === from && other.to === to);
    if (alike) alike.value += value;
    else spreads.push({ value, from, to });
  }
  return spreads;
}

function massMatrix(line: BeamLine, { nodes, held }: Frame, weights: readonly Load[]): BandMatrix {
  const mass = new BandMatrix(held.length);
  loadsBySpan(line, weights).forEach((loads, node) => {
    const { length } = itemAt(line.spans, node);
    const start = itemAt(nodes, node);
    const lumps: { mass: number; shapes: number[] }[] = [];
    const lump = (weight: number, x: number) =>
      lumps.push({ mass: weight / GRAVITY, shapes: shapesAt(length, x - start) });
    for (const load of loads) if (load.kind === 'point') lump(load.value, load.at);
    for (const { value, from, to } of addedUp(loads)) {
      for (const { at, weight } of GAUSS_POINTS) lump(value * (to - from) * weight, from + (to - from) * at);
    }
    mass.addElement(node, held, (row, column) => {
      let entry = 0;
      for (const { mass: own, shapes } of lumps) entry += own * (shapes[row] ?? 0) * (shapes[column] ?? 0);
      return entry;
    });
  });
  return mass;
}

/** The search runs over the logarithm of the frequency, between these bounds in Hz. */
const SLOWEST = 1e-3;
const FASTEST = 1e5;

/**
 * The first natural frequency in Hz, for masses given by their weights as spread and point loads.
 * K − ω² M is positive definite only below it, which holds however close the next mode is.
 */
export function firstFrequency(line: BeamLine, weights: readonly Load[]): number {
  const mesh = refined(line);
  spend(10 * mesh.spans.length);
  const frame = assemble(mesh);
  const mass = massMatrix(mesh, frame, weights);
  const trial = new BandMatrix(mass.size);
  const isPast = (logarithm: number): number => {
    const omegaSquared = (2 * Math.PI * Math.exp(logarithm)) ** 2;
    for (let index = 0; index < trial.cells.length; index++)
      trial.cells[index] = (frame.stiffness.cells[index] ?? 0) - omegaSquared * (mass.cells[index] ?? 0);
    return trial.factor() ? -1 : 1;
  };
  return Math.exp(bisect(isPast, Math.log(SLOWEST), Math.log(FASTEST), 24));
}
