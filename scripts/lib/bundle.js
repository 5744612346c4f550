// Bundles TypeScript sources with esbuild.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { lazyAfter, pastDoors } from './chunks.js';
import { inRoot, ROOT } from './paths.js';

const BANNER = [
  // CommonJS packages inside an ES module bundle still call `require`.
  "import { createRequire as __createRequire } from 'node:module';",
  'const require = __createRequire(import.meta.url);',
  // Newer versions of Node warn of what telegraf and dynalite call, which would break up the logs' JSON.
  'process.noDeprecation = true;',
].join('');

const isFile = (input) => !input.startsWith('lazy:');

/** These find their own native modules, so they stay in node_modules. */
const LEVELDB_LOADER = 'classic-level/binding.js';
const NATIVE_LOADERS = [LEVELDB_LOADER, '@resvg/resvg-js'];

/** As a hundred loose files, the embedded store would take longer to start than the bot does. */
const wholeDynalite = {
  name: 'whole-dynalite',
  setup(build) {
    build.onResolve({ filter: /^\.\/binding$/ }, ({ importer }) =>
      importer.includes('classic-level') ? { path: LEVELDB_LOADER, external: true } : undefined,
    );
    // It names its actions at run time, and esbuild finds such files only by their whole names.
    build.onLoad({ filter: /dynalite.index\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replaceAll("/' + action)", "/' + action + '.js')"),
    }));
  },
};

/** The gateway's libraries try these inside a `catch`. */
const OPTIONAL_ACCELERATORS = ['zlib-sync', 'bufferutil', 'utf-8-validate'];

/** The sources of an output and of all that it imports at once. */
const sourcesFrom = (outputs, path) => [
  ...Object.keys(outputs[path]?.inputs ?? {}),
  ...(outputs[path]?.imports ?? []).flatMap((next) =>
    next.kind === 'import-statement' ? sourcesFrom(outputs, next.path) : [],
  ),
];

/**
 * Bundles one entry point as NAME.mjs, with what it imports lazily in NAME-HASH.mjs. All lie in one folder, because each
 * finds its assets beside itself. `trunk` is the source that every reply loads. Gives the files by name, the paths of
 * the sources used, and those of them that are loaded at the start.
 */
export async function bundle(name, source, { trunk, ...options } = {}) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: { [name]: source },
    outdir: inRoot('dist'),
    outExtension: { '.js': '.mjs' },
    chunkNames: `${name}-[hash]`,
    bundle: true,
    splitting: true,
    platform: 'node',
    format: 'esm',
    target: 'node20.19',
    mainFields: ['module', 'main'],
    // Names are kept whole, so that stack traces read well.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 500,
    legalComments: 'none',
    banner: { js: BANNER },
    define: { __dirname: 'import.meta.dirname', __filename: 'import.meta.filename' },
    external: [...NATIVE_LOADERS, ...OPTIONAL_ACCELERATORS],
    alias: {
      // telegraf's node-fetch takes Node's own URL wherever there is one, so this 290 kB stand-in would load for nothing.
      'whatwg-url': 'node:url',
      // Its source, unlike its build, leaves out the decompositions that are not used.
      'ml-matrix': './node_modules/ml-matrix/src/index.js',
    },
    plugins: trunk ? [pastDoors, lazyAfter(trunk), wholeDynalite] : [],
    preserveSymlinks: true,
    metafile: true,
    write: false,
    logLevel: 'silent',
    ...options,
  });
  return {
    files: outputFiles.map(({ path, contents }) => [basename(path), contents]),
    inputs: Object.values(metafile.outputs)
      .flatMap(({ inputs }) => Object.keys(inputs))
      .filter(isFile),
    loadedFirst: sourcesFrom(metafile.outputs, `dist/${name}.mjs`),
  };
}
