// Works out which input a route was made for, from the route's angles alone.
import { cosineBetween, cosineOfDegrees, cosineOnRoute } from '../task/angle.js';
import type { Point, Route } from '../task/instance.js';
import type { InputCase } from './input-case.js';
import type { Grading } from './result.js';

/** The accepted probability of mistaking a random permutation for a route that was made for some input. */
const CHANCE = 1e-6;
/**
 * A route with a Z below this is never matched to an input by its angles. Such a route earns only about 2 % of a
 * subtask, and many of its angles would have to be computed to rule out each other input.
 */
export const LEAST_Z = 10;
const GOOD_Z = 90;
/** Of the random orders of 15 points, one in a hundred reaches this Z. */
const RANDOM_ORDER_Z = 30;
/**
 * A turn is "wide" if its angle is over 90°. A quarter of random turns are wide, but nearly all of a real route's are.
 */
const CHANCE_OF_WIDE_TURN = 0.25;
const MAX_COUNTED_TURNS = 200;

/**
 * Returns a Z that a random permutation almost never reaches on any of `count` inputs. A random turn reaches the angle
 * θ with a probability of (1 − θ / 180)² on a circle, and less often on scattered points. A route has n − 2 turns.
 */
export function beyondChanceZ(n: number, count: number): number {
  const chanceOfOneTurn = (CHANCE / count) ** (1 / (n - 2));
  return Math.max(LEAST_Z, 180 * (1 - Math.sqrt(chanceOfOneTurn)));
}

/** Whether the output is a valid route under Z0 that has the angles of a random order of the input's points. */
export function isRandomOrder({ instance: { points } }: InputCase, { route, result }: Grading): boolean {
  if (route === null || result.status === 'full' || (result.z ?? 0) >= RANDOM_ORDER_Z) return false;
  const inner = route.slice(1, -1);
  return 2 * inner.filter((_, at) => cosineOnRoute(points, route, at + 1) < 0).length < inner.length;
}

/** A group of inputs with the same N. A route is tested on all of them at once; its first turns rule most out. */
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

  /** Returns the index of the input that the route fits clearly and better than any other, or null if none does. */
  clearFitOf(route: Route): number | null {
    // The route's length alone is good evidence when no other input has that N.
    const needed = this.count === 1 ? LEAST_Z : beyondChanceZ(this.n, this.count);
    // Most routes are good, and trying a high threshold first rules out the other inputs several times sooner.
    return this.bestReaching(route, Math.max(needed, GOOD_Z)) ?? this.bestReaching(route, needed);
  }

  /** For an invalid route, returns the index of the one input on which the most turns are wide, or else null. */
  widestFitOf(checkpoints: Route): number | null {
    const turns = Math.min(checkpoints.length - 2, MAX_COUNTED_TURNS);
    const wide = new Int32Array(this.count);
    for (let position = 1; position <= turns; position++) {
      for (let input = 0; input < this.count; input++) {
        if (this.cosineOn(input, checkpoints, position) < 0) wide[input]++;
      }
    }
    // With several inputs, one may get many wide turns by chance. Hoeffding's inequality bounds how many.
    const byChance = CHANCE_OF_WIDE_TURN * turns + Math.sqrt((turns * Math.log(this.count / CHANCE)) / 2);
    const most = wide.reduce((a, b) => Math.max(a, b));
    const isClear = most > Math.max(turns / 2, this.count === 1 ? 0 : byChance);
    return isClear && wide.indexOf(most) === wide.lastIndexOf(most) ? wide.indexOf(most) : null;
  }

  private cosineOn(input: number, route: Route, position: number): number {
    const { xs, ys, count } = this;
    const before = (route[position - 1] - 1) * count + input;
    const vertex = (route[position] - 1) * count + input;
    const after = (route[position + 1] - 1) * count + input;
    const x = xs[vertex];
    const y = ys[vertex];
    return cosineBetween(xs[before] - x, ys[before] - y, xs[after] - x, ys[after] - y);
  }

  private bestReaching(route: Route, z: number): number | null {
    const { count } = this;
    const limit = cosineOfDegrees(z);
    const sharpest = new Float64Array(count).fill(-1);
    const fitting = new Int32Array(count).map((_, input) => input);
    let left = count;
    for (let position = 1; position < route.length - 1 && left > 0; position++) {
      let kept = 0;
      for (let at = 0; at < left; at++) {
        const input = fitting[at];
        const cosine = this.cosineOn(input, route, position);
        // An input whose points were never loaded has all its coordinates at 0, so its cosines are NaN.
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
