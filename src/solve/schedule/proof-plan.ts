// What to prove next by prices. The work is shared between proving the best route optimal, and lowering the bound by a
// step: a bisection between the bound and the widest angle whose proof took too long.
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
  private optimality: Goal | null = null;
  private step: Goal | null = null;
  private tooHard = 0;
  private workPerStep: number = PROOF_PLAN.WORK_PER_STEP;
  private spentOnSteps = 0;

  constructor(private readonly best: BestSoFar) {}

  /** Null when nothing is left to try. */
  next(): Proof | null {
    const optimality = (this.optimality =
      this.optimality?.cosine === this.best.cosine ? this.optimality : goalAt(this.best.cosine));
    const step = (this.step = this.currentStep());
    const stepShare =
      this.best.points.length <= PROOF_PLAN.SMALL_N ? PROOF_PLAN.SMALL_STEP_SHARE : PROOF_PLAN.STEP_SHARE;
    const isOptimalityDue = step === null || optimality.spent * stepShare <= this.spentOnSteps;
    const goal = isOptimalityDue && !optimality.isGivenUp ? optimality : step;
    const keep = step ? [optimality.cosine, step.cosine] : [optimality.cosine];
    return goal && { kind: 'proof', cosine: goal.cosine, work: PROOF_PLAN.WORK_PER_JOB, keep };
  }

  record({ cosine }: Proof, { work = 0, isHopeless = false }: Outcome): void {
    const goal = [this.optimality, this.step].find((one) => one?.cosine === cosine);
    if (!goal) return;
    goal.spent += work;
    goal.isGivenUp = isHopeless;
    if (goal === this.step) this.spentOnSteps += work;
  }

  private currentStep(): Goal | null {
    const { z, upperBound, cosine, boundCosine } = this.best;
    if (this.step && this.step.cosine > boundCosine && this.step.cosine < cosine) {
      if (!this.step.isGivenUp && this.step.spent < this.workPerStep) return this.step;
      this.tooHard = degreesFromCosine(this.step.cosine);
    }
    // The bisection has closed, so it starts again with more work for each step.
    if (upperBound - this.tooHard < PROOF_PLAN.CLOSED_WIDTH) {
      this.tooHard = upperBound - PROOF_PLAN.REOPENED_WIDTH;
      this.workPerStep *= 2;
    }
    const angle = (Math.max(z, this.tooHard) + upperBound) / 2;
    return upperBound - z < PROOF_PLAN.LEAST_GAP ? null : goalAt(Math.cos((angle * Math.PI) / 180));
  }
}
