// Estimates how likely each edge is in a cover whose turns are all allowed: belief propagation with one factor a
// vertex, "two edges that continue each other, or, rarely, one". Reinforcement (Braunstein and Zecchina, 2006) then
// feeds the beliefs back until they settle on nearly one such cover. A sweep is linear in the arcs, by prefix sums.
import { BELIEFS, NEARNESS } from '../tuning.js';
import type { Candidates } from './candidates.js';
import type { Random } from './random.js';

const { END_WEIGHT } = BELIEFS;
// Keep messages finite where a vertex has no choice left.
const [SMALLEST_ODDS, LARGEST_ODDS, CANCELLATION] = [1e-20, 1e7, 1e-9];

export class Beliefs {
  /** By arc: the probability that its edge is used. */
  readonly ofArc: Float32Array;
  /** By vertex: the probability that it is an end. */
  readonly ofEnd: Float64Array;
  /** By arc: the odds for its edge, as seen from the arc's head. */
  private readonly message: Float32Array;
  /** By arc: the prior and the reinforcement of its edge. */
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
   * Returns the expected number of ends. Well over two, there is hardly a route within the allowed turn.
   * `prior` weighs the edge from v to w at v · n + w; without it all are alike.
   */
  estimate(allowedTurn: number, prior?: Float32Array): number {
    const { first, head } = this.candidates;
    const n = this.ofEnd.length;
    this.candidates.reset(allowedTurn);
    this.message.fill(prior ? 1 : 2 * n ** BELIEFS.FIRST_MESSAGE_POWER);
    this.bias.fill(1);
    for (let v = 0; prior && v < n; v++) {
      for (let arc = first[v]; arc < first[v + 1]; arc++) this.bias[arc] = prior[v * n + head[arc]];
    }
    for (const { sweeps, floor } of prior ? NEARNESS.STAGES : BELIEFS.STAGES) {
      for (let sweep = 0; sweep < sweeps; sweep++) this.sweep();
      this.updateBeliefs(0);
      this.prune(floor);
    }
    return this.ofEnd.reduce((sum, belief) => sum + belief, 0);
  }

  /** Drives the beliefs towards 0 and 1. Call it after `estimate`. */
  reinforce(usualRate: number, random: Random): void {
    const { first, head, twinOffset } = this.candidates;
    const n = this.ofEnd.length;
    // Where most edges stay possible there is little to get wrong, and each sweep is slow.
    const rate = usualRate * Math.max(1, first[n] / (BELIEFS.USUAL_DEGREE * n)) ** BELIEFS.HASTE;
    for (let arc = 0; arc < first[n]; arc++) {
      const twin = first[head[arc]] + twinOffset[arc];
      if (twin > arc) this.bias[twin] = this.bias[arc] *= 1 + BELIEFS.NOISE * (random.unit() - 0.5);
    }
    for (let sweep = 1; sweep * rate <= BELIEFS.MAX_REINFORCEMENT; sweep++) {
      this.sweep();
      if (this.updateBeliefs(rate) < BELIEFS.SETTLED_VARIANCE * n) break;
      if (sweep % BELIEFS.PRUNE_EVERY === 0) this.prune(BELIEFS.REINFORCED_FLOOR);
    }
  }

  private prune(floor: number): void {
    this.candidates.keepAbove(this.ofArc, floor, [this.message, this.bias]);
  }

  private sweep(): void {
    for (let v = 0; v < this.ofEnd.length; v++) this.sendFrom(v);
  }

  private sendFrom(v: number): void {
    const { message, bias, prefix, support } = this;
    const { first, head, twinOffset, windowStart, windowEnd } = this.candidates;
    const base = first[v];
    const degree = first[v + 1] - base;

    let total = 0;
    for (let k = 0; k < degree; k++) prefix[k + 1] = total += message[base + k] * bias[base + k];
    for (let k = 1; k <= degree; k++) prefix[degree + k] = total + prefix[k];

    // The weight of all that v can do: each pair of edges, each single edge, and nothing.
    const alone = END_WEIGHT * (total + END_WEIGHT);
    let allWays = alone;
    for (let k = 0; k < degree; k++) {
      const continuations = prefix[windowEnd[base + k]] - prefix[windowStart[base + k]];
      support[k] = continuations + END_WEIGHT;
      allWays += 0.5 * message[base + k] * bias[base + k] * continuations;
    }
    this.ofEnd[v] = alone / allWays;

    const leastRemainder = allWays * CANCELLATION;
    for (let k = 0; k < degree; k++) {
      const arc = base + k;
      const waysWithout = allWays - message[arc] * bias[arc] * support[k];
      let odds = support[k] / (waysWithout > leastRemainder ? waysWithout : leastRemainder);
      odds = odds > LARGEST_ODDS ? LARGEST_ODDS : odds < SMALLEST_ODDS ? SMALLEST_ODDS : odds;
      // Damped by the geometric mean, since undamped messages oscillate.
      const twin = first[head[arc]] + twinOffset[arc];
      message[twin] = Math.sqrt(message[twin] * odds);
    }
  }

  /** Also reinforces each edge by `rate` times its belief. Returns the summed variance of the beliefs. */
  private updateBeliefs(rate: number): number {
    const { message, bias, ofArc } = this;
    const { first, head, twinOffset } = this.candidates;
    let variance = 0;
    for (let v = 0; v < this.ofEnd.length; v++) {
      for (let arc = first[v]; arc < first[v + 1]; arc++) {
        if (head[arc] < v) continue;
        const twin = first[head[arc]] + twinOffset[arc];
        const odds = message[arc] * message[twin] * bias[arc];
        const belief = odds / (1 + odds);
        ofArc[arc] = ofArc[twin] = belief;
        if (belief < BELIEFS.CERTAIN) bias[arc] = bias[twin] = bias[arc] * (1 + rate * belief);
        variance += belief * (1 - belief);
      }
    }
    return variance;
  }
}
