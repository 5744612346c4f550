// Panels of ribs or decking that span one way, each simply supported by itself.
import { measure } from '../../format.js';
import { castInPlace, ofDeck } from '../../members/comparison/index.js';
import { deckSlab, type DeckInput } from '../../members/deck/index.js';
import { ribbedSlab, type RibbedInput } from '../../members/slabs/index.js';
import { Refusal } from '../../refusal.js';
import { EPSILON } from '../../units.js';
import { designer } from '../member.js';
import type { Brief } from '../plan/brief.js';
import { lengthOf } from '../plan/geometry.js';
import { alongOf, borneBy, evenLoads, loadsOfPanel, wallLoads, wallsIn, widthOf } from './one-way-loads.js';
import { onBeams, overArea, slabBasis, unsupportedWall, type OneWayPanel, type Slab, type SlabDesign } from './slab.js';
import type { PlateDesign } from './two-way.js';

const LONGEST_DECK = 8;

const ribbedInput = (brief: Brief, panel: OneWayPanel): RibbedInput => ({
  ...slabBasis(brief, panel.loads, panel.h),
  filler: brief.input.filler,
  lx: lengthOf(alongOf(panel)),
  ly: lengthOf(widthOf(panel)),
  isTwoWay: false,
  ...onBeams(panel),
  walls: panel.walls.length > 0 ? wallsIn(panel) : undefined,
});

export function designRibbed(input: RibbedInput): PlateDesign {
  const report = ribbedSlab(input);
  const { grid, ribs, flange, area, selfWeight, outline } = report.detail;
  const ribsAndMesh = `nervuras de ${measure(grid.width, 'cm')} a cada ${measure(grid.spacing.x, 'cm')}, tela ${flange.mesh.name}`;
  const totals = overArea(castInPlace(report, true), area);
  return {
    ...totals,
    report,
    alone: { type: 'ribbed', input },
    h: grid.h,
    selfWeight,
    ribsAndMesh,
    outline,
    reactions: ribs.reactions,
  };
}

function deckInput(brief: Brief, panel: OneWayPanel): DeckInput & { span: number; width: number } {
  const { bay, walls, loads, h } = panel;
  const span = lengthOf(alongOf(panel));
  if (walls.length > 0) throw unsupportedWall(bay.mark, `não calculo paredes sobre o steel deck de ${bay.mark}.`);
  if (span > LONGEST_DECK + EPSILON) {
    const message = `o steel deck vai até ${measure(LONGEST_DECK, 'm')} de vão, e ${bay.mark} passa disso.`;
    throw new Refusal('out_of_range', message, { option: 'laje' });
  }
  return { ...brief.materials, ...loads, loadingAge: brief.input.loadingAge, h, span, width: lengthOf(widthOf(panel)) };
}

function designDeck(input: ReturnType<typeof deckInput>): SlabDesign {
  const report = deckSlab(input);
  const { slab, pour } = report.detail;
  const totals = overArea(ofDeck(report), input.span * input.width);
  return { ...totals, report, alone: { type: 'deck', input }, h: slab.h, selfWeight: pour.selfWeight };
}

export function oneWayDesigner(brief: Brief): (panel: OneWayPanel) => Slab {
  const ribbed = designer('h', designRibbed);
  const deck = designer('h', designDeck);
  return (panel) => {
    const { bay, system, loads, walls } = panel;
    const design =
      system === 'deck' ? deck(bay.mark, deckInput(brief, panel)) : ribbed(bay.mark, ribbedInput(brief, panel));
    const band = widthOf(panel);
    const all = [evenLoads([panel], band, design.selfWeight), ...walls.map((wall) => wallLoads([panel], band, wall))];
    const borne = loadsOfPanel(panel, design.selfWeight, all.flatMap(borneBy));
    return { ...design, ...borne, mark: bay.mark, area: bay.area, panel, loads };
  };
}
