// /laje deck: how its options reach the core, and how a failure is mended.
import { MF50, MF75 } from '../../../core/catalogue/decks.js';
import { listed } from '../../../core/format.js';
import { deckSlab, type OwnConstants, type OwnSheet } from '../../../core/members/deck/index.js';
import { Refusal } from '../../../core/refusal.js';
import { cm } from '../../../core/units.js';
import { drawDeckSlab } from '../../../render/members/deck/index.js';
import type { ValuesOf } from '../../syntax/option.js';
import { defineCalculation } from '../command.js';
import { floorLoadsInput, materialsInput } from '../shared-options.js';
import { deckDeclaration, options } from './declaration.js';

export { deckDeclaration } from './declaration.js';

type DeckValues = ValuesOf<typeof options>;

/** These values, which only make sense together. */
function together<Name extends keyof DeckValues>(
  values: DeckValues,
  names: readonly Name[],
): { [Key in Name]: NonNullable<DeckValues[Key]> } {
  const missing = names.find((name) => values[name] === undefined);
  if (missing)
    throw new Refusal('missing_option', `falta, pois ${listed(names)} vêm sempre juntos.`, { option: missing });
  return values as { [Key in Name]: NonNullable<DeckValues[Key]> };
}

function constantsOf(values: DeckValues): OwnConstants | undefined {
  if ([values.m, values.k, values.equacao, values.gsl].every((value) => value === undefined) && values.perfil !== 'own')
    return undefined;
  const { m, k, equacao } = together(values, ['m', 'k', 'equacao']);
  return { m, k, equation: equacao, factor: values.gsl };
}

const SHAPE = ['hp', 'passo', 'bw', 'af', 'inercia', 'modulo'] as const;

function ownSheetOf(values: DeckValues): OwnSheet | undefined {
  if (values.perfil !== 'own') {
    const stray = SHAPE.find((name) => values[name] !== undefined);
    if (stray) throw new Refusal('conflicting_options', 'só vale com perfil:outro.', { option: stray });
    return undefined;
  }
  const { hp, passo, bw, chapa, af, inercia, modulo } = together(values, [...SHAPE, 'chapa']);
  return {
    height: hp,
    pitch: passo,
    ribWidth: bw,
    thickness: chapa,
    area: af,
    inertia: inercia * cm ** 4,
    modulus: modulo * cm ** 3,
  };
}

export const deckCommand = defineCalculation(deckDeclaration, {
  calculate: (values) =>
    deckSlab({
      ...materialsInput(values),
      ...floorLoadsInput(values),
      span: values.vao,
      spans: values.tramos,
      h: values.h,
      profile: values.perfil === 'own' ? undefined : values.perfil,
      thickness: values.chapa,
      ownSheet: ownSheetOf(values),
      constants: constantsOf(values),
      props: values.escoras,
      topBars: values.negativo,
      loadingAge: values.t0,
      width: values.largura,
    }),
  draw: (report) => drawDeckSlab(report.detail),
  asBuilt: ({ detail: { slab, pour, topBars } }) => ({
    h: slab.h,
    chapa: slab.sheet.thickness,
    escoras: pour.props,
    negativo: topBars?.flexure.bars,
  }),
  // The user's m and k hold for one sheet alone, so that sheet comes back when the other sizes are let go.
  lastResorts: ({ m, chapa, perfil }) => (m !== undefined ? [{ chapa }] : perfil === MF50 ? [{ perfil: MF75 }] : []),
});
