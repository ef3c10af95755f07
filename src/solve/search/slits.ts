// Beliefs know nothing of cycles, so on some inputs they close the same ones in every attempt, and joining those
// afterwards ruins the cover. A slit is a place in such a cycle across which all edges are made unlikely. The beliefs
// then open the cycle there, while they are still soft enough to make room for the two loose ends.
import { SLITS, type Effort } from '../tuning.js';
import type { Beliefs } from './beliefs.js';
import type { Random } from './random.js';

/**
 * The vertices on one side of a place in a cycle, and those on the other. Each side has several, since the cycle would
 * get round a slit of one edge by skipping a point.
 */
export interface Slit {
  before: number[];
  after: number[];
}

/** By vertex: the arcs that are more likely than not. */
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

/**
 * The cycles that the likely arcs form, each as its arcs in order. A cycle of most of the points is the route itself,
 * and is left out.
 */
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

/** One slit for each cycle that the beliefs have closed, at its weakest edge. */
function findSlits(beliefs: Beliefs): Slit[] {
  const { head } = beliefs.candidates;
  return likelyCycles(beliefs).map((cycle) => {
    const strengths = cycle.map((arc) => beliefs.strengthOf(arc));
    const weakest = strengths.indexOf(Math.min(...strengths));
    // The weakest edge leads from the last of these to the first.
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

/** Reinforces the beliefs, and slits the cycles that they close. Returns the slits that later attempts should start with. */
export function reinforceWithSlits(beliefs: Beliefs, effort: Effort, random: Random): Slit[] {
  const lasting: Slit[] = [];
  beliefs.reinforce(effort, random, (progress) => {
    const slits = findSlits(beliefs);
    applySlits(beliefs, slits);
    // A cycle that closes in the first half comes from the input, and will come again. A later one is chance.
    if (progress < 1 / 2) lasting.push(...slits);
  });
  return lasting;
}
