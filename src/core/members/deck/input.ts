// What a deck slab is asked for, and the slabs that could answer it.
import { steelMass, type SpacedBars } from '../../catalogue/bars.js';
import {
  BOND_FACTORS,
  DECK_SHEETS,
  LEAST_ADVISED_FLOOR_DEPTH,
  MF75,
  type BondConstants,
  type DeckProfile,
  type DeckSheet,
} from '../../catalogue/decks.js';
import { resolveMaterials, type Materials, type MaterialsInput } from '../../concrete/materials.js';
import { figure, listed, measure } from '../../format.js';
import type { Optional } from '../../given.js';
import { impossible, Refusal } from '../../refusal.js';
import { LEAST_TOPPING, type CompositeSection } from '../../standards/composite-slab.js';
import { COVER_RELIEF, EXPOSURES } from '../../standards/durability.js';
import { cm, EPSILON, MPa } from '../../units.js';
import { DEFAULTS, resolveFloorLoads, type FloorLoads, type FloorLoadsInput } from '../common/basis.js';

/** A sheet that the catalogue lacks. Area, inertia and modulus are per metre of width. */
export interface OwnSheet {
  readonly height: number;
  readonly pitch: number;
  readonly ribWidth: number;
  readonly thickness: number;
  readonly area: number;
  readonly inertia: number;
  readonly modulus: number;
}

/** As makers print them: m in N/mm² for the standard's equation and in N/mm for Metform's; k in N/mm². */
export interface OwnConstants {
  readonly equation: BondConstants['equation'];
  readonly m: number;
  readonly k: number;
  readonly factor?: number | undefined;
}

export type DeckInput = { readonly span: number } & MaterialsInput &
  FloorLoadsInput &
  Optional<{
    spans: number;
    h: number;
    profile: DeckProfile;
    thickness: number;
    ownSheet: OwnSheet;
    constants: OwnConstants;
    props: number;
    topBars: SpacedBars;
    loadingAge: number;
    width: number;
  }>;

/** A slab whose sheet and depth are settled. */
export interface DeckSlab extends CompositeSection {
  readonly span: number;
  readonly spans: number;
  readonly bond: BondConstants;
  readonly materials: Materials;
  readonly loads: FloorLoads;
  readonly loadingAge: number;
  /** Lines of props in each span, and the bars over the inner supports. Each is chosen if absent. */
  readonly props: number | undefined;
  readonly topBars: SpacedBars | undefined;
}

/** The maker puts the mesh 2 cm under the top. */
const LEAST_TOP_COVER = 2 * cm;

function sheetFrom(own: OwnSheet): DeckSheet {
  const { height, pitch, ribWidth, thickness, area, inertia, modulus } = own;

  if (ribWidth >= pitch) throw impossible('bw', 'a nervura precisa ser mais estreita que o passo.');
  if (area > thickness * (1 + (3 * height) / pitch))
    throw impossible('af', 'essa área não cabe em uma chapa dessa espessura.');
  if (inertia > area * (height / 2) ** 2)
    throw impossible('inercia', 'nenhum perfil dessa área e dessa altura tem essa inércia.');
  if (modulus > (area * height) / 2)
    throw impossible('modulo', 'nenhum perfil dessa área e dessa altura tem esse módulo.');
  return {
    profile: {
      name: `perfil de ${measure(height, 'mm')}`,
      height,
      pitch,
      bottomWidth: ribWidth,
      topWidth: ribWidth,
      flare: 0,
      coverWidth: undefined,
      origin: 'user',
    },
    thickness,
    area,
    centroid: height / 2,
    inertia,
    modulus,
    mass: steelMass(area, 1),
    origin: 'user',
    stiffnessOrigin: 'user',
  };
}

function sheetsFor({ ownSheet, profile = MF75, thickness }: DeckInput): DeckSheet[] {
  if (ownSheet) return [sheetFrom(ownSheet)];
  const all = DECK_SHEETS.filter((sheet) => sheet.profile === profile);
  const sheets = all.filter((sheet) => thickness === undefined || Math.abs(sheet.thickness - thickness) < EPSILON);
  if (sheets.length > 0) return sheets;
  const sizes = listed(
    all.map((sheet) => figure(sheet.thickness, 'mm')),
    'ou',
  ).replace(', ', '; ');
  throw new Refusal('invalid_value', `a ${profile.name} é feita em chapa de ${sizes} mm.`, { option: 'chapa' });
}

/** A catalogue's pair typed into the other equation would overstate the bond, up to twice. */
function refuseWrongEquation({ equation, m, k }: OwnConstants): void {
  const isTyped = (bond: BondConstants): boolean => Math.abs(m - bond.m) < 0.5 && Math.abs(k - bond.k / MPa) < 0.001;
  const sheet = DECK_SHEETS.find(({ table }) => table && isTyped(table.bond));
  if (!sheet || equation === sheet.table?.bond.equation) return;
  throw new Refusal(
    'conflicting_options',
    `esses m e k são os da ${sheet.profile.name}, e só valem na equação m/Ls + k. Na da norma, dariam resistência a mais.`,
    { option: 'equacao', suggestion: 'metform' },
  );
}

/** The sheets whose bond is known, each with its constants. */
function bondedSheets(input: DeckInput): { sheet: DeckSheet; bond: BondConstants }[] {
  const own = input.constants;
  if (own && input.thickness === undefined && !input.ownSheet) {
    throw new Refusal('missing_option', 'm e k valem para uma só espessura de chapa: diga qual.', { option: 'chapa' });
  }
  if (own) refuseWrongEquation(own);
  const given = own && {
    ...own,
    m: own.equation === 'standard' ? own.m * MPa : own.m,
    k: own.k * MPa,
    factor: own.factor ?? BOND_FACTORS[own.equation],
    origin: 'user' as const,
  };
  const usable = sheetsFor(input).flatMap((sheet) => {
    const bond = given ?? sheet.table?.bond;
    return bond ? [{ sheet, bond }] : [];
  });
  if (usable.length > 0) return usable;
  throw new Refusal(
    'unsupported',
    'não tenho as constantes m e k dessa fôrma. Informe m, k e equacao, do ensaio do fabricante, ou use outra chapa.',
    {
      option: input.ownSheet ? 'm' : 'chapa',
    },
  );
}

function depthsFor({ h }: DeckInput, sheet: DeckSheet, isRoof: boolean): number[] {
  const { height, name } = sheet.profile;
  if (h !== undefined && h < height + 2 * cm) {
    throw impossible('h', `não sobra concreto sobre a fôrma (${name}) em ${measure(h, 'cm')}.`);
  }
  if (h !== undefined) return [h];
  const [least, most] = sheet.table?.depths ?? [height + LEAST_TOPPING, height + 13 * cm];
  const first = Math.ceil(Math.max(least, isRoof ? 0 : LEAST_ADVISED_FLOOR_DEPTH) / cm - 1e-6);
  return Array.from({ length: Math.floor(most / cm + 1e-6) - first + 1 }, (_, index) => (first + index) * cm);
}

/** The shallowest first, then the thinnest sheet. There is at least one. */
export function candidateSlabs(input: DeckInput): DeckSlab[] {
  const { span, spans = 1, props, topBars, loadingAge = DEFAULTS.loadingAge } = input;
  const materials = resolveMaterials(input, (exposure) =>
    Math.max(LEAST_TOP_COVER, EXPOSURES[exposure].slabCover - COVER_RELIEF),
  );
  const loads = resolveFloorLoads(input);
  if (loads.use.takesVehicles) {
    throw new Refusal(
      'unsupported',
      'este uso traz uma carga de roda, e a tabela do steel deck só vale para carga distribuída.',
      { option: 'uso' },
    );
  }
  if (topBars && spans === 1)
    throw new Refusal('conflicting_options', 'só há armadura negativa com 2 tramos ou mais.', { option: 'negativo' });
  const candidates = bondedSheets(input)
    .flatMap(({ sheet, bond }) =>
      depthsFor(input, sheet, loads.use.isRoof === true).map((h): DeckSlab => ({
        span,
        spans,
        h,
        sheet,
        bond,
        materials,
        loads,
        loadingAge,
        props,
        topBars,
      })),
    )
    .sort((a, b) => a.h - b.h);
  const roomy = candidates.filter(({ h }) => materials.cover < h - 2 * cm);
  if (roomy.length === 0) throw impossible('cobrimento', 'o cobrimento não cabe nessa altura.');
  return roomy;
}
