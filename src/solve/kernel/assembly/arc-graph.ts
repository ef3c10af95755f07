// The graph whose nodes are arcs, with an edge from u→v to v→w where that turn is allowed. It has up to N³ edges, but
// those that leave an arc are a window of directions, so it is stored in N².
// The arc that leaves v in its k-th direction is v · n + k. The last number of each vertex is unused.
import { FULL_CIRCLE } from './packed-edge';
import { cosineAt, direction, head, n, sorted, table, windowEnd, windowStart } from './tables';

const HALF_CIRCLE = FULL_CIRCLE / 2;

export const headOf = head;
/** By arc: the place of its reverse among its head's arcs. */
const reversePlace = table<u16>(n * n);
/** By arc: the places of its followers among its head's arcs. The end is left out, and may run into a second lap. */
export const followersStart = windowStart;
export const followersEnd = windowEnd;
/** At v · n + u: the place of v among u's arcs. */
const placeFrom = table<u16>(n * n);
const twoLaps = table<i32>(2 * n);

export function reverseArc(arc: i32): i32 {
  return headOf[arc] * n + reversePlace[arc];
}

function listArcs(): void {
  for (let v = 0; v < n; v++) {
    for (let place = 0; place < n - 1; place++) {
      const w = sorted[v * (n - 1) + place];
      headOf[v * n + place] = w;
      placeFrom[w * n + v] = u16(place);
    }
  }
}

function vertexAt(v: i32, place: i32): i32 {
  return headOf[v * n + (place < n - 1 ? place : place - (n - 1))];
}

/** Rounded directions decide the turns that are under `surelyAllowed`, and the grader's cosines the others. */
function isSharp(v: i32, from: i32, to: i32, surelyAllowed: i32, limit: f64): bool {
  if (abs(twoLaps[to] - twoLaps[from] - HALF_CIRCLE) < surelyAllowed) return false;
  return cosineAt(v, vertexAt(v, from), vertexAt(v, to)) >= limit;
}

/** For the arcs into v. */
function findFollowers(v: i32, turn: i32, doubt: i32, limit: f64): void {
  const degree = n - 1;
  for (let place = 0; place < degree; place++) {
    twoLaps[place] = direction[v * n + headOf[v * n + place]];
    twoLaps[place + degree] = twoLaps[place] + FULL_CIRCLE;
  }
  twoLaps[2 * degree] = 3 * FULL_CIRCLE;

  let low = 0;
  let high = 0;
  for (let place = 0; place < degree; place++) {
    const ahead = twoLaps[place] + HALF_CIRCLE;
    while (twoLaps[low] < ahead - turn - doubt) low++;
    while (twoLaps[high] <= ahead + turn + doubt) high++;
    let start = low;
    let end = high;
    while (start < end && isSharp(v, place, start, turn - doubt, limit)) start++;
    while (start < end && isSharp(v, place, end - 1, turn - doubt, limit)) end--;
    const tail = i32(headOf[v * n + place]);
    const arc = tail * n + placeFrom[v * n + tail];
    const lap = start < degree ? 0 : degree;
    reversePlace[arc] = u16(place);
    followersStart[arc] = u16(start - lap);
    followersEnd[arc] = u16(end - lap);
  }
}

/** A turn is allowed when its cosine is under `limit`. `turn` is that limit in rounded directions, give or take `doubt`. */
export function buildArcGraph(limit: f64, turn: i32, doubt: i32): void {
  listArcs();
  for (let v = 0; v < n; v++) findFollowers(v, min(turn, HALF_CIRCLE - 2 * doubt), doubt, limit);
}
