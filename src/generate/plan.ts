// Which files a set of generated cases consists of. Each case has its own seed, so it can be made again alone.
import { SUBTASKS, type Subtask } from '../task/subtasks.js';
import type { GenerateOptions } from './generate.js';
import type { Shape } from './shapes.js';

/** Everything that defines a case, except its seed. */
export type Recipe = Omit<GenerateOptions, 'seed'>;

export interface PlannedCase extends Recipe {
  name: string;
}

/** By subtask: the shape of its official input, as far as the points tell. */
const CONTEST_SHAPES: readonly Shape[] = ['disc', 'disc', 'radial', 'disc', 'radial', 'rings'];

export function recipeFor({ id, n, z0 }: Subtask, shape: Shape | 'contest' | undefined): Recipe {
  return { n, z0, shape: shape === 'contest' ? CONTEST_SHAPES[id - 1] : shape };
}

export function planNumbered(recipe: Recipe, count: number): PlannedCase[] {
  const digits = Math.max(2, String(count).length);
  return Array.from({ length: count }, (_, index) => ({
    ...recipe,
    name: `case_${String(index + 1).padStart(digits, '0')}.in`,
  }));
}

export function planContest(shape: Shape | 'contest' | undefined): PlannedCase[] {
  return SUBTASKS.map((subtask) => ({ ...recipeFor(subtask, shape), name: `input_0${subtask.id}.txt` }));
}
