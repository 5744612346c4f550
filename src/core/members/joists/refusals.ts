// Joist floors that cannot exist, and options that would have no effect on them.
import { BAR_DIAMETERS } from '../../catalogue/bars.js';
import { describeTruss, SOLE } from '../../catalogue/trusses.js';
import type { Rib } from '../../concrete/rib.js';
import { decimal, measure } from '../../format.js';
import { itemAt, sum } from '../../lists.js';
import { impossible, Refusal, refuseUnless } from '../../refusal.js';
import { cm, EPSILON } from '../../units.js';
import { lineOf, type JoistBasis, type PointLoad, type Wall } from './input.js';
import { PRESTRESSING_DIAMETERS } from './limits.js';
import { RAIL } from './rail.js';

const wallsOnCrossBeams = ({ input }: JoistBasis): readonly Wall[] =>
  input.wallsOnBeams ? (input.crossWalls ?? []) : [];

const hogs = (basis: JoistBasis): boolean =>
  basis.spans.length > 1 || basis.supports.includes('fixed') || wallsOnCrossBeams(basis).length > 0;

function refuseIdleOptions(basis: JoistBasis): void {
  const { input, supports } = basis;
  refuseUnless((input.crossWalls ?? input.parallelWall) !== undefined, 'uma parede (parede:5@2 ou paralela:5)', {
    vigaparede: input.wallsOnBeams ? true : undefined,
  });
  refuseUnless(hogs(basis), 'engaste ou vãos contínuos (apoios:AE, vao:4+3,5)', {
    negativo: input.topBars,
    macico: input.solidStrip,
    negativoparede: input.wallTopBars,
  });
  refuseUnless(supports.includes('free'), 'um balanço (vao:4+1 apoios:AL)', {
    borda: input.edgeLoad,
    guarda: input.guardPush,
  });
  refuseUnless(basis.parallelWall !== undefined, 'uma parede paralela às vigotas e sem viga (paralela:5)', {
    vigotas: input.wallJoists,
    acoparede: input.wallBars,
    negativoparede: input.wallTopBars,
    trechos: input.wallStretches,
  });
  const hasPlacedWalls = basis.crossWalls.some(({ at }) => at !== undefined) || input.wallStretches !== undefined;
  refuseUnless(hasPlacedWalls && basis.spans.length > 1, 'vãos contínuos e parede com posição ou trechos', {
    limiteparede: input.wallsLimitOwnSpans ? true : undefined,
  });
}

function refuseBadSpanLists(basis: JoistBasis): void {
  const { input, spans } = basis;
  const { spanUses, spanLive, spanFinishes, spanCambers, partitions } = input;
  const lists = [
    ['usoporvao', spanUses, spans.length, { uso: input.use, carga: input.live }],
    ['cargaporvao', spanLive, spans.length, { carga: input.live }],
    ['revestimentoporvao', spanFinishes, spans.length, { revestimento: input.finishes }],
    ['contraflechaporvao', spanCambers, spans.length + wallsOnCrossBeams(basis).length, { contraflecha: input.camber }],
  ] as const;
  for (const [option, list, count, rivals] of lists) {
    if (!list) continue;
    const [rival] = Object.entries(rivals).find(([, value]) => value !== undefined) ?? [];
    if (rival)
      throw new Refusal('conflicting_options', `não vai com ${rival}, que vale para todos os vãos.`, {
        option,
        suggestion: 'auto',
      });
    if (list.length !== count)
      throw new Refusal('conflicting_options', `dê um valor para cada vão: a laje tem ${count}.`, {
        option,
        suggestion: 'auto',
      });
  }
  if (partitions && input.wallsLimitOwnSpans)
    throw new Refusal('conflicting_options', 'não vai com divisorias, que podem ficar em qualquer vão.', {
      option: 'limiteparede',
      suggestion: 'auto',
    });
}

function refuseBadWidths({ input, supports }: JoistBasis): void {
  const { supportWidths, spansAreClear, spansAreOnCentres, width, parallelWall } = input;
  const count = supports.filter((kind) => kind !== 'free').length;
  if ((spansAreClear || spansAreOnCentres) && !supportWidths) {
    throw new Refusal(
      'missing_option',
      `o vão ${spansAreClear ? 'livre' : 'entre centros'} precisa da largura dos apoios, em cm.`,
      {
        option: 'apoio',
        suggestion: '14',
      },
    );
  }
  if (supportWidths && supportWidths.length !== 1 && supportWidths.length !== count) {
    throw new Refusal('conflicting_options', `dê uma largura para todos os apoios ou uma para cada (são ${count}).`, {
      option: 'apoio',
    });
  }
  if (parallelWall?.at === undefined) return;
  if (width === undefined) {
    throw new Refusal('conflicting_options', 'a posição só entra na planta de montagem: tire-a, ou dê a largura.', {
      option: 'paralela',
    });
  }
  if (parallelWall.at > width + EPSILON) {
    throw impossible('paralela', `a parede fica fora da laje, que tem ${measure(width, 'm', 3)} de largura.`);
  }
}

/** The search for the worst place grows with the square of the spans. */
const MOST_SPANS_FOR_LOOSE_LOADS = 3;

/** The same loads as typed, with a position for those that lack one. */
const placedAt = (loads: readonly (Wall | PointLoad)[], x: number): string =>
  loads
    .map((load) => {
      const size = 'weight' in load ? decimal(load.weight) : decimal(load.value) + (load.nature === 'live' ? 'q' : '');
      return `${size}@${decimal(load.at ?? x)}`;
    })
    .join('+');

function refuseMisplacedLoads(basis: JoistBasis): void {
  const { input, spans, supports } = basis;
  const length = sum(spans);
  const onBeams = wallsOnCrossBeams(basis);
  const hasOneMiddle = onBeams.length === 1 && supports.filter((kind) => kind !== 'free').length === 2;
  if (!hasOneMiddle && onBeams.some((wall) => wall.at === undefined)) {
    const message = 'para pôr uma viga sob cada parede, dê a posição dela, em m desde a esquerda: 5@2.';
    throw new Refusal('conflicting_options', message, { option: 'vigaparede', suggestion: 'auto' });
  }
  if (input.wallStretches?.some(({ to }) => to > length + EPSILON))
    throw impossible('trechos', `a parede passa do fim da laje, que tem ${measure(length, 'm', 3)}.`);
  for (const [option, loads] of [
    ['parede', input.crossWalls],
    ['pontual', input.pointLoads],
  ] as const) {
    if (spans.length > MOST_SPANS_FOR_LOOSE_LOADS && loads?.some((load) => load.at === undefined)) {
      const message = `com mais de ${MOST_SPANS_FOR_LOOSE_LOADS} vãos, dê a posição de cada carga, em m desde a esquerda: 5@2.`;
      throw new Refusal('unsupported', message, { option, suggestion: placedAt(loads, itemAt(spans, 0) / 2) });
    }
    const at = loads?.find((load) => load.at !== undefined && load.at > length + EPSILON)?.at;
    if (at === undefined) continue;
    const where = `a posição ${measure(at, 'm', 3)} fica fora da laje, que tem ${measure(length, 'm', 3)}`;
    throw impossible(option, `${where}. Meça em metros, ao longo das vigotas, desde a esquerda.`);
  }
}

function refuseWrongWallBars({ input: { kind, wallBars } }: JoistBasis): void {
  if (!wallBars || (kind === 'lattice' && wallBars.count === 0)) return;
  if (wallBars.count === 0) throw impossible('acoparede', 'uma vigota trilho precisa de aço.');
  const onSale = kind === 'prestressed' ? PRESTRESSING_DIAMETERS : BAR_DIAMETERS;
  if (onSale.some((diameter) => Math.abs(diameter - wallBars.diameter) < EPSILON)) return;
  const what = kind === 'prestressed' ? 'fio de protensão' : 'barra';
  throw new Refusal('invalid_value', `não há ${what} de ${measure(wallBars.diameter, 'mm')}.`, { option: 'acoparede' });
}

export function refuseContradictions(basis: JoistBasis): void {
  refuseIdleOptions(basis);
  refuseBadSpanLists(basis);
  refuseBadWidths(basis);
  refuseMisplacedLoads(basis);
  refuseWrongWallBars(basis);
}

function railImpossibility({ input, materials }: JoistBasis, rib: Rib): Refusal | undefined {
  const rail = `vigota típica, de ${measure(RAIL.height, 'cm')}`;
  if (rib.h < RAIL.height + 2 * cm - EPSILON) return impossible('h', `não sobra capa sobre a ${rail}.`);
  if (input.d !== undefined && rib.h - input.d > RAIL.height - 2 * cm)
    return impossible('d', `com essa altura útil o aço ficaria no topo ou fora da ${rail}.`);
  if (materials.cover > RAIL.height - 3 * cm + EPSILON)
    return impossible('cobrimento', `com esse cobrimento o aço não cabe na ${rail}.`);
  return undefined;
}

/** Why a floor of this size cannot exist, if it cannot. */
export function impossibility(basis: JoistBasis, rib: Rib): Refusal | undefined {
  const { input, spans, supports, materials } = basis;
  const depth = (): string => `${measure(rib.h, 'cm')} de altura`;
  if (rib.width >= rib.spacing)
    return impossible('bw', `a nervura precisa ser mais estreita que o intereixo, de ${measure(rib.spacing, 'cm')}.`);
  if (rib.h - rib.topping < SOLE.depth + EPSILON)
    return impossible('capa', `não sobra espaço para a vigota em ${depth()}.`);
  if (input.truss && input.truss.height > rib.h - EPSILON)
    return impossible('trelica', `a ${describeTruss(input.truss)} não cabe em ${depth()}.`);
  if (input.d !== undefined && input.d > rib.h - EPSILON)
    return impossible('d', `a altura útil precisa ser menor que os ${depth()}.`);
  if (input.d !== undefined && input.d <= rib.topping)
    return impossible('d', 'com essa altura útil as barras ficariam na capa, fora da vigota.');
  if (rib.h - materials.cover - 1 * cm <= rib.topping)
    return impossible('cobrimento', `com ${measure(materials.cover, 'cm')} as barras ficariam na capa, em ${depth()}.`);
  if (hogs(basis) && rib.h - basis.topCover < 3 * cm)
    return impossible('h', `não sobra altura útil para os negativos em ${depth()}.`);
  // Beam theory stops holding for a deep beam.
  if (spans.some((span, node) => span < (supports.slice(node, node + 2).includes('free') ? 1 : 2) * rib.h))
    return impossible('h', `${depth()} é mais da metade do vão: isso não trabalha como laje.`);
  if (
    input.wallsOnBeams &&
    lineOf(basis, rib.h).spans.some((span) => span.length < (span.isCantilever ? 1 : 2) * rib.h)
  )
    return impossible(
      'vigaparede',
      'a parede fica perto demais de um apoio, da ponta ou de outra parede para ter viga própria.',
    );
  return input.kind === 'lattice' ? undefined : railImpossibility(basis, rib);
}
