// Settles the rim before an attempt. Beliefs are only probabilities, and do not enforce totals: they may let three
// corners share a point that has two edges, or give a route three ends. So the clauses pick the narrowest corners'
// edges, following a first estimate where they can.
import { cosineOfTurn } from '../geometry/directions.js';
import { CornerSearch } from '../proof/clauses/corner-search.js';
import { RIM_EFFORT, RIM } from '../tuning.js';
import type { Beliefs } from './beliefs.js';
import type { EdgeFilter } from './candidates.js';
import type { Random } from './random.js';

export class Rim {
  /** The first estimate's belief in the edge from v to w is at v · n + w. An edge that was dropped has 0. */
  private readonly believed: Float32Array;

  /** Makes the first estimate, which then serves every attempt at this target. */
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

  /** The edges to estimate again with. Each call settles the rim in another way, if the clauses find one. */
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
        // A corner's edge inwards has many points to choose from, and is left to the beliefs.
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
