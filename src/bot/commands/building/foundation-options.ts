// The options of a building's foundations, the button that asks for its soil, and the changes that may part two of them.
import type { Building, FoundationKind, FoundationsInput } from '../../../core/building/index.js';
import { choice, type ValuesOf } from '../../syntax/option.js';
import { sectionOption } from '../../syntax/section-option.js';
import type { Link } from '../command.js';
import { allowableOption, frictionOption } from '../footing/index.js';
import { sptOption } from '../foundation-options.js';
import { pileDiameterOption, pileTypeOption, waterOption } from '../pile/index.js';
import { soilsOption } from '../soil-option.js';
import { forMembers } from './member-options.js';

const NO_SOIL = 'só as cargas nas fundações';

/** Discord has few fields, and the plan needs them. */
const MINOR = { common: false };

export const foundationOptions = {
  tensao: { ...allowableOption, fallback: NO_SOIL },
  spt: {
    ...sptOption,
    ...MINOR,
    help: 'golpes do SPT, um por metro desde 1 m; para sapatas, também a média',
    fallback: NO_SOIL,
  },
  solo: { ...soilsOption, ...MINOR, fallback: 'solo natural; estacas o exigem' },
  atrito: frictionOption,
  fundacao: choice<FoundationKind>({
    help: 'tipo de fundação',
    example: 'sapata',
    aliases: ['fundacoes'],
    fallback: 'sapata, se veio o solo',
    choices: [
      ['footings', 'sapata', 'sapatas', 'rasa', 'direta'],
      ['piles', 'estaca', 'estacas', 'profunda', 'bloco', 'blocos'],
    ],
  }),
  sapatas: forMembers(
    'S',
    sectionOption(
      {
        help: 'lados das sapatas, em x e em y',
        example: '180x180',
        aliases: ['sapata'],
        fallback: 'os menores que atendem, em poucos tamanhos',
      },
      ['x', 'y'],
      { unit: 'cm', min: 20, max: 800 },
    ),
  ),
  estaca: { ...pileTypeOption, ...MINOR, aliases: ['estacas'] },
  diametro: { ...pileDiameterOption, ...MINOR, aliases: [] },
  agua: waterOption,
};

type FoundationValues = ValuesOf<typeof foundationOptions>;

export const foundationsInput = (values: FoundationValues): FoundationsInput => ({
  allowable: values.tensao,
  blows: values.spt,
  soils: values.solo,
  friction: values.atrito,
  foundation: values.fundacao,
  footingSides: values.sapatas,
  pileType: values.estaca,
  pileDiameter: values.diametro,
  water: values.agua,
});

/** Following it asks for the soil. */
export const soilLinks = ({ foundations }: Building, command: string): Link[] =>
  foundations ? [] : [{ id: 'fundacoes', label: 'Fundações', command: `${command} fundacao:sapata`, featured: true }];
