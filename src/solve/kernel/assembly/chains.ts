// The move: an ejection chain (Glover, 1996) on a cycle cover. Cut an edge, join the loose end to a vertex ahead,
// free one of that vertex's edges, and repeat until the loose end can be joined to where the cut was made.
// The cost is each turn's weighted excess over the allowed turn, plus the edges' costs.
// As in search/cover.ts, `port >> 1` is a port's vertex, and `port ^ 1` that vertex's other port. Vertex n is the depot.
import { FULL_CIRCLE, natsOf, reversed, sectorOf, TO_DEPOT, turnOf } from './packed-edge';
import { randomBelow, randomBits } from './random';
import {
  cosineAt,
  edge,
  edges,
  endChance,
  link,
  n,
  proposed,
  proposedEdge,
  proposedEnd,
  sectorStart,
  SLOTS,
  table,
} from './tables';
import { CONE_WIDTH, COST_PER_NAT, DEPTH, SHARP_COST, SLACK, SQUARED_EXCESS_COST, WILD_CHANCE } from './tuning';

const DEGREES_PER_UNIT: f32 = 360 / f32(FULL_CIRCLE);
const WILD_DRAW = i32((1 - WILD_CHANCE) * i32.MAX_VALUE);

/** For each vertex, the factor by which the penalty for its turn is multiplied. */
export const weight = table<f32>(n + 1);
/**
 * The changes of the current chain, for undoing it. Each change is three numbers: a port, its old link and its old
 * edge.
 */
const undoLog = table<i32>(6 * (DEPTH + 1));
let logged = 0;
/** The packed edge that leads to the vertex which `propose` has returned most recently. */
let lastProposed = 0;

let allowedTurn = 0;
let doubt = 0;
let cosineToBeat = Infinity;
let coneSectors = 0;

/**
 * For each vertex, the value of `counts` when `countCycles` last visited it. This saves clearing a table of visited
 * flags.
 */
const seenAt = table<i32>(n + 1);
let counts = 0;
/** The number of cycles in the cover. It is kept up to date only while cycles have a cost. */
let cycles = 0;

/**
 * Sets the largest allowed turn. A turn that is within `closeCall` of that limit is allowed only if its exact cosine is
 * under `cosine`.
 */
export function allow(turn: i32, closeCall: i32, cosine: f64): void {
  allowedTurn = turn;
  doubt = closeCall;
  cosineToBeat = cosine;
  coneSectors = min(SLOTS / 2 - 2, i32(ceil((CONE_WIDTH * turn * SLOTS) / FULL_CIRCLE)));
}

function countCycles(): i32 {
  counts++;
  let found = 0;
  let seen = 0;
  for (let v = 0; seen <= n; v++) {
    if (seenAt[v] === counts) continue;
    found++;
    for (let port = 2 * v; seenAt[port >> 1] !== counts; port = link[port] ^ 1) {
      seenAt[port >> 1] = counts;
      seen++;
    }
  }
  return found;
}

export function recountCycles(): i32 {
  cycles = countCycles();
  return cycles;
}

function affordsCycles(budget: f32, cycleCost: f32): bool {
  const now = countCycles();
  if (cycleCost * f32(now - cycles) >= budget) return false;
  cycles = now;
  return true;
}

function beatsBest(port: i32, w: i32): bool {
  const v = port >> 1;
  const a = link[port] >> 1;
  return max(v, max(a, w)) === n || cosineAt(v, a, w) < cosineToBeat;
}

/**
 * Returns the penalty for the turn at a port's vertex, between the port's edge and the edge `leaving`, which leads to
 * w.
 */
function penalty(port: i32, leaving: i32, w: i32): f32 {
  const units = turnOf(edge[port], leaving) - allowedTurn;
  if (units <= -doubt || (units <= doubt && beatsBest(port, w))) return 0;
  const excess = f32(units) * DEGREES_PER_UNIT;
  return SHARP_COST + excess + SQUARED_EXCESS_COST * excess * excess;
}

/** Returns the weighted penalty for the current turn at the port's vertex. It is 0 unless that turn is sharp. */
export function costAt(port: i32): f32 {
  return weight[port >> 1] * penalty(port, edge[port ^ 1], link[port ^ 1] >> 1);
}

/**
 * Picks a random vertex to join to v. Usually this is a probable neighbour in the cone that continues the edge
 * `behind`.
 */
function propose(v: i32, behind: i32, draw: i32): i32 {
  if (v !== n && draw >= endChance[v] && draw <= WILD_DRAW) {
    let from = 0;
    let count = SLOTS;
    if (!(behind & TO_DEPOT)) {
      const ahead = sectorOf(reversed(behind));
      from = sectorStart[v * (SLOTS + 1) + ((ahead - coneSectors) & (SLOTS - 1))];
      count = sectorStart[v * (SLOTS + 1) + ((ahead + coneSectors) & (SLOTS - 1)) + 1] - from;
      if (count <= 0) count += SLOTS;
    }
    // The low 16 bits of the random number are scaled to the range from 0 to count − 1.
    const offset = ((draw & 0xffff) * count) >> 16;
    const slot = v * SLOTS + ((from + offset) & (SLOTS - 1));
    lastProposed = proposedEdge[slot];
    return proposed[slot];
  }
  let w = n;
  // Three times in four, the depot proposes a likely end.
  if (v === n && draw & 3) w = proposedEnd[(draw >> 8) & (SLOTS - 1)];
  else if (v === n || draw > WILD_DRAW) w = randomBelow(n);
  lastProposed = edges[v * (n + 1) + w];
  return w;
}

function point(port: i32, target: i32, leaving: i32): void {
  undoLog[logged] = port;
  undoLog[logged + 1] = link[port];
  undoLog[logged + 2] = edge[port];
  logged += 3;
  link[port] = target;
  edge[port] = leaving;
}

function join(from: i32, to: i32, joining: i32): void {
  point(from, to, joining);
  point(to, from, reversed(joining));
}

function undo(): void {
  for (let at = logged - 3; at >= 0; at -= 3) {
    link[undoLog[at]] = undoLog[at + 1];
    edge[undoLog[at]] = undoLog[at + 2];
  }
}

/**
 * Builds an ejection chain that starts by cutting the edge at the port `anchor`. The chain is kept if it raises the
 * cost by less than `budget`, and is undone otherwise.
 */
export function tryChain(anchor: i32, budget: f32, cycleCost: f32): void {
  const anchorVertex = anchor >> 1;
  const closingRow = anchorVertex * (n + 1);
  const closingBudget = cycles > 1 ? budget + cycleCost : budget;
  let loose = link[anchor];
  let delta = -costAt(anchor) - costAt(loose) - COST_PER_NAT * natsOf(edge[anchor]);
  // Joining the vertex that the loose end has just left would only undo that step.
  let justLeft = anchorVertex;
  logged = 0;

  for (let depth = 0; depth < DEPTH; depth++) {
    const v = loose >> 1;
    const draw = randomBits();
    const w = propose(v, edge[loose ^ 1], draw);
    if (w === v || w === justLeft || w === anchorVertex || w === link[loose ^ 1] >> 1) continue;

    // Of its two current edges, w keeps the one that makes the cheaper turn with the new edge.
    const joining = lastProposed;
    const keepingEven = penalty(2 * w, reversed(joining), v);
    const keepingOdd = penalty(2 * w + 1, reversed(joining), v);
    const keepsEven = keepingEven === keepingOdd ? ((draw >> 16) & 1) === 1 : keepingEven < keepingOdd;
    const taken = 2 * w + i32(keepsEven);
    const freed = link[taken];
    if (freed >> 1 === anchorVertex) continue;
    const penaltyAtW = keepsEven ? keepingEven : keepingOdd;
    const added = weight[v] * penalty(loose ^ 1, joining, w) + weight[w] * penaltyAtW;
    const edgeChange = COST_PER_NAT * (natsOf(joining) - natsOf(edge[taken]));
    const moved = delta + added - costAt(taken) - costAt(freed) + edgeChange;
    if (moved > budget + SLACK) continue;
    join(loose, taken, joining);
    loose = freed;
    justLeft = w;
    delta = moved;

    if (link[anchor ^ 1] >> 1 === loose >> 1) continue;
    const closing = edges[closingRow + (loose >> 1)];
    const closed =
      delta +
      weight[anchorVertex] * penalty(anchor ^ 1, closing, loose >> 1) +
      weight[loose >> 1] * penalty(loose ^ 1, reversed(closing), anchorVertex) +
      COST_PER_NAT * natsOf(closing);
    if (closed >= closingBudget) continue;
    join(anchor, loose, closing);
    if (cycleCost === 0 || affordsCycles(budget - closed, cycleCost)) return;
    break;
  }
  undo();
}
