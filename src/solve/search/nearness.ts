// Favours edges between near neighbours. Nearness is measured by rank instead of length, so point density is
// irrelevant.
import type { Point } from '../../task/instance.js';
import { squaredDistance } from '../geometry/distance.js';
import { NEARNESS } from '../tuning.js';
import type { EdgeFilter } from './candidates.js';

/** How many other points are sampled to estimate a point's distances. */
const SAMPLE_SIZE = 128;

/** Returns edge weights (index v · n + w) for points on curves. An edge weighs less the more points are nearer. */
export function nearnessPrior(points: readonly Point[]): Float32Array {
  const n = points.length;
  const ofRank = Float32Array.from(points, (_, rank) => (1 + rank / NEARNESS.RANK_SCALE) ** -NEARNESS.POWER);
  const prior = new Float32Array(n * n).fill(1);
  // Each key packs a distance and a vertex, because a typed array sorts fastest without a comparison function.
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

/**
 * Keeps each point's edges to about its LEAN_NEIGHBOURS nearest points. The cut-off distance is estimated from a
 * sample, because sorting all distances would take a sixth of a lean attempt's time.
 */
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
