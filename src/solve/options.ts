import type { Route } from '../task/instance.js';

export const DEFAULT_SECONDS = 10;
/** About 23 days: Node's timers go little further. */
export const MAX_SECONDS = 2_000_000;
export const MAX_THREADS = 256;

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
  /** By default one for each core, up to 8, as far as memory allows. */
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
