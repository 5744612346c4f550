// A bar as it is cut and bent. Its length, its weight, its line in the schedule and its drawing all come from its shape.
import { barArea, steelMass, steelOf } from '../catalogue/bars.js';
import { extended } from '../extended.js';
import { figure, fixed } from '../format.js';
import { itemAt, sum } from '../lists.js';
import { stirrupHook } from '../standards/stirrups.js';
import type { Table } from '../table.js';
import { cm, EPSILON, roundUpTo } from '../units.js';

export type Point = readonly [x: number, y: number];

/** The corners of a bar from one end to the other, out to out, with y upwards. */
export type BarShape = readonly Point[];

/** Where a bar starts, for whoever sets it out: `distance` along the bar's run from something that can be seen on site. */
export interface SettingOut {
  /** "face do apoio A" */
  readonly from: string;
  readonly distance: number;
}

export interface UnmarkedBar {
  /** Where it goes: "inferior, direção x". */
  readonly role: string;
  readonly diameter: number;
  readonly count: number;
  readonly shape: BarShape;
  /** Of bars that lie side by side, or of stirrups. */
  readonly spacing?: number | undefined;
  readonly start?: SettingOut | undefined;
  /** The outer diameter of the ring into which it is rolled. Its shape is then the straight bar, before rolling. */
  readonly ring?: number | undefined;
}

export interface Bar extends UnmarkedBar {
  /** "N1" */
  readonly mark: string;
}

/** The longest bar that is sold. */
export const STOCK_LENGTH = 12;

/** A horizontal bar, with a leg at each end that has one: upwards if positive, downwards if negative. */
export const straightBar = (length: number, leftLeg = 0, rightLeg = 0): BarShape => [
  ...(leftLeg === 0 ? [] : [[0, leftLeg] as const]),
  [0, 0],
  [length, 0],
  ...(rightLeg === 0 ? [] : [[length, rightLeg] as const]),
];

/** A U with two equal legs. */
export const hairpin = (leg: number, width: number): BarShape => [
  [leg, width],
  [0, width],
  [0, 0],
  [leg, 0],
];

const hookRun = (diameter: number): number => stirrupHook(diameter) * Math.SQRT1_2;

/** A closed stirrup, with both hooks turned into it at 135° from its top left corner. */
export function closedStirrup(width: number, height: number, diameter: number): BarShape {
  const tip: Point = [hookRun(diameter), height - hookRun(diameter)];
  return [tip, [0, height], [0, 0], [width, 0], [width, height], [0, height], tip];
}

/** A single leg across a section, hooked at 135° round the bar at each end. */
export const crossTie = (length: number, diameter: number): BarShape => [
  [hookRun(diameter), hookRun(diameter)],
  [0, 0],
  [length, 0],
  [length - hookRun(diameter), hookRun(diameter)],
];

/** As it is cut: in whole centimetres, and never short. */
const legBetween = (from: Point, to: Point): number =>
  roundUpTo(Math.sqrt((to[0] - from[0]) ** 2 + (to[1] - from[1]) ** 2), cm);

/** Each straight part. */
export const legsOf = (shape: BarShape): number[] =>
  shape.slice(1).map((corner, index) => legBetween(itemAt(shape, index), corner));

/** The sum of the legs, with nothing taken off for the bends. */
export function cutLength({ shape }: Pick<UnmarkedBar, 'shape'>): number {
  let length = 0;
  let last: Point | undefined;
  for (const corner of shape) {
    if (last) length += legBetween(last, corner);
    last = corner;
  }
  return length;
}

/** The fewest equal pieces, none longer than a stock bar with its `legs`, that cover `length` when lapped. */
export function lappedPieces(length: number, lap: number, legs = 0): { count: number; length: number } {
  const longest = STOCK_LENGTH - legs;
  const count = length <= longest + EPSILON ? 1 : Math.ceil((length - lap) / (longest - lap) - EPSILON);
  return { count, length: (length + (count - 1) * lap) / count };
}

/** Numbers the bars in order, from N1. */
export const withMarks = <Unmarked extends object>(bars: readonly Unmarked[]): (Unmarked & { mark: string })[] =>
  bars.map((bar, index) => extended(bar, { mark: `N${index + 1}` }));

/** Of all the bars of one mark, in kg. */
const massOf = (bar: UnmarkedBar): number => steelMass(barArea(bar.diameter), bar.count * cutLength(bar));

/** In kg, with no allowance for waste. */
export const scheduleMass = (bars: readonly UnmarkedBar[]): number => sum(bars.map(massOf));

export const scheduleTable = (bars: readonly Bar[], title = 'Lista de barras'): Table => ({
  title,
  isForBuilding: true,
  columns: ['Barra', 'Posição', 'Ø (mm)', 'Aço', 'Qtd.', 'Compr. (cm)', 'Massa (kg)'],
  rows: [
    ...bars.map((bar) => [
      bar.mark,
      bar.role,
      figure(bar.diameter, 'mm'),
      steelOf(bar.diameter).name,
      String(bar.count),
      figure(cutLength(bar), 'cm', 0),
      fixed(massOf(bar), 1),
    ]),
    ['Total', 'sem perdas', '', '', '', '', fixed(scheduleMass(bars), 1)],
  ],
});
