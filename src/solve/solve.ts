import { availableParallelism } from 'node:os';
import type { FileData } from '../format/decode.js';
import { AerobaticsError } from '../format/errors.js';
import { checkSeed, pickSeed } from '../generate/seed.js';
import { readInputCase } from '../grade/input-case.js';
import type { Instance, Route } from '../task/instance.js';
import { isPermutation } from '../task/route.js';
import { BestSoFar } from './best-so-far.js';
import { DEFAULT_SECONDS, MAX_SECONDS, MAX_THREADS } from './options.js';
import { MAX_EXACT_N } from './proof/exact-search.js';
import { sortedRoutes } from './start/sorted-routes.js';
import { traces } from './start/trace.js';
import { Rounds, runFreely, type Search } from './threads/dispatch.js';
import { Schedule } from './threads/schedule.js';
import { Thread } from './threads/thread.js';

export interface Solution {
  route: Route;
  /** As the grader computes it. */
  z: number;
  /** No route has a larger Z. */
  upperBound: number;
  /** Whether `z` is proved to be the largest possible. */
  optimal: boolean;
  seconds: number;
}

export interface SolveOptions {
  /** In seconds: 10 by default, or no limit when `steps` is given. */
  time?: number;
  /** Go on past Z0. Up to N = 20 the search always does. */
  maximize?: boolean;
  /** A random one by default. */
  seed?: number;
  /** All cores by default. */
  threads?: number;
  /** Stop after so many moves a thread. With the same seed, threads and start, the result is then the same. */
  steps?: number;
  /** A route to improve on. */
  start?: Route;
  /** Aborting ends the search early, with the best route so far. */
  signal?: AbortSignal;
  /** Called with the first route, and then as the route or the bound improves. */
  onProgress?: (best: Solution) => void;
}

function checkOptions({ time, seed, threads, steps, start }: SolveOptions, n: number): void {
  const demand = (holds: boolean, message: string) => {
    if (!holds) throw new AerobaticsError(message);
  };
  const isCount = (value: number, max: number) => Number.isInteger(value) && value >= 1 && value <= max;
  demand(time === undefined || (time >= 0 && time <= MAX_SECONDS), `time must be from 0 to ${MAX_SECONDS} seconds`);
  demand(threads === undefined || isCount(threads, MAX_THREADS), `threads must be an integer from 1 to ${MAX_THREADS}`);
  demand(steps === undefined || isCount(steps, Infinity), 'steps must be a positive integer');
  demand(start === undefined || isPermutation(start, n), `start must be a permutation of 1 to ${n}`);
  if (seed !== undefined) checkSeed(seed);
}

/** Searches on worker threads until Z0, the upper bound or the time limit. Throws an InputError for a bad input. */
export async function solve(input: FileData | Instance, options: SolveOptions = {}): Promise<Solution> {
  const startedAt = performance.now();
  const elapsed = () => (performance.now() - startedAt) / 1000;
  const { z0, points } = readInputCase(input, 'input').instance;
  checkOptions(options, points.length);
  const { steps, start, signal, onProgress, seed = pickSeed() } = options;
  const { time = steps === undefined ? DEFAULT_SECONDS : MAX_SECONDS } = options;
  const isExact = points.length <= MAX_EXACT_N;
  const goal = options.maximize || isExact ? 180 : z0;

  // The threads start up while this one computes the bound.
  const threadCount = isExact ? 1 : (options.threads ?? Math.min(MAX_THREADS, availableParallelism()));
  const threads = Array.from({ length: threadCount }, () => new Thread(points));
  const best = new BestSoFar(points);
  const solution = (): Solution => {
    const { order, z, upperBound, isOptimal } = best;
    return { route: order.map((v) => v + 1), z, upperBound, optimal: isOptimal, seconds: elapsed() };
  };
  for (const order of [...(start ? [start.map((checkpoint) => checkpoint - 1)] : []), ...sortedRoutes(points)]) {
    best.offer(order);
  }
  if (!best.isOptimal) for (const order of traces(points, best.upperBound)) best.offer(order);

  let finish = () => {};
  let fail: (error: unknown) => void = () => {};
  const finished = new Promise<void>((resolve, reject) => ([finish, fail] = [resolve, reject]));
  const search: Search = {
    schedule: new Schedule(best, goal, seed),
    best,
    isOver: () => best.isOptimal || best.z >= goal || signal?.aborted === true,
    onNews() {
      try {
        onProgress?.(solution());
      } catch (error) {
        fail(error);
      }
      if (search.isOver()) finish();
    },
  };
  const rounds = new Rounds(search);
  const timer = setTimeout(finish, Math.max(0, time - elapsed()) * 1000);
  signal?.addEventListener('abort', finish);
  try {
    search.onNews();
    await Promise.race([
      finished,
      steps === undefined || isExact ? runFreely(threads, search) : rounds.run(threads, steps),
    ]);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', finish);
    await Promise.all(threads.map((thread) => thread.stop()));
  }
  rounds.collect();
  return solution();
}

/** A Z that no route exceeds, found without searching. Throws an InputError for a bad input. */
export function upperBound(input: FileData | Instance): number {
  return new BestSoFar(readInputCase(input, 'input').instance.points).upperBound;
}
