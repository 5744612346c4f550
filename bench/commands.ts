// Times every command of the registry.
import { COMMANDS, type Command } from '../src/bot/commands/registry.js';
import type { Reply } from '../src/bot/messages.js';
import { pathOf } from '../src/bot/syntax/command-spec.js';
import { HEADLINE, REPRESENTATIVES } from './cases.js';
import { coldReply, coldStages } from './cold.js';
import type { Desk } from './desk.js';
import type { ColdStages } from './probe.js';
import { calculation, drawing } from './stages.js';
import { warm, type Effort } from './timing.js';

export interface CommandFigures {
  readonly command: Command;
  readonly text: string;
  readonly warm: Partial<ColdStages> & { readonly replyMs: number };
  readonly cold: Partial<ColdStages> & { readonly replyMs?: number };
  /** Of its largest picture. */
  readonly pictureKilobytes: number | undefined;
}

function pictureKilobytes({ files }: Reply): number | undefined {
  const sizes = files.filter(({ mediaType }) => mediaType === 'image/png').map(({ bytes }) => bytes.length / 1000);
  return sizes.length > 0 ? Math.max(...sizes) : undefined;
}

async function warmStages(text: string, effort: Effort): Promise<ColdStages> {
  const calculated = calculation(text);
  const brief = { ...effort, sampleMs: effort.sampleMs / 4 };
  return {
    calculationMs: await warm(() => calculation(text), brief),
    drawingMs: await warm(() => drawing(calculated), brief),
  };
}

/** The first example that is answered. Some name an entry that this conversation does not have. */
async function firstAnswered(desk: Desk, command: Command): Promise<{ text: string; reply: Reply } | undefined> {
  for (const text of command.examples) {
    const reply = await desk.ask(pathOf(command), text);
    if (!reply.refusal) return { text, reply };
  }
  return undefined;
}

/** Each command of the registry, by its own example. One that is not a calculation follows the headline slab. */
export async function measureCommands(desk: Desk, dataFolder: string, effort: Effort): Promise<CommandFigures[]> {
  const figures: CommandFigures[] = [];
  for (const command of COMMANDS) {
    const calculates = command.kind === 'calculation';
    if (!calculates) await desk.ask(pathOf(command), `${HEADLINE} nome:L1`);
    const example = await firstAnswered(desk, command);
    if (!example) continue;
    const { text, reply } = example;
    const sampling = calculates ? effort : { ...effort, sampleMs: effort.sampleMs / 4 };
    const replyMs = await warm(() => desk.ask(pathOf(command), text), sampling);
    const isCold = calculates && effort.coldCommands && REPRESENTATIVES.map(pathOf).includes(pathOf(command));
    figures.push({
      command,
      text,
      warm: { ...(calculates && (await warmStages(text, effort))), replyMs },
      cold: isCold ? { ...(await coldStages(text)), replyMs: (await coldReply(text, dataFolder)).ms } : {},
      pictureKilobytes: pictureKilobytes(reply),
    });
  }
  return figures;
}
