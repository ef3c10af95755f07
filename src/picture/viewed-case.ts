import { isUnread, type SourceFile } from '../files/source/source.js';
import type { ReadMode } from '../format/diagnostic.js';
import { SEARCHED_OUTPUT_BYTES } from '../format/salvage.js';
import { gradeCase, type Output } from '../grade/case.js';
import type { InputCase } from '../grade/input-case.js';
import type { Grading } from '../grade/result.js';

/** What a picture or the page shows. */
export interface ViewedCase {
  input: InputCase;
  /** Null when an input is shown without an output. `grading` is then null too. */
  output: Output | null;
  grading: Grading | null;
  /** The output's file, with the folder or zip that held it; null when there is none. */
  from: string | null;
  /** The start of an output that is too large to be graded. It may still hold the routes of a search. */
  start?: Uint8Array;
  /** Warnings that explain this case's score, such as mixed-up file names. They are shown beside the route. */
  warnings?: readonly string[];
}

export function withOutput(
  input: InputCase,
  output: Output | null,
  mode: ReadMode,
  from = output?.name ?? null,
): ViewedCase {
  return { input, output, grading: output && gradeCase(input, output, { mode, namesFlags: false }), from };
}

/** Undefined unless the file is too large to be graded. */
export function startOf(file: SourceFile | null | undefined): Uint8Array | undefined {
  const whole = file?.read();
  if (!file || !whole || !isUnread(whole) || !whole.isTooLarge) return undefined;
  const data = file.read(SEARCHED_OUTPUT_BYTES);
  return isUnread(data) ? file.peek?.(SEARCHED_OUTPUT_BYTES) : data;
}
