// At which angle to look for a walk certificate next: just under the bound, and if there is one, by a
// bisection that gets finer as the gap closes. Checking a certificate takes as long as finding one, so only those that end a bisection are checked.
import { degreesFromCosine } from '../../task/angle.js';
import type { BestSoFar } from '../best-so-far.js';
import type { Outcome, WalkCheck, WalkSearch } from '../threads/jobs.js';
import { WALKS } from '../tuning.js';

export class WalkPlan {
  /** The widest angle at which no certificate was found, and the narrowest at which one was. */
  private open = 0;
  private found = 180;
  private lastTried: number | null = null;
  private isUnchecked = false;

  constructor(private readonly best: BestSoFar) {}

  /** No route is likely to beat this. It steers the search, and is never reported. */
  get likelyBound(): number {
    return Math.min(this.best.upperBound, this.found);
  }

  get hasFoundObstacle(): boolean {
    return this.found < 180;
  }

  next(): WalkSearch | WalkCheck | null {
    const { z, cosine, upperBound } = this.best;
    const [low, high] = [Math.max(z, this.open), this.likelyBound];
    const isFound = this.found <= upperBound;
    const searchAt = (angle: number) => ({ kind: 'walk search', cosine: Math.cos((angle * Math.PI) / 180) }) as const;
    if (!isFound && high - WALKS.FIRST_DROP > low) return searchAt(high - WALKS.FIRST_DROP);
    const precision = Math.max(WALKS.FINEST_PRECISION, WALKS.PRECISION * (high - z));
    if (isFound && high - low > precision) return searchAt((low + high) / 2);
    // The route may be optimal. One that is better by its cosine's last bit can have the same Z.
    if (this.open <= z && z < this.found && cosine !== this.lastTried) return { kind: 'walk search', cosine };
    return this.isUnchecked ? { kind: 'walk check' } : null;
  }

  record(job: WalkSearch | WalkCheck, { hasCertificate, bound }: Outcome): void {
    if (job.kind === 'walk search') this.lastTried = job.cosine;
    if (job.kind === 'walk check') {
      this.isUnchecked = false;
      if (bound === undefined) [this.open, this.found] = [this.found, 180];
    } else if (hasCertificate) [this.found, this.isUnchecked] = [degreesFromCosine(job.cosine), true];
    else this.open = degreesFromCosine(job.cosine);
  }
}
