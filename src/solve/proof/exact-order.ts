// Sorts points by direction around a vertex in exact arithmetic, for walk-certificate.ts. Tested against BigInt.
import type { Point } from '../../task/instance.js';

/** Positive when b lies anticlockwise from a, as seen from v. Exact within the task's limits. */
export function cross(v: Point, a: Point, b: Point): number {
  return (a.x - v.x) * (b.y - v.y) - (a.y - v.y) * (b.x - v.x);
}

/**
 * Presorts the vertices to speed up the exact sort, by a pseudo-angle that is cheaper than atan2. Each key packs the
 * pseudo-angle and the vertex, because a typed array sorts fastest without a comparison function.
 */
function roughlyByDirection(points: readonly Point[], v: number): Uint16Array {
  const n = points.length;
  const keys = new Uint32Array(n - 1);
  const levels = Math.floor(2 ** 29 / n);
  for (let at = 0; at < n - 1; at++) {
    const w = at < v ? at : at + 1;
    const dx = points[w].x - points[v].x;
    const dy = points[w].y - points[v].y;
    const slant = dx / (Math.abs(dx) + Math.abs(dy));
    const quarters = dy >= 0 ? 1 - slant : 3 + slant;
    keys[at] = Math.floor(quarters * levels) * n + w;
  }
  keys.sort();
  const order = new Uint16Array(2 * (n - 1));
  for (let at = 0; at < n - 1; at++) order[at] = keys[at] % n;
  return order;
}

/** Returns the other vertices in exact order of direction from v, followed by the same sequence again. */
export function twoLapsAround(points: readonly Point[], v: number): Uint16Array {
  const centre = points[v];
  const count = points.length - 1;
  const halfOf = ({ x, y }: Point) => (y > centre.y || (y === centre.y && x > centre.x) ? 0 : 1);
  // The upper half of the plane comes first. Within a half, the cross product tells which direction is the earlier.
  const isEarlier = (a: Point, b: Point) => (halfOf(b) - halfOf(a) || cross(centre, a, b)) > 0;
  const order = roughlyByDirection(points, v);
  // Insertion sort is fast here, because the vertices are already almost sorted.
  for (let next = 1; next < count; next++) {
    const w = order[next];
    let place = next;
    while (place > 0 && isEarlier(points[w], points[order[place - 1]])) {
      order[place] = order[place - 1];
      place--;
    }
    order[place] = w;
  }
  return order.copyWithin(count, 0, count);
}
