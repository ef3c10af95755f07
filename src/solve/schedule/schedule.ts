// Decides what each free thread does next. It never looks at the clock, so the time limit only decides where the search
// is cut off.
import { degreesFromCosine, largestCosineReaching } from '../../task/angle.js';
import type { BestSoFar } from '../best-so-far.js';
import { DIRECTION_ERROR, DOUBT, turnOfAngle, UNITS_PER_DEGREE } from '../geometry/directions.js';
import { MAX_EXACT_N } from '../proof/exact-search.js';
import { Random } from '../search/random.js';
import type { Attempt, Job, Outcome } from '../threads/jobs.js';
import { PROOF_PLAN, SCHEDULE } from '../tuning.js';
import { Ladder } from './ladder.js';
import { ProofPlan } from './proof-plan.js';

const angleOfTurn = (turn: number) => 180 - turn / UNITS_PER_DEGREE;

/** One kind of belief. It gets attempts in proportion to its favour, which follows its success. */
interface Approach {
  followsCurves: boolean;
  ladder: Ladder;
  favour: number;
  /** Its attempts, each divided by its favour at the time. */
  usage: number;
}

export class Schedule {
  private readonly random: Random;
  private readonly proofs: ProofPlan;
  private readonly approaches: Approach[];
  private attempts = 0;
  private isZ0Hopeless = false;
  private isFirstAttemptRunning = false;

  /** `goal` is the Z at which the search will stop. */
  constructor(
    private readonly best: BestSoFar,
    private readonly z0: number,
    private readonly goal: number,
    seed: number,
  ) {
    this.random = new Random(seed);
    this.proofs = new ProofPlan(best);
    // Scattered points never allow so wide an angle, so a bound over it suggests curves.
    const mayBeCurves = this.summit > 180 - SCHEDULE.SCATTERED_TURN * this.turnScale;
    this.approaches = [
      {
        followsCurves: true,
        ladder: new Ladder(),
        favour: mayBeCurves ? 1 : SCHEDULE.LEAST_FAVOUR,
        usage: mayBeCurves ? 0 : SCHEDULE.CURVES_WAIT,
      },
      { followsCurves: false, ladder: new Ladder(), favour: 1, usage: 0 },
    ];
  }

  next(stepsLeft: number, mayProve: boolean): Job {
    const { points, boundCosine, cosine } = this.best;
    // A first attempt spares the exact search its slowest steps, and leaves a good route should time run out.
    const isWarmedUp = points.length < SCHEDULE.WARM_UP_FROM_N || this.attempts > 0;
    if (points.length <= MAX_EXACT_N && isWarmedUp) return { kind: 'exact', bound: boundCosine, achieved: cosine };
    const job = (mayProve ? this.proofs.next() : null) ?? this.nextAttempt();
    return job.kind === 'attempt' ? { ...job, steps: Math.min(job.steps, stepsLeft) } : job;
  }

  /** Call it once the job's routes are in `best`. */
  record(job: Job, outcome: Outcome): void {
    if (job.kind === 'proof') this.proofs.record(job, outcome);
    if (job.kind !== 'attempt') return;

    const { z, points } = this.best;
    const target = angleOfTurn(job.targetTurn);
    const isMet = outcome.hasImproved === true && turnOfAngle(z) <= job.targetTurn + DOUBT;
    if (job.style === 'quick') {
      this.isFirstAttemptRunning = false;
      // Where a few corners hold the route down, the first attempt often ends at the optimum.
      if (!isMet) this.proofs.grant(PROOF_PLAN.SLICE);
      return;
    }

    const approach = this.approaches[job.followsCurves ? 0 : 1];
    const decay = job.followsCurves ? SCHEDULE.CURVES_DECAY : outcome.steps > 0 ? SCHEDULE.FAVOUR_DECAY : 1;
    approach.favour = outcome.hasImproved ? 1 : Math.max(SCHEDULE.LEAST_FAVOUR, approach.favour * decay);
    if (isMet) return;
    if (target > z - SCHEDULE.MIN_GAP) approach.ladder.recordFailure(target);
    if (outcome.isHopeless && job.followsCurves && job.targetTurn >= this.turnFor(this.z0)) this.isZ0Hopeless = true;
    if (z - degreesFromCosine(job.cosineToBeat) < SCHEDULE.LEAST_GAIN) {
      this.proofs.earn(SCHEDULE.WORK_PER_STEP * outcome.steps + SCHEDULE.WORK_PER_ARC * points.length ** 2);
    }
  }

  private get summit(): number {
    return Math.min(this.best.upperBound, this.goal);
  }

  /** The turns that scattered points need shrink like this. */
  private get turnScale(): number {
    return this.best.points.length ** SCHEDULE.TURN_POWER;
  }

  /** The bound itself must pass the rounded test, while any other target must be passed for certain. */
  private turnFor(angle: number): number {
    return Math.max(0, turnOfAngle(angle) + (angle === this.best.upperBound ? DIRECTION_ERROR : -DIRECTION_ERROR));
  }

  /** Beliefs find a curve best at just the angle that it allows, and whoever chose Z0 may have known that. */
  private targetOf({ followsCurves, ladder }: Approach): number {
    const { z, upperBound } = this.best;
    const isZ0Due =
      followsCurves && !this.isZ0Hopeless && z < this.z0 && this.z0 <= upperBound && ladder.attempts % 2 === 0;
    // Until the first attempt ends, z is far too low to aim by, and low targets are the slowest.
    const maxDrop = this.isFirstAttemptRunning ? SCHEDULE.EARLY_DROP : Infinity;
    if (!isZ0Due) return ladder.nextTarget(z, this.summit, maxDrop);
    ladder.attempts++;
    return this.z0;
  }

  private nextAttempt(): Attempt {
    const { points, order, z, cosine, boundCosine } = this.best;
    const common = {
      kind: 'attempt',
      best: order,
      seed: this.random.bits(),
      finalTurn: this.turnFor(this.summit),
      cosineToBeat: cosine,
      finalCosine: Math.max(boundCosine, this.goal < 180 ? largestCosineReaching(this.goal) : -1),
    } as const;
    const firstTarget = Math.min(this.summit, 180 - SCHEDULE.FIRST_TURN * this.turnScale);
    if (this.attempts++ === 0 && z < firstTarget) {
      this.isFirstAttemptRunning = true;
      return {
        ...common,
        style: 'quick',
        followsCurves: false,
        targetTurn: this.turnFor(firstTarget),
        stride: Math.round(SCHEDULE.FIRST_STRIDE * UNITS_PER_DEGREE),
        steps: SCHEDULE.FIRST_STEPS_PER_POINT * points.length,
        fullGainUpTo: Infinity,
        rate: SCHEDULE.RATE,
        skipIfHopeless: false,
      };
    }

    const approach = this.approaches.reduce((a, b) => (b.usage < a.usage ? b : a));
    approach.usage += 1 / approach.favour;
    const target = this.targetOf(approach);
    const { effort, attempts } = approach.ladder;
    const isNear = target - z <= SCHEDULE.NEAR;
    return {
      ...common,
      style: isNear && attempts % SCHEDULE.POLISH_EVERY === 0 ? 'polish' : 'fresh',
      followsCurves: approach.followsCurves,
      targetTurn: this.turnFor(target),
      stride: Math.round(SCHEDULE.STRIDE * UNITS_PER_DEGREE),
      steps: Math.round(SCHEDULE.STEPS * effort),
      fullGainUpTo: SCHEDULE.FULL_GAIN_UP_TO,
      rate: SCHEDULE.RATE / Math.sqrt(effort),
      skipIfHopeless: !isNear,
    };
  }
}
