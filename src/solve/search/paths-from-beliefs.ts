// Builds paths and cycles from edge probabilities, greedily taking the likeliest edges that make no sharp turn.
import { turnBetween } from '../geometry/directions.js';
import type { Order } from '../geometry/order.js';
import { BELIEFS } from '../tuning.js';
import type { Beliefs } from './beliefs.js';

function chooseNeighbours({ candidates, ofArc }: Beliefs, allowedTurn: number): number[][] {
  const { first, head } = candidates;
  const { n, table } = candidates.directions;
  const edges: { v: number; w: number; belief: number }[] = [];
  for (let v = 0; v < n; v++) {
    for (let arc = first[v]; arc < first[v + 1]; arc++) {
      if (v < head[arc] && ofArc[arc] > BELIEFS.LEAST_TO_USE) edges.push({ v, w: head[arc], belief: ofArc[arc] });
    }
  }
  const neighbours = Array.from({ length: n }, (): number[] => []);
  const accepts = (v: number, w: number) =>
    neighbours[v].length < 2 &&
    neighbours[v].every((a) => turnBetween(table[v * n + a], table[v * n + w]) <= allowedTurn);
  for (const { v, w } of edges.sort((a, b) => b.belief - a.belief)) {
    if (!accepts(v, w) || !accepts(w, v)) continue;
    neighbours[v].push(w);
    neighbours[w].push(v);
  }
  return neighbours;
}

/** Returns the argument for `Cover.load`: all the open paths concatenated into one, followed by each closed cycle. */
export function pathsFromBeliefs(beliefs: Beliefs, allowedTurn: number): Order[] {
  const neighbours = chooseNeighbours(beliefs, allowedTurn);
  const unvisited = new Set(neighbours.keys());
  const walkFrom = (start: number | undefined) => {
    const path: number[] = [];
    let v = start;
    while (v !== undefined && unvisited.has(v)) {
      unvisited.delete(v);
      path.push(v);
      v = neighbours[v].find((w) => unvisited.has(w));
    }
    return path;
  };
  const pieces = neighbours.flatMap((joined, v) => (joined.length < 2 ? walkFrom(v) : []));
  const cycles = neighbours.map((_, v) => walkFrom(v)).filter((cycle) => cycle.length > 0);
  // The path through the depot needs at least two vertices, so a cycle is merged into it if it has fewer.
  return pieces.length >= 2 ? [pieces, ...cycles] : [[...pieces, ...cycles[0]], ...cycles.slice(1)];
}
