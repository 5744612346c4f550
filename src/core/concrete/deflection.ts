// Deflection: a span's stiffness once cracked, and what its immediate deflections become with creep, camber and walls.
import { atMost, type Check } from '../check.js';
import { largestBy } from '../lists.js';
import {
  camberLimit,
  creepFactor,
  creepTime,
  liveDeflectionLimit,
  longTermDeflection,
  masonryDeflectionLimit,
  neededCamber,
  partitionDeflectionLimit,
  totalDeflectionLimit,
  weightedStiffness,
} from '../standards/deflection.js';
import type { Step } from '../steps.js';
import { RULES } from './rules.js';
import { stiffnessSteps, stiffnessUnder, type ServiceSection } from './service-section.js';

/** A section with its largest moment, as a magnitude, under the combination being evaluated. */
export interface BentSection {
  readonly section: ServiceSection;
  readonly Ma: number;
}

export interface SpanStiffness extends BentSection {
  /** Branson's stiffness at the critical section, and over each end that hogs. */
  readonly critical: number;
  readonly atSupports: readonly number[];
  /** EI of the whole span. */
  readonly stiffness: number;
}

/** `critical` is the section that sags most, or a cantilever's root; `supports` are the ends of a span that hog. */
export function spanStiffness({ section, Ma }: BentSection, supports: readonly BentSection[] = []): SpanStiffness {
  const critical = stiffnessUnder(section, Ma);
  const atSupports = supports.map((end) => stiffnessUnder(end.section, end.Ma));
  return { section, Ma, critical, atSupports, stiffness: weightedStiffness(critical, atSupports) };
}

export const spanStiffnessSteps = ({ section, Ma, critical, atSupports }: SpanStiffness): Step[] => [
  { purpose: 'Momento na seção crítica, na combinação quase permanente.', symbol: 'Ma', result: [Ma, 'kN·m'] },
  ...stiffnessSteps(section, Ma),
  ...(atSupports.length > 0 ? [weightedStiffness.step(critical, atSupports)] : []),
];

const BRITTLE = {
  masonry: { rule: RULES.masonryDeflection, limit: masonryDeflectionLimit, built: 'erguida a parede' },
  partitions: { rule: RULES.partitionDeflection, limit: partitionDeflectionLimit, built: 'montadas as divisórias' },
} as const;

/** Immediate deflections under a wall. */
export interface UnderWall {
  readonly kind: keyof typeof BRITTLE;
  /** The length that its limit refers to. */
  readonly span: number;
  readonly quasiPermanent: number;
  /** Under the loads that act before it is built. */
  readonly before: number;
}

/** A span's immediate deflections by combination, downward, each with the stiffness that its own cracks leave. */
export interface DeflectionDemand {
  /** The length that the limits refer to: twice a cantilever's own. */
  readonly span: number;
  readonly quasiPermanent: number;
  /** Both at the place where the live load adds most. Left out, the member has no live load. */
  readonly live?: { readonly rare: number; readonly permanent: number } | undefined;
  readonly walls?: readonly UnderWall[] | undefined;
  readonly loadingAge: number;
  /** Left out, Prumo chooses it. */
  readonly camber?: number | undefined;
}

interface AfterWall extends UnderWall {
  /** The long-term deflection there, and the part of it that comes after the wall. */
  readonly total: number;
  readonly after: number;
  readonly check: Check;
}

export interface Deflection {
  readonly demand: DeflectionDemand;
  readonly immediate: number;
  /** Long-term, before camber. */
  readonly total: number;
  readonly camber: number;
  /** What is seen: the total less the camber. */
  readonly net: number;
  readonly live: number;
  /** For each kind, the wall that comes nearest to its limit. */
  readonly masonry: AfterWall | undefined;
  readonly partitions: AfterWall | undefined;
  readonly checks: readonly Check[];
}

function worstWall({ walls = [], loadingAge }: DeflectionDemand, kind: UnderWall['kind']): AfterWall | undefined {
  const { rule, limit } = BRITTLE[kind];
  const checked = walls
    .filter((wall) => wall.kind === kind)
    .map((wall) => {
      const total = longTermDeflection(Math.max(0, wall.quasiPermanent), loadingAge);
      const after = Math.max(0, total - wall.before);
      return { total, after, check: atMost(rule, after, limit(wall.span)), ...wall };
    });
  return checked.length > 0 ? largestBy(checked, ({ check }) => check.ratio) : undefined;
}

export function checkDeflection(demand: DeflectionDemand): Deflection {
  const { span, loadingAge } = demand;
  const immediate = Math.max(0, demand.quasiPermanent);
  const total = longTermDeflection(immediate, loadingAge);
  const camber = demand.camber ?? neededCamber(total, span);
  const net = Math.max(0, total - camber);
  const live = demand.live ? Math.max(0, demand.live.rare - demand.live.permanent) : 0;
  const masonry = worstWall(demand, 'masonry');
  const partitions = worstWall(demand, 'partitions');
  const checks = [atMost(RULES.totalDeflection, net, totalDeflectionLimit(span))];
  if (demand.live) checks.push(atMost(RULES.liveDeflection, live, liveDeflectionLimit(span)));
  checks.push(atMost(RULES.camber, camber, camberLimit(span)));
  if (masonry) checks.push(masonry.check);
  if (partitions) checks.push(partitions.check);
  return { demand, immediate, total, camber, net, live, masonry, partitions, checks };
}

/** The ids of those checks, for the group of steps that leads to them. */
export const DEFLECTION_CHECKS = [
  RULES.totalDeflection,
  RULES.camber,
  RULES.liveDeflection,
  RULES.masonryDeflection,
  RULES.partitionDeflection,
].map(({ id }) => id);

function camberSteps({ total, camber, net, demand }: Deflection): Step[] {
  if (camber === 0) return [];
  return [
    camberLimit.step(demand.span),
    {
      purpose: 'Flecha que resta à vista, descontada a contraflecha.',
      symbol: 'a',
      formula: 'máx(0; {at} − {cf})',
      terms: { at: [total, 'cm'], cf: [camber, 'cm'] },
      result: [net, 'cm'],
    },
  ];
}

function liveSteps({ live, demand }: Deflection): Step[] {
  if (!demand.live) return [];
  return [
    {
      purpose: 'Flecha só da sobrecarga: a de g + q menos a de g, cada uma com a sua rigidez.',
      symbol: 'aq',
      formula: 'máx(0; {ag+q} − {ag})',
      terms: { 'ag+q': [demand.live.rare, 'cm'], ag: [demand.live.permanent, 'cm'] },
      result: [live, 'cm'],
    },
    liveDeflectionLimit.step(demand.span),
  ];
}

function wallSteps(wall: AfterWall | undefined): Step[] {
  if (!wall) return [];
  const { built, limit } = BRITTLE[wall.kind];
  return [
    {
      purpose: `Flecha que ocorre depois de ${built}: a total ali, menos a imediata de antes. A contraflecha não ajuda.`,
      symbol: 'ap',
      formula: 'máx(0; {at} − {aantes})',
      terms: { at: [wall.total, 'cm'], aantes: [wall.before, 'cm'] },
      result: [wall.after, 'cm'],
    },
    limit.step(wall.span),
  ];
}

/** From a0, the immediate deflection that the member derives, to each deflection and its limit. */
export function deflectionSteps(deflection: Deflection): Step[] {
  const { loadingAge, span } = deflection.demand;
  return [
    creepTime.step(loadingAge),
    creepFactor.step(loadingAge),
    longTermDeflection.step(deflection.immediate, loadingAge),
    ...camberSteps(deflection),
    totalDeflectionLimit.step(span),
    ...liveSteps(deflection),
    ...wallSteps(deflection.masonry),
    ...wallSteps(deflection.partitions),
  ];
}
