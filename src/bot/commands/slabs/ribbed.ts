// /laje nervurada: how its options reach the core, and what its result leads to.
import { lettersOf } from '../../../core/mechanics/plate/edge-codes.js';
import type { Edges, Outline } from '../../../core/mechanics/plate/plate.js';
import { ribbedSlab, type RibbedInput } from '../../../core/members/slabs/index.js';
import { Refusal } from '../../../core/refusal.js';
import { cm } from '../../../core/units.js';
import { drawRibbedSlab } from '../../../render/members/slabs/index.js';
import type { ValuesOf } from '../../syntax/option.js';
import { firstGiven } from '../../syntax/read-options.js';
import { supportsFor, supportsOption } from '../beam-line-options.js';
import { writeCommand } from '../../syntax/command-spec.js';
import { defineCalculation, type Changes } from '../command.js';
import { slabInput, strongerConcretes } from '../shared-options.js';
import { deeperThan, isHopeless, placedInput, plateInput, widerSupports } from './panel-options.js';
import { panelValues, wallBeamLinks } from './wall-beam-links.js';
import { oneWayOptions, options, ribbedDeclaration, twoWayOptions } from './ribbed-declaration.js';

type RibbedValues = ValuesOf<typeof options>;

function oneWayEdges({ apoios }: RibbedValues): Edges | undefined {
  if (!apoios) return undefined;
  const [left, right] = supportsFor(apoios, 1).map((kind) => (kind === 'pinned' ? 'simple' : kind));
  return { left: left ?? 'simple', right: right ?? 'simple', bottom: 'free', top: 'free' };
}

/** `vao` means ribs one way, and `lx` and `ly` both ways. Neither takes the other's options. */
function shapeOf(values: RibbedValues): Pick<RibbedInput, 'isTwoWay' | 'lx'> & Partial<RibbedInput> {
  if (values.vao !== undefined) {
    const option = firstGiven({ ...values, medida: undefined }, twoWayOptions);
    if (option)
      throw new Refusal('conflicting_options', 'só vale com lx e ly, e vao pede nervuras em uma direção.', { option });
    return {
      isTwoWay: false,
      lx: values.vao,
      ly: values.largura,
      edges: oneWayEdges(values),
      spanMeasure: values.medida,
    };
  }
  if (!firstGiven(values, twoWayOptions)) {
    throw new Refusal('missing_option', 'falta o vão, em m. Para nervuras nas duas direções, informe lx e ly.', {
      option: 'vao',
    });
  }
  const option = firstGiven(values, oneWayOptions);
  if (option)
    throw new Refusal('conflicting_options', 'só vale com vao; com lx e ly, os vínculos vão em bordas.', { option });
  return { isTwoWay: true, ...plateInput(values), crossSpacing: values.intereixoy, torsion: values.torcao };
}

const NO_BARS_OR_WALLS = { parede: undefined, asx: undefined, asy: undefined, negx: undefined, negy: undefined };

/** The values that make a one-way slab of this span, on these ends. */
const spanValues = ({ lx, edges }: Outline): Changes<typeof options> => ({
  vao: lx,
  apoios: supportsOption.read(lettersOf(edges).slice(0, 2)),
});

export const ribbedCommand = defineCalculation(ribbedDeclaration, {
  calculate: (values) =>
    ribbedSlab({
      ...slabInput(values),
      ...shapeOf(values),
      ...placedInput(values),
      topping: values.capa,
      spacing: values.intereixo,
      ribWidth: values.bw,
      filler: values.enchimento,
      fillerWeight: values.gama,
      truss: values.trelica,
      bottomBars: { x: values.asx, y: values.asy },
      topBars: { x: values.negx, y: values.negy },
      stirrups: values.estribo,
      mesh: values.tela,
    }),
  draw: (report) => drawRibbedSlab(report.detail),
  asBuilt: ({ detail: slab }) => ({
    h: slab.grid.h,
    capa: slab.grid.topping,
    intereixo: slab.grid.spacing.x,
    bw: slab.grid.width,
    asx: slab.bottom.x.bars,
    asy: slab.ribs.cross && slab.bottom.y.bars,
    negx: slab.heaviestTop.x?.bars,
    negy: slab.heaviestTop.y?.bars,
    estribo: slab.ribs.stirrups,
    tela: (slab.flange.panel ?? slab.input.mesh) && slab.flange.mesh,
    contraflecha: slab.ribs.deflection.camber,
  }),
  *lastResorts({ apoio }, report) {
    const { grid, materials } = report.detail;
    yield* widerSupports(apoio, report);
    if (!isHopeless(report)) yield* [{ bw: grid.width + 5 * cm }, ...strongerConcretes(materials.concrete.fck)];
    yield* deeperThan(grid.h, [60, 70, 80]);
  },
  links: (values, { detail }) =>
    wallBeamLinks(detail.onWallBeams(), detail.loads.use, (panel) =>
      writeCommand(ribbedDeclaration, {
        ...values,
        ...NO_BARS_OR_WALLS,
        ...(detail.input.isTwoWay ? panelValues(panel) : spanValues(panel)),
      }),
    ),
});
