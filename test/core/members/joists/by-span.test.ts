import { describe, expect, it } from 'vitest';
import { expectSound, refusalOf, run } from '../../../support/members.js';

const slab = (options) => run(`/laje trelicada h:16 pp:2 macico:0 ${options}`);

describe('loads by span', () => {
  it('follow the three-moment equation', () => {
    const calculation = slab('vao:4+2+3 cargaporvao:1,5+2,5+2 revestimentoporvao:1+2+0,5');
    // 12 X1 + 2 X2 = 85 and 2 X1 + 10 X2 = 43.375, per metre.
    const moments = [0, 763.25 / 116, 350.5 / 116, 0].map((moment) => expect.closeTo(0.42 * moment, 6));
    expect(calculation.numbers.M_support_kNm).toEqual(moments);
    expectSound(calculation);
  });

  it('give the beam under a wall the most demanding use', () => {
    const [link] = run('/laje trelicada vao:4+3 usoporvao:cobertura+loja parede:4@2 vigaparede:sim').links();
    expect(link.command).toContain('uso:loja');
  });

  it('are the plain ones when all are equal', () => {
    expect(slab('vao:4+3 cargaporvao:2+2 revestimentoporvao:1,5+1,5').numbers).toEqual(
      slab('vao:4+3 carga:2 revestimento:1,5').numbers,
    );
  });

  it('alternate where one span needs it', () => {
    const sagging = slab('vao:4+4 cargaporvao:1+4').numbers.M_span_kNm[1];
    const X = ((3 + 7) * 16) / 16;
    expect(sagging).toBeCloseTo((0.42 * (14 - X / 4) ** 2) / 14, 4);
  });

  it('hold all the spans to the most demanding use', () => {
    const { check, report } = slab('vao:3+3 usoporvao:cobertura+academia');
    expect(check('vibration').demand).toBeCloseTo(9.6, 6);
    const { combinations, moving } = report.detail.main.effects;
    expect([combinations.quasiPermanent.live, moving.force]).toEqual([0.4, 1]);
  });

  it('take the camber of each', () => {
    expect(slab('vao:4+2 contraflechaporvao:1+0,5').numbers.cambers_cm).toEqual([1, 0.5]);
    expect(slab('vao:4+2 contraflechaporvao:1+1').failing).toEqual(['camber']);
  });
});

describe('a wall on some spans', () => {
  it('that runs along them loads only its stretches', () => {
    const calculation = slab('vao:3+3 paralela:4 trechos:0-3 largura:3');
    const ofWall = calculation.report.reactions.filter(({ unit }) => unit === 'kN').map(({ dead }) => dead);
    expect(ofWall).toEqual([5.25, 7.5, -0.75].map((force) => expect.closeTo(force, 6)));
    expectSound(calculation);
  });

  it('leaves room to draw all the bars, with those of its own joists', () => {
    const given = 'trelica:TR12645 adicional:1x4,2 negativo:2x6,3 apoio:14 medida:centros';
    expectSound(
      run(`/laje trelicada vao:3,3+1,2+2,4 h:16 macico:0 ${given} paralela:4 trechos:0-3,3 cargaporvao:2,5+2,5+1,5`),
    );
  });

  it('may limit the deflection of those alone', () => {
    const limits = ['', 'limiteparede:local'].map(
      (more) => slab(`vao:5+2,5 parede:3@6 ${more}`).check('deflection_masonry').limit,
    );
    expect(limits).toEqual([expect.closeTo(5 / 500, 6), expect.closeTo(2.5 / 500, 6)]);
  });
});

describe('refusals', () => {
  it.each([
    ['cargaporvao:1+2+3', 'cargaporvao', /a laje tem 2/],
    ['cargaporvao:1+2 carga:2', 'cargaporvao', /não vai com carga/],
    ['usoporvao:loja+sala carga:2', 'usoporvao', /não vai com carga/],
    ['trechos:0-2', 'trechos', /parede paralela/],
    ['paralela:3 trechos:5-8', 'trechos', /passa do fim/],
    ['parede:3 limiteparede:local', 'limiteparede', /com posição/],
    ['parede:3@1 divisorias:1 limiteparede:local', 'limiteparede', /divisorias/],
  ])('refuses %s', (options, option, message) => {
    expect(refusalOf(`/laje trelicada vao:4+3 ${options}`)).toMatchObject({
      option,
      message: expect.stringMatching(message),
    });
  });
});
