import { describe, expect, it } from 'vitest';
import { plainText } from '../../../src/bot/rich-text.js';
import { sheetOf } from '../../../src/bot/views/pictures.js';
import { resultText } from '../../../src/bot/views/result-text.js';
import { scheduleMass } from '../../../src/core/concrete/bar.js';
import { COLOURS } from '../../../src/render/theme.js';
import { expectSound, run } from '../../support/members.js';

const total = (values) => values.reduce((sum, value) => sum + value, 0);
const house = (options) => run(`/pavimento ${options}`);

const FULL =
  'x:4+3+2,4 y:4+3 andares:2 laje:trelicada direcao:x escada:L3 recuo:L6 sacada:L1@esquerda 1,2 parede:L2@x1+V1@0@1-3 sem:P6 caixa:L4@1000L';

describe('a building', () => {
  it('matches a hand take-down of one bay on two storeys', () => {
    const { numbers } = house(
      'x:4 y:4 andares:2 h:10 vigas:15x50 pilares:25x25 parede:4 carga:2 telhado:0,5 platibanda:1',
    );
    const slabs = 16 * (2.5 + 1 + 2) + 16 * (2.5 + 0.5 + 1);
    const walls = 16 * (4 + 4 + 1);
    const frame = 3 * 16 * 0.15 * 0.5 * 25 + 4 * 0.25 * 0.25 * 7 * 25;
    expect(numbers.total_load_kN).toBeCloseTo(slabs + walls + frame, 6);
    for (const load of numbers.column_loads_kN) expect(load).toBeCloseTo((slabs + walls + frame) / 4, 6);
    expect(numbers.column_live_kN[0]).toBeCloseTo((16 * (2 + 1)) / 4, 6);
  });

  it.each([
    FULL,
    'x:1,8+1,2+5+2,7+4 y:6+5+3 planta:.AABB/CCDEF/CCGHI',
    'x:4+2,4 y:4 escada:L2@U inferior baldrame:nao',
  ])('brings all its load to the ground, and lists all its steel once, in %s', (options) => {
    const calculation = house(options);
    const { numbers } = calculation;
    expect(calculation.failing).toEqual([]);
    expect(total(numbers.column_loads_kN)).toBeCloseTo(numbers.total_load_kN, 4);
    const listed = calculation.parts().map(({ report }) => {
      const supplied = report.bill?.().supplies.map(({ mass = 0 }) => mass) ?? [];
      return scheduleMass(report.bars()) + total(supplied);
    });
    expect(total(listed)).toBeCloseTo(numbers.steel_kg, 4);
    expectSound(calculation);
  });

  it('counts the panels of its lowest storey', () => {
    const { numbers } = house('x:3+3 y:4+2 planta:AA/B. sacada:L1@superior 1');
    expect([numbers.slab_count, numbers.slab_area_m2, numbers.column_x_m]).toEqual([3, 36, [0, 6, 0, 3, 6, 0, 3]]);
  });
});

describe('a member opened', () => {
  it.each([
    FULL,
    'x:5+4 y:1,5+3,5 planta:AB/AC carga:4+L2@12+L3@0 parede:L1@x2y1-3 rebaixo:L3 fck:30 t0:60',
    'x:3+3 y:3,5 laje:trilho+L2@deck contraflecha:0 parede:L1@3@y1',
    'x:5+2 y:5,5 laje:nervurada uso:escritorio parede:L1@3@x1+L2@3@y2',
    'x:3+0,4 y:3 planta:AB sem:P3+P6',
  ])('agrees with its place in %s', (options) => {
    const calculation = house(options);
    const { members } = calculation.report.detail;
    const links = calculation.links();
    const some = [...members.filter(({ kind }) => kind === 'slab' || kind === 'stair'), ...members.slice(-1)];
    for (const member of some) {
      const { command } =
        links.find(({ label }) => label === `${member.mark}.${member.storey}`) ??
        links.find(({ id }) => id === member.mark);
      const alone = run(command).report;
      expect([alone.size, alone.requires], command).toEqual([member.report().size, member.report().requires]);
      expect(alone.checks.map(({ id, ratio }) => [id, ratio])).toEqual(
        member.checks.map(({ id, ratio }) => [id, expect.closeTo(ratio, 6)]),
      );
    }
  });

  it.each(['V2.1', 'VB4', 'P4.2'])('is a sound calculation: %s', (name) =>
    expectSound(house(`x:4+3 y:4 andares:2 sem:P5 peca:${name}`)),
  );

  it('is found by its plain name on the lowest storey that has it', () => {
    const links = house('x:4+3 y:4 andares:2 vazio:L2').links();
    const labelOf = (id) => links.find((link) => link.id === id).label;
    expect(['V3', 'V3.2', 'VB3', 'L2', 'P1'].map(labelOf)).toEqual(['V3.1', 'V3.2', 'VB3', 'L2.2', 'P1.1']);
  });

  it('says so when it passes in a building that does not', () => {
    const { verdict, report } = house('x:3+5,5 y:5,5 h:L2@8 carga:3 peca:V3');
    expect([verdict, report.warnings[0]]).toEqual(['pass', expect.stringContaining('O resto do pavimento não atende')]);
  });
});

describe('the reply', () => {
  const said = (options) => plainText(resultText(house(`x:3 y:3 ${options}`)));

  it('says in its first line that wind was left out', () => {
    expect(said('v0:0').split('\n')[0]).toContain('sem vento');
    expect(said('').split('\n')[0]).not.toContain('vento');
  });

  it('names the roof and the tank that it left out', () => {
    expect(said('topo:cobertura')).toContain('telhado 1 kN/m²; caixa d’água não incluída');
    expect(said('topo:cobertura caixa:L1@500L')).not.toContain('não incluída');
    expect(said('uso:forro')).toContain('L1: Telhado e caixa d’água não estão incluídos');
  });

  it.each([
    ['x:3+3 y:3+3 sem:P5', /^L1, L2, L3 e L4 sobre vigas que cedem \(V2 e V5\)/],
    ['x:4+1,5 y:3 sem:P3+P6', /^L2 sobre vigas que cedem \(V1, V2 e V5\)/],
    ['x:5 y:3+3 vigas:14x30 topo:cobertura', /^L1 e L2 sobre viga que cede \(V2\)/],
    ['x:3+3 y:3+3', /^$/],
    ['x:3+3 y:3+3 sem:P5 laje:trelicada continuidade:nao', /^$/],
  ])('warns of the slabs whose forces depend on a beam that yields, in %s', (options, warning) => {
    const { warnings } = house(`${options} baldrame:nao`).report;
    expect(warnings.filter((one) => one.includes('apoio rígido')).join()).toMatch(warning);
  });

  it('asks for a joint between footings that touch, and warns of them', () => {
    const touching = plainText(resultText(house('x:3+1+3 y:4 andares:2 tensao:150')));
    expect(touching).toMatch(/• junta onde se encostam: S2 com S3 e S6 com S7\n.*⚠️ Sapatas encostadas/s);
    expect(said('tensao:150')).not.toContain('encost');
  });

  it('asks for special joists, late props and a landing’s support', () => {
    expect(house('x:3 y:3 laje:trelicada caa:III fck:30').report.requires).toContain('vigotas especiais');
    expect(house('x:3 y:3 t0:90').report.requires).toContain('escoras mantidas por 90 dias');
    expect(house('x:4+2,4 y:4 escada:L2@U superior').report.requires).toContainEqual(
      expect.stringMatching(/^escada E1 .* patamar sobre VB2$/),
    );
  });

  it.each([
    ['x:4 y:4 andares:2 vigas:V2.1@15x20', /^V2\.1_/, /^vigas:V2[.1]*@\d+x\d+$/],
    ['x:3+5,5 y:5,5 h:L2@8 carga:3', /^L2_/, /^h:/],
    ['x:4 y:4 pilares:P3@14x14', /^P3/, /^pilares:P3@/],
    ['x:3 y:3 fck:20', /^concrete_class$/, /^fck:25$/],
  ])('names what fails in %s, and mends it', (options, id, changes) => {
    const calculation = house(options);
    expect(calculation.failing).toContainEqual(expect.stringMatching(id));
    expect(calculation.fix.changes).toMatch(changes);
    expectSound(calculation);
  });
});

describe('the formwork plans', () => {
  const planOf = (calculation) => sheetOf(calculation, calculation.drawings()[0]).svg;

  it('draw equal storeys once', () => {
    const plans = house('x:4 y:4 andares:4 vigas:19x50 pilares:30x30').drawings();
    expect(plans.filter(({ topic }) => topic === 'plans').map(({ rows }) => rows[0].panels[0].title)).toEqual([
      'Planta de fôrmas do 1º, 2º e 3º andares',
      'Planta de fôrmas do 4º andar (cobertura)',
      'Planta de fôrmas do térreo (baldrames)',
    ]);
  });

  it('colour only what fails, and show its storey first', () => {
    expect(planOf(house('x:4 y:4 andares:2'))).not.toContain(COLOURS.fail);
    expect(planOf(house('x:4 y:4 andares:2 vigas:V2.2@12x15'))).toMatch(/2º andar.*✗ V2/s);
  });

  it('name every member of the largest plan', () => {
    const eight = Array(8).fill('3,5').join('+');
    const calculation = house(`x:${eight} y:${eight} vigas:14x40 pilares:19x30 baldrame:nao`);
    const { svg, problems } = sheetOf(calculation, calculation.drawings()[0]);
    const named = (letter) => new Set(svg.match(new RegExp(`(?<=>(?:✗ )?)${letter}\\d+`, 'g'))).size;
    expect([problems, named('L'), named('V'), named('P')]).toEqual([[], 64, 18, 81]);
  });
});

describe('the plans of the slabs’ bars', () => {
  it('name every slab of a long and narrow storey', () => {
    const calculation = house('x:4 y:4+4+4+5+5 baldrame:nao');
    const plans = calculation.parts().at(-1).drawings().slice(0, 3);
    const named = plans.map((plan) => new Set(sheetOf(calculation, plan).svg.match(/(?<=>)L\d(?=<)/g)).size);
    expect(named).toEqual([5, 5, 5]);
  });
});

describe('the sizes that are chosen for slabs', () => {
  it('leave no warning that asks for a thicker one', () => {
    const plan = 'x:6,2+6,7 y:6 topo:cobertura baldrame:nao';
    const asksForMore = ({ report }) => report.warnings.some((warning) => warning.includes('Prefira mais espessura'));
    const chosen = house(plan);
    expect(asksForMore(chosen)).toBe(false);
    expect(asksForMore(house(`${plan} h:L1@${chosen.numbers.slab_h_cm[0] - 1}`))).toBe(true);
  });

  it('come with beams that can anchor the bars of the longest', () => {
    expect(house('x:12 y:12 laje:nervurada').verdict).toBe('pass');
    // The short beams would be 14 cm wide by their own load.
    expect(Math.min(...house('x:7,5 y:3 laje:nervurada direcao:x parede:0').numbers.beam_b_cm)).toBe(19);
  });
});
