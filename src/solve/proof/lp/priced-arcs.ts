// Each corner's edges in order of direction, with a price on each, and how the corner would choose at those prices.
// An arc is an edge as one of its vertices sees it. Corners go by their index in the list of corners.
import { logSum, NOTHING } from './log-sum.js';

export class PricedArcs {
  /** Corner c owns the arcs from first[c] up to first[c + 1]. */
  readonly first: Int32Array;
  /** By arc: the vertex that it leads to, and the same edge seen from there; −1 unless that is a corner. */
  readonly head: Uint16Array;
  readonly twin: Int32Array;
  /** By arc: those that can continue it, as offsets in its corner's list that run on into a second lap. */
  readonly windowStart: Uint16Array;
  readonly windowEnd: Uint16Array;
  /** By arc: what the corner pays the head, and what it pays on top to nobody, for conditions and tolls. */
  readonly price: Float64Array;
  readonly surcharge: Float64Array;
  /** By arc, after `choose`: the logarithm of the share that its corner gives it. */
  readonly logShare: Float64Array;
  /** By corner, after `choose`: the same for being an end. */
  readonly logEndShare: Float64Array;
  private readonly weight: Float64Array;
  private readonly suffix: Float64Array;

  constructor(
    readonly corners: number,
    n: number,
  ) {
    const capacity = corners * (n - 1);
    this.first = new Int32Array(corners + 1);
    this.head = new Uint16Array(capacity);
    this.twin = new Int32Array(capacity);
    this.windowStart = new Uint16Array(capacity);
    this.windowEnd = new Uint16Array(capacity);
    this.price = new Float64Array(capacity);
    this.surcharge = new Float64Array(capacity);
    this.logShare = new Float64Array(capacity);
    this.logEndShare = new Float64Array(corners);
    this.weight = new Float64Array(2 * n);
    this.suffix = new Float64Array(2 * n);
  }

  get count(): number {
    return this.first[this.corners];
  }

  /**
   * Lets each corner take each of its options, a pair of arcs or one arc and an end, in proportion to
   * exp(−cost / temperature). Returns the sum of their soft minima, which near temperature 0 are their least costs.
   */
  choose(endPrice: Float64Array, temperature: number): number {
    let sum = 0;
    for (let corner = 0; corner < this.corners; corner++)
      sum += this.chooseAt(corner, -endPrice[corner] / temperature, -1 / temperature);
    return -temperature * sum;
  }

  private chooseAt(corner: number, endWeight: number, weightPerPrice: number): number {
    const { weight, suffix, price, surcharge, logShare, windowStart, windowEnd } = this;
    const base = this.first[corner];
    const degree = this.first[corner + 1] - base;
    for (let k = 0; k < degree; k++)
      weight[k] = weight[k + degree] = (price[base + k] + surcharge[base + k]) * weightPerPrice;

    // Logarithms cannot be subtracted from, so a window is a stored suffix up to `middle`, plus a running sum after it.
    let from = 0;
    let middle = 0;
    let to = 0;
    let running = NOTHING;
    let everyArc = NOTHING;
    let everyShare = NOTHING;
    for (let k = 0; k < degree; k++) {
      const start = windowStart[base + k];
      const end = windowEnd[base + k];
      let partners = endWeight;
      if (end > start) {
        if (start >= middle || start < from || end < to) {
          from = start;
          middle = to = end;
          running = NOTHING;
          for (let at = end - 1, sum = NOTHING; at >= start; at--) suffix[at] = sum = logSum(sum, weight[at]);
        }
        while (to < end) running = logSum(running, weight[to++]);
        partners = logSum(logSum(suffix[start], running), endWeight);
      }
      logShare[base + k] = weight[k] + partners;
      everyShare = logSum(everyShare, weight[k] + partners);
      everyArc = logSum(everyArc, weight[k]);
    }
    // Each option has been counted once for each of its two choices.
    const total = logSum(everyShare, everyArc + endWeight) - Math.LN2;
    for (let k = 0; k < degree; k++) logShare[base + k] -= total;
    this.logEndShare[corner] = everyArc + endWeight - total;
    return total;
  }

  /** Becomes the arcs of `all` that are kept. `keptBefore` counts those before each arc, and twins are kept alike. */
  select(all: PricedArcs, keptBefore: Int32Array): void {
    for (let corner = 0; corner < this.corners; corner++) {
      const [base, next] = [all.first[corner], all.first[corner + 1]];
      const degree = next - base;
      const keptOffset = (offset: number) =>
        (offset <= degree
          ? keptBefore[base + offset]
          : keptBefore[base + offset - degree] + keptBefore[next] - keptBefore[base]) - keptBefore[base];
      for (let arc = base; arc < next; arc++) {
        const kept = keptBefore[arc];
        if (keptBefore[arc + 1] === kept) continue;
        this.head[kept] = all.head[arc];
        this.twin[kept] = all.twin[arc] < 0 ? -1 : keptBefore[all.twin[arc]];
        this.windowStart[kept] = keptOffset(all.windowStart[arc]);
        this.windowEnd[kept] = keptOffset(all.windowEnd[arc]);
        this.price[kept] = all.price[arc];
        this.surcharge[kept] = all.surcharge[arc];
      }
      this.first[corner + 1] = keptBefore[next];
    }
  }
}
