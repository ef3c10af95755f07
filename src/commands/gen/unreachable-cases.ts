// Estimates, without running the solver, whether any route can reach Z0 on the generated cases.
import type { Note } from '../../format/note.js';
import type { Shape } from '../../generate/shapes.js';
import { largestCosine } from '../../solve/geometry/order.js';
import { simpleBound } from '../../solve/proof/simple-bound.js';
import { sortedRoutes } from '../../solve/search/sorted-routes.js';
import { degreesFromCosine } from '../../task/angle.js';
import type { Instance } from '../../task/instance.js';
import { genNote } from './notes.js';

function isPlainlyReachable({ z0, points }: Instance, shape: Shape | undefined): boolean {
  if (shape === 'planted') return true;
  return sortedRoutes(points).some((order) => degreesFromCosine(largestCosine(points, order)) >= z0);
}

/** For random points in a disc, the best Z is about 180° − USUAL_TURN / ∛N. No random shape does much better. */
const USUAL_TURN = 220;
/** When extreme points limit Z, the best route's 180° − Z is usually within this factor of 180° − upper bound. */
const USUAL_TURN_OVER_BOUND = 1.2;

function isOverUsualZ({ z0, points }: Instance, bound: number): boolean {
  const usualTurn = Math.max(USUAL_TURN / Math.cbrt(points.length), USUAL_TURN_OVER_BOUND * (180 - bound));
  return z0 > 180 - usualTurn;
}

export class UnreachableCases {
  /** The cases on which Z0 is certainly unreachable, because an upper bound on Z is below it. */
  private readonly hopeless: { label: string; z0: number; bound: number }[] = [];
  /** The label of the first case, if any, on which Z0 is probably but not certainly unreachable. */
  private readonly doubtful: string[] = [];

  add(label: string, instance: Instance, shape: Shape | undefined): void {
    const bound = simpleBound(instance.points);
    const isDoubtful = () => isOverUsualZ(instance, bound) && !isPlainlyReachable(instance, shape);
    if (bound < instance.z0) this.hopeless.push({ label, z0: instance.z0, bound });
    else if (this.doubtful.length === 0 && isDoubtful()) this.doubtful.push(label);
  }

  get note(): Note {
    const { hopeless, doubtful } = this;
    if (hopeless.length === 0) return genNote('doubtful Z0', { files: doubtful });
    const [{ z0, bound }] = hopeless;
    const files = hopeless.map(({ label }) => label);
    return genNote('hopeless Z0', { files, z0, bound, areOthersInDoubt: doubtful.length > 0 });
  }
}
