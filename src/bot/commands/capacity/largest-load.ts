// /cargamax: a member's own command, with its load as the answer.
import { failures } from '../../../core/check.js';
import { decimal, measure } from '../../../core/format.js';
import { when } from '../../../core/lists.js';
import { roundDownTo } from '../../../core/units.js';
import { writeCommand } from '../../syntax/command-spec.js';
import { writeNumber } from '../../syntax/numbers.js';
import { describeValue } from '../../syntax/option.js';
import type { Values } from '../../syntax/read-options.js';
import { attempt, passes } from '../attempt.js';
import { withRun, type LoadedCommand, type Result } from '../command.js';
import { nearestFix } from '../fix.js';
import { largestLoadDeclaration } from './declaration.js';
import { capacityOf, passingRange, type Capacity, type LoadScale } from './load-search.js';
import { questionFor, type SoughtLoad } from './sought-loads.js';

const MOST_NAMED = 3;
const CHOSEN_STEEL = 'Só vale com o que está em “Exige”. Para uma peça já feita, informe a altura e o aço dela.';

function scaleOf(member: LoadedCommand, values: Values, sought: SoughtLoad): LoadScale {
  const { option, stepsPerUnit, least, most } = sought;
  return {
    member,
    at: (steps) => ({ ...values, [option]: member.options[option]?.read(writeNumber(steps / stepsPerUnit)) }),
    least: least * stepsPerUnit,
    most: most * stepsPerUnit,
  };
}

function whatStops({ beyond }: Capacity, isAtMost: boolean): string {
  const failing = failures(beyond?.report.checks ?? []).map(({ label }) =>
    label.replace(/^./, (first) => first.toLowerCase()),
  );
  if (failing.length > 0) return `Com mais carga falha: ${failing.slice(0, MOST_NAMED).join('; ')}`;
  return isAtMost ? 'É a maior carga que o Prumo calcula para esta peça' : 'Acima disso, nem toda carga atende';
}

function capacityResult(scale: LoadScale, capacity: Capacity, sought: SoughtLoad, link: string): Result {
  const { result, steps, kept } = capacity;
  const { report } = result;
  const load = steps / sought.stepsPerUnit;
  const [siteUnit, siteSize] = sought.onSite;
  const onSite = `${decimal(roundDownTo(load / siteSize, 0.1), 1)} ${siteUnit}`;
  const command = writeCommand(scale.member, { ...scale.at(steps), ...kept });
  const forLighterLoads = Object.entries(scale.member.options).flatMap(([name, option]) =>
    kept[name] === undefined ? [] : `${name} ${describeValue(option, kept[name])}, pelas cargas menores`,
  );
  const restsOnChoices = report.sizeChosen || report.requires.length + forLighterLoads.length > 0;
  return {
    ...result,
    report: {
      ...report,
      headline: `CARGA MÁXIMA ${measure(load, sought.unit)}`,
      given: forLighterLoads.length > 0 ? scale.member.run(scale.at(scale.least)).report.given : report.given,
      requires: [...when(report.sizeChosen, report.size), ...report.requires, ...forLighterLoads],
      values: { ...report.values, [sought.key]: load },
      summary: [
        `${whatStops(capacity, steps === scale.most)}\n${sought.name} de até ${onSite}, ${sought.scope}`,
        ...report.summary,
      ],
      warnings: [...when(restsOnChoices, CHOSEN_STEEL), ...report.warnings],
    },
    drawings: () => result.drawings().slice(0, 1),
    links: () => [{ id: 'peca', label: link, command, featured: true }],
  };
}

function rangeNote(scale: LoadScale, { name, unit, stepsPerUnit, mayHelp }: SoughtLoad): string[] {
  const [from, to] = (mayHelp ? passingRange(scale) : undefined) ?? [];
  if (from === undefined || to === undefined) return [];
  const between = `entre ${decimal(from / stepsPerUnit)} e ${measure(to / stepsPerUnit, unit)}`;
  return [`Só atende com ${name.toLowerCase()} ${between}. Se parte dela é permanente, informe-a em ng.`];
}

function failureResult(scale: LoadScale, values: Values, failure: Result, sought: SoughtLoad): Result {
  const { member, at, least } = scale;
  const { report } = failure;
  return {
    ...failure,
    report: {
      ...report,
      headline: sought.mayHelp ? 'NÃO ATENDE COM CARGA NULA' : 'NÃO ATENDE NEM SEM SOBRECARGA',
      values: { ...report.values, [sought.key]: 0 },
      warnings: [...rangeNote(scale, sought), ...report.warnings],
    },
    // The member's own fix, for the load of its use where it has one: barely to stand would be no fix.
    *lastResorts() {
      const usual = attempt(member, values);
      const fix = usual && !passes(usual) ? nearestFix(member, values, usual) : nearestFix(member, at(least), failure);
      const handedBack = Object.fromEntries(Object.keys(values).map((name) => [name, undefined]));
      if (fix) yield { ...handedBack, ...fix.values, [sought.option]: undefined };
    },
    links: () => [],
  };
}

function largestLoadOf(member: LoadedCommand, values: Values): Result {
  const question = questionFor(member);
  const sought = question.sought(values);
  const scale = scaleOf(member, values, sought);
  const capacity = capacityOf(scale);
  return capacity
    ? capacityResult(scale, capacity, sought, question.link)
    : failureResult(scale, values, member.run(scale.at(scale.least)), sought);
}

export const largestLoadCommand = (member: LoadedCommand): LoadedCommand =>
  withRun(largestLoadDeclaration(member), (values) => largestLoadOf(member, values));
