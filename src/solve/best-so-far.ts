import { degreesFromCosine } from '../task/angle.js';
import type { Point } from '../task/instance.js';
import { isPermutation } from '../task/route.js';
import { largestCosine, type Order } from './geometry/order.js';
import { boundByWidestAngles, isOptimal, type Bound } from './proof/bound.js';

/** The best route and the best bound so far, both in the grader's own arithmetic. */
export class BestSoFar {
  order: Order = [];
  cosine = Infinity;
  z = 0;
  bound: Bound;

  constructor(readonly points: readonly Point[]) {
    this.bound = boundByWidestAngles(points);
  }

  get boundCosine(): number {
    return this.bound.cosine;
  }

  get upperBound(): number {
    return this.bound.degrees;
  }

  /** Throws if the route beats the bound. */
  get isOptimal(): boolean {
    return isOptimal(this.order.length > 0 ? this.z : null, this.upperBound);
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

  /** Returns whether the bound is the new best. */
  tighten(bound: Bound): boolean {
    if (bound.cosine <= this.boundCosine) return false;
    this.bound = bound;
    return true;
  }
}
