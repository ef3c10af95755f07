// Decides which angles are "wide", meaning that their cosine is below a limit. Exact cosines decide only close cases.
import { cosineAt } from '../../../task/angle.js';
import {
  DOUBT,
  FULL_CIRCLE,
  HALF_CIRCLE,
  turnBetween,
  turnOfCosine,
  type Directions,
} from '../../geometry/directions.js';

export interface Neighbour {
  w: number;
  /** The approximate number of other vertices that form a wide angle with w. */
  partners: number;
}

export class Turns {
  private readonly allowedTurn: number;
  /**
   * The result of `findWindows(v)`: for each other point, the range of points that form a wide angle with it at v.
   * Points are indexed in order of direction, and the order is repeated so that no range wraps around.
   */
  private readonly windowStart: Int32Array;
  private readonly windowEnd: Int32Array;
  private readonly twoLaps: Int32Array;

  constructor(
    readonly directions: Directions,
    private readonly limit: number,
  ) {
    const { n } = directions;
    this.allowedTurn = turnOfCosine(limit);
    this.windowStart = new Int32Array(n - 1);
    this.windowEnd = new Int32Array(n - 1);
    this.twoLaps = new Int32Array(2 * n - 1);
  }

  /** Whether the angle a–v–b is wide enough. The three vertices must differ. */
  isWide(v: number, a: number, b: number): boolean {
    const { n, table, points } = this.directions;
    const excess = turnBetween(table[v * n + a], table[v * n + b]) - this.allowedTurn;
    if (Math.abs(excess) > DOUBT) return excess < 0;
    return cosineAt(points[v], points[a], points[b]) < this.limit;
  }

  /** Returns the approximate number of ordered pairs of neighbours that form a wide angle at v. */
  countWidePairs(v: number): number {
    this.findWindows(v);
    let count = 0;
    for (let place = 0; place < this.windowEnd.length; place++) {
      count += this.windowEnd[place] - this.windowStart[place];
    }
    return count;
  }

  /** Returns the vertices that form a wide angle with w at v. */
  partnersOf(v: number, w: number): number[] {
    const partners = [];
    for (let u = 0; u < this.directions.n; u++) {
      if (u !== v && u !== w && this.isWide(v, w, u)) partners.push(u);
    }
    return partners;
  }

  /**
   * Returns a small set of vertices such that every wide angle at v uses one of them. It takes all usable neighbours,
   * and removes the largest group that lies in a sector too narrow to contain a wide angle.
   */
  neededAt(v: number): Neighbour[] {
    const { n, table } = this.directions;
    this.findWindows(v);
    const usable: Neighbour[] = [];
    this.directions.othersOf(v).forEach((w, place) => {
      const partners = this.windowEnd[place] - this.windowStart[place];
      if (partners > 0) usable.push({ w, partners });
    });
    const directions = usable.map(({ w }) => table[v * n + w]);
    const twoLaps = [...directions, ...directions.map((direction) => direction + FULL_CIRCLE)];
    const narrowWidth = HALF_CIRCLE - this.allowedTurn - DOUBT;
    let fullestStart = 0;
    let fullestEnd = 0;
    let end = 0;
    for (let start = 0; start < usable.length; start++) {
      end = Math.max(end, start + 1);
      while (twoLaps[end] - twoLaps[start] < narrowWidth) end++;
      if (end - start <= fullestEnd - fullestStart) continue;
      fullestStart = start;
      fullestEnd = end;
    }
    return [...usable, ...usable].slice(fullestEnd, fullestStart + usable.length);
  }

  /** Fills `windowStart` and `windowEnd` for v. Rounding may make a range too large, but never too small. */
  private findWindows(v: number): void {
    const { twoLaps } = this;
    const { n, table } = this.directions;
    const others = this.directions.othersOf(v);
    const reach = this.allowedTurn + DOUBT;
    for (let place = 0; place < n - 1; place++) {
      twoLaps[place] = table[v * n + others[place]];
      twoLaps[place + n - 1] = twoLaps[place] + FULL_CIRCLE;
    }
    twoLaps[2 * n - 2] = 3 * FULL_CIRCLE;
    let start = 0;
    let end = 0;
    for (let place = 0; place < n - 1; place++) {
      const ahead = twoLaps[place] + HALF_CIRCLE;
      while (twoLaps[start] < ahead - reach) start++;
      while (twoLaps[end] <= ahead + reach) end++;
      this.windowStart[place] = start;
      this.windowEnd[place] = end;
    }
  }
}
