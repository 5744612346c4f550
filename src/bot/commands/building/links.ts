// Each member of a building as something to open: a slab or a stair by its own command, and the rest by the building's.
import { checkedLines, governingMembers, nameIn } from '../../../core/building/index.js';
import type { Building, BuildingMember, DesignedLine, Opened, SlabAlone } from '../../../core/building/index.js';
import { SIDES } from '../../../core/mechanics/plate/plate.js';
import type { SlabInput } from '../../../core/members/common/basis.js';
import { IMPOSED_OPTIONS } from '../../../core/members/slabs/index.js';
import type { StairInput } from '../../../core/members/stair/index.js';
import { itemAt } from '../../../core/lists.js';
import { writeCommand, type CommandSpec } from '../../syntax/command-spec.js';
import { nameOption } from '../../syntax/name-option.js';
import { tryRead } from '../../syntax/option.js';
import type { Values } from '../../syntax/read-options.js';
import type { LoadedCommand, Link } from '../command.js';
import { deckCommand } from '../deck/index.js';
import { latticeCommand, MOST_JOIST_SPANS, railCommand } from '../joists/index.js';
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
        trechos: input.wallStretches,
        limiteparede: input.wallsLimitOwnSpans,
        usoporvao: input.spanUses,
        cargaporvao: input.spanLive,
        revestimentoporvao: input.spanFinishes,
        contraflechaporvao: input.spanCambers,
        capa: input.topping,
        tela: input.mesh,
        negativo: input.topBars,
        macico: input.solidStrip,
        ...(type === 'rail'
          ? { armadura: input.bars }
          : { trelica: input.truss, adicional: input.added, estribo: input.stirrups }),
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

function ownSlabCommand(alone: SlabAlone): OwnCommand {
  const { command, values } = slabCommand(alone);
  return { command, values: { ...sharedValues(alone.input), ...values } };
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
  return member.kind === 'slab' ? ownSlabCommand(member.slab.alone) : undefined;
}

/** A building may have a panel narrower or longer than its own command takes. */
const canBeTyped = ({ command, values }: OwnCommand): boolean =>
  Object.entries(command.options).every(
    ([name, option]) => values[name] === undefined || tryRead(option, option.write(values[name])) !== undefined,
  );

/** "L2.1, faixa de L1 a L3" */
function withRun(name: string, { run }: DesignedLine): string {
  const [first, last] = [itemAt(run, 0), itemAt(run, -1)].map(({ bay }) => bay.mark);
  return run.length > 1 ? `${name}, faixa de ${first} a ${last}` : name;
}

/** A beam's says which columns it runs between, and a panel's which panels its joists run through. */
function labelOf(building: Building, member: BuildingMember): string {
  const name = nameIn(building, member);
  const line = member.kind === 'slab' && member.slab.joists?.governing;
  const stops = member.kind === 'beam' ? member.beam.planned.stops : [];
  const first = stops[0]?.column;
  const last = stops.at(-1)?.column;
  return line ? withRun(name, line) : first && last ? `${name}, de ${first} a ${last}` : name;
}

/** A plain `V3` is the lowest one, and `V3.1` finds it too. A building has hundreds of links, and few are ever followed. */
export function memberLinks(spec: CommandSpec, values: Values, building: Opened): Link[] {
  const featured = building.opened ? [] : governingMembers(building).map(([first]) => first);
  const seen = new Set<string>();
  function link(place: Pick<BuildingMember, 'mark' | 'storey'>, isFeatured: boolean, commandOf: () => string): Link {
    const label = nameIn(building, place);
    const id = seen.has(place.mark) ? label : place.mark;
    seen.add(place.mark);
    return {
      id,
      label,
      featured: isFeatured,
      get command() {
        return commandOf();
      },
    };
  }
  const ofMembers = building.members.map((member) =>
    link(member, featured.includes(member), () => {
      const { mark, storey } = member;
      const own = ownCommandOf(member);
      const nome = labelOf(building, member);
      if (own && canBeTyped(own)) return writeCommand(own.command, { ...own.values, nome });
      const peca = building.levels.length === 1 && storey === 1 ? { mark } : { mark, storey };
      return writeCommand({ ...spec, options: { ...spec.options, nome: nameOption } }, { ...values, peca, nome });
    }),
  );
  const ofLines = building.levels
    .flatMap(({ slabs, brief: { storey } }) => checkedLines(slabs).map((line) => ({ ...line, storey })))
    .filter(({ run }) => run.length <= MOST_JOIST_SPANS);
  return [
    ...ofMembers,
    ...ofLines.map((line) =>
      link(line, false, () => {
        const own = ownSlabCommand(line.alone);
        return writeCommand(own.command, { ...own.values, nome: withRun(nameIn(building, line), line) });
      }),
    ),
  ];
}

/** From an open member back to the whole building, with whatever has been changed since. */
export const planLink = (spec: CommandSpec, values: Values): Link => ({
  id: 'planta',
  label: 'Ver a planta',
  command: writeCommand(spec, { ...values, peca: undefined }),
});
