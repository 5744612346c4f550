// The commands of joist floors.
export { latticeDeclaration } from './lattice-declaration.js';
export { latticeCommand } from './lattice.js';
export { railDeclaration } from './rail-declaration.js';
export { railCommand } from './rail.js';
export { MOST_JOIST_SPANS } from './floor-options.js';
