// A cycle cover of the vertices and a depot; with a single cycle, the depot's neighbours are the route's ends.
// Vertex v has the two ports 2v and 2v + 1, so `port >> 1` is a port's vertex and `port ^ 1` its other port.
import type { Order } from '../geometry/order.js';
import type { Guide } from './guide.js';
import { turnOf } from './packed-edge.js';

export class Cover {
  /** By port: the port that it is joined to. */
  readonly link: Int32Array;
  /** By port: the packed edge that leaves it. */
  readonly edge: Int32Array;
  private readonly seenAt: Int32Array;
  private counts = 0;

  constructor(readonly depot: number) {
    this.link = new Int32Array(2 * depot + 2);
    this.edge = new Int32Array(2 * depot + 2);
    this.seenAt = new Int32Array(depot + 1);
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

  turnAt(v: number): number {
    return turnOf(this.edge[2 * v], this.edge[2 * v + 1]);
  }

  countSharpTurns(allowedTurn: number): number {
    let count = 0;
    for (let v = 0; v < this.depot; v++) {
      if (this.turnAt(v) > allowedTurn) count++;
    }
    return count;
  }

  countCycles(): number {
    const { link, seenAt } = this;
    this.counts++;
    const stamp = this.counts;
    let cycles = 0;
    let seen = 0;
    for (let v = 0; seen <= this.depot; v++) {
      if (seenAt[v] === stamp) continue;
      cycles++;
      let port = 2 * v;
      while (seenAt[port >> 1] !== stamp) {
        seenAt[port >> 1] = stamp;
        seen++;
        port = link[port] ^ 1;
      }
    }
    return cycles;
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
