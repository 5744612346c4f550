// The commands for solid, cantilever and ribbed slabs.
export { cantileverDeclaration } from './cantilever-declaration.js';
export { cantileverCommand } from './cantilever.js';
export { plateOptions } from './panel-options.js';
export { describeRegion, readLine, writeRegion } from './region-options.js';
export { ribbedDeclaration } from './ribbed-declaration.js';
export { ribbedCommand } from './ribbed.js';
export { solidDeclaration } from './solid-declaration.js';
export { solidCommand } from './solid.js';
