// One program on one input. Its raw files are kept first, so that no later failure can lose its work.
import { reasonOf } from '../../files/disk/system-error.js';
import type { ReadMode } from '../../format/diagnostic.js';
import { formatOutput } from '../../format/output.js';
import type { CaseResult } from '../../grade/result.js';
import { INTERRUPTED, type Ending } from '../../run/endings.js';
import { capture, KEPT_OUTPUT_BYTES, type Captured, type CaptureOptions, type Task } from './capture.js';
import { judgeOutput, printsRoute } from './judge-output.js';
import { RawFiles } from './raw-files.js';
import { watchForWrites } from './working-files.js';

export type { Task };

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

export interface Outcome {
  trial: Trial;
  /** The file of the working folder that was graded, since the program printed no route. */
  ownFile: string | null;
  /** Whether it neither printed a route nor wrote its case's file. */
  leftNothing: boolean;
}

export interface TrialOptions extends CaptureOptions {
  mode: ReadMode;
}

const REPORTED_LOG_BYTES = 2000;
const NOT_RUN: Captured = { ...INTERRUPTED, seconds: 0, output: null, stdoutBeside: null, stderr: null };

export async function runOnce(task: Task, rawFolder: string, options: TrialOptions): Promise<Outcome> {
  const { file, workingFiles, seed } = task;
  const findWritten = watchForWrites(workingFiles);
  const printed = options.signal.aborted ? NOT_RUN : await capture(task, options);
  const written = findWritten();
  const hasPrinted = printsRoute(file.input, printed);
  const own = hasPrinted ? null : written;
  const stdoutBeside = printed.stdoutBeside ?? printed.output ?? Buffer.alloc(0);
  const captured = own
    ? { ...printed, output: own.data, stdoutBeside: stdoutBeside.subarray(-KEPT_OUTPUT_BYTES) }
    : printed;
  const raw = new RawFiles(rawFolder, options.scratchRoot);
  const rawPath = raw.keepAll(file.input.name, captured);
  const { result, route, salvagedZ } = judgeOutput(file.input, captured, options.mode, own?.path);

  let improved = false;
  let storeError: string | null = null;
  try {
    if (route) improved = await file.offer(route);
  } catch (error) {
    const isInRawFile = salvagedZ === null && rawPath !== null;
    const path = isInRawFile ? rawPath : raw.keep(`${file.input.name}.route`, formatOutput(route ?? []));
    storeError = `${reasonOf(error)}; the route for ${file.input.name} is ${path ? `in ${path}` : route?.join(' ')}`;
  }
  const { ending, seconds } = captured;
  const stderr = captured.stderr?.subarray(-REPORTED_LOG_BYTES).toString() ?? '';
  const warnings = [...result.warnings, ...raw.warnings];
  for (const working of written ? workingFiles : []) {
    await working.undoHarm().catch((error) => warnings.push(reasonOf(error)));
  }
  const trial = { ...result, warnings, ending, seconds, stderr, improved, storeError, salvagedZ, seed };
  return { trial, ownFile: own?.path ?? null, leftNothing: !hasPrinted && !own };
}
