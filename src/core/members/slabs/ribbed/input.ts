// What a user can say of a ribbed slab, its outline, and the grids that are refused.
import type { Bars, SpacedBars } from '../../../catalogue/bars.js';
import type { Mesh } from '../../../catalogue/meshes.js';
import { describeTruss, type Truss } from '../../../catalogue/trusses.js';
import { figure, measure } from '../../../format.js';
import type { Optional } from '../../../given.js';
import type { ByAxis } from '../../../mechanics/geometry.js';
import { edgesFromLetters } from '../../../mechanics/plate/edge-codes.js';
import type { Outline } from '../../../mechanics/plate/plate.js';
import { impossible, Refusal } from '../../../refusal.js';
import { cm, EPSILON } from '../../../units.js';
import { outlineOf, refuseIfNotASlab, type PanelTerms } from '../input.js';
import { isCantilever } from '../spanning.js';
import type { RibFiller, RibGrid } from './grid.js';

/** A one-way slab spans `lx`, between its left and right edges; its `ly` is only a width for the schedule. */
export type RibbedInput = PanelTerms & { readonly lx: number; readonly isTwoWay: boolean } & Optional<{
    ly: number;
    topping: number;
    ribWidth: number;
    spacing: number;
    /** Between the ribs along y, where it differs. */
    crossSpacing: number;
    filler: RibFiller;
    fillerWeight: number;
    /** The part of a solid plate's stiffness in twisting. */
    torsion: number;
    /** Makes lattice joists of the main ribs. */
    truss: Truss;
    bottomBars: Optional<ByAxis<Bars>>;
    topBars: Optional<ByAxis<Bars>>;
    stirrups: SpacedBars;
    mesh: Mesh;
  }>;

export const ORDINARY_RIBBED_DEPTHS = [12, 16, 20, 25, 30, 35, 40, 45, 50].map((depth) => depth * cm);

/** Wide enough to place any load on a one-way slab whose width is not known. */
const ANY_WIDTH = 30;

export const widthOf = ({ ly = ANY_WIDTH }: RibbedInput): number => ly;

const SIMPLE_SPAN = edgesFromLetters('AALL');

export function ribbedOutline(input: RibbedInput, h: number): Outline {
  const edges = input.edges ?? (input.isTwoWay ? undefined : SIMPLE_SPAN);
  const outline = outlineOf({ ...input, ly: widthOf(input), edges }, h);
  if (!isCantilever(outline)) return outline;
  throw new Refusal('unsupported', 'nervuras em balanço não são calculadas. Use /laje balanco ou /laje macica.', {
    option: input.isTwoWay ? 'bordas' : 'apoios',
  });
}

const FEWEST_SPACINGS = 3;

/** The spacing is at fault if it was given, and else the side. */
function refuseIfTooFewRibs(input: RibbedInput, { spacing }: RibGrid, outline: Outline): void {
  const side = outline.lx < FEWEST_SPACINGS * spacing.y - EPSILON ? 'lx' : 'ly';
  const least = FEWEST_SPACINGS * (side === 'lx' ? spacing.y : spacing.x);
  if (outline[side] >= least - EPSILON) return;
  const spacingOption = side === 'lx' && input.crossSpacing ? 'intereixoy' : input.spacing && 'intereixo';
  throw new Refusal(
    'impossible_geometry',
    'com menos de três intereixos em cada direção, as nervuras não trabalham como placa.',
    spacingOption ? { option: spacingOption } : { option: side, suggestion: figure(least, 'm') },
  );
}

/** Under the flange and above the cover, for the bars. */
export const LEAST_RIB_DEPTH = 2 * cm;

export function refuseImpossibleGrid(input: RibbedInput, grid: RibGrid, cover: number): void {
  const { h, topping } = grid;
  const depth = `${measure(h, 'cm')} de altura`;
  const outline = ribbedOutline(input, h);
  if (input.isTwoWay) refuseIfTooFewRibs(input, grid, outline);
  if (input.d !== undefined && input.d > h - EPSILON)
    throw impossible('d', `a altura útil precisa ser menor que os ${depth}.`);
  if (input.d !== undefined && input.d <= topping + cm)
    throw impossible('d', 'com essa altura útil as barras ficariam na mesa, fora da nervura.');
  if (h - cover - LEAST_RIB_DEPTH < topping - EPSILON)
    throw impossible(
      input.topping ? 'capa' : 'h',
      `não sobra nervura sob a mesa de ${measure(topping, 'cm')} em ${depth}.`,
    );
  if (input.truss && input.truss.height > h - EPSILON)
    throw impossible('trelica', `a ${describeTruss(input.truss)} não cabe em ${depth}.`);
  refuseIfNotASlab(input.isTwoWay ? outline : { ...outline, ly: outline.lx }, h, input.supportWidth);
}
