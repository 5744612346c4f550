// /vaomax and /tabela: their options and their help, from those of a slab.
import { writeCommand, type CommandSpec } from '../../syntax/command-spec.js';
import type { Values } from '../../syntax/read-options.js';
import type { CalculationSpec, SpanControls } from '../command.js';

type Spanning<Slab> = Slab & { readonly span: SpanControls };
type SpanningSpec = Spanning<CalculationSpec>;

export const hasSpan = <Slab extends CalculationSpec>(slab: Slab): slab is Spanning<Slab> => slab.span !== undefined;

/** The slab's own variant and options, less its span, under another command's name. */
function withoutSpan(
  slab: SpanningSpec,
  name: string,
  unused: readonly string[] = [],
): Omit<CommandSpec, 'summary' | 'examples'> {
  const options = Object.entries(slab.options).filter(
    ([option]) => ![...slab.span.options, ...unused].includes(option),
  );
  return {
    name,
    variant: slab.variant ?? slab.name,
    variantAliases: slab.variantAliases ?? [],
    options: Object.fromEntries(options),
  };
}

/** A panel whose other side was left out grows both ways, and spans much farther than a one-way slab would. */
export const isSquarePanel = (slab: SpanningSpec, values: Values): boolean =>
  values['ly'] === undefined && 'ly' in slab.span.at(slab.span.shortest, values);

const squarePanelNote = (slab: SpanningSpec): string[] =>
  isSquarePanel(slab, {}) ? ['Sem ly, o painel é quadrado. Para uma laje comprida, informe o lado maior em ly.'] : [];

function withDepthKept(options: SpanningSpec['options']): SpanningSpec['options'] {
  const h = options['h'] && { ...options['h'] };
  delete h?.sizingRank;
  return { ...options, ...(h && { h }) };
}

/** `/vaomax` for one type of slab. */
export function longestSpanDeclaration(slab: SpanningSpec): CalculationSpec {
  const spec = withoutSpan(slab, 'vaomax');
  const depth = slab.span.depths[1] ?? slab.span.depths[0];
  return {
    ...spec,
    options: withDepthKept(spec.options),
    kind: 'calculation',
    aliases: ['vaomaximo'],
    summary: 'Acha o maior vão que a laje vence, e o limite de cada verificação',
    examples: [writeCommand({ ...slab, ...spec }, { h: depth, carga: 2.5 }), `/vaomax ${spec.variant}`],
    notes: ['Sem h, vale a maior altura usual. O resultado vai de 5 em 5 cm.', ...squarePanelNote(slab)],
    simplify: 'Diga a posição de cada carga e a altura da laje, ou calcule um vão de cada vez com /laje.',
  };
}

/** `/tabela` for one type of slab. */
export function spanTableDeclaration(slab: SpanningSpec): CalculationSpec {
  // A table has no order list, which is all that the width is for.
  const spec = withoutSpan(slab, 'tabela', ['largura']);
  return {
    ...spec,
    kind: 'calculation',
    summary: 'Monta a tabela de vãos máximos por altura e sobrecarga, com planilha',
    examples: [
      `/tabela ${spec.variant}`,
      writeCommand({ ...slab, ...spec }, { h: slab.span.depths[0], revestimento: 1.5 }),
    ],
    notes: ['Com h ou carga, a tabela fica só com essa altura ou essa sobrecarga.', ...squarePanelNote(slab)],
    simplify: 'Diga a posição de cada carga, ou peça uma parte da tabela, com h ou carga.',
  };
}
