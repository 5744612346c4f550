// Every calculation, loaded at once: for the library, which cannot wait for one. The bot's list is in on-demand.ts.
import { beamCommand } from './beam/index.js';
import { buildingCommand } from './building/index.js';
import { capCommand } from './cap/index.js';
import { hasLargestLoad, largestLoadCommand } from './capacity/index.js';
import { columnCommand } from './column/index.js';
import type { LoadedCommand } from './command.js';
import { compareCommand } from './comparison/index.js';
import { deckCommand } from './deck/index.js';
import { footingCommand } from './footing/index.js';
import { latticeCommand, railCommand } from './joists/index.js';
import { pileCommand } from './pile/index.js';
import { sectionCommand } from './section/index.js';
import { cantileverCommand, ribbedCommand, solidCommand } from './slabs/index.js';
import { hasSpan, longestSpanCommand, spanTableCommand } from './spans/index.js';
import { stairCommand } from './stair/index.js';

const MEMBERS = [
  latticeCommand,
  railCommand,
  solidCommand,
  cantileverCommand,
  ribbedCommand,
  deckCommand,
  beamCommand,
  sectionCommand,
  columnCommand,
  stairCommand,
  footingCommand,
  pileCommand,
  capCommand,
  compareCommand,
  buildingCommand,
];

export const CALCULATIONS: readonly LoadedCommand[] = [
  ...MEMBERS,
  ...MEMBERS.filter(hasSpan).map(longestSpanCommand),
  ...MEMBERS.filter(hasSpan).map(spanTableCommand),
  ...MEMBERS.filter(hasLargestLoad).map(largestLoadCommand),
];
