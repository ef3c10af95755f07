// Decides what each free thread does next: an attempt, or work on a bound. Attempts that gain nothing earn time for
// bounds, and searches for a bound that gain nothing spend it.
// It never looks at the clock, so the time limit only decides where the search is cut off.
import type { BestSoFar } from '../best-so-far.js';
import { MAX_EXACT_N } from '../proof/exact-search.js';
import type { Attempt, Job, Outcome } from '../threads/jobs.js';
import { ATTEMPTS, SCHEDULE } from '../tuning.js';
import { AttemptPlan } from './attempt-plan.js';
import { BoundSearch } from './bound-search.js';

export class Schedule {
  private readonly attempts: AttemptPlan;
  private readonly bounds: BoundSearch;
  /** How much work the search for bounds may still spend in vain. */
  private credit: number;

  /** `goal` is the Z at which the search will stop. */
  constructor(
    private readonly best: BestSoFar,
    goal: number,
    seed: number,
    private readonly threads: number,
  ) {
    this.attempts = new AttemptPlan(best, goal, seed);
    this.bounds = new BoundSearch(best);
    // A search for the optimum needs a bound to aim at.
    this.credit = goal >= best.upperBound ? SCHEDULE.FIRST_CREDIT * this.workOfAttempt(ATTEMPTS.STEPS) : 0;
  }

  next(stepsLeft: number, mayProve: boolean): Job {
    const { points, bound, cosine } = this.best;
    // A first attempt spares the exact search its slowest steps, and leaves a good route should time run out.
    const isWarmedUp = points.length < SCHEDULE.WARM_UP_FROM_N || this.attempts.count > 0;
    if (points.length <= MAX_EXACT_N && isWarmedUp) return { kind: 'exact', bound, achieved: cosine };
    // On a thread alone, a first route comes before any bound.
    const isRouteUnderWay = this.attempts.count > 0 || this.threads > 1;
    const isBoundDue = mayProve && isRouteUnderWay && points.length > MAX_EXACT_N && this.credit > 0;
    const search = isBoundDue ? this.bounds.next() : null;
    if (search) return search;
    const attempt = this.attempts.next(this.bounds.cornerLimit);
    return { ...attempt, steps: Math.min(attempt.steps, stepsLeft) };
  }

  /** Call it once the job's routes and bound are in `best`. */
  record(job: Job, outcome: Outcome): void {
    if (job.kind === 'attempt') {
      this.recordAttempt(job, outcome);
    } else if (job.kind !== 'exact') {
      this.bounds.record(job, outcome);
      if (outcome.bound === undefined) this.credit -= outcome.work ?? 0;
    }
  }

  private recordAttempt(job: Attempt, outcome: Outcome): void {
    this.attempts.record(job, outcome);
    const hasGained = this.best.cosine < job.cosineToBeat;
    // Lean attempts and those from the rim are expected to fail, and are followed by others.
    if (hasGained || job.guide === 'rim' || job.guide === 'lean') return;
    this.credit += this.workOfAttempt(outcome.steps);
  }

  private workOfAttempt(steps: number): number {
    return SCHEDULE.WORK_PER_STEP * steps + SCHEDULE.WORK_PER_ARC * this.best.points.length ** 2;
  }
}
