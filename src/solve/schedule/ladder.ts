// The targets of one kind of attempt: a noisy bisection between the best route and a ceiling, the lowest target that has
// failed lately.
import { SCHEDULE } from '../tuning.js';

// Its multiples spread evenly between 0 and 1, so threads aim at different targets.
const GOLDEN_RATIO = 0.618;

export class Ladder {
  /** Grows each time that the ceiling is met and lifted. */
  effort = 1;
  attempts = 0;
  private ceiling = 180;
  /** The summit, where the search ends, that was last aimed at. Each new one gets a try at once. */
  private triedSummit = Infinity;

  /** The bisection starts at most `maxDrop` under the ceiling. */
  nextTarget(z: number, summit: number, maxDrop: number): number {
    const spread = (++this.attempts * GOLDEN_RATIO) % 1;
    if (this.ceiling - z < SCHEDULE.MIN_GAP) {
      this.ceiling = z + SCHEDULE.LIFTED_GAP;
      this.effort = Math.min(SCHEDULE.MAX_EFFORT, this.effort * SCHEDULE.EFFORT_GROWTH);
    }
    if (summit < Math.min(this.triedSummit, this.ceiling - SCHEDULE.MIN_GAP)) return (this.triedSummit = summit);
    const share = SCHEDULE.MIN_SHARE + (SCHEDULE.MAX_SHARE - SCHEDULE.MIN_SHARE) * spread;
    const isSummitNear = summit - z <= SCHEDULE.NEAR;
    const top = isSummitNear ? this.ceiling : Math.min(this.ceiling, summit);
    return Math.min(summit, top - (1 - share) * Math.min(maxDrop, top - z));
  }

  recordFailure(target: number): void {
    this.ceiling = Math.min(this.ceiling, target);
  }
}
