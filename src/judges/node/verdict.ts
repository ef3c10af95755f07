// Grades one output, and returns a verdict that each judge's protocol can format.
import { readInputBytes, readOutputFile } from '../../files/case-files.js';
import { reasonOf } from '../../files/disk/system-error.js';
import { escapeCharacter, shorten } from '../../common/text.js';
import { gradeCase } from '../../grade/case.js';
import { parseInputCase } from '../../grade/input-case.js';
import { truncated } from '../../report/numbers.js';
import type { Settings } from '../settings.js';

export interface Verdict {
  /** `failure` means an error in the judge's setup, such as a bad input file, and never in the output. */
  kind: 'full' | 'partial' | 'wrong' | 'malformed' | 'failure';
  fraction: number;
  /** The points earned, or 0 if the input matches no subtask. */
  points: number;
  /** One line of printable ASCII, which never starts with the contestant's text. */
  message: string;
}

/** A checker's exit status, printed text and result files. A file whose text is null must be deleted. */
export interface CheckerReply {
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
  return { kind: 'failure', fraction: 0, points: 0, message: toAsciiLine(message) };
}

/** Formats a value by truncating instead of rounding, so that a partial score is never printed as a full one. */
export function formatValue(value: number, decimals: number): string {
  return truncated(value, decimals).replace(/(\.\d+?)0+$/, '$1');
}

export function valueOf({ fraction, points }: Verdict, { reportsPoints }: Settings): number {
  return reportsPoints ? points : fraction;
}

export function judge(inputPath: string, output: string | number, settings: Settings): Verdict {
  let grading;
  try {
    const input = parseInputCase(readInputBytes(inputPath), inputPath, settings.mode);
    grading = gradeCase(input, readOutputFile(output, 'output'), settings);
  } catch (error) {
    return failure(`bad input file: ${reasonOf(error)}`);
  }
  const { z, z0, worstCheckpoint, message, status, fraction, score } = grading.result;
  if (z === null) {
    const kind = grading.refusal?.kind === 'value' ? 'wrong' : 'malformed';
    return { kind, fraction: 0, points: 0, message: toAsciiLine(message ?? '') };
  }
  const summary = `Z = ${truncated(z, 5)} degrees at checkpoint ${worstCheckpoint}, Z0 = ${z0}`;
  if (settings.isPassFail && status !== 'full') return { kind: 'wrong', fraction: 0, points: 0, message: summary };
  return { kind: status === 'full' ? 'full' : 'partial', fraction, points: score ?? 0, message: summary };
}
