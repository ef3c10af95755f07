// The simple bound. No route is wider at a point than the widest angle that two others make there, and only two
// points can be its ends, so the third smallest of those angles bounds Z. It uses the grader's own cosines.
// Tested against brute force.
import { cosineAt, degreesFromCosine } from '../../task/angle.js';
import type { Point } from '../../task/instance.js';

/** The point that makes the widest angle at v with `other`. */
function mostOpposite(points: readonly Point[], v: number, other: number): number {
  let best = -1;
  let smallest = Infinity;
  for (let w = 0; w < points.length; w++) {
    // At v itself this is NaN, and so never the smallest.
    const cosine = cosineAt(points[v], points[other], points[w]);
    if (cosine < smallest) {
      best = w;
      smallest = cosine;
    }
  }
  return best;
}

/** The cosine of a wide angle at v, in linear time. On the hull, where it matters, this is the widest. */
function wideCosine(points: readonly Point[], v: number): number {
  const first = mostOpposite(points, v, v === 0 ? 1 : 0);
  const second = mostOpposite(points, v, first);
  return cosineAt(points[v], points[first], points[second]);
}

/** The cosine of the widest angle at v, or of any angle found whose cosine is at most `enough`. */
function widestCosine(points: readonly Point[], v: number, enough: number): number {
  let smallest = 1;
  for (let w = 0; w < points.length && smallest > enough; w++) {
    if (w === v) continue;
    const opposite = mostOpposite(points, v, w);
    smallest = Math.min(smallest, cosineAt(points[v], points[w], points[opposite]));
  }
  return smallest;
}

/** Every route has an inner point whose cosine is at least this. */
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

/** The vertices at which no two others make an angle whose cosine is at most `enough`. */
export function verticesWithout(points: readonly Point[], enough: number): number[] {
  return [...points.keys()].filter((v) => wideCosine(points, v) > enough && widestCosine(points, v, enough) > enough);
}

/** No route has a larger Z. */
export function simpleBound(points: readonly Point[]): number {
  return degreesFromCosine(boundCosine(points));
}
