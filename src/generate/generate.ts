import type { Instance } from '../task/instance.js';
import { Dice } from './dice.js';
import { makePoints, type Shape } from './shapes.js';

export interface GenerateOptions {
  n: number;
  z0: number;
  /** An integer from 0 to 2³² − 1. */
  seed: number;
  shape?: Shape;
}

/**
 * Generates a valid instance. The same options must give the same points on every platform and in every release, so
 * shapes may use only operations whose results IEEE 754 defines exactly.
 */
export function generate({ n, z0, seed, shape = 'disc' }: GenerateOptions): Instance {
  return { z0, points: makePoints(shape, n, z0, new Dice(seed)) };
}
