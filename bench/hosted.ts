// Runs a built Lambda function under host.ts.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import type { Memory } from './host.js';

/** A built Lambda bundle in a process of its own. */
export interface Hosted {
  /** Throws unless the function answers 200. */
  invoke(event: unknown): Promise<void>;
  memory(): Promise<Memory>;
  stop(): Promise<void>;
}

/** A V8 flag voids the code cache of Node's own modules, which slows a cold start, so flags are only for weighing memory. */
export function host(name: string, env: NodeJS.ProcessEnv, execArgv: string[] = []): Hosted {
  const child = fork('dist/tools/host.mjs', [`dist/lambda/${name}.mjs`], {
    env,
    execArgv,
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  const exited = once(child, 'exit');
  const waiting = new Map<number, { resolve: (result: unknown) => void; reject: (error: Error) => void }>();
  child.on('message', ({ id, result }: { id: number; result: unknown }) => {
    waiting.get(id)?.resolve(result);
    waiting.delete(id);
  });
  child.on('exit', () => waiting.forEach(({ reject }) => reject(new Error(`The ${name} function crashed.`))));
  let lastId = 0;
  const call = (event?: unknown): Promise<unknown> =>
    new Promise((resolve, reject) => {
      waiting.set(++lastId, { resolve, reject });
      child.send({ id: lastId, event });
    });
  return {
    async invoke(event) {
      const { statusCode } = (await call(event)) as { statusCode: number };
      if (statusCode !== 200) throw new Error(`The ${name} function answered ${statusCode}.`);
    },
    memory: () => call() as Promise<Memory>,
    async stop() {
      if (child.connected) child.disconnect();
      await exited;
    },
  };
}
