// What can be said of generated cases' Z0 without a search.
import type { Shape } from '../../generate/shapes.js';
import { largestCosine } from '../../solve/geometry/order.js';
import { simpleBound } from '../../solve/proof/simple-bound.js';
import { sortedRoutes } from '../../solve/search/sorted-routes.js';
import { degreesFromCosine } from '../../task/angle.js';
import type { Instance } from '../../task/instance.js';

function isPlainlyReachable({ z0, points }: Instance, shape: Shape | undefined): boolean {
  if (shape === 'planted') return true;
  return sortedRoutes(points).some((order) => degreesFromCosine(largestCosine(points, order)) >= z0);
}

/**
 * On points that fill a disc, the best route's sharpest turn is about this many degrees, divided by the cube root of N.
 * No other random shape does much better.
 */
const USUAL_TURN = 220;
/** Where a corner of the points sets the limit, that turn is usually within this factor of the simple bound's. */
const USUAL_TURN_OVER_BOUND = 1.2;

function isOverUsualZ({ z0, points }: Instance, bound: number): boolean {
  const usualTurn = Math.max(USUAL_TURN / Math.cbrt(points.length), USUAL_TURN_OVER_BOUND * (180 - bound));
  return z0 > 180 - usualTurn;
}

export class ReachDoubts {
  /** The cases whose simple bound is under Z0. */
  readonly hopeless: { label: string; z0: number; bound: number }[] = [];
  /** Whether Z0 is likely to be out of reach on any of the other cases. */
  isAnyOpen = false;

  add(label: string, instance: Instance, shape: Shape | undefined): void {
    const bound = simpleBound(instance.points);
    if (bound < instance.z0) this.hopeless.push({ label, z0: instance.z0, bound });
    else this.isAnyOpen ||= isOverUsualZ(instance, bound) && !isPlainlyReachable(instance, shape);
  }
}
