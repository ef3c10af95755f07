// The results of a run, as `--json` prints them.
import type { GradedCase } from '../../grade/result.js';
import type { GradedSet } from '../../grade/set.js';
import type { Ending } from '../../process/endings.js';
import { rankOf } from './judge-output.js';
import type { Stored } from './store.js';
import { hasEnded, medianZ } from '../../best/seed-totals.js';

/** The verdict on one execution of the program. */
export interface ExecutionResult extends GradedCase, Stored {
  ending: Ending;
  seconds: number;
  /** The end of what the program wrote to standard error. */
  stderr: string;
  /** The best Z among the whole routes in an output that does not count; otherwise null. */
  salvagedZ: number | null;
  seed: number;
}

/** A case's best execution, with figures over all its repeats. */
export interface RunCase extends ExecutionResult {
  /** Z in the output folder before the run. */
  previousZ: number | null;
  /**
   * An execution without a valid output counts as the worst. Where the median or the worst is such an execution, the
   * figure is null.
   */
  medianZ: number | null;
  worstZ: number | null;
  /** Every execution, in the order of the seeds. */
  repeats: ExecutionResult[];
}

/** `cases` and `total` describe this run, and `best` what the output folder holds after it. */
export interface RunResult extends GradedSet<RunCase> {
  best: GradedSet;
  /** Where the raw files are; null when nothing was run. */
  runFolder: string | null;
}

export function combineRepeats(repeats: ExecutionResult[], previousZ: number | null): RunCase {
  const ended = repeats.filter(hasEnded);
  const bestFirst = (ended.length > 0 ? ended : repeats).toSorted((a, b) => rankOf(b) - rankOf(a));
  return {
    ...bestFirst[0],
    improved: repeats.some(({ improved }) => improved),
    storeError: repeats.find(({ storeError }) => storeError !== null)?.storeError ?? null,
    previousZ,
    medianZ: medianZ(bestFirst),
    worstZ: bestFirst[bestFirst.length - 1].z,
    repeats,
  };
}
