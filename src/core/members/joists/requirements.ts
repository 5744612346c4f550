// The parts of a joist floor in words, sorted into what the user gave and what a pass rests on.
import { describeBars, describeSpaced } from '../../catalogue/bars.js';
import { FILLERS } from '../../catalogue/fillers.js';
import { lightestMesh } from '../../catalogue/meshes.js';
import { describeTruss } from '../../catalogue/trusses.js';
import { STOCK_LENGTH } from '../../concrete/bar.js';
import { describeConcrete } from '../../concrete/materials.js';
import { counted, figure, listed, measure } from '../../format.js';
import { itemAt, when } from '../../lists.js';
import type { Report } from '../../report.js';
import { EPSILON } from '../../units.js';
import { proppingRequired } from '../common/basis.js';
import { describeCamber, givenAndRequired, type Choice } from '../common/choices.js';
import type { BentEnd, RibSpan } from '../ribs/index.js';
import type { JoistFloor } from './floor.js';
import { describeGraded, describeVariableBars, isSpecial, soleDepth, variableBars } from './joist.js';
import { PRECAST } from './rail.js';
import type { Tie } from './site.js';

/** "vão AB", or "balanço de B". */
export const spanName = ({ isCantilever, left, right }: RibSpan): string =>
  `${isCantilever ? 'balanço de' : 'vão'} ${left.name}${right.name}`;

/** What nobody can give, and so is always asked for. */
const required = (texts: readonly string[]): Choice[] => texts.map((text) => ({ input: undefined, text }));

/** What a stock joist is not, if this one must be made to order. */
export function describeSpecial({ slab, joist }: JoistFloor): string | undefined {
  const { cover, concrete } = slab.basis.materials;
  if (!isSpecial(joist, cover)) return undefined;
  const sole = joist.kind === 'lattice' ? `, sapata de ${measure(soleDepth(joist, cover), 'cm')}` : '';
  const fck = joist.kind === 'prestressed' ? Math.max(concrete.fck, PRECAST.concrete.fck) : concrete.fck;
  return `cobrimento de ${measure(cover, 'cm')}${sole}, ${describeConcrete(fck)}`;
}

function joistParts(floor: JoistFloor): Choice[] {
  const { joist, slab } = floor;
  const { input } = slab.basis;
  const added = joist.added.count > 0 ? describeGraded(joist.added) : undefined;
  const special = describeSpecial(floor);
  const isLattice = joist.kind === 'lattice';
  return [
    isLattice
      ? { input: input.truss, text: describeTruss(joist.truss) }
      : { input: input.bars, text: `vigota com ${describeVariableBars(joist)}` },
    {
      input: input.added,
      text: added && (isLattice ? `${added} por vigota` : `adicional de ${added}`),
      none: 'sem adicional',
    },
    ...required(when(special, `vigota especial (${special})`)),
  ];
}

/** "entrando 9 cm no engaste e dobrando 25 cm" */
export const describeBentEnd = ({ entry, leg }: BentEnd): string =>
  `entrando ${measure(entry, 'cm', 1)} no engaste${leg > 0 ? ` e dobrando ${measure(leg, 'cm')}` : ''}`;

function describeFixedEnds({ site }: JoistFloor): string[] {
  const ends = [...site.ordinary.topBars, ...site.underWall.topBars].flatMap(({ fixedEnd }) => fixedEnd ?? []);
  if (ends.length === 0) return [];
  const { entry } = itemAt(ends, 0);
  if (ends.every((end) => end.entry === entry))
    return [`negativos ${describeBentEnd({ entry, leg: Math.max(...ends.map(({ leg }) => leg)) })}`];
  const longest = Math.max(...ends.map((end) => end.entry + end.leg));
  return [`negativos ancorados ${measure(longest, 'cm', 1)} no engaste, com a dobra`];
}

const describeTies = (ties: readonly Tie[], where: string): string[] =>
  ties.map(
    ({ support, bars, length }) =>
      `ligação inferior de ${describeBars(bars)} × ${measure(length, 'm')} por vigota em ${support.name}${where}`,
  );

function supportParts(floor: JoistFloor): Choice[] {
  const { slab, main, wall, site } = floor;
  const { stirrups, solidStrip } = slab;
  const { input } = slab.basis;
  const over = `em ${listed(site.ordinary.topBars.map(({ support }) => support.name))}`;
  const isHooked = [main, wall].some((joist) => {
    const anchorage = joist?.bottom.anchorage;
    return anchorage?.hooked !== undefined && anchorage.straight > (anchorage.available ?? Infinity) + EPSILON;
  });
  return [
    { input: input.topBars, text: main.top && `negativo de ${describeGraded(main.top.bars)} por vigota ${over}` },
    {
      input: input.solidStrip,
      text: solidStrip > 0 ? `faixa maciça de ${measure(solidStrip, 'cm')}` : undefined,
      none: 'sem faixa maciça',
    },
    { input: input.stirrups, text: stirrups && `estribos ${describeSpaced(stirrups)}` },
    ...required([
      ...when(isHooked, 'ganchos nos apoios'),
      ...describeFixedEnds(floor),
      ...describeTies(site.ordinary.ties, ''),
      ...site.uplifts.map(
        ({ support, force }) => `apoio ${support.name} preso contra levantar (${measure(force, 'kN/m')} de cálculo)`,
      ),
    ]),
  ];
}

function wallParts({ slab, wall, site }: JoistFloor): Choice[] {
  if (!wall) return [];
  const { input } = slab.basis;
  const { ribs } = wall.effects.rib;
  const { joist } = wall.bottom.steel;
  const bars = variableBars(joist).count > 0 ? describeVariableBars(joist) : undefined;
  return [
    { input: input.wallJoists, text: `${counted(ribs, 'vigota', 'vigotas juntas')} sob a parede` },
    { input: input.wallBars, text: bars && `${bars} por vigota sob a parede`, none: 'sem adicional sob a parede' },
    {
      input: input.wallTopBars,
      text: wall.top && `negativo de ${describeGraded(wall.top.bars)} por vigota sob a parede`,
    },
    ...required(describeTies(site.underWall.ties, ', sob a parede')),
  ];
}

/** Joists and bars that are longer than those on sale. With no width, a short floor can have none. */
function pastStockLength({ slab, order, takeOff }: JoistFloor): string[] {
  if (!order && slab.line.length < STOCK_LENGTH / 2) return [];
  const { joists, bars } = takeOff();
  const longest = Math.max(...joists.map(({ length }) => length));
  const laps = bars.flatMap(({ diameter, lap }) =>
    lap === undefined ? [] : `traspasse de ${measure(lap, 'cm')} nas emendas de Ø${figure(diameter, 'mm')}`,
  );
  return [
    ...when(
      longest > STOCK_LENGTH + EPSILON,
      `vigotas de ${measure(longest, 'm')} sob encomenda, sem emenda no aço próprio`,
    ),
    ...new Set(laps),
  ];
}

function camberParts({ cambers, slab }: JoistFloor): Choice[] {
  const { camber, spanCambers } = slab.basis.input;
  const part = describeCamber(camber ?? (spanCambers && Math.max(...spanCambers)), Math.max(...cambers));
  if (cambers.length === 1 || part.text === undefined) return [part];
  if (cambers.every((camber) => camber === cambers[0])) return [{ ...part, text: `${part.text} por vão` }];
  return slab.line.spans.flatMap((span, index) => {
    const { text } = describeCamber(undefined, itemAt(cambers, index));
    return text ? { ...part, text: `${text} no ${spanName(span)}` } : [];
  });
}

/** What the user set of the section and its materials, so that all that was typed can be seen to have counted. */
function givenBasis({ slab: { basis } }: JoistFloor): string[] {
  const { spacing, ribWidth, filler, d, fck, exposure, cover, stiffnessShare, Ecs } = basis.input;
  return [
    spacing && `intereixo ${measure(spacing, 'cm')}`,
    ribWidth && `nervura ${measure(ribWidth, 'cm')}`,
    filler && FILLERS[filler].label,
    d && `d ${measure(d, 'cm')}`,
    fck && describeConcrete(fck),
    exposure && `CAA ${exposure}`,
    cover && `cobrimento ${measure(cover, 'cm')}`,
    stiffnessShare && `rigidez ${figure(stiffnessShare, '')} Ecs·Ic`,
    Ecs && `Ecs ${measure(Ecs, 'GPa')}`,
  ].filter((text) => typeof text === 'string');
}

function partsOf(floor: JoistFloor): Choice[] {
  const { slab, topping } = floor;
  const { input } = slab.basis;
  const meshIsForLoads = topping.mesh !== lightestMesh(topping.least.area);
  return [
    ...required(when(input.wallsOnBeams, 'viga sob a parede, dimensionada à parte')),
    ...joistParts(floor),
    ...supportParts(floor),
    ...wallParts(floor),
    { input: input.mesh, text: (input.mesh ?? meshIsForLoads) ? `tela ${topping.mesh.name}` : undefined },
    ...camberParts(floor),
    ...required([...pastStockLength(floor), ...proppingRequired(input)]),
    {
      input: input.propSpacing,
      text: input.propSpacing ? `escoras a cada ${measure(input.propSpacing, 'm')}` : undefined,
    },
  ];
}

export function requirementsOf(floor: JoistFloor): Pick<Report, 'given' | 'requires'> {
  const { given, requires } = givenAndRequired(partsOf(floor));
  return { given: [...given, ...givenBasis(floor)], requires };
}

/** All its parts, whoever chose them. */
export const requirementsAsBuilt = (floor: JoistFloor): string[] => partsOf(floor).flatMap(({ text }) => text ?? []);
