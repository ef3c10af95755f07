// Which attempt to make next, and at what target. The kinds take turns, and those that gain nothing sit out more rounds.
import { largestCosineReaching } from '../../task/angle.js';
import type { BestSoFar } from '../best-so-far.js';
import { DIRECTION_ERROR, DOUBT, turnOfAngle, UNITS_PER_DEGREE } from '../geometry/directions.js';
import { Random } from '../search/random.js';
import type { Attempt, Outcome } from '../threads/jobs.js';
import { ATTEMPTS, REPAIR, RIM, TARGETS } from '../tuning.js';
import { TargetRange } from './target-range.js';

const angleOfTurn = (turn: number) => 180 - turn / UNITS_PER_DEGREE;

class Kind {
  readonly targets = new TargetRange();
  /** The rounds from one of its attempts to the next. */
  wait = 1;
  lastRound = 0;
  private covers = 0;
  private sharpTurns = 0;

  constructor(
    readonly style: Attempt['style'],
    public guide: Attempt['guide'],
  ) {}

  get dueAt(): number {
    return this.lastRound + this.wait;
  }

  /** In the covers that its attempts have started from. */
  get meanSharpTurns(): number {
    return this.covers > 0 ? this.sharpTurns / this.covers : Infinity;
  }

  recordCover(sharpTurns: number): void {
    this.covers++;
    this.sharpTurns += sharpTurns;
  }
}

export class AttemptPlan {
  count = 0;
  /** Whether the simple bound is higher than scattered points ever allow. */
  readonly looksDrawn: boolean;
  private readonly scatteredLimit: number;
  private readonly random: Random;
  private readonly curves = new Kind('fresh', 'curves');
  private readonly scattered = new Kind('fresh', 'scattered');
  /** It takes the guide of the main kind. */
  private readonly polish = new Kind('polish', 'scattered');
  private readonly polishByLengths = new Kind('polish', 'lengths');
  private readonly kinds = [this.curves, this.scattered, this.polish, this.polishByLengths];
  private rimTries = 0;
  /** Whether any attempt at the corners' limit has come near to it; null until the first has ended. */
  private hasRimComeNear: boolean | null = null;
  private leanLeft: number;
  private isClimbing = true;
  private isUnderWay = false;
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
    this.scatteredLimit = this.angleFor(ATTEMPTS.SCATTERED_TURN);
    this.looksDrawn = Math.min(best.upperBound, goal) > this.scatteredLimit;
    // Z0 is mostly well under the optimum, and then a cheap try is enough.
    this.leanLeft = !this.looksDrawn && goal <= best.upperBound ? ATTEMPTS.LEAN_TRIES : 0;
    // On scattered points the other kinds rarely gain anything.
    const sideKinds = this.looksDrawn ? [] : [this.curves, this.polish, this.polishByLengths];
    for (const kind of sideKinds) kind.wait = ATTEMPTS.SIDE_WAIT;
  }

  /** No target is over `likelyBound`. `cornerLimit` is the most that the corners allow, once that is known. */
  next(likelyBound: number, cornerLimit: number | null): Attempt {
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
    const usual = { stride: Math.round(ATTEMPTS.STRIDE * UNITS_PER_DEGREE), steps: ATTEMPTS.STEPS };
    const quickStride = Math.round(ATTEMPTS.QUICK_STRIDE * UNITS_PER_DEGREE);
    this.count++;
    if (this.leanLeft > 0) {
      this.leanLeft--;
      return {
        ...common,
        ...usual,
        style: 'fresh',
        guide: 'lean',
        targetTurn: common.finalTurn,
        skipIfHopeless: false,
      };
    }

    const firstTarget = Math.min(limit, this.angleFor(ATTEMPTS.QUICK_TURN));
    const isQuickDue = !this.isUnderWay && z < firstTarget;
    this.isUnderWay = true;
    if (isQuickDue) {
      return {
        ...common,
        style: 'quick',
        guide: 'lengths',
        targetTurn: this.turnFor(firstTarget),
        stride: quickStride,
        steps: ATTEMPTS.QUICK_STEPS_PER_POINT * points.length,
        skipIfHopeless: false,
      };
    }

    if (cornerLimit !== null && cornerLimit <= limit && this.isWorthAiming(cornerLimit)) {
      this.rimTries++;
      const aim = { targetTurn: this.turnFor(cornerLimit), stride: 0, skipIfHopeless: false };
      return { ...common, ...usual, ...aim, style: 'fresh', guide: 'rim' };
    }

    // Far under the optimum, lean attempts gain as much as full ones, in a third of the time.
    const leanTarget = z + ATTEMPTS.LEAN_STEP;
    if (this.isClimbing && leanTarget < limit) {
      const aim = { targetTurn: this.turnFor(leanTarget), stride: quickStride, steps: ATTEMPTS.STEPS / 2 };
      return { ...common, ...aim, style: 'fresh', guide: 'lean', skipIfHopeless: false };
    }

    const kind = this.kinds.reduce((a, b) => (b.dueAt < a.dueAt ? b : a));
    kind.lastRound = kind.dueAt;
    const target = this.targetOf(kind, limit);
    return {
      ...common,
      ...usual,
      style: kind.style,
      guide: kind.guide,
      targetTurn: this.turnFor(target),
      skipIfHopeless: kind === this.curves || target - z > TARGETS.NEAR,
    };
  }

  /** Call it once the attempt's routes are in `best`. */
  record(job: Attempt, { hasImproved, sharpAtStart }: Outcome): void {
    if (job.guide === 'lean' && !this.hasReached(job)) this.isClimbing = false;
    if (job.style === 'quick' || job.guide === 'lean') return;
    if (job.guide === 'rim') {
      this.hasRimComeNear ||= sharpAtStart !== undefined && sharpAtStart <= REPAIR.HURRY_FROM;
      return;
    }
    const kind = this.kindOf(job);
    if (sharpAtStart !== undefined) kind.recordCover(sharpAtStart);
    this.polish.guide = this.mainKind.guide;
    kind.wait = hasImproved || kind === this.mainKind ? 1 : Math.min(ATTEMPTS.MAX_WAIT, 2 * kind.wait);
    if (!this.hasReached(job)) kind.targets.recordFailure(angleOfTurn(job.targetTurn));
  }

  /** Whether the best route meets the attempt's target, whichever thread found it. */
  hasReached({ targetTurn }: Attempt): boolean {
    return turnOfAngle(this.best.z) <= targetTurn + DOUBT;
  }

  /** Where corners hold the route down, their limit is the optimum. Elsewhere it is far too high, and one try shows that. */
  private isWorthAiming(cornerLimit: number): boolean {
    const gap = cornerLimit - this.best.z;
    if (gap <= 0 || cornerLimit > this.scatteredLimit || this.rimTries >= RIM.TRIES) return false;
    return this.rimTries === 0 || (this.hasRimComeNear ?? gap < 2 * TARGETS.NEAR);
  }

  /** The one whose estimate fits the input better. Gains are too rare to tell that by. */
  private get mainKind(): Kind {
    return this.curves.meanSharpTurns < this.scattered.meanSharpTurns ? this.curves : this.scattered;
  }

  private kindOf({ style, guide }: Attempt): Kind {
    if (style === 'polish') return guide === 'lengths' ? this.polishByLengths : this.polish;
    return guide === 'curves' ? this.curves : this.scattered;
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
    // Beliefs find a curve best at just the angle that it allows, and whoever chose Z0 may have known that.
    if (kind === this.curves && !this.hasTriedZ0 && z < this.z0 && this.z0 <= limit) {
      this.hasTriedZ0 = true;
      return this.z0;
    }
    // Z0 is often easy enough for the search to end at the first try.
    if (kind === this.scattered && !this.hasTriedLimit && limit === this.goal) {
      this.hasTriedLimit = true;
      return limit;
    }
    return kind.targets.next(z, limit);
  }
}
