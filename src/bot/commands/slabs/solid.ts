// /laje macica: how its options reach the core, and what its result leads to.
import { solidSlab } from '../../../core/members/slabs/index.js';
import { drawSolidSlab } from '../../../render/members/slabs/index.js';
import { writeCommand } from '../../syntax/command-spec.js';
import { defineCalculation } from '../command.js';
import { slabInput, strongerConcretes } from '../shared-options.js';
import { deeperThan, placedInput, plateInput, widerSupports } from './panel-options.js';
import { panelValues, wallBeamLinks } from './wall-beam-links.js';
import { solidDeclaration } from './solid-declaration.js';

const NO_BARS_OR_WALLS = {
  parede: undefined,
  asx: undefined,
  asy: undefined,
  negx: undefined,
  negy: undefined,
  canto: undefined,
};

export const solidCommand = defineCalculation(solidDeclaration, {
  calculate: (values) =>
    solidSlab({
      ...slabInput(values),
      ...plateInput(values),
      ...placedInput(values),
      openings: values.abertura,
      bars: {
        bottom: { x: values.asx, y: values.asy },
        top: { x: values.negx, y: values.negy },
        twisting: values.canto,
      },
    }),
  draw: (report) => drawSolidSlab(report.detail),
  asBuilt: ({ detail: slab }) => ({
    h: slab.h,
    asx: slab.layers.bottom.x.bars,
    asy: slab.layers.bottom.y.bars,
    negx: slab.heaviestTop.x?.bars,
    negy: slab.heaviestTop.y?.bars,
    canto: slab.layers.twisting?.bars,
    contraflecha: slab.service.deflection.camber,
  }),
  lastResorts: ({ apoio }, report) => [
    ...widerSupports(apoio, report),
    ...strongerConcretes(report.detail.materials.concrete.fck),
    ...deeperThan(report.detail.h, [35, 40, 50, 60]),
  ],
  links: (values, { detail }) =>
    wallBeamLinks(detail.onWallBeams(), detail.loads.use, (panel) =>
      writeCommand(solidDeclaration, { ...values, ...NO_BARS_OR_WALLS, ...panelValues(panel) }),
    ),
});
