// Strong components of the arc graph, by Kosaraju's two searches. Reversing every arc reverses that graph, so both
// searches go forwards. Visited arcs are skipped by path halving, which makes it about N² in all.
import { followersEnd, followersStart, headOf, reverseArc } from './arc-graph';
import { bias, message, n, ofArc, reverseOf, scratch } from './tables';

/** The arcs, component by component. Each component comes after all that it leads to. */
export const componentArcs = reverseOf;
/** Component c has the entries of `componentArcs` from componentStart[c] up to componentStart[c + 1]. */
export const componentStart = changetype<StaticArray<i32>>(message);
/** The component of the arc from u to v is at u · n + v. */
export const groupOf = changetype<StaticArray<i32>>(ofArc);
/** By arc: itself while unvisited, or else a later arc of its vertex. */
const unvisited = scratch;
/** The arcs in the order in which the first search is done with them. */
export const finished = changetype<StaticArray<i32>>(bias);

function forgetVisits(): void {
  for (let arc = 0; arc < n * n; arc++) unvisited[arc] = arc;
}

/** Says whether the arc was unvisited until now. */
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

/** The next unvisited arc that the given one leads to, or −1 when there is none. */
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

/** A depth-first search that adds to `finished` from `count` on. Returns the new count. */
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

/** Makes a component of the root, and of every unvisited arc that it leads to. */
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

/** Returns how many there are. */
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
