// Stores the candidate edges as arcs (directed edges), grouped by vertex and sorted by direction. The arcs that form an
// allowed turn with a given arc are then a contiguous range, called its window, in that vertex's list.
import { FULL_CIRCLE, HALF_CIRCLE, type Directions } from '../geometry/directions.js';

/** Decides whether to keep the edge between v and w. It must be symmetric in its arguments. */
export type EdgeFilter = (v: number, w: number) => boolean;

export class Candidates {
  /** The arcs that leave vertex v have the indexes from first[v] to first[v + 1] − 1. */
  readonly first: Int32Array;
  readonly head: Uint16Array;
  /** For each arc, the index of the opposite arc of the same edge. */
  readonly reverseOf: Int32Array;
  /** Each arc's window, as offsets into its vertex's arc list. The list counts as doubled, so no window wraps. */
  readonly windowStart: Uint16Array;
  readonly windowEnd: Uint16Array;
  private readonly scratch: Int32Array;
  private readonly twoLaps: Int32Array;
  private allowedTurn = 0;

  constructor(readonly directions: Directions) {
    const { n, kernel } = directions;
    this.first = kernel.table('first', Int32Array, n + 1);
    this.head = kernel.table('head', Uint16Array, n * n);
    this.reverseOf = kernel.table('reverseOf', Int32Array, n * n);
    this.windowStart = kernel.table('windowStart', Uint16Array, n * n);
    this.windowEnd = kernel.table('windowEnd', Uint16Array, n * n);
    this.scratch = kernel.table('scratch', Int32Array, n * n);
    this.twoLaps = new Int32Array(2 * n + 1);
  }

  /** Rebuilds the candidates from all edges, or from those that the filter keeps. */
  reset(allowedTurn: number, keeps?: EdgeFilter): void {
    const { first, head } = this;
    const { n, sorted } = this.directions;
    this.allowedTurn = Math.min(allowedTurn, HALF_CIRCLE - 1);
    let count = 0;
    for (let v = 0; v < n; v++) {
      for (let at = v * (n - 1); at < (v + 1) * (n - 1); at++) {
        if (keeps && !keeps(v, sorted[at])) continue;
        head[count] = sorted[at];
        count++;
      }
      first[v + 1] = count;
    }
    for (let v = 0; v < n; v++) this.findWindows(v);
    this.findReverses();
  }

  private findReverses(): void {
    const { first, head, reverseOf, scratch: arcOf } = this;
    const { n } = this.directions;
    for (let v = 0; v < n; v++) {
      for (let arc = first[v]; arc < first[v + 1]; arc++) arcOf[v * n + head[arc]] = arc;
    }
    for (let v = 0; v < n; v++) {
      for (let arc = first[v]; arc < first[v + 1]; arc++) reverseOf[arc] = arcOf[head[arc] * n + v];
    }
  }

  private findWindows(v: number): void {
    const { head, twoLaps, allowedTurn } = this;
    const { n, table } = this.directions;
    const base = this.first[v];
    const degree = this.first[v + 1] - base;
    for (let offset = 0; offset < degree; offset++) {
      twoLaps[offset] = table[v * n + head[base + offset]];
      twoLaps[offset + degree] = twoLaps[offset] + FULL_CIRCLE;
    }
    twoLaps[2 * degree] = 3 * FULL_CIRCLE;
    let start = 0;
    let end = 0;
    for (let offset = 0; offset < degree; offset++) {
      const ahead = twoLaps[offset] + HALF_CIRCLE;
      while (twoLaps[start] < ahead - allowedTurn) start++;
      while (twoLaps[end] <= ahead + allowedTurn) end++;
      this.windowStart[base + offset] = start;
      this.windowEnd[base + offset] = end;
    }
  }
}
