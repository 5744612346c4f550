// The calculations that a result leads to.
import { pathOf, type CommandSpec } from '../syntax/command-spec.js';
import { writeOptions } from '../syntax/read-options.js';
import type { Calculation } from './calculation.js';
import type { Link } from './command.js';

const LONGEST_SPAN = 'vaomax';

/** How far this slab's depth can go, with all that was given but the span. */
function longestSpanLink(calculation: Calculation, commands: readonly CommandSpec[]): Link[] {
  const { command, values } = calculation;
  const search = commands.find(({ name, variant }) => name === LONGEST_SPAN && variant === command.variant);
  if (!command.span || !search || command.span.isLoadedBySpan?.(values)) return [];
  const spanless = Object.fromEntries(command.span.options.map((name) => [name, undefined]));
  const options = writeOptions(command.options, {
    ...values,
    h: values['h'] ?? calculation.asBuilt()['h'],
    ...spanless,
  });
  return [{ id: LONGEST_SPAN, label: 'Vão máximo', command: [pathOf(search), ...options].join(' '), featured: true }];
}

/** All that `/ver` can open from a calculation. Links are worked out again each time, never stored. */
export const linksOf = (calculation: Calculation, commands: readonly CommandSpec[]): Link[] => [
  ...longestSpanLink(calculation, commands),
  ...calculation.links(),
];
