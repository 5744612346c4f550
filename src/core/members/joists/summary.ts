// What a joist floor's reply says under its checks: loads, how to build it, what was assumed, and warnings.
import { describeBars } from '../../catalogue/bars.js';
import { FILLERS } from '../../catalogue/fillers.js';
import { isStandardFiller, namesTheFiller } from '../../catalogue/joist-depths.js';
import { describeWall } from '../../catalogue/walls.js';
import { allPass } from '../../check.js';
import { scheduleMass } from '../../concrete/bar.js';
import { describeConcrete, impliedCoverWarnings } from '../../concrete/materials.js';
import { describeDepth, ribSelfWeight } from '../../concrete/rib.js';
import { vibrationWarnings } from '../../concrete/vibration.js';
import { counted, figure, listed, measure } from '../../format.js';
import { assumedIf } from '../../given.js';
import { itemAt, sum, when } from '../../lists.js';
import type { Stretch } from '../../mechanics/geometry.js';
import { leastOverrun } from '../../standards/anchorage.js';
import { WIRE } from '../../standards/prestress.js';
import { WALKED_FLOORS } from '../../standards/walking.js';
import { cm, EPSILON, roundUpTo } from '../../units.js';
import { assumedAge, describeLoads, selfWeightWarnings, type FloorLoads } from '../common/basis.js';
import { crossRibBars } from '../ribs/index.js';
import { walkingOf } from './check.js';
import type { JoistFloor } from './floor.js';
import { POINT_LOAD_SIDE } from './loads.js';
import { PRECAST, RAIL } from './rail.js';
import { describeStirrups } from './site.js';

const placed = (at: number | undefined): string => (at === undefined ? 'na pior posição' : `a ${measure(at, 'm', 3)}`);

function describeSpanLoads(spanLoads: readonly FloorLoads[], selfWeight: number): string {
  const each = (kind: 'live' | 'finishes'): string => spanLoads.map((own) => figure(own[kind], 'kN/m²')).join(' / ');
  return `Cargas, vão a vão: uso ${each('live')} + revestimento ${each('finishes')} + peso próprio ${measure(selfWeight, 'kN/m²')}`;
}

const describeStretches = (stretches: readonly Stretch[] | undefined): string =>
  stretches ? `, ${listed(stretches.map(({ from, to }) => `de ${figure(from, 'm')} a ${measure(to, 'm')}`))}` : '';

function loadsLine({ slab: { basis }, selfWeight }: JoistFloor): string {
  const { loads, spanLoads, input, edge, live, cantileverLive, crossWalls, parallelWall, pointLoads } = basis;
  const { partitions } = input;
  const onBeams = input.wallsOnBeams ? [input.crossWalls ?? [], input.parallelWall ?? []].flat() : [];
  const balcony = basis.supports.includes('free');
  return [
    spanLoads ? describeSpanLoads(spanLoads, selfWeight) : describeLoads(loads, selfWeight),
    ...(partitions ? [`divisórias de ${describeWall(partitions)}: +${measure(live - loads.live, 'kN/m²')}`] : []),
    ...crossWalls.map((wall) => `parede transversal de ${describeWall(wall)} ${placed(wall.at)}`),
    ...(parallelWall
      ? [`parede paralela de ${describeWall(parallelWall)}${describeStretches(input.wallStretches)}`]
      : []),
    ...onBeams.map((wall) => `parede de ${describeWall(wall)} sobre viga`),
    ...pointLoads.map(
      ({ value, nature, at }) => `${measure(value, 'kN')} ${nature === 'dead' ? 'permanente' : 'de uso'} ${placed(at)}`,
    ),
    ...(loads.use.concentrated
      ? [
          `${loads.use.isCeiling ? 'e' : 'ou'} ${loads.use.concentrated.name} de ${measure(loads.use.concentrated.force, 'kN')}`,
        ]
      : []),
    ...(balcony && cantileverLive > live ? [`uso ${measure(cantileverLive, 'kN/m²')} no balanço`] : []),
    ...(balcony ? [`borda ${figure(edge.load, 'kN/m')} e guarda-corpo ${measure(edge.push, 'kN/m')}`] : []),
  ].join('; ');
}

function reactionsLine({ reactions }: JoistFloor): string {
  const perMetre = reactions.filter(({ unit }) => unit === 'kN/m');
  const parts = perMetre.map(({ dead, live }) => `${figure(dead, 'kN/m')} + ${figure(live, 'kN/m')}`);
  const more = perMetre.length < reactions.length ? '; as concentradas vêm à parte' : '';
  const [first] = perMetre;
  if (first && parts.every((part) => part === parts[0]))
    return `Reação por apoio: ${figure(first.dead, 'kN/m')} permanente + ${measure(first.live, 'kN/m')} de uso${more}`;
  const each = perMetre.map(({ support }, index) => `${support.replace('apoio ', '')} ${parts[index]}`);
  return `Reações, permanente + uso (kN/m): ${each.join('; ')}${more}`;
}

function topBarsLine({ site }: JoistFloor): string[] {
  const each = site.ordinary.topBars.map(({ support, length }) => `${measure(length, 'm')} em ${support.name}`);
  return each.length > 0 ? [`Negativos com ${each.join(', ')}`] : [];
}

function fixityLine({ slab, main }: JoistFloor): string[] {
  const moments = slab.line.spans.flatMap(({ left, right }, span) => {
    const forces = itemAt(main.effects.ultimate, span);
    return [...(left.kind === 'fixed' ? [forces.left] : []), ...(right.kind === 'fixed' ? [forces.right] : [])];
  });
  if (moments.length === 0) return [];
  return [`O engaste precisa resistir a ${measure(Math.max(...moments) / slab.rib.spacing, 'kN·m/m')} de cálculo`];
}

function anchorageLine({ main, wall }: JoistFloor): string[] {
  const both = [main.bottom.anchorage, wall?.bottom.anchorage].flatMap((anchorage) => anchorage ?? []);
  if (both.length === 0) return [];
  const length = (lengths: number[]): string => measure(roundUpTo(Math.max(...lengths), cm), 'cm');
  const hooked = both.flatMap((anchorage) => anchorage.hooked ?? []);
  const orHook = hooked.length > 0 ? ` (${length(hooked)} com gancho)` : '';
  return [`Ancore todo o aço inferior ${length(both.map(({ straight }) => straight))} no apoio${orHook}`];
}

function overrunLine({ slab, main, wall }: JoistFloor): string[] {
  const thickest = Math.max(
    ...[main, wall].flatMap((joist) => joist?.bottom.steel.groups.map((group) => group.diameter) ?? []),
  );
  const entry = measure(roundUpTo(leastOverrun(thickest), cm), 'cm');
  return slab.line.isSimple ? [] : [`Nos apoios com negativo, o aço inferior entra ${entry}, reto ou com dobra`];
}

function toppingLine({ slab, topping, site: { crossRibs } }: JoistFloor): string {
  const ribs = counted(crossRibs.length, 'nervura', 'nervuras');
  const bracing = crossRibs.length > 0 ? `; ${ribs} de travamento com ${describeBars(crossRibBars(slab.rib.h))}` : '';
  return `Capa com tela ${topping.mesh.name}${bracing}`;
}

function propsLine({ slab, site: { propLines, pour } }: JoistFloor): string {
  if (propLines.length === 0) return 'Dispensa linhas de escoras';
  const lines = counted(propLines.length, 'linha', 'linhas');
  return `Escoras: ${lines}, até ${measure(pour.spacing, 'm')} entre elas, por ${measure(slab.basis.loadingAge, 'dias')}`;
}

function orderLine({ order }: JoistFloor): string[] {
  if (!order) return [];
  const bars = order.bars.length > 0 ? [`${measure(scheduleMass(order.bars), 'kg', 1)} de barras`] : [];
  const lengths = [...new Set(order.joists.map(({ length }) => measure(length, 'm')))];
  const countOf = (length: string): number =>
    sum(order.joists.map((batch) => (measure(batch.length, 'm') === length ? batch.count : 0)));
  const items = [
    ...lengths.map((length) => `${counted(countOf(length), 'vigota', 'vigotas')} de ${length}`),
    counted(order.fillers, 'bloco', 'blocos'),
    `${measure(order.poured, 'm³')} de concreto`,
    `${measure(order.area, 'm²', 1)} de tela`,
    ...bars,
  ];
  return [`Pedido para ${measure(order.width, 'm', 3)} de largura: ${items.join(', ')}`];
}

function walkingLine({ slab, main }: JoistFloor): string[] {
  const { basis } = slab;
  if (basis.input.kind === 'lattice' || basis.input.walkedFloor || basis.loads.use.isRoof) return [];
  const { frequency } = walkingOf(slab, main);
  const outcome = main.frequency >= frequency ? 'cumpre' : 'os passos podem ser sentidos';
  return [`Caminhada (Mast, só indicativo): pede ${measure(frequency, 'Hz', 1)}; ${outcome}`];
}

function spansLine({ slab: { basis, line } }: JoistFloor): string[] {
  const { supportWidths, spansAreClear } = basis.input;
  if (!supportWidths) return [];
  const effective = spansAreClear
    ? `; vão efetivo ${line.spans.map((span) => figure(span.length, 'm', 3)).join(' + ')} m`
    : '';
  return [`Apoios de ${supportWidths.map((width) => figure(width, 'cm')).join(' + ')} cm${effective}`];
}

const siteLines = (floor: JoistFloor): string[] => [
  ...topBarsLine(floor),
  ...fixityLine(floor),
  ...describeStirrups(floor.slab, floor.site),
  propsLine(floor),
  ...walkingLine(floor),
  ...anchorageLine(floor),
  ...overrunLine(floor),
  toppingLine(floor),
];

/** Most useful first, since a caption may keep only a few. Nobody is told how to build a slab that fails. */
export function summaryOf(floor: JoistFloor): string[] {
  const passes = allPass(floor.checks);
  return [
    loadsLine(floor),
    ...(passes ? orderLine(floor) : []),
    ...spansLine(floor),
    ...(passes ? siteLines(floor) : []),
    reactionsLine(floor),
  ];
}

function railAssumptions({ slab: { basis } }: JoistFloor): string[] {
  const { kind, walkedFloor } = basis.input;
  if (kind === 'lattice') return [];
  const materials = kind === 'prestressed' ? ` em ${describeConcrete(PRECAST.concrete.fck)} com ${WIRE.name}` : '';
  return [
    `vigota típica de ${measure(RAIL.height, 'cm')}${materials} (confirme com o fabricante)`,
    ...(walkedFloor ? [`caminhada em ${WALKED_FLOORS[walkedFloor].label}`] : []),
  ];
}

const isBareEave = ({ slab: { basis } }: JoistFloor): boolean =>
  basis.supports.includes('free') &&
  basis.loads.use.isRoof === true &&
  basis.input.edgeLoad === undefined &&
  basis.input.guardPush === undefined;

export function assumedOf(floor: JoistFloor): string[] {
  const { rib, line } = floor.slab;
  const { input, materials, loads } = floor.slab.basis;
  const { isPatterned } = floor.main.effects.rib;
  return [
    ...railAssumptions(floor),
    ...when(isBareEave(floor), 'beiral sem carga de borda nem guarda-corpo'),
    ...assumedIf(input.supports, line.isSimple ? 'biapoiada' : 'extremos apoiados'),
    ...assumedIf(input.crossWalls ?? input.parallelWall ?? input.partitions, 'sem paredes'),
    ...when(input.crossWalls && !input.parallelWall, 'parede transversal, não paralela às vigotas'),
    ...when(input.pointLoads, `carga pontual em um quadrado de ${measure(POINT_LOAD_SIDE, 'cm')}, toda em uma vigota`),
    ...when(
      input.wallsOnBeams && input.crossWalls?.some((wall) => wall.at === undefined),
      'parede e viga no meio do vão',
    ),
    ...when(input.wallsLimitOwnSpans, 'limite de flecha da alvenaria só nos vãos com parede'),
    ...when(input.spanUses && !input.spanUses.includes(loads.use), 'ψ e vibração do uso mais exigente'),
    ...when(line.spans.length > 1, isPatterned ? 'sobrecarga alternada' : 'sobrecarga em todos os vãos'),
    ...assumedIf(input.spacing, `intereixo ${measure(rib.spacing, 'cm')}`),
    ...assumedIf(input.filler, FILLERS[rib.filler].label),
    ...materials.assumed,
    ...loads.assumed,
    ...assumedIf(input.ribWidth, `nervura ${measure(rib.width, 'cm')}`),
    ...assumedAge(input),
  ];
}

export function notCheckedOf({ slab: { basis } }: JoistFloor): string[] {
  const { input, supports } = basis;
  return [
    supports.includes('fixed') ? 'apoios e seu engaste' : 'apoios',
    ...when(input.kind !== 'lattice', 'aderência entre vigota e capa'),
    ...when(input.wallsOnBeams, 'a viga sob a parede'),
    'incêndio',
  ];
}

function stiffnessWarnings({ slab, main }: JoistFloor): string[] {
  const given = slab.basis.input.stiffnessShare;
  if (given === undefined) return [];
  const { branson, used } = main.stiffness;
  const share = (given * branson.stiffness) / used;
  return when(
    share < 0.95 * given,
    `Pela NBR 6118 a rigidez seria ${figure(share, '')}, menor que a informada: a flecha real tende a ser maior.`,
  );
}

/** Earlier than this, the concrete is far from the strength and stiffness that the checks use. */
const EARLIEST_STRIKING = 21;

export function warningsOf(floor: JoistFloor): string[] {
  const { slab, main, wall, site } = floor;
  const { rib } = slab;
  const { loads, materials, loadingAge, input } = slab.basis;
  const { joist, cover } = main.bottom.steel;
  const onBeams = floor.onWallBeams();
  const fillerHeight = rib.h - rib.topping;
  return [
    ...loads.warnings,
    ...(onBeams ? [`Com uma viga sob a parede (vigaparede:sim), basta a laje ${describeDepth(onBeams)}.`] : []),
    ...selfWeightWarnings(loads.givenSelfWeight, ribSelfWeight(rib), 'kN/m²'),
    ...impliedCoverWarnings(materials, cover),
    ...vibrationWarnings(Math.min(main.frequency, wall?.frequency ?? Infinity), loads.use),
    ...stiffnessWarnings(floor),
    ...when(
      input.propSpacing === undefined && site.pour.spacing > site.pour.allowed,
      'A vigota não vence o espaço entre escoras: concrete sobre fôrma contínua.',
    ),
    ...when(loadingAge < EARLIEST_STRIKING, 'Só retire as escoras com o fck atingido.'),
    ...when(
      joist.kind === 'lattice' && cover + joist.truss.height < fillerHeight - EPSILON,
      'A treliça é baixa para esta laje: não alcança a capa.',
    ),
    ...(isStandardFiller(fillerHeight)
      ? []
      : [`Enchimento de ${measure(fillerHeight, 'cm')} não é altura padronizada.`]),
    ...when(
      namesTheFiller(rib.h),
      `Calculei ${measure(rib.h, 'cm')} de altura total. Para a laje do comércio, com a capa por cima, use h:H${figure(rib.h, 'cm')}.`,
    ),
  ];
}
