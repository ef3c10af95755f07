// The move: an ejection chain (Glover, 1996) on a cycle cover. Cut an edge, join the loose end to a vertex ahead,
// free one of that vertex's edges, and repeat until the loose end can be joined to where the cut was made.
// The cost is each turn's weighted excess over the allowed turn, plus the edges' costs.
// As in cover.ts, `port >> 1` is a port's vertex, and `port ^ 1` that vertex's other port.
import { cosineAt } from '../../task/angle.js';
import type { Point } from '../../task/instance.js';
import { DOUBT, FULL_CIRCLE, UNITS_PER_DEGREE } from '../geometry/directions.js';
import { CHAINS } from '../tuning.js';
import type { Cover } from './cover.js';
import { SLOTS, type Guide } from './guide.js';
import { costBits, NATS_PER_COST_BIT, reversed, sectorOf, TO_DEPOT, turnOf } from './packed-edge.js';
import type { Random } from './random.js';

const { DEPTH, SLACK, SHARP_COST, SQUARED_EXCESS_COST } = CHAINS;
const EDGE_COST = CHAINS.COST_PER_NAT * NATS_PER_COST_BIT;
const DEGREES_PER_UNIT = 1 / UNITS_PER_DEGREE;
/** A random number above this makes `propose` pick any vertex at all, so that no edge is out of reach. */
const WILD_DRAW = Math.floor((1 - CHAINS.WILD_CHANCE) * 2 ** 31);

export class Chains {
  /** By vertex: what its penalty is multiplied by. */
  readonly weight: Float32Array;
  /** The number of cycles in the cover. It is kept up to date only while cycles have a cost. */
  cycles = 0;
  private allowedTurn = 0;
  /**
   * When the allowed turn is the best route's own, this is that route's cosine, and a turn must beat it by any amount.
   * Otherwise it is infinite.
   */
  private cosineToBeat = Infinity;
  private doubt = 0;
  private coneSectors = 0;
  /** Triples of a port, its old link and its old edge. */
  private readonly undoLog = new Int32Array(6 * (DEPTH + 1));
  private logged = 0;
  /** The edge to the vertex that `propose` returned last. */
  private proposedEdge = 0;

  constructor(
    private readonly cover: Cover,
    private readonly guide: Guide,
    private readonly random: Random,
    private readonly points: readonly Point[],
  ) {
    this.weight = new Float32Array(cover.depot + 1);
  }

  allow(turn: number, cosineToBeat = Infinity): void {
    this.cosineToBeat = cosineToBeat;
    this.doubt = cosineToBeat === Infinity ? 0 : DOUBT;
    this.allowedTurn = turn | 0;
    this.coneSectors = Math.min(SLOTS / 2 - 2, Math.ceil((CHAINS.CONE_WIDTH * turn * SLOTS) / FULL_CIRCLE)) | 0;
  }

  /** Cuts the edge at the port `anchor`, and keeps the chain if it costs less than `budget`. */
  attempt(anchor: number, budget: number, cycleCost: number): void {
    const { link, edge, depot } = this.cover;
    const { weight } = this;
    const anchorVertex = anchor >> 1;
    const closingRow = anchorVertex * (depot + 1);
    const closingBudget = this.cycles > 1 ? budget + cycleCost : budget;
    let loose = link[anchor];
    let delta = -this.costAt(anchor) - this.costAt(loose) - EDGE_COST * costBits(edge[anchor]);
    // Joining the vertex that the loose end has just left would only undo that step.
    let justLeft = anchorVertex;
    this.logged = 0;

    for (let depth = 0; depth < DEPTH; depth++) {
      const v = loose >> 1;
      const behind = edge[loose ^ 1];
      const draw = this.random.bits();
      const w = this.propose(v, behind, draw);
      if (w === v || w === justLeft || w === anchorVertex || w === link[loose ^ 1] >> 1) continue;

      // w keeps the edge that continues the new one better.
      const joining = this.proposedEdge;
      const keepingEven = this.penalty(2 * w, reversed(joining), v);
      const keepingOdd = this.penalty(2 * w + 1, reversed(joining), v);
      const keepsEven = keepingEven === keepingOdd ? ((draw >> 16) & 1) === 1 : keepingEven < keepingOdd;
      const taken = keepsEven ? 2 * w + 1 : 2 * w;
      const freed = link[taken];
      if (freed >> 1 === anchorVertex) continue;
      const penaltyAtW = keepsEven ? keepingEven : keepingOdd;
      const added = weight[v] * this.penalty(loose ^ 1, joining, w) + weight[w] * penaltyAtW;
      const edgeChange = EDGE_COST * (costBits(joining) - costBits(edge[taken]));
      const moved = delta + added - this.costAt(taken) - this.costAt(freed) + edgeChange;
      if (moved > budget + SLACK) continue;
      this.join(loose, taken, joining);
      loose = freed;
      justLeft = w;
      delta = moved;

      if (link[anchor ^ 1] >> 1 === loose >> 1) continue;
      const closing = this.guide.edges[closingRow + (loose >> 1)];
      const closed =
        delta +
        weight[anchorVertex] * this.penalty(anchor ^ 1, closing, loose >> 1) +
        weight[loose >> 1] * this.penalty(loose ^ 1, reversed(closing), anchorVertex) +
        EDGE_COST * costBits(closing);
      if (closed >= closingBudget) continue;
      this.join(anchor, loose, closing);
      if (cycleCost === 0 || this.affordsCycles(budget - closed, cycleCost)) return;
      break;
    }
    this.undo();
  }

  /** 0 unless the turn at the port's vertex is sharp. */
  costAt(port: number): number {
    const { edge, link } = this.cover;
    return this.weight[port >> 1] * this.penalty(port, edge[port ^ 1], link[port ^ 1] >> 1);
  }

  /** The cost of the turn between the edge at a port and the edge `leaving` its vertex for w. */
  private penalty(port: number, leaving: number, w: number): number {
    const units = turnOf(this.cover.edge[port], leaving) - this.allowedTurn;
    if (units <= -this.doubt || (units <= this.doubt && this.beatsBest(port, w))) return 0;
    const excess = units * DEGREES_PER_UNIT;
    return SHARP_COST + excess + SQUARED_EXCESS_COST * excess * excess;
  }

  private beatsBest(port: number, w: number): boolean {
    const { points, cover } = this;
    const v = port >> 1;
    const a = cover.link[port] >> 1;
    return Math.max(v, a, w) === cover.depot || cosineAt(points[v], points[a], points[w]) < this.cosineToBeat;
  }

  /** Mostly a likely neighbour in the cone ahead of v. */
  private propose(v: number, behind: number, draw: number): number {
    const { guide } = this;
    const { depot } = this.cover;
    if (v !== depot && draw >= guide.endChance[v] && draw <= WILD_DRAW) {
      let from = 0;
      let count = SLOTS;
      if (!(behind & TO_DEPOT)) {
        const ahead = sectorOf(reversed(behind));
        from = guide.sectorStart[v * (SLOTS + 1) + ((ahead - this.coneSectors) & (SLOTS - 1))];
        count = guide.sectorStart[v * (SLOTS + 1) + ((ahead + this.coneSectors) & (SLOTS - 1)) + 1] - from;
        if (count <= 0) count += SLOTS;
      }
      // The draw's low 16 bits, scaled to the count.
      const offset = ((draw & 0xffff) * count) >> 16;
      const slot = v * SLOTS + ((from + offset) & (SLOTS - 1));
      this.proposedEdge = guide.proposedEdge[slot];
      return guide.proposed[slot];
    }
    let w = depot;
    // Three times in four, the depot proposes a likely end.
    if (v === depot && draw & 3) w = guide.proposedEnd[(draw >> 8) & (SLOTS - 1)];
    else if (v === depot || draw > WILD_DRAW) w = this.random.below(depot);
    this.proposedEdge = guide.edges[v * (depot + 1) + w];
    return w;
  }

  private affordsCycles(budget: number, cycleCost: number): boolean {
    const cycles = this.cover.countCycles();
    if (cycleCost * (cycles - this.cycles) >= budget) return false;
    this.cycles = cycles;
    return true;
  }

  private join(from: number, to: number, joining: number): void {
    this.point(from, to, joining);
    this.point(to, from, reversed(joining));
  }

  private point(port: number, target: number, leaving: number): void {
    const { link, edge } = this.cover;
    const { undoLog, logged } = this;
    undoLog[logged] = port;
    undoLog[logged + 1] = link[port];
    undoLog[logged + 2] = edge[port];
    this.logged = logged + 3;
    link[port] = target;
    edge[port] = leaving;
  }

  private undo(): void {
    const { link, edge } = this.cover;
    const { undoLog } = this;
    for (let at = this.logged - 3; at >= 0; at -= 3) {
      link[undoLog[at]] = undoLog[at + 1];
      edge[undoLog[at]] = undoLog[at + 2];
    }
  }
}
