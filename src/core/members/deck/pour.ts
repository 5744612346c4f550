// The pour: the bare sheet under wet concrete, the props that it needs, and how many spans each sheet must cross.
import { combine, RARE, ULTIMATE, type ByCase } from '../../actions/combinations.js';
import { effectsUnder, placesAlong, type LineEffects } from '../../actions/line-effects.js';
import { LONGEST_SHEET, ribShare, SHEET_MODULUS, tabulated } from '../../catalogue/decks.js';
import { allPass, atMost, rule, worst, type Check } from '../../check.js';
import { itemAt, largestBy } from '../../lists.js';
import { pointLoad, spreadLoad, uniformLine } from '../../mechanics/beam/index.js';
import { OWN_CRITERION } from '../../standards/clause.js';
import {
  bareSheetResistance,
  COMPOSITE_SLABS,
  CONSTRUCTION_LOADS,
  pondingDepth,
  wetDeflectionLimit,
  type CompositeSection,
} from '../../standards/composite-slab.js';
import { EPSILON, GRAVITY, mm } from '../../units.js';
import type { DeckSlab } from './input.js';
import { MOST_PROP_LINES } from './limits.js';

export const MAKER_TABLE = 'tabela do fabricante';

/** The maker's tables take concrete of 2,400 kg/m³. */
const CONCRETE_WEIGHT = 2.4 * GRAVITY;

/** Volume of concrete per unit area. */
export const concreteDepth = ({ sheet: { profile }, h }: CompositeSection): number =>
  h - profile.height * (1 - ribShare(profile));

/** Of the sheet and its concrete, with none ponded. */
export const levelWeight = (section: CompositeSection): number =>
  concreteDepth(section) * CONCRETE_WEIGHT + (section.sheet.mass * GRAVITY) / 1000;

/** Peak moments of equal unit spans under each unit load in its worst place. */
interface MomentCoefficients {
  readonly everywhere: number;
  readonly patterned: number;
  readonly line: number;
}

interface Coefficients {
  readonly sagging: MomentCoefficients;
  readonly hogging: MomentCoefficients;
  readonly deflection: number;
  readonly endReaction: number;
}

function solveUnitSpans(spans: number): Coefficients {
  const line = uniformLine(new Array<number>(spans).fill(1), 1);
  const spread = (isPatterned: boolean) => effectsUnder(line, RARE, [{ dead: [], live: [spreadLoad(1)], isPatterned }]);
  const everywhere = spread(false);
  const patterned = spread(true);
  // A line load does its worst in an end span.
  const places = placesAlong(line, [0]).map((x) => ({ dead: [], live: [pointLoad(1, x)], isPatterned: false }));
  const moving = effectsUnder(line, RARE, places);
  const moments = (peak: (effects: LineEffects) => number): MomentCoefficients => ({
    everywhere: peak(everywhere),
    patterned: peak(patterned),
    line: peak(moving),
  });
  return {
    sagging: moments(({ moment }) => moment.highest().value),
    hogging: moments(({ moment }) => Math.max(0, -moment.lowest().value)),
    deflection: everywhere.deflection.highest().value,
    endReaction: itemAt(everywhere.reactions.upper, 0),
  };
}

/** More spans than this change the coefficients by under 1%. */
const MOST_DISTINCT_SPANS = 5;
const solved: Coefficients[] = [];

function coefficientsFor(count: number): Coefficients {
  const spans = Math.min(count, MOST_DISTINCT_SPANS);
  return (solved[spans] ??= solveUnitSpans(spans));
}

/**
 * Web crippling at the end support limits single spans, and no source gives its resistance. In Metform's MF-75 table
 * the limit is a reaction of 2.74 kN/m under self weight for the 0.80 mm sheet, growing at least with the
 * thickness to the power 1.5. Other profiles take two thirds of it, the ratio of MF-50's bearing length to MF-75's.
 */
const assumedEndReaction = (thickness: number): number => (2 / 3) * 2.74 * (thickness / (0.8 * mm)) ** 1.5;

/** A sheet that crosses `count` spans, each `length` long between supports or props. */
export interface BareSheet {
  readonly length: number;
  readonly count: number;
  /** Its deflection under level concrete, and the depth of concrete that then ponds in it. */
  readonly levelDeflection: number;
  readonly ponding: number;
  /** With the ponded concrete. */
  readonly weight: number;
  readonly deflectionCoefficient: number;
  readonly deflection: number;
  /** Of the sign that governs. */
  readonly coefficients: MomentCoefficients;
  readonly moments: ByCase<number>;
  /** Whether the maker's unpropped spans cover this slab. */
  readonly isTabulated: boolean;
  readonly checks: readonly Check[];
}

const WET_BENDING = rule('strength', 'wet_bending', 'Flexão da fôrma', 'kN·m/m', bareSheetResistance.source);
const WET_DEFLECTION = rule('service', 'wet_deflection', 'Flecha da fôrma', 'cm', COMPOSITE_SLABS);
const TABULATED_SPAN = rule('detailing', 'wet_span', 'Vão sem escora', 'm', MAKER_TABLE);
const ASSUMED_SPAN = { ...TABULATED_SPAN, clause: OWN_CRITERION };

/** A given weight counts only where it is above the calculated one. */
export function checkBareSheet(section: CompositeSection, length: number, count: number, givenWeight = 0): BareSheet {
  const { sheet, h } = section;
  const { sagging, hogging, deflection: deflectionCoefficient, endReaction } = coefficientsFor(count);
  const ownWeight = levelWeight(section);
  const level = Math.max(ownWeight, givenWeight);
  const sagUnder = (load: number): number =>
    (deflectionCoefficient * load * length ** 4) / (SHEET_MODULUS * sheet.inertia);
  const levelDeflection = sagUnder(level);
  const ponding = pondingDepth(levelDeflection, length);
  const weight = level + ponding * CONCRETE_WEIGHT;
  const deflection = sagUnder(weight);
  const momentsBy = ({ everywhere, patterned, line }: MomentCoefficients): ByCase<number> => ({
    dead: everywhere * weight * length ** 2,
    live: Math.max(patterned * CONSTRUCTION_LOADS.spread * length ** 2, line * CONSTRUCTION_LOADS.line * length),
  });
  const coefficients = largestBy([sagging, hogging], (each) => combine(ULTIMATE, momentsBy(each)));
  const moments = momentsBy(coefficients);
  const makersSpan = tabulated(sheet, count === 1 ? 'single' : count === 2 ? 'double' : 'triple', h);
  const isTabulated = makersSpan !== undefined;
  const checks = [
    atMost(WET_BENDING, combine(ULTIMATE, moments), bareSheetResistance(sheet)),
    atMost(WET_DEFLECTION, deflection, wetDeflectionLimit(length)),
    isTabulated
      ? atMost(TABULATED_SPAN, length, (makersSpan * ownWeight) / level)
      : atMost(ASSUMED_SPAN, length, assumedEndReaction(sheet.thickness) / (endReaction * level)),
  ];
  return {
    length,
    count,
    levelDeflection,
    ponding,
    weight,
    deflectionCoefficient,
    deflection,
    coefficients,
    moments,
    isTabulated,
    checks,
  };
}

export interface Pour {
  /** Lines of props in each span. */
  readonly props: number;
  /** The fewest spans that each sheet must cross in one piece. */
  readonly crossed: number;
  /** The worst of the sheets that cross that many spans or more. */
  readonly bareSheet: BareSheet;
  /** What the slab weighs once poured, with any ponded concrete. */
  readonly selfWeight: number;
}

const spansPerSheet = ({ span, spans }: DeckSlab): number =>
  Math.max(1, Math.min(spans, Math.floor(LONGEST_SHEET / span + EPSILON)));

/** The spans under each piece, when a run longer than a sheet is cut as evenly as it can be. */
export function spansOfSheets(slab: DeckSlab): number[] {
  const pieces = Math.ceil(slab.spans / spansPerSheet(slab));
  return Array.from({ length: pieces }, (_, index) => Math.ceil((slab.spans - index) / pieces));
}

/** The fewest props, then the least continuity that costs neither a failure nor ponded concrete. */
export function planPour(slab: DeckSlab): Pour {
  const { span, props: givenProps } = slab;
  const { givenSelfWeight } = slab.loads;
  for (let props = givenProps ?? 0; ; props++) {
    const pieces = Array.from({ length: spansPerSheet(slab) }, (_, index) =>
      checkBareSheet(slab, span / (props + 1), (index + 1) * (props + 1), givenSelfWeight),
    );
    const lastAtFault = pieces.findLastIndex((piece) => !allPass(piece.checks) || piece.ponding > 0);
    const crossed = Math.min(...spansOfSheets(slab), lastAtFault + 2);
    const bareSheet = largestBy(pieces.slice(crossed - 1), ({ checks }) => worst(checks).ratio);
    if (givenProps !== undefined || props === MOST_PROP_LINES || allPass(bareSheet.checks)) {
      const selfWeight = (givenSelfWeight ?? levelWeight(slab)) + bareSheet.ponding * CONCRETE_WEIGHT;
      return { props, crossed, bareSheet, selfWeight };
    }
  }
}
