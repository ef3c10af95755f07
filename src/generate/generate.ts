import type { Instance } from '../task/instance.js';
import { Dice } from './dice.js';
import { makePoints, type Shape } from './shapes.js';

export interface GenerateOptions {
  n: number;
  z0: number;
  /** An integer from 0 to 2³² − 1. */
  seed: number;
  /** `disc` by default. */
  shape?: Shape;
}

/**
 * A valid instance. The same options give the same one on every platform and in every release, so a shape may use only
 * arithmetic that IEEE 754 fixes.
 */
export function generate({ n, z0, seed, shape = 'disc' }: GenerateOptions): Instance {
  return { z0, points: makePoints(shape, n, z0, new Dice(seed)) };
}
