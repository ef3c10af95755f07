// A cycle cover of the vertices and a depot; with a single cycle, the depot's neighbours are the route's ends.
// Vertex v has the two ports 2v and 2v + 1, so `port >> 1` is a port's vertex and `port ^ 1` its other port.
import type { Order } from '../geometry/order.js';
import type { Kernel } from '../kernel/kernel.js';
import type { Guide } from './guide.js';

export class Cover {
  /** By port: the port that it is joined to. */
  readonly link: Int32Array;
  /** By port: the packed edge that leaves it. */
  readonly edge: Int32Array;

  constructor(
    readonly depot: number,
    private readonly kernel: Kernel,
  ) {
    this.link = kernel.table('link', Int32Array, 2 * depot + 2);
    this.edge = kernel.table('edge', Int32Array, 2 * depot + 2);
  }

  /** The first path runs from the depot back to it, and each further one is closed into a cycle. */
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

  /** The cover as a route. It must be a single cycle. */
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
