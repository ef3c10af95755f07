// The solver's hottest loops, in AssemblyScript, which the build compiles to WebAssembly. ../kernel.ts loads them.
export { largestTurn, resetWeights, runBatch, turnAt, weighSharpVertices } from './batch';
export { allow, recountCycles } from './chains';
export { prune } from './prune';
export { reseed } from './random';
export { sweep } from './sweep';
export * from './tables';
