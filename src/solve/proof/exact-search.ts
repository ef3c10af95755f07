// The best route for small N: a binary search on the largest cosine, with a Held–Karp style subset table deciding
// each step. O(2ⁿ n²) a step and 4 · 2ⁿ n bytes: 84 MB at N = 20. Tested against brute force.
import { cosineAt } from '../../task/angle.js';
import type { Point } from '../../task/instance.js';
import { largestCosine, type Order } from '../geometry/order.js';

export const MAX_EXACT_N = 20;

// A set of vertices is an integer, in which bit v stands for vertex v.
const lowestOf = (set: number) => 31 - Math.clz32(set & -set);
const withoutLowest = (set: number) => set & (set - 1);

/** At v · n + a: the set of vertices that may follow a → v. */
function allowedSuccessors(points: readonly Point[], maxCosine: number): Int32Array {
  const n = points.length;
  const successors = new Int32Array(n * n);
  for (let v = 0; v < n; v++) {
    for (let a = 0; a < n; a++) {
      for (let w = 0; w < n; w++) {
        // The cosine is NaN where v repeats, and so never allowed.
        if (cosineAt(points[v], points[a], points[w]) <= maxCosine) successors[v * n + a] |= 1 << w;
      }
    }
  }
  return successors;
}

/** The vertices that may follow v, if it is reached from any of `predecessors`. */
function successorsOfAny(n: number, successors: Int32Array, v: number, predecessors: number): number {
  let found = 0;
  for (let rest = predecessors; rest !== 0; rest = withoutLowest(rest)) found |= successors[v * n + lowestOf(rest)];
  return found;
}

/** `before` at visited · n + v becomes the set of vertices that precede v on some good path over `visited`. */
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
    // Angles are symmetric, so the successors serve for walking back too.
    if (at > 0) choices &= successors[v * n + order[at - 1]];
    order.push(lowestOf(choices));
    visited ^= 1 << v;
  }
  return order;
}

/**
 * Reports ever better routes, the last of them optimal, and returns its largest cosine. That is known to lie from
 * `bound` to `achieved`; nothing is reported when it is `achieved`.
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
