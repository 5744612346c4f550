// /viga: how its options reach the core, and how a failure is mended.
import { isNarrow } from '../../../core/concrete/beam-sizes.js';
import { sum } from '../../../core/lists.js';
import {
  concreteBeam,
  SUPPORT_WIDTHS,
  type BeamInput,
  type ColumnSize,
  type LineBeam,
} from '../../../core/members/beam/index.js';
import { Refusal, refuseUnless } from '../../../core/refusal.js';
import { cm } from '../../../core/units.js';
import { drawBeamDetailing, drawBeamEffects } from '../../../render/members/beam/index.js';
import type { ValuesOf } from '../../syntax/option.js';
import { placedLoads, supportsFor } from '../beam-line-options.js';
import { defineCalculation, type Changes } from '../command.js';
import { materialsInput } from '../shared-options.js';
import { partialLoads, slabsInput } from './options.js';
import { flangeInput, stirrupInput, strongerBeamConcretes } from '../section/index.js';
import { beamDeclaration, options } from './declaration.js';

export { beamDeclaration } from './declaration.js';

function inputOf(values: ValuesOf<typeof options>): BeamInput {
  if (
    [values.g, values.q, values.pontual, values.vigas, values.parcial, values.parede, values.laje, values.pp].every(
      (load) => load === undefined,
    )
  ) {
    const message =
      'falta a carga. Informe g (permanente) e q (variável) em kN/m, o vão da laje em laje, ou g:0 para só o peso próprio.';
    throw new Refusal('missing_option', message, { option: 'g' });
  }
  const length = sum(values.vaos);
  const points = placedLoads(values.pontual, length);
  refuseUnless(values.vigas !== undefined, 'vigas', { hvigas: values.hvigas });
  return {
    ...materialsInput(values),
    ...stirrupInput(values),
    spans: values.vaos,
    supports: values.apoios && supportsFor(values.apoios, values.vaos.length),
    b: values.b,
    h: values.h,
    d: values.d,
    flange: flangeInput(values),
    dead: values.g,
    live: values.q,
    walls: values.parede?.map((wall) => wall.weight),
    selfWeight: values.pp,
    slabs: slabsInput(values, values.hf),
    areSpansClear: values.medida === 'clear',
    placed: {
      dead: [...points.dead, ...partialLoads(values.parcial, 'dead', length)],
      live: [...points.live, ...partialLoads(values.parcial, 'live', length)],
    },
    carried: values.vigas && placedLoads(values.vigas, length, 'vigas'),
    carriedDepth: values.hvigas,
    torques: values.torque,
    use: values.uso,
    columnsBelow: values.pilares,
    columnsAbove: values.acima,
    storeyHeight: values.pedireito,
    supportWidth: values.apoio,
    bottom: values.inferior,
    top: values.superior,
    hangers: values.montagem,
    camber: values.contraflecha,
    loadingAge: values.t0,
  };
}

/** Stirrups whose spacing changes along the beam are pinned by their bar alone. */
function asBuilt({ size, cage, bottoms, tops, hangers, shears, service, loaded }: LineBeam): Changes<typeof options> {
  const spacings = new Set(shears.flatMap(({ zones }) => zones.map((zone) => zone.shear.stirrups.spacing)));
  const overSupports = tops.flatMap((top) => top?.tension.bars ?? []);
  const inSpans = hangers.map(({ bars }) => bars);
  const areHangersOnTop = overSupports.length === 0 && loaded.input.hangers === undefined;
  return {
    ...size,
    inferior: bottoms.map(({ tension }) => tension.bars),
    superior: areHangersOnTop ? inSpans : overSupports.length > 0 ? overSupports : undefined,
    montagem: areHangersOnTop ? undefined : inSpans,
    estribo: { diameter: cage.stirrup.diameter, spacing: spacings.size === 1 ? [...spacings][0] : undefined },
    ramos: cage.stirrup.legs,
    contraflecha: service.spans.map(({ camber }) => camber),
  };
}

const lengthened = (column: ColumnSize, least: number): ColumnSize =>
  column.along === 0 ? column : { ...column, along: Math.max(column.along, least) };

export const beamCommand = defineCalculation(beamDeclaration, {
  calculate: (values) => concreteBeam(inputOf(values)),
  draw: ({ detail }) => [drawBeamEffects(detail, detail.effects.loads), ...drawBeamDetailing(detail)],
  asBuilt: ({ detail }) => asBuilt(detail),
  isMisshapen: ({ detail }) => isNarrow(detail.size),
  *lastResorts({ apoio, pilares }, { detail }) {
    if (detail.checks.some(({ id, pass }) => id.startsWith('anchorage') && !pass)) {
      const wider = SUPPORT_WIDTHS.filter((width) => width > (apoio ?? Infinity));
      yield* wider.slice(0, 3).map((width) => ({ apoio: width }));
      if (pilares)
        yield* [20 * cm, 30 * cm].map((least) => ({ pilares: pilares.map((column) => lengthened(column, least)) }));
    }
    yield* strongerBeamConcretes(detail.spec.materials.concrete.fck);
  },
});
