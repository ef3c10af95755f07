// The one search for bounds, behind `solve` and `prove`. It has two methods, and each bisects between the best route and
// the best bound. The method that has lowered the bound last goes first. Once both have closed, both try harder.
import type { BestSoFar } from '../best-so-far.js';
import type { ClauseSearch, Outcome, WalkSearch } from '../threads/jobs.js';
import { looksDrawn, CLAUSE_PLAN } from '../tuning.js';
import { ClausePlan } from './clause-plan.js';
import { WalkPlan } from './walk-plan.js';

export type BoundJob = WalkSearch | ClauseSearch;
export type Method = BoundJob['kind'];
export const METHODS: readonly Method[] = ['clauses', 'walks'];

export class BoundSearch {
  private readonly plans: { clauses: ClausePlan; walks: WalkPlan };
  private readonly simpleBound: number;
  private leader: Method;

  constructor(private readonly best: BestSoFar) {
    this.plans = { clauses: new ClausePlan(best), walks: new WalkPlan(best) };
    this.simpleBound = best.upperBound;
    this.leader = looksDrawn(best) ? 'walks' : 'clauses';
  }

  /** The widest angle that the corners allow, if it is they that hold the route down. It may well be the optimum. */
  get cornerLimit(): number | null {
    const doCornersCompete =
      this.leader === 'clauses' && this.best.upperBound < this.simpleBound - CLAUSE_PLAN.PRECISION;
    return doCornersCompete ? this.plans.clauses.cornerLimit : null;
  }

  /** Null when these methods have nothing left to try, until there is a better route. */
  next(methods = METHODS): BoundJob | null {
    const job = this.firstJobOf(methods);
    if (job) return job;
    for (const method of methods) this.plans[method].tryHarder();
    return this.firstJobOf(methods);
  }

  /** Call it once the job's bound is in `best`. */
  record(job: BoundJob, outcome: Outcome): void {
    if (job.kind === 'walks') this.plans.walks.record(job, outcome);
    else this.plans.clauses.record(job, outcome);
    if (outcome.bound !== undefined) this.leader = job.kind;
  }

  private firstJobOf(methods: readonly Method[]): BoundJob | null {
    const leaderFirst = methods[0] === this.leader ? methods : methods.toReversed();
    let job = null;
    for (const method of leaderFirst) job ??= this.plans[method].next();
    return job;
  }
}
