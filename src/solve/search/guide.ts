// The tables that steer the moves: what each edge costs, and which neighbours to propose.
import type { Directions } from '../geometry/directions.js';
import { squaredDistance } from '../geometry/distance.js';
import { GUIDE } from '../tuning.js';
import type { Beliefs } from './beliefs.js';

/** How many proposals each vertex has. The circle around it is cut into as many sectors. */
const SLOTS = 256;
const TO_DEPOT = 1;
const COST_STEPS_PER_NAT = 8;
const MAX_COST_STEPS = 127;

/**
 * An edge as seen from one of its vertices, packed into 32 bits so that a move needs one load. The direction is in the
 * top 24, a cost in the next 7, and in the lowest whether the edge leads to the depot. The cost is the negative logarithm
 * of the edge's belief.
 */
function packEdge(direction: number, belief: number): number {
  const cost = Math.min(MAX_COST_STEPS, Math.round(-COST_STEPS_PER_NAT * Math.log(belief)));
  return (direction << 8) | (cost << 1);
}

/** Calls `put` for each of the slots in order, with items repeated in proportion to their weights. */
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
  /** The packed edge from v to w at v · (n + 1) + w. Vertex n is the depot. */
  readonly edges: Int32Array;
  /** At v · SLOTS + slot, in order of direction: a proposed neighbour, and the edge to it. */
  readonly proposed: Uint16Array;
  readonly proposedEdge: Int32Array;
  /** At v · (SLOTS + 1) + sector: the first slot in or after that sector. */
  readonly sectorStart: Uint16Array;
  /** Vertices to propose as an end. */
  readonly proposedEnd: Uint16Array;
  /** By vertex: how often to propose ending there, out of 2³¹. */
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

  /** Much quicker than beliefs, and much cruder: short edges are the likely ones. */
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
