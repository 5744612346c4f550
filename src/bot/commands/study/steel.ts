// /aco: areas and weights of bars and meshes, and what may replace them.
import {
  areaOf,
  areaPerMetre,
  barArea,
  CA50,
  CA60,
  describeBars,
  describeSpaced,
  diameters,
  steelMass,
  steelOf,
  type Steel,
} from '../../../core/catalogue/bars.js';
import { MESHES } from '../../../core/catalogue/meshes.js';
import { figure, measure } from '../../../core/format.js';
import { Refusal } from '../../../core/refusal.js';
import { cm, EPSILON, roundDownTo, roundUpTo } from '../../../core/units.js';
import { textReply } from '../../conversation/wording.js';
import { bold, code, type Line } from '../../rich-text.js';
import { INCH_BARS } from '../../syntax/bars-option.js';
import { readOptions, writeOptions } from '../../syntax/read-options.js';
import { quoted } from '../../syntax/words.js';
import { defineChat } from '../chat-command.js';
import { steelOptions, steelShorthand, type SteelQuery } from './steel-query.js';

const COMMON_BARS = diameters(5, 6.3, 8, 10, 12.5, 16, 20, 25);
const MOST_BARS = 20;
const SPACINGS = { closest: 5 * cm, widest: 33 * cm };

/** An area to be matched. Where its grade is known, a weaker grade must match its force too. */
interface Need {
  readonly area: number;
  readonly steel?: Steel;
}

const areaIn = ({ area, steel = CA50 }: Need, grade: Steel): number => area * Math.max(1, steel.fyk / grade.fyk);
const gradeMark = (diameter: number): string => (steelOf(diameter) === CA60 ? ' (CA-60)' : '');
const orElse = (lines: Line[], text: string): Line[] => (lines.length > 0 ? lines : [[text]]);

function countLines(need: Need, only: number | undefined): Line[] {
  const sets = (only === undefined ? COMMON_BARS : [only]).map((diameter) => ({
    diameter,
    count: Math.max(1, roundUpTo(areaIn(need, steelOf(diameter)) / barArea(diameter), 1)),
  }));
  const shown = sets.filter(
    ({ count }, index) => (count <= MOST_BARS || index === sets.length - 1) && sets[index - 1]?.count !== 1,
  );
  return shown.map((set) => [`• ${describeBars(set)}${gradeMark(set.diameter)} = ${measure(areaOf(set), 'cm²')}`]);
}

function spacingLines(need: Need, only: number | undefined): Line[] {
  const sets = (only === undefined ? COMMON_BARS : [only]).map((diameter) => ({
    diameter,
    spacing: Math.min(SPACINGS.widest, roundDownTo(barArea(diameter) / areaIn(need, steelOf(diameter)), 1 * cm)),
  }));
  const shown = sets.filter(
    ({ spacing }, index) => spacing >= SPACINGS.closest - EPSILON && sets[index - 1]?.spacing !== SPACINGS.widest,
  );
  const mesh = only === undefined ? MESHES.find(({ area }) => area >= need.area * (1 - EPSILON)) : undefined;
  return [
    ...orElse(
      shown.map((set) => [
        `• ${describeSpaced(set)}${gradeMark(set.diameter)} = ${measure(areaPerMetre(set), 'cm²/m')}`,
      ]),
      'As barras ficariam a menos de 5 cm: use uma bitola maior.',
    ),
    ...(mesh ? [[`• tela ${mesh.name} (CA-60) = ${measure(mesh.area, 'cm²/m')}`]] : []),
  ];
}

function thinnestAt(need: Need, spacing: number): Line[] {
  const set = COMMON_BARS.map((diameter) => ({ diameter, spacing })).find(
    (bars) => areaPerMetre(bars) >= areaIn(need, steelOf(bars.diameter)) * (1 - EPSILON),
  );
  return [
    [
      set
        ? `• ${describeSpaced(set)}${gradeMark(set.diameter)} = ${measure(areaPerMetre(set), 'cm²/m')}`
        : 'Nenhuma bitola usual basta nesse espaçamento.',
    ],
  ];
}

/** Bars are sold in this length, in m. */
export const WHOLE_BAR = 12;

const massOf = (area: number, length = WHOLE_BAR): string =>
  `${measure(steelMass(area, length), 'kg', 1)} em ${measure(length, 'm')}`;

function barLine(diameter: number, length?: number): Line {
  const millimetres = figure(diameter, 'mm');
  const inches = Object.keys(INCH_BARS).find((name) => INCH_BARS[name] === millimetres);
  const area = barArea(diameter);
  return [
    bold(`Ø${millimetres} mm${inches === undefined ? '' : ` (${inches}")`}`),
    ` ${steelOf(diameter).name} · ${measure(area, 'cm²', 3)} · ${measure(steelMass(area, 1), 'kg/m', 3)} · ${massOf(area, length)}`,
  ];
}

/** Whether the bars offered in place of others have their area and their force. */
function swapLines(need: Need, swap: SteelQuery['troca'], unit: 'cm²' | 'cm²/m'): Line[] {
  if (!swap) return [];
  if ('count' in swap !== (unit === 'cm²')) {
    throw new Refusal(
      'conflicting_options',
      'troca: compare quantidade com quantidade, ou espaçamento com espaçamento.',
      { option: 'troca' },
    );
  }
  const [name, area] =
    'count' in swap ? [describeBars(swap), areaOf(swap)] : [describeSpaced(swap), areaPerMetre(swap)];
  const suffices = area >= areaIn(need, steelOf(swap.diameter)) * (1 - EPSILON);
  const verdict = suffices ? 'Pela área, sim' : area >= need.area ? 'Não: o aço é mais fraco' : 'Não: fica menos aço';
  return [[bold(verdict), `. ${name} dão ${measure(area, unit)}, contra ${measure(need.area, unit)}.`]];
}

function refuseExtras(query: SteelQuery, used: readonly (keyof SteelQuery)[]): void {
  const [extra] =
    Object.entries(query).find(([name, value]) => value !== undefined && !used.some((key) => key === name)) ?? [];
  if (extra === undefined) return;
  throw new Refusal('conflicting_options', `${extra}: não combina com o resto. Converta uma coisa de cada vez.`, {
    option: extra,
  });
}

function fromArea(query: SteelQuery, { value, unit }: NonNullable<SteelQuery['area']>): Line[] {
  const { espacamento: spacing } = query;
  const only = query.para ?? query.bitola;
  const choiceOfBar = query.para === undefined ? 'bitola' : 'para';
  refuseExtras(query, ['area', spacing !== undefined && unit !== 'cm²' ? 'espacamento' : choiceOfBar]);
  const need = { area: value };
  const perMetre = (): Line[] => [
    [bold(`Para ${measure(value, 'cm²/m')}`)],
    ...(spacing === undefined ? spacingLines(need, only) : thinnestAt(need, spacing)),
  ];
  if (unit === 'cm²/m' || spacing !== undefined) return perMetre();
  return [
    [bold(`Para ${measure(value, 'cm²')}`)],
    ...countLines(need, only),
    ...(unit === undefined ? [[], ...perMetre()] : []),
  ];
}

const EQUIVALENTS = 'Com ao menos a mesma área e a mesma força:';

/** Where one diameter was asked for, its line is the answer, and comes first. */
const withEquivalents = (title: Line, equivalents: Line[], target: number | undefined): Line[] =>
  target === undefined
    ? [title, [EQUIVALENTS], ...equivalents]
    : [[bold(EQUIVALENTS)], ...equivalents, ['No lugar de ', ...title]];

function conversion(query: SteelQuery): Line[] | undefined {
  const { area, barras: set, bitola: diameter, espacamento: spacing, tela: mesh, para: target } = query;
  if (area) return fromArea(query, area);
  if (set) {
    refuseExtras(query, ['barras', 'troca', 'comprimento', target === undefined ? 'bitola' : 'para']);
    const need = { area: areaOf(set), steel: steelOf(set.diameter) };
    const title = [
      bold(`${describeBars(set)} = ${measure(need.area, 'cm²')}`),
      ` · ${need.steel.name} · ${measure(steelMass(need.area, 1), 'kg/m')} · ${massOf(need.area, query.comprimento)}`,
    ];
    return [
      ...swapLines(need, query.troca, 'cm²'),
      ...withEquivalents(title, countLines(need, target ?? diameter ?? query.troca?.diameter), target),
    ];
  }
  if (mesh) {
    refuseExtras(query, ['tela', target === undefined ? 'bitola' : 'para']);
    const title = [
      bold(`Tela ${mesh.name} = ${measure(mesh.area, 'cm²/m')}`),
      ` em cada direção · CA-60 · ${describeSpaced({ diameter: mesh.wire, spacing: mesh.spacing })} · ${measure(steelMass(2 * mesh.area, 1), 'kg/m²')}`,
    ];
    return withEquivalents(title, spacingLines({ area: mesh.area, steel: CA60 }, target ?? diameter), target);
  }
  if (diameter !== undefined && spacing === undefined && target !== undefined) {
    return conversion({ ...query, bitola: undefined, barras: { count: 1, diameter } });
  }
  if (diameter === undefined || spacing === undefined) return undefined;
  const need = { area: areaPerMetre({ diameter, spacing }), steel: steelOf(diameter) };
  const title = [
    bold(`${describeSpaced({ diameter, spacing })} = ${measure(need.area, 'cm²/m')}`),
    ` · ${need.steel.name} · ${measure(steelMass(need.area, 1), 'kg/m²')}`,
  ];
  refuseExtras(query, ['bitola', 'espacamento', 'para', 'troca']);
  return [
    ...swapLines(need, query.troca, 'cm²/m'),
    ...withEquivalents(title, spacingLines(need, target ?? query.troca?.diameter), target),
  ];
}

function lookUp(query: SteelQuery): Line[] {
  const { bitola: diameter, espacamento: spacing } = query;
  refuseExtras(query, ['bitola', 'espacamento', ...(diameter === undefined ? [] : (['comprimento'] as const))]);
  if (diameter !== undefined) {
    const sets = [2, 3, 4, 5, 6, 8].map((count) => ({ count, diameter }));
    const runs = [10, 12.5, 15, 20, 25].map((gap) => ({ diameter, spacing: gap * cm }));
    return [
      barLine(diameter, query.comprimento),
      ...sets.map((set) => [`• ${describeBars(set)} = ${measure(areaOf(set), 'cm²')}`]),
      ...runs.map((run) => [`• ${describeSpaced(run)} = ${measure(areaPerMetre(run), 'cm²/m')}`]),
    ];
  }
  if (spacing !== undefined) {
    return COMMON_BARS.map((size) => ({ diameter: size, spacing })).map((run) => [
      `• ${describeSpaced(run)} = ${measure(areaPerMetre(run), 'cm²/m')}`,
    ]);
  }
  return [
    ...COMMON_BARS.map((size) => barLine(size)),
    [],
    ['Para converter: ', code('/aco 3,5 cm2'), ', ', code('/aco 4x10'), ' ou ', code('/aco 8 c/15'), '.'],
  ];
}

const CAVEAT =
  'É só a conversão. Trocar barras muda fissuras, ancoragem e altura útil, e em lajes a armadura principal fica a no máximo 20 cm e 2·h: verifique a peça de novo.';

export const steelCommand = defineChat({
  name: 'aco',
  isLookUp: true,
  aliases: ['ferro', 'bitolas'],
  summary: 'Converte entre área de aço, barras, espaçamentos e telas',
  examples: ['/aco 3,5 cm2', '/aco 4x10 para 12,5', '/aco 8 c/15', '/aco 2,4 cm2/m', '/aco Q138'],
  options: steelOptions,
  argument: { name: 'armadura', help: 'uma área (3,5 cm2), barras (4x10), um espaçamento (8 c/15) ou uma tela (Q138)' },
  run({ values, argument }) {
    const { options, unread } = steelShorthand(argument);
    if (unread.length > 0) {
      throw new Refusal(
        'leftover_text',
        `Não entendi ${quoted(unread.join(' '))}. Escreva uma área, barras (4x10), um espaçamento (8 c/15) ou uma tela.`,
        { example: '/aco 3,5 cm2' },
      );
    }
    const query = readOptions(
      steelOptions,
      [options, ...writeOptions(steelOptions, values)].join(' ').trim(),
      '/aco',
    ) as SteelQuery;
    const converted = conversion(query);
    return textReply(converted ? [...converted, [], [CAVEAT]] : lookUp(query));
  },
});
