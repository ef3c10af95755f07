// What to prove next by clauses. The bound drops by ever larger steps, down to the best route, until an angle fails. Then
// it bisects. Once that has closed, it can start again with more corners and more work.
import { cosineOfDegrees, degreesFromCosine } from '../../task/angle.js';
import type { BestSoFar } from '../best-so-far.js';
import { DOUBT, UNITS_PER_DEGREE } from '../geometry/directions.js';
import type { Outcome, ClauseSearch } from '../threads/jobs.js';
import { CLAUSE_PLAN } from '../tuning.js';

/** Each corner has a variable for every point, and about 50 bytes for each of those. */
const MAX_CORNERS = 512;
/** An attempt cannot tell two targets apart that differ by less than this. */
const FINEST_PRECISION = DOUBT / UNITS_PER_DEGREE;

export class ClausePlan {
  private goal: { cosine: number; spent: number } | null = null;
  private corners: number = CLAUSE_PLAN.FIRST_CORNERS;
  private workPerGoal: number = CLAUSE_PLAN.FIRST_WORK;
  /** The first step only asks whether the clauses can lower the bound at all. */
  private drop = CLAUSE_PLAN.PRECISION / 2;
  /** The widest angle that has failed in this bisection, and whether that was only for lack of work. */
  private failure = { cosine: 1, wasTooHard: false };
  /** The cosine of the last angle that the corners were found to allow. */
  private allowedCosine = 1;

  constructor(private readonly best: BestSoFar) {}

  /** Once a bisection has closed on an angle that the corners allow, that angle. It may well be the optimum. */
  get cornerLimit(): number | null {
    const angle = degreesFromCosine(this.allowedCosine);
    const gap = this.best.upperBound - angle;
    return gap >= 0 && gap < this.precision ? angle : null;
  }

  /** The next job, or null once the bisection has closed. */
  next(): ClauseSearch | null {
    if (this.goal === null || !this.isOpen(this.goal.cosine)) {
      const cosine = this.nextCosine();
      this.goal = cosine === null ? null : { cosine, spent: 0 };
    }
    const { goal, corners } = this;
    return goal && { kind: 'clauses', cosine: goal.cosine, corners, work: CLAUSE_PLAN.WORK_PER_JOB };
  }

  record({ cosine }: ClauseSearch, { work = 0, isHopeless = false, bound }: Outcome): void {
    if (this.goal?.cosine !== cosine) return;
    this.goal.spent += work;
    if (isHopeless) this.allowedCosine = cosine;
    if (bound !== undefined) this.drop = Math.max(CLAUSE_PLAN.FIRST_DROP, 2 * this.drop);
    else if (isHopeless || this.goal.spent >= this.workPerGoal) this.failure = { cosine, wasTooHard: !isHopeless };
  }

  /** Starts a bisection that has closed again, with whatever the last failure lacked. */
  tryHarder(): void {
    const { cosine, wasTooHard } = this.failure;
    const hasMoreCorners = this.corners < Math.min(MAX_CORNERS, this.best.points.length);
    if (!wasTooHard && !hasMoreCorners) return;
    if (!wasTooHard) this.corners *= 2;
    this.workPerGoal *= CLAUSE_PLAN.WORK_GROWTH;
    this.failure = { cosine: 1, wasTooHard: false };
    this.goal = { cosine: Math.min(cosine, this.best.cosine), spent: 0 };
  }

  /**
   * How near the bisection must come. It is finer once the route is near the bound, or there would be no angle between
   * them to aim at.
   */
  private get precision(): number {
    const { z, upperBound } = this.best;
    return Math.max(FINEST_PRECISION, Math.min(CLAUSE_PLAN.PRECISION, (upperBound - z) / 4));
  }

  private isOpen(cosine: number): boolean {
    return cosine > this.best.boundCosine && cosine <= this.best.cosine && cosine < this.failure.cosine;
  }

  private nextCosine(): number | null {
    const { z, cosine, upperBound } = this.best;
    if (z >= upperBound) return null;
    const dropped = upperBound - this.drop;
    if (this.isOpen(cosine)) return dropped <= z ? cosine : cosineOfDegrees(dropped);
    const gap = upperBound - degreesFromCosine(this.failure.cosine);
    const precision = this.failure.wasTooHard ? CLAUSE_PLAN.COARSE_PRECISION : this.precision;
    return gap < precision ? null : cosineOfDegrees(upperBound - Math.min(this.drop, gap / 2));
  }
}
