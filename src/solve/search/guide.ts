// Builds the tables that guide the local search: the cost of each edge, and the neighbours to propose for each vertex.
import type { Directions } from '../geometry/directions.js';
import { squaredDistance } from '../geometry/distance.js';
import { GUIDE } from '../tuning.js';
import type { Beliefs } from './beliefs.js';

/** The number of proposed neighbours per vertex, and also the number of direction sectors that index them. */
const SLOTS = 256;
const TO_DEPOT = 1;
const COST_STEPS_PER_NAT = 8;
const MAX_COST_STEPS = 127;

/**
 * Packs a directed edge into 32 bits, so that a move needs only one load. The top 24 bits are its direction, the next 7
 * its cost (the negative logarithm of its probability), and the lowest says whether it leads to the depot.
 */
function packEdge(direction: number, belief: number): number {
  const cost = Math.min(MAX_COST_STEPS, Math.round(-COST_STEPS_PER_NAT * Math.log(belief)));
  return (direction << 8) | (cost << 1);
}

/** Fills the slots in order by calling `put`, and gives each item a number of slots proportional to its weight. */
function apportion(weights: Float64Array, put: (slot: number, item: number) => void): void {
  const perSlot = weights.reduce((sum, weight) => sum + weight, 0) / SLOTS;
  let item = 0;
  let reached = weights[0];
  for (let slot = 0; slot < SLOTS; slot++) {
    while (reached < (slot + 0.5) * perSlot) {
      item++;
      reached += weights[item];
    }
    put(slot, item);
  }
}

export class Guide {
  /** The packed edge from v to w is at index v · (n + 1) + w. Vertex n is the depot, which joins the route's ends. */
  readonly edges: Int32Array;
  /** Index v · SLOTS + slot holds a proposed neighbour of v, sorted by direction. `proposedEdge` has the edge to it. */
  readonly proposed: Uint16Array;
  readonly proposedEdge: Int32Array;
  /** Index v · (SLOTS + 1) + sector holds the first slot of v whose direction is in or after that sector. */
  readonly sectorStart: Uint16Array;
  /** The vertices to propose as an end of the route. */
  readonly proposedEnd: Uint16Array;
  /** For each vertex, the probability of proposing to end the route there, scaled by 2³¹. */
  readonly endChance: Int32Array;
  private readonly weights: Float64Array;

  constructor(private readonly directions: Directions) {
    const { n, kernel } = directions;
    this.edges = kernel.table('edges', Int32Array, (n + 1) * (n + 1));
    this.proposed = kernel.table('proposed', Uint16Array, n * SLOTS);
    this.proposedEdge = kernel.table('proposedEdge', Int32Array, n * SLOTS);
    this.sectorStart = kernel.table('sectorStart', Uint16Array, n * (SLOTS + 1));
    this.proposedEnd = kernel.table('proposedEnd', Uint16Array, SLOTS);
    this.endChance = kernel.table('endChance', Int32Array, n);
    this.weights = new Float64Array(n);
  }

  followBeliefs({ candidates, ofArc, ofEnd }: Beliefs): void {
    const { first, head } = candidates;
    const { n, table } = this.directions;
    const { edges, weights } = this;
    const unlikely = packEdge(0, GUIDE.UNLIKELY_EDGE);
    for (let v = 0; v < n; v++) {
      for (let w = 0; w < n; w++) edges[v * (n + 1) + w] = (table[v * n + w] << 8) | unlikely;
      for (let arc = first[v]; arc < first[v + 1]; arc++) {
        edges[v * (n + 1) + head[arc]] = packEdge(table[v * n + head[arc]], ofArc[arc]);
        weights[arc - first[v]] = Math.sqrt(ofArc[arc]);
      }
      const neighbours = head.subarray(first[v], first[v + 1]);
      if (neighbours.length === 0) weights.fill(1);
      this.propose(v, neighbours.length > 0 ? neighbours : this.directions.othersOf(v));
    }
    this.proposeEnds(ofEnd);
  }

  /** Fills the tables by favouring short edges. This is much faster than belief propagation, but much cruder. */
  preferShortEdges(): void {
    const { n, table, points } = this.directions;
    const { edges, weights } = this;
    const lengthOf = (v: number, w: number) => Math.sqrt(squaredDistance(points[v], points[w]));
    const meanLength = points.reduce((sum, _, v) => sum + lengthOf(v, (v + (n >> 1)) % n), 0) / n;
    const levels = Array.from({ length: GUIDE.LENGTH_LEVELS }, (_, level) => Math.exp(-level * GUIDE.NATS_PER_LEVEL));
    const costs = Int32Array.from(levels, (belief) => packEdge(0, belief));
    const roots = Float64Array.from(levels, Math.sqrt);
    const levelsPerLength = GUIDE.NATS_PER_MEAN_LENGTH / GUIDE.NATS_PER_LEVEL / meanLength;
    for (let v = 0; v < n; v++) {
      const neighbours = this.directions.othersOf(v);
      for (let k = 0; k < n - 1; k++) {
        const w = neighbours[k];
        const level = Math.min(levels.length - 1, (lengthOf(v, w) * levelsPerLength) | 0);
        edges[v * (n + 1) + w] = (table[v * n + w] << 8) | costs[level];
        weights[k] = roots[level];
      }
      this.propose(v, neighbours);
    }
    this.proposeEnds(new Float64Array(n));
  }

  private propose(v: number, neighbours: Uint16Array): void {
    const { proposed, proposedEdge, sectorStart, weights } = this;
    const row = v * (this.directions.n + 1);
    apportion(weights.subarray(0, neighbours.length), (slot, k) => {
      proposed[v * SLOTS + slot] = neighbours[k];
      proposedEdge[v * SLOTS + slot] = this.edges[row + neighbours[k]];
    });
    let slot = 0;
    for (let sector = 0; sector <= SLOTS; sector++) {
      while (slot < SLOTS && proposedEdge[v * SLOTS + slot] >>> 24 < sector) slot++;
      sectorStart[v * (SLOTS + 1) + sector] = slot;
    }
  }

  private proposeEnds(ofEnd: Float64Array): void {
    const { n } = this.directions;
    const beliefs = ofEnd.map((belief) => Math.max(belief, GUIDE.UNLIKELY_END));
    beliefs.forEach((belief, v) => {
      const toDepot = packEdge(0, belief) | TO_DEPOT;
      this.edges[v * (n + 1) + n] = toDepot;
      this.edges[n * (n + 1) + v] = toDepot;
      this.endChance[v] = Math.min(GUIDE.MAX_END_CHANCE, GUIDE.MIN_END_CHANCE + belief) * 2 ** 31;
    });
    apportion(beliefs.map(Math.sqrt), (slot, v) => {
      this.proposedEnd[slot] = v;
    });
  }
}
