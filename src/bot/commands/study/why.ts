// /porque: the check that decides a verdict, where it comes from and what drives it.
import { failures, governing, type Check } from '../../../core/check.js';
import { listed } from '../../../core/format.js';
import { chaptersOf, workingOf } from '../../../core/lesson.js';
import { printCheck } from '../../../core/print.js';
import { verdictOf, type Report } from '../../../core/report.js';
import { commandButton } from '../../conversation/button-data.js';
import { pagedReply } from '../../conversation/paging.js';
import { bold, type Line, type RichText } from '../../rich-text.js';
import { checkLine, fixLines, verdictLines, withClause } from '../../views/lines.js';
import type { Calculation } from '../calculation.js';
import { defineChat } from '../chat-command.js';
import { ENTRY_ARGUMENT, idAndPage } from '../entry-argument.js';
import { findTerm, termOfCheck } from './glossary/find.js';
import type { Term } from './glossary/term.js';

const MOST_OTHERS = 8;
const MOST_FIGURES = 6;

const KINDS: Readonly<Record<Check['kind'], string>> = {
  strength: 'É uma verificação de resistência: falta a segurança exigida contra a ruptura.',
  service: 'É uma verificação de serviço: trata do comportamento em uso, e é tão obrigatória quanto as de resistência.',
  detailing: 'É uma regra construtiva, obrigatória mesmo que a resistência sobre.',
};

/** A member that is also checked in compression bends as a column does, and other things drive that. */
const termFor = ({ checks }: Report, check: Check): Term | undefined =>
  check.id === 'bending' && checks.some(({ id }) => id === 'axial') ? findTerm('flexão composta') : termOfCheck(check);

/** The figures that lead to a check: those that its term names, or else the last of its group. */
function trail(report: Report, check: Check): Line[] {
  const steps = chaptersOf(report).find(({ checks }) => checks.includes(check))?.steps ?? [];
  const symbols = termFor(report, check)?.steps ?? [];
  const named = steps.filter(({ symbol }) => symbols.includes(symbol));
  const shown = named.length > 0 || check.kind === 'detailing' ? named : steps.slice(-3);
  return shown
    .slice(-MOST_FIGURES)
    .map((step) => [
      `• ${step.purpose.split(/[:;,]|\.$/)[0]}: ${step.symbol} = ${workingOf(step).result}${step.remark === undefined ? '' : ` (${step.remark})`}`,
    ]);
}

function otherFailures({ checks }: Report, decisive: Check): Line[] {
  const others = failures(checks).filter((check) => check !== decisive);
  const rest = others.length > MOST_OTHERS ? [[`e mais ${others.length - MOST_OTHERS}, em /detalhes`]] : [];
  return others.length === 0
    ? []
    : [[], [bold('Também não atende')], ...others.slice(0, MOST_OTHERS).map((check) => checkLine(check)), ...rest];
}

function whyText(calculation: Calculation): RichText {
  const { report } = calculation;
  if (report.checks.length === 0)
    return [...verdictLines(calculation), ['Este resultado não tem verificações a explicar.']];
  const check = governing(report.checks);
  const term = termFor(report, check);
  const figures = trail(report, check);
  const passes = verdictOf(report) === 'pass';
  const fix = fixLines(calculation);
  return [
    ...verdictLines(calculation),
    [],
    [bold(passes ? `Nada falhou. O mais perto do limite, com ${printCheck(check).percent}:` : 'O que reprova')],
    withClause(check),
    ...(term ? [[term.text]] : []),
    ...(passes ? [] : [[KINDS[check.kind]]]),
    ...(figures.length > 0 ? [[], [bold('De onde vem')], ...figures] : []),
    ...(term?.drivers !== undefined && !passes ? [[], [bold('O que pesa')], [term.drivers]] : []),
    ...otherFailures(report, check),
    ...(fix.length > 0 ? [[], ...fix] : []),
    ...(passes && report.notChecked.length > 0 ? [[], [`Não verificado: ${listed(report.notChecked)}.`]] : []),
  ];
}

export const whyCommand = defineChat({
  name: 'porque',
  summary: 'Explica por que um cálculo não passou, ou o que está mais perto do limite',
  examples: ['/porque'],
  options: {},
  argument: ENTRY_ARGUMENT,
  async run({ argument }, context) {
    const { id, page } = idAndPage(argument);
    const { entry, calculation, drift } = await context.recall(id);
    const commandFor = (target: number): string => `/porque ${entry.id} ${target}`;
    const reply = pagedReply(whyText(calculation), { page, commandFor, heading: drift, id: entry.id });
    const next = [
      ...(calculation.fix ? [commandButton('Aplicar a correção', `/corrigir ${entry.id}`)] : []),
      commandButton('Passo a passo', `/passos ${entry.id}`),
    ];
    return { ...reply, buttons: [...reply.buttons, next] };
  },
});
