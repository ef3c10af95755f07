// Runs the program on one input, and reads what it printed.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readPart } from '../../files/disk/read.js';
import { removeTemporary } from '../../files/disk/temporary.js';
import { formatInput } from '../../format/input.js';
import { formatOutput } from '../../format/output.js';
import { INTERRUPTED } from '../../process/endings.js';
import type { Execution, Executor } from '../../process/execute.js';
import type { Program } from '../../process/program.js';
import { SEARCHED_OUTPUT_BYTES } from '../../format/salvage.js';
import { caseWordFor } from '../../files/choice/choose-cases.js';
import type { BestFile } from '../../best/best-file.js';
import { followLog } from './follow-log.js';
import { fillIn, mentions } from './placeholders.js';
import { makeScratch } from './scratch.js';

export interface CaptureOptions {
  program: Program;
  args: readonly string[];
  scratchRoot: string;
  executor: Executor;
  signal: AbortSignal;
  /** Gets the program's standard error as it comes. */
  onLog?: (text: string) => void;
}

export interface ExecutionOutput extends Execution {
  /** What is graded: standard output, or the file {OUTPUT}. */
  output: Buffer | null;
  /** The end of standard output, if the file {OUTPUT} is graded instead. */
  ungradedStdout: Buffer | null;
  /** The end of standard error. */
  stderr: Buffer | null;
}

const MEBIBYTE = 2 ** 20;
const MAX_LOG_MEBIBYTES = 256;
const KEPT_LOG_BYTES = 64 * 1024;
/**
 * How much of an output is kept as a raw file. A program can write far past the limit of 1 MiB before it is stopped.
 */
export const KEPT_OUTPUT_BYTES = 2 * MEBIBYTE;

const NOT_STARTED: ExecutionOutput = { ...INTERRUPTED, seconds: 0, output: null, ungradedStdout: null, stderr: null };

/** `number` is what --only takes for the case. */
export async function capture(
  file: BestFile,
  { seed, number }: { seed: number; number: string },
  options: CaptureOptions,
): Promise<ExecutionOutput> {
  const { program, args, scratchRoot, executor, signal } = options;
  if (signal.aborted) return NOT_STARTED;
  const scratch = makeScratch(scratchRoot);
  try {
    const stdin = join(scratch, 'input.txt');
    const stdout = join(scratch, 'stdout');
    const stderr = join(scratch, 'stderr');
    const output = join(scratch, 'output.txt');
    const best = join(scratch, 'best.txt');
    // The program gets canonical bytes, as on a judge, however the files were saved.
    writeFileSync(stdin, formatInput(file.input.instance));
    if (mentions(args, 'BEST')) {
      const route = file.best()?.route;
      writeFileSync(best, route ? formatOutput(route) : '');
    }
    const graded = mentions(args, 'OUTPUT') ? output : stdout;
    const filled = fillIn(args, {
      SEED: String(seed),
      CASE: caseWordFor(file.input.name),
      NUMBER: number,
      INPUT: stdin,
      OUTPUT: output,
      BEST: best,
    });
    const sizeLimits = [
      { path: graded, mebibytes: 1, where: '' },
      { path: stdout, mebibytes: MAX_LOG_MEBIBYTES, where: ' to standard output' },
      { path: stderr, mebibytes: MAX_LOG_MEBIBYTES, where: ' to standard error' },
    ];
    const launch = {
      command: [...program.words, ...filled],
      streams: [stdin, stdout, stderr] as const,
      sizeLimits,
    };
    const stopFollowing = options.onLog && followLog(stderr, options.onLog);
    return {
      ...(await executor.execute(launch, signal).finally(stopFollowing)),
      output: readPart(graded, 0, SEARCHED_OUTPUT_BYTES),
      ungradedStdout: graded === stdout ? null : readPart(stdout, -KEPT_OUTPUT_BYTES, KEPT_OUTPUT_BYTES),
      stderr: readPart(stderr, -KEPT_LOG_BYTES, KEPT_LOG_BYTES),
    };
  } finally {
    removeTemporary(scratch);
  }
}
