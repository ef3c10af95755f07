// Grading, with the arguments checked.
import type { FileData } from '../format/decode.js';
import { formatOutput as formatRoute } from '../format/output.js';
import { gradeCase, type GradeOptions } from '../grade/case.js';
import type { CaseResult } from '../grade/result.js';
import * as set from '../grade/set.js';
import type { SetResult } from '../grade/set.js';
import type { Instance, Route } from '../task/instance.js';
import {
  isFileData,
  optional,
  readCaseResult,
  readList,
  readMode,
  readNumber,
  readOptions,
  readRouteArgument,
  readText,
  readValidInput,
} from './arguments.js';

/**
 * Grades an output against an input; each is a file's text, its bytes, or parsed data.
 * A bad output is a result. A bad input throws an InputError.
 */
export function grade(
  input: FileData | Instance,
  output: FileData | Route,
  options?: GradeOptions & { name?: string },
): CaseResult {
  const given = readOptions(options);
  const mode = readMode(given.mode);
  const points = optional(given.points, (value) => readNumber('points', value, 0));
  const name = optional(given.name, (value) => readText('name', value));
  const inputCase = readValidInput(input, name, mode);
  const data = isFileData(output)
    ? output
    : formatRoute(readRouteArgument('the output', output, 'text, bytes or an array'));
  return gradeCase(inputCase, { name: 'output', data }, { mode, points }).result;
}

/** Adds up the results of `grade`. The total is null unless the cases are the contest's. */
export function summarize<Case extends CaseResult>(cases: readonly Case[]): SetResult<Case> {
  readList('cases', cases).forEach((result, index) => readCaseResult(`cases[${index}]`, result));
  return set.summarize(cases);
}
