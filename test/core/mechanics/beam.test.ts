import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  appliedMoment,
  Diagram,
  firstFrequency,
  isStable,
  loadsBySpan,
  patternEnvelope,
  pointLoad,
  solveBeam,
  spanDeflection,
  spanStatics,
  spreadLoad,
  uniformLine,
} from '../../../src/core/mechanics/beam/index.js';

const [EI, L, p, P] = [8000, 5, 12, 30];
const close = (actual, expected) => expect(actual).toBeCloseTo(expected, 8);
const allClose = (actual, expected) => {
  expect(actual).toHaveLength(expected.length);
  expected.forEach((value, index) => close(actual[index], value));
};

describe('closed forms', () => {
  it.each([
    ['pinned', 'pinned', 1 / 2, 0, 1 / 8, 5 / 384],
    ['fixed', 'fixed', 1 / 2, -1 / 12, 1 / 24, 1 / 384],
    ['fixed', 'pinned', 5 / 8, -1 / 8, 9 / 128, (39 + 55 * Math.sqrt(33)) / 65536],
    ['fixed', 'free', 1, -1 / 2, 0, 1 / 8],
  ])('%s and %s under uniform load', (left, right, reaction, end, sagging, deflection) => {
    const beam = solveBeam(uniformLine([L], EI, [left, right]), [spreadLoad(p)]);
    close(beam.reactions[0], reaction * p * L);
    close(beam.supportMoments[0], end * p * L ** 2);
    close(beam.reactionMoments[0], end * p * L ** 2);
    close(beam.moment.max().value, sagging * p * L ** 2);
    close(beam.deflection.max().value, (deflection * p * L ** 4) / EI);
  });

  it('a point load off centre', () => {
    const beam = solveBeam(uniformLine([L], EI), [pointLoad(P, 3.5)]);
    close(beam.moment.max().value, (P * 3.5 * 1.5) / L);
    allClose([beam.shear.at(3.5, 'left'), beam.shear.at(3.5), beam.shear.min().value], [9, -21, -21]);
    close(beam.deflection.max().x, Math.sqrt((L ** 2 - 1.5 ** 2) / 3));
    close(beam.deflection.max().value, (P * 1.5 * (L ** 2 - 1.5 ** 2) ** 1.5) / (9 * Math.sqrt(3) * L * EI));
  });

  it('half of a fixed span loaded', () => {
    const beam = solveBeam(uniformLine([L], EI, ['fixed', 'fixed']), [spreadLoad(p, 0, L / 2)]);
    allClose(beam.supportMoments, [(-11 * p * L ** 2) / 192, (-5 * p * L ** 2) / 192]);
  });

  it('two spans of different stiffness, by the three-moment equation', () => {
    const spans = [
      { length: 4, stiffness: EI },
      { length: 6, stiffness: 3 * EI },
    ];
    const beam = solveBeam({ spans, supports: ['pinned', 'pinned', 'pinned'] }, [spreadLoad(p)]);
    allClose(beam.supportMoments, [0, (-p * (4 ** 3 + 6 ** 3 / 3)) / (8 * (4 + 6 / 3)), 0]);
  });

  it('springs as stiff as 2 EI / L take half the fixed-end moment', () => {
    const spring = { spring: (2 * EI) / L };
    const beam = solveBeam(uniformLine([L], EI, [spring, spring]), [spreadLoad(p)]);
    allClose(beam.reactionMoments, [(-p * L ** 2) / 24, (p * L ** 2) / 24]);
  });

  it('an end moment carries half over to a fixed end', () => {
    const beam = solveBeam(uniformLine([L], EI, ['pinned', 'fixed']), [appliedMoment(10, 0)]);
    allClose(beam.supportMoments, [10, -5]);
  });

  it('a load on the tip of an overhang lifts the far support', () => {
    const beam = solveBeam(uniformLine([2, L], EI, ['free']), [pointLoad(P, 0), pointLoad(7, 2)]);
    allClose(beam.reactions, [0, (P * 7) / L + 7, (-P * 2) / L]);
    close(beam.deflection.at(0), (P * 4 * (L + 2)) / (3 * EI));
    close(beam.shear.min().value, -P);
  });

  it('finds the hogging stretch over a support', () => {
    const [stretch, ...others] = solveBeam(uniformLine([L, L], EI), [spreadLoad(p)]).moment.below(0);
    allClose([stretch.from, stretch.to, others.length], [0.75 * L, 1.25 * L, 0]);
  });

  it('patterns three equal spans as the textbook table does', () => {
    const { moment, reactions } = patternEnvelope(uniformLine([1, 1, 1], EI), [], [spreadLoad(1)]);
    allClose([moment.upper.max(0, 1).value, moment.upper.max(1, 2).value], [0.10125, 0.075]);
    close(moment.lower.at(1), -7 / 60);
    allClose(reactions.upper, [0.45, 1.2, 1.2, 0.45]);
  });

  it('scales the optional cases alone', () => {
    const envelope = patternEnvelope(uniformLine([1, 1, 1], EI), [spreadLoad(1)], [spreadLoad(1)]).withOptionalTimes(
      0.3,
    );
    allClose([envelope.moment.lower.at(1), envelope.reactions.upper[0]], [-0.1 - (0.3 * 7) / 60, 0.4 + 0.3 * 0.45]);
  });

  it('rejects a mechanism and a load off the beam', () => {
    expect(() => solveBeam(uniformLine([L], EI, ['pinned', 'free']), [])).toThrow(RangeError);
    expect(() => solveBeam(uniformLine([L], EI), [pointLoad(P, 6)])).toThrow(RangeError);
  });
});

it('solves the same loads for other stiffnesses, and gives one span by itself', () => {
  // Two spans of 4 m with 3 kN/m on the first: X = (p l² / 8) · EI2 / (EI1 + EI2), by the three-moment equation.
  const stiffer = solveBeam(uniformLine([4, 4], 1), [spreadLoad(3, 0, 4)]).withStiffness([100, 300]);
  expect(stiffer.supportMoments[1]).toBeCloseTo(-4.5, 9);
  expect(stiffer.inSpan('deflection', 0).at(2)).toBeCloseTo(((5 * 3 * 4 ** 4) / 384 - (4.5 * 4 ** 2) / 16) / 100, 9);
  expect(stiffer.inSpan('deflection', 1).min().value).toBeCloseTo(-(4.5 * 4 ** 2) / (9 * Math.sqrt(3) * 300), 9);
});

describe('first frequency', () => {
  it.each([
    [[L], [], Math.PI],
    [[L], ['fixed', 'fixed'], 4.73004],
    [[L], ['fixed', 'pinned'], 3.9266],
    [[L], ['fixed', 'free'], 1.8751],
    [Array(8).fill(L), [], Math.PI],
  ])('spans %j on %j', (lengths, supports, root) => {
    const exact = ((root / L) ** 2 * Math.sqrt((EI * 9.81) / p)) / (2 * Math.PI);
    expect(firstFrequency(uniformLine(lengths, EI, supports), [spreadLoad(p)]) / exact).toBeCloseTo(1, 3);
  });

  it('one mass on a weightless span', () => {
    const exact = Math.sqrt((3 * EI * L * 9.81) / (P * 2 ** 2 * 3 ** 2)) / (2 * Math.PI);
    expect(firstFrequency(uniformLine([L], EI), [pointLoad(P, 2)]) / exact).toBeCloseTo(1, 2.8);
  });
});

describe('any beam', () => {
  const between = (min, max) => fc.integer({ min: min * 20, max: max * 20 }).map((value) => value / 20);
  const support = fc.constantFrom('pinned', 'pinned', 'fixed', 'free', { spring: 5000 });
  const beams = fc
    .array(fc.record({ length: between(1, 8), stiffness: between(2000, 50000) }), { minLength: 1, maxLength: 4 })
    .chain((spans) => {
      const length = spans.reduce((sum, span) => sum + span.length, 0);
      const [value, place] = [between(-10, 40), between(0, 1).map((share) => share * length)];
      const load = fc.oneof(
        fc.tuple(value, place, place).map(([size, a, b]) => spreadLoad(size, Math.min(a, b), Math.max(a, b))),
        fc.tuple(value, place).map(([size, at]) => pointLoad(size, at)),
        fc.tuple(value, place).map(([size, at]) => appliedMoment(size, at)),
      );
      const supports = fc.array(support, { minLength: spans.length + 1, maxLength: spans.length + 1 }).filter(isStable);
      const line = fc.record({ spans: fc.constant(spans), supports });
      return fc.record({ line, loads: fc.array(load, { maxLength: 5 }), place });
    });
  const holds = (property) => fc.assert(fc.property(beams, property), { seed: 6118, numRuns: 150 });
  const sum = (values) => values.reduce((total, value) => total + value, 0);

  it('is in equilibrium, and meets its supports', () =>
    holds(({ line, loads }) => {
      const { nodes, reactions, reactionMoments, deflection } = solveBeam(line, loads);
      const force = (load) => ({ spread: load.value * (load.to - load.from), point: load.value, moment: 0 })[load.kind];
      const turn = (load) =>
        load.kind === 'moment' ? load.value : force(load) * (load.at ?? (load.from + load.to) / 2);
      expect(sum(reactions)).toBeCloseTo(sum(loads.map(force)), 5);
      const resisting = sum(reactions.map((reaction, node) => reaction * nodes[node] - reactionMoments[node]));
      expect(resisting).toBeCloseTo(sum(loads.map(turn)), 4);
      nodes.forEach((x, node) =>
        expect(deflection.at(x, 'left')).toBeCloseTo(line.supports[node] === 'free' ? deflection.at(x) : 0, 6),
      );
    }));

  it('has the envelope that trying every pattern gives', () =>
    holds(({ line, loads, place }) => {
      const bySpan = loadsBySpan(line, loads);
      const patterns = Array.from({ length: 2 ** bySpan.length }, (_, bits) =>
        solveBeam(line, [spreadLoad(p), ...bySpan.filter((_, span) => (bits >> span) & 1).flat()]),
      );
      const envelope = patternEnvelope(line, [spreadLoad(p)], loads);
      for (const name of ['moment', 'shear', 'deflection']) {
        const { upper, lower } = envelope[name];
        expect(upper.max().value).toBeCloseTo(Math.max(...patterns.map((beam) => beam[name].max().value)), 4);
        expect(lower.at(place)).toBeCloseTo(Math.min(...patterns.map((beam) => beam[name].at(place))), 4);
      }
    }));
});

describe('a span with known end moments', () => {
  const diagramsOf = (...args) => {
    const { moment, shear } = spanStatics(...args);
    return { moment: new Diagram(moment), shear: new Diagram(shear) };
  };

  it('sags by p l² / 24 between two fixed-end moments, wherever it starts', () => {
    const held = (-p * L ** 2) / 12;
    const { moment, shear } = diagramsOf({ from: 3, to: 3 + L }, [spreadLoad(p, 3, 3 + L)], held, held);
    allClose([moment.max().x, moment.max().value], [3 + L / 2, (p * L ** 2) / 24]);
    allClose([shear.at(3), shear.at(3 + L)], [(p * L) / 2, (-p * L) / 2]);
  });

  it('agrees with the stiffness method, with forces and couples on its ends too', () => {
    const onEnds = [0, L].flatMap((at) => [pointLoad(P, at), appliedMoment(7 + at, at)]);
    const loads = [spreadLoad(p, 1, 4), pointLoad(-P, 1.5), appliedMoment(9, 3), ...onEnds];
    const solved = solveBeam(uniformLine([L], EI), [...loads, appliedMoment(-20, 0), appliedMoment(-15, L)]);
    const found = diagramsOf({ from: 0, to: L }, loads, -20, 15);
    for (const name of ['moment', 'shear'])
      for (const x of [0, 0.5, 1.2, 2, 3.5, 4.5, L]) close(found[name].at(x), solved[name].at(x));
  });

  it('deflects by 5 p l⁴ / 384 EI, less M l² / 16 EI for each end moment', () => {
    const { moment } = spanStatics({ from: 0, to: L }, [spreadLoad(p, 0, 2), spreadLoad(p, 2, L)], -20, -6);
    const deflection = new Diagram(spanDeflection(moment, EI));
    const middle = (5 * p * L ** 4) / (384 * EI) - ((20 + 6) * L ** 2) / (16 * EI);
    allClose(
      [0, L / 2, L].map((x) => deflection.at(x)),
      [0, middle, 0],
    );
  });

  it('deflects as the stiffness method has it, under forces and couples', () => {
    const loads = [spreadLoad(p, 1, 4), pointLoad(-P, 1.5), appliedMoment(9, 3)];
    const solved = solveBeam(uniformLine([L], EI), [...loads, appliedMoment(-20, 0), appliedMoment(-15, L)]);
    const found = new Diagram(spanDeflection(spanStatics({ from: 0, to: L }, loads, -20, 15).moment, EI));
    for (const x of [0.5, 1.2, 2, 3.5, 4.5]) close(found.at(x), solved.deflection.at(x));
  });
});
