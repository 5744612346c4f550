// The search for a member's largest load.
export { LARGEST_LOAD, largestLoadDeclaration } from './declaration.js';
export { largestLoadCommand } from './largest-load.js';
export { hasLargestLoad } from './sought-loads.js';
