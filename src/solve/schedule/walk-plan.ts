// At which angle to look for a bound by walks next. A try takes up to a second and a half at N = 1000, so it starts where
// the answer is likeliest: at the best route, and then ever further over it. Once it has found a bound, it bisects.
import { cosineOfDegrees, degreesFromCosine } from '../../task/angle.js';
import type { BestSoFar } from '../best-so-far.js';
import type { Outcome, WalkSearch } from '../threads/jobs.js';
import { WALKS, scatteredLimitOf } from '../tuning.js';

export class WalkPlan {
  /** Whether walks have proved any bound. */
  hasFoundObstacle = false;
  /**
   * The cosine of the widest angle at which no bound was found. We keep the cosine, since converting it to degrees and
   * back would not give the same number.
   */
  private openCosine = Infinity;
  private isRouteTried = false;

  constructor(private readonly best: BestSoFar) {}

  /**
   * A try that needs no good route. Where the simple bound is higher than scattered points ever allow, the points are
   * mostly scattered all the same within a smooth rim, and walks take the bound down to that angle at once.
   */
  first(): WalkSearch | null {
    const { points, z, upperBound } = this.best;
    const angle = Math.max(scatteredLimitOf(points.length), z + WALKS.FIRST_RISE);
    return angle < upperBound - WALKS.LEAST_GAIN ? { kind: 'walks', cosine: cosineOfDegrees(angle) } : null;
  }

  next(): WalkSearch | null {
    const { cosine: routeCosine, boundCosine } = this.best;
    const isUndecided = (cosine: number) => cosine > boundCosine && cosine < this.openCosine && cosine <= routeCosine;
    const overRoute = this.anglesOverRoute().map(cosineOfDegrees);
    // A bound at the route's own angle proves it optimal, so that is asked first and last. But once a bound is
    // near, the bisection gets there soon enough, and lowers the bound on its way.
    const isNear = this.hasFoundObstacle && this.best.upperBound - this.best.z < 2 * WALKS.FIRST_RISE;
    const cosines = this.isRouteTried || isNear ? [...overRoute, routeCosine] : [routeCosine, ...overRoute];
    const cosine = cosines.find(isUndecided);
    return cosine === undefined ? null : { kind: 'walks', cosine, isAtRoute: cosine === routeCosine };
  }

  record({ cosine, isAtRoute = false }: WalkSearch, { bound }: Outcome): void {
    this.isRouteTried ||= isAtRoute;
    if (bound === undefined) this.openCosine = cosine;
    else this.hasFoundObstacle = true;
  }

  /** The next angle over the best route that is worth a try, or an empty list. */
  private anglesOverRoute(): number[] {
    const { z, upperBound } = this.best;
    const low = Math.max(z, degreesFromCosine(Math.min(1, this.openCosine)));
    if (this.hasFoundObstacle) {
      // Without a good route the middle is far too low, so the steps down start small, and double.
      const step = Math.max(WALKS.FIRST_RISE, scatteredLimitOf(this.best.points.length) - upperBound);
      return upperBound - low > WALKS.PRECISION ? [Math.max((low + upperBound) / 2, upperBound - step)] : [];
    }
    const rise = Math.max(WALKS.FIRST_RISE, low - z);
    return [Math.max(0, Math.min(low + rise, upperBound - WALKS.LEAST_GAIN))];
  }
}
