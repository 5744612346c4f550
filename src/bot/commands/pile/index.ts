// /estaca: how its options reach the core, and what its result leads to.
import { AUGER_CAST, BORED } from '../../../core/catalogue/piles.js';
import { figure } from '../../../core/format.js';
import { pile } from '../../../core/members/pile/index.js';
import { verdictOf } from '../../../core/report.js';
import { roundDownTo } from '../../../core/units.js';
import { drawPile } from '../../../render/members/pile/index.js';
import { defineCalculation } from '../command.js';
import { axialInput } from '../foundation-options.js';
import { materialsInput } from '../shared-options.js';
import { pileDeclaration } from './declaration.js';

export { pileDeclaration } from './declaration.js';
export { pileDiameterOption, pileTypeOption, waterOption } from './options.js';

export const pileCommand = defineCalculation(pileDeclaration, {
  calculate: (values) =>
    pile({
      ...materialsInput(values),
      ...axialInput(values),
      type: values.tipo,
      diameter: values.diametro,
      length: values.comprimento,
      blows: values.spt,
      soils: values.solo,
      water: values.agua,
      head: values.arrasamento,
      isTipAssured: values.ponta,
      rating: values.catalogo,
      bars: values.armadura,
      tie: values.estribo,
      cageLength: values.gaiola,
    }),
  draw: (report) => drawPile(report.detail),
  asBuilt: ({ detail: { diameter, length, cage } }) => ({
    diametro: diameter,
    comprimento: length,
    armadura: cage?.bars,
    estribo: cage?.tie,
    gaiola: cage?.length,
  }),
  lastResorts: (values, { detail: { type } }) =>
    [...(type.byHand ? [BORED] : []), ...(type.casting && type !== AUGER_CAST ? [AUGER_CAST] : [])].map((tipo) => ({
      tipo,
      fck: undefined,
      // With no load, the length is the question itself.
      ...((values.nk ?? values.ng) === undefined && { comprimento: values.comprimento }),
    })),
  links({ caa }, report) {
    if (verdictOf(report) === 'fail') return [];
    const { type, diameter, allowable } = report.detail;
    const options = [
      `tipo:${type.id}`,
      `diametro:${figure(diameter, 'cm')}`,
      `padm:${figure(Math.max(1, roundDownTo(allowable, 1)), 'kN')}`,
      ...(caa ? [`caa:${caa}`] : []),
    ];
    return [{ id: 'bloco', label: 'Bloco sobre estacas', command: `/bloco ${options.join(' ')}`, featured: true }];
  },
});
