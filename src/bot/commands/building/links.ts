// Each member of a building as something to open: a slab or a stair by its own command, and the rest by the building's.
import { governingMembers, marksOf, nameIn } from '../../../core/building/index.js';
import type { Building, BuildingMember, Opened, SlabAlone } from '../../../core/building/index.js';
import { SIDES } from '../../../core/mechanics/plate/plate.js';
import type { SlabInput } from '../../../core/members/common/basis.js';
import { IMPOSED_OPTIONS } from '../../../core/members/slabs/index.js';
import type { StairInput } from '../../../core/members/stair/index.js';
import { listed } from '../../../core/format.js';
import { writeCommand, type CommandSpec } from '../../syntax/command-spec.js';
import { nameOption } from '../../syntax/name-option.js';
import { tryRead } from '../../syntax/option.js';
import type { Values } from '../../syntax/read-options.js';
import type { LoadedCommand, Link } from '../command.js';
import { deckCommand } from '../deck/index.js';
import { latticeCommand, railCommand } from '../joists/index.js';
import { cantileverCommand, ribbedCommand, solidCommand } from '../slabs/index.js';
import { stairCommand } from '../stair/index.js';

interface OwnCommand {
  readonly command: LoadedCommand;
  readonly values: Values;
}

const sharedValues = (input: SlabInput): Values => ({
  uso: input.use,
  carga: input.live,
  revestimento: input.finishes,
  h: input.h,
  contraflecha: input.camber,
  t0: input.loadingAge,
  fck: input.fck,
  caa: input.exposure,
  cobrimento: input.cover,
});

function slabCommand({ type, input }: SlabAlone): OwnCommand {
  switch (type) {
    case 'solid': {
      const { lx, ly, edges: bordas, patches: concentrada, walls: parede, poisson, imposed, bars } = input;
      const moments = Object.fromEntries(SIDES.map((side) => [IMPOSED_OPTIONS[side], imposed?.[side]]));
      const steel = { asx: bars?.bottom?.x, asy: bars?.bottom?.y };
      const values = {
        lx,
        ly,
        bordas,
        concentrada,
        parede,
        poisson,
        apoio: input.supportWidth,
        medida: 'centres',
        ...moments,
        ...steel,
      };
      return { command: solidCommand, values };
    }
    case 'cantilever': {
      const { span: vao, width: largura, backSpan: retaguarda, wall: parede } = input;
      return { command: cantileverCommand, values: { vao, largura, retaguarda, parede } };
    }
    case 'lattice':
    case 'rail': {
      const { span: vao, width: largura, filler: enchimento, supportWidths: apoio } = input;
      const values = {
        vao,
        largura,
        enchimento,
        apoio,
        medida: 'centres',
        parede: input.crossWalls,
        paralela: input.parallelWall,
      };
      return { command: type === 'rail' ? railCommand : latticeCommand, values };
    }
    case 'ribbed': {
      const { lx, ly, isTwoWay, filler: enchimento, supportWidth: apoio, walls: parede } = input;
      const sides = isTwoWay ? { lx, ly } : { vao: lx, largura: ly };
      return { command: ribbedCommand, values: { enchimento, apoio, medida: 'centres', parede, ...sides } };
    }
    case 'deck':
      return { command: deckCommand, values: { vao: input.span, largura: input.width } };
  }
}

const stairValues = (input: StairInput): Values => ({
  vao: input.runs,
  patamar: input.landings,
  desnivel: input.rise,
  piso: input.tread,
  forma: input.layout,
  largura: input.width,
  apoio: input.supportWidth,
});

/** The command that designs a member alone, unless it works in the frame. */
export function ownCommandOf(member: BuildingMember): OwnCommand | undefined {
  if (member.kind === 'stair') {
    const { input } = member.stair;
    return { command: stairCommand, values: { ...sharedValues(input), ...stairValues(input) } };
  }
  if (member.kind !== 'slab') return undefined;
  const { command, values } = slabCommand(member.slab.alone);
  return { command, values: { ...sharedValues(member.slab.alone.input), ...values } };
}

/** A building may have a panel narrower or longer than its own command takes. */
const canBeTyped = ({ command, values }: OwnCommand): boolean =>
  Object.entries(command.options).every(
    ([name, option]) => values[name] === undefined || tryRead(option, option.write(values[name])) !== undefined,
  );

/** A beam's says which columns it runs between, and a row of joists names all its panels. */
function labelOf(building: Building, member: BuildingMember): string {
  const name = listed(marksOf(member).map((mark) => nameIn(building, { ...member, mark })));
  const stops = member.kind === 'beam' ? member.beam.planned.stops : [];
  const first = stops[0]?.column;
  const last = stops.at(-1)?.column;
  return first && last ? `${name}, de ${first} a ${last}` : name;
}

/** A plain `V3` is the lowest one, and `V3.1` finds it too. */
export function memberLinks(spec: CommandSpec, values: Values, building: Opened): Link[] {
  const featured = building.opened ? [] : governingMembers(building).map(([first]) => first);
  const seen = new Set<string>();
  return building.members.flatMap((member) =>
    marksOf(member).map((mark, index): Link => {
      const { storey } = member;
      const label = nameIn(building, { mark, storey });
      const id = seen.has(mark) ? label : mark;
      seen.add(mark);
      return {
        id,
        label,
        featured: index === 0 && featured.includes(member),
        // A building has hundreds of links, and few are ever followed.
        get command() {
          const own = ownCommandOf(member);
          const nome = labelOf(building, member);
          if (own && canBeTyped(own)) return writeCommand(own.command, { ...own.values, nome });
          const peca = building.levels.length === 1 && storey === 1 ? { mark } : { mark, storey };
          return writeCommand({ ...spec, options: { ...spec.options, nome: nameOption } }, { ...values, peca, nome });
        },
      };
    }),
  );
}

/** From an open member back to the whole building, with whatever has been changed since. */
export const planLink = (spec: CommandSpec, values: Values): Link => ({
  id: 'planta',
  label: 'Ver a planta',
  command: writeCommand(spec, { ...values, peca: undefined }),
  featured: true,
});
