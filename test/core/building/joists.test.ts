import { describe, expect, it } from 'vitest';
import { run } from '../../support/members.js';
import { beamOf, floorOf, forceOf, levelOf, planOf, slabOf, total } from '../../support/plans.js';
import { expectWithin } from '../../support/within.js';

const joisted = (options) => planOf(`${options} laje:trelicada direcao:x`);
const runsOf = (plan, mark) =>
  slabOf(plan, mark).joists.lines.map((line) => line.run.map(({ bay }) => bay.mark).join(''));
const barsOf = (plan, role) => floorOf(plan).slabLayout.bars.filter((bar) => bar.role.startsWith(role));
const liveOn = (plan, marks, part = 'loads') => marks.map((mark) => forceOf(beamOf(plan, mark)[part].live));
const near = (values) => values.map((value) => expect.closeTo(value, 4));

/** From the top of the plan. */
const axesIn = (plan, mark) =>
  floorOf(plan)
    .slabLayout.slabs.find(({ name }) => name === mark)
    .zones.filter(({ kind }) => kind === 'joist')
    .map(({ y }) => Number((-(y.from + y.to) / 2).toFixed(4)))
    .sort((one, other) => one - other);

/** The three-moment equation for two spans, each with its even load. */
const hogging = ([l1, l2], [p1, p2]) => (p1 * l1 ** 3 + p2 * l2 ** 3) / (8 * (l1 + l2));

describe('joists that line up', () => {
  const ROW = 'x:4+4 y:5 carga:2';

  it('run on, and leave no beam less than its simple spans', () => {
    const plan = joisted(ROW);
    expect(runsOf(plan, 'L2')).toEqual(['L1L2']);
    expect(liveOn(plan, ['V3', 'V4', 'V5'])).toEqual(near([15, 50, 15]));
    expect(liveOn(plan, ['V3', 'V4', 'V5'], 'allowances')).toEqual(near([5, 0, 5]));
    expect(barsOf(plan, 'negativo').map(({ role, count, perRib }) => [role, count / perRib])).toEqual([
      ['negativo, L1 e L2', 12],
    ]);
    expect(barsOf(plan, 'contra fissuras')).toEqual([]);
  });

  it('run on under rooms of different use and finishes', () => {
    const plan = joisted('x:3,5+2 y:3 uso:L2@servico revestimento:L2@1,8');
    const { report, selfWeight } = slabOf(plan, 'L2');
    const X = hogging([3.5, 2], [selfWeight + 1 + 1.5, selfWeight + 1.8 + 2]);
    expect([report.values.solid_strip_cm, ...report.values.M_support_kNm]).toEqual(near([0, 0, 0.42 * X, 0]));
    const Xq = hogging([3.5, 2], [1.5, 2]);
    const perMetre = [2.625 - Xq / 3.5, 4.625 + Xq / 3.5 + Xq / 2, 2 - Xq / 2];
    expect(liveOn(plan, ['V3', 'V4', 'V5'])).toEqual(near(perMetre.map((load) => 3 * load)));
  });

  it('give their beams the worst pattern of a heavy live load', () => {
    // Of three equal spans, an inner beam takes 1.1 p l with all of them loaded, and 1.2 p l with the two beside it.
    const plan = joisted('x:3+3+3 y:1 carga:6');
    const designed = liveOn(plan, ['V4'])[0] + liveOn(plan, ['V4'], 'allowances')[0];
    expect([liveOn(plan, ['V4'])[0], designed]).toEqual(near([1.1 * 18, 1.2 * 18]));
  });

  it('run on through a whole row of the widest grid', () => {
    expect(runsOf(joisted('x:3+3+3+3+3+3+3+3 y:3'), 'L8')).toEqual(['L1L2L3L4L5L6L7L8']);
  });

  it.each([
    'continuidade:nao',
    'uso:L2@garagem',
    'h:L1@16+L2@20',
    'parede:L1@3@y2+L2@3@y2,2',
    'parede:L1@3@y2+L2@1@y2',
  ])('stop with %s, under bars against cracks', (more) => {
    const plan = joisted(`${ROW} ${more}`);
    expect(new Set(runsOf(plan, 'L1'))).toEqual(new Set(['L1']));
    expect([barsOf(plan, 'contra fissuras').length, barsOf(plan, 'negativo').length]).toEqual([1, 0]);
  });

  it('stop at a short end span that would prise its beam up, but not at a corridor between rooms', () => {
    expect([runsOf(joisted('x:5,5+1,1 y:4'), 'L1'), runsOf(joisted('x:5,5+1,1+5,5 y:4'), 'L1')]).toEqual([
      ['L1'],
      ['L1L2L3'],
    ]);
  });

  describe('that pull a beam up', () => {
    const pulled = (more) => {
      const { report } = run(
        `/pavimento x:3,8+1,1 y:6 laje:trelicada vigas:V5@14x40 v0:0 baldrame:nao peca:V5 ${more}`,
      );
      const { levels, opened } = report.detail;
      const { lower, upper } = opened.beam.report().detail.effects.ultimate.moment;
      return { g: levels[0].slabs[0].slab.selfWeight + 1, hogs: lower.map((diagram) => -diagram.at(3)), upper };
    };
    const WEIGHT = 25 * 0.14 * 0.4;
    const pullOf = (long, short) => hogging([3.8, 1.1], [long, short]) / 1.1 - 0.55 * short;

    it('have it designed for the long span at its heaviest and the short one at its lightest, whatever wall is on it', () => {
      for (const { g, hogs } of [pulled('parede:0'), pulled('')])
        expectWithin(Math.max(...hogs), ((pullOf(1.4 * (g + 1.5), g) - WEIGHT) * 36) / 8, 3);
    });

    it('have its ends designed for the reversal that the columns give them, before its wall is built', () => {
      const { g, upper } = pulled('');
      const atEnd = Math.max(...upper.map((diagram) => diagram.at(0)));
      const fixedEnd = (1.4 * (pullOf(g + 1.5, g + 1.5) - WEIGHT) * 36) / 12;
      expect([atEnd > 0.1 * fixedEnd, atEnd < fixedEnd]).toEqual([true, true]);
    });

    it('say so in the reply and on the plan', () => {
      const { report } = run('/pavimento x:3,8+1,1 y:3 laje:trelicada direcao:x v0:0 baldrame:nao');
      const notes = report.detail.levels[0].slabLayout.slabs.map(({ notes }) => notes.join(' '));
      expect(report.requires).toContain('vigotas de L2 presas às vigas, contra levantar');
      expect(notes.map((text) => text.includes('puxar V5 para cima'))).toEqual([false, true]);
    });
  });

  it('have hooks in a beam too narrow for a straight end, in the reply, the lists and the order', () => {
    const calculation = run('/pavimento x:4+4 y:3 laje:trelicada direcao:x v0:0 baldrame:nao');
    const { slabLayout, slabs } = calculation.report.detail.levels[0];
    const hooked = slabLayout.bars.filter(({ role }) => role.startsWith('adicional'));
    const ends = hooked.flatMap(({ placings }) => placings.flatMap(({ from, to }) => [from, to]));
    expect(calculation.report.requires).toContain('ganchos nas vigotas de L1 e L2');
    expect(hooked.map(({ shape }) => shape.length)).toEqual(hooked.map(() => 3));
    // To the cover at the outer face of each 14 cm beam.
    expect([Math.min(...ends), Math.max(...ends)]).toEqual(near([-0.05, 8.05]));
    expect(slabs[0].slab.joists.bill().supplies.find(({ kind }) => kind === 'joist').spec).toContain(
      'ganchos numa ponta',
    );
  });

  it('stop where they pass only so', () => {
    const options = 'x:1,5+1,5 y:4 carga:16 h:12';
    const { joists, report } = slabOf(joisted(options), 'L1');
    expect([joists.governing.run.length, report.checks.every(({ pass }) => pass)]).toEqual([1, true]);
    expect(run('/laje trelicada vao:1,5+1,5 carga:16 h:12 apoio:14 medida:centros').verdict).toBe('fail');
  });

  it('stop at a short joint, and at a lowered panel', () => {
    expect(runsOf(joisted('x:3+3 y:2+0,6+2 planta:A./AB/.B'), 'L1')).toEqual(['L1']);
    expect(runsOf(joisted(`${ROW} rebaixo:L2`), 'L1')).toEqual(['L1']);
  });
});

describe('staggered panels', () => {
  const STAGGERED = 'x:4+2+3 y:2+1,5+1,5 planta:AB./ABC/A.C';
  const plan = joisted(STAGGERED);

  it('make a line of each band, and all of them pass with the same joist', () => {
    expect(['L1', 'L3'].map((mark) => runsOf(plan, mark))).toEqual([
      ['L1L2', 'L1L2L3', 'L1'],
      ['L1L2L3', 'L3'],
    ]);
    const lines = floorOf(plan).slabs.flatMap(({ joists }) => joists.lines);
    const built = lines.map(({ report: { values, checks } }) =>
      [values.h_cm, values.As_cm2, checks.every(({ pass }) => pass)].join(),
    );
    expect([...new Set(built)]).toEqual([expect.stringMatching(/true$/)]);
  });

  it('are no lighter than their part that does not run on needs, and have its camber', () => {
    const alone = run('/laje trelicada vao:4 apoio:14 medida:centros').numbers;
    expect(alone.camber_cm).toBeGreaterThan(0);
    for (const { report } of slabOf(plan, 'L1').joists.lines) {
      expect([report.values.h_cm, report.values.As_cm2]).toEqual([alone.h_cm, alone.As_cm2]);
      expect(100 * report.detail.cambers[0]).toBeCloseTo(alone.camber_cm, 6);
    }
  });

  it('fail by that part, with a depth that would do for the rest', () => {
    const passes = (cells) =>
      floorOf(joisted(`x:4,7+4,7 y:2+2 planta:${cells} h:12`)).slabs.map(({ report }) =>
        report.checks.every(({ pass }) => pass),
      );
    expect([passes('AB/AB'), passes('AB/A.')]).toEqual([
      [true, true],
      [false, true],
    ]);
  });

  it('have their joists in line, with top bars on each that runs on and on no other', () => {
    const [first, second, third] = ['L1', 'L2', 'L3'].map((mark) => axesIn(plan, mark));
    expect([second, third]).toEqual([first.filter((y) => y < 3.5), first.filter((y) => y > 2)]);
    const ribsOver = (x) =>
      total(
        barsOf(plan, 'negativo').flatMap(({ perRib, placings }) =>
          placings.filter(({ datum }) => datum === x).map(({ count }) => count / perRib),
        ),
      );
    expect([ribsOver(4), ribsOver(6)]).toEqual([second.length, second.filter((y) => y > 2).length]);
  });

  it('give one set of top bars to a joist that lies on the border of two lines', () => {
    const walled = joisted(
      'x:1,5+3,3 y:2,1+1 planta:AB/AC uso:L1@escritorio+L3@loja revestimento:L3@2 parede:L1@2@x0,75y0-1,55',
    );
    const axes = axesIn(walled, 'L1');
    expect(axes).toContain(1.55);
    expect(total(barsOf(walled, 'negativo').map(({ count, perRib }) => count / perRib))).toBe(axes.length);
  });

  it('have no joist inside a beam', () => {
    const walled = joisted('x:3+2 y:2,46+2 planta:AB/AC parede:L1@3@y1,5');
    const clearances = [
      ['L2', 0, 2.46],
      ['L3', 2.46, 4.46],
    ].flatMap(([mark, from, to]) => axesIn(walled, mark).map((y) => Math.min(y - from, to - y)));
    expect(Math.min(...axesIn(walled, 'L1').map((y) => Math.abs(y - 2.46)))).toBeLessThan(0.07);
    expect(Math.min(...clearances)).toBeGreaterThan(0.07);
  });

  it('load each stretch of a beam by its own line', () => {
    const far = beamOf(plan, 'V6').loads.live;
    const at = (y) => total(far.filter(({ from, to }) => from < y && y < to).map(({ value }) => value));
    // With three spans: 12 X1 + 2 X2 = 27 and 2 X1 + 10 X2 = 13.125.
    expect([at(1), at(3), at(4)]).toEqual(near([3 - hogging([4, 2], [1.5, 1.5]) / 4, 3 - 243.75 / 116 / 4, 3]));
    expect(total(levelOf(plan).beams.map(({ loads }) => forceOf(loads.live)))).toBeCloseTo(1.5 * (20 + 7 + 9), 6);
  });
});

describe('walls on joists', () => {
  it('go to the two beams of a simple span by the lever rule, over their own stretch', () => {
    const plan = joisted('x:4 y:5 parede:L1@4@x1y0-2');
    const stretch = (mark) => beamOf(plan, mark).loads.dead.find(({ to }) => to === 2).value;
    expect([stretch('V3'), stretch('V4')]).toEqual(near([3, 1]));
  });

  it('across some of them make one line with the wall and one without', () => {
    const { lines } = slabOf(joisted('x:3+3 y:4 parede:L1@4@x1,5y0-2'), 'L2').joists;
    const [walled, bare] = lines.map(({ report }) => report.values.M_support_kNm[1]);
    // 3 P l / 32 for a load in the middle of one of two equal spans.
    expect(walled - bare).toBeCloseTo((0.42 * 3 * 4 * 3) / 32, 6);
  });

  it('along them load only their own span, on joists side by side that run on', () => {
    const plan = joisted('x:3+3 y:4 parede:L1@4@y1');
    const { rib } = slabOf(plan, 'L1').report.detail.wall.effects;
    const widening = (rib.ribs - 1) * 0.12 * (25 * rib.shape.h - slabOf(plan, 'L1').selfWeight);
    const onBeam = (mark) => beamOf(plan, mark).loads.dead.find(({ kind }) => kind === 'point').value;
    expect(['V3', 'V4', 'V5'].map(onBeam)).toEqual(
      near([7 / 16, 10 / 16, -1 / 16].map((share, node) => 12 * share + 3 * widening * [0.375, 1.25, 0.375][node])),
    );
    expect(axesIn(plan, 'L2')).toEqual(axesIn(plan, 'L1'));
    expect(barsOf(plan, 'negativo sob a parede').map(({ count, perRib }) => count / perRib)).toEqual([rib.ribs]);
  });

  it('may be several along one panel, with no gap between joists wider than their spacing', () => {
    const axes = axesIn(joisted('x:3 y:4 parede:L1@4@y1+L1@4@y2,3'), 'L1');
    const gaps = axes.slice(1).map((y, index) => y - axes[index]);
    expect([Math.min(...gaps), Math.max(...gaps)]).toEqual(near([0.12, 0.42]));
  });
});

describe('a floor of joists', () => {
  it('leans on the beams beside it with a strip that the columns do not get', () => {
    const { loads, allowances } = beamOf(joisted('x:3 y:4 carga:2'), 'V1');
    expect([loads.live, forceOf(allowances.live)]).toEqual([[], expect.closeTo(0.15 * 3 * 2 * 3, 6)]);
  });

  it('has its panels meet on the axis of the beam between them', () => {
    const { slabs } = floorOf(joisted('x:4+4 y:5')).slabLayout;
    expect(slabs.map(({ clear }) => [clear.x.from, clear.x.to])).toEqual([near([0.07, 3.93]), near([4.07, 7.93])]);
  });

  it('gives the same when mirrored or turned', () => {
    const outcome = (options) => {
      const plan = planOf(`${options} laje:trelicada`);
      const { slabs, slabLayout } = floorOf(plan);
      return [
        slabs.map(({ h, joists }) => [h, joists.camber, joists.order.poured.toFixed(4)]),
        slabLayout.bars.map(({ count, diameter, shape }) => [count, diameter, shape.at(-1)[0].toFixed(2)]),
        levelOf(plan).beams.map(({ loads, allowances }) =>
          [loads.dead, allowances.live].map((one) => forceOf(one).toFixed(3)),
        ),
      ].map((list) => list.map(String).sort());
    };
    const original = outcome('x:4+2,5 y:2+3 planta:AB/AC direcao:x uso:L2@servico parede:L3@3@y1x0-2');
    expect(outcome('x:2,5+4 y:3+2 planta:CA/BA direcao:x uso:L3@servico parede:L1@3@y2x0,5-2,5')).toEqual(original);
    expect(outcome('x:2+3 y:4+2,5 planta:AA/BC direcao:y uso:L2@servico parede:L3@3@x1y0-2')).toEqual(original);
  });

  it('opens each of its lines by name, and a panel by the one that governs it', () => {
    const calculation = run('/pavimento x:4+2 y:2+2 planta:AB/A. laje:trelicada direcao:x uso:L2@servico v0:0');
    const opened = (id) => run(calculation.links().find((link) => link.id === id).command);
    const { lines } = calculation.report.detail.levels[0].slabs[0].slab.joists;
    expect(['F1', 'F2'].map((id) => opened(id).report.checks)).toEqual(lines.map(({ report }) => report.checks));
    const ordered = calculation.parts().flatMap(({ report }) => report.bill?.().supplies ?? []);
    expect(total(ordered.filter(({ kind }) => kind === 'mesh').map(({ amount }) => amount))).toBeCloseTo(20, 6);
    expect([opened('L1').numbers.spans_m, opened('L2').name]).toEqual([[4], 'L2, faixa de L1 a L2']);
  });
});
