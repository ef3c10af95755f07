import { AerobaticsError } from '../format/errors.js';
import { quote } from '../format/text.js';
import type { Instance } from '../task/instance.js';
import { headerViolation } from '../task/limits.js';
import { Dice } from './dice.js';
import { checkSeed } from './seed.js';
import { makePoints, SHAPES, type Shape } from './shapes.js';

export interface GenerateOptions {
  n: number;
  z0: number;
  /** An integer from 0 to 2³² − 1. */
  seed: number;
  /** `disc` by default. */
  shape?: Shape;
}

/** A valid instance. The same options give the same one on every platform and in every release. */
export function generate({ n, z0, seed, shape = 'disc' }: GenerateOptions): Instance {
  const violation = headerViolation(n, z0);
  if (violation !== null) throw new AerobaticsError(violation);
  if (!SHAPES.includes(shape)) {
    throw new AerobaticsError(`there is no shape ${quote(shape)}; the shapes are ${SHAPES.join(', ')}`);
  }
  checkSeed(seed);
  return { z0, points: makePoints(shape, n, z0, new Dice(seed)) };
}
