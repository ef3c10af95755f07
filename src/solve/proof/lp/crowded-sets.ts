// Sets of vertices within which a fractional route has too many edges. They are looked for among the components that
// arise as the edges are joined, the most used first.
import { LP } from '../../tuning.js';
import type { Share } from './corner-lp.js';

/** `shares` has each vertex's choices. */
export function crowdedSets(shares: readonly Share[][]): Set<number>[] {
  const edges = shares.flatMap((own, v) =>
    own.flatMap(({ choice, value }) => (choice > v ? { v, w: choice, value } : [])),
  );
  const componentOf = shares.map((_, v) => ({ members: [v], inside: 0, isReported: false }));
  const found: Set<number>[] = [];
  for (const { v, w } of edges.sort((a, b) => b.value - a.value)) {
    const [small, large] = [componentOf[v], componentOf[w]].sort((a, b) => a.members.length - b.members.length);
    if (small === large) continue;
    for (const member of small.members) {
      for (const { choice, value } of shares[member]) if (componentOf[choice] === large) large.inside += value;
    }
    for (const member of small.members) componentOf[member] = large;
    large.members.push(...small.members);
    large.inside += small.inside;
    large.isReported ||= small.isReported;
    // The set of all vertices would only say that there are two ends.
    if (
      large.isReported ||
      large.members.length === shares.length ||
      large.inside <= large.members.length - 1 + LP.CYCLE_TOLERANCE
    )
      continue;
    large.isReported = true;
    found.push(new Set(large.members));
  }
  return found;
}
