// Decides what each free thread does next: a noisy bisection between the best route and a ceiling, the lowest target
// that has failed lately. It never looks at the clock, so the time limit only decides where the search is cut off.
import type { BestSoFar } from '../best-so-far.js';
import { DIRECTION_ERROR, turnOfAngle, UNITS_PER_DEGREE } from '../geometry/directions.js';
import { MAX_EXACT_N } from '../proof/exact-search.js';
import { Random } from '../search/random.js';
import { SCHEDULE } from '../tuning.js';
import type { Attempt, Job, Outcome, Proof } from './jobs.js';

// Its multiples spread evenly between 0 and 1, so threads aim at different targets.
const GOLDEN_RATIO = 0.618;

const angleOfTurn = (turn: number) => 180 - turn / UNITS_PER_DEGREE;

export class Schedule {
  private readonly random: Random;
  private attempts = 0;
  private ceiling = 180;
  private effort = 1;
  /** The summit, where the search ends, that was last aimed at. Each new one gets a try at once. */
  private triedSummit = Infinity;
  private readonly proofs: Proof[] = [];
  private provesHopelessTargets = true;
  /** The route that near attempts keep failing to beat, by its cosine, and how many have. */
  private stall = { cosine: NaN, failures: 0 };

  /** `goal` is the Z at which the search will stop. */
  constructor(
    private readonly best: BestSoFar,
    private readonly goal: number,
    seed: number,
  ) {
    this.random = new Random(seed);
  }

  next(stepsLeft: number): Job {
    const { points, boundCosine, cosine } = this.best;
    // A first attempt spares the exact search its slowest steps, and leaves a good route should time run out.
    const isWarmedUp = points.length < SCHEDULE.WARM_UP_FROM_N || this.attempts > 0;
    if (points.length <= MAX_EXACT_N && isWarmedUp) return { kind: 'exact', bound: boundCosine, achieved: cosine };
    const job = this.proofs.pop() ?? this.nextAttempt();
    return job.kind === 'attempt' ? { ...job, steps: Math.min(job.steps, stepsLeft) } : job;
  }

  /** Call it once the job's routes are in `best`. */
  record(job: Job, outcome: Outcome): void {
    // Lower targets are only harder to refute.
    if (job.kind === 'proof' && outcome.bound === undefined) this.provesHopelessTargets = false;
    if (job.kind !== 'attempt' || job.style === 'quick') return;

    const { z, upperBound } = this.best;
    const target = angleOfTurn(job.targetTurn);
    if (turnOfAngle(z) <= job.targetTurn + DIRECTION_ERROR) return;
    this.ceiling = Math.min(this.ceiling, target);
    if (target - z <= SCHEDULE.NEAR || (outcome.isHopeless && target - z <= SCHEDULE.WALL_DISTANCE)) this.recordStall();
    if (
      outcome.isHopeless &&
      this.provesHopelessTargets &&
      z < target - SCHEDULE.NEAR &&
      target < upperBound - SCHEDULE.NEAR
    ) {
      this.proofs.push({ kind: 'proof', cosine: Math.cos((target * Math.PI) / 180), work: SCHEDULE.PROOF_WORK });
    }
  }

  private recordStall(): void {
    const { cosine } = this.best;
    const failures = this.stall.cosine === cosine ? this.stall.failures + 1 : 1;
    this.stall = { cosine, failures };
    const isPowerOfTwo = (failures & (failures - 1)) === 0;
    const work = Math.min(SCHEDULE.MAX_PROOF_WORK, SCHEDULE.PROOF_WORK * failures);
    if (isPowerOfTwo) this.proofs.push({ kind: 'proof', cosine, work });
  }

  private nextTarget(summit: number): number {
    const { z } = this.best;
    if (this.ceiling - z < SCHEDULE.MIN_GAP) {
      this.ceiling = z + SCHEDULE.LIFTED_GAP;
      this.effort = Math.min(SCHEDULE.MAX_EFFORT, this.effort * SCHEDULE.EFFORT_GROWTH);
    }
    if (summit < Math.min(this.triedSummit, this.ceiling - SCHEDULE.MIN_GAP)) return (this.triedSummit = summit);
    const spread = (this.attempts * GOLDEN_RATIO) % 1;
    const share = SCHEDULE.MIN_SHARE + (SCHEDULE.MAX_SHARE - SCHEDULE.MIN_SHARE) * spread;
    const isSummitNear = summit - z <= SCHEDULE.NEAR;
    return Math.min(summit, z + share * ((isSummitNear ? this.ceiling : Math.min(this.ceiling, summit)) - z));
  }

  private paceOf(isQuick: boolean): Pick<Attempt, 'stride' | 'steps' | 'fullGainUpTo'> {
    const quickSteps = SCHEDULE.FIRST_STEPS_PER_POINT * this.best.points.length;
    return {
      stride: Math.round((isQuick ? SCHEDULE.FIRST_STRIDE : SCHEDULE.STRIDE) * UNITS_PER_DEGREE),
      steps: Math.round(isQuick ? quickSteps : SCHEDULE.STEPS * this.effort),
      fullGainUpTo: isQuick ? Infinity : SCHEDULE.FULL_GAIN_UP_TO,
    };
  }

  private nextAttempt(): Attempt {
    const { points, order, z, upperBound } = this.best;
    const summit = Math.min(upperBound, this.goal);
    // The bound itself must pass the rounded test, while any other target must be passed for certain.
    const turnFor = (angle: number) =>
      Math.max(0, turnOfAngle(angle) + (angle === upperBound ? DIRECTION_ERROR : -DIRECTION_ERROR));

    const index = this.attempts++;
    const firstTarget = Math.min(summit, 180 - SCHEDULE.FIRST_TURN * points.length ** -0.3);
    const isQuick = index === 0 && z < firstTarget;
    const target = isQuick ? firstTarget : this.nextTarget(summit);
    const isNear = target - z <= SCHEDULE.NEAR;
    return {
      kind: 'attempt',
      style: isQuick ? 'quick' : isNear && index % SCHEDULE.POLISH_EVERY === 0 ? 'polish' : 'fresh',
      best: order,
      seed: this.random.bits(),
      targetTurn: turnFor(target),
      finalTurn: turnFor(summit),
      turnToBeat: Math.max(turnOfAngle(z), turnFor(target) + 1),
      ...this.paceOf(isQuick),
      rate: SCHEDULE.RATE / Math.sqrt(this.effort),
      skipIfHopeless: !isNear,
    };
  }
}
