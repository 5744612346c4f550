// `npm run bench`: prints the tables of docs/performance.md. `--write` puts them there; `--quick` takes fewer samples.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { measureCommands, type CommandFigures } from './commands.js';
import { costSection } from './cost.js';
import { openDesk } from './desk.js';
import { measureFunctions } from './functions.js';
import { figure, table, withSection } from './markdown.js';
import { soak } from './soak.js';
import * as targets from './targets.js';
import { FULL, QUICK, type Effort } from './timing.js';
import { openWorld } from './world.js';

const PAGE = 'docs/performance.md';

const hardware = (): string =>
  `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GB, ` +
  `${process.platform} ${process.arch}, Node ${process.versions.node}; load average ${loadavg()[0]?.toFixed(1)} at the start.`;

const targetTable = (all: readonly targets.Target[]): string =>
  table(
    ['Target', 'Measured', 'Limit', 'Met', 'Case'],
    all.map((target) => {
      const { name, value, limit, unit, note = '' } = target;
      const amounts = [value, limit].map((amount) => (Number.isNaN(amount) ? '' : `${figure(amount)} ${unit}`.trim()));
      return [name, ...amounts, targets.isMet(target) ? 'yes' : '**no**', note];
    }),
  );

const commandTable = (figures: readonly CommandFigures[]): string =>
  table(
    ['Command', 'Calculation', 'Drawing', 'Reply', 'Cold calculation', 'Cold drawing', 'Cold reply', 'PNG, kB'],
    figures.map(({ text, warm, cold, pictureKilobytes }) => [
      `\`${text}\``,
      ...[warm, cold].flatMap(({ calculationMs, drawingMs, replyMs }) =>
        [calculationMs, drawingMs, replyMs].map(figure),
      ),
      figure(pictureKilobytes),
    ]),
  );

async function step<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
  console.error(`${process.uptime().toFixed(0).padStart(4)} s  ${name}`);
  return work();
}

async function measure(folder: string, effort: Effort): Promise<Record<string, string>> {
  const machine = hardware();
  const coldFolder = join(folder, 'cold');
  const [desk, world] = await Promise.all([openDesk(join(folder, 'warm')), openWorld()]);
  try {
    // First, while this process is small: starting another from a large one takes 20 ms more.
    const colds = await step('cold replies', () => targets.coldTargets(coldFolder, effort));
    const functions = await step('functions', () => measureFunctions(world, effort));
    const calculations = await step('calculations', () => targets.calculationTargets(effort));
    const replies = await step('replies', () => targets.replyTargets(desk, effort));
    const documents = await step('documents', () => targets.documentTargets(desk, effort));
    const commands = await step('each command', () => measureCommands(desk, coldFolder, effort));
    const history = await step('long history', () => targets.historyTarget(desk, effort));
    const soaked = await step('mixed messages', () => soak(world, effort.conversations));
    return {
      hardware: machine,
      targets: targetTable([
        ...replies,
        ...colds,
        ...documents,
        ...targets.commandTargets(commands),
        ...targets.functionTargets(functions),
        history,
        ...targets.soakTargets(soaked, effort),
      ]),
      calculations: targetTable(calculations),
      commands: commandTable(commands),
      cost: costSection(functions),
    };
  } finally {
    await Promise.all([desk.close(), world.close()]);
  }
}

process.env['AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED'] = 'true';
const { values } = parseArgs({ options: { quick: { type: 'boolean' }, write: { type: 'boolean' } } });
if (values.quick && values.write) throw new Error(`${PAGE} takes only the figures of a full run.`);

const folder = mkdtempSync(join(tmpdir(), 'prumo-bench-'));
try {
  const sections = Object.entries(await measure(folder, values.quick ? QUICK : FULL));
  console.log(`\n${sections.map(([, content]) => content).join('\n\n')}\n\nDone in ${process.uptime().toFixed(0)} s.`);
  if (values.write) {
    writeFileSync(
      PAGE,
      sections.reduce((page, [name, content]) => withSection(page, name, content), readFileSync(PAGE, 'utf8')),
    );
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
