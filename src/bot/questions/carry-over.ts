/** What goes on from one slab to another of a different type, or to a study of it: the room and its loads, not its steel. */
import { USES } from '../../core/catalogue/uses.js';
import type { CommandSpec } from '../syntax/command-spec.js';
import { splitWritten } from '../syntax/pairs.js';
import { numberOf } from './language/numbers.js';
import { IGNORE, type Reading } from './reading.js';
import { systemOf } from './subject.js';

/** The options of a calculation, by name, as typed. */
export type Standing = ReadonlyMap<string, string>;

export const byName = (options: string): Map<string, string> =>
  new Map(splitWritten(options).pairs.map(({ key, value }) => [key, value]));

export const asTyped = (options: Iterable<readonly [string, string]>): string =>
  [...options].map((pair) => pair.join(':')).join(' ');

export const ROOM = ['vao', 'largura', 'lx', 'ly'];

/** They describe one system, and say nothing of another. */
const OF_THE_SYSTEM =
  'pp enchimento intereixo bw capa vigota perfil d cobrimento contraflecha escoras tela precos poisson'.split(' ');

const LIVE_LOADS = ['carga', 'q', 'nk', 'nd', 'ng', 'nq'];

/** A load that another system takes under another name. Its place is along other axes, so the worst is taken. */
const SAME_LOAD: Readonly<Record<string, string>> = {
  paralela: 'parede',
  pontual: 'concentrada',
  concentrada: 'pontual',
};

/** Continuous spans are not a panel's two sides. */
function askWhichBay(reading: Reading, spans: string, width: string | undefined): void {
  const name = width === undefined && reading.takes('vao') ? 'vao' : 'lx';
  const across = width === undefined ? '' : ` ly:${width}`;
  reading.quoting = `vao:${spans}`;
  reading.ask(`Os vãos são ${spans.replaceAll('+', ' + ')} m, e aqui eu calculo um painel de cada vez. Qual deles?`, {
    options: ['vao', 'lx'],
    choices: [...new Set(spans.split('+'))].map((span) => ({ label: `${span} m`, answer: `${name}:${span}${across}` })),
    frame: width === undefined ? 'vao {}' : `laje de {} por ${width}`,
  });
}

function carryRoom(reading: Reading, standing: Standing): void {
  const isSaid = [...ROOM, 'span', 'sides', 'length'].some((name) => reading.get(name) !== undefined);
  if (isSaid || !ROOM.some((name) => reading.takes(name))) return;
  const [span, width, lx, ly] = ROOM.map((name) => standing.get(name));
  if (span?.includes('+') && reading.takes('lx')) return askWhichBay(reading, span, width);
  if (lx !== undefined && ly !== undefined) reading.set('sides', `${lx}x${ly}`);
  else if ((span ?? lx) !== undefined) reading.set('span', span ?? lx ?? '');
  if (width !== undefined && reading.get('width') === undefined) reading.set('width', width);
}

function askWallDirection(reading: Reading, walls: string): void {
  reading.ask('A parede cruza as vigotas ou corre ao longo delas?', {
    options: ['parede', 'paralela'],
    choices: [
      { label: 'Cruza as vigotas', answer: `parede:${walls}` },
      { label: 'Ao longo delas', answer: `paralela:${walls}` },
    ],
  });
}

function carryOption(reading: Reading, name: string, text: string, placesAlike: boolean): void {
  const isMoved = !placesAlike && (name === 'parede' || name in SAME_LOAD);
  const value = isMoved ? text.replace(/@[^+]*/g, '') : text;
  const target = [name, isMoved ? SAME_LOAD[name] : undefined].find((each) => each && reading.accepts(each, value));
  if (isMoved && name === 'parede' && reading.takes('paralela')) askWallDirection(reading, value);
  else if (target === undefined) {
    const choices = [{ ...IGNORE, label: 'Sim, calcule sem' }];
    reading.ask(`Este cálculo não tem como levar ${name}:${text}. Calculo sem isso?`, { choices });
  } else if (isMoved) reading.append(target, value);
  else reading.set(target, value);
}

/** A typed live load outranks a use's, so it must give way to a heavier use. */
export const isOutweighed = (load: string, use: string | undefined): boolean =>
  USES.some(({ id, live }) => id === use && live > numberOf(load));

/** Adds to a reading all that stood and was not said again. What cannot go on is asked about, never dropped. */
export function carryOver(reading: Reading, from: CommandSpec, standing: Standing): void {
  // Lattice and rail joists place their loads alike, but share no steel.
  const isSameSystem = systemOf(from) === systemOf(reading.command);
  const placesAlike = isSameSystem || ('paralela' in from.options && reading.takes('paralela'));
  const isResized = reading.get('h') !== undefined;
  const isSpanless = !reading.takes('vao') && !reading.takes('lx');
  if (!isSpanless) carryRoom(reading, standing);
  for (const [name, text] of standing) {
    const isSized = from.options[name]?.sizingRank !== undefined;
    const isSameFiller = name === 'enchimento' && placesAlike && reading.accepts(name, text);
    const isNoCamber = name === 'contraflecha' && text === '0' && reading.takes(name);
    const isOwn = !isNoCamber && (isSized || (OF_THE_SYSTEM.includes(name) && !isSameFiller));
    if (ROOM.includes(name) || reading.get(name) !== undefined || (name === 'nome' && isSpanless)) continue;
    if (isOwn && (!isSameSystem || (isResized && isSized && name !== 'intereixo' && name !== 'bw'))) continue;
    if (name === 'carga' && isOutweighed(text, reading.get('uso'))) continue;
    // The largest load is what is asked for.
    if (reading.command.name === 'cargamax' && LIVE_LOADS.includes(name) && !reading.takes(name)) continue;
    reading.quoting = `${name}:${text}`;
    carryOption(reading, name, text, placesAlike);
  }
}
