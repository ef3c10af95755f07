// Which input a route was made for, told by its angles alone.
import { cosineBetween, cosineOfDegrees } from '../task/angle.js';
import type { Point, Route } from '../task/instance.js';

/** How often a chance order may be taken for a route of some input. */
const CHANCE = 1e-6;
/**
 * A route with a lower Z is never said to fit. It is worth about 2 % of a subtask, and ruling an input out would take
 * many turns.
 */
const LEAST_Z = 10;
const GOOD_Z = 90;

/**
 * The Z that a chance order hardly ever has on any of `count` inputs. A chance turn reaches the angle θ with a probability
 * of about (1 − θ / 180)²: exactly so on a circle, and less often on scattered points. A route has n − 2 turns.
 */
export function beyondChanceZ(n: number, count: number): number {
  const chanceOfOneTurn = (CHANCE / count) ** (1 / (n - 2));
  return Math.max(LEAST_Z, 180 * (1 - Math.sqrt(chanceOfOneTurn)));
}

/** The inputs that have one N. A route is tried on all of them at once, and most are ruled out by its first turns. */
export class SameSizeInputs {
  /** The coordinates are ordered by checkpoint, and then by input, so that one turn reads memory in order. */
  private readonly xs: Int32Array;
  private readonly ys: Int32Array;

  constructor(
    private readonly n: number,
    private readonly count: number,
  ) {
    this.xs = new Int32Array(n * count);
    this.ys = new Int32Array(n * count);
  }

  set(input: number, points: readonly Point[]): void {
    points.forEach(({ x, y }, at) => {
      this.xs[at * this.count + input] = x;
      this.ys[at * this.count + input] = y;
    });
  }

  /** The input that the route fits clearly, and better than any other; null if there is none. */
  clearFitOf(route: Route): number | null {
    // The route's length alone is good evidence when no other input has that N.
    const needed = this.count === 1 ? LEAST_Z : beyondChanceZ(this.n, this.count);
    // Most routes are good ones, and a high bar rules the other inputs out several times sooner.
    return this.bestReaching(route, Math.max(needed, GOOD_Z)) ?? this.bestReaching(route, needed);
  }

  private bestReaching(route: Route, z: number): number | null {
    const { xs, ys, count } = this;
    const limit = cosineOfDegrees(z);
    const sharpest = new Float64Array(count).fill(-1);
    const fitting = new Int32Array(count).map((_, input) => input);
    let left = count;
    for (let position = 1; position < route.length - 1 && left > 0; position++) {
      const before = (route[position - 1] - 1) * count;
      const vertex = (route[position] - 1) * count;
      const after = (route[position + 1] - 1) * count;
      let kept = 0;
      for (let at = 0; at < left; at++) {
        const input = fitting[at];
        const x = xs[vertex + input];
        const y = ys[vertex + input];
        const cosine = cosineBetween(
          xs[before + input] - x,
          ys[before + input] - y,
          xs[after + input] - x,
          ys[after + input] - y,
        );
        // An input that was never set has all its points in one place, and so no angles.
        if (cosine > limit || Number.isNaN(cosine)) continue;
        sharpest[input] = Math.max(sharpest[input], cosine);
        fitting[kept] = input;
        kept++;
      }
      left = kept;
    }
    const [best, second] = [...fitting.subarray(0, left)].sort((a, b) => sharpest[a] - sharpest[b]);
    const isTied = left > 1 && sharpest[best] === sharpest[second];
    return left === 0 || isTied ? null : best;
  }
}
