// The arc graph has a node for each arc, which is a directed edge u→v between two points. The arc v→w is a "follower"
// of u→v if the turn at v is allowed. There are up to N³ such pairs, but an arc's followers form one range in the list
// of arcs sorted by direction, so the graph needs only N² space.
// The k-th arc that leaves v, in order of direction, has the index v · n + k. The last index of each vertex is unused.
import { FULL_CIRCLE } from './packed-edge';
import { cosineAt, direction, head, n, sorted, table, windowEnd, windowStart } from './tables';

const HALF_CIRCLE = FULL_CIRCLE / 2;

export const headOf = head;
/** For each arc u→v, the position of the reverse arc v→u among the arcs that leave v. */
const reversePlace = table<u16>(n * n);
/**
 * For each arc u→v, the range of positions of its followers among the arcs that leave v. The range's end is exclusive,
 * and may exceed the number of arcs, in which case the range wraps around.
 */
export const followersStart = windowStart;
export const followersEnd = windowEnd;
/** The entry at v · n + u is the position of the arc u→v among the arcs that leave u. */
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

/**
 * A turn that is under `surelyAllowed` by the rounded directions is allowed. Any other turn is decided by the grader's
 * exact cosine.
 */
function isSharp(v: i32, from: i32, to: i32, surelyAllowed: i32, limit: f64): bool {
  if (abs(twoLaps[to] - twoLaps[from] - HALF_CIRCLE) < surelyAllowed) return false;
  return cosineAt(v, vertexAt(v, from), vertexAt(v, to)) >= limit;
}

/** Computes the range of followers for each arc that enters v. */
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

/**
 * A turn is allowed if its cosine is under `limit`. `turn` is the same limit in the units of rounded directions, and
 * `doubt` is the largest rounding error in those units.
 */
export function buildArcGraph(limit: f64, turn: i32, doubt: i32): void {
  listArcs();
  for (let v = 0; v < n; v++) findFollowers(v, min(turn, HALF_CIRCLE - 2 * doubt), doubt, limit);
}
