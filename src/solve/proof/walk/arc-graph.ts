// The graph whose nodes are arcs, with an edge from u→v to v→w where that turn is allowed. It has up to N³ edges, but
// those that leave an arc are a window of directions, so it is stored in N².
import { cosineAt } from '../../../task/angle.js';
import { DOUBT, FULL_CIRCLE, HALF_CIRCLE, turnOfCosine, type Directions } from '../../geometry/directions.js';

/** The arc that leaves v in its k-th direction is v · n + k. The last number of each vertex is unused. */
export class ArcGraph {
  readonly n: number;
  readonly head: Uint16Array;
  /** By arc: the place of its reverse among its head's arcs. */
  readonly reversePlace: Uint16Array;
  /** By arc: the places of its followers among its head's arcs. The end is left out, and may run into a second lap. */
  readonly windowStart: Uint16Array;
  readonly windowEnd: Uint16Array;

  /** A turn is allowed when its cosine is under `limit`. */
  constructor(directions: Directions, limit: number) {
    const { n } = directions;
    this.n = n;
    this.head = new Uint16Array(n * n);
    this.reversePlace = new Uint16Array(n * n);
    this.windowStart = new Uint16Array(n * n);
    this.windowEnd = new Uint16Array(n * n);
    const placeOf = new Uint16Array(n * n);
    for (let v = 0; v < n; v++) {
      this.head.set(directions.othersOf(v), v * n);
      for (let place = 0; place < n - 1; place++) placeOf[this.head[v * n + place] * n + v] = place;
    }
    for (let v = 0; v < n; v++) this.findWindows(directions, limit, v, placeOf.subarray(v * n, (v + 1) * n));
  }

  reverse(arc: number): number {
    return this.head[arc] * this.n + this.reversePlace[arc];
  }

  /** For the arcs into v. `placeFrom` gives the place of each among its tail's arcs. */
  private findWindows({ table, points }: Directions, limit: number, v: number, placeFrom: Uint16Array): void {
    const { n, head } = this;
    const degree = n - 1;
    const turn = Math.min(turnOfCosine(limit), HALF_CIRCLE - 2 * DOUBT);
    const vertexAt = (place: number) => head[v * n + (place < degree ? place : place - degree)];
    const twoLaps = new Int32Array(2 * degree + 1).fill(3 * FULL_CIRCLE);
    for (let place = 0; place < 2 * degree; place++) {
      twoLaps[place] = table[v * n + vertexAt(place)] + (place < degree ? 0 : FULL_CIRCLE);
    }
    const isSharp = (from: number, to: number) =>
      Math.abs(twoLaps[to] - twoLaps[from] - HALF_CIRCLE) >= turn - DOUBT &&
      cosineAt(points[v], points[vertexAt(from)], points[vertexAt(to)]) >= limit;

    let low = 0;
    let high = 0;
    for (let place = 0; place < degree; place++) {
      while (twoLaps[low] < twoLaps[place] + HALF_CIRCLE - turn - DOUBT) low++;
      while (twoLaps[high] <= twoLaps[place] + HALF_CIRCLE + turn + DOUBT) high++;
      let start = low;
      let end = high;
      while (start < end && isSharp(place, start)) start++;
      while (start < end && isSharp(place, end - 1)) end--;
      const arc = vertexAt(place) * n + placeFrom[vertexAt(place)];
      const lap = start < degree ? 0 : degree;
      this.reversePlace[arc] = place;
      this.windowStart[arc] = start - lap;
      this.windowEnd[arc] = end - lap;
    }
  }
}
