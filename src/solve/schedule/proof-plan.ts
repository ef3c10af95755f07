// What to prove next, and when. Attempts that fail to beat the best route earn the work that proofs may spend. That is
// shared between proving the route optimal, and lowering the bound by steps.
import { degreesFromCosine } from '../../task/angle.js';
import type { BestSoFar } from '../best-so-far.js';
import type { Outcome, Proof } from '../threads/jobs.js';
import { PROOF_PLAN } from '../tuning.js';

interface Goal {
  cosine: number;
  spent: number;
  isGivenUp: boolean;
}

const goalAt = (cosine: number): Goal => ({ cosine, spent: 0, isGivenUp: false });

export class ProofPlan {
  private credit = 0;
  private optimality = goalAt(NaN);
  private step: Goal | null = null;
  /** The highest angle whose proof took too long, and how much work was allowed for it. */
  private tooHard = 0;
  private patience: number = PROOF_PLAN.PATIENCE;
  private spentOnSteps = 0;
  private stride = Infinity;

  constructor(private readonly best: BestSoFar) {}

  grant(work: number): void {
    this.credit += work;
  }

  earn(work: number): void {
    this.credit += work * (this.isSmall ? PROOF_PLAN.SMALL_WAGE : PROOF_PLAN.WAGE);
  }

  /** Null while there is no credit. */
  next(): Proof | null {
    if (this.credit <= 0) return null;
    if (this.optimality.cosine !== this.best.cosine) this.optimality = goalAt(this.best.cosine);
    const { optimality } = this;
    const step = this.currentStep();
    const stepsPerOptimality = this.isSmall ? PROOF_PLAN.SMALL_STEP_SHARE : PROOF_PLAN.STEP_SHARE;
    // Optimality is harder than any step, so a step that was too hard speaks against it.
    const isInReach = this.isSmall || this.tooHard <= this.best.z;
    const isOptimalityDue =
      isInReach && optimality.spent <= PROOF_PLAN.HEAD_START + this.spentOnSteps / stepsPerOptimality;
    const goal = !optimality.isGivenUp && (isOptimalityDue || !step) ? optimality : step;
    return (
      goal && {
        kind: 'proof',
        cosine: goal.cosine,
        work: PROOF_PLAN.SLICE,
        keep: [optimality.cosine, step?.cosine ?? NaN],
      }
    );
  }

  record({ cosine }: Proof, { work = 0, isHopeless = false, bound }: Outcome): void {
    this.credit -= Math.max(work, PROOF_PLAN.LEAST_CHARGE);
    const goal = cosine === this.optimality.cosine ? this.optimality : this.step;
    if (goal?.cosine !== cosine) return;
    goal.spent += work;
    goal.isGivenUp = isHopeless;
    if (goal !== this.step) return;
    this.spentOnSteps += work;
    // A step that took long is near what can be proved, so the next is short.
    if (bound !== undefined) this.stride = PROOF_PLAN.STRIDE_WORK / Math.sqrt(goal.spent + 1);
  }

  private get isSmall(): boolean {
    return this.best.points.length <= PROOF_PLAN.SMALL_N;
  }

  /** A bisection between the bound and the highest angle that was too hard. When they meet, patience grows. */
  private currentStep(): Goal | null {
    const { z, upperBound, cosine, boundCosine } = this.best;
    if (this.step && this.step.cosine > boundCosine && this.step.cosine < cosine) {
      if (!this.step.isGivenUp && this.step.spent < this.patience) return this.step;
      this.tooHard = degreesFromCosine(this.step.cosine);
    }
    if (upperBound - this.tooHard < PROOF_PLAN.LEAST_STEP) {
      this.tooHard = upperBound - PROOF_PLAN.RETRY_GAP;
      this.patience *= 2;
    }
    const floor = Math.max(z, this.tooHard);
    const angle = Math.max(upperBound - this.stride, floor + Math.min(PROOF_PLAN.MAX_RISE, (upperBound - floor) / 2));
    this.step = upperBound - z < PROOF_PLAN.LEAST_GAP ? null : goalAt(Math.cos((angle * Math.PI) / 180));
    return this.step;
  }
}
