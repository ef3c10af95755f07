// One program on one input. Its raw files are kept first, so that no later failure can lose its work.
import { reasonOf } from '../../files/system-error.js';
import type { ReadMode } from '../../format/diagnostic.js';
import { formatOutput } from '../../format/output.js';
import type { CaseResult } from '../../grade/result.js';
import { INTERRUPTED, type Ending } from '../../run/endings.js';
import { capture, type Captured, type CaptureOptions, type Task } from './capture.js';
import { judgeOutput } from './judge-output.js';
import { RawFiles } from './raw-files.js';

/** The verdict on one execution. */
export interface Trial extends CaseResult {
  ending: Ending;
  seconds: number;
  /** The end of what the program wrote to standard error. */
  stderr: string;
  /** Whether a route of this run was stored. */
  improved: boolean;
  /** Why its route could not be offered to the output folder, and where that route is. */
  storeError: string | null;
  /** The best Z among the whole routes in an output that does not count; otherwise null. */
  salvagedZ: number | null;
  seed: number;
}

export interface TrialOptions extends CaptureOptions {
  mode: ReadMode;
}

const REPORTED_LOG_BYTES = 2000;
const NOT_RUN: Captured = { ...INTERRUPTED, seconds: 0, output: null, stdoutBeside: null, stderr: null };

export async function runOnce(task: Task, rawFolder: string, options: TrialOptions): Promise<Trial> {
  const { file, seed } = task;
  const captured = options.signal.aborted ? NOT_RUN : await capture(task, options);
  const raw = new RawFiles(rawFolder, options.scratchRoot);
  const rawPath = raw.keepAll(file.input.name, captured);
  const { result, route, salvagedZ } = judgeOutput(file.input, captured, options.mode);

  let improved = false;
  let storeError: string | null = null;
  try {
    if (route) improved = await file.offer(route);
  } catch (error) {
    const path = (salvagedZ === null && rawPath) || raw.keep(`${file.input.name}.route`, formatOutput(route ?? []));
    storeError = `${reasonOf(error)}; the route for ${file.input.name} is ${path ? `in ${path}` : route?.join(' ')}`;
  }
  const { ending, seconds } = captured;
  const stderr = captured.stderr?.subarray(-REPORTED_LOG_BYTES).toString() ?? '';
  const warnings = [...result.warnings, ...raw.warnings];
  return { ...result, warnings, ending, seconds, stderr, improved, storeError, salvagedZ, seed };
}
