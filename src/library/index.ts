// The main entry of the library: the core and the solver. Whatever is exported here stays, in every later release.
import * as core from './core.js';

export * from './core.js';
export { prove, type ProveResult } from './proving.js';
export { solve, upperBound } from './solving.js';
export type { Solution, SolveOptions } from '../solve/options.js';
export type { ProveOptions } from '../solve/prove.js';

// These two functions keep their released return types. With the core's narrower types, a program that assigns a
// CaseResult to a variable declared as `let best = grade(…)` would stop compiling.
/** Grades an output against an input. A bad output is a result, and a bad input throws an InputError. */
export const grade: (...args: Parameters<typeof core.grade>) => core.CaseResult = core.grade;
/** Orders contestants by their totals. Every submission must have one result for each input, known by its `name`. */
export const rank: typeof core.rank<core.CaseResult> = core.rank;
