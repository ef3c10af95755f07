// The check behind the walk bound. It trusts nothing that it is given, decides turns by the grader's
// cosines, and adds only integers. Tested against brute force, and on damaged certificates. At most N³ / 10 steps.
//
// Give each point a weight, and put each arc u→v in a group. A group weighs as much as the different points that its
// arcs end at, and has a reach: its weight, plus at least the reach of any other group into which an allowed turn leads.
// From an arc on, a route therefore collects at most the reach of that arc's group.
// So if the largest reach, plus one first point, is less than the weight of all the points, there is no route.
import { cosineAt } from '../../task/angle.js';
import type { Point } from '../../task/instance.js';
import { cross, twoLapsAround } from './exact-order.js';

export interface WalkCertificate {
  /** The weight of each vertex. */
  weight: Int32Array;
  /** The group of the arc from u to v is at u · n + v. */
  groupOf: Int32Array;
  /** The reach of each group. */
  reach: Int32Array;
}

/** Far more than a cosine's rounding error. If one is this far over the limit, so are those of all narrower angles. */
const MARGIN = 1e-12;

/** By group: its reach less its weight. Null if that is negative, or an arc has no group. */
function reachBeyond(n: number, { weight, groupOf, reach }: WalkCertificate): Float64Array | null {
  const beyond = Float64Array.from(reach);
  const isGroup = (group: number) => group >= 0 && group < reach.length;
  // By group: the last point whose weight it was charged, since each counts once.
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

/** By place: the next place with a higher number, or the end. */
function nextHigherIn(numbers: Int32Array): Int32Array {
  const next = new Int32Array(numbers.length);
  for (let place = numbers.length - 1; place >= 0; place--) {
    let later = place + 1;
    while (later < numbers.length && numbers[later] <= numbers[place]) later = next[later];
    next[place] = later;
  }
  return next;
}

/** Whether each allowed turn at v stays in its group, or leads to one whose reach is counted. */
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
  // The window of turns that may be allowed. Both its ends only move forwards.
  let start = 0;
  let end = 0;
  for (let from = 0; from < n - 1; from++) {
    // The window leaves out only what is sharp for certain: the first places, and those from a sharp one on the right.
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
      // What reaches no further than a place that is counted is counted too.
      place = isCounted ? nextHigher[place] : place + 1;
    }
  }
  return true;
}

/** Whether no route has all its cosines under `limit`. */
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
