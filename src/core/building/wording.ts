// What a building's reply says of it: its title, its sizes, what a pass rests on, and its summary.
import { describeSize, type Size } from '../concrete/beam-sizes.js';
import { counted, decimal, figure, listed, measure } from '../format.js';
import { itemAt, largestBy, when } from '../lists.js';
import { proppingRequired } from '../members/common/basis.js';
import { priceNote, reais } from '../members/common/cost.js';
import { needsSpecialJoist } from '../members/comparison/index.js';
import { inUnit } from '../units.js';
import { capitalised } from '../wording.js';
import { nameIn, type Building, type BuildingMember, type SlabMember } from './design.js';
import type { SlabSystem } from './input.js';
import type { Member } from './member.js';
import { GROUND, nameOf } from './names.js';
import type { LevelBrief, PanelBrief } from './plan/brief.js';

export const SYSTEM_NAMES: Readonly<Record<SlabSystem, string>> = {
  solid: 'maciça',
  lattice: 'treliçada',
  rail: 'trilho',
  ribbed: 'nervurada',
  deck: 'steel deck',
};

export const levelName = ({ storey, isRoof }: LevelBrief): string =>
  storey === GROUND ? 'térreo (baldrames)' : `${storey}º andar${isRoof ? ' (cobertura)' : ''}`;

/** That wind was left out is part of the title, which no view cuts. */
export function titleOf({ input, brief, frame, levels }: Building): string {
  const { bays } = itemAt(brief.storeys, 0);
  const plan = input.cells ? `de ${counted(bays.length, 'laje', 'lajes')}` : `${input.x.length} × ${input.y.length}`;
  const calm = frame.site.windSpeed === 0 ? ', sem vento: só cargas verticais' : '';
  return `pavimento ${plan}, ${counted(levels.length, 'andar', 'andares')}${calm}`;
}

function range<Item>(items: readonly Item[], size: (item: Item) => number, write: (item: Item) => string): string {
  const sorted = items.toSorted((one, other) => size(one) - size(other));
  return [...new Set([write(itemAt(sorted, 0)), write(itemAt(sorted, -1))])].join(' a ');
}

const figures = (values: readonly number[], digits = 2): string =>
  range(values, Number, (value) => decimal(value, digits));

function largestSection(sizes: readonly Size[]): string {
  const largest = describeSize(largestBy(sizes, ({ b, h }) => b * h));
  return sizes.every((size) => describeSize(size) === largest) ? largest : `até ${largest}`;
}

/** Short enough for a headline. The plans have every size. */
export function sizeOf({ frame }: Building): string {
  const columns = frame.bases.map(({ sides: { x, y } }) => ({ b: Math.min(x, y), h: Math.max(x, y) }));
  return `vigas ${largestSection(frame.beams.map(({ size }) => size))} e pilares ${largestSection(columns)}`;
}

const MOST_NAMES = 4;

const shortList = (names: readonly string[], most = MOST_NAMES): string =>
  listed(names.length > most + 1 ? [...names.slice(0, most), `mais ${names.length - most}`] : names);

type Named = Pick<Member, 'mark' | 'storey'>;

export const namesOf = (building: Building, members: readonly Named[], most?: number): string =>
  shortList(
    members.map((member) => nameIn(building, member)),
    most,
  );

/** A line about these members, if there are any. */
export const about = (building: Building, members: readonly Named[], say: (names: string) => string): string[] =>
  members.length > 0 ? [say(namesOf(building, members))] : [];

export const slabsOf = ({ levels }: Building): SlabMember[] => levels.flatMap(({ slabs }) => slabs);

function slabDepths(building: Building): string[] {
  const slabs = slabsOf(building).map(({ slab }) => slab);
  return Object.entries(SYSTEM_NAMES).flatMap(([system, name]) => {
    const depths = slabs.filter(({ panel }) => panel.system === system).map(({ h }) => inUnit(h, 'cm'));
    return depths.length > 0 ? `laje ${name} de ${figures(depths)} cm` : [];
  });
}

/** The beam of the level below carries a U's landing, through a wall or posts that Prumo does not design. */
function stairRequirements({ levels, ground }: Building): string[] {
  const stairs = levels.flatMap((level) => level.stairs);
  return [...new Set(stairs.map(({ mark }) => mark))].flatMap((mark) => {
    const alike = stairs.filter((member) => member.mark === mark).map(({ stair }) => stair);
    const depths = figures(alike.map(({ report }) => inUnit(report.detail.depths.h, 'cm')));
    const landing = alike.find(({ layout }) => layout === 'U')?.below.at(-1)?.beam;
    const under =
      levels.length > 1 && alike.length > 1 ? landing : ground && landing && nameOf({ mark: landing, storey: GROUND });
    const support = under ? `sobre ${under}` : 'até o solo';
    return `escada ${mark} de ${depths} cm${landing ? `, com apoio do patamar ${support}` : ''}`;
  });
}

function isCambered(member: BuildingMember): boolean {
  if (member.kind === 'beam') return member.beam.camber > 0;
  if (member.kind === 'slab' && member.slab.joists) return member.slab.joists.camber > 0;
  const isCast = member.kind === 'slab' || member.kind === 'stair';
  return isCast && ['camber_cm', 'cambers_cm'].some((key) => [member.report().values[key]].flat().some(Boolean));
}

function joistRequirements(building: Building): string[] {
  const slabs = slabsOf(building);
  const hooked = slabs.filter(({ slab }) => slab.joists?.isHooked);
  const lifting = slabs.filter(({ slab }) => slab.joists?.uplifts.some((force) => force > 0));
  return [
    ...when(
      slabs.some(({ slab }) => needsSpecialJoist(slab.report)),
      'vigotas especiais',
    ),
    ...about(building, hooked, (names) => `ganchos nas vigotas de ${names}`),
    ...about(building, lifting, (names) => `vigotas de ${names} presas às vigas, contra levantar`),
  ];
}

export function requiresOf(building: Building): string[] {
  const { input, members, frame } = building;
  const cambered = members.filter(isCambered);
  return [
    ...slabDepths(building),
    ...stairRequirements(building),
    ...building.ofFoundations.requires,
    'seções e armaduras do memorial',
    `esperas de ${figures(frame.bases.map(({ bars }) => inUnit(bars.lap, 'cm')))} cm nas fundações`,
    ...joistRequirements(building),
    ...proppingRequired(input),
    ...when(
      cambered.length > 0,
      `contraflecha em ${cambered.length > 3 ? `${cambered.length} peças` : namesOf(building, cambered)}`,
    ),
  ];
}

function loadsLine({ input, ground, levels }: Building, isRoof: boolean): string[] {
  const slabs = levels.flatMap((level) => level.slabs).filter(({ slab }) => slab.panel.isRoof === isRoof);
  if (slabs.length === 0) return [];
  const loads = slabs.map(({ slab }) => slab.loads);
  const walled = [...levels, ...(ground ? [ground] : [])].filter(({ brief }) => brief.isRoof === isRoof);
  const walls = walled.flatMap(({ brief }) => brief.beams.flatMap((beam) => beam.walls.map(({ weight }) => weight)));
  const storeys = range(
    slabs,
    ({ storey }) => storey,
    ({ storey }) => `${storey}º`,
  );
  const top = levels.some(({ brief }) => brief.isRoof) || isRoof ? '' : ', sem cobertura';
  return [
    `${isRoof ? 'Cobertura' : 'Piso'} (${storeys} andar${top}): uso ${figures(loads.map(({ live }) => live))} + ` +
      `${isRoof ? 'telhado' : 'revestimento'} ${figures(loads.map(({ finishes }) => finishes))} kN/m²` +
      (walls.length > 0 ? `; paredes ${figures(walls)} kN/m` : '') +
      (isRoof && !input.tanks ? '; caixa d’água não incluída' : ''),
  ];
}

function specialItems(building: Building): string[] {
  const { input, brief } = building;
  const panels = brief.levels.flatMap((level) => level.panels);
  const marked = (places: readonly { mark: string }[], say: (names: string) => string): string[] =>
    places.length > 0 ? [say(shortList([...new Set(places.map(({ mark }) => mark))]))] : [];
  const where = (holds: (panel: PanelBrief) => unknown, say: (names: string) => string): string[] =>
    marked(
      panels.filter(holds).map(({ bay }) => bay),
      say,
    );
  const voids = brief.levels.flatMap(({ bays, panels: filled, stairs }) =>
    bays.filter((bay) => !filled.some((panel) => panel.bay === bay) && !stairs.some(({ well }) => well === bay)),
  );
  const isMixed = panels.some(({ system }) => system !== 'solid');
  const tanks = panels.flatMap(({ tank }) => tank ?? []);
  const walls = panels.flatMap((panel) => panel.walls.map(({ weight }) => weight));
  return [
    ...where(
      ({ system }) => isMixed && system === 'solid',
      (names) => `maciça em ${names}`,
    ),
    ...marked(input.missingColumns ?? [], (names) => `sem ${names}`),
    ...marked(input.setbacks ?? [], (names) => `recuo em ${names}`),
    ...marked(voids, (names) => `vazio em ${names}`),
    ...where(
      ({ isLowered }) => isLowered,
      (names) => `rebaixo em ${names}`,
    ),
    ...where(
      (panel) => panel.walls.length > 0,
      (names) => `parede de ${figures(walls)} kN/m sobre ${names}`,
    ),
    ...where(
      ({ tank }) => tank !== undefined,
      (names) => `caixa de ${figures(tanks)} kN em ${names}`,
    ),
    ...marked(
      panels.flatMap(({ balconies }) => balconies),
      (names) => `sacada ${names}`,
    ),
  ];
}

/** The first item holds all the loads that were understood, wind too, since a tight caption keeps only that. */
export function summaryOf(building: Building): string[] {
  const { quantities, cost, frame } = building;
  const [wind, ...ofFrame] = frame.report.summary;
  const totals =
    `Concreto ${measure(quantities.concrete, 'm³', 1)}, aço ${measure(quantities.steel, 'kg', 0)}, ` +
    `fôrma ${figure(quantities.formwork, 'm²', 0)} m²; custo indicativo ${reais(cost.total)}`;
  const special = capitalised(specialItems(building).join('; '));
  return [
    [...loadsLine(building, false), ...loadsLine(building, true), wind].filter(Boolean).join('\n'),
    totals,
    ...building.ofFoundations.summary,
    ...when(special, special),
    ...ofFrame,
    priceNote(cost.lines),
  ];
}
