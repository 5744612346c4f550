// /laje balanco: how its options reach the core, and how a failure is mended.
import { cantileverSlab } from '../../../core/members/slabs/index.js';
import { drawCantilever } from '../../../render/members/slabs/index.js';
import { defineCalculation } from '../command.js';
import { slabInput, strongerConcretes } from '../shared-options.js';
import { deeperThan } from './panel-options.js';
import { cantileverDeclaration } from './cantilever-declaration.js';

export const cantileverCommand = defineCalculation(cantileverDeclaration, {
  calculate: (values) =>
    cantileverSlab({
      ...slabInput(values),
      span: values.vao,
      edgeLive: values.borda,
      guard: values.guarda,
      wall: values.parede,
      backSpan: values.retaguarda,
      width: values.largura,
      topBars: values.negativa,
      bottomBars: values.inferior,
      distributionBars: values.distribuicao,
    }),
  draw: (report) => drawCantilever(report.detail),
  asBuilt: ({ detail: slab }) => ({
    h: slab.h,
    negativa: slab.top.bars,
    inferior: slab.bottom.bars,
    distribuicao: slab.distribution.bars,
    contraflecha: slab.service.deflection.camber,
  }),
  lastResorts: (_, { detail }) => [
    ...strongerConcretes(detail.materials.concrete.fck),
    ...deeperThan(detail.h, [35, 40, 50, 60]),
  ],
});
