// Every execution of a run: each is started, then judged, and then stored.
import { setMaxListeners } from 'node:events';
import { statOrNull } from '../../files/disk/read.js';
import type { ReadMode } from '../../format/diagnostic.js';
import type { Note } from '../../format/note.js';
import { nthSeed } from '../../generate/seed.js';
import type { Executor, Limits } from '../../process/execute.js';
import { Supervisor } from '../../process/supervisor.js';
import type { BestFile } from '../../best/best-file.js';
import { capture, type CaptureOptions } from './capture.js';
import { backUpChangedFiles, type Guard } from './guard.js';
import { runJobs, type ProgramJob, type Traces, isInDoubt } from './jobs.js';
import { judgeExecution } from './judge-output.js';
import { watchForWrites } from './own-files.js';
import { RawFiles, type RawFolders } from './raw-files.js';
import type { ExecutionResult } from './results.js';
import { store } from './store.js';
import { addToRecord } from '../../best/record.js';
import { runNote } from './notes.js';

export interface ChosenCase {
  /** The files that the program may write for this case. The first is the one in the output folder. */
  ownFiles: readonly BestFile[];
  /** The value by which --only selects the case. */
  number: string;
}

export interface ExecutionEvents {
  onPlan: (executions: number) => void;
  /** Returns the callback for this execution's result. */
  onStart(name: string, seed: number): (result: ExecutionResult) => void;
  /** Gets the program's standard error as it comes. */
  onLog?: (text: string) => void;
}

export interface ExecutionOptions extends Pick<CaptureOptions, 'program' | 'signal'> {
  /** The output folder. */
  folder: string;
  limits: Limits;
  /** By default the programs run as processes. */
  executor?: Executor;
  command: readonly string[];
  mode: ReadMode;
  jobs: number;
  repeat: number;
  /** The seed of the first repeat. Each further repeat adds 1. */
  seed: number;
  events: ExecutionEvents;
}

/** Where the executions' files go. */
export interface Storage {
  rawFolders: RawFolders;
  scratchRoot: string;
  guard: Guard;
}

interface Finished extends Traces {
  result: ExecutionResult;
  gradedFile?: string;
}

const REPORTED_LOG_BYTES = 2000;

/** Returns a list for each case, with the results of its repeats. */
export async function executeCases(
  cases: readonly ChosenCase[],
  { rawFolders, scratchRoot, guard }: Storage,
  options: ExecutionOptions,
): Promise<{ results: ExecutionResult[][]; note: Note }> {
  const { command, program, limits, mode, jobs, repeat, events } = options;
  // A program that cannot start stops the other jobs too.
  const failure = new AbortController();
  const signal = AbortSignal.any([options.signal, failure.signal]);
  setMaxListeners(jobs, signal);
  const executor = options.executor ?? new Supervisor(limits);
  const captureOptions: CaptureOptions = {
    program,
    args: command.slice(1),
    scratchRoot,
    executor,
    signal,
    onLog: events.onLog,
  };

  async function perform(job: ProgramJob<Finished>): Promise<Finished> {
    const { ownFiles, number } = cases[job.caseIndex];
    const [best] = ownFiles;
    const seed = nthSeed(options.seed, job.repeat);
    const onEnd = events.onStart(best.input.name, seed);

    const earlierZ = best.best()?.z ?? null;
    const findWritten = watchForWrites(ownFiles, guard.journal);
    const execution = await capture(best, { seed, number }, captureOptions);
    const written = findWritten();
    const judgement = judgeExecution(best.input, execution, written, mode);
    // Only a route is a reason to create the output folder again after the user has deleted or moved it.
    const usesFallback = judgement.route === null && statOrNull(options.folder) === null;
    const raw = new RawFiles(rawFolders, repeat === 1 ? '' : `seed-${seed}`, usesFallback);
    const stored = await store({ execution, written, judgement, earlierZ }, best, raw);
    await backUpChangedFiles(guard);

    const { ending, seconds } = execution;
    const { name, z, message } = judgement.result;
    const gradedFile = judgement.gradedFile?.file.path;
    const line = { name, seed, ending, seconds, z, message: message ?? undefined, gradedFile };
    const unrecorded = addToRecord(rawFolders.runFolder, line);

    const result: ExecutionResult = {
      ...judgement.result,
      notes: [...judgement.result.notes, ...stored.notes, ...unrecorded],
      ending,
      seconds,
      stderr: execution.stderr?.subarray(-REPORTED_LOG_BYTES).toString() ?? '',
      improved: stored.improved,
      storeError: stored.storeError,
      salvagedZ: judgement.salvagedZ,
      seed,
    };
    onEnd(result);
    const leftNothing = judgement.route === null && written.length === 0;
    return { result, gradedFile, isFileGraded: gradedFile !== undefined, leftNothing };
  }

  events.onPlan(cases.length * repeat);
  const all = await runJobs({
    cases: cases.length,
    repeats: repeat,
    atOnce: jobs,
    signal,
    perform,
    onError: (error) => failure.abort(error),
  }).finally(() => executor.close());
  failure.signal.throwIfAborted();
  const results = cases.map((): ExecutionResult[] => []);
  for (const { caseIndex, result: finished } of all) {
    if (finished) results[caseIndex].push(finished.result);
  }
  const files = all.flatMap(({ result }) => result?.gradedFile ?? []);
  return { results, note: runNote('graded file', { files, isInDoubt: all.some(isInDoubt) }) };
}
