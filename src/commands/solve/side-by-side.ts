// Solves a set of cases in two passes. Most cases reach Z0 at the first attempt, where a second thread would only
// repeat the work. So the first pass gives each case a short try on one thread, with several cases in parallel. In the
// second pass, each unfinished case gets all the threads.
import type { SolveOptions } from '../../solve/options.js';
import { MAX_EXACT_N } from '../../solve/proof/exact-search.js';
import { defaultThreadCount } from '../../solve/threads/thread-count.js';
import type { BestFile } from '../../best/best-file.js';
import { withSearch, type Solved } from '../../best/solve-case.js';

/** A case's first try may take this share of its time, but no more than MAX_FIRST_TRY_SECONDS. */
const FIRST_TRY_SHARE = 0.2;
const MAX_FIRST_TRY_SECONDS = 2;

export type FileSolver = (file: BestFile, options: SolveOptions) => Promise<Solved>;

/**
 * Whether a case needs no second try. A small input is not finished at Z0, since the exact search can find its optimum.
 */
function isFinished({ result }: Solved): boolean {
  return result.optimal || (result.status === 'full' && result.n > MAX_EXACT_N);
}

/** The largest cases start first, so that all threads finish at about the same time. */
async function tryEach(files: readonly BestFile[], threads: number, solveFile: (file: BestFile) => Promise<Solved>) {
  const sizeOf = (file: BestFile) => file.input.instance.points.length;
  const waiting = files.toSorted((a, b) => sizeOf(a) - sizeOf(b));
  const tries = new Map<BestFile, Solved>();
  const work = async () => {
    try {
      for (let file = waiting.pop(); file; file = waiting.pop()) tries.set(file, await solveFile(file));
    } finally {
      // After an error, no other case is started.
      waiting.length = 0;
    }
  };
  const endings = await Promise.allSettled(Array.from({ length: threads }, work));
  for (const ending of endings) {
    if (ending.status === 'rejected') throw ending.reason;
  }
  return tries;
}

/** The two passes together spend at most `options.time` on each case. */
export async function solveAll(
  files: readonly BestFile[],
  options: SolveOptions,
  solveFile: FileSolver,
): Promise<Map<BestFile, Solved>> {
  const { time, maximize, steps, threads = defaultThreadCount() } = options;
  const solved = new Map<BestFile, Solved>();
  const isAlone = threads === 1 || files.length === 1;
  if (isAlone || maximize || steps !== undefined || time === undefined) {
    for (const file of files) solved.set(file, await solveFile(file, options));
    return solved;
  }

  const firstTry = { ...options, threads: 1, time: Math.min(FIRST_TRY_SHARE * time, MAX_FIRST_TRY_SECONDS) };
  const tries = await tryEach(files, threads, (file) => solveFile(file, firstTry));
  for (const [file, first] of tries) {
    solved.set(file, first);
    if (isFinished(first)) continue;
    const second = await solveFile(file, { ...options, time: Math.max(0, time - first.result.seconds) });
    const seconds = first.result.seconds + second.result.seconds;
    const upperBound = Math.min(first.result.upperBound, second.result.upperBound);
    solved.set(file, withSearch(second, { upperBound, seconds }));
  }
  return solved;
}
