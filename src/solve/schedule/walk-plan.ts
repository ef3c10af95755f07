// At which angle to look for a bound by walks next. Where walks find an obstacle, it mostly lies just over a good route.
// So this bisects the logarithm of the distance from the route, and ends with the route's own angle.
import { cosineOfDegrees, degreesFromCosine } from '../../task/angle.js';
import type { BestSoFar } from '../best-so-far.js';
import type { Outcome, WalkSearch } from '../threads/jobs.js';
import { WALKS, scatteredLimitOf } from '../tuning.js';

export class WalkPlan {
  /** The cosine of the widest angle at which no bound was found. */
  private failedCosine = Infinity;
  /** The bisection closes once what is undecided is less than this share of the gap. */
  private openShare: number = WALKS.FIRST_OPEN_SHARE;

  private hasGained = false;
  private precision: number = WALKS.PRECISION;

  constructor(private readonly best: BestSoFar) {}

  /** The next job, or null once the bisection has closed. */
  next(): WalkSearch | null {
    const { points, z, upperBound, cosine: routeCosine } = this.best;
    const failed = degreesFromCosine(Math.min(1, this.failedCosine));
    // Points with a higher bound than scattered ones ever allow are mostly scattered all the same, within a smooth rim.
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

  /** Opens the bisection again: first as far as its precision allows, and then, if walks have gained, with a finer one. */
  tryHarder(): void {
    if (this.openShare === 0 && this.hasGained) this.precision = WALKS.FINEST_PRECISION;
    this.openShare = 0;
  }
}

function walksAt(cosine: number): WalkSearch {
  return { kind: 'walks', cosine };
}
