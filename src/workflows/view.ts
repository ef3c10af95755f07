// The cases that a picture or the page shows.
import { loadInput } from '../files/pairing/input-file.js';
import type { ReadMode } from '../format/diagnostic.js';
import type { Output } from '../grade/case.js';
import type { InputCase } from '../grade/input-case.js';
import type { CaseResult, Grading } from '../grade/result.js';
import type { SetResult } from '../grade/set.js';
import { gradeSet } from './grade-set.js';
import { isSetPath, openInputs, openInputsAndOutputs } from './open-files.js';

export interface ViewedCase {
  input: InputCase;
  /** Null for an input alone, as is `grading`. */
  output: Output | null;
  grading: Grading | null;
}

export interface Viewed {
  /** In the order of the set's rows. */
  cases: ViewedCase[];
  /** Null for inputs alone. */
  set: SetResult | null;
  /** The files on disk that were read. */
  reads: (string | null)[];
}

export function gatherCases(inputPath: string, outputPath: string | undefined, mode: ReadMode): Viewed {
  if (outputPath === undefined && !isSetPath(inputPath)) {
    const [file] = openInputs(inputPath, false).files;
    return {
      cases: [{ input: loadInput(file, mode), output: null, grading: null }],
      set: null,
      reads: [file.diskPath],
    };
  }
  const { inputs, outputs, reads } = openInputsAndOutputs(inputPath, outputPath);
  const caseOf = new Map<CaseResult, ViewedCase>();
  const set = gradeSet(inputs, outputs, {
    mode,
    onCase: (input, grading, output) => caseOf.set(grading.result, { input, output, grading }),
  });
  const cases = set.cases.flatMap((result) => caseOf.get(result) ?? []);
  if (outputPath !== undefined || set.cases.some(({ status }) => status !== 'missing')) return { cases, set, reads };
  return { cases: cases.map(({ input }) => ({ input, output: null, grading: null })), set: null, reads };
}
