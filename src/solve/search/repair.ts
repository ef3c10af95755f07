// Repairs a cycle cover by ejection chains at a fixed temperature, until it is one route without too sharp a turn.
// Vertices whose turns stay too sharp get a growing penalty weight, as in the breakout method (Morris, 1993).
import type { Point } from '../../task/instance.js';
import { DOUBT, turnOfCosine, UNITS_PER_DEGREE } from '../geometry/directions.js';
import { largestCosine, type Order } from '../geometry/order.js';
import type { Kernel } from '../kernel/kernel.js';
import { REPAIR } from '../tuning.js';
import type { Cover } from './cover.js';

export interface RepairPlan {
  targetTurn: number;
  /**
   * Whenever the target is met, it is tightened by `stride`, down to `finalTurn`. If `stride` is 0, the repair ends
   * soon after the target is first met.
   */
  stride: number;
  finalTurn: number;
  /** The largest cosine of the best known route. The repair stops once a route gets down to `finalCosine`. */
  cosineToBeat: number;
  finalCosine: number;
  steps: number;
  seed: number;
  /** `fresh` builds a new cover. `polish` and `quick` start from the best route; `quick` expects many sharp turns. */
  style: 'quick' | 'fresh' | 'polish';
}

/** Returns the turn limit at `progress` (0 to 1). It starts at the target, and relaxes towards the best route's. */
function allowedTurnAt(progress: number, targetTurn: number, turnToBeat: number, maxRetreat: number): number {
  const retreat = (progress - REPAIR.RETREAT_FROM) / (REPAIR.RETREAT_UNTIL - REPAIR.RETREAT_FROM);
  const room = Math.min(maxRetreat, Math.max(0, turnToBeat - targetTurn));
  return Math.min(targetTurn, turnToBeat) + Math.floor(room * Math.min(1, Math.max(0, retreat)) ** 2);
}

export class Repair {
  private sharpCount = 0;
  /** The number of consecutive batches in which the cover has had several cycles despite the penalty for them. */
  private splitBatches = 0;

  constructor(
    private readonly cover: Cover,
    private readonly kernel: Kernel,
    private readonly points: readonly Point[],
  ) {}

  /** Calls `report` with each improved route and its largest cosine. Returns the number of steps taken. */
  run(plan: RepairPlan, report: (order: Order, cosine: number) => void): number {
    const { stride, finalTurn, finalCosine, steps } = plan;
    const { cover } = this;
    const chains = this.kernel.run;
    let { targetTurn, cosineToBeat } = plan;
    const isQuick = plan.style === 'quick';
    // The target is relaxed only this far, since a larger range would pass too fast over the angles where repair works.
    const maxRetreat = isQuick ? Infinity : REPAIR.MAX_RETREAT * UNITS_PER_DEGREE;
    let fewestSharp = Infinity;
    let turnToBeat = turnOfCosine(cosineToBeat);
    chains.reseed(plan.seed);
    chains.resetWeights();
    this.sharpCount = 0;
    this.splitBatches = 0;
    let cycleCost = 0;
    // `spent` is the used part of the step budget. While many turns are too sharp, each step counts as more than one.
    let spent = 0;
    for (let taken = 0; ; taken += REPAIR.BATCH) {
      const allowedTurn = allowedTurnAt(spent / steps, targetTurn, turnToBeat, maxRetreat);
      if (allowedTurn < turnToBeat - DOUBT) chains.allow(allowedTurn, 0, Infinity);
      else chains.allow(turnToBeat, DOUBT, cosineToBeat);
      this.weighSharpVertices(isQuick ? Infinity : Math.max(fewestSharp, REPAIR.FULL_GAIN_UP_TO));
      fewestSharp = Math.min(fewestSharp, this.sharpCount);
      const largestTurn = chains.largestTurn();
      const cycles = chains.recountCycles();
      const mayBeBetter = largestTurn < turnToBeat - DOUBT || this.sharpCount === 0;
      const order = cycles === 1 && mayBeBetter ? cover.toOrder() : null;
      const cosine = order ? largestCosine(this.points, order) : Infinity;
      if (order && cosine < cosineToBeat) {
        cosineToBeat = cosine;
        turnToBeat = turnOfCosine(cosine);
        report(order, cosine);
        if (largestTurn <= targetTurn) {
          targetTurn = Math.max(finalTurn, largestTurn - stride);
          fewestSharp = Infinity;
          if (stride === 0) spent = Math.max(spent, REPAIR.RETREAT_UNTIL * steps);
        }
      }
      if (cosineToBeat <= finalCosine || spent >= steps) return taken;
      // The target angle is lowered as `spent` grows. Many sharp turns mean that the target is too high, so each batch
      // then counts for more.
      spent += REPAIR.BATCH * (isQuick ? 1 : Math.max(1, this.sharpCount / REPAIR.MANY_SHARP_TURNS));
      cycleCost = this.nextCycleCost(cycleCost, cycles);
      chains.runBatch(Math.min(REPAIR.BATCH, steps - taken), cycleCost);
    }
  }

  private weighSharpVertices(fullGainUpTo: number): void {
    // Fixing a heavily weighted vertex can create several new sharp turns. If each of those got the full weight
    // increase, a good cover would fall apart, so they share the increase.
    const gain = REPAIR.WEIGHT_GAIN * Math.min(1, fullGainUpTo / Math.max(1, this.sharpCount));
    this.sharpCount = this.kernel.run.weighSharpVertices(gain, REPAIR.WEIGHT_DECAY);
  }

  /** Returns the penalty for an extra cycle. It starts at zero, since a penalty requires counting cycles every move. */
  private nextCycleCost(cost: number, cycles: number): number {
    if (cost === 0) return this.sharpCount <= REPAIR.MERGE_AT_SHARP ? REPAIR.CYCLE_COST : 0;
    this.splitBatches = cycles > 1 ? this.splitBatches + 1 : 0;
    // Persistent cycles can be merged only by making sharp turns, which are fixed later, so the penalty grows ever
    // faster.
    if (this.splitBatches > 0) {
      return cost + REPAIR.CYCLE_COST_GAIN * (1 + this.splitBatches / REPAIR.CYCLE_GAIN_DOUBLES_IN);
    }
    return REPAIR.CYCLE_COST + (cost - REPAIR.CYCLE_COST) * REPAIR.WEIGHT_DECAY;
  }
}
