import { beforeAll, describe, expect, it } from 'vitest';
import { bundle } from '../../scripts/lib/bundle.js';
import { CALCULATIONS } from '../../src/bot/commands/calculations.js';
import { ON_DEMAND } from '../../src/bot/commands/on-demand.js';
import { pathOf } from '../../src/bot/syntax/command-spec.js';

describe('calculations on demand', () => {
  it('are the library’s, in its order', () => {
    expect(ON_DEMAND.map(pathOf)).toEqual(CALCULATIONS.map(pathOf));
  });

  it('each load their own workings', async () => {
    for (const command of ON_DEMAND) {
      const loaded = await command.load();
      expect([pathOf(loaded), Object.keys(loaded.options)]).toEqual([pathOf(command), Object.keys(command.options)]);
    }
  });
});

describe('a cold function', () => {
  const HANDLER = 'src/handlers/telegram.ts';
  let first;

  beforeAll(async () => {
    ({ loadedFirst: first } = await bundle('telegram', HANDLER, { trunk: HANDLER }));
  }, 60_000);

  it('starts with every declaration', () => {
    expect(first).toContain('src/bot/commands/building/declaration.ts');
  });

  it('starts with no member’s design, solver or drawing, and no reader of sentences', () => {
    const heavy =
      /^src\/core\/.*\/(design|check|analysis|report)\.ts$|^src\/render\/members\/|ml-matrix|understand\.ts$/;
    expect(first.filter((source) => heavy.test(source))).toEqual([]);
  });
});
