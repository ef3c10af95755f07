// Chooses the strategy and target angle of each attempt, which is one run of the heuristic search for a better route.
// A "quick" attempt favours short edges. The others weight the edges by belief propagation: "lean" ones briefly and on
// near neighbours only, "full" ones thoroughly, and "rim" ones after fixing the edges of the most constrained points.
import { largestCosineReaching } from '../../task/angle.js';
import type { BestSoFar } from '../best-so-far.js';
import { DIRECTION_ERROR, DOUBT, turnOfAngle, turnOfCosine, UNITS_PER_DEGREE } from '../geometry/directions.js';
import { Random } from '../search/random.js';
import type { Slit } from '../search/slits.js';
import type { Attempt, Outcome } from '../threads/jobs.js';
import { ATTEMPTS, REPAIR, RIM, RISES, scatteredLimitOf, angleFor, looksStructured } from '../tuning.js';

/** The fields of an attempt that depend on its strategy. `next` fills in the others. */
type Aim = Pick<Attempt, 'style' | 'guide' | 'targetTurn'> & Partial<Attempt>;

const STRIDE = Math.round(ATTEMPTS.STRIDE * UNITS_PER_DEGREE);
const QUICK_STRIDE = Math.round(ATTEMPTS.QUICK_STRIDE * UNITS_PER_DEGREE);

export class AttemptPlan {
  count = 0;
  private readonly looksStructured: boolean;
  private readonly scatteredLimit: number;
  private readonly random: Random;
  private leanTriesLeft: number;
  private quickAttempt: 'due' | 'under way' | 'over' = 'due';
  private isLeanEnough = true;
  private rimTries = 0;
  /** Whether a `rim` attempt has started its repair with only a few sharp turns. It is null until one has finished. */
  private hasRimComeNear: boolean | null = null;
  private fullAttempts = 0;
  /** The edge weighting (guide) of the latest full attempt that improved the best route. */
  private guide: 'scattered' | 'curves' = 'scattered';
  /** How many degrees above the best route's Z the next full attempt aims. */
  private rise: number = RISES.FIRST;
  /** Counts consecutive attempts without improvement. At `nextPolish`, an attempt repairs the best route instead. */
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
    this.looksStructured = looksStructured({ points: best.points, upperBound: this.limit });
    this.leanTriesLeft = !this.looksStructured && goal <= best.upperBound ? ATTEMPTS.LEAN_TRIES : 0;
  }

  /** Uses the first strategy that applies. `cornerLimit` is the Z that the most constrained points allow, or null. */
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

  /** Updates the plan with an attempt's outcome. Call it after the attempt's routes have been added to `best`. */
  record(job: Attempt, { cosine, sharpAtStart, slits = [] }: Outcome): void {
    const { style, guide } = job;
    if (guide === 'lengths') {
      this.quickAttempt = 'over';
    } else if (guide === 'lean') {
      this.isLeanEnough &&= turnOfAngle(this.best.z) <= job.targetTurn + DOUBT;
    } else if (guide === 'rim') {
      this.hasRimComeNear ||= sharpAtStart !== undefined && sharpAtStart <= 2 * REPAIR.MANY_SHARP_TURNS;
    } else if (style === 'fresh') {
      if (cosine === this.best.cosine) this.guide = guide;
      if (guide !== this.guide) return;
      // If the attempt met its target, the next attempt aims at least as far above the best route as this one did.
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

  /** Also discards the saved slits (places where cycles are cut open), since poor ones can stall the search. */
  private restart(): void {
    this.forgetFailures();
    this.slits = [];
    this.rise = RISES.NEAR;
  }

  /** The highest useful target angle. */
  private get limit(): number {
    return Math.min(this.best.upperBound, this.goal);
  }

  /** Tries cheap attempts directly at the goal first. They often suffice, as Z0 is usually well below the optimum. */
  private leanAtGoal(): Aim | null {
    if (this.leanTriesLeft === 0) return null;
    this.leanTriesLeft--;
    return { style: 'fresh', guide: 'lean', targetTurn: this.turnFor(this.limit) };
  }

  /** The quick attempt skips belief propagation, and so finds a reasonable route for any input within a second. */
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
   * Aims at the best Z that the most constrained points allow. If those points are the bottleneck, that Z is the
   * optimum. Otherwise it is far too high, which a single attempt reveals.
   */
  private fromRim(cornerLimit: number | null): Aim | null {
    if (cornerLimit === null || cornerLimit > Math.min(this.limit, this.scatteredLimit)) return null;
    const gap = cornerLimit - this.best.z;
    const isPromising = this.rimTries === 0 || (this.hasRimComeNear ?? gap < RISES.FIRST);
    if (gap <= 0 || !isPromising || this.rimTries >= RIM.TRIES) return null;
    this.rimTries++;
    return { style: 'fresh', guide: 'rim', targetTurn: this.turnFor(cornerLimit), stride: 0 };
  }

  /** Far below the optimum, these low-effort attempts improve Z as much as full ones, in a third of the time. */
  private lean(): Aim | null {
    // While the quick attempt is still running, this one aims above the quick attempt's target.
    const z = this.quickAttempt === 'under way' ? Math.max(this.best.z, this.quickTarget) : this.best.z;
    const target = Math.min(z, this.limit - RISES.LEAN) + RISES.LEAN;
    const isDue = this.isLeanEnough && this.best.z + RISES.LEAN < this.limit;
    if (!isDue) return null;
    const steps = ATTEMPTS.STEPS / 2;
    return { style: 'fresh', guide: 'lean', targetTurn: this.turnFor(target), stride: QUICK_STRIDE, steps };
  }

  /**
   * Aims slightly above the best route's Z, by a margin (`rise`) that shrinks with each attempt. Attempts also fail by
   * bad luck, so the margin is reset once it has become tiny.
   */
  private full(): Aim {
    const { z } = this.best;
    const rise = Math.min(this.rise, RISES.SHRINK * (this.limit - z) + RISES.SMALLEST);
    const targetTurn = this.turnFor(Math.min(this.limit, z + rise));
    const isTrial = this.looksStructured && this.fullAttempts % ATTEMPTS.TRIAL_EVERY === 0;
    this.fullAttempts++;
    if (isTrial) {
      const guide = this.guide === 'curves' ? 'scattered' : 'curves';
      return { style: 'fresh', guide, targetTurn, skipIfHopeless: true };
    }
    if (this.failures >= this.nextPolish) {
      // Polishing is tried half as often each time, since a route that it failed to improve will probably resist again.
      this.nextPolish *= 2;
      return { style: 'polish', guide: this.guide, targetTurn };
    }
    this.rise = RISES.SHRINK * rise < RISES.SMALLEST ? RISES.RESTART : RISES.SHRINK * rise;
    return { style: 'fresh', guide: this.guide, targetTurn, slits: this.slits, skipIfHopeless: rise > RISES.NEAR };
  }

  /**
   * Converts a target angle to the largest rounded turn to allow. At the upper bound it rounds generously, so that an
   * optimal route is accepted. Elsewhere it rounds strictly, so that the target is certainly met.
   */
  private turnFor(angle: number): number {
    return Math.max(0, turnOfAngle(angle) + (angle === this.best.upperBound ? DIRECTION_ERROR : -DIRECTION_ERROR));
  }
}
