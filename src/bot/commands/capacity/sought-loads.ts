// Which load /cargamax varies on each kind of member, and how it speaks of it.
import type { Unit } from '../../../core/units.js';
import type { CommandSpec } from '../../syntax/command-spec.js';
import type { Values } from '../../syntax/read-options.js';

export interface SoughtLoad {
  /** The member's option that is varied. */
  readonly option: string;
  readonly unit: Unit;
  /** The result is rounded down to one over this. */
  readonly stepsPerUnit: number;
  readonly least: number;
  readonly most: number;
  /** Its key in the JSON. */
  readonly key: string;
  /** "Sobrecarga de uso" */
  readonly name: string;
  /** What it comes on top of, or includes. */
  readonly scope: string;
  /** The same load as they say it on site, and its size in `unit`. */
  readonly onSite: readonly [unit: string, size: number];
  /** A heavier load may pass where a lighter one fails. */
  readonly mayHelp?: boolean;
}

export interface LoadQuestion {
  /** The member's options that give the load, which /cargamax does not take. */
  readonly options: readonly string[];
  /** With no bound on these, there is no largest load. */
  readonly sizes: readonly string[];
  readonly sought: (values: Values) => SoughtLoad;
  readonly summary: string;
  readonly notes: readonly string[];
  /** The button that opens the member under that load. */
  readonly link: string;
}

const ON_SLAB: SoughtLoad = {
  option: 'carga',
  unit: 'kN/m²',
  stepsPerUnit: 100,
  least: 0,
  most: 30,
  key: 'q_max_kN_m2',
  name: 'Sobrecarga de uso',
  scope: 'além das outras cargas',
  onSite: ['kgf/m²', 0.01],
};

const ON_BEAM: SoughtLoad = {
  option: 'q',
  unit: 'kN/m',
  stepsPerUnit: 10,
  least: 0,
  most: 500,
  key: 'q_max_kN_m',
  name: 'Carga de uso distribuída',
  scope: 'além das outras cargas; uma permanente deforma mais, e vai em g',
  onSite: ['kgf/m', 0.01],
};

const ON_COLUMN: SoughtLoad = {
  option: 'nk',
  unit: 'kN',
  stepsPerUnit: 1,
  least: 1,
  most: 50_000,
  key: 'Nk_max_kN',
  name: 'Força normal característica',
  scope: 'ao todo, com o peso do pilar',
  onSite: ['tf', 10],
  mayHelp: true,
};

const ON_LOADED_COLUMN: SoughtLoad = {
  ...ON_COLUMN,
  option: 'nq',
  least: 0,
  key: 'Nq_max_kN',
  name: 'Força normal de uso',
  scope: 'além da permanente informada',
  mayHelp: false,
};

const GIVE_THE_STEEL =
  'O aço que você não informar, o Prumo escolhe e exige. Para uma peça já feita, informe o que ela tem.';

const SLAB_LOAD: LoadQuestion = {
  options: ['carga', 'cargaporvao', 'usoporvao'],
  sizes: [],
  sought: () => ON_SLAB,
  summary: 'Acha a maior carga que a peça suporta, e o que a limita',
  notes: [
    'É a sobrecarga de uso, sem majorar e arredondada para baixo. Sem h, vale a maior altura usual.',
    GIVE_THE_STEEL,
  ],
  link: 'Ver esta laje',
};

const BEAM_LOAD: LoadQuestion = {
  options: ['q'],
  sizes: ['b', 'h'],
  sought: () => ON_BEAM,
  summary: 'Acha a maior carga de uso, por metro, que a viga suporta',
  notes: ['É a carga q, igual em todos os vãos, sem majorar e arredondada para baixo.', GIVE_THE_STEEL],
  link: 'Ver esta viga',
};

const COLUMN_LOAD: LoadQuestion = {
  options: ['nk', 'nq', 'nd'],
  sizes: ['b', 'h'],
  sought: ({ ng }) => (ng === undefined ? ON_COLUMN : ON_LOADED_COLUMN),
  summary: 'Acha a maior força normal que o pilar suporta',
  notes: [
    'É a força nk, sem majorar; com ng, a parcela de uso que ainda cabe. Os momentos ficam como informados.',
    GIVE_THE_STEEL,
  ],
  link: 'Ver este pilar',
};

const QUESTIONS = new Map([
  ['laje', SLAB_LOAD],
  ['viga', BEAM_LOAD],
  ['pilar', COLUMN_LOAD],
]);

export const hasLargestLoad = ({ name }: CommandSpec): boolean => QUESTIONS.has(name);

export function questionFor({ name }: CommandSpec): LoadQuestion {
  const question = QUESTIONS.get(name);
  if (!question) throw new Error(`/${name} has no largest load`);
  return question;
}
