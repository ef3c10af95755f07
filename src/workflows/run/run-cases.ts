// A program on each chosen input of a set, perhaps several times over.
import type { InputSet } from '../../files/pairing/find-inputs.js';
import { reasonOf } from '../../files/disk/system-error.js';
import { refuseToWriteOverSources } from '../../files/disk/write.js';
import type { SetResult } from '../../grade/set.js';
import { filesNamedBy } from '../../run/program.js';
import { caseNumberFor, chooseCases } from '../best/choose-cases.js';
import { summarizeFor } from '../grade/grade-set.js';
import { describeReplaced, type BestFile } from '../best/best-file.js';
import { mentions } from './placeholders.js';
import { runAll } from './run-all.js';
import { claimRunFolder, keepUnlessEmpty } from './run-folder.js';
import type { Trial, TrialOptions } from './run-once.js';
import { chooseScratchRoot } from './scratch.js';
import { workingFilesFor } from './working-files.js';

/** A case's best trial, with what the others add. */
export interface RunCase extends Trial {
  /** Z in the output folder before the run. */
  previousZ: number | null;
  /** A trial without a valid output counts as the worst, and gives null. */
  medianZ: number | null;
  worstZ: number | null;
  /** Every trial, in the order of the seeds. */
  repeats: Trial[];
}

/** `cases` and `total` describe this run, and `best` what the output folder holds after it. */
export interface RunResult extends SetResult<RunCase> {
  best: SetResult;
  /** Where the raw files are; null when nothing was run. */
  runFolder: string | null;
}

export interface RunOptions extends Pick<TrialOptions, 'program' | 'limits' | 'mode' | 'signal'> {
  command: readonly string[];
  /** The output folder. */
  folder: string;
  jobs: number;
  repeat: number;
  /** Of the first repeat; each further one adds 1. */
  seed: number;
  name?: string;
  only?: string;
  isUnsolvedOnly: boolean;
  events: RunEvents;
}

export interface RunEvents {
  onPlan(trials: number): void;
  /** Returns what to call with the result. */
  onStart(name: string): (trial: Trial) => void;
  /** Gets the program's standard error as it comes. */
  onLog?: (text: string) => void;
  /** Gets what was replaced or put back, even when the run fails. */
  onReplaced(lines: string[]): void;
}

function combine(repeats: Trial[], previousZ: number | null): RunCase {
  // Trials that an interrupt cut short say nothing of the program.
  const ended = repeats.filter(({ ending }) => ending !== 'interrupted');
  // Z is at most 180, so every output that counts comes before any that does not.
  const rank = ({ z, salvagedZ }: Trial) => z ?? (salvagedZ ?? -1) - 200;
  const bestFirst = (ended.length > 0 ? ended : repeats).toSorted((a, b) => rank(b) - rank(a));
  const upper = bestFirst[(bestFirst.length - 1) >> 1].z;
  const lower = bestFirst[bestFirst.length >> 1].z;
  return {
    ...bestFirst[0],
    improved: repeats.some(({ improved }) => improved),
    storeError: repeats.find(({ storeError }) => storeError !== null)?.storeError ?? null,
    previousZ,
    medianZ: upper === null || lower === null ? null : (upper + lower) / 2,
    worstZ: bestFirst[bestFirst.length - 1].z,
    repeats,
  };
}

/** `files` are the best files of all the inputs, chosen or not. */
export async function runCases(inputs: InputSet, files: readonly BestFile[], options: RunOptions): Promise<RunResult> {
  const gradeBest = () =>
    summarizeFor(
      inputs,
      files.map((file) => file.grade(options.mode).result),
    );
  const before = gradeBest();
  const numberOf = new Map(before.cases.map((result) => [result.name, caseNumberFor(result, before)]));
  const names = chooseCases(before, options.only, options.isUnsolvedOnly);
  const chosen = files.filter(({ input }) => names.has(input.name));
  refuseToWriteOverSources(
    filesNamedBy(options.command),
    files.filter((file) => file.route() === null).map(({ path }) => path),
  );
  const getsPaths = (['INPUT', 'OUTPUT', 'BEST'] as const).some((name) => mentions(options.command, name));
  const scratch = chooseScratchRoot(getsPaths);
  const warnings = [...options.program.warnings, ...scratch.warnings];
  const workingFilesOf = workingFilesFor(inputs, files);
  const guarded = [...new Set([...files, ...[...workingFilesOf.values()].flat()])];
  for (const file of guarded) file.remember();
  const previous = chosen.map((file) => file.grade('lenient').result.z);

  const claimed = claimRunFolder(options.folder, options.name);
  let trials;
  let runFolder;
  try {
    const tasks = chosen.map((file) => ({
      file,
      workingFiles: workingFilesOf.get(file) ?? [],
      number: numberOf.get(file.input.name) ?? '',
    }));
    const ran = await runAll(tasks, claimed, scratch.root, options);
    trials = ran.trials;
    warnings.push(...ran.warnings);
  } finally {
    // The program may have written to the files of any case.
    const addWarning = (error: unknown) => warnings.push(reasonOf(error));
    for (const file of guarded) await file.undoHarm().catch(addWarning);
    for (const file of files) await file.makeCanonical().catch(addWarning);
    options.events.onReplaced(describeReplaced(guarded));
    runFolder = keepUnlessEmpty(claimed) ? claimed : null;
  }

  const best = gradeBest();
  const rowOf = new Map(best.cases.map(({ name }, row) => [name, row]));
  const cases = trials.map((repeats, index) => combine(repeats, previous[index]));
  cases.sort((a, b) => (rowOf.get(a.name) ?? 0) - (rowOf.get(b.name) ?? 0));
  const total = chosen.length === files.length ? summarizeFor(inputs, cases).total : null;
  return { cases, total, warnings: [...warnings, ...best.warnings], best, runFolder };
}
