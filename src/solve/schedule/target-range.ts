// The targets of one kind of attempt: a noisy bisection between the best route and the lowest failure over it.
// Attempts also fail by bad luck, so the range never closes.
import { TARGETS } from '../tuning.js';

// Its multiples spread evenly between 0 and 1, so threads aim at different targets.
const GOLDEN_RATIO = 0.618;

/**
 * Turns are compared by their ratio, since an attempt takes longer the wider the turn that it allows. From a very poor route
 * the plain middle would be slow and far too easy. One degree is added, so that a straight line has a ratio too.
 */
function between(low: number, high: number, share: number): number {
  return 181 - (181 - low) ** (1 - share) * (181 - high) ** share;
}

export class TargetRange {
  private failures: number[] = [];
  private draws = 0;

  /** No target is over `limit`. */
  next(z: number, limit: number): number {
    this.draws++;
    const spread = (this.draws * GOLDEN_RATIO) % 1;
    const share = TARGETS.MIN_SHARE + (TARGETS.MAX_SHARE - TARGETS.MIN_SHARE) * spread;
    this.failures = this.failures.filter((failure) => failure > z);
    const ceiling = this.failures.reduce((a, b) => Math.min(a, b), limit);
    // The top may be over a limit that is near, so that this is tried, and not only approached.
    const top = Math.max(z + TARGETS.NEAR, ceiling);
    return Math.min(limit, between(z, top, share));
  }

  recordFailure(target: number): void {
    this.failures.push(target);
  }
}
