// A one-way rib with all its steel: shear, deflections and vibration, beside the checks of its sections.
import type { Check } from '../../check.js';
import { checkDeflection, spanStiffness, type Deflection, type SpanStiffness } from '../../concrete/deflection.js';
import type { Flexure } from '../../concrete/flexure.js';
import { checkRibShear, type RibShear } from '../../concrete/rib.js';
import { vibrationCheck } from '../../concrete/vibration.js';
import { itemAt, largestBy } from '../../lists.js';
import type { Diagram } from '../../mechanics/beam/index.js';
import { longTermDeflection, neededCamber, totalDeflectionLimit } from '../../standards/deflection.js';
import { hasUnplaced, type RibEffects, type SpanMoments } from './analysis.js';
import type { ServiceCases, ServiceLoads, StiffnessRule } from './cracked.js';
import { hoggingOf, type BottomCheck, type BottomSteel, type RibTerms, type TopCheck } from './sections.js';

const joined = (checked: readonly { readonly checks: readonly Check[] }[]): Check[] =>
  new Array<Check>().concat(...checked.map(({ checks }) => checks));

/** Forces and steel are for all the ribs that work as one, which is usually one. Each part is worked out when read. */
export class RibCheck<Steel extends BottomSteel = BottomSteel> {
  readonly terms: RibTerms;
  readonly effects: RibEffects;
  private readonly rule: StiffnessRule;
  private readonly sustained: { loads: ServiceLoads; deflection: number }[] = [];
  private sheared: readonly RibShear[] | undefined;
  private deflected: readonly Deflection[] | undefined;
  private lowestFrequency: number | undefined;

  constructor(
    readonly service: ServiceCases,
    readonly bottom: BottomCheck<Steel>,
    readonly top: TopCheck | undefined,
  ) {
    this.terms = bottom.terms;
    this.effects = bottom.effects;
    const share = bottom.terms.stiffnessShare;
    this.rule = (span, moments) => {
      if (share === undefined) return this.bransonStiffness(span, moments).stiffness;
      const { concrete, gross } = itemAt(bottom.sections, span);
      return share * concrete.Ecs * gross.inertia;
    };
  }

  /** Where a span both sags and hogs, either steel may be the one in tension. */
  private get shears(): readonly RibShear[] {
    if (this.sheared) return this.sheared;
    const { rib, ultimate } = this.effects;
    const { stirrups, shearAsBeam: asBeam } = this.terms;
    const sections: RibShear[] = [];
    const check = (flexure: Flexure, forces: typeof ultimate): void => {
      if (forces.length === 0) return;
      const terms = { stirrups, asBeam, ribs: rib.ribs };
      sections.push(checkRibShear(flexure, Math.max(...forces.map(({ ribShear }) => ribShear)), terms));
      if (rib.solidStrip === 0) return;
      const atFaces = Math.max(...forces.map(({ leftShear, rightShear }) => Math.max(leftShear, rightShear)));
      sections.push(checkRibShear(flexure, atFaces, { ...terms, solidWidth: rib.shape.spacing }));
    };
    check(
      itemAt(this.bottom.flexures, 0),
      ultimate.filter((_, span) => !itemAt(rib.line.spans, span).isCantilever),
    );
    if (this.top) check(this.top.onRib, ultimate);
    return (this.sheared = sections);
  }

  /** The section that uses most of its resistance. */
  get shear(): RibShear {
    return largestBy(this.shears, ({ Vd, resistance }) => Vd / resistance);
  }

  get shearChecks(): Check[] {
    return joined(this.shears);
  }

  private bransonStiffness(span: number, moments: SpanMoments): SpanStiffness {
    const { left, right, isCantilever } = itemAt(this.effects.rib.line.spans, span);
    const inSpan = { section: itemAt(this.bottom.sections, span), Ma: moments.sagging };
    if (!this.top) return spanStiffness(inSpan);
    const { section } = this.top;
    if (isCantilever) return spanStiffness({ section, Ma: hoggingOf(moments) });
    const ends = left.hogs ? [{ section, Ma: moments.left }] : [];
    if (right.hogs) ends.push({ section, Ma: moments.right });
    return spanStiffness(inSpan, ends);
  }

  private lasting(span: number): { loads: ServiceLoads; deflection: number } {
    return (this.sustained[span] ??= this.service.lasting(this.rule, span));
  }

  /** Long-term, before camber. */
  totalDeflection(span: number): number {
    return longTermDeflection(Math.max(0, this.lasting(span).deflection), this.terms.loadingAge);
  }

  /** Without `withLive` it leaves out the live load's, which costs twice as much as the rest. */
  deflectionOf(span: number, camber: number | undefined, withLive = true): Deflection {
    const { brittleSpans, loadingAge } = this.terms;
    const brittle = brittleSpans?.[span] === false ? undefined : this.terms.brittle;
    const { limitSpan } = itemAt(this.effects.rib.line.spans, span);
    const quasiPermanent = this.lasting(span).deflection;
    return checkDeflection({
      span: limitSpan,
      quasiPermanent,
      live: withLive ? this.service.passing(this.rule, span) : undefined,
      walls: brittle && [
        { kind: brittle, span: limitSpan, quasiPermanent, before: this.service.beforeWalls(this.rule, span) },
      ],
      loadingAge,
      camber,
    });
  }

  /** Of each span, with the camber that this rib alone would take. */
  get deflections(): readonly Deflection[] {
    return (this.deflected ??= cambersOf([this]).map((camber, span) => this.deflectionOf(span, camber)));
  }

  /** The span whose long-term deflection uses most of its limit. */
  get softestSpan(): number {
    const { spans } = this.effects.rib.line;
    return largestBy([...spans.keys()], (span) => this.totalDeflection(span) / itemAt(spans, span).limitSpan);
  }

  /** Of that span, under the quasi-permanent load: by Branson, and the EI that was used. */
  get stiffness(): { branson: SpanStiffness; used: number } {
    const span = this.softestSpan;
    const moments = itemAt(this.lasting(span).loads.moments, span);
    return { branson: this.bransonStiffness(span, moments), used: this.rule(span, moments) };
  }

  get frequency(): number {
    return (this.lowestFrequency ??= this.service.frequency(this.rule, this.lasting(this.softestSpan).loads));
  }

  get vibrationCheck(): Check {
    return vibrationCheck(this.frequency, this.effects.rib.use);
  }

  /** For a drawing: the immediate shapes under the loads that deflect each span most, and what creep multiplies them by. */
  get deflectedShapes(): { shapes: Diagram[]; growth: number } {
    const loads = new Set(this.effects.rib.line.spans.map((_, span) => this.lasting(span).loads));
    return {
      shapes: [...loads].map((one) => one.shape(this.rule)),
      growth: longTermDeflection(1, this.terms.loadingAge),
    };
  }

  /** The same steel, with the unplaced loads where they deflect it most. */
  withWorstPlaces(): RibCheck<Steel> {
    if (!hasUnplaced(this.effects.rib)) return this;
    return new RibCheck(this.service.withWorstPlaces(this.rule), this.bottom, this.top);
  }

  /** A rule may come more than once, for several spans or sections. */
  checks(deflections = this.deflections): Check[] {
    return this.bottom.checks.concat(
      this.top?.checks ?? [],
      this.shearChecks,
      joined(deflections),
      this.vibrationCheck,
    );
  }
}

/** One for each span, shared by these ribs of one floor. A given camber goes to the span that needs it most, and caps the others'. */
export function cambersOf(ribs: readonly RibCheck[]): number[] {
  const { terms, effects } = itemAt(ribs, 0);
  if (terms.spanCambers) return [...terms.spanCambers];
  const spans = effects.rib.line.spans.map(({ limitSpan }, span) => {
    const total = Math.max(...ribs.map((rib) => rib.totalDeflection(span)));
    return { needed: neededCamber(total, limitSpan), usage: total / totalDeflectionLimit(limitSpan) };
  });
  const given = terms.camber;
  if (given === undefined) return spans.map(({ needed }) => needed);
  const neediest = largestBy(spans, ({ needed, usage }) => (needed > 0 ? 1 + needed : usage / 2));
  return spans.map((span) => (span === neediest ? given : Math.min(given, span.needed)));
}
