// How bars end: the length that develops their pull, straight, hooked, or bent down into a fixed end.
import { steelOf, type BarGroup } from '../catalogue/bars.js';
import { extended } from '../extended.js';
import { largestBy, sum } from '../lists.js';
import {
  ANCHORAGE_ENDS,
  basicAnchorage,
  bondStrength,
  hookLength,
  leastAnchorage,
  leastHookedEntry,
  neededAnchorage,
  type BarEnd,
  type Bond,
} from '../standards/anchorage.js';
import type { Concrete } from '../standards/concrete.js';
import { designYield } from '../standards/safety.js';
import type { Step, Term } from '../steps.js';
import { cm, EPSILON } from '../units.js';

export interface AnchoredGroup extends BarGroup {
  /** A truss's wires are welded to its diagonals, so the floor of 0.3 lb on a loose bar does not apply to them. */
  readonly isWelded?: boolean;
}

/** Bars that end together and share one pull. */
export interface EndingBars {
  readonly concrete: Concrete;
  readonly groups: readonly AnchoredGroup[];
  readonly bond: Bond;
}

/**
 * What surrounds a hook (NBR 6118, 18.3.2.4.1). A solid slab has 7 cm of concrete across the hook's plane, so the hook
 * alone anchors its bar. In a rib or a beam the bar must also bond, and in a beam it enters at least 10 cm. Common
 * practice waives the other floors of 9.4.2.5 for a hook, which would rule out a 16 mm bar on a 20 cm column.
 */
const HOOK_SETTINGS = {
  slab: { mustBond: false, leastEntry: 0 },
  rib: { mustBond: true, leastEntry: 0 },
  beam: { mustBond: true, leastEntry: 10 * cm },
} as const;

export type HookSetting = keyof typeof HOOK_SETTINGS;

const basicOf = ({ concrete, bond }: EndingBars, group: BarGroup): number =>
  basicAnchorage(concrete, group.steel, group.diameter, bond);

const yieldOf = (group: BarGroup): number => group.area * designYield(group.steel);

function most({ groups }: EndingBars, length: (group: AnchoredGroup) => number): number {
  let longest = -Infinity;
  for (const group of groups) longest = Math.max(longest, length(group));
  return longest;
}

/** lb of the bar that needs most. */
export const basicLength = (bars: EndingBars): number => most(bars, (group) => basicOf(bars, group));

/** The least that hooked bars enter a support, however lightly they pull. */
export const leastEntry = (bars: EndingBars, setting: HookSetting): number =>
  most(bars, ({ steel, diameter }) => Math.max(leastHookedEntry(steel, diameter), HOOK_SETTINGS[setting].leastEntry));

/** The length whose bond develops `force`. Each bar bonds by its own grade, and gives no more than its yield force. */
function bondLength(bars: EndingBars, force: number, end: BarEnd): number {
  const groups = bars.groups.map((group) => ({
    strength: yieldOf(group),
    full: ANCHORAGE_ENDS[end] * basicOf(bars, group),
  }));
  const only = groups.length === 1 ? groups[0] : undefined;
  if (only) return force / (only.strength / only.full);
  groups.sort((a, b) => a.full - b.full);
  const lengths = groups.map((_, yielded) => {
    const left = force - sum(groups.slice(0, yielded).map(({ strength }) => strength));
    return left / sum(groups.slice(yielded).map(({ strength, full }) => strength / full));
  });
  return Math.max(...lengths);
}

/** The pull that hooked bars anchor within `room`: none, if their hooks do not fit. */
export function hookedCapacity(bars: EndingBars, room: number, setting: HookSetting): number {
  if (room < leastEntry(bars, setting) - EPSILON) return 0;
  const developed = (group: BarGroup): number =>
    HOOK_SETTINGS[setting].mustBond ? Math.min(1, room / (ANCHORAGE_ENDS.hooked * basicOf(bars, group))) : 1;
  return sum(bars.groups.map((group) => yieldOf(group) * developed(group)));
}

export interface StraightAnchorage {
  readonly bars: EndingBars;
  readonly force: number;
  /** lb. */
  readonly basic: number;
  /** As,calc / As,ef. Past 1 the bars yield, and no length anchors the force. */
  readonly usage: number;
  /** lb,mín and lb,nec of a straight end. */
  readonly leastStraight: number;
  readonly straight: number;
}

export function straightAnchorage(bars: EndingBars, force: number): StraightAnchorage {
  const leastStraight = most(bars, (group) =>
    leastAnchorage(group.isWelded ? 0 : basicOf(bars, group), group.diameter),
  );
  return {
    bars,
    force,
    basic: basicLength(bars),
    usage: force / sum(bars.groups.map(yieldOf)),
    leastStraight,
    straight: Math.max(bondLength(bars, force, 'straight'), leastStraight),
  };
}

export interface SupportAnchorage extends StraightAnchorage {
  readonly setting: HookSetting;
  readonly hooked: number;
  /** The shorter of the two, from the support's face. Infinite where the bars yield. */
  readonly needed: number;
}

/** Bottom bars at a simple support. */
export function supportAnchorage(bars: EndingBars, force: number, setting: HookSetting): SupportAnchorage {
  const anchorage = straightAnchorage(bars, force);
  const bonded = HOOK_SETTINGS[setting].mustBond ? bondLength(bars, force, 'hooked') : 0;
  const hooked = Math.max(bonded, leastEntry(bars, setting));
  const needed = anchorage.usage > 1 + EPSILON ? Infinity : Math.min(anchorage.straight, hooked);
  return extended(anchorage, { setting, hooked, needed });
}

const shortestLeg = (bars: EndingBars): number => most(bars, ({ steel, diameter }) => hookLength(steel, diameter));

export interface FixedEndAnchorage extends StraightAnchorage {
  /** The least room in which the bars can turn. Check it against the support's width, less the cover. */
  readonly leastEntry: number;
  /** From the support's face to the bend, and the leg that goes down into the support; no leg if the bar ends straight. */
  readonly entry: number;
  readonly leg: number;
}

/**
 * Top bars at a fixed end: they cross the support and turn down into it until they have their whole straight length.
 * With no `room` given they take the least, which the reply must then ask for.
 */
export function fixedEndAnchorage(
  bars: EndingBars,
  force: number,
  setting: HookSetting,
  room: number = leastEntry(bars, setting),
): FixedEndAnchorage {
  const anchorage = straightAnchorage(bars, force);
  const endsStraight = anchorage.straight <= room + EPSILON;
  return extended(anchorage, {
    leastEntry: Math.min(anchorage.straight, leastEntry(bars, setting)),
    entry: endsStraight ? anchorage.straight : room,
    leg: endsStraight ? 0 : Math.max(shortestLeg(bars), anchorage.straight - room),
  });
}

/** From the bond to lb,nec. Bars of one kind follow the clause's own formula; a mixture is solved for. */
export function straightAnchorageSteps({ bars, force, basic, usage, straight }: StraightAnchorage): Step[] {
  const { concrete, groups, bond } = bars;
  const { steel, diameter, isWelded } = largestBy(groups, (group) => basicOf(bars, group));
  const needed: Step =
    groups.length === 1 && !isWelded
      ? neededAnchorage.step(basic, diameter, usage, 'straight')
      : {
          purpose: 'Comprimento reto em que a aderência de todas as barras, cada uma com o seu lb, soma essa força.',
          symbol: 'lb,nec',
          result: [straight, 'cm'],
          clause: neededAnchorage.source,
        };
  return [
    bondStrength.step(concrete, steel, diameter, bond),
    basicAnchorage.step(concrete, steel, diameter, bond),
    {
      purpose: 'Parte da força das barras, Rs, que precisa ser ancorada.',
      symbol: 'r',
      formula: '{Fsd} / {Rs}',
      terms: { Fsd: [force, 'kN'], Rs: [sum(groups.map(yieldOf)), 'kN'] },
      result: [usage, ''],
    },
    needed,
  ];
}

function leastEntryStep({ groups }: EndingBars): Step {
  const { steel, diameter } = largestBy(groups, (group) => leastHookedEntry(group.steel, group.diameter));
  return leastHookedEntry.step(steel, diameter);
}

const HOOK_REASONS: Readonly<Record<HookSetting, string>> = {
  slab: 'basta lg,mín, pois a laje envolve o gancho',
  rib: '0,7 do comprimento de aderência, e ao menos lg,mín',
  beam: '0,7 do comprimento de aderência, e ao menos lg,mín e 10 cm',
};

export const supportAnchorageSteps = (anchorage: SupportAnchorage): Step[] => [
  ...straightAnchorageSteps(anchorage),
  leastEntryStep(anchorage.bars),
  {
    purpose: `Comprimento com gancho: ${HOOK_REASONS[anchorage.setting]}.`,
    symbol: 'lg',
    result: [anchorage.hooked, 'cm'],
    clause: leastHookedEntry.source,
  },
];

export function fixedEndAnchorageSteps(anchorage: FixedEndAnchorage): Step[] {
  const { bars, straight, entry, leg } = anchorage;
  if (leg === 0) return straightAnchorageSteps(anchorage);
  const terms: Record<string, Term> = {
    'lb,nec': [straight, 'cm'],
    le: [entry, 'cm'],
    gancho: [shortestLeg(bars), 'cm'],
  };
  return [
    ...straightAnchorageSteps(anchorage),
    leastEntryStep(bars),
    {
      purpose:
        'Perna dobrada para dentro do apoio, que completa lb,nec depois do trecho le; nunca menor que um gancho.',
      symbol: 'lp',
      formula: 'máx({lb,nec} − {le}; {gancho})',
      terms,
      result: [leg, 'cm'],
    },
  ];
}

/** Whether a bar of this diameter can hook within a support of this width. */
export const hooksWithin = (width: number, cover: number, diameter: number): boolean =>
  leastHookedEntry(steelOf(diameter), diameter) <= width - cover + EPSILON;
