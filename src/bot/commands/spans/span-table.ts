// /tabela: the longest span of a slab at each depth and live load.
import { describeBars } from '../../../core/catalogue/bars.js';
import { worstOfEach } from '../../../core/check.js';
import { figure, fixed, listed } from '../../../core/format.js';
import type { Report } from '../../../core/report.js';
import { inUnit, mm } from '../../../core/units.js';
import { drawSpanTable } from '../../../render/members/spans/index.js';
import { writeOptions, type Values } from '../../syntax/read-options.js';
import { withRun, type LoadedCommand, type Result } from '../command.js';
import { useOption } from '../shared-options.js';
import { SPAN_STEP } from '../span-search.js';
import { isSquarePanel, spanTableDeclaration } from './declarations.js';
import { kindOf, longestOf, runner, shortSpanResult, type SpanningSlab } from './spanning-slab.js';

const USUAL_LIVE_LOADS = [1.5, 2, 2.5, 3, 4, 5];

interface Cell {
  readonly depth: number;
  readonly live: number;
  readonly found?: { readonly span: number; readonly report: Report };
}

const givenOr = (value: unknown, usual: readonly number[]): readonly number[] =>
  typeof value === 'number' ? [value] : usual;

/** With a use, the table starts at that use's own load. */
function liveLoads({ carga, uso }: Values): readonly number[] {
  const least = uso === undefined ? undefined : (uso as ReturnType<typeof useOption.read>).live;
  return givenOr(
    carga,
    least === undefined ? USUAL_LIVE_LOADS : [least, ...USUAL_LIVE_LOADS.filter((load) => load > least)],
  );
}

/** A span goes about with these powers of the depth and of the live load. */
const BY_DEPTH = 0.85;
const BY_LOAD = -0.12;

/** A slab that knows early when it fails is cheaper to try at too long a span than at too short a one. */
const overshoot = ({ isKnownToFail }: Report): number => (isKnownToFail === undefined ? 0 : 1.5 * SPAN_STEP);

/** Where a cell's search starts: from the cell above, scaled as in the column before, or else from either of them. */
function guessFor({ depth, live }: Cell, above?: Cell, beside?: Cell, diagonal?: Cell): number | undefined {
  if (!above?.found) {
    return beside?.found && beside.found.span * (depth / beside.depth) ** BY_DEPTH + 2 * overshoot(beside.found.report);
  }
  const { span, report } = above.found;
  const byLoad = (live / above.live) ** BY_LOAD;
  const asBefore = beside?.found && diagonal?.found ? beside.found.span / diagonal.found.span : byLoad;
  return Math.min(span, span * Math.sqrt(byLoad * asBefore) + overshoot(report));
}

function column(slab: SpanningSlab, values: Values, depth: number, before: readonly Cell[] = []): Cell[] {
  const cells: Cell[] = [];
  for (const [row, live] of liveLoads(values).entries()) {
    const guess = guessFor({ depth, live }, cells.at(-1), before[row], before[row - 1]);
    const longest = longestOf(slab, runner(slab, { ...values, h: depth, carga: live }), guess);
    cells.push({ depth, live, ...(longest && { found: { span: longest.span, report: longest.result.report } }) });
  }
  return cells;
}

/** What a cell rests on, in a few characters: a rib's bars, or a deck's sheet and props. */
function noteOf({ values }: Report): string | undefined {
  const { bar_count: count, bar_mm: size, chapa_mm: sheet, prop_lines: props } = values;
  if (typeof sheet === 'number') return `${fixed(sheet, 2)}${props === 0 ? '' : ' E'}`;
  return typeof count === 'number' && typeof size === 'number' && count > 0
    ? describeBars({ count, diameter: size * mm })
    : undefined;
}

const hasSheet = ({ values }: Report): boolean => 'chapa_mm' in values;

const COLUMNS = ['Altura (cm)', 'Sobrecarga (kN/m²)', 'Vão máximo (m)', 'Laje', 'Exige', 'Avisos'];

const rowOf = ({ depth, live, found }: Cell): (string | number)[] => [
  inUnit(depth, 'cm'),
  live,
  found?.span ?? '',
  found?.report.size ?? 'nenhum vão atende',
  listed(found?.report.requires ?? []),
  found?.report.warnings.join(' ') ?? '',
];

function tableReport(columns: readonly Cell[][], sample: Report, given: readonly string[]): Report {
  const cells = columns.flat();
  const reports = cells.flatMap(({ found }) => found?.report ?? []);
  const spansOf = (each: readonly Cell[]): string =>
    each.map(({ found }) => (found ? fixed(found.span, 2) : '—')).join(' | ');
  const inAll = (list: (report: Report) => readonly string[]): string[] =>
    list(sample).filter((item) => reports.every((report) => list(report).includes(item)));
  const warned = reports.some((report) => report.warnings.length > 0);
  return {
    title: kindOf(sample),
    size: '',
    sizeChosen: false,
    headline: reports.length > 0 ? 'VÃOS MÁXIMOS' : 'NENHUM VÃO ATENDE',
    given,
    requires: reports.some((report) => report.requires.length > 0)
      ? [
          `em cada caso, o que a planilha indica, como ${hasSheet(sample) ? 'chapa e escoras' : 'barras e contraflecha'}`,
        ]
      : [],
    checks: reports.length > 0 ? worstOfEach(reports.flatMap((report) => report.checks)) : sample.checks,
    checksInDetailsOnly: reports.length > 0,
    values: {
      h_cm: cells.map((cell) => inUnit(cell.depth, 'cm')),
      carga_kN_m2: cells.map((cell) => cell.live),
      spans_m: cells.map((cell) => cell.found?.span ?? 0),
    },
    summary: [
      `Vãos em m, para sobrecarga de ${(columns[0] ?? []).map((cell) => figure(cell.live, 'kN/m²')).join(' | ')} kN/m²:`,
      ...columns.map((each) => `h ${figure(each[0]?.depth ?? 0, 'cm')}: ${spansOf(each)}`),
    ],
    assumed: inAll((report) => report.assumed),
    notChecked: inAll((report) => report.notChecked),
    warnings: warned ? ['Há casos com avisos: veja a planilha.'] : [],
    reactions: [],
    steps: () => [],
    tables: () => [
      {
        title: 'Vãos máximos',
        columns: COLUMNS.slice(0, 5),
        rows: cells.map((cell) =>
          rowOf(cell)
            .slice(0, 5)
            .map((item) => (typeof item === 'number' ? figure(item, '') : item)),
        ),
      },
    ],
    detail: undefined,
  };
}

function spanTableOf(slab: SpanningSlab, values: Values): Result {
  const depths = givenOr(values['h'], slab.span.depths);
  const columns = depths.reduce<Cell[][]>((done, depth) => [...done, column(slab, values, depth, done.at(-1))], []);
  const sample = columns.flat().find((cell) => cell.found)?.found?.report ?? shortSpanResult(slab, values).report;
  const grid = {
    depths,
    loads: liveLoads(values),
    key: hasSheet(sample) ? 'Sob o vão, a chapa em mm. E: com escoras.' : undefined,
    cells: columns.map((each) =>
      each.map(
        ({ found }) =>
          found && { span: found.span, warned: found.report.warnings.length > 0, note: noteOf(found.report) },
      ),
    ),
  };
  const report = tableReport(columns, sample, writeOptions(slab.options, { ...values, nome: undefined }));
  return {
    report: isSquarePanel(slab, values) ? { ...report, title: `${report.title}, painel quadrado` } : report,
    drawings: () => [drawSpanTable(grid)],
    spreadsheets: () => [{ name: `tabela-${slab.variant}`, rows: [COLUMNS, ...columns.flat().map(rowOf)] }],
    asBuilt: () => ({}),
    lastResorts: () => [],
    links: () => [],
  };
}

export const spanTableCommand = (slab: SpanningSlab): LoadedCommand =>
  withRun(spanTableDeclaration(slab), (values) => spanTableOf(slab, values));
