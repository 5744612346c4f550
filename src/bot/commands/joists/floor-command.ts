// What the two joist commands share: their drawings, the changes that may mend them, and where they lead.
import { figure } from '../../../core/format.js';
import { when } from '../../../core/lists.js';
import {
  DEEPEST_JOIST_SLAB,
  LOADED_TOPPING_CHECKS,
  variableBars,
  wallBeamsOf,
  type JoistFloor,
  type Wall,
} from '../../../core/members/joists/index.js';
import { isAnchorageLength } from '../../../core/members/ribs/index.js';
import { type Reaction, type Report } from '../../../core/report.js';
import { cm, EPSILON } from '../../../core/units.js';
import type { Drawing } from '../../../render/drawing.js';
import { drawJoistAssembly, drawJoistSlab } from '../../../render/members/joists/index.js';
import type { Link } from '../command.js';
import { strongerConcretes, USUAL_SUPPORT_WIDTHS } from '../shared-options.js';
import type { JoistChanges } from './floor-options.js';

export const drawFloor = ({ detail }: Report<JoistFloor>): Drawing[] => [
  drawJoistSlab(detail),
  ...drawJoistAssembly(detail),
];

export const floorAsBuilt = ({ slab, main, wall, cambers, topping }: JoistFloor): JoistChanges => ({
  h: slab.rib.h,
  capa: slab.rib.topping,
  intereixo: slab.rib.spacing,
  bw: slab.rib.width,
  ...(slab.basis.input.spanCambers ? { contraflechaporvao: cambers } : { contraflecha: Math.max(...cambers) }),
  tela: topping.mesh,
  ...(main.top && { negativo: main.top.bars, macico: slab.solidStrip }),
  ...(wall && { vigotas: wall.effects.rib.ribs, acoparede: variableBars(wall.bottom.steel.joist) }),
  ...(wall?.top && { negativoparede: wall.top.bars }),
});

const ON_WALL_BEAMS: JoistChanges = {
  vigaparede: true,
  vigotas: undefined,
  acoparede: undefined,
  negativoparede: undefined,
  trechos: undefined,
  limiteparede: undefined,
  contraflechaporvao: undefined,
};

const widerSupports = (widths: readonly number[]): JoistChanges[] =>
  USUAL_SUPPORT_WIDTHS.filter((least) => widths.some((width) => width < least - EPSILON)).map((least) => ({
    apoio: widths.map((width) => Math.max(width, least)),
  }));

const thickerToppings = (topping: number): JoistChanges[] =>
  [5, 6, 7, 8, 10, 12].map((depth) => ({ capa: depth * cm })).filter(({ capa }) => capa > topping + EPSILON);

/** Each alone, the cheapest first, and then the largest of all together. */
export function* floorLastResorts({ slab: { rib, basis }, checks }: JoistFloor): Generator<JoistChanges> {
  const { crossWalls, parallelWall } = basis;
  const { supportWidths = [], topping } = basis.input;
  const failing = checks.filter((check) => !check.pass);
  const wider = failing.some(isAnchorageLength) ? widerSupports(supportWidths) : [];
  const thicker = failing.some(({ id }) => LOADED_TOPPING_CHECKS.includes(id)) ? thickerToppings(rib.topping) : [];
  const lighter: JoistChanges = rib.filler === 'ceramic' ? { enchimento: 'eps' } : {};
  const stronger = strongerConcretes(basis.materials.concrete.fck, [30, 35, 40]);
  const deepest = { h: Math.max(rib.h, DEEPEST_JOIST_SLAB) };
  yield* wider;
  yield* thicker;
  if (crossWalls.length > 0 || parallelWall) yield ON_WALL_BEAMS;
  if (lighter.enchimento) yield lighter;
  yield* stronger;
  if (basis.loads.use.takesVehicles || topping !== undefined) yield { capa: 6 * cm };
  yield deepest;
  if (parallelWall) yield { vigotas: 4 };
  yield { bw: 12 * cm };
  yield { ...lighter, ...deepest, bw: 12 * cm, ...stronger.at(-1), ...wider.at(-3), ...thicker.at(-2) };
}

/** Each wall's beam, with the wall and its share of the slab. One across the joists spans the floor's width. */
function wallBeamLinks({ slab: { basis, line, rib }, main, reactions }: JoistFloor): Link[] {
  const command = (spans: readonly number[], wall: Wall, { dead, live }: Pick<Reaction, 'dead' | 'live'>): string =>
    [
      '/viga',
      ...when(spans.length > 0, `vaos:${spans.map((span) => figure(span, 'm', 3)).join('+')}`),
      `g:${figure(Math.max(0, dead), 'kN/m')} q:${figure(Math.max(0, live), 'kN/m')} parede:${figure(wall.weight, 'kN/m')}`,
      `uso:${basis.loads.use.id}`,
    ].join(' ');
  const { width } = basis.input;
  const across = wallBeamsOf(basis, rib.h).flatMap(({ wall, x }) => {
    const name = line.supports.find((support) => support.x === x)?.name;
    const reaction = reactions.find(({ support }) => support === `apoio ${name}`);
    return reaction
      ? {
          id: `viga${name}`,
          label: `Viga sob a parede (${name})`,
          command: command(width === undefined ? [] : [width], wall, reaction),
        }
      : [];
  });
  const along = basis.input.wallsOnBeams ? basis.input.parallelWall : undefined;
  const ends = [line.supports[0], line.supports.at(-1)]
    .map((support) => (support?.kind === 'free' ? 'L' : 'A'))
    .join('');
  const alongLink = (wall: Wall): Link => ({
    id: 'viga',
    label: 'Viga sob a parede',
    command:
      command(
        line.spans.map((span) => span.length),
        wall,
        main.effects.rib.even,
      ) + (ends === 'AA' ? '' : ` apoios:${line.spans.length === 1 ? ends.replace('A', 'E') : ends}`),
  });
  return [...across, ...(along ? [alongLink(along)] : [])].map((link, index) => ({ ...link, featured: index < 2 }));
}

/** The beams under the walls; or this slab with them, where they would let it be shallower. */
export function floorLinks(floor: JoistFloor, withChanges: (changes: JoistChanges) => string): Link[] {
  if (!floor.onWallBeams()) return wallBeamLinks(floor);
  return [{ id: 'comviga', label: 'Com viga sob a parede', command: withChanges(ON_WALL_BEAMS), featured: true }];
}
