// One try of a search.
import { Refusal } from '../../core/refusal.js';
import { verdictOf } from '../../core/report.js';
import type { Values } from '../syntax/read-options.js';
import type { LoadedCommand, Result } from './command.js';

/** The result, or nothing where these values are refused. */
export function attempt(command: LoadedCommand, values: Values): Result | undefined {
  try {
    return command.run(values);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

export const passes = (result: Result | undefined): result is Result =>
  result !== undefined && verdictOf(result.report) === 'pass';
