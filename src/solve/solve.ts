import { pickSeed } from '../generate/seed.js';
import type { Instance } from '../task/instance.js';
import { BestSoFar } from './best-so-far.js';
import { largestCosine } from './geometry/order.js';
import { DEFAULT_SECONDS, MAX_SECONDS, type Solution, type SolveOptions } from './options.js';
import { MAX_EXACT_N } from './proof/exact-search.js';
import { Schedule } from './schedule/schedule.js';
import { sortedRoutes } from './search/sorted-routes.js';
import { Rounds, runFreely, untilStopped, type RunningSearch } from './threads/dispatch.js';
import { defaultThreadCount } from './threads/thread-count.js';
import { withThreads, type HiredThread } from './threads/thread.js';

export interface SearchResult extends Solution {
  /** Whether the time ran out before any attempt had finished with a route, so that the route is probably very poor. */
  isPremature: boolean;
}

async function solveOn(
  threads: readonly HiredThread[],
  { z0, points }: Instance,
  options: SolveOptions,
  elapsed: () => number,
): Promise<{ best: BestSoFar; isPremature: boolean }> {
  const { steps, start, signal, onProgress, seed = pickSeed() } = options;
  const { time = steps === undefined ? DEFAULT_SECONDS : MAX_SECONDS } = options;
  const isExact = points.length <= MAX_EXACT_N;
  const goal = options.maximize || isExact ? 180 : z0;
  const best = new BestSoFar(points);
  if (start) best.offer(start.map((checkpoint) => checkpoint - 1));
  // The sorted routes are only a fallback. A start that beats them all counts as the result of an earlier search.
  const fallbacks = sortedRoutes(points);
  for (const order of fallbacks) best.offer(order);
  let hasSearchedRoute = fallbacks.every((order) => best.cosine < largestCosine(points, order));

  let finish = () => {};
  let fail: (error: unknown) => void = () => {};
  const finished = new Promise<void>((resolve, reject) => {
    finish = resolve;
    fail = reject;
  });
  const schedule = new Schedule(best, goal, seed, threads.length);
  const search: RunningSearch = {
    schedule,
    best,
    isOver: () => best.isOptimal || best.z >= goal || signal?.aborted === true,
    onOutcome(job, outcome) {
      schedule.record(job, outcome);
      hasSearchedRoute ||= outcome.cosine !== undefined;
    },
    onNews() {
      try {
        onProgress?.(solutionOf(best, elapsed()));
        if (search.isOver()) finish();
      } catch (error) {
        fail(error);
      }
    },
  };
  const rounds = new Rounds(search);
  search.onNews();
  const work = async () => (steps === undefined || isExact ? runFreely(threads, search) : rounds.run(threads, steps));
  const isTimeUp = await untilStopped(Promise.race([finished, work()]), time - elapsed(), signal);
  rounds.collect();
  return { best, isPremature: isTimeUp && !hasSearchedRoute && !search.isOver() };
}

function solutionOf({ order, z, upperBound, isOptimal }: BestSoFar, seconds: number): Solution {
  return { route: order.map((v) => v + 1), z, upperBound, optimal: isOptimal, seconds };
}

/** Searches on worker threads until the route reaches the target angle Z0 or the upper bound, or time runs out. */
export async function solve(instance: Instance, options: SolveOptions = {}): Promise<SearchResult> {
  const startedAt = performance.now();
  const elapsed = () => (performance.now() - startedAt) / 1000;
  const isExact = instance.points.length <= MAX_EXACT_N;
  const threadCount = isExact ? 1 : (options.threads ?? defaultThreadCount());
  const { best, isPremature } = await withThreads(instance.points, threadCount, (threads) =>
    solveOn(threads, instance, options, elapsed),
  );
  return { ...solutionOf(best, elapsed()), isPremature };
}
