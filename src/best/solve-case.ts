// Runs the solver on one case, grades the route, and saves it to a file.
import { gradeRoute } from '../grade/case.js';
import type { InputCase } from '../grade/input-case.js';
import type { GradedCase, Grading } from '../grade/result.js';
import type { Solution, SolveOptions } from '../solve/options.js';
import { isOptimal } from '../solve/proof/bound.js';
import { solve, type SearchResult } from '../solve/solve.js';
import type { Route } from '../task/instance.js';
import type { BestFile } from './best-file.js';
import { AerobaticsError } from '../common/errors.js';
import { rescueRoute } from './rescue.js';

export type SolvedCase = GradedCase & Pick<Solution, 'upperBound' | 'optimal' | 'seconds'>;
export type Solved = Grading & { result: SolvedCase } & Partial<Pick<SearchResult, 'isPremature'>>;

const SAVE_EVERY_MILLISECONDS = 2000;

/**
 * Adds the search's bound and time to a grading. `optimal` is decided here, since the file may hold another process's
 * better route by now.
 */
export function withSearch(
  grading: Grading,
  { upperBound, seconds }: Pick<Solution, 'upperBound' | 'seconds'>,
): Solved {
  const optimal = isOptimal(grading.result.z, upperBound);
  return { ...grading, result: { ...grading.result, upperBound, optimal, seconds } };
}

export async function solveCase(input: InputCase, options: SolveOptions): Promise<Solved> {
  const solution = await solve(input.instance, options);
  return { ...withSearch(gradeRoute(input, solution.route), solution), isPremature: solution.isPremature };
}

/** The row for a file that the solver has not worked on. */
export function asItStands(file: BestFile): Solved {
  return withSearch(file.grade(), { upperBound: 180, seconds: 0 });
}

/** Improves on the route in a file, and saves as it goes. After an interrupt, returns the file's current route. */
export async function solveInto(file: BestFile, options: SolveOptions): Promise<Solved> {
  if (options.signal?.aborted) return asItStands(file);
  const failure = new AbortController();
  let unsaved: Route | null = null;
  let saving = Promise.resolve();
  const save = async () => {
    const route = unsaved;
    unsaved = null;
    if (route) await file.offer(route);
  };
  const timer = setInterval(() => {
    // There is no use in searching on when nothing can be saved; the last save reports why.
    saving = saving.then(save).catch(() => failure.abort());
  }, SAVE_EVERY_MILLISECONDS);

  try {
    const solution = await solve(file.input.instance, {
      ...options,
      start: file.best()?.route,
      signal: AbortSignal.any([failure.signal, ...(options.signal ? [options.signal] : [])]),
      onProgress(best) {
        unsaved = best.route;
        options.onProgress?.(best);
      },
    });
    clearInterval(timer);
    await saving;
    await file.offer(solution.route).catch((error) => {
      throw new AerobaticsError(rescueRoute(error, file.input.name, solution.route));
    });
    return { ...withSearch(file.grade(), solution), isPremature: solution.isPremature };
  } finally {
    clearInterval(timer);
  }
}
