// The terminal as a platform: one answer to the command line's message, or a chat on standard input.
import { accessSync, constants, mkdirSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Log } from '../bot/log.js';
import type { Result, Terminal } from '../bot/terminal/chat.js';
import { fileSaver, type SaveFile } from '../bot/terminal/files.js';
import { typedMessages } from '../bot/terminal/lines.js';
import { inert } from '../bot/terminal/text.js';
import { readStorageSettings, SetupError } from '../wiring/environment.js';
import type { ChatInvocation } from './arguments.js';
import { complain, dataFolderOf, openStorage } from './store/storage.js';

const EXIT_CODES: Record<Result, number> = { answered: 0, failed: 1, refused: 2 };

/** Standard output belongs to the replies, and these already tell of whatever is less than an error. */
const quietLog: Log = {
  info: () => undefined,
  warn: () => undefined,
  error: (event, fields) => complain(event, JSON.stringify(fields ?? {})),
};

function isWritable(folder: string): boolean {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** 2026-03-09. Formatting it by locale would add 25 ms to a cold reply. */
function localDate(now = new Date()): string {
  return [now.getFullYear(), now.getMonth() + 1, now.getDate()].map((part) => String(part).padStart(2, '0')).join('-');
}

/** Without --out, a folder for each day inside the data folder, or a temporary one if that cannot be written. */
function saverFor({ out, json }: ChatInvocation, dataFolder: string): SaveFile | undefined {
  if (out !== undefined) {
    if (isWritable(out)) return fileSaver(out);
    throw new SetupError(`Não consigo gravar em ${inert(out)}. Indique outra pasta em --out.`);
  }
  if (json) return undefined;
  let save: SaveFile | undefined;
  return (file) => {
    const today = join(dataFolder, 'files', localDate());
    save ??= fileSaver(isWritable(today) ? today : mkdtempSync(join(tmpdir(), 'prumo-')));
    return save(file);
  };
}

/** One answer, or a chat on standard input. A refusal inside a chat does not change the exit code. */
export async function runChat(invocation: ChatInvocation): Promise<number> {
  const { stdin, stdout, stderr } = process;
  const { message, json } = invocation;
  const settings = readStorageSettings(process.env);
  const terminal: Terminal = {
    json,
    colour: stdout.isTTY && stdout.hasColors(),
    saveFile: saverFor(invocation, dataFolderOf(settings)),
    write: (text) => stdout.write(text),
    complain,
  };
  // A reader that has had enough, such as `head`, ends the chat.
  let hasReader = true;
  stdout.on('error', () => (hasReader = false));

  // The bot is imported only now, so that it loads while the store's thread does.
  const [storage, { botOn }, { answer }] = await Promise.all([
    openStorage(settings),
    import('../wiring/services.js'),
    import('../bot/terminal/chat.js'),
  ]);
  const bot = botOn(storage.store, quietLog);
  try {
    if (message !== undefined) return EXIT_CODES[await answer(bot, message, terminal)];
    let exitCode = 0;
    for await (const line of typedMessages(stdin, stdin.isTTY ? stderr : undefined)) {
      if ((await answer(bot, line, terminal)) === 'failed') exitCode = EXIT_CODES.failed;
      if (!hasReader) break;
      if (!json && !stdin.isTTY) stdout.write('\n');
    }
    return exitCode;
  } finally {
    await storage.tidy();
    await storage.close();
  }
}
