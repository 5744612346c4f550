// /bloco: how its options reach the core, and what its result leads to.
import { figure } from '../../../core/format.js';
import { pileCap } from '../../../core/members/cap/index.js';
import { verdictOf } from '../../../core/report.js';
import { cm, roundUpTo } from '../../../core/units.js';
import { drawCap } from '../../../render/members/cap/index.js';
import { defineCalculation } from '../command.js';
import { baseInput } from '../foundation-options.js';
import { materialsInput, strongerConcretes } from '../shared-options.js';
import { capDeclaration } from './declaration.js';

export { capDeclaration } from './declaration.js';

export const capCommand = defineCalculation(capDeclaration, {
  calculate: (values) =>
    pileCap({
      ...materialsInput(values),
      ...baseInput(values),
      count: values.estacas,
      type: values.tipo,
      diameter: values.diametro,
      allowable: values.padm,
      spacing: values.espacamento,
      along: values.direcao,
      edge: values.borda,
      h: values.h,
      d: values.d,
      topDepth: values.topo,
      weightShare: values.peso,
      sustainedFactor: values.kr,
      hasTieBeams: values.travamento,
      tie: values.armadura,
      cage: values.malha,
      skin: values.pele,
    }),
  draw: (report) => drawCap(report.detail),
  asBuilt: ({ detail: { plan, h, steel, starters } }) => ({
    estacas: plan.count,
    diametro: plan.diameter,
    espacamento: plan.count > 1 ? plan.spacing : undefined,
    direcao: plan.count === 2 || plan.count === 3 ? plan.along : undefined,
    borda: plan.edge,
    h,
    armadura: steel.tie,
    malha: steel.cage,
    pele: steel.skin,
    espera: starters.loading.bars && starters.lap,
  }),
  // Without its diameter, an allowable load belongs to no pile.
  lastResorts: ({ diametro }, { detail }) => [
    ...strongerConcretes(detail.materials.concrete.fck, [30, 35, 40, 50]).map((change) => ({ ...change, diametro })),
    { padm: undefined, vento: undefined },
  ],
  links({ tipo, caa }, report) {
    if (verdictOf(report) === 'fail') return [];
    const { plan, reactions, pileHead } = report.detail;
    const options = [
      ...(tipo ? [`tipo:${tipo.id}`] : []),
      `diametro:${figure(plan.diameter, 'cm')}`,
      `nk:${figure(roundUpTo(reactions.heaviest.most, 1), 'kN')}`,
      `arrasamento:${figure(roundUpTo(pileHead, cm), 'm')}`,
      ...(caa && tipo?.id !== 'premoldada' ? [`caa:${caa}`] : []),
    ];
    return [{ id: 'estaca', label: 'Calcular a estaca', command: `/estaca ${options.join(' ')}`, featured: true }];
  },
});
