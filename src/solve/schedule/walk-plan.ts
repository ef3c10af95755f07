// At which angle to look for a bound by walks next. A try takes up to a second and a half at N = 1000, so it starts where
// the answer is likeliest: at the best route, and then ever further over it. Once it has found a bound, it bisects.
import { cosineOfDegrees, degreesFromCosine } from '../../task/angle.js';
import type { BestSoFar } from '../best-so-far.js';
import type { Outcome, WalkSearch } from '../threads/jobs.js';
import { WALKS } from '../tuning.js';

export class WalkPlan {
  /** Whether walks have proved any bound. */
  hasFoundObstacle = false;
  /**
   * The cosine of the widest angle at which no bound was found. We keep the cosine, since converting it to degrees and
   * back would not give the same number.
   */
  private openCosine = Infinity;

  constructor(private readonly best: BestSoFar) {}

  next(): WalkSearch | null {
    const { cosine: routeCosine, boundCosine } = this.best;
    const isUndecided = (cosine: number) => cosine > boundCosine && cosine < this.openCosine && cosine <= routeCosine;
    const overRoute = this.anglesOverRoute().map(cosineOfDegrees);
    // A bound at the route's own angle proves it optimal, so that is asked first and last.
    const cosines = this.openCosine === Infinity ? [routeCosine, ...overRoute] : [...overRoute, routeCosine];
    const cosine = cosines.find(isUndecided);
    return cosine === undefined ? null : { kind: 'walks', cosine };
  }

  record({ cosine }: WalkSearch, { bound }: Outcome): void {
    if (bound === undefined) this.openCosine = cosine;
    else this.hasFoundObstacle = true;
  }

  /** The next angle over the best route that is worth a try, or an empty list. */
  private anglesOverRoute(): number[] {
    const { z, upperBound } = this.best;
    const low = Math.max(z, degreesFromCosine(Math.min(1, this.openCosine)));
    if (this.hasFoundObstacle) return upperBound - low > WALKS.PRECISION ? [(low + upperBound) / 2] : [];
    const rise = Math.max(WALKS.FIRST_RISE, low - z);
    return [Math.max(0, Math.min(low + rise, upperBound - WALKS.LEAST_GAIN))];
  }
}
