// What each folder of dist/ holds, and how it is written.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, sep } from 'node:path';
import { bundle } from './bundle.js';
import { declarationsOf } from './declarations.js';
import { LAMBDA_RASTERISER } from './install.js';
import { licenseNotices } from './licenses.js';
import { inRoot } from './paths.js';

/** What the renderer and pdfkit read at run time, from beside the bundle. */
const ASSETS = {
  'resvg.wasm': 'node_modules/@resvg/resvg-wasm/index_bg.wasm',
  'Inter-Regular.ttf': 'node_modules/@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf',
  'Inter-Bold.ttf': 'node_modules/@expo-google-fonts/inter/700Bold/Inter_700Bold.ttf',
  'data.trie': 'node_modules/unicode-properties/data.trie',
};

/** What every reply loads: a function's own handler, and elsewhere the bot. */
const trunkOf = (source) => (source.startsWith('src/handlers/') ? source : 'src/wiring/services.ts');

function bundleAll(entries, options) {
  const present = Object.entries(entries).filter(([, source]) => existsSync(inRoot(source)));
  return Promise.all(present.map(([name, source]) => bundle(name, source, { trunk: trunkOf(source), ...options })));
}

const filesOf = (bundles) => bundles.flatMap(({ files }) => files);

/** Bundles that need no node_modules, with their assets. */
async function program(entries, assets = ASSETS, options = {}) {
  const bundles = await bundleAll(entries, options);
  return [
    ...filesOf(bundles),
    ...Object.entries(assets).map(([name, path]) => [name, readFileSync(inRoot(path))]),
    ['LICENSES.txt', licenseNotices([...bundles.flatMap(({ inputs }) => inputs), ...Object.values(assets)])],
  ];
}

/** Lambda has no node_modules: resvg's loader goes in the bundles, and finds its native module beside them. */
function functions() {
  const entries = {
    telegram: 'src/handlers/telegram.ts',
    discord: 'src/handlers/discord.ts',
    worker: 'src/handlers/worker.ts',
  };
  const native = existsSync(inRoot(LAMBDA_RASTERISER)) && { [basename(LAMBDA_RASTERISER)]: LAMBDA_RASTERISER };
  return program(entries, { ...ASSETS, ...native }, { external: ['*.node', '@resvg/resvg-js-*'] });
}

async function library() {
  const readable = { minifyWhitespace: false, minifySyntax: false, lineLimit: 0, banner: {} };
  const { files, inputs } = await bundle('index', 'src/index.ts', { ...readable, platform: 'neutral' });
  return [...files, ...(await declarationsOf('src/index.ts')), ['LICENSES.txt', licenseNotices(inputs)]];
}

const STORE_THREAD = { 'store-thread': 'src/cli/store/thread.ts' };

const INFRA_TOOLS = {
  deploy: 'infra/deploy.ts',
  register: 'infra/register.ts',
  'check-package': 'infra/check-package.ts',
};

const BUILDERS = {
  cli: () => program({ prumo: 'src/cli/prumo.ts', 'bot-thread': 'src/cli/threads/thread.ts', ...STORE_THREAD }),
  lambda: functions,
  library,
  tools: async () => [
    ...(await program({ bench: 'bench/main.ts', probe: 'bench/probe.ts', host: 'bench/host.ts', ...STORE_THREAD })),
    ...filesOf(await bundleAll(INFRA_TOOLS, { packages: 'external', trunk: undefined })),
  ],
};

/** Each file is renamed into place, so a program that starts meanwhile never reads half of one. */
function publish(target, files) {
  const draft = inRoot('dist', `.draft-${process.pid}`);
  for (const [name, contents] of files) {
    const path = inRoot('dist', target, name);
    const isScript = Buffer.from(contents.slice(0, 2)).toString() === '#!';
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, contents, { mode: isScript ? 0o755 : 0o644 });
    renameSync(draft, path);
  }
}

function prune(target, kept) {
  for (const name of readdirSync(inRoot('dist', target), { recursive: true })) {
    const path = inRoot('dist', target, name);
    if (statSync(path).isFile() && !kept.includes(name.replaceAll(sep, '/'))) rmSync(path);
  }
}

/** Builds dist/TARGET and gives the names of its files. */
export async function buildTarget(target) {
  const files = await BUILDERS[target]();
  const names = files.map(([name]) => name);
  publish(target, files);
  prune(target, names);
  return names;
}
