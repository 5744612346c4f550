/** What a change in words does to the values that it does not name. None that it outdates stays unremarked. */
import { characteristicValue, designValue } from '../../../core/actions/combinations.js';
import { USES } from '../../../core/catalogue/uses.js';
import { writeNumber } from '../../syntax/numbers.js';
import { asTyped, byName, isOutweighed, type Standing } from '../carry-over.js';
import type { Description } from '../describe.js';
import { numberOf } from '../language/numbers.js';
import type { Sentence } from '../language/sentence.js';
import { HEAVY_THING } from '../members/loads.js';
import { figureText, IGNORE, type Choice, type Doubt } from '../reading.js';

interface Change {
  readonly standing: Standing;
  /** Nothing for a button's answer, which is exact. */
  readonly sentence: Sentence | undefined;
  /** The new values, which each effect may add to. */
  readonly said: Map<string, string>;
  readonly notes: string[];
  readonly doubts: Doubt[];
}

/** It stands, and the change leaves it alone. */
const left = ({ standing, said }: Change, name: string): string | undefined =>
  said.has(name) ? undefined : standing.get(name);

const isGiven = ({ said }: Change, name: string): boolean => (said.get(name) ?? 'auto') !== 'auto';

/** Two ways of giving one thing. */
const RIVALS = [
  'md mk',
  'vd vk',
  'td tk',
  'as armadura',
  'cidade v0',
  'tensao spt',
  'carga cargaporvao',
  'uso usoporvao',
  'revestimento revestimentoporvao',
].map((pair) => pair.split(' '));

function replaceRivals(change: Change): void {
  for (const names of RIVALS.filter((pair) => pair.some((name) => isGiven(change, name)))) {
    for (const name of names) if (left(change, name) !== undefined) change.said.set(name, 'auto');
  }
}

function weighUse(change: Change): void {
  const use = USES.find(({ id }) => id === change.said.get('uso'));
  const load = left(change, 'carga');
  if (!use || load === undefined || !/^[\d,]+$/.test(load)) return;
  if (isOutweighed(load, use.id)) change.said.set('carga', 'auto');
  else if (use.live < numberOf(load))
    change.notes.push(`Mantive a sobrecarga dada, de ${load} kN/m², que é maior que a desse uso.`);
}

/** A tank on a column, or a load that comes "também", is carried beside what was there. */
function addToColumnLoad({ said, sentence, standing, notes }: Change): void {
  const added = numberOf(said.get('nk') ?? '');
  const name = ['nk', 'ng', 'nd'].find((each) => standing.has(each));
  if (!(added > 0) || name === undefined || !sentence?.has(`#litro|${HEAVY_THING}|tambem`)) return;
  for (const each of ['nk', 'ng', 'nq', 'nd']) said.delete(each);
  said.set(name, figureText(numberOf(standing.get(name) ?? '') + (name === 'nd' ? designValue(added) : added)));
  notes.push(`Somei ${figureText(added)} kN à carga que já havia.`);
}

/** In an exercise with Nd, a load in kN that is given no kind is still the design load. */
function keepDesignLoad(change: Change): void {
  const { said, sentence, standing } = change;
  const load = said.get('nk');
  if (load === undefined || !standing.has('nd') || !sentence?.has('#kn') || sentence.has('nk|caracteristico')) return;
  said.set('nd', load).delete('nk');
}

/** One part of a load that was given whole must not do away with the rest of it. */
function splitWholeLoad({ said, standing, sentence, doubts }: Change): void {
  const [name, another] = ['ng', 'nq'].filter((each) => said.has(each));
  const [whole, part] = [numberOf(standing.get('nk') ?? ''), numberOf(said.get(name ?? '') ?? '')];
  if (!sentence || another !== undefined || !(part < whole)) return;
  const choice = (label: string, dead: number, live: number): Choice => ({
    label,
    answer: `nk:auto ng:${figureText(dead)} nq:${figureText(live)}`,
  });
  const choices =
    name === 'nq'
      ? [choice('Faz parte', whole - part, part), choice('Soma', whole, part)]
      : [choice('Faz parte', part, whole - part), choice('Soma', whole + part, 0), choice('No lugar', part, 0)];
  for (const each of ['nk', 'ng', 'nq']) said.delete(each);
  const question = `A carga era de ${figureText(whole)} kN. A de ${figureText(part)} kN faz parte dela, ou se soma a ela?`;
  doubts.push({ text: '', question, options: ['nk', 'ng', 'nq'], choices });
}

/** A column's moments are factored if its load is, so they are converted with it. */
function refactorMoments(change: Change): void {
  const isDesign = isGiven(change, 'nd');
  const wasDesign = change.standing.has('nd');
  if (isDesign === wasDesign || !['nd', 'nk', 'ng'].some((name) => isGiven(change, name))) return;
  for (const name of ['mb', 'mb2', 'mh', 'mh2', 'vb', 'vh']) {
    const force = numberOf(left(change, name) ?? '');
    if (Number.isFinite(force))
      change.said.set(name, writeNumber(Number((isDesign ? designValue : characteristicValue)(force).toFixed(2))));
  }
}

/** Piles have no use for what sized the footings. */
function dropFootings(change: Change): void {
  if (change.said.get('fundacao') !== 'estaca') return;
  for (const name of ['tensao', 'sapatas']) if (left(change, name) !== undefined) change.said.set(name, 'auto');
}

/** "A borda de 4,5 é livre" names a side by its length, and resizes nothing. */
function keepNamedSide({ said, standing, sentence }: Change): void {
  if (!sentence?.has('lado de? #len') || !sentence.has('livre|engastada|apoiada|continua')) return;
  const sides = ['lx', 'ly'].map((name) => standing.get(name) ?? '');
  const [name, another] = ['lx', 'ly'].filter((each) => said.has(each));
  if (name !== undefined && another === undefined && sides.includes(said.get(name) ?? '')) said.delete(name);
}

/** "Engastada na direita também" frees no other end or edge. */
function keepOtherFixities({ said, standing, sentence }: Change): void {
  for (const name of sentence?.has('tambem') ? ['apoios', 'bordas'] : []) {
    const [before = '', after = ''] = [standing.get(name), said.get(name)];
    if (after !== '' && after.length === before.length)
      said.set(
        name,
        after.replace(/A/g, (_, place: number) => before.charAt(place)),
      );
  }
}

/** A new house has one storey unless more are given, so "térrea" says nothing of those that stand. */
function dropStoreys(change: Change): void {
  if (left(change, 'andares') !== undefined && change.sentence?.has('(^|,) .{0,4} (?<!em|de|para)terrea ,? $'))
    change.said.set('andares', '1');
}

/** Where there are several, "o térreo" is one storey, and does not make the top slab a roof. */
function keepTopFloor({ said, standing, sentence }: Change): void {
  const storeys = Number(said.get('andares') ?? standing.get('andares') ?? 1);
  if (storeys > 1 && said.get('topo') === 'cobertura' && sentence?.has('terrea') && !sentence.has('forro|cobertura'))
    said.delete('topo');
}

/** What was said of a wall goes with it. */
function dropWallDetails(change: Change): void {
  if (change.said.get('paralela') !== 'auto') return;
  const hasOther = (change.said.get('parede') ?? change.standing.get('parede') ?? 'auto') !== 'auto';
  const details = ['trechos', 'vigotas', 'acoparede', 'negativoparede', ...(hasOther ? [] : ['limiteparede'])];
  for (const name of details) if (left(change, name) !== undefined) change.said.set(name, 'auto');
}

/** The steel stays as far from the face as it was. */
function followDepth(change: Change): void {
  const [before, after, d] = [change.standing.get('h'), change.said.get('h'), left(change, 'd')];
  const moved = numberOf(d ?? '') + numberOf(after ?? '') - numberOf(before ?? '');
  if (moved > 0 && before !== after) change.said.set('d', figureText(moved));
}

/** A column that is free at the top keeps the ratio of its equivalent length to its height. */
function followHeight(change: Change): void {
  const height = numberOf(change.said.get('le') ?? '');
  const ratio = numberOf(change.standing.get('le') ?? '') / numberOf(left(change, 'lance') ?? '');
  if (!(height > 0 && ratio > 1) || change.sentence?.has('le|lex|equivalente')) return;
  change.said.set('lance', figureText(height)).set('le', figureText(height * ratio));
  change.notes.push(`O comprimento equivalente continua sendo ${figureText(ratio)} vezes a altura.`);
}

function askWhichSpan(change: Change, name: string, spans: readonly string[], span: string): void {
  const lists: [label: string, spans: readonly string[]][] = [
    ...spans.map((_, place): [string, string[]] => [`O ${place + 1}º vão`, spans.with(place, span)]),
    ['Todos', spans.map(() => span)],
    ['Fica um vão só', [span]],
  ];
  change.said.delete(name);
  change.doubts.push({
    text: '',
    question: `Os vãos são ${spans.join(' + ')} m. Qual passa a ter ${span} m?`,
    options: [name],
    choices: lists.map(([label, list]) => ({ label, answer: `${name}:${list.join('+')}` })),
  });
}

/** One span, said of a member that has several, does not do away with the others. */
const keepOtherSpans =
  (name: string) =>
  (change: Change): void => {
    const [span, spans = []] = [change.said.get(name), change.standing.get(name)?.split('+')];
    if (!change.sentence || span === undefined || span.includes('+') || spans.length < 2) return;
    if (change.said.has('apoios') || change.sentence.has('#size|biapoiada|vao (so|unico)|(so|unico) vao')) return;
    const supports = change.standing.get('apoios') ?? '';
    const inner = [...spans.keys()].slice(supports.startsWith('L') ? 1 : 0, supports.endsWith('L') ? -1 : undefined);
    if (inner.length === 1) change.said.set(name, spans.with(inner[0] ?? 0, span).join('+'));
    else askWhichSpan(change, name, spans, span);
  };

/** Each length that loads are placed along, and how a place on it starts. */
const AXES = { vao: '@', vaos: '@', lx: '@x', ly: 'y' } as const;
const PLACED = ['pontual', 'concentrada', 'vigas', 'parede', 'parcial', 'abertura'];

/** The middle of each span, and the far end, in m. */
function landmarksOf(spans: string): number[] {
  const lengths = spans.split('+').map(numberOf);
  const upTo = (count: number): number => lengths.slice(0, count).reduce((sum, length) => sum + length, 0);
  return [...lengths.map((length, place) => upTo(place) + length / 2), upTo(lengths.length)];
}

/** A load that was in the middle, or at the tip, stays there when the span changes. */
function movePlacedLoads(change: Change): void {
  for (const [axis, mark] of Object.entries(AXES)) {
    const [before, after] = [change.standing.get(axis), change.said.get(axis)];
    if (before === undefined || after === undefined || before === after) continue;
    const [from, to] = [landmarksOf(before).map(figureText), landmarksOf(after).map(figureText)];
    for (const name of PLACED) {
      const loads = change.said.get(name) ?? change.standing.get(name) ?? '';
      const isOwn = !change.said.has(name) || (axis === 'ly' && change.said.has('lx') && change.standing.has(name));
      if (!isOwn) continue;
      const moved = loads.replace(new RegExp(`(?<=${mark})[\\d,]+(?![\\d,-])`, 'g'), (place) =>
        from.length === to.length ? (to[from.indexOf(place)] ?? place) : place,
      );
      if (moved !== loads) change.said.set(name, moved);
    }
  }
}

/** Values that were given for the old one, and that only the person can put right. */
const TIED: Readonly<Record<string, readonly string[]>> = {
  ...Object.fromEntries(Object.keys(AXES).map((axis) => [axis, PLACED])),
  vao: [...PLACED, 'desnivel'],
  desnivel: ['vao'],
  le: ['leh'],
  uso: ['cargaporvao'],
  h: ['pp', 'd'],
};

function tellWhatStays(change: Change): void {
  const tied = new Set([...change.said.keys()].flatMap((name) => TIED[name] ?? []));
  const kept = [...tied].flatMap((name) => {
    const value = left(change, name);
    const isLoose = PLACED.includes(name) && name !== 'abertura' && !value?.includes('@');
    return value === undefined || isLoose ? [] : `${name}:${value}`;
  });
  if (kept.length > 0) change.notes.push(`Confira o que ficou como estava: ${kept.join(' ')}.`);
}

/** Where a member takes one wall, "outra parede" must not take the place of the first. */
function keepFirstWall(change: Change): void {
  for (const name of ['parede', 'paralela']) {
    const [first, second] = [change.standing.get(name), change.said.get(name)];
    if (first === undefined || second === undefined || second.startsWith(`${first}+`)) continue;
    if (!change.sentence?.has('(outra|mais 1?|segunda) parede')) continue;
    change.said.delete(name);
    const question = 'Aqui só levo uma parede. Qual é a altura das duas somadas, ou o peso delas em kN/m?';
    const frame = `parede de {} ${name === 'paralela' ? name : ''}`;
    change.doubts.push({ text: '', question, options: [name], choices: [IGNORE], frame });
  }
}

const EFFECTS = [
  replaceRivals,
  weighUse,
  addToColumnLoad,
  keepDesignLoad,
  splitWholeLoad,
  refactorMoments,
  dropFootings,
  keepNamedSide,
  keepOtherFixities,
  dropStoreys,
  keepTopFloor,
  dropWallDetails,
  followDepth,
  followHeight,
  ...['vao', 'vaos', 'x', 'y'].map(keepOtherSpans),
  movePlacedLoads,
  keepFirstWall,
  tellWhatStays,
];

export function withKnockOn(described: Description, standing: Standing, sentence?: Sentence): Description {
  const said = byName(described.options);
  const change: Change = { standing, sentence, said, notes: [], doubts: [] };
  const named = [...said.keys()];
  for (const effect of EFFECTS) effect(change);
  return {
    ...described,
    options: asTyped(said),
    entailed: [...said.keys()].filter((name) => !named.includes(name)),
    assumed: [...described.assumed, ...change.notes],
    doubts: [...described.doubts, ...change.doubts],
  };
}
