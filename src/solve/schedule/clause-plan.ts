// Chooses the next angle for the SAT solver to prove unreachable. The angle drops in doubling steps until a proof
// fails, and is then bisected. After that, the search can restart with more corners (the most constrained points) and
// more work.
import { cosineOfDegrees, degreesFromCosine } from '../../task/angle.js';
import type { BestSoFar } from '../best-so-far.js';
import { DOUBT, UNITS_PER_DEGREE } from '../geometry/directions.js';
import type { Outcome, ClauseSearch } from '../threads/jobs.js';
import { CLAUSE_PLAN } from '../tuning.js';

/** This limits memory use: each corner needs one SAT variable per point, at about 50 bytes each. */
const MAX_CORNERS = 512;
/** The route search uses rounded directions, so it cannot distinguish target angles that are closer than this. */
const FINEST_PRECISION = DOUBT / UNITS_PER_DEGREE;

export class ClausePlan {
  private goal: { cosine: number; spent: number } | null = null;
  private corners: number = CLAUSE_PLAN.FIRST_CORNERS;
  private workPerGoal: number = CLAUSE_PLAN.FIRST_WORK;
  /** How far below the bound to try next, in degrees. The first, tiny step tests whether SAT can lower it at all. */
  private drop = CLAUSE_PLAN.PRECISION / 2;
  /** The largest angle that this bisection failed to refute, and whether it failed only by running out of work. */
  private failure = { cosine: 1, wasTooHard: false };
  /** The cosine of the latest angle at which the SAT search gave up for good, normally by finding a solution. */
  private allowedCosine = 1;

  constructor(private readonly best: BestSoFar) {}

  /** The angle that the bisection converged on, if the SAT problem is satisfiable there. It may be the optimum. */
  get cornerLimit(): number | null {
    const angle = degreesFromCosine(this.allowedCosine);
    const gap = this.best.upperBound - angle;
    return gap >= 0 && gap < this.precision ? angle : null;
  }

  /** Returns the next job, or null once the bisection has converged. */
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

  /** Restarts a converged bisection with a larger work limit, and with more corners unless work was what ran out. */
  tryHarder(): void {
    const { cosine, wasTooHard } = this.failure;
    const hasMoreCorners = this.corners < Math.min(MAX_CORNERS, this.best.points.length);
    if (!wasTooHard && !hasMoreCorners) return;
    if (!wasTooHard) this.corners *= 2;
    this.workPerGoal *= CLAUSE_PLAN.WORK_GROWTH;
    this.failure = { cosine: 1, wasTooHard: false };
    this.goal = { cosine: Math.min(cosine, this.best.cosine), spent: 0 };
  }

  /** The gap in degrees at which the bisection stops. It shrinks as the route nears the bound, to leave room to aim. */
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
