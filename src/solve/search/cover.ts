// Disjoint cycles that cover all vertices and a dummy vertex, the depot. A single cycle is a route whose ends are the
// depot's neighbours. Vertex v has edge slots ("ports") 2v and 2v + 1, so `port ^ 1` is the same vertex's other port.
import type { Order } from '../geometry/order.js';
import type { Kernel } from '../kernel/kernel.js';
import type { Guide } from './guide.js';

export class Cover {
  /** For each port, the port at the other end of its edge. */
  readonly link: Int32Array;
  /** For each port, the direction and cost of its edge, packed as in `packEdge` of guide.ts. */
  readonly edge: Int32Array;

  constructor(
    readonly depot: number,
    private readonly kernel: Kernel,
  ) {
    this.link = kernel.table('link', Int32Array, 2 * depot + 2);
    this.edge = kernel.table('edge', Int32Array, 2 * depot + 2);
  }

  /** Builds the cover from paths. The first is closed through the depot, and each other path directly. */
  load([route, ...cycles]: readonly Order[], guide: Guide): void {
    const { link, edge, depot } = this;
    for (const cycle of [[depot, ...route], ...cycles]) {
      cycle.forEach((v, at) => {
        const leaving = 2 * v + 1;
        const entering = 2 * cycle[(at + 1) % cycle.length];
        link[leaving] = entering;
        link[entering] = leaving;
      });
    }
    for (let port = 0; port < link.length; port++) {
      edge[port] = guide.edges[(port >> 1) * (depot + 1) + (link[port] >> 1)];
    }
  }

  countSharpTurns(allowedTurn: number): number {
    let count = 0;
    for (let v = 0; v < this.depot; v++) {
      if (this.kernel.run.turnAt(v) > allowedTurn) count++;
    }
    return count;
  }

  /** Converts the cover to a route. The cover must consist of a single cycle. */
  toOrder(): Order {
    const order: number[] = [];
    let port = this.link[2 * this.depot];
    while (port >> 1 !== this.depot) {
      order.push(port >> 1);
      port = this.link[port ^ 1];
    }
    return order;
  }
}
