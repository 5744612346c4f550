import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pointLoad, spreadLoad } from '../../../src/core/mechanics/beam/index.js';
import { Frame, Mechanism } from '../../../src/core/mechanics/frame/index.js';
import { cantilever, chain, section } from '../../support/frames.js';
import { expectWithin } from '../../support/within.js';

describe('P-Δ', () => {
  const EI = 1e6;

  it('leaves the horizontal reaction equal to the force', () => {
    expect(cantilever(5, 4, EI, 70, 30000).second.reaction(0).force[1]).toBeCloseTo(-70, 6);
  });

  it('gives nothing past the load 3 EI / l², at which one bar tips over', () => {
    expect(cantilever(5, 1, EI, 70, (0.99 * 3 * EI) / 25).second).toBeDefined();
    expect(cantilever(5, 1, EI, 70, (1.01 * 3 * EI) / 25).second).toBeUndefined();
  });

  it("finds Euler's load, in many pieces", () => {
    expectWithin(1000 * cantilever(5, 16, EI, 70, 1000).bucklingFactor, (Math.PI ** 2 * EI) / 100, 0.2);
  });
});

describe('closed forms', () => {
  const properties = { EA: 1e6, EIy: 2e4, EIz: 5e3, GJ: 3e3 };

  it.each([
    [6, 0],
    [0, 6],
    [-3.6, 4.8],
  ])('gives a fixed beam to (%d, %d) its end moments, shears and torques', (x, y) => {
    const nodes = [0, 0.5, 1].map((part) => ({
      at: [x * part, y * part, 0],
      support: part === 0.5 ? undefined : 'fixed',
    }));
    const bars = [0, 1].map((bar) => ({ bar, loads: [spreadLoad(10), pointLoad(4, 3 * (1 - bar))], torque: 2 }));
    const response = new Frame({ nodes, bars: chain(2, properties) }).solve({ bars });
    const { My, Vz, T } = response.forcesAt(0, 'start');
    expect([My, Vz, T].map((value) => +value.toFixed(6))).toEqual([-(360 / 12 + 48 / 8), 34, 6]);
    expect(response.forcesAt(0, 'end').My).toBeCloseTo(360 / 24 + 48 / 8, 6);
    expect(response.translation(1)[2]).toBeCloseTo(-((10 * 6 ** 4) / 384 + (8 * 6 ** 3) / 192) / 2e4, 9);
  });

  it('sways a column along x by EIz, and along y by EIy', () => {
    const nodes = [{ at: [0, 0, 0], support: 'fixed' }, { at: [0, 0, 3] }];
    const response = new Frame({ nodes, bars: chain(1, properties) }).solve({ nodes: [{ node: 1, force: [1, 2, 0] }] });
    expect(response.translation(1)[0]).toBeCloseTo(27 / (3 * 5e3), 9);
    expect(response.translation(1)[1]).toBeCloseTo((2 * 27) / (3 * 2e4), 9);
    expect(response.forcesAt(0, 'start').Mz).toBeCloseTo(3, 9);
    expect(response.forcesAt(0, 'start').My).toBeCloseTo(6, 9);
  });

  it('names the node of a mechanism', () => {
    const nodes = [{ at: [0, 0, 0], support: 'pinned' }, { at: [0, 0, 3] }];
    expect(() => new Frame({ nodes, bars: chain(1, properties) })).toThrow(Mechanism);
  });

  it('balances the forces and moments on a storey with a rigid floor, whatever its loads', () => {
    const size = fc.double({ min: 1, max: 8, noNaN: true });
    fc.assert(
      fc.property(size, size, size, size, fc.constantFrom('fixed', 'pinned'), (a, b, load, wind, support) => {
        const plan = [
          [0, 0],
          [a, 0],
          [a, b],
          [0, b],
        ];
        const nodes = [
          ...plan.map((at) => ({ at: [...at, 0], support })),
          ...plan.map((at) => ({ at: [...at, 3], floor: 0 })),
        ];
        const bars = plan.flatMap((_, corner) => [
          { from: corner, to: corner + 4, ...properties, EIy: 2e4 * (corner + 1) },
          { from: corner + 4, to: ((corner + 1) % 4) + 4, ...properties },
        ]);
        const response = new Frame({ nodes, bars }).solve({
          bars: [{ bar: 3, loads: [spreadLoad(load)] }],
          floors: [{ floor: 0, at: [1, 2], force: [wind, 0], torque: 5 }],
        });
        const total = (of) => plan.reduce((sum, at, node) => sum + of(response.reaction(node), at), 0);
        const rests = [
          total(({ force }) => force[0]) + wind,
          total(({ force }) => force[1]),
          total(({ force }) => force[2]) - load * b,
          total(({ force, moment }, [, y]) => moment[0] + y * force[2]) - (load * b * b) / 2,
          total(({ force, moment }, [x]) => moment[1] - x * force[2]) + load * b * a + 3 * wind,
          total(({ force, moment }, [x, y]) => moment[2] + x * force[1] - y * force[0]) + 5 - 2 * wind,
        ];
        expect(Math.max(...rests.map(Math.abs))).toBeLessThan(1e-7);
      }),
      { numRuns: 40 },
    );
  });
});

describe('a long row of columns under two rigid floors, with no beams', () => {
  const [count, EI, H] = [30, 2e4, 60];
  const rowAlong = (axis) => {
    const nodes = [0, 1, 2].flatMap((level) =>
      Array.from({ length: count }, (_, column) => ({
        at: [0, 0, 3 * level].with(axis, 4 * column),
        ...(level === 0 ? { support: 'fixed' } : { floor: level - 1 }),
      })),
    );
    const bars = nodes.slice(count).map((_, from) => ({ from, to: from + count, ...section(EI, 1, 1) }));
    return new Frame({ nodes, bars });
  };

  it.each([0, 1])('is numbered along its length, on axis %d, and sways as its cantilevers do', (axis) => {
    const frame = rowAlong(axis);
    const widths = [...frame.equations.firsts].map((first, row) => row - first);
    // Only the three unknowns of each floor reach past a column's own six.
    expect(widths.filter((width) => width > 12)).toHaveLength(6);
    const response = frame.solve({ floors: [{ floor: 1, at: [0, 0], force: [0, 0].with(axis, H) }] });
    expect(response.translation(2 * count)[axis]).toBeCloseTo((H * 6 ** 3) / (3 * count * EI), 9);
  });
});
