// Turns a sheet into a PNG and a dossier into a PDF or a DXF, loading what each needs at its first use.
import { access, readFile } from 'node:fs/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Dossier } from './dossier.js';
import type { Fonts } from './pdf/plain-font.js';
import { nativeRasteriser, wasmRasteriser, type Rasteriser } from './rasterisers.js';

export type AssetName = 'resvg.wasm' | 'Inter-Regular.ttf' | 'Inter-Bold.ttf';

export interface Renderer {
  /** Starts to load what `png` needs. */
  prepare?(): Promise<unknown>;
  png(svg: string): Promise<Uint8Array>;
  pdf(dossier: Dossier): Promise<Uint8Array>;
  dxf(dossier: Dossier): Promise<Uint8Array>;
}

/** Loads at first use, and again after a failure. */
function once<Value>(load: () => Promise<Value>): () => Promise<Value> {
  let pending: Promise<Value> | undefined;
  return () =>
    (pending ??= load().catch((error: unknown) => {
      pending = undefined;
      throw error;
    }));
}

/** `onFallback` is told when the native rasteriser cannot load, just before the WebAssembly one does. */
export function createRenderer(pathOf: (name: AssetName) => string, onFallback?: () => void): Renderer {
  const regularFile = pathOf('Inter-Regular.ttf');
  const boldFile = pathOf('Inter-Bold.ttf');
  const fonts = once(async (): Promise<Fonts> => {
    const [regular, bold] = await Promise.all([readFile(regularFile), readFile(boldFile)]);
    return { regular, bold };
  });
  const rasteriser = once(async (): Promise<Rasteriser> => {
    // Without its fonts, the native one would draw a sheet with no text and say nothing.
    await Promise.all([access(regularFile), access(boldFile)]);
    try {
      return await nativeRasteriser([regularFile, boldFile]);
    } catch {
      onFallback?.();
      const [module, { regular, bold }] = await Promise.all([readFile(pathOf('resvg.wasm')), fonts()]);
      return wasmRasteriser(module, [regular, bold]);
    }
  });
  return {
    prepare: rasteriser,
    async pdf(dossier) {
      const [{ writeMemorial }, loaded] = await Promise.all([import('./pdf/memorial.js'), fonts()]);
      return writeMemorial(dossier, loaded);
    },
    dxf: async (dossier) => (await import('./dxf/file.js')).writeDxf(dossier),
    async png(svg) {
      const draw = await rasteriser();
      // Native pixels are freed only between turns of the event loop: without one, each picture in a row adds 10 MB.
      await nextTurn();
      return draw(svg);
    },
  };
}
