// At which angle to look for a walk certificate next: just under the bound, and if there is one, by a bisection that gets
// finer as the gap closes. Checking a certificate takes as long as finding one, so only those that end a bisection are checked.
import { cosineOfDegrees, degreesFromCosine } from '../../task/angle.js';
import type { BestSoFar } from '../best-so-far.js';
import type { Outcome, WalkCheck, WalkSearch } from '../threads/jobs.js';
import { WALKS } from '../tuning.js';

export class WalkPlan {
  /**
   * Of the widest angle at which no certificate was found, and of the narrowest at which one was. They are kept as the
   * cosines that were asked, since an angle does not come back the same from its cosine.
   */
  private openCosine = Infinity;
  private foundCosine = -1;
  private isUnchecked = false;

  constructor(private readonly best: BestSoFar) {}

  /** No route is likely to beat this. It steers the search, and is never reported. */
  get likelyBound(): number {
    return Math.min(this.best.upperBound, degreesFromCosine(this.foundCosine));
  }

  get hasFoundObstacle(): boolean {
    return this.foundCosine > -1;
  }

  next(): WalkSearch | WalkCheck | null {
    // The second asks whether the route is optimal.
    const cosine = [this.stepCosine(), this.best.cosine].find((one) => this.isUndecided(one));
    if (cosine !== undefined) return { kind: 'walk search', cosine };
    return this.isUnchecked ? { kind: 'walk check' } : null;
  }

  record(job: WalkSearch | WalkCheck, { hasCertificate, bound }: Outcome): void {
    if (job.kind === 'walk check') {
      this.isUnchecked = false;
      if (bound !== undefined) return;
      this.openCosine = this.foundCosine;
      this.foundCosine = -1;
    } else if (hasCertificate) {
      this.foundCosine = job.cosine;
      this.isUnchecked = true;
    } else {
      this.openCosine = job.cosine;
    }
  }

  private isUndecided(cosine: number | undefined): boolean {
    return cosine !== undefined && cosine > this.foundCosine && cosine < this.openCosine && cosine <= this.best.cosine;
  }

  private stepCosine(): number | undefined {
    const { z, boundCosine } = this.best;
    const high = this.likelyBound;
    const isBisecting = this.hasFoundObstacle && this.foundCosine >= boundCosine;
    if (!isBisecting) return cosineOfDegrees(Math.max(0, high - WALKS.FIRST_DROP));
    const low = Math.max(z, degreesFromCosine(Math.min(1, this.openCosine)));
    const precision = Math.max(WALKS.FINEST_PRECISION, WALKS.PRECISION * (high - z));
    return high - low > precision ? cosineOfDegrees((low + high) / 2) : undefined;
  }
}
