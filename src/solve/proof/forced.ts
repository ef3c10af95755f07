// What every route that reaches Z0 must do, as far as that follows without a case split. Tested against brute force.
import { cosineAt, largestCosineReaching } from '../../task/angle.js';
import type { Instance, Point } from '../../task/instance.js';
import { verticesWithout } from './simple-bound.js';

export type Edge = [number, number];

/** A vertex with more pairs of neighbours than this has a real choice. */
const MAX_PAIRS = 40;

/** The vertices at which no two others make Z0. With more than two, no route reaches Z0. */
export function forcedEndsOf({ points, z0 }: Instance): number[] {
  return verticesWithout(points, largestCosineReaching(z0));
}

/** The pairs of neighbours that make a wide enough angle at v; null if there are many. */
function widePairsAt(points: readonly Point[], v: number, enough: number): Edge[] | null {
  const pairs: Edge[] = [];
  for (let a = 0; a < points.length; a++) {
    for (let b = 0; b < a; b++) {
      // At v itself the cosine is NaN, and so never small enough.
      if (cosineAt(points[v], points[a], points[b]) <= enough) pairs.push([a, b]);
    }
    if (pairs.length > MAX_PAIRS) return null;
  }
  return pairs;
}

/** While an end is free, any vertex may be that end, and so no edge is forced. */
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
