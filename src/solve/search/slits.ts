// Belief propagation cannot see cycles, so on some inputs it forms the same ones in every attempt, and merging them
// afterwards ruins the cover. A slit is a cut across such a cycle: all edges that cross it get a low weight. The cycle
// then opens there, while the probabilities are still flexible enough to connect its two loose ends.
import { SLITS, type Effort } from '../tuning.js';
import type { Beliefs } from './beliefs.js';
import type { Random } from './random.js';

/**
 * The vertices on either side of a cut in a cycle. If each side had only one vertex, the cycle could close again by
 * skipping that vertex.
 */
export interface Slit {
  before: number[];
  after: number[];
}

/** Returns, for each vertex, its arcs whose probability is over one half in both directions. */
function likelyArcs({ candidates, ofArc }: Beliefs): number[][] {
  const { first, directions } = candidates;
  return directions.points.map((_, v) => {
    const arcs = [];
    for (let arc = first[v]; arc < first[v + 1]; arc++) {
      if (ofArc[arc] > 0.5 && ofArc[candidates.reverseOf[arc]] > 0.5) arcs.push(arc);
    }
    return arcs;
  });
}

/** Returns the cycles of likely arcs. A cycle with half the points or more counts as the route, and is omitted. */
function likelyCycles(beliefs: Beliefs): number[][] {
  const { head, reverseOf } = beliefs.candidates;
  const arcsOf = likelyArcs(beliefs);
  const isVisited = new Uint8Array(arcsOf.length);
  const cycles: number[][] = [];
  for (let start = 0; start < arcsOf.length; start++) {
    const cycle: number[] = [];
    let v = start;
    while (!isVisited[v] && arcsOf[v].length === 2) {
      isVisited[v] = 1;
      const [one, other] = arcsOf[v];
      const arc = reverseOf[one] === cycle.at(-1) ? other : one;
      cycle.push(arc);
      v = head[arc];
    }
    if (v === start && cycle.length > 0 && cycle.length < arcsOf.length / 2) cycles.push(cycle);
  }
  return cycles;
}

/** Returns one slit for each cycle of likely edges, placed at the cycle's weakest edge. */
function findSlits(beliefs: Beliefs): Slit[] {
  const { head } = beliefs.candidates;
  return likelyCycles(beliefs).map((cycle) => {
    const strengths = cycle.map((arc) => beliefs.strengthOf(arc));
    const weakest = strengths.indexOf(Math.min(...strengths));
    // The cycle is rotated so that its weakest edge leads from the last of `vertices` to the first.
    const vertices = [...cycle.slice(weakest), ...cycle.slice(0, weakest)].map((arc) => head[arc]);
    const width = Math.min(SLITS.WIDTH, vertices.length >> 1);
    return { before: vertices.slice(-width), after: vertices.slice(0, width) };
  });
}

export function applySlits(beliefs: Beliefs, slits: readonly Slit[]): void {
  for (const { before, after } of slits) {
    for (const v of before) beliefs.weighEdges(v, after, SLITS.WEIGHT);
  }
}

/**
 * Runs belief propagation until it settles on a set of edges, and cuts open any cycle that forms on the way. Returns
 * the cuts (slits) that later attempts should start with.
 */
export function reinforceWithSlits(beliefs: Beliefs, effort: Effort, random: Random): Slit[] {
  const lasting: Slit[] = [];
  beliefs.reinforce(effort, random, (progress) => {
    const slits = findSlits(beliefs);
    applySlits(beliefs, slits);
    // A cycle that forms in the first half of the sweeps is caused by the input, and will recur. Later ones are random.
    if (progress < 1 / 2) lasting.push(...slits);
  });
  return lasting;
}
