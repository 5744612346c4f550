// Runs what the command line asks for, loading only the code that this needs.
import { PROGRAM } from '../core/program.js';
import { readArguments, USAGE } from './arguments.js';
import { runChat } from './chat.js';
import { readEnvironment, SetupError } from '../wiring/environment.js';

async function run(args: readonly string[]): Promise<number> {
  const invocation = readArguments(args);
  switch (invocation.kind) {
    case 'help':
      process.stdout.write(USAGE);
      return 0;
    case 'version':
      process.stdout.write(`${PROGRAM}\n`);
      return 0;
    case 'serve':
      return (await import('./serve.js')).serve(invocation.port);
    case 'register': {
      const { register } = await import('../wiring/register.js');
      await register({ ...invocation, environment: readEnvironment(process.env), say: console.log });
      return 0;
    }
    case 'chat':
      return runChat(invocation);
  }
}

/** Gives the exit code. */
export async function main(args: readonly string[]): Promise<number> {
  try {
    return await run(args);
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    process.stderr.write(`prumo: ${error.message}\n`);
    return 1;
  }
}
