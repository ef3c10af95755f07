// Decides what each free thread does next: an attempt, or work on a bound. Bounds get time as attempts gain nothing.
// It never looks at the clock, so the time limit only decides where the search is cut off.
import type { BestSoFar } from '../best-so-far.js';
import { MAX_EXACT_N } from '../proof/exact-search.js';
import type { Attempt, Job, Outcome } from '../threads/jobs.js';
import { ATTEMPTS, PROOF_PLAN, SCHEDULE } from '../tuning.js';
import { AttemptPlan } from './attempt-plan.js';
import { ProofPlan } from './proof-plan.js';
import { WalkPlan } from './walk-plan.js';

export class Schedule {
  private readonly attempts: AttemptPlan;
  private readonly walks: WalkPlan;
  private readonly proofs: ProofPlan;
  private readonly simpleBound: number;
  /** The work that proofs by clauses may spend. */
  private proofBudget = 0;
  private areWalksDue = false;
  /** Whether the search is for the optimum, and has not yet tried the cheap bound. */
  private isFirstWalkDue: boolean;

  /** `goal` is the Z at which the search will stop. */
  constructor(
    private readonly best: BestSoFar,
    goal: number,
    seed: number,
    private readonly threads: number,
  ) {
    this.attempts = new AttemptPlan(best, goal, seed);
    this.walks = new WalkPlan(best);
    this.proofs = new ProofPlan(best);
    this.simpleBound = best.upperBound;
    this.isFirstWalkDue = goal >= best.upperBound;
    // On scattered points, the clauses soon find the angle that attempts from the rim should aim at.
    const needsCornerLimit = goal >= best.upperBound && !this.attempts.looksDrawn;
    if (needsCornerLimit) this.proofBudget = SCHEDULE.FIRST_PROOF_BUDGET * this.workOfAttempt(ATTEMPTS.STEPS);
  }

  next(stepsLeft: number, mayProve: boolean): Job {
    const { points, bound, cosine } = this.best;
    // A first attempt spares the exact search its slowest steps, and leaves a good route should time run out.
    const isWarmedUp = points.length < SCHEDULE.WARM_UP_FROM_N || this.attempts.count > 0;
    if (points.length <= MAX_EXACT_N && isWarmedUp) return { kind: 'exact', bound, achieved: cosine };
    // On a thread alone, a first route comes before any bound.
    const isRouteUnderWay = this.attempts.count > 0 || this.threads > 1;
    const proof = mayProve && isRouteUnderWay && points.length > MAX_EXACT_N ? this.nextProof() : null;
    if (proof) return proof;
    const attempt = this.attempts.next(this.doCornersCompete ? this.proofs.cornerLimit : null);
    return { ...attempt, steps: Math.min(attempt.steps, stepsLeft) };
  }

  /** Call it once the job's routes and bound are in `best`. */
  record(job: Job, outcome: Outcome): void {
    if (job.kind === 'attempt') {
      this.recordAttempt(job, outcome);
    } else if (job.kind === 'proof') {
      this.proofs.record(job, outcome);
      this.proofBudget -= outcome.work ?? 0;
    } else if (job.kind === 'walks') {
      this.walks.record(job, outcome);
      // Walks go on until they have a bound to show, and while they lower it. After that, each step waits for another
      // attempt that gains nothing.
      this.areWalksDue &&= !this.walks.hasFoundObstacle || outcome.bound !== undefined;
    }
  }

  /**
   * Whether the clauses have lowered the bound, because corners need the same neighbours. Only then can an attempt from
   * the rim help.
   */
  private get doCornersCompete(): boolean {
    return this.best.upperBound < this.simpleBound - PROOF_PLAN.PRECISION && !this.walks.hasFoundObstacle;
  }

  private nextProof(): Job | null {
    const first = this.isFirstWalkDue ? this.walks.first() : null;
    this.isFirstWalkDue = false;
    if (first) return first;
    const walk = this.walks.next();
    this.areWalksDue &&= walk !== null;
    if (this.areWalksDue) return walk;
    // On drawn patterns, clauses rarely find as tight a bound as walks do.
    if (walk && this.attempts.looksDrawn) return null;
    return this.proofBudget > 0 ? this.proofs.next() : null;
  }

  private recordAttempt(job: Attempt, outcome: Outcome): void {
    this.attempts.record(job, outcome);
    const hasGained = this.best.cosine < job.cosineToBeat;
    // Lean attempts and those from the rim are expected to fail, and are followed by others.
    if (hasGained || job.guide === 'rim' || job.guide === 'lean') return;
    this.proofBudget += this.workOfAttempt(outcome.steps);
    this.proofs.tryHarder();
    this.areWalksDue ||= outcome.steps > 0;
  }

  private workOfAttempt(steps: number): number {
    return SCHEDULE.WORK_PER_STEP * steps + SCHEDULE.WORK_PER_ARC * this.best.points.length ** 2;
  }
}
