// /secao: how its options reach the core, and how a failure is mended.
import { designValue } from '../../../core/actions/combinations.js';
import { isNarrow } from '../../../core/concrete/beam-sizes.js';
import { balancingArea, concreteSection, hasShear, type SectionInput } from '../../../core/members/section/index.js';
import { Refusal, refuseUnless } from '../../../core/refusal.js';
import { drawSection, drawSectionDetailing } from '../../../render/members/section/index.js';
import type { ValuesOf } from '../../syntax/option.js';
import { defineCalculation } from '../command.js';
import { materialsInput } from '../shared-options.js';
import { flangeInput, stirrupInput, strongerBeamConcretes } from './options.js';
import { sectionDeclaration, options } from './declaration.js';

export { sectionDeclaration } from './declaration.js';
export {
  beamBars,
  flangeInput,
  flangeOptions,
  sizeOptions,
  stirrupInput,
  stirrupOptions,
  strongerBeamConcretes,
} from './options.js';

type Values = ValuesOf<typeof options>;

const ALTERNATIVES = [
  ['md', 'mk'],
  ['vd', 'vk'],
  ['td', 'tk'],
  ['as', 'armadura'],
  ['as2', 'compressao'],
] as const;

function refuseIfUnclear(values: Values): void {
  const has = (...names: (keyof Values)[]): boolean => names.some((name) => values[name] !== undefined);
  const missing = (option: keyof Values, message: string): Refusal =>
    new Refusal('missing_option', message, { option });
  for (const [one, other] of ALTERNATIVES) {
    if (has(one) && has(other))
      throw new Refusal('conflicting_options', `use ${one} ou ${other}, não os dois.`, { option: other });
  }
  refuseUnless(has('td', 'tk') && has('b') && has('h'), 'td ou tk, b e h', { he: values.he });
  if (has('md', 'mk', 'vd', 'vk', 'td', 'tk')) return;
  if (!has('as', 'armadura') && values.estribo?.spacing === undefined) {
    throw missing('md', 'falta um esforço (md, mk, vd, vk, td ou tk) ou uma armadura a verificar (as ou armadura).');
  }
  if (!has('b') || !has('h', 'd'))
    throw missing(has('b') ? 'h' : 'b', 'para dar a resistência de uma armadura, preciso de b e de h.');
}

function inputOf(values: Values): SectionInput {
  refuseIfUnclear(values);
  const { b, h, d, d2 } = values;
  const factored = (force: number | undefined): number | undefined =>
    force === undefined ? undefined : designValue(force);
  return {
    ...materialsInput(values),
    ...stirrupInput(values),
    b,
    h,
    d,
    d2,
    flange: flangeInput(values),
    Md: values.md ?? factored(values.mk),
    Vd: values.vd ?? factored(values.vk),
    Td: values.td ?? factored(values.tk),
    he: values.he,
    tension: values.as ?? values.armadura,
    compression: values.as2 ?? values.compressao,
  };
}

export const sectionCommand = defineCalculation(sectionDeclaration, {
  calculate: (values) => concreteSection(inputOf(values), { Mk: values.mk, Vk: values.vk, Tk: values.tk }),
  draw: ({ detail }) => [drawSection(detail), ...drawSectionDetailing(detail)],
  asBuilt({ detail: { cage, flexure, shear, input } }) {
    const tension = flexure.tension.bars;
    const compression = flexure.compression?.bars;
    return {
      b: cage.tee.webWidth,
      h: cage.tee.height,
      as: tension.area,
      armadura: tension.area === undefined ? tension : undefined,
      as2: compression?.area,
      compressao: compression?.area === undefined ? compression : undefined,
      ...(hasShear(input) && { estribo: shear.stirrups, ramos: shear.stirrups.legs }),
    };
  },
  isMisshapen: ({ detail: { cage } }) => isNarrow({ b: cage.tee.webWidth, h: cage.tee.height }),
  *lastResorts(values, { detail }) {
    // With no moment, the given steel is the question, so it stays and compression steel makes it ductile.
    const as2 = balancingArea(detail);
    if (detail.input.Md === undefined && as2 !== undefined) yield { ...values, as2, compressao: undefined };
    yield* strongerBeamConcretes(detail.cage.materials.concrete.fck);
  },
});
