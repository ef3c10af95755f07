// Ways to favour edges between near neighbours. They go by rank, not by length, so they hold whatever the spacing.
import type { Point } from '../../task/instance.js';
import { squaredDistance } from '../geometry/distance.js';
import { NEARNESS } from '../tuning.js';
import type { EdgeFilter } from './candidates.js';

/** How many other points are sampled to estimate a point's distances. */
const SAMPLE_SIZE = 128;

/** For points along curves. At v · n + w: the weight of that edge, which falls with how many points are nearer to v and to w. */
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
      prior[w * n + v] *= ofRank[rank];
      prior[v * n + w] = prior[w * n + v];
    });
  }
  return prior;
}

/** Keeps the edges from each point to its nearest. Their number is only estimated, since sorting all would take a sixth of a lean attempt. */
export function nearEdges(points: readonly Point[]): EdgeFilter | undefined {
  const n = points.length;
  if (n <= NEARNESS.LEAN_NEIGHBOURS) return undefined;
  const distances = new Float64Array(SAMPLE_SIZE);
  const rank = Math.floor((SAMPLE_SIZE * NEARNESS.LEAN_NEIGHBOURS) / n);
  const reach = Float64Array.from(points, (point, v) => {
    for (let k = 0; k < SAMPLE_SIZE; k++) {
      distances[k] = squaredDistance(point, points[(v + Math.floor((k * n) / SAMPLE_SIZE)) % n]);
    }
    return distances.sort()[rank];
  });
  return (v, w) => squaredDistance(points[v], points[w]) <= Math.max(reach[v], reach[w]);
}
