import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generate } from '../../generate/generate.js';
import { hardPointSets } from '../../testing/arbitraries.js';
import { Directions } from '../geometry/directions.js';
import { largestCosine } from '../geometry/order.js';
import { solveExactly } from './exact-search.js';
import { refute } from './refute.js';

const justAbove = (value) => value + Math.max(Math.abs(value) * Number.EPSILON, Number.MIN_VALUE);

function expectToAgreeWithExactSolver(points) {
  const optimum = solveExactly(points, -1, Infinity, () => {});
  const directions = new Directions(points);
  // Sound: what the optimum achieves, by a single bit, is found and never refuted.
  const order = refute(directions, Math.min(justAbove(optimum), 1), Infinity);
  expect([...order].sort((a, b) => a - b)).toEqual([...points.keys()]);
  expect(largestCosine(points, order)).toBeLessThan(justAbove(optimum));
  // Tight: nothing beats the optimum.
  expect(refute(directions, optimum, Infinity)).toBe('refuted');
}

test('agrees with the exact solver on 4,000 small inputs, degenerate ones among them', () => {
  fc.assert(fc.property(hardPointSets(10), expectToAgreeWithExactSolver), { numRuns: 4000 });
});

test.each(['disc', 'gauss', 'clusters', 'tiny', 'circle'])('agrees with it on 15 points of shape %s', (shape) => {
  for (let seed = 0; seed < 8; seed++) expectToAgreeWithExactSolver(generate({ n: 15, z0: 90, seed, shape }).points);
});

test('claims nothing when its work runs out', () => {
  expect(refute(new Directions(generate({ n: 100, z0: 90, seed: 1 }).points), -0.7, 1000)).toBe('unknown');
});
