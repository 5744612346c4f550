// The slab systems, the ways to lay each in a room, and what a square metre of it takes.
import { MF75 } from '../../catalogue/decks.js';
import type { Filler } from '../../catalogue/fillers.js';
import type { ByItem } from '../../catalogue/prices.js';
import type { MaterialsInput } from '../../concrete/materials.js';
import { measure } from '../../format.js';
import type { Optional } from '../../given.js';
import type { Quantities, Report } from '../../report.js';
import type { FloorLoadsInput, ServiceInput } from '../common/basis.js';
import { PROP_HEIGHT } from '../common/cost.js';
import { quantitiesPerArea } from '../common/quantities.js';
import { deckSlab, type DeckDetail } from '../deck/index.js';
import { pricedJoistItems, joistQuantities, latticeSlab, railSlab, type JoistFloor } from '../joists/index.js';
import { ribbedSlab, solidSlab, type SlabTotals } from '../slabs/index.js';

/** What every system is designed for. With no `longSpan`, the floor spans one way. */
export type Room = { readonly shortSpan: number } & Omit<MaterialsInput, 'cover'> &
  Omit<FloorLoadsInput, 'selfWeight'> &
  ServiceInput &
  Optional<{ longSpan: number }>;

/** How a system is laid in the room: all that it takes to design it again alone. */
export type SlabScheme =
  | { readonly type: 'lattice'; readonly span: number; readonly filler: Filler }
  | { readonly type: 'rail'; readonly span: number; readonly prestressed: boolean }
  | { readonly type: 'deck'; readonly span: number }
  | { readonly type: 'solid'; readonly lx: number; readonly ly: number }
  | { readonly type: 'ribbed'; readonly lx: number; readonly ly?: number };

/** One design, with the same things counted per m² whatever its system. */
export interface Measured {
  readonly report: Report;
  /** Precast parts, trusses and a deck's sheet included. */
  readonly quantities: Quantities;
  readonly propped: boolean;
  /** The amounts to be priced, in which a joist's or a sheet's price covers its own steel. */
  readonly bill: ByItem;
}

export interface FloorSystem {
  readonly id: string;
  readonly label: string;
  readonly schemes: (room: Room) => readonly SlabScheme[];
}

/** A panel this long for its width bends as a one-way strip. */
const ONE_WAY_RATIO = 3;
const LONGEST_PANEL = 20;

const spansOf = ({ shortSpan, longSpan = shortSpan }: Room): number[] => [...new Set([shortSpan, longSpan])];
const lattice = (filler: Filler) => (room: Room) =>
  spansOf(room).map((span): SlabScheme => ({ type: 'lattice', span, filler }));

export const SYSTEMS: readonly FloorSystem[] = [
  { id: 'eps', label: 'Treliçada com EPS', schemes: lattice('eps') },
  { id: 'ceramica', label: 'Treliçada com lajota', schemes: lattice('ceramic') },
  {
    id: 'trilho',
    label: 'Trilho',
    schemes: (room) =>
      [false, true].flatMap((prestressed) =>
        spansOf(room).map((span): SlabScheme => ({ type: 'rail', span, prestressed })),
      ),
  },
  {
    id: 'macica',
    label: 'Maciça',
    schemes: ({ shortSpan: lx, longSpan }) => [
      { type: 'solid', lx, ly: longSpan ?? Math.min(ONE_WAY_RATIO * lx, LONGEST_PANEL) },
    ],
  },
  {
    id: 'nervurada',
    label: 'Nervurada',
    schemes: ({ shortSpan: lx, longSpan: ly }) => [
      { type: 'ribbed', lx },
      ...(ly !== undefined && ly <= 2 * lx ? [{ type: 'ribbed', lx, ly } as const] : []),
    ],
  },
  { id: 'deck', label: 'Steel deck', schemes: (room) => spansOf(room).map((span) => ({ type: 'deck', span })) },
];

export function describeScheme(scheme: SlabScheme): string {
  if (scheme.type === 'deck') return `${MF75.name}, vão ${measure(scheme.span, 'm')}`;
  if ('span' in scheme)
    return `${scheme.type === 'rail' ? (scheme.prestressed ? 'protendida, ' : 'armada, ') : ''}vão ${measure(scheme.span, 'm')}`;
  return scheme.ly === undefined || scheme.ly > 2 * scheme.lx
    ? `uma direção, vão ${measure(scheme.lx, 'm')}`
    : 'duas direções';
}

function ofJoists(report: Report<JoistFloor>): Measured {
  return { report, quantities: joistQuantities(report.detail), propped: true, bill: pricedJoistItems(report.detail) };
}

export function castInPlace(report: Report<SlabTotals>, isRibbed: boolean): Measured {
  const quantities = quantitiesPerArea(report.detail.quantities, report.detail.area);
  const filler = isRibbed ? Number(report.values['h_cm']) / 100 - quantities.concrete : 0;
  return { report, quantities, propped: true, bill: { ...quantities, filler, props: PROP_HEIGHT } };
}

export function ofDeck(report: Report<DeckDetail>): Measured {
  const { quantities, pour, slab } = report.detail;
  return {
    report,
    quantities: { ...quantities, steel: quantities.steel + slab.sheet.mass },
    propped: pour.props > 0,
    bill: { ...quantities, deck: 1, props: pour.props > 0 ? PROP_HEIGHT : 0 },
  };
}

export function designScheme(room: Room, scheme: SlabScheme): Measured {
  switch (scheme.type) {
    case 'lattice':
      return ofJoists(latticeSlab({ ...room, span: scheme.span, filler: scheme.filler }));
    case 'rail':
      return ofJoists(
        railSlab({ ...room, span: scheme.span, kind: scheme.prestressed ? 'prestressed' : 'reinforced' }),
      );
    case 'solid':
      return castInPlace(solidSlab({ ...room, lx: scheme.lx, ly: scheme.ly }), false);
    case 'ribbed':
      return castInPlace(
        ribbedSlab({ ...room, lx: scheme.lx, ly: scheme.ly, isTwoWay: scheme.ly !== undefined }),
        true,
      );
    case 'deck':
      return ofDeck(deckSlab({ ...room, span: scheme.span }));
  }
}

/** A stock joist would not do, which whoever orders it must hear from any reply that holds the slab. */
export const needsSpecialJoist = ({ requires }: Report): boolean =>
  requires.some((requirement) => requirement.startsWith('vigota especial'));
