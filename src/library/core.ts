// The entry `aerobatics-grader/core`: the functions that need nothing from Node, and so also run in a browser.
// Whatever is exported here stays, in every later release.
export { formatInput, formatOutput, parseInput, parseOutput } from './formats.js';
export { generate } from './generating.js';
export { grade, rank, summarize } from './grading.js';
export { findSubtask, getAngle, scoreFraction, totalScore } from './rules.js';

export { AerobaticsError, InputError } from '../common/errors.js';
export { SHAPES, type Shape } from '../generate/shapes.js';
export { SUBTASKS, type Subtask } from '../task/subtasks.js';

export type { FileData } from '../format/decode.js';
export type { Diagnostic, Parsed, ReadMode, Refusal } from '../format/diagnostic.js';
export type { GenerateOptions } from '../generate/generate.js';
export type { GradeOptions } from '../grade/case.js';
export type { Origin } from '../grade/origin.js';
export type { RankingRule } from '../grade/ranking.js';
export type { Status } from '../grade/result.js';
export type { CaseResult, Contestant, GradeResult, SetResult, Standing } from './results.js';
export type { Instance, Point, Route } from '../task/instance.js';
export type { Total } from '../task/score.js';
