// The options that only a beam has: loads on a stretch, its end columns, and the slabs on it.
import { measure } from '../../../core/format.js';
import { spreadLoad, type Load } from '../../../core/mechanics/beam/index.js';
import { NO_COLUMN, type ColumnSize, type SlabsInput, type SlabSpans } from '../../../core/members/beam/index.js';
import { Refusal, refuseUnless } from '../../../core/refusal.js';
import { choice, listOf, quantity, type Option, type OptionInfo, type ValuesOf } from '../../syntax/option.js';
import { readQuantity, writeQuantity, type Range } from '../../syntax/quantity.js';
import { fold, quoted } from '../../syntax/words.js';
import {
  NATURE_NAMES,
  natureMark,
  POSITION,
  refuseIfOffMember,
  splitPlacedLoad,
  type LoadNature,
} from '../beam-line-options.js';
import { floorLoadOptions } from '../shared-options.js';

export const LINE_LOAD: Range = { unit: 'kN/m', min: 0, max: 500 };

export interface PartialLoad {
  readonly value: number;
  readonly from: number;
  readonly to: number;
  readonly nature: LoadNature;
}

export const partialLoadsOption = listOf<PartialLoad>(
  {
    help: 'cargas em trechos, kN/m@de-até em m; com q é variável: 5@1-3+2q@0-2',
    example: '5@1-3',
    aliases: ['parciais', 'trecho'],
    accepts: `carga@início-fim, até ${LINE_LOAD.max} kN/m; permanente, ou variável com q (2q@0-2)`,
    read(text) {
      const { load, place = '', nature } = splitPlacedLoad(text);
      const [, start, end] = /^(.+?) ?(?:[-–]|\.\.| a | ate ) ?(.+)$/.exec(place) ?? [];
      if (!start || !end)
        throw new Refusal('invalid_value', `não entendi ${quoted(text)}. Escreva carga@início-fim, como 5@1-3.`);
      const from = readQuantity(start, POSITION);
      const to = readQuantity(end, POSITION);
      if (to <= from)
        throw new Refusal(
          'impossible_geometry',
          `o trecho precisa terminar depois de ${measure(from, 'm')}, onde começa.`,
        );
      return { value: readQuantity(load, LINE_LOAD), from, to, nature };
    },
    describe: ({ value, from, to, nature }) =>
      `${measure(value, 'kN/m', 3)} ${NATURE_NAMES[nature]}, de ${measure(from, 'm', 3)} a ${measure(to, 'm', 3)}`,
    write: ({ value, from, to, nature }) =>
      `${writeQuantity(value, 'kN/m')}${natureMark(nature)}@${writeQuantity(from, 'm')}-${writeQuantity(to, 'm')}`,
  },
  20,
);

export function partialLoads(typed: readonly PartialLoad[] | undefined, nature: LoadNature, length: number): Load[] {
  for (const { to } of typed ?? []) refuseIfOffMember('parcial', to, length);
  return (typed ?? [])
    .filter((load) => load.nature === nature)
    .map(({ value, from, to }) => spreadLoad(value, from, to));
}

const TWO_SIDES = /^([^x×*]+?) ?[x×*] ?([^x×*]+)$/;

const COLUMN_SIDE: Range = { unit: 'cm', min: 12, max: 300 };

/** `30x20`, or `30x20+0` for the two ends. */
export const columnsOption = (info: OptionInfo): Option<readonly ColumnSize[]> =>
  listOf<ColumnSize>(
    {
      ...info,
      accepts: 'lado ao longo da viga x lado transversal, em cm, ou 0',
      read(text) {
        if (/^(0|sem|nenhum)$/.test(fold(text))) return NO_COLUMN;
        const [, along, across] = TWO_SIDES.exec(fold(text)) ?? [];
        if (!along || !across)
          throw new Refusal('invalid_value', `não entendi ${quoted(text)}. Escreva os dois lados, como 30x20.`);
        return { along: readQuantity(along, COLUMN_SIDE), across: readQuantity(across, COLUMN_SIDE) };
      },
      describe: ({ along, across }) =>
        along === 0 ? 'sem pilar' : `${measure(along, 'cm')} ao longo da viga × ${measure(across, 'cm')}`,
      write: ({ along, across }) =>
        along === 0 ? '0' : `${writeQuantity(along, 'cm')}x${writeQuantity(across, 'cm')}`,
    },
    2,
  );

const SLAB_SPAN: Range = { unit: 'm', min: 0.3, max: 15 };
const AREA_LOAD = { unit: 'kN/m²', min: 0, max: 30 } as const;

export const slabOptions = {
  laje: listOf<SlabSpans>(
    {
      help: 'vão da laje apoiada na viga, em m; 4+3 se há uma de cada lado; 4x5 se apoia nas 4 bordas',
      example: '4+3',
      aliases: ['lajes', 'vaolaje'],
      fallback: 'nenhuma',
      common: true,
      accepts: `o vão, ou os dois lados (4x5), de ${measure(SLAB_SPAN.min, 'm')} a ${measure(SLAB_SPAN.max, 'm')}`,
      read(text) {
        const [, one, other] = TWO_SIDES.exec(fold(text)) ?? [];
        return one && other
          ? [readQuantity(one, SLAB_SPAN), readQuantity(other, SLAB_SPAN)]
          : [readQuantity(text, SLAB_SPAN)];
      },
      describe: (sides) => sides.map((side) => measure(side, 'm', 3)).join(' × '),
      write: (sides) => sides.map((side) => writeQuantity(side, 'm')).join('x'),
    },
    2,
  ),
  hlaje: quantity({
    help: 'espessura da laje, se maciça',
    unit: 'cm',
    min: 5,
    max: 60,
    example: '12',
    fallback: 'hf, ou 1/35 do vão, desde 10 cm',
  }),
  pplaje: quantity({
    ...AREA_LOAD,
    help: 'peso próprio da laje, se não é maciça',
    example: '2,2',
    fallback: 'o da maciça',
  }),
  revestimento: {
    ...floorLoadOptions.revestimento,
    help: 'revestimentos e outras cargas permanentes sobre a laje',
    common: false,
  },
  qlaje: quantity({
    ...AREA_LOAD,
    help: 'sobrecarga da laje',
    example: '2',
    aliases: ['cargalaje'],
    fallback: 'a do uso',
  }),
  lajecontinua: choice({
    help: 'a laje tem momento negativo sobre a viga, e a carrega mais',
    example: 'sim',
    fallback: 'não',
    choices: [
      [true, 'sim', 's'],
      [false, 'nao', 'n'],
    ],
  }),
};

/** A flange `hf` deep is the slab itself, unless its weight was given otherwise. */
export function slabsInput(values: ValuesOf<typeof slabOptions>, hf: number | undefined): SlabsInput | undefined {
  const { laje, hlaje, pplaje, revestimento, qlaje, lajecontinua } = values;
  refuseUnless(laje !== undefined, 'laje', { hlaje, pplaje, revestimento, qlaje, lajecontinua });
  if (hlaje !== undefined && pplaje !== undefined) {
    throw new Refusal('conflicting_options', 'use hlaje ou pplaje, não os dois.', { option: 'pplaje' });
  }
  return (
    laje && {
      spans: laje,
      h: hlaje ?? hf,
      selfWeight: pplaje,
      finishes: revestimento,
      live: qlaje,
      isContinuous: lajecontinua,
    }
  );
}
