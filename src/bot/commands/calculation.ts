// Runs a command for a person: the result as it may go out, or a refusal that names the option at fault.
import { listed } from '../../core/format.js';
import { lazy, lazyFields } from '../../core/lazy.js';
import { Refusal } from '../../core/refusal.js';
import { releasable, verdictOf } from '../../core/report.js';
import { Allowance } from '../../core/work.js';
import { withoutBuildingParts } from '../../render/drawing.js';
import { checksOnly } from '../../render/part.js';
import { writeCommand } from '../syntax/command-spec.js';
import type { Values } from '../syntax/read-options.js';
import type { CalculationSpec, LoadedCommand, Result } from './command.js';
import { nearestFix, type Fix } from './fix.js';

/** A command that has been run: what every view of a result starts from. */
export interface Calculation extends Result {
  readonly command: LoadedCommand;
  readonly values: Values;
  /** The canonical command, which gives this result again. */
  readonly commandText: string;
  readonly name: string | undefined;
  /** For a failure, the nearest change that passes, if any does. It is searched for when first read. */
  readonly fix: Fix | undefined;
  /** The search for a fix was cut short, so one may well exist. */
  readonly fixWasCutShort: boolean;
}

/** Of a message's 10 s, the rest is for starting, drawing and sending. */
const MESSAGE_WORK = 7_500_000;
const CALCULATION_WORK = 6_000_000;

export const messageAllowance = (): Allowance => new Allowance(MESSAGE_WORK);

function refuseAsTooMuchWork({ simplify }: LoadedCommand): never {
  const advice = simplify ?? 'Diga a posição de cada carga, junte as que ficam próximas, ou informe as dimensões.';
  throw new Refusal('too_much_work', `São combinações demais para eu responder a tempo. ${advice}`);
}

/** It takes half of what remains, so that applying the fix, which searches again and then runs it, still fits. */
const searchForFix = (command: LoadedCommand, values: Values, failure: Result, allowance: Allowance) =>
  allowance.within<{ fix: Fix | undefined; wasCutShort: boolean }>(
    allowance.remaining / 2,
    () => ({ fix: nearestFix(command, values, failure), wasCutShort: failure.isCostly === true }),
    () => ({ fix: undefined, wasCutShort: true }),
  );

export function refuseIfIncomplete(command: CalculationSpec, values: Values): void {
  const missing = Object.entries(command.options).filter(
    ([name, option]) => option.required && values[name] === undefined,
  );
  if (missing.length === 0) return;
  const needs = missing.map(([name, option]) => `${name} (${option.help}${option.unit ? `, em ${option.unit}` : ''})`);
  throw new Refusal('missing_option', `${missing.length > 1 ? 'Faltam' : 'Falta'} ${listed(needs)}.`, {
    option: missing[0]?.[0],
    example: missing.map(([name, option]) => `${name}:${option.example}`).join(' '),
  });
}

/** Completes a refusal from the core. Any way round it changes what was typed, so it gets an example and no correction. */
function withExample(refusal: Refusal, command: LoadedCommand, values: Values): Refusal {
  const { option: name, suggestion } = refusal.details;
  const option = name === undefined ? undefined : command.options[name];
  if (name === undefined || !option) return refusal;
  const handedBack = option.sizingRank !== undefined && values[name] !== undefined ? 'auto' : undefined;
  const value = suggestion ?? (refusal.code === 'missing_option' ? option.example : handedBack);
  const message = refusal.message.startsWith(`${name}:`) ? refusal.message : `${name}: ${refusal.message}`;
  return new Refusal(refusal.code, message, { ...refusal.details, example: value && `${name}:${value}` });
}

/** Every way out starts from this, so that nothing of a failure looks ready to be built. */
function released(result: Result): Result {
  if (verdictOf(result.report) === 'pass') return result;
  return {
    ...result,
    report: releasable(result.report),
    drawings: () => withoutBuildingParts(result.drawings()),
    parts: result.parts && (() => checksOnly(result.parts?.() ?? [])),
    spreadsheets: () => result.spreadsheets().filter((sheet) => !sheet.isForBuilding),
  };
}

const laterFix = lazyFields<
  () => ReturnType<typeof searchForFix> | undefined,
  Pick<Calculation, 'fix' | 'fixWasCutShort'>
>({
  fix: (search) => search()?.fix,
  fixWasCutShort: (search) => search()?.wasCutShort === true,
});

/** Runs a command, or throws a `Refusal`. */
export function calculate(command: LoadedCommand, values: Values, allowance = messageAllowance()): Calculation {
  refuseIfIncomplete(command, values);
  let result: Result;
  try {
    result = allowance.within(
      CALCULATION_WORK,
      () => command.run(values),
      () => refuseAsTooMuchWork(command),
    );
  } catch (error) {
    throw error instanceof Refusal ? withExample(error, command, values) : error;
  }
  const search = lazy(() =>
    verdictOf(result.report) === 'fail' ? searchForFix(command, values, result, allowance) : undefined,
  );
  return Object.assign(laterFix(search), released(result), {
    command,
    values,
    commandText: writeCommand(command, values),
    name: typeof values['nome'] === 'string' ? values['nome'] : undefined,
  });
}
