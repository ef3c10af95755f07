// Estimates how likely each edge is in a cover whose turns are all allowed: belief propagation with one factor a
// vertex, "two edges that continue each other, or, rarely, one". A sweep is linear in the arcs, by prefix sums.
// Reinforcement (Braunstein and Zecchina, 2006) then favours each edge by its present belief, ever more strongly, until
// nearly one such cover is left. Nothing accumulates, so an edge that turns out to be in the way is given up again.
import { BELIEFS, REINFORCEMENT, type Effort } from '../tuning.js';
import type { Candidates, EdgeFilter } from './candidates.js';
import type { Random } from './random.js';

const { END_WEIGHT } = BELIEFS;
// These limits keep the messages finite where a vertex has no choice left.
const SMALLEST_ODDS = 1e-20;
const LARGEST_ODDS = 1e5;
const CANCELLATION = 1e-14;

export interface Estimation {
  effort: Effort;
  /** The weight of the edge from v to w is at v · n + w. Without a prior, all edges weigh the same. */
  prior?: Float32Array;
  keeps?: EdgeFilter;
}

export class Beliefs {
  /** By arc: the probability that its edge is used. */
  readonly ofArc: Float32Array;
  /** By vertex: the probability that it is an end. */
  readonly ofEnd: Float64Array;
  /** By arc: the odds for its edge as seen from the arc's head, bias and reinforcement included. */
  private readonly message: Float32Array;
  /** By arc: what its edge weighs before any reinforcement. */
  private readonly bias: Float32Array;
  private readonly prefix: Float64Array;
  private readonly support: Float64Array;

  constructor(readonly candidates: Candidates) {
    const { n } = candidates.directions;
    this.ofArc = new Float32Array(n * n);
    this.ofEnd = new Float64Array(n);
    this.message = new Float32Array(n * n);
    this.bias = new Float32Array(n * n);
    this.prefix = new Float64Array(2 * n);
    this.support = new Float64Array(n);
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
      for (let sweep = 0; sweep < affordable; sweep++) this.sweep(0, pace);
      this.prune(floor);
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
    const firstDoubt = this.sweep(0);
    let strength = REINFORCEMENT.FIRST_STRENGTH;
    for (let sweep = 1; sweep < sweeps; sweep++) {
      // Inputs settle at very different strengths. So the strength grows only while the doubt falls more slowly than
      // planned.
      const plannedDoubt = firstDoubt * (1 - sweep / sweeps) ** 2;
      const doubt = this.sweep(strength);
      if (doubt > plannedDoubt) strength *= REINFORCEMENT.MAX_GROWTH ** (1 / sweeps);
      if (sweep % pruneEvery !== 0) continue;
      onLook?.(sweep / sweeps);
      this.prune(floor);
    }
    this.prune(floor);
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

  /**
   * Drops the edges believed less than `floor`. An edge's two vertices differ a little, so their beliefs are averaged
   * first.
   */
  private prune(floor: number): void {
    const { ofArc } = this;
    const { first, reverseOf } = this.candidates;
    const count = first[this.ofEnd.length];
    for (let arc = 0; arc < count; arc++) {
      const other = reverseOf[arc];
      if (other < arc) continue;
      ofArc[arc] = (ofArc[arc] + ofArc[other]) / 2;
      ofArc[other] = ofArc[arc];
    }
    this.candidates.keepAbove(ofArc, floor, [this.message, this.bias]);
  }

  /** Returns the doubt that is left: the summed variance of the beliefs. */
  private sweep(strength: number, pace = 1): number {
    let doubt = 0;
    for (let v = 0; v < this.ofEnd.length; v++) doubt += this.sendFrom(v, strength, pace);
    return doubt;
  }

  private sendFrom(v: number, strength: number, pace: number): number {
    const { message, bias, ofArc, prefix, support } = this;
    const { first, reverseOf, windowStart, windowEnd } = this.candidates;
    const base = first[v];
    const degree = first[v + 1] - base;

    let total = 0;
    for (let k = 0; k < degree; k++) {
      total += message[base + k];
      prefix[k + 1] = total;
    }
    for (let k = 1; k <= degree; k++) prefix[degree + k] = total + prefix[k];

    // The weight of all that v can do: each pair of edges, each single edge, and nothing.
    let pairsTwice = 0;
    for (let k = 0; k < degree; k++) {
      const continuations = prefix[windowEnd[base + k]] - prefix[windowStart[base + k]];
      support[k] = continuations + END_WEIGHT;
      pairsTwice += message[base + k] * continuations;
    }
    const alone = END_WEIGHT * (total + END_WEIGHT);
    const perWay = 1 / (pairsTwice / 2 + alone);
    this.ofEnd[v] = alone * perWay;

    let doubt = 0;
    for (let k = 0; k < degree; k++) {
      const arc = base + k;
      const share = support[k] * perWay;
      const belief = message[arc] * share;
      const disbelief = 1 - belief;
      let odds = share / (disbelief > CANCELLATION ? disbelief : CANCELLATION);
      if (odds > LARGEST_ODDS) odds = LARGEST_ODDS;
      else if (odds < SMALLEST_ODDS) odds = SMALLEST_ODDS;
      const other = reverseOf[arc];
      // Damped by the geometric mean, since undamped messages oscillate.
      const sent = Math.sqrt(message[other] * odds * bias[arc]) * (1 + strength * belief);
      // An edge weighs the product of its two messages. Under a pace of 1 the opposite one gives way, so that the two
      // vertices agree sooner than that weight moves. Otherwise whole regions of a regular pattern swing to and fro.
      if (pace < 1) message[arc] *= message[other] / (pace * message[other] + (1 - pace) * sent);
      message[other] = sent;
      ofArc[arc] = belief;
      doubt += belief * disbelief;
    }
    return doubt;
  }
}
