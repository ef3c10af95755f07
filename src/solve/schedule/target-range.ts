// The targets of one kind of attempt: a noisy bisection between the best route and the lowest target that has failed.
// Attempts also fail by bad luck, so the range never closes.
import { TARGETS } from '../tuning.js';

// Its multiples spread evenly between 0 and 1, so threads aim at different targets.
const GOLDEN_RATIO = 0.618;

export class TargetRange {
  private lowestFailure = 180;
  private draws = 0;

  /** No target is over `limit`. */
  next(z: number, limit: number): number {
    const share = TARGETS.MIN_SHARE + (TARGETS.MAX_SHARE - TARGETS.MIN_SHARE) * ((++this.draws * GOLDEN_RATIO) % 1);
    // The top may be over a limit that is near, so that this is tried, and not only approached.
    const top = Math.max(z + TARGETS.NEAR, Math.min(this.lowestFailure, limit));
    return Math.min(limit, z + share * (top - z));
  }

  recordFailure(target: number): void {
    this.lowestFailure = Math.min(this.lowestFailure, target);
  }
}
