// Grades a set of inputs against the outputs paired with them.
import type { InputSet } from '../files/pairing/find-inputs.js';
import type { PairedOutputs } from '../files/pairing/find-outputs.js';
import { loadInput, type InputFile } from '../files/pairing/input-file.js';
import { isFolder } from '../files/source/source.js';
import { gradeCase, type GradeOptions, type Output } from '../grade/case.js';
import type { InputCase } from '../grade/input-case.js';
import type { CaseResult, Grading } from '../grade/result.js';
import { singleCase, summarize, type SetResult } from '../grade/set.js';
import { describeSwaps, MAX_SUSPECTS, SUSPECT_BELOW, type Suspect } from '../grade/swaps.js';

export interface SetOptions extends GradeOptions {
  /** For a caller that holds the inputs already. */
  load?: (file: InputFile) => InputCase;
  onCase?: (input: InputCase, grading: Grading, output: Output) => void;
}

/** One input has no total. */
export function summarizeFor<Case extends CaseResult>(
  inputs: InputSet,
  cases: readonly Case[],
  warnings: readonly string[] = [],
): SetResult<Case> {
  const set = isFolder(inputs.source) ? summarize(cases) : singleCase(cases[0]);
  return { ...set, warnings: [...inputs.warnings, ...set.warnings, ...warnings] };
}

/** Holds one case in memory at a time, and a few suspects. */
export function gradeSet(
  inputs: InputSet,
  paired: Pick<PairedOutputs, 'outputFor' | 'warnings'>,
  options: SetOptions = {},
): SetResult {
  const { mode, onCase, load = (file) => loadInput(file, mode) } = options;
  const suspects: Suspect[] = [];
  const cases = inputs.files.map((file) => {
    const [input, output] = [load(file), paired.outputFor(file)];
    const grading = gradeCase(input, output, options);
    const { z } = grading.result;
    if ('data' in output && (z ?? 0) < SUSPECT_BELOW && suspects.length <= MAX_SUSPECTS)
      suspects.push({ input, output, z });
    onCase?.(input, grading, output);
    return grading.result;
  });
  return summarizeFor(inputs, cases, [...paired.warnings, ...describeSwaps(suspects, mode)]);
}
