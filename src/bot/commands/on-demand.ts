// Every calculation as the bot lists it: declared from the start, and loaded when it is first asked for.
import { beamDeclaration } from './beam/index.js';
import { buildingDeclaration } from './building/index.js';
import { capDeclaration } from './cap/index.js';
import { hasLargestLoad, largestLoadDeclaration } from './capacity/index.js';
import { columnDeclaration } from './column/index.js';
import type { CalculationCommand } from './command.js';
import { compareDeclaration } from './comparison/index.js';
import { deckDeclaration } from './deck/index.js';
import { footingDeclaration } from './footing/index.js';
import { latticeDeclaration, railDeclaration } from './joists/index.js';
import { pileDeclaration } from './pile/index.js';
import { sectionDeclaration } from './section/index.js';
import { cantileverDeclaration, ribbedDeclaration, solidDeclaration } from './slabs/index.js';
import { hasSpan, longestSpanDeclaration, spanTableDeclaration } from './spans/index.js';
import { stairDeclaration } from './stair/index.js';

const MEMBERS: readonly CalculationCommand[] = [
  { ...latticeDeclaration, load: async () => (await import('./joists/index.js')).latticeCommand },
  { ...railDeclaration, load: async () => (await import('./joists/index.js')).railCommand },
  { ...solidDeclaration, load: async () => (await import('./slabs/index.js')).solidCommand },
  { ...cantileverDeclaration, load: async () => (await import('./slabs/index.js')).cantileverCommand },
  { ...ribbedDeclaration, load: async () => (await import('./slabs/index.js')).ribbedCommand },
  { ...deckDeclaration, load: async () => (await import('./deck/index.js')).deckCommand },
  { ...beamDeclaration, load: async () => (await import('./beam/index.js')).beamCommand },
  { ...sectionDeclaration, load: async () => (await import('./section/index.js')).sectionCommand },
  { ...columnDeclaration, load: async () => (await import('./column/index.js')).columnCommand },
  { ...stairDeclaration, load: async () => (await import('./stair/index.js')).stairCommand },
  { ...footingDeclaration, load: async () => (await import('./footing/index.js')).footingCommand },
  { ...pileDeclaration, load: async () => (await import('./pile/index.js')).pileCommand },
  { ...capDeclaration, load: async () => (await import('./cap/index.js')).capCommand },
  { ...compareDeclaration, load: async () => (await import('./comparison/index.js')).compareCommand },
  { ...buildingDeclaration, load: async () => (await import('./building/index.js')).buildingCommand },
];

const spans = () => import('./spans/index.js');
const capacity = () => import('./capacity/index.js');

export const ON_DEMAND: readonly CalculationCommand[] = [
  ...MEMBERS,
  ...MEMBERS.filter(hasSpan).map((slab) => ({
    ...longestSpanDeclaration(slab),
    load: async () => (await spans()).longestSpanCommand({ ...(await slab.load()), span: slab.span }),
  })),
  ...MEMBERS.filter(hasSpan).map((slab) => ({
    ...spanTableDeclaration(slab),
    load: async () => (await spans()).spanTableCommand({ ...(await slab.load()), span: slab.span }),
  })),
  ...MEMBERS.filter(hasLargestLoad).map((member) => ({
    ...largestLoadDeclaration(member),
    load: async () => (await capacity()).largestLoadCommand(await member.load()),
  })),
];
