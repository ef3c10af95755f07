// Directions between points as 24-bit integers. They steer the search and the proofs; no certificate's check uses them.
// Within src/solve a vertex is a checkpoint's index, counted from 0.
import type { Point } from '../../task/instance.js';
import { Kernel } from '../kernel/kernel.js';

export const FULL_CIRCLE = 1 << 24;
export const HALF_CIRCLE = 1 << 23;
export const UNITS_PER_DEGREE = FULL_CIRCLE / 360;
/** A turn computed from two rounded directions is within this many units of the true one. */
export const DIRECTION_ERROR = 2;
/** Two turns this close may be in either order, so the grader's cosines must decide. */
export const DOUBT = 2 * DIRECTION_ERROR;

/** How far from straight on a route turns at a vertex whose two edges leave in these directions. */
export function turnBetween(first: number, second: number): number {
  // The two shifts wrap the difference into a signed 24-bit number: at most half a circle either way.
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
  /** The kernel for these points, which holds the two tables. */
  readonly kernel: Kernel;
  /** The direction from v to w is at index v · n + w. */
  readonly table: Int32Array;
  /** For each vertex, the n − 1 others by direction. */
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

  /** The row of `sorted` for v. */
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

  /** A counting sort into n buckets, finished by insertion sort. */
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
