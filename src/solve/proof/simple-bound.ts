// Computes a simple upper bound on Z. A route's angle at a point is at most the widest angle that any two other points
// form there. Only the route's two ends have no angle, so the third smallest of those widest angles bounds Z.
// It uses the grader's own cosines. Tested against brute force.
import { cosineAt, degreesFromCosine } from '../../task/angle.js';
import type { Point } from '../../task/instance.js';

/** Returns the vertex that forms the widest angle with `other` at v. */
function mostOpposite(points: readonly Point[], v: number, other: number): number {
  let best = -1;
  let smallest = Infinity;
  for (let w = 0; w < points.length; w++) {
    // The cosine is NaN when w equals v, so v is never chosen.
    const cosine = cosineAt(points[v], points[other], points[w]);
    if (cosine < smallest) {
      best = w;
      smallest = cosine;
    }
  }
  return best;
}

/** Finds a wide angle at v in linear time, and returns its cosine. On the convex hull, it is the widest angle. */
function wideCosine(points: readonly Point[], v: number): number {
  const first = mostOpposite(points, v, v === 0 ? 1 : 0);
  const second = mostOpposite(points, v, first);
  return cosineAt(points[v], points[first], points[second]);
}

/** Returns the cosine of the widest angle at v, but stops early at any cosine that is at most `enough`. */
function widestCosine(points: readonly Point[], v: number, enough: number): number {
  let smallest = 1;
  for (let w = 0; w < points.length && smallest > enough; w++) {
    if (w === v) continue;
    const opposite = mostOpposite(points, v, w);
    smallest = Math.min(smallest, cosineAt(points[v], points[w], points[opposite]));
  }
  return smallest;
}

/** Returns a cosine such that every route has an angle with at least that cosine. */
export function boundCosine(points: readonly Point[]): number {
  const narrowestFirst = points
    .map((_, v) => ({ v, atMost: wideCosine(points, v) }))
    .sort((a, b) => b.atMost - a.atMost);
  let largestThree = [-1, -1, -1];
  for (const { v, atMost } of narrowestFirst) {
    const third = largestThree[2];
    if (atMost <= third) break;
    const cosine = widestCosine(points, v, third);
    largestThree = [...largestThree, cosine].sort((a, b) => b - a).slice(0, 3);
  }
  return largestThree[2];
}

/** Returns the vertices at which every angle formed by two other points has a cosine above `enough`. */
export function verticesWithoutWideAngle(points: readonly Point[], enough: number): number[] {
  return [...points.keys()].filter((v) => wideCosine(points, v) > enough && widestCosine(points, v, enough) > enough);
}

/** Returns an upper bound on Z, in degrees. */
export function simpleBound(points: readonly Point[]): number {
  return degreesFromCosine(boundCosine(points));
}
