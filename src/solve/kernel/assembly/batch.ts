// The inner loop of search/repair.ts. It raises the penalty weights of the vertices with sharp turns, and then tries a
// batch of ejection chains, most of which start at those vertices.
import { costAt, tryChain, weight } from './chains';
import { turnOf } from './packed-edge';
import { randomBelow, randomBits, randomUnit } from './random';
import { edge, link, n, table } from './tables';
import { FOCUS, TEMPERATURE } from './tuning';

const sharp = table<i32>(n);
let sharpCount = 0;

export function turnAt(v: i32): i32 {
  return turnOf(edge[2 * v], edge[2 * v + 1]);
}

export function largestTurn(): i32 {
  let largest = 0;
  for (let v = 0; v < n; v++) largest = max(largest, turnAt(v));
  return largest;
}

export function resetWeights(): void {
  for (let v = 0; v <= n; v++) weight[v] = 1;
}

/**
 * Decays all weights towards 1, adds `gain` to the weight of each vertex with a sharp turn, and returns the number of
 * such vertices.
 */
export function weighSharpVertices(gain: f32, decay: f32): i32 {
  sharpCount = 0;
  for (let v = 0; v < n; v++) {
    weight[v] = 1 + (weight[v] - 1) * decay;
    if (costAt(2 * v) === 0) continue;
    weight[v] += gain;
    sharp[sharpCount] = v;
    sharpCount++;
  }
  return sharpCount;
}

export function runBatch(steps: i32, cycleCost: f32): void {
  for (let step = 0; step < steps; step++) {
    const coins = randomBits();
    const isFocused = sharpCount > 0 && randomUnit() < FOCUS;
    const side = coins >> 30;
    const startsAcross = ((coins >> 29) & 1) === 1;
    const port = isFocused ? 2 * sharp[randomBelow(sharpCount)] + side : randomBelow(2 * n + 2);
    const budget = -TEMPERATURE * Mathf.log(randomUnit());
    tryChain(startsAcross ? link[port] : port, budget, cycleCost);
  }
}
