export const MAX_SEED = 2 ** 32 - 1;

export function pickSeed(): number {
  return Math.floor(Math.random() * 1e9);
}

export function nthSeed(first: number, index: number): number {
  return (first + index) % (MAX_SEED + 1);
}
