// The most weight that a walk can collect from each component on: the heaviest path in the graph of components.
// A window's largest reach comes from the maxima of blocks of arcs, so a pass takes about N² · 30 steps.
import type { ArcGraph } from './arc-graph.js';
import type { Components } from './components.js';

const BLOCK_BITS = 4;
const BLOCK = 1 << BLOCK_BITS;
const MAX_INT32 = 2 ** 31 - 1;

export class Reaches {
  /** By component: the most weight that a walk can collect from there on. */
  readonly reach: Int32Array;
  /** By component: the arc at which the heaviest path leaves it, or −1. */
  private readonly exit: Int32Array;
  /** By arc, and by block of arcs: the reach, or 0 until its component has been done. */
  private readonly ofArc: Int32Array;
  private readonly ofBlock: Int32Array;
  /** By vertex: the last component that was found to end at it. */
  private readonly countedFor: Int32Array;

  constructor(
    private readonly graph: ArcGraph,
    private readonly components: Components,
  ) {
    this.reach = new Int32Array(components.start.length - 1);
    this.exit = new Int32Array(this.reach.length);
    this.ofArc = new Int32Array(graph.n ** 2);
    this.ofBlock = new Int32Array(((graph.n ** 2) >> BLOCK_BITS) + 1);
    this.countedFor = new Int32Array(graph.n);
  }

  /** Returns the component with the largest reach. */
  compute(weight: Int32Array): number {
    const { reach, exit, ofArc, ofBlock, countedFor } = this;
    const { arcs, start } = this.components;
    for (const list of [ofArc, ofBlock]) list.fill(0);
    for (const list of [exit, countedFor]) list.fill(-1);
    let heaviest = 0;
    for (let component = 0; component < reach.length; component++) {
      let own = 0;
      let beyond = 0;
      for (let at = start[component]; at < start[component + 1]; at++) {
        const v = this.graph.head[arcs[at]];
        if (countedFor[v] !== component) own += weight[v];
        countedFor[v] = component;
        const largest = this.largestAfter(arcs[at]);
        if (largest <= beyond) continue;
        beyond = largest;
        exit[component] = arcs[at];
      }
      const total = Math.min(MAX_INT32, own + beyond);
      reach[component] = total;
      for (let at = start[component]; at < start[component + 1]; at++) {
        ofArc[arcs[at]] = total;
        if (ofBlock[arcs[at] >> BLOCK_BITS] < total) ofBlock[arcs[at] >> BLOCK_BITS] = total;
      }
      if (total > reach[heaviest]) heaviest = component;
    }
    return heaviest;
  }

  /** By vertex: how many components of the heaviest path from `first` end at it. */
  visitsFrom(first: number): Int32Array {
    const { n, head } = this.graph;
    const { arcs, start } = this.components;
    const visits = new Int32Array(n);
    let component = first;
    while (component >= 0) {
      const ends = new Set<number>();
      for (let at = start[component]; at < start[component + 1]; at++) ends.add(head[arcs[at]]);
      for (const v of ends) visits[v]++;
      component = this.nextOnPath(component);
    }
    return visits;
  }

  /** The component that the heaviest path from this one enters next, or −1. */
  private nextOnPath(component: number): number {
    const { n, head, windowStart, windowEnd } = this.graph;
    const { arcs, start } = this.components;
    const arc = this.exit[component];
    if (arc < 0) return -1;
    let heaviest = -1;
    let largest = 0;
    for (let place = windowStart[arc]; place < windowEnd[arc]; place++) {
      const follower = head[arc] * n + (place % (n - 1));
      const reach = this.ofArc[follower];
      if (reach <= largest || reach >= this.reach[component]) continue;
      heaviest = follower;
      largest = reach;
    }
    if (heaviest < 0) return -1;
    // A component comes after all that it leads to, so the search goes backwards.
    const at = arcs.lastIndexOf(heaviest, start[component]);
    let next = component;
    while (start[next] > at) next--;
    return next;
  }

  private largestAfter(arc: number): number {
    const { n, head, windowStart, windowEnd } = this.graph;
    const base = head[arc] * n;
    const end = windowEnd[arc];
    if (end < n) return this.largestIn(base + windowStart[arc], base + end);
    return Math.max(this.largestIn(base + windowStart[arc], base + n - 1), this.largestIn(base, base + end - (n - 1)));
  }

  private largestIn(from: number, to: number): number {
    const { ofArc, ofBlock } = this;
    let largest = 0;
    for (let block = (from + BLOCK - 1) >> BLOCK_BITS; block < to >> BLOCK_BITS; block++) {
      largest = Math.max(largest, ofBlock[block]);
    }
    // A block that the window only cuts is read if it could matter.
    const firstEnd = Math.min(to, (from | (BLOCK - 1)) + 1);
    const lastStart = Math.max(from, to & -BLOCK);
    if (ofBlock[from >> BLOCK_BITS] > largest) {
      for (let arc = from; arc < firstEnd; arc++) largest = Math.max(largest, ofArc[arc]);
    }
    if (ofBlock[to >> BLOCK_BITS] > largest) {
      for (let arc = lastStart; arc < to; arc++) largest = Math.max(largest, ofArc[arc]);
    }
    return largest;
  }
}
