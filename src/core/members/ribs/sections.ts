// The steel of a one-way rib against its moments: one bottom steel for every span, and one top steel for every support.
import { groupOf, type Bars, type SpacedBars } from '../../catalogue/bars.js';
import { atLeast, atMost, rule, type Check, type CheckRule } from '../../check.js';
import {
  fixedEndAnchorage,
  straightAnchorage,
  supportAnchorage,
  type EndingBars,
  type FixedEndAnchorage,
  type SupportAnchorage,
} from '../../concrete/anchorage.js';
import type { UnderWall } from '../../concrete/deflection.js';
import { checkFlexure, type Flexure, type FlexureRules, type MomentDemand } from '../../concrete/flexure.js';
import type { Materials } from '../../concrete/materials.js';
import { looseGroup, ribTee, rowsAt, type RibGroup } from '../../concrete/rib.js';
import { RULES } from '../../concrete/rules.js';
import { serviceSection, type ServiceSection } from '../../concrete/service-section.js';
import { itemAt, largestBy, sum } from '../../lists.js';
import { rectangle, type Tee } from '../../mechanics/tee-section.js';
import { supportPull, topBond } from '../../standards/anchorage.js';
import { largestSlabBar, leastHorizontalGap } from '../../standards/bar-spacing.js';
import { ductileLimit, yieldForce } from '../../standards/bending.js';
import { nbr6118 } from '../../standards/clause.js';
import { SLAB_SHIFT } from '../../standards/slabs.js';
import { EPSILON } from '../../units.js';
import type { RibEffects, SpanMoments } from './analysis.js';
import type { RibSpan, RibSupport } from './line.js';

/** What a rib's check needs besides its effects and its steel. */
export interface RibTerms {
  readonly materials: Materials;
  /** Over the top bars, and behind them in a fixed end. */
  readonly topCover: number;
  /** A given effective depth, which the top bars do not pass. */
  readonly d: number | undefined;
  readonly stirrups: SpacedBars | undefined;
  readonly loadingAge: number;
  readonly camber: number | undefined;
  /** One for each span, in its place. */
  readonly spanCambers?: readonly number[] | undefined;
  /** What the slab's later deflection can damage. */
  readonly brittle: UnderWall['kind'] | undefined;
  /** Which spans that holds for, if not all. */
  readonly brittleSpans?: readonly boolean[] | undefined;
  readonly shearAsBeam?: boolean | undefined;
  /** A fixed share of Ecs·Ic, in place of Branson's stiffness. */
  readonly stiffnessShare?: number | undefined;
}

/** What prestress changes in a rib's check. */
export interface Prestressing {
  /** The stress that the loads must bring to the soffit before it cracks. */
  readonly crackingStress: number;
  /** The length in which the wires anchor a force. They take no hook. */
  anchorage(force: number): number;
  /** In place of the cracks' width. `modulus` is Ic / yt of the weakest span. */
  soffitChecks(effects: RibEffects, modulus: number): Check[];
}

/** The bottom steel of one rib. */
export interface BottomSteel {
  /** With prestress, the wires come first. */
  readonly groups: readonly RibGroup[];
  /** To the centroid of them all. */
  readonly d: number;
  readonly prestressing?: Prestressing | undefined;
  /** Whether it can be made, whatever the loads: that its bars fit, for one. */
  readonly checks: readonly Check[];
}

/** Lengths past a support's face. */
interface BottomAnchorage {
  readonly straight: number;
  readonly hooked: number | undefined;
  /** How they arise, for steel that is not prestressed. */
  readonly ofBars: SupportAnchorage | undefined;
}

/** What one rib's bottom steel needs to develop `force`. Bars beside prestressing wires go at least as far as they do. */
export function bottomAnchorage(
  { concrete }: Materials,
  steel: Pick<BottomSteel, 'groups' | 'prestressing'>,
  force: number,
): BottomAnchorage {
  const { groups, prestressing } = steel;
  if (!prestressing) {
    const ofBars = supportAnchorage({ concrete, groups, bond: 'good' }, force, 'rib');
    return { straight: ofBars.straight, hooked: ofBars.hooked, ofBars };
  }
  const ofAdded = groups
    .slice(1)
    .map((group) => straightAnchorage({ concrete, groups: [group], bond: 'good' }, 0).straight);
  return { straight: Math.max(prestressing.anchorage(force), ...ofAdded), hooked: undefined, ofBars: undefined };
}

/** At the pinned ends. `Vd` and `force` are those of one rib. */
export interface EndAnchorage extends BottomAnchorage {
  readonly Vd: number;
  readonly force: number;
  /** The least among those ends; absent when their widths were not given. */
  readonly available: number | undefined;
}

const STEEL_AT_END = rule('detailing', 'anchorage_steel', 'Aço no apoio', 'kN', supportPull.source);
const CANTILEVER_BOTTOM = rule('detailing', 'cantilever_bottom', 'Inferior do balanço', 'kN·m', nbr6118('20.6'));
const TOP_ANCHORAGE = {
  ...RULES.topAnchorage,
  label: 'Ancoragem do negativo',
  bound: { symbol: 'l,disp', purpose: 'Comprimento de que a barra dispõe para se ancorar.' },
};

/** Thicker bars need longer hooks, so more steel can make these checks worse. */
export const isAnchorageLength = ({ id }: Check): boolean => id === RULES.anchorage.id || id === TOP_ANCHORAGE.id;

const isPinnedEnd = ({ kind, hogs }: RibSupport): boolean => kind === 'pinned' && !hogs;

export const hoggingOf = ({ left, right }: SpanMoments): number => Math.max(left, right);

/** The largest permanent moment at the root of a cantilever, which its bottom steel must carry by itself (20.6). */
export const cantileverDeadMoment = (effects: RibEffects): number =>
  Math.max(
    0,
    ...effects.rib.line.spans.map((span, index) =>
      span.isCantilever ? hoggingOf(itemAt(effects.moments('permanent'), index)) : 0,
    ),
  );

const UNLOADED = { Md: 0, hogging: false } as const;

/** Each figure is worked out when first read, since a search often stops sooner. */
export class BottomCheck<Steel extends BottomSteel = BottomSteel> {
  /** Of all the ribs that work as one. */
  readonly rows: ReturnType<typeof rowsAt>;
  private inService: readonly ServiceSection[] | undefined;
  private flexed: readonly Flexure[] | undefined;
  private anchored: EndAnchorage | undefined;
  private checked: readonly Check[] | undefined;

  constructor(
    readonly terms: RibTerms,
    readonly effects: RibEffects,
    readonly steel: Steel,
  ) {
    this.rows = rowsAt(steel.groups, steel.d, effects.rib.ribs);
  }

  /** Spans with the same flange share what is worked out for it. */
  private bySpan<Value>(make: (tee: Tee) => Value): Value[] {
    const made: Value[] = [];
    for (const tee of this.effects.tees) made.push(made[this.effects.tees.indexOf(tee)] ?? make(tee));
    return made;
  }

  /** Of each span. Prestress delays cracking by all that it compresses the soffit. */
  get sections(): readonly ServiceSection[] {
    const { prestressing, d } = this.steel;
    return (this.inService ??= this.bySpan((tee) => {
      const area = sum(this.rows.map((row) => row.area));
      const section = serviceSection(this.terms.materials.concrete, tee, { area, depth: d });
      return prestressing ? { ...section, Mr: prestressing.crackingStress * section.gross.modulus } : section;
    }));
  }

  private flexureUnder(tee: Tee, demand: MomentDemand): Flexure {
    return checkFlexure({ materials: this.terms.materials, tee }, demand, { tension: this.rows });
  }

  /** Of each span, under the largest moments of those that share its section. */
  get flexures(): readonly Flexure[] {
    const { effects } = this;
    return (this.flexed ??= this.bySpan((tee) => {
      const most = (moments: readonly SpanMoments[]): number =>
        moments.reduce(
          (found, { sagging }, span) => (effects.tees[span] === tee ? Math.max(found, sagging) : found),
          0,
        );
      const frequent = this.steel.prestressing ? undefined : most(effects.moments('frequent'));
      return this.flexureUnder(tee, { Md: most(effects.ultimate), hogging: false, frequent });
    }));
  }

  /** The span that uses most of its resistance. */
  get critical(): { span: RibSpan; flexure: Flexure } {
    const each = this.effects.rib.line.spans.map((span, index) => {
      const flexure = itemAt(this.flexures, index);
      return { span, flexure, usage: itemAt(this.effects.ultimate, index).sagging / flexure.resistance.MRd };
    });
    return largestBy(each, ({ usage }) => usage);
  }

  /** The detailing rules that hold whatever the loads, and so need no analysis. */
  get buildChecks(): Check[] {
    return this.steel.checks.concat(...this.bySpan((tee) => this.flexureUnder(tee, UNLOADED).checks));
  }

  /** On one rib, at the worst pinned end; zero where there is none. */
  private get endShear(): number {
    const { rib, ultimate } = this.effects;
    const most = rib.line.spans.reduce((found, { left, right }, span) => {
      const { leftShear, rightShear } = itemAt(ultimate, span);
      return Math.max(found, isPinnedEnd(left) ? leftShear : 0, isPinnedEnd(right) ? rightShear : 0);
    }, 0);
    return most / rib.ribs;
  }

  private get endPull(): number {
    const { d } = this.steel;
    return supportPull(this.endShear, SLAB_SHIFT * d, d);
  }

  get anchorage(): EndAnchorage | undefined {
    if (this.anchored) return this.anchored;
    const { materials } = this.terms;
    const ends = this.effects.rib.line.supports.filter(isPinnedEnd);
    if (ends.length === 0) return undefined;
    const force = this.endPull;
    const narrowest = Math.min(...ends.map(({ width = Infinity }) => width));
    const available = narrowest === Infinity ? undefined : Math.max(0, narrowest - materials.cover);
    const { straight, hooked, ofBars } = bottomAnchorage(materials, this.steel, force);
    return (this.anchored = { Vd: this.endShear, force, available, straight, hooked, ofBars });
  }

  private endChecks(): Check[] {
    const ends = this.effects.rib.line.supports.filter(isPinnedEnd);
    if (ends.length === 0) return [];
    const checks = [atMost(STEEL_AT_END, this.endPull, yieldForce(this.steel.groups))];
    const anchorage = ends.some(({ width }) => width !== undefined) ? this.anchorage : undefined;
    if (anchorage?.available === undefined) return checks;
    const { straight, hooked = straight, available } = anchorage;
    return [...checks, atMost(RULES.anchorage, Math.min(straight, hooked), available)];
  }

  /** Ic / yt of the weakest span. */
  get leastModulus(): number {
    return Math.min(...this.sections.map(({ gross }) => gross.modulus));
  }

  /** A rule may come more than once, for several sections. */
  get checks(): readonly Check[] {
    if (this.checked) return this.checked;
    const { effects, steel, flexures } = this;
    const checks: Check[] = [];
    effects.rib.line.spans.forEach(({ isCantilever }, span) => {
      const flexure = itemAt(flexures, span);
      if (flexures.indexOf(flexure) === span) checks.push(...flexure.checks);
      if (isCantilever) checks.push(atMost(CANTILEVER_BOTTOM, cantileverDeadMoment(effects), flexure.resistance.MRd));
    });
    if (steel.prestressing) checks.push(...steel.prestressing.soffitChecks(effects, this.leastModulus));
    return (this.checked = checks.concat(steel.checks, this.endChecks()));
  }
}

const overSupport = (base: CheckRule, label: string): CheckRule => ({ ...base, id: `${base.id}_hogging`, label });

export const HOGGING_RULES = {
  bending: overSupport(RULES.bending, 'Momento negativo'),
  ductility: overSupport(RULES.ductility, 'x/d no apoio'),
  leastSteel: overSupport(RULES.leastSteel, 'Negativo mínimo'),
  mostSteel: overSupport(RULES.mostSteel, 'Negativo máximo'),
  crackWidth: RULES.crackWidth,
  barsFit: overSupport(RULES.barsFit, 'Espaço dos negativos'),
  pastStrip: { ...RULES.bending, id: 'bending_hogging_rib', label: 'Negativo na nervura' },
} satisfies FlexureRules & Record<string, CheckRule>;

/** The top bars of one rib over one support. */
interface TopAnchorage {
  readonly support: RibSupport;
  /** From the support's face toward the nearest edge of the slab, and the length that there is. */
  readonly inSlab: SupportAnchorage;
  readonly toEdge: number;
  /** In a fixed end, and the room there up to the far cover, if its width is known. */
  readonly inSupport: FixedEndAnchorage | undefined;
  readonly room: number | undefined;
}

export class TopCheck {
  readonly d: number;
  private readonly tee: Tee;
  private readonly rows: ReturnType<typeof rowsAt>;
  private inService: ServiceSection | undefined;
  private flexed: { onRib: Flexure; overSupport: Flexure } | undefined;
  private checked: readonly Check[] | undefined;

  /** `bars` are those of each rib. */
  constructor(
    readonly terms: RibTerms,
    readonly effects: RibEffects,
    readonly bars: Bars,
  ) {
    const { shape, line, ribs } = effects.rib;
    this.d = Math.min(terms.d ?? Infinity, shape.h - terms.topCover - bars.diameter / 2);
    this.tee = ribTee(shape, Math.max(...line.spans.map((span) => span.zeroMomentSpan)));
    this.rows = rowsAt([looseGroup(bars)], this.d, ribs);
  }

  /** The rib with its flange in tension. Solid strips add no stiffness. */
  get section(): ServiceSection {
    const steel = { area: itemAt(this.rows, 0).area, depth: this.d };
    return (this.inService ??= serviceSection(this.terms.materials.concrete, this.tee, steel, true));
  }

  private flexureUnder(tee: Tee, Md: number, frequent?: number): Flexure {
    const shape = { materials: this.terms.materials, tee };
    return checkFlexure(shape, { Md, hogging: true, frequent }, { tension: this.rows }, { rules: HOGGING_RULES });
  }

  private get solid(): Tee | undefined {
    const { solidStrip, shape } = this.effects.rib;
    return solidStrip > 0 ? rectangle(shape.spacing, shape.h) : undefined;
  }

  private get flexures(): { onRib: Flexure; overSupport: Flexure } {
    if (this.flexed) return this.flexed;
    const { effects, solid } = this;
    const Md = Math.max(...effects.ultimate.map(hoggingOf));
    const onRib = this.flexureUnder(this.tee, Md, Math.max(...effects.moments('frequent').map(hoggingOf)));
    return (this.flexed = { onRib, overSupport: solid ? this.flexureUnder(solid, Md) : onRib });
  }

  /** The rib's own section under the worst support's moment, for its cracks and its shear. */
  get onRib(): Flexure {
    return this.flexures.onRib;
  }

  /** Over the worst support: on the rib's width, or on the solid strip. */
  get flexure(): Flexure {
    return this.flexures.overSupport;
  }

  /** Where a solid strip ends. The bars have force to spare there, so the rib is held to its ductile limit. */
  get pastStrip(): { Md: number; MRd: number } | undefined {
    if (!this.solid) return undefined;
    const { resistance, resisting, section } = this.onRib;
    return {
      Md: Math.max(...this.effects.ultimate.map(({ ribHogging }) => ribHogging)),
      MRd: Math.min(resistance.MRd, ductileLimit(section.concrete, resisting, this.d).moment),
    };
  }

  get anchorages(): TopAnchorage[] {
    const { rib, ultimate } = this.effects;
    const { materials, topCover } = this.terms;
    const { supports, length } = rib.line;
    const ending: EndingBars = {
      concrete: materials.concrete,
      groups: [groupOf(this.bars)],
      bond: topBond(rib.shape.h),
    };
    return supports.flatMap((support, node) => {
      if (!support.hogs) return [];
      const moment = Math.max(...[ultimate[node - 1]?.right, ultimate[node]?.left].flatMap((side) => side ?? []));
      const force = (yieldForce(this.rows) / rib.ribs) * Math.min(1, moment / this.flexure.resistance.MRd);
      const nearestEdge = Math.min(...[support.x, length - support.x].filter((distance) => distance > 0));
      const room = support.width === undefined ? undefined : Math.max(0, support.width - topCover);
      const isEnd = node === 0 || node === ultimate.length;
      return {
        support,
        inSlab: supportAnchorage(ending, force, 'rib'),
        toEdge: Math.max(0, nearestEdge - support.face - topCover),
        inSupport: isEnd ? fixedEndAnchorage(ending, force, 'rib', room) : undefined,
        room,
      };
    });
  }

  /** Bars that lie deeper than the topping have only the rib to lie in. */
  private fitChecks(): Check[] {
    const { count, diameter } = this.bars;
    const { shape, ribs } = this.effects.rib;
    const room = this.terms.topCover + diameter > shape.topping + EPSILON ? shape.width : shape.spacing;
    const row = count * ribs * diameter + (count * ribs - 1) * leastHorizontalGap(diameter);
    return [atMost(HOGGING_RULES.barsFit, row, room), atMost(RULES.slabBarSize, diameter, largestSlabBar(shape.h))];
  }

  /** The detailing rules that hold whatever the loads, and so need no analysis. */
  get buildChecks(): Check[] {
    return this.fitChecks().concat(this.flexureUnder(this.solid ?? this.tee, 0).checks);
  }

  /** Whether they resist, which costs less to tell than their anchorage. */
  get sectionChecks(): Check[] {
    const { flexure, onRib, pastStrip } = this;
    const checks = flexure.checks.concat(this.fitChecks());
    if (!pastStrip) return checks;
    return checks.concat(
      atMost(HOGGING_RULES.pastStrip, pastStrip.Md, pastStrip.MRd),
      atLeast(HOGGING_RULES.leastSteel, onRib.area, onRib.leastArea),
      onRib.checks.filter(({ id }) => id === RULES.crackWidth.id),
    );
  }

  get checks(): readonly Check[] {
    return (this.checked ??= this.sectionChecks.concat(
      this.anchorages.flatMap(({ inSlab, toEdge, inSupport, room }) => [
        atMost(TOP_ANCHORAGE, inSlab.needed, toEdge),
        ...(inSupport && room !== undefined ? [atMost(TOP_ANCHORAGE, inSupport.leastEntry, room)] : []),
      ]),
    ));
  }
}
