// Which attempt to make next, and at what target. Each kind gets turns in proportion to its recent success.
import { largestCosineReaching } from '../../task/angle.js';
import type { BestSoFar } from '../best-so-far.js';
import { DIRECTION_ERROR, DOUBT, turnOfAngle, UNITS_PER_DEGREE } from '../geometry/directions.js';
import { Random } from '../search/random.js';
import type { Attempt, Outcome } from '../threads/jobs.js';
import { ATTEMPTS, TARGETS } from '../tuning.js';
import { TargetRange } from './target-range.js';

const angleOfTurn = (turn: number) => 180 - turn / UNITS_PER_DEGREE;

class Kind {
  readonly targets = new TargetRange();
  /** 1 after a success, and less with each failure. */
  weight = 1;
  /** Its attempts, each divided by its weight after it. The kind with the least is next. */
  turnsUsed = 0;

  constructor(readonly decay: number) {}
}

export class AttemptPlan {
  count = 0;
  /** Whether the simple bound is higher than scattered points ever allow. */
  readonly looksDrawn: boolean;
  private readonly random: Random;
  private readonly curves = new Kind(ATTEMPTS.SIDE_DECAY);
  private readonly scattered = new Kind(ATTEMPTS.DECAY);
  private readonly polish = new Kind(ATTEMPTS.SIDE_DECAY);
  private isBestOnCurves = false;
  private hasTriedLimit = false;
  private hasTriedZ0 = false;

  /** `goal` is the Z at which the search will stop. */
  constructor(
    private readonly best: BestSoFar,
    private readonly z0: number,
    private readonly goal: number,
    seed: number,
  ) {
    this.random = new Random(seed);
    this.looksDrawn = Math.min(best.upperBound, goal) > this.angleFor(ATTEMPTS.SCATTERED_TURN);
    this.polish.turnsUsed = ATTEMPTS.POLISH_WAIT;
    // On scattered points these two rarely gain anything.
    for (const kind of this.looksDrawn ? [] : [this.curves, this.polish])
      [kind.weight, kind.turnsUsed] = [ATTEMPTS.LEAST_WEIGHT, ATTEMPTS.SIDE_WAIT];
  }

  /** No target is over `likelyBound`. */
  next(likelyBound: number): Attempt {
    const { points, order, z, cosine, boundCosine } = this.best;
    const limit = Math.min(likelyBound, this.goal);
    const common = {
      kind: 'attempt',
      best: order,
      seed: this.random.bits(),
      finalTurn: this.turnFor(limit),
      cosineToBeat: cosine,
      finalCosine: Math.max(boundCosine, this.goal < 180 ? largestCosineReaching(this.goal) : -1),
    } as const;
    const firstTarget = Math.min(limit, this.angleFor(ATTEMPTS.QUICK_TURN));
    if (this.count++ === 0 && z < firstTarget) {
      return {
        ...common,
        style: 'quick',
        followsCurves: false,
        targetTurn: this.turnFor(firstTarget),
        stride: Math.round(ATTEMPTS.QUICK_STRIDE * UNITS_PER_DEGREE),
        steps: ATTEMPTS.QUICK_STEPS_PER_POINT * points.length,
        sweeps: 0,
        skipIfHopeless: false,
      };
    }

    const kind = [this.curves, this.scattered, this.polish].reduce((a, b) => (b.turnsUsed < a.turnsUsed ? b : a));
    kind.turnsUsed++;
    const target = this.targetOf(kind, limit);
    const { effort } = kind.targets;
    return {
      ...common,
      style: kind === this.polish ? 'polish' : 'fresh',
      followsCurves: kind === this.polish ? this.isBestOnCurves : kind === this.curves,
      targetTurn: this.turnFor(target),
      stride: Math.round(ATTEMPTS.STRIDE * UNITS_PER_DEGREE),
      steps: Math.round(ATTEMPTS.STEPS * effort),
      sweeps: Math.round(ATTEMPTS.SWEEPS * effort),
      skipIfHopeless: target - z > TARGETS.NEAR,
    };
  }

  /** Call it once the attempt's routes are in `best`. */
  record(job: Attempt, { hasImproved = false, steps }: Outcome): void {
    const isMet = hasImproved && turnOfAngle(this.best.z) <= job.targetTurn + DOUBT;
    if (job.style === 'quick') {
      // Scattered points would have allowed that target, so this route may gain much from polishing.
      if (!isMet) [this.polish.weight, this.polish.turnsUsed] = [1, ATTEMPTS.POLISH_WAIT];
      return;
    }
    const kind = job.style === 'polish' ? this.polish : job.followsCurves ? this.curves : this.scattered;
    if (hasImproved) [kind.weight, this.isBestOnCurves] = [1, job.followsCurves];
    // A target that the beliefs dismiss says nothing against scattered points.
    else if (steps > 0 || kind !== this.scattered)
      kind.weight = Math.max(ATTEMPTS.LEAST_WEIGHT, kind.weight * kind.decay);
    kind.turnsUsed += 1 / kind.weight - 1;
    const target = angleOfTurn(job.targetTurn);
    if (!isMet && target > this.best.z - TARGETS.CLOSED_WIDTH) kind.targets.recordFailure(target);
  }

  /** The turns that scattered points need shrink with N. */
  private angleFor(turn: number): number {
    return 180 - turn * this.best.points.length ** ATTEMPTS.TURN_POWER;
  }

  /** The bound itself must pass the rounded test, while any other target must be passed for certain. */
  private turnFor(angle: number): number {
    return Math.max(0, turnOfAngle(angle) + (angle === this.best.upperBound ? DIRECTION_ERROR : -DIRECTION_ERROR));
  }

  private targetOf(kind: Kind, limit: number): number {
    const { z } = this.best;
    if (kind === this.polish) return kind.targets.next(z, Math.min(limit, z + TARGETS.POLISH_RISE));
    // Beliefs find a curve best at just the angle that it allows, and whoever chose Z0 may have known that.
    if (kind === this.curves && !this.hasTriedZ0 && z < this.z0 && this.z0 <= limit) {
      this.hasTriedZ0 = true;
      return this.z0;
    }
    // The search often ends at the first try, since Z0 is easy, or a few corners hold the route down to the simple bound.
    if (kind === this.scattered && !this.hasTriedLimit && (!this.looksDrawn || limit === this.goal)) {
      this.hasTriedLimit = true;
      return limit;
    }
    return kind.targets.next(z, limit);
  }
}
