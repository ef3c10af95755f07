// The linear program "there is a fractional route". A corner v has options o: an allowed pair of neighbours, or one
// neighbour and being an end. With x(v, o) ≥ 0, and s(v, w) the sum of x(v, o) over the options that hold w:
//
//   Σ x(v, o) over all o       = 1              for each corner v
//   s(v, w)                    = s(w, v)        for each two corners            dual: the edge's price
//   Σ s(v, w) over corners v   ≤ 2              for each w that is no corner    dual: its fee
//   Σ x(v, o) over the ends    ≤ 2              equal, if all are corners       dual: the price of an end
//   Σ s(v, w) over v, w in S   ≤ 2 (|S| − 1)    for each crowded set S          dual: its toll
//
// A branch's conditions rule out some options. There is no objective, and we attack the dual: prices at which the corners' cheapest
// choices cost more than 0 in all, as certificate.ts explains. Each minimum is softened by a temperature, which makes the
// dual smooth enough for gradient steps with momentum (Nesterov, 2005). A vertex that is no corner has no turn to mind;
// it only limits its edges to two, by a fee on each. A step is linear in the arcs that are still live.
import type { Point } from '../../../task/instance.js';
import { LP } from '../../tuning.js';
import type { Prices } from '../certificate.js';
import { Fan } from './fan.js';
import { clipped, logSum, NOTHING } from './log-sum.js';
import { PricedArcs } from './priced-arcs.js';
import { SidePrices } from './side-prices.js';

/** One of a vertex's choices, and how much of it a fractional route takes. */
export interface Share {
  choice: number;
  value: number;
}

/** A temperature at which a soft minimum is the minimum. */
const COLD = 1e-4;
const UNITS_PER_PRICE = 2 ** 16;

export class CornerLp {
  /** Arcs visited so far: a measure of time that is the same in every run. */
  work = 0;
  /** After `improve`: the softened dual, and how many ends the corners choose. */
  softValue = -Infinity;
  ends = 0;
  readonly fans: Fan[];
  readonly side: SidePrices;
  /** By vertex: its index among the corners, or −1. */
  private readonly indexOf: Int16Array;
  private readonly all: PricedArcs;
  /** The arcs that are worth a step, and what each is in `all`. */
  private readonly live: PricedArcs;
  private readonly origin: Int32Array;
  private readonly keptBefore: Int32Array;
  /** By arc of `all`. */
  private readonly velocity: Float32Array;
  /** By vertex that is no corner. */
  private readonly fee: Float64Array;
  private readonly feeVelocity: Float64Array;
  private readonly logLoad: Float64Array;

  /** A route's cosines must be under `limit`. */
  constructor(
    points: readonly Point[],
    readonly corners: readonly number[],
    limit: number,
  ) {
    const n = points.length;
    this.fans = corners.map((v) => new Fan(points, v, limit));
    this.indexOf = new Int16Array(n).fill(-1);
    corners.forEach((v, corner) => (this.indexOf[v] = corner));
    const all = (this.all = new PricedArcs(corners.length, n));
    this.fans.forEach(({ others, start, end }, corner) => {
      const base = corner * (n - 1);
      all.first[corner + 1] = base + n - 1;
      all.head.set(others, base);
      all.windowStart.set(start, base);
      all.windowEnd.set(end, base);
      others.forEach(
        (w, place) => (all.twin[base + place] = this.indexOf[w] < 0 ? -1 : this.arcOf(w, corners[corner])),
      );
    });
    this.live = new PricedArcs(corners.length, n);
    this.side = new SidePrices(corners.length, this.indexOf);
    this.origin = new Int32Array(all.count);
    this.keptBefore = new Int32Array(all.count + 1);
    this.velocity = new Float32Array(all.count);
    this.fee = new Float64Array(n);
    this.feeVelocity = new Float64Array(n);
    this.logLoad = new Float64Array(n);
  }

  get hasEveryVertex(): boolean {
    return this.corners.length === this.indexOf.length;
  }

  /** Returns what takes the program back to its present prices, at rest. */
  save(): () => void {
    const [price, fee, restoreSide, softValue] = [
      new Float32Array(this.all.price),
      this.fee.slice(),
      this.side.save(),
      this.softValue,
    ];
    return () => {
      this.all.price.set(price);
      this.fee.set(fee);
      this.velocity.fill(0);
      this.feeVelocity.fill(0);
      this.softValue = softValue;
      restoreSide();
    };
  }

  /** The dual at the present prices. Over 0, there is no route. */
  value(): number {
    this.side.applyTo(this.all, (v, w) => this.arcOf(v, w));
    this.work += this.all.count;
    return this.valueOf(this.all, COLD);
  }

  /**
   * Call it after `value`. Takes steps as the temperature goes from one figure to the other, on the arcs whose best option
   * is within `reach` temperatures of their corner's best. While it cools, the price of an end stays, so their number tells.
   */
  improve(steps: number, reach: number, from = 1, to = 1): void {
    const { live, all, origin, fee, side } = this;
    this.chooseLiveArcs(reach * from);
    side.follow(live);
    for (let step = 1; step <= steps; step++) {
      const temperature = from * (to / from) ** (step / steps);
      const size = LP.STEP * temperature;
      this.softValue = this.valueOf(live, temperature);
      if (to === from) side.stepEndPrice(live, size);
      this.work += live.count + 2 * live.corners + side.stepTolls(live, size) / 3;
      this.stepPrices(size);
      if (!this.hasEveryVertex) this.stepFees(size);
    }
    for (let arc = 0, count = live.count; arc < count; arc++) all.price[origin[arc]] = live.price[arc];
    for (let arc = 0, count = all.count; arc < count; arc++) if (all.twin[arc] < 0) all.price[arc] = fee[all.head[arc]];
    this.ends = live.logEndShare.reduce((sum, logShare) => sum + Math.exp(logShare), 0);
  }

  /** By vertex, after `improve`: what a corner chooses, in order of direction, with being an end last. */
  shares(): Share[][] {
    const { first, head, logShare, logEndShare } = this.live;
    return Array.from(this.indexOf, (corner, v) => {
      if (corner < 0) return [];
      const own: Share[] = [];
      for (let arc = first[corner]; arc < first[corner + 1]; arc++) {
        if (logShare[arc] > LP.LEAST_LOG_SHARE) own.push({ choice: head[arc], value: Math.exp(logShare[arc]) });
      }
      return [...own, { choice: v, value: Math.exp(logEndShare[corner]) }];
    });
  }

  /** In whole numbers, as a certificate has them. */
  prices(): Prices {
    const { first, head, price } = this.all;
    const n = this.indexOf.length;
    const table = new Int32Array(this.corners.length * n);
    const rows = this.corners.map((v, corner) => {
      for (let arc = first[corner]; arc < first[corner + 1]; arc++)
        table[corner * n + head[arc]] = Math.round(UNITS_PER_PRICE * price[arc]);
      return [v, table.subarray(corner * n, (corner + 1) * n)] as const;
    });
    const tolls = this.side.cuts.map(({ within, toll }) => ({ within, toll: Math.round(UNITS_PER_PRICE * toll) }));
    return { ofCorner: new Map(rows), tolls: tolls.filter(({ toll }) => toll > 0) };
  }

  private arcOf(v: number, w: number): number {
    const corner = this.indexOf[v];
    return corner * (this.indexOf.length - 1) + this.fans[corner].placeOf[w];
  }

  private valueOf(arcs: PricedArcs, temperature: number): number {
    return (
      arcs.choose(this.side.ofEnd, temperature) + this.side.refund - 2 * this.fee.reduce((sum, fee) => sum + fee, 0)
    );
  }

  /** It also moves each edge's price to where its two corners are about equally far from taking it, which costs nothing. */
  private chooseLiveArcs(reach: number): void {
    const { all, keptBefore, origin, velocity } = this;
    const { twin, logShare, price, count } = all;
    const floor = -reach / COLD;
    let kept = 0;
    for (let arc = 0; arc < count; arc++) {
      const other = twin[arc];
      if (other > arc) price[other] = -(price[arc] += LP.EVENING_OUT * COLD * (logShare[arc] - logShare[other]));
      keptBefore[arc] = kept;
      if (logShare[arc] > floor || (other >= 0 && logShare[other] > floor)) origin[kept++] = arc;
      else velocity[arc] = 0;
    }
    keptBefore[count] = kept;
    this.live.select(all, keptBefore);
    this.work += count / 2;
  }

  /** An edge between corners gets dearer for the one that wants it more. */
  private stepPrices(size: number): void {
    const { velocity, origin } = this;
    const { twin, logShare, price, count } = this.live;
    const momentum = LP.MOMENTUM;
    for (let arc = 0; arc < count; arc++) {
      const other = twin[arc];
      if (other < arc) continue;
      const push = size * clipped(logShare[arc] - logShare[other]);
      const speed = (velocity[origin[arc]] = momentum * velocity[origin[arc]] + push);
      price[other] = -(price[arc] += momentum * speed + push);
    }
  }

  /** A fee rises while its vertex is chosen more than twice. */
  private stepFees(size: number): void {
    const { fee, feeVelocity, logLoad } = this;
    const { twin, head, logShare, price, count } = this.live;
    logLoad.fill(NOTHING);
    for (let arc = 0; arc < count; arc++)
      if (twin[arc] < 0) logLoad[head[arc]] = logSum(logLoad[head[arc]], logShare[arc]);
    for (let w = 0; w < fee.length; w++) {
      const push = size * clipped(logLoad[w] - Math.LN2);
      feeVelocity[w] = LP.MOMENTUM * feeVelocity[w] + push;
      fee[w] += LP.MOMENTUM * feeVelocity[w] + push;
      if (fee[w] < 0) fee[w] = feeVelocity[w] = 0;
    }
    for (let arc = 0; arc < count; arc++) if (twin[arc] < 0) price[arc] = fee[head[arc]];
  }
}
