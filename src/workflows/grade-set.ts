// Grades a set of inputs against one set of outputs.
import type { InputSet } from '../files/pairing/find-inputs.js';
import { outputIn, type FoundOutputs } from '../files/pairing/find-outputs.js';
import { loadInput, type InputFile } from '../files/pairing/input-file.js';
import { labelOf, remarksOn } from '../files/pairing/remarks.js';
import { isFolder } from '../files/source/source.js';
import { listed } from '../format/text.js';
import { gradeCase, type GradeOptions, type Output } from '../grade/case.js';
import type { InputCase } from '../grade/input-case.js';
import type { CaseResult, Grading } from '../grade/result.js';
import { singleCase, summarize, type SetResult } from '../grade/set.js';
import { describeSwaps, MAX_SUSPECTS, SUSPECT_BELOW, type Suspect } from '../grade/swaps.js';
import { describeLostPoints } from './lost-points.js';

/** What a search found, or the one output that was given outright. */
export type Outputs = FoundOutputs | (() => Output);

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

function describeOtherSets({ inputs, source, sets }: FoundOutputs): string[] {
  const labels = sets.filter(({ chosen }) => chosen.size > 0).map(labelOf);
  if (labels.length < 2) return [];
  return [
    `${source.path} holds several sets of outputs (${listed(labels)}); only ${labels[0]} is graded. ` +
      `Give another in its place, or compare them with "aerobatics standings ${inputs.source.path} ${source.path}"`,
  ];
}

/** Grades the first set found. It holds one case in memory at a time, and a few suspects. */
export function gradeSet(inputs: InputSet, outputs: Outputs, options: SetOptions = {}): SetResult {
  const { mode, onCase, load = (file) => loadInput(file, mode) } = options;
  const found = typeof outputs === 'function' ? null : outputs;
  const used = found?.sets.slice(0, 1) ?? [];
  const suspects: Suspect[] = [];
  const losses: string[] = [];
  const cases = inputs.files.map((file) => {
    const input = load(file);
    const output = typeof outputs === 'function' ? outputs() : outputIn(outputs, used[0], file);
    const grading = gradeCase(input, output, options);
    const { result } = grading;
    if ('data' in output && (result.z ?? 0) < SUSPECT_BELOW && suspects.length <= MAX_SUSPECTS)
      suspects.push({ input, output, z: result.z });
    if (found)
      losses.push(
        ...describeLostPoints({ file, input, result, claim: used[0].chosen.get(file) }, found.sets, used, mode),
      );
    onCase?.(input, grading, output);
    return result;
  });
  if (!found) return summarizeFor(inputs, cases);
  const { choices, obstacles } = remarksOn(found, used);
  return summarizeFor(inputs, cases, [
    ...describeOtherSets(found),
    ...choices,
    ...(cases.every(({ status }) => status === 'full') ? [] : obstacles),
    ...losses,
    ...describeSwaps(suspects, mode),
  ]);
}
