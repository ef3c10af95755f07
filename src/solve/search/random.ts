/** Marsaglia's xorshift32 with a multiplied output: small enough for V8 to inline in the hot loop. */
export class Random {
  // In a typed array the state stays an unboxed 32-bit integer.
  private readonly state = new Int32Array(1);

  constructor(seed: number) {
    this.reseed(seed);
  }

  reseed(seed: number): void {
    this.state[0] = Math.imul(seed ^ (seed >>> 15) ^ 0x5bd1e995, 0x9e3779b1) || 1;
  }

  /** Returns 31 random bits. */
  bits(): number {
    let x = this.state[0];
    x ^= x << 13;
    x ^= x >>> 17;
    x ^= x << 5;
    this.state[0] = x;
    return Math.imul(x, 0x2c1b3c6d) >>> 1;
  }

  /** Returns a random number strictly between 0 and 1. */
  unit(): number {
    return (this.bits() + 0.5) / 2 ** 31;
  }
}
