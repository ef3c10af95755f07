// Which attempt to make next, and at what target. `next` takes the first stage that is due.
import { largestCosineReaching } from '../../task/angle.js';
import type { BestSoFar } from '../best-so-far.js';
import { DIRECTION_ERROR, DOUBT, turnOfAngle, turnOfCosine, UNITS_PER_DEGREE } from '../geometry/directions.js';
import { Random } from '../search/random.js';
import type { Slit } from '../search/slits.js';
import type { Attempt, Outcome } from '../threads/jobs.js';
import { ATTEMPTS, REPAIR, RIM, RISES, scatteredLimitOf, angleFor, looksDrawn } from '../tuning.js';

/** The fields of an attempt that a stage chooses. `next` fills in the others. */
type Aim = Pick<Attempt, 'style' | 'guide' | 'targetTurn'> & Partial<Attempt>;

const STRIDE = Math.round(ATTEMPTS.STRIDE * UNITS_PER_DEGREE);
const QUICK_STRIDE = Math.round(ATTEMPTS.QUICK_STRIDE * UNITS_PER_DEGREE);

export class AttemptPlan {
  count = 0;
  private readonly looksDrawn: boolean;
  private readonly scatteredLimit: number;
  private readonly random: Random;
  private leanTriesLeft: number;
  private quickAttempt: 'due' | 'under way' | 'over' = 'due';
  private isLeanEnough = true;
  private rimTries = 0;
  /** Whether any attempt at the corners' limit has come near to it; null until the first has ended. */
  private hasRimComeNear: boolean | null = null;
  private fullAttempts = 0;
  /** The guide of the last full attempt that found the best route. */
  private guide: 'scattered' | 'curves' = 'scattered';
  /** How far over the best route the next full attempt aims. */
  private rise: number = RISES.FIRST;
  /** How many fresh attempts in a row have gained nothing, and after how many of them the next polish is due. */
  private failures = 0;
  private nextPolish: number = ATTEMPTS.FAILURES_BEFORE_POLISH;
  private slits: readonly Slit[] = [];

  /** `goal` is the Z at which the search will stop. */
  constructor(
    private readonly best: BestSoFar,
    private readonly goal: number,
    seed: number,
  ) {
    this.random = new Random(seed);
    this.scatteredLimit = scatteredLimitOf(best.points.length);
    this.looksDrawn = looksDrawn({ points: best.points, upperBound: this.limit });
    this.leanTriesLeft = !this.looksDrawn && goal <= best.upperBound ? ATTEMPTS.LEAN_TRIES : 0;
  }

  /** `cornerLimit` is the most that the corners allow, once that is known. */
  next(cornerLimit: number | null): Attempt {
    const { order, cosine, boundCosine } = this.best;
    const aim = this.leanAtGoal() ?? this.quick() ?? this.fromRim(cornerLimit) ?? this.lean() ?? this.full();
    this.count++;
    return {
      kind: 'attempt',
      best: order,
      seed: this.random.bits(),
      finalTurn: this.turnFor(this.limit),
      cosineToBeat: cosine,
      finalCosine: Math.max(boundCosine, this.goal < 180 ? largestCosineReaching(this.goal) : -1),
      stride: STRIDE,
      steps: ATTEMPTS.STEPS,
      skipIfHopeless: false,
      slits: [],
      ...aim,
    };
  }

  /** Call it once the attempt's routes are in `best`. */
  record(job: Attempt, { cosine, sharpAtStart, slits = [] }: Outcome): void {
    const { style, guide } = job;
    if (guide === 'lengths') {
      this.quickAttempt = 'over';
    } else if (guide === 'lean') {
      this.isLeanEnough &&= turnOfAngle(this.best.z) <= job.targetTurn + DOUBT;
    } else if (guide === 'rim') {
      this.hasRimComeNear ||= sharpAtStart !== undefined && sharpAtStart <= 2 * REPAIR.HURRY_FROM;
    } else if (style === 'fresh') {
      if (cosine === this.best.cosine) this.guide = guide;
      if (guide !== this.guide) return;
      // A rise that has worked is worth trying again.
      if (cosine !== undefined && turnOfCosine(cosine) <= job.targetTurn + DOUBT) {
        this.rise = Math.max(this.rise, (turnOfCosine(job.cosineToBeat) - job.targetTurn) / UNITS_PER_DEGREE);
      }
      this.slits = [...this.slits, ...slits];
      if (this.best.cosine === job.cosineToBeat) this.failures++;
    }
    if (cosine === this.best.cosine) this.forgetFailures();
    if (this.failures >= ATTEMPTS.FAILURES_BEFORE_RESTART) this.restart();
  }

  private forgetFailures(): void {
    this.failures = 0;
    this.nextPolish = ATTEMPTS.FAILURES_BEFORE_POLISH;
  }

  /** The slits decide where the cycles are opened, and a search can be stuck with a poor choice of those places. */
  private restart(): void {
    this.forgetFailures();
    this.slits = [];
    this.rise = RISES.NEAR;
  }

  /** The highest target worth aiming at. */
  private get limit(): number {
    return Math.min(this.best.upperBound, this.goal);
  }

  /** Z0 is mostly well under the optimum, and then a lean attempt is enough to reach it. */
  private leanAtGoal(): Aim | null {
    if (this.leanTriesLeft === 0) return null;
    this.leanTriesLeft--;
    return { style: 'fresh', guide: 'lean', targetTurn: this.turnFor(this.limit) };
  }

  /** The quick attempt needs no beliefs, and so gives a fair route on any input within a second. */
  private quick(): Aim | null {
    if (this.quickAttempt !== 'due') return null;
    this.quickAttempt = this.best.z < this.quickTarget ? 'under way' : 'over';
    if (this.quickAttempt === 'over') return null;
    const steps = ATTEMPTS.QUICK_STEPS_PER_POINT * this.best.points.length;
    return {
      style: 'quick',
      guide: 'lengths',
      targetTurn: this.turnFor(this.quickTarget),
      stride: QUICK_STRIDE,
      steps,
    };
  }

  private get quickTarget(): number {
    return Math.min(this.limit, angleFor(ATTEMPTS.QUICK_TURN, this.best.points.length));
  }

  /**
   * Aims at the corners' limit. Where the corners hold the route down, that limit is the optimum. Elsewhere it is far
   * too high, and one try shows that.
   */
  private fromRim(cornerLimit: number | null): Aim | null {
    if (cornerLimit === null || cornerLimit > Math.min(this.limit, this.scatteredLimit)) return null;
    const gap = cornerLimit - this.best.z;
    const isPromising = this.rimTries === 0 || (this.hasRimComeNear ?? gap < RISES.FIRST);
    if (gap <= 0 || !isPromising || this.rimTries >= RIM.TRIES) return null;
    this.rimTries++;
    return { style: 'fresh', guide: 'rim', targetTurn: this.turnFor(cornerLimit), stride: 0 };
  }

  /** Far under the optimum, lean attempts gain as much as full ones, in a third of the time. */
  private lean(): Aim | null {
    // While the quick attempt is under way, aim over the angle that it will reach.
    const z = this.quickAttempt === 'under way' ? Math.max(this.best.z, this.quickTarget) : this.best.z;
    const target = Math.min(z, this.limit - RISES.LEAN) + RISES.LEAN;
    const isDue = this.isLeanEnough && this.best.z + RISES.LEAN < this.limit;
    if (!isDue) return null;
    const steps = ATTEMPTS.STEPS / 2;
    return { style: 'fresh', guide: 'lean', targetTurn: this.turnFor(target), stride: QUICK_STRIDE, steps };
  }

  /**
   * Aims a little over the best route. That rise shrinks with each attempt. Attempts also fail by bad luck, so a rise
   * that has become small starts again.
   */
  private full(): Aim {
    const { z } = this.best;
    const rise = Math.min(this.rise, RISES.SHRINK * (this.limit - z) + RISES.SMALLEST);
    const targetTurn = this.turnFor(Math.min(this.limit, z + rise));
    const isTrial = this.looksDrawn && this.fullAttempts % ATTEMPTS.TRIAL_EVERY === 0;
    this.fullAttempts++;
    if (isTrial) {
      const guide = this.guide === 'curves' ? 'scattered' : 'curves';
      return { style: 'fresh', guide, targetTurn, skipIfHopeless: true };
    }
    if (this.failures >= this.nextPolish) {
      // A route that has withstood one polish is likelier to withstand the next.
      this.nextPolish *= 2;
      return { style: 'polish', guide: this.guide, targetTurn };
    }
    this.rise = RISES.SHRINK * rise < RISES.SMALLEST ? RISES.RESTART : RISES.SHRINK * rise;
    return { style: 'fresh', guide: this.guide, targetTurn, slits: this.slits, skipIfHopeless: rise > RISES.NEAR };
  }

  /**
   * The largest rounded turn to allow for an angle. At the bound it errs on the generous side, so that an optimal route
   * is not refused. At any other target it errs on the strict side, so that the target is met for certain.
   */
  private turnFor(angle: number): number {
    return Math.max(0, turnOfAngle(angle) + (angle === this.best.upperBound ? DIRECTION_ERROR : -DIRECTION_ERROR));
  }
}
