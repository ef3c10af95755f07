// Estimates each edge's probability ("belief") of being in a cycle cover without sharp turns, by belief propagation.
// Each vertex is a factor that demands two edges with an allowed turn, or rarely one edge. The kernel runs the sweeps.
// Reinforcement (Braunstein and Zecchina, 2006) then weights each edge by its current belief, ever more strongly, until
// about one cover remains. The weighting does not accumulate, so an edge that proves obstructive is dropped again.
import type { Directions } from '../geometry/directions.js';
import type { Kernel } from '../kernel/kernel.js';
import { BELIEFS, REINFORCEMENT, type Effort } from '../tuning.js';
import { Candidates, type EdgeFilter } from './candidates.js';
import type { Random } from './random.js';

export interface Estimation {
  effort: Effort;
  /** The weight of the edge from v to w is at index v · n + w. Without a prior, all edges have equal weight. */
  prior?: Float32Array;
  keeps?: EdgeFilter;
}

export class Beliefs {
  readonly candidates: Candidates;
  /** For each arc (directed edge), the probability that its edge is used. */
  readonly ofArc: Float32Array;
  /** For each vertex, the probability that it is an end of the route. */
  readonly ofEnd: Float64Array;
  /** For each arc, the odds of using its edge as seen from the arc's head, including bias and reinforcement. */
  private readonly message: Float32Array;
  /** For each arc, the weight of its edge before reinforcement. */
  private readonly bias: Float32Array;
  private readonly kernel: Kernel;

  constructor(directions: Directions) {
    const { n, kernel } = directions;
    this.kernel = kernel;
    this.candidates = new Candidates(directions);
    this.ofArc = kernel.table('ofArc', Float32Array, n * n);
    this.ofEnd = kernel.table('ofEnd', Float64Array, n);
    this.message = kernel.table('message', Float32Array, n * n);
    this.bias = kernel.table('bias', Float32Array, n * n);
  }

  /**
   * Runs belief propagation, and returns the expected number of route ends. If that is well over two, a route within
   * the allowed turn is unlikely to exist. `beforeSweeps` may change the edges' weights.
   */
  estimate(allowedTurn: number, { effort, prior, keeps }: Estimation, beforeSweeps?: () => void): number {
    const { first } = this.candidates;
    const n = this.ofEnd.length;
    this.candidates.reset(allowedTurn, keeps);
    this.message.fill(2 * n ** BELIEFS.FIRST_MESSAGE_POWER, 0, first[n]);
    this.bias.fill(1, 0, first[n]);
    if (prior) this.startFrom(prior);
    beforeSweeps?.();
    for (const { sweeps, floor, pace } of effort.stages) {
      const affordable = Math.min(sweeps, BELIEFS.MAX_STAGE_WORK / first[n]);
      for (let sweep = 0; sweep < affordable; sweep++) this.kernel.run.sweep(0, pace);
      this.kernel.run.prune(floor);
    }
    return this.ofEnd.reduce((sum, belief) => sum + belief, 0);
  }

  /**
   * Drives the edge probabilities towards 0 and 1; more sweeps leave fewer sharp turns. Call it after `estimate`.
   * `beforePruning` is called every few sweeps with the fraction of sweeps done, and may change the edges' weights.
   */
  reinforce({ sweeps, pruneEvery, floor }: Effort, random: Random, beforePruning?: (progress: number) => void): void {
    const { first, reverseOf } = this.candidates;
    const n = this.ofEnd.length;
    for (let arc = 0; arc < first[n]; arc++) {
      if (reverseOf[arc] < arc) continue;
      this.bias[arc] *= 1 + REINFORCEMENT.NOISE * (random.unit() - 0.5);
      this.bias[reverseOf[arc]] = this.bias[arc];
    }
    const firstVariance = this.kernel.run.sweep(0, 1);
    let strength = REINFORCEMENT.FIRST_STRENGTH;
    for (let sweep = 1; sweep < sweeps; sweep++) {
      // Inputs converge at very different strengths, so the strength grows only while the variance exceeds the plan.
      const plannedVariance = firstVariance * (1 - sweep / sweeps) ** 2;
      const variance = this.kernel.run.sweep(strength, 1);
      if (variance > plannedVariance) strength *= REINFORCEMENT.MAX_GROWTH ** (1 / sweeps);
      if (sweep % pruneEvery !== 0) continue;
      beforePruning?.(sweep / sweeps);
      this.kernel.run.prune(floor);
    }
    this.kernel.run.prune(floor);
  }

  /** Scores how strongly the edge is favoured. It uses the messages, as probabilities near 1 are indistinguishable. */
  strengthOf(arc: number): number {
    return this.bias[arc] ** 4 * this.message[arc] * this.message[this.candidates.reverseOf[arc]];
  }

  /** Multiplies the weights of the edges from v to `others` by `factor`. */
  weighEdges(v: number, others: readonly number[], factor: number): void {
    const { first, head, reverseOf } = this.candidates;
    for (let arc = first[v]; arc < first[v + 1]; arc++) {
      if (!others.includes(head[arc])) continue;
      this.bias[arc] *= factor;
      this.bias[reverseOf[arc]] = this.bias[arc];
    }
  }

  private startFrom(prior: Float32Array): void {
    const { first, head } = this.candidates;
    const n = this.ofEnd.length;
    for (let v = 0; v < n; v++) {
      for (let arc = first[v]; arc < first[v + 1]; arc++) {
        this.bias[arc] = prior[v * n + head[arc]];
        this.message[arc] = this.bias[arc];
      }
    }
  }
}
