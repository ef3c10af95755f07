// Which turns are wide enough, which is to say that their cosines are under a limit. Rounded directions decide all but the close calls.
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
  /** About how many others make a wide turn with it. */
  partners: number;
}

export class Turns {
  private readonly allowedTurn: number;
  /**
   * For the vertex last given to `findWindows`: each other point's window, which is the range of directions that make a
   * wide turn with it. Points are numbered in order of direction, and a window may run into a second lap.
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

  /** Whether the turn from a through v to b is wide enough. The three vertices must differ. */
  isWide(v: number, a: number, b: number): boolean {
    const { n, table, points } = this.directions;
    const excess = turnBetween(table[v * n + a], table[v * n + b]) - this.allowedTurn;
    if (Math.abs(excess) > DOUBT) return excess < 0;
    return cosineAt(points[v], points[a], points[b]) < this.limit;
  }

  /** About how many ways there are to fly through v. */
  countWidePairs(v: number): number {
    this.findWindows(v);
    let count = 0;
    for (let place = 0; place < this.windowEnd.length; place++) {
      count += this.windowEnd[place] - this.windowStart[place];
    }
    return count;
  }

  /** The vertices that make a wide turn with w at v. */
  partnersOf(v: number, w: number): number[] {
    const partners = [];
    for (let u = 0; u < this.directions.n; u++) {
      if (u !== v && u !== w && this.isWide(v, w, u)) partners.push(u);
    }
    return partners;
  }

  /**
   * A few vertices such that every wide turn at v has one of them. Of all that are in any wide turn, they are what is
   * left beside the fullest sector that is too narrow for one. On the rim, they are those further out.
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

  /** Works out the windows at v. Since directions are rounded, a window may be too wide, but it is never too narrow. */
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
