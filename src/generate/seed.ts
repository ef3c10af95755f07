import { AerobaticsError } from '../format/errors.js';

export const MAX_SEED = 2 ** 32 - 1;

export function checkSeed(seed: number): void {
  if (Number.isInteger(seed) && seed >= 0 && seed <= MAX_SEED) return;
  throw new AerobaticsError(`the seed is ${seed}; it must be an integer from 0 to ${MAX_SEED}`);
}

export function pickSeed(): number {
  return Math.floor(Math.random() * 1e9);
}
