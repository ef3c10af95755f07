import type { Route } from '../task/instance.js';

export const DEFAULT_SECONDS = 10;
/** This is about 23 days, just under the longest delay that Node's timers support. */
export const MAX_SECONDS = 2_000_000;
export const MAX_THREADS = 256;

export interface Solution {
  route: Route;
  /** The route's Z, exactly as the grader computes it. */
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
  /** Whether to keep searching after Z0 is reached. Up to N = 20, the search always continues to the optimum. */
  maximize?: boolean;
  /** The seed is random by default. */
  seed?: number;
  /** The default is one thread for each core, up to 8, as far as memory and address space allow. */
  threads?: number;
  /** Stop after this many moves on each thread. With the same seed, threads and start, the result is then the same. */
  steps?: number;
  /** A route to improve on. */
  start?: Route;
  /** Aborting ends the search early, with the best route so far. */
  signal?: AbortSignal;
  /** Called with the first route, and then as the route or the bound improves. */
  onProgress?: (best: Solution) => void;
}
