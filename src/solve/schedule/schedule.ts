// Decides whether a free thread searches for a better route or for a lower upper bound. Failed route searches earn
// credit for bound searches, and failed bound searches spend it. The schedule never reads the clock, so the time limit
// only decides where the search is cut off.
import type { BestSoFar } from '../best-so-far.js';
import { MAX_EXACT_N } from '../proof/exact-search.js';
import type { Attempt, Job, Outcome } from '../threads/jobs.js';
import { ATTEMPTS, SCHEDULE } from '../tuning.js';
import { AttemptPlan } from './attempt-plan.js';
import { BoundSearch } from './bound-search.js';

export class Schedule {
  private readonly attempts: AttemptPlan;
  private readonly bounds: BoundSearch;
  /** How much more work may be spent on bound searches that fail. */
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
    // A search for the optimum starts with credit, because it needs a good upper bound to aim at.
    this.credit = goal >= best.upperBound ? SCHEDULE.FIRST_CREDIT * this.workOfAttempt(ATTEMPTS.STEPS) : 0;
  }

  next(stepsLeft: number, mayProve: boolean): Job {
    const { points, bound, cosine } = this.best;
    // One heuristic attempt before the exact search narrows its range, and leaves a good route if time runs out.
    const isWarmedUp = points.length < SCHEDULE.WARM_UP_FROM_N || this.attempts.count > 0;
    if (points.length <= MAX_EXACT_N && isWarmedUp) return { kind: 'exact', bound, achieved: cosine };
    // With a single thread, one route search runs before any search for a bound.
    const isRouteUnderWay = this.attempts.count > 0 || this.threads > 1;
    const isBoundDue = mayProve && isRouteUnderWay && points.length > MAX_EXACT_N && this.credit > 0;
    const search = isBoundDue ? this.bounds.next() : null;
    if (search) return search;
    const attempt = this.attempts.next(this.bounds.cornerLimit);
    return { ...attempt, steps: Math.min(attempt.steps, stepsLeft) };
  }

  /** Updates the schedule with a job's outcome. Call it after the job's routes and bound have been added to `best`. */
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
    // `lean` and `rim` attempts are expected to fail often, so their failures earn no credit for bound searches.
    if (hasGained || job.guide === 'rim' || job.guide === 'lean') return;
    this.credit += this.workOfAttempt(outcome.steps);
  }

  private workOfAttempt(steps: number): number {
    return SCHEDULE.WORK_PER_STEP * steps + SCHEDULE.WORK_PER_ARC * this.best.points.length ** 2;
  }
}
