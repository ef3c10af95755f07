import { availableParallelism } from 'node:os';
import { pickSeed } from '../generate/seed.js';
import type { Instance } from '../task/instance.js';
import { BestSoFar } from './best-so-far.js';
import { DEFAULT_SECONDS, MAX_SECONDS, MAX_THREADS, type Solution, type SolveOptions } from './options.js';
import { MAX_EXACT_N } from './proof/exact-search.js';
import { Schedule } from './schedule/schedule.js';
import { sortedRoutes } from './search/sorted-routes.js';
import { Rounds, runFreely, untilStopped, type Search } from './threads/dispatch.js';
import { Thread } from './threads/thread.js';

async function solveOn(
  threads: readonly Thread[],
  { z0, points }: Instance,
  options: SolveOptions,
  elapsed: () => number,
): Promise<BestSoFar> {
  const { steps, start, signal, onProgress, seed = pickSeed() } = options;
  const { time = steps === undefined ? DEFAULT_SECONDS : MAX_SECONDS } = options;
  const isExact = points.length <= MAX_EXACT_N;
  const goal = options.maximize || isExact ? 180 : z0;
  const best = new BestSoFar(points);
  if (start) best.offer(start.map((checkpoint) => checkpoint - 1));
  for (const order of sortedRoutes(points)) best.offer(order);

  let finish = () => {};
  let fail: (error: unknown) => void = () => {};
  const finished = new Promise<void>((resolve, reject) => {
    finish = resolve;
    fail = reject;
  });
  const search: Search = {
    schedule: new Schedule(best, z0, goal, seed, threads.length),
    best,
    isOver: () => best.isOptimal || best.z >= goal || signal?.aborted === true,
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
  await untilStopped(Promise.race([finished, work()]), time - elapsed(), signal);
  rounds.collect();
  return best;
}

function solutionOf({ order, z, upperBound, isOptimal }: BestSoFar, seconds: number): Solution {
  return { route: order.map((v) => v + 1), z, upperBound, optimal: isOptimal, seconds };
}

/** Searches on worker threads until Z0, the upper bound or the time limit. */
export async function solve(instance: Instance, options: SolveOptions = {}): Promise<Solution> {
  const startedAt = performance.now();
  const elapsed = () => (performance.now() - startedAt) / 1000;
  const isExact = instance.points.length <= MAX_EXACT_N;
  const threadCount = isExact ? 1 : (options.threads ?? Math.min(MAX_THREADS, availableParallelism()));
  const threads: Thread[] = [];
  let best;
  try {
    // They build their tables while this thread works out the simple bound.
    while (threads.length < threadCount) threads.push(new Thread(instance.points));
    best = await solveOn(threads, instance, options, elapsed);
  } finally {
    await Promise.all(threads.map((thread) => thread.stop()));
  }
  return solutionOf(best, elapsed());
}
