// /vaomax: the longest span of a slab, and what stops it.
import { governing, type Check } from '../../../core/check.js';
import { figure, measure } from '../../../core/format.js';
import type { Report } from '../../../core/report.js';
import { describeLimit, drawSpanChart } from '../../../render/members/spans/index.js';
import { writeCommand } from '../../syntax/command-spec.js';
import type { Values } from '../../syntax/read-options.js';
import { withRun, type LoadedCommand, type Result } from '../command.js';
import { SPAN_STEP } from '../span-search.js';
import { isSquarePanel, longestSpanDeclaration } from './declarations.js';
import { studySpans, type SpanStudy } from './span-study.js';
import { longestOf, runner, shortSpanResult, withSpan, type SpanningSlab, type SpanRunner } from './spanning-slab.js';

function summaryOf({ limits, withoutCamber }: SpanStudy, stoppedBy: Check | undefined): string[] {
  const nearest = limits.toSorted((a, b) => (a.span ?? 0) - (b.span ?? 0));
  return [
    stoppedBy
      ? `Com 5 cm a mais falha: ${stoppedBy.label.toLowerCase()}`
      : 'É o maior vão que o Prumo calcula para esta laje',
    ...(withoutCamber === undefined ? [] : [`A mesma laje sem contraflecha: ${measure(withoutCamber, 'm')}`]),
    `Limite de cada verificação: ${nearest.map((limit) => `${limit.label.toLowerCase()} ${describeLimit(limit)}`).join('; ')}`,
  ];
}

function reportAt(span: number, report: Report, study: SpanStudy, stoppedBy: Check | undefined): Report {
  const ownLimits = study.limits.flatMap(({ id, span: limit, open }): [string, number][] =>
    open ? [] : [[`span_${id}_m`, limit ?? 0]],
  );
  const [loads = '', ...rest] = report.summary;
  return {
    ...report,
    // A lone span is already in the headline; a panel's sides or a number of spans are not.
    title: report.title.replace(/, vão [\d,]+ m/, ''),
    headline: `VÃO MÁXIMO ${figure(span, 'm')} m`,
    checksInDetailsOnly: true,
    values: {
      span_m: span,
      ...(study.withoutCamber !== undefined && { span_no_camber_m: study.withoutCamber }),
      ...Object.fromEntries(ownLimits),
      ...report.values,
    },
    summary: [loads, ...summaryOf(study, stoppedBy), ...rest],
  };
}

/** With no `h` a run tries every depth, so the search starts from the answer for the depth that goes farthest. */
function guessFor(slab: SpanningSlab, values: Values, run: SpanRunner): number | undefined {
  const h = values['h'] === undefined ? run(slab.span.longest)?.asBuilt()['h'] : undefined;
  return h === undefined ? undefined : longestOf(slab, runner(slab, { ...values, h }))?.span;
}

/** Handed back to Prumo, `h` would jump to the deepest slab. The nearest ordinary depths make a better fix. */
function otherDepths({ span }: SpanningSlab, { h }: Values): Values[] {
  if (typeof h !== 'number') return [];
  const nearest = span.depths.toSorted((a, b) => Math.abs(a - h) - Math.abs(b - h));
  return [...nearest, undefined].map((depth) => ({ h: depth }));
}

function longestSpanOf(slab: SpanningSlab, values: Values): Result {
  const run = runner(slab, values);
  const longest = longestOf(slab, run, guessFor(slab, values, run));
  if (!longest) {
    const failure = shortSpanResult(slab, values);
    const { report } = failure;
    return {
      ...failure,
      report: { ...report, headline: 'NENHUM VÃO ATENDE', values: { span_m: 0, ...report.values } },
      lastResorts: () => [...otherDepths(slab, values), ...failure.lastResorts()],
    };
  }
  const { span, result: found } = longest;
  const atLongest = withSpan(slab, values, span);
  const study = studySpans(slab, values, longest);
  const beyond = span + SPAN_STEP / 2 < slab.span.longest ? run(span + SPAN_STEP) : undefined;
  const report = reportAt(span, found.report, study, beyond && governing(beyond.report.checks));
  const square = isSquarePanel(slab, values) ? ['painel quadrado'] : [];
  return {
    ...found,
    report: { ...report, requires: [...square, ...report.requires] },
    drawings: () => [drawSpanChart(span, study.curves(), found.report.summary[0] ?? '')],
    // The camber belongs to one span, so it stays Prumo's to choose.
    asBuilt: () => ({ ...found.asBuilt(), contraflecha: values['contraflecha'] }),
    links: () => [{ id: 'laje', label: 'Ver esta laje', command: writeCommand(slab, atLongest), featured: true }],
  };
}

export const longestSpanCommand = (slab: SpanningSlab): LoadedCommand =>
  withRun(longestSpanDeclaration(slab), (values) => longestSpanOf(slab, values));
