// The targets of one kind of attempt: a noisy bisection between the best route and the lowest failure over it.
// Attempts also fail by bad luck, so the range never closes.
import { TARGETS } from '../tuning.js';

// Its multiples spread evenly between 0 and 1, so threads aim at different targets.
const GOLDEN_RATIO = 0.618;

export class TargetRange {
  private failures: number[] = [];
  private draws = 0;

  /** No target is over `limit`. */
  next(z: number, limit: number): number {
    const share = TARGETS.MIN_SHARE + (TARGETS.MAX_SHARE - TARGETS.MIN_SHARE) * ((++this.draws * GOLDEN_RATIO) % 1);
    this.failures = this.failures.filter((failure) => failure > z);
    const ceiling = this.failures.reduce((a, b) => Math.min(a, b), limit);
    // The top may be over a limit that is near, so that this is tried, and not only approached.
    const top = Math.max(z + TARGETS.NEAR, ceiling);
    return Math.min(limit, z + share * (top - z));
  }

  recordFailure(target: number): void {
    this.failures.push(target);
  }
}
