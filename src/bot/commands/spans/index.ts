// Searches over a slab's span.
export { hasSpan, longestSpanDeclaration, spanTableDeclaration } from './declarations.js';
export { longestSpanCommand } from './longest-span.js';
export { spanTableCommand } from './span-table.js';
