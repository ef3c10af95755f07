// The points around one of them in order of direction, with no rounding. The walk check rests on it. Tested against BigInt.
import type { Point } from '../../task/instance.js';

/** Positive when b lies anticlockwise from a, as seen from v. Exact within the task's limits. */
export function cross(v: Point, a: Point, b: Point): number {
  return (a.x - v.x) * (b.y - v.y) - (a.y - v.y) * (b.x - v.x);
}

/**
 * A rough first sort, which only makes the exact one quicker. A direction and a vertex share one number, since a typed
 * array sorts quickest with no comparison function.
 */
function roughlyByDirection(points: readonly Point[], centre: Point): number[] {
  const n = points.length;
  const keys = new Float64Array(n);
  points.forEach(({ x, y }, w) => {
    const radians = Math.PI + Math.atan2(centre.y - y, centre.x - x);
    keys[w] = Math.round(2 ** 30 * radians) * n + w;
  });
  return [...keys.sort()].map((key) => key % n);
}

/** The other vertices in exact order of direction, twice over. */
export function twoLapsAround(points: readonly Point[], v: number): Uint16Array {
  const centre = points[v];
  // The upper half of the plane comes first. Within a half, the cross product tells which direction is the earlier.
  const half = points.map(({ x, y }) => (y > centre.y || (y === centre.y && x > centre.x) ? 0 : 1));
  const others = roughlyByDirection(points, centre).filter((w) => w !== v);
  others.sort((a, b) => half[a] - half[b] || cross(centre, points[b], points[a]));
  return new Uint16Array(others.concat(others));
}
