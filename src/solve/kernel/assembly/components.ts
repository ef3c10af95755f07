// Finds the strongly connected components of the arc graph, by Kosaraju's two searches. Reversing every arc gives the
// transposed graph, so both searches can follow edges forwards. Runs of visited arcs are skipped with path halving, as
// in a union-find structure, so the total time is about N².
import { followersEnd, followersStart, headOf, reverseArc } from './arc-graph';
import { bias, message, n, ofArc, reverseOf, scratch } from './tables';

/** All the arcs, grouped by component. Each component is listed after all the components that it leads to. */
export const componentArcs = reverseOf;
/** Component c has the entries of `componentArcs` from componentStart[c] up to componentStart[c + 1]. */
export const componentStart = changetype<StaticArray<i32>>(message);
/** The component of the arc from u to v is at u · n + v. */
export const groupOf = changetype<StaticArray<i32>>(ofArc);
/**
 * For an unvisited arc, this holds the arc itself. For a visited arc, it holds a later arc from the same vertex, to
 * skip ahead to.
 */
const unvisited = scratch;
/** The arcs in the order in which the first depth-first search finishes them. */
export const finished = changetype<StaticArray<i32>>(bias);

function forgetVisits(): void {
  for (let arc = 0; arc < n * n; arc++) unvisited[arc] = arc;
}

/** Marks the arc as visited, and returns whether it was unvisited before. */
function take(arc: i32): bool {
  if (unvisited[arc] !== arc) return false;
  unvisited[arc] = arc + 1;
  return true;
}

function firstUnvisitedFrom(arc: i32): i32 {
  let at = arc;
  while (unvisited[at] !== at) {
    unvisited[at] = unvisited[unvisited[at]];
    at = unvisited[at];
  }
  return at;
}

/** Returns the next unvisited follower of the given arc, or −1 if there is none. */
function takeFollower(arc: i32): i32 {
  const base = headOf[arc] * n;
  const end = base + followersEnd[arc];
  let found = firstUnvisitedFrom(base + followersStart[arc]);
  if (found === base + n - 1) {
    found = firstUnvisitedFrom(base);
    if (found >= end - (n - 1)) return -1;
  } else if (found >= end) return -1;
  take(found);
  return found;
}

/**
 * Searches depth-first from `root`, and appends the finished arcs to `finished` from the index `count` on. Returns the
 * new count.
 */
function finishFrom(root: i32, count: i32): i32 {
  // The components are not known yet, so their table is free to hold the stack.
  const path = componentArcs;
  path[0] = root;
  let depth = 0;
  while (depth >= 0) {
    const next = takeFollower(path[depth]);
    if (next >= 0) {
      depth++;
      path[depth] = next;
    } else {
      finished[count] = path[depth];
      count++;
      depth--;
    }
  }
  return count;
}

/** Assigns the root, and every unvisited arc that is reachable from it, to the given component. */
function collectFrom(root: i32, component: i32): void {
  const start = componentStart[component];
  componentArcs[start] = root;
  let end = start + 1;
  for (let at = start; at < end; at++) {
    const arc = componentArcs[at];
    groupOf[arc - (arc % n) + headOf[arc]] = component;
    for (let next = takeFollower(arc); next >= 0; next = takeFollower(arc)) {
      componentArcs[end] = next;
      end++;
    }
  }
  componentStart[component + 1] = end;
}

/** Returns the number of components. */
export function findComponents(): i32 {
  forgetVisits();
  let count = 0;
  for (let v = 0; v < n; v++) {
    for (let root = v * n; root < v * n + n - 1; root++) {
      if (take(root)) count = finishFrom(root, count);
    }
  }
  forgetVisits();
  let components = 0;
  componentStart[0] = 0;
  for (let at = count - 1; at >= 0; at--) {
    const root = reverseArc(finished[at]);
    if (!take(root)) continue;
    collectFrom(root, components);
    components++;
  }
  return components;
}
