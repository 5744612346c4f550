// How a calculation is declared, and what one run of it gives.
import { lazy } from '../../core/lazy.js';
import type { Report } from '../../core/report.js';
import type { Drawing } from '../../render/drawing.js';
import type { Part } from '../../render/part.js';
import type { CommandSpec } from '../syntax/command-spec.js';
import { nameOption } from '../syntax/name-option.js';
import type { OptionSet, ValuesOf } from '../syntax/option.js';
import type { Values } from '../syntax/read-options.js';

/** Another calculation that this one leads to: a member of a floor, a system in a comparison. */
export interface Link {
  /** What `/ver` takes: "V3". Short and ASCII. */
  readonly id: string;
  readonly label: string;
  /** A whole command. If it lacks a required option, the bot asks for it. */
  readonly command: string;
  /** Gets a button under the reply. */
  readonly featured?: boolean;
}

/** Rows of text and numbers that go with the reply as a CSV file. */
export interface Spreadsheet {
  readonly name: string;
  readonly rows: readonly (readonly (string | number)[])[];
  /** People cut or order from it, so a failure goes out without it. */
  readonly isForBuilding?: boolean;
}

/** Values to change. `undefined` hands an option back to Prumo. */
export type Changes<Options extends OptionSet> = {
  readonly [Name in keyof Options]?: ValuesOf<Options>[Name] | undefined;
};

/** How `/vaomax` and `/tabela` vary a slab. */
export interface SpanControls<Changed = Values, Given = Values> {
  /** The options that hold the span, which those commands do not take. */
  readonly options: readonly string[];
  /** The values that give the slab this span. */
  readonly at: (span: number, values: Given) => Changed;
  readonly shortest: number;
  readonly longest: number;
  /** The ordinary values of `h`, one for each row of a table. */
  readonly depths: readonly number[];
  /** Whether a shorter span leaves the same structure, and so may be offered as a fix. Without it, it always does. */
  readonly mayShorten?: (values: Given) => boolean;
  /** Whether its loads were given span by span, which leaves none to find a longest span for. */
  readonly isLoadedBySpan?: (values: Given) => boolean;
}

/** All that it takes to parse a calculation, explain it and ask for its data. It needs none of the engineering. */
interface Declaration<Options extends OptionSet> extends CommandSpec<Options> {
  readonly span?: NoInfer<SpanControls<Changes<Options>, Changes<Options>>>;
  /** What to tell someone whose calculation is past the budget of work. */
  readonly simplify?: string;
}

/** How a declared member is calculated, drawn and mended. */
interface Workings<Options extends OptionSet, Detail> {
  calculate(values: ValuesOf<Options>): Report<Detail>;
  /** The first goes with the reply; the others are a tap away, and in the PDF. */
  draw(report: Report<Detail>): readonly Drawing[];
  /** The member as built: a value for each option that has a `sizingRank`. Typed back, they give the same member. */
  asBuilt?(report: Report<Detail>): Changes<Options>;
  /** Changes to try, nearest first, when no other size, steel or camber passes. */
  lastResorts?(values: ValuesOf<Options>, report: Report<Detail>): Iterable<Changes<Options>>;
  /** Whether it takes so long to calculate that the search for a fix gets one try. */
  isCostly?(report: Report<Detail>): boolean;
  /** Whether its size is one to offer as a fix only when no other passes. */
  isMisshapen?(report: Report<Detail>): boolean;
  links?(values: ValuesOf<Options>, report: Report<Detail>): readonly Link[];
  /** Every member of a building. Documents put the equal ones together. */
  parts?(report: Report<Detail>): readonly Part[];
  spreadsheets?(report: Report<Detail>): readonly Spreadsheet[];
}

/** One run of a declaration, with its types erased. All but the report is lazy. */
export interface Result {
  readonly report: Report;
  drawings(): readonly Drawing[];
  asBuilt(): Values;
  lastResorts(): Iterable<Values>;
  readonly isCostly?: boolean | undefined;
  readonly isMisshapen?: boolean | undefined;
  links(): readonly Link[];
  /** Only a building has it. */
  readonly parts?: (() => readonly Part[]) | undefined;
  spreadsheets(): readonly Spreadsheet[];
}

/** A declaration, with its types erased. */
export interface CalculationSpec extends CommandSpec {
  readonly kind: 'calculation';
  readonly span?: SpanControls | undefined;
  readonly simplify?: string;
}

/** A calculation as the bot lists it. Its code is loaded when it is first needed, which spares a cold start the others'. */
export interface CalculationCommand extends CalculationSpec {
  load(): Promise<LoadedCommand>;
}

export interface LoadedCommand extends CalculationCommand {
  /** Takes values read by this command's own options, the required ones included. */
  run(values: Values): Result;
}

export interface Declared<Options extends OptionSet> extends CalculationSpec {
  readonly options: Options;
}

export const declareCalculation = <Options extends OptionSet>(
  declaration: Declaration<Options>,
): Declared<Options> => ({
  ...declaration,
  kind: 'calculation',
  options: { ...declaration.options, nome: nameOption },
  span: declaration.span as SpanControls | undefined,
});

export function withRun(declaration: CalculationSpec, run: LoadedCommand['run']): LoadedCommand {
  const command = { ...declaration, run, load: (): Promise<LoadedCommand> => Promise.resolve(command) };
  return command;
}

export function defineCalculation<Options extends OptionSet, Detail>(
  declaration: Declared<Options>,
  workings: Workings<Options, Detail>,
): LoadedCommand {
  return withRun(declaration, (erased) => {
    const values = erased as ValuesOf<Options>;
    const report = workings.calculate(values);
    return {
      report,
      drawings: () => workings.draw(report),
      asBuilt: () => workings.asBuilt?.(report) ?? {},
      lastResorts: () => workings.lastResorts?.(values, report) ?? [],
      isCostly: workings.isCostly?.(report),
      isMisshapen: workings.isMisshapen?.(report),
      links: () => workings.links?.(values, report) ?? [],
      parts: workings.parts && lazy(() => workings.parts?.(report) ?? []),
      spreadsheets: () => workings.spreadsheets?.(report) ?? [],
    };
  });
}
