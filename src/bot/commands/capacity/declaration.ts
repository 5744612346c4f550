// /cargamax: its options and its help, from those of a member.
import { optionNamed, required, type Option, type OptionSet } from '../../syntax/option.js';
import { splitPairs } from '../../syntax/pairs.js';
import type { CalculationSpec } from '../command.js';
import { questionFor, type LoadQuestion } from './sought-loads.js';

export const LARGEST_LOAD = 'cargamax';

/** Handed back to Prumo, a size would jump to the largest there is, so a fix leaves the sizes to the member. */
function unranked(option: Option): Option {
  const copy = { ...option };
  delete copy.sizingRank;
  return copy;
}

const optionsOf = ({ options }: CalculationSpec, question: LoadQuestion): OptionSet =>
  Object.fromEntries(
    Object.entries(options)
      .filter(([name]) => !question.options.includes(name))
      .map(([name, option]) => [name, question.sizes.includes(name) ? required(unranked(option)) : unranked(option)]),
  );

/** The member's own examples, less the load, and with sizes where they have none. */
function examplesOf(member: CalculationSpec, options: OptionSet): string[] {
  const sizes = Object.entries(options).filter(([name, option]) => option.required === true || name === 'h');
  return member.examples.map((example) => {
    const { pairs } = splitPairs(example);
    const kept = pairs.filter(({ key }) => optionNamed(options, key) !== undefined);
    const added = sizes.filter(([name]) => !pairs.some(({ key }) => key === name));
    return [
      ...kept.map(({ key, value }) => `${key}:${value}`),
      ...added.map(([name, { example }]) => `${name}:${example}`),
    ].join(' ');
  });
}

/** `/cargamax` for one kind of member. */
export function largestLoadDeclaration(member: CalculationSpec): CalculationSpec {
  const question = questionFor(member);
  const options = optionsOf(member, question);
  const variant = member.variant ?? member.name;
  return {
    kind: 'calculation',
    name: LARGEST_LOAD,
    aliases: ['cargamaxima'],
    variant,
    variantAliases: (member.variant === undefined ? member.aliases : member.variantAliases) ?? [],
    summary: question.summary,
    examples: examplesOf(member, options)
      .slice(0, 2)
      .map((typed) => `/${LARGEST_LOAD} ${variant} ${typed}`),
    notes: question.notes,
    options,
    simplify: 'Informe a altura e o aço da peça, e a posição de cada carga.',
  };
}
