// Which files a set of generated cases consists of. Each case has its own seed, so it can be made again alone.
import { SUBTASKS } from '../task/subtasks.js';
import type { GenerateOptions } from './generate.js';
import { nthSeed } from './seed.js';

export interface PlannedCase extends GenerateOptions {
  name: string;
}

export function planNumbered(first: GenerateOptions, count: number): PlannedCase[] {
  const digits = Math.max(2, String(count).length);
  return Array.from({ length: count }, (_, index) => ({
    ...first,
    seed: nthSeed(first.seed, index),
    name: `case_${String(index + 1).padStart(digits, '0')}.in`,
  }));
}

export function planContest({ seed, shape }: Pick<GenerateOptions, 'seed' | 'shape'>): PlannedCase[] {
  return SUBTASKS.map(({ id, n, z0 }, index) => ({
    n,
    z0,
    shape,
    seed: nthSeed(seed, index),
    name: `input_0${id}.txt`,
  }));
}
