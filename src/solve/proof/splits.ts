// Where a fractional route can be split in two: at a corner that is partly an end, or partly leaves by a narrow sector.
import { FULL_CIRCLE, HALF_CIRCLE, type Directions } from '../geometry/directions.js';
import { BRANCHING } from '../tuning.js';
import type { Split } from './certificate.js';
import type { CornerLp, Share } from './lp/corner-lp.js';
import type { Fan } from './lp/fan.js';

export interface CandidateSplit extends Split {
  /** Higher for a split that is more even, at a narrower corner. */
  promise: number;
}

const evenness = (share: number) => Math.min(share, 1 - share);

/** Too narrow to hold both of a corner's edges, and, if possible, with clear space on either side. */
function bestSector(v: number, fan: Fan, edges: readonly Share[], { n, table }: Directions, maxWidth: number) {
  const edgeAt = (index: number) => edges[(index + edges.length) % edges.length];
  const between = (a: number, b: number) =>
    (table[v * n + edgeAt(b).choice] - table[v * n + edgeAt(a).choice]) & (FULL_CIRCLE - 1);
  let best = { from: 0, to: 0, promise: 0 };
  for (let from = 0; from < edges.length; from++) {
    for (let to = from, share = 0; to < from + edges.length && share < 1 && between(from, to) < maxWidth; to++) {
      share += edgeAt(to).value;
      const clearance = Math.min(between(from - 1, from), between(to, to + 1)) / HALF_CIRCLE;
      const promise = evenness(share) * (BRANCHING.LEAST_CLEARANCE + clearance);
      if (promise > best.promise && evenness(share) > BRANCHING.LEAST_EVENNESS) best = { from, to, promise };
    }
  }
  if (best.promise === 0) return null;
  const [first, last] = [best.from, best.to].map((index) => fan.placeOf[edgeAt(index).choice]);
  const choices = Array.from(
    { length: ((last - first + n - 1) % (n - 1)) + 1 },
    (_, step) => fan.others[(first + step) % (n - 1)],
  );
  return { choices: new Set(choices), promise: best.promise };
}

/** None when the route is whole. */
export function candidateSplits(lp: CornerLp, directions: Directions, limit: number): CandidateSplit[] {
  const shares = lp.shares();
  const maxWidth = (BRANCHING.SECTOR_WIDTH * Math.acos(limit) * HALF_CIRCLE) / Math.PI;
  return lp.corners.flatMap((vertex, corner) => {
    const asEnd = evenness(shares[vertex][shares[vertex].length - 1].value);
    const splits = [
      asEnd > BRANCHING.LEAST_EVENNESS ? { choices: new Set([vertex]), promise: BRANCHING.END_PROMISE * asEnd } : null,
      bestSector(vertex, lp.fans[corner], shares[vertex].slice(0, -1), directions, maxWidth),
    ];
    return splits.flatMap((split) =>
      split
        ? { vertex, choices: split.choices, promise: split.promise / Math.sqrt(corner + BRANCHING.RANK_OFFSET) }
        : [],
    );
  });
}
