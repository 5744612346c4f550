/** The form behind a button: a calculation's commonest options, each in a field of its own. It needs no store. */
import { capitalised } from '../../core/wording.js';
import type { Form, FormField } from '../messages.js';
import { pathOf, type CommandSpec } from '../syntax/command-spec.js';
import type { Option } from '../syntax/option.js';
import { commandOf, fieldsPathOf, opensForm } from './button-data.js';

const MOST_NAMED_FIELDS = 4;

const OTHER_OPTIONS: FormField = {
  name: 'mais',
  label: 'Outros dados',
  description: 'Qualquer outra opção, como opção:valor',
  placeholder: 'fck:30',
  required: false,
};

/** After `/com`, the same field takes words. */
const ANYTHING_ELSE: FormField = {
  ...OTHER_OPTIONS,
  label: 'Resposta, ou outros dados',
  description: 'Com as suas palavras, ou como opção:valor',
  placeholder: 'concreto de 30 MPa',
};

function fieldFor(name: string, option: Option, required: boolean): FormField {
  const unit = option.unit ? `, em ${option.unit}` : '';
  const fallback = option.fallback === undefined ? '' : `. Padrão: ${option.fallback}`;
  return {
    name,
    label: `${name}${unit}`,
    description: `${capitalised(option.help)}${fallback}`,
    placeholder: option.example,
    required,
  };
}

export function formOpenedBy(data: string, commands: readonly CommandSpec[]): Form | undefined {
  if (!opensForm(data)) return undefined;
  const path = fieldsPathOf(data);
  const command = commands.find((candidate) => pathOf(candidate) === path);
  if (!command) return { data, title: 'Valores do cálculo', fields: [{ ...ANYTHING_ELSE, required: true }] };
  // A change, or an answer, starts from values that the person has already given.
  const isNew = commandOf(data) === path;
  const named = Object.entries(command.options)
    .filter(([, { common }]) => common)
    .toSorted(([, a], [, b]) => Number(b.required ?? false) - Number(a.required ?? false))
    .slice(0, MOST_NAMED_FIELDS)
    .map(([name, option]) => fieldFor(name, option, isNew && option.required === true));
  return { data, title: `Valores de ${path}`, fields: [...named, isNew ? OTHER_OPTIONS : ANYTHING_ELSE] };
}

/** A form's answers, by field name, as they would be typed. Empty fields are left out. */
export function filledText(answers: readonly (readonly [name: string, typed: string])[]): string {
  const filled = answers.filter(([, typed]) => typed.trim() !== '');
  // Free text goes first, or it would run on from the last value.
  const free = filled.filter(([name]) => name === OTHER_OPTIONS.name).map(([, typed]) => typed.trim());
  const named = filled
    .filter(([name]) => name !== OTHER_OPTIONS.name)
    .map(([name, typed]) => `${name}:${typed.trim()}`);
  return [...free, ...named].join(' ');
}
