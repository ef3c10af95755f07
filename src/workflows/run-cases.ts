// A program on each input of a set: run, grade, keep the best.
import { setMaxListeners } from 'node:events';
import type { InputSet } from '../files/pairing/find-inputs.js';
import { refuseToReplace } from '../files/write.js';
import type { ReadMode } from '../format/diagnostic.js';
import { formatInput } from '../format/input.js';
import { gradeCase, type Output } from '../grade/case.js';
import type { CaseResult } from '../grade/result.js';
import type { SetResult } from '../grade/set.js';
import { filesNamedBy } from '../run/command-files.js';
import { execute, type Ending, type Execution, type Limits } from '../run/execute.js';
import { summarizeFor } from './grade-set.js';
import type { BestFile } from './keep-best.js';

export interface RunCase extends CaseResult {
  ending: Ending;
  seconds: number;
  /** The end of what the program wrote to standard error. */
  stderr: string;
  /** Whether this run's route was stored. */
  improved: boolean;
}

/** `cases` and `total` describe this run, and `best` what the output folder holds after it. */
export interface RunResult extends SetResult<RunCase> {
  best: SetResult;
}

export interface RunOptions {
  command: readonly string[];
  limits: Limits;
  jobs: number;
  mode: ReadMode;
  signal: AbortSignal;
  onStart: (name: string) => void;
  onEnd: (name: string) => void;
}

const NOT_RUN: Execution = {
  ending: 'interrupted',
  reason: 'the run was interrupted',
  stdout: Buffer.alloc(0),
  stderrTail: '',
  seconds: 0,
};

async function runCase(file: BestFile, { command, limits, mode, signal }: RunOptions): Promise<RunCase> {
  const { input } = file;
  // The program gets canonical bytes, as on a judge, however the file was saved.
  const { ending, reason, stdout, stderrTail, seconds } = signal.aborted
    ? NOT_RUN
    : await execute(command, formatInput(input.instance), limits, signal);
  const output: Output =
    reason === null
      ? { name: `output for ${input.name}`, data: stdout }
      : { name: input.name, status: ending === 'interrupted' ? 'missing' : 'invalid', reason };
  const { result, route } = gradeCase(input, output, { mode });
  const improved = await file.offer(route);
  return { ...result, ending, seconds, stderr: stderrTail, improved };
}

export async function runCases(inputs: InputSet, files: readonly BestFile[], options: RunOptions): Promise<RunResult> {
  refuseToReplace(
    filesNamedBy(options.command),
    files.filter((file) => file.route() === null).map(({ path }) => path),
  );
  // A program that cannot start, or a file that cannot be written, stops the other jobs too.
  const failure = new AbortController();
  const signal = AbortSignal.any([options.signal, failure.signal]);
  setMaxListeners(options.jobs + 1, signal);
  const cases: RunCase[] = [];
  const queue = files.entries();
  const work = async () => {
    for (const [index, file] of queue) {
      options.onStart(file.input.name);
      cases[index] = await runCase(file, { ...options, signal });
      options.onEnd(file.input.name);
    }
  };
  await Promise.all(Array.from({ length: options.jobs }, () => work().catch((error) => failure.abort(error))));
  failure.signal.throwIfAborted();
  const best = summarizeFor(
    inputs,
    files.map((file) => file.grade(options.mode).result),
  );
  return { ...summarizeFor(inputs, cases), best };
}
