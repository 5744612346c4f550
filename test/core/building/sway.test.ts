import { describe, expect, it } from 'vitest';
import { analyse, settingOf } from '../../../src/core/building/frame/analysis.js';
import { stabilityOf } from '../../../src/core/building/frame/stability.js';
import { plannedBuilding } from '../../../src/core/building/plan/index.js';
import { openChat, useDatabase } from '../../support/chat.js';
import { failingIds } from '../../support/clauses.js';
import { expectSound, refusalOf, run } from '../../support/members.js';
import { expectWithin } from '../../support/within.js';

const sections = ({ numbers }) => numbers.column_x_cm.map((x, column) => `${x}x${numbers.column_y_cm[column]}`);

describe('a plan mirrored or turned', () => {
  const REST = 'andares:3 v0:40';
  const plan = run(`/pavimento x:3+4+5 y:5+3,5 planta:AAB/.CD ${REST}`);
  const images = [
    ['mirrored', `x:5+4+3 y:5+3,5 planta:BAA/DC.`, (x, y) => [12 - x, y], { x: 'x', y: 'y' }],
    ['turned', `x:3,5+5 y:3+4+5 planta:.A/CA/DB`, (x, y) => [8.5 - y, x], { x: 'y', y: 'x' }],
  ];

  it.each(images)('gives the same sizes and forces, %s', (_, text, moved, axes) => {
    const own = plan.numbers;
    const image = run(`/pavimento ${text} ${REST}`).numbers;
    own.column_x_m.forEach((x, column) => {
      const [toX, toY] = moved(x, own.column_y_m[column]);
      const twin = image.column_x_m.findIndex(
        (at, other) => Math.hypot(at - toX, image.column_y_m[other] - toY) < 1e-6,
      );
      expectWithin(image.column_loads_kN[twin], own.column_loads_kN[column], 0.01);
      expect(image[`column_${axes.x}_cm`][twin]).toBe(own.column_x_cm[column]);
      expect(image[`column_${axes.y}_cm`][twin]).toBe(own.column_y_cm[column]);
    });
    for (const axis of ['x', 'y']) {
      for (const key of ['gamma_z_#', 'alpha_#', 'drift_#_cm', 'drift_corner_#_cm'])
        expectWithin(image[key.replace('#', axes[axis])], own[key.replace('#', axis)], 0.01, key);
    }
    expect(image.beam_h_cm.toSorted()).toEqual(own.beam_h_cm.toSorted());
  });

  it('adds its storeys up to the loads on its columns', () => {
    const total = (key) => plan.numbers[key].reduce((a, b) => a + b);
    expectWithin(total('storey_loads_kN'), total('column_loads_kN'), 1e-6);
  });
});

describe('the sizes that Prumo chooses', () => {
  it('are alike for beams that cross with no column, and no reason for the columns to grow twice', () => {
    const { report, verdict } = run('/pavimento x:4+4 y:4+4 sem:P5 laje:trelicada baldrame:nao');
    const { beams, bases } = report.detail.frame;
    const [along, across] = ['V2', 'V5'].map((name) => beams.find(({ mark }) => mark === name).size);
    expect([verdict, along]).toEqual(['pass', across]);
    // A tenth of the span, as an engineer would guess.
    expect(along.h).toBeLessThanOrEqual(0.8);
    expect(Math.max(...bases.flatMap(({ sides }) => [sides.x, sides.y]))).toBeLessThanOrEqual(0.5);
  });

  it('come with a warning where a door would not pass under a beam', () => {
    const warnings = (height) => run(`/pavimento x:4 y:4 vigas:V1@14x70 pedireito:${height}`).report.warnings.join();
    expect([
      warnings('2,7').includes('Sob V1 a altura livre cai a 2 m'),
      warnings('2,8').includes('altura livre'),
    ]).toEqual([true, false]);
  });

  it('hide in the walls of a house, and brace it both ways', () => {
    const house = run('/pavimento x:3,8+3,3+3 y:4+3 andares:2');
    expect(house.failing).toEqual([]);
    expect(new Set(sections(house))).toEqual(new Set(['14x30', '30x14']));
    expect(new Set(house.numbers.beam_b_cm)).toEqual(new Set([14]));
  });

  it('widen a long beam whose short span leaves it little flange', () => {
    expect(run('/pavimento x:0,6+4,5+4 y:2,4+4 planta:ABB/ACD').failing).toEqual([]);
  });

  it('are few and symmetric in a tall building, and grow with the wind', () => {
    const [calm, windy] = ['v0:30', 'v0:50 categoria:II'].map((wind) =>
      run(`/pavimento x:4+4 y:4+4 andares:6 ${wind}`),
    );
    for (const building of [calm, windy]) {
      const all = sections(building);
      expect(building.failing).toEqual([]);
      expect(all).toEqual(all.toReversed());
      expect(all.slice(0, 3)).toEqual(all.slice(6));
      expect(new Set(all.map((size) => size.split('x').sort().join())).size).toBeLessThanOrEqual(3);
      expect(Math.max(building.numbers.gamma_z_x, building.numbers.gamma_z_y)).toBeLessThanOrEqual(1.2);
    }
    expect(windy.numbers.concrete_m3).toBeGreaterThan(calm.numbers.concrete_m3);
  });
});

describe('the checks of the frame as a whole', () => {
  /** On a 4 × 4 m plan, whose columns are `thin` along the axis and 50 cm across it. */
  function failing(axis, { storeys, thin, depth, ...site }) {
    const { structure } = plannedBuilding({ x: [4], y: [4], storeys, hasGroundBeams: false });
    const setting = settingOf(structure, site);
    const beams = setting.skeleton.beams.map(() => ({ b: 0.15, h: depth }));
    const columns = structure.columns.map(() => ({ x: 0.5, y: 0.5, [axis]: thin }));
    return failingIds(stabilityOf(analyse(setting, { beams, columns })).checks);
  }

  it.each([
    ['nothing', { storeys: 6, thin: 0.4, depth: 0.6 }, []],
    ['the drift of the top', { storeys: 6, thin: 0.25, depth: 0.25, windSpeed: 35 }, ['drift_#']],
    ['the drift of a storey', { storeys: 6, thin: 0.2, depth: 0.6, windSpeed: 35, base: 'pinned' }, ['drift_storey_#']],
    ['γz', { storeys: 6, thin: 0.14, depth: 0.25, windSpeed: 0 }, ['gamma_z_#']],
    [
      'the margin of a low building against buckling',
      { storeys: 2, thin: 0.4, depth: 0.19, windSpeed: 0, base: 'pinned' },
      ['buckling'],
    ],
  ])('fail by %s alone, in the weak direction', (_, frame, ids) => {
    for (const axis of ['x', 'y']) expect(failing(axis, frame)).toEqual(ids.map((id) => id.replace('#', axis)));
  });

  it('stay finite in a frame that buckles, and lead to a short fix that passes', () => {
    const weak = run('/pavimento x:5 y:5 andares:4 pilares:14x26 vigas:14x20 base:rotulada baldrame:nao');
    expect(weak.numbers.buckling_factor).toBeLessThan(1);
    expect(weak.report.warnings.join()).toContain('flamba');
    expect(weak.fix.changes).toMatch(/^vigas:\d+x\d+ pilares:\d+x\d+$/);
    expectSound(weak);
  });
});

describe('the options of the wind', () => {
  const database = useDatabase();

  it('ask for the city at a tap, and take a button or a name for an answer', async () => {
    const chat = openChat(database);
    const assumed = await chat.say('/pavimento x:3 y:3');
    const question = await chat.press(assumed.button('cidade'));
    const chosen = await chat.press(question.button('Recife'));
    expect(chosen.command).toContain('cidade:recife');
    expect(chosen.labels.join()).not.toContain('cidade');
    await chat.press(assumed.button('cidade'));
    expect((await chat.say('Campo Grande')).command).toContain('cidade:campo-grande');
  });

  it.each([
    ['cidade:São Paulo', 40],
    ['cidade:foz-do-iguacu', 50],
    ['cidade:BH', 35],
    ['v0:144km/h', 40],
    ['', 45],
  ])('read %s as %d m/s', (text, speed) => {
    expect(run(`/pavimento x:3 y:3 ${text}`).numbers.V0_m_s).toBeCloseTo(speed, 6);
  });

  it.each([
    ['cidade:Curitibanos', /não tenho o vento de .*v0/],
    ['cidade:recife v0:40', /não ambas/],
    ['v0:4', /é pouco/],
    ['v0:0 categoria:II', /só tem efeito com vento/],
    ['pilares:14x30 pedireito:4,5', /em P1, a esbeltez/],
  ])('refuse %s', (text, message) => {
    expect(refusalOf(`/pavimento x:3 y:3 ${text}`).message).toMatch(message);
  });
});
