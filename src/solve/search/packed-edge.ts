// An edge as seen from one of its vertices, packed into 32 bits so that the hot loop needs one load:
// the direction in the top 24, a cost in the next 7, and in the lowest whether the edge leads to the depot.
import { turnBetween } from '../geometry/directions.js';

export const TO_DEPOT = 1;
const COST_STEPS_PER_NAT = 8;
const MAX_COST_STEPS = 127;
/** Turns `costBits` into nats, the unit of a natural logarithm. */
export const NATS_PER_COST_BIT = 1 / (2 * COST_STEPS_PER_NAT);

/** An edge costs the negative logarithm of its belief. */
export function packEdge(direction: number, belief: number): number {
  const cost = Math.min(MAX_COST_STEPS, Math.round(-COST_STEPS_PER_NAT * Math.log(belief)));
  return (direction << 8) | (cost << 1);
}

export function reversed(edge: number): number {
  return edge ^ (1 << 31);
}

export function costBits(edge: number): number {
  return edge & 254;
}

/** Which 256th of the circle the edge points into. */
export function sectorOf(edge: number): number {
  return edge >>> 24;
}

/** An end of the route has no turn. */
export function turnOf(first: number, second: number): number {
  return (first | second) & TO_DEPOT ? 0 : turnBetween(first >> 8, second >> 8);
}
