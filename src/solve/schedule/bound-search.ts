// Schedules the proofs of upper bounds on Z for `solve` and `prove`. Two methods, SAT ("clauses") and weighted walks,
// each bisect between the best route's Z and the best bound. The method that last lowered the bound goes first.
import type { BestSoFar } from '../best-so-far.js';
import type { ClauseSearch, Outcome, WalkSearch } from '../threads/jobs.js';
import { looksStructured, CLAUSE_PLAN } from '../tuning.js';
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
    this.leader = looksStructured(best) ? 'walks' : 'clauses';
  }

  /** The best Z that the most constrained points allow, if they appear to be the bottleneck. It may be the optimum. */
  get cornerLimit(): number | null {
    const doCornersCompete =
      this.leader === 'clauses' && this.best.upperBound < this.simpleBound - CLAUSE_PLAN.PRECISION;
    return doCornersCompete ? this.plans.clauses.cornerLimit : null;
  }

  /** Returns the next job, raising the effort if needed, or null if nothing is left until the route improves. */
  next(methods = METHODS): BoundJob | null {
    const job = this.firstJobOf(methods);
    if (job) return job;
    for (const method of methods) this.plans[method].tryHarder();
    return this.firstJobOf(methods);
  }

  /** Updates the plans with a job's outcome. Call it after the job's bound has been added to `best`. */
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
