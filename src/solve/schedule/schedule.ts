// Decides what each free thread does next: an attempt, a walk bound or a proof by prices. It never looks at the clock,
// so the time limit only decides where the search is cut off.
import type { BestSoFar } from '../best-so-far.js';
import { MAX_EXACT_N } from '../proof/exact-search.js';
import { MAX_N_ALL_CORNERS } from '../proof/prover.js';
import type { Attempt, Job, Outcome } from '../threads/jobs.js';
import { PROOF_PLAN, SCHEDULE } from '../tuning.js';
import { AttemptPlan } from './attempt-plan.js';
import { ProofPlan } from './proof-plan.js';
import { WalkPlan } from './walk-plan.js';

export class Schedule {
  private readonly attempts: AttemptPlan;
  private readonly walks: WalkPlan;
  private readonly proofs: ProofPlan;
  /** The work that proofs by prices may spend. Attempts that gain nothing add to it. */
  private proofBudget = 0;
  /** Walks follow each job on prices, for as long as they have anything to try. */
  private areWalksDue: boolean;

  /** `goal` is the Z at which the search will stop. */
  constructor(
    private readonly best: BestSoFar,
    z0: number,
    goal: number,
    seed: number,
    private readonly threads: number,
  ) {
    this.attempts = new AttemptPlan(best, z0, goal, seed);
    this.walks = new WalkPlan(best);
    this.proofs = new ProofPlan(best);
    // On drawn patterns the simple bound is far too high to aim by.
    this.areWalksDue = this.attempts.looksDrawn && goal >= best.upperBound;
  }

  next(stepsLeft: number, mayProve: boolean): Job {
    const { points, boundCosine, cosine } = this.best;
    // A first attempt spares the exact search its slowest steps, and leaves a good route should time run out.
    const isWarmedUp = points.length < SCHEDULE.WARM_UP_FROM_N || this.attempts.count > 0;
    if (points.length <= MAX_EXACT_N && isWarmedUp) return { kind: 'exact', bound: boundCosine, achieved: cosine };
    // On a thread alone, a first route comes before any bound.
    const proof =
      mayProve && (this.attempts.count > 0 || this.threads > 1) && points.length > MAX_EXACT_N
        ? this.nextProof()
        : null;
    if (proof) return proof;
    const attempt = this.attempts.next(this.walks.likelyBound);
    return { ...attempt, steps: Math.min(attempt.steps, stepsLeft) };
  }

  /** Call it once the job's routes and bound are in `best`. */
  record(job: Job, outcome: Outcome): void {
    if (job.kind === 'attempt') this.recordAttempt(job, outcome);
    else if (job.kind === 'proof') {
      this.proofs.record(job, outcome);
      this.areWalksDue = true;
      this.proofBudget -= Math.max(outcome.work ?? 0, PROOF_PLAN.LEAST_CHARGE);
    } else if (job.kind !== 'exact') this.walks.record(job, outcome);
  }

  private nextProof(): Job | null {
    const walk = this.areWalksDue ? this.walks.next() : null;
    this.areWalksDue = walk !== null;
    return walk ?? (this.proofBudget > 0 ? this.proofs.next() : null);
  }

  private recordAttempt(job: Attempt, outcome: Outcome): void {
    const { cosine, points } = this.best;
    this.attempts.record(job, outcome);
    // Where a few corners hold the route down, the first attempt often ends at the optimum.
    if (job.style === 'quick' && !this.attempts.looksDrawn && !this.attempts.hasReached(job))
      this.proofBudget += PROOF_PLAN.WORK_PER_JOB;
    if (job.style === 'quick' || cosine < job.cosineToBeat) return;
    const work = SCHEDULE.WORK_PER_STEP * outcome.steps + SCHEDULE.WORK_PER_ARC * points.length ** 2;
    this.proofBudget += work * this.proofShare();
  }

  private proofShare(): number {
    const n = this.best.points.length;
    if (n <= PROOF_PLAN.SMALL_N) return PROOF_PLAN.SMALL_BUDGET;
    return n > MAX_N_ALL_CORNERS && this.walks.hasFoundObstacle ? PROOF_PLAN.BUDGET_AFTER_WALKS : 1;
  }
}
