import { FULL_CIRCLE, HALF_CIRCLE, turnOfCosine, type Directions } from '../geometry/directions.js';

/** The vertices, those with the fewest pairs of neighbours that are wide enough first. */
export function narrowestFirst({ n, table, sorted }: Directions, limit: number): number[] {
  const turn = turnOfCosine(limit);
  const twoLaps = new Int32Array(2 * n);
  const pairs = Array.from({ length: n }, (_, v) => {
    for (let place = 0; place < n - 1; place++) {
      twoLaps[place] = table[v * n + sorted[v * (n - 1) + place]];
      twoLaps[place + n - 1] = twoLaps[place] + FULL_CIRCLE;
    }
    twoLaps[2 * n - 2] = 3 * FULL_CIRCLE;
    let count = 0;
    for (let place = 0, start = 0, end = 0; place < n - 1; place++) {
      while (twoLaps[start] < twoLaps[place] + HALF_CIRCLE - turn) start++;
      while (twoLaps[end] <= twoLaps[place] + HALF_CIRCLE + turn) end++;
      count += end - start;
    }
    return count;
  });
  return [...pairs.keys()].sort((a, b) => pairs[a] - pairs[b]);
}
