// The targets of one kind of attempt: a noisy bisection between the best route and the lowest target that has failed lately.
import { TARGETS } from '../tuning.js';

// Its multiples spread evenly between 0 and 1, so threads aim at different targets.
const GOLDEN_RATIO = 0.618;

export class TargetRange {
  /** What an attempt's steps are multiplied by. It grows each time that the range closes and is opened again. */
  effort = 1;
  private lowestFailure = 180;
  private draws = 0;

  /** No target is over `limit`. */
  next(z: number, limit: number): number {
    if (this.lowestFailure - z < TARGETS.CLOSED_WIDTH) {
      this.lowestFailure = z + TARGETS.REOPENED_WIDTH;
      this.effort = Math.min(TARGETS.MAX_EFFORT, this.effort * TARGETS.EFFORT_GROWTH);
    }
    const share = TARGETS.MIN_SHARE + (TARGETS.MAX_SHARE - TARGETS.MIN_SHARE) * ((++this.draws * GOLDEN_RATIO) % 1);
    // A limit that is near must itself be tried, and not only approached.
    const top = limit - z <= TARGETS.NEAR ? this.lowestFailure : Math.min(this.lowestFailure, limit);
    return Math.min(limit, top - (1 - share) * Math.min(TARGETS.MAX_WIDTH, top - z));
  }

  recordFailure(target: number): void {
    this.lowestFailure = Math.min(this.lowestFailure, target);
  }
}
