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

  /** −1 when there is none. */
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
    while (next[arc] !== arc) arc = next[arc] = next[next[arc]];
    return arc;
  }
}

function finishingOrder({ n }: ArcGraph, unvisited: Unvisited, path: Int32Array): Int32Array {
  const finished = new Int32Array(n * (n - 1));
  for (let root = 0, count = 0; root < n * n; root++) {
    if (root % n === n - 1 || !unvisited.take(root)) continue;
    path[0] = root;
    for (let depth = 0; depth >= 0;) {
      const next = unvisited.takeFollower(path[depth]);
      if (next >= 0) path[++depth] = next;
      else finished[count++] = path[depth--];
    }
  }
  return finished;
}

export function strongComponents(graph: ArcGraph): Components {
  const unvisited = new Unvisited(graph);
  const arcs = new Int32Array(graph.n * (graph.n - 1));
  const finished = finishingOrder(graph, unvisited, arcs);
  unvisited.reset();
  const start = new Int32Array(arcs.length + 1);
  let [components, count] = [0, 0];
  for (let at = finished.length - 1; at >= 0; at--) {
    const root = graph.reverse(finished[at]);
    if (!unvisited.take(root)) continue;
    arcs[count++] = root;
    for (let open = count - 1; open < count; open++) {
      for (let next; (next = unvisited.takeFollower(arcs[open])) >= 0;) arcs[count++] = next;
    }
    start[++components] = count;
  }
  return { arcs, start: start.subarray(0, components + 1) };
}
