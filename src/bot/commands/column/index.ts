// /pilar: how its options reach the core, and how a failure is mended.
import { column } from '../../../core/members/column/index.js';
import { MPa } from '../../../core/units.js';
import { drawColumn, drawColumnDetailing } from '../../../render/members/column/index.js';
import { defineCalculation } from '../command.js';
import { materialsInput } from '../shared-options.js';
import { columnDeclaration } from './declaration.js';

export { columnDeclaration, minimumsOption } from './declaration.js';

const STRONGER_CLASSES = [30, 35, 40, 50].map((fck) => fck * MPa);

export const columnCommand = defineCalculation(columnDeclaration, {
  calculate: (values) =>
    column({
      ...materialsInput(values),
      b: values.b,
      h: values.h,
      length: values.le,
      lengthH: values.leh,
      height: values.lance,
      Nk: values.nk,
      dead: values.ng,
      live: values.nq,
      Nd: values.nd,
      pull: values.ntd,
      topB: values.mb,
      baseB: values.mb2,
      topH: values.mh,
      baseH: values.mh2,
      shearB: values.vb,
      shearH: values.vh,
      top: values.topo,
      method: values.metodo,
      minimums: values.minimos,
      bars: values.armadura,
      barsAlongB: values.nb,
      tie: values.estribo,
      lap: values.espera,
    }),
  draw: (report) => [drawColumn(report.detail), ...drawColumnDetailing(report.detail)],
  asBuilt: ({ detail: { cage, lap } }) => ({
    ...cage.sides,
    armadura: cage.bars,
    nb: cage.perFace.b,
    estribo: cage.tie,
    espera: lap.length,
  }),
  lastResorts: (_, { detail }) =>
    STRONGER_CLASSES.filter((fck) => fck > detail.materials.concrete.fck).map((fck) => ({ fck })),
});
