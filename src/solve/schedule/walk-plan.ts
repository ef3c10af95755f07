// At which angle to look for a walk certificate next: just under the bound, and if there is one, by
// bisection. Checking a certificate takes as long as finding one, so only those that end a bisection are checked.
import { degreesFromCosine } from '../../task/angle.js';
import type { BestSoFar } from '../best-so-far.js';
import type { Outcome, WalkCheck, WalkSearch } from '../threads/jobs.js';
import { WALKS } from '../tuning.js';

export class WalkPlan {
  /** The widest angle at which no certificate was found, and the narrowest at which one was. */
  private open = 0;
  private found = 180;
  /** The bound from which the bisection started. */
  private first = 180;
  private lastTried: number | null = null;
  private isUnchecked = false;

  constructor(private readonly best: BestSoFar) {}

  /** No route is likely to beat this. It steers the search, and is never reported. */
  get likelyBound(): number {
    return Math.min(this.best.upperBound, this.found);
  }

  next(): WalkSearch | WalkCheck | null {
    const { z, cosine, upperBound } = this.best;
    const [low, high] = [Math.max(z, this.open), this.likelyBound];
    const isFound = this.found <= upperBound;
    const isQuick = this.best.points.length <= WALKS.QUICK_UP_TO_N;
    const precision = isQuick ? WALKS.QUICK_PRECISION : WALKS.PRECISION;
    if (high - low > (isFound ? precision : 2 * WALKS.FIRST_DROP)) {
      if (!isFound) this.first = high;
      const angle = isFound
        ? Math.max((low + high) / 2, high - WALKS.DROP_GROWTH * (this.first - high))
        : high - WALKS.FIRST_DROP;
      return { kind: 'walk search', cosine: Math.cos((angle * Math.PI) / 180) };
    }
    if (this.isUnchecked) return { kind: 'walk check' };
    // The route may be optimal. One that is better by its cosine's last bit can have the same Z.
    if (this.open <= z && cosine !== this.lastTried && z < this.found && (isFound || isQuick))
      return { kind: 'walk search', cosine };
    return null;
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
