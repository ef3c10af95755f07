// A seeded random number generator that gives the same values on every platform. It uses only +, −, ×, ÷ and √, whose
// results IEEE 754 defines exactly. A seed must always give the same file, so never change the order of the draws.
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';
import type { Point } from '../task/instance.js';

const RESOLUTION = 2 ** 30;

export class Dice {
  private readonly generator;

  constructor(seed: number) {
    this.generator = mersenne(seed);
  }

  /** A uniform integer from `min` to `max`, both included. */
  integer(min: number, max: number): number {
    return uniformInt(this.generator, min, max);
  }

  real(min: number, max: number): number {
    return min + ((max - min) * this.integer(0, RESOLUTION - 1)) / RESOLUTION;
  }

  /** Approximates a standard normal variate by the sum of twelve uniform ones (Irwin–Hall). */
  normal(): number {
    let sum = 0;
    for (let term = 0; term < 12; term++) sum += this.real(-0.5, 0.5);
    return sum;
  }

  inUnitDisc(): Point {
    for (;;) {
      const x = this.real(-1, 1);
      const y = this.real(-1, 1);
      if (x * x + y * y <= 1 && (x !== 0 || y !== 0)) return { x, y };
    }
  }

  direction(): Point {
    const { x, y } = this.inUnitDisc();
    const length = Math.sqrt(x * x + y * y);
    return { x: x / length, y: y / length };
  }

  shuffled<T>(items: readonly T[]): T[] {
    const result = [...items];
    for (let last = result.length - 1; last > 0; last--) {
      const other = this.integer(0, last);
      [result[last], result[other]] = [result[other], result[last]];
    }
    return result;
  }
}
