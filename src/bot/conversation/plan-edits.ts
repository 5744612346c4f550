// Follow-ups on a building: edits said in words, a plan typed anew, and sizes typed while one of its members is open.
import type { BuildingMember, Opened } from '../../core/building/index.js';
import { Refusal } from '../../core/refusal.js';
import type { CalculationEntry } from '../../store/records.js';
import { buildingDeclaration, editsIn, memberNamedIn, sizeIn } from '../commands/building/index.js';
import type { BuildingValues, Edit } from '../commands/building/index.js';
import type { RichText } from '../rich-text.js';
import { pathOf } from '../syntax/command-spec.js';
import { tryRead, type OptionSet } from '../syntax/option.js';
import { splitPairs, type Pair } from '../syntax/pairs.js';
import { writeQuantity } from '../syntax/quantity.js';
import type { Values } from '../syntax/read-options.js';
import { fold } from '../syntax/words.js';
import { mergeOptions, namesIn } from './option-text.js';
import { rerun } from './recall.js';
import type { Turn } from './turn.js';

/** Options to change, as they would be typed, and lines for the reply. */
interface Revision {
  readonly options: string;
  readonly notes: RichText;
}

/** What edits a plan needs the building's engineering, which no other follow-up should load. */
const editor = () => import('../commands/building/index.js');

const isBuilding = ({ command }: CalculationEntry): boolean => command.startsWith(`${pathOf(buildingDeclaration)} `);

const hasOpenMember = (entry: CalculationEntry): boolean =>
  isBuilding(entry) && splitPairs(entry.command).pairs.some(({ key }) => key === 'peca');

async function recalled(turn: Turn, entry: CalculationEntry): Promise<{ values: BuildingValues; building: Opened }> {
  const { values, report } = (await rerun(turn, entry)).calculation;
  return { values: values as BuildingValues, building: report.detail as Opened };
}

/** The answer to an edit is the plan, so a member that was open is closed. */
const closed = (values: BuildingValues): Values =>
  values.peca ? { ...values, peca: undefined, nome: undefined } : values;

const OPTIONS: OptionSet = buildingDeclaration.options;
const MOST_NOTES = 4;

/** A new grid always says its bays, which tells `revised` that the names have already followed it. */
function revisionOf(before: Values, after: Values, notes: readonly string[]): Revision {
  const written = (values: Values, name: string): string =>
    values[name] === undefined ? 'auto' : (OPTIONS[name]?.write(values[name]) ?? '');
  const changed = Object.keys(OPTIONS).filter((name) => written(before, name) !== written(after, name));
  const names = new Set(changed.includes('planta') || changed.length === 0 ? ['x', ...changed] : changed);
  const said = notes.length > MOST_NOTES ? [...notes.slice(0, MOST_NOTES - 1), 'Confira as outras opções.'] : notes;
  return {
    options: [...names].map((name) => `${name}:${written(after, name)}`).join(' '),
    notes: said.length > 0 ? [[said.join(' ')]] : [],
  };
}

/** The building in hand, or the one that the member in hand was opened from, ready to be edited. */
export async function planInHand(turn: Turn, inHand: CalculationEntry) {
  const base = isBuilding(inHand) || !inHand.parent ? inHand : await turn.session.history.get(inHand.parent);
  if (base?.kind !== 'calculation' || !isBuilding(base)) return undefined;
  const { values, building } = await recalled(turn, base);
  const { edited } = await editor();
  const revisedBy = (edits: readonly Edit[]): Revision => {
    const after = edited(values, building, edits);
    return revisionOf(values, closed(after.values), after.notes);
  };
  return { base, building, revisedBy };
}

/** The edit that a sentence makes of that building. */
export async function planEdit(turn: Turn, text: string, inHand: CalculationEntry | undefined) {
  const size = inHand && hasOpenMember(inHand) ? sizeIn(text) : undefined;
  if (inHand && size) return { base: inHand, said: { options: size, notes: [] } };
  const edits = inHand && editsIn(text);
  const plan = edits && (await planInHand(turn, inHand));
  return plan && { base: plan.base, said: plan.revisedBy(edits) };
}

const SIZE_NAMES = { b: ['b', 'bw', 'largura'], h: ['h', 'altura', 'espessura'], sides: ['lados', 'secao'] } as const;

type TypedSize = Readonly<Record<keyof typeof SIZE_NAMES, Pair | undefined>>;

/** As its option takes it. A side that was not typed stays as it is. */
function sizeOf(member: BuildingMember, { b, h, sides }: TypedSize): string {
  const refusal = (message: string): Refusal => new Refusal('conflicting_options', message);
  if (sides && (b ?? h)) throw refusal('Dê os lados de um só jeito: lados:20x40, ou b e h.');
  if ([b, h, sides].some((pair) => pair && fold(pair.value) === 'auto')) return 'auto';
  if (member.kind === 'slab' || member.kind === 'stair') {
    if (h && !b) return h.value;
    throw refusal('Numa laje ou escada, só a altura muda assim: h:12.');
  }
  if (member.kind === 'foundation') {
    if (sides && member.mark.startsWith('S')) return sides.value;
    throw refusal('Nas fundações, só os lados de uma sapata mudam assim: lados:120x120.');
  }
  const now = member.kind === 'beam' ? member.beam.size : { b: member.lift.sides.x, h: member.lift.sides.y };
  return sides?.value ?? `${b?.value ?? writeQuantity(now.b, 'cm')}x${h?.value ?? writeQuantity(now.h, 'cm')}`;
}

/** While a member is open, `b`, `h` and `lados` are its own, as in its command. */
async function resized(turn: Turn, base: CalculationEntry, changes: string): Promise<Revision | undefined> {
  const { lead, pairs } = splitPairs(changes, OPTIONS);
  const typed = (names: readonly string[]): Pair | undefined =>
    pairs.find(({ key, value }) => names.includes(fold(key)) && !value.includes('@'));
  const size = { b: typed(SIZE_NAMES.b), h: typed(SIZE_NAMES.h), sides: typed(SIZE_NAMES.sides) };
  const others = pairs.filter((pair) => !Object.values(size).includes(pair));
  if (others.length === pairs.length) return undefined;
  const { values, building } = await recalled(turn, base);
  if (!building.opened || !values.peca) return undefined;
  const edit: Edit = { verb: 'set', thing: undefined, places: [values.peca], rest: sizeOf(building.opened, size) };
  const { edited } = await editor();
  const revision = revisionOf(values, edited(values, building, [edit]).values, []);
  const rest = [lead, ...others.map(({ key, value }) => `${key}:${value}`)].join(' ').trim();
  return { ...revision, options: mergeOptions(buildingDeclaration, revision.options, rest) };
}

/** Other cells on the same bays renumber the members. What the same message names is taken to be of the new plan. */
async function redrawn(turn: Turn, base: CalculationEntry, changes: string): Promise<Revision | undefined> {
  const names = namesIn(buildingDeclaration, changes);
  const typed = splitPairs(changes, OPTIONS).pairs[names.indexOf('planta')]?.value;
  if (typed === undefined || names.includes('x') || names.includes('y')) return undefined;
  const cells = tryRead(OPTIONS['planta'], typed) as BuildingValues['planta'];
  if (!cells && fold(typed) !== 'auto') return undefined;
  const { values } = await recalled(turn, base);
  const untyped = {
    ...values,
    ...Object.fromEntries(names.filter((name) => name !== 'planta').map((name) => [name, undefined])),
  };
  const { gridOf, onGrid } = await editor();
  const after = onGrid(untyped, { ...gridOf(values), cells: fold(typed) === 'auto' ? undefined : cells });
  const revision = revisionOf(values, closed(after.values), after.notes);
  return { ...revision, options: mergeOptions(buildingDeclaration, revision.options, changes) };
}

const OF_EACH_MEMBER = ['uso', 'carga', 'revestimento', 'parede', 'laje', 'direcao', 'h', 'vigas', 'pilares'];

/** The reader of sentences knows no members, so what it makes of a sentence about one would change them all. */
export function refuseIfOfOneMember(text: string, changes: string, inHand: CalculationEntry | undefined): void {
  const member = inHand && isBuilding(inHand) ? memberNamedIn(text) : undefined;
  const isOfAll = ({ key, value }: Pair): boolean => OF_EACH_MEMBER.includes(key) && !value.includes('@');
  if (member === undefined || !splitPairs(changes).pairs.some(isOfAll)) return;
  const ways = 'L2 é escritório; sobrecarga de 3 em L2; parede em L2 x1,5; V3 com 19x50';
  const message = `Assim eu mudaria o prédio todo, e não só ${member}. Diga uma coisa de cada vez, como: ${ways}.`;
  throw new Refusal('conflicting_options', message);
}

/** The changes that typed options stand for. For anything but a building, they stand for themselves. */
export async function revised(turn: Turn, base: CalculationEntry, changes: string): Promise<Revision> {
  const revision =
    isBuilding(base) &&
    ((hasOpenMember(base) && (await resized(turn, base, changes))) || (await redrawn(turn, base, changes)));
  return revision || { options: changes, notes: [] };
}
