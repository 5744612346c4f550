// /sapata: how its options reach the core, and how a failure is mended.
import type { ByAxis } from '../../../core/mechanics/geometry.js';
import { footing, STRIP_RUN, type FootingDetail, type FootingType } from '../../../core/members/footing/index.js';
import { Refusal } from '../../../core/refusal.js';
import { drawFooting } from '../../../render/members/footing/index.js';
import type { ValuesOf } from '../../syntax/option.js';
import { writeQuantity } from '../../syntax/quantity.js';
import { defineCalculation, type Changes } from '../command.js';
import { baseInput } from '../foundation-options.js';
import { materialsInput, strongerConcretes } from '../shared-options.js';
import { footingDeclaration, options, type Widths } from './declaration.js';

export { footingDeclaration } from './declaration.js';
export { allowableOption, frictionOption } from './ground-options.js';

function bothSides({ x, y }: Widths, type: FootingType | undefined, option: string): ByAxis<number> {
  if (y !== undefined || type === 'strip') return { x, y: y ?? STRIP_RUN };
  const side = writeQuantity(x, 'cm');
  throw new Refusal('invalid_value', 'informe os dois lados, b x h. Só a sapata corrida leva um.', {
    option,
    suggestion: `${side}x${side}`,
  });
}

type FootingChanges = Changes<typeof options>;

/** Never a better soil, which is not Prumo's to offer. */
function lastResorts(values: ValuesOf<typeof options>, { checks, materials, type }: FootingDetail): FootingChanges[] {
  const failing = checks.filter(({ pass }) => !pass);
  const tooShallow = failing.find(({ id }) => id === 'depth_min');
  const deeper = tooShallow ? { profundidade: tooShallow.demand } : {};
  const mayTie = failing.some(({ id }) => id === 'sliding') && type !== 'strip' && !values.travamento;
  return [
    ...(tooShallow ? [deeper] : []),
    ...strongerConcretes(
      materials.concrete.fck,
      failing.every(({ clause }) => clause.startsWith('NBR 6122')) ? [] : [30, 40, 50],
    ).map((change) => ({ ...deeper, ...change })),
    ...(values.peso === undefined ? [] : [{ ...deeper, peso: undefined }]),
    ...(mayTie ? [{ ...deeper, travamento: true, atrito: undefined }] : []),
  ];
}

export const footingCommand = defineCalculation(footingDeclaration, {
  calculate: (values) =>
    footing({
      ...materialsInput(values),
      ...baseInput({ ...values, pilar: bothSides(values.pilar, values.tipo, 'pilar') }),
      type: values.tipo,
      allowable: values.tensao,
      blows: values.spt,
      soils: values.solo,
      friction: values.atrito,
      depth: values.profundidade,
      isTied: values.travamento,
      weightShare: values.peso,
      sides: values.lados && bothSides(values.lados, values.tipo, 'lados'),
      h: values.h,
      d: values.d,
      edge: values.h0,
      bars: values.armadura,
      barsH: values.armadurah,
      length: values.comprimento,
      distance: values.distancia,
      gap: values.folga,
      innerDead: values.ng2,
      strap: values.viga,
      strapBars: values.superior,
      stirrups: values.estribo,
    }),
  draw: ({ detail }) => drawFooting(detail),
  asBuilt: ({ detail: { type, pad, layers, strap, starters } }) => ({
    lados: type === 'strip' ? { x: pad.sides.x } : pad.sides,
    h: pad.h,
    h0: pad.edge,
    armadura: layers.x.bars,
    armadurah: layers.y.bars,
    espera: starters?.loading.bars && starters.lap,
    viga: strap?.size,
    superior: strap?.top.tension.bars,
    estribo: strap?.onFooting.stirrups,
  }),
  lastResorts: (values, { detail }) => lastResorts(values, detail),
});
