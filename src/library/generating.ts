// The generator, with its arguments checked.
import * as generator from '../generate/generate.js';
import type { GenerateOptions } from '../generate/generate.js';
import { MAX_SEED } from '../generate/seed.js';
import { SHAPES } from '../generate/shapes.js';
import type { Instance } from '../task/instance.js';
import { MAX_N, MAX_Z0, MIN_N, MIN_Z0 } from '../task/limits.js';
import { optional, readChoice, readInteger, readObject } from './arguments.js';

/** A valid instance. The same options give the same one on every platform and in every release. */
export function generate(options: GenerateOptions): Instance {
  const { n, z0, seed, shape } = readObject('the options', options);
  return generator.generate({
    n: readInteger('n', n, MIN_N, MAX_N),
    z0: readInteger('z0', z0, MIN_Z0, MAX_Z0),
    seed: readInteger('seed', seed, 0, MAX_SEED),
    shape: optional(shape, (value) => readChoice('shape', value, SHAPES)),
  });
}
