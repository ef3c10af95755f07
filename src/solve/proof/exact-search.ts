// Finds the optimal route for small N, by binary search on the largest cosine with a Held–Karp subset DP for each step.
// A step takes O(2ⁿ n²) time and 4 · 2ⁿ n bytes, which is 84 MB at N = 20. Tested against brute force.
import { cosineAt } from '../../task/angle.js';
import type { Point } from '../../task/instance.js';
import { largestCosine, type Order } from '../geometry/order.js';

export const MAX_EXACT_N = 20;

// A set of vertices is an integer, in which bit v stands for vertex v.
const lowestOf = (set: number) => 31 - Math.clz32(set & -set);
const withoutLowest = (set: number) => set & (set - 1);

/** Returns a table whose entry v · n + a is the set of vertices that may follow the edge a → v. */
function allowedSuccessors(points: readonly Point[], maxCosine: number): Int32Array {
  const n = points.length;
  const successors = new Int32Array(n * n);
  for (let v = 0; v < n; v++) {
    for (let a = 0; a < n; a++) {
      for (let w = 0; w < n; w++) {
        // The cosine is NaN if a or w equals v, so the comparison excludes those cases.
        if (cosineAt(points[v], points[a], points[w]) <= maxCosine) successors[v * n + a] |= 1 << w;
      }
    }
  }
  return successors;
}

/** Returns the set of vertices that may follow v when v is reached from any vertex in `predecessors`. */
function successorsOfAny(n: number, successors: Int32Array, v: number, predecessors: number): number {
  let found = 0;
  for (let rest = predecessors; rest !== 0; rest = withoutLowest(rest)) found |= successors[v * n + lowestOf(rest)];
  return found;
}

/** Sets before[visited · n + v] to the set of v's predecessors on allowed paths over `visited` that end at v. */
function fillTable(n: number, successors: Int32Array, before: Int32Array): void {
  before.fill(0);
  for (let a = 0; a < n; a++) {
    for (let v = 0; v < n; v++) {
      const pair = (1 << a) | (1 << v);
      if (a !== v) before[pair * n + v] = 1 << a;
    }
  }
  for (let visited = 3; visited < 1 << n; visited++) {
    for (let ends = visited; ends !== 0; ends = withoutLowest(ends)) {
      const v = lowestOf(ends);
      const next = successorsOfAny(n, successors, v, before[visited * n + v]) & ~visited;
      for (let rest = next; rest !== 0; rest = withoutLowest(rest)) {
        const w = lowestOf(rest);
        before[(visited | (1 << w)) * n + w] |= 1 << v;
      }
    }
  }
}

function routeWithin(points: readonly Point[], maxCosine: number, before: Int32Array): Order | null {
  const n = points.length;
  const successors = allowedSuccessors(points, maxCosine);
  fillTable(n, successors, before);

  let visited = (1 << n) - 1;
  const order = [points.findIndex((_, v) => before[visited * n + v] !== 0)];
  if (order[0] < 0) return null;
  for (let at = 0; at < n - 1; at++) {
    const v = order[at];
    let choices = before[visited * n + v];
    // An angle is the same in both directions, so the table of successors also works for tracing the path backwards.
    if (at > 0) choices &= successors[v * n + order[at - 1]];
    order.push(lowestOf(choices));
    visited ^= 1 << v;
  }
  return order;
}

/**
 * Returns the optimal route's largest cosine, which must lie between `bound` and `achieved`. It calls `report` for each
 * better route that it finds, and so never calls it if `achieved` is already optimal.
 */
export function solveExactly(
  points: readonly Point[],
  bound: number,
  achieved: number,
  report: (order: Order) => void,
): number {
  const cosines = points.flatMap((v) => points.flatMap((a) => points.map((b) => cosineAt(v, a, b))));
  let open = [...new Set(cosines)].filter((cosine) => cosine >= bound && cosine < achieved).sort((a, b) => a - b);
  const before = new Int32Array(2 ** points.length * points.length);
  while (open.length > 0) {
    const tried = open[open.length >> 1];
    const order = routeWithin(points, tried, before);
    if (order) {
      achieved = largestCosine(points, order);
      report(order);
    }
    open = open.filter((cosine) => (order ? cosine < achieved : cosine > tried));
  }
  return achieved;
}
