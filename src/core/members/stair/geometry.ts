// The shape of a stair: its steps, by Blondel's rule where they are not given, and the strips that span between supports.
import { figure, measure } from '../../format.js';
import type { Optional } from '../../given.js';
import { itemAt, sum } from '../../lists.js';
import { impossible, Refusal } from '../../refusal.js';
import { clamp, cm, EPSILON, mm, roundUpTo } from '../../units.js';
import { RISERS, TREADS, USUAL_STAIR_WIDTH } from './limits.js';

type StepsInput = Optional<{ riser: number; tread: number; rise: number }>;

interface Flight {
  /** In plan, from the first riser to the last: one tread fewer than there are risers. */
  readonly run: number;
  readonly risers: number;
}

interface StepGeometry {
  readonly riser: number;
  readonly tread: number;
  readonly flights: readonly Flight[];
}

/** Blondel's stride, 2e + p. Authors set its bounds between these; Prumo's own steps aim at 63 to 64 cm. */
export const STRIDE = { least: 60 * cm, aim: 63 * cm, most: 65 * cm } as const;
const USUAL_TREAD = 28 * cm;
export const HIGHEST_USUAL_RISER = 18 * cm;

export const strideOf = (riser: number, tread: number): number => 2 * riser + tread;

function treadFor(riser: number): number {
  const least = roundUpTo(STRIDE.aim - 2 * riser, cm);
  const usual = Math.max(least, USUAL_TREAD);
  const tread = strideOf(riser, usual) <= STRIDE.most + EPSILON ? usual : least;
  return clamp(tread, TREADS.min * cm, TREADS.max * cm);
}

/** A run typed to the centimetre may fall a hair short of its last tread. */
const risersIn = (run: number, tread: number): number => Math.floor(run / tread + 0.1) + 1;

/** With no rise to reach, the runs and the step are free of each other. */
function stepsFromRuns(input: StepsInput, runs: readonly number[]): StepGeometry {
  const tread = input.tread ?? (input.riser === undefined ? USUAL_TREAD : treadFor(input.riser));
  const riser = input.riser ?? (STRIDE.aim - tread) / 2;
  return { riser, tread, flights: runs.map((run) => ({ run, risers: risersIn(run, tread) })) };
}

function riserCount({ riser, tread }: StepsInput, rise: number, runs: readonly number[] | undefined): number {
  if (riser !== undefined) {
    const count = Math.max(1, Math.round(rise / riser));
    if (Math.abs(rise / count - riser) <= mm + EPSILON) return count;
    throw new Refusal(
      'conflicting_options',
      `${measure(rise, 'm', 3)} de desnível não dá um número inteiro de espelhos de ${measure(riser, 'cm')}. ` +
        `Com ${count}, cada um teria ${measure(rise / count, 'cm')}.`,
      { option: 'espelho', suggestion: figure(rise / count, 'cm') },
    );
  }
  if (!runs) {
    const highest = Math.min(HIGHEST_USUAL_RISER, tread === undefined ? Infinity : (STRIDE.aim + cm - tread) / 2);
    return Math.ceil(rise / highest - EPSILON);
  }
  if (tread !== undefined) return sum(runs.map((run) => risersIn(run, tread)));
  const miss = (count: number): number =>
    Math.abs(strideOf(rise / count, sum(runs) / (count - runs.length)) - STRIDE.aim);
  let count = 2 * runs.length;
  while (miss(count + 1) < miss(count)) count++;
  return count;
}

function refuseOddSteps(riser: number, tread: number, option: string): void {
  const within = (size: number, { min, max }: { min: number; max: number }): boolean =>
    size >= min * cm - EPSILON && size <= max * cm + EPSILON;
  if (within(riser, RISERS) && within(tread, TREADS)) return;
  throw impossible(
    option,
    `os degraus teriam ${measure(riser, 'cm', 1)} de espelho e ${measure(tread, 'cm', 1)} de piso. Calculo espelhos de ` +
      `${RISERS.min} a ${RISERS.max} cm e pisos de ${TREADS.min} a ${TREADS.max} cm.`,
  );
}

/** Equal steps that reach the rise exactly, shared between the flights. What is not given follows Blondel's rule. */
function stepsFromRise(
  input: StepsInput,
  rise: number,
  runs: readonly number[] | undefined,
  flightCount: number,
): StepGeometry {
  const count = Math.max(2 * flightCount, riserCount(input, rise, runs));
  const riser = rise / count;
  if (input.riser !== undefined && Math.abs(riser - input.riser) > mm + EPSILON) {
    throw impossible('desnivel', 'cada lance precisa de dois espelhos ou mais.');
  }
  const treads = count - flightCount;
  const tread = input.tread ?? (runs ? sum(runs) / treads : treadFor(riser));
  refuseOddSteps(riser, tread, runs ? 'vao' : 'desnivel');

  // Some measure a flight with its last tread, which is level with the landing.
  const spare = runs ? sum(runs) / tread - treads : 0;
  if (spare < -0.5 || spare > flightCount + 0.1) {
    const needed = `${count} espelhos com piso de ${measure(tread, 'cm')} ocupam ${measure(treads * tread, 'm')} em planta`;
    throw new Refusal('conflicting_options', `${needed}. Tire o vão, ou ajuste os degraus.`, { option: 'vao' });
  }
  const share = runs ? (itemAt(runs, 0) + tread) / (sum(runs) + flightCount * tread) : 1 / flightCount;
  const first = Math.round(count * share + EPSILON);
  const flights = [first, count - first]
    .slice(0, flightCount)
    .map((risers, index) => ({ risers, run: runs?.[index] ?? (risers - 1) * tread }));
  return { riser, tread, flights };
}

export type StairLayout = 'straight' | 'L' | 'U';

export type ShapeInput = StepsInput &
  Optional<{ layout: StairLayout; runs: readonly number[]; landings: readonly number[]; width: number }>;

/** A flight, or a landing if it has no risers. Positions are in plan, from the lower support. */
export interface Segment {
  readonly from: number;
  readonly to: number;
  readonly risers: number;
}

/** What spans from one support to the next, going up. */
export interface StairStrip {
  readonly segments: readonly Segment[];
  readonly span: number;
}

export interface StairShape extends StepGeometry {
  readonly layout: StairLayout;
  readonly width: number;
  readonly slope: number;
  /** The landing between two flights; 0 if there is one flight. */
  readonly middleLanding: number;
  /** A straight stair is one strip. In an L or a U, each flight spans to the far edge of the landing that they share. */
  readonly strips: readonly StairStrip[];
}

const SHORTEST_MIDDLE_LANDING = 0.6;

export const isFlight = (segment: Segment): boolean => segment.risers > 0;

function stripOf(...parts: (Flight | number | undefined)[]): StairStrip {
  let span = 0;
  const segments = parts.flatMap((part = 0) => {
    const { run, risers } = typeof part === 'object' ? part : { run: part, risers: 0 };
    return run > 0 ? { from: span, to: (span += run), risers } : [];
  });
  return { segments, span };
}

/** The strip with its first and last segments carried on by `reach`, to the ends of the effective span. */
export function lengthened({ segments, span }: StairStrip, reach: number): StairStrip {
  const last = segments.length - 1;
  return {
    span: span + 2 * reach,
    segments: segments.map(({ from, to, risers }, index) => ({
      from: index === 0 ? 0 : from + reach,
      to: to + (index === last ? 2 * reach : reach),
      risers,
    })),
  };
}

function stepsOf(input: ShapeInput, flightCount: number): StepGeometry {
  const [first, second = first] = input.runs ?? [];
  const runs = first === undefined || second === undefined ? undefined : [first, second].slice(0, flightCount);
  if (input.rise !== undefined) return stepsFromRise(input, input.rise, runs, flightCount);
  if (runs) return stepsFromRuns(input, runs);
  throw new Refusal('missing_option', 'falta o comprimento do lance em planta, em m (ou o desnivel a vencer).', {
    option: 'vao',
  });
}

export function shapeOf(input: ShapeInput): StairShape {
  const { layout = 'straight', width = USUAL_STAIR_WIDTH, landings = [] } = input;
  const steps = stepsOf(input, layout === 'straight' ? (input.runs?.length ?? 1) : 2);
  const [first, second] = steps.flights;
  const [below, above] = landings.length === 2 ? landings : [0, landings[0]];
  const shape = { ...steps, layout, width, slope: Math.atan2(steps.riser, steps.tread) };
  if (!second) return { ...shape, middleLanding: 0, strips: [stripOf(below, first, above)] };

  const middleLanding = above ?? Math.max(width, SHORTEST_MIDDLE_LANDING);
  // In an L, the other flight leaves from the side of the landing, which must be as long as that flight is wide.
  const least =
    layout === 'L' && input.width ? Math.max(SHORTEST_MIDDLE_LANDING, input.width) : SHORTEST_MIDDLE_LANDING;
  if (middleLanding < least - EPSILON) {
    throw impossible('patamar', `o patamar entre dois lances precisa de ${measure(least, 'm')} ou mais.`);
  }
  const strips =
    layout === 'straight'
      ? [stripOf(below, first, middleLanding, second, below)]
      : [stripOf(below, first, middleLanding), stripOf(middleLanding, second, below)];
  return { ...shape, ...(layout === 'L' && { width: Math.min(width, middleLanding) }), middleLanding, strips };
}
