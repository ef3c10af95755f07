// Plans the file names and options of a set of generated cases. Each case has its own seed, so it can be regenerated
// alone.
import { SUBTASKS, type Subtask } from '../task/subtasks.js';
import { Dice } from './dice.js';
import type { GenerateOptions } from './generate.js';
import { SHAPES, type Shape } from './shapes.js';

/** Everything that defines a case, except its seed. */
export interface Recipe {
  n: number;
  /** If `maxN` is given, the seed picks the number of points from the range `n` to `maxN`. */
  maxN?: number;
  z0: number;
  /** With `mixed`, the seed picks the shape. */
  shape?: Shape | 'mixed';
}

export interface PlannedCase extends Recipe {
  name: string;
}

/** The shape that most resembles the official input of each subtask, in subtask order. */
const CONTEST_SHAPES: readonly Shape[] = ['disc', 'disc', 'radial', 'disc', 'radial', 'rings'];

/** `mixed` uses only the 14 shapes of its first release, so that adding a shape does not change any seed's file. */
const MIXED_SHAPES = SHAPES.slice(0, 14);
/** XORed into the seed for choosing the size and shape, so that those are independent of the points drawn. */
const SECOND_SEED_MASK = 0x5bd1e995;

export const isVaried = ({ maxN, shape }: Recipe) => maxN !== undefined || shape === 'mixed';

/** Resolves the recipe's size range and `mixed` shape for a seed. The result suffices to regenerate the case. */
export function optionsFor({ n, maxN = n, z0, shape = 'disc' }: Recipe, seed: number): Required<GenerateOptions> {
  const dice = new Dice((seed ^ SECOND_SEED_MASK) >>> 0);
  const picked = MIXED_SHAPES[dice.integer(0, MIXED_SHAPES.length - 1)];
  return { n: dice.integer(n, maxN), z0, shape: shape === 'mixed' ? picked : shape, seed };
}

export function recipeFor({ id, n, z0 }: Subtask, shape: Recipe['shape'] | 'contest'): Recipe {
  return { n, z0, shape: shape === 'contest' ? CONTEST_SHAPES[id - 1] : shape };
}

export function planNumbered(recipe: Recipe, count: number): PlannedCase[] {
  const digits = Math.max(2, String(count).length);
  return Array.from({ length: count }, (_, index) => ({
    ...recipe,
    name: `case_${String(index + 1).padStart(digits, '0')}.in`,
  }));
}

export function planContest(shape: Recipe['shape'] | 'contest'): PlannedCase[] {
  return SUBTASKS.map((subtask) => ({ ...recipeFor(subtask, shape), name: `input_0${subtask.id}.txt` }));
}
