/** Where the bars and meshes that a sentence gives go in a slab. */
import { MESHES } from '../../../core/catalogue/meshes.js';
import { inUnit } from '../../../core/units.js';
import { numberOf } from '../language/numbers.js';
import { cannot, figureText, means, rule, sets, taking, when, type Reading, type Rule } from '../reading.js';
import { isCantilever, isOnJoists } from './room.js';
import {
  askCount,
  askSpacing,
  bareDiameter,
  countedBars,
  EITHER_BAR,
  spacedBars,
  spacedText,
  STEEL_FORMS,
  STIRRUPS,
  type Face,
} from './steel.js';

function readSpaced(reading: Reading, bars: string, face: Face): boolean {
  if (isCantilever(reading)) return reading.set(face === 'bottom' ? 'inferior' : 'negativa', bars);
  if (reading.command.variant === 'deck') return reading.offer(['negativo'], bars);
  if (!reading.accepts('asx', bars)) return false;
  if (face !== 'top') return reading.set(reading.get('shortBars') === undefined ? 'shortBars' : 'longBars', bars);
  return reading.defer(() => {
    const edges = reading.known('bordas') ?? '';
    if (edges.slice(0, 2).includes('E')) reading.set('negx', bars);
    if (edges.slice(2).includes('E') || !edges.includes('E')) reading.set('negy', bars);
  });
}

/** Bars with no axis: the first run along the short span, and stand for the others too if none are given. */
export function finishBars(reading: Reading): void {
  const [short, long] = ['shortBars', 'longBars'].map((name) => reading.pull(name));
  const isTurned = numberOf(reading.known('lx') ?? '') > numberOf(reading.known('ly') ?? '');
  const [shortAxis, longAxis] = isTurned ? (['asy', 'asx'] as const) : (['asx', 'asy'] as const);
  if (short !== undefined && reading.get(shortAxis) !== undefined && long === undefined) reading.set(longAxis, short);
  else if (short !== undefined) reading.set(shortAxis, short);
  if (long !== undefined) reading.set(longAxis, long);
  else if (short !== undefined && reading.get(longAxis) === undefined) reading.set(longAxis, short);
  if (short !== undefined && long !== undefined) reading.note(`Pus ${short} no vão menor, e ${long} no maior.`);
}

/** A solid slab takes a welded mesh as its wires, in both directions. */
function readMesh(reading: Reading, [area = '']: readonly string[]): boolean {
  const mesh = MESHES.find(({ name }) => name === `Q${area}`);
  const wires = mesh && `${figureText(inUnit(mesh.wire, 'mm'))}c${figureText(inUnit(mesh.spacing, 'cm'))}`;
  return (
    (wires !== undefined && readSpaced(reading, wires, undefined)) || cannot('Não sei usar essa tela aqui.')(reading)
  );
}

function readCounted(reading: Reading, bars: string, face: Face): boolean {
  if (face === 'top') return reading.offer(['negativo', 'negx'], bars);
  if (reading.whole.has('2 direcao|x e em? y') && reading.accepts('asy', bars)) reading.set('asy', bars);
  return reading.offer(reading.get('vigota') === 'protendida' ? ['fios'] : ['armadura', 'adicional', 'asx'], bars);
}

const askAboutDiameter = (reading: Reading, diameter: string): boolean =>
  reading.takes('capa')
    ? askCount(reading, `{} ferros de ${diameter}`, ['1', '2'], ['adicional', 'armadura', 'asx'])
    : askSpacing(reading, `ferro de ${diameter} a cada {}`, ['asx', 'negativa']);

export const WELDED_MESH: Rule = rule('(malha de?)? q <[1-9][0-9]|[1-9][0-9][0-9]> (?<=malha .{1,3})', readMesh);

export const SLAB_STEEL: readonly Rule[] = [
  sets('<[2-9]> fio (de|ferro){0,2} <[3-7]|[3-7]mm>', 'fios', '$1x$2'),
  EITHER_BAR,
  ...STEEL_FORMS,
  ...STIRRUPS,
  means('(?<=(barras|espacadas) . .)em x e em? y', ''),
  rule(
    '(barras|espacadas) . . (em (capa|nervura de travamento)|em-cima e embaixo|embaixo e em-cima)',
    cannot('Não sei onde pôr esse aço; eu escolho o que a laje pede.'),
  ),
  means('(?<!espacadas . .)em direcao? <x|y> ((?!#any|,).){0,2} <espacadas . .> (?!em direcao? (x|y))', '$2 em $1 ,'),
  rule(
    'espacadas <#bar> <#len> (em|de|para) (direcao)? (de)? <x|y|lx|ly>',
    (reading, [bar = '', spacing = '', axis = '']) => reading.offer([`as${axis.at(-1)}`], spacedText(bar, spacing)),
  ),
  when(
    taking('bordas'),
    rule(
      'espacadas <#bar> <#len> (em|de|para) (direcao|lado|vao|de){0,3} (maior|longo|comprimento) (direcao|lado|vao)?',
      (reading, [bar = '', spacing = '']) => reading.set('longBars', spacedText(bar, spacing)),
    ),
  ),
  rule('distribuicao (de|com|=)? espacadas <#bar> <#len>', (reading, [bar = '', spacing = '']) =>
    reading.offer(['distribuicao'], spacedText(bar, spacing)),
  ),
  spacedBars(readSpaced),
  countedBars(readCounted),
  when(
    (reading) => isOnJoists(reading) && (reading.purpose !== 'new' || reading.sentence.has('vao de? #len|#m')),
    sets('(?<!(peca|comodo|vao) de?)<[1-3]x4,2|[1-3]x6,3|[1-3]x8|[1-3]x10|[1-3]x12,5>', 'adicional', '$1'),
  ),
  bareDiameter(askAboutDiameter),
];
