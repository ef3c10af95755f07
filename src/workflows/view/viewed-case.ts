import type { ReadMode } from '../../format/diagnostic.js';
import { gradeCase, type Output } from '../../grade/case.js';
import type { InputCase } from '../../grade/input-case.js';
import type { Grading } from '../../grade/result.js';

/** What a picture or the page shows. */
export interface ViewedCase {
  input: InputCase;
  /** Null when an input is shown without an output. `grading` is then null too. */
  output: Output | null;
  grading: Grading | null;
  /** The output's file, with the folder or zip that held it; null when there is none. */
  from: string | null;
}

export function withOutput(
  input: InputCase,
  output: Output | null,
  mode: ReadMode,
  from = output?.name ?? null,
): ViewedCase {
  return { input, output, grading: output && gradeCase(input, output, { mode }), from };
}
