// One program on one input: run it, grade what it printed, offer its routes, and keep its raw files.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { outputNameFor } from '../../files/pairing/names.js';
import { readPart } from '../../files/read.js';
import { writeWhole } from '../../files/write.js';
import type { ReadMode } from '../../format/diagnostic.js';
import { formatInput } from '../../format/input.js';
import { salvageRoutes } from '../../format/salvage.js';
import { gradeCase } from '../../grade/case.js';
import type { InputCase } from '../../grade/input-case.js';
import type { CaseResult } from '../../grade/result.js';
import { execute, INTERRUPTED, type Ending, type Limits } from '../../run/execute.js';
import type { Program } from '../../run/program.js';
import type { Stack } from '../../run/stack.js';
import { largestCosine } from '../../solve/geometry/order.js';
import { degreesFromCosine } from '../../task/angle.js';
import type { Instance, Route } from '../../task/instance.js';
import type { BestFile } from '../keep-best.js';
import { caseWordFor, fillIn, mentions } from './placeholders.js';

/** The verdict on one execution. */
export interface Trial extends CaseResult {
  ending: Ending;
  seconds: number;
  /** The end of what the program wrote to standard error. */
  stderr: string;
  /** Whether a route of this run was stored. */
  improved: boolean;
  /** The best Z among the whole routes in an output that does not count; otherwise null. */
  salvagedZ: number | null;
  seed: number;
}

export interface TrialOptions {
  program: Program;
  args: readonly string[];
  stack: Stack;
  limits: Limits;
  mode: ReadMode;
  signal: AbortSignal;
}

const MEBIBYTE = 2 ** 20;
const MAX_LOG_MEBIBYTES = 256;
const [KEPT_LOG_BYTES, REPORTED_LOG_BYTES] = [64 * 1024, 2000];
/** A program can write far past the limit of 1 MiB before it is stopped. */
const [KEPT_OUTPUT_BYTES, SEARCHED_OUTPUT_BYTES] = [2 * MEBIBYTE, 8 * MEBIBYTE];

function bestRouteIn(printed: readonly Uint8Array[], { points }: Instance, ending: Ending) {
  let best: { route: Route; cosine: number } | null = null;
  for (const bytes of printed) {
    const mayBeCut = ending !== 'finished' || bytes.length === SEARCHED_OUTPUT_BYTES;
    for (const route of salvageRoutes(bytes, points.length, mayBeCut)) {
      const cosine = largestCosine(
        points,
        route.map((checkpoint) => checkpoint - 1),
      );
      if (cosine < (best?.cosine ?? Infinity)) best = { route, cosine };
    }
  }
  return best && { route: best.route, z: degreesFromCosine(best.cosine) };
}

/** The program works on files in a scratch folder, whose names are safe in a shell line. */
async function capture(input: InputCase, seed: number, { program, args, stack, limits, signal }: TrialOptions) {
  const scratch = mkdtempSync(join(tmpdir(), 'aerobatics-'));
  try {
    const [stdin, stdout, stderr, outputFile] = ['input.txt', 'stdout', 'stderr', 'output.txt'].map((name) =>
      join(scratch, name),
    );
    // The program gets canonical bytes, as on a judge, however the file was saved.
    writeFileSync(stdin, formatInput(input.instance));
    const graded = mentions(args, 'OUTPUT') ? outputFile : stdout;
    const filled = fillIn(args, {
      SEED: String(seed),
      CASE: caseWordFor(input.name),
      INPUT: stdin,
      OUTPUT: outputFile,
    });
    const sizeLimits = [
      { path: graded, mebibytes: 1, where: '' },
      { path: stdout, mebibytes: MAX_LOG_MEBIBYTES, where: ' to standard output' },
      { path: stderr, mebibytes: MAX_LOG_MEBIBYTES, where: ' to standard error' },
    ];
    const launch = {
      command: [...program.words, ...filled],
      stack,
      streams: [stdin, stdout, stderr] as const,
      sizeLimits,
    };
    return {
      ...(await execute(launch, limits, signal)),
      output: readPart(graded, 0, SEARCHED_OUTPUT_BYTES),
      stdoutBeside: graded === stdout ? null : readPart(stdout, -KEPT_OUTPUT_BYTES, KEPT_OUTPUT_BYTES),
      stderr: readPart(stderr, -KEPT_LOG_BYTES, KEPT_LOG_BYTES),
    };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

const NOT_RUN = { ...INTERRUPTED, seconds: 0, output: null, stdoutBeside: null, stderr: null };

/** The raw files go into `rawFolder`, under names that `grade` pairs with the inputs. */
export async function runOnce(file: BestFile, seed: number, rawFolder: string, options: TrialOptions): Promise<Trial> {
  const { input } = file;
  const { ending, reason, seconds, output, stdoutBeside, stderr } = options.signal.aborted
    ? NOT_RUN
    : await capture(input, seed, options);
  const status = ending === 'interrupted' ? 'missing' : 'invalid';
  const { result, route } = gradeCase(
    input,
    reason === null && output
      ? { name: `output for ${input.name}`, data: output }
      : { name: input.name, status, reason: reason ?? 'the program did not write the file {OUTPUT}' },
    options,
  );
  const salvaged = route
    ? null
    : bestRouteIn(
        [output, stdoutBeside].filter((bytes) => bytes !== null),
        input.instance,
        ending,
      );
  const improved = await file.offer(route ?? salvaged?.route ?? null);

  if (output) writeWhole(join(rawFolder, outputNameFor(input.name)), output.subarray(0, KEPT_OUTPUT_BYTES));
  if (stdoutBeside?.length) writeWhole(join(rawFolder, `${input.name}.stdout`), stdoutBeside);
  if (stderr?.length) writeWhole(join(rawFolder, `${input.name}.stderr`), stderr);
  const stderrTail = stderr?.subarray(-REPORTED_LOG_BYTES).toString() ?? '';
  return { ...result, ending, seconds, stderr: stderrTail, improved, salvagedZ: salvaged?.z ?? null, seed };
}
