// The solver, with its arguments checked before any thread starts.
import type { FileData } from '../format/decode.js';
import { MAX_SEED } from '../generate/seed.js';
import { MAX_SECONDS, MAX_THREADS, type Solution, type SolveOptions } from '../solve/options.js';
import { simpleBound } from '../solve/proof/simple-bound.js';
import * as solver from '../solve/solve.js';
import type { Instance, Route } from '../task/instance.js';
import { isPermutation } from '../task/route.js';
import {
  optional,
  readChoice,
  readInteger,
  readNumber,
  readOptions,
  readRouteArgument,
  readSignal,
  readValidInput,
  refuseArgument,
} from './arguments.js';

function readStart(value: unknown, n: number): Route {
  const route = readRouteArgument('start', value).map(Number);
  return isPermutation(route, n) ? route : refuseArgument('start', `a permutation of 1 to ${n}`, value);
}

function readSolveOptions(options: unknown, n: number): SolveOptions {
  const { time, maximize, seed, threads, steps, start, signal, onProgress } = readOptions(options);
  return {
    time: optional(time, (value) => readNumber('time', value, 0, MAX_SECONDS)),
    maximize: optional(maximize, (value) => readChoice('maximize', value, [true, false])),
    seed: optional(seed, (value) => readInteger('seed', value, 0, MAX_SEED)),
    threads: optional(threads, (value) => readInteger('threads', value, 1, MAX_THREADS)),
    steps: optional(steps, (value) => readInteger('steps', value, 1)),
    start: optional(start, (value) => readStart(value, n)),
    signal: optional(signal, readSignal),
    onProgress: optional(onProgress, (value) =>
      typeof value === 'function'
        ? (value as SolveOptions['onProgress'])
        : refuseArgument('onProgress', 'a function', value),
    ),
  };
}

/** Searches on worker threads until Z0, the upper bound or the time limit. Rejects a bad input with an InputError. */
export async function solve(input: FileData | Instance, options?: SolveOptions): Promise<Solution> {
  const { instance } = readValidInput(input);
  const checked = readSolveOptions(options, instance.points.length);
  const { route, z, upperBound, optimal, seconds } = await solver.solve(instance, checked);
  return { route, z, upperBound, optimal, seconds };
}

/** A Z that no route exceeds, found without searching. Throws an InputError for a bad input. */
export function upperBound(input: FileData | Instance): number {
  return simpleBound(readValidInput(input).instance.points);
}
