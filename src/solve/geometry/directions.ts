// Directions between points as 24-bit integers. They are rounded, so searches use them, but proof checkers do not.
// In src/solve, a "vertex" is a checkpoint's 0-based index, and a "turn" is 180° minus the angle at a vertex.
import type { Point } from '../../task/instance.js';
import { Kernel } from '../kernel/kernel.js';

export const FULL_CIRCLE = 1 << 24;
export const HALF_CIRCLE = 1 << 23;
export const UNITS_PER_DEGREE = FULL_CIRCLE / 360;
/** A turn computed from two rounded directions is within this many units of the true one. */
export const DIRECTION_ERROR = 2;
/** If two rounded turns differ by at most this much, only their exact cosines can tell which is sharper. */
export const DOUBT = 2 * DIRECTION_ERROR;

/** Returns the deviation from a straight line at a vertex whose two edges leave it in these directions. */
export function turnBetween(first: number, second: number): number {
  // The two shifts sign-extend the difference from 24 bits, which wraps it to at most half a circle either way.
  return Math.abs(((first - second + HALF_CIRCLE) << 8) >> 8);
}

export function turnOfAngle(degrees: number): number {
  return Math.round((180 - degrees) * UNITS_PER_DEGREE);
}

export function turnOfCosine(cosine: number): number {
  return Math.round((1 - Math.acos(cosine) / Math.PI) * HALF_CIRCLE);
}

export function cosineOfTurn(turn: number): number {
  return Math.cos(Math.PI * (1 - turn / HALF_CIRCLE));
}

export class Directions {
  readonly n: number;
  /** The WebAssembly instance for these points. Its memory holds `table` and `sorted`. */
  readonly kernel: Kernel;
  /** The direction from v to w is at index v · n + w. */
  readonly table: Int32Array;
  /** Row v lists the n − 1 other vertices, sorted by their direction from v. */
  readonly sorted: Uint16Array;

  constructor(readonly points: readonly Point[]) {
    const n = points.length;
    this.n = n;
    this.kernel = new Kernel(points);
    this.table = this.kernel.table('direction', Int32Array, n * n);
    this.sorted = this.kernel.table('sorted', Uint16Array, n * (n - 1));
    for (let v = 0; v < n; v++) this.fillDirections(v);
    const bucketEnd = new Uint16Array(n + 1);
    for (let v = 0; v < n; v++) this.sortOthers(v, bucketEnd);
  }

  /** Returns the other vertices, sorted by their direction from v. */
  othersOf(v: number): Uint16Array {
    return this.sorted.subarray(v * (this.n - 1), (v + 1) * (this.n - 1));
  }

  private fillDirections(v: number): void {
    const { n, points, table } = this;
    for (let w = 0; w < v; w++) {
      const radians = Math.atan2(points[w].y - points[v].y, points[w].x - points[v].x);
      const direction = Math.round((radians / Math.PI) * HALF_CIRCLE) & (FULL_CIRCLE - 1);
      table[v * n + w] = direction;
      table[w * n + v] = direction ^ HALF_CIRCLE;
    }
  }

  /** Sorts the other vertices by direction from v: a counting sort into n buckets, then an insertion sort. */
  private sortOthers(v: number, bucketEnd: Uint16Array): void {
    const { n } = this;
    const row = this.table.subarray(v * n, (v + 1) * n);
    const order = this.othersOf(v);
    const bucketOf = (w: number) => ((row[w] >> 8) * n) >> 16;
    bucketEnd.fill(0);
    for (let w = 0; w < n; w++) {
      if (w !== v) bucketEnd[bucketOf(w) + 1]++;
    }
    for (let bucket = 1; bucket <= n; bucket++) bucketEnd[bucket] += bucketEnd[bucket - 1];
    for (let w = 0; w < n; w++) {
      if (w === v) continue;
      const bucket = bucketOf(w);
      order[bucketEnd[bucket]] = w;
      bucketEnd[bucket]++;
    }
    for (let next = 1; next < n - 1; next++) {
      const w = order[next];
      let place = next;
      while (place > 0 && row[order[place - 1]] > row[w]) {
        order[place] = order[place - 1];
        place--;
      }
      order[place] = w;
    }
  }
}
