import { cosineAt } from '../../task/angle.js';
import type { Point } from '../../task/instance.js';

/** A route as vertices, counted from 0. */
export type Order = readonly number[];

/** The cosine at the sharpest turn. The smaller, the better the route. */
export function largestCosine(points: readonly Point[], order: Order): number {
  let largest = -1;
  for (let at = 1; at < order.length - 1; at++) {
    largest = Math.max(largest, cosineAt(points[order[at]], points[order[at - 1]], points[order[at + 1]]));
  }
  return largest;
}
