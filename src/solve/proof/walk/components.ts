// Strong components of the arc graph, by Kosaraju's two searches. Reversing every arc reverses that graph, so both
// searches go forwards. Visited arcs are skipped by path halving, which makes it about N² in all.
import type { ArcGraph } from './arc-graph.js';

export interface Components {
  /** The arcs, component by component. Each component comes after all that it leads to. */
  arcs: Int32Array;
  /** Component c has the entries from start[c] up to start[c + 1]. */
  start: Int32Array;
}

class Unvisited {
  /** By arc: itself while unvisited, or else a later arc of its vertex. */
  private readonly next: Int32Array;

  constructor(private readonly graph: ArcGraph) {
    this.next = new Int32Array(graph.n ** 2);
    this.reset();
  }

  reset(): void {
    for (let arc = 0; arc < this.next.length; arc++) this.next[arc] = arc;
  }

  /** Says whether the arc was unvisited until now. */
  take(arc: number): boolean {
    if (this.next[arc] !== arc) return false;
    this.next[arc] = arc + 1;
    return true;
  }

  /** The next unvisited arc that the given one leads to, or −1 when there is none. */
  takeFollower(arc: number): number {
    const { n, head, windowStart, windowEnd } = this.graph;
    const base = head[arc] * n;
    const end = base + windowEnd[arc];
    let found = this.firstFrom(base + windowStart[arc]);
    if (found === base + n - 1) {
      found = this.firstFrom(base);
      if (found >= end - (n - 1)) return -1;
    } else if (found >= end) return -1;
    this.take(found);
    return found;
  }

  private firstFrom(arc: number): number {
    const { next } = this;
    let at = arc;
    while (next[at] !== at) {
      next[at] = next[next[at]];
      at = next[at];
    }
    return at;
  }
}

/** The arcs in the order in which a depth-first search is done with them. `path` is room for its stack. */
function finishingOrder({ n }: ArcGraph, unvisited: Unvisited, path: Int32Array): Int32Array {
  const finished = new Int32Array(n * (n - 1));
  let count = 0;
  for (let root = 0; root < n * n; root++) {
    const isArc = root % n !== n - 1;
    if (!isArc || !unvisited.take(root)) continue;
    path[0] = root;
    let depth = 0;
    while (depth >= 0) {
      const next = unvisited.takeFollower(path[depth]);
      if (next >= 0) {
        depth++;
        path[depth] = next;
      } else {
        finished[count] = path[depth];
        count++;
        depth--;
      }
    }
  }
  return finished;
}

/** Writes the root, and every unvisited arc that it leads to, into `arcs` from `start` on. Returns where they end. */
function collectFrom(root: number, unvisited: Unvisited, arcs: Int32Array, start: number): number {
  arcs[start] = root;
  let end = start + 1;
  for (let at = start; at < end; at++) {
    let next = unvisited.takeFollower(arcs[at]);
    while (next >= 0) {
      arcs[end] = next;
      end++;
      next = unvisited.takeFollower(arcs[at]);
    }
  }
  return end;
}

export function strongComponents(graph: ArcGraph): Components {
  const unvisited = new Unvisited(graph);
  const arcs = new Int32Array(graph.n * (graph.n - 1));
  const finished = finishingOrder(graph, unvisited, arcs);
  unvisited.reset();
  const start = new Int32Array(arcs.length + 1);
  let components = 0;
  for (let at = finished.length - 1; at >= 0; at--) {
    const root = graph.reverse(finished[at]);
    if (!unvisited.take(root)) continue;
    start[components + 1] = collectFrom(root, unvisited, arcs, start[components]);
    components++;
  }
  return { arcs, start: start.subarray(0, components + 1) };
}
