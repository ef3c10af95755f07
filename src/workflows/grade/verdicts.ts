// The verdicts on the files that a search has found for a case, and the best of them.
import type { FoundOutputs, OutputFile } from '../../files/pairing/find-outputs.js';
import type { InputFile } from '../../files/pairing/input-file.js';
import { outputNameFor } from '../../files/pairing/names.js';
import { folderInWords } from '../../files/source/names.js';
import { readAsOutput } from '../../files/source/source.js';
import { gradeCase, type GradeOptions, type Output } from '../../grade/case.js';
import type { InputCase } from '../../grade/input-case.js';
import type { SourcedCase } from '../../grade/ranking.js';
import { isBetter, type CaseResult, type Grading } from '../../grade/result.js';

/** The result for one file. It leaves out the route, so that thousands of verdicts fit in memory. */
export interface Verdict {
  output: OutputFile;
  result: CaseResult;
}

export interface GradedFile extends Verdict {
  grading: Grading;
  contents: Output;
}

/** A result that says where its output is. */
export interface LocatedCase extends SourcedCase {
  file: string | null;
}

/** Messages call the file `name`. */
export function gradeFile(input: InputCase, output: OutputFile, name: string, options: GradeOptions): GradedFile {
  const contents = readAsOutput(output.file, name);
  const grading = gradeCase(input, contents, options);
  return { output, result: grading.result, grading, contents };
}

export const withoutRoute = ({ output, result }: Verdict): Verdict => ({ output, result });

/** The best of the verdicts. Of equally good ones, it gives the first. */
export function bestOf<One extends { result: CaseResult }>(verdicts: readonly One[]): One | undefined {
  let best = verdicts.at(0);
  for (const verdict of verdicts) {
    if (best && isBetter(verdict.result, best.result)) best = verdict;
  }
  return best;
}

/** What stands in for the output of an input that has no file. */
export function absentOutput({ source, refusal }: FoundOutputs, input: InputFile): Output {
  if (refusal !== null) return { name: source.name, status: 'invalid', reason: refusal };
  return { name: outputNameFor(input.name), status: 'missing', reason: `no such file in ${folderInWords(source)}` };
}

/**
 * Returns a function that gives an output's `source` field. That is the folder or zip as the user gave it. If several
 * folders within it hold outputs, it is the output's own folder.
 */
export function sourceFinderFor({ source, outputs }: FoundOutputs): (output: OutputFile) => string {
  const holdsSeveral = new Set(outputs.map(({ place }) => place)).size > 1;
  return ({ place }) => (holdsSeveral ? place.folder.path : source.path);
}
