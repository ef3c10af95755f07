// Finds ends and edges that every route with Z ≥ Z0 must have, by propagation alone. Tested against brute force.
import { cosineAt, largestCosineReaching } from '../../task/angle.js';
import type { Instance, Point } from '../../task/instance.js';
import { verticesWithoutWideAngle } from './simple-bound.js';

export type Edge = [number, number];

/** A vertex with more allowed pairs of neighbours than this is assumed to force no edge, and is skipped. */
const MAX_PAIRS = 40;

/** Returns the vertices where no angle reaches Z0. They must be the route's ends, so three make Z0 unreachable. */
export function forcedEndsOf({ points, z0 }: Instance): number[] {
  return verticesWithoutWideAngle(points, largestCosineReaching(z0));
}

/** Returns the pairs of neighbours that form a wide enough angle at v, or null if there are over MAX_PAIRS. */
function widePairsAt(points: readonly Point[], v: number, enough: number): Edge[] | null {
  const pairs: Edge[] = [];
  for (let a = 0; a < points.length; a++) {
    for (let b = 0; b < a; b++) {
      // The cosine is NaN if a or b equals v, so the comparison excludes those cases.
      if (cosineAt(points[v], points[a], points[b]) <= enough) pairs.push([a, b]);
    }
    if (pairs.length > MAX_PAIRS) return null;
  }
  return pairs;
}

/** Returns the forced edges. Unless both ends are known, there are none, since any vertex could still be an end. */
export function forcedEdgesOf({ points, z0 }: Instance, ends: readonly number[]): Edge[] {
  if (ends.length !== 2) return [];
  const enough = largestCosineReaching(z0);
  const pairsAt = points.map((_, v) => (ends.includes(v) ? null : widePairsAt(points, v, enough)));
  const joined = points.map((): number[] => []);
  const hasRoom = (w: number) => joined[w].length < (ends.includes(w) ? 1 : 2);
  const edges: Edge[] = [];
  let known = -1;
  while (known < edges.length) {
    known = edges.length;
    pairsAt.forEach((pairs, v) => {
      const isOpen = (pair: Edge) =>
        joined[v].every((w) => pair.includes(w)) && pair.every((w) => joined[v].includes(w) || hasRoom(w));
      const open = pairs?.filter(isOpen) ?? [];
      const needed = open[0]?.filter((w) => !joined[v].includes(w) && open.every((pair) => pair.includes(w))) ?? [];
      for (const w of needed) {
        joined[v].push(w);
        joined[w].push(v);
        edges.push([v, w]);
      }
    });
  }
  return edges;
}
