// The options that a section and a beam share: size, flange, bars and stirrups.
import type { Bars } from '../../../core/catalogue/bars.js';
import { figure } from '../../../core/format.js';
import { BEAM_BAR_DIAMETERS } from '../../../core/catalogue/bars.js';
import type { Flange } from '../../../core/concrete/beam-sizes.js';
import type { StirrupInput } from '../../../core/concrete/beam-stirrups.js';
import { Refusal } from '../../../core/refusal.js';
import { STIRRUP_DIAMETERS } from '../../../core/standards/stirrups.js';
import { fromUnit, mm } from '../../../core/units.js';
import { bars, readDiameter } from '../../syntax/bars-option.js';
import { describeValue, choice, quantity, type Option, type OptionInfo, type ValuesOf } from '../../syntax/option.js';
import { spacedBars } from '../../syntax/spaced-bars-option.js';
import { fold } from '../../syntax/words.js';
import { depthOption, effectiveDepthOption, SIZING, strongerConcretes } from '../shared-options.js';

export const sizeOptions = {
  b: quantity({
    help: 'largura da alma',
    unit: 'cm',
    min: 8,
    max: 200,
    example: '20',
    aliases: ['bw', 'largura', 'base'],
    fallback: 'a menor usual que atende',
    common: true,
    sizingRank: SIZING.size + 1,
  }),
  h: depthOption(8, 250, '50'),
  d: effectiveDepthOption(5, 245, '35'),
};

export const flangeOptions = {
  bf: quantity({ help: 'largura colaborante da mesa, em seção T', unit: 'cm', min: 8, max: 600, example: '80' }),
  hf: quantity({ help: 'espessura da mesa, em seção T', unit: 'cm', min: 3, max: 60, example: '10' }),
};

export function flangeInput({ bf, hf }: ValuesOf<typeof flangeOptions>): Flange | undefined {
  if (bf !== undefined && hf !== undefined) return { width: bf, depth: hf };
  if (bf === undefined && hf === undefined) return undefined;
  throw new Refusal('missing_option', 'uma seção T precisa de bf e de hf.', { option: bf === undefined ? 'bf' : 'hf' });
}

/** Longitudinal bars that Prumo chooses when they are left out. */
export const beamBars = (info: OptionInfo, leastBars: number): Option<Bars> =>
  bars({
    fallback: 'as menores que atendem',
    sizingRank: SIZING.steel,
    ...info,
    leastBars,
    mostBars: 300,
    diameters: BEAM_BAR_DIAMETERS,
  });

/** @public The types of the declarations name it. */
export interface TypedStirrup {
  readonly diameter: number;
  readonly spacing: number | undefined;
}

/** 4.2 mm is common on site: it is read, and then fails its check. */
const TYPED_STIRRUPS = [4.2 * mm, ...STIRRUP_DIAMETERS];
const spacedStirrup = spacedBars({ help: 'estribos', example: '5c15', diameters: TYPED_STIRRUPS });

const stirrupOption: Option<TypedStirrup> = {
  help: 'bitola (mm) e espaçamento (cm) dos estribos, ou só a bitola',
  example: '6,3c15',
  aliases: ['estribos'],
  fallback: 'os menores que atendem',
  sizingRank: SIZING.steel,
  suggestions: ['5c10', '5c15', '5c20', '6,3c10', '6,3c15', '6,3c20', '8c15'],
  accepts: 'bitola e espaçamento, como 5c15 ou Ø6,3 c/20; ou só a bitola',
  read: (text) =>
    /\d.*[c@]/.test(fold(text))
      ? spacedStirrup.read(text)
      : { diameter: readDiameter(text, TYPED_STIRRUPS), spacing: undefined },
  describe: ({ diameter, spacing }) =>
    spacing === undefined ? `Ø${figure(diameter, 'mm')}` : describeValue(spacedStirrup, { diameter, spacing }),
  write: ({ diameter, spacing }) =>
    spacing === undefined ? figure(diameter, 'mm') : spacedStirrup.write({ diameter, spacing }),
};

const FLATTEST_STRUT = 30;

export const stirrupOptions = {
  estribo: stirrupOption,
  ramos: quantity({
    help: 'ramos de cada estribo',
    unit: '',
    min: 2,
    max: 99,
    integer: true,
    example: '4',
    aliases: ['pernas'],
    fallback: '2, ou os que a largura pedir',
    sizingRank: SIZING.steel,
  }),
  modelo: choice({
    help: 'modelo de cálculo do cortante',
    example: 'II',
    fallback: 'I',
    choices: [
      [1, 'I', '1'],
      [2, 'II', '2'],
    ],
  }),
  theta: quantity({
    help: 'inclinação das bielas no modelo II',
    unit: '°',
    min: FLATTEST_STRUT,
    max: 45,
    example: '35',
    aliases: ['teta', 'θ', 'angulo'],
    fallback: `${FLATTEST_STRUT}°`,
  }),
};

export function stirrupInput({ estribo, ramos, modelo, theta }: ValuesOf<typeof stirrupOptions>): StirrupInput {
  if (modelo === 1 && theta !== undefined) {
    throw new Refusal(
      'conflicting_options',
      'no modelo I as bielas ficam sempre a 45°. Tire theta, ou use modelo:II.',
      { option: 'theta' },
    );
  }
  return {
    stirrupDiameter: estribo?.diameter,
    stirrupSpacing: estribo?.spacing,
    legs: ramos,
    theta: theta ?? (modelo === 2 ? fromUnit(FLATTEST_STRUT, '°') : undefined),
  };
}

export const strongerBeamConcretes = (fck: number): { fck: number }[] => strongerConcretes(fck, [30, 40, 50]);
