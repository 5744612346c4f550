// Saves a reply's files to a folder.
import { mkdir, readdir, writeFile } from 'node:fs/promises';
import { parse, resolve } from 'node:path';
import type { Attachment } from '../messages.js';

/** Writes an attachment and gives its absolute path. */
export type SaveFile = (file: Attachment) => Promise<string>;

const isTaken = (error: unknown): boolean => error instanceof Error && 'code' in error && error.code === 'EEXIST';

/** Never replaces a file, even against another process: a name that is taken gets a number. */
export function fileSaver(folder: string): SaveFile {
  let taken: Set<string> | undefined;
  return async (file) => {
    await mkdir(folder, { recursive: true });
    // Trying each of a day's names on the disk would slow every reply down.
    taken ??= new Set(await readdir(folder).catch(() => []));
    const { name, ext } = parse(file.name);
    for (let number = 1; ; number++) {
      const numbered = number === 1 ? `${name}${ext}` : `${name}-${number}${ext}`;
      if (taken.has(numbered)) continue;
      taken.add(numbered);
      const path = resolve(folder, numbered);
      try {
        await writeFile(path, file.bytes, { flag: 'wx' });
        return path;
      } catch (error) {
        if (!isTaken(error)) throw error;
      }
    }
  };
}
