// The public library. Whatever is exported here stays, in every later release.
export { getAngle } from './task/angle.js';
export type { Instance, Point, Route } from './task/instance.js';
export { scoreFraction, totalScore, type Total } from './task/score.js';
export { findSubtask, SUBTASKS, type Subtask } from './task/subtasks.js';

export type { FileData } from './format/decode.js';
export type { Diagnostic, Parsed, ReadMode, Refusal } from './format/diagnostic.js';
export { AerobaticsError, InputError } from './format/errors.js';
export { formatInput, parseInput } from './format/input.js';
export { formatOutput, parseOutput } from './format/output.js';

export { grade, type GradeOptions } from './grade/case.js';
export type { CaseResult, Status } from './grade/result.js';
export { summarize, type SetResult } from './grade/set.js';

export { generate, type GenerateOptions } from './generate/generate.js';
export { SHAPES, type Shape } from './generate/shapes.js';

export { solve, upperBound, type Solution, type SolveOptions } from './solve/solve.js';
