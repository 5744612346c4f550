import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cutLength } from '../../../src/core/concrete/bar.js';
import { refusalOf, run } from '../../support/members.js';
import { beamOf, floorOf, forceOf, levelOf, planOf, slabOf, total } from '../../support/plans.js';

const UNESP = 'x:1,8+1,2+5+2,7+4 y:6+5+3 planta:.AABB/CCDEF/CCGHI';

const stopsOf = ({ stops }) => stops.map(({ at, column }) => `${column ?? '-'}@${at}`).join(' ');
const wallsOf = ({ walls }) => walls.map(({ value, from, to }) => [expect.closeTo(value, 6), from, to]);

describe('the layout', () => {
  it('runs beams along every border, with a column wherever they meet or turn', () => {
    const plan = planOf(UNESP);
    expect(levelOf(plan).beams.map(stopsOf)).toEqual([
      'P1@0 P2@6.2 P3@12.9',
      'P4@0 P5@1.8 P6@3 P7@8 P8@10.7 P9@14.7',
      'P10@0 P11@5 P12@7.7 P13@11.7',
      'P14@0 P15@3 P16@8 P17@10.7 P18@14.7',
      'P4@0 P14@8',
      'P1@0 P5@6',
      'P6@0 P10@5 P15@8',
      'P2@0 P7@6 P11@11 P16@14',
      'P8@0 P12@5 P17@8',
      'P3@0 P9@6 P13@11 P18@14',
    ]);
  });

  it('keeps a beam’s stop where its column is left out, and the other columns’ names', () => {
    const plan = planOf('x:4+4 y:3+3 andares:2 sem:P5+P2.2');
    expect(stopsOf(beamOf(plan, 'V2'))).toBe('P4@0 -@4 P6@8');
    expect([1, 2].map((storey) => stopsOf(beamOf(plan, 'V1', storey)))).toEqual(['P1@0 P2@4 P3@8', 'P1@0 -@4 P3@8']);
  });

  it('parts the beam across a U in two, and reads the dots that end a plan', () => {
    const plan = planOf('x:3+3+3 y:3+3 planta:ABC/D.E');
    expect(['V3', 'V4'].map((mark) => beamOf(plan, mark).start)).toEqual([
      { x: 0, y: 6 },
      { x: 6, y: 6 },
    ]);
    expect(planOf('x:3+3+3 y:3+3 planta:abc/d..').structure.columns).toHaveLength(10);
  });

  it('stops columns, walls and floor loads at a setback', () => {
    const plan = planOf('x:4+3 y:4 andares:2 recuo:L2 pedireito:3,5+2,8 platibanda:1');
    expect(plan.structure.columns.map(({ topStorey }) => topStorey)).toEqual([2, 2, 1, 2, 2, 1]);
    expect(plan.structure.levels.map(({ elevation }) => elevation)).toEqual([0, 3.5, 6.3]);
    expect([[1.9 * 3.2, 0, 7]]).toEqual(wallsOf(beamOf(plan, 'V1', 0)));
    expect([
      [1.9 * 2.5, 0, 4],
      [1, 4, 7],
    ]).toEqual(wallsOf(beamOf(plan, 'V1')));
    expect(['L1', 'L2'].map((mark) => slabOf(plan, mark).loads.live)).toEqual([1.5, 1]);
    expect(levelOf(plan, 2).bounds.x.to).toBe(4);
  });

  it('starts at the ground, with no wall there, when it has no ground beams', () => {
    const { levels, foundationDepth } = planOf('x:4 y:4 baldrame:nao').structure;
    expect([levels.map(({ storey }) => storey), foundationDepth]).toEqual([[1], 0]);
  });

  it('designs equal storeys once', () => {
    const plan = planOf('x:4+4 y:4 andares:4');
    expect(floorOf(plan, 3).slabs).toBe(floorOf(plan, 1).slabs);
  });
});

describe('solid panels', () => {
  it('are fixed where two thirds of an edge run on, at the same level', () => {
    const edges = (options, marks) =>
      marks.map((mark) =>
        Object.values(slabOf(planOf(options), mark).solid.outline.edges)
          .map((edge) => edge[0])
          .join(''),
      );
    expect(edges('x:3+3+3 y:3+3 vazio:L3 rebaixo:L4', ['L1', 'L2', 'L4', 'L6'])).toEqual([
      'sfss',
      'fsfs',
      'ssss',
      'fsss',
    ]);
    expect(edges('x:4+2 y:3+3 planta:AA/B.', ['L1', 'L2'])).toEqual(['ssfs', 'sssf']);
    expect(edges('x:3+3 y:3+3 planta:AA/B.', ['L1', 'L2'])).toEqual(['ssss', 'sssf']);
  });

  it('give a partly continuous edge top bars for the moment that it would have if fixed', () => {
    const plan = planOf('x:3+3 y:4+3 planta:AA/B. h:10');
    const [{ own, balanced }] = slabOf(plan, 'L1').sharedEdges;
    // Bares, one long edge fixed, 1.5 to 1: 0.112 p l².
    expect(own).toBeCloseTo(0.112 * 5 * 16, 0);
    for (const [mark, side] of [
      ['L1', 'bottom'],
      ['L2', 'top'],
    ])
      expect(slabOf(plan, mark).solid.layers.top[side].resistance.MRd).toBeGreaterThan(1.4 * balanced - 0.01);
  });

  it('serve the heavier neighbour with their top bars, and the lighter with their bottom bars', () => {
    const facing = (loads) => slabOf(planOf(`x:5+4 y:1,5+3,5 planta:AB/AC h:12 carga:4${loads}`), 'L1');
    const { solid, sharedEdges } = facing('+L2@12+L3@0');
    const moments = sharedEdges.map(({ balanced }) => balanced);
    expect(solid.forces.effects.rare.right).toBeCloseTo(Math.max(...moments), 2);
    const fall = sharedEdges[0].own - (1.5 * moments[0] + 3.5 * moments[1]) / 5;
    expect(solid.layers.bottom.x.resistance.MRd).toBeGreaterThan(1.4 * (solid.forces.unbalanced.x + fall / 2));
  });

  it('keep a balcony’s moment, which presses the near beam and lifts the far one', () => {
    const plan = planOf('x:4 y:4 sacada:L1@inferior 1,5 h:12+L2@12');
    const [dead, live] = [(4 * 1.5 ** 2) / 2, (2.5 * 1.5 ** 2) / 2 + 2 * 1.5 + 1.1];
    expect(slabOf(plan, 'L1').solid.forces.effects.rare.bottom).toBeCloseTo(1.35 * (dead + live), 1);
    expect(forceOf(beamOf(plan, 'V2').loads.live)).toBeCloseTo(6 + 4 * (2.5 * 1.5 + 2) + live, 6);
    expect(forceOf(beamOf(plan, 'V1').loads.live)).toBeCloseTo(6 - live, 6);
    expect(forceOf(beamOf(plan, 'V1').allowances.live)).toBeCloseTo(live, 6);
  });

  it('take no fixity from a mere strip, and prise the beam of a short panel that gives it', () => {
    const strip = planOf('x:5+0,6 y:5 planta:AB laje:trelicada+L1@macica');
    expect(['L1', 'L2'].map((mark) => slabOf(strip, mark).solid.outline.edges.right)).toEqual(['simple', 'simple']);
    const short = planOf('x:5+1 y:5 h:10');
    const [{ own, balanced }] = slabOf(short, 'L2').sharedEdges;
    const { dead, live } = beamOf(short, 'V4').allowances;
    expect(forceOf([...dead, ...live])).toBeCloseTo(5 * (balanced - own), 1);
  });

  it('send a wall near the top of the plan to the beam there', () => {
    const dead = (walls) =>
      ['V1', 'V2'].map((mark) => forceOf(beamOf(planOf(`x:4 y:4 h:12 ${walls}`), mark).loads.dead));
    const [near, far] = dead('parede:L1@5@y0,2x1-3').map((force, index) => force - dead('')[index]);
    expect(near).toBeGreaterThan(8);
    expect(far).toBeLessThan(1);
  });
});

describe('a stair', () => {
  it('stands on the beams at the two ends of its well, one storey apart', () => {
    const plan = planOf('x:4+1,14 y:5 andares:2 escada:L2@reta superior h:E1@20');
    const [{ report, width }] = floorOf(plan).stairs;
    const span = 4.86 + 2 * 0.06;
    expect([width, report.values.risers]).toEqual([1, [17]]);
    const without = planOf('x:4+1,14 y:5 andares:2 vazio:L2');
    const live = (mark, storey) =>
      forceOf(beamOf(plan, mark, storey).loads.live) - forceOf(beamOf(without, mark, storey).loads.live);
    expect([live('V1', 1), live('V2', 0), live('V2', 1)]).toEqual(
      [1.25 * span, 1.25 * span, 0].map((force) => expect.closeTo(force, 6)),
    );
    expect(slabOf(plan, 'L2', 2)).toBeDefined();
  });

  it('turns back in a short well, and arrives at a slab', () => {
    const [{ layout, arrival, report }] = floorOf(planOf('x:4+3,6 y:2,4 escada:L2')).stairs;
    expect([layout, arrival, report.values.risers]).toEqual(['U', 'left', [9, 9]]);
  });
});

describe('the loads on the beams', () => {
  const bays = fc.array(fc.integer({ min: 250, max: 550 }), { minLength: 2, maxLength: 2 });
  const plans = fc.record({
    x: bays,
    y: bays,
    cells: fc.constantFrom(['AB', 'CD'], ['AA', 'BC'], ['AB', 'AC'], ['AB', 'C.'], ['.A', 'BB']),
    system: fc.constantFrom('macica', 'macica', 'trelicada', 'trilho', 'nervurada'),
    wall: fc.constantFrom('L1@3@x1,2y0,5-2', 'L2@3@y0,7x1-2,5'),
  });

  it.each(fc.sample(plans, { seed: 15, numRuns: 10 }))(
    'add up to the area and the walls of %j',
    ({ x, y, cells, system, wall }) => {
      const [xs, ys] = [x, y].map((spans) => spans.map((span) => `${span}cm`).join('+'));
      const plan = planOf(`x:${xs} y:${ys} planta:${cells.join('/')} laje:${system} carga:2 parede:${wall}`);
      const area = total(
        cells.flatMap((row, j) => [...row].map((cell, i) => (cell === '.' ? 0 : (x[i] * y[j]) / 1e4))),
      );
      const onBeams = (loadCase) => total(levelOf(plan).beams.map(({ loads }) => forceOf(loads[loadCase])));
      expect(onBeams('live')).toBeCloseTo(2 * area, 6);
      const { slabs } = floorOf(plan);
      const even = total(
        slabs.map(
          (slab) => (slab.selfWeight + 1) * (slab.area.x.to - slab.area.x.from) * (slab.area.y.to - slab.area.y.from),
        ),
      );
      expect(onBeams('dead')).toBeCloseTo(total(slabs.map(({ applied }) => applied.dead)), 6);
      // Joists may add solid strips, and more joists under the wall.
      expect(onBeams('dead') - even).toBeGreaterThan(4.5 - 1e-6);
      if (system === 'macica') expect(onBeams('dead') - even).toBeCloseTo(4.5, 6);
    },
  );

  it('have a wall’s stretch in place of the usual wall', () => {
    const plan = planOf('x:4+4 y:4 parede:5+V1@0@1-2+V1@7@6-8+VB2@0');
    expect([
      [5, 0, 1],
      [5, 2, 6],
      [7, 6, 8],
    ]).toEqual(wallsOf(beamOf(plan, 'V1')));
    expect(['V1', 'V2'].map((mark) => forceOf(beamOf(plan, mark, 0).walls))).toEqual([40, 0]);
  });
});

describe('the bars of a storey', () => {
  it('cross a shared edge once, and stay within the outer beams', () => {
    const { bars } = floorOf(planOf('x:5+2 y:4')).slabLayout;
    const crossing = bars.filter(
      ({ face, placings }) =>
        face === 'top' && placings.some(({ axis, from, to }) => axis === 'x' && from < 4.8 && to > 5.2),
    );
    expect(crossing.map((bar) => cutLength(bar) > 1.5)).toEqual([true]);
    const ends = bars.flatMap(({ placings }) =>
      placings.filter(({ axis }) => axis === 'x').flatMap(({ from, to }) => [from, to]),
    );
    expect([Math.min(...ends), Math.max(...ends)]).toEqual([expect.closeTo(-0.045, 6), expect.closeTo(7.045, 6)]);
  });
});

describe('refusals', () => {
  it.each([
    ['planta:AA/AB', 'planta', /L1 \(letra A\) não é um retângulo. Divida-a/],
    ['planta:AB/CD/EF', 'planta', /2 linhas de 2 letras/],
    ['planta:A./.B', 'planta', /nada liga L2 a L1/],
    ['sem:P10', 'sem', /a última peça é P9/],
    ['sem:P1+P2+P3+P4+P5+P6', 'sem', /três pilares/],
    ['sem:P5 pilares:P5@20x20', 'pilares', /P5 foi tirado/],
    ['recuo:L1', 'recuo', /2º andar/],
    ['andares:2 recuo:L2+L3', 'recuo', /nada liga L4 a L1/],
    ['pedireito:3+3', 'pedireito', /2 alturas/],
    ['andares:9', 'andares', /8/],
    ['parede:V1@4@5-7', 'parede', /V1 só tem 6 m/],
    ['parede:V1@4@1-3+V1@2@2-4', 'parede', /dois trechos/],
    ['parede:L1@4@x3,5', 'parede', /fora de L1/],
    ['parede:L1@4@x3', 'parede', /sobre a viga/],
    ['laje:deck parede:L1@4', 'parede', /laje:L1@macica/],
    ['laje:trelicada parede:L1@4@y1+L1@4@y1,3', 'parede', /vigotas de L1 precisam de 50 cm entre si/],
    ['laje:L1@trelicada caixa:L1@10', 'laje', /tem de ser maciça/],
    ['escada:L1@reta', 'escada', /em L1 não cabe.* 4,14 m por 0,94 m se reta/],
    ['escada:L1@L', 'escada', /reta ou U/],
    ['baldrame:nao vigas:VB1@20x40', 'vigas', /não há VB1/],
    ['baldrame:nao arranque:1', 'arranque', /baldrames/],
    ['continuidade:nao', 'continuidade', /treliçada/],
    ['planta:AB/C. sacada:L2@inferior 1+L3@direita 1', 'sacada', /invade/],
    ['peca:V9', 'peca', /não tem V9/],
    ['vazio:L9', 'vazio', /a última peça é L4/],
    ['vazio:L1+L2+L3+L4', 'vazio', /sem nenhuma laje/],
    ['vazio:L1 h:L1@10', 'h', /não tem efeito/],
    ['vigas:V1.2@15x40', 'vigas', /último andar/],
    ['carga:1+2', 'carga', /duas vezes/],
    ['andares:2 pilares:P1.2@20x20', 'pilares', /mesma seção/],
    ['topo:cobertura carga:2', 'carga', /só vale para pisos/],
    ['topo:piso telhado:1', 'telhado', /topo:cobertura/],
    ['direcao:x', 'direcao', /vigotas/],
    ['mureta:1', 'mureta', /sacada/],
    ['sacada:L1@direita 1', 'sacada', /interna/],
    ['sacada:L1@superior 2,5', 'sacada', /curta/],
    ['laje:deck uso:garagem', 'uso', /em L1/],
  ])('refuses %s', (options, option, message) => {
    expect(refusalOf(`/pavimento x:3+3 y:3+3 ${options}`)).toMatchObject({
      option,
      message: expect.stringMatching(message),
    });
  });

  it('refuses a panel that would swing about its one held beam', () => {
    const wing = (columns) => `x:3+3+3 y:3+2 planta:AAA/.B. sem:${columns}`;
    expect(refusalOf(`/pavimento ${wing('P4+P5+P7+P8')}`).message).toMatch(
      /V3, V5 e V6 não têm em que se apoiar. Reponha P/,
    );
    expect(stopsOf(beamOf(planOf(wing('P7+P8')), 'V5'))).toBe('P4@0 -@2');
  });

  it.each(['x:3+3+3+3+3+3+3+3+3 y:3', 'x:3+0,5 y:3'])('refuses %s with no plan', (options) => {
    expect(refusalOf(`/pavimento ${options}`)).toMatchObject({ code: 'out_of_range', option: 'x' });
  });
});

describe('the full stops that end a plan', () => {
  const grid = '/pavimento x:4+3 y:4+3 v0:0 planta:';

  it.each([
    ['AB/C.', 3],
    ['AB/C..', 3],
    ['AB/CD.', 4],
  ])('%s has %d panels', (cells, panels) => {
    expect(run(grid + cells).numbers.slab_count).toBe(panels);
  });

  it('a letter left out is not taken for one', () => {
    expect(refusalOf(`${grid}AB/C`)).toMatchObject({ option: 'planta', message: expect.stringContaining('2 letras') });
  });
});
