// A linear congruential generator with the constants of Knuth's MMIX. Only its high bits are random enough to use.

let state: u64 = 0;

export function reseed(seed: u32): void {
  state = seed;
}

/** Returns 31 random bits. */
export function randomBits(): i32 {
  state = state * (0x5851f42d * (u64(1) << 32) + 0x4c957f2d) + 1;
  return i32(state >> 33);
}

/** Returns a random integer from 0 to limit − 1. */
export function randomBelow(limit: i32): i32 {
  return i32((u64(randomBits()) * limit) >> 31);
}

/** Returns a random number that is greater than 0 and at most 1. */
export function randomUnit(): f32 {
  return (f32(randomBits()) + 1) / f32(2 ** 31.0);
}
