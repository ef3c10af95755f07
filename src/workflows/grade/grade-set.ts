// Grades a set of inputs as `grade`, `view` and the page do: by rules 2 and 3 of docs/formats.md.
import type { InputSet } from '../../files/pairing/find-inputs.js';
import {
  decidingOutput,
  nameOf,
  otherSubmissionsIn,
  stepsTo,
  type FoundOutputs,
  type OutputFile,
} from '../../files/pairing/find-outputs.js';
import { loadInput, type InputFile } from '../../files/pairing/input-file.js';
import { isFolder } from '../../files/source/source.js';
import { gradeCase, type GradeOptions, type Output } from '../../grade/case.js';
import type { InputCase } from '../../grade/input-case.js';
import { isValid, type CaseResult, type Grading } from '../../grade/result.js';
import { countingCases, singleCase, summarize, type SetResult } from '../../grade/set.js';
import { describeFolderTotals } from './folder-totals.js';
import {
  describeOtherSubmissions,
  describeReference,
  describeStrayEntries,
  describeStrays,
  describeUnfitForJudge,
  describeUnsearched,
} from './search-notes.js';
import { describeBetter, describeBroken, describeMisnamed, describeOtherInput } from './verdict-notes.js';
import {
  absentOutput,
  bestOf,
  gradeFile,
  sourceFinderFor,
  withoutRoute,
  type LocatedCase,
  type Verdict,
} from './verdicts.js';

/** An output that was named on the command line. */
export interface GivenOutput {
  /** `source` and `file` are null for standard input. */
  source: string | null;
  file: string | null;
  read: () => Output;
}

export type Outputs = FoundOutputs | GivenOutput;

export interface GradedRow {
  file: InputFile;
  input: InputCase;
  grading: Grading;
  contents: Output;
  /** The file that the search has found for it, if any. */
  output?: OutputFile;
}

export interface SetOptions extends GradeOptions {
  /**
   * Reads an input. A caller that has read the inputs already can give its own function, to save reading them again.
   */
  load?: (file: InputFile) => InputCase;
  onRow?: (row: GradedRow) => void;
}

export const isGiven = (outputs: Outputs): outputs is GivenOutput => 'read' in outputs;

/** Stands for the outputs where only the inputs matter. */
export const NO_OUTPUT: GivenOutput = {
  source: null,
  file: null,
  read: () => ({ name: 'output', status: 'missing', reason: 'none was given' }),
};

/** The result of the set. An input that was given alone gets no total. */
export function summarizeFor<Case extends CaseResult>(
  inputs: InputSet,
  cases: readonly Case[],
  warnings: readonly string[] = [],
): SetResult<Case> {
  const set = isFolder(inputs.source) ? summarize(cases) : singleCase(cases[0]);
  return { ...set, warnings: [...inputs.warnings, ...set.warnings, ...warnings] };
}

/** The files that compete for the case. */
function contendersFor(found: FoundOutputs, input: InputFile, otherSubmissions: ReadonlySet<string>): OutputFile[] {
  const deciding = decidingOutput(found, input);
  if (deciding) return [deciding];
  return found.outputsFor(input).filter(({ place }) => !otherSubmissions.has(stepsTo(place)[0]));
}

/** Grades each case on the files that the search has found. Only one input is in memory at a time. */
function gradeFound(found: FoundOutputs, options: SetOptions, load: (file: InputFile) => InputCase) {
  const { inputs } = found;
  const otherSubmissions = otherSubmissionsIn(found);
  const sourceOf = sourceFinderFor(found);
  const contended: Verdict[] = [];
  const chosen: Verdict[] = [];
  const better: Verdict[] = [];
  const cases = inputs.files.map((file): LocatedCase => {
    const input = load(file);
    const grade = (output: OutputFile) => gradeFile(input, output, nameOf(output), options);
    const contenders = new Set(contendersFor(found, file, otherSubmissions));
    const graded = [...contenders].map(grade);
    const best = bestOf(graded);
    const contents = best?.contents ?? absentOutput(found, file);
    const grading = best?.grading ?? gradeCase(input, contents, options);
    for (const verdict of graded) contended.push(withoutRoute(verdict));
    if (best) chosen.push(withoutRoute(best));

    const { result } = grading;
    const passedOver = result.status === 'full' ? [] : found.outputsFor(file).filter((one) => !contenders.has(one));
    const rival = bestOf(passedOver.map(grade));
    if (rival && rival.result.fraction > result.fraction) better.push(withoutRoute(rival));
    options.onRow?.({ file, input, grading, contents, output: best?.output });
    return { ...result, source: best ? sourceOf(best.output) : null, file: best?.output.file.path ?? null };
  });

  const set = summarizeFor(inputs, cases);
  const scored = new Set(set.total === null ? [] : countingCases(set.cases).map(({ name }) => name));
  const forJudge = chosen.filter(({ result }) => isValid(result) && scored.has(result.name));
  const outputsOf = (verdicts: readonly Verdict[]) => verdicts.map(({ output }) => output);
  const notes = [
    ...describeFolderTotals(contended, chosen, set),
    ...describeOtherSubmissions(found, [...otherSubmissions]),
    ...describeReference(found),
    ...(cases.every(({ status }) => status === 'full') ? [] : describeUnsearched(found)),
    ...describeStrays(found, outputsOf(chosen)),
    ...describeBroken(contended, chosen),
    ...describeBetter(found, better),
    ...chosen.flatMap(describeOtherInput),
    ...describeMisnamed(inputs, chosen),
    ...(options.mode === 'strict' ? describeStrayEntries(found) : []),
    ...describeUnfitForJudge(found, outputsOf(forJudge)),
  ];
  return { ...set, warnings: [...set.warnings, ...notes] };
}

export function gradeSet(inputs: InputSet, outputs: Outputs, options: SetOptions = {}): SetResult<LocatedCase> {
  const { load = (file) => loadInput(file, options.mode) } = options;
  if (!isGiven(outputs)) return gradeFound(outputs, options, load);
  const cases = inputs.files.map((file) => {
    const input = load(file);
    const contents = outputs.read();
    const grading = gradeCase(input, contents, options);
    options.onRow?.({ file, input, grading, contents });
    const { source, file: path } = grading.result.status === 'missing' ? NO_OUTPUT : outputs;
    return { ...grading.result, source, file: path };
  });
  return summarizeFor(inputs, cases);
}
