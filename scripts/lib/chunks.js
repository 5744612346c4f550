// Two esbuild plugins that keep a cold start to few files and to the code that it runs. Neither changes what the code does.
import { readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { inRoot } from './paths.js';

const DOOR_IMPORT = /^import \{([^}]+)\} from '(\.[^']*)\/index\.js';/gm;
const RE_EXPORT = /^export \{([^}]+)\} from '([^']+)';/gm;

const namesIn = (list) =>
  list
    .split(',')
    .map((name) => name.trim())
    .filter((name) => name !== '' && !name.startsWith('type '));

/** The file in which a name of a folder's index.ts is written, as a path from wherever `folder` is. */
function homeOf(name, folder, from) {
  const door = readFileSync(join(from, folder, 'index.ts'), 'utf8');
  const [, , file = './index.js'] =
    [...door.matchAll(RE_EXPORT)].find(([, list]) => namesIn(list).includes(name)) ?? [];
  return file.endsWith('/index.js') && file !== './index.js'
    ? homeOf(name, `${folder}/${posix.dirname(file)}`, from)
    : `${folder}/${file}`;
}

/** esbuild loads all that an index.ts re-exports for whoever imports one name from it, so imports go straight to the file. */
export const pastDoors = {
  name: 'past-doors',
  setup(build) {
    build.onLoad({ filter: /\.ts$/, namespace: 'file' }, ({ path }) => ({
      loader: 'ts',
      contents: readFileSync(path, 'utf8').replace(DOOR_IMPORT, (_, list, folder) =>
        namesIn(list)
          .map((name) => `import { ${name} } from '${homeOf(name, folder, dirname(path))}';`)
          .join(''),
      ),
    }));
  },
};

/** These import lazily what must run before the trunk has loaded. */
const STARTERS = /^(src.cli.prumo\.ts|bench.)/;

/**
 * esbuild makes a file for each set of lazy modules that share code, even code that is loaded before any of them, and
 * Node takes a few milliseconds over each file. Once every lazy module imports the trunk, the trunk stays in one piece.
 */
export const lazyAfter = (trunk) => ({
  name: 'lazy-after',
  setup(build) {
    build.onResolve({ filter: /^(\.|@aws-sdk\/|@smithy\/)/ }, async ({ kind, path, importer, resolveDir }) => {
      if (kind !== 'dynamic-import' || STARTERS.test(importer.slice(inRoot().length))) return undefined;
      const target = await build.resolve(path, { kind: 'import-statement', resolveDir });
      return target.external || target.errors.length > 0 ? undefined : { path: target.path, namespace: 'lazy' };
    });
    build.onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => ({
      contents: `import ${JSON.stringify(inRoot(trunk))}; export * from ${JSON.stringify(path)};`,
      resolveDir: inRoot(),
    }));
  },
});
