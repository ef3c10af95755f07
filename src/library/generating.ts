// The library's `generate`, which checks its arguments and then calls the generator.
import * as generator from '../generate/generate.js';
import type { GenerateOptions } from '../generate/generate.js';
import { MAX_SEED } from '../generate/seed.js';
import { SHAPES, type Shape } from '../generate/shapes.js';
import type { Instance } from '../task/instance.js';
import { MAX_N, MAX_Z0, MIN_N, MIN_Z0 } from '../task/limits.js';
import { optional, readChoice, readInteger, readObject } from './arguments.js';
import { AerobaticsError } from '../common/errors.js';
import { optionsFor, recipeFor, type Recipe } from '../generate/plan.js';
import { SUBTASKS } from '../task/subtasks.js';

/** Options that take N and Z0 from a JOI subtask. The shape `contest` imitates the subtask's official input. */
export interface SubtaskOptions {
  subtask: number;
  seed: number;
  shape?: Shape | 'contest';
}

function readRecipe({ n, z0, subtask, shape }: Record<string, unknown>): Recipe {
  const id = optional(subtask, (value) => readInteger('subtask', value, 1, SUBTASKS.length));
  if (id === undefined) {
    return {
      n: readInteger('n', n, MIN_N, MAX_N),
      z0: readInteger('z0', z0, MIN_Z0, MAX_Z0),
      shape: optional(shape, (value) => readChoice('shape', value, SHAPES)),
    };
  }
  if ((n ?? z0 ?? null) !== null) throw new AerobaticsError('give either subtask, or n and z0');
  return recipeFor(
    SUBTASKS[id - 1],
    optional(shape, (value) => readChoice('shape', value, [...SHAPES, 'contest'] as const)),
  );
}

/** Generates a valid input. The same options give the same input on every platform and in every release. */
export function generate(options: GenerateOptions | SubtaskOptions): Instance {
  const given = readObject('the options', options);
  return generator.generate(optionsFor(readRecipe(given), readInteger('seed', given.seed, 0, MAX_SEED)));
}
