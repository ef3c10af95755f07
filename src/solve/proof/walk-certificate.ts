// Verifies an upper bound on Z that was proved by weighted walks, in at most N³ / 10 steps. It trusts no part of the proof,
// uses the grader's own cosines, and adds only integers. Tested against brute force, and on damaged certificates.
//
// Give each point a weight, and put each arc u→v in a group. A group's weight is that of the distinct points at which
// its arcs end. The proof gives each group a "reach". This must be at least the group's weight plus the largest reach
// among the other groups that an allowed turn leads into.
// From any arc onwards, a route therefore collects at most the reach of that arc's group.
// So if the largest reach, plus the weight of one starting point, is less than the total weight, there is no route.
import { cosineAt } from '../../task/angle.js';
import type { Point } from '../../task/instance.js';
import { cross, twoLapsAround } from './exact-order.js';

export interface WalkCertificate {
  weight: Int32Array;
  /** The group of the arc from u to v is at index u · n + v. */
  groupOf: Int32Array;
  /** For each group, an upper bound on the weight that a route can collect from an arc of that group onwards. */
  reach: Int32Array;
}

/** This far exceeds a cosine's rounding error: if a cosine is this far over the limit, all narrower angles fail too. */
const MARGIN = 1e-12;

/** Returns each group's reach minus its own weight, or null if one is negative or an arc has no valid group. */
function reachBeyond(n: number, { weight, groupOf, reach }: WalkCertificate): Float64Array | null {
  const beyond = Float64Array.from(reach);
  const isGroup = (group: number) => group >= 0 && group < reach.length;
  // For each group, the last point whose weight was subtracted, so that no point is subtracted twice.
  const lastCounted = new Int16Array(reach.length).fill(-1);
  for (let v = 0; v < n; v++) {
    for (let u = 0; u < n; u++) {
      const group = groupOf[u * n + v];
      if (u === v) continue;
      if (!isGroup(group)) return null;
      if (lastCounted[group] === v) continue;
      lastCounted[group] = v;
      beyond[group] -= weight[v];
      if (beyond[group] < 0) return null;
    }
  }
  return beyond;
}

/** Returns, for each index, the next index that holds a greater number, or the array's length if there is none. */
function nextHigherIn(numbers: Int32Array): Int32Array {
  const next = new Int32Array(numbers.length);
  for (let place = numbers.length - 1; place >= 0; place--) {
    let later = place + 1;
    while (later < numbers.length && numbers[later] <= numbers[place]) later = next[later];
    next[place] = later;
  }
  return next;
}

/** Checks that each allowed turn at v stays in its group, or enters a group whose reach is at most `beyond`. */
function holdsAt(
  points: readonly Point[],
  limit: number,
  v: number,
  { groupOf, reach }: WalkCertificate,
  beyond: Float64Array,
): boolean {
  const n = points.length;
  const centre = points[v];
  const around = twoLapsAround(points, v);
  const groupAt = new Int32Array(around.length);
  const reachAt = new Int32Array(around.length);
  for (let place = 0; place < around.length; place++) {
    groupAt[place] = groupOf[v * n + around[place]];
    reachAt[place] = reach[groupAt[place]];
  }
  const nextHigher = nextHigherIn(reachAt);
  const cosineOf = (from: number, place: number) => cosineAt(centre, points[around[from]], points[around[place]]);
  const isLeft = (from: number, place: number) => cross(centre, points[around[from]], points[around[place]]) >= 0;
  // The range from `start` to `end` contains every outgoing arc that may be an allowed turn. Both only ever increase.
  let start = 0;
  let end = 0;
  for (let from = 0; from < n - 1; from++) {
    // The range excludes only turns that are certainly too sharp, which lie at the two ends of the order by direction.
    const lapEnd = from + n - 1;
    start = Math.max(start, from + 1);
    while (start < lapEnd && isLeft(from, start) && cosineOf(from, start) >= limit + MARGIN) start++;
    end = Math.max(end, start);
    while (end < lapEnd && (isLeft(from, end) || cosineOf(from, end) < limit + MARGIN)) end++;

    const group = groupOf[around[from] * n + v];
    const counted = beyond[group];
    let place = start;
    while (place < end) {
      const isCounted = reachAt[place] <= counted;
      if (!isCounted && groupAt[place] !== group && cosineOf(from, place) < limit) return false;
      // If this arc's reach is within the limit, so is any smaller reach, so the scan skips to the next greater one.
      place = isCounted ? nextHigher[place] : place + 1;
    }
  }
  return true;
}

/** Whether the certificate proves that no route has all its cosines below `limit`. */
export function refutesByWalks(points: readonly Point[], limit: number, certificate: WalkCertificate): boolean {
  const { weight, groupOf, reach } = certificate;
  const n = points.length;
  const isWellFormed =
    [weight, groupOf, reach].every((list) => list instanceof Int32Array) &&
    weight.length === n &&
    weight.every((one) => one >= 0);
  const isCosine = limit >= -1 && limit <= 1;
  if (!isWellFormed || !isCosine) return false;
  const largest = (list: Int32Array) => list.reduce((most, one) => Math.max(most, one), 0);
  const mostCollected = largest(weight) + largest(reach);
  const totalWeight = weight.reduce((sum, one) => sum + one, 0);
  if (mostCollected >= totalWeight) return false;
  const beyond = reachBeyond(n, certificate);
  return beyond !== null && points.every((_, v) => holdsAt(points, limit, v, certificate, beyond));
}
