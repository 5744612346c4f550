// /comparar: how its options reach the core, and what its result leads to.
import { compareFloors, type SlabScheme } from '../../../core/members/comparison/index.js';
import { Refusal } from '../../../core/refusal.js';
import { drawComparison } from '../../../render/members/comparison/index.js';
import { writeCommand } from '../../syntax/command-spec.js';
import type { ValuesOf } from '../../syntax/option.js';
import type { Values } from '../../syntax/read-options.js';
import { defineCalculation, type CalculationSpec } from '../command.js';
import { deckDeclaration } from '../deck/index.js';
import { latticeDeclaration, railDeclaration } from '../joists/index.js';
import { ribbedDeclaration, solidDeclaration } from '../slabs/index.js';
import { compareDeclaration, options } from './declaration.js';

export { compareDeclaration } from './declaration.js';
export { pricesCommand, pricesOption } from './prices.js';

function spansOf({ vao, lx, ly }: ValuesOf<typeof options>): { shortSpan: number; longSpan?: number } {
  if (vao !== undefined && (lx ?? ly) !== undefined) {
    throw new Refusal('conflicting_options', 'use vao, ou então lx e ly, mas não os dois jeitos.', { option: 'vao' });
  }
  if (vao !== undefined) return { shortSpan: vao };
  if (lx !== undefined && ly !== undefined) return { shortSpan: Math.min(lx, ly), longSpan: Math.max(lx, ly) };
  const option = lx !== undefined ? 'ly' : ly !== undefined ? 'lx' : 'vao';
  throw new Refusal('missing_option', 'falta o tamanho do cômodo: diga vao, ou lx e ly.', { option });
}

function commandFor(scheme: SlabScheme): [CalculationSpec, Values] {
  switch (scheme.type) {
    case 'lattice':
      return [latticeDeclaration, { vao: [scheme.span], enchimento: scheme.filler }];
    case 'rail':
      return [railDeclaration, { vao: [scheme.span], vigota: scheme.prestressed ? 'prestressed' : 'reinforced' }];
    case 'solid':
      return [solidDeclaration, { lx: scheme.lx, ly: scheme.ly }];
    case 'ribbed':
      return [ribbedDeclaration, scheme.ly === undefined ? { vao: scheme.lx } : { lx: scheme.lx, ly: scheme.ly }];
    case 'deck':
      return [deckDeclaration, { vao: scheme.span }];
  }
}

export const compareCommand = defineCalculation(compareDeclaration, {
  calculate(values) {
    if (values.contraflecha) {
      throw new Refusal('unsupported', 'cada sistema tem a sua; aqui só vale 0, que a proíbe.', {
        option: 'contraflecha',
        suggestion: '0',
      });
    }
    const {
      carga: live,
      uso: use,
      revestimento: finishes,
      fck,
      caa: exposure,
      t0: loadingAge,
      contraflecha: camber,
    } = values;
    return compareFloors({ ...spansOf(values), live, use, finishes, fck, exposure, loadingAge, camber }, values.precos);
  },
  draw: (report) => [drawComparison(report.detail, report.summary[1] ?? '')],
  links: (values, { detail }) =>
    detail.candidates.flatMap(({ system, design }) => {
      if (!design) return [];
      const [command, geometry] = commandFor(design.scheme);
      const text = writeCommand(command, { ...values, vao: undefined, lx: undefined, ly: undefined, ...geometry });
      return [{ id: system.id, label: system.label, command: text, featured: true }];
    }),
});
