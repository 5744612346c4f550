// /escada: how its options reach the core, and how a failure is mended.
import { stair } from '../../../core/members/stair/index.js';
import { cm } from '../../../core/units.js';
import { drawStair } from '../../../render/members/stair/index.js';
import { defineCalculation } from '../command.js';
import { slabInput, strongerConcretes } from '../shared-options.js';
import { stairDeclaration } from './declaration.js';

export { stairDeclaration } from './declaration.js';

const WIDER_SUPPORTS = [12, 15, 20, 25].map((width) => width * cm);

/** Past the 30 cm that Prumo chooses by itself. */
const THICK_WAISTS = [35, 40].map((h) => h * cm);

export const stairCommand = defineCalculation(stairDeclaration, {
  calculate: (values) =>
    stair({
      ...slabInput(values),
      runs: values.vao,
      landings: values.patamar,
      rise: values.desnivel,
      riser: values.espelho,
      tread: values.piso,
      layout: values.forma,
      width: values.largura,
      supportWidth: values.apoio,
      isEffective: values.medida === 'effective',
      railing: values.corrimao,
      main: values.armadura,
      top: values.negativa,
      distribution: values.distribuicao,
    }),
  draw: (report) => drawStair(report.detail),
  asBuilt: ({ detail: { depths, steel, deflection } }) => ({
    h: depths.h,
    armadura: steel.main.bars,
    negativa: steel.top,
    distribuicao: steel.distribution,
    contraflecha: deflection.camber,
  }),
  lastResorts: ({ apoio }, { detail }) => [
    ...WIDER_SUPPORTS.filter((width) => apoio !== undefined && width > apoio).map((width) => ({ apoio: width })),
    ...strongerConcretes(detail.materials.concrete.fck),
    ...THICK_WAISTS.map((h) => ({ h })),
  ],
});
