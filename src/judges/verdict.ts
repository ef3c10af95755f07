// The grader's verdict, in the terms that every judge needs.
import { readInputFile, readOutputFile, type STANDARD_INPUT } from '../files/read.js';
import { reasonOf } from '../files/system-error.js';
import type { ReadMode } from '../format/diagnostic.js';
import { escapeCharacter, shorten } from '../format/text.js';
import { gradeCase } from '../grade/case.js';
import { truncated } from '../report/numbers.js';

/** Fixed when a checker is written. */
export interface Settings {
  judge: 'cms' | 'testlib' | 'kattis';
  mode: ReadMode;
  /** Report the subtask's points in place of the fraction. */
  reportsPoints: boolean;
}

export interface Verdict {
  /** `failure` is the judge's fault, never the contestant's. */
  kind: 'full' | 'partial' | 'wrong' | 'malformed' | 'failure';
  /** The fraction or the points. */
  value: number;
  /** One line of printable ASCII, which never starts with the contestant's text. */
  message: string;
}

/** What a checker leaves behind. A file whose text is null must not exist. */
export interface Reply {
  status: number;
  stdout?: string;
  stderr?: string;
  files?: { path: string; text: string | null }[];
}

const MAX_MESSAGE_LENGTH = 400;

function toAsciiLine(text: string): string {
  return shorten(text.replace(/[^ -~]/g, escapeCharacter), MAX_MESSAGE_LENGTH);
}

export function failure(message: string): Verdict {
  return { kind: 'failure', value: 0, message: toAsciiLine(message) };
}

/** Cut, not rounded, so that a partial value never reads as the full one. */
export function formatValue(value: number, decimals: number): string {
  return truncated(value, decimals).replace(/(\.\d+?)0+$/, '$1');
}

export function judge(inputPath: string, output: string | typeof STANDARD_INPUT, settings: Settings): Verdict {
  let grading;
  try {
    grading = gradeCase(readInputFile(inputPath, settings.mode), readOutputFile(output, 'output'), settings);
  } catch (error) {
    return failure(`bad input file: ${reasonOf(error)}`);
  }
  const { z, z0, n, worstCheckpoint, message } = grading.result;
  const value = settings.reportsPoints ? grading.result.score : grading.result.fraction;
  if (value === null) return failure(`N = ${n} with Z0 = ${z0} is no subtask, so it has no points to report`);
  if (z === null) {
    return {
      kind: grading.refusal?.kind === 'value' ? 'wrong' : 'malformed',
      value,
      message: toAsciiLine(message ?? ''),
    };
  }
  const summary = `Z = ${truncated(z, 5)} degrees at checkpoint ${worstCheckpoint}, Z0 = ${z0}`;
  return { kind: grading.result.status === 'full' ? 'full' : 'partial', value, message: summary };
}
