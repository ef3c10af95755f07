// On a sunflower, whose spiral arms offer many covers that are nearly alike.
import { expect, test } from 'vitest';
import { Directions, turnOfAngle } from '../geometry/directions.js';
import { FULL_EFFORT } from '../tuning.js';
import { Beliefs } from './beliefs.js';
import { Random } from './random.js';

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

function estimateOnSunflower(n, angle) {
  const points = Array.from({ length: n }, (_, i) => {
    const [radius, direction] = [1e6 * Math.sqrt((i + 0.5) / n), i * GOLDEN_ANGLE];
    return { x: Math.round(radius * Math.cos(direction)), y: Math.round(radius * Math.sin(direction)) };
  });
  const beliefs = new Beliefs(new Directions(points));
  beliefs.estimate(turnOfAngle(angle), { effort: FULL_EFFORT });
  return beliefs;
}

const sum = (values) => values.reduce((a, b) => a + b, 0);

test.each([
  [300, 145],
  [500, 150],
])('reinforcement on %d points at %d° ends near a route, which has two ends', (n, angle) => {
  const beliefs = estimateOnSunflower(n, angle);
  beliefs.reinforce(FULL_EFFORT, new Random(1));
  expect(sum(beliefs.ofEnd)).toBeLessThan(10);
});

test.each([
  [300, 148],
  [500, 153],
])('on %d points at %d° the points agree on their edges, so that each expects two', (n, angle) => {
  const { ofArc, candidates } = estimateOnSunflower(n, angle);
  for (let v = 0; v < n; v++)
    expect(Math.abs(sum(ofArc.subarray(candidates.first[v], candidates.first[v + 1])) - 2)).toBeLessThan(0.2);
});
