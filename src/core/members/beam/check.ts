// The check of a beam of one size under given effects, with the steel that was left out chosen: strength, then service.
import { atLeast, relabelled, rule, worstOfEach, type Check } from '../../check.js';
import type { Size } from '../../concrete/beam-sizes.js';
import { withStirrup } from '../../concrete/beam-stirrups.js';
import { fitChecks, type Cage } from '../../concrete/cage.js';
import {
  checkDeflection,
  spanStiffness,
  type Deflection,
  type SpanStiffness,
  type UnderWall,
} from '../../concrete/deflection.js';
import { RULES } from '../../concrete/rules.js';
import { suspend, type Suspension } from '../../concrete/suspension.js';
import { faceChecks, sideChecks } from '../../concrete/torsion.js';
import { vibrationCheck } from '../../concrete/vibration.js';
import { flatMapped, itemAt, largestBy } from '../../lists.js';
import type { Diagram, Extremes } from '../../mechanics/beam/index.js';
import { LEAST_BEAM_WIDTH, leastSlenderness } from '../../standards/beam-detailing.js';
import { nbr6118 } from '../../standards/clause.js';
import { longTermDeflection } from '../../standards/deflection.js';
import { STIRRUP_DETAILING } from '../../standards/stirrups.js';
import { EPSILON } from '../../units.js';
import { barLimits, checkEnds, type BeamEnds, type ReinforcedBeam } from './anchorage.js';
import type { BeamEffects, DeflectionEffects, ServiceEffects } from './effects.js';
import {
  chooseSections,
  demandsOf,
  hoggingAt,
  saggingIn,
  sags,
  shearDepth,
  type Demands,
  type LeastAreas,
  type Sections,
} from './sections.js';
import { besideSpan, limitSpan, sectionOf, spanName, type BeamSpec, type Span } from './spec.js';
import { spanShear, type SpanShear } from './stirrups.js';
import { withTorsion } from './torsion.js';

/** Checked for all but deflection and vibration. */
export interface BeamStrength extends ReinforcedBeam, BeamEnds {
  readonly demands: Demands;
  readonly suspensions: readonly Suspension[];
}

const HOGGING = { id: 'bending_hogging', label: 'Flexão negativa' };
const WIDTH = rule('detailing', 'width', 'Largura mínima', 'cm', nbr6118('13.2.2'));
const HANGER_SIZE = rule('detailing', 'hanger_size', 'Bitola de montagem', 'mm', STIRRUP_DETAILING);

/** The first item whose check of that id has the highest ratio. */
export const mostUsed = <Item>(items: readonly Item[], checksOf: (item: Item) => readonly Check[], id: string): Item =>
  largestBy(items, (item) => checksOf(item).find((check) => check.id === id)?.ratio ?? -Infinity);

/** Says where a check was made, in a beam that has more than one such place. */
function inSpan({ spans }: BeamSpec, span: Span, checks: readonly Check[]): readonly Check[] {
  if (spans.length === 1) return checks;
  const place = `, ${spanName(span)}`;
  return checks.map((check) => relabelled(check, check.label + place));
}

export const slendernessCheck = ({ spans }: BeamSpec, span: Span, h: number): Check =>
  atLeast(RULES.deepBeam, limitSpan(span) / h, leastSlenderness(spans.length > 1 && !span.isCantilever));

/** The longest span decides; shorter ones only get a warning. */
export function deepBeamCheck(spec: BeamSpec, h: number): Check {
  const longest = spec.spans.reduce((a, b) => (limitSpan(b) > limitSpan(a) + EPSILON ? b : a));
  return slendernessCheck(spec, longest, h);
}

function flexureChecks(spec: BeamSpec, cage: Cage, { bottoms, tops, hangers, twists }: Sections): Check[] {
  const sagging = flatMapped(spec.spans, (span) => {
    const { checks, tension, demand } = itemAt(bottoms, span.index);
    const top = itemAt(hangers, span.index);
    const twist = twists[span.index];
    // A cantilever's top bars are those of its root, and its bottom ones may be idle.
    const idle = span.isCantilever ? tension : top;
    return inSpan(spec, span, [
      ...(sags(span, demand) ? checks : fitChecks(cage, tension)),
      ...(twist ? [...faceChecks(twist, idle), ...sideChecks(twist)] : []),
      ...fitChecks(cage, top),
      atLeast(HANGER_SIZE, top.bars.diameter, cage.stirrup.diameter),
    ]);
  });
  const hogging = flatMapped(spec.nodes, ({ index, name }) =>
    (tops[index]?.checks ?? []).map((check) =>
      check.id === RULES.bending.id
        ? relabelled(check, `${HOGGING.label}, ${name}`, HOGGING.id)
        : relabelled(check, `${check.label}, apoio ${name}`),
    ),
  );
  const all = [...sagging, ...hogging];
  return [...all.filter((check) => check.kind === 'strength'), ...all.filter((check) => check.kind !== 'strength')];
}

/** A lighter zone is given just enough, so it speaks only if it fails. */
function shearChecks({ zones, critical }: SpanShear): Check[] {
  const twisted = critical.shear.twist && mostUsed(zones, ({ shear }) => shear.checks, 'torsion_strut');
  return flatMapped(zones, (zone) =>
    zone.shear.checks.filter((check) => zone === critical || zone === twisted || !check.pass),
  );
}

function largestTwist({ twists }: Sections) {
  const present = twists.filter((twist) => twist !== undefined);
  return present.length > 0 ? largestBy(present, ({ Td }) => Td) : undefined;
}

export function checkStrength(spec: BeamSpec, size: Size, effects: BeamEffects, least: LeastAreas): BeamStrength {
  const { given, materials, spans } = spec;
  const demands = demandsOf(spec, effects);
  const { cage, built: sections } = withStirrup(
    { materials, tee: sectionOf(spec, size), d: given.d },
    effects.ultimate.shear.largest(),
    given,
    (within) =>
      withTorsion(spec, within, effects, (twists) =>
        chooseSections(spec, within, effects.ultimate.moment, demands, least, twists),
      ),
    (chosen) => Math.min(...spans.map((span) => shearDepth(chosen, span))),
    largestTwist,
  );
  const shears = spans.map((span) => spanShear(spec, effects, cage, sections, span));
  const beam = { spec, size, cage, effects, demands, shears, ...sections };
  const ends = checkEnds(beam);
  const suspensions = (effects.carried ?? [])
    .filter(({ Fd }) => Fd > EPSILON)
    .map((carried) => suspend(cage, carried, barLimits({ ...beam, ...ends })));
  const flexure = flexureChecks(spec, cage, sections);
  const checks = worstOfEach([
    ...flexure.filter((check) => check.kind !== 'service'),
    ...flatMapped(spans, (span) => inSpan(spec, span, shearChecks(itemAt(shears, span.index)))),
    ...suspensions.map(({ check }) => check),
    ...ends.checks,
    ...flexure.filter((check) => check.kind === 'service'),
    atLeast(WIDTH, size.b, LEAST_BEAM_WIDTH),
    deepBeamCheck(spec, size.h),
  ]);
  return Object.assign(beam, ends, { suspensions, checks });
}

function stiffnessOf({ spec, bottoms, tops }: BeamStrength, moment: Extremes, span: Span): SpanStiffness {
  const hogging = flatMapped(besideSpan(spec.nodes, span.index), (node) => {
    const top = tops[node.index];
    return top ? [{ section: top.section, Ma: hoggingAt(moment, node) }] : [];
  });
  if (span.isCantilever) return spanStiffness(itemAt(hogging, 0));
  return spanStiffness({ section: itemAt(bottoms, span.index).section, Ma: saggingIn(moment, span) }, hogging);
}

/** The beam under one combination, with the cracks that it opens. */
interface Bent {
  readonly stiffnesses: readonly SpanStiffness[];
  readonly deflection: Diagram;
}

function bentUnder(beam: BeamStrength, { moment, deflection }: ServiceEffects): Bent {
  const stiffnesses = beam.spec.spans.map((span) => stiffnessOf(beam, moment, span));
  return { stiffnesses, deflection: deflection(stiffnesses.map(({ stiffness }) => stiffness)) };
}

/** Each span's immediate deflections under g + q and under g, where the first peaks. */
function liveDeflections(beam: BeamStrength, live: NonNullable<DeflectionEffects['live']>) {
  const rare = bentUnder(beam, live.rare).deflection;
  const permanent = bentUnder(beam, live.permanent).deflection;
  return beam.spec.spans.map(({ from, to }) => {
    const { x, value } = rare.max(from, to);
    return { rare: value, permanent: permanent.at(x) };
  });
}

interface SpanService extends Deflection {
  readonly stiffness: SpanStiffness;
  /** Where the deflection peaks. */
  readonly x: number;
}

export interface BeamService {
  readonly spans: readonly SpanService[];
  /** Immediate, under the quasi-permanent combination; `creep` times it is the final deflection. */
  readonly deflection: Diagram;
  readonly creep: number;
  readonly frequency: number;
  readonly checks: readonly Check[];
}

export function checkService(beam: BeamStrength, effects: DeflectionEffects): BeamService {
  const { spec } = beam;
  const { loadingAge } = spec;
  const { stiffnesses, deflection } = bentUnder(beam, effects.quasiPermanent);
  const live = effects.live && liveDeflections(beam, effects.live);
  const bare = effects.beforeWalls && bentUnder(beam, effects.beforeWalls).deflection;
  const spans = spec.spans.map((span): SpanService => {
    const { x, value } = deflection.max(span.from, span.to);
    const sustained = { span: limitSpan(span), quasiPermanent: value };
    const walls: UnderWall[] = [];
    if (span.carriesWall) {
      if (!bare) throw new RangeError('A beam under a wall needs the effects from before it was built.');
      walls.push({ kind: 'masonry', before: bare.at(x), ...sustained });
    }
    const checked = checkDeflection({ live: live?.[span.index], walls, loadingAge, camber: span.camber, ...sustained });
    return { stiffness: itemAt(stiffnesses, span.index), x, ...checked };
  });
  const frequency = effects.frequency(stiffnesses.map(({ stiffness }) => stiffness));
  const checks = worstOfEach([
    ...flatMapped(spec.spans, (span) => inSpan(spec, span, itemAt(spans, span.index).checks)),
    vibrationCheck(frequency, spec.use),
  ]);
  return { spans, deflection, creep: longTermDeflection(1, loadingAge), frequency, checks };
}
