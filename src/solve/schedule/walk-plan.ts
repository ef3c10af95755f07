// Chooses the next angle to prove unreachable by weighted walks. Such a proof usually succeeds only just above a good
// route's Z, so the distance from that Z is bisected on a logarithmic scale. The last angle tried is Z itself.
import { cosineOfDegrees, degreesFromCosine } from '../../task/angle.js';
import type { BestSoFar } from '../best-so-far.js';
import type { Outcome, WalkSearch } from '../threads/jobs.js';
import { WALKS, scatteredLimitOf } from '../tuning.js';

export class WalkPlan {
  /** The cosine of the largest angle at which no proof was found. */
  private failedCosine = Infinity;
  /** The bisection stops once its interval is less than this share of the gap between the route's Z and the bound. */
  private openShare: number = WALKS.FIRST_OPEN_SHARE;

  private hasGained = false;
  private precision: number = WALKS.PRECISION;

  constructor(private readonly best: BestSoFar) {}

  /** Returns the next job, or null once the bisection has converged. */
  next(): WalkSearch | null {
    const { points, z, upperBound, cosine: routeCosine } = this.best;
    const failed = degreesFromCosine(Math.min(1, this.failedCosine));
    // Most inputs with a very high bound are just random points inside a smooth outline, so try random points' limit
    // first.
    const scatteredLimit = scatteredLimitOf(points.length);
    const isWorthATry = Math.max(z, failed) + WALKS.LEAST_GAIN < scatteredLimit;
    if (isWorthATry && scatteredLimit + WALKS.LEAST_GAIN < upperBound) return walksAt(cosineOfDegrees(scatteredLimit));

    const gap = upperBound - z;
    const failedRise = Math.max(0, failed - z);
    if (gap - failedRise > Math.max(2 * this.precision, this.openShare * gap)) {
      return walksAt(cosineOfDegrees(z + Math.sqrt(Math.max(failedRise, this.precision) * gap)));
    }
    return gap > 0 && routeCosine < this.failedCosine ? walksAt(routeCosine) : null;
  }

  record({ cosine }: WalkSearch, { bound }: Outcome): void {
    this.hasGained ||= bound !== undefined;
    if (bound === undefined) this.failedCosine = Math.min(this.failedCosine, cosine);
  }

  /** Continues the bisection: first to its normal precision, and then, if it has lowered the bound, to a finer one. */
  tryHarder(): void {
    if (this.openShare === 0 && this.hasGained) this.precision = WALKS.FINEST_PRECISION;
    this.openShare = 0;
  }
}

function walksAt(cosine: number): WalkSearch {
  return { kind: 'walks', cosine };
}
