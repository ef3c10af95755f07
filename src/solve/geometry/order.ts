import { cosineAt } from '../../task/angle.js';
import type { Point } from '../../task/instance.js';

/** A route as 0-based vertex indexes. */
export type Order = readonly number[];

/** Returns the cosine of the route's smallest angle. A smaller cosine means a better route. */
export function largestCosine(points: readonly Point[], order: Order): number {
  let largest = -1;
  for (let at = 1; at < order.length - 1; at++) {
    largest = Math.max(largest, cosineAt(points[order[at]], points[order[at - 1]], points[order[at + 1]]));
  }
  return largest;
}
