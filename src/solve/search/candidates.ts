// The edges still under consideration, as arcs grouped by vertex and sorted by direction. The arcs that can continue
// a given one are then a window of its vertex's list.
import { FULL_CIRCLE, HALF_CIRCLE, type Directions } from '../geometry/directions.js';

export class Candidates {
  /** Vertex v owns the arcs from first[v] up to first[v + 1]. */
  readonly first: Int32Array;
  readonly head: Uint16Array;
  /** The same edge seen from its other end, as an offset in that vertex's list. */
  readonly twinOffset: Uint16Array;
  /** Offsets in the vertex's list, read twice over so that a window need not wrap. */
  readonly windowStart: Uint16Array;
  readonly windowEnd: Uint16Array;
  private readonly offsetOf: Uint16Array;
  private readonly twoLaps: Int32Array;
  private allowedTurn = 0;

  constructor(readonly directions: Directions) {
    const { n } = directions;
    this.first = new Int32Array(n + 1);
    this.head = new Uint16Array(n * n);
    this.twinOffset = new Uint16Array(n * n);
    this.windowStart = new Uint16Array(n * n);
    this.windowEnd = new Uint16Array(n * n);
    this.offsetOf = new Uint16Array(n * n);
    this.twoLaps = new Int32Array(2 * n + 1);
  }

  /** Starts again from all edges. */
  reset(allowedTurn: number): void {
    const { n, sorted } = this.directions;
    this.allowedTurn = Math.min(allowedTurn, HALF_CIRCLE - 1);
    for (let v = 0; v <= n; v++) this.first[v] = v * (n - 1);
    this.head.set(sorted);
    this.index();
  }

  /** Keeps the arcs whose score is over `floor`, and moves their entries in `columns` along. Twins must score alike. */
  keepAbove(score: Float32Array, floor: number, columns: readonly [Float32Array, Float32Array]): void {
    const { first, head } = this;
    const [one, other] = columns;
    let kept = 0;
    for (let v = 0, arc = 0; v < this.directions.n; v++) {
      for (; arc < first[v + 1]; arc++) {
        if (!(score[arc] > floor)) continue;
        head[kept] = head[arc];
        one[kept] = one[arc];
        other[kept] = other[arc];
        score[kept++] = score[arc];
      }
      first[v + 1] = kept;
    }
    this.index();
  }

  private index(): void {
    const { first, head, offsetOf, twinOffset } = this;
    const { n } = this.directions;
    for (let v = 0; v < n; v++) this.findWindows(v);
    for (let v = 0; v < n; v++) {
      for (let arc = first[v]; arc < first[v + 1]; arc++) twinOffset[arc] = offsetOf[v * n + head[arc]];
    }
  }

  private findWindows(v: number): void {
    const { head, twoLaps, allowedTurn } = this;
    const { n, table } = this.directions;
    const base = this.first[v];
    const degree = this.first[v + 1] - base;
    for (let offset = 0; offset < degree; offset++) {
      const w = head[base + offset];
      this.offsetOf[w * n + v] = offset;
      twoLaps[offset] = table[v * n + w];
      twoLaps[offset + degree] = twoLaps[offset] + FULL_CIRCLE;
    }
    twoLaps[2 * degree] = 3 * FULL_CIRCLE;
    for (let offset = 0, start = 0, end = 0; offset < degree; offset++) {
      const ahead = twoLaps[offset] + HALF_CIRCLE;
      while (twoLaps[start] < ahead - allowedTurn) start++;
      while (twoLaps[end] <= ahead + allowedTurn) end++;
      this.windowStart[base + offset] = start;
      this.windowEnd[base + offset] = end;
    }
  }
}
