import { cutLength } from '../../../../src/core/concrete/bar.js';
import { joistQuantities } from '../../../../src/core/members/joists/index.js';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Refusal } from '../../../../src/core/refusal.js';
import { expectSound, refusalOf, run, runOrRefusal, withExample } from '../../../support/members.js';
import { expectWithin } from '../../../support/within.js';

// On each rib: g = 1.5 and q = 1 kN/m. Expected figures are closed forms, worked out apart from the code.
const LOADS = 'intereixo:50 pp:2 revestimento:1 carga:2';
const lattice = (options) => run(`/laje trelicada ${LOADS} ${options}`);
const near = (actual, expected, percent = 0.1) => expectWithin(actual, expected, percent);
const P = 2.5;

describe('continuity', () => {
  it('gives the moments of fixed ends and of two spans', () => {
    const propped = lattice('vao:4 apoios:AE h:20').numbers;
    near(propped.M_support_kNm[1], (P * 16) / 8);
    near(propped.Mk_kNm, (9 * P * 16) / 128);
    near(propped.Vd_kN, (1.4 * 5 * P * 4) / 8);
    near(lattice('vao:4 apoios:EE h:20').numbers.Xd_kNm, (1.4 * P * 16) / 12);
    const two = lattice('vao:4+3,5 h:20').numbers;
    near(two.M_support_kNm[1], (P * (4 ** 3 + 3.5 ** 3)) / (8 * 7.5));
    near(
      two.R_dead_kN_m.reduce((a, b) => a + b),
      3 * 7.5,
    );
  });

  it('patterns the live load only when it is over half of the whole', () => {
    const sagging = (live) =>
      run(`/laje trelicada vao:4+4 h:25 intereixo:50 pp:2 revestimento:1 carga:${live}`).numbers.M_span_kNm[0];
    near(sagging(3), (9 * 3 * 16) / 128);
    near(sagging(4), ((3 / 8) * 1.5 * 4 + (7 / 16) * 2 * 4) ** 2 / (2 * 3.5));
  });

  it('resists hogging on the width of the rib alone', () => {
    const force = 1.005 * 43.48;
    const d = 20 - 2.5 - 0.4;
    near(lattice('vao:4+4 h:20 negativo:2x8 macico:0').numbers.XRd_kNm, (force * (d - force / (2 * 1.518 * 9))) / 100);
  });

  it('runs top bars past the point of zero moment, a quarter of the span from the support', () => {
    const [top] = lattice('vao:4+4 h:20 negativo:2x8').report.detail.site.ordinary.topBars;
    expect([top.from, top.to].map((x) => Number(x.toFixed(2)))).toEqual([4 - 1.35, 4 + 1.35]);
  });

  it('adds a solid strip where the rib cannot take the moment, and fails without it', () => {
    const design = lattice('vao:3,6+3,6 h:12');
    expect(design.verdict).toBe('pass');
    expect(design.numbers.solid_strip_cm).toBeGreaterThan(0);
    expect(design.numbers.Xd_kNm).toBeGreaterThan((1.4 * P * 3.6 ** 2) / 8);
    expect(lattice('vao:3,6+3,6 h:12 macico:0').failing).toContain('bending_hogging');
  });

  it('tries the shallow slabs when a given d leaves the deep ones only heavier', () => {
    expect(run('/laje trelicada vao:4+3,5 d:9,5')).toMatchObject({ verdict: 'pass', numbers: { h_cm: 12 } });
  });

  it('deflects an uncracked fixed span as its closed form does', () => {
    const { numbers } = lattice('vao:3 apoios:EE h:25');
    const EI = 24_150_000 * numbers.Ic_cm4 * 1e-8;
    near(numbers.a0_cm, (100 * 1.8 * 81) / (384 * EI));
    near(numbers.f1_Hz, (22.373 / (2 * Math.PI * 9)) * Math.sqrt((EI * 9.81) / 1.8), 0.5);
  });
});

describe('cantilevers', () => {
  it.each(['EL', 'LE'])('%s takes γn, the edge load and the guard', (supports) => {
    const { numbers, check } = lattice(`vao:1,2 apoios:${supports} h:16 macico:0`);
    const moment = (P * 1.44) / 2 + 0.5 * (2 * 1.2 + 1.1);
    near(numbers.Mk_kNm, moment);
    near(check('bending').demand, 1.4 * 1.15 * moment);
    near(check('deflection_total').limit, 2.4 / 250);
  });

  it('says what it took for the tip of an eave', () => {
    expect(lattice('vao:1 apoios:EL uso:cobertura').report.assumed.join()).toContain('beiral sem carga de borda');
    expect(run('/laje balanco vao:1 uso:cobertura').report.assumed.join()).toContain('use borda:0 guarda:0');
  });

  it('does not count on the overhang being loaded to relieve the span', () => {
    const reaction = (P * 4) / 2 - 1.5 / 2 / 4;
    near(lattice('vao:4+1 apoios:AL h:20').numbers.Mk_kNm, reaction ** 2 / (2 * P));
  });

  it('demands a tie where the overhang lifts the far support', () => {
    const [uplift] = lattice('vao:1+1,5 apoios:AL h:20 borda:0 guarda:0 macico:0').report.detail.site.uplifts;
    near(uplift.force, (1.4 * 5 * 1.5 ** 2) / 2 - 3 / 2);
    expect(lattice('vao:1+1,5 apoios:AL h:20').report.requires.join()).toContain('apoio A preso');
  });
});

describe('walls and point loads', () => {
  it('puts a wall where it is told, or where it is worst for each effect', () => {
    const placed = lattice('vao:4 h:25 parede:6@1').numbers;
    near(placed.Vd_kN, 1.4 * (5 + 2.25));
    near(placed.Mk_kNm, 5.75 ** 2 / (2 * P));
    const loose = lattice('vao:4 h:25 parede:6').numbers;
    near(loose.Mk_kNm, 5 + 3);
    near(loose.Vd_kN, 1.4 * (5 + 3));
    near(lattice('vao:4+4 h:25 parede:6').numbers.M_support_kNm[1], 5 + (3 * 4) / (6 * Math.sqrt(3)));
  });

  it('finds no place worse than the one it takes for a wall with none', () => {
    const slab = 'vao:4 apoios:AE h:20 trelica:TR16746 adicional:2x8 negativo:2x10 macico:0';
    const loose = lattice(`${slab} parede:4`);
    for (const at of [0.1, 0.7, 1.3, 1.55, 1.9, 2.2, 3.1, 3.9]) {
      for (const { id, ratio } of lattice(`${slab} parede:4@${at}`).report.checks)
        expect(ratio, `${id} at ${at}`).toBeLessThanOrEqual(1.01 * loose.check(id).ratio);
    }
  });

  it('finds the place where a span on the verge of cracking moves most under live load', () => {
    // From a separate sweep of 400 places.
    const lone = 'vao:4 h:20 trelica:TR16745 adicional:2x6,3 carga:2 pontual:3';
    near(run(`/laje trelicada ${lone}`).numbers.aq_cm, 0.6576, 0.5);
    const steel = 'h:20 trelica:TR16745 adicional:2x8 negativo:3x10 macico:60 fck:30';
    const live = (load) => run(`/laje trelicada intereixo:50 pp:2 vao:4+4 ${steel} pontual:${load}`).numbers.aq_cm;
    const loose = live('5');
    for (const at of [0.8, 1.6, 2, 2.6, 2.9, 3, 3.1, 5]) expect(live(`5@${at}`)).toBeLessThanOrEqual(1.01 * loose);
  });

  it('finds that place on a floor that fails for another cause', () => {
    const slab =
      'intereixo:50 pp:2 vao:4+4 h:20 trelica:TR16745 adicional:2x8 negativo:3x10 macico:60 fck:30 pontual:5';
    const [sound, unanchored] = ['', 'apoio:5'].map((support) => run(`/laje trelicada ${slab} ${support}`));
    expect([sound.verdict, unanchored.verdict]).toEqual(['pass', 'fail']);
    near(unanchored.numbers.aq_cm, sound.numbers.aq_cm);
  });

  it('offers a shorter span only where that leaves the same structure', () => {
    expect(run('/laje trelicada vao:14').fix.changes).toMatch(/^vao:/);
    for (const slab of ['vao:14+12', 'vao:14 parede:2@1']) expect(run(`/laje trelicada ${slab}`).fix).toBeUndefined();
  });

  it('limits the deflection after masonry, which camber does not help', () => {
    const { numbers, check } = lattice('vao:3 h:30 parede:2@1,5');
    const EI = 24_150_000 * numbers.Ic_cm4 * 1e-8;
    const [even, point] = [(5 * 81) / (384 * EI), 27 / (48 * EI)];
    near(check('deflection_masonry').demand, (1.8 * even + point) * (3 - 0.68 * 0.996) - even);
    near(check('deflection_masonry').limit, 0.006);
    expect(lattice('vao:4 h:16 parede:5 contraflecha:1').failing).toContain('deflection_masonry');
  });

  it('doubles the joists under a parallel wall, and they carry all of it', () => {
    const { numbers, verdict, report } = lattice('vao:4 h:25 paralela:3');
    expect([verdict, numbers.wall_joists]).toEqual(['pass', 2]);
    near(numbers.wall_Md_kNm, 1.4 * 2 * (3 + P + 0.12 * (25 * 0.25 + 3)));
    near(report.reactions.find(({ unit }) => unit === 'kN').dead, 6);
    expect(lattice('vao:4 h:25 paralela:3 vigotas:1').verdict).toBe('fail');
  });

  it('adds partitions to the live load, and a point load to one rib', () => {
    near(lattice('vao:4 h:20 divisorias:2').numbers.Mk_kNm, 2 * (P + 0.375));
    near(lattice('vao:4 h:20 divisorias:2').check('deflection_partitions').limit, 4 / 250);
    near(lattice('vao:4 h:20 pontual:3q@2').numbers.Mk_kNm, 5 + 3);
  });

  it("checks a garage's wheel alone, on the rib and on the topping", () => {
    const garage = run('/laje trelicada vao:3 uso:garagem h:25 intereixo:50 pp:2 tela:Q92');
    near(garage.numbers.Md_kNm, 1.4 * ((1.5 * 9) / 8 + 12 * (1 - 0.3 / 2) * (3 / 4 - 0.2 / 8)));
    near(garage.check('topping_punching').limit, 0.026 * Math.cbrt((0.92 / 2.5) * 25) * (80 + 10 * Math.PI) * 2.5);
    expect(garage.failing).toEqual(expect.arrayContaining(['topping_punching', 'topping_bending']));
    expect(run('/laje trelicada vao:5 uso:garagem').verdict).toBe('pass');
  });
});

describe('supports', () => {
  it('turns a clear span into an effective one, and takes shear at the face', () => {
    const { numbers } = lattice('vao:4 medida:livre apoio:9+20 h:20');
    near(numbers.spans_m[0], 4 + 0.045 + 0.06);
    near(numbers.Vd_kN, 1.4 * P * (4.105 / 2 - 0.045));
  });

  it('anchors CA-60 wires with η1 = 1, and fails only against a given width', () => {
    const slab = 'vao:2,4 h:16 trelica:TR12646 adicional:0';
    const straight = (1.5 * 1.4 * P * 1.2) / (2 * Math.PI * 0.6 * 0.1282);
    near(lattice(slab).numbers.anchorage_cm, straight);
    expect(lattice(slab).verdict).toBe('pass');
    expect(lattice(`${slab} apoio:9`).failing).toEqual(['anchorage']);
    expect(lattice(`${slab} apoio:13`).report.requires).toContain('ganchos nos apoios');
    expect(lattice(`${slab} apoio:25`).report.requires).toEqual([]);
  });

  it('gives added bars a whole hook where they have no room to be straight', () => {
    const barOn = (support) =>
      lattice(`vao:3 h:16 trelica:TR12646 adicional:1x7 largura:3 medida:livre apoio:${support}`).report.bars()[0];
    // 12 cm into each support, and a leg of 3 Ø + Ø + 8 Ø = 8.4 cm, rounded up.
    expect(barOn('14').shape.flat()).toEqual(
      [0, 0.09, 0, 0, 3.24, 0, 3.24, 0.09].map((value) => expect.closeTo(value, 6)),
    );
    expect([barOn('14+30').shape.length, barOn('30').shape.length]).toEqual([3, 2]);
  });

  it('anchors a loose bar by at least 0.3 lb, and orders it that long', () => {
    const { numbers, report } = lattice('vao:2,4 h:16 trelica:TR12646 adicional:1x7 largura:3');
    near(numbers.anchorage_cm, (0.3 * 0.7 * 52.17) / (4 * 0.12825));
    expect(numbers.joist_length_m).toEqual([2.55]);
    near(cutLength(report.bars()[0]), 2.75);
  });

  it('prefers depth to stirrups, and counts given ones at the stress allowed in slabs', () => {
    expect(run('/laje trelicada vao:2,5 carga:12').report.detail.slab.stirrups).toBeUndefined();
    const slab = '/laje trelicada vao:2 carga:20 h:20 d:17 trelica:TR16745 adicional:2x8';
    expect(run(slab).failing).toEqual(['shear']);
    const stirruped = run(`${slab} estribo:5c10`);
    near(stirruped.check('shear').limit, 0.6 * 0.1282 * 9 * 17 + 0.9 * 17 * 0.03927 * 29.625);
    expect(stirruped.verdict).toBe('pass');
    expect(run(`${slab} estribo:5c15`).failing).toEqual(['stirrup_spacing']);
  });
});

describe('the site', () => {
  it("spaces props by the buckling of the truss's top wire", () => {
    const moment = ((Math.PI ** 2 * 21_000 * ((Math.PI * 0.6 ** 4) / 64)) / 14 ** 2 / 1.15) * 0.0745;
    const slab = 'vao:3 h:12 trelica:TR8645';
    const { limit } = lattice(`${slab} escoras:1,3`).check('props');
    near((1.3 * limit ** 2) / 8 + (1.2 * limit) / 4, moment);
    expect(lattice(`${slab} escoras:1,3`).failing).toEqual(['props']);
    expect(lattice(slab).numbers).toMatchObject({ prop_spacing_m: 0.95, prop_lines: 3 });
  });

  it('lists what a floor takes', () => {
    const floor = run('/laje trelicada vao:3,5 medida:livre apoio:20 largura:4,2 h:16 trelica:TR12645 adicional:2x8');
    const length = 3.5 + 2 * 0.048;
    expect(floor.numbers).toMatchObject({ joist_count: 10, joist_length_m: [3.7], filler_count: 36, cross_ribs: 0 });
    near(floor.numbers.concrete_m3, length * (4.2 * 0.04 + 10 * (0.09 * 0.12 - 0.12 * 0.03)));
    near(floor.numbers.bars_kg, 20 * 3.7 * 0.395, 0.5);
    near(joistQuantities(floor.report.detail).steel, (37 * (0.886 + 0.79)) / (4.2 * length) + 0.97, 0.5);
    expect(floor.drawings().map(({ name }) => name.replace('laje-trelicada', ''))).toEqual([
      '',
      '-montagem',
      '-armacao',
    ]);
    const eightRibs = run('/laje trelicada vao:4 largura:3 h:16').numbers.concrete_m3;
    near(eightRibs, 4 * (3 * 0.04 + 8 * (0.09 * 0.12 - 0.12 * 0.03)));
    expect(run('/laje trelicada vao:6 largura:3 h:12').report.summary.join()).not.toMatch(/Pedido|Escoras/);
    expect([4, 4.25, 6].map((span) => lattice(`vao:${span}`).numbers.cross_ribs)).toEqual([0, 1, 2]);
  });
});

describe('rail joists', () => {
  const prestressed = (options) => run(`/laje trilho ${LOADS} h:12 fios:4x4 ${options}`);

  it('loses prestress and keeps the soffit compressed', () => {
    const { numbers, check } = prestressed('vao:3');
    // The typical rail: 64.5 cm², 315.3 cm⁴, centroid at 3.145 cm; the wires are at 2.7 cm.
    const [Ap, e] = [0.5027, 0.445];
    const unit = 1 / 64.5 + e ** 2 / 315.3;
    const P0 = (Ap * 133.875 * 0.97) / (1 + (200 / 30.67) * Ap * unit);
    const final = P0 * (1 - (7.4 + (200 / 35.42 / 18.7) * 2.5 ** 1.07 * (3 + 10 * P0 * unit)) / 100);
    near(numbers.P0_kN, P0);
    near(numbers.P_final_kN, final);
    near(check('decompression').limit, 1e4 * final * (1 / 64.5 + (e * 3.145) / 315.3), 0.3);
    const force = (Ap * 157.5) / 1.15;
    near(numbers.MRd_kNm, (force * (9.3 - force / (2 * 1.518 * 50))) / 100);
  });

  it('is not taken to be uncracked on trust', () => {
    expect(prestressed('vao:4,2').failing).toContain('decompression');
    expect(run('/laje trilho vao:3 h:16 fios:4x7').failing).toContain('release_compression');
    const demand = (exposure) => prestressed(`vao:3 fck:30 caa:${exposure}`).check('decompression').demand;
    near(demand('III') / demand('II'), 1.9 / 1.8);
  });

  it('holds the floor to the walking criterion only when asked', () => {
    const slab = `/laje trilho ${LOADS} vao:4`;
    near(run(slab).numbers.f_walking_Hz, 2.86 * Math.log(58 / (0.03 * 3.6 * 2.4 * 4)));
    expect(run(`${slab} h:16`).verdict).toBe('pass');
    expect(run(`${slab} h:16 caminhada:mobiliado`).failing).toEqual(['vibration_walking']);
  });
});

it.each([
  ['trelicada vao:4 negativo:2x8', 'negativo'],
  ['trelicada vao:4 macico:40', 'macico'],
  ['trelicada vao:4+4 borda:1', 'borda'],
  ['trelicada vao:4 vigotas:2', 'vigotas'],
  ['trelicada vao:4 apoios:AL', 'apoios'],
  ['trelicada vao:4 medida:livre', 'apoio'],
  ['trelicada vao:4 apoio:14+14+14', 'apoio'],
  ['trelicada vao:4 parede:5@4,5', 'parede'],
  ['trelicada vao:3+3+3+3 parede:2', 'parede'],
  ['trelicada vao:4 paralela:5@1', 'paralela'],
  ['trelicada vao:4 paralela:5 acoparede:2x4', 'acoparede'],
  ['trilho vao:4 vigota:armada fios:3x5', 'vigota'],
  ['trilho vao:4 vigota:protendida armadura:2x8', 'armadura'],
  ['trilho vao:2 h:9', 'h'],
])('refuses /laje %s, with a command that runs', (text, option) => {
  const refusal = refusalOf(`/laje ${text}`);
  expect(refusal.option).toBe(option);
  expect(runOrRefusal(withExample(`/laje ${text}`))).not.toBeInstanceOf(Refusal);
});

it('is sound for any floor', () => {
  const tenths = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((value) => value / 10);
  const maybe = (name, values) =>
    fc.option(
      values.map((value) => `${name}:${value}`),
      { nil: '', freq: 2 },
    );
  const rarely = (...texts) => fc.constantFrom(...texts, ...texts.flatMap(() => ['', '']));
  const floors = fc.tuple(
    fc.constantFrom('trelicada', 'trelicada', 'trilho', 'trilho vigota:protendida'),
    fc.array(tenths(0.5, 7), { minLength: 1, maxLength: 3 }).map((spans) => `vao:${spans.join('+')}`),
    rarely('apoios:AE', 'apoios:EE', 'apoios:EL', 'apoios:LA'),
    maybe('h', fc.integer({ min: 8, max: 50 })),
    maybe('largura', tenths(0.5, 40)),
    maybe('carga', tenths(0, 8)),
    rarely('parede:4', 'parede:ceramico 14x2,8@0,5', 'paralela:3', 'pontual:2q+1@0,3', 'divisorias:2'),
    rarely(
      'apoio:12',
      'apoio:20 medida:livre',
      'uso:garagem',
      'enchimento:ceramica caa:III fck:30',
      'intereixo:60 bw:14',
    ),
  );
  const property = fc.property(floors, (parts) => {
    const outcome = runOrRefusal(`/laje ${parts.join(' ')}`);
    if (!(outcome instanceof Refusal)) expectSound(outcome);
  });
  fc.assert(property, { seed: 14859, numRuns: 30, endOnFailure: true });
}, 120_000);
