// The best route for small N: a binary search on the largest cosine, with a Held–Karp style subset table deciding
// each step. O(2ⁿ n²) a step and 4 · 2ⁿ n bytes: 84 MB at N = 20. Tested against brute force.
import { cosineAt } from '../../task/angle.js';
import type { Point } from '../../task/instance.js';
import { largestCosine, type Order } from '../geometry/order.js';

export const MAX_EXACT_N = 20;

const lowestBit = (set: number) => 31 - Math.clz32(set & -set);

/** At v · n + a: the set of vertices that may follow a → v. */
function allowedSuccessors(points: readonly Point[], maxCosine: number): Int32Array {
  const n = points.length;
  return Int32Array.from({ length: n * n }, (_, index) => {
    const v = Math.floor(index / n);
    const a = index % n;
    // The cosine is NaN where v repeats, and so never allowed.
    return points.reduce((set, b, w) => (cosineAt(points[v], points[a], b) <= maxCosine ? set | (1 << w) : set), 0);
  });
}

/** `before` at visited · n + v becomes the set of vertices that precede v on some good path over `visited`. */
function fillTable(n: number, successors: Int32Array, before: Int32Array): void {
  before.fill(0);
  for (let a = 0; a < n; a++) {
    for (let v = 0; v < n; v++) if (a !== v) before[((1 << a) | (1 << v)) * n + v] = 1 << a;
  }
  for (let visited = 3; visited < 1 << n; visited++) {
    for (let ends = visited; ends !== 0; ends &= ends - 1) {
      const v = lowestBit(ends);
      let next = 0;
      for (let from = before[visited * n + v]; from !== 0; from &= from - 1)
        next |= successors[v * n + lowestBit(from)];
      for (next &= ~visited; next !== 0; next &= next - 1) {
        const w = lowestBit(next);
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
    // Angles are symmetric, so the successors serve for walking back too.
    order.push(lowestBit(before[visited * n + v] & (at === 0 ? -1 : successors[v * n + order[at - 1]])));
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
