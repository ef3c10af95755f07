// Computes the "reach" of each component of the arc graph: the largest total vertex weight that a walk starting there
// can collect. This is the heaviest path in the acyclic graph of components. The maximum over a range of arcs is found
// from the maxima of blocks of arcs, so one pass takes about 30 · N² steps.
import { followersEnd, followersStart, headOf } from './arc-graph';
import { componentArcs, componentStart, finished, groupOf } from './components';
import { edges, LANES, n, scratch, table, vectorAt } from './tables';

const BLOCK = 16;

/** For each vertex, its weight, and the number of components on the heaviest path that have an arc into it. */
export const walkWeight = table<i32>(n);
export const visits = table<i32>(n);
/** For each component, the largest total weight that a walk starting there can collect. */
export const reach = edges;
/**
 * For each component, the arc at which the heaviest path leaves it. This reuses the table `finished`, which is no
 * longer needed.
 */
const exit = finished;
/**
 * The reach of each arc's component, and its maximum in each block of arcs. It is 0 until that component has been
 * processed.
 */
const reachOfArc = scratch;
const reachOfBlock = table<i32>((n * n) / BLOCK + 1);
/** For each vertex, the last component in which its weight was counted, so that no component counts it twice. */
const countedFor = table<i32>(n);

/** Returns the largest of the numbers at the indexes from `from` up to `to`, or 0 if the range is empty. */
function largestOf(numbers: StaticArray<i32>, from: i32, to: i32): i32 {
  let largest = i32x4.splat(0);
  for (let at = from; at < to; at += LANES) {
    const isInside = i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(to - at));
    largest = i32x4.max_s(largest, v128.and(vectorAt(numbers, at), isInside));
  }
  const firstHalf = max(i32x4.extract_lane(largest, 0), i32x4.extract_lane(largest, 1));
  return max(firstHalf, max(i32x4.extract_lane(largest, 2), i32x4.extract_lane(largest, 3)));
}

function largestReachIn(from: i32, to: i32): i32 {
  let largest = largestOf(reachOfBlock, (from + BLOCK - 1) / BLOCK, to / BLOCK);
  // A block that is only partly in the range is scanned only if its maximum could raise the result.
  if (reachOfBlock[from / BLOCK] > largest) {
    largest = max(largest, largestOf(reachOfArc, from, min(to, (from | (BLOCK - 1)) + 1)));
  }
  if (reachOfBlock[to / BLOCK] > largest) largest = max(largest, largestOf(reachOfArc, max(from, to & -BLOCK), to));
  return largest;
}

function largestReachAfter(arc: i32): i32 {
  const base = headOf[arc] * n;
  const start = base + followersStart[arc];
  const end = i32(followersEnd[arc]);
  if (end < n) return largestReachIn(start, base + end);
  return max(largestReachIn(start, base + n - 1), largestReachIn(base, base + end - (n - 1)));
}

function computeReach(component: i32): void {
  let own = 0;
  let beyond = 0;
  for (let at = componentStart[component]; at < componentStart[component + 1]; at++) {
    const v = headOf[componentArcs[at]];
    if (countedFor[v] !== component) own += walkWeight[v];
    countedFor[v] = component;
    const largest = largestReachAfter(componentArcs[at]);
    if (largest < beyond) continue;
    beyond = largest;
    exit[component] = componentArcs[at];
  }
  const total = i32(min(i64(i32.MAX_VALUE), i64(own) + beyond));
  reach[component] = total;
  for (let at = componentStart[component]; at < componentStart[component + 1]; at++) {
    const arc = componentArcs[at];
    reachOfArc[arc] = total;
    reachOfBlock[arc / BLOCK] = max(reachOfBlock[arc / BLOCK], total);
  }
}

/** Returns the component with the largest reach. */
export function computeReaches(components: i32): i32 {
  for (let arc = 0; arc < n * n; arc++) reachOfArc[arc] = 0;
  for (let block = 0; block <= (n * n) / BLOCK; block++) reachOfBlock[block] = 0;
  for (let v = 0; v < n; v++) countedFor[v] = -1;
  let heaviest = 0;
  for (let component = 0; component < components; component++) {
    computeReach(component);
    if (reach[component] > reach[heaviest]) heaviest = component;
  }
  return heaviest;
}

/** Returns the next component on the heaviest path from the given component, or −1 if the path ends there. */
function nextOnPath(component: i32): i32 {
  let heaviest = -1;
  let largest = 0;
  const arc = exit[component];
  const base = headOf[arc] * n;
  for (let place = i32(followersStart[arc]); place < i32(followersEnd[arc]); place++) {
    const follower = base + (place % (n - 1));
    if (reachOfArc[follower] <= largest || reachOfArc[follower] >= reach[component]) continue;
    heaviest = groupOf[base + headOf[follower]];
    largest = reachOfArc[follower];
  }
  return heaviest;
}

/** Fills `visits` for the heaviest path from this component. */
export function countVisits(first: i32): void {
  for (let v = 0; v < n; v++) {
    visits[v] = 0;
    countedFor[v] = -1;
  }
  for (let component = first; component >= 0; component = nextOnPath(component)) {
    for (let at = componentStart[component]; at < componentStart[component + 1]; at++) {
      const v = headOf[componentArcs[at]];
      if (countedFor[v] !== component) visits[v]++;
      countedFor[v] = component;
    }
  }
}
