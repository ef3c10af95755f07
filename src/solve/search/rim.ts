// Fixes the edges of the most constrained points ("corners", usually on the outer rim) before an attempt. Edge
// probabilities do not enforce hard limits: they may give a point three edges, or a route three ends. So a SAT solver
// picks these edges, guided by a first estimate of the probabilities.
import { cosineOfTurn } from '../geometry/directions.js';
import { CornerSearch } from '../proof/clauses/corner-search.js';
import { RIM_EFFORT, RIM } from '../tuning.js';
import type { Beliefs } from './beliefs.js';
import type { EdgeFilter } from './candidates.js';
import type { Random } from './random.js';

export class Rim {
  /** Index v · n + w holds the first estimate of the probability of the edge from v to w, or 0 if it was pruned. */
  private readonly believed: Float32Array;

  /** Computes the first estimate of the edge probabilities, which every attempt at this target then reuses. */
  constructor(
    private readonly beliefs: Beliefs,
    readonly allowedTurn: number,
  ) {
    const { first, head, directions } = beliefs.candidates;
    const { n } = directions;
    beliefs.estimate(allowedTurn, { effort: RIM_EFFORT });
    this.believed = new Float32Array(n * n);
    for (let v = 0; v < n; v++) {
      for (let arc = first[v]; arc < first[v + 1]; arc++) this.believed[v * n + head[arc]] = beliefs.ofArc[arc];
    }
  }

  /** Solves the corners' edges anew with random choices, and returns a filter for the edges that remain usable. */
  settle(random: Random): EdgeFilter {
    const { believed } = this;
    const { directions } = this.beliefs.candidates;
    const { n } = directions;
    const heuristic = { random, priorities: believed };
    const search = new CornerSearch(
      directions,
      cosineOfTurn(this.allowedTurn),
      Math.ceil(RIM.CORNER_SHARE * n),
      heuristic,
    );
    const isSettled = new Uint8Array(n);
    const isRuledOut = new Uint8Array(n * n);
    if (search.advance(RIM.WORK) === 'satisfied') {
      for (const [rank, v] of search.corners.vertices.entries()) {
        const joined = search.joins.of(v);
        const isEnd = joined.includes(v);
        if (rank >= RIM.SETTLED_SHARE * n && !isEnd) continue;
        isSettled[v] = 1;
        // A corner's inward edge has many possible endpoints, so it is left for belief propagation to choose.
        const decided = isEnd ? directions.othersOf(v) : search.joins.needs[rank];
        for (const w of decided) {
          if (!joined.includes(w)) isRuledOut[v * n + w] = 1;
        }
      }
    }
    return (v, w) => {
      const isWanted = believed[v * n + w] > 0 || isSettled[v] === 1 || isSettled[w] === 1;
      return isWanted && isRuledOut[v * n + w] === 0 && isRuledOut[w * n + v] === 0;
    };
  }
}
