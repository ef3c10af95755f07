// Runs ejection chains at a fixed temperature until the cover is one route with no turn past the allowed one.
// Vertices that stay sharp gain weight, as in the breakout method (Morris, 1993).
import type { Point } from '../../task/instance.js';
import { DOUBT, turnOfCosine, UNITS_PER_DEGREE } from '../geometry/directions.js';
import { largestCosine, type Order } from '../geometry/order.js';
import type { Kernel } from '../kernel/kernel.js';
import { REPAIR } from '../tuning.js';
import type { Cover } from './cover.js';

export interface RepairPlan {
  targetTurn: number;
  /**
   * Each time that the target is met, it moves on by `stride`, as far as `finalTurn`. With a stride of 0, the repair
   * ends soon after it has met the target.
   */
  stride: number;
  finalTurn: number;
  /** The largest cosine of the best route known, and the one at which there is nothing more to gain. */
  cosineToBeat: number;
  finalCosine: number;
  steps: number;
  seed: number;
  /** `fresh` builds a new cover. `polish` starts from the best route, and so does `quick`, which expects many sharp turns. */
  style: 'quick' | 'fresh' | 'polish';
}

/**
 * The turn that is allowed at this share of the steps. It is the target at first, and then eases back towards the best
 * route's own turn.
 */
function allowedTurnAt(progress: number, targetTurn: number, turnToBeat: number, maxRetreat: number): number {
  const retreat = (progress - REPAIR.RETREAT_FROM) / (REPAIR.RETREAT_UNTIL - REPAIR.RETREAT_FROM);
  const room = Math.min(maxRetreat, Math.max(0, turnToBeat - targetTurn));
  return Math.min(targetTurn, turnToBeat) + Math.floor(room * Math.min(1, Math.max(0, retreat)) ** 2);
}

export class Repair {
  private sharpCount = 0;
  /** For how many batches in a row the cover has had several cycles, although they were charged for. */
  private splitBatches = 0;

  constructor(
    private readonly cover: Cover,
    private readonly kernel: Kernel,
    private readonly points: readonly Point[],
  ) {}

  /** Reports each route better than the last, with its largest cosine, and returns the steps taken. */
  run(plan: RepairPlan, report: (order: Order, cosine: number) => void): number {
    const { stride, finalTurn, finalCosine, steps } = plan;
    const { cover } = this;
    const chains = this.kernel.run;
    let { targetTurn, cosineToBeat } = plan;
    const isQuick = plan.style === 'quick';
    // A long retreat would rush past the angles at which the cover can be mended.
    const maxRetreat = isQuick ? Infinity : REPAIR.MAX_RETREAT * UNITS_PER_DEGREE;
    let fewestSharp = Infinity;
    let turnToBeat = turnOfCosine(cosineToBeat);
    chains.reseed(plan.seed);
    chains.resetWeights();
    this.sharpCount = 0;
    this.splitBatches = 0;
    let cycleCost = 0;
    // How much of the budget of steps is used. While many vertices are sharp, a step uses more than one.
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
      // With many sharp vertices the target is too high, so the retreat and the end come sooner.
      spent += REPAIR.BATCH * (isQuick ? 1 : Math.max(1, this.sharpCount / REPAIR.HURRY_FROM));
      cycleCost = this.nextCycleCost(cycleCost, cycles);
      chains.runBatch(Math.min(REPAIR.BATCH, steps - taken), cycleCost);
    }
  }

  private weighSharpVertices(fullGainUpTo: number): void {
    // Mending a heavy vertex can make several new sharp turns. If all of those gained weight in full, a good cover
    // would fall apart, so they share the gain.
    const gain = REPAIR.WEIGHT_GAIN * Math.min(1, fullGainUpTo / Math.max(1, this.sharpCount));
    this.sharpCount = this.kernel.run.weighSharpVertices(gain, REPAIR.WEIGHT_DECAY);
  }

  /** The cost of an extra cycle. It is zero at first, since charging for cycles means counting them after each move. */
  private nextCycleCost(cost: number, cycles: number): number {
    if (cost === 0) return this.sharpCount <= REPAIR.MERGE_AT_SHARP ? REPAIR.CYCLE_COST : 0;
    this.splitBatches = cycles > 1 ? this.splitBatches + 1 : 0;
    // Cycles that last can be joined only through sharp turns, which are mended afterwards. So the gain keeps growing.
    if (this.splitBatches > 0) {
      return cost + REPAIR.CYCLE_COST_GAIN * (1 + this.splitBatches / REPAIR.CYCLE_GAIN_DOUBLES_IN);
    }
    return REPAIR.CYCLE_COST + (cost - REPAIR.CYCLE_COST) * REPAIR.WEIGHT_DECAY;
  }
}
