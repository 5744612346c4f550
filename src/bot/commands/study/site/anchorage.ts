// /ancoragem: how long a bar's anchorage and laps are, by the clauses that the calculations use.
import { diameters, steelOf } from '../../../../core/catalogue/bars.js';
import { lapOf } from '../../../../core/concrete/laps.js';
import { describeConcrete, USUAL_MATERIALS } from '../../../../core/concrete/materials.js';
import { figure, measure } from '../../../../core/format.js';
import { assumedIf, type Optional } from '../../../../core/given.js';
import { when } from '../../../../core/lists.js';
import { Refusal } from '../../../../core/refusal.js';
import { hookLength, hookRadius, neededAnchorage, type Bond } from '../../../../core/standards/anchorage.js';
import { concreteOf } from '../../../../core/standards/concrete.js';
import { cm, EPSILON, inUnit, mm, roundUpTo } from '../../../../core/units.js';
import { DISCLAIMER } from '../../../../core/wording.js';
import { commandButton, fitsButton } from '../../../conversation/button-data.js';
import { inRows, textReply } from '../../../conversation/wording.js';
import { bold } from '../../../rich-text.js';
import { writeOptions } from '../../../syntax/read-options.js';
import { quantity } from '../../../syntax/option.js';
import { defineChat } from '../../chat-command.js';
import { materialOptions } from '../../shared-options.js';
import { steelOptions } from '../steel-query.js';

/** `aproveitamento` is As,calc / As,ef, and `emendadas` the part of the bars that are lapped at one section. */
type Asked = Optional<{ bitola: number; fck: number; aproveitamento: number; emendadas: number }>;

const USUAL_BARS = diameters(6.3, 8, 10, 12.5, 16, 20);

/** From this bar, or this share of lapped bars, a lap's stirrups must be designed (NBR 6118, 9.5.2.4.1). */
const LAP_STIRRUPS = { diameter: 16 * mm, share: 0.25 } as const;

function lengthsOf(
  diameter: number,
  bond: Bond,
  { fck = USUAL_MATERIALS.fck, aproveitamento = 1, emendadas = 1 }: Asked,
) {
  const bars = { concrete: concreteOf(fck), diameter, bond, usage: aproveitamento, share: emendadas };
  const { basic, needed, exact } = lapOf({ ...bars, stress: 'tension' });
  return {
    lb: basic,
    straight: needed,
    hooked: neededAnchorage(basic, diameter, aproveitamento, 'hooked'),
    lap_tension: exact,
    lap_compression: lapOf({ ...bars, stress: 'compression' }).exact,
  };
}

type Lengths = ReturnType<typeof lengthsOf>;

/** A length to cut is never rounded down. */
const toCut = (length: number): string => figure(roundUpTo(length, cm), 'cm');

const BOND_ZONES =
  'Má aderência: barras deitadas a mais de 30 cm do fundo; em peças de 60 cm ou mais, as dos 30 cm de cima (9.3.1).';

const lappedShare = ({ emendadas = 1 }: Asked): string =>
  emendadas === 1 ? 'todas as barras na mesma seção' : `${measure(emendadas, '%')} das barras na mesma seção`;

function oneBarLines(diameter: number, asked: Asked, grade: string): string[] {
  const steel = steelOf(diameter);
  const good = lengthsOf(diameter, 'good', asked);
  const poor = lengthsOf(diameter, 'poor', asked);
  const both = (key: keyof Lengths): string => `${toCut(good[key])} / ${toCut(poor[key])} cm`;
  const needsStirrups = diameter > LAP_STIRRUPS.diameter - EPSILON || (asked.emendadas ?? 1) >= LAP_STIRRUPS.share;
  return [
    `Ø${figure(diameter, 'mm')} ${steel.name} em ${grade}: lb = ${measure(good.lb, 'cm', 1)}, e traspasse de ${toCut(good.lap_tension)} cm, em boa aderência`,
    'Em boa / em má aderência:',
    `• Ancoragem reta: ${both('straight')}`,
    `• Com gancho: ${both('hooked')}`,
    `• Traspasse na tração, ${lappedShare(asked)}: ${both('lap_tension')}`,
    `• Traspasse na compressão: ${both('lap_compression')}`,
    BOND_ZONES,
    `O gancho de 90° tem ${toCut(hookLength(steel, diameter))} cm, com pino de ${measure(2 * hookRadius(steel, diameter), 'cm', 1)}, e pede ${measure(3 * diameter, 'cm', 1)} de concreto dos lados. Não vale em barra comprimida.`,
    ...when(needsStirrups, 'O traspasse pede estribos calculados ao longo dele (9.5.2.4).'),
    ...when((asked.emendadas ?? 1) > 0.5, 'Barras tracionadas em mais de uma camada: emende só metade na mesma seção.'),
  ];
}

/** The first line is the answer. With no bar named, it is a table of the usual ones. */
export function anchorageLines(asked: Asked): string[] {
  const grade = describeConcrete(asked.fck ?? USUAL_MATERIALS.fck);
  if (asked.bitola !== undefined) return oneBarLines(asked.bitola, asked, grade);
  return [
    `Ancoragem e traspasse em ${grade}, em cm`,
    `Reta, com gancho e traspasse na tração (${lappedShare(asked)}), em boa / em má aderência:`,
    ...USUAL_BARS.map((diameter) => {
      const byBond = [lengthsOf(diameter, 'good', asked), lengthsOf(diameter, 'poor', asked)];
      const columns = (['straight', 'hooked', 'lap_tension'] as const).map((key) =>
        byBond.map((lengths) => toCut(lengths[key])).join('/'),
      );
      return `Ø${figure(diameter, 'mm')}: ${columns.join(' · ')}`;
    }),
    BOND_ZONES,
  ];
}

/** Unrounded. For the table, each key holds one figure for each of `bar_mm`. */
function valuesOf(asked: Asked): Record<string, number | number[]> {
  const ofBar = (diameter: number): [string, number][] => [
    ['bar_mm', inUnit(diameter, 'mm')],
    ...(['good', 'poor'] as const).flatMap((bond) =>
      Object.entries(lengthsOf(diameter, bond, asked)).map(([key, length]): [string, number] => [
        `${key}_${bond}_cm`,
        inUnit(length, 'cm'),
      ]),
    ),
    ['hook_cm', inUnit(hookLength(steelOf(diameter), diameter), 'cm')],
  ];
  if (asked.bitola !== undefined) return Object.fromEntries(ofBar(asked.bitola));
  const table: Record<string, number[]> = {};
  for (const [key, value] of USUAL_BARS.flatMap(ofBar)) (table[key] ??= []).push(value);
  return table;
}

const options = {
  bitola: { ...steelOptions.bitola, common: false },
  fck: materialOptions.fck,
  aproveitamento: quantity({
    help: 'aço calculado sobre o aço colocado, As,calc / As,ef',
    unit: '%',
    min: 10,
    max: 100,
    example: '80',
    fallback: '100%',
  }),
  emendadas: quantity({
    help: 'parte das barras tracionadas emendada na mesma seção',
    unit: '%',
    min: 5,
    max: 100,
    example: '50',
    fallback: '100%',
    common: true,
  }),
};

function diameterIn(argument: string, given: number | undefined): number | undefined {
  if (argument === '') return given;
  if (given !== undefined) {
    throw new Refusal('repeated_option', 'A bitola veio duas vezes. Deixe uma só.', { option: 'bitola' });
  }
  try {
    return options.bitola.read(argument);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(error.code, `bitola: ${error.message}`, { option: 'bitola', example: '/ancoragem 12,5 fck:25' });
  }
}

export const anchorageCommand = defineChat({
  name: 'ancoragem',
  isLookUp: true,
  aliases: ['traspasse', 'transpasse', 'emenda'],
  summary: 'Comprimentos de ancoragem e de traspasse de uma barra, reta e com gancho',
  examples: ['/ancoragem 12,5 fck:25', '/ancoragem 3/8 emendadas:50', '/ancoragem fck:30'],
  notes: ['Os comprimentos são arredondados para cima. Até 7 mm, menos a de 6,3, as barras são fios de CA-60.'],
  options,
  argument: { name: 'barra', help: 'a bitola, em mm', suggestions: USUAL_BARS.map((size) => figure(size, 'mm')) },
  run({ argument, values }) {
    const asked = { ...values, bitola: diameterIn(argument, values.bitola) };
    const [answer = '', ...others] = anchorageLines(asked);
    const assumed = [
      ...assumedIf(values.fck, describeConcrete(USUAL_MATERIALS.fck)),
      ...assumedIf(values.aproveitamento, 'barra na tensão máxima'),
    ];
    const typed = writeOptions(options, values);
    const bars = asked.bitola === undefined ? USUAL_BARS.map((size) => figure(size, 'mm')) : [];
    const text = [
      [bold(answer)],
      ...others.map((line) => [line]),
      ...(assumed.length > 0 ? [[`Adotado: ${assumed.join(', ')}`]] : []),
      [DISCLAIMER],
    ];
    const buttons = bars.map((size) => commandButton(`Ø${size}`, ['/ancoragem', size, ...typed].join(' ')));
    return {
      ...textReply(text, inRows(buttons.filter(({ data }) => fitsButton(data)))),
      answer: { values: valuesOf(asked), assumed },
    };
  },
});
