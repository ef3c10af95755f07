import { degreesFromCosine } from '../task/angle.js';
import type { Point } from '../task/instance.js';
import { isPermutation } from '../task/route.js';
import { largestCosine, type Order } from './geometry/order.js';
import { boundCosine } from './proof/simple-bound.js';

/** The best route and the best bound so far, both in the grader's own arithmetic. */
export class BestSoFar {
  order: Order = [];
  cosine = Infinity;
  z = 0;
  boundCosine = -Infinity;
  upperBound = 180;

  constructor(readonly points: readonly Point[]) {
    this.tighten(boundCosine(points));
  }

  get isOptimal(): boolean {
    return this.z >= this.upperBound;
  }

  /** Returns whether the route is the new best. */
  offer(order: Order): boolean {
    const route = order.map((v) => v + 1);
    if (!isPermutation(route, this.points.length)) throw new Error('the solver made an order that is no route');
    const cosine = largestCosine(this.points, order);
    if (cosine >= this.cosine) return false;
    this.order = order;
    this.cosine = cosine;
    this.z = degreesFromCosine(cosine);
    return true;
  }

  /** Takes note that every route has a cosine at least this large, and returns whether that is news. */
  tighten(cosine: number): boolean {
    if (Number.isNaN(cosine) || cosine <= this.boundCosine) return false;
    this.boundCosine = cosine;
    this.upperBound = degreesFromCosine(cosine);
    return true;
  }
}
