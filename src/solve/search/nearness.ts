// A prior for points along curves, where a route's edges join near neighbours. It goes by rank, not by length, so it
// holds whatever the spacing.
import type { Point } from '../../task/instance.js';
import { squaredDistance } from '../geometry/distance.js';
import { NEARNESS } from '../tuning.js';

/** At v · n + w: the weight of that edge, which falls with how many points are nearer to v and to w. */
export function nearnessPrior(points: readonly Point[]): Float32Array {
  const n = points.length;
  const ofRank = Float32Array.from(points, (_, rank) => (1 + rank / NEARNESS.RANK_SCALE) ** -NEARNESS.POWER);
  const prior = new Float32Array(n * n).fill(1);
  // A distance and a vertex in one number, since a typed array sorts quickest without a comparison function.
  const keys = new Float64Array(n);
  for (let v = 0; v < n; v++) {
    for (let w = 0; w < n; w++) keys[w] = Math.round(Math.sqrt(squaredDistance(points[v], points[w]))) * n + w;
    keys.sort().forEach((key, rank) => {
      const w = key % n;
      prior[v * n + w] = prior[w * n + v] *= ofRank[rank];
    });
  }
  return prior;
}
