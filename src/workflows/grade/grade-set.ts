// Grades a set of inputs against one answer for each.
import type { Answers } from '../../files/pairing/answers.js';
import { claimFor } from '../../files/pairing/claims.js';
import type { InputSet } from '../../files/pairing/find-inputs.js';
import { outputIn } from '../../files/pairing/find-outputs.js';
import { loadInput, type InputFile } from '../../files/pairing/input-file.js';
import { describeTaking, remarksOn } from '../../files/pairing/remarks.js';
import { isFolder } from '../../files/source/source.js';
import { gradeCase, type GradeOptions, type Output } from '../../grade/case.js';
import type { InputCase } from '../../grade/input-case.js';
import type { CaseResult, Grading } from '../../grade/result.js';
import { singleCase, summarize, type SetResult } from '../../grade/set.js';
import { describeSwaps, MAX_SUSPECTS, SUSPECT_BELOW, type Suspect } from '../../grade/swaps.js';
import { LostPoints } from './lost-points.js';

/** What a search found, or the one output that was given outright. */
export type Outputs = Answers | (() => Output);

export interface SetOptions extends GradeOptions {
  /** For a caller that holds the inputs already. */
  load?: (file: InputFile) => InputCase;
  onCase?: (input: InputCase, grading: Grading, output: Output, file: InputFile) => void;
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

/** Holds one case in memory at a time, and a few suspects. `swaps` warns of outputs under each other's names. */
export function gradeRows(inputs: InputSet, outputFor: (file: InputFile) => Output, options: SetOptions) {
  const { mode, onCase, load = (file) => loadInput(file, mode) } = options;
  const suspects: Suspect[] = [];
  const cases = inputs.files.map((file) => {
    const input = load(file);
    const output = outputFor(file);
    const grading = gradeCase(input, output, options);
    const { z } = grading.result;
    if ('data' in output && (z ?? 0) < SUSPECT_BELOW && suspects.length <= MAX_SUSPECTS) {
      suspects.push({ input, output, z });
    }
    onCase?.(input, grading, output, file);
    return grading.result;
  });
  return { cases, swaps: describeSwaps(suspects, mode) };
}

export function gradeSet(inputs: InputSet, outputs: Outputs, options: SetOptions = {}): SetResult {
  if (typeof outputs === 'function') return summarizeFor(inputs, gradeRows(inputs, outputs, options).cases);
  const { found } = outputs;
  const losses = new LostPoints(found, options.mode);
  const { cases, swaps } = gradeRows(inputs, (file) => outputIn(found, outputs, file), {
    ...options,
    onCase(input, grading, output, file) {
      losses.add({ file, input, result: grading.result, claim: claimFor(outputs, file) });
      options.onCase?.(input, grading, output, file);
    },
  });
  const { choices, obstacles, strays } = remarksOn(found, [outputs]);
  return summarizeFor(inputs, cases, [
    ...describeTaking(outputs),
    ...choices,
    ...(cases.every(({ status }) => status === 'full') ? [] : obstacles),
    ...strays,
    ...losses.describe(),
    ...swaps,
  ]);
}
