// The solver's hottest loops, in AssemblyScript, which the build compiles to WebAssembly. ../kernel.ts loads them.
export { buildArcGraph } from './arc-graph';
export { largestTurn, resetWeights, runBatch, turnAt, weighSharpVertices } from './batch';
export { allow, recountCycles } from './chains';
export { findComponents, groupOf } from './components';
export { prune } from './prune';
export { reseed } from './random';
export { computeReaches, countVisits, reach, visits, walkWeight } from './reaches';
export { sweep } from './sweep';
export * from './tables';
