// Decides what each free thread does next: an attempt, a walk bound or a proof by clauses. It never looks at the clock,
// so the time limit only decides where the search is cut off.
import type { BestSoFar } from '../best-so-far.js';
import { MAX_EXACT_N } from '../proof/exact-search.js';
import type { Attempt, Job, Outcome } from '../threads/jobs.js';
import { ATTEMPTS, SCHEDULE } from '../tuning.js';
import { AttemptPlan } from './attempt-plan.js';
import { ProofPlan } from './proof-plan.js';
import { WalkPlan } from './walk-plan.js';

export class Schedule {
  private readonly attempts: AttemptPlan;
  private readonly walks: WalkPlan;
  private readonly proofs: ProofPlan;
  /** The work that proofs by clauses may spend. Attempts that gain nothing add to it. */
  private proofBudget = 0;
  /** Walks are slow, and seldom help on scattered points. There they wait for an attempt that gains nothing. */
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
    const isMaximizing = goal >= best.upperBound;
    if (isMaximizing) this.proofBudget = SCHEDULE.FIRST_PROOF_BUDGET * this.workOfAttempt(ATTEMPTS.STEPS);
    // On drawn patterns the simple bound is far too high to aim by.
    this.areWalksDue = this.attempts.looksDrawn && isMaximizing;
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
    // An obstacle that walks find is not one of corners.
    const cornerLimit = this.walks.hasFoundObstacle ? null : this.proofs.cornerLimit;
    const attempt = this.attempts.next(this.walks.likelyBound, cornerLimit);
    return { ...attempt, steps: Math.min(attempt.steps, stepsLeft) };
  }

  /** Call it once the job's routes and bound are in `best`. */
  record(job: Job, outcome: Outcome): void {
    if (job.kind === 'attempt') this.recordAttempt(job, outcome);
    else if (job.kind === 'proof') {
      this.proofs.record(job, outcome);
      this.proofBudget -= (outcome.work ?? 0) / this.proofShare();
    } else if (job.kind !== 'exact') this.walks.record(job, outcome);
  }

  private nextProof(): Job | null {
    const walk = this.areWalksDue ? this.walks.next() : null;
    this.areWalksDue = walk !== null;
    return walk ?? (this.proofBudget > 0 ? this.proofs.next() : null);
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

  private proofShare(): number {
    if (this.best.points.length <= SCHEDULE.SMALL_N) return SCHEDULE.SMALL_PROOF_SHARE;
    return this.walks.hasFoundObstacle ? SCHEDULE.PROOF_SHARE_AFTER_WALKS : 1;
  }
}
