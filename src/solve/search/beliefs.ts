// Estimates how likely each edge is in a cover whose turns are all allowed: belief propagation with one factor a
// vertex, "two edges that continue each other, or, rarely, one". The kernel makes the sweeps.
// Reinforcement (Braunstein and Zecchina, 2006) then favours each edge by its present belief, ever more strongly, until
// nearly one such cover is left. Nothing accumulates, so an edge that turns out to be in the way is given up again.
import type { Directions } from '../geometry/directions.js';
import type { Kernel } from '../kernel/kernel.js';
import { BELIEFS, REINFORCEMENT, type Effort } from '../tuning.js';
import { Candidates, type EdgeFilter } from './candidates.js';
import type { Random } from './random.js';

export interface Estimation {
  effort: Effort;
  /** The weight of the edge from v to w is at v · n + w. Without a prior, all edges weigh the same. */
  prior?: Float32Array;
  keeps?: EdgeFilter;
}

export class Beliefs {
  readonly candidates: Candidates;
  /** By arc: the probability that its edge is used. */
  readonly ofArc: Float32Array;
  /** By vertex: the probability that it is an end. */
  readonly ofEnd: Float64Array;
  /** By arc: the odds for its edge as seen from the arc's head, bias and reinforcement included. */
  private readonly message: Float32Array;
  /** By arc: what its edge weighs before any reinforcement. */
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
   * Estimates the beliefs, and returns the expected number of ends. If that is well over two, a route within the
   * allowed turn is unlikely. `beforeSweeps` may change the edges' weights.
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
   * Drives the beliefs towards 0 and 1. The more sweeps, the fewer turns are left sharp. Call it after `estimate`.
   * `onLook` is called every few sweeps with the share of them that is done, and may weigh edges.
   */
  reinforce({ sweeps, pruneEvery, floor }: Effort, random: Random, onLook?: (progress: number) => void): void {
    const { first, reverseOf } = this.candidates;
    const n = this.ofEnd.length;
    for (let arc = 0; arc < first[n]; arc++) {
      if (reverseOf[arc] < arc) continue;
      this.bias[arc] *= 1 + REINFORCEMENT.NOISE * (random.unit() - 0.5);
      this.bias[reverseOf[arc]] = this.bias[arc];
    }
    const firstDoubt = this.kernel.run.sweep(0, 1);
    let strength = REINFORCEMENT.FIRST_STRENGTH;
    for (let sweep = 1; sweep < sweeps; sweep++) {
      // Inputs settle at very different strengths. So the strength grows only while the doubt falls more slowly than
      // planned.
      const plannedDoubt = firstDoubt * (1 - sweep / sweeps) ** 2;
      const doubt = this.kernel.run.sweep(strength, 1);
      if (doubt > plannedDoubt) strength *= REINFORCEMENT.MAX_GROWTH ** (1 / sweeps);
      if (sweep % pruneEvery !== 0) continue;
      onLook?.(sweep / sweeps);
      this.kernel.run.prune(floor);
    }
    this.kernel.run.prune(floor);
  }

  /** How firmly the edge is held. It is read from the messages, since beliefs near 1 all look alike. */
  strengthOf(arc: number): number {
    return this.bias[arc] ** 4 * this.message[arc] * this.message[this.candidates.reverseOf[arc]];
  }

  /** Multiplies the weights of the edges from v to `others`. */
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
