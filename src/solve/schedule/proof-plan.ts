// What to prove next by clauses: that the best route is optimal, or else a lower bound, by a bisection between the bound and
// the widest angle that has failed. When the bisection closes on an angle that was only too hard, it starts again with more work.
import { cosineOfDegrees, degreesFromCosine } from '../../task/angle.js';
import type { BestSoFar } from '../best-so-far.js';
import type { Outcome, Proof } from '../threads/jobs.js';
import { PROOF_PLAN } from '../tuning.js';

const angleOf = (cosine: number) => degreesFromCosine(Math.min(1, cosine));

export class ProofPlan {
  private goal: { cosine: number; spent: number } | null = null;
  /** Of the widest angle that no work will refute, and of the widest that took more than `workPerGoal`. */
  private hopelessCosine = Infinity;
  private tooHardCosine = Infinity;
  private workPerGoal: number = PROOF_PLAN.FIRST_WORK_PER_GOAL;

  constructor(private readonly best: BestSoFar) {}

  /** Null when nothing is left to try. */
  next(): Proof | null {
    if (this.goal === null || !this.isOpen(this.goal.cosine)) {
      const cosine = this.nextCosine();
      this.goal = cosine === null ? null : { cosine, spent: 0 };
    }
    return this.goal && { kind: 'proof', cosine: this.goal.cosine, work: PROOF_PLAN.WORK_PER_JOB, keep: [] };
  }

  record({ cosine }: Proof, { work = 0, isHopeless }: Outcome): void {
    if (isHopeless) this.hopelessCosine = Math.min(this.hopelessCosine, cosine);
    if (this.goal?.cosine !== cosine) return;
    this.goal.spent += work;
    if (this.goal.spent >= this.workPerGoal && this.isOpen(cosine)) this.tooHardCosine = cosine;
  }

  private isOpen(cosine: number): boolean {
    const { best, hopelessCosine, tooHardCosine } = this;
    return cosine > best.boundCosine && cosine <= best.cosine && cosine < Math.min(hopelessCosine, tooHardCosine);
  }

  private nextCosine(): number | null {
    const { cosine, upperBound } = this.best;
    if (upperBound - angleOf(this.tooHardCosine) < PROOF_PLAN.RETRY_WITHIN) {
      this.tooHardCosine = Infinity;
      this.workPerGoal *= PROOF_PLAN.WORK_GROWTH;
    }
    if (this.isOpen(cosine)) return cosine;
    const low = angleOf(Math.min(this.hopelessCosine, this.tooHardCosine));
    return upperBound - low < PROOF_PLAN.PRECISION ? null : cosineOfDegrees((low + upperBound) / 2);
  }
}
